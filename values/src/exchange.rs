//! Converts a document's amounts to the company's currency, at the rate that the document keeps.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use sea_orm::DeriveValueType;
use serde::Serialize;

use crate::amount::{Amount, BookedAmount, DocumentAmount, OfCompany, OfDocument};
use crate::currency::{CompanyCurrency, Currency};
use crate::decimal;

/// The price of one unit of a foreign currency in the company's, exact to ten decimals.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, DeriveValueType)]
pub struct Rate(i64);

impl Rate {
    pub const SCALE: u32 = 10;
    /// Every rate is below this, so that it fits in 64 bits.
    pub const LIMIT: i64 = 100_000_000;
    /// That of a document in the company's currency, which stores none.
    pub const PAR: Self = Self(10_i64.pow(Self::SCALE));

    /// `None` unless it is above zero, below the limit and no more precise than the scale.
    pub fn from_decimal(rate: Decimal) -> Option<Self> {
        let mut scaled = rate.normalize();
        if scaled.scale() > Self::SCALE || rate <= Decimal::ZERO || rate >= Self::LIMIT.into() {
            return None;
        }
        scaled.rescale(Self::SCALE);
        scaled.mantissa().try_into().ok().map(Self)
    }

    pub fn from_stored(stored: i64) -> Self {
        Self(stored)
    }

    /// Without trailing zeros.
    pub fn to_decimal(self) -> Decimal {
        decimal::from_units(self.0, Self::SCALE).normalize()
    }
}

#[derive(Clone, Copy)]
pub struct Taxed<U> {
    pub net: Amount<U>,
    pub tax: Amount<U>,
}

#[derive(Clone, Copy)]
pub struct Conversion {
    /// The document's.
    pub currency: Currency,
    company: CompanyCurrency,
    rate: Rate,
}

impl Conversion {
    /// From a record's columns, which are null in the company's currency.
    pub fn new(company: CompanyCurrency, currency: &Option<String>, rate: Option<Rate>) -> Self {
        let foreign = Currency::stored(currency);
        Self {
            currency: company.of_document(currency),
            company,
            rate: foreign.map_or(Rate::PAR, |_| rate.unwrap_or_default()),
        }
    }

    /// What a record's `currency` column holds.
    pub fn foreign(self) -> Option<String> {
        (self.currency != self.company).then(|| self.currency.code.to_owned())
    }

    /// `None` if it is too large to store.
    pub fn convert(self, amount: DocumentAmount) -> Option<BookedAmount> {
        self.spread(&[amount])?.pop()
    }

    /// Books a document's lines, each with its net, its tax and its rate of tax. The total and each rate's tax
    /// are each converted once, and the largest net takes the rounding. `None` if any is too large to store.
    pub fn book<R: Ord>(self, lines: &[(Taxed<OfDocument>, R)]) -> Option<Vec<Taxed<OfCompany>>> {
        let nets: Vec<DocumentAmount> = lines.iter().map(|(line, _)| line.net).collect();
        let booked_net = |net: BookedAmount| Taxed {
            net,
            tax: Amount::ZERO,
        };
        let mut booked: Vec<_> = self.spread(&nets)?.into_iter().map(booked_net).collect();
        let mut by_rate: BTreeMap<&R, Vec<usize>> = BTreeMap::new();
        for (index, (_, rate)) in lines.iter().enumerate() {
            by_rate.entry(rate).or_default().push(index);
        }
        for indexes in by_rate.into_values() {
            let taxes: Vec<_> = indexes.iter().map(|index| lines[*index].0.tax).collect();
            for (index, tax) in indexes.into_iter().zip(self.spread(&taxes)?) {
                booked[index].tax = tax;
            }
        }
        let total = self.convert(lines.iter().map(|(line, _)| line.net + line.tax).sum())?;
        let mut parts = booked.iter().flat_map(|line| [line.net, line.tax]);
        let rounding = total - parts.try_fold(Amount::ZERO, Amount::checked_add)?;
        let largest = lines
            .iter()
            .zip(&mut booked)
            .max_by_key(|((line, _), _)| (line.net.abs(), line.tax.abs()));
        match largest {
            Some(((line, _), booked)) if line.net.is_zero() => booked.tax += rounding,
            Some((_, booked)) => booked.net += rounding,
            None => {}
        }
        Some(booked)
    }

    /// Converts the sum once, and gives each part its share.
    pub fn spread(self, parts: &[DocumentAmount]) -> Option<Vec<BookedAmount>> {
        let numerator = i128::from(self.rate.0) * 10_i128.pow(self.company.scale);
        BookedAmount::spread(
            parts,
            numerator,
            10_i128.pow(Rate::SCALE + self.currency.scale),
        )
    }
}
