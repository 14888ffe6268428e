//! The recognition run and its preview. A slice leaves the list of what is due in the transaction
//! that posts it, so a run is safe to repeat and to start twice.

use std::collections::HashSet;
use std::vec::IntoIter;

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::recognition_slice::{self, Column};
use sea_orm::{ColumnTrait, QueryFilter};
use serde::{Deserialize, Serialize};
use values::amount::BookedAmount;
use values::id::{RecordId, RevenueScheduleId};

use super::posting::{self, Posting, Postings};
use super::{Schedule, drafts, past_runs, posting_date};
use crate::books::foundation::{
    Action, Area, Failures, InParts, Record, Result, Snapshot, Summary, Transaction, WriteRequest,
};
use crate::store::page::{KeyPart, Page, PageRequest};

const SLICES_PER_BATCH: usize = 2_000;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Run {
    /// The date that was asked for, or today if that is earlier.
    pub through: NaiveDate,
    pub recognized: BookedAmount,
    pub entries: usize,
    pub failures: Failures,
}

/// An entry that a run would post.
#[derive(Clone)]
pub struct Due {
    pub schedule: RevenueScheduleId,
    pub date: NaiveDate,
    pub amount: BookedAmount,
}

pub struct Preview {
    pub run: Run,
    due: Vec<Due>,
}

/// With no date, through today.
pub async fn run(write: WriteRequest, through: Option<NaiveDate>) -> Result<Summary<Run>> {
    let write = write.authorize(Area::Recognition, Action::Run)?;
    write
        .run_in_parts(Running {
            through,
            left: None,
        })
        .await
}

struct Running {
    through: Option<NaiveDate>,
    /// Once it has begun, what it has done and the schedules that are still to come.
    left: Option<(Run, IntoIter<Vec<RevenueScheduleId>>)>,
}

impl InParts for Running {
    type Outcome = Summary<Run>;

    async fn part(&mut self, transaction: &Transaction) -> Result<Option<Summary<Run>>> {
        let (mut run, mut batches) = match self.left.take() {
            Some(left) => left,
            None => {
                let run = Run::new(transaction, self.through);
                past_runs::record(transaction, run.through).await?;
                let batches = due_schedules(transaction, run.through).await?;
                (run, batches.into_iter())
            }
        };
        while let Some(batch) = batches.next() {
            run.post(transaction, &batch).await?;
            if batches.len() > 0 && transaction.is_full().await {
                self.left = Some((run, batches));
                return Ok(None);
            }
        }
        Ok(Some(Summary(run)))
    }
}

pub async fn preview(snapshot: &Snapshot, through: NaiveDate) -> Result<Preview> {
    snapshot.require_view(Area::Recognition)?;
    let mut run = Run::new(snapshot, Some(through));
    let mut due = Vec::new();
    for batch in &due_schedules(snapshot, run.through).await? {
        let (schedules, postings) = run.prepare(snapshot, batch).await?;
        let postings = postings.iter().filter(|posting| !posting.amount.is_zero());
        due.extend(postings.map(|posting| Due {
            schedule: schedules[posting.schedule].header.id,
            date: posting.date,
            amount: posting.amount,
        }));
    }
    Ok(Preview { run, due })
}

impl Preview {
    pub fn entries(&self, snapshot: &Snapshot, request: &PageRequest) -> Result<Page<Due>> {
        let keyed = |due: &Due| {
            (
                vec![KeyPart::Date(due.date), KeyPart::id(due.schedule)],
                due.clone(),
            )
        };
        Ok(snapshot
            .session
            .page_of("due", self.due.iter().map(keyed).collect(), request)?)
    }
}

impl Run {
    fn new(snapshot: &Snapshot, through: Option<NaiveDate>) -> Self {
        Self {
            through: through.unwrap_or(snapshot.today).min(snapshot.today),
            ..Self::default()
        }
    }

    async fn post(&mut self, transaction: &Transaction, ids: &[RevenueScheduleId]) -> Result<()> {
        let (mut schedules, postings) = self.prepare(transaction, ids).await?;
        let changed: HashSet<_> = postings
            .iter()
            .map(|posting| schedules[posting.schedule].header.id)
            .collect();
        posting::post(transaction, &mut schedules, postings).await?;
        schedules.retain(|schedule| changed.contains(&schedule.header.id));
        drafts::store(transaction, &mut schedules).await?;
        for schedule in &schedules {
            transaction.audit(AuditAction::Updated, schedule.header.global_id());
        }
        Ok(())
    }

    /// Loads some schedules with their due slices, and counts what they post.
    async fn prepare(
        &mut self,
        snapshot: &Snapshot,
        ids: &[RevenueScheduleId],
    ) -> Result<(Vec<Schedule>, Vec<Posting>)> {
        let through = self.through;
        let of_batch =
            snapshot
                .select::<recognition_slice::Model>()
                .filter(snapshot.session.among(
                    "schedule_id",
                    &Vec::from_iter(ids.iter().map(|id| id.stored())),
                ));
        // As a condition, the date would lead a planner to read every due slice for each batch.
        let mut slices = snapshot
            .session
            .all(of_batch.filter(Column::PostedOn.is_null()))
            .await?;
        slices.retain(|slice| slice.due_on.is_some_and(|date| date <= through));
        let mut schedules = Schedule::join(snapshot.session.all_in("id", ids).await?, slices);
        let unplanned = schedules.extract_if(.., |schedule| schedule.header.needs_planning);
        let unplanned: Vec<_> = unplanned.map(|schedule| schedule.header.id).collect();
        schedules.extend(Schedule::load(snapshot, "id", &unplanned).await?);
        schedules.sort_by_key(|schedule| schedule.header.id);
        let Postings { ready, refused } =
            posting::prepare(snapshot, &schedules, |schedule, slice| {
                Some(posting_date(snapshot, schedule.posts_from, slice.due_on?))
                    .filter(|date| *date <= through)
            })
            .await?;
        for (index, problems) in refused {
            let schedule = &schedules[index].header;
            self.failures.add(
                schedule.global_id(),
                schedule.reference.as_deref().unwrap_or_default(),
                &problems,
            );
        }
        for posting in ready.iter().filter(|posting| !posting.amount.is_zero()) {
            self.recognized += posting.amount;
            self.entries += 1;
        }
        Ok((schedules, ready))
    }
}

/// In batches of about as many due slices each.
async fn due_schedules(
    snapshot: &Snapshot,
    through: NaiveDate,
) -> Result<Vec<Vec<RevenueScheduleId>>> {
    let mut query = snapshot.session.query::<recognition_slice::Model>();
    query
        .column(Column::ScheduleId)
        .and_where(Column::DueOn.lte(through));
    let mut ids: Vec<RevenueScheduleId> = snapshot.session.scalars(&query).await?;
    ids.sort_unstable();
    let mut batches: Vec<Vec<_>> = Vec::new();
    let mut room = 0;
    for slices in ids.chunk_by(|one, next| one == next) {
        match batches.last_mut().filter(|_| room > 0) {
            Some(batch) => batch.push(slices[0]),
            None => {
                batches.push(vec![slices[0]]);
                room = SLICES_PER_BATCH;
            }
        }
        room = room.saturating_sub(slices.len());
    }
    Ok(batches)
}
