//! Seeded workloads of every way to open and settle an item, back-dated ones too.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;

use super::*;

const DAYS: u64 = 16;
const STEPS: usize = 90;

struct Workload<'a> {
    books: &'a Client,
    random: Rng,
    partners: [String; 2],
    /// Each document with its partner.
    invoices: Vec<(String, String)>,
    payments: Vec<(String, String)>,
    entries: Vec<String>,
}

impl Workload<'_> {
    /// A random mutation on `date`, which may well break a rule.
    fn choose(&mut self, date: &str) -> Option<(&'static str, Value)> {
        let Self { books, random, .. } = self;
        let amount = dinars(random.i64(1..40_000));
        let partner = random.choice(&self.partners)?;
        let kind = random.u8(..15);
        if kind < 4 {
            let kind = random.choice([
                "SALES_INVOICE",
                "SALES_INVOICE",
                "BILL",
                "BILL",
                "CREDIT_NOTE",
                "VENDOR_CREDIT",
            ]);
            let line = json!({ "unitPrice": amount, "quantity": 3 });
            let draft = books.create(
                "invoice",
                json!({ "kind": kind, "partnerId": partner, "date": date, "lines": [line] }),
            );
            self.invoices.push((draft.clone(), partner.clone()));
            return Some(("invoicePost", json!({ "id": draft })));
        }
        let (invoice, its_partner) = random.choice(&self.invoices)?;
        let direction = json!({ "direction": random.choice(["RECEIVED", "PAID"]) });
        let of_invoice = |path: &str| books.inside("invoice", invoice, path, "id");
        Some(match kind {
            4 | 5 => {
                let receipt = books.receipt(its_partner, date, "40", &[(invoice, &amount)]);
                (
                    "paymentRecord",
                    json!({ "input": with(&receipt, direction) }),
                )
            }
            6 => {
                let receipt = with(
                    &books.receipt(partner, date, &amount, &[]),
                    json!({ "allocateOldestFirst": random.bool() }),
                );
                (
                    "paymentRecord",
                    json!({ "input": with(&receipt, direction) }),
                )
            }
            7 => {
                let line = json!({ "lineId": of_invoice("lines")[0], "quantity": 1 });
                (
                    "invoiceCredit",
                    json!({ "id": invoice, "input": { "date": date, "lines": [line] } }),
                )
            }
            8 => (
                "nettingExecute",
                json!({ "input": { "partnerId": partner, "date": date, "amount": amount } }),
            ),
            9 => (
                "allocationUndo",
                json!({ "id": random.choice(of_invoice("allocations"))?, "date": date }),
            ),
            10 => ("invoiceCancel", json!({ "id": invoice, "date": date })),
            11 => (
                "paymentCancel",
                json!({ "id": random.choice(&self.payments)?.0, "date": date }),
            ),
            12 => (
                "paymentAllocate",
                json!({ "id": random.choice(&self.payments)?.0, "date": date }),
            ),
            13 => {
                let input = json!({ "invoiceId": invoice, "date": date, "amount": "1", "accountId": books.account("5201") });
                ("openItemWriteOff", json!({ "input": input }))
            }
            _ => (
                "journalEntryReverse",
                json!({ "id": random.choice(&self.entries)?, "date": date }),
            ),
        })
    }

    /// Whether the books took it.
    fn send(&mut self, name: &str, arguments: Value) -> bool {
        let selection = match name {
            "paymentRecord" => "payment { id partner { id } }",
            "invoiceCredit" => "invoice { id partner { id } }",
            "nettingExecute" | "openItemWriteOff" => "journalEntry { id }",
            _ => "",
        };
        let payload = self.books.mutate(name, arguments, selection);
        let made = |field: &str| {
            payload[field]
                .is_object()
                .then(|| (id(&payload[field]), id(&payload[field]["partner"])))
        };
        self.payments.extend(made("payment"));
        self.invoices.extend(made("invoice"));
        self.entries.extend(
            payload["journalEntry"]
                .is_object()
                .then(|| id(&payload["journalEntry"])),
        );
        payload["userErrors"] == json!([])
    }
}

/// Both agings of a day, down to each item.
fn aging_on(books: &Client, date: &str) -> Value {
    let query = "query($date: Date!) {
        RECEIVABLE: aging(side: RECEIVABLE, asOf: $date, bucketDays: [3, 7]) { ...All }
        PAYABLE: aging(side: PAYABLE, asOf: $date, bucketDays: [3, 7]) { ...All }
      }
      fragment All on Aging {
        totals { current overdue unapplied total }
        partners { nodes { partner { id } amounts { total } openItems(first: 1000) { nodes { journalLineId amount openAmount } } } }
      }";
    books.data(query, json!({ "date": date }))
}

fn assert_aging_is_the_ledger(books: &Client, date: &str) {
    let aging = aging_on(books, date);
    for (side, code, sign) in [("RECEIVABLE", "1103", 1), ("PAYABLE", "2101", -1)] {
        let mut by_lines: BTreeMap<String, i64> = BTreeMap::new();
        let filter = format!("accountId: {:?}, to: {date:?}", books.account(code));
        for line in books.find("journalLines", &filter, "partner.id debit credit") {
            let cells: Vec<&str> = line.split(' ').collect();
            *by_lines.entry(cells[0].to_owned()).or_default() +=
                sign * (units(&cells[1].into()) - units(&cells[2].into()));
        }
        let totals = &aging[side]["totals"];
        let parts = items(&totals["overdue"]).chain([&totals["current"], &totals["unapplied"]]);
        assert_eq!(
            parts.map(units).sum::<i64>(),
            by_lines.values().sum::<i64>(),
            "{side} on {date}"
        );
        assert_eq!(
            totals["total"],
            books.balance_between(code, None, Some(date))
        );

        for row in items(&aging[side]["partners"]["nodes"]) {
            assert_eq!(
                Some(units(&row["amounts"]["total"])),
                by_lines.remove(&id(&row["partner"])),
                "{side} on {date}"
            );
            let open_items = items(&row["openItems"]["nodes"]);
            assert_eq!(
                open_items
                    .map(|item| units(&item["openAmount"]))
                    .sum::<i64>(),
                units(&row["amounts"]["total"]),
                "{side} on {date}"
            );
            for item in items(&row["openItems"]["nodes"]) {
                let (whole, open) = (units(&item["amount"]), units(&item["openAmount"]));
                assert!(
                    open.signum() == whole.signum() && open.abs() <= whole.abs(),
                    "{item} on {date}"
                );
            }
        }
        assert!(
            by_lines.values().all(|balance| *balance == 0),
            "a partner is missing on {date}"
        );
    }
}

#[test]
fn aging_is_the_ledger_on_every_date_and_nothing_dated_later_changes_it() {
    let app = App::start();
    let mut taken = BTreeSet::new();
    for seed in 1..=3 {
        println!("seed {seed}");
        let books = &app.company();
        books.set_default("EXPENSE", "5201");
        let mut workload = Workload {
            books,
            random: Rng::with_seed(seed),
            partners: ["Gulf", "Safat"].map(|name| books.add_partner(name)),
            invoices: Vec::new(),
            payments: Vec::new(),
            entries: Vec::new(),
        };
        // So that there is something to net.
        books.sell(&workload.partners[0], &day(0), "200");
        books.buy(&workload.partners[0], &day(0), "200");
        for _ in 0..STEPS {
            let offset = workload.random.u64(1..DAYS);
            let Some((name, arguments)) = workload.choose(&day(offset)) else {
                continue;
            };
            let eve = aging_on(books, &day(offset - 1));
            if workload.send(name, arguments) {
                taken.insert(name);
            }
            assert_eq!(
                aging_on(books, &day(offset - 1)),
                eve,
                "{name} on {}",
                day(offset)
            );
        }
        (0..DAYS).for_each(|offset| assert_aging_is_the_ledger(books, &day(offset)));
    }
    assert_eq!(taken.len(), 10, "only these were ever taken: {taken:?}");
}
