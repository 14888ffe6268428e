//! Currencies, and debits and credits counted in their minor units.

use std::iter::Sum;
use std::ops::{Add, AddAssign, Sub};

use sea_orm::FromQueryResult;

/// An ISO 4217 currency that has a minor unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Currency {
    pub code: &'static str,
    /// Decimals of the minor unit: 3 for KWD, 0 for JPY.
    pub scale: u32,
}

impl Currency {
    pub fn parse(code: &str) -> Option<Self> {
        let currency = iso_currency::Currency::from_code(&code.trim().to_ascii_uppercase())?;
        Some(Self {
            code: currency.code(),
            scale: currency.exponent()?.into(),
        })
    }

    /// From a record's `currency` column, which is null in the company's currency.
    pub fn stored(code: &Option<String>) -> Option<Self> {
        Self::parse(code.as_deref()?)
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

    /// `5250.000` for 5,250,000 fils.
    pub fn format(self, minor_units: i64) -> String {
        // A statement prints thousands of these, and `Decimal` divides 96 bits for each digit.
        let (mut text, scale) = (minor_units.unsigned_abs().to_string(), self.scale as usize);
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

/// The debits and credits of some lines. Sums cannot overflow, because posting keeps the total of
/// all of a company's debits within 64 bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, FromQueryResult)]
pub struct Movement {
    pub debit: i64,
    pub credit: i64,
}

impl Movement {
    /// Debits less credits.
    pub fn net(self) -> i64 {
        self.debit - self.credit
    }

    /// A net amount on its own side: a debit if positive, else a credit.
    pub fn of_net(net: i64) -> Self {
        Self {
            debit: net.max(0),
            credit: (-net).max(0),
        }
    }
}

impl Add for Movement {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            debit: self.debit + other.debit,
            credit: self.credit + other.credit,
        }
    }
}

impl Sub for Movement {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self {
            debit: self.debit - other.debit,
            credit: self.credit - other.credit,
        }
    }
}

impl AddAssign for Movement {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sum for Movement {
    fn sum<I: Iterator<Item = Self>>(movements: I) -> Self {
        movements.fold(Self::default(), Add::add)
    }
}

#[cfg(test)]
mod tests {
    use super::Currency;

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
                    .map(|currency| currency.format(units))
                    .as_deref(),
                Some(text)
            );
        }
    }
}
