//! Soft-deletes an account that nothing depends on. Its code is then free again.

use entity::account::{Column, Model};
use entity::audit_event::AuditAction;
use entity::{
    bank_account, category, contract, contract_line, default_account, income_source, invoice,
    invoice_line, journal_line, partner, pay_code, product, revenue, revenue_schedule, tax_rate,
};
use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ActiveEnum, ColumnTrait, QueryFilter};
use values::global_id::GivenId;
use values::id::AccountId;

use crate::books::foundation::form::account_label;
use crate::books::foundation::references::Reference;
use crate::books::foundation::{
    Action, Area, Code, Deleted, Error, Result, Snapshot, Transaction, WriteRequest,
};

pub async fn delete(write: WriteRequest, id: GivenId) -> Result<Deleted<Model>> {
    let write = write.authorize(Area::Accounts, Action::Delete)?;
    let work = move |transaction: Transaction| async move {
        let account: Model = transaction.named("id", id).await?;
        if let Some(reason) = reason_to_keep(&transaction, &account).await? {
            let message = format!("{} cannot be deleted: {reason}.", account_label(&account));
            return Err(Error::refused(Code::InUse, "id", message));
        }
        let deleted = Model {
            deleted_at: Some(transaction.now()),
            updated_at: transaction.now(),
            ..account.clone()
        };
        transaction
            .update(AuditAction::Deleted, &account, &deleted)
            .await?;
        Ok(Deleted::new(account.company_id, account.id))
    };
    write.run(work).await
}

async fn reason_to_keep(snapshot: &Snapshot, account: &Model) -> Result<Option<String>> {
    Ok(if account.is_system {
        Some("it is a system account. Make it inactive instead".to_owned())
    } else if snapshot
        .first::<Model>(Column::ParentId.eq(account.id))
        .await?
        .is_some()
    {
        Some("it has children. Move or delete them first".to_owned())
    } else if has_lines(snapshot, account.id).await? {
        Some("it has journal lines. Make it inactive instead".to_owned())
    } else {
        let user = setting_that_uses(snapshot, account.id).await?;
        user.map(|user| format!("{user} points to it. Change that first"))
    })
}

/// Draft lines count too.
pub(super) async fn has_lines(snapshot: &Snapshot, account: AccountId) -> Result<bool> {
    let line = snapshot.first::<journal_line::Model>(journal_line::Column::AccountId.eq(account));
    Ok(line.await?.is_some())
}

/// Something besides a journal line that points to an account, as a message names it.
pub(super) async fn setting_that_uses(
    snapshot: &Snapshot,
    account: AccountId,
) -> Result<Option<String>> {
    let defaults = snapshot.session.select::<default_account::Model>();
    let default = snapshot
        .session
        .first(defaults.filter(default_account::Column::AccountId.eq(account)))
        .await?;
    let revenue = snapshot
        .first::<revenue::Model>(names(
            &["receiving_account_id", "revenue_account_id"],
            account,
        ))
        .await?;
    let mut with_line = snapshot.session.query::<invoice_line::Model>();
    with_line
        .column(invoice_line::Column::InvoiceId)
        .and_where(names(&["account_id", "tax_account_id"], account));
    let own = names(
        &["account_id", "partner_account_id", "cash_account_id"],
        account,
    );
    let invoice = snapshot
        .first::<invoice::Model>(own.or(invoice::Column::Id.in_subquery(with_line)))
        .await?;
    let mut with_line = snapshot.session.query::<contract_line::Model>();
    with_line
        .column(contract_line::Column::ContractId)
        .and_where(names(&["account_id"], account));
    let contract = snapshot
        .first::<contract::Model>(contract::Column::Id.in_subquery(with_line))
        .await?;
    let schedule = snapshot
        .first::<revenue_schedule::Model>(names(&["revenue_account_id"], account))
        .await?;
    let of_product = [
        "sales_account_id",
        "purchase_account_id",
        "sales_tax_account_id",
        "purchase_tax_account_id",
    ];
    let users = [
        default.map(|default| {
            format!(
                "the company's default {} account",
                default.purpose.to_value()
            )
        }),
        reference::<partner::Model>(
            snapshot,
            &["receivable_account_id", "payable_account_id"],
            account,
        )
        .await?,
        reference::<tax_rate::Model>(
            snapshot,
            &["payable_account_id", "recoverable_account_id"],
            account,
        )
        .await?,
        reference::<category::Model>(snapshot, &["account_id"], account).await?,
        reference::<bank_account::Model>(snapshot, &["account_id"], account).await?,
        reference::<income_source::Model>(snapshot, &["account_id"], account).await?,
        reference::<pay_code::Model>(snapshot, &["account_id"], account).await?,
        reference::<product::Model>(snapshot, &of_product, account).await?,
        invoice.map(|invoice| {
            invoice
                .number
                .unwrap_or_else(|| format!("a draft invoice of {}", invoice.date))
        }),
        revenue.map(|revenue| format!("the revenue {}", revenue.document_number)),
        contract.map(|contract| format!("the contract {}", contract.name)),
        schedule.map(|schedule| {
            format!(
                "a revenue schedule of {}",
                schedule.reference.unwrap_or_default()
            )
        }),
    ];
    Ok(users.into_iter().flatten().next())
}

async fn reference<M: Reference>(
    snapshot: &Snapshot,
    columns: &[&'static str],
    account: AccountId,
) -> Result<Option<String>> {
    let record = snapshot.first::<M>(names(columns, account)).await?;
    Ok(record.map(|record| format!("the {} {}", M::KIND.noun(), record.name())))
}

fn names(columns: &[&'static str], account: AccountId) -> Expr {
    Expr::val(account).is_in(columns.iter().copied().map(Expr::col))
}
