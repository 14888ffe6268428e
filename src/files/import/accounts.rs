//! A chart of accounts, and the account that a row of any table names.

use std::collections::HashMap;

use entity::account::{CashFlowClass, Nature};

use super::account_types::{of_french_code, of_type, purpose_of};
use super::header::bare;
use super::layouts::{Field, Quirk};
use super::reading::{Cells, Reading};
use crate::books::foundation::{FileProblem, Result};
use crate::books::import::{AccountKind, AccountSpec};
use crate::files::table::Row;

pub const MAX_ACCOUNTS: usize = 50_000;

pub fn read(reading: &mut Reading) -> Result<Vec<AccountSpec>> {
    let mut specs = Vec::new();
    let mut rows_by_code = HashMap::new();
    reading.each(|cells, row| {
        let mut spec = spec(cells, row);
        // A lone name is an account only in a list of nothing but names.
        let is_lone = cells.is_lone(row)
            && (cells.has(Field::Type)
                || cells.has(Field::Code)
                || cells.has(Field::Classification));
        if is_lone
            || !cells.names_account(row)
            || (cells.is_total(row)
                && spec.code.is_empty()
                && cells.text(row, Field::Type).is_empty())
        {
            cells.skip();
            return Ok(());
        }
        if let Some(first) = rows_by_code
            .insert(spec.code.clone(), row.number)
            .filter(|_| !spec.code.is_empty())
        {
            cells.refuse::<()>(row, Field::Code, &format!("row {first} has the same code"));
        }
        if !matches!(bare(cells.text(row, Field::Status)).as_str(), "" | "active") {
            cells.report.note(
                "Accounts made active, so that their lines can be imported",
                spec.code.clone(),
            );
        }
        spec.parent = cells.code(row, Field::ParentCode);
        if spec.parent.is_empty() {
            spec.parent = cells.code(row, Field::Parent);
        }
        spec.is_group = cells.flag(row, Field::IsGroup).unwrap_or(false);
        spec.description = cells.owned(row, Field::Description);
        spec.description_ar = cells.owned(row, Field::DescriptionAr);
        spec.kind.nature = cells
            .choice(
                row,
                Field::Nature,
                &[("debit", Nature::Debit), ("credit", Nature::Credit)],
            )
            .or(spec.kind.nature);
        let classes = [
            ("operating", CashFlowClass::Operating),
            ("investing", CashFlowClass::Investing),
            ("financing", CashFlowClass::Financing),
        ];
        spec.kind.cash_flow_class = cells
            .choice(row, Field::CashFlowClass, &classes)
            .or(spec.kind.cash_flow_class);
        add(&mut specs, spec).map(drop)
    })?;
    if specs.is_empty() {
        reading.cells().refuse_file("the file has no accounts");
    }
    Ok(specs)
}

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

    if let Some(number) = take_numbers(&mut path).filter(|_| code.is_empty()) {
        code = number;
    }

    let [stated, own, detail, role] = [
        Field::Classification,
        Field::Type,
        Field::DetailType,
        Field::Role,
    ]
    .map(|field| of_type(cells.text(row, field)));
    let own = if cells.header.layout.quirk == Quirk::FrenchChart {
        of_french_code(&code)
    } else {
        own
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
        name_ar: cells.owned(row, Field::NameAr),
        kind,
        ..AccountSpec::default()
    }
}

/// QuickBooks Desktop writes `40100 · Income:40110 · Labor`. This leaves the names, and returns the number
/// of the last.
fn take_numbers(path: &mut [String]) -> Option<String> {
    let mut last = None;
    for part in path {
        last = None;
        if let Some((number, name)) = part.split_once(" · ").filter(|(number, _)| {
            number.starts_with(|first: char| first.is_ascii_digit()) && !number.contains(' ')
        }) {
            last = Some(number.to_owned());
            *part = name.to_owned();
        }
    }
    last
}
