//! The fields, filter and order that all reference records share.

use values::instant::Instant;

use crate::books::foundation::references::{self, Reference};
use crate::graphql::prelude::*;

pub struct Shared<'a> {
    name: &'a str,
    name_ar: &'a Option<String>,
    is_archived: Result<bool>,
    stamps: Result<(Instant, Instant)>,
}

impl<'a> Shared<'a> {
    pub fn of<M: Reference>(record: &'a Stored<M>, ctx: &Context<'_>) -> Self {
        let whole = record.authorized(ctx);
        Self {
            name: record.0.name(),
            name_ar: record.0.name_ar(),
            is_archived: whole.clone().map(M::is_archived),
            stamps: whole.map(M::stamps),
        }
    }
}

#[Object(name = "SharedReferenceFields")]
impl Shared<'_> {
    #[graphql(flatten)]
    async fn names(&self) -> Names<'_> {
        Names(self.name, self.name_ar)
    }

    /// Whether it is archived, and so cannot be chosen anew.
    async fn is_archived(&self) -> Result<bool> {
        self.is_archived.clone()
    }

    #[graphql(flatten)]
    async fn stamps(&self) -> Stamps {
        Stamps(self.stamps.clone())
    }
}

input! {
    /// Conditions on reference records.
    ReferenceFilter = references::Filter {
        /// Words in the code or either name.
        search: Option<String>,
        /// Whether to list archived ones too.
        include_archived: Option<bool>,
    }
}

enumeration! {
    /// The order of a list of reference records.
    ReferenceOrder = references::Order {
        /// By English name, from A. The default.
        NameAsc,
        /// By English name, from Z.
        NameDesc,
        /// In the order that they were created.
        OldestFirst,
        /// The reverse.
        NewestFirst,
    }
}
