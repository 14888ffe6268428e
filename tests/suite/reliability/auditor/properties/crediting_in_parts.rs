//! After the same history, one company credits invoices whole, and its twin in parts and then the rest.

use super::*;

#[test]
fn crediting_in_parts_equals_crediting_whole() {
    hold::<CreditingInParts>(&App::start());
}

/// Once the twins have different credit notes, no other step would mean the same in both.
const OPERATIONS_BEFORE_CREDITS: u64 = 28;

struct CreditingInParts<'a> {
    whole: Books<'a>,
    in_parts: Books<'a>,
    /// Whether parts have dates of their own, so that only what they come to in the end is the same.
    spreads_dates: bool,
    dates: Vec<NaiveDate>,
    parts: u64,
    /// Whether an invoice has an asset beside other amounts. Money goes to each in proportion, so its class depends
    /// on which credit moves it.
    mixes_classes: bool,
}

impl<'a> Property<'a> for CreditingInParts<'a> {
    const QUICK_RUN: u64 = 100;

    fn begin(app: &'a App, seed: u64) -> Self {
        Self {
            whole: Books::open(app),
            in_parts: Books::open(app),
            spreads_dates: seed % 3 == 1,
            dates: Vec::new(),
            parts: 0,
            mixes_classes: false,
        }
    }

    fn books(&self) -> &Books<'a> {
        &self.whole
    }

    fn busiest(&self) -> &Books<'a> {
        &self.in_parts
    }

    /// A trial is the parts, and last the credit of all that is left.
    fn choose(&self, generator: &mut Generator) -> Move {
        if self.dates.is_empty() && self.whole.tried < OPERATIONS_BEFORE_CREDITS {
            return Move::Plain(generator.anything());
        }
        let is_credited = |invoice: &Record| {
            let mut records = self.whole.records.iter();
            records.any(|record| record.name == format!("{}.whole", invoice.name))
        };
        let Some(invoice) =
            generator.any(|record| record.kind == Kind::Invoice && !is_credited(record))
        else {
            return Move::Plain(generator.invoice().into_iter().collect());
        };
        let soon = generator.date_from(invoice.date);
        let last = generator.date_from(soon);
        let mut steps = Vec::new();
        for _ in 0..generator.random.u8(1..6) {
            let day = match self.spreads_dates {
                true => generator.date_from(invoice.date).min(last),
                false => last,
            };
            steps.extend(generator.part_credit(invoice, day));
        }
        steps.push(Generator::whole_credit(invoice, last));
        Move::Trial(steps)
    }

    fn make(&mut self, next: &Move) -> Result<(), Finding> {
        match next {
            Move::Plain(steps) => steps.iter().try_for_each(|step| {
                take_in_both(&mut self.whole, &mut self.in_parts, step).map(drop)
            }),
            Move::Trial(steps) => self.credit(steps),
        }
    }

    fn conclude(&mut self) -> Result<u64, Finding> {
        let dates = [
            self.dates.first().map_or(last_day(), |day| *day),
            last_day(),
        ];
        let spreads_dates = self.spreads_dates;
        // A part settles what stays open from its own day on. What an undoing reopens later waits to be allocated.
        let reopens = |record: &Record| record.undone_on.is_some();
        let ages: &[&str] = match self.whole.records.iter().any(reopens) {
            true => &[
                " current",
                " overdue 0",
                " overdue 1",
                " overdue 2",
                " overdue 3",
                " unapplied",
            ],
            false => &[],
        };
        let read = |books: &mut Books| {
            books.run_to_the_end()?;
            if !spreads_dates {
                return Ok::<_, Finding>(books.figures(&dates));
            }
            // An earlier part leaves less to be recognized, and so less to take back from revenue.
            let mut figures = books
                .reports(&[last_day()])
                .without(&[" recognized", " credited"])
                .without(ages);
            for line in books.lines(last_day()) {
                figures.add_line("in the end", &line);
            }
            Ok(figures)
        };
        let classes: &[&str] = match self.mixes_classes {
            true => &[" operating", " investing"],
            false => &[],
        };
        let whole = read(&mut self.whole)?.without(classes);
        read(&mut self.in_parts)?
            .without(classes)
            .must_equal(&whole)?;
        Ok(self.parts)
    }
}

impl CreditingInParts<'_> {
    fn credit(&mut self, steps: &[Step]) -> Result<(), Finding> {
        let (rest, parts) = steps.split_last().unwrap();
        let name = format!("{}.whole", rest.subject());
        if self
            .whole
            .take(&Step {
                name,
                ..rest.clone()
            })
            .is_err()
        {
            // It counts as an operation, or a history with nothing to credit would never end.
            self.in_parts.tried += 1;
            return Ok(());
        }
        self.dates.push(rest.date);
        self.mixes_classes |= self.has_asset_and_more(rest.subject());
        let was_overcredited = self.is_overcredited(rest.subject());
        for part in parts {
            // The whole of such an invoice leaves its deposit owed, so a credit of the deposit is no part of it.
            let is_no_part = was_overcredited && self.takes_what_the_whole_leaves(part);
            if is_no_part || self.in_parts.take(part).is_err() {
                continue;
            }
            self.parts += 1;
            // A deposit lets parts come to more than the total. What is left is then below zero, and no
            // credit is, so the deposit would stay owed as a payment is.
            if !was_overcredited && self.is_overcredited(rest.subject()) {
                let undoing = Step::on("invoiceCancel", &part.name, part.date);
                self.in_parts.insist(&undoing)?;
            }
        }
        // Parts may have taken it all. If they have not, the figures will show what this left.
        _ = self.in_parts.take(rest);
        Ok(())
    }

    fn takes_what_the_whole_leaves(&self, part: &Step) -> bool {
        let whole = self
            .whole
            .record(&format!("{}.whole", part.subject()))
            .unwrap();
        let is_in_whole = |id: &String| whole.lines().any(|line| line["creditedLine"]["id"] == *id);
        let mut named = items_if_any(&part.arguments["input"]["lines"]);
        named.any(|line| {
            !self
                .whole
                .ids
                .get(text(&line["lineId"]))
                .is_some_and(is_in_whole)
        })
    }

    fn has_asset_and_more(&self, invoice: &str) -> bool {
        let invoice = self.whole.record(invoice).unwrap();
        let entry = self.whole.look_up(
            "invoice",
            invoice,
            "journalEntry { lines { account { code } } }",
        );
        let accounts = Vec::from_iter(
            items_if_any(&entry["lines"]).map(|line| text(&line["account"]["code"])),
        );
        accounts.len() > 2 && accounts.contains(&&company::EQUIPMENT[1..])
    }

    fn is_overcredited(&self, invoice: &str) -> bool {
        let total = |record: &Record| units(&record.facts["totals"]["total"]);
        let invoice = self.in_parts.record(invoice).unwrap();
        let stands_on_it = |credit: &&Record| {
            credit.undone_on.is_none()
                && credit.facts["creditedInvoice"]["id"] == invoice.facts["id"]
        };
        let credits = self.in_parts.records.iter().filter(stands_on_it);
        credits.map(total).sum::<i64>() > total(invoice)
    }
}
