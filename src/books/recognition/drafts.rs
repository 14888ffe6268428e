//! Stores the schedules of a draft document, and starts them when it is posted.

use std::collections::HashMap;

use entity::audit_event::AuditAction;
use entity::revenue_schedule::{self, ScheduleStatus};
use entity::{account, recognition_slice};
use sea_orm::ColumnTrait;
use sea_orm::sea_query::ExprTrait;
use values::global_id::GlobalId;
use values::id::{AccountId, JournalEntryId};

use super::Schedule;
use super::schedule::{owner_column, status_of};
use crate::books::company::defaults::PostingAccount;
use crate::books::foundation::form::AccountRequirement;
use crate::books::foundation::{Form, Record, Result, Snapshot, Transaction};
use crate::store::column;

pub async fn save_drafts(transaction: &Transaction, mut schedules: Vec<Schedule>) -> Result<()> {
    store(transaction, &mut schedules).await
}

pub async fn delete_drafts(transaction: &Transaction, document: GlobalId) -> Result<()> {
    let own = column::<revenue_schedule::Model>(owner_column(document)).eq(document.record);
    let mut schedules = transaction.session.query::<revenue_schedule::Model>();
    schedules
        .column(revenue_schedule::Column::Id)
        .and_where(own.clone());
    let slices = recognition_slice::Column::ScheduleId.in_subquery(schedules);
    transaction
        .session
        .delete::<recognition_slice::Model>(slices)
        .await?;
    Ok(transaction
        .session
        .delete::<revenue_schedule::Model>(own)
        .await?)
}

/// Refuses the revenue accounts that slices could not post to later, each with its input.
pub async fn check_accounts(
    snapshot: &Snapshot,
    chosen: Vec<(String, PostingAccount)>,
) -> Result<()> {
    let ids: Vec<_> = chosen.iter().map(|(_, chosen)| chosen.id).collect();
    let accounts: HashMap<AccountId, account::Model> = snapshot.by_id(ids).await?;
    let mut form = Form::default();
    for (field, chosen) in &chosen {
        let mut part = Form::default();
        if let Some(account) = accounts.get(&chosen.id) {
            part.check_account(field, account, AccountRequirement::ANY_WITHOUT_PARTNER);
        }
        part.into_problems()
            .into_iter()
            .for_each(|problem| form.add(chosen.blame(problem)));
    }
    form.finish()
}

/// Starts schedules whose accounts are set, now that their document has posted `entry`.
pub async fn activate(
    transaction: &Transaction,
    mut schedules: Vec<Schedule>,
    number: &str,
    entry: JournalEntryId,
) -> Result<()> {
    for schedule in &mut schedules {
        if !schedule.defers() {
            schedule.header.recognized_amount = schedule.header.amount;
            for slice in &mut schedule.slices {
                slice.posted_on = slice.date;
                slice.journal_entry_id = Some(entry);
            }
        }
        schedule.header.reference = Some(number.to_owned());
        schedule.header.status = status_of(&schedule.header);
        schedule.plan();
    }
    store(transaction, &mut schedules).await?;
    schedules
        .iter()
        .for_each(|schedule| transaction.audit(AuditAction::Posted, schedule.header.global_id()));
    Ok(())
}

/// Gives ids to what is new, brings statuses up to date, and writes it all.
pub(super) async fn store(transaction: &Transaction, schedules: &mut [Schedule]) -> Result<()> {
    for Schedule { header, slices, .. } in schedules.iter_mut() {
        if !header.id.is_set() {
            header.company_id = transaction.company_id();
            header.id = transaction.next_id();
            header.created_at = transaction.now();
        }
        if header.status != ScheduleStatus::Draft {
            header.status = status_of(header);
        }
        header.updated_at = transaction.now();
        for slice in slices.iter_mut().filter(|slice| !slice.id.is_set()) {
            slice.company_id = header.company_id;
            slice.id = transaction.next_id();
            slice.schedule_id = header.id;
        }
    }
    let headers: Vec<_> = schedules
        .iter()
        .map(|schedule| schedule.header.clone())
        .collect();
    let slices: Vec<_> = schedules
        .iter()
        .flat_map(|schedule| schedule.slices.clone())
        .collect();
    transaction.session.save(&headers).await?;
    Ok(transaction.session.save(&slices).await?)
}
