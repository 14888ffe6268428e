//! The reports that end before a date are read, changes from that date on are made, and they are read again.

use super::*;

#[test]
fn a_change_alters_no_report_that_ends_before_its_date() {
    hold::<EarlierReports>(&App::start());
}

const CHANGES_PER_READING: usize = 8;

struct EarlierReports<'a> {
    books: Books<'a>,
    changes: u64,
}

impl<'a> Property<'a> for EarlierReports<'a> {
    const QUICK_RUN: u64 = 150;

    fn begin(app: &'a App, _: u64) -> Self {
        Self {
            books: Books::open(app),
            changes: 0,
        }
    }

    fn books(&self) -> &Books<'a> {
        &self.books
    }

    fn choose(&self, generator: &mut Generator) -> Move {
        if self.books.records.len() < 8 || !generator.one_in(8) {
            return Move::Plain(generator.anything());
        }
        let record = generator.any(|_| true).map(|record| record.date);
        let earliest = record.unwrap_or(self.books.today);
        generator.floor = generator.date_from(earliest);
        let changes = (0..CHANGES_PER_READING).flat_map(|_| generator.anything());
        Move::Trial(changes.collect())
    }

    fn make(&mut self, next: &Move) -> Result<(), Finding> {
        match next {
            Move::Plain(steps) => steps.iter().for_each(|step| _ = self.books.take(step)),
            Move::Trial(steps) => return self.try_changes(steps),
        }
        Ok(())
    }

    fn conclude(&mut self) -> Result<u64, Finding> {
        Ok(self.changes)
    }
}

impl EarlierReports<'_> {
    fn try_changes(&mut self, changes: &[Step]) -> Result<(), Finding> {
        let end = changes.iter().map(|step| step.date).min().unwrap() - Days::new(1);
        // A run posts on the dates of what it catches up with, and so does the run within a credit.
        let billed_through = end.min(self.books.today + Days::new(120));
        self.books.insist(&Step::billing(billed_through))?;
        self.books.insist(&Step::recognition(end))?;
        // The last period of a contract is billed on its first day, for the days up to the end.
        let moves_an_end = |step: &Step| matches!(step.mutation, "contractEnd" | "contractUpdate");
        let unsettled: &[&str] = match billed_through < end && changes.iter().any(moves_an_end) {
            true => &[" contracted"],
            false => &[],
        };
        let before = self.read(end).without(unsettled);
        for change in changes {
            self.changes += u64::from(self.books.take(change).is_ok());
        }
        self.read(end).without(unsettled).must_equal(&before)
    }

    /// Without the milestones that were expected by then: one that is not reached stays open to any change.
    fn read(&self, end: NaiveDate) -> Figures {
        let mut figures = self.books.figures(&[end]);
        let query = "{ revenueSchedules(first: 1000, filter: { method: [MILESTONES] }) {
            nodes { slices {
                expectedDate postedOn amount schedule { revenue { date } invoiceLine { invoice { date } } }
            } }
        } }";
        let schedules = self.books.client.query(query, json!({}));
        for slice in items(&schedules["nodes"]).flat_map(|schedule| items(&schedule["slices"])) {
            let schedule = &slice["schedule"];
            let issued = schedule["revenue"]["date"].as_str();
            let issued = date(issued.unwrap_or(text(&schedule["invoiceLine"]["invoice"]["date"])));
            // One that was expected before its document is forecast for the end of that month.
            let forecast_on = |day: NaiveDate| if day < issued { month_end(issued) } else { day };
            let expected = slice["expectedDate"].as_str().map(date).map(forecast_on);
            if let Some(day) = expected.filter(|day| *day <= end && slice["postedOn"].is_null()) {
                let is_earlier = day < end - figures::PERIOD;
                let part = if is_earlier { "earlier" } else { "totals" };
                let label = format!("to {end} revenueForecast {part} scheduled");
                figures.add(label, -units(&slice["amount"]));
            }
        }
        figures
    }
}
