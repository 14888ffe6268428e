//! The open items of a side at the end of a date, as aging and a partner show them.

use std::collections::HashMap;
use std::sync::Arc;

use chrono::NaiveDate;
use entity::journal_entry;
use entity::journal_line::{self, Column};
use sea_orm::Condition;
use values::amount::{BookedAmount, DocumentAmount};
use values::id::{JournalEntryId, PartnerId};
use values::instant::Instant;

use super::foreign_balances::{self, ByCurrency};
use crate::books::foundation::{Result, Snapshot, filters};
use crate::books::journal::Side;
pub use crate::books::open_items::due_date;
use crate::books::open_items::open_at;
use crate::store::page::{KeyPart, Page, PageRequest};

/// Its amounts are positive for a charge, and negative for a payment or credit.
#[derive(Clone)]
pub struct OpenItem {
    pub line: journal_line::Model,
    pub amount: BookedAmount,
    pub open_amount: BookedAmount,
    pub is_charge: bool,
    /// The same two in the line's own currency.
    pub own_amount: DocumentAmount,
    pub own_open_amount: DocumentAmount,
    /// Zero until the day after it falls due, and always for a payment or credit.
    pub days_overdue: i64,
}

pub(super) async fn by_partner(
    snapshot: &Snapshot,
    side: Side,
    as_of: NaiveDate,
    known_at: Option<Instant>,
    condition: Condition,
) -> Result<HashMap<PartnerId, Arc<[OpenItem]>>> {
    let accounts = side
        .accounts(snapshot)
        .await?
        .into_iter()
        .map(|account| account.id);
    let condition = condition.add(filters::among_ids(Column::AccountId, accounts));
    let mut by_partner: HashMap<_, Vec<OpenItem>> = HashMap::new();
    for item in open_at(snapshot, as_of, known_at, condition).await? {
        let sign = side.sign() * item.sign();
        let days_overdue = if sign > 0 {
            (as_of - due_date(&item.line)).num_days().max(0)
        } else {
            0
        };
        let partner = item.line.partner_id.unwrap_or_default();
        by_partner.entry(partner).or_default().push(OpenItem {
            amount: side.sign() * (item.line.debit - item.line.credit),
            open_amount: side.sign() * item.carried_on(as_of),
            is_charge: sign > 0,
            own_amount: sign * item.amount(),
            own_open_amount: sign * item.open_on(Some(as_of)),
            line: item.line,
            days_overdue,
        });
    }
    Ok(by_partner
        .into_iter()
        .map(|(partner, items)| (partner, items.into()))
        .collect())
}

/// The items of each of `partners`, oldest first. With no date, today's.
pub async fn of_partners(
    snapshot: &Snapshot,
    side: Side,
    as_of: Option<NaiveDate>,
    known_at: Option<Instant>,
    partners: &[PartnerId],
) -> Result<HashMap<PartnerId, Arc<[OpenItem]>>> {
    snapshot.require_view(side.area())?;
    let condition = Condition::all().add(filters::among_ids(
        Column::PartnerId,
        partners.iter().copied(),
    ));
    by_partner(
        snapshot,
        side,
        as_of.unwrap_or(snapshot.today),
        known_at,
        condition,
    )
    .await
}

pub fn page(
    snapshot: &Snapshot,
    items: &[OpenItem],
    request: &PageRequest,
) -> Result<Page<OpenItem>> {
    let keyed = |item: &OpenItem| {
        let line = &item.line;
        (
            vec![
                KeyPart::Date(line.date),
                KeyPart::Number(line.entry_serial),
                KeyPart::id(line.id),
            ],
            item.clone(),
        )
    };
    Ok(Page::in_order(
        snapshot.session.company,
        "open_item",
        items.iter().map(keyed).collect(),
        request,
    )?)
}

/// The entries of open items that the actor has in view, for their numbers and descriptions.
pub async fn entries(
    snapshot: &Snapshot,
    entries: &[JournalEntryId],
) -> Result<HashMap<JournalEntryId, journal_entry::Model>> {
    snapshot.by_id(entries.iter().copied()).await
}

/// What is open of some items in each foreign currency.
pub fn foreign_totals<'a>(items: impl Iterator<Item = &'a OpenItem>) -> ByCurrency {
    foreign_balances::added(
        items.filter_map(|item| Some((item.line.currency.as_ref()?, item.own_open_amount))),
    )
}
