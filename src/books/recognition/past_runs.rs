//! How far recognition has been run since any instant. A run counts even if all that was due had been posted.

use chrono::NaiveDate;
use entity::company;
use values::instant::Instant;

use crate::books::foundation::{Error, Result, Transaction};

/// Each run that no later one has reached, oldest first: its instant in microseconds, and its date.
fn runs(company: &company::Model) -> Vec<(i64, NaiveDate)> {
    let stored = company.recognition_runs.as_deref();
    stored
        .and_then(|runs| serde_json::from_str(runs).ok())
        .unwrap_or_default()
}

pub(super) fn furthest_since(
    company: &company::Model,
    instant: Option<Instant>,
) -> Option<NaiveDate> {
    let mut runs = runs(company).into_iter();
    runs.find(|(at, _)| Some(Instant::from_microseconds(*at)) > instant)
        .map(|(_, through)| through)
}

pub(super) async fn record(transaction: &Transaction, through: NaiveDate) -> Result<()> {
    let mut runs = runs(&transaction.company);
    runs.retain(|(_, earlier)| *earlier > through);
    runs.push((transaction.now().microseconds(), through));
    let company = company::Model {
        recognition_runs: Some(serde_json::to_string(&runs).map_err(Error::internal)?),
        ..transaction.company.clone()
    };
    Ok(transaction
        .session
        .update(&transaction.company, &company)
        .await?)
}
