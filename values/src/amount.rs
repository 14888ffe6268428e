//! Amounts, as counts of a currency's minor unit. One in the company's currency and one in a document's are
//! two types. Only a [`Conversion`](crate::exchange::Conversion) or `at_par` leads from one to the other, and
//! each is printed only by its own kind of [`Currency`](crate::currency::Currency).
//!
//! ```
//! # use mizan_values::amount::{BookedAmount, DocumentAmount};
//! let sum = BookedAmount::ZERO + BookedAmount::ZERO;
//! ```
//!
//! ```compile_fail,E0308
//! # use mizan_values::amount::{BookedAmount, DocumentAmount};
//! let sum = BookedAmount::ZERO + DocumentAmount::ZERO;
//! ```

use std::fmt::Debug;
use std::iter::Sum;
use std::marker::PhantomData;
use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

use sea_orm::sea_query::{ArrayType, Nullable, ValueType, ValueTypeErr};
use sea_orm::{ColIdx, ColumnType, QueryResult, TryGetError, TryGetable, Value};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{decimal, rounding};

/// Whose currency an amount is in.
pub trait Unit: Copy + Debug + Default + Ord + Send + Sync + 'static {
    /// The name of its amounts' type, by which a serializer can tell them apart.
    const AMOUNT: &'static str;
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct OfCompany;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct OfDocument;

impl Unit for OfCompany {
    const AMOUNT: &'static str = "BookedAmount";
}

impl Unit for OfDocument {
    const AMOUNT: &'static str = "DocumentAmount";
}

/// Its arithmetic is checked for overflow in every build.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Amount<U>(i64, PhantomData<U>);

/// In the company's currency, as every debit, credit and balance is.
pub type BookedAmount = Amount<OfCompany>;

/// In the currency that its record names, which may be the company's.
pub type DocumentAmount = Amount<OfDocument>;

impl<U: Unit> Amount<U> {
    pub const ZERO: Self = Self::from_minor_units(0);
    /// The most that one stored amount may be. A sum may be more.
    pub const MAX_STORED: Self = Self::from_minor_units(decimal::UNITS_LIMIT - 1);
    pub const MAX: Self = Self::from_minor_units(i64::MAX);

    pub const fn from_minor_units(count: i64) -> Self {
        Self(count, PhantomData)
    }

    pub fn minor_units(self) -> i64 {
        self.0
    }

    pub fn is_zero(self) -> bool {
        self.0 == 0
    }

    pub fn is_positive(self) -> bool {
        self.0 > 0
    }

    pub fn is_negative(self) -> bool {
        self.0 < 0
    }

    pub fn is_storable(self) -> bool {
        decimal::storable(self.into()).is_some()
    }

    /// 1, 0 or −1.
    pub fn signum(self) -> i64 {
        self.0.signum()
    }

    pub fn abs(self) -> Self {
        Self::from_minor_units(self.0.strict_abs())
    }

    /// As much of it as lies between zero and `whole`, which may be negative.
    pub fn within(self, whole: Self) -> Self {
        self.clamp(whole.min(Self::ZERO), whole.max(Self::ZERO))
    }

    pub fn checked_add(self, other: Self) -> Option<Self> {
        self.0.checked_add(other.0).map(Self::from_minor_units)
    }

    pub fn saturating_add(self, other: Self) -> Self {
        Self::from_minor_units(self.0.saturating_add(other.0))
    }

    /// `part ÷ whole` of it, or zero with no whole. `None` if that is too large to store.
    pub fn share<T: Into<i128>>(self, part: T, whole: T) -> Option<Self> {
        rounding::share(self, part, whole).map(Self::from_minor_units)
    }

    /// The same share of each of several amounts, rounded so that they add up to the share of their sum.
    pub fn shares<T: Into<i128>>(amounts: &[Self], part: T, whole: T) -> Option<Vec<Self>> {
        Self::spread(amounts, part.into(), whole.into())
    }

    /// Its parts, in proportion to `weights`.
    pub fn split(self, weights: &[i64]) -> Option<Vec<Self>> {
        Self::spread(
            weights,
            self.into(),
            weights.iter().copied().map(i128::from).sum(),
        )
    }

    pub(crate) fn spread(
        weights: &[impl Into<i128> + Copy],
        numerator: i128,
        denominator: i128,
    ) -> Option<Vec<Self>> {
        let parts = rounding::spread(weights, numerator, denominator)?;
        Some(parts.into_iter().map(Self::from_minor_units).collect())
    }
}

impl DocumentAmount {
    /// What it is booked at, where the document is in the company's currency.
    pub fn at_par(self) -> BookedAmount {
        Amount::from_minor_units(self.0)
    }
}

impl BookedAmount {
    /// What a document in the company's currency shows for it.
    pub fn at_par(self) -> DocumentAmount {
        Amount::from_minor_units(self.0)
    }
}

/// As a term of a ratio, or of a sum that may pass 64 bits.
impl<U> From<Amount<U>> for i128 {
    fn from(amount: Amount<U>) -> Self {
        amount.0.into()
    }
}

impl<U: Unit> Add for Amount<U> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::from_minor_units(self.0.strict_add(other.0))
    }
}

impl<U: Unit> Sub for Amount<U> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::from_minor_units(self.0.strict_sub(other.0))
    }
}

impl<U: Unit> Neg for Amount<U> {
    type Output = Self;

    fn neg(self) -> Self {
        Self::from_minor_units(self.0.strict_neg())
    }
}

/// A sign, times an amount.
impl<U: Unit> Mul<Amount<U>> for i64 {
    type Output = Amount<U>;

    fn mul(self, amount: Amount<U>) -> Amount<U> {
        Amount::from_minor_units(self.strict_mul(amount.0))
    }
}

impl<U: Unit> AddAssign for Amount<U> {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<U: Unit> SubAssign for Amount<U> {
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

impl<U: Unit> Sum for Amount<U> {
    fn sum<I: Iterator<Item = Self>>(amounts: I) -> Self {
        amounts.fold(Self::ZERO, Add::add)
    }
}

impl<'a, U: Unit> Sum<&'a Self> for Amount<U> {
    fn sum<I: Iterator<Item = &'a Self>>(amounts: I) -> Self {
        amounts.copied().sum()
    }
}

/// In JSON, as in the database, it is its count of minor units.
impl<U: Unit> Serialize for Amount<U> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_newtype_struct(U::AMOUNT, &self.0)
    }
}

impl<'de, U: Unit> Deserialize<'de> for Amount<U> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        i64::deserialize(deserializer).map(Self::from_minor_units)
    }
}

impl<U> From<Amount<U>> for Value {
    fn from(amount: Amount<U>) -> Self {
        amount.0.into()
    }
}

impl<U> Nullable for Amount<U> {
    fn null() -> Value {
        i64::null()
    }
}

impl<U: Unit> ValueType for Amount<U> {
    fn try_from(value: Value) -> Result<Self, ValueTypeErr> {
        <i64 as ValueType>::try_from(value).map(Self::from_minor_units)
    }

    fn type_name() -> String {
        U::AMOUNT.to_owned()
    }

    fn array_type() -> ArrayType {
        i64::array_type()
    }

    fn column_type() -> ColumnType {
        i64::column_type()
    }
}

impl<U: Unit> TryGetable for Amount<U> {
    fn try_get_by<I: ColIdx>(row: &QueryResult, column: I) -> Result<Self, TryGetError> {
        i64::try_get_by(row, column).map(Self::from_minor_units)
    }
}

#[cfg(test)]
mod tests {
    use super::BookedAmount;

    #[test]
    #[should_panic(expected = "overflow")]
    fn a_sum_never_wraps_around() {
        let _ = BookedAmount::MAX + BookedAmount::from_minor_units(1);
    }
}
