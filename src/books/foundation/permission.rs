//! Who is asking, and what they may do.

use std::fmt;

use strum::{Display, EnumIter, IntoEnumIterator};

use super::{Error, Record, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum Area {
    Accounts,
    Allocations,
    Audit,
    Balances,
    BankAccounts,
    Branches,
    Categories,
    Changes,
    Company,
    Contracts,
    CostCenters,
    ExchangeRates,
    IncomeSources,
    Invoices,
    Journal,
    Netting,
    Partners,
    PayCodes,
    PayTypes,
    Payables,
    PaymentTerms,
    Payments,
    Periods,
    Products,
    Receivables,
    Recognition,
    Reports,
    Revaluation,
    Revenues,
    TaxRates,
    Users,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display)]
#[strum(serialize_all = "snake_case")]
pub enum Action {
    View,
    Create,
    Update,
    Delete,
    Archive,
    Post,
    Reverse,
    Annotate,
    Import,
    Submit,
    Approve,
    Reject,
    Cancel,
    Credit,
    Undo,
    WriteOff,
    Execute,
    Run,
    Complete,
    Bill,
    Lock,
    Close,
    Reopen,
}

impl Area {
    fn actions(self) -> &'static [Action] {
        use Action::*;
        match self {
            Self::Accounts => &[View, Create, Update, Delete],
            Self::Allocations => &[View, Create, Undo, WriteOff],
            Self::Invoices => &[
                View, Create, Update, Delete, Submit, Approve, Reject, Post, Cancel, Credit,
            ],
            Self::Payments => &[View, Create, Cancel],
            Self::Company => &[View, Update],
            Self::Journal => &[
                View, Create, Update, Delete, Post, Reverse, Annotate, Import,
            ],
            Self::ExchangeRates => &[View, Update, Delete],
            Self::Revaluation => &[View, Run],
            Self::Netting => &[Execute],
            Self::Contracts => &[View, Create, Update, Delete, Bill],
            Self::Periods => &[Lock, Close, Reopen],
            Self::Recognition => &[View, Run, Complete],
            Self::Revenues => &[View, Create, Update, Approve, Cancel],
            Self::BankAccounts
            | Self::Branches
            | Self::Categories
            | Self::CostCenters
            | Self::IncomeSources
            | Self::Partners
            | Self::PayCodes
            | Self::PayTypes
            | Self::PaymentTerms
            | Self::Products
            | Self::TaxRates => &[View, Create, Update, Archive],
            Self::Audit
            | Self::Balances
            | Self::Changes
            | Self::Payables
            | Self::Receivables
            | Self::Reports
            | Self::Users => &[View],
        }
    }
}

/// Such as `accounting.revenues.approve`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Permission(pub Area, pub Action);

impl Permission {
    pub fn all() -> impl Iterator<Item = Self> {
        Area::iter().flat_map(|area| area.actions().iter().map(move |&action| Self(area, action)))
    }

    /// `*` stands for one segment, or at the end for all that are left.
    pub fn matches(self, pattern: &str) -> bool {
        let name = self.to_string();
        let mut wanted = name.split('.');
        let fits = pattern
            .split('.')
            .all(|part| wanted.next().is_some_and(|own| part == "*" || part == own));
        fits && (wanted.next().is_none() || pattern.ends_with('*'))
    }
}

impl fmt::Display for Permission {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "accounting.{}.{}", self.0, self.1)
    }
}

/// A user of one company.
#[derive(Debug)]
pub struct Actor {
    pub company: i64,
    pub subject: String,
    pub name: Option<String>,
    granted: Vec<Permission>,
}

impl Actor {
    pub fn new(company: i64, subject: String, name: Option<String>, patterns: &[String]) -> Self {
        let granted = Permission::all()
            .filter(|permission| patterns.iter().any(|pattern| permission.matches(pattern)))
            .collect();
        Self {
            company,
            subject,
            name,
            granted,
        }
    }

    /// Someone at the command line, who holds the database and so may do anything.
    pub fn operator(company: i64, subject: &str) -> Self {
        Self {
            company,
            subject: subject.to_owned(),
            name: None,
            granted: Permission::all().collect(),
        }
    }

    pub fn require(&self, area: Area, action: Action) -> Result<()> {
        let permission = Permission(area, action);
        match self.granted.contains(&permission) {
            true => Ok(()),
            false => Err(Error::Forbidden(permission)),
        }
    }

    /// The whole of a record. Without this, a record that another refers to shows only its id,
    /// code, names and rate.
    pub fn inspect<'a, M: Record>(&self, record: &'a M) -> Result<&'a M> {
        self.require(M::AREA, Action::View).map(|()| record)
    }
}
