//! The revenue that is still to come. Each amount is in exactly one place: a running schedule, an
//! unposted invoice of a contract, or a period of a contract that is not billed yet.

use chrono::NaiveDate;
use entity::contract;
use entity::invoice::{self, InvoiceStatus};
use entity::revenue_schedule::{self, ScheduleStatus};
use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, QueryFilter};
use values::amount::{Amount, BookedAmount};
use values::calendar::LAST_DATE;
use values::id::RevenueScheduleId;
use values::periods::last_day;

use super::columns::Columns;
use crate::books::contracts::{Contract, TaxPercents, invoice_for};
use crate::books::foundation::{Area, Error, Result, Snapshot};
use crate::books::invoices::{self, Document};
use crate::books::recognition::Schedule;

/// How far past today a forecast reaches.
const MAX_MONTHS: u32 = 360;

#[derive(Clone, Copy, Default)]
pub struct Expected {
    pub scheduled: BookedAmount,
    pub contracted: BookedAmount,
}

pub struct Forecast {
    pub columns: Columns,
    pub totals: Expected,
    pub by_column: Vec<Expected>,
    /// What falls before the first column and is not recognized yet.
    pub earlier: Expected,
    /// Milestones with no expected date.
    pub undated: Expected,
}

impl Forecast {
    pub async fn load(snapshot: &Snapshot, columns: Columns) -> Result<Self> {
        snapshot.require_view(Area::Reports)?;
        let furthest = last_day(snapshot.today, MAX_MONTHS);
        if columns.whole.to > furthest {
            return Err(Error::LimitExceeded(format!(
                "A forecast reaches at most {MAX_MONTHS} months ahead, which is {furthest}."
            )));
        }
        let nothing = Expected::default();
        let mut forecast = Self {
            by_column: columns.zeros(),
            columns,
            totals: nothing,
            earlier: nothing,
            undated: nothing,
        };
        forecast.add_schedules(snapshot).await?;
        forecast.add_contracts(snapshot).await?;
        Ok(forecast)
    }

    async fn add_schedules(&mut self, snapshot: &Snapshot) -> Result<()> {
        use revenue_schedule::{Column, Model};
        let mut running = snapshot.session.query::<Model>();
        running
            .column(Column::Id)
            .and_where(Column::Status.ne(ScheduleStatus::Draft))
            .and_where(
                Expr::col(Column::Amount)
                    .ne(Expr::col(Column::RecognizedAmount).add(Expr::col(Column::CreditedAmount))),
            );
        for batch in snapshot
            .session
            .scalars::<RevenueScheduleId>(&running)
            .await?
            .chunks(1_000)
        {
            for schedule in Schedule::load(snapshot, "id", batch).await? {
                for (date, amount) in schedule.earnings(snapshot) {
                    self.add(date, amount, |expected| &mut expected.scheduled)?;
                }
            }
        }
        Ok(())
    }

    async fn add_contracts(&mut self, snapshot: &Snapshot) -> Result<()> {
        let unposted = snapshot
            .select::<invoice::Model>()
            .filter(invoice::Column::ContractId.is_not_null())
            .filter(
                invoice::Column::Status
                    .is_not_in([InvoiceStatus::Posted, InvoiceStatus::Cancelled]),
            );
        let unposted = snapshot.session.all(unposted).await?;
        let contracts: Vec<_> = unposted
            .iter()
            .filter_map(|invoice| invoice.contract_id)
            .collect();
        let contracts = snapshot.by_id::<contract::Model>(contracts).await?;
        for document in Document::load_all(snapshot, unposted).await? {
            let end = document
                .header
                .contract_id
                .and_then(|id| contracts.get(&id)?.end_date);
            self.add_invoice(snapshot, &document, end)?;
        }
        let taxes = TaxPercents::load(snapshot).await?;
        let last = self.columns.whole.to;
        for contract in Contract::unbilled_by(snapshot, last).await? {
            for period in contract
                .unbilled_periods()
                .take_while(|period| period.dates.from <= last)
            {
                // What cannot be billed brings no revenue, and the billing run reports it.
                if let Ok(document) = invoice_for(snapshot, &contract, period, &taxes) {
                    self.add_invoice(snapshot, &document, contract.header.end_date)?;
                }
            }
        }
        Ok(())
    }

    fn add_invoice(
        &mut self,
        snapshot: &Snapshot,
        document: &Document,
        contract_end: Option<NaiveDate>,
    ) -> Result<()> {
        let mut earnings = invoices::earnings(snapshot, document, contract_end).into_iter();
        earnings.try_for_each(|(date, amount)| {
            self.add(date, amount, |expected| &mut expected.contracted)
        })
    }

    fn add(
        &mut self,
        date: Option<NaiveDate>,
        amount: BookedAmount,
        part: fn(&mut Expected) -> &mut BookedAmount,
    ) -> Result<()> {
        let places = match (date, self.columns.index_of(date.unwrap_or(LAST_DATE))) {
            (None, _) => vec![&mut self.undated],
            (_, Some(index)) => vec![&mut self.by_column[index], &mut self.totals],
            (Some(date), None) if date < self.columns.whole.from => vec![&mut self.earlier],
            _ => Vec::new(),
        };
        for place in places {
            // Half the range, so that the two parts can still be added.
            let sum = part(place)
                .checked_add(amount)
                .filter(|sum| sum.abs() <= Amount::from_minor_units(i64::MAX / 2));
            *part(place) = sum.ok_or_else(|| {
                Error::LimitExceeded(
                    "The forecast is too large to add up. Choose a shorter period.".to_owned(),
                )
            })?;
        }
        Ok(())
    }
}
