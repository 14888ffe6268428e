//! Who is asking, and what they may do.

use std::fmt;
use std::sync::LazyLock;

use strum::{Display, EnumIter, IntoEnumIterator};
use values::id::CompanyId;

use crate::books::foundation::{Error, Record, Result};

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
        fits(&self.to_string(), pattern)
    }
}

fn fits(name: &str, pattern: &str) -> bool {
    let mut wanted = name.split('.');
    let fits = pattern
        .split('.')
        .all(|part| wanted.next().is_some_and(|own| part == "*" || part == own));
    fits && (wanted.next().is_none() || pattern.ends_with('*'))
}

impl fmt::Display for Permission {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "accounting.{}.{}", self.0, self.1)
    }
}

/// The company of an operator, who has none.
const NO_COMPANY: CompanyId = CompanyId::UNSET;

/// A user of one company, or an operator.
#[derive(Debug)]
pub struct Actor {
    pub company: CompanyId,
    pub subject: String,
    pub name: Option<String>,
    /// The id of its token, if that is one that can be revoked.
    pub token: Option<String>,
    is_operator: bool,
    granted: Vec<Permission>,
}

impl Actor {
    pub fn new(
        company: CompanyId,
        subject: String,
        name: Option<String>,
        patterns: &[String],
    ) -> Self {
        static NAMED: LazyLock<Vec<(Permission, String)>> = LazyLock::new(|| {
            Permission::all()
                .map(|permission| (permission, permission.to_string()))
                .collect()
        });
        let granted = NAMED
            .iter()
            .filter(|(_, name)| patterns.iter().any(|pattern| fits(name, pattern)));
        Self {
            company,
            subject,
            name,
            token: None,
            is_operator: false,
            granted: granted.map(|(permission, _)| *permission).collect(),
        }
    }

    pub fn with_token(mut self, token: Option<String>) -> Self {
        self.token = token;
        self
    }

    /// Someone at the command line, who holds the database and so may do anything.
    pub fn unrestricted(company: CompanyId, subject: &str) -> Self {
        Self {
            company,
            subject: subject.to_owned(),
            name: None,
            token: None,
            is_operator: false,
            granted: Permission::all().collect(),
        }
    }

    /// Someone who runs the server. They may create and list companies, and have no permission in any.
    pub fn operator(subject: String) -> Self {
        Self {
            is_operator: true,
            ..Self::new(NO_COMPANY, subject, None, &[])
        }
    }

    pub fn require_operator(&self) -> Result<()> {
        self.is_operator.then_some(()).ok_or(Error::WrongToken(
            "This needs an operator's token, from `mizan token create --operator`.",
        ))
    }

    pub fn require_company(&self) -> Result<()> {
        (!self.is_operator).then_some(()).ok_or(Error::WrongToken(
            "An operator's token reaches no books. Use the company's own.",
        ))
    }

    pub fn require(&self, area: Area, action: Action) -> Result<()> {
        self.require_company()?;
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
