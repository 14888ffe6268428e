//! Categories.

use entity::category;

use super::shared::{ReferenceOrder, Shared};
use crate::books::catalog::categories;
use crate::books::foundation::references;
use crate::books::foundation::tree::Tree;
use crate::graphql::prelude::*;
use crate::graphql::runtime::WholeTree;

/// A category of revenues or expenses, in a tree.
/// Beyond its id, code and names it needs `accounting.categories.view`.
#[Object(name = "Category")]
impl Stored<category::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// Unique among its kind.
    async fn code(&self) -> &str {
        self.0.code.as_deref().unwrap_or_default()
    }

    #[graphql(flatten)]
    async fn shared(&self, ctx: &Context<'_>) -> Shared<'_> {
        Shared::of(self, ctx)
    }

    /// What belongs in it.
    async fn description(&self, ctx: &Context<'_>) -> Maybe<&str> {
        self.detail(ctx, |category| category.description.as_deref())
    }

    /// Whether it is of revenues or expenses.
    async fn kind(&self, ctx: &Context<'_>) -> Result<CategoryKind> {
        Ok(self.authorized(ctx)?.kind.into())
    }

    /// Its own account. With none, that of the nearest category above it is used.
    async fn account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        self.linked(ctx, |category| category.account_id).await
    }

    /// The category above it. Null for a root.
    async fn parent(&self, ctx: &Context<'_>) -> Maybe<Category> {
        self.linked(ctx, |category| category.parent_id).await
    }

    /// The categories right below it, archived ones too, in the natural order of their codes.
    async fn children(&self, ctx: &Context<'_>) -> Result<List<Category>> {
        Ok(Stored::all(tree(ctx).await?.children(Some(self.0.id))))
    }

    /// Its depth in the tree: 1 for a root.
    async fn level(&self, ctx: &Context<'_>) -> Result<i32> {
        Ok(to_int(tree(ctx).await?.level(self.0.id)))
    }
}

record_inputs! {
    /// A new category.
    CategoryCreateInput,
    /// Changes to a category.
    CategoryUpdateInput = references::Fields<categories::Details>;
    required {
        /// Unique among its kind.
        code: String,
        /// The name in English.
        name: String,
    }
    optional {
        /// The name in Arabic.
        name_ar: String,
        /// What belongs in it.
        description: String,
        /// The category to go under, of the same kind.
        parent_id: ID,
        /// The account that its documents post to.
        account_id: ID,
    }
    at_creation {
        /// Whether it is of revenues or expenses.
        #[graphql(default_with = "CategoryKind::Revenue")]
        kind: CategoryKind,
    }
}

enumeration! {
    /// What a category groups.
    CategoryKind = category::CategoryKind {
        /// Revenues.
        Revenue,
        /// Expenses.
        Expense,
    }
}

input! {
    /// Conditions on categories.
    CategoryFilter = categories::Filter {
        /// Words in the code or either name.
        search: Option<String>,
        /// Whether to list archived ones too.
        include_archived: Option<bool>,
        /// Of this kind.
        kind: Option<CategoryKind>,
        /// The children of this category.
        parent_id: Option<ID>,
    }
}

reference_operations! {
    Category of category is "a category" under "categories";
    CategoryQuery { category, categories(CategoryFilter) = categories::list }
    CategoryMutation -> CategoryPayload {
        category_create(CategoryCreateInput), category_update(CategoryUpdateInput),
        category_archive, category_restore
    }
}

#[derive(Default)]
pub struct CategoryTreeQuery;

#[Object]
impl CategoryTreeQuery {
    /// The root categories, archived ones too; `children` leads down. Needs `accounting.categories.view`.
    async fn category_tree(&self, ctx: &Context<'_>) -> Result<List<Category>> {
        Ok(Stored::all(tree(ctx).await?.children(None)))
    }
}

async fn tree(ctx: &Context<'_>) -> Result<std::sync::Arc<Tree<category::Model>>> {
    ctx.load::<WholeTree<category::Model>>(()).await
}
