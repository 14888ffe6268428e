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

/// Reading the books as small tables. Columns are paths such as `account.code`, apart by spaces.
/// A row is their values, apart by spaces, with `-` for null.
impl Client {
    /// The rows of a field. `>` steps into it: `trialBalance(to: "2026-12-31") > rows`.
    pub fn table(&self, field: &str, columns: &str) -> Vec<String> {
        let steps: Vec<&str> = field.split(" > ").collect();
        let selection = columns.split(' ').map(|path| nest(path.split('.'), ""));
        let query = nest(steps.iter().copied(), &selection.collect::<String>());
        let root = self.query(&format!("{{ {query} }}"), json!({}));
        let names = steps[1..]
            .iter()
            .map(|step| step.split('(').next().unwrap());
        match names.fold(&root, |value, name| &value[name]) {
            Value::Array(records) => records.iter().map(|record| row(record, columns)).collect(),
            record => vec![row(record, columns)],
        }
    }

    /// The one row of a field that is not a list.
    pub fn row(&self, field: &str, columns: &str) -> String {
        self.table(field, columns).concat()
    }

    /// One record, from a root field such as `revenue`.
    pub fn read(&self, kind: &str, id: &str, columns: &str) -> String {
        self.row(&format!("{kind}(id: {id:?})"), columns)
    }

    /// The rows of a list, such as `accounts`, that meet a filter written as GraphQL.
    pub fn find(&self, list: &str, filter: &str, columns: &str) -> Vec<String> {
        self.table(
            &format!("{list}(first: 1000, filter: {{ {filter} }}) > nodes"),
            columns,
        )
    }

    /// Runs a mutation that must succeed.
    #[track_caller]
    pub fn run(&self, name: &str, arguments: Value) {
        assert_eq!(
            self.mutate(name, arguments, "")["userErrors"],
            json!([]),
            "{name}"
        );
    }

    /// Changes a record with `<kind>Update`.
    #[track_caller]
    pub fn update(&self, kind: &str, id: &str, input: Value) {
        self.run(
            &format!("{kind}Update"),
            json!({ "id": id, "input": input }),
        );
    }

    /// Runs a mutation that must be refused with these errors, each as `CODE the.field`.
    #[track_caller]
    pub fn assert_refused(&self, name: &str, arguments: Value, errors: &[&str]) {
        assert_eq!(self.refused(name, arguments), errors, "{name}");
    }
}

/// `a { b { inner } }` from `a`, `b` and `inner`.
fn nest<'a>(fields: impl DoubleEndedIterator<Item = &'a str>, inner: &str) -> String {
    fields.rfold(inner.to_owned(), |inner, field| match inner.is_empty() {
        true => format!("{field} "),
        false => format!("{field} {{ {inner} }} "),
    })
}

fn row(record: &Value, columns: &str) -> String {
    let cell = |path: &str| match path.split('.').fold(record, |value, name| &value[name]) {
        Value::Null => "-".to_owned(),
        Value::String(text) => text.clone(),
        other => other.to_string(),
    };
    columns.split(' ').map(cell).collect::<Vec<_>>().join(" ")
}

/// `input` with some fields added or replaced.
pub fn with(input: &Value, changes: Value) -> Value {
    let mut fields = input.as_object().unwrap().clone();
    fields.extend(changes.as_object().unwrap().clone());
    fields.into()
}
