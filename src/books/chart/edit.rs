//! Changes an account: its fields, its status or its place in the tree.

use entity::account::{AccountStatus, AccountType, Column, Model};
use entity::audit_event::AuditAction;
use entity::default_account::{self, AccountPurpose};
use sea_orm::{ActiveEnum, ColumnTrait, QueryFilter};
use values::global_id::GivenId;
use values::patch::Patch;

use super::create::promote;
use super::delete::{has_lines, setting_that_uses};
use super::{Chart, Fields, rules};
use crate::books::foundation::form::{account_label, in_words, needs_partner};
use crate::books::foundation::{Action, Area, Code, Form, Result, Transaction, WriteRequest};

pub async fn update(write: WriteRequest, id: GivenId, fields: Fields) -> Result<Model> {
    let write = write.authorize(Area::Accounts, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let before: Model = transaction.named("id", id).await?;
        let chart = Chart::load(&transaction).await?;
        let has_children = !chart.children(Some(before.id)).is_empty();
        let mut after = Model {
            updated_at: transaction.now(),
            ..before.clone()
        };
        let mut form = Form::default();
        fields.apply(&mut after, &mut form);

        if after.code != before.code
            && transaction
                .first::<Model>(Column::Code.eq(&after.code))
                .await?
                .is_some()
        {
            rules::refuse_taken_code(&after.code, &mut form);
        }
        if has_children && after.account_type == AccountType::Detail {
            form.refuse(
                Code::InUse,
                "accountType",
                "An account with children is a header. Move them first.",
            );
        }
        let parent = after.parent_id.and_then(|parent| chart.get(parent));
        rules::check_fit(&after, parent.map(AsRef::as_ref), &mut form);
        if after.classification != before.classification
            && (has_children || is_used(&transaction, &before).await?)
        {
            let message =
                "The classification cannot change once the account has children or is in use.";
            form.refuse(Code::InUse, "classification", message);
        }
        if after.currency != before.currency && has_lines(&transaction, before.id).await? {
            form.refuse(Code::InUse, "currency", "The currency cannot change once the account has lines. Move its balance to a new account.");
        }
        hand_down_role(&transaction, &chart, (&before, &after), "role", &mut form).await?;
        form.finish()?;

        transaction
            .update(AuditAction::Updated, &before, &after)
            .await?;
        Ok(after)
    };
    write.run(work).await
}

pub async fn set_status(write: WriteRequest, id: GivenId, status: AccountStatus) -> Result<Model> {
    update(
        write,
        id,
        Fields {
            status: Patch::Set(status),
            ..Fields::default()
        },
    )
    .await
}

/// Moves an account and all below it under `parent`, or with none makes it a root.
pub async fn move_under(
    write: WriteRequest,
    id: GivenId,
    parent: Option<GivenId>,
) -> Result<Model> {
    let write = write.authorize(Area::Accounts, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let before: Model = transaction.named("id", id).await?;
        let mut after = Model {
            parent_id: None,
            updated_at: transaction.now(),
            ..before.clone()
        };
        if let Some(parent) = parent {
            let parent: Model = transaction.named("parentId", parent).await?;
            let chart = Chart::load(&transaction).await?;
            let mut form = Form::default();
            chart.check_parent(before.id, parent.id, &mut form);
            if parent.classification != before.classification {
                let message = format!(
                    "{} is under {}. Choose a parent under {}.",
                    account_label(&parent),
                    in_words(parent.classification),
                    in_words(before.classification)
                );
                form.refuse(Code::Invalid, "parentId", message);
            }
            after.parent_id = Some(parent.id);
            after.role = parent.role.or(before.role);
            hand_down_role(
                &transaction,
                &chart,
                (&before, &after),
                "parentId",
                &mut form,
            )
            .await?;
            form.finish()?;
            promote(&transaction, &parent).await?;
        }
        transaction
            .update(AuditAction::Moved, &before, &after)
            .await?;
        Ok(after)
    };
    write.run(work).await
}

/// Gives an account's new role to all below it. What is receivable or payable, and what is not,
/// stays so once it is in use, because its lines and settings count on that. Cash stays so only for a default that
/// needs it.
async fn hand_down_role(
    transaction: &Transaction,
    chart: &Chart,
    (before, after): (&Model, &Model),
    field: &str,
    form: &mut Form,
) -> Result<()> {
    if after.role == before.role {
        return Ok(());
    }
    let needs_cash =
        default_account::Column::Purpose.is_in([AccountPurpose::Cash, AccountPurpose::Bank]);
    let defaults = transaction.session.select::<default_account::Model>();
    let defaults = transaction.session.all(defaults.filter(needs_cash)).await?;
    let below = chart.below(Some(before.id));
    let changing = below.iter().map(|account| account.as_ref()).chain([before]);
    let changing: Vec<&Model> = changing
        .filter(|account| account.role != after.role)
        .collect();
    for account in changing {
        if (needs_partner(account.role) || needs_partner(after.role))
            && is_used(transaction, account).await?
        {
            let name = account_label(account);
            let message = format!(
                "{name} is in use, so it cannot become or stop being receivable or payable."
            );
            form.refuse(Code::InUse, field, message);
        } else if let Some(default) = defaults
            .iter()
            .find(|default| default.account_id == account.id)
        {
            let message = format!(
                "{} keeps its role while the company's default {} account points to it.",
                account_label(account),
                default.purpose.to_value()
            );
            form.refuse(Code::InUse, field, message);
        } else if account.id != before.id {
            let inherited = Model {
                role: after.role,
                updated_at: transaction.now(),
                ..account.clone()
            };
            transaction
                .update(AuditAction::Updated, account, &inherited)
                .await?;
        }
    }
    Ok(())
}

async fn is_used(transaction: &Transaction, account: &Model) -> Result<bool> {
    Ok(has_lines(transaction, account.id).await?
        || setting_that_uses(transaction, account.id).await?.is_some())
}
