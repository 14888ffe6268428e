//! What BI tools and other programs pull: exports, the change feed and subscriptions.

mod exports;
mod feed;

use crate::harness::*;
