//! What an import did, or why it did nothing.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use serde::Serialize;

use crate::books::foundation::{Error, FileProblem};

const MAX_PROBLEMS: usize = 1_000;

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Report {
    pub dry_run: bool,
    pub layout: String,
    /// The encoding and separator, or the sheet, and the conventions of amounts and dates.
    pub detected: BTreeMap<&'static str, String>,
    pub entries: usize,
    pub lines: usize,
    pub allocations: usize,
    /// At the currency's scale.
    pub total_debits: Option<String>,
    pub currency: &'static str,
    pub first_date: Option<NaiveDate>,
    pub last_date: Option<NaiveDate>,
    /// The records that were made, by their kind.
    pub created: BTreeMap<&'static str, Vec<String>>,
    /// How many rows were skipped or adjusted, by the reason.
    pub counts: BTreeMap<&'static str, usize>,
    /// The records that a choice was made about, by the choice.
    pub choices: BTreeMap<&'static str, Vec<String>>,
}

impl Report {
    pub fn count(&mut self, reason: &'static str) {
        *self.counts.entry(reason).or_default() += 1;
    }

    pub fn note(&mut self, choice: &'static str, item: String) {
        self.choices.entry(choice).or_default().push(item);
    }

    pub(super) fn create(&mut self, kind: &'static str, item: String) {
        self.created.entry(kind).or_default().push(item);
    }
}

/// The first thousand problems of a file.
#[derive(Default)]
pub struct Problems {
    listed: Vec<FileProblem>,
    more: usize,
}

impl Problems {
    pub fn add(&mut self, problem: FileProblem) {
        match self.listed.len() < MAX_PROBLEMS {
            true => self.listed.push(problem),
            false => self.more += 1,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.listed.is_empty()
    }

    /// Turns a refusal into problems of `row`, which `value_of` gives the values for by column. Any
    /// other error ends the import.
    pub(super) fn accept<T>(
        &mut self,
        row: usize,
        result: Result<T, Error>,
        value_of: impl Fn(&str) -> (&str, String),
    ) -> Result<Option<T>, Error> {
        match result {
            Ok(value) => return Ok(Some(value)),
            Err(Error::Refused(problems)) => {
                for problem in problems {
                    let (column, value) = value_of(&problem.field);
                    self.add(FileProblem::at(row, &problem.message).in_cell(column, &value));
                }
            }
            Err(error) => return Err(error),
        }
        Ok(None)
    }

    pub fn finish(mut self) -> Result<(), Error> {
        self.listed.sort();
        self.listed.dedup();
        self.listed.extend(
            (self.more > 0).then(|| FileProblem::at(None, format!("and {} more", self.more))),
        );
        if self.is_empty() {
            Ok(())
        } else {
            Err(Error::BadFile(self.listed))
        }
    }
}
