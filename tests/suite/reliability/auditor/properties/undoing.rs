//! A twin makes extra changes, and undoes each on its own date. It must stay as the books that never did.

use super::*;

#[test]
fn a_change_undone_on_its_own_date_counts_for_nothing() {
    hold::<Undoing>(&App::start());
}

/// Turnover, which an undoing adds to. What is unearned before and after it is compared.
const TURNOVER: [&str; 3] = [" added", " recognized", " credited"];

struct Undoing<'a> {
    plain: Books<'a>,
    corrected: Books<'a>,
    /// Of the changes that were undone.
    dates: Vec<NaiveDate>,
}

impl<'a> Property<'a> for Undoing<'a> {
    const QUICK_RUN: u64 = 100;

    fn begin(app: &'a App, _: u64) -> Self {
        Self {
            plain: Books::open(app),
            corrected: Books::open(app),
            dates: Vec::new(),
        }
    }

    fn books(&self) -> &Books<'a> {
        &self.plain
    }

    fn busiest(&self) -> &Books<'a> {
        &self.corrected
    }

    fn choose(&self, generator: &mut Generator) -> Move {
        if self.plain.records.len() < 3 || !generator.one_in(3) {
            return Move::Plain(generator.anything());
        }
        loop {
            let change = generator.change();
            if self.undoing_of(&change).is_some() {
                return Move::Trial(vec![change]);
            }
        }
    }

    fn make(&mut self, next: &Move) -> Result<(), Finding> {
        match next {
            Move::Plain(steps) => steps.iter().try_for_each(|step| {
                take_in_both(&mut self.plain, &mut self.corrected, step).map(drop)
            }),
            Move::Trial(steps) => self.make_and_undo(&steps[0]),
        }
    }

    fn conclude(&mut self) -> Result<u64, Finding> {
        let today = self.plain.today;
        let dates = [self.dates.last().map_or(today, |day| *day), last_day()];
        let read = |books: &mut Books| {
            books.insist(&Step::recognition(today))?;
            Ok::<_, Finding>(
                books
                    .reports(&dates)
                    .and(books.forecast())
                    .without(&TURNOVER),
            )
        };
        read(&mut self.corrected)?.must_equal(&read(&mut self.plain)?)?;
        let read = |books: &mut Books| {
            books.run_to_the_end()?;
            Ok::<_, Finding>(books.figures(&[today, last_day()]).without(&TURNOVER))
        };
        let dates = self.dates.len() as u64;
        read(&mut self.corrected)?.must_equal(&read(&mut self.plain)?)?;
        Ok(dates)
    }
}

impl Undoing<'_> {
    fn make_and_undo(&mut self, change: &Step) -> Result<(), Finding> {
        let Some(mut undoing) = self.undoing_of(change) else {
            return Ok(());
        };

        let known = self.corrected.records.len();
        if self.corrected.take(change).is_err() {
            return Ok(());
        }
        let made = &self.corrected.records[known..];
        if change.mutation.ends_with("Allocate") {
            let undo = |made: &Record| Step::on("allocationUndo", &made.name, change.date);
            undoing = made.iter().map(undo).collect();
        }
        // A payment ahead of its invoice settles it on the invoice's date, and stands until that is undone.
        let is_later = |made: &&Record| made.kind == Kind::Allocation && made.date > change.date;
        let later = made.iter().filter(is_later);
        let later: Vec<_> = later
            .filter(|_| change.mutation == "paymentRecord")
            .map(|made| Step::on("allocationUndo", &made.name, made.date))
            .collect();
        self.dates.push(change.date);
        let mut steps = later.iter().chain(&undoing);
        steps.try_for_each(|step| self.corrected.insist(step))
    }

    /// None for a change that nothing undoes. Those of an allocation are known once it is made.
    fn undoing_of(&self, change: &Step) -> Option<Vec<Step>> {
        let (subject, day) = (change.subject(), change.date);
        let undo = |mutation| Step::on(mutation, &change.name, day);
        let step = match change.mutation {
            "invoiceCreate" | "invoiceCredit" => undo("invoiceCancel"),
            "paymentRecord" => undo("paymentCancel"),
            "revenueCreate" => undo("revenueCancel"),
            "journalEntryCreate" | "openItemWriteOff" | "nettingExecute" => {
                undo("journalEntryReverse")
            }
            "invoiceAllocate" | "paymentAllocate" | "journalLineAllocate" => return Some(vec![]),
            "contractPause" => Step::new("contractResume", day, change.arguments.clone()),
            "contractEnd" => {
                let end = &self.plain.record(subject)?.facts["endDate"];
                Step::extension(subject, day, end.clone())
            }
            "contractReprice" => {
                let facts = &self.plain.record(subject)?.facts;
                // A repricing replaces the later ones, which one step does not bring back.
                if items(&facts["repricingDates"]).any(|from| date(text(from)) > day) {
                    return None;
                }
                let mut back = change.clone();
                back.arguments["lines"] = facts["agreed"].clone();
                back
            }
            _ => return None,
        };
        Some(vec![step])
    }
}
