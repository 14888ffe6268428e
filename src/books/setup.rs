//! What an operator does: start a company, with the default chart or an empty one, and list the companies.

use std::sync::Arc;

use entity::audit_event::AuditAction;
use entity::company::Model;
use sha2::{Digest, Sha256};
use values::id::{CompanyId, RecordId};
use values::instant::Instant;
use values::text;

use super::chart;
use super::company::defaults::{self, DefaultAccountChoice};
use super::company::settings::Fields;
use super::foundation::{
    Actor, Books, Code, Error, Form, Record, Result, Transaction, WriteRequest, filters,
};
use crate::store::page::{KeyPart, Page, PageRequest};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum StartingChart {
    #[default]
    Default,
    Empty,
}

#[derive(Default)]
pub struct Filter {
    pub search: Option<String>,
}

/// Ids below this are never drawn, so one can be kept for a purpose such as the demo.
const FIRST_DRAWN_ID: i64 = 1 << 20;

/// Oldest first.
pub async fn list(
    books: &Books,
    actor: &Actor,
    filter: Filter,
    request: &PageRequest,
) -> Result<Page<Model>> {
    actor.require_operator()?;
    let words = filters::search_words(filter.search.as_deref())?;
    let mut companies = books.database.companies().await?;
    companies.retain(|company| {
        let names = text::searchable([Some(company.name.as_str()), company.name_ar.as_deref()]);
        words.iter().all(|word| names.contains(word))
    });
    let keyed = |company: Model| {
        (
            vec![
                KeyPart::Number(company.created_at.microseconds()),
                KeyPart::id(company.company_id),
            ],
            company,
        )
    };
    Ok(Page::of(
        actor.company,
        "companies",
        companies.into_iter().map(keyed).collect(),
        request,
    )?)
}

/// The company's id is random, so that no id tells how many there are. With an idempotency key it is a
/// hash of that, so that a repeat comes to the company that keeps the key.
pub async fn create(
    write: WriteRequest,
    fields: Fields,
    starting_chart: StartingChart,
) -> Result<Model> {
    write.actor.require_operator()?;
    let random = match write.idempotency_key() {
        Some(key) => Sha256::digest(key)
            .into_iter()
            .fold(0, |bits, byte| (bits << 8) | u64::from(byte)),
        None => getrandom::u64().map_err(Error::internal)?,
    };
    let founder = Actor::unrestricted(
        CompanyId::from_stored(FIRST_DRAWN_ID + (random >> 16).cast_signed()),
        &write.actor.subject,
    );
    create_as(write.by(Arc::new(founder)), fields, starting_chart).await
}

/// Creates the company that the write's actor names.
pub async fn create_as(
    write: WriteRequest,
    fields: Fields,
    starting_chart: StartingChart,
) -> Result<Model> {
    let now = Instant::from((write.books.clock)());
    let mut company = Model {
        company_id: write.actor.company,
        time_zone: "UTC".to_owned(),
        fiscal_year_start_month: 1,
        created_at: now,
        updated_at: now,
        ..Model::default()
    };
    let mut form = Form::default();
    fields.apply(&mut company, &mut form);
    form.finish()?;

    let work = move |transaction: Transaction| async move {
        if transaction.company.last_write_at != Instant::default() {
            let message =
                "Another company has the id that was drawn. Try again, with a new idempotency key.";
            return Err(Error::refused(Code::Duplicate, "", message));
        }
        transaction.audit(AuditAction::Created, transaction.company.global_id());
        if starting_chart == StartingChart::Default {
            let accounts = chart::add_standard_accounts(&transaction)
                .await?
                .into_iter();
            let choices = accounts.map(|(purpose, id)| DefaultAccountChoice {
                purpose,
                account_id: Some(id),
            });
            let mut form = Form::default();
            defaults::set(&transaction, choices.collect(), &mut form).await?;
            form.finish()?;
        }
        Ok(transaction.company.clone())
    };
    write.founding(company).run(work).await
}
