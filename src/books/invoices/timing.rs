//! What an invoice line says of when it is earned: its service period, its plan or its accrual.

use chrono::NaiveDate;
use entity::invoice::InvoiceKind;
use entity::invoice_line::Model;
use entity::{product, revenue};
use rust_decimal::Decimal;
use values::global_id::GivenId;
use values::patch::Patch;

use super::LineFields;
use crate::books::catalog::plans::{self, Plan};
use crate::books::foundation::{Code, Form, Snapshot};

pub(super) struct Timing {
    service: (Option<NaiveDate>, Option<NaiveDate>),
    recognition: Patch<plans::Fields>,
    accrual: Option<GivenId>,
    accrued_amount: Option<Decimal>,
}

impl Timing {
    pub fn take(fields: &mut LineFields) -> Self {
        Self {
            service: (fields.service_start, fields.service_end),
            recognition: std::mem::take(&mut fields.recognition),
            accrual: fields.accrued_revenue_id,
            accrued_amount: fields.accrued_amount,
        }
    }

    pub fn apply(
        self,
        snapshot: &Snapshot,
        kind: InvoiceKind,
        product: Option<&product::Model>,
        line: &mut Model,
        form: &mut Form,
    ) {
        (line.service_start, line.service_end) = self.service;
        if let (Some(start), Some(end)) = self.service
            && end < start
        {
            form.refuse(
                Code::Invalid,
                "serviceEnd",
                format!("The service cannot end before it starts on {start}."),
            );
        }
        line.accrued_revenue_id = self
            .accrual
            .map(|id| snapshot.resolve::<revenue::Model>(id));
        line.accrued_amount = self
            .accrued_amount
            .and_then(|amount| form.positive_amount(snapshot.currency, "accruedAmount", amount));
        if self.accrued_amount.is_some() && self.accrual.is_none() {
            form.refuse(
                Code::Invalid,
                "accruedAmount",
                "Name the accrual with accruedRevenueId.",
            );
        }
        let is_sale = kind == InvoiceKind::SalesInvoice;
        if is_sale && self.accrual.is_none() {
            let usual = product.and_then(|product| Plan::read(&product.recognition));
            line.recognition = usual.map(|plan| plan.giving_way_to(self.service).write());
        }
        plans::apply(self.recognition, &mut line.recognition, form);
        match (&line.recognition, self.accrual) {
            (Some(_), _) if !is_sale => form.refuse(
                Code::Invalid,
                "recognition",
                "Only a sales invoice defers revenue.",
            ),
            (_, Some(_)) if !is_sale => form.refuse(
                Code::Invalid,
                "accruedRevenueId",
                "Only a sales invoice clears an accrual.",
            ),
            (Some(_), Some(_)) => form.refuse(
                Code::Invalid,
                "recognition",
                "What was accrued is already earned. Put the rest on a line of its own.",
            ),
            _ => {}
        }
    }
}
