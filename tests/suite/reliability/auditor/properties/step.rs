//! Operations as data, so that a history can be printed, shortened and given to a second company.

use std::fmt;

use super::*;

/// One mutation. Its arguments name records as `@4101`, `@North` or `@d7.line0`, never by id.
#[derive(Clone)]
pub struct Step {
    /// The name of what it creates.
    pub name: String,
    pub mutation: &'static str,
    pub arguments: Value,
    /// The first day that it bears on.
    pub date: NaiveDate,
}

impl Step {
    pub fn new(mutation: &'static str, date: NaiveDate, arguments: Value) -> Self {
        Self {
            name: String::new(),
            mutation,
            arguments: without_nulls(arguments),
            date,
        }
    }

    /// One whose only arguments are a record and a date.
    pub fn on(mutation: &'static str, record: &str, date: NaiveDate) -> Self {
        let arguments = json!({ "id": format!("@{record}"), "date": date });
        Self::new(mutation, date, arguments)
    }

    pub fn recognition(through: NaiveDate) -> Self {
        Self::new("recognitionRun", through, json!({ "through": through }))
    }

    pub fn billing(through: NaiveDate) -> Self {
        Self::new("billingRun", through, json!({ "through": through }))
    }

    pub fn revaluation(date: NaiveDate) -> Self {
        Self::new("revaluationRun", date, json!({ "date": date }))
    }

    pub fn rate(currency: &str, date: NaiveDate, rate: Decimal) -> Self {
        let input = json!({ "currency": currency, "date": date, "rate": rate.to_string() });
        Self::new("exchangeRateSet", date, json!({ "input": input }))
    }

    /// Null takes the end away, so it is the one null that is sent.
    pub fn extension(contract: &str, old_end: NaiveDate, new_end: Value) -> Self {
        let mut step = Self::new("contractUpdate", old_end, json!({}));
        step.arguments = json!({ "id": format!("@{contract}"), "input": { "endDate": new_end } });
        step
    }

    /// Not a mutation: the clock moves on to this day.
    pub fn today(date: NaiveDate) -> Self {
        Self::new("today", date, json!(date))
    }

    /// The name of the record that it acts on.
    pub fn subject(&self) -> &str {
        text(&self.arguments["id"]).trim_start_matches('@')
    }
}

/// Steps that are kept or dropped together when a history is shortened.
#[derive(Clone)]
pub enum Move {
    /// Part of the history that the property is tried on.
    Plain(Vec<Step>),
    /// What the property is about, such as a change to undo or a run to make early.
    Trial(Vec<Step>),
}

impl Move {
    pub fn steps(&mut self) -> &mut Vec<Step> {
        let (Self::Plain(steps) | Self::Trial(steps)) = self;
        steps
    }
}

impl fmt::Display for Step {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let arguments = self.arguments.to_string().replace('"', "");
        let arguments = arguments.replace(',', ", ").replace(':', ": ");
        write!(out, "{} {} {arguments}", self.name, self.mutation)
    }
}

impl fmt::Display for Move {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (margin, steps) = match self {
            Self::Plain(steps) => ("     ", steps),
            Self::Trial(steps) => ("trial", steps),
        };
        steps
            .iter()
            .try_for_each(|step| writeln!(out, "{margin} {step}"))
    }
}

/// To the API a null is not the same as nothing: it turns off what a product would give.
fn without_nulls(value: Value) -> Value {
    match value {
        Value::Object(fields) => fields
            .into_iter()
            .filter(|(_, value)| !value.is_null())
            .map(|(name, value)| (name, without_nulls(value)))
            .collect(),
        Value::Array(items) => items.into_iter().map(without_nulls).collect(),
        other => other,
    }
}
