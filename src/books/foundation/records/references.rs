//! The one way to list, search, create, update and archive the small reference tables. An archived
//! record stays on what already refers to it, and cannot be chosen anew.

use std::ops::{Deref, DerefMut};

use entity::audit_event::AuditAction;
use sea_orm::sea_query::ExprTrait;
use sea_orm::{Condition, QueryFilter};
use values::global_id::GivenId;
use values::id::CompanyId;
use values::instant::Instant;
use values::patch::Patch;
use values::text;

use crate::books::foundation::form::{CODE, LINE};
use crate::books::foundation::{
    Action, Code, Form, Problem, Record, Result, Snapshot, Transaction, WriteRequest, filters,
};
use crate::store::column;
use crate::store::page::{Page, PageRequest, Sort};

/// The columns that every reference table has.
pub struct Shared<'a, I> {
    company_id: &'a mut CompanyId,
    id: &'a mut I,
    code: &'a mut Option<String>,
    name: &'a mut String,
    name_ar: &'a mut Option<String>,
    search_text: &'a mut String,
    created_at: &'a mut Instant,
    updated_at: &'a mut Instant,
    archived_at: &'a mut Option<Instant>,
}

pub trait Reference: Record + Default {
    fn shared(&mut self) -> Shared<'_, Self::Id>;

    fn code(&self) -> Option<&str>;
    fn name(&self) -> &str;

    fn name_ar(&self) -> &Option<String>;

    fn is_archived(&self) -> bool;

    /// When it was created and last changed.
    fn stamps(&self) -> (Instant, Instant);

    /// Why the input `field` cannot choose this record, if it cannot.
    fn archived_problem(&self, field: &str) -> Option<Problem> {
        self.is_archived().then(|| {
            let noun = Self::KIND.noun();
            let name = self.name();
            let message = format!("The {noun} {name} is archived. Restore it, or choose another.");
            Problem::new(Code::WrongStatus, field, message)
        })
    }
}

macro_rules! references {
    ($($table:ident),*) => {$(
        impl Reference for entity::$table::Model {
            fn shared(&mut self) -> Shared<'_, Self::Id> {
                let Self {
                    company_id, id, code, name, name_ar, search_text, created_at, updated_at, archived_at, ..
                } = self;
                Shared {
                    company_id, id, code, name, name_ar, search_text, created_at, updated_at, archived_at,
                }
            }

            fn code(&self) -> Option<&str> {
                self.code.as_deref()
            }

            fn name(&self) -> &str {
                &self.name
            }

            fn name_ar(&self) -> &Option<String> {
                &self.name_ar
            }

            fn is_archived(&self) -> bool {
                self.archived_at.is_some()
            }

            fn stamps(&self) -> (Instant, Instant) {
                (self.created_at, self.updated_at)
            }
        }
    )*};
}

references!(
    bank_account,
    branch,
    category,
    cost_center,
    income_source,
    partner,
    pay_code,
    pay_type,
    payment_term,
    product,
    tax_rate
);

/// What a caller may set on one kind of reference record.
pub trait Details: Clone + Send + 'static {
    type Record: Reference;

    fn blank() -> Self::Record {
        Self::Record::default()
    }

    fn apply(
        self,
        snapshot: &Snapshot,
        record: &mut Self::Record,
        form: &mut Form,
    ) -> impl Future<Output = Result<()>> + Send;

    /// What a search finds the record by, besides its code and names.
    fn keywords(_record: &Self::Record) -> Vec<Option<String>> {
        Vec::new()
    }
}

#[derive(Clone, Default)]
pub struct Fields<D> {
    pub code: Patch<String>,
    pub name: Patch<String>,
    pub name_ar: Patch<String>,
    pub details: D,
}

/// The details read and are set as if they were fields beside the names.
impl<D> Deref for Fields<D> {
    type Target = D;

    fn deref(&self) -> &D {
        &self.details
    }
}

impl<D> DerefMut for Fields<D> {
    fn deref_mut(&mut self) -> &mut D {
        &mut self.details
    }
}

#[derive(Default)]
pub struct Filter {
    pub search: Option<String>,
    pub include_archived: Option<bool>,
}

#[derive(Clone, Copy, Debug, Default)]
pub enum Order {
    #[default]
    NameAsc,
    NameDesc,
    OldestFirst,
    NewestFirst,
}

impl Order {
    pub fn sort(self) -> Sort {
        // The searchable text opens with the folded name.
        match self {
            Self::NameAsc => Sort::ascending(&["search_text", "id"]),
            Self::NameDesc => Sort::descending(&["search_text", "id"]),
            Self::OldestFirst => Sort::ascending(&["id"]),
            Self::NewestFirst => Sort::descending(&["id"]),
        }
    }
}

pub async fn list<M: Reference>(
    snapshot: &Snapshot,
    filter: Filter,
    order: Order,
    request: &PageRequest,
) -> Result<Page<M>> {
    list_where(snapshot, filter, Condition::all(), order, request).await
}

pub(in crate::books) async fn list_where<M: Reference>(
    snapshot: &Snapshot,
    filter: Filter,
    condition: Condition,
    order: Order,
    request: &PageRequest,
) -> Result<Page<M>> {
    snapshot.require_view(M::AREA)?;
    let active =
        (filter.include_archived != Some(true)).then(|| column::<M>("archived_at").is_null());
    let select = snapshot
        .select::<M>()
        .filter(condition.add_option(active))
        .filter(filters::matching::<M>(filter.search.as_deref())?);
    Ok(snapshot.session.page(select, order.sort(), request).await?)
}

pub async fn create<D: Details>(write: WriteRequest, fields: Fields<D>) -> Result<D::Record> {
    let write = write.authorize(D::Record::AREA, Action::Create)?;
    let work = |transaction: Transaction| async move {
        let record = build(&transaction, fields).await?;
        transaction.insert(&record).await?;
        Ok(record)
    };
    write.run(work).await
}

/// A new record, checked and not yet stored.
pub(in crate::books) async fn build<D: Details>(
    transaction: &Transaction,
    fields: Fields<D>,
) -> Result<D::Record> {
    let mut record = D::blank();
    let shared = record.shared();
    *shared.company_id = transaction.company_id();
    *shared.id = transaction.next_id();
    *shared.created_at = transaction.now();
    fill(transaction, record, fields).await
}

pub async fn update<D: Details>(
    write: WriteRequest,
    id: GivenId,
    fields: Fields<D>,
) -> Result<D::Record> {
    let write = write.authorize(D::Record::AREA, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let before: D::Record = transaction.named("id", id).await?;
        let after = fill(&transaction, before.clone(), fields).await?;
        transaction
            .update(AuditAction::Updated, &before, &after)
            .await?;
        Ok(after)
    };
    write.run(work).await
}

async fn fill<D: Details>(
    transaction: &Transaction,
    mut record: D::Record,
    fields: Fields<D>,
) -> Result<D::Record> {
    let mut form = Form::default();
    let shared = record.shared();
    *shared.updated_at = transaction.now();
    let code_before = shared.code.clone();
    form.optional_text("code", fields.code, shared.code, CODE);
    form.text("name", fields.name, shared.name, LINE);
    form.optional_text("nameAr", fields.name_ar, shared.name_ar, LINE);
    if let Some(code) = shared.code.clone().filter(|_| *shared.code != code_before)
        && let Some(other) = transaction
            .first::<D::Record>(column::<D::Record>("code").eq(&code))
            .await?
    {
        let message = format!(
            "{} already has the code {code}. Choose another.",
            other.name()
        );
        form.refuse(Code::Duplicate, "code", message);
    }
    fields
        .details
        .apply(transaction, &mut record, &mut form)
        .await?;
    form.finish()?;

    let keywords = D::keywords(&record);
    let shared = record.shared();
    let names = [
        Some(shared.name.as_str()),
        shared.name_ar.as_deref(),
        shared.code.as_deref(),
    ];
    *shared.search_text = text::searchable(
        names
            .into_iter()
            .chain(keywords.iter().map(Option::as_deref)),
    );
    Ok(record)
}

/// Archives a record, or with `archived` false restores it.
pub async fn set_archived<M: Reference>(
    write: WriteRequest,
    id: GivenId,
    archived: bool,
) -> Result<M> {
    let write = write.authorize(M::AREA, Action::Archive)?;
    let work = move |transaction: Transaction| async move {
        let before: M = transaction.named("id", id).await?;
        let mut after = before.clone();
        if before.is_archived() != archived {
            let shared = after.shared();
            *shared.archived_at = archived.then_some(transaction.now());
            *shared.updated_at = transaction.now();
            let action = if archived {
                AuditAction::Archived
            } else {
                AuditAction::Restored
            };
            transaction.update(action, &before, &after).await?;
        }
        Ok(after)
    };
    write.run(work).await
}
