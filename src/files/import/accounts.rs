//! The account that a row of any table names.

use super::account_types::{of_french_code, of_letter, of_type, purpose_of};
use super::cells::Cells;
use super::field::Field;
use super::header::Quirk;
use crate::books::foundation::{FileProblem, Result};
use crate::books::import::{AccountKind, AccountSpec};
use crate::files::table::Row;

pub const MAX_ACCOUNTS: usize = 50_000;

/// Returns its index.
pub fn add(specs: &mut Vec<AccountSpec>, spec: AccountSpec) -> Result<usize> {
    if specs.len() == MAX_ACCOUNTS {
        return Err(FileProblem::at(
            spec.row,
            format!("a file names at most {MAX_ACCOUNTS} accounts"),
        )
        .into());
    }
    specs.push(spec);
    Ok(specs.len() - 1)
}

/// Colons split only a column of full names.
pub fn spec(cells: &Cells, row: &Row) -> AccountSpec {
    let mut code = cells.code(row, Field::Code);
    let name = cells.text(row, Field::Name);
    let either = cells.text(row, Field::Account);
    let split = |path: &str| -> Vec<String> {
        path.split(':').map(|part| part.trim().to_owned()).collect()
    };
    let is_number = either
        .chars()
        .all(|letter| letter.is_numeric() || "/-.".contains(letter));
    let code_or_path = if is_number {
        cells.code(row, Field::Account)
    } else {
        either.to_owned()
    };
    let mut path = match (cells.text(row, Field::Path), name) {
        ("", "") if either.is_empty() => Vec::new(),
        ("", "") => split(&code_or_path),
        ("", name) => vec![name.to_owned()],
        (path, name) => match path.strip_suffix(name).filter(|_| !name.is_empty()) {
            Some("") => vec![name.to_owned()],
            Some(above) if above.ends_with(':') => split(&above[..above.len() - 1])
                .into_iter()
                .chain([name.to_owned()])
                .collect(),
            _ => split(path),
        },
    };

    let mut codes_above = take_numbers(&mut path);
    if let Some(number) = codes_above.pop().filter(|_| code.is_empty()) {
        code = number;
    }
    let quirk = cells.header.layout.quirk;

    let [stated, own, detail, role] = [
        Field::Classification,
        Field::Type,
        Field::DetailType,
        Field::Role,
    ]
    .map(|field| of_type(cells.text(row, field)));
    let own = match quirk {
        Quirk::FrenchChart => of_french_code(&code),
        Quirk::LetteredTypes => of_letter(cells.text(row, Field::Classification)),
        _ => own,
    };
    // A detail type refines a type of the same classification, as accumulated depreciation does.
    let own = if detail.nature.is_some() && detail.classification == own.classification {
        detail
    } else {
        own
    };
    let own = Some(own)
        .filter(|own| {
            stated
                .classification
                .is_none_or(|stated| own.classification == Some(stated))
        })
        .unwrap_or(stated);
    let by_name = purpose_of(path.last().map_or("", String::as_str))
        .or_else(|| purpose_of(cells.text(row, Field::DetailType)).filter(|_| own.role.is_some()));
    let unless_detailed = own.purpose.filter(|_| !cells.has(Field::DetailType));
    let kind = AccountKind {
        role: role.role.or(own.role),
        purpose: by_name.or(unless_detailed),
        ..own
    };
    AccountSpec {
        row: row.number,
        code,
        code_or_path,
        path,
        codes_above,
        is_of_another_chart: quirk == Quirk::Datev,
        name_ar: cells.owned(row, Field::NameAr),
        kind,
        ..AccountSpec::default()
    }
}

/// The account that a text names, by its code or its path.
pub fn named(row: usize, text: &str, quirk: Quirk) -> AccountSpec {
    let mut path = Vec::from_iter(text.split(':').map(|part| part.trim().to_owned()));
    let mut codes_above = take_numbers(&mut path);
    let code = codes_above.pop().unwrap_or_default();
    let code_or_path = text.to_owned();
    AccountSpec {
        row,
        code,
        code_or_path,
        path,
        codes_above,
        is_of_another_chart: quirk == Quirk::Datev,
        ..AccountSpec::default()
    }
}

/// QuickBooks Desktop writes `40100 · Income:40110 · Labor`. This leaves the names, and returns the number of
/// each, or a blank.
fn take_numbers(path: &mut [String]) -> Vec<String> {
    let is_number = |number: &str| {
        number.starts_with(|first: char| first.is_ascii_digit()) && !number.contains(' ')
    };
    let take = |part: &mut String| {
        let (number, name) = part
            .split_once(" · ")
            .filter(|(number, _)| is_number(number))?;
        let number = number.to_owned();
        *part = name.to_owned();
        Some(number)
    };
    path.iter_mut()
        .map(take)
        .map(Option::unwrap_or_default)
        .collect()
}
