//! The demo's business in dollars and euros.

use chrono::Days;
use entity::invoice::InvoiceKind;
use entity::payment::PaymentDirection;
use rust_decimal::Decimal;
use values::calendar::month_end;
use values::patch::Patch;

use super::year::Month;
use crate::books::closing::revaluation;
use crate::books::company::rates;
use crate::books::foundation::Result;
use crate::books::invoices::{self, LineFields};
use crate::books::payments;

impl Month<'_> {
    /// `age` counts the months back from the present one.
    pub async fn trade_abroad(&self, age: u32) -> Result<()> {
        let drift = i64::from(age * 5 % 7);
        for (currency, rate) in [("USD", 30_640 + 25 * drift), ("EUR", 35_410 - 180 * drift)] {
            let fields = rates::Fields {
                currency: currency.to_owned(),
                date: self.start,
                rate: Decimal::new(rate, 5),
            };
            rates::set(self.demo.as_accountant(), fields).await?;
        }
        match age % 3 {
            1 => {
                self.deal(
                    InvoiceKind::SalesInvoice,
                    "P-GULF",
                    ("HOUR", 40, 150),
                    "USD",
                )
                .await?
            }
            2 => {
                self.deal(InvoiceKind::Bill, "P-SAFAT", ("SURVEY", 12, 95), "EUR")
                    .await?
            }
            _ => {}
        }
        Ok(())
    }

    /// An invoice or bill, and its payment at a later rate.
    async fn deal(
        &self,
        kind: InvoiceKind,
        partner: &str,
        (product, quantity, price): (&str, i64, i64),
        currency: &str,
    ) -> Result<()> {
        let line = LineFields {
            unit_price: Some(price.into()),
            ..self.line(product, quantity)
        };
        let fields = invoices::Fields {
            kind: Patch::Set(kind),
            currency: currency.into(),
            ..Default::default()
        };
        let Some(invoice) = self.issue(25, partner, line, fields).await? else {
            return Ok(());
        };
        let date = invoice.date + Days::new(40);
        if date <= self.demo.today {
            let direction = if kind == InvoiceKind::Bill {
                PaymentDirection::Paid
            } else {
                PaymentDirection::Received
            };
            let fields = payments::Fields {
                amount: Decimal::new(invoices::total(&invoice).minor_units(), 2),
                currency: Some(currency.to_owned()),
                exchange_rate: Some(Decimal::new(
                    if currency == "USD" { 30_725 } else { 34_950 },
                    5,
                )),
                allocate_oldest_first: Some(true),
                ..self.payment(direction, partner, date, 0)
            };
            payments::record(self.demo.as_accountant(), fields).await?;
        }
        Ok(())
    }

    pub async fn revalue(&self) -> Result<()> {
        let end = month_end(self.start);
        if end < self.demo.today {
            revaluation::run(self.demo.as_manager(), end).await?;
        }
        Ok(())
    }
}
