//! The period lock. The journal's rules and the allocations both obey it.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::company::Model;
use values::calendar::{FIRST_DATE, LAST_DATE};

use crate::books::foundation::{Action, Area, Code, Error, Result, Transaction, WriteRequest};

/// The lock only moves forward. Moving it back is reopening, which has its own permission.
pub async fn lock(write: WriteRequest, through: NaiveDate) -> Result<Model> {
    let write = write.authorize(Area::Periods, Action::Lock)?;
    let work = move |transaction: Transaction| async move {
        let refusal = match transaction.company.locked_through {
            Some(last) if through < last => format!(
                "The books are already locked through {last}. Use booksReopen to move that back."
            ),
            _ if through == LAST_DATE => "That would leave no date to post on.".to_owned(),
            _ => return move_lock(&transaction, AuditAction::Locked, Some(through)).await,
        };
        Err(Error::refused(Code::Invalid, "through", refusal))
    };
    write.run(work).await
}

/// Opens the books from a date on, or with none altogether.
pub async fn reopen(write: WriteRequest, from: Option<NaiveDate>) -> Result<Model> {
    let write = write.authorize(Area::Periods, Action::Reopen)?;
    let work = move |transaction: Transaction| async move {
        let from = from.unwrap_or(FIRST_DATE);
        if from >= transaction.first_open_date() {
            return Err(Error::refused(
                Code::WrongStatus,
                "from",
                "Nothing is locked from that date on.",
            ));
        }
        if let Some(closed) = transaction
            .company
            .closed_through
            .filter(|closed| from <= *closed)
        {
            let message = format!(
                "The fiscal year that ends on {closed} is closed. Use fiscalYearReopen first."
            );
            return Err(Error::refused(Code::PeriodClosed, "from", message));
        }
        move_lock(&transaction, AuditAction::Reopened, day_before(from)).await
    };
    write.run(work).await
}

/// For the last day of each reopened year, the later lock that reopening it lifted.
pub(super) struct LiftedLocks(BTreeMap<NaiveDate, NaiveDate>);

impl LiftedLocks {
    pub fn of(company: &Model) -> Result<Self> {
        let stored = company.lifted_locks.as_deref().unwrap_or("{}");
        serde_json::from_str(stored)
            .map(Self)
            .map_err(Error::internal)
    }

    pub fn remember(&mut self, year_end: NaiveDate, lock: Option<NaiveDate>) {
        let later = lock.filter(|lock| *lock > year_end);
        self.0.extend(later.map(|lock| (year_end, lock)));
    }

    /// The lock that closing the years up to a date sets. What it puts back is forgotten.
    pub fn take_back(&mut self, year_end: NaiveDate) -> NaiveDate {
        let closed = self.0.extract_if(..=year_end, |_, _| true);
        closed.map(|(_, lock)| lock).fold(year_end, Ord::max)
    }

    pub fn stored(&self) -> Result<Option<String>> {
        let text = (!self.0.is_empty()).then(|| serde_json::to_string(&self.0));
        text.transpose().map_err(Error::internal)
    }
}

pub(super) fn day_before(date: NaiveDate) -> Option<NaiveDate> {
    date.pred_opt().filter(|_| date > FIRST_DATE)
}

async fn move_lock(
    transaction: &Transaction,
    action: AuditAction,
    locked_through: Option<NaiveDate>,
) -> Result<Model> {
    let company = Model {
        locked_through,
        updated_at: transaction.now(),
        ..transaction.company.clone()
    };
    transaction
        .update(action, &transaction.company, &company)
        .await?;
    Ok(company)
}
