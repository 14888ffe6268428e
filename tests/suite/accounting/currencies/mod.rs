//! Foreign currencies. The company keeps dinars.

mod documents;
mod property;
mod rates;
mod revaluation;
mod settlement;

use crate::harness::*;

impl Client {
    pub(super) fn set_rate(&self, currency: &str, date: &str, rate: &str) {
        self.run(
            "exchangeRateSet",
            json!({ "input": { "currency": currency, "date": date, "rate": rate } }),
        );
    }

    /// Posts a sales invoice of one line, at a rate that it states.
    pub(super) fn sell_in(
        &self,
        partner: &str,
        date: &str,
        (currency, amount, rate): (&str, &str, &str),
    ) -> String {
        self.issue(json!({ "partnerId": partner, "date": date, "currency": currency, "exchangeRate": rate, "lines": [{ "unitPrice": amount }] }))
    }

    /// The input of a receipt that is all allocated to an invoice.
    pub(super) fn receipt_in(
        &self,
        partner: &str,
        date: &str,
        (currency, amount, rate): (&str, &str, &str),
        invoice: &str,
    ) -> Value {
        with(
            self.receipt(partner, date, amount, &[(invoice, amount)]),
            json!({ "currency": currency, "exchangeRate": rate }),
        )
    }

    /// Adds a bank account that is held to a currency.
    pub(super) fn add_bank(&self, code: &str, currency: &str) -> String {
        self.create("account", json!({ "code": code, "name": format!("Bank in {currency}"), "parentId": self.account("11"), "role": "CASH", "currency": currency }))
    }

    /// The dates and lines of the entries that a revaluation posts.
    pub(super) fn revalue(&self, date: &str) -> Vec<String> {
        let payload = self.mutate(
            "revaluationRun",
            json!({ "date": date }),
            "journalEntries { date lines { account { code } debit credit } }",
        );
        assert_eq!(payload["userErrors"], json!([]));
        items(&payload["journalEntries"])
            .map(|entry| {
                format!(
                    "{}: {}",
                    entry["date"].as_str().unwrap(),
                    lines(entry).join(", ")
                )
            })
            .collect()
    }

    fn foreign_balances(&self, code: &str) -> Vec<String> {
        self.table(
            &format!("accountByCode(code: {code:?}) > balance > foreignBalances"),
            "currency amount",
        )
    }

    pub(super) fn balances_of<const N: usize>(&self, codes: [&str; N]) -> [String; N] {
        codes.map(|code| self.balance(code))
    }

    /// The code and message of the first error of a mutation.
    fn first_error(&self, name: &str, input: Value) -> String {
        let error = &self.mutate(name, json!({ "input": input }), "")["userErrors"][0];
        format!(
            "{} {}",
            error["code"].as_str().unwrap(),
            error["message"].as_str().unwrap()
        )
    }
}

fn with(mut input: Value, more: Value) -> Value {
    input
        .as_object_mut()
        .unwrap()
        .extend(more.as_object().unwrap().clone());
    input
}

fn start() -> (App, Client, String) {
    let app = App::start();
    let books = app.company();
    let partner = books.add_partner("Gulf Co");
    (app, books, partner)
}
