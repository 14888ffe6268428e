//! PostgreSQL finds a row without reading its company's others, whatever its statistics last saw.

use super::*;

/// The index rows that a new company reads for an import of `size` sales and receipts, for reading some of those, and for
/// some contracts, each billed and paid.
fn index_rows_read(database: Database, size: usize) -> i64 {
    let read = |database: &Database| -> i64 {
        // A connection reports its counts as it ends.
        let others = "SELECT pid::text FROM pg_stat_activity
            WHERE datname = current_database() AND pid <> pg_backend_pid()";
        while !database.texts(others).is_empty() {
            std::thread::sleep(std::time::Duration::from_millis(20));
        }
        let sum = "SELECT sum(idx_tup_read)::text FROM pg_stat_user_indexes";
        database.texts(sum)[0].parse().unwrap()
    };
    let company = database.company();
    let before = read(&database);
    let mut server = Process::serve(&database, &[]);
    let books = Client::new(&server.url, &company);
    import(&books, size);
    let partner = books.add_partner("Gulf");
    let line = json!({ "unitPrice": "10", "recognition": { "method": "MONTHLY" } });
    let contract = json!({
        "name": "Upkeep", "partnerId": partner, "cycle": "MONTHLY", "startDate": "2025-01-01",
        "postsInvoices": true, "lines": [line],
    });
    (0..size / 100).for_each(|_| _ = books.create("contract", contract.clone()));
    books.run("billingRun", json!({ "through": "2025-10-01" }));
    books.run("recognitionRun", json!({ "through": "2025-10-31" }));
    let receipt = books.receipt(&partner, "2025-11-01", "100", &[]);
    let receipt = with(&receipt, json!({ "allocateOldestFirst": true }));
    (0..size / 100).for_each(|_| _ = books.pay(receipt.clone()));
    let entries = books.find("journalEntries", "origin: [IMPORT]", "id");
    for entry in &entries[..size / 10] {
        assert_eq!(
            books.inside("journalEntry", entry, "lines", "debit").len(),
            2
        );
    }
    assert_eq!(books.balance("1103"), "0.000");
    server.ask_to_stop();
    server.wait();
    read(&database) - before
}

fn import(books: &Client, size: usize) {
    let mut file = "entry,date,description,account,debit,credit,partner\n".to_owned();
    for sale in 0..size {
        let (date, partner) = (day(sale as u64 % 100), sale % 20);
        file += &format!("s{sale},{date},Sale,1103,5,,P{partner}\ns{sale},{date},Sale,4101,,5,\n");
        file += &format!(
            "r{sale},{date},Receipt,1102,5,,\nr{sale},{date},Receipt,1103,,5,P{partner}\n"
        );
    }
    let response = books
        .route(Method::POST, "import/journal")
        .body(file)
        .send();
    assert_eq!(response.unwrap().status(), 200);
}

fn without_autovacuum() -> Database {
    let database = Database::new();
    database.company();
    for table in database.texts("SELECT relname::text FROM pg_stat_user_tables") {
        let alter = format!("ALTER TABLE {table} SET (autovacuum_enabled = false)");
        database.execute(&alter).unwrap();
    }
    database
}

/// Returns the rows that the larger work reads.
fn assert_in_step(prepare: fn(&Database)) -> i64 {
    let [small, large] = [300, 1_200].map(|size| {
        let database = without_autovacuum();
        prepare(&database);
        index_rows_read(database, size)
    });
    println!("{small} index rows, and {large} for four times the work");
    assert!(large < 6 * small);
    // A sale and its receipt have some 25 foreign keys, and a contract's year some hundreds.
    assert!(large < 150 * 1_200);
    large
}

#[test]
fn index_rows_read_grow_in_step_with_the_work_in_a_new_database_and_for_a_new_company() {
    if std::env::var("MIZAN_TEST_POSTGRES_URL").is_err() {
        return println!("skipped: SQLite's statistics are fixed");
    }
    let in_new_database = assert_in_step(|_| {});
    let unseen_by_statistics = assert_in_step(|database| {
        let company = database.company();
        let server = Process::serve(database, &[]);
        import(&Client::new(&server.url, &company), 1_000);
        database.execute("ANALYZE").unwrap();
    });
    assert!(unseen_by_statistics <= in_new_database);
}
