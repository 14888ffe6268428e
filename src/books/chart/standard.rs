//! The bilingual chart that a new company starts with.

use std::collections::HashMap;

use entity::account::{AccountRole, Classification};
use entity::default_account::AccountPurpose as For;
use values::global_id::GivenId;

use super::{ChartBuilder, Fields};
use crate::books::foundation::{Record, Result, Transaction};

/// Code, parent's code, both names, and what the company uses it for by default.
#[rustfmt::skip]
const ACCOUNTS: &[(&str, &str, &str, &str, Option<For>)] = &[
    ("1",    "",   "Assets",              "الأصول",                  None),
    ("11",   "1",  "Current Assets",      "الأصول المتداولة",         None),
    ("1101", "11", "Cash on Hand",        "النقدية بالصندوق",         Some(For::Cash)),
    ("1102", "11", "Cash at Bank",        "النقدية بالبنك",           Some(For::Bank)),
    ("1103", "11", "Accounts Receivable", "المدينون",                Some(For::Receivable)),
    ("1104", "11", "Accrued Revenue",     "الإيرادات المستحقة",       Some(For::AccruedRevenue)),
    ("1105", "11", "Tax Recoverable",     "الضريبة القابلة للاسترداد", Some(For::TaxRecoverable)),
    ("2",    "",   "Liabilities",         "الالتزامات",              None),
    ("21",   "2",  "Current Liabilities", "الالتزامات المتداولة",     None),
    ("2101", "21", "Accounts Payable",    "الدائنون",                Some(For::Payable)),
    ("2102", "21", "Tax Payable",         "الضريبة المستحقة",         Some(For::TaxPayable)),
    ("2103", "21", "Unearned Revenue",    "الإيرادات غير المكتسبة",   Some(For::UnearnedRevenue)),
    ("3",    "",   "Equity",              "حقوق الملكية",            None),
    ("31",   "3",  "Owners' Equity",      "حقوق الملاك",             None),
    ("3101", "31", "Capital",             "رأس المال",               None),
    ("3102", "31", "Retained Earnings",   "الأرباح المحتجزة",         Some(For::RetainedEarnings)),
    ("4",    "",   "Revenue",             "الإيرادات",               None),
    ("41",   "4",  "Operating Revenue",   "الإيرادات التشغيلية",      None),
    ("4101", "41", "Sales Revenue",       "إيرادات المبيعات",         Some(For::Revenue)),
    ("49",   "4",  "Other Revenue",       "الإيرادات الأخرى",         None),
    ("4901", "49", "Exchange Gains",      "أرباح فروق العملة",        Some(For::ExchangeGain)),
    ("5",    "",   "Expenses",            "المصروفات",               None),
    ("52",   "5",  "Operating Expenses",  "المصروفات التشغيلية",      None),
    ("5201", "52", "Salaries & Wages",    "الرواتب والأجور",          None),
    ("59",   "5",  "Other Expenses",      "المصروفات الأخرى",         None),
    ("5901", "59", "Exchange Losses",     "خسائر فروق العملة",        Some(For::ExchangeLoss)),
];

/// Adds the accounts, and returns those that the company's defaults should point to.
pub async fn add_standard_accounts(transaction: &Transaction) -> Result<Vec<(For, GivenId)>> {
    let mut builder = ChartBuilder::begin(transaction).await?;
    builder.adds_system_accounts = true;
    let mut ids: HashMap<&str, GivenId> = HashMap::new();
    let mut defaults = Vec::new();
    for &(code, parent, name, name_ar, purpose) in ACCOUNTS {
        let account = builder.add(Fields {
            code: code.into(),
            name: name.into(),
            name_ar: name_ar.into(),
            parent_id: ids.get(parent).copied().into(),
            classification: classification(code).into(),
            role: purpose.and_then(role).into(),
            ..Fields::default()
        })?;
        ids.insert(code, account.global_id().into());
        defaults.extend(purpose.map(|purpose| (purpose, account.global_id().into())));
    }
    builder.save().await?;
    Ok(defaults)
}

fn classification(root_code: &str) -> Option<Classification> {
    match root_code {
        "1" => Some(Classification::Assets),
        "2" => Some(Classification::Liabilities),
        "3" => Some(Classification::Equity),
        "4" => Some(Classification::Revenue),
        "5" => Some(Classification::Expenses),
        _ => None,
    }
}

fn role(purpose: For) -> Option<AccountRole> {
    match purpose {
        For::Cash | For::Bank => Some(AccountRole::Cash),
        For::Receivable => Some(AccountRole::Receivable),
        For::Payable => Some(AccountRole::Payable),
        _ => None,
    }
}
