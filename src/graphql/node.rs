//! `Node`: any stored record, by its id.

use async_graphql::Interface;
use values::global_id::{GlobalId, Kind};

use super::prelude::*;
use crate::books::company::settings;

macro_rules! nodes {
    ($($kind:ident),*) => {
        enumeration! {
            /// A type of stored record.
            RecordKind = Kind {
                /// The company itself.
                Company,
                $(
                    /// A record of the type with this name.
                    $kind,
                )*
            }
        }

        /// A stored record.
        #[derive(Interface)]
        #[graphql(field(name = "id", ty = "ID", desc = "An opaque id, unique across all types."))]
        pub enum Node {
            Company(Company),
            $($kind($kind),)*
        }

        impl Node {
            async fn named(snapshot: &Snapshot, id: GlobalId) -> Result<Option<Self>> {
                Ok(match id.kind {
                    Kind::Company => company(snapshot, id)?,
                    $(Kind::$kind => snapshot.get(id.into()).await?.map(|record| Self::$kind(Stored(std::sync::Arc::new(record)))),)*
                })
            }

            /// The record that another points to, through its kind's loader.
            pub async fn referred_to(ctx: &Context<'_>, id: GlobalId) -> Result<Option<Self>> {
                Ok(match id.kind {
                    Kind::Company => company(&*ctx.snapshot().await?, id)?,
                    $(Kind::$kind => ctx.find(id.record.of_kind()).await?.map(Self::$kind),)*
                })
            }
        }
    };
}

nodes!(
    Account,
    Allocation,
    AuditEvent,
    BankAccount,
    Branch,
    Category,
    Contract,
    ContractLine,
    CostCenter,
    ExchangeRate,
    IncomeSource,
    Invoice,
    InvoiceLine,
    JournalEntry,
    JournalLine,
    Partner,
    PayCode,
    PayType,
    Payment,
    PaymentTerm,
    Product,
    RecognitionSlice,
    Revenue,
    RevenueSchedule,
    TaxRate,
    User
);

fn company(snapshot: &Snapshot, id: GlobalId) -> Result<Option<Node>> {
    let own = settings::view(snapshot)?;
    Ok((own.global_id() == id).then(|| Node::Company(own.into())))
}

#[derive(Default)]
pub struct NodeQuery;

#[Object]
impl NodeQuery {
    /// Any record by its id, or null. Needs the permission to view that kind of record, such as
    /// `accounting.accounts.view`.
    async fn node(&self, ctx: &Context<'_>, id: ID) -> Maybe<Node> {
        let id = id.into_books().0?;
        async { Node::named(&*ctx.snapshot().await?, id).await }
            .await
            .transpose()
    }
}
