//! What a caller may set on an invoice's lines, and the defaults that they take from products.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::invoice::InvoiceKind;
use entity::invoice_line::Model;
use entity::{account, branch, cost_center, pay_code, product, tax_rate};
use rust_decimal::Decimal;
use values::amount::{Amount, DocumentAmount};
use values::currency::Currency;
use values::global_id::{GivenId, Kind};
use values::id::{AccountId, BranchId, CostCenterId, PayCodeId, ProductId, TaxRateId};
use values::patch::Patch;
use values::percent::Percent;

use super::document::side_of;
use super::timing::Timing;
use crate::books::catalog::plans;
use crate::books::foundation::form::{AccountRequirement, PARAGRAPH};
use crate::books::foundation::references::Reference;
use crate::books::foundation::{Code, Form, Record, Result, Snapshot, not_found};
use crate::books::journal::{MAX_LINES, Side};

#[derive(Clone, Default)]
pub struct LineFields {
    pub product_id: Option<GivenId>,
    pub pay_code_id: Option<GivenId>,
    pub description: Option<String>,
    pub quantity: Option<Decimal>,
    pub unit_price: Option<Decimal>,
    pub discount_amount: Option<Decimal>,
    pub discount_percent: Option<Decimal>,
    /// Omitted, it is the product's. Cleared, there is no tax.
    pub tax_rate_id: Patch<GivenId>,
    pub account_id: Option<GivenId>,
    pub tax_account_id: Option<GivenId>,
    pub branch_id: Option<GivenId>,
    pub cost_center_id: Option<GivenId>,
    pub service_start: Option<NaiveDate>,
    pub service_end: Option<NaiveDate>,
    /// Omitted, it is the product's. Cleared, there is no schedule.
    pub recognition: Patch<plans::Fields>,
    pub accrued_revenue_id: Option<GivenId>,
    pub accrued_amount: Option<Decimal>,
}

/// Lines with everything but their amounts. What they name is read in a fixed number of statements.
pub async fn build(
    snapshot: &Snapshot,
    kind: InvoiceKind,
    currency: Currency,
    fields: Vec<LineFields>,
    form: &mut Form,
) -> Result<Vec<Model>> {
    if fields.is_empty() || fields.len() > MAX_LINES {
        form.refuse(
            Code::Invalid,
            "lines",
            format!("An invoice has from 1 to {MAX_LINES} lines."),
        );
        return Ok(Vec::new());
    }
    let named = Named::load(snapshot, &fields).await?;
    let build = |(index, mut fields): (usize, LineFields)| {
        let mut part = Form::default();
        let timing = Timing::take(&mut fields);
        let mut line = named.line(snapshot, (side_of(kind), currency), fields, &mut part);
        let product = line
            .product_id
            .and_then(|product| named.products.get(&product));
        timing.apply(snapshot, kind, product, &mut line, &mut part);
        form.add_within(&format!("lines.{index}"), part);
        line
    };
    Ok(fields.into_iter().enumerate().map(build).collect())
}

/// A discount is an amount or a percentage, and giving one drops the other.
pub(super) fn discount(
    currency: Currency,
    (amount, percent): (Patch<Decimal>, Patch<Decimal>),
    (amount_slot, percent_slot): (&mut DocumentAmount, &mut Option<Percent>),
    form: &mut Form,
) {
    match (amount, percent) {
        (Patch::Set(_), Patch::Set(_)) => {
            form.refuse(
                Code::Invalid,
                "discountPercent",
                "Give a discount as an amount or a percentage, not both.",
            );
        }
        (Patch::Set(amount), _) => {
            *amount_slot = form
                .amount(currency, "discountAmount", amount)
                .unwrap_or_default();
            *percent_slot = None;
        }
        (_, Patch::Set(percent)) => {
            *percent_slot = form.percent("discountPercent", percent);
            if percent_slot
                .is_some_and(|percent| !(Percent::ZERO..=Percent::HUNDRED).contains(&percent))
            {
                form.refuse(
                    Code::Invalid,
                    "discountPercent",
                    "A discount is from 0 to 100 percent.",
                );
            }
        }
        (Patch::Clear, Patch::Keep) if percent_slot.is_some() => {}
        (Patch::Keep, Patch::Clear) if percent_slot.is_none() => {}
        (Patch::Keep, Patch::Keep) => {}
        _ => {
            *amount_slot = Amount::ZERO;
            *percent_slot = None;
        }
    }
}

struct Named {
    products: HashMap<ProductId, product::Model>,
    pay_codes: HashMap<PayCodeId, pay_code::Model>,
    tax_rates: HashMap<TaxRateId, tax_rate::Model>,
    accounts: HashMap<AccountId, account::Model>,
    branches: HashMap<BranchId, branch::Model>,
    cost_centers: HashMap<CostCenterId, cost_center::Model>,
}

impl Named {
    async fn load(snapshot: &Snapshot, lines: &[LineFields]) -> Result<Self> {
        let ids = |id: fn(&LineFields) -> Option<GivenId>| -> Vec<GivenId> {
            lines.iter().filter_map(id).collect()
        };
        let products: HashMap<ProductId, product::Model> =
            snapshot.by_given_id(ids(|line| line.product_id)).await?;
        let mut tax_rates = ids(|line| line.tax_rate_id.into_set());
        let of_products = products.values().filter_map(|product| product.tax_rate_id);
        tax_rates.extend(
            of_products.map(|rate| GivenId::from(snapshot.global_id::<tax_rate::Model>(rate))),
        );
        Ok(Self {
            pay_codes: snapshot.by_given_id(ids(|line| line.pay_code_id)).await?,
            tax_rates: snapshot.by_given_id(tax_rates).await?,
            accounts: snapshot
                .by_given_id(
                    [ids(|line| line.account_id), ids(|line| line.tax_account_id)].concat(),
                )
                .await?,
            branches: snapshot.by_given_id(ids(|line| line.branch_id)).await?,
            cost_centers: snapshot
                .by_given_id(ids(|line| line.cost_center_id))
                .await?,
            products,
        })
    }

    fn line(
        &self,
        snapshot: &Snapshot,
        (side, currency): (Side, Currency),
        fields: LineFields,
        form: &mut Form,
    ) -> Model {
        let product = pick(
            snapshot,
            &self.products,
            "productId",
            fields.product_id,
            form,
        );
        let pay_code = pick(
            snapshot,
            &self.pay_codes,
            "payCodeId",
            fields.pay_code_id,
            form,
        );
        let tax_rate = match fields.tax_rate_id {
            Patch::Keep => product.and_then(|product| {
                Some(
                    snapshot
                        .global_id::<tax_rate::Model>(product.tax_rate_id?)
                        .into(),
                )
            }),
            given => given.into_set(),
        };
        let tax_rate = pick(snapshot, &self.tax_rates, "taxRateId", tax_rate, form);
        let unit_price = fields
            .unit_price
            .map(|price| form.measure("unitPrice", price));
        // A product's price is in the company's currency.
        let unit_price = unit_price.or_else(|| {
            let product = product.filter(|_| currency == snapshot.currency)?;
            let of_purchase = product
                .purchase_price
                .as_ref()
                .filter(|_| side == Side::Payable);
            of_purchase.or(product.price.as_ref()).cloned()
        });
        if unit_price.is_none() && !form.has_refused("productId") {
            form.refuse(
                Code::Invalid,
                "unitPrice",
                format!(
                    "Give a price in {}, or a product that has one in that currency.",
                    currency.code
                ),
            );
        }
        let mut line = Model {
            product_id: product.map(Record::id),
            category_id: product.and_then(|product| product.category_id),
            pay_code_id: pay_code.map(Record::id),
            description: product
                .map(Reference::name)
                .or(pay_code.map(Reference::name))
                .map(str::to_owned),
            quantity: Some(form.measure("quantity", fields.quantity.unwrap_or(Decimal::ONE))),
            unit_price: unit_price.unwrap_or_default(),
            tax_rate_id: tax_rate.map(Record::id),
            tax_percent: tax_rate.map(|rate| rate.rate),
            account_id: self.account(snapshot, "accountId", fields.account_id, form),
            tax_account_id: self.account(snapshot, "taxAccountId", fields.tax_account_id, form),
            branch_id: pick(snapshot, &self.branches, "branchId", fields.branch_id, form)
                .map(Record::id),
            cost_center_id: pick(
                snapshot,
                &self.cost_centers,
                "costCenterId",
                fields.cost_center_id,
                form,
            )
            .map(Record::id),
            ..Model::default()
        };
        form.optional_text(
            "description",
            fields.description.into(),
            &mut line.description,
            PARAGRAPH,
        );
        let given = (
            fields.discount_amount.into(),
            fields.discount_percent.into(),
        );
        discount(
            currency,
            given,
            (&mut line.discount_amount, &mut line.discount_percent),
            form,
        );
        line
    }

    fn account(
        &self,
        snapshot: &Snapshot,
        field: &str,
        id: Option<GivenId>,
        form: &mut Form,
    ) -> Option<AccountId> {
        let account = self
            .accounts
            .get(&snapshot.resolve::<account::Model>(id?))
            .filter(|account| account.deleted_at.is_none());
        let account = form.accept(account.ok_or_else(|| not_found(Kind::Account, field)))?;
        form.check_account(field, account, AccountRequirement::ANY_WITHOUT_PARTNER);
        Some(account.id)
    }
}

fn pick<'a, M: Reference>(
    snapshot: &Snapshot,
    records: &'a HashMap<M::Id, M>,
    field: &str,
    id: Option<GivenId>,
    form: &mut Form,
) -> Option<&'a M> {
    let record = form.accept(
        records
            .get(&snapshot.resolve::<M>(id?))
            .ok_or_else(|| not_found(M::KIND, field)),
    )?;
    form.accept(record.archived_problem(field).map_or(Ok(record), Err))
}
