//! A list of customers and suppliers.

use super::header::bare;
use super::layouts::Field;
use super::reading::Reading;
use crate::books::foundation::{FileProblem, Result};
use crate::books::import::PartnerRow;

const MAX_PARTNERS: usize = 200_000;

pub fn read(reading: &mut Reading) -> Result<Vec<PartnerRow>> {
    let mut partners = Vec::new();
    reading.each(|cells, row| {
        let name = cells.owned(row, Field::Name);
        let is_footer = bare(&name) == "total"
            || (cells.is_lone(row) && (name.is_empty() || name.contains(" GMT")));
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
        let (is_customer, is_supplier) = match bare(cells.text(row, Field::Type)).as_str() {
            "customer" | "client" | "عميل" => (Some(true), Some(false)),
            "supplier" | "vendor" | "مورد" => (Some(false), Some(true)),
            _ => (
                cells.flag(row, Field::IsCustomer),
                cells.flag(row, Field::IsSupplier),
            ),
        };
        partners.push(PartnerRow {
            row: row.number,
            code: cells.code(row, Field::Code),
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
        reading.cells().refuse_file("the file has no partners");
    }
    Ok(partners)
}
