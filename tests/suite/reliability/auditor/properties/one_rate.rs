//! Every document, payment and revaluation of a currency has the same rate.

use super::company::{GAINS, LOSSES};
use super::*;

#[test]
fn one_rate_throughout_leaves_no_exchange_difference() {
    hold::<OneRate>(&App::start());
}

struct OneRate<'a> {
    books: Books<'a>,
    /// Whether there are payments at a rate that rounds. Each is converted by itself.
    may_round: bool,
}

impl<'a> Property<'a> for OneRate<'a> {
    const QUICK_RUN: u64 = 150;

    fn scope(seed: u64) -> Scope {
        let (rates, menu) = match seed % 3 {
            0 => (Rates::Fixed, Menu::Credits),
            1 => (Rates::Exact, Menu::Everything),
            _ => (Rates::Fixed, Menu::Everything),
        };
        Scope { rates, menu }
    }

    fn begin(app: &'a App, seed: u64) -> Self {
        let Scope { rates, menu } = Self::scope(seed);
        Self {
            books: Books::open(app),
            may_round: rates == Rates::Fixed && menu != Menu::Credits,
        }
    }

    fn books(&self) -> &Books<'a> {
        &self.books
    }

    fn make(&mut self, next: &Move) -> Result<(), Finding> {
        let (Move::Plain(steps) | Move::Trial(steps)) = next;
        steps.iter().for_each(|step| _ = self.books.take(step));
        Ok(())
    }

    fn conclude(&mut self) -> Result<u64, Finding> {
        let lines = self.books.lines(last_day());
        let (mut conversions, mut difference) = (0, 0);
        for day in lines.chunk_by(|one, other| one.date == other.date) {
            for line in day {
                if [GAINS, LOSSES].contains(&line.account.as_str()) {
                    difference += line.net;
                    if !self.may_round {
                        let Line {
                            date, account, net, ..
                        } = line;
                        return Err(format!("{account} takes {net} minor units on {date}"));
                    }
                }
                conversions += u64::from(line.foreign != 0);
            }
            if difference.unsigned_abs() > conversions {
                return Err(format!(
                    "By {} the difference is {difference} minor units, from {conversions} conversions",
                    day[0].date
                ));
            }
        }
        Ok(conversions)
    }
}
