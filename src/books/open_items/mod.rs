//! Open items: the posted lines on receivable and payable accounts, and the allocations that settle
//! them.
//!
//! An allocation links a debit line to a credit line of one account and partner, with an amount and
//! a date no earlier than either line. Allocations are only ever appended, and a negative one undoes
//! another. What is open of a line stays between zero and its amount on every date. Since an
//! allocation takes as much from the debits as from the credits, the open items of any date add up
//! to the ledger's balance.
//!
//! Both lines and the amount are in one currency. In a foreign one an allocation may take more of the
//! company's currency from one side than from the other, and then posts the difference.

mod allocate;
mod allocations;
mod differences;
mod item;
mod lookup;
mod oldest_first;
mod planning;
mod recovery;
mod reverse;
mod targets;
mod transfer;
mod unsettled;
mod write_off;

pub(super) use allocate::allocate_entry;
pub use allocate::{allocate_line, undo};
pub(super) use allocations::settle;
pub(super) use differences::gain_line;
pub use item::{Item, due_date};
pub(super) use lookup::{entries_of_lines, is_open_entry, oldest_open_at, open_at, settled_since};
pub use lookup::{items_of_entries, sources_of_lines};
pub(super) use oldest_first::{Apart, OpenItemQueues};
pub(super) use planning::{Allocator, PlannedAllocation};
pub(super) use recovery::{recover, recoveries, reversal_of_write_off};
pub(super) use reverse::Reversal;
pub use targets::{Request, Target};
pub(super) use transfer::Transfer;
pub use write_off::{WriteOff, write_off};
