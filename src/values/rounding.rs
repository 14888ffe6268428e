//! The one place that rounds: half away from zero, multiplying before it divides.

use super::decimal;

/// `amount × numerator ÷ denominator`, or zero with no denominator. `None` if too large to store.
pub fn share(amount: i64, numerator: i64, denominator: i64) -> Option<i64> {
    if denominator == 0 {
        return Some(0);
    }
    let product = i128::from(amount) * i128::from(numerator);
    let denominator = i128::from(denominator);
    let rounded = (product.abs() + denominator.abs() / 2) / denominator.abs();
    decimal::storable(rounded * product.signum() * denominator.signum())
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
        let large = 999_999_999_999_999;
        assert_eq!(share(large, large, large), Some(large));
        assert_eq!(share(large, 2, 1), None);
    }
}
