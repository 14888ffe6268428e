//! Creates, changes and deletes a contract.

use entity::audit_event::AuditAction;
use entity::contract::Model;
use values::global_id::GivenId;

use super::{Contract, Fields};
use crate::books::foundation::{
    Action, Area, Code, Deleted, Error, Result, Snapshot, Transaction, WriteRequest, life_cycle,
};

pub async fn create(write: WriteRequest, fields: Fields) -> Result<Model> {
    let write = write.authorize(Area::Contracts, Action::Create)?;
    let work = |transaction: Transaction| async move {
        let mut contract = Contract::default();
        life_cycle::begin(&transaction, &mut contract.header);
        fields.apply(&transaction, &mut contract).await?;
        require_posting(&transaction, &contract)?;
        contract
            .save(&transaction, AuditAction::Created, None, None)
            .await
    };
    write.run(work).await
}

pub async fn update(
    write: WriteRequest,
    id: GivenId,
    fields: Fields,
    expected_version: Option<i32>,
) -> Result<Model> {
    let write = write.authorize(Area::Contracts, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let before = Contract::named(&transaction, id, expected_version).await?;
        let mut contract = before.clone();
        fields.apply(&transaction, &mut contract).await?;
        require_posting(&transaction, &contract)?;
        contract
            .save(&transaction, AuditAction::Updated, Some(&before), None)
            .await
    };
    write.run(work).await
}

pub async fn delete(
    write: WriteRequest,
    id: GivenId,
    expected_version: Option<i32>,
) -> Result<Deleted<Model>> {
    let write = write.authorize(Area::Contracts, Action::Delete)?;
    let work = move |transaction: Transaction| async move {
        let contract: Model = life_cycle::open(&transaction, id, expected_version).await?;
        if contract.billed_through.is_some() {
            let message = format!("{} has been billed. End it instead.", contract.name);
            return Err(Error::refused(Code::InUse, "id", message));
        }
        life_cycle::delete(&transaction, &contract).await
    };
    write.run(work).await
}

/// Whoever decides what a contract will post by itself must be allowed to post invoices.
pub(super) fn require_posting(snapshot: &Snapshot, contract: &Contract) -> Result<()> {
    match contract.header.posts_invoices {
        true => snapshot.actor.require(Area::Invoices, Action::Post),
        false => Ok(()),
    }
}
