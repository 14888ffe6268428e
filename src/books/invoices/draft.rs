//! Creates, changes and deletes a draft invoice.

use entity::invoice::{InvoiceStatus, Model};
use values::global_id::GivenId;

use super::{Document, Fields};
use crate::books::foundation::{
    Action, Area, Call, Code, Deleted, Form, Reader, Record, Result, life_cycle,
};
use crate::books::recognition;

pub async fn create(call: Call, fields: Fields) -> Result<Model> {
    call.write(Area::Invoices, Action::Create, |books| async move {
        Ok(filled(&books, Document::default(), fields)
            .await?
            .insert(&books)
            .await?
            .header)
    })
    .await
}

pub async fn update(
    call: Call,
    id: GivenId,
    fields: Fields,
    expected_version: Option<i32>,
) -> Result<Model> {
    call.write(Area::Invoices, Action::Update, move |books| async move {
        let before: Model =
            life_cycle::open_in_status(&books, id, &[InvoiceStatus::Draft], expected_version)
                .await?;
        let document = filled(
            &books,
            Document::load(&books, before.clone()).await?,
            fields,
        )
        .await?;
        document.replace(&books, &before).await
    })
    .await
}

pub async fn delete(
    call: Call,
    id: GivenId,
    expected_version: Option<i32>,
) -> Result<Deleted<Model>> {
    call.write(Area::Invoices, Action::Delete, move |books| async move {
        let before: Model =
            life_cycle::open_in_status(&books, id, &[InvoiceStatus::Draft], expected_version)
                .await?;

        recognition::delete_drafts(&books, before.global_id()).await?;
        life_cycle::delete(&books, &before).await
    })
    .await
}

async fn filled(books: &Reader, mut document: Document, fields: Fields) -> Result<Document> {
    let mut form = Form::default();
    fields.apply(books, &mut document, &mut form).await?;
    if document.header.partner_id.is_none() && document.header.customer_name.is_none() {
        form.refuse(
            Code::Invalid,
            "partnerId",
            "Give a partner, or for a cash sale a customerName.",
        );
    }
    form.finish().map(|()| document)
}
