//! A list of customers and suppliers.

use super::cells::Cells;
use super::field::Field;
use super::reading::Reading;
use super::words::{bare, choose};
use crate::books::foundation::{FileProblem, Result};
use crate::books::import::PartnerRow;
use crate::files::table::Row;

const MAX_PARTNERS: usize = 200_000;

/// Each with whether it is a customer's.
const TYPES: [(&str, bool); 2] = [
    ("customer|customers|client|debtor|عميل", true),
    ("supplier|suppliers|vendor|creditor|مورد", false),
];

pub fn read(reading: &mut Reading) -> Result<Vec<PartnerRow>> {
    let mut partners = Vec::new();
    reading.each(|cells, row| {
        let mut name = name(cells, row);
        let is_footer = bare(&name) == "total"
            || (row.lone().is_some() && (bare(&name).is_empty() || name.contains(" GMT")));
        if is_footer {
            cells.skip();
            return Ok(());
        } else if partners.len() == MAX_PARTNERS {
            return Err(FileProblem::at(
                row.number,
                format!("a file holds at most {MAX_PARTNERS} partners"),
            )
            .into());
        }
        let code = cells.code(row, Field::Code);
        if name.is_empty() && !code.is_empty() {
            cells
                .report
                .note("Partners named by their code", code.clone());
            name.clone_from(&code);
        }
        let [is_customer, is_supplier] = sides(cells, row);
        partners.push(PartnerRow {
            row: row.number,
            code,
            name,
            name_ar: cells.owned(row, Field::NameAr),
            is_customer,
            is_supplier,
            tax_number: cells.owned(row, Field::TaxNumber),
            email: cells.owned(row, Field::Email),
            phone: cells.owned(row, Field::Phone),
            address: cells.owned(row, Field::Address),
        });
        Ok(())
    })?;
    if partners.is_empty() {
        reading.cells.refuse_file("the file has no partners");
    }
    Ok(partners)
}

/// A company's name goes before a person's.
fn name(cells: &Cells, row: &Row) -> String {
    let [own, first, last, contact] = [
        Field::Name,
        Field::FirstName,
        Field::LastName,
        Field::ContactName,
    ]
    .map(|field| cells.text(row, field));
    let person = format!("{first} {last}");
    // Xero's contact is the company, and its first and last name are those of someone there.
    let names = [own, contact, person.trim()];
    names
        .into_iter()
        .find(|name| !name.is_empty())
        .unwrap_or_default()
        .to_owned()
}

/// Whether it is a customer and whether a supplier, as far as the row says.
fn sides(cells: &mut Cells, row: &Row) -> [Option<bool>; 2] {
    if let Some(is_customer) = choose(cells.text(row, Field::Type), &TYPES) {
        return [Some(is_customer), Some(!is_customer)];
    }
    let fields = [Field::IsCustomer, Field::IsSupplier];
    // Odoo counts a partner's documents in place of a flag.
    let flags = fields.map(|field| match cells.text(row, field).parse::<u64>() {
        Ok(count) => Some(count > 0),
        Err(_) => cells.flag(row, field),
    });
    match flags {
        // Beside a column that is ticked, a blank is a no.
        [Some(true), _] | [_, Some(true)] if fields.into_iter().all(|field| cells.has(field)) => {
            flags.map(|flag| flag.or(Some(false)))
        }
        [Some(false), Some(false)] => {
            cells
                .report
                .count("Partners marked as neither customer nor supplier, and made both");
            [None; 2]
        }
        _ => flags,
    }
}
