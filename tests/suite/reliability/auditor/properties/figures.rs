//! Every report as one flat table of net figures, to be compared with another.

use std::collections::{BTreeMap, BTreeSet};

use super::company::*;
use super::*;

/// A figure in minor units by its label. One that is zero is the same as none.
#[derive(Default)]
pub struct Figures(BTreeMap<String, i64>);

/// A posted journal line, with its records named as steps name them.
pub struct Line {
    pub date: NaiveDate,
    pub account: String,
    /// Its branch, cost center and partner.
    pub segment: String,
    pub category: String,
    pub currency: String,
    /// Positive for a debit, as is `foreign`.
    pub net: i64,
    pub foreign: i64,
}

/// How far back from its last day a report reads.
pub const PERIOD: Days = Days::new(100);

/// Each is read for a period, and `label` names the items of a list.
const REPORTS: &str = "
    accounts(first: 100) { nodes { label: code balance(asOf: $to) { balance foreignBalances { label: currency amount } } } }
    north: incomeStatement(from: $from, to: $to, filter: { branchId: $north }) { rows { label: name total } }
    shop: incomeStatement(from: $from, to: $to, filter: { costCenterId: $shop }) { rows { label: name total } }
    receivable: aging(side: RECEIVABLE, asOf: $to) { ...Aged }
    payable: aging(side: PAYABLE, asOf: $to) { ...Aged }
    taxReport(from: $from, to: $to) {
        rates { label: percent salesBase collected purchaseBase recoverable }
        accounts { account { label: code } fromDocuments other }
    }
    revenueBreakdown(by: CATEGORY, from: $from, to: $to) { rows { nodes { label: name total } } }
    recognitionReport(from: $from, to: $to) { totals { opening added recognized credited closing } }
    revenueForecast(from: $from, to: $to) { earlier { scheduled contracted } totals { scheduled contracted } }
    cashFlowStatement(from: $from, to: $to) { openingCash operating investing financing exchangeEffect closingCash }";

const AGED: &str = "fragment Aged on Aging {
    partners { nodes { partner { label: name } amounts { current overdue unapplied foreignTotals { label: currency amount } } } }
}";

impl Books<'_> {
    /// In the order of their dates.
    pub fn lines(&self, through: NaiveDate) -> Vec<Line> {
        let query = "query($to: Date!, $after: String) {
            journalLines(first: 1000, after: $after, filter: { to: $to, status: [POSTED] }) {
                nodes {
                    date debit credit currency foreignAmount
                    account { code } branch { name } costCenter { name } partner { name } category { name }
                }
                pageInfo { hasNextPage endCursor }
            }
        }";
        let (mut lines, mut after) = (Vec::new(), Value::Null);
        loop {
            let page = self
                .client
                .query(query, json!({ "to": through, "after": after }));
            lines.extend(items(&page["nodes"]).map(Line::new));
            if page["pageInfo"]["hasNextPage"] == false {
                lines.sort_by_key(|line| line.date);
                return lines;
            }
            after = page["pageInfo"]["endCursor"].clone();
        }
    }

    /// The reports to each of these dates, and each day's movements up to the last,
    /// which give every balance on every date.
    pub fn figures(&self, dates: &[NaiveDate]) -> Figures {
        let mut figures = self.reports(dates);
        for line in self.lines(*dates.iter().max().unwrap()) {
            figures.add_line(&line.date.to_string(), &line);
        }
        figures
    }

    pub fn reports(&self, dates: &[NaiveDate]) -> Figures {
        let query = format!(
            "query($from: Date!, $to: Date!, $north: ID!, $shop: ID!) {{ {REPORTS} }} {AGED}"
        );
        let mut figures = Figures::default();
        for to in BTreeSet::from_iter(dates) {
            let from = match *to == last_day() {
                true => date("2000-01-01"),
                false => *to - PERIOD,
            };
            let variables = json!({
                "from": from, "to": to,
                "north": self.ids[BRANCHES[0]], "shop": self.ids[COST_CENTERS[0]],
            });
            figures.add_all(&format!("to {to}"), &self.client.data(&query, variables));
        }
        figures
    }

    /// The forecast by month around today, and what it has outside those months.
    pub fn forecast(&self) -> Figures {
        let query = r#"{ revenueForecast(from: "2026-01-01", to: "2027-12-31", interval: MONTH) {
            columns { period { label: to } scheduled contracted } undated { total }
        } }"#;
        let mut figures = Figures::default();
        figures.add_all("by month", &self.client.data(query, json!({})));
        figures
    }
}

impl Line {
    fn new(line: &Value) -> Self {
        let net = units(&line["debit"]) - units(&line["credit"]);
        let account = format!("@{}", text(&line["account"]["code"]));
        // Any other account converts what it receives for good, and has no foreign balance.
        let keeps_currency = PARTNER_ACCOUNTS.contains(&account.as_str())
            || [DOLLAR_BANK, DOLLAR_LOAN].contains(&account.as_str());
        let foreign =
            Some(&line["foreignAmount"]).filter(|amount| keeps_currency && !amount.is_null());
        Self {
            date: date(text(&line["date"])),
            account,
            segment: ["branch", "costCenter", "partner"]
                .map(|field| text(&line[field]["name"]))
                .join(" "),
            category: text(&line["category"]["name"]).to_owned(),
            currency: text(&line["currency"]).to_owned(),
            net,
            foreign: foreign.map_or(0, units),
        }
    }
}

impl Figures {
    pub fn add(&mut self, label: String, amount: i64) {
        *self.0.entry(label).or_default() += amount;
    }

    pub fn add_line(&mut self, when: &str, line: &Line) {
        let place = format!("{when} {} {} {}", line.account, line.segment, line.category);
        self.add(format!("{place} in {}", line.currency), line.foreign);
        self.add(place, line.net);
    }

    fn add_all(&mut self, label: &str, value: &Value) {
        match value {
            Value::String(_) => self.add(label.to_owned(), units(value)),
            Value::Array(items) => {
                for (index, item) in items.iter().enumerate() {
                    let inner = item.as_object().into_iter().flat_map(|item| item.values());
                    let mut names = [item].into_iter().chain(inner);
                    let name = names.find_map(|holder| holder["label"].as_str());
                    let name = name.map_or(index.to_string(), str::to_owned);
                    self.add_all(&format!("{label} {name}"), item);
                }
            }
            Value::Object(fields) => {
                for (name, field) in fields.iter().filter(|(name, _)| *name != "label") {
                    self.add_all(&format!("{label} {name}"), field);
                }
            }
            _ => {}
        }
    }

    pub fn and(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    /// Without the figures whose labels end in any of these.
    pub fn without(mut self, endings: &[&str]) -> Self {
        self.0
            .retain(|label, _| !endings.iter().any(|ending| label.ends_with(ending)));
        self
    }

    pub fn into_rows(self) -> impl Iterator<Item = (String, i64)> {
        self.0.into_iter()
    }

    pub fn must_equal(&self, expected: &Self) -> Result<(), Finding> {
        let labels = BTreeSet::from_iter(self.0.keys().chain(expected.0.keys()));
        let difference = |label: &String| {
            let [found, expected] = [self, expected].map(|side| *side.0.get(label).unwrap_or(&0));
            (found != expected).then(|| format!("{label}: {found}, not {expected}"))
        };
        let differences: Vec<_> = labels.into_iter().filter_map(difference).take(24).collect();
        match differences.is_empty() {
            true => Ok(()),
            false => Err(format!("In minor units:\n{}", differences.join("\n"))),
        }
    }
}
