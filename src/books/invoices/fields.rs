//! What a caller may set on an invoice's header.

use chrono::NaiveDate;
use entity::account::AccountRole;
use entity::invoice::{Column, InvoiceKind, InvoiceStatus, Model};
use entity::{branch, cost_center, income_source, partner, pay_type, payment_term};
use rust_decimal::Decimal;
use sea_orm::ColumnTrait;
use sea_orm::sea_query::ExprTrait;
use values::global_id::GivenId;
use values::patch::Patch;
use values::periods::{FiscalCalendar, Interval};
use values::text;

use super::document::side_of;
use super::{Document, LineFields, accruals, deferrals, line_fields, totals};
use crate::books::catalog::payment_terms;
use crate::books::company::denomination::{CurrencyFields, give_again};
use crate::books::foundation::form::{AccountRequirement, LINE, PARAGRAPH, in_words};
use crate::books::foundation::{Code, Form, Result, Snapshot};
use crate::books::journal::Side;

#[derive(Clone, Default)]
pub struct Fields {
    /// Set when the invoice is made, and never after.
    pub kind: Patch<InvoiceKind>,
    pub partner_id: Patch<GivenId>,
    pub customer_name: Patch<String>,
    pub reference: Patch<String>,
    pub date: Patch<NaiveDate>,
    pub due_date: Patch<NaiveDate>,
    pub currency: Patch<String>,
    pub exchange_rate: Patch<Decimal>,
    pub payment_term_id: Patch<GivenId>,
    pub income_source_id: Patch<GivenId>,
    pub pay_type_id: Patch<GivenId>,
    pub description: Patch<String>,
    pub description_ar: Patch<String>,
    pub notes: Patch<String>,
    pub prices_include_tax: Patch<bool>,
    pub discount_amount: Patch<Decimal>,
    pub discount_percent: Patch<Decimal>,
    pub account_id: Patch<GivenId>,
    pub partner_account_id: Patch<GivenId>,
    pub cash_account_id: Patch<GivenId>,
    pub branch_id: Patch<GivenId>,
    pub cost_center_id: Patch<GivenId>,
    /// Replaces all the lines.
    pub lines: Patch<Vec<LineFields>>,
}

impl Fields {
    /// Copies the fields onto a document and computes it. Returns whether it could be computed.
    pub(super) async fn apply(
        mut self,
        snapshot: &Snapshot,
        document: &mut Document,
        form: &mut Form,
    ) -> Result<bool> {
        let mut amounts = Form::default();
        let header = &mut document.header;
        form.set("kind", self.kind, &mut header.kind);
        let date_before = header.date;
        let terms = CurrencyFields {
            date: self.date,
            currency: std::mem::take(&mut self.currency),
            exchange_rate: self.exchange_rate,
        };
        if terms.apply(snapshot, header, form).await? && header.id.is_set() {
            let keeps_discount = header.discount_percent.is_none()
                && !header.discount_amount.is_zero()
                && self.discount_amount.is_keep()
                && self.discount_percent.is_keep();
            for (field, is_kept) in [
                ("lines", self.lines.is_keep()),
                ("discountAmount", keeps_discount),
            ] {
                if is_kept {
                    amounts.add(give_again(field));
                }
            }
        }
        let currency = snapshot.currency_of(&header.currency);
        header.tax_rounding = snapshot.company.tax_rounding;
        amounts.set(
            "pricesIncludeTax",
            self.prices_include_tax,
            &mut header.prices_include_tax,
        );
        let slots = (&mut header.discount_amount, &mut header.discount_percent);
        line_fields::discount(
            currency,
            (self.discount_amount, self.discount_percent),
            slots,
            &mut amounts,
        );
        if header.discount_amount.is_negative() {
            amounts.refuse(
                Code::Invalid,
                "discountAmount",
                "A discount cannot be negative. Add a line instead.",
            );
        }
        if let Some(lines) = amounts.required("lines", std::mem::take(&mut self.lines)) {
            document.lines = line_fields::build(
                snapshot,
                document.header.kind,
                currency,
                lines,
                &mut amounts,
            )
            .await?;
        }
        if amounts.is_clean() {
            amounts.accept(totals::compute(document, snapshot.currency));
        }
        let is_computed = amounts.is_clean();
        self.apply_to_header(snapshot, &mut document.header, date_before, form)
            .await?;
        form.add_within("", amounts);
        if is_computed && !form.has_refused("exchangeRate") {
            form.accept(deferrals::schedules_of(document));
            accruals::clear(snapshot, document, form).await?;
        }
        Ok(is_computed)
    }

    async fn apply_to_header(
        self,
        snapshot: &Snapshot,
        header: &mut Model,
        date_before: NaiveDate,
        form: &mut Form,
    ) -> Result<()> {
        let side = side_of(header.kind);
        let terms_before = (date_before, header.stated_due_date, header.payment_term_id);

        self.due_date.apply(&mut header.stated_due_date);
        form.optional_text(
            "customerName",
            self.customer_name,
            &mut header.customer_name,
            LINE,
        );
        form.optional_text("reference", self.reference, &mut header.reference, LINE);
        form.optional_text(
            "description",
            self.description,
            &mut header.description,
            PARAGRAPH,
        );
        form.optional_text(
            "descriptionAr",
            self.description_ar,
            &mut header.description_ar,
            PARAGRAPH,
        );
        form.optional_text("notes", self.notes, &mut header.notes, PARAGRAPH);

        let partner_before = header.partner_id;
        let partner: Option<partner::Model> = form
            .reference(
                snapshot,
                "partnerId",
                self.partner_id,
                &mut header.partner_id,
            )
            .await?;
        form.accept(
            partner
                .as_ref()
                .map_or(Ok(()), |partner| side.check_partner(partner)),
        );
        if !self.payment_term_id.is_keep() {
            header.states_payment_term = self.payment_term_id != Patch::Clear;
        } else if header.partner_id != partner_before && !header.states_payment_term {
            header.payment_term_id = partner.and_then(|partner| partner.payment_term_id);
        }
        form.reference::<payment_term::Model>(
            snapshot,
            "paymentTermId",
            self.payment_term_id,
            &mut header.payment_term_id,
        )
        .await?;
        form.reference::<income_source::Model>(
            snapshot,
            "incomeSourceId",
            self.income_source_id,
            &mut header.income_source_id,
        )
        .await?;
        if side == Side::Payable && header.income_source_id.is_some() {
            form.refuse(
                Code::Invalid,
                "incomeSourceId",
                "Only a sale has an income source.",
            );
        }
        form.reference::<pay_type::Model>(
            snapshot,
            "payTypeId",
            self.pay_type_id,
            &mut header.pay_type_id,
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
        for (field, patch, slot, requirement) in [
            (
                "accountId",
                self.account_id,
                &mut header.account_id,
                AccountRequirement::ANY_WITHOUT_PARTNER,
            ),
            (
                "partnerAccountId",
                self.partner_account_id,
                &mut header.partner_account_id,
                AccountRequirement::WithRole(side.role()),
            ),
            (
                "cashAccountId",
                self.cash_account_id,
                &mut header.cash_account_id,
                AccountRequirement::WithRole(AccountRole::Cash),
            ),
        ] {
            form.account(snapshot, field, patch, slot, requirement)
                .await?;
        }
        if header.partner_account_id.is_some() && is_cash(header) {
            form.refuse(
                Code::Invalid,
                "partnerAccountId",
                "An invoice that is paid in cash posts to no partner's account.",
            );
        }
        if terms_before != (header.date, header.stated_due_date, header.payment_term_id)
            || !header.id.is_set()
        {
            set_due_date(snapshot, header, form).await?;
        }
        check_vendor_number(snapshot, header, form).await
    }
}

/// Whether it is paid on the spot, and so leaves no open item.
pub(super) fn is_cash(header: &Model) -> bool {
    header.partner_id.is_none() || header.cash_account_id.is_some()
}

/// The date that is stated, else the one that the terms give, else the invoice's own.
async fn set_due_date(snapshot: &Snapshot, header: &mut Model, form: &mut Form) -> Result<()> {
    let term = match header.payment_term_id {
        Some(term) => snapshot.find::<payment_term::Model>(term).await?,
        None => None,
    };
    let by_terms = term.map(|term| payment_terms::due_date(&term, header.date));
    header.due_date = header.stated_due_date.or(by_terms).unwrap_or(header.date);
    // A bill may arrive after it fell due.
    if header.due_date < header.date && header.kind != InvoiceKind::Bill {
        form.refuse(
            Code::Invalid,
            "dueDate",
            format!("It cannot fall due before its date, {}.", header.date),
        );
    }
    Ok(())
}

/// A vendor's own number stands on one bill of a calendar year only, whatever its case and spacing, unless
/// that bill is cancelled.
pub(super) async fn check_vendor_number(
    snapshot: &Snapshot,
    header: &mut Model,
    form: &mut Form,
) -> Result<()> {
    let reference = header
        .reference
        .as_deref()
        .filter(|_| side_of(header.kind) == Side::Payable);
    header.vendor_number = reference.map(|reference| text::search_words(reference).concat());
    let (Some(number), Some(partner)) = (&header.vendor_number, header.partner_id) else {
        return Ok(());
    };
    let same = Column::PartnerId
        .eq(partner)
        .and(Column::VendorNumber.eq(number))
        .and(Column::Kind.eq(header.kind));
    let year = FiscalCalendar { first_month: 1 }.period_of(header.date, Interval::Year);
    let other = same
        .and(Column::Date.between(year.from, year.to))
        .and(Column::Id.ne(header.id))
        .and(Column::Status.ne(InvoiceStatus::Cancelled));
    if let Some(other) = snapshot.first::<Model>(other).await? {
        let name = other
            .number
            .unwrap_or_else(|| format!("a draft {} of {}", in_words(other.kind), other.date));
        form.refuse(
            Code::Duplicate,
            "reference",
            format!("This vendor's number is already on {name}."),
        );
    }
    Ok(())
}
