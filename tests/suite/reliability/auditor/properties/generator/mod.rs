//! Chooses what a bookkeeper does next: mostly sensible, sometimes back-dated, mistyped or too much.

mod contracts;
mod credits;
mod entries;
mod invoices;
mod particulars;
mod payments;

use fastrand::Rng;

use super::company::*;
use super::*;
use particulars::{minor_units, written};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Rates {
    #[default]
    Changing,
    /// One for each currency, at which amounts must be rounded.
    Fixed,
    /// One for each currency, at which every amount converts exactly.
    Exact,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Menu {
    #[default]
    Everything,
    /// What purchases have as well as sales.
    Trade,
    /// Invoices, credits against them, and cancellations of both.
    Credits,
}

#[derive(Default)]
pub struct Scope {
    pub rates: Rates,
    pub menu: Menu,
}

#[derive(Clone, Copy, PartialEq)]
enum Topic {
    Credits,
    Settling,
    Earning,
    Contracts,
}

pub struct Generator<'a> {
    pub random: &'a mut Rng,
    pub books: &'a Books<'a>,
    scope: &'a Scope,
    /// Most foreign documents of a history share one currency, so that they can settle each other.
    usual_currency: &'static str,
    /// A history dwells on one, or it would seldom get to the fourth change of one record.
    topic: Topic,
    /// Nothing is dated before this.
    pub floor: NaiveDate,
}

/// None if it finds nothing to act on.
type Choice<'a> = fn(&mut Generator<'a>) -> Option<Step>;

impl<'a> Generator<'a> {
    pub fn new(random: &'a mut Rng, books: &'a Books<'a>, scope: &'a Scope, seed: u64) -> Self {
        let topics = [
            Topic::Credits,
            Topic::Contracts,
            Topic::Settling,
            Topic::Earning,
        ];
        Self {
            topic: topics[(seed % 4) as usize],
            random,
            books,
            scope,
            usual_currency: ["USD", "JPY", "USD", "BHD", "USD"][(seed % 5) as usize],
            floor: NaiveDate::MIN,
        }
    }

    /// A rate for each currency from before any date, and how the company rounds tax.
    pub fn opening(&mut self) -> Vec<Step> {
        let start = date("2000-01-01");
        let rounding = self.one_in(4).then_some("PER_LINE");
        let settings = json!({ "input": { "taxRounding": rounding } });
        let rate = |currency| Step::rate(currency, start, self.rate(currency));
        let mut steps = Vec::from(["USD", "JPY", "BHD"].map(rate));
        steps.push(Step::new("companyUpdate", start, settings));
        steps
    }

    /// A change, a run, or the passing of time.
    pub fn anything(&mut self) -> Vec<Step> {
        let steps = match (self.scope.menu, self.random.u8(0..24)) {
            (Menu::Everything, 0 | 1) => vec![self.recognition()],
            (Menu::Everything, 2 | 3) if self.has(Kind::Contract) => vec![self.billing()],
            (Menu::Everything | Menu::Trade, 4) => self.revaluation(),
            (_, 5) if self.floor == NaiveDate::MIN => {
                let days = Days::new(self.random.u64(1..40));
                vec![Step::today(self.books.today + days)]
            }
            _ => vec![self.change()],
        };
        match steps.iter().all(|step| step.date >= self.floor) {
            true => steps,
            false => vec![self.change()],
        }
    }

    pub fn change(&mut self) -> Step {
        let menu: [(Topic, usize, Choice<'a>); 17] = [
            (Topic::Credits, 9, Self::invoice),
            (Topic::Credits, 8, Self::credit),
            (Topic::Credits, 6, Self::undo),
            (Topic::Settling, 2, Self::lone_credit),
            (Topic::Settling, 7, Self::payment),
            (Topic::Settling, 2, Self::advance),
            (Topic::Settling, 6, Self::allocation),
            (Topic::Settling, 3, Self::write_off),
            (Topic::Settling, 5, Self::netting),
            (Topic::Settling, 3, Self::entry),
            (Topic::Earning, 2, Self::revenue),
            (Topic::Earning, 1, Self::accrual),
            (Topic::Earning, 3, Self::accrual_billed),
            (Topic::Earning, 3, Self::milestone),
            (Topic::Contracts, 1, Self::contract),
            (Topic::Contracts, 4, Self::contract_change),
            (Topic::Contracts, 2, Self::release),
        ];
        let emphasis = |topic| match (self.scope.menu, topic) {
            (Menu::Credits, Topic::Settling) => 0,
            (Menu::Credits | Menu::Trade, Topic::Earning | Topic::Contracts) => 0,
            (_, Topic::Earning | Topic::Contracts) if topic == self.topic => 6,
            _ if topic == self.topic => 3,
            _ => 1,
        };
        let choices: Vec<_> = menu
            .into_iter()
            .flat_map(|(topic, weight, choice)| vec![choice; weight * emphasis(topic)])
            .collect();
        loop {
            if let Some(step) = self.pick(&choices)(self).filter(|step| step.date >= self.floor) {
                return step;
            }
        }
    }

    pub fn recognition(&mut self) -> Step {
        Step::recognition(self.date())
    }

    /// Up to four months ahead.
    pub fn billing(&mut self) -> Step {
        Step::billing(self.date().min(self.books.today + Days::new(120)))
    }

    /// At a month's end, so that a date is often run again at a corrected rate.
    pub fn revaluation(&mut self) -> Vec<Step> {
        let day = month_end(self.date());
        let mut steps = Vec::new();
        if self.scope.rates == Rates::Changing && !self.one_in(4) {
            let currency = self.pick(&[self.usual_currency, self.usual_currency, "USD"]);
            steps.push(Step::rate(currency, day, self.rate(currency)));
        }
        steps.push(Step::revaluation(day));
        steps
    }

    fn has(&self, kind: Kind) -> bool {
        self.books.records.iter().any(|record| record.kind == kind)
    }

    /// A record that stands, and now and then one that does not. Half of the time it is one of the
    /// latest, so that changes pile up on it.
    pub fn any(&mut self, is_wanted: impl Fn(&Record) -> bool) -> Option<&'a Record> {
        let takes_undone = self.one_in(25);
        let records = self.books.records.iter();
        let records: Vec<_> = records
            .filter(|record| is_wanted(record) && (takes_undone || record.undone_on.is_none()))
            .collect();
        let skipped = match self.random.bool() {
            true => records.len().saturating_sub(2),
            false => 0,
        };
        self.random.choice(&records[skipped..]).copied()
    }

    fn undo(&mut self) -> Option<Step> {
        let keeps_allocations = self.scope.menu == Menu::Credits;
        let record = self.any(|record| !(keeps_allocations && record.kind == Kind::Allocation))?;
        let day = self.date_from(record.date);
        Some(Step::on(
            records::undone_by(record.kind)?,
            &record.name,
            day,
        ))
    }
}
