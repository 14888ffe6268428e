//! The stored totals, against what the lines add up to.

use entity::account;
use sea_orm::sea_query::Expr;

use crate::books::foundation::form::account_label;
use crate::books::foundation::{Result, Snapshot, Transaction};
use crate::books::journal::{TotalsDelta, account_totals};
use crate::store::Row;
use crate::store::page::{PageRequest, Sort};

pub(super) async fn first_wrong(
    snapshot: &Snapshot,
    lines: &TotalsDelta,
) -> Result<Option<String>> {
    let company = snapshot.session.company;
    let by_account = first_differing(snapshot, lines.accounts.rows(company), &["place"]).await?;
    let key = &["partner_id", "period", "account_id"];
    let by_partner = first_differing(snapshot, lines.partners(company), key).await?;
    let key = &["period", "account_id", "partner_id", "currency"];
    let by_currency = first_differing(snapshot, lines.currencies(company), key).await?;
    let wrong = [
        by_account.and_then(account_totals::first_difference),
        (by_partner.into_iter().flatten().flatten())
            .min_by_key(|row| (row.partner_id, row.period, row.account_id))
            .map(|row| (row.period, row.account_id)),
        (by_currency.into_iter().flatten().flatten())
            .map(|row| (row.period, row.account_id))
            .min(),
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

/// The expected and the stored row at the first place where they differ, in the order of the table's key. Either
/// list may have ended by then.
async fn first_differing<M: Row + PartialEq>(
    snapshot: &Snapshot,
    mut expected: impl Iterator<Item = M> + Send,
    key: &'static [&'static str],
) -> Result<Option<[Option<M>; 2]>> {
    let session = &snapshot.session;
    let mut request = Some(PageRequest::largest());
    while let Some(next) = request {
        let page = session
            .page::<M>(session.select::<M>(), Sort::ascending(key), &next)
            .await?;
        request = page.next();
        for (_, stored) in page.items {
            let expected = expected.next();
            if expected.as_ref() != Some(&stored) {
                return Ok(Some([expected, Some(stored)]));
            }
        }
    }
    Ok(expected.next().map(|missing| [Some(missing), None]))
}

pub(super) async fn rebuild(transaction: &Transaction, lines: TotalsDelta) -> Result<()> {
    let company = transaction.company_id();
    replace(transaction, lines.accounts.rows(company).collect()).await?;
    replace(transaction, lines.partners(company).collect()).await?;
    replace(transaction, lines.currencies(company).collect()).await
}

async fn replace<M: Row>(transaction: &Transaction, rows: Vec<M>) -> Result<()> {
    let session = &transaction.session;
    session.delete::<M>(Expr::Constant(true.into())).await?;
    Ok(session.insert(&rows).await?)
}
