//! What a caller may set on a contract.

use chrono::{Months, NaiveDate};
use entity::contract::BillingCycle;
use entity::invoice::InvoiceKind;
use entity::revenue_schedule::RecognitionMethod;
use entity::{
    branch, contract_line, cost_center, income_source, invoice_line, partner, payment_term,
};
use rust_decimal::Decimal;
use values::global_id::GivenId;
use values::patch::Patch;

use super::{Contract, TaxPercents, invoice_for};
use crate::books::catalog::plans::{self, MAX_MONTHS, Plan};
use crate::books::foundation::form::{LINE, PARAGRAPH};
use crate::books::foundation::{Code, Form, Result, Snapshot};
use crate::books::invoices;
use crate::books::journal::Side;

#[derive(Clone, Default)]
pub struct Fields {
    pub name: Patch<String>,
    pub name_ar: Patch<String>,
    pub partner_id: Patch<GivenId>,
    pub cycle: Patch<BillingCycle>,
    pub start_date: Patch<NaiveDate>,
    pub end_date: Patch<NaiveDate>,
    pub posts_invoices: Patch<bool>,
    pub prices_include_tax: Patch<bool>,
    pub reference: Patch<String>,
    pub notes: Patch<String>,
    pub income_source_id: Patch<GivenId>,
    pub payment_term_id: Patch<GivenId>,
    pub branch_id: Patch<GivenId>,
    pub cost_center_id: Patch<GivenId>,
    /// Replaces all the lines, repricings too.
    pub lines: Patch<Vec<LineFields>>,
}

#[derive(Clone, Default)]
pub struct LineFields {
    pub product_id: Option<GivenId>,
    pub pay_code_id: Option<GivenId>,
    pub description: Option<String>,
    pub quantity: Option<Decimal>,
    pub unit_price: Option<Decimal>,
    pub discount_percent: Option<Decimal>,
    pub tax_rate_id: Patch<GivenId>,
    pub account_id: Option<GivenId>,
    pub recognition: Patch<plans::Fields>,
}

impl Fields {
    pub(super) async fn apply(self, snapshot: &Snapshot, contract: &mut Contract) -> Result<()> {
        let before = contract.header.clone();
        let mut form = Form::default();
        let header = &mut contract.header;
        form.text("name", self.name, &mut header.name, LINE);
        form.optional_text("nameAr", self.name_ar, &mut header.name_ar, LINE);
        form.optional_text("reference", self.reference, &mut header.reference, LINE);
        form.optional_text("notes", self.notes, &mut header.notes, PARAGRAPH);
        form.set("cycle", self.cycle, &mut header.cycle);
        form.set("startDate", self.start_date, &mut header.start_date);
        form.set(
            "postsInvoices",
            self.posts_invoices,
            &mut header.posts_invoices,
        );
        form.set(
            "pricesIncludeTax",
            self.prices_include_tax,
            &mut header.prices_include_tax,
        );
        self.end_date.apply(&mut header.end_date);
        if header.end_date.is_some_and(|end| end < header.start_date) {
            form.refuse(
                Code::Invalid,
                "endDate",
                format!(
                    "A contract cannot end before it starts on {}.",
                    header.start_date
                ),
            );
        }
        if header.start_date != before.start_date
            && header.start_date < snapshot.today - Months::new(MAX_MONTHS)
        {
            form.refuse(Code::Invalid, "startDate", format!("Every period from the start is billed, so it is at most {MAX_MONTHS} months ago."));
        }

        let patch = form.required("partnerId", self.partner_id).into();
        let mut slot = Some(header.partner_id);
        let partner: Option<partner::Model> = form
            .reference(snapshot, "partnerId", patch, &mut slot)
            .await?;
        header.partner_id = slot.unwrap_or_default();
        form.accept(partner.map_or(Ok(()), |partner| Side::Receivable.check_partner(&partner)));
        form.reference::<income_source::Model>(
            snapshot,
            "incomeSourceId",
            self.income_source_id,
            &mut header.income_source_id,
        )
        .await?;
        form.reference::<payment_term::Model>(
            snapshot,
            "paymentTermId",
            self.payment_term_id,
            &mut header.payment_term_id,
        )
        .await?;
        form.reference::<branch::Model>(
            snapshot,
            "branchId",
            self.branch_id,
            &mut header.branch_id,
        )
        .await?;
        form.reference::<cost_center::Model>(
            snapshot,
            "costCenterId",
            self.cost_center_id,
            &mut header.cost_center_id,
        )
        .await?;

        for (field, has_changed, advice) in [
            (
                "startDate",
                header.start_date != before.start_date,
                "End it and start another",
            ),
            (
                "cycle",
                header.cycle != before.cycle,
                "End it and start another",
            ),
            ("lines", !self.lines.is_keep(), "Use contractReprice"),
        ] {
            if has_changed && before.billed_through.is_some() {
                form.refuse(
                    Code::InUse,
                    field,
                    format!("This cannot change once the contract has been billed. {advice}."),
                );
            }
        }
        if let Some(lines) = form.required("lines", self.lines) {
            contract.lines = build_lines(snapshot, lines, None, &mut form).await?;
        }
        form.finish()?;
        check_invoice(snapshot, contract, contract.header.start_date).await
    }
}

/// Lines with their defaults filled in from their products, as those stand now.
pub(super) async fn build_lines(
    snapshot: &Snapshot,
    given: Vec<LineFields>,
    effective_from: Option<NaiveDate>,
    form: &mut Form,
) -> Result<Vec<contract_line::Model>> {
    let as_invoice_line = |line: LineFields| invoices::LineFields {
        product_id: line.product_id,
        pay_code_id: line.pay_code_id,
        description: line.description,
        quantity: line.quantity,
        unit_price: line.unit_price,
        discount_percent: line.discount_percent,
        tax_rate_id: line.tax_rate_id,
        account_id: line.account_id,
        recognition: line.recognition,
        // Any service period will do to drop the dates of a product's plan.
        service_start: Some(snapshot.today),
        service_end: Some(snapshot.today),
        ..invoices::LineFields::default()
    };
    let given = given.into_iter().map(as_invoice_line).collect();
    let lines = invoices::build_lines(
        snapshot,
        InvoiceKind::SalesInvoice,
        snapshot.currency_of(&None),
        given,
        form,
    )
    .await?;
    let line = |(index, line): (usize, invoice_line::Model)| {
        let has_own_term = |plan: Plan| {
            plan.method == RecognitionMethod::Milestones
                || plan.start.or(plan.end).is_some()
                || plan.months.is_some()
        };
        if Plan::read(&line.recognition).is_some_and(has_own_term) {
            let message = "A contract's line is earned over each billing period. Give only a method, other than MILESTONES.";
            form.refuse(
                Code::Invalid,
                &format!("lines.{index}.recognition"),
                message,
            );
        }
        contract_line::Model {
            effective_from,
            product_id: line.product_id,
            category_id: line.category_id,
            pay_code_id: line.pay_code_id,
            description: line.description,
            quantity: line.quantity.unwrap_or_default(),
            unit_price: line.unit_price,
            discount_percent: line.discount_percent,
            tax_rate_id: line.tax_rate_id,
            account_id: line.account_id,
            recognition: line.recognition,
            ..contract_line::Model::default()
        }
    };
    Ok(lines.into_iter().enumerate().map(line).collect())
}

/// Refuses lines that could never be billed, as for a period that starts on `date`.
pub(super) async fn check_invoice(
    snapshot: &Snapshot,
    contract: &Contract,
    date: NaiveDate,
) -> Result<()> {
    if let Some(period) = contract.period_from(date) {
        invoices::schedules_of(&invoice_for(
            snapshot,
            contract,
            period,
            &TaxPercents::load(snapshot).await?,
        )?)?;
    }
    Ok(())
}
