//! `mizan verify` finds what was done behind Mizan's back.

use sha2::{Digest, Sha256};

use super::*;

/// Three entries: capital, a deferred invoice, and a part payment of it.
fn books(app: &App) -> Client {
    let books = app.company();
    let partner = books.add_partner("Gulf Co");
    books.post("2026-01-05", &[("1101", "100"), ("3101", "-100")]);
    let line = json!({ "unitPrice": "60", "serviceStart": "2026-02-01", "serviceEnd": "2026-03-31", "recognition": { "method": "MONTHLY" } });
    let invoice =
        books.issue(json!({ "partnerId": partner, "date": "2026-02-01", "lines": [line] }));
    books.pay(books.receipt(&partner, "2026-02-10", "20", &[(&invoice, "20")]));
    books
}

#[test]
fn a_posted_record_that_was_changed_or_removed_is_named_and_never_repaired() {
    let remove = |position| {
        format!(
            "DELETE FROM allocation; UPDATE payment SET journal_entry_id = (SELECT max(id) FROM journal_entry WHERE chain_position = 2); DELETE FROM journal_line WHERE entry_id IN (SELECT id FROM journal_entry WHERE chain_position = {position}); DELETE FROM journal_entry WHERE chain_position = {position}"
        )
    };
    for (sql, finding) in [
        (
            "UPDATE journal_line SET debit = debit * 2, credit = credit * 2 WHERE date = '2026-02-01'",
            "JE-2026-0002 was changed",
        ),
        (
            "UPDATE journal_line SET date = '2026-01-06' WHERE date = '2026-01-05'",
            "JE-2026-0001 was changed",
        ),
        (&remove(1), "missing between the start and JE-2026-0002"),
        (&remove(3), "missing after JE-2026-0002"),
        (
            "UPDATE invoice SET number = 'INV-2026-0002'",
            "INV-2026-0001 is missing",
        ),
        (
            "UPDATE allocation SET amount = 30000, booked_debit = 30000, booked_credit = 30000",
            "allocations of JE-2026-0003",
        ),
        (
            "UPDATE recognition_slice SET weight = weight + 1",
            "schedule of INV-2026-0001",
        ),
    ] {
        let app = App::start();
        books(&app);
        app.database.unguard();
        app.database.execute(sql).unwrap();

        let refusal = app.database.mizan_fails(&["verify", "--repair"]);
        assert!(refusal.contains(finding), "{sql}: {refusal}");
    }
}

#[test]
fn a_cache_that_is_wrong_is_named_and_rebuilt() {
    let app = App::start();
    let books = books(&app);
    for (sql, finding) in [
        (
            "UPDATE account_total SET movements = replace(movements, ',100000,0]', ',100001,0]') WHERE place LIKE '0/0/00002026/%'",
            "total of Account 1101",
        ),
        (
            "DELETE FROM partner_total WHERE period = 202602",
            "by partner of Account 1103",
        ),
        (
            "UPDATE journal_line SET open_until = '2026-02-01' WHERE open_until > '2027-01-01'",
            "until which JE-2026-0002 is open",
        ),
        (
            "UPDATE recognition_slice SET amount = amount + 1",
            "slices to come of INV-2026-0001",
        ),
    ] {
        app.database.execute(sql).unwrap();
        let refusal = app.database.mizan_fails(&["verify"]);
        assert!(refusal.contains(finding), "{refusal}");

        assert!(
            app.database
                .mizan(&["verify", "--repair"])
                .contains("repaired")
        );
        assert!(
            app.database
                .mizan(&["verify"])
                .starts_with("Test Company: sound")
        );
    }
    assert_eq!(books.balance("1101"), "100.000");
    assert_eq!(
        books.row(
            r#"aging(side: RECEIVABLE, asOf: "2026-06-01") > totals"#,
            "total"
        ),
        "40.000"
    );
}

#[test]
fn a_head_follows_the_documented_encoding_and_holds_the_chain_to_it() {
    let app = App::start();
    let books = app.company();
    assert_eq!(books.row("company", "journalHead"), "-");
    books.post("2026-01-05", &[("1101", "100"), ("3101", "-100")]);
    let stored = |column: &str, table: &str| {
        app.database.texts(&format!(
            "SELECT CAST({column} AS TEXT) FROM journal_{table} ORDER BY id"
        ))
    };
    let [company, entry, user, instant] = ["company_id", "id", "posted_by", "posted_at"]
        .map(|column| stored(column, "entry").concat());
    let (ids, accounts, nulls) = (
        stored("id", "line"),
        stored("account_id", "line"),
        ",null".repeat(13),
    );
    let lines = format!(
        "[{},{},100000,0,null,0{nulls}],[{},{},0,100000,null,0{nulls}]",
        ids[0], accounts[0], ids[1], accounts[1]
    );
    let encoded = format!(
        r#"["",{company},{entry},"JE-2026-0001","2026-01-05","A test entry",null,null,"MANUAL",null,null,null,null,null,{user},{instant},[{lines}]]"#
    );
    let head = format!("1:{:x}", Sha256::digest(encoded));
    assert_eq!(books.row("company", "journalHead"), head);

    books.post("2026-01-01", &[("1101", "5"), ("3101", "-5")]);
    let against = |head| ["verify", "--company", &books.company, "--head", head];
    assert!(
        app.database
            .mizan(&against(&head))
            .ends_with(&books.row("company", "journalHead"))
    );
    let (other, longer) = (
        format!("1:{}", "0".repeat(64)),
        format!("3:{}", "0".repeat(64)),
    );
    assert!(
        app.database
            .mizan_fails(&against(&other))
            .contains("JE-2026-0001 does not have the head")
    );
    assert!(
        app.database
            .mizan_fails(&against(&longer))
            .contains("missing after JE-2026-0002")
    );
}
