//! Opaque ids. Numbers repeat across companies, so an id also holds the kind and the company.

use std::fmt;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use strum::{EnumIter, EnumString, IntoStaticStr};

/// A kind of stored record, named as its GraphQL type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumIter, EnumString, IntoStaticStr)]
pub enum Kind {
    Account,
    Allocation,
    AuditEvent,
    BankAccount,
    Branch,
    Category,
    Company,
    Contract,
    ContractLine,
    CostCenter,
    ExchangeRate,
    IncomeSource,
    Invoice,
    InvoiceLine,
    JournalEntry,
    JournalLine,
    Partner,
    PayCode,
    PayType,
    Payment,
    PaymentTerm,
    Product,
    RecognitionSlice,
    Revenue,
    RevenueSchedule,
    TaxRate,
    User,
}

impl Kind {
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The kind as a message names it: "tax rate".
    pub fn noun(self) -> String {
        heck::AsSnakeCase(self.name()).to_string().replace('_', " ")
    }
}

/// The id of a record. A company's own number is zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Id {
    pub kind: Kind,
    pub company: i64,
    pub number: i64,
}

impl Id {
    pub fn of_company(company: i64) -> Self {
        Self {
            kind: Kind::Company,
            company,
            number: 0,
        }
    }

    pub fn parse(text: &str) -> Option<Self> {
        let plain = String::from_utf8(URL_SAFE_NO_PAD.decode(text).ok()?).ok()?;
        let mut parts = plain.split(':');
        let id = Self {
            kind: parts.next()?.parse().ok()?,
            company: parts.next()?.parse().ok()?,
            number: parts.next()?.parse().ok()?,
        };
        (id.to_string() == text).then_some(id)
    }

    /// The company that `text` is the id of.
    pub fn parse_company(text: &str) -> Option<i64> {
        Self::parse(text)
            .filter(|id| *id == Self::of_company(id.company))
            .map(|id| id.company)
    }
}

impl fmt::Display for Id {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plain = format!("{}:{}:{}", self.kind.name(), self.company, self.number);
        formatter.write_str(&URL_SAFE_NO_PAD.encode(plain))
    }
}

/// An id as a caller gave it. One that is malformed, of another kind or of another company names
/// nothing, exactly like one that does not exist.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct GivenId(pub Option<Id>);

impl GivenId {
    /// A number that no record has.
    pub const NOTHING: i64 = -1;

    pub fn number(self, kind: Kind, company: i64) -> i64 {
        self.0
            .filter(|id| id.kind == kind && id.company == company)
            .map_or(Self::NOTHING, |id| id.number)
    }
}

impl From<Id> for GivenId {
    fn from(id: Id) -> Self {
        Self(Some(id))
    }
}
