//! Products.

use entity::product;
use values::measure;

use super::shared::{ReferenceOrder, Shared};
use crate::books::catalog::products;
use crate::books::foundation::references;
use crate::graphql::prelude::*;
use crate::graphql::recognition::{RecognitionInput, RecognitionPlan};

/// A product or service, which gives an invoice line its defaults.
/// Beyond its id, code and names it needs `accounting.products.view`.
#[Object(name = "Product")]
impl Stored<product::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// Unique among its kind.
    async fn code(&self) -> Option<&str> {
        self.0.code.as_deref()
    }

    #[graphql(flatten)]
    async fn shared(&self, ctx: &Context<'_>) -> Shared<'_> {
        Shared::of(self, ctx)
    }

    /// What it is.
    async fn description(&self, ctx: &Context<'_>) -> Maybe<&str> {
        self.detail(ctx, |product| product.description.as_deref())
    }

    /// The standard price of one, with at least the currency's decimals.
    async fn price(&self, ctx: &Context<'_>) -> Maybe<Decimal> {
        self.price_of(ctx, |product| &product.price)
            .await
            .transpose()
    }

    /// What bills and vendor credits take in place of `price`.
    async fn purchase_price(&self, ctx: &Context<'_>) -> Maybe<Decimal> {
        self.price_of(ctx, |product| &product.purchase_price)
            .await
            .transpose()
    }

    /// The unit of measure, such as hour.
    async fn unit(&self, ctx: &Context<'_>) -> Maybe<&str> {
        self.detail(ctx, |product| product.unit.as_deref())
    }

    /// Its category.
    async fn category(&self, ctx: &Context<'_>) -> Maybe<Category> {
        self.linked(ctx, |product| product.category_id).await
    }

    /// How its sales are earned, unless their lines say otherwise.
    async fn recognition(&self, ctx: &Context<'_>) -> Maybe<RecognitionPlan> {
        self.detail(ctx, |product| RecognitionPlan::read(&product.recognition))
    }

    /// Its usual tax.
    async fn tax_rate(&self, ctx: &Context<'_>) -> Maybe<TaxRate> {
        self.linked(ctx, |product| product.tax_rate_id).await
    }

    /// The account for its sales.
    async fn sales_account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        self.linked(ctx, |product| product.sales_account_id).await
    }

    /// The account for its purchases.
    async fn purchase_account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        self.linked(ctx, |product| product.purchase_account_id)
            .await
    }

    /// The account for the tax on its sales, in place of the rate's.
    async fn sales_tax_account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        self.linked(ctx, |product| product.sales_tax_account_id)
            .await
    }

    /// The account for the tax on its purchases, in place of the rate's.
    async fn purchase_tax_account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        self.linked(ctx, |product| product.purchase_tax_account_id)
            .await
    }
}

impl Stored<product::Model> {
    async fn price_of(
        &self,
        ctx: &Context<'_>,
        stored: fn(&product::Model) -> &Option<String>,
    ) -> Result<Option<Decimal>> {
        let price = stored(self.authorized(ctx)?).as_deref();
        let scale = ctx.snapshot().await?.currency.scale;
        Ok(price.map(|price| Decimal(measure::read(price, scale))))
    }
}

record_inputs! {
    /// A new product.
    ProductCreateInput,
    /// Changes to a product.
    ProductUpdateInput = references::Fields<products::Details>;
    required {
        /// The name in English.
        name: String,
    }
    optional {
        /// Unique among its kind.
        code: String,
        /// The name in Arabic.
        name_ar: String,
        /// What it is.
        description: String,
        /// The standard price of one, with up to six decimals.
        price: Decimal,
        /// What bills and vendor credits take in place of `price`.
        purchase_price: Decimal,
        /// The unit of measure, such as hour.
        unit: String,
        /// Its category.
        category_id: ID,
        /// Its usual tax.
        tax_rate_id: ID,
        /// The account for its sales.
        sales_account_id: ID,
        /// The account for its purchases.
        purchase_account_id: ID,
        /// The account for the tax on its sales, in place of the rate's.
        sales_tax_account_id: ID,
        /// The account for the tax on its purchases, in place of the rate's.
        purchase_tax_account_id: ID,
        /// How its sales are earned, unless their lines say otherwise.
        recognition: RecognitionInput,
    }
}

input! {
    /// Conditions on products.
    ProductFilter = products::Filter {
        /// Words in the code or either name.
        search: Option<String>,
        /// Whether to list archived ones too.
        include_archived: Option<bool>,
        /// In this category.
        category_id: Option<ID>,
        /// That names this as one of its accounts.
        account_id: Option<ID>,
    }
}

reference_operations! {
    Product of product is "a product" under "products";
    ProductQuery { product, products(ProductFilter) = products::list }
    ProductMutation -> ProductPayload {
        product_create(ProductCreateInput), product_update(ProductUpdateInput),
        product_archive, product_restore
    }
}
