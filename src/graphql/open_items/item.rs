//! An open item as reports show it, and what a partner has open.

use std::collections::HashMap;
use std::sync::Arc;

use chrono::NaiveDate;
use entity::journal_entry;
use values::amount::BookedAmount;
use values::id::{JournalEntryId, PartnerId};
use values::instant::Instant;

use super::allocation::source_of_line;
use crate::books::journal::Side;
use crate::books::reports::{open_items, partner_balances};
use crate::graphql::currencies::{self, ForeignAmount};
use crate::graphql::node::Node;
use crate::graphql::prelude::*;
use crate::graphql::receivables::PartnerSide;
use crate::store::page::PageRequest;

pub struct OpenItem(open_items::OpenItem);

impl OpenItem {
    pub async fn page(
        ctx: &Context<'_>,
        items: &[open_items::OpenItem],
    ) -> Result<Connection<Self>> {
        Ok(
            open_items::page(&*ctx.snapshot().await?, items, &ctx.page()?)?
                .map(Self)
                .into(),
        )
    }
}

/// A receivable or payable line that was not wholly settled at a date. Its amounts are positive for
/// a charge, and negative for a payment or credit.
#[Object]
impl OpenItem {
    /// The id of its line, to allocate to or write off.
    async fn journal_line_id(&self) -> ID {
        self.0.line.global_id().into()
    }

    /// The line itself. Needs `accounting.journal.view`.
    async fn journal_line(&self, ctx: &Context<'_>) -> Result<JournalLine> {
        ctx.one(self.0.line.id).await
    }

    /// The document that posted it. Needs the permission to view that document.
    async fn source(&self, ctx: &Context<'_>) -> Maybe<Node> {
        source_of_line(ctx, self.0.line.id).await
    }

    /// The number of its journal entry.
    async fn entry_number(&self, ctx: &Context<'_>) -> Result<String> {
        Ok(ctx
            .load::<EntryOfItem>(self.0.line.entry_id)
            .await?
            .number
            .clone()
            .unwrap_or_default())
    }

    /// The entry's reference, which for a document is its number.
    async fn reference(&self, ctx: &Context<'_>) -> Maybe<String> {
        ctx.load::<EntryOfItem>(self.0.line.entry_id)
            .await
            .map(|entry| entry.reference.clone())
            .transpose()
    }

    /// The entry's description.
    async fn description(&self, ctx: &Context<'_>) -> Result<String> {
        Ok(ctx
            .load::<EntryOfItem>(self.0.line.entry_id)
            .await?
            .description
            .clone())
    }

    /// The account.
    async fn account(&self, ctx: &Context<'_>) -> Result<Account> {
        ctx.one(self.0.line.account_id).await
    }

    /// The accounting date.
    async fn date(&self) -> Date {
        Date(self.0.line.date)
    }

    /// When it falls due: its own date, unless the line says otherwise.
    async fn due_date(&self) -> Date {
        Date(open_items::due_date(&self.0.line))
    }

    /// How many days past its due date it was. Zero for a payment or credit.
    async fn days_overdue(&self) -> i32 {
        to_int(self.0.days_overdue)
    }

    /// The whole amount of the line.
    async fn amount(&self) -> Booked {
        Booked(self.0.amount)
    }

    /// What was open of it, in the company's currency and with any revaluation of that date.
    async fn open_amount(&self) -> Booked {
        Booked(self.0.open_amount)
    }

    /// The ISO 4217 code of its own currency.
    async fn currency(&self, ctx: &Context<'_>) -> Result<String> {
        currencies::code(ctx, &self.0.line.currency).await
    }

    /// The whole amount in that currency. Null in the company's.
    async fn foreign_amount(&self) -> Option<InCurrency> {
        InCurrency::foreign(self.0.own_amount, &self.0.line.currency)
    }

    /// What was open of that.
    async fn foreign_open_amount(&self) -> Option<InCurrency> {
        InCurrency::foreign(self.0.own_open_amount, &self.0.line.currency)
    }
}

struct EntryOfItem;

impl Lookup for EntryOfItem {
    type Key = JournalEntryId;
    type Found = Arc<journal_entry::Model>;

    async fn fetch(snapshot: &Snapshot, ids: &[JournalEntryId]) -> Result<Vec<Self::Found>> {
        let mut entries = open_items::entries(snapshot, ids).await?;
        Ok(ids
            .iter()
            .map(|id| entries.remove(id).unwrap_or_default().into())
            .collect())
    }
}

/// The fields of a partner, by its number, that come from its open items.
pub struct PartnerStanding(pub PartnerId);

impl PartnerStanding {
    async fn items(
        &self,
        ctx: &Context<'_>,
        side: PartnerSide,
        as_of: Option<Date>,
        known_at: Option<DateTime>,
    ) -> Result<Arc<[open_items::OpenItem]>> {
        ctx.load::<Self>((
            (side.into_books(), as_of.into_books(), known_at.into_books()),
            self.0,
        ))
        .await?
    }
}

#[Object]
impl PartnerStanding {
    /// What it owes, or on the payable side is owed. Needs the permission to view that side.
    async fn balance(
        &self,
        ctx: &Context<'_>,
        side: PartnerSide,
        #[graphql(desc = "The end of this date. With none, today.")] as_of: Option<Date>,
        known_at: Option<DateTime>,
    ) -> Result<Booked> {
        let asked = (side.into_books(), as_of.into_books(), known_at.into_books());
        Ok(Booked(ctx.load::<Balance>((asked, self.0)).await??))
    }

    /// The part of its balance that is in foreign currencies. Needs the permission to view that side.
    async fn foreign_balances(
        &self,
        ctx: &Context<'_>,
        side: PartnerSide,
        #[graphql(desc = "The end of this date. With none, today.")] as_of: Option<Date>,
        known_at: Option<DateTime>,
    ) -> Result<List<ForeignAmount>> {
        Ok(ForeignAmount::all(open_items::foreign_totals(
            self.items(ctx, side, as_of, known_at).await?.iter(),
        )))
    }

    /// What is open of its charges that are past due. Needs the permission to view that side.
    async fn overdue_amount(
        &self,
        ctx: &Context<'_>,
        side: PartnerSide,
        #[graphql(desc = "The end of this date. With none, today.")] as_of: Option<Date>,
        known_at: Option<DateTime>,
    ) -> Result<Booked> {
        let items = self.items(ctx, side, as_of, known_at).await?;
        Ok(Booked(
            items
                .iter()
                .filter(|item| item.days_overdue > 0)
                .map(|item| item.open_amount)
                .sum(),
        ))
    }

    /// Its open items, oldest first. Needs the permission to view that side.
    async fn open_items(
        &self,
        ctx: &Context<'_>,
        side: PartnerSide,
        #[graphql(desc = "The end of this date. With none, today.")] as_of: Option<Date>,
        known_at: Option<DateTime>,
    ) -> Result<Connection<OpenItem>> {
        let asked = (side.into_books(), as_of.into_books(), known_at.into_books());
        let enough = match ctx.look_ahead().field("totalCount").exists() {
            true => None,
            false => {
                ctx.load::<ItemsForPage>((asked, self.0, ctx.page()?))
                    .await??
            }
        };
        let items = match enough {
            Some(items) => items,
            None => ctx.load::<Self>((asked, self.0)).await??,
        };
        OpenItem::page(ctx, &items).await
    }
}

/// A side, a date and an instant. Partners that are asked the same share their statements.
type Question = (Side, Option<NaiveDate>, Option<Instant>);

impl Lookup for PartnerStanding {
    type Key = (Question, PartnerId);
    type Found = Result<Arc<[open_items::OpenItem]>>;

    async fn fetch(snapshot: &Snapshot, keys: &[Self::Key]) -> Result<Vec<Self::Found>> {
        let fetch = |(side, as_of, known_at), partners: Vec<_>| async move {
            open_items::of_partners(snapshot, side, as_of, known_at, &partners).await
        };
        Ok(answers(keys, fetch).await)
    }
}

struct Balance;

impl Lookup for Balance {
    type Key = (Question, PartnerId);
    type Found = Result<BookedAmount>;

    async fn fetch(snapshot: &Snapshot, keys: &[Self::Key]) -> Result<Vec<Self::Found>> {
        let fetch = |(side, as_of, known_at), partners: Vec<_>| async move {
            partner_balances::of_partners(snapshot, side, as_of, known_at, &partners).await
        };
        Ok(answers(keys, fetch).await)
    }
}

/// One partner's page is read by itself, however many items follow it. The partners of a list are read together.
struct ItemsForPage;

impl Lookup for ItemsForPage {
    type Key = (Question, PartnerId, PageRequest);
    type Found = Result<Option<Arc<[open_items::OpenItem]>>>;

    async fn fetch(snapshot: &Snapshot, keys: &[Self::Key]) -> Result<Vec<Self::Found>> {
        let mut found = Vec::new();
        for ((side, as_of, known_at), partner, request) in keys {
            found.push(match keys.len() {
                ..=2 => {
                    open_items::for_page(snapshot, *side, (*as_of, *known_at), *partner, request)
                        .await
                }
                _ => Ok(None),
            });
        }
        Ok(found)
    }
}

async fn answers<T: Clone + Default, F: Future<Output = Result<HashMap<PartnerId, T>>>>(
    keys: &[(Question, PartnerId)],
    fetch: impl Fn(Question, Vec<PartnerId>) -> F,
) -> Vec<Result<T>> {
    let mut partners: HashMap<_, Vec<PartnerId>> = HashMap::new();
    for (asked, partner) in keys {
        partners.entry(*asked).or_default().push(*partner);
    }
    let mut found = HashMap::new();
    for (asked, partners) in partners {
        found.insert(asked, fetch(asked, partners).await);
    }
    let answer = |(asked, partner): &(Question, PartnerId)| match found.get(asked) {
        Some(Err(error)) => Err(error.clone()),
        Some(Ok(found)) => Ok(found.get(partner).cloned().unwrap_or_default()),
        None => Ok(T::default()),
    };
    keys.iter().map(answer).collect()
}
