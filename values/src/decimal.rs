//! Exact decimals, and the whole numbers that store them. Input is never rounded.

use rust_decimal::Decimal;

/// Every stored number is below this many of its smallest unit.
pub const UNITS_LIMIT: i64 = 1_000_000_000_000_000;

/// Why a decimal cannot be stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalError {
    TooPrecise,
    TooLarge,
}

/// Reads `-1234.5`, and nothing else: no exponent, separator or space.
pub fn parse(text: &str) -> Option<Decimal> {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, "0"));
    let is_number = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    if !is_number(whole) || !is_number(fraction) {
        return None;
    }
    let sign = if text.starts_with('-') { "-" } else { "" };
    let whole = whole.trim_start_matches('0');
    let exact = match fraction.trim_end_matches('0') {
        "" => format!("{sign}0{whole}"),
        fraction => format!("{sign}0{whole}.{fraction}"),
    };
    // The library's parser recurses once per digit.
    (exact.len() <= 40).then(|| Decimal::from_str_exact(&exact).ok())?
}

/// `value` as a count of units of `scale` decimals: 1.5 at scale 3 is 1500.
pub fn to_units(value: Decimal, scale: u32) -> Result<i64, DecimalError> {
    let value = value.normalize();
    let missing = scale
        .checked_sub(value.scale())
        .ok_or(DecimalError::TooPrecise)?;
    10_i128
        .checked_pow(missing)
        .and_then(|factor| value.mantissa().checked_mul(factor))
        .and_then(storable)
        .ok_or(DecimalError::TooLarge)
}

/// A computed count of units, unless it is too large to store.
pub fn storable(units: i128) -> Option<i64> {
    i64::try_from(units)
        .ok()
        .filter(|units| units.unsigned_abs() < UNITS_LIMIT.unsigned_abs())
}

/// The decimal that `units` stand for. It prints with exactly `scale` decimals.
pub fn from_units(units: i64, scale: u32) -> Decimal {
    Decimal::new(units, scale)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn units(text: &str, scale: u32) -> Result<i64, DecimalError> {
        to_units(parse(text).unwrap(), scale)
    }

    #[test]
    fn only_plain_decimals_are_read() {
        for text in [
            "", "-", ".5", "5.", "1_000", "1e3", " 1", "1,5", "--1", "1.2.3", "NaN",
        ] {
            assert_eq!(parse(text), None, "{text}");
        }
        assert_eq!(parse(&"9".repeat(100_000)), None);
    }

    #[test]
    fn extra_zeros_are_fine_and_extra_digits_are_not() {
        assert_eq!(
            units("-001.50000000000000000000000000000000000", 3),
            Ok(-1500)
        );
        assert_eq!(units("1.0001", 3), Err(DecimalError::TooPrecise));
        assert_eq!(units("1105.5", 0), Err(DecimalError::TooPrecise));
    }

    #[test]
    fn the_limit_counts_minor_units() {
        assert_eq!(units("999999999999.999", 3), Ok(999_999_999_999_999));
        assert_eq!(units("1000000000000", 3), Err(DecimalError::TooLarge));
        assert_eq!(units("-1000000000000", 3), Err(DecimalError::TooLarge));
    }
}
