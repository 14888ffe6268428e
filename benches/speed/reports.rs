//! Each report as Mizan is asked for it and as plain SQL, and how the two answers are compared.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use serde_json::Value;

use crate::book::{RECEIVABLE, details};
use crate::server::fils;

pub const AS_OF: &str = "2025-06-15";

/// Amounts by account or partner, and column. None is zero.
pub type Figures = BTreeMap<(i64, i64), i64>;

pub struct Report {
    pub name: &'static str,
    pub query: String,
    /// Ways to get rows of a key, a column and a sum. The fastest counts.
    pub sql: Vec<String>,
    pub target: Option<f64>,
    /// Whether its time is not to grow with the book.
    pub is_flat: bool,
    pub read: fn(&Value, &mut Figures) -> Result<()>,
    /// The keys that one of the SQL's keys counts towards.
    pub keys: fn(i64) -> Vec<i64>,
}

pub fn all(is_postgres: bool, branch: &Value, known_at: &Value) -> Vec<Report> {
    let net = "CAST(sum(debit - credit) AS BIGINT)";
    let sum = |condition: &str| {
        format!(
            "SELECT account, CAST(0 AS BIGINT), {net} FROM lines WHERE date <= '{AS_OF}' {condition} GROUP BY account"
        )
    };
    let month = if is_postgres {
        "CAST(date_part('month', date) AS BIGINT)"
    } else {
        "CAST(substr(date, 6, 2) AS BIGINT)"
    };
    let earning: Vec<String> = details()
        .iter()
        .filter(|code| **code > 4000)
        .map(i64::to_string)
        .collect();
    let by_month = |condition: &str| {
        format!(
        "SELECT account, {month} - 1, {net} FROM lines
         WHERE account IN ({}) AND date BETWEEN '2025-01-01' AND '2025-12-31' {condition} GROUP BY 1, 2",
        earning.join(", ")
    )
    };
    let income = |filter: &str| {
        format!(
            r#"{{ incomeStatement(from: "2025-01-01", to: "2025-12-31", interval: MONTH {filter}) {{ rows {{ code name amounts }} }} }}"#
        )
    };
    let statement = |name, query, sql| Report {
        name,
        query,
        sql: vec![sql],
        target: Some(20.0),
        is_flat: true,
        read: read_accounts,
        keys: lineage,
    };
    let partners = "nodes { partner { name } amounts { current overdue unapplied } }";
    vec![
        statement(
            "Account tree",
            format!(
                r#"{{ accountTree {{ ...Row children {{ ...Row children {{ ...Row }} }} }} }}
                fragment Row on Account {{ code name balance(asOf: "{AS_OF}") {{ balance }} }}"#
            ),
            sum(""),
        ),
        statement(
            "Trial balance",
            format!(
                r#"{{ trialBalance(to: "{AS_OF}") {{ rows {{ code name closingDebit closingCredit }} }} }}"#
            ),
            sum(""),
        ),
        // Its earnings need the other accounts too.
        Report {
            keys: |code| {
                if code < 4000 {
                    lineage(code)
                } else {
                    Vec::new()
                }
            },
            ..statement(
                "Balance sheet",
                format!(r#"{{ balanceSheet(asOf: "{AS_OF}") {{ rows {{ code name total }} }} }}"#),
                sum(""),
            )
        },
        Report {
            target: Some(if is_postgres { 10.0 } else { 20.0 }),
            ..statement("Income statement, 12 months", income(""), by_month(""))
        },
        Report {
            target: None,
            ..statement(
                "The same for one branch",
                income(&format!("filter: {{ branchId: {branch} }}")),
                by_month("AND branch = 1"),
            )
        },
        // What is posted while measuring has no line id.
        Report {
            target: None,
            ..statement(
                "Trial balance as known earlier",
                format!(
                    r#"{{ trialBalance(to: "{AS_OF}", knownAt: {known_at}) {{ rows {{ code name closingDebit closingCredit }} }} }}"#
                ),
                sum("AND id > 0"),
            )
        },
        Report {
            name: "Aging of all partners",
            query: format!(
                r#"{{ aging(side: RECEIVABLE, asOf: "{AS_OF}") {{ one: partners(first: 1000) {{ {partners} }} two: partners(first: 1000, page: 2) {{ {partners} }} }} }}"#
            ),
            sql: aging(),
            target: Some(5.0),
            is_flat: false,
            read: read_aging,
            keys: |partner| vec![partner],
        },
    ]
}

/// With a lookup for each line, and with a join.
fn aging() -> Vec<String> {
    let of_line = |end: &str| {
        format!(
            "coalesce((SELECT sum(amount) FROM allocations a WHERE {end} = l.id AND a.date <= '{AS_OF}'), 0)"
        )
    };
    let joined = |end: &str| {
        format!(
            "LEFT JOIN (SELECT {end} AS id, sum(amount) AS amount FROM allocations WHERE date <= '{AS_OF}' GROUP BY 1) {end}s ON {end}s.id = l.id"
        )
    };
    let ways = [
        (
            format!(
                "CASE WHEN debit > 0 THEN debit - {} ELSE {} - credit END",
                of_line("debit_line"),
                of_line("credit_line")
            ),
            String::new(),
        ),
        (
            "debit - credit - coalesce(debit_lines.amount, 0) + coalesce(credit_lines.amount, 0)"
                .to_owned(),
            format!("{} {}", joined("debit_line"), joined("credit_line")),
        ),
    ];
    let query = |(open, joins): (String, String)| {
        format!(
        "SELECT partner, CAST(CASE WHEN credit > 0 THEN 5 WHEN due >= '{AS_OF}' THEN 0 WHEN due >= '2025-05-16' THEN 1
             WHEN due >= '2025-04-16' THEN 2 WHEN due >= '2025-03-17' THEN 3 ELSE 4 END AS BIGINT), CAST(sum({open}) AS BIGINT)
         FROM lines l {joins} WHERE account = {RECEIVABLE} AND date <= '{AS_OF}' AND {open} <> 0 GROUP BY 1, 2"
    )
    };
    ways.map(query).into()
}

fn lineage(code: i64) -> Vec<i64> {
    vec![code, code / 100, code / 1000]
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

/// Debits less credits, of every row at any depth that has a code.
pub fn read_accounts(answer: &Value, figures: &mut Figures) -> Result<()> {
    if let Some(code) = answer["code"].as_str() {
        let (sign, code) = (
            if code.starts_with(['1', '5']) { 1 } else { -1 },
            code.parse()?,
        );
        let signed = [&answer["balance"]["balance"], &answer["total"]]
            .into_iter()
            .filter(|amount| !amount.is_null());
        for (column, amount) in (0..).zip(signed.chain(items(&answer["amounts"]))) {
            figures.insert((code, column), sign * fils(amount)?);
        }
        if !answer["closingDebit"].is_null() {
            figures.insert(
                (code, 0),
                fils(&answer["closingDebit"])? - fils(&answer["closingCredit"])?,
            );
        }
    }
    [answer, &answer["rows"], &answer["children"]]
        .into_iter()
        .flat_map(items)
        .try_for_each(|row| read_accounts(row, figures))
}

fn read_aging(answer: &Value, figures: &mut Figures) -> Result<()> {
    for row in items(&answer["one"]["nodes"]).chain(items(&answer["two"]["nodes"])) {
        let partner = row["partner"]["name"]
            .as_str()
            .and_then(|name| name.strip_prefix("Partner "))
            .context("no partner")?
            .parse()?;
        let amounts = &row["amounts"];
        for (column, amount) in (0..).zip(
            [&amounts["current"]]
                .into_iter()
                .chain(items(&amounts["overdue"]))
                .chain([&amounts["unapplied"]]),
        ) {
            figures.insert((partner, column), fils(amount)?);
        }
    }
    Ok(())
}
