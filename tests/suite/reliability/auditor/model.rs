//! What the books should say, worked out from the manual alone, in whole fils.

use std::collections::BTreeMap;

pub const CASH: &str = "1101";
pub const RECEIVABLE: &str = "1103";
pub const RECOVERABLE: &str = "1105";
pub const PAYABLE: &str = "2101";
pub const TAX: &str = "2102";
pub const UNEARNED: &str = "2103";
pub const CAPITAL: &str = "3101";
pub const RETAINED: &str = "3102";
pub const REVENUE: &str = "4101";
pub const GAINS: &str = "4901";
pub const EXPENSE: &str = "5201";
pub const LOSSES: &str = "5901";
pub const ACCOUNTS: [&str; 12] = [
    CASH,
    RECEIVABLE,
    RECOVERABLE,
    PAYABLE,
    TAX,
    UNEARNED,
    CAPITAL,
    RETAINED,
    REVENUE,
    GAINS,
    EXPENSE,
    LOSSES,
];

/// The first day of each month of 2026 to September, counted from 0.
pub const MONTHS: [u64; 9] = [0, 31, 59, 90, 120, 151, 181, 212, 243];

/// An account with a debit, or if it is negative a credit.
pub type Lines = Vec<(&'static str, i64)>;

/// For amounts that are not negative.
pub fn rounded(amount: i64, times: i64, over: i64) -> i64 {
    (2 * amount * times + over) / (2 * over)
}

/// A rate is the fils that a hundred dollars cost. With none, the amount is in fils already.
pub fn in_fils(amount: i64, rate: Option<i64>) -> i64 {
    rate.map_or(amount, |rate| rounded(amount, rate, 10_000))
}

pub fn difference(account: &'static str, gain: i64) -> Lines {
    vec![
        (account, gain),
        (if gain > 0 { GAINS } else { LOSSES }, -gain),
    ]
}

#[derive(Clone)]
pub struct Posting {
    pub id: String,
    pub day: u64,
    pub lines: Lines,
    pub is_reversed: bool,
}

/// A receivable or payable line.
#[derive(Clone)]
pub struct Item {
    pub partner: usize,
    pub account: &'static str,
    /// 1 for a debit.
    pub sign: i64,
    pub day: u64,
    pub due: u64,
    pub rate: Option<i64>,
    pub amount: i64,
    /// The day and amount of each settlement, and the fils that it cleared.
    pub links: Vec<(u64, i64, i64)>,
    pub revalued: BTreeMap<u64, i64>,
}

impl Item {
    pub fn new(
        partner: usize,
        (account, sign): (&'static str, i64),
        day: u64,
        amount: i64,
        rate: Option<i64>,
    ) -> Self {
        Self {
            partner,
            account,
            sign,
            day,
            due: day,
            rate,
            amount,
            links: Vec::new(),
            revalued: BTreeMap::new(),
        }
    }

    /// In its own currency, and in fils.
    pub fn open_on(&self, day: u64) -> (i64, i64) {
        let whole = if day < self.day {
            (0, 0)
        } else {
            (self.amount, in_fils(self.amount, self.rate))
        };
        let links = self.links.iter().filter(|link| link.0 <= day);
        links.fold(whole, |open, link| (open.0 - link.1, open.1 - link.2))
    }

    /// The least that is open on a day or any later one.
    pub fn available(&self, day: u64) -> i64 {
        let days = self.links.iter().map(|link| link.0.max(day)).chain([day]);
        days.map(|day| self.open_on(day).0).min().unwrap()
    }

    pub fn last_change(&self) -> u64 {
        self.links
            .iter()
            .map(|link| link.0)
            .fold(self.day, u64::max)
    }

    /// Returns the fils that it clears.
    pub fn settle(&mut self, day: u64, amount: i64) -> i64 {
        let (booked, (open, left)) = (in_fils(self.amount, self.rate), self.open_on(u64::MAX));
        let cleared = rounded(booked, self.amount - open + amount, self.amount) - (booked - left);
        self.links.push((day, amount, cleared));
        cleared
    }
}

#[derive(Clone)]
pub struct Invoice {
    pub posting: Posting,
    pub item: usize,
    /// The day and amount of each slice that is still to be recognized.
    pub slices: Vec<(u64, i64)>,
    pub recognized: i64,
    pub recognized_to: u64,
}

#[derive(Clone)]
pub struct Payment {
    pub posting: Posting,
    pub item: usize,
    /// The item, day, amount and cleared fils of each allocation.
    pub settles: Vec<(usize, u64, i64, i64)>,
}

pub struct Contract {
    pub id: String,
    pub partner: usize,
    pub price: i64,
    pub first_month: usize,
    pub next_month: usize,
    pub last_month: usize,
}

#[derive(Default)]
pub struct Model {
    movements: BTreeMap<(&'static str, u64), i64>,
    pub entries: i64,
    /// The first day that is not locked.
    pub open_from: u64,
    /// What closed the year, while it is closed.
    pub closing: Option<Lines>,
    /// The first open day when the year was reopened, which closing it again puts back.
    pub lifted_lock: u64,
    pub is_capital_frozen: bool,
    pub manual_entries: Vec<Posting>,
    pub revenues: Vec<Posting>,
    pub invoices: Vec<Invoice>,
    pub payments: Vec<Payment>,
    pub contracts: Vec<Contract>,
    /// In the order of their posting.
    pub items: Vec<Item>,
}

impl Model {
    /// An entry that is all zero is none.
    pub fn post(&mut self, day: u64, lines: &Lines, sign: i64) {
        assert_eq!(lines.iter().map(|(_, net)| net).sum::<i64>(), 0);
        for (account, net) in lines {
            *self.movements.entry((account, day)).or_default() += sign * net;
        }
        self.entries += i64::from(lines.iter().any(|(_, net)| *net != 0));
    }

    pub fn posted(&mut self, id: String, day: u64, lines: Lines) -> Posting {
        self.post(day, &lines, 1);
        Posting {
            id,
            day,
            lines,
            is_reversed: false,
        }
    }

    pub fn add(&mut self, item: Item) -> usize {
        self.items.push(item);
        self.items.len() - 1
    }

    /// Debits less credits at the end of a day.
    pub fn balance(&self, account: &'static str, day: u64) -> i64 {
        self.movements
            .range((account, 0)..=(account, day))
            .map(|(_, net)| net)
            .sum()
    }

    /// What each of a partner's oldest items in dinars gives of `most` on a day, to one on the other side.
    pub fn oldest(
        &self,
        partner: usize,
        (account, sign): (&str, i64),
        day: u64,
        mut most: i64,
    ) -> Vec<(usize, i64)> {
        let mut items: Vec<_> = self.items.iter().enumerate().collect();
        items.retain(|(_, item)| {
            (item.partner, item.account, item.sign, item.rate) == (partner, account, sign, None)
        });
        items.sort_by_key(|(_, item)| (item.day, item.due));
        let taken = items.into_iter().map(|(index, item)| {
            let amount = item.available(day).min(most);
            most -= amount;
            (index, amount)
        });
        taken.filter(|(_, amount)| *amount > 0).collect()
    }

    /// Posts an invoice's slices that are due by one day, on the days that `posts_on` allows.
    pub fn recognize(
        &mut self,
        invoice: usize,
        due_by: u64,
        posts_on: impl Fn(u64) -> Option<u64>,
    ) {
        let invoice = &mut self.invoices[invoice];
        let (floor, mut days) = (
            invoice.posting.day.max(self.open_from),
            BTreeMap::<u64, i64>::new(),
        );
        let month_end = MONTHS.into_iter().find(|first| *first > floor).unwrap() - 1;
        invoice.slices.retain(|&(due, amount)| {
            let day =
                posts_on(if due >= floor { due } else { month_end }).filter(|_| due <= due_by);
            day.inspect(|day| *days.entry(*day).or_default() += amount)
                .is_none()
        });
        invoice.recognized += days.values().sum::<i64>();
        invoice.recognized_to = days.keys().copied().fold(invoice.recognized_to, u64::max);
        for (day, amount) in days {
            self.post(day, &vec![(UNEARNED, amount), (REVENUE, -amount)], 1);
        }
    }
}
