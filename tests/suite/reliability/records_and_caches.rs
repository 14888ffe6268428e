//! Each stored value that decides a figure is a record, which `verify` holds against the journal, or a cache, which
//! `--repair` rebuilds from records alone. Every change here is one that the database accepts.

use super::*;

/// A company with an open invoice of 100.000, and its partner.
fn with_an_open_invoice(app: &App) -> (Client, String) {
    let books = app.company();
    let partner = books.add_partner("Gulf Co");
    books.sell(&partner, "2026-02-01", "100");
    (books, partner)
}

/// A company that has closed 2025 with a profit of 300.000.
fn with_a_closed_year(app: &App) -> Client {
    let books = app.company();
    books.post("2025-03-01", &[("1101", "300"), ("4101", "-300")]);
    books.run("fiscalYearClose", json!({ "endingOn": "2025-12-31" }));
    books
}

fn aging(books: &Client) -> String {
    books.row(
        r#"aging(side: RECEIVABLE, asOf: "2026-06-01") > totals"#,
        "total",
    )
}

#[track_caller]
fn assert_repaired(app: &App, finding: &str) {
    let findings = app.database.mizan_fails(&["verify"]);
    assert!(
        findings.contains(&format!("{finding} --repair rebuilds it.")),
        "{findings}"
    );
    let report = app.database.mizan(&["verify", "--repair"]);
    assert!(report.contains(&format!("repaired. {finding}")), "{report}");
    app.database.mizan(&["verify"]);
}

/// A repair is a write, so any would leave an event in the audit log.
#[track_caller]
fn assert_named_and_left(app: &App, finding: &str) {
    let events = || {
        app.database
            .texts("SELECT CAST(count(*) AS TEXT) FROM audit_event")
    };
    let before = events();
    for arguments in [&["verify"][..], &["verify", "--repair"]] {
        let findings = app.database.mizan_fails(arguments);
        assert!(findings.contains(finding), "{findings}");
    }
    assert_eq!(events(), before);
}

#[test]
fn open_until_is_rebuilt_from_the_role_and_the_allocations() {
    let app = App::start();
    let (books, partner) = with_an_open_invoice(&app);
    app.database
        .execute("UPDATE journal_line SET open_until = NULL")
        .unwrap();

    assert_repaired(
        &app,
        "The date until which JE-2026-0001 is open is wrong, on its line 1.",
    );
    let statement = format!(
        r#"partnerStatement(partnerId: {partner:?}, side: RECEIVABLE, from: "2026-01-01", to: "2026-06-01")"#
    );
    assert_eq!(books.row(&statement, "closingBalance"), "100.000");
    assert_eq!(aging(&books), "100.000");
    assert_eq!(books.balance("1103"), "100.000");
}

#[test]
fn the_flag_of_closing_entries_is_rebuilt_from_the_journal() {
    let app = App::start();
    let books = with_a_closed_year(&app);
    app.database
        .execute("UPDATE company SET has_closing_entries = FALSE")
        .unwrap();

    assert_repaired(
        &app,
        "The company is marked as having no closing entries, and has some.",
    );
    let statement = r#"incomeStatement(from: "2025-01-01", to: "2025-12-31")"#;
    assert_eq!(books.row(statement, "netIncome"), "300.000");
}

#[test]
fn the_days_on_which_slices_are_due_are_rebuilt_from_their_schedule() {
    let app = App::start();
    let books = app.company();
    let line = json!({ "unitPrice": "300", "recognition": { "method": "MONTHLY", "months": 3 } });
    books.issue(
        json!({ "partnerId": books.add_partner("Gulf Co"), "date": "2026-02-01", "lines": [line] }),
    );
    app.database
        .execute("UPDATE recognition_slice SET due_on = NULL")
        .unwrap();

    assert_repaired(
        &app,
        "The slices to come of INV-2026-0001 are not those that its schedule gives.",
    );
    books.run("recognitionRun", json!({ "through": "2026-03-31" }));
    assert_eq!(books.balance("4101"), "200.000");
}

#[test]
fn a_role_is_held_against_the_lines_that_were_posted_under_it() {
    let app = App::start();
    let (books, _) = with_an_open_invoice(&app);
    let set_role = |role: &str| {
        let sql = format!("UPDATE account SET role = {role} WHERE code = '1103'");
        app.database.execute(&sql).unwrap();
    };
    set_role("NULL");

    assert_named_and_left(&app, "Account 1103 (Accounts Receivable) has lost its role");
    set_role("'RECEIVABLE'");
    app.database.mizan(&["verify"]);
    assert_eq!(aging(&books), "100.000");
}

#[test]
fn a_role_is_not_taken_for_right_where_only_manual_lines_show_it() {
    let app = App::start();
    let books = app.company();
    let input = json!({ "code": "1110", "name": "Staff", "parentId": books.account("11"), "role": "RECEIVABLE" });
    books.create("account", input);
    books.post_for(
        &books.add_partner("Salem"),
        "2026-02-01",
        &[("1110", "100"), ("1105", "-100")],
    );

    app.database
        .execute("UPDATE account SET role = NULL WHERE code = '1110'")
        .unwrap();
    assert_named_and_left(&app, "Account 1110 (Staff) has lost its role");
    app.database
        .execute("UPDATE account SET role = 'RECEIVABLE' WHERE code IN ('1105', '1110')")
        .unwrap();
    assert_named_and_left(
        &app,
        "Account 1105 (Tax Recoverable) has a role that its lines were not",
    );
}

#[test]
fn the_lock_is_never_before_the_end_of_the_last_closed_year() {
    let app = App::start();
    let books = with_a_closed_year(&app);
    app.database
        .execute("UPDATE company SET locked_through = NULL")
        .unwrap();
    assert_named_and_left(
        &app,
        "The lock is before the end of the last closed year, 2025-12-31.",
    );

    // What got in meanwhile shows even once the lock is back.
    books.post("2025-06-01", &[("1101", "5"), ("4101", "-5")]);
    app.database
        .execute("UPDATE company SET locked_through = closed_through")
        .unwrap();
    assert_named_and_left(
        &app,
        "Account 4101 (Sales Revenue) has a balance on 2025-12-31",
    );
}

#[test]
fn a_posted_document_agrees_with_its_entry() {
    let app = App::start();
    let (books, partner) = with_an_open_invoice(&app);
    books.pay(books.receipt(&partner, "2026-02-10", "100", &[]));
    books.approve(books.revenue_input("2026-02-15", "100"));
    for (number, sql) in [
        (
            "INV-2026-0001",
            "UPDATE invoice SET net_amount = @00000;
             UPDATE invoice_line SET unit_price = '@00', amount = @00000, net = @00000, booked_net = @00000",
        ),
        ("REC-2026-0001", "UPDATE payment SET amount = @00000"),
        ("REV-2026-0001", "UPDATE revenue SET amount = @00000, booked_amount = @00000"),
    ] {
        app.database.execute(&sql.replace('@', "9")).unwrap();
        assert_named_and_left(&app, &format!("{number} does not agree with what was posted, in its amount"));
        app.database.execute(&sql.replace('@', "1")).unwrap();
        app.database.mizan(&["verify"]);
    }
}

#[test]
fn no_cache_is_rebuilt_while_a_record_is_wrong() {
    let app = App::start();
    with_an_open_invoice(&app);
    let damage = "UPDATE invoice SET date = '2026-02-02'; DELETE FROM partner_total; UPDATE company SET last_id = 7";
    app.database.execute(damage).unwrap();

    assert_named_and_left(
        &app,
        "INV-2026-0001 does not agree with what was posted, in its date.",
    );
    let left = "SELECT last_id || ' ' || (SELECT count(*) FROM partner_total) FROM company";
    assert_eq!(app.database.texts(left), ["7 0"]);
}
