//! The steps that many tests take, in a bookkeeper's words.

use serde_json::{Value, json};

use super::Client;

const ENTRY: &str = "id number date status lines { id account { code } debit credit }";

/// The id of a record in a response.
pub fn id(record: &Value) -> String {
    record["id"]
        .as_str()
        .unwrap_or_else(|| panic!("no id in {record}"))
        .to_owned()
}

/// An entry's lines as rows of `code debit credit`.
pub fn lines(entry: &Value) -> Vec<String> {
    let row = |line: &Value| {
        [&line["account"]["code"], &line["debit"], &line["credit"]]
            .map(|cell| cell.as_str().unwrap())
            .join(" ")
    };
    entry["lines"].as_array().unwrap().iter().map(row).collect()
}

impl Client {
    /// The id of the account with this code.
    pub fn account(&self, code: &str) -> String {
        id(&self.query(
            "query($code: String!) { accountByCode(code: $code) { id } }",
            json!({ "code": code }),
        ))
    }

    /// Creates a record with `<kind>Create`, and returns its id.
    pub fn create(&self, kind: &str, input: Value) -> String {
        id(&self.ok(
            &format!("{kind}Create"),
            json!({ "input": input }),
            &format!("{kind} {{ id }}"),
        ))
    }

    pub fn add_account(&self, code: &str, parent_code: &str) -> String {
        self.create("account", json!({ "code": code, "name": format!("Account {code}"), "parentId": self.account(parent_code) }))
    }

    pub fn add_partner(&self, name: &str) -> String {
        self.create("partner", json!({ "name": name }))
    }

    /// The input of an entry. A positive amount is a debit and a negative one a credit.
    pub fn entry_input(&self, date: &str, partner: Option<&str>, lines: &[(&str, &str)]) -> Value {
        let line = |(code, amount): &(&str, &str)| {
            let (side, amount) = amount
                .strip_prefix('-')
                .map_or(("debit", *amount), |credit| ("credit", credit));
            json!({ "accountId": self.account(code), side: amount, "partnerId": partner })
        };
        json!({ "date": date, "description": "A test entry", "lines": lines.iter().map(line).collect::<Vec<_>>() })
    }

    pub fn post(&self, date: &str, lines: &[(&str, &str)]) -> Value {
        self.post_input(self.entry_input(date, None, lines))
    }

    pub fn post_for(&self, partner: &str, date: &str, lines: &[(&str, &str)]) -> Value {
        self.post_input(self.entry_input(date, Some(partner), lines))
    }

    pub fn post_input(&self, input: Value) -> Value {
        self.ok(
            "journalEntryCreate",
            json!({ "input": input, "post": true }),
            &format!("journalEntry {{ {ENTRY} }}"),
        )
    }

    /// An account's balance over all dates.
    pub fn balance(&self, code: &str) -> String {
        self.balance_between(code, None, None)
    }

    pub fn balance_between(&self, code: &str, from: Option<&str>, as_of: Option<&str>) -> String {
        let query = "query($code: String!, $from: Date, $asOf: Date) {
            accountByCode(code: $code) { balance(from: $from, asOf: $asOf) { balance } }
        }";
        let account = self.query(query, json!({ "code": code, "from": from, "asOf": as_of }));
        account["balance"]["balance"].as_str().unwrap().to_owned()
    }

    /// The length of a list, such as `journalEntries`.
    pub fn count(&self, list: &str) -> i64 {
        self.query(&format!("{{ {list} {{ totalCount }} }}"), json!({}))["totalCount"]
            .as_i64()
            .unwrap()
    }
}
