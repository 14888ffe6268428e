//! The dates, amounts, currencies and segments of a document.

use super::*;

/// An amount of a response, or nothing for null.
pub fn minor_units(amount: &Value) -> i64 {
    amount.as_str().map_or(0, |_| units(amount))
}

pub fn written(amount: i64, currency: &str) -> String {
    let decimals = match currency {
        "JPY" => 0,
        "USD" => 2,
        _ => 3,
    };
    Decimal::new(amount, decimals).to_string()
}

impl Generator<'_> {
    pub fn one_in(&mut self, count: u32) -> bool {
        self.random.u32(0..count) == 0
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(0..choices.len())]
    }

    /// One of them once in so many times, and otherwise none.
    pub fn seldom<T: Copy>(&mut self, count: u32, choices: &[T]) -> Option<T> {
        self.one_in(count).then(|| self.pick(choices))
    }

    pub fn date(&mut self) -> NaiveDate {
        let (start, today) = (date("2026-01-01"), self.books.today);
        let past = start + Days::new(self.random.u64(0..=(today - start).num_days() as u64));
        let day = match self.random.u8(0..50) {
            0 => past - Months::new(120),
            1 | 2 => past + Months::new(120),
            3..=7 => today + Days::new(self.random.u64(0..120)),
            8..=13 => month_end(past),
            14..=19 => past.with_day(1).unwrap(),
            _ => past,
        };
        self.above_floor(day)
    }

    /// For what follows something of that date: seldom before it.
    pub fn date_from(&mut self, earliest: NaiveDate) -> NaiveDate {
        let soon = earliest + Days::new(self.random.u64(0..75));
        let day = match self.random.u8(0..25) {
            0 => earliest - Days::new(self.random.u64(1..40)),
            1 | 2 if soon.year() < 2030 => soon + Months::new(120),
            3..=6 => earliest,
            7..=9 => month_end(soon),
            10..=13 => self.date().max(earliest),
            _ => soon,
        };
        self.above_floor(day)
    }

    fn above_floor(&mut self, day: NaiveDate) -> NaiveDate {
        match day < self.floor {
            true => self.floor + Days::new(self.pick(&[0, 0, 1, 9, 33])),
            false => day,
        }
    }

    /// In minor units: round, awkward, or so small that rounding is most of it.
    pub fn amount(&mut self) -> i64 {
        match self.random.u8(0..10) {
            0 => self.random.i64(1..40),
            1..=3 => 12_000 * self.random.i64(1..20),
            _ => self.random.i64(500..300_000),
        }
    }

    /// All of an amount, a part, and now and then too much.
    pub fn share(&mut self, whole: i64) -> i64 {
        let share = match self.random.u8(0..20) {
            0 => whole + 1,
            1..=7 => whole,
            8..=10 => whole / 2,
            _ => self.random.i64(0..=whole.max(0)),
        };
        share.max(1)
    }

    pub fn currency(&mut self) -> &'static str {
        let is_about_rates = self.scope.rates != Rates::Changing;
        match self.random.u8(0..10) {
            0 => self.pick(&["USD", "JPY", "BHD"]),
            1..=4 => self.usual_currency,
            5..=8 if is_about_rates => self.usual_currency,
            _ => "KWD",
        }
    }

    pub fn rate(&mut self, currency: &str) -> Decimal {
        let (usual, exact) = match currency {
            "USD" => (Decimal::new(30_725, 5), Decimal::new(3, 1)),
            "JPY" => (Decimal::new(20_713, 7), Decimal::new(2, 3)),
            _ => (Decimal::new(81_437, 5), Decimal::TWO),
        };
        match self.scope.rates {
            Rates::Changing => usual * Decimal::new(self.random.i64(90..=110), 2),
            Rates::Fixed => usual,
            Rates::Exact => exact,
        }
    }

    /// The rate that a document states, if it does not take the latest.
    pub fn stated_rate(&mut self, currency: &str) -> Option<String> {
        (currency != "KWD" && !self.one_in(4)).then(|| self.rate(currency).to_string())
    }

    pub fn partner(&mut self) -> &'static str {
        PARTNERS[usize::from(self.one_in(4))]
    }

    pub fn cash_account(&mut self, currency: &str) -> &'static str {
        match currency == "USD" && self.random.bool() {
            true => DOLLAR_BANK,
            false => self.pick(&[CASH, BANK]),
        }
    }

    /// Gives an input a branch and a cost center, each once in so many times.
    pub fn segmented(&mut self, count: u32, mut input: Value) -> Value {
        input["branchId"] = self.seldom(count, &BRANCHES).into();
        input["costCenterId"] = self.seldom(count + 1, &COST_CENTERS).into();
        input
    }
}
