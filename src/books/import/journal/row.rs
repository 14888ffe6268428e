//! One line of a file's journal.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};
use values::amount::{BookedAmount, DocumentAmount};

use crate::books::import::AccountSpec;
use crate::books::open_items::Apart;

/// What a file leaves out is empty, and takes no room in the spool.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct JournalRow {
    #[serde(skip)]
    pub row: usize,
    /// The index of its account, with its debit less its credit in minor units. None for a zero line.
    #[serde(rename = "a")]
    pub amount: Option<(usize, BookedAmount)>,
    #[serde(rename = "e")]
    pub entry: String,
    #[serde(rename = "d")]
    pub description: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub description_ar: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub line_description: String,
    /// Such as "Invoice 1042", for an entry with no description.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub title: String,
    #[serde(rename = "p", skip_serializing_if = "String::is_empty")]
    pub partner: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub partner_code: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub branch: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub cost_center: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub due_date: Option<NaiveDate>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_closing: bool,
    #[serde(skip)]
    pub details: RowDetails,
}

/// What a file's fingerprint leaves out, as it did when the first release stored it.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct RowDetails {
    /// For its entry, in place of the entry's number.
    #[serde(rename = "r", skip_serializing_if = "String::is_empty")]
    pub reference: String,
    /// A foreign currency, and the line's debit less its credit in that.
    #[serde(rename = "f", skip_serializing_if = "Option::is_none")]
    pub foreign: Option<(String, DocumentAmount)>,
    /// For an entry that the file reverses, and for that reversal, the entry's number.
    #[serde(rename = "x", skip_serializing_if = "Option::is_none")]
    pub reversed: Option<String>,
}

impl JournalRow {
    /// Whether it changes only what a foreign amount is worth.
    pub(super) fn is_difference(&self) -> bool {
        self.details
            .foreign
            .as_ref()
            .is_some_and(|(_, net)| net.is_zero())
    }

    /// What alone may settle it, if it is a receivable or payable.
    pub(super) fn apart(&self) -> Option<Apart> {
        match self.is_difference() {
            true => Some(Apart::Differences),
            false => self.details.reversed.clone().map(Apart::Reversed),
        }
    }

    /// Moves it to the other side.
    pub(super) fn negate(&mut self) {
        if let Some((_, net)) = &mut self.amount {
            *net = -*net;
        }
        if let Some((_, net)) = &mut self.details.foreign {
            *net = -*net;
        }
    }

    /// The column and value behind an input of the journal.
    pub(super) fn cell(&self, field: &str, specs: &[AccountSpec]) -> (&'static str, String) {
        match field {
            "accountId" => (
                "account",
                self.amount
                    .and_then(|(index, _)| specs.get(index))
                    .map(AccountSpec::label)
                    .unwrap_or_default(),
            ),
            "description" => ("description", self.description.clone()),
            "branchId" => ("branch", self.branch.clone()),
            "costCenterId" => ("cost center", self.cost_center.clone()),
            "entry" | "date" => ("entry", self.entry.clone()),
            _ => ("partner", self.partner.clone()),
        }
    }
}
