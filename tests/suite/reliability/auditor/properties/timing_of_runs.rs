//! One company runs recognition, billing and revaluation at any time, twice, and at mistyped rates. Its twin
//! leaves them to the end.

use std::collections::BTreeSet;

use super::*;

#[test]
fn the_reports_do_not_depend_on_when_runs_are_made() {
    hold::<TimingOfRuns>(&App::start());
}

struct TimingOfRuns<'a> {
    eager: Books<'a>,
    late: Books<'a>,
    revalued: BTreeSet<NaiveDate>,
    billed_through: NaiveDate,
    runs: u64,
}

impl<'a> Property<'a> for TimingOfRuns<'a> {
    const QUICK_RUN: u64 = 100;

    fn begin(app: &'a App, _: u64) -> Self {
        Self {
            eager: Books::open(app),
            late: Books::open(app),
            revalued: BTreeSet::new(),
            billed_through: date("2026-12-31"),
            runs: 0,
        }
    }

    fn books(&self) -> &Books<'a> {
        &self.late
    }

    fn busiest(&self) -> &Books<'a> {
        &self.eager
    }

    fn choose(&self, generator: &mut Generator) -> Move {
        if self.late.records.len() < 3 || !generator.one_in(4) {
            return Move::Plain(generator.anything());
        }
        let mut steps = match generator.random.u8(0..5) {
            0 | 1 => vec![generator.recognition()],
            2 => vec![generator.billing()],
            _ => generator.revaluation(),
        };
        if let [rate, run] = &steps[..]
            && generator.random.bool()
        {
            let input = &rate.arguments["input"];
            let right: Decimal = text(&input["rate"]).parse().unwrap();
            let wrong = right * generator.pick(&[Decimal::TEN, Decimal::new(1, 1)]);
            let mistyped = Step::rate(text(&input["currency"]), rate.date, wrong);
            steps = vec![mistyped, run.clone(), rate.clone()];
        }
        if generator.one_in(3) {
            steps.extend(
                steps
                    .iter()
                    .rfind(|step| step.mutation.ends_with("Run"))
                    .cloned(),
            );
        }
        Move::Trial(steps)
    }

    fn make(&mut self, next: &Move) -> Result<(), Finding> {
        let (Move::Plain(steps) | Move::Trial(steps)) = next;
        for step in steps {
            if step.mutation == "revaluationRun" {
                self.revalued.insert(step.date);
            } else if step.mutation == "billingRun" {
                self.billed_through = self.billed_through.max(step.date);
            }
            if matches!(next, Move::Trial(_)) && step.mutation.ends_with("Run") {
                self.eager.insist(step)?;
                self.runs += 1;
            } else {
                self.take(step)?;
            }
        }
        Ok(())
    }

    fn conclude(&mut self) -> Result<u64, Finding> {
        let today = self.late.today;
        let mut runs = vec![Step::billing(self.billed_through), Step::recognition(today)];
        runs.extend(self.revalued.iter().copied().map(Step::revaluation));
        let dates = [self.revalued.first().map_or(today, |day| *day), last_day()];
        let read = |books: &mut Books| {
            runs.iter().try_for_each(|run| books.insist(run))?;
            Ok::<_, Finding>(books.reports(&dates).and(books.forecast()))
        };
        read(&mut self.eager)?.must_equal(&read(&mut self.late)?)?;
        let read = |books: &mut Books| {
            books.run_to_the_end()?;
            Ok::<_, Finding>(books.figures(&[today, last_day()]))
        };
        read(&mut self.eager)?.must_equal(&read(&mut self.late)?)?;
        Ok(self.runs)
    }
}

impl TimingOfRuns<'_> {
    fn take(&mut self, step: &Step) -> Result<(), Finding> {
        // A shortened history may name an invoice that only the eager twin has billed.
        if books::with_ids(&step.arguments, &self.late.ids).is_none() {
            return Ok(());
        }
        self.bill_what_it_would_meet(step)?;
        match self.eager.take(step) {
            Err(refusal) if is_before_a_posted_slice(step, &refusal) => Ok(()),
            eager => match (eager, self.late.take(step)) {
                (Ok(()), Ok(())) | (Err(_), Err(_)) => Ok(()),
                (eager, late) => Err(format!(
                    "{step} gives {eager:?}, but with late runs {late:?}"
                )),
            },
        }
    }

    /// An invoice that was sent is a fact: a change to its contract leaves it as it is, and money that goes
    /// to the oldest items finds it. Before such a step the twin bills as far as the other has.
    fn bill_what_it_would_meet(&mut self, step: &Step) -> Result<(), Finding> {
        let takes_oldest = step.mutation == "nettingExecute"
            || step.arguments["input"]["allocateOldestFirst"] == true
            || (step.mutation.ends_with("Allocate") && step.arguments["allocations"].is_null());
        let records = self.eager.records.iter();
        for contract in records.filter(|record| record.kind == Kind::Contract) {
            if !takes_oldest && contract.name != step.subject() {
                continue;
            }
            let billed = self.eager.look_up("contract", contract, "billedThrough");
            let is_its = |record: &&Record| record.facts["contract"]["id"] == contract.facts["id"];
            if let Some(latest) = self.eager.records.iter().rfind(is_its)
                && (takes_oldest || step.date <= date(text(&billed)))
            {
                let mut run = Step::billing(latest.date);
                run.arguments["contractId"] = contract.id().into();
                self.late.insist(&run)?;
            }
        }
        Ok(())
    }
}

/// Recognition that is posted stands, so a credit, cancellation or release is not dated before it.
fn is_before_a_posted_slice(step: &Step, refusal: &str) -> bool {
    matches!(
        step.mutation,
        "invoiceCredit" | "invoiceCancel" | "revenueCancel" | "revenueScheduleRelease"
    ) && refusal.contains("recognized")
}
