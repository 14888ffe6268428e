//! Quantities and unit prices: exact to six decimals. They are stored as text, because a price of
//! 15 digits with six more does not fit in 64 bits.

use rust_decimal::Decimal;

use crate::amount::{Amount, DocumentAmount};
use crate::currency::Currency;
use crate::decimal::{self, DecimalError, UNITS_LIMIT};
use crate::rounding;

pub const SCALE: u32 = 6;

/// The text that stores a value, such as `4.115`.
pub fn store(value: Decimal) -> Result<String, DecimalError> {
    let value = value.normalize();
    if value.scale() > SCALE {
        return Err(DecimalError::TooPrecise);
    }
    if value.abs() >= Decimal::from(UNITS_LIMIT) {
        return Err(DecimalError::TooLarge);
    }
    Ok(value.to_string())
}

/// A stored value, with at least `decimals` decimals.
pub fn read(stored: &str, decimals: u32) -> Decimal {
    let mut value = decimal::parse(stored).unwrap_or_default();
    value.rescale(value.scale().max(decimals));
    value
}

pub fn millionths(stored: &str) -> i128 {
    read(stored, SCALE).mantissa()
}

pub fn from_millionths(millionths: i128) -> String {
    Decimal::try_from_i128_with_scale(millionths, SCALE)
        .unwrap_or_default()
        .normalize()
        .to_string()
}

/// Quantity × price, rounded to the currency's minor unit. `None` if too large to store.
pub fn extend(quantity: &str, price: &str, currency: Currency) -> Option<DocumentAmount> {
    rounding::share(
        millionths(quantity),
        millionths(price),
        10_i128.pow(2 * SCALE - currency.scale),
    )
    .map(Amount::from_minor_units)
}
