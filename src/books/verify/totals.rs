//! The stored totals, against what the lines add up to.

use std::collections::BTreeMap;

use entity::{account, account_total, currency_total, partner_total};
use sea_orm::sea_query::Expr;
use values::id::AccountId;

use crate::books::foundation::form::account_label;
use crate::books::foundation::{Result, Snapshot, Transaction};
use crate::books::journal::TotalsDelta;
use crate::store::Row;

pub(super) async fn first_wrong(
    snapshot: &Snapshot,
    lines: &TotalsDelta,
) -> Result<Option<String>> {
    let company = snapshot.session.company;
    let wrong = [
        lines.accounts.first_differing(snapshot).await?,
        differing(snapshot, lines.partners(company), |row| {
            (row.period, row.account_id, row.partner_id)
        })
        .await?,
        differing(snapshot, lines.currencies(company), |row| {
            (
                row.period,
                row.account_id,
                (row.partner_id, row.currency.clone()),
            )
        })
        .await?,
    ];
    let kinds = ["total", "total by partner", "total by currency"];
    let Some((kind, (period, account))) = kinds
        .into_iter()
        .zip(wrong)
        .find_map(|(kind, place)| Some((kind, place?)))
    else {
        return Ok(None);
    };
    let account = snapshot
        .by_id::<account::Model>([account])
        .await?
        .remove(&account)
        .unwrap_or_default();
    Ok(Some(format!(
        "The stored {kind} of {} for the period {period} is not the sum of its lines.",
        account_label(&account)
    )))
}

/// The period and account of the first row that is altered, missing or one too many.
async fn differing<M: Row + PartialEq, K: Ord + Send>(
    snapshot: &Snapshot,
    expected: Vec<M>,
    key: fn(&M) -> (i64, AccountId, K),
) -> Result<Option<(i64, AccountId)>> {
    let mut expected: BTreeMap<_, M> = expected.into_iter().map(|row| (key(&row), row)).collect();
    let stored = snapshot.session.all(snapshot.session.select::<M>()).await?;
    let wrong = stored
        .iter()
        .filter(|row| expected.remove(&key(row)).as_ref() != Some(row))
        .map(key)
        .min();
    Ok(wrong
        .or(expected.into_keys().next())
        .map(|(period, account, _)| (period, account)))
}

pub(super) async fn rebuild(transaction: &Transaction, lines: TotalsDelta) -> Result<()> {
    let all = || Expr::Constant(true.into());
    transaction
        .session
        .delete::<account_total::Model>(all())
        .await?;
    transaction
        .session
        .delete::<partner_total::Model>(all())
        .await?;

    transaction
        .session
        .delete::<currency_total::Model>(all())
        .await?;
    lines.save(transaction).await
}
