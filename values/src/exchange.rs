//! Converts a document's amounts to the company's currency, at the rate that the document keeps.

use rust_decimal::Decimal;

use crate::money::Currency;
use crate::{decimal, rounding};

/// A rate is the company-currency price of one foreign unit, with this many decimals.
pub const RATE_SCALE: u32 = 10;
/// Every rate is below this, so that it fits in 64 bits.
pub const RATE_LIMIT: i64 = 100_000_000;
const PAR: i64 = 10_i64.pow(RATE_SCALE);

/// A stored rate, without trailing zeros. A document in the company's currency has none, and shows 1.
pub fn shown(rate: Option<i64>) -> Decimal {
    decimal::from_units(rate.unwrap_or(PAR), RATE_SCALE).normalize()
}

#[derive(Clone, Copy)]
pub struct Conversion {
    /// The document's.
    pub currency: Currency,
    company: Currency,
    rate: i64,
}

impl Conversion {
    /// From a record's columns, which are null in the company's currency.
    pub fn new(company: Currency, currency: &Option<String>, rate: Option<i64>) -> Self {
        let foreign = Currency::stored(currency);
        Self {
            currency: foreign.unwrap_or(company),
            company,
            rate: foreign.map_or(PAR, |_| rate.unwrap_or(0)),
        }
    }

    /// What a record's `currency` column holds.
    pub fn foreign(self) -> Option<String> {
        (self.currency != self.company).then(|| self.currency.code.to_owned())
    }

    /// `None` if it is too large to store.
    pub fn convert(self, amount: i64) -> Option<i64> {
        self.spread(&[amount])?.pop()
    }

    /// Converts the sum once, and gives each part its share.
    pub fn spread(self, parts: &[i64]) -> Option<Vec<i64>> {
        let numerator = i128::from(self.rate) * 10_i128.pow(self.company.scale);
        rounding::spread(
            parts,
            numerator,
            10_i128.pow(RATE_SCALE + self.currency.scale),
        )
    }
}
