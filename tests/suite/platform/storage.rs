//! What the database itself guarantees, on SQLite and PostgreSQL alike.

use std::collections::HashSet;

use crate::harness::{App, Database, at_once, items, json, lines};

#[test]
fn amounts_and_sums_beyond_a_floats_digits_stay_exact() {
    let app = App::start();
    let client = app.company_with(&["--currency", "USD"]);
    let largest = [("1101", "9999999999999.99"), ("3101", "-9999999999999.99")];
    for _ in 0..11 {
        let entry = client.post("2026-03-15", &largest);
        assert_eq!(lines(&entry)[0], "1101 9999999999999.99 0.00");
    }
    // An odd number of cents above 2^53.
    assert_eq!(client.balance("1101"), "109999999999999.89");
}

#[test]
fn an_overflowing_total_is_an_error_and_never_a_float() {
    let app = App::start();
    app.company()
        .post("2026-03-15", &[("1101", "1"), ("3101", "-1")]);
    let database = &app.database;
    let overflow = "UPDATE company SET posted_total = posted_total + 9223372036854775807";
    let error = database.execute(overflow).unwrap_err().to_string();
    let cause = match database.is_postgres() {
        true => "bigint out of range",
        false => "cannot store REAL value in INTEGER column",
    };
    assert!(error.contains(cause), "{error}");
    let loose = if database.is_postgres() {
        "SELECT table_name::text FROM information_schema.columns
         WHERE table_schema = 'public' AND data_type IN ('real', 'double precision')"
    } else {
        "SELECT name FROM pragma_table_list
         WHERE NOT strict AND name NOT LIKE 'sqlite_%' AND name <> 'seaql_migrations'"
    };
    assert_eq!(database.texts(loose), Vec::<String>::new());
}

#[test]
fn an_entry_may_have_more_values_than_a_statement_takes_parameters() {
    let app = App::start();
    let client = app.company();
    // 5,000 lines of 15 columns pass PostgreSQL's 65,535 parameters and SQLite's 32,766.
    let mut input = client.entry_input("2026-03-15", None, &[("1101", "1"), ("3101", "-1")]);
    input["lines"] = items(&input["lines"])
        .cloned()
        .collect::<Vec<_>>()
        .into_iter()
        .cycle()
        .take(5_000)
        .collect();
    assert_eq!(lines(&client.post_input(input)).len(), 5_000);
    assert_eq!(client.balance("1101"), "2500.000");
}

#[test]
fn an_instant_reads_back_as_it_was_written_to_the_microsecond() {
    let app = App::start();
    let client = app.company();
    app.set_clock("2100-01-02T03:04:05.123456789Z");
    let written = client.ok(
        "partnerCreate",
        json!({ "input": { "name": "A" } }),
        "partner { createdAt }",
    );
    assert_eq!(written["createdAt"], "2100-01-02T03:04:05.123456Z");
    assert_eq!(
        client.query("{ partners { nodes { createdAt } } }", json!({}))["nodes"][0],
        written
    );
}

#[test]
fn several_processes_can_migrate_a_new_database_at_once() {
    for _ in 0..4 {
        let database = Database::new();
        let companies: HashSet<_> = at_once(4, |_| database.company()).into_iter().collect();
        assert_eq!(companies.len(), 4);
        assert_eq!(database.texts("SELECT name FROM company").len(), 4);
    }
}

#[test]
fn a_database_from_a_newer_release_is_refused() {
    let database = Database::new();
    let company = database.company();
    database
        .execute("INSERT INTO seaql_migrations (version, applied_at) VALUES ('9999_future', 0)")
        .unwrap();
    let refusal = database.mizan_fails(&["token", "create", "--company", &company]);
    assert!(refusal.contains("newer release"), "{refusal}");
}

#[test]
fn the_database_refuses_to_change_what_is_posted() {
    let app = App::start();
    app.company()
        .post("2026-03-15", &[("1101", "1"), ("3101", "-1")]);
    for sql in [
        "UPDATE journal_line SET debit = debit * 2, credit = credit * 2",
        "UPDATE journal_line SET account_id = (SELECT min(id) FROM account)",
        "UPDATE journal_line SET date = '2026-01-01'",
        "UPDATE journal_line SET posted_at = NULL",
        "DELETE FROM journal_line",
        "UPDATE journal_entry SET date = '2026-01-01'",
        "UPDATE journal_entry SET number = 'JE-2026-0002'",
        "UPDATE journal_entry SET posted_at = NULL",
        "DELETE FROM journal_line WHERE debit > 0",
        "DELETE FROM journal_entry",
    ] {
        let error = app.database.execute(sql).expect_err(sql).to_string();
        assert!(
            error.contains("what is posted never changes"),
            "{sql}: {error}"
        );
    }
    app.database
        .execute("UPDATE journal_line SET note = 'Checked'")
        .unwrap();
}

/// Each row is `table kind: columns`.
const SQLITE_KEYS: &str = r#"
    SELECT t.name || ' primary: ' || coalesce(
        (SELECT group_concat(name, ' ') FROM pragma_table_info(t.name) WHERE pk), '')
    FROM sqlite_schema t WHERE t.type = 'table' AND t.name NOT LIKE 'sqlite_stat%'
    UNION ALL
    SELECT t.name || ' unique: ' || (SELECT group_concat(name, ' ') FROM pragma_index_info(i.name))
    FROM sqlite_schema t, pragma_index_list(t.name) i WHERE t.type = 'table' AND i."unique"
    UNION ALL
    SELECT t.name || ' foreign: ' || group_concat(f."from", ' ')
    FROM sqlite_schema t, pragma_foreign_key_list(t.name) f WHERE t.type = 'table'
    GROUP BY t.name, f.id"#;

const POSTGRES_KEYS: &str = "
    SELECT t.relname || ' primary: ' || coalesce(pg_get_constraintdef(c.oid), '')
    FROM pg_class t LEFT JOIN pg_constraint c ON c.conrelid = t.oid AND c.contype = 'p'
    WHERE t.relkind = 'r' AND t.relnamespace = 'public'::regnamespace
    UNION ALL
    SELECT tablename || ' unique: ' || split_part(split_part(indexdef, ' USING ', 2), ' WHERE ', 1)
    FROM pg_indexes WHERE schemaname = 'public' AND indexdef LIKE 'CREATE UNIQUE%'
    UNION ALL
    SELECT conrelid::regclass || ' foreign: ' || split_part(pg_get_constraintdef(oid), 'REFERENCES', 1)
    FROM pg_constraint WHERE contype = 'f' AND connamespace = 'public'::regnamespace";

#[test]
fn every_primary_key_unique_index_and_foreign_key_includes_the_company() {
    let database = Database::new();
    database.company();
    let mut keys = database.texts(if database.is_postgres() {
        POSTGRES_KEYS
    } else {
        SQLITE_KEYS
    });
    for kind in ["primary", "unique", "foreign"] {
        assert!(
            keys.iter()
                .any(|key| key.starts_with(&format!("journal_entry {kind}"))),
            "no {kind} key"
        );
    }
    keys.retain(|key| !key.starts_with("seaql_migrations ") && !key.contains("company_id"));
    assert_eq!(keys, Vec::<String>::new());
}
