//! Settles part of a debit line with part of a credit line. Rows are only ever appended.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::amount::{BookedAmount, DocumentAmount};
use values::id::{AllocationId, CompanyId, JournalEntryId, JournalLineId, UserId};
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "allocation")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: AllocationId,
    pub debit_line_id: JournalLineId,
    pub credit_line_id: JournalLineId,
    /// Negative when it undoes another.
    pub amount: DocumentAmount,
    /// That of its amount and its lines. Null in the company's currency.
    pub currency: Option<String>,
    /// What it clears of each line in the company's currency.
    pub booked_debit: BookedAmount,
    pub booked_credit: BookedAmount,
    /// The entry that posted the gap between those two.
    pub difference_entry_id: Option<JournalEntryId>,
    pub date: Date,
    pub undoes_id: Option<AllocationId>,
    pub created_by: UserId,
    #[serde(skip)]
    pub created_at: Instant,
}

relations! {
    DebitLine: DebitLineId => journal_line,
    CreditLine: CreditLineId => journal_line,
    DifferenceEntry: DifferenceEntryId => journal_entry,
    Undoes: UndoesId => allocation,
    CreatedBy: CreatedBy => user,
}

impl ActiveModelBehavior for ActiveModel {}
