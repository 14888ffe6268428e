//! Lines in a foreign currency. A line's debit or credit is always in the company's currency. Beside it
//! stand its own currency and amount, which is positive for a debit.
//!
//! An adjustment is a line with a currency and no amount in it: an exchange difference or a revaluation.

use std::collections::BTreeMap;

use entity::currency_total;
use entity::journal_line::{self, Column, Model};
use sea_orm::sea_query::{Expr, ExprTrait, Query};
use sea_orm::{ColumnTrait, Condition, FromQueryResult};
use values::amount::DocumentAmount;
use values::calendar::DateRange;
use values::currency::Currency;
use values::exchange::Conversion;
use values::id::{AccountId, PartnerId};
use values::movement::Movement;

use super::{Scope, totals};
use crate::books::company::denomination::too_large;
use crate::books::foundation::{Problem, Result, Snapshot, filters};
use crate::store::sum;

/// Its amount in its own currency, positive for a debit.
pub fn own_net(line: &Model) -> DocumentAmount {
    match line.currency {
        Some(_) => line.foreign_amount,
        None => (line.debit - line.credit).at_par(),
    }
}

pub fn is_adjustment(line: &Model) -> bool {
    line.currency.is_some() && line.foreign_amount.is_zero()
}

pub fn adjustments() -> Expr {
    Column::Currency
        .is_not_null()
        .and(Column::ForeignAmount.eq(0))
}

/// The lines in a currency, which for the company's own is null.
pub fn in_currency(currency: &Option<String>) -> Expr {
    match currency {
        Some(currency) => Column::Currency
            .is_not_null()
            .and(Column::Currency.eq(currency)),
        None => Column::Currency.is_null(),
    }
}

/// The lines in the currency that a filter names, if it names one.
pub(super) fn filter(snapshot: &Snapshot, code: Option<&str>) -> Result<Condition> {
    let foreign =
        |currency: Currency| (currency != snapshot.currency).then(|| currency.code.to_owned());
    let currency = code.map(filters::currency).transpose()?;
    Ok(Condition::all().add_option(currency.map(|currency| in_currency(&foreign(currency)))))
}

/// Books lines whose amounts are in a document's currency. The debits are converted as one sum and so
/// are the credits, so what balances in one currency balances in both.
pub fn book<'a>(
    conversion: Conversion,
    lines: impl Iterator<Item = &'a mut Model>,
    field: &str,
) -> std::result::Result<(), Problem> {
    let Some(currency) = conversion.foreign() else {
        return Ok(());
    };
    let (debits, credits): (Vec<_>, Vec<_>) = lines.partition(|line| own_net(line).is_positive());
    for side in [debits, credits] {
        let amounts: Vec<DocumentAmount> = side.iter().map(|line| own_net(line)).collect();
        let booked = conversion
            .spread(&amounts)
            .ok_or_else(|| too_large(field))?;
        for ((line, amount), booked) in side.into_iter().zip(amounts).zip(booked) {
            Movement {
                debit: line.debit,
                credit: line.credit,
            } = Movement::of_net(booked);
            line.currency = Some(currency.clone());
            line.foreign_amount = amount;
        }
    }
    Ok(())
}

/// Foreign amounts by account, partner and currency. Only a receivable or payable has a partner here,
/// and for the rest it is unset.
pub type Sums = BTreeMap<(AccountId, PartnerId, String), DocumentAmount>;

#[derive(FromQueryResult)]
struct ForeignSum {
    account_id: AccountId,
    partner_id: PartnerId,
    currency: String,
    net: DocumentAmount,
}

/// The foreign amounts of a range. A company that has none asks the database nothing.
pub async fn sums(snapshot: &Snapshot, range: DateRange, scope: Scope) -> Result<Sums> {
    const KEYS: [&str; 3] = ["account_id", "partner_id", "currency"];
    if !snapshot.company.has_foreign_lines {
        return Ok(Sums::new());
    }
    let query = if scope.segment().is_some() || scope.left_out(snapshot, range).is_some() {
        let partner = Expr::case(
            Column::OpenUntil.is_not_null(),
            Expr::col(Column::PartnerId),
        )
        .finally(Expr::cust("0"));
        let mut lines = snapshot.session.query::<journal_line::Model>();
        lines
            .column(Column::AccountId)
            .expr_as(partner, "partner_id")
            .column(Column::Currency)
            .expr_as(sum(Column::ForeignAmount), "net")
            .cond_where(
                scope
                    .lines(snapshot)
                    .add(Column::Currency.is_not_null())
                    .add(filters::dated::<Model>(range)),
            )
            .add_group_by(crate::store::group_by_position(3));
        lines
    } else if let Some(movements) = totals::summed(
        snapshot.session.query::<currency_total::Model>(),
        &KEYS,
        range,
    ) {
        let net = Expr::col("debit").sub(Expr::col("credit"));
        Query::select()
            .columns(KEYS)
            .expr_as(net, "net")
            .from_subquery(movements, "movements")
            .take()
    } else {
        return Ok(Sums::new());
    };
    let rows: Vec<ForeignSum> = snapshot.session.rows(&query).await?;
    Ok(rows
        .into_iter()
        .map(|row| ((row.account_id, row.partner_id, row.currency), row.net))
        .collect())
}
