//! Each column of the journal is frozen once posted and covered by the hash chain, or is listed here with
//! the reason why not. Columns are read from the database, so a new one cannot be forgotten.

use super::*;

/// Neither frozen nor hashed.
#[rustfmt::skip]
const NOT_FINANCIAL: [(&str, &str); 9] = [
    ("journal_entry.note", "Notes may be written after posting."),
    ("journal_entry.search_text", "It is derived from the texts, for searching."),
    ("journal_entry.version", "It guards the edits of a draft."),
    ("journal_entry.states_rate", "It tells whether a draft keeps its rate when its date changes."),
    ("journal_entry.created_by", "Who drafted it. `posted_by` is frozen and hashed."),
    ("journal_entry.created_at", "When it was drafted. `posted_at` is frozen and hashed."),
    ("journal_entry.updated_at", "A note moves it."),
    ("journal_line.note", "Notes may be written after posting."),
    ("journal_line.open_until", "A cache of the allocations, which `verify` recomputes."),
];

const CHANGED: &str = "was changed after it was posted";
const MISSING: &str = "An entry is missing between the start and JE-2026-0002";
const WRONG_TOTAL: &str = "The total of JE-2026-0001 is not the sum of its lines";

/// What `verify` finds where it is not `CHANGED`: these place an entry on the chain, or follow from hashed columns.
const OTHER_FINDINGS: [(&str, &str); 6] = [
    (
        "journal_entry.is_imported_closing",
        "JE-2026-0001 is marked as an imported closing entry",
    ),
    (
        "journal_entry.serial",
        "JE-2026-0001 is not sorted by its number",
    ),
    ("journal_entry.company_id", MISSING),
    ("journal_entry.chain_position", MISSING),
    ("journal_entry.total_debit", WRONG_TOTAL),
    ("journal_entry.total_credit", WRONG_TOTAL),
];

/// The columns of an entry that its lines repeat. They are changed together, so that only the hash can tell.
const REPEATED: [(&str, &str); 4] = [
    ("journal_entry.id", "entry_id"),
    ("journal_entry.date", "date"),
    ("journal_entry.serial", "entry_serial"),
    ("journal_entry.posted_at", "posted_at"),
];

/// Another value for each column that cannot be read with just any text in it.
const OTHER_VALUES: [(&str, &str); 5] = [
    ("journal_entry.origin", "'IMPORT'"),
    ("journal_entry.source_kind", "'Invoice'"),
    ("journal_entry.currency", "'USD'"),
    ("journal_line.currency", "'USD'"),
    ("journal_line.tax_role", "'SALES_BASE'"),
];

#[test]
fn every_financial_column_of_the_journal_is_frozen_once_posted() {
    let (app, columns) = posted_books();
    for column in columns {
        let Err(error) = app.database.execute(&column.change()) else {
            panic!("{} is not frozen", column.name);
        };
        let is_frozen = error.to_string().contains("what is posted never changes");
        assert!(is_frozen, "{}: {error}", column.name);
    }
}

#[test]
fn every_financial_column_of_the_journal_is_covered_by_the_hash_chain() {
    let (app, columns) = posted_books();
    let database = &app.database;
    database.unguard();
    let execute = without_constraints(database);
    execute("CREATE TABLE sound_entry AS SELECT * FROM journal_entry");
    execute("CREATE TABLE sound_line AS SELECT * FROM journal_line");
    let restore = "DELETE FROM journal_line; DELETE FROM journal_entry;
        INSERT INTO journal_entry SELECT * FROM sound_entry; INSERT INTO journal_line SELECT * FROM sound_line";

    for column in &columns {
        let copy = listed(&REPEATED, &column.name).map(|copy| {
            let name = format!("journal_line.{copy}");
            columns.iter().find(|other| other.name == name).unwrap()
        });
        let changes = Vec::from_iter(copy.into_iter().chain([column]).map(Column::change));
        execute(&format!("{restore}; {}", changes.join("; ")));

        let verified = database.command(&["verify"]).output().unwrap();
        let findings = String::from_utf8(verified.stderr).unwrap();
        let expected = listed(&OTHER_FINDINGS, &column.name).unwrap_or(CHANGED);
        assert!(findings.contains(expected), "{}: {findings}", column.name);
    }
    execute(restore);
    database.mizan(&["verify"]);
}

struct Column {
    /// Such as `journal_line.debit`.
    name: String,
    /// In lower case.
    sql_type: String,
    /// The id of the entry to change.
    entry: String,
}

impl Column {
    /// SQL that gives it another value, in the first entry or in that entry's lines.
    fn change(&self) -> String {
        let (table, column) = self.name.split_once('.').unwrap();
        let value = match (listed(&OTHER_VALUES, &self.name), self.sql_type.as_str()) {
            (Some(value), _) => value.to_owned(),
            (_, "integer" | "bigint") => format!("coalesce({column}, 0) + 1000"),
            (_, "boolean") => format!("NOT coalesce({column}, false)"),
            (_, "text" | "date") => "'2026-01-06'".to_owned(),
            (_, other) => panic!("add a way to change a column of the type {other}"),
        };
        let key = if table == "journal_entry" {
            "id"
        } else {
            "entry_id"
        };
        format!(
            "UPDATE {table} SET {column} = {value} WHERE {key} = {}",
            self.entry
        )
    }
}

/// Two posted entries, and the financial columns.
fn posted_books() -> (App, Vec<Column>) {
    let app = App::start();
    let books = app.company();
    for date in ["2026-01-05", "2026-01-07"] {
        books.post(date, &[("1101", "100"), ("3101", "-100")]);
    }
    let first = "SELECT CAST(id AS TEXT) FROM journal_entry WHERE chain_position = 1";
    let entry = app.database.texts(first).concat();
    let catalogue = app.database.texts(match app.database.is_postgres() {
        true => {
            "SELECT table_name || '.' || column_name || ' ' || data_type FROM information_schema.columns
             WHERE table_schema = 'public' AND table_name IN ('journal_entry', 'journal_line')"
        }
        false => {
            "SELECT t.name || '.' || c.name || ' ' || lower(c.type)
             FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.name IN ('journal_entry', 'journal_line')"
        }
    });
    let column = |row: &String| {
        let (name, sql_type) = row.split_once(' ').unwrap();
        Column {
            name: name.to_owned(),
            sql_type: sql_type.to_owned(),
            entry: entry.clone(),
        }
    };
    let mut columns = Vec::from_iter(catalogue.iter().map(column));
    for (name, _) in &NOT_FINANCIAL {
        let exists = columns.iter().any(|column| column.name == *name);
        assert!(exists, "{name} is listed, and is no column");
    }
    columns.retain(|column| listed(&NOT_FINANCIAL, &column.name).is_none());
    (app, columns)
}

/// Runs SQL that no foreign key or check stands in the way of.
pub fn without_constraints(database: &Database) -> impl Fn(&str) {
    let mut prelude = "PRAGMA foreign_keys = OFF; PRAGMA ignore_check_constraints = ON;";
    if database.is_postgres() {
        let drops = database.texts(
            "SELECT 'ALTER TABLE ' || conrelid::regclass || ' DROP CONSTRAINT ' || quote_ident(conname)
             FROM pg_constraint WHERE contype IN ('f', 'c') AND connamespace = 'public'::regnamespace",
        );
        database.execute(&drops.join("; ")).unwrap();
        prelude = "";
    }
    move |sql| database.execute(&format!("{prelude}{sql}")).expect(sql)
}

fn listed(list: &[(&str, &'static str)], column: &str) -> Option<&'static str> {
    let row = list.iter().find(|(name, _)| *name == column);
    row.map(|(_, text)| *text)
}
