//! The columns that are not read. One that could change what the others mean is never passed over without a word.

use values::currency::CompanyCurrency;

use super::{Header, Heading, figures};
use crate::books::import::Subject;
use crate::files::import::currencies::{is_own, split_heading};
use crate::files::import::field::Field;
use crate::files::import::words::bare;

/// Parts of a plain heading that make it matter, and parts that make it harmless again.
#[rustfmt::skip]
fn telling_parts(subject: Subject) -> (&'static str, &'static str) {
    match subject {
        Subject::Journal => (
            "status void cancel draft deleted ccy foreign exchangerate fxrate fcdebit fccredit fcamt fcy buschlussel skonto حاله عمله اجنبي",
            "payment reconcil clear bank acctstatus taxstatus sperre skontotyp skontokonto erloskonto",
        ),
        Subject::Balances => (
            "debit credit adjust ccy foreign fcy opening closing ending beginning bal رصيد عمله اجنبي",
            "last prior previous budget limit global normal type level spending pending",
        ),
        Subject::Rates => ("base unit nominal multipl factor ratio quantity direction inverted اساس وحده", "inverse"),
        Subject::Partners => ("iscustomer issupplier isvendor customerflag supplierflag vendorflag", ""),
        Subject::Accounts => ("", ""),
    }
}

impl Header {
    /// The headings of the columns that are not read.
    pub fn unread(&self) -> impl Iterator<Item = String> {
        let is_read = |column: usize| {
            self.columns
                .iter()
                .any(|(field, own)| *own == column && *field != Field::Ignore)
        };
        let unread = self
            .headings
            .iter()
            .enumerate()
            .filter(move |(column, heading)| !heading.is_blank && !is_read(*column));
        unread.map(|(_, heading)| {
            match figures::is_figure(&heading.text) && !heading.group.is_empty() {
                true => format!("{} {}", heading.group, heading.text),
                false => heading.text.clone(),
            }
        })
    }

    /// The columns that refuse the file if they hold anything.
    pub fn telling(&self, own: CompanyCurrency) -> Vec<usize> {
        let subject = self.layout.subject;
        let (telling, harmless) = telling_parts(subject);
        let is_telling = |heading: &Heading| {
            let split = split_heading(&heading.text);
            let words = heading.plain.clone() + &bare(&split.bracketed);
            let has = |parts: &str| parts.split_whitespace().any(|part| words.contains(part));
            let is_foreign = matches!(subject, Subject::Journal | Subject::Balances)
                && figures::is_figure(&heading.text)
                && split.sign.is_some_and(|sign| !is_own(&sign, own));
            is_foreign || ((has(telling) || self.is_worked_out) && !has(harmless))
        };
        let free = self
            .headings
            .iter()
            .enumerate()
            .filter(|(column, heading)| !heading.is_blank && self.is_free(*column));
        free.filter(|(_, heading)| is_telling(heading))
            .map(|(column, _)| column)
            .collect()
    }
}
