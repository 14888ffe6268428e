//! What the chart holds, and how accounts are added to it and found.

use super::*;

#[test]
fn a_new_company_has_the_bilingual_chart() {
    let (_app, books) = open_books();

    let chart = books.find(
        "accounts",
        "",
        "code nameEn nameAr classification nature level",
    );
    for account in [
        "1 Assets الأصول ASSETS DEBIT 1",
        "11 Current Assets الأصول المتداولة ASSETS DEBIT 2",
        "1101 Cash on Hand النقدية بالصندوق ASSETS DEBIT 3",
        "1102 Cash at Bank النقدية بالبنك ASSETS DEBIT 3",
        "1103 Accounts Receivable المدينون ASSETS DEBIT 3",
        "2 Liabilities الالتزامات LIABILITIES CREDIT 1",
        "21 Current Liabilities الالتزامات المتداولة LIABILITIES CREDIT 2",
        "2101 Accounts Payable الدائنون LIABILITIES CREDIT 3",
        "3 Equity حقوق الملكية EQUITY CREDIT 1",
        "3101 Capital رأس المال EQUITY CREDIT 3",
        "4 Revenue الإيرادات REVENUE CREDIT 1",
        "4101 Sales Revenue إيرادات المبيعات REVENUE CREDIT 3",
        "5 Expenses المصروفات EXPENSES DEBIT 1",
        "5201 Salaries & Wages الرواتب والأجور EXPENSES DEBIT 3",
    ] {
        assert!(chart.iter().any(|row| row == account), "{account}");
    }
    assert_eq!(
        books.find("accounts", "role: [CASH, RECEIVABLE, PAYABLE]", "code role"),
        ["1101 CASH", "1102 CASH", "1103 RECEIVABLE", "2101 PAYABLE"]
    );
    assert_eq!(books.row(r#"accountByCode(code: "1107")"#, "code"), "-");
}

#[test]
fn a_child_takes_its_code_level_and_classification_from_its_parent() {
    let (_app, books) = open_books();
    let add = |parent: &str| {
        let account = books.create(
            "account",
            json!({ "name": "New", "parentId": books.account(parent) }),
        );
        books.read(
            "account",
            &account,
            "code level classification nature accountType role isSystem",
        )
    };

    assert_eq!(add("11"), "1106 3 ASSETS DEBIT DETAIL - false");
    assert_eq!(
        add("2101"),
        "210101 4 LIABILITIES CREDIT DETAIL PAYABLE false"
    );
    assert_eq!(
        add("2101"),
        "210102 4 LIABILITIES CREDIT DETAIL PAYABLE false"
    );
}

#[test]
fn an_account_must_fit_its_parent_and_have_a_code_of_its_own() {
    let (_app, books) = open_books();
    let valid = json!({ "name": "Checks", "code": "1107", "parentId": books.account("11") });
    let accounts = books.count("accounts");

    for (change, errors) in [
        (json!({ "code": "1101" }), &["DUPLICATE input.code"][..]),
        (
            json!({ "classification": "EXPENSES" }),
            &["INVALID input.classification"],
        ),
        (
            json!({ "parentId": null }),
            &["INVALID input.classification"],
        ),
        (json!({ "role": "PAYABLE" }), &["INVALID input.role"]),
        (
            json!({ "name": " ", "code": "11" }),
            &["INVALID input.name", "DUPLICATE input.code"],
        ),
    ] {
        books.assert_refused(
            "accountCreate",
            json!({ "input": with(&valid, change) }),
            errors,
        );
    }
    assert_eq!(books.count("accounts"), accounts);
}

#[test]
fn accounts_are_listed_depth_first_in_the_natural_order_of_their_codes() {
    let app = App::start();
    let books = app.company_with(&["--currency", "KWD", "--chart", "empty"]);
    for code in ["2", "1", "1000"] {
        books.create(
            "account",
            json!({ "code": code, "name": code, "classification": "ASSETS" }),
        );
    }
    for (code, parent) in [("12", "1"), ("11", "1"), ("1102", "11"), ("1101", "11")] {
        books.add_account(code, parent);
    }
    for code in ["1/10", "1/2", "1/9"] {
        books.add_account(code, "2");
    }
    books.add_account("1000/100", "1000");
    books.add_account("1000/100/10", "1000/100");

    assert_eq!(
        books.find("accounts", "", "code").join(" "),
        "1 11 1101 1102 12 2 1/2 1/9 1/10 1000 1000/100 1000/100/10"
    );
    assert_eq!(
        books.table(r#"accountByCode(code: "2") > children"#, "code"),
        ["1/2", "1/9", "1/10"]
    );
}

#[test]
fn filters_narrow_the_list_together() {
    let (_app, books) = open_books();
    books.run("accountFreeze", json!({ "id": books.account("1104") }));

    for (filter, codes) in [
        ("scope: ROOT", "1 2 3 4 5"),
        ("scope: ROOT, kind: BALANCE_SHEET", "1 2 3"),
        (
            "scope: SUB_ACCOUNT, classification: [LIABILITIES]",
            "21 2101 2102 2103",
        ),
        (
            "kind: INCOME_STATEMENT, accountType: DETAIL",
            "4101 4901 5201 5901",
        ),
        ("status: [FROZEN]", "1104"),
        (r#"name: "CASH""#, "1101 1102"),
        (
            &format!("parentId: {:?}", books.account("21")),
            "2101 2102 2103",
        ),
    ] {
        assert_eq!(
            books.find("accounts", filter, "code").join(" "),
            codes,
            "{filter}"
        );
    }
}

#[test]
fn search_ignores_arabic_spelling_and_takes_wildcards_as_text() {
    let (_app, books) = open_books();
    for (name, arabic) in [
        ("Rent", "إيرادات الإيجار"),
        ("Custody", "عُهْدَة"),
        ("100% owned", "تابعة"),
        ("1000 club", "نادي"),
    ] {
        books.create(
            "account",
            json!({ "name": name, "nameAr": arabic, "parentId": books.account("41") }),
        );
    }
    let search =
        |text: &str, column| books.find("accounts", &format!("search: \"{text}\""), column);

    assert!(search("ايرادات", "nameAr").contains(&"إيرادات الإيجار".to_owned()));
    assert_eq!(search("عهده", "nameAr"), ["عُهْدَة"]);
    assert_eq!(search("١١٠١", "code"), ["1101"]);
    assert_eq!(search("100%", "name"), ["100% owned"]);
    assert_eq!(search("_", "name"), NOTHING);
}

#[test]
fn the_tree_has_at_most_twelve_levels() {
    let (_app, books) = open_books();
    let mut parent = "1104".to_owned();
    for level in 4..=12 {
        let code = format!("L{level}");
        books.add_account(&code, &parent);
        parent = code;
    }
    transfer(&books, "2026-01-01", "L12", "3101", "7");

    let too_deep = json!({ "input": { "name": "Too deep", "parentId": books.account("L12") } });
    books.assert_refused("accountCreate", too_deep, &["INVALID input.parentId"]);
    let lower = json!({ "id": books.account("1104"), "parentId": books.account("1105") });
    books.assert_refused("accountMove", lower, &["INVALID parentId"]);
    assert_eq!(books.balance("1"), "7.000");
}
