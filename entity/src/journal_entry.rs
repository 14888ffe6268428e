//! The header of a journal entry. It is a draft until `posted_at` is set.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::amount::BookedAmount;
use values::exchange::Rate;
use values::id::{AnyId, CompanyId, JournalEntryId, UserId};
use values::instant::Instant;

/// The reference of an imported entry that brings in balances, and so is no flow of cash.
pub const OPENING_BALANCES: &str = "Opening balances";

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "journal_entry")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: JournalEntryId,
    pub number: Option<String>,
    /// Sorts entries by number, with drafts last.
    #[serde(skip)]
    pub serial: i64,
    pub date: Date,
    pub description: String,
    pub description_ar: Option<String>,
    pub reference: Option<String>,
    pub note: Option<String>,
    pub origin: EntryOrigin,
    pub source_kind: Option<String>,
    #[serde(skip)]
    pub source_id: Option<AnyId>,
    pub reverses_id: Option<JournalEntryId>,
    /// Whether it is another system's closing entry. Its origin stays `Import`, so it obeys locks and can be
    /// reversed.
    #[serde(skip)]
    pub is_imported_closing: bool,
    pub total_debit: BookedAmount,
    pub total_credit: BookedAmount,
    /// Null in the company's currency, as the rate is.
    pub currency: Option<String>,
    pub exchange_rate: Option<Rate>,
    /// Whether the rate was given, and not taken from the company's table.
    #[serde(skip)]
    pub states_rate: bool,
    #[serde(skip)]
    pub search_text: String,
    #[serde(skip)]
    pub version: i64,
    pub created_by: UserId,
    pub posted_by: Option<UserId>,
    /// Its place in the order of posting, from 1.
    #[serde(skip)]
    pub chain_position: Option<i64>,
    #[serde(skip)]
    pub chain_hash: Option<String>,
    pub posted_at: Option<Instant>,
    #[serde(skip)]
    pub created_at: Instant,
    #[serde(skip)]
    pub updated_at: Instant,
}

stored_enum!(EntryOrigin {
    Manual,
    Import,
    Revenue,
    Invoice,
    Payment,
    WriteOff,
    Netting,
    Recognition,
    ExchangeDifference,
    Revaluation,
    Closing,
    Reversal
});

relations! {
    Reverses: ReversesId => journal_entry,
    CreatedBy: CreatedBy => user,
    PostedBy: PostedBy => user,
}

impl ActiveModelBehavior for ActiveModel {}
