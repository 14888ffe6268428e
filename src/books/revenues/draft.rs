//! Creates, changes and deletes a draft revenue.

use entity::audit_event::AuditAction;
use entity::revenue::{Model, RevenueStatus};
use values::global_id::GivenId;

use super::{Fields, schedule};
use crate::books::foundation::{
    Action, Area, Call, Deleted, Form, Record, Result, life_cycle, numbering,
};
use crate::books::recognition;

pub async fn create(call: Call, fields: Fields) -> Result<Model> {
    call.write(Area::Revenues, Action::Create, |books| async move {
        let mut revenue = Model::default();
        life_cycle::begin(&books, &mut revenue);
        let mut form = Form::default();
        fields.apply(&books, &mut revenue, &mut form).await?;
        form.finish()?;

        let number = numbering::next(&books, "REV", revenue.date).await?;
        (revenue.document_number, revenue.serial) = (number.text, number.serial);
        let revenue = life_cycle::insert(&books, revenue).await?;
        schedule::save_draft(&books, &revenue).await?;
        Ok(revenue)
    })
    .await
}

pub async fn update(
    call: Call,
    id: GivenId,
    fields: Fields,
    expected_version: Option<i32>,
) -> Result<Model> {
    call.write(Area::Revenues, Action::Update, move |books| async move {
        let before: Model =
            life_cycle::open_in_status(&books, id, &[RevenueStatus::Draft], expected_version)
                .await?;
        let (mut after, mut form) = (before.clone(), Form::default());
        fields.apply(&books, &mut after, &mut form).await?;
        form.finish()?;

        let after = life_cycle::update(&books, AuditAction::Updated, &before, after).await?;
        recognition::delete_drafts(&books, after.global_id()).await?;
        schedule::save_draft(&books, &after).await?;
        Ok(after)
    })
    .await
}

/// The row stays, so its number is never given again.
pub async fn delete(
    call: Call,
    id: GivenId,
    expected_version: Option<i32>,
) -> Result<Deleted<Model>> {
    call.write(Area::Revenues, Action::Update, move |books| async move {
        let before: Model =
            life_cycle::open_in_status(&books, id, &[RevenueStatus::Draft], expected_version)
                .await?;
        recognition::delete_drafts(&books, before.global_id()).await?;
        life_cycle::delete(&books, &before).await
    })
    .await
}
