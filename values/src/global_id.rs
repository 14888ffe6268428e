//! The opaque ids of the API. A record's id repeats across companies, so these also hold its kind and company.

use std::fmt;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use strum::{EnumIter, EnumString, IntoStaticStr};

use crate::id::{AnyId, CompanyId, RecordId};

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

/// Names one record among those of all kinds and companies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct GlobalId {
    pub kind: Kind,
    pub company: CompanyId,
    pub record: AnyId,
}

impl GlobalId {
    pub fn new(kind: Kind, company: CompanyId, record: impl RecordId) -> Self {
        Self {
            kind,
            company,
            record: record.any(),
        }
    }

    pub fn of_company(company: CompanyId) -> Self {
        Self::new(Kind::Company, company, AnyId::COMPANY)
    }

    pub fn parse(text: &str) -> Option<Self> {
        let plain = String::from_utf8(URL_SAFE_NO_PAD.decode(text).ok()?).ok()?;
        let mut parts = plain.split(':');
        let id = Self {
            kind: parts.next()?.parse().ok()?,
            company: CompanyId::from_stored(parts.next()?.parse().ok()?),
            record: AnyId::from_stored(parts.next()?.parse().ok()?),
        };
        (id.to_string() == text).then_some(id)
    }

    /// The company that `text` is the id of.
    pub fn parse_company(text: &str) -> Option<CompanyId> {
        Self::parse(text)
            .filter(|id| *id == Self::of_company(id.company))
            .map(|id| id.company)
    }
}

impl fmt::Display for GlobalId {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plain = format!("{}:{}:{}", self.kind.name(), self.company, self.record);
        formatter.write_str(&URL_SAFE_NO_PAD.encode(plain))
    }
}

/// An id as a caller gave it. One that is malformed, of another kind or of another company names
/// nothing, exactly like one that does not exist.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct GivenId(pub Option<GlobalId>);

impl GivenId {
    /// The id of the record that it names, or else one that no record has.
    pub fn resolve<I: RecordId>(self, kind: Kind, company: CompanyId) -> I {
        self.0
            .filter(|id| id.kind == kind && id.company == company)
            .map_or(I::from_stored(-1), |id| id.record.of_kind())
    }
}

impl From<GlobalId> for GivenId {
    fn from(id: GlobalId) -> Self {
        Self(Some(id))
    }
}
