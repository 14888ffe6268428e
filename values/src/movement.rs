//! Debits beside credits.

use std::iter::Sum;
use std::ops::{Add, AddAssign, Sub};

use sea_orm::FromQueryResult;

use crate::amount::{Amount, OfCompany, Unit};

/// The debits and credits of some lines. Sums cannot overflow, because posting keeps the total of
/// all of a company's debits within 64 bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, FromQueryResult)]
pub struct Movement<U: Unit = OfCompany> {
    pub debit: Amount<U>,
    pub credit: Amount<U>,
}

impl<U: Unit> Movement<U> {
    /// Debits less credits.
    #[inline]
    pub fn net(self) -> Amount<U> {
        self.debit - self.credit
    }

    /// A net amount on its own side: a debit if positive, else a credit.
    pub fn of_net(net: Amount<U>) -> Self {
        Self {
            debit: net.max(Amount::ZERO),
            credit: (-net).max(Amount::ZERO),
        }
    }
}

impl<U: Unit> Add for Movement<U> {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            debit: self.debit + other.debit,
            credit: self.credit + other.credit,
        }
    }
}

impl<U: Unit> Sub for Movement<U> {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self {
            debit: self.debit - other.debit,
            credit: self.credit - other.credit,
        }
    }
}

impl<U: Unit> AddAssign for Movement<U> {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<U: Unit> Sum for Movement<U> {
    fn sum<I: Iterator<Item = Self>>(movements: I) -> Self {
        movements.fold(Self::default(), Add::add)
    }
}
