//! Which columns hold the codes and the names of accounts, where their headings do not say.

use super::columns::Assigning;
use crate::books::import::Subject;
use crate::files::import::field::Field::{self, *};
use crate::files::import::words::{has_digits, has_letters, total_of};
use crate::files::table::Row;

impl Assigning<'_> {
    /// The column with no heading that most often has words beside an amount, and one of codes before that.
    pub fn take_unheaded_accounts(&mut self) {
        let header = &self.header;
        if [Account, Name, Path, AccountDescription]
            .into_iter()
            .any(|field| header.has(field))
            || (header.has(Code) && self.wanted.subject == Subject::Journal)
        {
            return;
        }
        let amounts = Vec::from_iter(
            Field::AMOUNTS
                .into_iter()
                .filter_map(|field| header.position(field)),
        );
        let is_line = |row: &&Row| {
            amounts
                .iter()
                .any(|column| has_digits(&row.cell(*column).text))
                && !row.filled().any(|cell| total_of(&cell.text).is_some())
        };
        let lines = Vec::from_iter(self.ahead.iter().filter(is_line));
        let most = |end: usize, holds: fn(&str) -> bool| {
            let unheaded = (0..end).rev().filter(|column| {
                header.is_free(*column)
                    && header
                        .headings
                        .get(*column)
                        .is_none_or(|heading| heading.is_blank)
            });
            let counted = unheaded.map(|column| {
                (
                    column,
                    lines
                        .iter()
                        .filter(|row| holds(&row.cell(column).text))
                        .count(),
                )
            });
            counted
                .filter(|(_, count)| 2 * count > lines.len())
                .max_by_key(|(_, count)| *count)
                .map(|(column, _)| column)
        };
        let width = lines.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let names = most(width, has_letters);
        let codes = most(width, |text| has_digits(text) && !has_letters(text))
            .filter(|_| !header.has(Code));
        let columns = match (names, codes) {
            (Some(names), Some(codes)) => vec![(Name, names), (Code, codes)],
            _ => Vec::from_iter(names.or(codes).map(|column| (Account, column))),
        };
        self.header.columns.extend(columns);
    }

    /// Beside a code, what is called the account is its name, and beside a name it is its code.
    pub fn settle_accounts(&mut self) {
        let header = &self.header;
        let holds_codes = header.position(Account).map(|column| {
            let mut values = self.values(column).filter(|text| total_of(text).is_none());
            values
                .clone()
                .filter(|text| has_digits(text) && !text.contains(' '))
                .count()
                * 2
                > values.by_ref().count()
        });
        if !header.has(Name)
            && holds_codes != Some(false)
            && (holds_codes.is_some() || !header.has(Path))
        {
            self.rename(AccountDescription, Name);
        }
        let header = &self.header;
        match (header.has(Code), header.has(Name)) {
            (true, false) => self.rename(Account, Name),
            (false, true) => self.rename(Account, Code),
            (false, false) if self.wanted.subject == Subject::Accounts => {
                self.rename(Account, Name)
            }
            _ => {}
        }
        if self.wanted.subject == Subject::Accounts && !self.header.has(Description) {
            self.rename(AccountDescription, Description);
        }
        self.header
            .columns
            .retain(|(field, _)| *field != AccountDescription);
    }
}
