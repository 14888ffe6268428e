//! A chart of accounts. It gives each account's place by a parent, a path, an indent or the code of a header.

use std::collections::HashMap;

use entity::account::{CashFlowClass, Classification, Nature};
use values::codes;

use super::cells::Cells;
use super::field::Field;
use super::header::Quirk;
use super::reading::Reading;
use super::sections::{self, Sections};
use super::words::bare;
use super::{accounts, currencies};
use crate::books::foundation::Result;
use crate::books::import::AccountSpec;
use crate::files::table::Row;

pub fn read(reading: &mut Reading) -> Result<Vec<AccountSpec>> {
    let (mut specs, mut indents) = (Vec::new(), Vec::new());
    let (mut rows_by_code, mut codes_by_id) = (HashMap::new(), HashMap::new());
    let mut sections = Sections::default();
    reading.each(|cells, row| {
        // A lone name is an account only in a list of nothing but names.
        let has_more = [Field::Type, Field::Code, Field::Classification]
            .into_iter()
            .any(|field| cells.has(field));
        if let Some(total_of) = cells.total_of(row) {
            sections.end(&total_of);
            cells.skip();
        } else if !cells.names_account(row) || (has_more && row.lone().is_some()) {
            row.lone()
                .into_iter()
                .for_each(|heading| sections.begin(heading));
            cells.skip();
        } else {
            let spec = AccountSpec {
                section: sections.current(),
                ..account(cells, row)
            };
            if let Some(first) = rows_by_code
                .insert(spec.code.clone(), row.number)
                .filter(|_| !spec.code.is_empty())
            {
                cells.refuse::<()>(row, Field::Code, &format!("row {first} has the same code"));
            }
            let name = Some(&spec.code)
                .filter(|code| !code.is_empty())
                .or(spec.path.last());
            codes_by_id.extend(name.map(|name| (cells.owned(row, Field::Id), name.clone())));
            indents.push(cells.cell(row, Field::Name).indent);
            accounts::add(&mut specs, spec)?;
        }
        Ok(())
    })?;

    let cells = &mut reading.cells;
    if specs.is_empty() {
        cells.refuse_file("the file has no accounts");
    }
    sections::forget_if_alone(specs.iter_mut());
    for spec in specs
        .iter_mut()
        .filter(|spec| !spec.parent.is_empty() && !rows_by_code.contains_key(&spec.parent))
    {
        spec.parent = codes_by_id
            .get(&spec.parent)
            .unwrap_or(&spec.parent)
            .clone();
    }
    if ![Field::Parent, Field::ParentCode, Field::Path]
        .into_iter()
        .any(|field| cells.has(field))
    {
        match indents
            .iter()
            .filter(|indent| Some(*indent) > indents.first())
            .count()
        {
            // One alone may be a stray space.
            1 if cells.has(Field::Type) || cells.has(Field::Code) => {
                place_by_header(cells, &mut specs)
            }
            0 => place_by_header(cells, &mut specs),
            _ => place_by_indent(cells, &mut specs, &indents),
        }
    }
    if cells.header.layout.quirk != Quirk::Mizan {
        hold_only_foreign(cells, &mut specs);
    }
    Ok(specs)
}

fn account(cells: &mut Cells, row: &Row) -> AccountSpec {
    let mut spec = accounts::spec(cells, row);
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
    for code in [&mut spec.code, &mut spec.parent] {
        // Dots and plain spaces are part of some charts' codes.
        if let Some(digits) =
            codes::unformatted(code).filter(|_| code.contains([',', '+', '\u{a0}', '\u{202f}']))
        {
            cells.report.note(
                "Codes that were saved as numbers",
                format!("{code} -> {digits}"),
            );
            *code = digits;
        }
    }
    spec.is_group = match cells.header.layout.quirk {
        Quirk::LetteredTypes => cells.text(row, Field::Type) == "H",
        _ => cells.flag(row, Field::IsGroup).unwrap_or(false),
    };
    spec.description = cells.owned(row, Field::Description);
    spec.description_ar = cells.owned(row, Field::DescriptionAr);
    spec.currency = cells
        .text(row, Field::Currency)
        .trim_start_matches("base.")
        .to_uppercase();
    let natures = [("debit", Nature::Debit), ("credit", Nature::Credit)];
    spec.kind.nature = cells
        .choice(row, Field::Nature, &natures)
        .or(spec.kind.nature);
    let classes = [
        ("operating", CashFlowClass::Operating),
        ("investing", CashFlowClass::Investing),
        ("financing", CashFlowClass::Financing),
    ];
    spec.kind.cash_flow_class = cells
        .choice(row, Field::CashFlowClass, &classes)
        .or(spec.kind.cash_flow_class);
    spec
}

fn may_be_within(spec: &AccountSpec, parent: &AccountSpec) -> bool {
    spec.kind
        .classification
        .zip(parent.kind.classification)
        .is_none_or(|(own, other)| own == other)
}

/// Each goes under the nearest above it that is indented less.
fn place_by_indent(cells: &mut Cells, specs: &mut [AccountSpec], indents: &[usize]) {
    let mut above: Vec<usize> = Vec::new();
    for index in 0..specs.len() {
        above.retain(|other| indents[*other] < indents[index]);
        if let Some(parent) = above
            .last()
            .map(|parent| specs[*parent].clone())
            .filter(|parent| may_be_within(&specs[index], parent))
        {
            let spec = &mut specs[index];
            match parent.code.is_empty() {
                true => {
                    spec.path.splice(..0, parent.path);
                    (spec.parent, spec.codes_above) = (parent.parent, Vec::new());
                }
                false => spec.parent = parent.code,
            }
            cells.report.count("Accounts placed by their indentation");
        }
        above.push(index);
    }
}

/// Each goes under the nearest header above it whose code, without its last zeros, starts its own.
fn place_by_header(cells: &mut Cells, specs: &mut [AccountSpec]) {
    let mut above: Vec<AccountSpec> = Vec::new();
    for spec in specs.iter_mut().filter(|spec| !spec.code.is_empty()) {
        above.retain(|header| {
            spec.code
                .starts_with(header.code.trim_end_matches(['0', '-', '.']))
        });
        if let Some(header) = above.last().filter(|header| may_be_within(spec, header)) {
            spec.parent = header.code.clone();
            cells
                .report
                .count("Accounts placed under the header whose code starts theirs");
        }
        above.extend(spec.is_group.then(|| spec.clone()));
    }
}

/// Other systems name a currency for every account. The one that revenue and expenses have is that of their books.
fn hold_only_foreign(cells: &mut Cells, specs: &mut [AccountSpec]) {
    let is_of_profit = |spec: &&AccountSpec| {
        matches!(
            spec.kind.classification,
            Some(Classification::Revenue | Classification::Expenses)
        )
    };
    let of_books = specs
        .iter()
        .filter(is_of_profit)
        .map(|spec| spec.currency.clone())
        .find(|code| currencies::is_code(code));
    if let Some(code) = of_books
        .as_ref()
        .filter(|code| *code != cells.currency.code)
    {
        cells.report.note(
            "Currencies of the file's own books, which no account is held to",
            code.clone(),
        );
    }
    for spec in specs {
        let is_foreign = currencies::is_code(&spec.currency)
            && spec.currency != cells.currency.code
            && Some(&spec.currency) != of_books.as_ref();
        if !is_foreign || spec.is_group {
            spec.currency.clear();
        }
    }
}
