//! Reads the file that another system exported. The first pass decides how its amounts and dates are
//! written, from all of them, and the second reads its rows. What could mean two things is refused.

mod account_types;
mod accounts;
mod amounts;
mod balances;
mod cells;
mod chart;
mod conventions;
mod currencies;
mod dates;
mod field;
mod header;
mod journal;
mod partners;
mod rates;
mod reading;
mod sections;
mod words;

use std::str::FromStr;

use chrono::NaiveDate;
use clap::Args;
use field::Field;
use reading::Reading;
use serde::Deserialize;
use sha2::{Digest, Sha256};
use values::calendar;
use values::currency::CompanyCurrency;

use crate::books::foundation::{FileProblem, Result};
use crate::books::import::{AccountSpec, Contents, File, Subject};

/// The flags of the command, and the query parameters of the route.
#[derive(Args, Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
pub struct Options {
    /// Check the file and report what would happen, storing nothing.
    #[arg(long)]
    pub dry_run: bool,
    /// The date of opening balances, as YYYY-MM-DD.
    #[arg(long)]
    date: Option<String>,
    /// Name columns that are not recognized: "date=Posted on,amount=Net". The field `ignore` leaves one out.
    #[arg(long, value_name = "FIELD=HEADING", action = clap::ArgAction::Append)]
    #[serde(deserialize_with = "one")]
    map: Vec<String>,
    /// The sheet of a workbook. With none, the first that holds such a table.
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// The encoding, such as windows-1256, in place of the one that is detected.
    #[arg(long)]
    encoding: Option<String>,
    /// The decimal mark, where the amounts do not tell.
    #[arg(long, value_name = "MARK")]
    decimal_mark: Option<amounts::Mark>,
    /// The order of dates, where they do not tell.
    #[arg(long, value_name = "ORDER")]
    date_order: Option<dates::Order>,
    /// What rates are, where the file does not tell.
    #[arg(long, value_name = "KIND")]
    quote: Option<rates::Quote>,
    /// Import a file even if the same one was imported before.
    #[arg(long)]
    allow_repeat: bool,
}

fn one<'de, D: serde::Deserializer<'de>>(
    deserializer: D,
) -> std::result::Result<Vec<String>, D::Error> {
    String::deserialize(deserializer).map(|text| vec![text])
}

impl Options {
    fn date(&self, subject: Subject) -> Result<Option<NaiveDate>> {
        match (
            subject == Subject::Balances,
            self.date.as_deref().map(calendar::parse_date),
        ) {
            (true, Some(Some(date))) => Ok(Some(date)),
            (false, None) => Ok(None),
            (true, _) => Err(FileProblem::at(
                None,
                "give the date of the balances with --date, as YYYY-MM-DD",
            )
            .into()),
            (false, _) => Err(FileProblem::at(None, "--date is for balances only").into()),
        }
    }

    /// A heading may hold a comma, so a pair begins only at a comma that a field and `=` follow.
    fn mapped(&self) -> Result<Vec<(Field, String)>> {
        let mut pairs: Vec<(Field, String)> = Vec::new();
        for part in self.map.iter().flat_map(|pairs| pairs.split(',')) {
            let pair = part.split_once('=').map(|(field, heading)| {
                (Field::from_str(&field.trim().replace('_', "-")), heading)
            });
            match (pair, pairs.last_mut()) {
                (Some((Ok(field), heading)), _) => pairs.push((field, heading.to_owned())),
                (None, Some((_, heading))) => *heading += &format!(",{part}"),
                _ => {
                    return Err(FileProblem::at(
                        None,
                        format!(
                            "--map takes FIELD=HEADING, not \"{part}\"; the fields are {}",
                            Field::names()
                        ),
                    )
                    .into());
                }
            }
        }
        Ok(pairs)
    }
}

/// Fails only when there is no table to read. A row that cannot be read is one of the file's problems.
/// It blocks.
pub fn read(
    file: std::fs::File,
    subject: Subject,
    options: &Options,
    currency: CompanyCurrency,
) -> Result<File> {
    if options.quote.is_some() && subject != Subject::Rates {
        return Err(FileProblem::at(None, "--quote is for rates only").into());
    }
    let date = options.date(subject)?;
    let mut reading = Reading::begin(file, subject, options, currency)?;
    let contents = match (subject, date) {
        (Subject::Accounts, _) => Contents::Accounts(chart::read(&mut reading)?),
        (Subject::Partners, _) => Contents::Partners(partners::read(&mut reading)?),
        (Subject::Rates, _) => Contents::Rates(rates::read(&mut reading, options.quote)?),
        (_, Some(date)) => Contents::Journal(Box::new(balances::read(&mut reading, date)?)),
        (_, None) => Contents::Journal(Box::new(journal::read(&mut reading)?)),
    };
    let fingerprint = (!options.allow_repeat).then(|| fingerprint(&contents));
    let (report, problems) = reading.finish();
    Ok(File {
        subject,
        contents,
        report,
        problems,
        fingerprint,
    })
}

/// A digest of what the rows say, without their places in the file.
fn fingerprint(contents: &Contents) -> String {
    let account = |spec: &AccountSpec| {
        serde_json::json!([spec.code, spec.code_or_path, spec.path, spec.parent])
    };
    let rows: Vec<serde_json::Value> = match contents {
        Contents::Journal(journal) => journal
            .accounts
            .iter()
            .map(account)
            .chain([journal.rows.digest().into()])
            .collect(),
        Contents::Rates(rows) => rows
            .iter()
            .map(|(_, rate)| serde_json::json!([rate.currency, rate.date, rate.rate.to_string()]))
            .collect(),
        Contents::Accounts(specs) => specs.iter().map(account).collect(),
        Contents::Partners(rows) => rows
            .iter()
            .map(|row| serde_json::json!([row.code, row.name]))
            .collect(),
    };
    format!(
        "{:x}",
        Sha256::digest(serde_json::Value::from(rows).to_string())
    )
}
