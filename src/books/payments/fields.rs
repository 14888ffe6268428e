//! What a caller says of a payment.

use chrono::NaiveDate;
use entity::account::Classification::{Assets, Equity, Liabilities};
use entity::payment::{Model, PaymentDirection};
use entity::{branch, cost_center, pay_type};
use rust_decimal::Decimal;
use values::global_id::GivenId;
use values::patch::Patch;

use super::cash_amount;
use crate::books::company::denomination::CurrencyFields;
use crate::books::foundation::form::{AccountRequirement, LINE, PARAGRAPH};
use crate::books::foundation::{Code, Form, Result, Snapshot};
use crate::books::journal::Side;
use crate::books::open_items::Request;

#[derive(Clone, Default)]
pub struct Fields {
    pub direction: PaymentDirection,
    /// With none, that of what it settles, else receivable if received and payable if paid.
    pub side: Option<Side>,
    pub partner_id: GivenId,
    pub date: NaiveDate,
    pub amount: Decimal,
    pub account_id: GivenId,
    pub currency: Option<String>,
    pub exchange_rate: Option<Decimal>,
    /// What the account moved by, where it is in another currency.
    pub account_amount: Option<Decimal>,
    pub allocations: Option<Vec<Request>>,
    pub allocate_oldest_first: Option<bool>,
    pub partner_account_id: Option<GivenId>,
    pub withheld_amount: Option<Decimal>,
    pub withheld_account_id: Option<GivenId>,
    pub fee_amount: Option<Decimal>,
    pub fee_account_id: Option<GivenId>,
    pub pay_type_id: Option<GivenId>,
    pub reference: Option<String>,
    pub description: Option<String>,
    pub description_ar: Option<String>,
    pub branch_id: Option<GivenId>,
    pub cost_center_id: Option<GivenId>,
}

pub fn side_of(payment: &Model) -> Side {
    match (payment.direction == PaymentDirection::Received) != payment.is_refund {
        true => Side::Receivable,
        false => Side::Payable,
    }
}

impl Fields {
    /// The payment, with all but its partner, side and number.
    pub(super) async fn checked(&self, snapshot: &Snapshot, form: &mut Form) -> Result<Model> {
        let mut payment = Model {
            direction: self.direction,
            ..Model::default()
        };
        let terms = CurrencyFields {
            date: Patch::Set(self.date),
            currency: self.currency.clone().into(),
            exchange_rate: self.exchange_rate.into(),
        };
        terms.apply(snapshot, &mut payment, form).await?;
        self.check_amounts(snapshot, &mut payment, form);
        form.optional_text(
            "reference",
            self.reference.clone().into(),
            &mut payment.reference,
            LINE,
        );
        form.optional_text(
            "description",
            self.description.clone().into(),
            &mut payment.description,
            PARAGRAPH,
        );
        form.optional_text(
            "descriptionAr",
            self.description_ar.clone().into(),
            &mut payment.description_ar,
            PARAGRAPH,
        );
        form.reference::<pay_type::Model>(
            snapshot,
            "payTypeId",
            self.pay_type_id.into(),
            &mut payment.pay_type_id,
        )
        .await?;
        form.reference::<branch::Model>(
            snapshot,
            "branchId",
            self.branch_id.into(),
            &mut payment.branch_id,
        )
        .await?;
        form.reference::<cost_center::Model>(
            snapshot,
            "costCenterId",
            self.cost_center_id.into(),
            &mut payment.cost_center_id,
        )
        .await?;
        let mut account = None;
        let holds_money = AccountRequirement::WithoutPartner(&[Assets, Liabilities, Equity]);
        for (field, patch, slot, requirement) in [
            (
                "accountId",
                Patch::Set(self.account_id),
                &mut account,
                holds_money,
            ),
            (
                "withheldAccountId",
                self.withheld_account_id.into(),
                &mut payment.withheld_account_id,
                AccountRequirement::ANY_WITHOUT_PARTNER,
            ),
            (
                "feeAccountId",
                self.fee_account_id.into(),
                &mut payment.fee_account_id,
                AccountRequirement::ANY_WITHOUT_PARTNER,
            ),
        ] {
            form.account(snapshot, field, patch, slot, requirement)
                .await?;
        }
        Ok(Model {
            account_id: account.unwrap_or_default(),
            ..payment
        })
    }

    fn check_amounts(&self, snapshot: &Snapshot, payment: &mut Model, form: &mut Form) {
        let currency = snapshot.currency_of(&payment.currency);
        let mut part = |field: &str, amount: Option<Decimal>| {
            let amount = amount.filter(|amount| !amount.is_zero());
            amount
                .and_then(|amount| form.positive_amount(currency, field, amount))
                .unwrap_or_default()
        };
        payment.withheld_amount = part("withheldAmount", self.withheld_amount);
        payment.fee_amount = part("feeAmount", self.fee_amount);
        let Some(amount) = form.positive_amount(currency, "amount", self.amount) else {
            return;
        };
        payment.amount = amount;
        if payment.withheld_amount > amount {
            form.refuse(
                Code::Invalid,
                "withheldAmount",
                "The tax withheld is part of the amount, so it cannot be more.",
            );
        } else if cash_amount(payment).is_negative() {
            form.refuse(
                Code::Invalid,
                "feeAmount",
                "The fee and the tax withheld come out of the amount, so they cannot be more.",
            );
        } else if !cash_amount(payment).is_storable() {
            form.refuse(
                Code::Invalid,
                "feeAmount",
                "With its fee this amount is too large. Split it.",
            );
        }
    }
}
