//! Seeded purchases and sales of assets, on which the cash flow must agree with itself and with its own past.

use std::collections::BTreeMap;

use fastrand::Rng;

use super::cash_flow::books_with_assets;
use super::*;

const LAST_DAY: u64 = 119;

/// The amounts of each row that has any, for each month and then for the whole.
fn statement(books: &Client, from: u64, to: u64) -> BTreeMap<String, Vec<i64>> {
    let query = "query($from: Date!, $to: Date!) {
        cashFlowStatement(from: $from, to: $to, interval: MONTH) { rows { key amounts total } }
    }";
    let answer = books.query(query, json!({ "from": day(from), "to": day(to) }));
    let row = |row: &Value| {
        let amounts = items(&row["amounts"]).chain([&row["total"]]).map(units);
        (row["key"].as_str().unwrap().to_owned(), amounts.collect())
    };
    let rows = items(&answer["rows"]).map(row);
    rows.filter(|(_, amounts): &(String, Vec<i64>)| amounts.iter().any(|amount| *amount != 0))
        .collect()
}

fn assert_adds_up(books: &Client) {
    let whole = statement(books, 0, LAST_DAY);
    let amount = |key: &str, column: usize| whole.get(key).map_or(0, |row| row[column]);
    for column in 0..5 {
        let parts = [
            "opening-cash",
            "operating",
            "investing",
            "financing",
            "exchange-effect",
        ];
        let sum: i64 = parts.iter().map(|key| amount(key, column)).sum();
        assert_eq!(sum, amount("closing-cash", column), "{whole:?}");
    }
    for (key, row) in whole.iter().filter(|(key, _)| !key.ends_with("-cash")) {
        assert_eq!(row[..4].iter().sum::<i64>(), row[4], "{key}");
    }
    let march = statement(books, 59, 89);
    for key in whole.keys().chain(march.keys()) {
        assert_eq!(
            march.get(key).map_or(0, |row| row[0]),
            amount(key, 2),
            "{key}"
        );
    }
}

struct Invoice {
    id: String,
    day: u64,
    is_sale: bool,
    is_foreign: bool,
}

/// How to undo a change: a mutation, and the id to give it.
type Undoing = (&'static str, String);

struct Workload {
    books: Client,
    partner: String,
    random: Rng,
    invoices: Vec<Invoice>,
}

impl Workload {
    fn amount(&mut self, most: i64) -> String {
        dinars(self.random.i64(1..most * 100) * 10)
    }

    fn currency(&mut self, is_foreign: bool) -> Value {
        match is_foreign {
            true => json!({ "currency": "USD", "exchangeRate": dinars(self.random.i64(290..320)) }),
            false => json!({}),
        }
    }

    fn attempt(&self, name: &str, arguments: Value, kind: &str) -> Option<String> {
        let payload = self
            .books
            .mutate(name, arguments, &format!("{kind} {{ id }}"));
        payload[kind]["id"].as_str().map(str::to_owned)
    }

    fn invoice(&mut self, on: u64) -> Option<Undoing> {
        let (is_sale, is_foreign) = (self.random.bool(), self.random.bool());
        let lines = [(); 2].map(|()| {
            let code = self
                .random
                .choice(["1201", "1203", "2201", "1104"])
                .unwrap();
            json!({ "unitPrice": self.amount(900), "accountId": self.books.account(code) })
        });
        let kind = if is_sale { "SALES_INVOICE" } else { "BILL" };
        let input =
            json!({ "kind": kind, "partnerId": self.partner, "date": day(on), "lines": lines });
        let input = with(&input, self.currency(is_foreign));
        let id = self.books.issue(input);
        self.invoices.push(Invoice {
            id: id.clone(),
            day: on,
            is_sale,
            is_foreign,
        });
        Some(("invoiceCancel", id))
    }

    /// Makes a change on a day, unless it is refused.
    fn change(&mut self, on: u64) -> Option<Undoing> {
        let earlier = Vec::from_iter(self.invoices.iter().filter(|invoice| invoice.day <= on));
        let Some(invoice) = self.random.choice(earlier) else {
            return self.invoice(on);
        };
        let (id, is_sale, is_foreign) = (invoice.id.clone(), invoice.is_sale, invoice.is_foreign);
        let amount = self.amount(200);
        match self.random.u8(..8) {
            0 | 1 => self.invoice(on),
            2 => {
                let line =
                    &self.books.inside("invoice", &id, "lines", "id")[self.random.usize(..2)];
                let input =
                    json!({ "date": day(on), "lines": [{ "lineId": line, "net": amount }] });
                let credit = self.attempt(
                    "invoiceCredit",
                    json!({ "id": id, "input": input }),
                    "invoice",
                );
                Some(("invoiceCancel", credit?))
            }
            3 => {
                let input = json!({ "invoiceId": id, "amount": amount, "date": day(on), "accountId": self.books.account("5201") });
                let entry = self.attempt(
                    "openItemWriteOff",
                    json!({ "input": input }),
                    "journalEntry",
                );
                Some(("journalEntryReverse", entry?))
            }
            _ => {
                let input = self
                    .books
                    .receipt(&self.partner, &day(on), &amount, &[(&id, &amount)]);
                let more = json!({ "direction": if is_sale { "RECEIVED" } else { "PAID" }, "feeAmount": "0.01", "feeAccountId": self.books.account("5201") });
                let input = with(&with(&input, more), self.currency(is_foreign));
                Some((
                    "paymentCancel",
                    self.attempt("paymentRecord", json!({ "input": input }), "payment")?,
                ))
            }
        }
    }
}

#[test]
fn a_cash_flow_adds_up_keeps_its_past_and_forgets_what_is_undone_on_its_own_date() {
    for seed in 1..=2 {
        println!("seed {seed}");
        let (_app, books) = books_with_assets();
        let mut workload = Workload {
            partner: books.add_partner("Gulf"),
            books,
            random: Rng::with_seed(seed),
            invoices: Vec::new(),
        };
        let mut undone_at_once = 0;
        for step in 0..60 {
            let on = workload.random.u64(1..=LAST_DAY);
            let past = statement(&workload.books, 0, on - 1);
            let before = statement(&workload.books, 0, LAST_DAY);
            let Some((undoing, id)) = workload.change(on) else {
                continue;
            };
            let books = &workload.books;
            assert_eq!(statement(books, 0, on - 1), past, "step {step}");
            match workload.random.u8(..5) {
                0 => {
                    books.run(undoing, json!({ "id": id, "date": day(on) }));
                    assert_eq!(statement(books, 0, LAST_DAY), before, "step {step}");
                    undone_at_once += 1;
                }
                1 => {
                    let later = workload.random.u64(on..=LAST_DAY);
                    let past = statement(books, 0, later - 1);
                    books.run(undoing, json!({ "id": id, "date": day(later) }));
                    assert_eq!(statement(books, 0, later - 1), past, "step {step}");
                }
                _ => {}
            }
            assert_adds_up(books);
        }
        let last = statement(&workload.books, 0, LAST_DAY);
        assert!(
            undone_at_once > 0 && last.contains_key("investing"),
            "{last:?}"
        );
    }
}
