//! A seeded workload of operations, valid and not. A model says whether each must be taken, and what the
//! books must then say on any date.

mod model;
mod operations;

use std::collections::HashMap;

use fastrand::Rng;

use super::*;
use model::{ACCOUNTS, CASH, EXPENSE, LOSSES, Model, RECEIVABLE};

const DAYS: u64 = 150;
const OPERATIONS_PER_COMPANY: u64 = 250;

struct Audit {
    books: Client,
    model: Model,
    random: Rng,
    /// Such as "seed 3, operation 17".
    place: String,
    accounts: HashMap<&'static str, String>,
    partners: [String; 2],
    tax_rate: String,
    category: String,
}

impl Audit {
    /// Runs a mutation, which must be refused unless it `is_valid` and its day is open. Returns the id of
    /// its `record`, if it was taken.
    fn attempt(
        &self,
        (name, record): (&str, &str),
        arguments: Value,
        day: u64,
        is_valid: bool,
    ) -> Option<String> {
        let payload = self
            .books
            .mutate(name, arguments.clone(), &format!("{record} {{ id }}"));
        let id = payload[record]["id"].as_str().map(str::to_owned);
        assert_eq!(
            id.is_some(),
            is_valid && day >= self.model.open_from,
            "{}: {name}({arguments}) gave {payload}",
            self.place
        );
        id
    }

    fn compare(&mut self) {
        let date = self.random.u64(0..DAYS);
        for account in ACCOUNTS {
            let sign = if [CASH, RECEIVABLE, EXPENSE, LOSSES].contains(&account) {
                1
            } else {
                -1
            };
            assert_eq!(
                self.books.balance_between(account, None, Some(&day(date))),
                dinars(sign * self.model.balance(account, date)),
                "{}: {account} on {}",
                self.place,
                day(date)
            );
        }
        let aged = self.books.row(
            &format!("aging(side: RECEIVABLE, asOf: {:?}) > totals", day(date)),
            "total",
        );
        assert_eq!(
            (aged, self.books.count("journalEntries")),
            (
                dinars(self.model.balance(RECEIVABLE, date)),
                self.model.entries
            ),
            "{}",
            self.place
        );
    }
}

#[test]
fn the_books_agree_with_an_independent_model() {
    let app = App::start();
    let first = long_run("MIZAN_TEST_SEED", 0);
    for seed in
        first..first + long_run("MIZAN_TEST_OPERATIONS", 500).div_ceil(OPERATIONS_PER_COMPANY)
    {
        let books = app.company();
        let mut audit = Audit {
            model: Model::default(),
            random: Rng::with_seed(seed),
            place: String::new(),
            accounts: ACCOUNTS.map(|code| (code, books.account(code))).into(),
            partners: ["Gulf Co", "Safat Co"].map(|name| books.add_partner(name)),
            tax_rate: books.add_tax("5"),
            category: books.create("category", json!({ "code": "F", "name": "Fees" })),
            books,
        };
        for operation in 1..=OPERATIONS_PER_COMPANY {
            audit.place = format!("seed {seed}, operation {operation}");
            audit.operate();
            if operation % 25 == 0 {
                audit.compare();
            }
        }
    }
}
