//! Starts a new company, with the standard chart or an empty one.

use std::sync::Arc;

use entity::audit_event::AuditAction;
use entity::company::Model;

use super::chart;
use super::company::defaults::{self, Choice};
use super::company::settings::Fields;
use super::foundation::{Actor, Books, Error, Form, Record, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StartingChart {
    Standard,
    Empty,
}

/// Numbers below this are never drawn, so one can be kept for a purpose such as the demo.
const FIRST_DRAWN_NUMBER: i64 = 1 << 20;

/// A random number for a new company, so that no id tells how many companies there are.
pub fn draw_company_number() -> Result<i64> {
    let random = getrandom::u64().map_err(Error::internal)?;
    Ok(FIRST_DRAWN_NUMBER + (random >> 16).cast_signed())
}

/// Creates the company that `founder` names.
pub async fn create_company(
    books: &Books,
    founder: Arc<Actor>,
    fields: Fields,
    starting_chart: StartingChart,
) -> Result<Model> {
    let now = (books.clock)().timestamp_micros();
    let mut company = Model {
        company_id: founder.company,
        time_zone: "UTC".to_owned(),
        fiscal_year_start_month: 1,
        created_at: now,
        updated_at: now,
        ..Model::default()
    };
    let mut form = Form::default();
    fields.apply(&mut company, &mut form);
    form.finish()?;

    let call = books.call(founder);
    call.run(Some(company), move |books| async move {
        books.audit(AuditAction::Created, books.company.id());
        if starting_chart == StartingChart::Standard {
            let accounts = chart::add_standard_accounts(&books).await?.into_iter();
            let choices = accounts.map(|(purpose, id)| Choice {
                purpose,
                account_id: Some(id),
            });
            let mut form = Form::default();
            defaults::set(&books, choices.collect(), &mut form).await?;
            form.finish()?;
        }
        Ok(books.company.clone())
    })
    .await
}
