//! The demo's accounts and reference records.

use std::collections::HashMap;
use std::sync::Arc;

use entity::account::{CashFlowClass, Nature};
use entity::default_account::AccountPurpose;
use entity::income_source::IncomeSourceType;
use rust_decimal::Decimal;
use values::global_id::GivenId;
use values::patch::Patch;

use super::Demo;
use crate::books::catalog::{
    categories, income_sources, pay_codes, pay_types, payment_terms, products,
};
use crate::books::chart::{self, Chart};
use crate::books::company::defaults::DefaultAccountChoice;
use crate::books::company::{bank_accounts, branches, cost_centers, settings};
use crate::books::foundation::references::{self, Details, Fields};
use crate::books::foundation::{Record, Result};
use crate::books::{partners, taxes};

/// A code, a name in English and one in Arabic.
pub type Names = (&'static str, &'static str, &'static str);

/// Each with the code of its parent.
#[rustfmt::skip]
const ACCOUNTS: &[(&str, Names)] = &[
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
    ("59", ("5903", "Bad Debts",                "الديون المعدومة")),
    ("41", ("4104", "Late Fees",                "رسوم التأخير")),
    ("41", ("4105", "Rental Income",            "إيرادات الإيجار")),
    ("41", ("4106", "Subscription Revenue",     "إيرادات الاشتراكات")),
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

/// Each with its price in fils and its unit, then its category, tax rate and purchase account.
#[rustfmt::skip]
const PRODUCTS: [(Names, (i64, &str), [&str; 3]); 5] = [
    (("RETAINER", "Advisory retainer", "أتعاب استشارية شهرية"), (1_850_000, "month"), ["CONSULTING", "", ""]),
    (("HOUR",     "Consulting hour",   "ساعة استشارية"),        (32_500, "hour"),     ["CONSULTING", "VAT5", ""]),
    (("SURVEY",   "Survey fieldwork",  "أعمال المسح الميداني"), (4_125, "interview"), ["", "", "5205"]),
    (("OFFICE",   "Office rent",       "إيجار المكتب"),         (950_000, "month"),   ["", "", "5202"]),
    (("PAPER",    "Printer paper",     "ورق طابعة"),            (7_125, "box"),       ["", "VAT5", "5204"]),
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
        self.0.insert(code.to_owned(), record.global_id().into());
        Ok(())
    }
}

pub async fn create(demo: &Demo<'_>) -> Result<Records> {
    let mut records = accounts(demo).await?;
    let net_30 = payment_terms::Details {
        days: Patch::Set(30),
        ..payment_terms::Details::default()
    };
    records
        .add(demo, ("NET30", "30 days", "٣٠ يومًا"), net_30)
        .await?;
    for (names, is_customer, is_supplier) in PARTNERS {
        let details = partners::Details {
            is_customer: Patch::Set(is_customer),
            is_supplier: Patch::Set(is_supplier),
            address: "Kuwait City".into(),
            payment_term_id: records.id("NET30"),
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
    catalog(demo, &mut records).await?;
    let choice = |(purpose, code): (AccountPurpose, &str)| DefaultAccountChoice {
        purpose,
        account_id: records.id(code).into_set(),
    };
    let defaults = [
        (AccountPurpose::BankFees, "5902"),
        (AccountPurpose::WriteOff, "5903"),
    ]
    .map(choice);
    settings::update(
        demo.as_manager(),
        settings::Fields {
            default_accounts: Some(defaults.into()),
            ..Default::default()
        },
    )
    .await?;
    Ok(records)
}

async fn catalog(demo: &Demo<'_>, records: &mut Records) -> Result<()> {
    let source = income_sources::Details {
        source_type: Patch::Set(IncomeSourceType::Service),
        ..Default::default()
    };
    records
        .add(demo, ("CLIENTS", "Client work", "أعمال العملاء"), source)
        .await?;
    records
        .add(
            demo,
            ("TRANSFER", "Bank transfer", "تحويل بنكي"),
            pay_types::Details::default(),
        )
        .await?;
    let late_fee = pay_codes::Details {
        account_id: records.id("4104"),
        ..Default::default()
    };
    records
        .add(demo, ("LATE", "Late fee", "رسم تأخير"), late_fee)
        .await?;
    for (names, (fils, unit), [category, tax_rate, purchase_account]) in PRODUCTS {
        let details = products::Details {
            price: Patch::Set(Decimal::new(fils, 3)),
            unit: unit.into(),
            category_id: records.id(category),
            tax_rate_id: records.id(tax_rate),
            purchase_account_id: records.id(purchase_account),
            ..products::Details::default()
        };
        records.add(demo, names, details).await?;
    }
    Ok(())
}

async fn accounts(demo: &Demo<'_>) -> Result<Records> {
    let standard = Chart::view(&demo.books.read(Arc::clone(&demo.accountant)).await?).await?;
    let standard = standard
        .below(None)
        .into_iter()
        .map(|account| (account.code.clone(), account.global_id().into()));
    let mut records = Records(standard.collect());
    for &(parent, (code, name, name_ar)) in ACCOUNTS {
        let fields = chart::Fields {
            code: code.into(),
            name: name.into(),
            name_ar: name_ar.into(),
            parent_id: records.id(parent),
            nature: (code == "1202").then_some(Nature::Credit).into(),
            cash_flow_class: match code {
                "12" => Some(CashFlowClass::Investing),
                "1202" => Some(CashFlowClass::Operating),
                _ => None,
            }
            .into(),
            ..chart::Fields::default()
        };
        let account = chart::create(demo.as_accountant(), fields).await?;
        records
            .0
            .insert(account.code.clone(), account.global_id().into());
    }
    Ok(records)
}
