//! What a caller may set on a revenue, and the tax that follows from it.

use chrono::NaiveDate;
use entity::account::Classification::{Assets, Liabilities, Revenue};
use entity::category::CategoryKind;
use entity::revenue::{Model, PaymentMethod};
use entity::{bank_account, branch, category, cost_center, income_source, partner, tax_rate};
use rust_decimal::Decimal;
use values::amount::DocumentAmount;
use values::exchange::Taxed;
use values::global_id::GivenId;
use values::patch::Patch;
use values::percent::Percent;

use super::schedule;
use crate::books::catalog::plans;
use crate::books::company::defaults::Defaults;
use crate::books::company::denomination::{CurrencyFields, Denominated, give_again, too_large};
use crate::books::foundation::form::{AccountRequirement, CODE, PARAGRAPH, in_words};
use crate::books::foundation::{Code, Form, Result, Snapshot};
use crate::books::journal::Side;

#[derive(Clone, Default)]
pub struct Fields {
    pub date: Patch<NaiveDate>,
    pub category_id: Patch<GivenId>,
    pub income_source_id: Patch<GivenId>,
    pub revenue_type: Patch<String>,
    pub revenue_account_id: Patch<GivenId>,
    pub description: Patch<String>,
    pub description_ar: Patch<String>,
    pub amount: Patch<Decimal>,
    pub currency: Patch<String>,
    pub exchange_rate: Patch<Decimal>,
    pub tax_rate_id: Patch<GivenId>,
    pub payment_method: Patch<PaymentMethod>,
    pub receiving_account_id: Patch<GivenId>,
    pub bank_account_id: Patch<GivenId>,
    pub check_number: Patch<String>,
    pub partner_id: Patch<GivenId>,
    pub branch_id: Patch<GivenId>,
    pub cost_center_id: Patch<GivenId>,
    pub notes: Patch<String>,
    pub recognition: Patch<plans::Fields>,
}

/// The amount with its tax.
pub fn total(revenue: &Model) -> DocumentAmount {
    revenue.amount + revenue.tax_amount
}

impl Fields {
    pub(super) async fn apply(
        self,
        snapshot: &Snapshot,
        revenue: &mut Model,
        form: &mut Form,
    ) -> Result<()> {
        let taxed_before = (revenue.amount, revenue.tax_rate_id);
        let terms = CurrencyFields {
            date: self.date,
            currency: self.currency,
            exchange_rate: self.exchange_rate,
        };
        if terms.apply(snapshot, revenue, form).await? && self.amount.is_keep() {
            form.add(give_again("amount"));
        }
        let conversion = revenue.conversion(snapshot.currency);
        form.text(
            "description",
            self.description,
            &mut revenue.description,
            PARAGRAPH,
        );
        form.optional_text(
            "descriptionAr",
            self.description_ar,
            &mut revenue.description_ar,
            PARAGRAPH,
        );
        form.optional_text(
            "checkNumber",
            self.check_number,
            &mut revenue.check_number,
            CODE,
        );
        form.optional_text("notes", self.notes, &mut revenue.notes, PARAGRAPH);
        form.set(
            "paymentMethod",
            self.payment_method,
            &mut revenue.payment_method,
        );
        if let Some(amount) = form.required("amount", self.amount) {
            revenue.amount = form
                .positive_amount(conversion.currency, "amount", amount)
                .unwrap_or_default();
        }

        let patch = form.required("categoryId", self.category_id).into();
        let mut slot = Some(revenue.category_id);
        let category: Option<category::Model> = form
            .reference(snapshot, "categoryId", patch, &mut slot)
            .await?;
        revenue.category_id = slot.unwrap_or_default();
        if category.is_some_and(|category| category.kind != CategoryKind::Revenue) {
            form.refuse(
                Code::Invalid,
                "categoryId",
                "This is a category of expenses. Choose one of revenue.",
            );
        }

        form.optional_text(
            "revenueType",
            self.revenue_type,
            &mut revenue.revenue_type,
            CODE,
        );
        form.reference::<income_source::Model>(
            snapshot,
            "incomeSourceId",
            self.income_source_id,
            &mut revenue.income_source_id,
        )
        .await?;
        form.account(
            snapshot,
            "revenueAccountId",
            self.revenue_account_id,
            &mut revenue.revenue_account_id,
            AccountRequirement::WithoutPartner(&[Revenue]),
        )
        .await?;

        let field = "receivingAccountId";
        let patch = form.required(field, self.receiving_account_id).into();
        let mut slot = Some(revenue.receiving_account_id);
        form.account(
            snapshot,
            field,
            patch,
            &mut slot,
            AccountRequirement::Classified(&[Assets, Liabilities]),
        )
        .await?;
        revenue.receiving_account_id = slot.unwrap_or_default();

        form.reference::<bank_account::Model>(
            snapshot,
            "bankAccountId",
            self.bank_account_id,
            &mut revenue.bank_account_id,
        )
        .await?;
        check_bank_account(snapshot, revenue, form).await?;
        let method = revenue.payment_method;
        if matches!(method, PaymentMethod::Check | PaymentMethod::BankTransfer)
            && revenue.bank_account_id.is_none()
        {
            form.refuse(
                Code::Invalid,
                "bankAccountId",
                format!("Payment by {} needs a bank account.", in_words(method)),
            );
        }

        let partner: Option<partner::Model> = form
            .reference(
                snapshot,
                "partnerId",
                self.partner_id,
                &mut revenue.partner_id,
            )
            .await?;
        form.accept(partner.map_or(Ok(()), |partner| Side::Receivable.check_partner(&partner)));
        form.reference::<branch::Model>(
            snapshot,
            "branchId",
            self.branch_id,
            &mut revenue.branch_id,
        )
        .await?;
        form.reference::<cost_center::Model>(
            snapshot,
            "costCenterId",
            self.cost_center_id,
            &mut revenue.cost_center_id,
        )
        .await?;
        form.reference::<tax_rate::Model>(
            snapshot,
            "taxRateId",
            self.tax_rate_id,
            &mut revenue.tax_rate_id,
        )
        .await?;
        if (revenue.amount, revenue.tax_rate_id) != taxed_before && !form.has_refused("taxRateId") {
            compute_tax(snapshot, revenue, form).await?;
        }
        let amounts = Taxed {
            net: revenue.amount,
            tax: revenue.tax_amount,
        };
        match conversion.book(&[(amounts, ())]).as_deref() {
            Some(&[Taxed { net, tax }]) => {
                revenue.booked_amount = net;
                revenue.booked_tax = tax;
            }
            _ => form.add(too_large("amount")),
        }
        plans::apply(self.recognition, &mut revenue.recognition, form);
        if !form.has_refused("amount") && !form.has_refused("exchangeRate") {
            let defaults = Defaults::load(snapshot).await?;
            form.accept(schedule::of(revenue, &defaults));
        }
        Ok(())
    }
}

/// A bank account that is tied to an account of the chart receives its money there.
async fn check_bank_account(snapshot: &Snapshot, revenue: &Model, form: &mut Form) -> Result<()> {
    let banks = snapshot
        .by_id::<bank_account::Model>(revenue.bank_account_id)
        .await?;
    let is_elsewhere = |bank: &&bank_account::Model| {
        bank.account_id
            .is_some_and(|own| own != revenue.receiving_account_id)
    };
    // A check may wait in an account of its own until the bank collects it.
    if let Some(bank) = banks.values().find(is_elsewhere)
        && revenue.payment_method == PaymentMethod::BankTransfer
    {
        form.refuse(
            Code::Invalid,
            "receivingAccountId",
            format!(
                "A transfer to {} is received in that bank account's own account.",
                bank.name
            ),
        );
    }
    Ok(())
}

/// At the rate as it stands now, which the revenue then keeps.
async fn compute_tax(snapshot: &Snapshot, revenue: &mut Model, form: &mut Form) -> Result<()> {
    revenue.tax_percent = match revenue.tax_rate_id {
        Some(rate) => Some(snapshot.stored::<tax_rate::Model>(rate).await?.rate),
        None => None,
    };
    let tax = revenue
        .amount
        .share(revenue.tax_percent.unwrap_or_default(), Percent::HUNDRED);
    match tax.filter(|tax| (revenue.amount + *tax).is_storable()) {
        Some(tax) => revenue.tax_amount = tax,
        None => form.refuse(
            Code::Invalid,
            "amount",
            "With its tax this amount is too large. Split it.",
        ),
    }
    Ok(())
}
