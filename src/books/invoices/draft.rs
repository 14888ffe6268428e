//! Creates, changes and deletes a draft invoice.

use entity::invoice::{InvoiceStatus, Model};
use values::global_id::GivenId;

use super::{Document, Fields};
use crate::books::foundation::{
    Action, Area, Code, Deleted, Form, Record, Result, Snapshot, Transaction, WriteRequest,
    life_cycle,
};
use crate::books::recognition;

pub async fn create(write: WriteRequest, fields: Fields) -> Result<Model> {
    let write = write.authorize(Area::Invoices, Action::Create)?;
    let work = |transaction: Transaction| async move {
        Ok(filled(&transaction, Document::default(), fields)
            .await?
            .insert(&transaction)
            .await?
            .header)
    };
    write.run(work).await
}

pub async fn update(
    write: WriteRequest,
    id: GivenId,
    fields: Fields,
    expected_version: Option<i32>,
) -> Result<Model> {
    let write = write.authorize(Area::Invoices, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let before: Model =
            life_cycle::open_in_status(&transaction, id, &[InvoiceStatus::Draft], expected_version)
                .await?;
        let document = filled(
            &transaction,
            Document::load(&transaction, before.clone()).await?,
            fields,
        )
        .await?;
        document.replace(&transaction, &before).await
    };
    write.run(work).await
}

pub async fn delete(
    write: WriteRequest,
    id: GivenId,
    expected_version: Option<i32>,
) -> Result<Deleted<Model>> {
    let write = write.authorize(Area::Invoices, Action::Delete)?;
    let work = move |transaction: Transaction| async move {
        let before: Model =
            life_cycle::open_in_status(&transaction, id, &[InvoiceStatus::Draft], expected_version)
                .await?;

        recognition::delete_drafts(&transaction, before.global_id()).await?;
        life_cycle::delete(&transaction, &before).await
    };
    write.run(work).await
}

async fn filled(snapshot: &Snapshot, mut document: Document, fields: Fields) -> Result<Document> {
    let mut form = Form::default();
    fields.apply(snapshot, &mut document, &mut form).await?;
    if document.header.partner_id.is_none() && document.header.customer_name.is_none() {
        form.refuse(
            Code::Invalid,
            "partnerId",
            "Give a partner, or for a cash sale a customerName.",
        );
    }
    form.finish().map(|()| document)
}
