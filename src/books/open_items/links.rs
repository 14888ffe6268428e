//! The one place that stores allocations.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use entity::allocation::Model;
use entity::journal_line;

use super::{Claim, Item};
use crate::books::foundation::{Error, Result, Writer};
use crate::books::journal;

/// An allocation between two lines on opposite sides.
pub(super) fn link(
    one: &journal_line::Model,
    other: &journal_line::Model,
    amount: i64,
    date: NaiveDate,
) -> Model {
    let (debit, credit) = if one.debit > 0 {
        (one, other)
    } else {
        (other, one)
    };
    Model {
        debit_line_id: debit.id,
        credit_line_id: credit.id,
        amount,
        date,
        ..Model::default()
    }
}

pub(super) fn undoing(link: &Model, date: NaiveDate) -> Model {
    Model {
        amount: -link.amount,
        date,
        undoes_id: Some(link.id),
        ..link.clone()
    }
}

/// Allocates to each claim the one of `lines` that is on the other side of its account.
pub async fn settle(books: &Writer, lines: &[journal_line::Model], claims: &[Claim]) -> Result<()> {
    let allocation = |claim: &Claim| {
        let line = lines.iter().find(|line| claim.is_settled_by(line));
        let line = line.ok_or_else(|| Error::internal("no line settles a claim"))?;
        Ok(link(line, &claim.line, claim.amount, claim.date))
    };
    append(books, claims.iter().map(allocation).collect::<Result<_>>()?)
        .await
        .map(drop)
}

/// Stores allocations that the caller has checked, and checks what they come to once more.
pub(super) async fn append(books: &Writer, mut links: Vec<Model>) -> Result<Vec<Model>> {
    for link in &mut links {
        books.check_open(link.date)?;
        (link.company_id, link.id) = (books.company_id(), books.next_id());
        (link.created_by, link.created_at) = (books.user(), books.now());
    }
    books.insert_all(&links).await?;

    let lines: Vec<i64> = links
        .iter()
        .flat_map(|link| [link.debit_line_id, link.credit_line_id])
        .collect();
    let mut changed: BTreeMap<NaiveDate, Vec<i64>> = BTreeMap::new();
    for item in Item::load(books, books.by_number(lines).await?.into_values().collect()).await? {
        if item
            .history()
            .any(|(date, open)| date < item.line.date || !(0..=item.amount()).contains(&open))
        {
            return Err(Error::internal(format!(
                "line {} would be over-allocated",
                item.line.id
            )));
        }
        if item.line.open_until != Some(item.open_until()) {
            changed
                .entry(item.open_until())
                .or_default()
                .push(item.line.id);
        }
    }
    for (date, lines) in changed {
        journal::set_open_until(books, lines, date).await?;
    }
    Ok(links)
}
