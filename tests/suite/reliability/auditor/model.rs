//! What the books should say, worked out from the manual alone, in whole fils.

use std::collections::BTreeMap;

pub const CASH: &str = "1101";
pub const RECEIVABLE: &str = "1103";
pub const TAX: &str = "2102";
pub const CAPITAL: &str = "3101";
pub const REVENUE: &str = "4101";
pub const GAINS: &str = "4901";
pub const EXPENSE: &str = "5201";
pub const LOSSES: &str = "5901";
pub const ACCOUNTS: [&str; 8] = [
    CASH, RECEIVABLE, TAX, CAPITAL, REVENUE, GAINS, EXPENSE, LOSSES,
];

/// An account with a debit, or if it is negative a credit.
pub type Lines = Vec<(&'static str, i64)>;

/// For amounts that are not negative.
pub fn rounded(amount: i64, times: i64, over: i64) -> i64 {
    (2 * amount * times + over) / (2 * over)
}

/// A manual entry or a revenue.
pub struct Posting {
    pub id: String,
    pub day: u64,
    pub lines: Lines,
    pub is_reversed: bool,
}

pub struct Invoice {
    pub posting: Posting,
    pub partner: usize,
    /// In dollars, with the fils that a hundred of them cost. Otherwise in dinars.
    pub rate: Option<i64>,
    /// In the minor units of its currency, then in fils.
    pub total: (i64, i64),
    pub settled: (i64, i64),
}

impl Invoice {
    pub fn open(&self) -> i64 {
        if self.posting.is_reversed {
            0
        } else {
            self.total.0 - self.settled.0
        }
    }

    /// Returns the fils that it clears.
    pub fn settle(&mut self, amount: i64) -> i64 {
        let before = self.settled.1;
        self.settled = (
            self.settled.0 + amount,
            rounded(self.total.1, self.settled.0 + amount, self.total.0),
        );
        self.settled.1 - before
    }
}

pub fn in_fils(amount: i64, rate: Option<i64>) -> i64 {
    rate.map_or(amount, |rate| rounded(amount, rate, 10_000))
}

#[derive(Default)]
pub struct Model {
    movements: BTreeMap<(&'static str, u64), i64>,
    pub entries: i64,
    /// The first day that is not locked.
    pub open_from: u64,
    pub manual_entries: Vec<Posting>,
    pub revenues: Vec<Posting>,
    pub invoices: Vec<Invoice>,
}

impl Model {
    pub fn post(&mut self, day: u64, lines: &Lines, sign: i64) {
        assert_eq!(lines.iter().map(|(_, net)| net).sum::<i64>(), 0);
        for (account, net) in lines {
            *self.movements.entry((account, day)).or_default() += sign * net;
        }
        self.entries += 1;
    }

    /// Debits less credits at the end of a day.
    pub fn balance(&self, account: &'static str, day: u64) -> i64 {
        self.movements
            .range((account, 0)..=(account, day))
            .map(|(_, net)| net)
            .sum()
    }
}
