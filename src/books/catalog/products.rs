//! Products and services, which give an invoice line its defaults.

use entity::product::{Column, Model};
use entity::{category, tax_rate};
use rust_decimal::Decimal;
use values::global_id::GivenId;
use values::patch::Patch;

use super::plans;
use crate::books::foundation::form::{AccountRequirement, CODE, PARAGRAPH};
use crate::books::foundation::references::{self, Order};
use crate::books::foundation::{Form, Result, Snapshot, filters};
use crate::store::page::{Page, PageRequest};

#[derive(Clone, Default)]
pub struct Details {
    pub description: Patch<String>,
    pub price: Patch<Decimal>,
    pub purchase_price: Patch<Decimal>,
    pub unit: Patch<String>,
    pub category_id: Patch<GivenId>,
    pub tax_rate_id: Patch<GivenId>,
    pub sales_account_id: Patch<GivenId>,
    pub purchase_account_id: Patch<GivenId>,
    pub sales_tax_account_id: Patch<GivenId>,
    pub purchase_tax_account_id: Patch<GivenId>,
    pub recognition: Patch<plans::Fields>,
}

impl references::Details for Details {
    type Record = Model;

    async fn apply(self, snapshot: &Snapshot, product: &mut Model, form: &mut Form) -> Result<()> {
        form.optional_text(
            "description",
            self.description,
            &mut product.description,
            PARAGRAPH,
        );
        form.optional_text("unit", self.unit, &mut product.unit, CODE);
        self.price
            .map(|price| form.measure("price", price))
            .apply(&mut product.price);
        self.purchase_price
            .map(|price| form.measure("purchasePrice", price))
            .apply(&mut product.purchase_price);
        plans::apply(self.recognition, &mut product.recognition, form);
        form.reference::<category::Model>(
            snapshot,
            "categoryId",
            self.category_id,
            &mut product.category_id,
        )
        .await?;
        form.reference::<tax_rate::Model>(
            snapshot,
            "taxRateId",
            self.tax_rate_id,
            &mut product.tax_rate_id,
        )
        .await?;
        for (field, patch, slot) in [
            (
                "salesAccountId",
                self.sales_account_id,
                &mut product.sales_account_id,
            ),
            (
                "purchaseAccountId",
                self.purchase_account_id,
                &mut product.purchase_account_id,
            ),
            (
                "salesTaxAccountId",
                self.sales_tax_account_id,
                &mut product.sales_tax_account_id,
            ),
            (
                "purchaseTaxAccountId",
                self.purchase_tax_account_id,
                &mut product.purchase_tax_account_id,
            ),
        ] {
            form.account(
                snapshot,
                field,
                patch,
                slot,
                AccountRequirement::ANY_WITHOUT_PARTNER,
            )
            .await?;
        }
        Ok(())
    }
}

#[derive(Default)]
pub struct Filter {
    pub search: Option<String>,
    pub include_archived: Option<bool>,
    pub category_id: Option<GivenId>,
    pub account_id: Option<GivenId>,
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
        category_id,
        account_id,
    } = filter;
    let accounts = [
        Column::SalesAccountId,
        Column::PurchaseAccountId,
        Column::SalesTaxAccountId,
        Column::PurchaseTaxAccountId,
    ];
    let condition = snapshot
        .points_to::<category::Model>(Column::CategoryId, category_id)
        .add(filters::names_account(snapshot, &accounts, account_id));
    references::list_where(
        snapshot,
        references::Filter {
            search,
            include_archived,
        },
        condition,
        order,
        request,
    )
    .await
}
