//! The demo's twelve months of bookkeeping. Amounts here are in fils.

use chrono::{Datelike, Months, NaiveDate};
use entity::revenue::PaymentMethod;
use rust_decimal::Decimal;
use values::global_id::GivenId;
use values::patch::Patch;

use super::Demo;
use super::records::Records;
use crate::books::foundation::{Record, Result};
use crate::books::manual_entries::{self, LineFields};
use crate::books::{closing, netting, revenues};

/// How busy each month is, in percent: slow in the summer.
const TRADE: [i64; 12] = [104, 111, 93, 116, 108, 87, 71, 66, 102, 121, 127, 113];

/// A description in English and in Arabic.
type Words = (&'static str, &'static str);

pub async fn keep_books(demo: &Demo<'_>, records: &Records) -> Result<()> {
    let this_month = demo.today.with_day(1).unwrap_or(demo.today);
    for age in (0..12).rev() {
        let month = Month {
            demo,
            records,
            start: this_month - Months::new(age),
        };
        if age == 11 {
            month.open().await?;
        }
        month.earn().await?;
        month.trade(age).await?;
        month.trade_abroad(age).await?;
        month.run_office().await?;
        month.earn_over_time(age).await?;
        month.revalue().await?;
        match age {
            6 => month.correct_mistakes().await?,
            2 => month.net().await?,
            0 => month.leave_drafts().await?,
            _ => {}
        }
    }
    let last_year_end = NaiveDate::from_ymd_opt(demo.today.year() - 1, 12, 31).unwrap_or_default();
    closing::close_year(demo.as_manager(), last_year_end).await?;
    Ok(())
}

pub struct Month<'a> {
    pub demo: &'a Demo<'a>,
    pub records: &'a Records,
    pub start: NaiveDate,
}

impl Month<'_> {
    async fn open(&self) -> Result<()> {
        self.post(
            1,
            ("Capital paid in", "إيداع رأس المال"),
            ("1102", "3101"),
            50_000_000,
        )
        .await?;
        self.post(
            1,
            ("Computers and furniture", "أجهزة حاسوب وأثاث"),
            ("1201", "1102"),
            7_200_000,
        )
        .await?;
        self.post(
            1,
            ("Staff advance", "عهدة للموظفين"),
            ("1106", "1102"),
            500_000,
        )
        .await?;
        Ok(())
    }

    async fn earn(&self) -> Result<()> {
        if let Some(date) = self.day(9) {
            self.approve(self.consulting(date, 22_750 * self.busyness()))
                .await?;
        }
        if let Some(date) = self.day(16) {
            self.approve(self.course(date, 11_400 * self.busyness()))
                .await?;
        }
        Ok(())
    }

    async fn run_office(&self) -> Result<()> {
        let power = 310_000 - 1_650 * self.busyness();
        self.post(
            26,
            ("Electricity and internet", "الكهرباء والإنترنت"),
            ("5203", "1101"),
            power,
        )
        .await?;
        self.post(27, ("Salaries", "الرواتب"), ("5201", "1102"), 4_850_000)
            .await?;
        self.post(28, ("Depreciation", "الإهلاك"), ("5206", "1202"), 150_000)
            .await
    }

    pub fn busyness(&self) -> i64 {
        TRADE[self.start.month0() as usize]
    }

    /// What is posted never changes: an entry is reversed and a revenue cancelled.
    async fn correct_mistakes(&self) -> Result<()> {
        let Some(date) = self.day(28) else {
            return Ok(());
        };
        let twice = self.entry(
            date,
            ("Salaries, entered twice", "رواتب أدخلت مرتين"),
            ("5201", "1102"),
            4_850_000,
        );
        let twice = manual_entries::create(self.demo.as_accountant(), twice, true).await?;
        manual_entries::reverse(self.demo.as_manager(), twice.global_id().into(), Some(date))
            .await?;
        let course = self.approve(self.course(date, 380_000)).await?;
        revenues::cancel(self.demo.as_manager(), course, Some(date)).await?;
        Ok(())
    }

    async fn net(&self) -> Result<()> {
        if let Patch::Set(partner_id) = self.records.id("P-SAFAT") {
            let request = netting::Request {
                currency: None,
                exchange_rate: None,
                partner_id,
                amount: Some(dinars(3_000_000)),
                date: self.day(28),
            };
            netting::execute(self.demo.as_manager(), request).await?;
        }
        Ok(())
    }

    async fn leave_drafts(&self) -> Result<()> {
        let today = self.demo.today;
        revenues::create(self.demo.as_accountant(), self.consulting(today, 5_000_000)).await?;
        let bonus = self.entry(
            today,
            ("Staff bonus", "مكافأة الموظفين"),
            ("5201", "1102"),
            1_200_000,
        );
        manual_entries::create(self.demo.as_accountant(), bonus, false).await?;
        Ok(())
    }

    /// That day of the month, unless it is still to come.
    pub fn day(&self, day: u32) -> Option<NaiveDate> {
        self.start
            .with_day(day)
            .filter(|date| *date <= self.demo.today)
    }

    async fn post(&self, day: u32, words: Words, accounts: (&str, &str), fils: i64) -> Result<()> {
        if let Some(date) = self.day(day) {
            manual_entries::create(
                self.demo.as_accountant(),
                self.entry(date, words, accounts, fils),
                true,
            )
            .await?;
        }
        Ok(())
    }

    fn entry(
        &self,
        date: NaiveDate,
        words: Words,
        (debit, credit): (&str, &str),
        fils: i64,
    ) -> manual_entries::Fields {
        let line = |account: &str| LineFields {
            account_id: self.records.id(account),

            branch_id: self.records.id("CITY"),
            ..LineFields::default()
        };
        let amount = Patch::Set(dinars(fils));
        manual_entries::Fields {
            date: Patch::Set(date),
            description: words.0.into(),
            description_ar: words.1.into(),
            lines: Patch::Set(vec![
                LineFields {
                    debit: amount,
                    ..line(debit)
                },
                LineFields {
                    credit: amount,
                    ..line(credit)
                },
            ]),
            ..manual_entries::Fields::default()
        }
    }

    pub async fn approve(&self, fields: revenues::Fields) -> Result<GivenId> {
        let draft = revenues::create(self.demo.as_accountant(), fields)
            .await?
            .global_id()
            .into();
        revenues::approve(self.demo.as_manager(), draft, None).await?;
        Ok(draft)
    }

    fn consulting(&self, date: NaiveDate, fils: i64) -> revenues::Fields {
        revenues::Fields {
            tax_rate_id: self.records.id("VAT5"),
            payment_method: Patch::Set(PaymentMethod::BankTransfer),
            bank_account_id: self.records.id("MAIN"),
            partner_id: self.records.id("P-PEARL"),
            ..self.revenue(
                date,
                ("Consulting service fee", "رسوم خدمات استشارية"),
                fils,
                ["CONSULTING", "1102", "CITY", "ADVISORY"],
            )
        }
    }

    fn course(&self, date: NaiveDate, fils: i64) -> revenues::Fields {
        self.revenue(
            date,
            ("Safety course fees", "رسوم دورة السلامة"),
            fils,
            ["TRAINING", "1101", "AHMADI", "ACADEMY"],
        )
    }

    pub fn revenue(
        &self,
        date: NaiveDate,
        words: Words,
        fils: i64,
        codes: [&str; 4],
    ) -> revenues::Fields {
        let [category_id, receiving_account_id, branch_id, cost_center_id] =
            codes.map(|code| self.records.id(code));
        revenues::Fields {
            date: Patch::Set(date),
            description: words.0.into(),
            description_ar: words.1.into(),
            amount: Patch::Set(dinars(fils)),
            payment_method: Patch::Set(PaymentMethod::Cash),
            category_id,
            receiving_account_id,
            branch_id,
            cost_center_id,
            ..revenues::Fields::default()
        }
    }
}

pub fn dinars(fils: i64) -> Decimal {
    Decimal::new(fils, 3)
}
