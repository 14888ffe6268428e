//! The tables and columns that the database has, and a way to change each.

use crate::harness::Database;

/// Another value, where the type does not give one that can be read or that differs in a way that counts.
#[rustfmt::skip]
const OTHER_VALUES: &[(&str, &str)] = &[
    ("*.currency", "'EUR'"),
    ("*.id", "-id"),
    ("*.recognition", r#"'{"method":"DAILY","months":2,"milestones":[]}'"#),
    ("*.serial", "serial + 1000"),
    ("*.tax_rounding", "'PER_LINE'"),
    ("*.quantity", "'3'"),
    ("*.unit_price", "'9'"),
    ("account.account_type", "'DETAIL'"),
    ("account.cash_flow_class", "'INVESTING'"),
    ("account.classification", "'EQUITY'"),
    ("account.nature", "'CREDIT'"),
    ("account.role", "NULL"),
    ("account.status", "'FROZEN'"),
    ("audit_event.action", "'MOVED'"),
    ("category.kind", "'EXPENSE'"),
    ("company.currency", "'USD'"),
    ("company.last_id", "7"),
    ("company.last_write_at", "7"),
    ("company.time_zone", "'UTC'"),
    ("contract.cycle", "'YEARLY'"),
    ("contract.start_date", "'2026-03-02'"),
    ("default_account.purpose", "'BANK_FEES'"),
    ("income_source.source_type", "'RENTAL'"),
    ("invoice.kind", "'VENDOR_CREDIT'"),
    ("invoice.status", "'CANCELLED'"),
    ("journal_entry.chain_position", "1000"),
    ("journal_entry.origin", "'IMPORT'"),
    ("journal_line.tax_role", "'PURCHASE_BASE'"),
    ("number_series.last_number", "0"),
    ("payment.direction", "'PAID'"),
    ("payment.status", "'CANCELLED'"),
    ("revenue.payment_method", "'CARD'"),
    ("revenue.status", "'CANCELLED'"),
    ("revenue_schedule.method", "'DAILY'"),
    ("revenue_schedule.status", "'RECOGNIZED'"),
    ("revenue_schedule.stopped_at", "stopped_at + 1000"),
    ("token.id", "'another'"),
];

/// The row to change, where the first that has a value will not do.
#[rustfmt::skip]
const ROWS: &[(&str, &str)] = &[
    ("account.account_type", "code = '11'"),
    ("account.currency", "code = '1102'"),
    ("account.deleted_at", "code = '1102'"),
    ("account.role", "code = '1103'"),
    ("audit_event.changes", "action = 'CREATED'"),
    ("recognition_slice.id", "posted_on IS NULL"),
];

pub struct Column {
    pub table: String,
    pub name: String,
    /// In lower case.
    sql_type: String,
    /// The table that its foreign key leads to.
    refers_to: Option<String>,
    /// The columns of its table's primary key, apart by commas.
    key: String,
}

impl Column {
    /// All but those of the list of migrations.
    pub fn all(database: &Database) -> Vec<Self> {
        let rows = database.texts(match database.is_postgres() {
            true => {
                "SELECT concat_ws('|', t.relname, c.attname, format_type(c.atttypid, NULL),
                    coalesce((SELECT min(f.confrelid::regclass::text) FROM pg_constraint f
                        WHERE f.conrelid = t.oid AND f.contype = 'f' AND f.conkey[2] = c.attnum), ''),
                    (SELECT string_agg(k.attname, ',' ORDER BY array_position(p.conkey, k.attnum))
                        FROM pg_constraint p JOIN pg_attribute k ON k.attrelid = t.oid AND k.attnum = ANY (p.conkey)
                        WHERE p.conrelid = t.oid AND p.contype = 'p'))
                 FROM pg_class t JOIN pg_attribute c ON c.attrelid = t.oid
                 WHERE t.relnamespace = 'public'::regnamespace AND t.relkind = 'r'
                    AND c.attnum > 0 AND NOT c.attisdropped
                 ORDER BY t.relname, c.attnum"
            }
            false => {
                r#"SELECT t.name || '|' || c.name || '|' || lower(c.type) || '|'
                    || coalesce((SELECT min(f."table") FROM pragma_foreign_key_list(t.name) f
                        WHERE f.seq = 1 AND f."from" = c.name), '') || '|'
                    || (SELECT group_concat(k.name, ',' ORDER BY k.pk) FROM pragma_table_info(t.name) k WHERE k.pk > 0)
                 FROM sqlite_schema t, pragma_table_info(t.name) c
                 WHERE t.type = 'table' AND t.name NOT LIKE 'sqlite%'
                 ORDER BY t.name, c.cid"#
            }
        });
        let column = |row: &String| {
            let [table, name, sql_type, refers_to, key] = row.split('|').collect::<Vec<_>>()[..]
            else {
                panic!("{row} describes no column");
            };
            Self {
                table: table.to_owned(),
                name: name.to_owned(),
                sql_type: sql_type.to_owned(),
                refers_to: Some(refers_to.to_owned()).filter(|table| !table.is_empty()),
                key: key.to_owned(),
            }
        };
        let columns = rows.iter().map(column);
        columns
            .filter(|column| column.table != "seaql_migrations")
            .collect()
    }

    /// Whether it is `table.column`, where the table may be `*`.
    pub fn is(&self, pattern: &str) -> bool {
        let (table, name) = pattern.split_once('.').unwrap();
        name == self.name && ["*", &self.table].contains(&table)
    }

    pub fn is_in_key(&self) -> bool {
        self.key.split(',').any(|name| name == self.name)
    }

    /// Whether it is an amount, a rate or a count.
    pub fn is_a_measure(&self) -> bool {
        let is_a_name = ["id", "_by", "_at", "serial"]
            .iter()
            .any(|end| self.name.ends_with(end));
        ["integer", "bigint"].contains(&self.sql_type.as_str()) && !is_a_name && !self.is_a_flag()
    }

    /// SQLite stores a flag as an integer.
    fn is_a_flag(&self) -> bool {
        let starts = [
            "is_",
            "has_",
            "needs_",
            "states_",
            "prices_",
            "posts_i",
            "requires_",
            "counts_",
        ];
        self.sql_type == "boolean" || starts.iter().any(|start| self.name.starts_with(start))
    }

    pub fn change(&self) -> String {
        self.change_to(&self.other_value())
    }

    /// SQL that sets it in one row: the first that has a value in it, if any has.
    pub fn change_to(&self, value: &str) -> String {
        let Self {
            table, name, key, ..
        } = self;
        let rows = self.chosen(ROWS).unwrap_or("TRUE");
        let is_empty = format!("coalesce(CAST({name} AS TEXT), '0') IN ('0', 'false')");
        let row =
            format!("SELECT {key} FROM {table} WHERE {rows} ORDER BY {is_empty}, {key} LIMIT 1");
        format!("UPDATE {table} SET {name} = {value} WHERE ({key}) IN ({row})")
    }

    fn other_value(&self) -> String {
        let Self { table, name, .. } = self;
        match (
            self.chosen(OTHER_VALUES),
            &self.refers_to,
            self.sql_type.as_str(),
        ) {
            (Some(value), ..) => value.to_owned(),
            // Another record if there is one, as a database that keeps its foreign keys would accept.
            (_, Some(other), _) => format!(
                "coalesce((SELECT other.id FROM {other} other WHERE other.id <> coalesce({table}.{name}, 0)
                    ORDER BY other.id IN (SELECT coalesce({name}, 0) FROM {table}), other.id DESC LIMIT 1), -1)"
            ),
            _ if self.is_a_flag() => format!("NOT {name}"),
            (.., "integer" | "bigint") => format!("coalesce({name}, 0) + 1"),
            (.., "text" | "date") => "'2026-01-06'".to_owned(),
            (.., other) => panic!("add a way to change {table}.{name}, of the type {other}"),
        }
    }

    /// The last that fits, so that a table's own comes after `*`.
    fn chosen(&self, list: &[(&str, &'static str)]) -> Option<&'static str> {
        let row = list.iter().rfind(|(pattern, _)| self.is(pattern));
        row.map(|(_, text)| *text)
    }
}
