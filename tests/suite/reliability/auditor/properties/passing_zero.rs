//! Whatever is taken from an amount, on whatever dates, what is left stays between zero and that amount.

use std::collections::{BTreeMap, BTreeSet};

use super::company::{ACCRUED, PARTNER_ACCOUNTS, UNEARNED};
use super::*;

#[test]
fn nothing_that_is_left_passes_zero_on_any_date() {
    hold::<PassingZero>(&App::start());
}

struct PassingZero<'a> {
    books: Books<'a>,
}

/// What is left of something, as its change on each date.
type Changes = BTreeMap<NaiveDate, i64>;

impl<'a> Property<'a> for PassingZero<'a> {
    const QUICK_RUN: u64 = 150;

    fn begin(app: &'a App, _: u64) -> Self {
        Self {
            books: Books::open(app),
        }
    }

    fn books(&self) -> &Books<'a> {
        &self.books
    }

    /// What passes zero is mostly taken on a date between an earlier taking and its undoing, so that is
    /// often tried: a recent change is undone later, and made again in between.
    fn choose(&self, generator: &mut Generator) -> Move {
        if !generator.one_in(5) {
            return Move::Plain(generator.anything());
        }
        Move::Trial(vec![generator.change()])
    }

    fn make(&mut self, next: &Move) -> Result<(), Finding> {
        match next {
            Move::Plain(steps) => steps.iter().for_each(|step| _ = self.books.take(step)),
            Move::Trial(steps) => self.take_undo_and_retake(&steps[0]),
        }
        Ok(())
    }

    fn conclude(&mut self) -> Result<u64, Finding> {
        self.books.run_to_the_end()?;
        let lines = self.books.lines(last_day());
        Ok(self.open_items()?
            + self.invoice_lines()?
            + accruals(&lines)?
            + self.unearned(&lines)?)
    }
}

impl PassingZero<'_> {
    fn take_undo_and_retake(&mut self, change: &Step) {
        let known = self.books.records.len();
        _ = self.books.take(change);
        let Some(made) = self.books.records[known..].last() else {
            return;
        };
        if let Some(mutation) = records::undone_by(made.kind) {
            let undoing = Step::on(mutation, &made.name, made.date + Days::new(40));
            let name = format!("{}.again", change.name);
            _ = self.books.take(&undoing);
            _ = self.books.take(&Step {
                name,
                ..change.clone()
            });
        }
    }

    fn open_items(&self) -> Result<u64, Finding> {
        let query =
            "query($account: ID!) { journalLines(first: 1000, filter: { accountId: $account }) {
            nodes { date debit credit foreignAmount entry { number } allocations { date amount } }
        } }";
        let mut count = 0;
        for account in PARTNER_ACCOUNTS {
            let variables = json!({ "account": self.books.ids[account] });
            for line in items(&self.books.client.query(query, variables)["nodes"]) {
                let amount = match line["foreignAmount"].is_null() {
                    true => units(&line["debit"]) + units(&line["credit"]),
                    false => units(&line["foreignAmount"]).abs(),
                };
                let mut changes = Changes::from([(date(text(&line["date"])), amount)]);
                for allocation in items(&line["allocations"]) {
                    let day = date(text(&allocation["date"]));
                    *changes.entry(day).or_default() -= units(&allocation["amount"]);
                }
                let name = format!(
                    "The item of {} on {account}",
                    text(&line["entry"]["number"])
                );
                count += stays_within(&name, amount, &changes)?;
            }
        }
        Ok(count)
    }

    /// A cash sale has no open item, and a paid invoice's is used up, yet neither is credited twice.
    fn invoice_lines(&self) -> Result<u64, Finding> {
        let (records, mut count) = (&self.books.records, 0);
        for invoice in records.iter().filter(|record| record.kind == Kind::Invoice) {
            for (index, line) in invoice.lines().enumerate() {
                let mut changes = Changes::new();
                let mut stand = |record: &Record, amount: i64| {
                    *changes.entry(record.date).or_default() += amount;
                    if let Some(day) = record.undone_on {
                        *changes.entry(day).or_default() -= amount;
                    }
                };
                stand(invoice, units(&line["net"]));
                for credit in records {
                    let is_its = |part: &&Value| part["creditedLine"]["id"] == line["id"];
                    for part in credit.lines().filter(is_its) {
                        stand(credit, -units(&part["net"]));
                    }
                }
                let name = format!("What is not credited of {}.line{index}", invoice.name);
                count += stays_within(&name, units(&line["net"]), &changes)?;
            }
        }
        Ok(count)
    }

    /// Each schedule, on each day that the account moved.
    fn unearned(&self, lines: &[Line]) -> Result<u64, Finding> {
        let moves = lines.iter().filter(|line| line.account == UNEARNED);
        let report = |(index, day): (usize, NaiveDate)| {
            format!(
                r#"day{index}: recognitionReport(from: "{day}", to: "{day}") {{
                    schedules(first: 1000) {{ nodes {{ closing schedule {{ amount reference }} }} }}
                }}"#
            )
        };
        let days = Vec::from_iter(BTreeSet::from_iter(moves.map(|line| line.date)));
        let reports: String = days.iter().copied().enumerate().map(report).collect();
        let query = format!("{{ company {{ id }} {reports} }}");
        let found = self.books.client.data(&query, json!({}));
        for (index, day) in days.iter().enumerate() {
            for row in items(&found[format!("day{index}")]["schedules"]["nodes"]) {
                let name = format!(
                    "What is unearned of {}",
                    text(&row["schedule"]["reference"])
                );
                let left = Changes::from([(*day, units(&row["closing"]))]);
                stays_within(&name, units(&row["schedule"]["amount"]), &left)?;
            }
        }
        Ok(days.len() as u64)
    }
}

/// A line does not name its accrual, but few accruals share a branch, cost center, partner and category.
fn accruals(lines: &[Line]) -> Result<u64, Finding> {
    let mut accruals = BTreeMap::<String, Changes>::new();
    for line in lines.iter().filter(|line| line.account == ACCRUED) {
        let name = format!("What is accrued for {} {}", line.segment, line.category);
        *accruals
            .entry(name)
            .or_default()
            .entry(line.date)
            .or_default() += line.net;
    }
    let checked = accruals.iter();
    checked
        .map(|(name, changes)| stays_within(name, i64::MAX, changes))
        .sum()
}

/// Returns on how many later days something was taken or given back.
fn stays_within(name: &str, amount: i64, changes: &Changes) -> Result<u64, Finding> {
    let mut left = 0;
    for (day, change) in changes {
        left += change;
        if !(amount.min(0)..=amount.max(0)).contains(&left) {
            return Err(format!("{name} is {left} minor units on {day}"));
        }
    }
    Ok(changes.len() as u64 - 1)
}
