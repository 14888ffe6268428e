//! The hash chain over a company's posted entries, in the order of their posting. Whoever keeps its head
//! can later prove that nothing before it was changed or removed. `docs/reliability.md` has the encoding,
//! which never changes.

use std::fmt;

use entity::company;
use sea_orm::ActiveEnum;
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

/// Appends values as JSON, each with a comma after it. None of their types can fail to be written.
macro_rules! write_items {
    ($text:ident, $($value:expr),*) => {$(
        _ = serde_json::to_writer(&mut $text, &$value);
        $text.push(b',');
    )*};
}

/// The hash of a stamped entry, after the one with the hash `previous`.
#[rustfmt::skip]
pub(in crate::books) fn hash(previous: &str, Entry { header, lines, .. }: &Entry) -> String {
    let close = |text: &mut Vec<u8>| {
        text.pop_if(|last| *last == b',');
        text.extend(b"],");
    };
    let mut text = Vec::with_capacity(1_024);
    text.push(b'[');
    write_items!(
        text, previous, header.company_id, header.id, header.number, header.date, header.description,
        header.description_ar, header.reference, header.origin.to_value(), header.source_kind,
        header.source_id, header.reverses_id, header.currency, header.exchange_rate, header.posted_by,
        header.posted_at
    );
    text.push(b'[');
    for line in lines {
        text.push(b'[');
        write_items!(
            text, line.id, line.account_id, line.debit, line.credit, line.currency, line.foreign_amount,
            line.revalues_id, line.partner_id, line.due_date, line.branch_id, line.cost_center_id,
            line.income_source_id, line.product_id, line.category_id, line.schedule_id,
            line.tax_role.map(|role| role.to_value()), line.tax_rate_id, line.tax_percent, line.description
        );
        close(&mut text);
    }
    close(&mut text);
    close(&mut text);
    text.pop();
    format!("{:x}", Sha256::digest(text))
}
