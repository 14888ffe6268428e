//! Currencies, which alone print amounts. The company's prints no amount of a document:
//!
//! ```
//! # use mizan_values::{amount::*, currency::*};
//! CompanyCurrency::of_company("KWD").unwrap().format(BookedAmount::ZERO);
//! ```
//!
//! ```compile_fail,E0308
//! # use mizan_values::{amount::*, currency::*};
//! CompanyCurrency::of_company("KWD").unwrap().format(DocumentAmount::ZERO);
//! ```

use std::fmt::Write;
use std::marker::PhantomData;

use rust_decimal::Decimal;

use crate::amount::{Amount, OfCompany, OfDocument, Unit};
use crate::decimal;

/// In characters: 19 digits, a point and a sign.
const LONGEST_AMOUNT: usize = 21;

/// An ISO 4217 currency that has a minor unit.
#[derive(Clone, Copy, Debug)]
pub struct Currency<U = OfDocument> {
    pub code: &'static str,
    /// Decimals of the minor unit: 3 for KWD, 0 for JPY.
    pub scale: u32,
    unit: PhantomData<U>,
}

pub type CompanyCurrency = Currency<OfCompany>;

impl<U, V> PartialEq<Currency<V>> for Currency<U> {
    fn eq(&self, other: &Currency<V>) -> bool {
        self.code == other.code
    }
}

impl CompanyCurrency {
    pub fn of_company(code: &str) -> Option<Self> {
        Self::from_code(code)
    }

    /// That of a record, whose `currency` column is null in the company's.
    pub fn of_document(self, code: &Option<String>) -> Currency {
        Currency::stored(code).unwrap_or(Currency {
            code: self.code,
            scale: self.scale,
            unit: PhantomData,
        })
    }
}

impl Currency {
    pub fn parse(code: &str) -> Option<Self> {
        Self::from_code(code)
    }

    /// From a record's `currency` column, which is null in the company's currency.
    pub fn stored(code: &Option<String>) -> Option<Self> {
        Self::parse(code.as_deref()?)
    }
}

impl<U: Unit> Currency<U> {
    fn from_code(code: &str) -> Option<Self> {
        let currency = iso_currency::Currency::from_code(&code.trim().to_ascii_uppercase())?;
        Some(Self {
            code: currency.code(),
            scale: currency.exponent()?.into(),
            unit: PhantomData,
        })
    }

    /// Whether amounts in it are written with this sign, such as `$` or `US$`.
    pub fn has_sign(self, sign: &str) -> bool {
        let own = iso_currency::Currency::from_code(self.code)
            .map(|currency| currency.symbol().symbol.replace('.', "").to_uppercase());
        own.is_some_and(|own| {
            own.ends_with(sign)
                || sign
                    .strip_suffix(&own)
                    .is_some_and(|country| self.code.starts_with(country))
        })
    }

    pub fn to_decimal(self, amount: Amount<U>) -> Decimal {
        decimal::from_units(amount.minor_units(), self.scale)
    }

    /// `5250.000` for 5,250,000 fils.
    pub fn format(self, amount: Amount<U>) -> String {
        let minor_units = amount.minor_units();
        // A statement prints thousands of these, and `Decimal` divides 96 bits for each digit.
        let mut text = String::with_capacity(LONGEST_AMOUNT);
        _ = write!(text, "{}", minor_units.unsigned_abs());
        let scale = self.scale as usize;
        while text.len() <= scale {
            text.insert(0, '0');
        }
        if scale > 0 {
            text.insert(text.len() - scale, '.');
        }
        if minor_units < 0 {
            text.insert(0, '-');
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use super::{Amount, Currency};

    #[test]
    fn an_amount_is_printed_at_its_currencys_scale() {
        for (code, units, text) in [
            ("KWD", 0, "0.000"),
            ("KWD", -7, "-0.007"),
            ("KWD", 5_250_000, "5250.000"),
            ("USD", 99, "0.99"),
            ("USD", i64::MIN, "-92233720368547758.08"),
            ("JPY", 0, "0"),
            ("JPY", -1106, "-1106"),
        ] {
            assert_eq!(
                Currency::parse(code)
                    .map(|currency| currency.format(Amount::from_minor_units(units)))
                    .as_deref(),
                Some(text)
            );
        }
    }
}
