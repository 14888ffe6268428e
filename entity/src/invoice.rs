//! The header of a sales invoice, credit note, bill or vendor credit.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::amount::DocumentAmount;
use values::exchange::Rate;
use values::id::{
    AccountId, BranchId, CompanyId, ContractId, CostCenterId, IncomeSourceId, InvoiceId,
    JournalEntryId, PartnerId, PayTypeId, PaymentTermId, UserId,
};
use values::instant::Instant;
use values::percent::Percent;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "invoice")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: InvoiceId,
    pub kind: InvoiceKind,
    pub status: InvoiceStatus,
    pub number: Option<String>,
    /// Sorts invoices by number, with unposted ones last.
    #[serde(skip)]
    pub serial: i64,
    pub date: Date,
    pub due_date: Date,
    /// The due date that was given, which payment terms do not change.
    #[serde(skip)]
    pub stated_due_date: Option<Date>,
    pub payment_term_id: Option<PaymentTermId>,
    /// Whether the terms were given, and not taken from the partner.
    #[serde(skip)]
    pub states_payment_term: bool,
    pub partner_id: Option<PartnerId>,
    pub customer_name: Option<String>,
    pub reference: Option<String>,
    /// A vendor's reference without case or spaces, to find one that is entered twice.
    #[serde(skip)]
    pub vendor_number: Option<String>,
    pub description: Option<String>,
    pub description_ar: Option<String>,
    pub notes: Option<String>,
    pub income_source_id: Option<IncomeSourceId>,
    pub pay_type_id: Option<PayTypeId>,
    pub branch_id: Option<BranchId>,
    pub cost_center_id: Option<CostCenterId>,
    pub account_id: Option<AccountId>,
    pub partner_account_id: Option<AccountId>,
    pub cash_account_id: Option<AccountId>,
    /// Where the total was posted.
    #[serde(skip)]
    pub posted_account_id: Option<AccountId>,
    pub prices_include_tax: bool,
    pub tax_rounding: super::company::TaxRounding,
    pub discount_amount: DocumentAmount,
    pub discount_percent: Option<Percent>,
    pub total_discount_amount: DocumentAmount,
    pub net_amount: DocumentAmount,
    pub tax_amount: DocumentAmount,
    /// Null in the company's currency, as the rate is.
    pub currency: Option<String>,
    pub exchange_rate: Option<Rate>,
    /// Whether the rate was given, and not taken from the company's table.
    #[serde(skip)]
    pub states_rate: bool,
    pub credited_invoice_id: Option<InvoiceId>,
    pub contract_id: Option<ContractId>,
    /// The first day of the contract's period that it bills.
    pub period_start: Option<Date>,
    pub journal_entry_id: Option<JournalEntryId>,
    pub rejection_reason: Option<String>,
    #[serde(skip)]
    pub search_text: String,
    #[serde(skip)]
    pub version: i64,
    pub created_by: UserId,
    pub approved_by: Option<UserId>,
    pub approved_at: Option<Instant>,
    pub posted_by: Option<UserId>,
    pub posted_at: Option<Instant>,
    pub cancelled_by: Option<UserId>,
    pub cancelled_at: Option<Instant>,
    #[serde(skip)]
    pub created_at: Instant,
    #[serde(skip)]
    pub updated_at: Instant,
    #[serde(skip)]
    pub deleted_at: Option<Instant>,
}

stored_enum!(InvoiceKind {
    SalesInvoice,
    CreditNote,
    Bill,
    VendorCredit
});

stored_enum!(InvoiceStatus {
    Draft,
    PendingApproval,
    Approved,
    Posted,
    Cancelled
});

relations! {
    PaymentTerm: PaymentTermId => payment_term,
    Partner: PartnerId => partner,
    IncomeSource: IncomeSourceId => income_source,
    PayType: PayTypeId => pay_type,
    Branch: BranchId => branch,
    CostCenter: CostCenterId => cost_center,
    Account: AccountId => account,
    PartnerAccount: PartnerAccountId => account,
    CashAccount: CashAccountId => account,
    PostedAccount: PostedAccountId => account,
    CreditedInvoice: CreditedInvoiceId => invoice,
    Contract: ContractId => contract,
    JournalEntry: JournalEntryId => journal_entry,
    CreatedBy: CreatedBy => user,
    ApprovedBy: ApprovedBy => user,
    PostedBy: PostedBy => user,
    CancelledBy: CancelledBy => user,
}

impl ActiveModelBehavior for ActiveModel {}
