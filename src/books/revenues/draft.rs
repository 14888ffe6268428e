//! Creates, changes and deletes a draft revenue.

use entity::audit_event::AuditAction;
use entity::revenue::{Model, RevenueStatus};
use values::global_id::GivenId;

use super::{Fields, schedule};
use crate::books::foundation::{
    Action, Area, Deleted, Form, Record, Result, Transaction, WriteRequest, life_cycle, numbering,
};
use crate::books::recognition;

pub async fn create(write: WriteRequest, fields: Fields) -> Result<Model> {
    let write = write.authorize(Area::Revenues, Action::Create)?;
    let work = |transaction: Transaction| async move {
        let mut revenue = Model::default();
        life_cycle::begin(&transaction, &mut revenue);
        let mut form = Form::default();
        fields.apply(&transaction, &mut revenue, &mut form).await?;
        form.finish()?;

        let number = numbering::next(&transaction, "REV", revenue.date).await?;
        revenue.document_number = number.text;
        revenue.serial = number.serial;
        let revenue = life_cycle::insert(&transaction, revenue).await?;
        schedule::save_draft(&transaction, &revenue).await?;
        Ok(revenue)
    };
    write.run(work).await
}

pub async fn update(
    write: WriteRequest,
    id: GivenId,
    fields: Fields,
    expected_version: Option<i32>,
) -> Result<Model> {
    let write = write.authorize(Area::Revenues, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let before: Model =
            life_cycle::open_in_status(&transaction, id, &[RevenueStatus::Draft], expected_version)
                .await?;
        let mut after = before.clone();
        let mut form = Form::default();
        fields.apply(&transaction, &mut after, &mut form).await?;
        form.finish()?;

        let after = life_cycle::update(&transaction, AuditAction::Updated, &before, after).await?;
        recognition::delete_drafts(&transaction, after.global_id()).await?;
        schedule::save_draft(&transaction, &after).await?;
        Ok(after)
    };
    write.run(work).await
}

/// The row stays, so its number is never given again.
pub async fn delete(
    write: WriteRequest,
    id: GivenId,
    expected_version: Option<i32>,
) -> Result<Deleted<Model>> {
    let write = write.authorize(Area::Revenues, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let before: Model =
            life_cycle::open_in_status(&transaction, id, &[RevenueStatus::Draft], expected_version)
                .await?;
        recognition::delete_drafts(&transaction, before.global_id()).await?;
        life_cycle::delete(&transaction, &before).await
    };
    write.run(work).await
}
