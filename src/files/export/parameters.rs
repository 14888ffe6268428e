//! The parameters of an export. One that its report does not take is refused, never ignored.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use values::calendar;
use values::global_id::{GivenId, GlobalId};
use values::instant::Instant;
use values::periods::Interval;

use crate::books::foundation::{Error, Result, Snapshot};
use crate::books::journal::{Scope, Side};

/// Each with the name of its value and what it does.
#[rustfmt::skip]
pub const PARAMETERS: &[(&str, &str, &str)] = &[
    ("from", "DATE", "The first date. For a statement, the start of the fiscal year unless given"),
    ("to", "DATE", "The last date. For a statement, today unless given"),
    ("asOf", "DATE", "The date of a balance sheet, an aging or open items: today unless given"),
    ("interval", "INTERVAL", "A column for each month, quarter or year"),
    ("comparison", "COMPARISON", "previous-period or previous-year"),
    ("depth", "LEVEL", "The deepest level of accounts to show"),
    ("includeZeroRows", "BOOLEAN", "true to show accounts with nothing to show"),
    ("rollOverProfit", "BOOLEAN", "true to open a trial balance or a ledger with the profit of earlier years in retained earnings"),
    ("foreignBalances", "BOOLEAN", "true to add to a trial balance what each account that is held to a foreign currency has of it"),
    ("knownAt", "INSTANT", "Count only what had been posted by this instant"),
    ("postedAfter", "INSTANT", "Only the journal's lines that were posted after this instant"),
    ("side", "SIDE", "receivable, which is the default, or payable"),
    ("bucketDays", "DAYS", "The last day of each bucket of an aging: 30,60,90 unless given"),
    ("basis", "BASIS", "What an aging counts from: due-date or document-date"),
    ("currency", "CODE", "Only the journal's lines, or the rates, in this currency"),
    ("accountId", "ID", "Only this account"),
    ("partnerId", "ID", "Only this partner"),
    ("branchId", "ID", "Only this branch"),
    ("costCenterId", "ID", "Only this cost center"),
    ("lang", "LANGUAGE", "en or ar: the language of a workbook, a table or hledger's account names"),
];

pub struct Parameters {
    given: BTreeMap<String, String>,
    today: NaiveDate,
}

impl Parameters {
    pub fn new(given: BTreeMap<String, String>, today: NaiveDate) -> Self {
        Self { given, today }
    }

    pub fn read<T>(
        &mut self,
        name: &str,
        form: &str,
        parse: impl FnOnce(&str) -> Option<T>,
    ) -> Result<Option<T>> {
        let parsed = |text: String| {
            parse(&text)
                .ok_or_else(|| Error::BadInput(format!("`{name}` is {form}, not \"{text}\".")))
        };
        self.given.remove(name).map(parsed).transpose()
    }

    /// In any case, with `-` or `_`, so that the names of GraphQL's enums work too.
    pub fn choice<T: Copy>(&mut self, name: &str, choices: &[(&str, T)]) -> Result<Option<T>> {
        let names: Vec<&str> = choices.iter().map(|(name, _)| *name).collect();
        self.read(name, &names.join(" or "), |text| {
            let text = text.to_lowercase().replace('_', "-");
            choices
                .iter()
                .find(|(name, _)| *name == text)
                .map(|(_, value)| *value)
        })
    }

    /// False unless given.
    pub fn flag(&mut self, name: &str) -> Result<bool> {
        let value = self.choice(name, &[("true", true), ("false", false)])?;
        Ok(value.unwrap_or(false))
    }

    pub fn date(&mut self, name: &str) -> Result<Option<NaiveDate>> {
        self.read(name, "a date as YYYY-MM-DD", calendar::parse_date)
    }

    pub fn date_or_today(&mut self, name: &str) -> Result<NaiveDate> {
        Ok(self.date(name)?.unwrap_or(self.today))
    }

    /// From the start of the fiscal year to today, unless given.
    pub fn period(&mut self, snapshot: &Snapshot) -> Result<(NaiveDate, NaiveDate)> {
        let to = self.date_or_today("to")?;
        Ok((
            self.date("from")?
                .unwrap_or(snapshot.calendar().period_of(to, Interval::Year).from),
            to,
        ))
    }

    pub fn instant(&mut self, name: &str) -> Result<Option<Instant>> {
        self.read(
            name,
            "an RFC 3339 instant, such as 2026-03-15T09:30:00Z",
            Instant::parse,
        )
    }

    pub fn id(&mut self, name: &str) -> Option<GivenId> {
        self.given
            .remove(name)
            .map(|text| GivenId(GlobalId::parse(&text)))
    }

    pub fn side(&mut self) -> Result<Side> {
        Ok(self
            .choice(
                "side",
                &[("receivable", Side::Receivable), ("payable", Side::Payable)],
            )?
            .unwrap_or(Side::Receivable))
    }

    pub fn scope(&mut self, snapshot: &Snapshot, has_segments: bool) -> Result<Scope> {
        let scope = Scope::known_at(self.instant("knownAt")?);
        Ok(if has_segments {
            scope.within(snapshot, self.id("branchId"), self.id("costCenterId"))
        } else {
            scope
        })
    }

    pub fn finish(self) -> Result<()> {
        match self.given.into_keys().next() {
            Some(name) => Err(Error::BadInput(format!(
                "This export does not take `{name}`."
            ))),
            None => Ok(()),
        }
    }
}
