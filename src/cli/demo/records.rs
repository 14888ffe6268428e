//! The demo's accounts and reference records.

use std::collections::HashMap;
use std::sync::Arc;

use entity::account::Nature;
use rust_decimal::Decimal;

use super::Demo;
use crate::books::catalog::categories;
use crate::books::chart::{self, Chart};
use crate::books::company::{bank_accounts, branches, cost_centers};
use crate::books::foundation::references::{self, Details, Fields};
use crate::books::foundation::{Record, Result};
use crate::books::{partners, taxes};
use crate::values::id::GivenId;
use crate::values::patch::Patch;

/// A code, a name in English and one in Arabic.
pub type Names = (&'static str, &'static str, &'static str);

/// Each with the code of its parent.
#[rustfmt::skip]
const ACCOUNTS: [(&str, Names); 12] = [
    ("1",  ("12",   "Fixed Assets",             "الأصول الثابتة")),
    ("12", ("1201", "Office Equipment",         "المعدات المكتبية")),
    ("12", ("1202", "Accumulated Depreciation", "مجمع الإهلاك")),
    ("41", ("4102", "Consulting Revenue",       "إيرادات الاستشارات")),
    ("41", ("4103", "Training Revenue",         "إيرادات التدريب")),
    ("52", ("5202", "Office Rent",              "إيجار المكتب")),
    ("52", ("5203", "Electricity & Internet",   "الكهرباء والإنترنت")),
    ("52", ("5204", "Office Supplies",          "المستلزمات المكتبية")),
    ("52", ("5205", "Subcontractors",           "مقاولو الباطن")),
    ("52", ("5206", "Depreciation",             "الإهلاك")),
    ("59", ("5902", "Bank Charges",             "الرسوم البنكية")),
    ("11", ("1106", "Staff Advances",           "عهدة الموظفين")),
];

/// Each with whether it is a customer and whether it is a supplier.
#[rustfmt::skip]
const PARTNERS: [(Names, bool, bool); 5] = [
    (("P-SAFAT",  "Al Safat Trading",       "شركة الصفاة التجارية"),    true,  true),
    (("P-GULF",   "Gulf Construction Co.",  "شركة الخليج للمقاولات"),   true,  false),
    (("P-PEARL",  "Pearl Clinics",          "عيادات اللؤلؤة"),          true,  false),
    (("P-OFFICE", "Office Supplies Ltd",    "شركة مستلزمات المكاتب"),   false, true),
    (("P-TOWER",  "Sharq Tower Properties", "عقارات برج شرق"),         false, true),
];

/// The ids of accounts and reference records, by code.
#[derive(Default)]
pub struct Records(HashMap<String, GivenId>);

impl Records {
    /// Left unset for a code that nothing has, such as the empty one.
    pub fn id(&self, code: &str) -> Patch<GivenId> {
        self.0.get(code).copied().into()
    }

    pub async fn add<D: Details>(
        &mut self,
        demo: &Demo<'_>,
        (code, name, name_ar): Names,
        details: D,
    ) -> Result<()> {
        let fields = Fields {
            code: code.into(),
            name: name.into(),
            name_ar: name_ar.into(),
            details,
        };
        let record = references::create(demo.as_accountant(), fields).await?;
        self.0.insert(code.to_owned(), record.id().into());
        Ok(())
    }
}

pub async fn create(demo: &Demo<'_>) -> Result<Records> {
    let mut records = accounts(demo).await?;
    for (names, is_customer, is_supplier) in PARTNERS {
        let details = partners::Details {
            is_customer: Patch::Set(is_customer),
            is_supplier: Patch::Set(is_supplier),
            address: "Kuwait City".into(),
            ..partners::Details::default()
        };
        records.add(demo, names, details).await?;
    }
    let vat = taxes::Details {
        rate: Patch::Set(Decimal::from(5)),
        ..taxes::Details::default()
    };
    records
        .add(demo, ("VAT5", "VAT 5%", "ضريبة القيمة المضافة ٥٪"), vat)
        .await?;
    for (names, parent, account) in [
        (("SERVICES", "Services", "الخدمات"), "", "4101"),
        (
            ("CONSULTING", "Consulting", "الاستشارات"),
            "SERVICES",
            "4102",
        ),
        (("TRAINING", "Training", "التدريب"), "SERVICES", "4103"),
    ] {
        let details = categories::Details {
            parent_id: records.id(parent),
            account_id: records.id(account),
            ..Default::default()
        };
        records.add(demo, names, details).await?;
    }
    for names in [
        ("CITY", "Kuwait City", "مدينة الكويت"),
        ("AHMADI", "Ahmadi", "الأحمدي"),
    ] {
        records
            .add(demo, names, branches::Details::default())
            .await?;
    }
    for names in [
        ("ADVISORY", "Advisory", "الاستشارات"),
        ("ACADEMY", "Academy", "الأكاديمية"),
    ] {
        records
            .add(demo, names, cost_centers::Details::default())
            .await?;
    }
    let bank = bank_accounts::Details {
        account_id: records.id("1102"),
        ..bank_accounts::Details::default()
    };
    records
        .add(
            demo,
            ("MAIN", "Main current account", "الحساب الجاري الرئيسي"),
            bank,
        )
        .await?;
    Ok(records)
}

async fn accounts(demo: &Demo<'_>) -> Result<Records> {
    let standard = Chart::view(&demo.books.read(Arc::clone(&demo.accountant)).await?).await?;
    let standard = standard
        .below(None)
        .into_iter()
        .map(|account| (account.code.clone(), account.id().into()));
    let mut records = Records(standard.collect());
    for (parent, (code, name, name_ar)) in ACCOUNTS {
        let fields = chart::Fields {
            code: code.into(),
            name: name.into(),
            name_ar: name_ar.into(),
            parent_id: records.id(parent),
            nature: (code == "1202").then_some(Nature::Credit).into(),
            ..chart::Fields::default()
        };
        let account = chart::create(demo.as_accountant(), fields).await?;
        records.0.insert(account.code.clone(), account.id().into());
    }
    Ok(records)
}
