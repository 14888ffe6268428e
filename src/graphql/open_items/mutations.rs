//! The root fields that settle open items.

use async_graphql::InputObject;

use crate::books::open_items::{self, Request, Target, WriteOff};
use crate::graphql::journal::{JournalEntryPayload, JournalLinePayload};
use crate::graphql::prelude::*;

input! {
    /// Names an open item in one of three ways.
    OpenItemInput = Target {
        /// A posted invoice, bill or credit.
        invoice_id: Option<ID>,
        /// A payment with an unapplied amount.
        payment_id: Option<ID>,
        /// Any posted line on a receivable or payable account.
        journal_line_id: Option<ID>,
    }
}

/// An amount to settle of an invoice, a payment or any other open line. Name one of the three.
#[derive(InputObject)]
pub struct AllocationInput {
    #[graphql(flatten)]
    target: OpenItemInput,
    /// At most what stays open of it from the allocation's date on.
    amount: Decimal,
}

impl IntoBooks for AllocationInput {
    type Books = Request;

    fn into_books(self) -> Request {
        Request {
            target: self.target.into_books(),
            amount: self.amount.0,
        }
    }
}

/// What to write off of an invoice, a payment or any other open line. Name one of the three.
#[derive(InputObject)]
pub struct WriteOffInput {
    #[graphql(flatten)]
    target: OpenItemInput,
    /// With none, all that is open.
    amount: Option<Decimal>,
    /// With none, today or the item's date if that is later.
    date: Option<Date>,
    /// The account for the loss or gain, in place of the company's default.
    account_id: Option<ID>,
}

payload! {
    /// The result of undoing an allocation.
    AllocationPayload { allocation: Allocation }
}

#[derive(Default)]
pub struct AllocationMutation;

#[Object]
impl AllocationMutation {
    /// Allocates any open line, such as one of a manual entry, to the items that it settles. Posts
    /// nothing but an exchange difference. Needs `accounting.allocations.create`.
    async fn journal_line_allocate(
        &self,
        ctx: &Context<'_>,
        id: ID,
        allocations: Option<Vec<AllocationInput>>,
        #[graphql(desc = "The allocation's date. With none, today or the later item's date.")] date: Option<Date>,
    ) -> Mutated<JournalLinePayload> {
        ctx.mutate(|write| {
            open_items::allocate_line(
                write,
                id.into_books(),
                allocations.into_books(),
                date.into_books(),
            )
        })
        .await
    }

    /// Opens both items of an allocation again, and returns the negative allocation that does it.
    /// Posts only the undoing of its exchange difference. Needs `accounting.allocations.undo`.
    async fn allocation_undo(
        &self,
        ctx: &Context<'_>,
        id: ID,
        #[graphql(desc = "Today unless given, and never before the allocation.")] date: Option<
            Date,
        >,
    ) -> Mutated<AllocationPayload> {
        ctx.mutate(|write| open_items::undo(write, id.into_books(), date.into_books()))
            .await
    }

    /// Gives up what is left of an open item. Posts it to the write-off account, in an entry that
    /// `journalEntryReverse` can undo. Needs `accounting.allocations.write_off`.
    async fn open_item_write_off(
        &self,
        ctx: &Context<'_>,
        input: WriteOffInput,
    ) -> Mutated<JournalEntryPayload> {
        let WriteOffInput {
            target,
            amount,
            date,
            account_id,
        } = input;
        let request = WriteOff {
            target: target.into_books(),
            amount: amount.into_books(),
            date: date.into_books(),
            account_id: account_id.into_books(),
        };
        ctx.mutate(|write| open_items::write_off(write, request))
            .await
    }
}
