//! Adds the partners of a list. One that is already there is left as it is.

use super::references::ReferenceIndex;
use super::{Problems, Report};
use crate::books::foundation::references::Fields;
use crate::books::foundation::{Result, Transaction};
use crate::books::partners::Details;

/// What a file leaves out is empty.
#[derive(Debug, Default)]
pub struct PartnerRow {
    pub row: usize,
    pub code: String,
    pub name: String,
    pub name_ar: String,
    pub is_customer: Option<bool>,
    pub is_supplier: Option<bool>,
    pub tax_number: String,
    pub email: String,
    pub phone: String,
    pub address: String,
}

pub(super) async fn add(
    transaction: &Transaction,
    rows: Vec<PartnerRow>,
    report: &mut Report,
    problems: &mut Problems,
) -> Result<()> {
    let mut known = ReferenceIndex::<Details>::load(transaction, "partners").await?;
    for row in rows {
        let added = match known.find(&row.code, &row.name) {
            Ok(None) => known.add(row.fields(), report).await.map(drop),
            found => found
                .map(|_| report.note("Partners skipped for being there already", row.name.clone())),
        };
        problems.accept(row.row, added, |field| row.cell(field))?;
    }
    known.save().await
}

impl PartnerRow {
    fn fields(&self) -> Fields<Details> {
        let details = Details {
            is_customer: self.is_customer.into(),
            is_supplier: self.is_supplier.into(),
            tax_number: self.tax_number.as_str().into(),
            email: self.email.as_str().into(),
            phone: self.phone.as_str().into(),
            address: self.address.as_str().into(),
            ..Details::default()
        };
        Fields {
            code: self.code.as_str().into(),
            name: self.name.as_str().into(),
            name_ar: self.name_ar.as_str().into(),
            details,
        }
    }

    fn cell<'a>(&self, field: &'a str) -> (&'a str, String) {
        let value = match field {
            "code" => &self.code,
            "nameAr" => &self.name_ar,
            "taxNumber" => &self.tax_number,
            "email" => &self.email,
            "phone" => &self.phone,
            "address" => &self.address,
            _ => return ("name", self.name.clone()),
        };
        (field, value.clone())
    }
}
