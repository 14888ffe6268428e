//! The demo's revenue that is earned over time: a sublet, a subscription, one that ends early, a project with
//! milestones and a term's tuition.

use chrono::{Days, NaiveDate};
use entity::contract::{self, BillingCycle};
use entity::income_source::IncomeSourceType as Source;
use entity::invoice;
use entity::revenue::PaymentMethod;
use entity::revenue_schedule::RecognitionMethod as Method;
use values::calendar::month_end;
use values::patch::Patch;
use values::periods::last_day;

use super::Demo;
use super::records::{Names, Records};
use super::year::{Month, dinars};
use crate::books::catalog::{categories, income_sources, plans, products};
use crate::books::foundation::{Record, Result, Summary};
use crate::books::invoices::{self, CreditLine, LineFields};
use crate::books::{contracts, recognition, revenues};

#[rustfmt::skip]
const SOURCES: [(Names, Source, &str); 3] = [
    (("SUBLETS", "Sublets",       "التأجير من الباطن"), Source::Rental,       "4105"),
    (("PORTAL",  "Market portal", "بوابة السوق"),       Source::Subscription, "4106"),
    (("TUITION", "Tuition",       "الرسوم الدراسية"),   Source::Service,      "4103"),
];

/// Each with its price in fils, its category, and how it is earned.
#[rustfmt::skip]
const PRODUCTS: [(Names, i64, &str, Method, Option<i32>); 3] = [
    (("SUITE",   "Office suite B",     "المكتب ب"),          1_260_000, "PROPERTY", Method::Monthly, None),
    (("PRO",     "Portal, Pro plan",   "البوابة، باقة برو"), 1_200_000, "SOFTWARE", Method::Monthly, None),
    (("DIPLOMA", "Management diploma", "دبلوم الإدارة"),     450_000,   "TRAINING", Method::Daily,   Some(4)),
];

const MILESTONES: [(&str, i64); 3] = [("Survey", 30), ("Design", 40), ("Handover", 30)];

pub async fn set_up(demo: &Demo<'_>, records: &mut Records) -> Result<()> {
    for (names, source_type, account) in SOURCES {
        let details = income_sources::Details {
            source_type: Patch::Set(source_type),
            account_id: records.id(account),
            ..Default::default()
        };
        records.add(demo, names, details).await?;
    }
    for names in [
        ("PROPERTY", "Property", "العقارات"),
        ("SOFTWARE", "Software", "البرمجيات"),
    ] {
        records
            .add(demo, names, categories::Details::default())
            .await?;
    }
    for (names, fils, category, method, months) in PRODUCTS {
        let details = products::Details {
            price: Patch::Set(dinars(fils)),
            category_id: records.id(category),
            recognition: Patch::Set(plans::Fields {
                method,
                months,
                ..Default::default()
            }),
            ..products::Details::default()
        };
        records.add(demo, names, details).await?;
    }
    Ok(())
}

impl Month<'_> {
    /// `age` counts the months back from the present one.
    pub async fn earn_over_time(&self, age: u32) -> Result<()> {
        match age {
            11 => {
                self.sign(
                    ("Sublet of suite B", "تأجير المكتب ب"),
                    BillingCycle::Quarterly,
                    ["P-PEARL", "SUITE", "SUBLETS"],
                )
                .await?;
            }
            7 => {
                self.sign(
                    ("Portal subscription", "اشتراك البوابة"),
                    BillingCycle::Yearly,
                    ["P-GULF", "PRO", "PORTAL"],
                )
                .await?;
            }
            5 => self.part_with_a_subscriber().await?,
            3 => self.start_project().await?,
            2 => self.enrol().await?,
            1 => self.accrue().await?,
            _ => {}
        }
        let through = Some(month_end(self.start).min(self.demo.today));
        let Summary(billing) =
            contracts::bill(self.demo.as_accountant(), through, None, None).await?;
        let snapshot = self.demo.books.read(self.demo.manager.clone()).await?;
        let made = snapshot
            .referred_to::<invoice::Model>(&billing.invoices)
            .await?;
        drop(snapshot);
        for invoice in billing
            .invoices
            .iter()
            .filter_map(|invoice| made.get(invoice))
        {
            self.pay(invoice, 12, 0).await?;
        }
        recognition::run(self.demo.as_accountant(), through)
            .await
            .map(drop)
    }

    async fn sign(
        &self,
        (name, name_ar): (&str, &str),
        cycle: BillingCycle,
        [partner, product, source]: [&str; 3],
    ) -> Result<contract::Model> {
        let line = contracts::LineFields {
            product_id: self.records.id(product).into_set(),
            ..Default::default()
        };
        let fields = contracts::Fields {
            name: name.into(),
            name_ar: name_ar.into(),
            partner_id: self.records.id(partner),
            income_source_id: self.records.id(source),
            branch_id: self.records.id("CITY"),
            cycle: Patch::Set(cycle),
            start_date: Patch::Set(self.start),
            posts_invoices: Patch::Set(true),
            lines: Patch::Set(vec![line]),
            ..contracts::Fields::default()
        };
        contracts::create(self.demo.as_manager(), fields).await
    }

    /// A year that is billed up front and ends after three months. Half of it is refunded, at first under a
    /// mistyped date, and the rest is kept.
    async fn part_with_a_subscriber(&self) -> Result<()> {
        let demo = self.demo;
        let names = (
            "Portal subscription, ended early",
            "اشتراك البوابة، أنهي مبكرا",
        );
        let contract = self
            .sign(names, BillingCycle::Yearly, ["P-SAFAT", "PRO", "PORTAL"])
            .await?;
        let contract = contract.global_id().into();
        let Summary(billing) =
            contracts::bill(demo.as_accountant(), Some(self.start), Some(contract), None).await?;
        let last_day = last_day(self.start, 3);
        contracts::end(demo.as_manager(), contract, Some(last_day)).await?;

        let snapshot = demo.books.read(demo.manager.clone()).await?;
        let invoices = snapshot
            .referred_to::<invoice::Model>(&billing.invoices)
            .await?;
        let lines = invoices::lines_of(&snapshot, &billing.invoices).await?;
        let line_ids: Vec<_> = lines.iter().map(Record::id).collect();
        let schedules = recognition::of_lines(&snapshot, &line_ids).await?;
        drop(snapshot);
        for ((invoice, line), schedule) in invoices.values().zip(&lines).zip(&schedules) {
            let refund = |date: NaiveDate| {
                let half = CreditLine {
                    line_id: line.global_id().into(),
                    quantity: None,
                    net: Some(dinars(600_000)),
                };
                let credit = invoices::Credit {
                    date,
                    lines: Some(vec![half]),
                    reference: None,
                    description: Some("Six months refunded".to_owned()),
                    description_ar: Some("رد ستة أشهر".to_owned()),
                };
                invoices::credit(demo.as_manager(), invoice.global_id().into(), credit)
            };
            let mistyped = refund(last_day + Days::new(20)).await?;
            invoices::cancel(
                demo.as_manager(),
                mistyped.global_id().into(),
                Some(mistyped.date),
            )
            .await?;
            let note = refund(last_day + Days::new(2)).await?;
            recognition::release(demo.as_manager(), schedule.global_id().into(), note.date).await?;
            self.pay(invoice, 100, invoices::total(&note).minor_units())
                .await?;
        }
        Ok(())
    }

    /// It is billed up front, and its last milestone is still to come.
    async fn start_project(&self) -> Result<()> {
        let date_of = |index: u64| self.start + Days::new(25 + 55 * index);
        let milestones =
            MILESTONES
                .iter()
                .zip(0..)
                .map(|(&(name, percent), index)| plans::MilestoneFields {
                    name: name.to_owned(),
                    percent: percent.into(),
                    expected_date: Some(date_of(index)),
                });
        let plan = plans::Fields {
            method: Method::Milestones,
            milestones: Some(milestones.collect()),
            ..Default::default()
        };
        let line = LineFields {
            description: Some("Clinic workflow redesign".to_owned()),
            recognition: Patch::Set(plan),
            ..self.line("HOUR", 240)
        };
        let Some(invoice) = self.sell(4, "P-PEARL", line).await? else {
            return Ok(());
        };
        self.pay(&invoice, 20, 0).await?;
        let slices = {
            let snapshot = self.demo.books.read(self.demo.manager.clone()).await?;
            let lines: Vec<_> = invoices::lines_of(&snapshot, &[invoice.id])
                .await?
                .iter()
                .map(Record::id)
                .collect();
            let schedules: Vec<_> = recognition::of_lines(&snapshot, &lines)
                .await?
                .iter()
                .map(Record::id)
                .collect();
            recognition::slices_of(&snapshot, &schedules).await?
        };
        for (slice, index) in slices.iter().zip(0..2) {
            recognition::complete(
                self.demo.as_manager(),
                slice.global_id().into(),
                date_of(index),
            )
            .await?;
        }
        Ok(())
    }

    async fn enrol(&self) -> Result<()> {
        let line = LineFields {
            service_start: self.day(12),
            ..self.line("DIPLOMA", 6)
        };
        let fields = invoices::Fields {
            income_source_id: self.records.id("TUITION"),
            ..Default::default()
        };
        match self.issue(2, "P-GULF", line, fields).await? {
            Some(invoice) => self.pay(&invoice, 9, 0).await,
            None => Ok(()),
        }
    }

    /// Work that is done and not billed yet.
    async fn accrue(&self) -> Result<()> {
        let words = ("Audit support, to be billed", "دعم التدقيق، لم يفوتر بعد");
        let accrual = revenues::Fields {
            payment_method: Patch::Set(PaymentMethod::None),
            partner_id: self.records.id("P-SAFAT"),
            ..self.revenue(
                month_end(self.start),
                words,
                975_000,
                ["CONSULTING", "1104", "CITY", "ADVISORY"],
            )
        };
        self.approve(accrual).await.map(drop)
    }
}
