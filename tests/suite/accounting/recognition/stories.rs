//! Four businesses, each from its set-up to its reports.

use super::*;

fn add_source(books: &Client, name: &str, kind: &str, code: &str) -> String {
    books.create(
        "incomeSource",
        json!({ "name": name, "sourceType": kind, "accountId": books.add_account(code, "41") }),
    )
}

fn add_product(books: &Client, name: &str, price: u32, more: Value) -> String {
    books.create(
        "product",
        with(&json!({ "name": name, "price": price }), more),
    )
}

fn forecast(books: &Client, from: &str, to: &str, interval: &str) -> Vec<String> {
    books.table(
        &format!("revenueForecast(from: {from:?}, to: {to:?}, interval: {interval}) > columns"),
        "period.label scheduled contracted",
    )
}

#[test]
fn a_landlord_bills_rent_every_month_and_sees_who_is_late() {
    let (app, books) = open_books();
    app.set_clock("2026-03-31T09:00:00Z");
    let rentals = add_source(&books, "Property rentals", "RENTAL", "4102");
    let monthly = || json!({ "recognition": { "method": "MONTHLY" } });
    let (unit, parking) = (
        add_product(&books, "Unit A", 500, monthly()),
        add_product(&books, "Parking space", 25, monthly()),
    );
    let (tenant, salmiya) = (
        books.add_partner("Pearl Clinics"),
        books.create("branch", json!({ "name": "Salmiya" })),
    );
    books.create("contract", json!({
        "name": "Lease of unit A", "partnerId": tenant, "incomeSourceId": rentals, "branchId": salmiya,
        "cycle": "MONTHLY", "startDate": "2026-01-01", "endDate": "2026-12-31", "postsInvoices": true,
        "lines": [{ "productId": unit }, { "productId": parking, "quantity": 2 }],
    }));

    assert_eq!(bill(&books, "2026-03-31").len(), 3);
    assert_eq!(recognize(&books, "2026-03-31"), "1650.000");
    books.pay(with(
        &books.receipt(&tenant, "2026-02-05", "550", &[]),
        json!({ "allocateOldestFirst": true }),
    ));

    assert_eq!(books.balance("4102"), "1650.000");
    assert_eq!(
        breakdown(&books, "by: PRODUCT", "name total"),
        ["Unit A 1500.000", "Parking space 150.000"]
    );
    assert_eq!(
        breakdown(&books, "by: BRANCH", "name total"),
        ["Salmiya 1650.000"]
    );
    let aging =
        r#"agingByPeriod(side: RECEIVABLE, from: "2026-01-01", to: "2026-03-31", interval: MONTH)"#;
    assert_eq!(
        books.table(aging, "period.label totals.total"),
        ["2026-01 550.000", "2026-02 550.000", "2026-03 1100.000"]
    );
    assert_eq!(
        books.table(aging, "totals.overdue")[2],
        r#"["550.000","550.000","0.000","0.000"]"#
    );
    assert_eq!(
        forecast(&books, "2026-04-01", "2027-12-31", "YEAR"),
        ["2026-04-01..2026-12-31 0.000 4950.000", "2027 0.000 0.000"]
    );
}

#[test]
fn a_software_company_earns_a_yearly_plan_month_by_month_and_forecasts_its_renewal() {
    let (app, books) = open_books();
    let subscriptions = add_source(&books, "Subscriptions", "SUBSCRIPTION", "4102");
    let pro = add_product(
        &books,
        "Pro plan",
        1200,
        json!({ "recognition": { "method": "MONTHLY", "months": 12 } }),
    );
    books.create("contract", json!({
        "name": "Pro plan", "partnerId": books.add_partner("Gulf Construction"), "incomeSourceId": subscriptions,
        "cycle": "YEARLY", "startDate": "2026-04-01", "lines": [{ "productId": pro }],
    }));
    let ahead = || forecast(&books, "2026-01-01", "2027-12-31", "YEAR");

    // The same revenue passes from the contract to its draft to its schedule, and is never in two.
    assert_eq!(ahead(), ["2026 0.000 900.000", "2027 0.000 1200.000"]);
    assert_eq!(bill(&books, "2026-04-01"), ["2026-04-01 DRAFT 1200.000"]);
    assert_eq!(ahead(), ["2026 0.000 900.000", "2027 0.000 1200.000"]);
    books.run(
        "invoicePost",
        json!({ "id": books.find("invoices", "", "id")[0] }),
    );
    assert_eq!(ahead(), ["2026 900.000 0.000", "2027 300.000 900.000"]);
    app.set_clock("2026-10-01T09:00:00Z");
    assert_eq!(recognize(&books, "2026-09-30"), "600.000");
    assert_eq!(ahead(), ["2026 300.000 0.000", "2027 300.000 900.000"]);

    let report = r#"recognitionReport(from: "2026-04-01", to: "2026-09-30", interval: QUARTER)"#;
    assert_eq!(
        books.table(
            &format!("{report} > columns"),
            "period.label opening added recognized closing"
        ),
        [
            "2026 Q2 0.000 1200.000 300.000 900.000",
            "2026 Q3 900.000 0.000 300.000 600.000"
        ]
    );
    assert_eq!(
        books.table(
            &format!("{report} > schedules > nodes"),
            "schedule.reference closing"
        ),
        ["INV-2026-0001 600.000"]
    );
    assert_eq!(
        breakdown(
            &books,
            "by: INCOME_SOURCE, interval: QUARTER",
            "name amounts"
        ),
        ["Subscriptions [0.000,300.000,300.000,0.000]"]
    );
}

#[test]
fn a_consultancy_earns_a_project_by_milestones_and_hours_before_they_are_billed() {
    let (_app, books) = open_books();
    let category = |code: &str, parent: Option<&str>| {
        books.create(
            "category",
            json!({ "code": code, "name": code, "parentId": parent }),
        )
    };
    let services = category("Services", None);
    let consulting = category("Consulting", Some(&services));
    let (it, management) = (
        category("IT", Some(&consulting)),
        category("Management", Some(&consulting)),
    );
    let project = add_product(&books, "Project", 10_000, json!({ "categoryId": it }));
    let hour = add_product(&books, "Hour", 40, json!({ "categoryId": management }));
    let client = books.add_partner("Al Safat Trading");

    let mut phases = milestones(&["30", "40", "30"]);
    phases["milestones"][2]["expectedDate"] = "2026-09-15".into();
    let fixed_price = books.issue(json!({ "partnerId": client, "date": "2026-01-05", "lines": [{ "productId": project, "recognition": phases }] }));
    books.run(
        "milestoneComplete",
        json!({ "sliceId": slices(&books, &fixed_price, "id")[0], "date": "2026-02-20" }),
    );

    let hours_worked = json!({ "categoryId": management, "partnerId": client, "receivingAccountId": books.account("1104") });
    let accrual = books.approve(with(
        &books.revenue_input("2026-03-31", "2000"),
        hours_worked,
    ));
    books.issue(json!({ "partnerId": client, "date": "2026-04-10", "lines": [{ "productId": hour, "quantity": 52, "accruedRevenueId": accrual }] }));
    transfer(&books, "2026-05-01", "1102", "4101", "7");

    let expected = [
        "1 Services [5000.000,80.000,0.000,0.000] 0.000",
        "2 Consulting [5000.000,80.000,0.000,0.000] 0.000",
        "3 IT [3000.000,0.000,0.000,0.000] 3000.000",
        "3 Management [2000.000,80.000,0.000,0.000] 2080.000",
        "1 Unassigned [0.000,7.000,0.000,0.000] 7.000",
    ];
    assert_eq!(
        breakdown(
            &books,
            "by: CATEGORY, interval: QUARTER",
            "level name amounts ownTotal"
        ),
        expected
    );
    assert_eq!(
        breakdown(
            &books.in_language("ar"),
            "by: PARTNER",
            "record.id name total"
        ),
        [
            format!("{client} Al Safat Trading 5080.000"),
            "- غير محدد 7.000".to_owned()
        ]
    );
    assert_eq!(
        books.row(
            r#"revenueForecast(from: "2026-07-01", to: "2026-12-31")"#,
            "totals.total undated.total"
        ),
        "3000.000 4000.000"
    );
}

#[test]
fn a_school_earns_tuition_over_the_term_and_refunds_a_student_who_leaves() {
    let (_app, books) = open_books();
    let tuition = add_source(&books, "Tuition fees", "SERVICE", "4102");
    // 120 days, at 5 a day.
    let course = add_product(
        &books,
        "Course A",
        600,
        json!({ "recognition": over("DAILY", "2026-02-01", "2026-05-31") }),
    );
    let enrol = |name: &str| {
        books.issue(json!({ "partnerId": books.add_partner(name), "incomeSourceId": tuition, "date": "2026-01-15", "lines": [{ "productId": course }] }))
    };
    let (_stays, leaves) = (enrol("First student"), enrol("Second student"));
    assert_eq!(
        unearned(&books, "2026-01-01", "2026-01-31"),
        "0.000 1200.000 0.000 0.000 1200.000"
    );

    assert_eq!(recognize(&books, "2026-02-28"), "280.000");
    books.run("booksLock", json!({ "through": "2026-02-28" }));
    // April and May are given back. March was taught, and the credit recognizes it first.
    books.credit(&leaves, credit_net(&books, &leaves, "2026-04-01", "305"));
    assert_eq!(standing(&books, &leaves), "RECOGNIZED 295.000 0.000");
    assert_eq!(recognize(&books, "2026-05-31"), "460.000");

    assert_eq!(
        unearned(&books, "2026-02-01", "2026-05-31"),
        "1200.000 0.000 895.000 305.000 0.000"
    );
    assert_eq!(
        breakdown(
            &books,
            "by: INCOME_SOURCE, interval: QUARTER",
            "name amounts"
        ),
        ["Tuition fees [590.000,305.000,0.000,0.000]"]
    );
    assert_eq!(books.read("invoice", &leaves, "openAmount"), "295.000");
}
