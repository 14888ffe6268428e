//! Open items, their allocations and their aging.

mod aging;
mod allocation;
mod item;
mod mutations;

pub use aging::AgingQuery;
pub use allocation::Settlement;
pub use item::PartnerStanding;
pub use mutations::{AllocationInput, AllocationMutation};
