//! Revaluation, the lock, and the end of a fiscal year that runs to 31 January.

use super::*;

const YEAR_END: u64 = 30;

impl Audit {
    /// On one of a few days, so that a day is often revalued again.
    pub fn revalue(&mut self, date: u64) -> Option<()> {
        let (date, rate) = (date - date % 5, self.rate());
        let input = json!({ "currency": "USD", "date": day(date), "rate": Decimal::new(rate, 5).to_string() });
        self.books.run("exchangeRateSet", json!({ "input": input }));
        self.attempt(
            ("revaluationRun", ""),
            json!({ "date": day(date) }),
            date,
            true,
        )?;
        let mut lines = Lines::new();
        for item in self
            .model
            .items
            .iter_mut()
            .filter(|item| item.rate.is_some())
        {
            let (open, booked) = item.open_on(date);
            let gain = item.sign * (in_fils(open, Some(rate)) - booked);
            // An earlier run of the day is taken back from the account that it went to.
            let earlier = item.revalued.insert(date, gain).unwrap_or(0);
            if earlier != gain {
                let undone = difference(item.account, earlier).into_iter();
                lines.extend(undone.map(|(account, net)| (account, -net)));
                lines.extend(difference(item.account, gain));
            }
        }
        self.model.post(date, &lines, 1);
        self.model.post(date + 1, &lines, -1);
        Some(())
    }

    pub fn move_lock(&mut self, date: u64) -> Option<()> {
        let date = date / 4;
        let (name, arguments, open_from) = match date < self.model.open_from {
            true => ("booksReopen", json!({ "from": day(date) }), date),
            false => ("booksLock", json!({ "through": day(date) }), date + 1),
        };
        self.attempt(
            (name, "company"),
            arguments,
            DAYS,
            self.model.closing.is_none() || date > YEAR_END,
        )?;
        self.model.open_from = open_from;
        Some(())
    }

    pub fn close_or_reopen_year(&mut self, _: u64) -> Option<()> {
        let (closes, arguments) = (
            self.random.u8(0..3) == 0,
            json!({ "endingOn": day(YEAR_END) }),
        );
        let name = if closes {
            "fiscalYearClose"
        } else {
            "fiscalYearReopen"
        };
        self.attempt(
            (name, ""),
            arguments,
            DAYS,
            closes == self.model.closing.is_none(),
        )?;
        let model = &mut self.model;
        if let Some(lines) = model.closing.take() {
            model.post(YEAR_END, &lines, -1);
            model.lifted_lock = std::mem::take(&mut model.open_from);
        } else {
            let mut lines = Vec::from(
                [REVENUE, GAINS, EXPENSE, LOSSES]
                    .map(|account| (account, -model.balance(account, YEAR_END))),
            );
            lines.push((RETAINED, -lines.iter().map(|(_, net)| net).sum::<i64>()));
            model.post(YEAR_END, &lines, 1);
            model.closing = Some(lines);
            model.open_from = model.open_from.max(model.lifted_lock).max(YEAR_END + 1);
        }
        Some(())
    }
}
