//! The table of exchange rates, latest first.

use super::parameters::Parameters;
use super::sheet::{Cell, Sheet, cells};
use crate::books::company::rates::{self, Filter};
use crate::books::foundation::{Result, Snapshot};
use crate::store::page::PageRequest;

pub async fn list(
    snapshot: &Snapshot,
    mut parameters: Parameters,
    sheet: &mut Sheet,
) -> Result<()> {
    let filter = Filter {
        currency: parameters.read("currency", "a code", |code| Some(code.to_owned()))?,
        from: parameters.date("from")?,
        to: parameters.date("to")?,
    };
    parameters.finish()?;
    sheet.name_columns("currency date rate");
    let mut request = Some(PageRequest::largest());
    while let Some(asked) = request {
        let page = rates::list(snapshot, filter.clone(), &asked).await?;
        request = page.next();
        let rows = page.items.into_iter().map(|(_, rate)| {
            cells![
                rate.currency,
                rate.date,
                Cell::Decimal(rate.exchange_rate.to_decimal())
            ]
        });
        sheet.write(rows.collect()).await?;
    }
    Ok(())
}
