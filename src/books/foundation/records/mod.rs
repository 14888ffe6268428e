//! What stored records share: ids, numbers, the life cycle of drafts, reference tables, trees and the
//! audit log.

pub mod audit;
pub mod audit_fields;
pub mod life_cycle;
pub mod numbering;
pub mod record;
pub mod references;
pub mod tree;
pub mod tree_cache;
