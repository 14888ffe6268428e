//! A twin buys what the company sells and sells what it buys. Each figure must be there with the other sign.

use super::company::*;
use super::*;

#[test]
fn a_purchase_mirrors_a_sale() {
    hold::<Mirror>(&App::start());
}

/// Any other account, word or field is its own mirror image.
const OPPOSITES: [(&str, &str); 16] = [
    (RECEIVABLE, PAYABLE),
    (OTHER_RECEIVABLE, OTHER_PAYABLE),
    (SALES, WAGES),
    (CONSULTING, SUPPLIES),
    (TAX, RECOVERABLE),
    (DEPOSITS, PREPAID),
    (WITHHELD_FROM_US, WITHHELD_BY_US),
    (GAINS, LOSSES),
    ("SALES_INVOICE", "BILL"),
    ("CREDIT_NOTE", "VENDOR_CREDIT"),
    ("RECEIVED", "PAID"),
    ("RECEIVABLE", "PAYABLE"),
    ("debit", "credit"),
    ("receivable", "payable"),
    ("salesBase", "purchaseBase"),
    ("collected", "recoverable"),
];

struct Mirror<'a> {
    books: Books<'a>,
    image: Books<'a>,
}

impl<'a> Property<'a> for Mirror<'a> {
    const QUICK_RUN: u64 = 100;

    fn scope(_: u64) -> Scope {
        Scope {
            menu: Menu::Trade,
            ..Scope::default()
        }
    }

    fn begin(app: &'a App, _: u64) -> Self {
        Self {
            books: Books::open(app),
            image: Books::open(app),
        }
    }

    fn books(&self) -> &Books<'a> {
        &self.books
    }

    fn make(&mut self, next: &Move) -> Result<(), Finding> {
        let (Move::Plain(steps) | Move::Trial(steps)) = next;
        for step in steps {
            let image = Step {
                arguments: mirrored(&step.arguments),
                ..step.clone()
            };
            let (own, other) = (self.books.take(step), self.image.take(&image));
            if own.is_ok() != other.is_ok() {
                return Err(format!(
                    "{step} gives {own:?}, but its mirror image {other:?}"
                ));
            }
        }
        Ok(())
    }

    fn conclude(&mut self) -> Result<u64, Finding> {
        read(&self.image, opposite, -1).must_equal(&read(&self.books, |word| word, 1))?;
        Ok(self.books.accepted)
    }
}

fn opposite(word: &str) -> &str {
    let mut pairs = OPPOSITES
        .iter()
        .flat_map(|&(one, other)| [(one, other), (other, one)]);
    pairs
        .find(|(one, _)| *one == word)
        .map_or(word, |(_, other)| other)
}

fn mirrored(value: &Value) -> Value {
    match value {
        Value::String(word) => opposite(word).into(),
        Value::Array(items) => items.iter().map(mirrored).collect(),
        Value::Object(fields) => fields
            .iter()
            .map(|(name, value)| (opposite(name), mirrored(value)))
            .collect(),
        other => other.clone(),
    }
}

/// The movements of every day, and the reports that have two sides.
fn read(books: &Books, rename: fn(&str) -> &str, sign: i64) -> Figures {
    let mut figures = Figures::default();
    for mut line in books.lines(last_day()) {
        // A fee is a cost either way, so it counts with the money that it came out of.
        let account = match line.account.as_str() {
            FEES | CASH => BANK,
            other => rename(other),
        };
        line.account = account.to_owned();
        (line.net, line.foreign) = (sign * line.net, sign * line.foreign);
        figures.add_line(&line.date.to_string(), &line);
    }
    let dates = [date("2026-03-31"), books.today, last_day()];
    for (label, amount) in books.reports(&dates).into_rows() {
        let words: Vec<_> = label.split(' ').map(rename).collect();
        match words[2..] {
            ["receivable" | "payable", ..] | ["taxReport", "rates", ..] => {
                figures.add(words.join(" "), amount);
            }
            [
                "cashFlowStatement",
                "investing" | "financing" | "exchangeEffect",
            ] => {
                figures.add(words.join(" "), sign * amount);
            }
            _ => {}
        }
    }
    figures
}
