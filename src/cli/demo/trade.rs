//! The demo's invoices, bills and payments.

use chrono::{Datelike, Days, NaiveDate};
use entity::invoice::{self, InvoiceKind};
use entity::payment::PaymentDirection;
use values::global_id::{GlobalId, Kind};
use values::id::RecordId;
use values::patch::Patch;

use super::year::{Month, dinars};
use crate::books::foundation::{Record, Result};
use crate::books::invoices::{self, CreditLine, LineFields};
use crate::books::open_items::{self, Request, Target, WriteOff};
use crate::books::payments;

impl Month<'_> {
    /// `age` counts the months back from the present one.
    pub async fn trade(&self, age: u32) -> Result<()> {
        let retainer = self.sell(3, "P-SAFAT", self.line("RETAINER", 1)).await?;
        let project = self
            .sell(6, "P-GULF", self.line("HOUR", self.busyness()))
            .await?;
        self.buy(12, "P-SAFAT", self.line("SURVEY", self.busyness()))
            .await?;
        let rent = self.buy(1, "P-TOWER", self.line("OFFICE", 1)).await?;
        let paper = self
            .buy(
                14,
                "P-OFFICE",
                self.line("PAPER", 8 + i64::from(self.start.month() % 4)),
            )
            .await?;
        for bill in [rent, paper].into_iter().flatten() {
            self.pay(&bill, 20, 0).await?;
        }
        if let (Some(date), Some(_)) = (self.day(21), retainer) {
            let receipt = self.payment(PaymentDirection::Received, "P-SAFAT", date, 1_400_000);
            payments::record(
                self.demo.as_accountant(),
                payments::Fields {
                    allocate_oldest_first: Some(true),
                    ..receipt
                },
            )
            .await?;
        }
        match (project, age) {
            // One invoice is in dispute, and grows old.
            (None, _) | (_, 4) => Ok(()),
            (Some(project), 8) => self.settle_short(&project).await,
            (Some(project), 5) => self.give_back_hours(&project).await,
            (Some(project), _) => self.pay(&project, 45, 0).await,
        }
    }

    /// The customer pays all but a little, which is written off.
    async fn settle_short(&self, invoice: &invoice::Model) -> Result<()> {
        self.pay(invoice, 45, 2_750).await?;
        let date = Some(invoice.date + Days::new(60));
        let remainder = WriteOff {
            target: target(invoice),
            amount: None,
            date,
            account_id: None,
        };
        open_items::write_off(self.demo.as_manager(), remainder)
            .await
            .map(drop)
    }

    /// Six hours are credited, and the rest is paid late, for a fee.
    async fn give_back_hours(&self, invoice: &invoice::Model) -> Result<()> {
        let lines = invoices::lines_of(
            &self.demo.books.read(self.demo.manager.clone()).await?,
            &[invoice.id],
        )
        .await?;
        let hours = |line: &entity::invoice_line::Model| CreditLine {
            line_id: line.global_id().into(),
            quantity: Some(6.into()),
            net: None,
        };
        let credit = invoices::Credit {
            date: invoice.date + Days::new(10),
            lines: Some(lines.iter().map(hours).collect()),
            reference: None,
            description: Some("Hours billed in error".to_owned()),
            description_ar: Some("ساعات احتسبت بالخطأ".to_owned()),
        };
        let note =
            invoices::credit(self.demo.as_manager(), invoice.global_id().into(), credit).await?;
        self.pay(invoice, 75, invoices::total(&note).minor_units())
            .await?;
        let fee = LineFields {
            pay_code_id: self.records.id("LATE").into_set(),
            unit_price: Some(dinars(25_000)),
            ..LineFields::default()
        };
        self.sell(28, "P-GULF", fee).await.map(drop)
    }

    pub fn line(&self, product: &str, quantity: i64) -> LineFields {
        LineFields {
            product_id: self.records.id(product).into_set(),
            quantity: Some(quantity.into()),
            ..LineFields::default()
        }
    }

    pub async fn sell(
        &self,
        day: u32,
        customer: &str,
        line: LineFields,
    ) -> Result<Option<invoice::Model>> {
        let fields = invoices::Fields {
            income_source_id: self.records.id("CLIENTS"),
            ..Default::default()
        };
        self.issue(day, customer, line, fields).await
    }

    async fn buy(
        &self,
        day: u32,
        supplier: &str,
        line: LineFields,
    ) -> Result<Option<invoice::Model>> {
        let reference = Patch::Set(format!("{}/{day:02}", self.start.format("%y%m")));
        let fields = invoices::Fields {
            kind: Patch::Set(InvoiceKind::Bill),
            reference,
            ..Default::default()
        };
        self.issue(day, supplier, line, fields).await
    }

    pub async fn issue(
        &self,
        day: u32,
        partner: &str,
        line: LineFields,
        fields: invoices::Fields,
    ) -> Result<Option<invoice::Model>> {
        let Some(date) = self.day(day) else {
            return Ok(None);
        };
        let fields = invoices::Fields {
            date: Patch::Set(date),
            partner_id: self.records.id(partner),
            pay_type_id: self.records.id("TRANSFER"),
            branch_id: self.records.id("CITY"),
            lines: Patch::Set(vec![line]),
            ..fields
        };
        let draft = invoices::create(self.demo.as_accountant(), fields)
            .await?
            .global_id()
            .into();
        invoices::approve(self.demo.as_manager(), draft, None).await?;
        invoices::post(self.demo.as_accountant(), draft, None)
            .await
            .map(Some)
    }

    /// Pays an invoice or bill some days after its date, less some fils, unless that day is to come.
    pub async fn pay(&self, invoice: &invoice::Model, days: u64, short: i64) -> Result<()> {
        let date = invoice.date + Days::new(days);
        let fils = invoices::total(invoice).minor_units() - short;
        if date > self.demo.today {
            return Ok(());
        }
        let is_bill = invoice.kind == InvoiceKind::Bill;
        let direction = if is_bill {
            PaymentDirection::Paid
        } else {
            PaymentDirection::Received
        };
        let partner = GlobalId {
            kind: Kind::Partner,
            record: invoice.partner_id.unwrap_or_default().any(),
            ..invoice.global_id()
        };
        let fields = payments::Fields {
            partner_id: partner.into(),
            allocations: Some(vec![Request {
                target: target(invoice),
                amount: dinars(fils),
            }]),
            fee_amount: is_bill.then(|| dinars(500)),
            ..self.payment(direction, "", date, fils)
        };
        payments::record(self.demo.as_accountant(), fields)
            .await
            .map(drop)
    }

    pub fn payment(
        &self,
        direction: PaymentDirection,
        partner: &str,
        date: NaiveDate,
        fils: i64,
    ) -> payments::Fields {
        payments::Fields {
            direction,
            date,
            amount: dinars(fils),
            partner_id: self.records.id(partner).into_set().unwrap_or_default(),
            account_id: self.records.id("1102").into_set().unwrap_or_default(),
            pay_type_id: self.records.id("TRANSFER").into_set(),
            ..payments::Fields::default()
        }
    }
}

fn target(invoice: &invoice::Model) -> Target {
    Target {
        invoice_id: Some(invoice.global_id().into()),
        ..Target::default()
    }
}
