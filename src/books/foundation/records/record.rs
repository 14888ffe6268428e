//! The tables whose rows have ids, and the permission that each comes under.

use std::marker::PhantomData;

use entity::{HasTable, Table};
use sea_orm::Condition;
use sea_orm::sea_query::ExprTrait;
use serde::Serialize;
use values::global_id::{GlobalId, Kind};
use values::id::{AnyId, CompanyId, RecordId};

use crate::books::foundation::Area;
use crate::store::{Row, column};

pub trait Record: Row + Serialize {
    type Id: RecordId;

    const KIND: Kind;
    const AREA: Area;
    /// Whether whoever may view a document may also see this record's name on it.
    const IS_REFERABLE: bool;
    const IS_SOFT_DELETED: bool;

    fn global_id(&self) -> GlobalId;

    fn id(&self) -> Self::Id;

    fn is_live(&self) -> bool {
        let deleted_at = Self::table()
            .position("deleted_at")
            .filter(|_| Self::IS_SOFT_DELETED);
        deleted_at.is_none_or(|column| !self.value(column).is_some())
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
    pub id: GlobalId,
    kind: PhantomData<M>,
}

impl<M: Record> Deleted<M> {
    pub fn new(company: CompanyId, id: M::Id) -> Self {
        Self {
            id: GlobalId::new(M::KIND, company, id),
            kind: PhantomData,
        }
    }
}

macro_rules! records {
    ($($table:ident: $kind:ident, $id:ident, $area:ident, referable: $referable:literal, soft: $soft:literal;)*) => {
        /// The area whose `view` covers a kind of record.
        pub fn area_of(kind: Kind) -> Area {
            match kind {
                Kind::Company => Area::Company,
                $(Kind::$kind => Area::$area,)*
            }
        }

        pub fn table_of(kind: Kind) -> &'static Table {
            match kind {
                Kind::Company => entity::company::Model::table(),
                $(Kind::$kind => entity::$table::Model::table(),)*
            }
        }

        $(impl Record for entity::$table::Model {
            type Id = values::id::$id;

            const KIND: Kind = Kind::$kind;
            const AREA: Area = Area::$area;
            const IS_REFERABLE: bool = $referable;
            const IS_SOFT_DELETED: bool = $soft;

            fn global_id(&self) -> GlobalId {
                GlobalId::new(Self::KIND, self.company_id, self.id)
            }

            fn id(&self) -> Self::Id {
                self.id
            }
        })*
    };
}

records! {
    account: Account, AccountId, Accounts, referable: true, soft: true;
    allocation: Allocation, AllocationId, Allocations, referable: false, soft: false;
    audit_event: AuditEvent, AuditEventId, Audit, referable: false, soft: false;
    bank_account: BankAccount, BankAccountId, BankAccounts, referable: true, soft: false;
    branch: Branch, BranchId, Branches, referable: true, soft: false;
    category: Category, CategoryId, Categories, referable: true, soft: false;
    contract: Contract, ContractId, Contracts, referable: false, soft: true;
    contract_line: ContractLine, ContractLineId, Contracts, referable: false, soft: false;
    cost_center: CostCenter, CostCenterId, CostCenters, referable: true, soft: false;
    exchange_rate: ExchangeRate, ExchangeRateId, ExchangeRates, referable: false, soft: false;
    income_source: IncomeSource, IncomeSourceId, IncomeSources, referable: true, soft: false;
    invoice: Invoice, InvoiceId, Invoices, referable: false, soft: true;
    invoice_line: InvoiceLine, InvoiceLineId, Invoices, referable: false, soft: false;
    journal_entry: JournalEntry, JournalEntryId, Journal, referable: false, soft: false;
    journal_line: JournalLine, JournalLineId, Journal, referable: false, soft: false;
    partner: Partner, PartnerId, Partners, referable: true, soft: false;
    pay_code: PayCode, PayCodeId, PayCodes, referable: true, soft: false;
    pay_type: PayType, PayTypeId, PayTypes, referable: true, soft: false;
    payment: Payment, PaymentId, Payments, referable: false, soft: false;
    payment_term: PaymentTerm, PaymentTermId, PaymentTerms, referable: true, soft: false;
    product: Product, ProductId, Products, referable: true, soft: false;
    recognition_slice: RecognitionSlice, RecognitionSliceId, Recognition, referable: false, soft: false;
    revenue: Revenue, RevenueId, Revenues, referable: false, soft: true;
    revenue_schedule: RevenueSchedule, RevenueScheduleId, Recognition, referable: false, soft: false;
    tax_rate: TaxRate, TaxRateId, TaxRates, referable: true, soft: false;
    user: User, UserId, Users, referable: true, soft: false;
}

impl Record for entity::company::Model {
    type Id = AnyId;

    const KIND: Kind = Kind::Company;
    const AREA: Area = Area::Company;
    const IS_REFERABLE: bool = false;
    const IS_SOFT_DELETED: bool = false;

    fn global_id(&self) -> GlobalId {
        GlobalId::of_company(self.company_id)
    }

    fn id(&self) -> AnyId {
        AnyId::COMPANY
    }
}
