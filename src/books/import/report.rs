//! What an import did, or why it did nothing.

use std::fmt;

use chrono::NaiveDate;

use crate::books::foundation::{Code, Error, Problem};

#[derive(Default)]
pub struct Report {
    pub entries: usize,
    pub lines: usize,
    /// At the currency's scale, with its code.
    pub total_debits: String,
    pub dates: Option<(NaiveDate, NaiveDate)>,
    /// Each as its code and path.
    pub new_accounts: Vec<String>,
    /// Detail accounts that gained a child, and so became headers.
    pub promoted: Vec<String>,
    /// Headers that the file posts to, each with the child that took its lines.
    pub redirected: Vec<(String, String)>,
    pub new_partners: Vec<String>,
    pub zero_lines: usize,
    pub zero_entries: usize,
    pub negative_amounts: usize,
    pub blank_descriptions: usize,
    pub unnamed_partners: usize,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, thiserror::Error)]
#[error("row {row}: {message}")]
pub struct RowProblem {
    row: usize,
    message: String,
}

impl RowProblem {
    pub fn new(row: usize, message: impl fmt::Display) -> Self {
        Self {
            row,
            message: message.to_string(),
        }
    }
}

/// Turns a refusal into a problem of `row`. Any other error ends the import.
pub(super) fn at_row<T>(
    row: usize,
    result: Result<T, Error>,
    problems: &mut Vec<RowProblem>,
) -> Result<Option<T>, Error> {
    match result {
        Ok(value) => return Ok(Some(value)),
        Err(Error::Refused(found)) => {
            problems.extend(found.iter().map(|problem| RowProblem::new(row, problem)))
        }
        Err(error) => return Err(error),
    }
    Ok(None)
}

/// The refusal of a file, with its problems in the order of their rows.
pub(super) fn refusal(mut problems: Vec<RowProblem>) -> Error {
    problems.sort();
    problems.dedup();
    Error::Refused(
        problems
            .iter()
            .map(|problem| Problem::new(Code::Invalid, "", problem.to_string()))
            .collect(),
    )
}
