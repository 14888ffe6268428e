//! Creates, changes and deletes a contract.

use entity::audit_event::AuditAction;
use entity::contract::Model;
use values::global_id::GivenId;

use super::{Contract, Fields};
use crate::books::foundation::{
    Action, Area, Call, Code, Deleted, Error, Reader, Result, life_cycle,
};

pub async fn create(call: Call, fields: Fields) -> Result<Model> {
    call.write(Area::Contracts, Action::Create, |books| async move {
        let mut contract = Contract::default();
        life_cycle::begin(&books, &mut contract.header);
        fields.apply(&books, &mut contract).await?;
        require_posting(&books, &contract)?;
        contract
            .save(&books, AuditAction::Created, None, None)
            .await
    })
    .await
}

pub async fn update(
    call: Call,
    id: GivenId,
    fields: Fields,
    expected_version: Option<i32>,
) -> Result<Model> {
    call.write(Area::Contracts, Action::Update, move |books| async move {
        let before = Contract::named(&books, id, expected_version).await?;
        let mut contract = before.clone();
        fields.apply(&books, &mut contract).await?;
        require_posting(&books, &contract)?;
        contract
            .save(&books, AuditAction::Updated, Some(&before), None)
            .await
    })
    .await
}

pub async fn delete(
    call: Call,
    id: GivenId,
    expected_version: Option<i32>,
) -> Result<Deleted<Model>> {
    call.write(Area::Contracts, Action::Delete, move |books| async move {
        let contract: Model = life_cycle::open(&books, id, expected_version).await?;
        if contract.billed_through.is_some() {
            let message = format!("{} has been billed. End it instead.", contract.name);
            return Err(Error::refused(Code::InUse, "id", message));
        }
        life_cycle::delete(&books, &contract).await
    })
    .await
}

/// Whoever decides what a contract will post by itself must be allowed to post invoices.
pub(super) fn require_posting(books: &Reader, contract: &Contract) -> Result<()> {
    match contract.header.posts_invoices {
        true => books.actor.require(Area::Invoices, Action::Post),
        false => Ok(()),
    }
}
