//! A company's names, currency, time zone, fiscal year and settings.

use chrono_tz::Tz;
use entity::audit_event::AuditAction;
use entity::company::{Model, TaxRounding};
use entity::{exchange_rate, invoice, journal_entry, revenue};
use values::currency::Currency;
use values::patch::Patch;

use super::defaults::{self, DefaultAccountChoice};
use crate::books::foundation::form::{CODE, LINE, PARAGRAPH};
use crate::books::foundation::{
    Action, Area, Code, Form, Record, Result, Snapshot, Transaction, WriteRequest,
};

#[derive(Clone, Default)]
pub struct Fields {
    pub name: Patch<String>,
    pub name_ar: Patch<String>,
    pub currency: Patch<String>,
    pub time_zone: Patch<String>,
    pub fiscal_year_start_month: Patch<i32>,
    pub tax_number: Patch<String>,
    pub address: Patch<String>,
    pub tax_rounding: Patch<TaxRounding>,
    pub requires_invoice_approval: Patch<bool>,
    pub default_accounts: Option<Vec<DefaultAccountChoice>>,
}

impl Fields {
    /// Copies all but the default accounts onto a company.
    pub(in crate::books) fn apply(self, company: &mut Model, form: &mut Form) {
        form.text("name", self.name, &mut company.name, LINE);
        form.optional_text("nameAr", self.name_ar, &mut company.name_ar, LINE);
        form.optional_text("taxNumber", self.tax_number, &mut company.tax_number, CODE);
        form.optional_text("address", self.address, &mut company.address, PARAGRAPH);
        form.set("taxRounding", self.tax_rounding, &mut company.tax_rounding);
        form.set(
            "requiresInvoiceApproval",
            self.requires_invoice_approval,
            &mut company.requires_invoice_approval,
        );
        form.text("currency", self.currency, &mut company.currency, CODE);
        match Currency::parse(&company.currency) {
            Some(currency) => company.currency = currency.code.to_owned(),
            None => {
                let message = format!(
                    "{} is not an ISO 4217 currency, such as KWD.",
                    company.currency
                );
                form.refuse(Code::Invalid, "currency", message);
            }
        }
        form.text("timeZone", self.time_zone, &mut company.time_zone, CODE);
        if company.time_zone.parse::<Tz>().is_err() {
            let message = format!(
                "{} is not an IANA time zone, such as Asia/Kuwait.",
                company.time_zone
            );
            form.refuse(Code::Invalid, "timeZone", message);
        }
        let month = &mut company.fiscal_year_start_month;
        form.set(
            "fiscalYearStartMonth",
            self.fiscal_year_start_month.map(i64::from),
            month,
        );
        if !(1..=12).contains(month) {
            form.refuse(
                Code::Invalid,
                "fiscalYearStartMonth",
                "Give a month from 1 to 12.",
            );
        }
    }
}

pub fn view(snapshot: &Snapshot) -> Result<Model> {
    snapshot.actor.inspect(&snapshot.company).cloned()
}

pub async fn update(write: WriteRequest, mut fields: Fields) -> Result<Model> {
    let write = write.authorize(Area::Company, Action::Update)?;
    let work = |transaction: Transaction| async move {
        let before = &transaction.company;
        let mut after = Model {
            updated_at: transaction.now(),
            ..before.clone()
        };
        let mut form = Form::default();
        let choices = fields.default_accounts.take().unwrap_or_default();
        fields.apply(&mut after, &mut form);
        if after.currency != before.currency && holds_amounts(&transaction).await? {
            let message = "The currency cannot change once the company has entries, documents or exchange rates.";
            form.refuse(Code::InUse, "currency", message);
        }
        if after.fiscal_year_start_month != before.fiscal_year_start_month
            && before.closed_through.is_some()
        {
            form.refuse(
                Code::InUse,
                "fiscalYearStartMonth",
                "The fiscal year cannot change while a year is closed. Reopen it first.",
            );
        }
        let changes = defaults::set(&transaction, choices, &mut form).await?;
        form.finish()?;

        transaction
            .update_with(AuditAction::Updated, before, &after, changes)
            .await?;
        Ok(after)
    };
    write.run(work).await
}

/// Drafts count too: their amounts are minor units of the present currency.
async fn holds_amounts(snapshot: &Snapshot) -> Result<bool> {
    async fn has_any<M: Record>(snapshot: &Snapshot) -> Result<bool> {
        Ok(snapshot
            .session
            .first(snapshot.select::<M>())
            .await?
            .is_some())
    }
    Ok(has_any::<journal_entry::Model>(snapshot).await?
        || has_any::<revenue::Model>(snapshot).await?
        || has_any::<invoice::Model>(snapshot).await?
        || has_any::<exchange_rate::Model>(snapshot).await?)
}
