//! A percentage, exact to four decimals: a tax rate, a discount or a milestone's part.

use std::iter::Sum;
use std::ops::Add;

use rust_decimal::Decimal;
use sea_orm::DeriveValueType;
use serde::{Deserialize, Serialize};

use crate::decimal;

/// It is stored in ten-thousandths: 5% is 50,000.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    DeriveValueType,
)]
pub struct Percent(i64);

impl Percent {
    pub const SCALE: u32 = 4;
    pub const ZERO: Self = Self(0);
    pub const HUNDRED: Self = Self::whole(100);

    pub const fn whole(percent: i64) -> Self {
        Self(percent * 10_i64.pow(Self::SCALE))
    }

    pub fn from_ten_thousandths(count: i64) -> Self {
        Self(count)
    }

    pub fn ten_thousandths(self) -> i64 {
        self.0
    }

    /// `5.0000` for 5%.
    pub fn to_decimal(self) -> Decimal {
        decimal::from_units(self.0, Self::SCALE)
    }
}

/// As a term of a ratio to another percentage.
impl From<Percent> for i128 {
    fn from(percent: Percent) -> Self {
        percent.0.into()
    }
}

impl Add for Percent {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.strict_add(other.0))
    }
}

impl Sum for Percent {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::ZERO, Add::add)
    }
}
