//! A seeded workload of operations, valid and not. A model says whether each must be taken, and what the
//! books must then say on any date.

mod entries;
mod invoices;
mod model;
mod periods;
mod properties;
mod settlement;

use std::collections::HashMap;

use fastrand::Rng;
use rust_decimal::Decimal;

use super::*;
use model::*;

const DAYS: u64 = 150;
const OPERATIONS_PER_COMPANY: u64 = 250;

/// One that finds nothing to act on returns `None`, as does one that is refused.
type Operation = fn(&mut Audit, u64) -> Option<()>;

/// Each with how often it is chosen.
const OPERATIONS: [(usize, Operation); 20] = [
    (3, Audit::post_entry),
    (1, Audit::reverse_entry),
    (1, Audit::import_entry),
    (1, Audit::freeze_capital),
    (2, Audit::approve_revenue),
    (1, Audit::cancel_revenue),
    (9, Audit::issue_invoice),
    (2, Audit::undo_invoice),
    (1, Audit::recognize),
    (1, Audit::change_contract),
    (1, Audit::bill),
    (8, Audit::pay),
    (1, Audit::pay_in_advance),
    (2, Audit::allocate),
    (2, Audit::cancel_payment),
    (1, Audit::write_off),
    (2, Audit::net),
    (1, Audit::revalue),
    (1, Audit::move_lock),
    (1, Audit::close_or_reopen_year),
];

struct Audit {
    books: Client,
    model: Model,
    random: Rng,
    /// Such as "seed 3, operation 17".
    place: String,
    requests: u64,
    accounts: HashMap<&'static str, String>,
    partners: [String; 2],
    tax_rate: String,
    category: String,
}

impl Audit {
    /// Runs a mutation, which must be refused unless it `is_valid` and its day is open. Now and then it is
    /// sent twice under one key. Returns the id of its `record`, if it was taken.
    fn attempt(
        &mut self,
        (name, record): (&str, &str),
        mut arguments: Value,
        day: u64,
        is_valid: bool,
    ) -> Option<String> {
        let selection = if record.is_empty() {
            String::new()
        } else {
            format!("{record} {{ id }}")
        };
        let is_repeated = self.random.u8(0..16) == 0;
        if is_repeated {
            arguments["idempotencyKey"] = self.requests.to_string().into();
        }
        self.requests += 1;
        let payload = self.books.mutate(name, arguments.clone(), &selection);
        let is_taken = payload["userErrors"] == json!([]);
        assert_eq!(
            is_taken,
            is_valid && day >= self.model.open_from,
            "{}: {name}({arguments}) gave {payload}",
            self.place
        );
        if is_repeated {
            assert_eq!(
                self.books.mutate(name, arguments, &selection),
                payload,
                "{}",
                self.place
            );
        }
        is_taken.then(|| {
            payload[record]["id"]
                .as_str()
                .unwrap_or_default()
                .to_owned()
        })
    }

    fn amount(&mut self) -> i64 {
        self.random.i64(100..5_000_000)
    }

    fn rate(&mut self) -> i64 {
        self.random.i64(29_000..32_000)
    }

    fn any(&mut self, count: usize) -> Option<usize> {
        self.random.choice(0..count)
    }

    fn compare(&mut self) {
        let (date, model) = (self.random.u64(0..DAYS), &self.model);
        let query = "query($date: Date!) {
            accounts(first: 100) { nodes { code balance(asOf: $date) { totalDebit totalCredit } } }
            receivable: aging(side: RECEIVABLE, asOf: $date) { totals { total unapplied } }
            payable: aging(side: PAYABLE, asOf: $date) { totals { total unapplied } }
            journalEntries { totalCount }
        }";
        let found = &self.books.data(query, json!({ "date": day(date) }));
        let place = format!("{}, on {}", self.place, day(date));
        for code in ACCOUNTS {
            let account =
                items(&found["accounts"]["nodes"]).find(|account| account["code"] == code);
            let balance = &account.expect(&place)["balance"];
            assert_eq!(
                units(&balance["totalDebit"]) - units(&balance["totalCredit"]),
                model.balance(code, date),
                "{place}: {code}"
            );
        }
        for (side, account, sign) in [("receivable", RECEIVABLE, 1), ("payable", PAYABLE, -1)] {
            let unapplied = model
                .items
                .iter()
                .filter(|item| (item.account, item.sign) == (account, -sign));
            let unapplied: i64 = unapplied
                .map(|item| sign * item.revalued.get(&date).unwrap_or(&0) - item.open_on(date).1)
                .sum();
            let expected = json!({ "total": dinars(sign * model.balance(account, date)), "unapplied": dinars(unapplied) });
            assert_eq!(found[side]["totals"], expected, "{place}: {side}");
        }
        assert_eq!(
            found["journalEntries"]["totalCount"], model.entries,
            "{place}"
        );
    }
}

fn written(amount: i64, rate: Option<i64>) -> String {
    Decimal::new(amount, if rate.is_some() { 2 } else { 3 }).to_string()
}

fn in_currency(mut input: Value, rate: Option<i64>) -> Value {
    if let Some(rate) = rate {
        (input["currency"], input["exchangeRate"]) =
            ("USD".into(), Decimal::new(rate, 5).to_string().into());
    }
    input
}

#[test]
fn the_books_agree_with_an_independent_model() {
    let app = App::start();
    let first = long_run("MIZAN_TEST_SEED", 0);
    let operations: Vec<Operation> = OPERATIONS
        .into_iter()
        .flat_map(|(weight, operation)| vec![operation; weight])
        .collect();
    for seed in
        first..first + long_run("MIZAN_TEST_OPERATIONS", 500).div_ceil(OPERATIONS_PER_COMPANY)
    {
        let books = app.company_with(&["--currency", "KWD", "--fiscal-year-start", "2"]);
        let accounts = books.find("accounts", "", "code id");
        let account = |code| {
            (
                code,
                accounts
                    .iter()
                    .find_map(|row| row.strip_prefix(&format!("{code} ")))
                    .unwrap()
                    .to_owned(),
            )
        };
        let mut audit = Audit {
            model: Model::default(),
            random: Rng::with_seed(seed),
            place: String::new(),
            requests: 0,
            accounts: ACCOUNTS.map(account).into(),
            partners: ["Gulf Co", "Safat Co"].map(|name| books.add_partner(name)),
            tax_rate: books.add_tax("5"),
            category: books.create("category", json!({ "code": "F", "name": "Fees" })),
            books,
        };
        for count in 1..=OPERATIONS_PER_COMPANY {
            audit.place = format!("seed {seed}, operation {count}");
            while audit.requests < count {
                let (operation, date) = (
                    operations[audit.random.usize(0..operations.len())],
                    audit.random.u64(0..DAYS),
                );
                operation(&mut audit, date);
            }
            if count % 25 == 0 {
                audit.compare();
            }
        }
    }
}
