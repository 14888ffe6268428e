//! The one place that rounds: half away from zero, multiplying before it divides.

use crate::decimal;

/// `amount × numerator ÷ denominator`, or zero with no denominator. `None` if too large to store.
pub fn share(
    amount: impl Into<i128>,
    numerator: impl Into<i128>,
    denominator: impl Into<i128>,
) -> Option<i64> {
    let denominator: i128 = denominator.into();
    if denominator == 0 {
        return Some(0);
    }
    let product = amount.into().checked_mul(numerator.into())?;
    let rounded = product.checked_abs()?.checked_add(denominator.abs() / 2)? / denominator.abs();
    decimal::storable(rounded * product.signum() * denominator.signum())
}

/// A part for each weight, at the factor `numerator ÷ denominator`. Each part is the rounded share
/// of the weights up to it, less that of those before it, so the parts add up to the rounded whole
/// and negative weights come out right.
pub(crate) fn spread<W: Into<i128> + Copy>(
    weights: &[W],
    numerator: i128,
    denominator: i128,
) -> Option<Vec<i64>> {
    let mut weight_so_far = 0_i128;
    let mut share_so_far = 0;
    let part = |weight: &W| {
        weight_so_far += (*weight).into();
        let before = std::mem::replace(
            &mut share_so_far,
            share(weight_so_far, numerator, denominator)?,
        );
        Some(share_so_far - before)
    };
    weights.iter().map(part).collect()
}

#[cfg(test)]
mod tests {
    use super::share;

    #[test]
    fn halves_round_away_from_zero() {
        assert_eq!(share(1010, 5, 100), Some(51));
        assert_eq!(share(-1010, 5, 100), Some(-51));
        assert_eq!(share(1009, 5, 100), Some(50));
        assert_eq!(share(4, 1, 3), Some(1));
        assert_eq!(share(5, 1, -3), Some(-2));
    }

    #[test]
    fn a_product_beyond_64_bits_stays_exact() {
        let large: i64 = 999_999_999_999_999;
        assert_eq!(share(large, large, large), Some(large));
        assert_eq!(share(large, 2, 1), None);
    }
}
