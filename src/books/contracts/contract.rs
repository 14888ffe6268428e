//! A contract with its lines and pauses.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::contract::{Column, Model};
use entity::{contract_line, contract_pause, invoice};
use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, QueryFilter, QueryOrder};
use values::global_id::GivenId;
use values::id::{ContractId, InvoiceId};
use values::instant::Instant;

use crate::books::foundation::audit::{self, Change};
use crate::books::foundation::life_cycle::{self, Draft, SoftDeleted};
use crate::books::foundation::{Result, Snapshot, Transaction};
use crate::books::recognition;

#[derive(Clone, Default)]
pub struct Contract {
    pub header: Model,
    /// By the date of their repricing, then in order.
    pub lines: Vec<contract_line::Model>,
    /// In order. They do not overlap.
    pub pauses: Vec<contract_pause::Model>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Active,
    Paused,
    Ended,
}

impl Draft for Model {
    fn searched_texts(&self) -> Vec<Option<&str>> {
        vec![
            Some(&self.name),
            self.name_ar.as_deref(),
            self.reference.as_deref(),
        ]
    }
}

impl SoftDeleted for Model {
    fn deleted_at(&mut self) -> &mut Option<Instant> {
        &mut self.deleted_at
    }
}

impl Contract {
    /// The whole of contracts that the actor already has in view, in the order of `ids`.
    pub async fn load_all(snapshot: &Snapshot, ids: &[ContractId]) -> Result<Vec<Self>> {
        let mut headers: HashMap<_, Model> = snapshot.by_id(ids.iter().copied()).await?;
        Self::complete(
            snapshot,
            ids.iter().filter_map(|id| headers.remove(id)).collect(),
        )
        .await
    }

    /// The contracts that have started by `date` and are not billed to their end.
    pub(in crate::books) async fn unbilled_by(
        snapshot: &Snapshot,
        date: NaiveDate,
    ) -> Result<Vec<Self>> {
        let billed = || Expr::col(Column::BilledThrough);
        let before_end = Column::EndDate
            .is_null()
            .or(billed().lt(Expr::col(Column::EndDate)));
        let select = snapshot
            .select::<Model>()
            .filter(Column::StartDate.lte(date));
        let select = select.filter(billed().is_null().or(billed().lt(date).and(before_end)));
        Self::complete(
            snapshot,
            snapshot
                .session
                .all(select.order_by_asc(Column::Id))
                .await?,
        )
        .await
    }

    /// The contract that `id` names, at the version that the caller saw.
    pub(super) async fn named(
        snapshot: &Snapshot,
        id: GivenId,
        expected_version: Option<i32>,
    ) -> Result<Self> {
        let header = life_cycle::open(snapshot, id, expected_version).await?;
        Ok(Self::complete(snapshot, vec![header])
            .await?
            .pop()
            .unwrap_or_default())
    }

    async fn complete(snapshot: &Snapshot, headers: Vec<Model>) -> Result<Vec<Self>> {
        let ids: Vec<_> = headers.iter().map(|header| header.id).collect();
        let mut lines: Vec<contract_line::Model> =
            snapshot.session.all_in("contract_id", &ids).await?;
        let mut pauses: Vec<contract_pause::Model> =
            snapshot.session.all_in("contract_id", &ids).await?;
        lines.sort_by_key(|line| (line.effective_from, line.id));
        pauses.sort_by_key(|pause| pause.starts_on);
        let mut parts: HashMap<_, Self> = HashMap::new();
        for line in lines {
            parts.entry(line.contract_id).or_default().lines.push(line);
        }
        for pause in pauses {
            parts
                .entry(pause.contract_id)
                .or_default()
                .pauses
                .push(pause);
        }
        let whole = |header: Model| {
            let parts = parts.remove(&header.id).unwrap_or_default();
            Self { header, ..parts }
        };
        Ok(headers.into_iter().map(whole).collect())
    }

    pub fn status(&self, today: NaiveDate) -> Status {
        if self.header.end_date.is_some_and(|end| end < today) {
            Status::Ended
        } else if self.is_paused_on(today) {
            Status::Paused
        } else {
            Status::Active
        }
    }

    pub(super) fn is_paused_on(&self, date: NaiveDate) -> bool {
        let covers = |pause: &contract_pause::Model| {
            pause.starts_on <= date && pause.resumes_on.is_none_or(|resumes| date < resumes)
        };
        self.pauses.iter().any(covers)
    }

    /// The lines of a period that starts on `date`.
    pub fn lines_on(&self, date: NaiveDate) -> impl Iterator<Item = &contract_line::Model> {
        let dates = self.lines.iter().map(|line| line.effective_from);
        let latest = dates
            .filter(move |from| *from <= Some(date))
            .max()
            .flatten();
        self.lines
            .iter()
            .filter(move |line| line.effective_from == latest)
    }

    /// Stores a new contract, or what has changed since `before`.
    pub(super) async fn save(
        mut self,
        transaction: &Transaction,
        action: AuditAction,
        before: Option<&Self>,
        change: Option<Change>,
    ) -> Result<Model> {
        let header = match before {
            None => life_cycle::insert(transaction, self.header).await?,
            Some(before) => {
                let mut removed = before.lines.clone();
                removed.retain(|old| !self.lines.iter().any(|line| line.id == old.id));
                let changes = audit::removed(transaction, "removedLines", &removed)?
                    .into_iter()
                    .chain(change);
                let header = life_cycle::update_with(
                    transaction,
                    action,
                    &before.header,
                    self.header,
                    changes.collect(),
                )
                .await?;
                transaction
                    .session
                    .delete::<contract_line::Model>(contract_line::Column::ContractId.eq(header.id))
                    .await?;
                transaction
                    .session
                    .delete::<contract_pause::Model>(
                        contract_pause::Column::ContractId.eq(header.id),
                    )
                    .await?;
                header
            }
        };
        for line in self.lines.iter_mut().filter(|line| !line.id.is_set()) {
            line.company_id = header.company_id;
            line.id = transaction.next_id();
            line.contract_id = header.id;
        }
        transaction.session.insert(&self.lines).await?;
        transaction.session.insert(&self.pauses).await?;
        let has_new_end = before.is_some_and(|before| before.header.end_date != header.end_date);
        if has_new_end || action == AuditAction::Ended {
            let mut invoices = transaction.session.query::<invoice::Model>();
            invoices
                .column(invoice::Column::Id)
                .and_where(invoice::Column::ContractId.eq(header.id));
            let invoices: Vec<InvoiceId> = transaction.session.scalars(&invoices).await?;
            recognition::stop(transaction, &invoices, header.end_date).await?;
        }
        Ok(header)
    }
}
