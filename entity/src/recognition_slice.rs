//! A month or a milestone of a schedule. Once it is posted, only an entry of its own undoes it.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::amount::BookedAmount;
use values::id::{CompanyId, JournalEntryId, RecognitionSliceId, RevenueScheduleId};

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "recognition_slice")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: RecognitionSliceId,
    pub schedule_id: RevenueScheduleId,
    /// The name of a milestone.
    pub name: Option<String>,
    /// A milestone has none until it is completed.
    pub date: Option<Date>,
    pub expected_date: Option<Date>,
    /// For a milestone, its percentage in ten-thousandths. Zero for an extra one, which takes what no other is
    /// left to earn.
    pub weight: i64,
    pub amount: BookedAmount,
    /// The day on which it is earned, while it waits for a recognition run, and otherwise none.
    #[serde(skip)]
    pub due_on: Option<Date>,
    pub posted_on: Option<Date>,
    /// None for a slice of zero, which posts nothing.
    pub journal_entry_id: Option<JournalEntryId>,
}

relations! {
    Schedule: ScheduleId => revenue_schedule,
    JournalEntry: JournalEntryId => journal_entry,
}

impl ActiveModelBehavior for ActiveModel {}
