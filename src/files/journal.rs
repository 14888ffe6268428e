//! Reads a journal in the plain layout: `entry,date,description,account,debit,credit`, with an
//! optional `partner`.

use std::io::Read;

use rust_decimal::Decimal;

use super::table::{Row, Table};
use crate::books::import::{JournalFile, JournalRow, RowProblem};
use crate::values::{calendar, decimal, text};

const REQUIRED: [&str; 6] = ["entry", "date", "description", "account", "debit", "credit"];

struct Columns {
    entry: Option<usize>,
    date: Option<usize>,
    description: Option<usize>,
    account: Option<usize>,
    debit: Option<usize>,
    credit: Option<usize>,
    partner: Option<usize>,
}

/// Fails only when there is no table at all. A row that cannot be read is one of the file's problems.
pub fn read(source: impl Read) -> Result<JournalFile, RowProblem> {
    let table = Table::read(source, &REQUIRED)?;
    let columns = Columns {
        entry: table.column("entry")?,
        date: table.column("date")?,
        description: table.column("description")?,
        account: table.column("account")?,
        debit: table.column("debit")?,
        credit: table.column("credit")?,
        partner: table.column("partner")?,
    };
    let mut file = JournalFile::default();
    for row in table.rows() {
        match row {
            Ok(row) => columns.read(&row, &mut file),
            Err(problem) => file.problems.push(problem),
        }
    }
    Ok(file)
}

impl Columns {
    fn read(&self, row: &Row, file: &mut JournalFile) {
        let mut refuse = |message: String| file.problems.push(RowProblem::new(row.number, message));
        let entry = row.cell(self.entry);
        if entry.is_empty() {
            refuse("the entry number is blank".to_owned());
        }
        let written = row.cell(self.date);
        let date = calendar::parse_date(&ascii_digits(written));
        if date.is_none() {
            refuse(format!(
                "the date \"{written}\" is not a date written as YYYY-MM-DD"
            ));
        }
        let [debit, credit] = [("debit", self.debit), ("credit", self.credit)].map(|(name, column)| {
            let written = row.cell(column);
            let amount = if written.is_empty() { Some(Decimal::ZERO) } else { decimal::parse(&ascii_digits(written)) };
            if amount.is_none() {
                refuse(format!("the {name} \"{written}\" is not a number written as 1234.5, with no thousands mark or exponent"));
            }
            amount
        });
        let is_split = looks_split(row.cell(self.debit), row.cell(self.credit));
        if is_split {
            refuse("its debit and credit look like one amount split at a thousands comma; remove the comma, or give each its own row".to_owned());
        }
        match (date, debit, credit) {
            (Some(date), Some(debit), Some(credit)) if !entry.is_empty() && !is_split => {
                file.rows.push(JournalRow {
                    row: row.number,
                    entry: entry.to_owned(),
                    date,
                    description: row.cell(self.description).to_owned(),
                    account: row.cell(self.account).to_owned(),
                    partner: row.cell(self.partner).to_owned(),
                    debit,
                    credit,
                })
            }
            _ => _ = file.incomplete_entries.insert(entry.to_owned()),
        }
    }
}

fn ascii_digits(written: &str) -> String {
    written.chars().map(text::ascii_digit).collect()
}

/// An unquoted `5,000.000` fills two cells, which a row that leaves out its last cell has room for.
fn looks_split(debit: &str, credit: &str) -> bool {
    let digits = |text: &str| {
        text.bytes()
            .all(|byte| byte.is_ascii_digit())
            .then_some(text.len())
    };
    let (thousands, rest) = (
        debit.trim_start_matches('-'),
        credit.split('.').next().unwrap_or_default(),
    );
    matches!(digits(thousands), Some(1..=3))
        && !thousands.starts_with('0')
        && digits(rest) == Some(3)
}
