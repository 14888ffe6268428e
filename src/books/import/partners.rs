//! Adds the partners of a list. One that is already there is left as it is, and two rows that differ are two partners.

use std::collections::HashMap;

use entity::partner;
use values::id::PartnerId;

use super::references::ReferenceIndex;
use super::{Problems, Report};
use crate::books::foundation::references::Fields;
use crate::books::foundation::{FileProblem, Result, Transaction};
use crate::books::partners::Details;

/// What a file leaves out is empty.
#[derive(Clone, Debug, Default, PartialEq)]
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
    let earlier = transaction
        .session
        .all(transaction.select::<partner::Model>())
        .await?;
    let tax_numbers: HashMap<PartnerId, String> = earlier
        .into_iter()
        .filter_map(|partner| Some((partner.id, partner.tax_number?)))
        .collect();
    // The row that made or matched each partner.
    let mut taken: HashMap<PartnerId, &PartnerRow> = HashMap::new();
    for row in &rows {
        let is_coded = known.has_code(&row.code);
        let is_it = |partner: &PartnerId| match (taken.get(partner), tax_numbers.get(partner)) {
            (Some(first), _) => first.says_the_same_as(row),
            (None, Some(number)) => {
                is_coded || row.tax_number.is_empty() || row.tax_number == *number
            }
            (None, None) => true,
        };
        let candidates = Vec::from_iter(known.candidates(&row.code, &row.name));
        let partner = match (
            candidates.iter().copied().find(is_it),
            candidates.first().and_then(|first| taken.get(first)),
        ) {
            (Some(partner), _) => {
                report.note("Partners skipped for being there already", row.name.clone());
                Some(partner)
            }
            (None, Some(first)) if is_coded => {
                let message = format!("row {} has the same code, and differs", first.row);
                problems.add(FileProblem::at(row.row, message).in_cell("code", &row.code));
                None
            }
            (None, _) => {
                if !candidates.is_empty() {
                    report.note(
                        "Partners made beside another of their name",
                        row.name.clone(),
                    );
                }
                let added = known.add(row.fields(), report).await;
                problems.accept(row.row, added, |field| row.cell(field))?
            }
        };
        taken.extend(partner.map(|partner| (partner, row)));
    }
    known.save().await
}

impl PartnerRow {
    fn says_the_same_as(&self, other: &Self) -> bool {
        self.name.to_lowercase() == other.name.to_lowercase()
            && *self
                == Self {
                    row: self.row,
                    name: self.name.clone(),
                    ..other.clone()
                }
    }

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
