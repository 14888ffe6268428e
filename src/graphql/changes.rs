//! The change feed, as a list and as a subscription.

use std::collections::BTreeSet;

use futures_util::future::try_join_all;
use futures_util::{Stream, stream};
use values::id::{AccountId, AuditEventId};

use super::audit::AuditAction;
use super::node::{Node, RecordKind};
use super::prelude::*;
use crate::books::changes::{self, Follower};
use crate::books::foundation::audit;

pub struct Change(changes::Change);

/// One committed change to one record. A mutation makes one for each record that it writes.
#[Object]
impl Change {
    /// Its place in the feed. Keep the last one, and pass it as `after` to go on.
    async fn cursor(&self) -> &str {
        &self.0.cursor
    }

    /// When it happened. The changes of one mutation share an instant, which serves as a `knownAt`.
    async fn occurred_at(&self) -> DateTime {
        DateTime(self.0.event.occurred_at)
    }

    /// What was done. Balances change exactly when a journal entry is `POSTED`.
    async fn action(&self) -> AuditAction {
        self.0.event.action.into()
    }

    /// The record's type.
    async fn kind(&self) -> Result<RecordKind> {
        Ok(audit::record_of(&self.0.event)?.kind.into())
    }

    /// The record's id, which stays after the record is gone.
    async fn record_id(&self) -> Result<ID> {
        Ok(audit::record_of(&self.0.event)?.into())
    }

    /// The record as it is now. Null for a deleted draft entry or line.
    async fn record(&self, ctx: &Context<'_>) -> Maybe<Node> {
        async { Node::referred_to(ctx, audit::record_of(&self.0.event)?).await }
            .await
            .transpose()
    }

    /// The accounts that it posted to or allocated on, or the account that it changed.
    async fn accounts(&self, ctx: &Context<'_>) -> Result<List<Account>> {
        let accounts = ctx.load::<AccountsOf>(self.0.event.id).await?;
        try_join_all(accounts.into_iter().map(|account| ctx.one(account)))
            .await
            .map(List)
    }

    /// Who made it.
    async fn user(&self, ctx: &Context<'_>) -> Result<User> {
        ctx.one(self.0.event.user_id).await
    }
}

struct AccountsOf;

impl Lookup for AccountsOf {
    type Key = AuditEventId;
    type Found = BTreeSet<AccountId>;

    async fn fetch(snapshot: &Snapshot, events: &[AuditEventId]) -> Result<Vec<Self::Found>> {
        changes::accounts_of(snapshot, events).await
    }
}

#[derive(Default)]
pub struct ChangeQuery;

#[Object]
impl ChangeQuery {
    /// Every committed change, in commit order, with no gap and no repeat.
    /// Needs `accounting.changes.view`.
    async fn changes(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Only these kinds. With none, all that the token may view.")]
        kinds: Option<Vec<RecordKind>>,
    ) -> Result<Connection<Change>> {
        let kinds = kinds.into_books();
        Ok(
            changes::list(&*ctx.snapshot().await?, kinds.as_deref(), &ctx.page()?)
                .await?
                .map(Change)
                .into(),
        )
    }

    /// The cursor after every change that this query sees. Ask for it beside a report, then follow the
    /// feed from there. Needs `accounting.changes.view`.
    async fn latest_change_cursor(&self, ctx: &Context<'_>) -> Result<String> {
        changes::latest_cursor(&*ctx.snapshot().await?)
    }
}

pub struct Subscription;

/// Follows the books, over a WebSocket with the protocol `graphql-transport-ws`.
#[async_graphql::Subscription]
impl Subscription {
    /// The change feed as it grows, whichever server or command writes.
    /// Needs `accounting.changes.view`.
    async fn changes(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Only these kinds. With none, all that the token may view.")]
        kinds: Option<Vec<RecordKind>>,
        #[graphql(desc = "The cursor to go on from. With none, from now.")] after: Option<String>,
    ) -> Result<impl Stream<Item = Result<Change>> + use<>> {
        let books = ctx.scope().books.clone();
        let actor = ctx.caller().actor.clone();
        let follower = Follower::start(books, actor, kinds.into_books(), after).await?;
        // An error ends it, and the client resumes from its cursor.
        Ok(stream::unfold(Some(follower), |follower| async {
            let mut follower = follower?;
            let change = follower.next().await.map(Change);
            let rest = change.is_ok().then_some(follower);
            Some((change, rest))
        }))
    }
}
