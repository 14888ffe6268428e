//! What a billing or recognition run had to leave out.

use super::payload::UserErrorCode;
use super::prelude::*;
use crate::books::foundation::{Failure, Failures};

/// The records that a run left for the next one.
#[derive(Default, SimpleObject)]
pub struct RunFailures {
    /// How many records were left out. The rest were done.
    failure_count: i32,
    /// The first 1,000 of those, with the reason.
    failures: List<RunFailure>,
}

/// A contract or a schedule that a run left out.
#[derive(SimpleObject)]
pub struct RunFailure {
    /// Its id.
    record_id: ID,
    /// The name of the contract, or the number of the schedule's document.
    name: String,
    /// The kind of rule that it would break.
    code: UserErrorCode,
    /// What is wrong and what to do, in English.
    message: String,
}

impl From<Failures> for RunFailures {
    fn from(Failures { count, listed }: Failures) -> Self {
        let failure = |Failure {
                           record_id,
                           name,
                           code,
                           message,
                       }| RunFailure {
            record_id: record_id.into(),
            name,
            code: code.into(),
            message,
        };
        Self {
            failure_count: to_int(count),
            failures: listed.into_iter().map(failure).collect(),
        }
    }
}
