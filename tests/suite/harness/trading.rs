//! The steps of selling, buying and paying.

use serde_json::{Value, json};

use super::{Client, id};

impl Client {
    pub fn add_tax(&self, percent: &str) -> String {
        self.create(
            "taxRate",
            json!({ "name": format!("Tax {percent}"), "rate": percent }),
        )
    }

    /// Saves and posts an invoice, and returns its id.
    #[track_caller]
    pub fn issue(&self, input: Value) -> String {
        let invoice = self.create("invoice", input);
        self.run("invoicePost", json!({ "id": invoice }));
        invoice
    }

    /// Posts a sales invoice of one untaxed line.
    #[track_caller]
    pub fn sell(&self, partner: &str, date: &str, amount: &str) -> String {
        self.issue(
            json!({ "partnerId": partner, "date": date, "lines": [{ "unitPrice": amount }] }),
        )
    }

    /// Posts a bill of one untaxed line on 5201.
    #[track_caller]
    pub fn buy(&self, partner: &str, date: &str, amount: &str) -> String {
        let line = json!({ "unitPrice": amount, "accountId": self.account("5201") });
        self.issue(json!({ "kind": "BILL", "partnerId": partner, "date": date, "lines": [line] }))
    }

    /// The input of a cash revenue, in a category of its own.
    pub fn revenue_input(&self, date: &str, amount: &str) -> Value {
        let code = format!("C{}", self.count("categories"));
        json!({
            "date": date, "amount": amount, "description": "A fee", "paymentMethod": "CASH",
            "categoryId": self.create("category", json!({ "code": code, "name": "Fees" })),
            "receivingAccountId": self.account("1101"),
        })
    }

    /// Saves and approves a revenue, and returns its id.
    #[track_caller]
    pub fn approve(&self, input: Value) -> String {
        let revenue = self.create("revenue", input);
        self.run("revenueApprove", json!({ "id": revenue }));
        revenue
    }

    /// The input of a receipt into the bank, allocated to each invoice by its amount.
    pub fn receipt(&self, partner: &str, date: &str, amount: &str, to: &[(&str, &str)]) -> Value {
        json!({
            "partnerId": partner, "date": date, "amount": amount,
            "accountId": self.account("1102"), "allocations": allocations(to),
        })
    }

    /// Records a payment, and returns its id.
    #[track_caller]
    pub fn pay(&self, input: Value) -> String {
        id(&self.ok("paymentRecord", json!({ "input": input }), "payment { id }"))
    }

    /// Posts a credit against an invoice, and returns the credit's id.
    #[track_caller]
    pub fn credit(&self, invoice: &str, input: Value) -> String {
        id(&self.ok(
            "invoiceCredit",
            json!({ "id": invoice, "input": input }),
            "invoice { id }",
        ))
    }

    /// The rows of something inside a record: `inside("invoice", id, "lines", "net tax")`.
    pub fn inside(&self, kind: &str, id: &str, path: &str, columns: &str) -> Vec<String> {
        self.table(&format!("{kind}(id: {id:?}) > {path}"), columns)
    }

    /// What a document posted, as rows of `code debit credit`.
    pub fn posted(&self, kind: &str, id: &str) -> Vec<String> {
        self.inside(
            kind,
            id,
            "journalEntry > lines",
            "account.code debit credit",
        )
    }

    pub fn set_default(&self, purpose: &str, code: &str) {
        let choice = json!({ "purpose": purpose, "accountId": self.account(code) });
        self.run(
            "companyUpdate",
            json!({ "input": { "defaultAccounts": [choice] } }),
        );
    }
}

pub fn allocations(to: &[(&str, &str)]) -> Value {
    let allocation =
        |(invoice, amount): &(&str, &str)| json!({ "invoiceId": invoice, "amount": amount });
    to.iter().map(allocation).collect()
}

/// An amount of a response in its smallest units: `"-1.500"` is -1500.
pub fn units(amount: &Value) -> i64 {
    let text = amount
        .as_str()
        .unwrap_or_else(|| panic!("{amount} is no amount"));
    text.replace('.', "").parse().unwrap()
}

/// Fils as dinars.
pub fn dinars(fils: i64) -> String {
    rust_decimal::Decimal::new(fils, 3).to_string()
}

/// The date so many days into 2026.
pub fn day(offset: u64) -> String {
    (chrono::NaiveDate::from_ymd_opt(2026, 1, 1).unwrap() + chrono::Days::new(offset)).to_string()
}

/// The items of a list that must be there, so that a loop over a wrong path fails.
#[track_caller]
pub fn items(list: &Value) -> impl Iterator<Item = &Value> {
    assert!(list.is_array(), "{list} is no list");
    items_if_any(list)
}

/// The items of a list, or none for null.
pub fn items_if_any(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}
