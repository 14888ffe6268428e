//! The tables whose rows have ids, and the permission that each comes under.

use std::marker::PhantomData;

use sea_orm::Condition;
use sea_orm::sea_query::ExprTrait;
use serde::Serialize;
use values::id::{Id, Kind};

use super::Area;
use crate::store::{Row, column};

pub trait Record: Row + Serialize {
    const KIND: Kind;
    const AREA: Area;
    /// Whether whoever may view a document may also see this record's name on it.
    const IS_REFERABLE: bool;
    const IS_SOFT_DELETED: bool;

    fn id(&self) -> Id;

    fn number(&self) -> i64 {
        self.id().number
    }

    /// Leaves out soft-deleted rows.
    fn live() -> Condition {
        let not_deleted = Self::IS_SOFT_DELETED.then(|| column::<Self>("deleted_at").is_null());
        Condition::all().add_option(not_deleted)
    }
}

/// What is left of a deleted record.
#[derive(Clone)]
pub struct Deleted<M> {
    pub id: Id,
    kind: PhantomData<M>,
}

impl<M: Record> Deleted<M> {
    pub fn new(company: i64, number: i64) -> Self {
        Self {
            id: Id {
                kind: M::KIND,
                company,
                number,
            },
            kind: PhantomData,
        }
    }
}

macro_rules! records {
    ($($table:ident: $kind:ident, $area:ident, referable: $referable:literal, soft: $soft:literal;)*) => {
        /// The area whose `view` covers a kind of record.
        pub fn area_of(kind: Kind) -> Area {
            match kind {
                Kind::Company => Area::Company,
                $(Kind::$kind => Area::$area,)*
            }
        }
    $(
        impl Record for entity::$table::Model {
            const KIND: Kind = Kind::$kind;
            const AREA: Area = Area::$area;
            const IS_REFERABLE: bool = $referable;
            const IS_SOFT_DELETED: bool = $soft;

            fn id(&self) -> Id {
                Id { kind: Self::KIND, company: self.company_id, number: self.id }
            }
        }
    )*};
}

records! {
    account: Account, Accounts, referable: true, soft: true;
    allocation: Allocation, Allocations, referable: false, soft: false;
    audit_event: AuditEvent, Audit, referable: false, soft: false;
    bank_account: BankAccount, BankAccounts, referable: true, soft: false;
    branch: Branch, Branches, referable: true, soft: false;
    category: Category, Categories, referable: true, soft: false;
    contract: Contract, Contracts, referable: false, soft: true;
    contract_line: ContractLine, Contracts, referable: false, soft: false;
    cost_center: CostCenter, CostCenters, referable: true, soft: false;
    exchange_rate: ExchangeRate, ExchangeRates, referable: false, soft: false;
    income_source: IncomeSource, IncomeSources, referable: true, soft: false;
    invoice: Invoice, Invoices, referable: false, soft: true;
    invoice_line: InvoiceLine, Invoices, referable: false, soft: false;
    journal_entry: JournalEntry, Journal, referable: false, soft: false;
    journal_line: JournalLine, Journal, referable: false, soft: false;
    partner: Partner, Partners, referable: true, soft: false;
    pay_code: PayCode, PayCodes, referable: true, soft: false;
    pay_type: PayType, PayTypes, referable: true, soft: false;
    payment: Payment, Payments, referable: false, soft: false;
    payment_term: PaymentTerm, PaymentTerms, referable: true, soft: false;
    product: Product, Products, referable: true, soft: false;
    recognition_slice: RecognitionSlice, Recognition, referable: false, soft: false;
    revenue: Revenue, Revenues, referable: false, soft: true;
    revenue_schedule: RevenueSchedule, Recognition, referable: false, soft: false;
    tax_rate: TaxRate, TaxRates, referable: true, soft: false;
    user: User, Users, referable: true, soft: false;
}

impl Record for entity::company::Model {
    const KIND: Kind = Kind::Company;
    const AREA: Area = Area::Company;
    const IS_REFERABLE: bool = false;
    const IS_SOFT_DELETED: bool = false;

    fn id(&self) -> Id {
        Id::of_company(self.company_id)
    }
}
