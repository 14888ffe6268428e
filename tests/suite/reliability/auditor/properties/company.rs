//! The accounts and reference records that every history starts with.

use std::collections::HashMap;

use super::*;

pub const CASH: &str = "@1101";
pub const BANK: &str = "@1102";
pub const RECEIVABLE: &str = "@1103";
pub const ACCRUED: &str = "@1104";
pub const RECOVERABLE: &str = "@1105";
pub const DOLLAR_BANK: &str = "@1106";
pub const PREPAID: &str = "@1107";
pub const WITHHELD_FROM_US: &str = "@1108";
pub const OTHER_RECEIVABLE: &str = "@1109";
pub const EQUIPMENT: &str = "@1110";
pub const PAYABLE: &str = "@2101";
pub const TAX: &str = "@2102";
pub const UNEARNED: &str = "@2103";
pub const DEPOSITS: &str = "@2104";
pub const WITHHELD_BY_US: &str = "@2105";
pub const OTHER_PAYABLE: &str = "@2106";
pub const DOLLAR_LOAN: &str = "@2107";
pub const CAPITAL: &str = "@3101";
pub const SALES: &str = "@4101";
pub const CONSULTING: &str = "@4102";
pub const GAINS: &str = "@4901";
pub const WAGES: &str = "@5201";
pub const SUPPLIES: &str = "@5202";
pub const FEES: &str = "@5203";
pub const WRITTEN_OFF: &str = "@5204";
pub const LOSSES: &str = "@5901";

pub const PARTNER_ACCOUNTS: [&str; 4] = [RECEIVABLE, OTHER_RECEIVABLE, PAYABLE, OTHER_PAYABLE];
pub const PARTNERS: [&str; 2] = ["@Gulf", "@Safat"];
pub const BRANCHES: [&str; 2] = ["@North", "@South"];
pub const COST_CENTERS: [&str; 2] = ["@Shop", "@Office"];
pub const CATEGORIES: [&str; 2] = ["@Trade", "@Advice"];
pub const PRODUCTS: [&str; 2] = ["@Goods", "@Support"];
pub const TAX_RATES: [&str; 3] = ["@5%", "@15%", "@7.125%"];
/// No other document falls due after as many days, so which of two items is older never hangs on when a
/// contract was billed.
pub const CONTRACT_TERMS: &str = "@Net11";

/// Returns the id of each name.
pub fn set_up(client: &Client) -> HashMap<String, String> {
    let row = |row: String| {
        let (code, id) = row.split_once(' ').unwrap();
        (format!("@{code}"), id.to_owned())
    };
    let chart = client.find("accounts", "", "code id");
    let mut ids: HashMap<String, String> = chart.into_iter().map(row).collect();
    for (kind, name, mut input) in accounts().into_iter().chain(references()) {
        input["name"] = name[1..].into();
        if matches!(kind, "account" | "category") {
            input["code"] = name[1..].into();
        }
        let id = client.create(kind, books::with_ids(&input, &ids).unwrap());
        ids.insert(name.to_owned(), id);
    }
    let defaults = [
        ("WRITE_OFF", WRITTEN_OFF),
        ("BANK_FEES", FEES),
        ("WITHHOLDING_RECEIVABLE", WITHHELD_FROM_US),
        ("WITHHOLDING_PAYABLE", WITHHELD_BY_US),
    ]
    .map(|(purpose, account)| json!({ "purpose": purpose, "accountId": ids[account] }));
    let input = json!({ "defaultAccounts": defaults });
    client.run("companyUpdate", json!({ "input": input }));
    ids
}

/// Its kind, name and input.
type Reference = (&'static str, &'static str, Value);

#[rustfmt::skip]
fn accounts() -> Vec<Reference> {
    let accounts = [
        (DOLLAR_BANK, json!({ "parentId": "@11", "role": "CASH", "currency": "USD" })),
        (PREPAID, json!({ "parentId": "@11" })),
        (WITHHELD_FROM_US, json!({ "parentId": "@11" })),
        (OTHER_RECEIVABLE, json!({ "parentId": "@11", "role": "RECEIVABLE" })),
        (EQUIPMENT, json!({ "parentId": "@11", "cashFlowClass": "INVESTING" })),
        (DEPOSITS, json!({ "parentId": "@21" })),
        (WITHHELD_BY_US, json!({ "parentId": "@21" })),
        (OTHER_PAYABLE, json!({ "parentId": "@21", "role": "PAYABLE" })),
        (DOLLAR_LOAN, json!({ "parentId": "@21", "cashFlowClass": "FINANCING", "currency": "USD" })),
        (CONSULTING, json!({ "parentId": "@41" })),
        (SUPPLIES, json!({ "parentId": "@52" })),
        (FEES, json!({ "parentId": "@52" })),
        (WRITTEN_OFF, json!({ "parentId": "@52" })),
    ];
    accounts.map(|(code, input)| ("account", code, input)).into()
}

#[rustfmt::skip]
fn references() -> Vec<Reference> {
    vec![
        ("partner", PARTNERS[0], json!({ "isCustomer": true, "isSupplier": true })),
        ("partner", PARTNERS[1], json!({
            "isCustomer": true, "isSupplier": true,
            "receivableAccountId": OTHER_RECEIVABLE, "payableAccountId": OTHER_PAYABLE,
        })),
        ("branch", BRANCHES[0], json!({})),
        ("branch", BRANCHES[1], json!({})),
        ("costCenter", COST_CENTERS[0], json!({})),
        ("costCenter", COST_CENTERS[1], json!({})),
        ("category", CATEGORIES[0], json!({})),
        ("category", CATEGORIES[1], json!({ "accountId": CONSULTING })),
        ("product", PRODUCTS[0], json!({
            "categoryId": CATEGORIES[0], "salesAccountId": SALES, "purchaseAccountId": WAGES,
        })),
        ("product", PRODUCTS[1], json!({ "categoryId": CATEGORIES[1], "purchaseAccountId": SUPPLIES })),
        ("taxRate", TAX_RATES[0], json!({ "rate": "5" })),
        ("taxRate", TAX_RATES[1], json!({ "rate": "15" })),
        ("taxRate", TAX_RATES[2], json!({ "rate": "7.125" })),
        ("paymentTerm", CONTRACT_TERMS, json!({ "days": 11 })),
    ]
}
