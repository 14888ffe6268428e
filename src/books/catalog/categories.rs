//! Categories, in a tree. A branch is all of one kind, and a category with no account of its own
//! uses that of the nearest one above it.

use entity::account::Classification;
use entity::category::{CategoryKind, Column, Model};
use sea_orm::{ColumnTrait, Condition};
use values::global_id::GivenId;
use values::id::CategoryId;
use values::patch::Patch;

use crate::books::foundation::form::{AccountRequirement, PARAGRAPH, in_words};
use crate::books::foundation::references::{self, Order};
use crate::books::foundation::tree::Tree;
use crate::books::foundation::{Code, Form, Result, Snapshot};
use crate::store::page::{Page, PageRequest};

#[derive(Clone, Default)]
pub struct Details {
    /// Set when the category is made, and never after.
    pub kind: Patch<CategoryKind>,
    pub description: Patch<String>,
    pub parent_id: Patch<GivenId>,
    pub account_id: Patch<GivenId>,
}

impl references::Details for Details {
    type Record = Model;

    async fn apply(self, snapshot: &Snapshot, category: &mut Model, form: &mut Form) -> Result<()> {
        if category.code.is_none() {
            form.refuse(Code::Invalid, "code", "A category needs a code.");
        }
        form.set("kind", self.kind, &mut category.kind);
        form.optional_text(
            "description",
            self.description,
            &mut category.description,
            PARAGRAPH,
        );
        let parent = form.reference::<Model>(
            snapshot,
            "parentId",
            self.parent_id,
            &mut category.parent_id,
        );
        if let Some(parent) = parent.await? {
            if parent.kind != category.kind {
                let message = format!(
                    "The parent must also be of the kind {}.",
                    in_words(category.kind)
                );
                form.refuse(Code::Invalid, "parentId", message);
            }
            Tree::<Model>::load(snapshot)
                .await?
                .check_parent(category.id, parent.id, form);
        }
        let requirement = AccountRequirement::WithoutPartner(match category.kind {
            CategoryKind::Revenue => &[Classification::Revenue],
            CategoryKind::Expense => &[Classification::Expenses, Classification::Assets],
        });
        form.account(
            snapshot,
            "accountId",
            self.account_id,
            &mut category.account_id,
            requirement,
        )
        .await?;
        Ok(())
    }
}

/// The first category at or above `category` that names an account.
pub(in crate::books) fn nearest_with_account(
    tree: &Tree<Model>,
    category: CategoryId,
) -> Option<&Model> {
    tree.lineage(category)
        .map(AsRef::as_ref)
        .find(|category| category.account_id.is_some())
}

#[derive(Default)]
pub struct Filter {
    pub search: Option<String>,
    pub include_archived: Option<bool>,
    pub kind: Option<CategoryKind>,
    pub parent_id: Option<GivenId>,
}

pub async fn list(
    snapshot: &Snapshot,
    filter: Filter,
    order: Order,
    request: &PageRequest,
) -> Result<Page<Model>> {
    let Filter {
        search,
        include_archived,
        kind,
        parent_id,
    } = filter;
    let condition = Condition::all()
        .add_option(kind.map(|kind| Column::Kind.eq(kind)))
        .add(snapshot.points_to::<Model>(Column::ParentId, parent_id));
    let filter = references::Filter {
        search,
        include_archived,
    };
    references::list_where(snapshot, filter, condition, order, request).await
}
