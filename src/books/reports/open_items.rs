//! The open items of a side at the end of a date, as aging and a partner show them.

use std::collections::HashMap;
use std::sync::Arc;

use chrono::NaiveDate;
use entity::journal_entry;
use entity::journal_line::{self, Column};
use sea_orm::Condition;
use values::amount::{BookedAmount, DocumentAmount};
use values::id::{JournalEntryId, JournalLineId, PartnerId, RecordId};
use values::instant::Instant;

use super::foreign_balances::{self, ByCurrency};
use crate::books::foundation::{Result, Snapshot, filters};
use crate::books::journal::Side;
pub use crate::books::open_items::due_date;
use crate::books::open_items::{Item, oldest_open_at, open_at};
use crate::store::page::{Key, KeyPart, Page, PageRequest};

const LIST: &str = "open_item";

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

impl OpenItem {
    fn new(item: Item, side: Side, as_of: NaiveDate) -> Self {
        let sign = side.sign() * item.sign();
        let days_late = (as_of - due_date(&item.line)).num_days();
        Self {
            amount: side.sign() * (item.line.debit - item.line.credit),
            open_amount: side.sign() * item.carried_on(as_of),
            is_charge: sign > 0,
            own_amount: sign * item.amount(),
            own_open_amount: sign * item.open_on(Some(as_of)),
            days_overdue: if sign > 0 { days_late.max(0) } else { 0 },
            line: item.line,
        }
    }
}

async fn on_side(snapshot: &Snapshot, side: Side) -> Result<Condition> {
    let accounts = side.accounts(snapshot).await?;
    let accounts = accounts.iter().map(|account| account.id);
    Ok(Condition::all().add(filters::among_ids(Column::AccountId, accounts)))
}

pub(super) async fn by_partner(
    snapshot: &Snapshot,
    side: Side,
    as_of: NaiveDate,
    known_at: Option<Instant>,
    condition: Condition,
) -> Result<HashMap<PartnerId, Arc<[OpenItem]>>> {
    let condition = condition.add(on_side(snapshot, side).await?);
    let mut by_partner: HashMap<_, Vec<OpenItem>> = HashMap::new();
    for item in open_at(snapshot, as_of, known_at, condition).await? {
        let partner = item.line.partner_id.unwrap_or_default();
        by_partner
            .entry(partner)
            .or_default()
            .push(OpenItem::new(item, side, as_of));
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

/// Enough of one partner's items to make a [`page`] that is read forwards, but not to count them. `None` where
/// that takes them all.
pub async fn for_page(
    snapshot: &Snapshot,
    side: Side,
    (as_of, known_at): (Option<NaiveDate>, Option<Instant>),
    partner: PartnerId,
    request: &PageRequest,
) -> Result<Option<Arc<[OpenItem]>>> {
    snapshot.require_view(side.area())?;
    let Some((after, count)) = request.reach(snapshot.session.company, LIST)? else {
        return Ok(None);
    };
    let from: Option<journal_line::Model> = match after.as_deref() {
        None => None,
        Some([_, _, KeyPart::Number(id)]) => snapshot.find(JournalLineId::from_stored(*id)).await?,
        Some(_) => return Ok(None),
    };
    let as_of = as_of.unwrap_or(snapshot.today);
    let own = (partner, on_side(snapshot, side).await?);
    // One more, for the cursor's own.
    let items =
        oldest_open_at(snapshot, (as_of, known_at), own, (from.as_ref(), count + 1)).await?;
    let has_cursor = |items: &Vec<Item>| {
        after.is_none()
            || items
                .iter()
                .any(|item| Some(&key(&item.line)) == after.as_ref())
    };
    let shown = |items: Vec<Item>| {
        items
            .into_iter()
            .map(|item| OpenItem::new(item, side, as_of))
            .collect()
    };
    Ok(items.filter(has_cursor).map(shown))
}

fn key(line: &journal_line::Model) -> Key {
    vec![
        KeyPart::Date(line.date),
        KeyPart::Number(line.entry_serial),
        KeyPart::id(line.id),
    ]
}

pub fn page(
    snapshot: &Snapshot,
    items: &[OpenItem],
    request: &PageRequest,
) -> Result<Page<OpenItem>> {
    let keyed = |item: &OpenItem| (key(&item.line), item.clone());
    Ok(Page::in_order(
        snapshot.session.company,
        LIST,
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
