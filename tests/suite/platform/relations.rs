//! The entities show the neighbours that the database knows.

use std::collections::BTreeSet;

use sea_orm::{EntityTrait, Iterable, RelationTrait};

use crate::harness::Database;

/// Each row is `table.column -> table`, for a key of the company and one more column.
const SQLITE_KEYS: &str = r#"
    SELECT t.name || '.' || f."from" || ' -> ' || f."table"
    FROM sqlite_schema t, pragma_foreign_key_list(t.name) f WHERE t.type = 'table' AND f.seq = 1"#;

const POSTGRES_KEYS: &str = "
    SELECT conrelid::regclass || '.' || attname || ' -> ' || confrelid::regclass
    FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[2]
    WHERE contype = 'f' AND connamespace = 'public'::regnamespace";

fn declared<E: EntityTrait>() -> Vec<String> {
    let describe = |relation: E::Relation| {
        let key = relation.def();
        let columns: Vec<_> = key.from_col.iter().map(ToString::to_string).collect();
        assert_eq!(columns[0], "company_id");
        let [from, to] = [key.from_tbl, key.to_tbl].map(|table| table.sea_orm_table().to_string());
        format!("{from}.{} -> {to}", columns[1])
    };
    E::Relation::iter().map(describe).collect()
}

macro_rules! declared_by {
    ($($table:ident)*) => { [$(declared::<entity::$table::Entity>()),*].concat() };
}

#[test]
fn the_entities_declare_every_foreign_key_and_no_other() {
    let database = Database::new();
    database.company();
    let stored = database.texts(if database.is_postgres() {
        POSTGRES_KEYS
    } else {
        SQLITE_KEYS
    });
    let declared = declared_by! {
        account account_total allocation audit_event bank_account branch category company
        contract contract_line contract_pause cost_center currency_total default_account
        exchange_rate idempotency_key income_source invoice invoice_line journal_entry
        journal_line number_series partner partner_total pay_code pay_type payment payment_term
        product recognition_slice revenue revenue_schedule tax_rate token user
    };
    assert!(declared.contains(&"journal_line.entry_id -> journal_entry".to_owned()));
    assert_eq!(BTreeSet::from_iter(declared), BTreeSet::from_iter(stored));
}
