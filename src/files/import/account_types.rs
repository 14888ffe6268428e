//! What other systems' account types, and the French standard chart, tell of an account.

use entity::account::AccountRole::{Cash, Payable, Receivable};
use entity::account::CashFlowClass::{Financing, Investing, Operating};
use entity::account::Classification::{self, Assets, Equity, Expenses, Liabilities, Revenue};
use entity::account::{AccountRole, CashFlowClass, Nature};
use entity::default_account::AccountPurpose as For;

use super::words::bare;
use crate::books::import::AccountKind;

const fn under(classification: Classification) -> AccountKind {
    AccountKind {
        classification: Some(classification),
        role: None,
        cash_flow_class: None,
        nature: None,
        purpose: None,
    }
}

const fn with_role(
    classification: Classification,
    role: AccountRole,
    purpose: Option<For>,
) -> AccountKind {
    AccountKind {
        role: Some(role),
        purpose,
        ..under(classification)
    }
}

const fn flowing(classification: Classification, class: CashFlowClass) -> AccountKind {
    AccountKind {
        cash_flow_class: Some(class),
        ..under(classification)
    }
}

const BANK: AccountKind = with_role(Assets, Cash, Some(For::Bank));
const TILL: AccountKind = with_role(Assets, Cash, Some(For::Cash));
const RECEIVABLE: AccountKind = with_role(Assets, Receivable, None);
const PAYABLE: AccountKind = with_role(Liabilities, Payable, None);
const DEPRECIATION: AccountKind = AccountKind {
    nature: Some(Nature::Credit),
    ..flowing(Assets, Operating)
};
const RETAINED: AccountKind = AccountKind {
    purpose: Some(For::RetainedEarnings),
    ..under(Equity)
};

/// The types that other systems use, bare and apart by spaces.
#[rustfmt::skip]
const TYPES: &[(AccountKind, &str)] = &[
    (BANK, "bank assetcash bankandcash بنك البنك"),
    (TILL, "cash cashonhand نقديه النقديه صندوق"),
    (RECEIVABLE, "receivable receivables accountsreceivable accountsreceivablear areceivable assetreceivable مدينون المدينون"),
    (PAYABLE, "payable payables accountspayable accountspayableap apayable liabilitypayable دائنون الدائنون"),
    (DEPRECIATION, "accumulateddepreciation accumulatedamortization"),
    (RETAINED, "retainedearnings equityunaffected currentyearearnings"),
    (flowing(Assets, Investing), "fixed fixedasset fixedassets assetfixed assetnoncurrent noncurrent noncurrentasset noncurrentassets \
        otherasset otherassets intangibleasset intangibleassets capitalworkinprogress mutual اصولثابته"),
    (under(Assets), "asset assets current currentasset currentassets othercurrentasset othercurrentassets assetcurrent inventory stock \
        prepayment prepayments assetprepayments اصل اصول الاصول اصولمتداوله"),
    (flowing(Liabilities, Financing), "longtermliability longtermliabilities termliab noncurrentliability noncurrentliabilities liabilitynoncurrent"),
    (under(Liabilities), "liability liabilities currliab currentliability currentliabilities othercurrentliability othercurrentliabilities \
        otherliability otherliabilities liabilitycurrent credit creditcard liabilitycreditcard salestax gst vat unpaidexpenseclaims wagespayable التزام التزامات الالتزامات خصوم الخصوم"),
    (under(Equity), "equity equities ownersequity shareholdersequity capital حقوقالملكيه حقوقملكيه"),
    (under(Revenue), "revenue revenues income sales otherincome incomeother incomeaccount directincome indirectincome ايراد ايرادات الايرادات"),
    (under(Expenses), "expense expenses otherexpense otherexpenses operatingexpense operatingexpenses costofsales expenseother costofgoodssold costofrevenue expensedirectcost directcosts \
        overhead overheads depreciation depreciatn expensedepreciation expenseaccount directexpense indirectexpense مصروف مصروفات المصروفات مصاريف"),
];

#[rustfmt::skip]
const SECTIONS: &[(Classification, &str)] = &[
    (Assets, "asset assets currentassets othercurrentassets fixedassets noncurrentassets otherassets \
        اصول الاصول الاصولالمتداوله الاصولالثابته الاصولغيرالمتداوله الموجودات"),
    (Liabilities, "liability liabilities currentliabilities othercurrentliabilities longtermliabilities noncurrentliabilities \
        التزامات الالتزامات الالتزاماتالمتداوله خصوم الخصوم المطلوبات"),
    (Equity, "equity equities ownersequity shareholdersequity stockholdersequity capitalandreserves حقوقالملكيه حقوقالملاك"),
    (Revenue, "revenue revenues income operatingrevenue operatingincome tradingincome otherrevenue otherincome ايرادات الايرادات"),
    (Expenses, "expense expenses operatingexpenses otherexpenses costofsales costofgoodssold directcosts overheads مصروفات المصروفات المصاريف"),
];

/// By how a code begins. The first that fits counts.
#[rustfmt::skip]
const FRENCH_CHART: &[(AccountKind, &str)] = &[
    (RETAINED, "110"),
    (flowing(Liabilities, Financing), "16 17 455"),
    (under(Liabilities), "15 18 408 419 4686 487 519"),
    (under(Equity), "1"),
    (DEPRECIATION, "28 29"),
    (flowing(Assets, Investing), "2"),
    (under(Assets), "3 409 418 425 4456 46 47 48 49"),
    (PAYABLE, "40"),
    (RECEIVABLE, "41"),
    (under(Liabilities), "4"),
    (BANK, "512 514"),
    (TILL, "53"),
    (under(Assets), "5"),
    (under(Expenses), "6"),
    (under(Revenue), "7"),
];

/// The names and detail types that make a default plain.
#[rustfmt::skip]
const PURPOSES: &[(For, &str)] = &[
    (For::Cash, "cash cashonhand"), (For::Bank, "cashatbank checking"),
    (For::Receivable, "accountsreceivable debtors"), (For::Payable, "accountspayable creditors"),
    (For::Revenue, "sales salesrevenue uncategorizedincome"), (For::Expense, "generalexpenses uncategorizedexpense"),
    (For::TaxPayable, "taxpayable salestax salestaxpayable vatpayable"), (For::TaxRecoverable, "taxrecoverable vatreceivable"),
    (For::AccruedRevenue, "accruedrevenue accruedincome"), (For::UnearnedRevenue, "unearnedrevenue deferredrevenue deferredincome"),
    (For::RetainedEarnings, "retainedearnings"), (For::ExchangeGain, "exchangegains exchangegain"),
    (For::ExchangeLoss, "exchangelosses exchangeloss"), (For::BankFees, "bankcharges bankfees"), (For::WriteOff, "baddebts writeoff"),
];

fn look_up<T: Copy>(table: &[(T, &str)], text: &str) -> Option<T> {
    let text = bare(text);
    let is_it = |name: &str| {
        if name.is_ascii() {
            name == text
        } else {
            bare(name) == text
        }
    };
    table
        .iter()
        .find(|(_, names)| names.split_whitespace().any(is_it))
        .map(|(found, _)| *found)
}

/// A type that is not known tells nothing.
pub fn of_type(name: &str) -> AccountKind {
    Some(name)
        .filter(|name| !name.is_empty())
        .and_then(|name| look_up(TYPES, name))
        .unwrap_or_default()
}

/// Only the names of a statement's parts, since a row that says "Bank" may be an account with no balance.
pub fn of_section(heading: &str) -> Option<Classification> {
    look_up(SECTIONS, heading)
}

pub fn of_letter(letter: &str) -> AccountKind {
    let letters = [
        (Assets, "a"),
        (Liabilities, "l"),
        (Equity, "q"),
        (Revenue, "i"),
        (Expenses, "e"),
    ];
    look_up(&letters, letter).map(under).unwrap_or_default()
}

pub fn of_french_code(code: &str) -> AccountKind {
    FRENCH_CHART
        .iter()
        .find(|(_, starts)| starts.split(' ').any(|start| code.starts_with(start)))
        .map(|(kind, _)| *kind)
        .unwrap_or_default()
}

pub fn purpose_of(name: &str) -> Option<For> {
    look_up(PURPOSES, name)
}
