//! The hash chain over a company's posted entries, in the order of their posting. Whoever keeps its head
//! can later prove that nothing before it was changed or removed. `docs/reliability.md` has the encoding,
//! which never changes.

use std::fmt;

use entity::company;
use sea_orm::ActiveEnum;
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use super::Entry;

/// How many entries are posted, and the hash of the last one.
#[derive(Clone)]
pub struct Head {
    pub length: i64,
    pub hash: String,
}

impl Head {
    pub fn of(company: &company::Model) -> Self {
        Self {
            length: company.chain_length,
            hash: company.chain_hash.clone(),
        }
    }

    /// Reads what `Display` writes.
    pub fn parse(text: &str) -> Option<Self> {
        let (length, hash) = text.trim().split_once(':')?;
        let length: i64 = length.parse().ok()?;
        let is_hash = hash.len() == 64 && hash.bytes().all(|byte| byte.is_ascii_hexdigit());
        (length > 0 && is_hash).then(|| Self {
            length,
            hash: hash.to_ascii_lowercase(),
        })
    }
}

impl fmt::Display for Head {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.length, self.hash)
    }
}

/// The hash of a stamped entry, after the one with the hash `previous`.
pub(in crate::books) fn hash(previous: &str, Entry { header, lines, .. }: &Entry) -> String {
    let lines = lines.iter().map(|line| {
        json!([
            line.id,
            line.account_id,
            line.debit,
            line.credit,
            line.currency,
            line.foreign_amount,
            line.revalues_id,
            line.partner_id,
            line.due_date,
            line.branch_id,
            line.cost_center_id,
            line.income_source_id,
            line.product_id,
            line.category_id,
            line.schedule_id,
            line.tax_role.map(|role| role.to_value()),
            line.tax_rate_id,
            line.tax_percent,
            line.description
        ])
    });
    let encoded = json!([
        previous,
        header.company_id,
        header.id,
        header.number,
        header.date,
        header.description,
        header.description_ar,
        header.reference,
        header.origin.to_value(),
        header.source_kind,
        header.source_id,
        header.reverses_id,
        header.currency,
        header.exchange_rate,
        header.posted_by,
        header.posted_at,
        Value::from_iter(lines)
    ]);
    format!("{:x}", Sha256::digest(encoded.to_string()))
}
