//! Creates, changes and deletes a draft revenue.

use entity::audit_event::AuditAction;
use entity::revenue::{Model, RevenueStatus};
use values::global_id::GivenId;
use values::text;

use super::{Fields, schedule};
use crate::books::foundation::form::word;
use crate::books::foundation::{
    Action, Area, Call, Code, Deleted, Error, Form, Reader, Record, Result, Writer, numbering,
};
use crate::books::recognition;

pub async fn create(call: Call, fields: Fields) -> Result<Model> {
    call.write(Area::Revenues, Action::Create, |books| async move {
        let mut revenue = Model {
            company_id: books.company_id(),
            id: books.next_id(),
            created_by: books.user(),
            created_at: books.now(),
            ..Model::default()
        };
        let mut form = Form::default();
        fields.apply(&books, &mut revenue, &mut form).await?;
        form.finish()?;

        let number = numbering::next(&books, "REV", revenue.date).await?;
        (revenue.document_number, revenue.serial) = (number.text, number.serial);
        let revenue = next_version(&books, revenue);
        books.insert(&revenue).await?;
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
        let before = in_status(&books, id, RevenueStatus::Draft, expected_version).await?;
        let (mut after, mut form) = (before.clone(), Form::default());
        fields.apply(&books, &mut after, &mut form).await?;
        form.finish()?;

        let after = next_version(&books, after);
        books.update(AuditAction::Updated, &before, &after).await?;
        recognition::delete_drafts(&books, after.id()).await?;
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
        let before = in_status(&books, id, RevenueStatus::Draft, expected_version).await?;
        let after = Model {
            deleted_at: Some(books.now()),
            ..next_version(&books, before.clone())
        };
        books.update(AuditAction::Deleted, &before, &after).await?;
        recognition::delete_drafts(&books, after.id()).await?;
        Ok(Deleted::new(before.company_id, before.id))
    })
    .await
}

/// The revenue that `id` names, if it has this status and the version that the caller saw.
pub(super) async fn in_status(
    books: &Reader,
    id: GivenId,
    status: RevenueStatus,
    expected_version: Option<i32>,
) -> Result<Model> {
    let revenue: Model = books.named("id", id).await?;
    if revenue.status != status {
        let (number, actual) = (&revenue.document_number, word(revenue.status));
        let message = format!(
            "The status of {number} is {actual}, and this needs it to be {}.",
            word(status)
        );
        return Err(Error::refused(Code::WrongStatus, "id", message));
    }
    let mut form = Form::default();
    form.version(expected_version, revenue.version);
    form.finish().map(|()| revenue)
}

pub(super) fn next_version(books: &Writer, revenue: Model) -> Model {
    let search_text = text::searchable([
        Some(revenue.document_number.as_str()),
        Some(revenue.description.as_str()),
        revenue.description_ar.as_deref(),
        revenue.check_number.as_deref(),
    ]);
    Model {
        search_text,
        version: revenue.version + 1,
        updated_at: books.now(),
        ..revenue
    }
}
