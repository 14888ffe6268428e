//! Stores a table of exchange rates, over any of the same currency and date.

use std::collections::BTreeMap;

use super::{Problems, Report};
use crate::books::company::rates::{self, Fields};
use crate::books::foundation::{FileProblem, Result, Transaction};

/// Each rate comes with its row.
pub(super) async fn add(
    transaction: &Transaction,
    rows: Vec<(usize, Fields)>,
    report: &mut Report,
    problems: &mut Problems,
) -> Result<()> {
    let mut checked = BTreeMap::new();
    for (row, fields) in rows {
        let Some(rate) = problems.accept(
            row,
            fields.checked(transaction).map_err(Into::into),
            |field| cell(&fields, field),
        )?
        else {
            continue;
        };
        let (first_row, first) = checked
            .entry((rate.currency.clone(), rate.date))
            .or_insert((row, rate.clone()));
        if *first != rate {
            let message = format!(
                "row {first_row} gives {} another rate on {}",
                rate.currency, rate.date
            );
            problems.add(FileProblem::at(row, message).in_cell("rate", &fields.rate.to_string()));
        }
    }
    let stored = rates::store(
        transaction,
        checked.into_values().map(|(_, rate)| rate).collect(),
    )
    .await?;
    for rate in stored {
        report.count(if rate.created_at == transaction.now() {
            "Rates added"
        } else {
            "Rates replaced"
        });
    }
    Ok(())
}

fn cell(fields: &Fields, field: &str) -> (&'static str, String) {
    match field {
        "currency" => ("currency", fields.currency.clone()),
        _ => ("rate", fields.rate.to_string()),
    }
}
