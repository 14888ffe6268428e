//! Creates, changes and deletes a contract.

use entity::audit_event::AuditAction;
use entity::contract::Model;
use values::global_id::GivenId;

use super::{Contract, Fields};
use crate::books::foundation::{Action, Area, Call, Code, Deleted, Error, Reader, Result};

pub async fn create(call: Call, fields: Fields) -> Result<Model> {
    call.write(Area::Contracts, Action::Create, |books| async move {
        let header = Model {
            company_id: books.company_id(),
            id: books.next_id(),
            created_by: books.user(),
            created_at: books.now(),
            ..Model::default()
        };
        let mut contract = Contract {
            header,
            ..Contract::default()
        };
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
        let before = Contract::named(&books, id, expected_version).await?;
        if before.header.billed_through.is_some() {
            let message = format!("{} has been billed. End it instead.", before.header.name);
            return Err(Error::refused(Code::InUse, "id", message));
        }
        let mut contract = before.clone();
        contract.header.deleted_at = Some(books.now());
        let deleted = contract
            .save(&books, AuditAction::Deleted, Some(&before), None)
            .await?;
        Ok(Deleted::new(deleted.company_id, deleted.id))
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
