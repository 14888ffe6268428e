//! The statements that store rows. Each takes many at once, and has mostly been prepared before.

use std::fmt::Write as _;
use std::sync::Arc;

use entity::{AnyRow, Table};
use sea_orm::{DbBackend, Statement, Value};
use values::id::CompanyId;

/// On SQLite. Rows that take several statements anyway take small ones, since a prepared statement holds some hundred
/// bytes for each value.
const MAX_ROWS: usize = 1_024;
const MAX_ROWS_OF_SEVERAL: usize = 256;
const MAX_ROWS_IN_ARRAYS: usize = 16_384;

/// SQLite takes 32,766.
const MAX_PARAMETERS: usize = 32_000;

/// A statement of a new size costs more to prepare than to run. So one of more rows than this is filled up to
/// a power of two with rows that it leaves out.
const MAX_ROWS_UNFILLED: usize = 64;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Operation {
    Insert,
    InsertUnlessStored,
    /// Inserts, or where the key exists writes over the stored row.
    Save,
    /// Inserts, or where the key exists adds these columns to the stored ones.
    Add(&'static [&'static str]),
    /// Sets these columns.
    Update(Vec<usize>),
}

/// One operation on rows of one table, each with a key of its own.
pub(super) struct Write {
    table: &'static Table,
    pub shape: Shape,
    pub rows: Vec<Arc<dyn AnyRow>>,
}

/// What decides the text of a statement whose values are in arrays.
#[derive(Clone, PartialEq)]
pub(super) struct Shape {
    pub table: &'static str,
    pub operation: Operation,
    columns: Vec<usize>,
}

impl Write {
    pub fn new(table: &'static Table, operation: Operation, rows: Vec<Arc<dyn AnyRow>>) -> Self {
        let columns = match &operation {
            Operation::Update(changed) => [changed.as_slice(), &table.key].concat(),
            // No column that may be null has a default, so one that is null throughout can be left out.
            _ => (0..table.columns.len())
                .filter(|column| rows.iter().any(|row| row.value(*column).is_some()))
                .collect(),
        };
        let shape = Shape {
            table: table.name,
            operation,
            columns,
        };
        Self { table, shape, rows }
    }

    pub fn statements(
        &self,
        backend: DbBackend,
        company: CompanyId,
    ) -> impl Iterator<Item = Statement> + Send {
        let columns = &self.shape.columns;
        let per_statement = match backend {
            DbBackend::Postgres => MAX_ROWS_IN_ARRAYS,
            _ if self.rows.len() > MAX_ROWS => MAX_ROWS_OF_SEVERAL,
            _ => MAX_ROWS.min(1 << (MAX_PARAMETERS / columns.len().max(1)).ilog2()),
        };
        self.rows.chunks(per_statement).map(move |rows| {
            let mut values = Vec::new();
            let source = match backend {
                DbBackend::Postgres if rows.len() > 1 => arrays(rows, columns, &mut values),
                _ => list(backend, rows, columns, &mut values),
            };
            let sql = self.sql(backend, company, &source, &mut values);
            Statement::from_sql_and_values(backend, sql, values)
        })
    }

    /// One statement for all, on PostgreSQL. It checks the foreign keys at its end.
    pub fn joined(writes: &[Self], company: CompanyId) -> Statement {
        let backend = DbBackend::Postgres;
        let mut values = Vec::new();
        let parts = writes.iter().enumerate().map(|(index, write)| {
            let source = arrays(&write.rows, &write.shape.columns, &mut values);
            let sql = write.sql(backend, company, &source, &mut values);
            format!("part{index} AS ({sql})")
        });
        let sql = format!("WITH {} SELECT", Vec::from_iter(parts).join(", "));
        Statement::from_sql_and_values(backend, sql, values)
    }

    /// `source` gives the rows, as a table that a statement can read.
    fn sql(
        &self,
        backend: DbBackend,
        company: CompanyId,
        source: &str,
        values: &mut Vec<Value>,
    ) -> String {
        match &self.shape.operation {
            Operation::Update(changed) => {
                values.push(company.into());
                let company = match backend {
                    DbBackend::Postgres => parameter(backend, values.len()),
                    // SQLite would plan with the value of a bare parameter, and so prepare again at each use.
                    _ => "? + 0".to_owned(),
                };
                self.update(changed, source, &company)
            }
            _ => self.insert(source),
        }
    }

    fn insert(&self, source: &str) -> String {
        let Shape {
            operation, columns, ..
        } = &self.shape;
        let Table { name, key, .. } = self.table;
        let quoted = |column: &usize| format!(r#""{}""#, self.table.columns[*column]);
        let names = Vec::from_iter(columns.iter().map(quoted)).join(", ");
        let insert = format!(r#"INSERT INTO "{name}" ({names}) {source}"#);
        let assignments: Vec<String> = match operation {
            Operation::Save => (1..self.table.columns.len())
                .filter(|column| !key.contains(column))
                .map(|column| format!("{0} = excluded.{0}", quoted(&column)))
                .collect(),
            Operation::Add(amounts) => amounts
                .iter()
                .map(|amount| format!(r#""{amount}" = "{name}"."{amount}" + excluded."{amount}""#))
                .collect(),
            Operation::InsertUnlessStored => return insert + " ON CONFLICT DO NOTHING",
            Operation::Insert | Operation::Update(_) => return insert,
        };
        let key = Vec::from_iter(key.iter().map(quoted)).join(", ");
        format!(
            "{insert} ON CONFLICT (company_id, {key}) DO UPDATE SET {}",
            assignments.join(", ")
        )
    }

    fn update(&self, changed: &[usize], source: &str, company: &str) -> String {
        let Table {
            name, key, columns, ..
        } = self.table;
        let mut pairs = (1..)
            .zip(changed.iter().chain(key))
            .map(|(position, column)| {
                format!(r#""{}" = given.column{position}"#, columns[*column])
            });
        let assignments = Vec::from_iter(pairs.by_ref().take(changed.len())).join(", ");
        let keys: String = pairs.map(|pair| format!(" AND {pair}")).collect();
        format!(
            r#"UPDATE "{name}" SET {assignments} FROM ({source}) AS given WHERE company_id = {company}{keys}"#
        )
    }
}

fn parameter(backend: DbBackend, position: usize) -> String {
    match backend {
        DbBackend::Postgres => format!("${position}"),
        _ => "?".to_owned(),
    }
}

/// A parameter for each value.
fn list(
    backend: DbBackend,
    rows: &[Arc<dyn AnyRow>],
    columns: &[usize],
    values: &mut Vec<Value>,
) -> String {
    let size = match rows.len() {
        ..=MAX_ROWS_UNFILLED => rows.len(),
        more => more.next_power_of_two(),
    };
    values.reserve(size * columns.len() + 2);
    for row in rows.iter().cycle().take(size) {
        values.extend(columns.iter().map(|column| match row.value(*column) {
            // The driver writes the same text, several times slower.
            Value::ChronoDate(Some(date)) if backend == DbBackend::Sqlite => {
                date.to_string().into()
            }
            other => other,
        }));
    }
    let row = Vec::from_iter((1..=columns.len()).map(|position| parameter(backend, position)));
    let row = format!("({})", row.join(","));
    let mut sql = format!("VALUES {}", vec![row.as_str(); size].join(","));
    if rows.len() < size {
        values.push((rows.len() as i64).into());
        sql = format!("SELECT * FROM ({sql}) LIMIT ?");
    }
    sql
}

/// An array for each column, so that PostgreSQL has one statement for any number of rows. They are sent as
/// text, since the query builder has no array that holds a null.
fn arrays(rows: &[Arc<dyn AnyRow>], columns: &[usize], values: &mut Vec<Value>) -> String {
    let mut parts = Vec::new();
    for (position, &column) in (1..).zip(columns) {
        let kind = match rows.first().map(|row| row.value(column)) {
            Some(Value::BigInt(_)) => "bigint",
            Some(Value::Bool(_)) => "boolean",
            Some(Value::ChronoDate(_)) => "date",
            _ => "text",
        };
        let parameter = values.len() + 1;
        parts.push(format!(
            "unnest(${parameter}::{kind}[]) AS column{position}"
        ));
        let mut array = String::new();
        for row in rows {
            array.push(if array.is_empty() { '{' } else { ',' });
            write_element(&mut array, row.value(column));
        }
        values.push((array + "}").into());
    }
    format!("SELECT {}", parts.join(", "))
}

fn write_element(array: &mut String, value: Value) {
    match value {
        Value::BigInt(Some(number)) => _ = write!(array, "{number}"),
        Value::Bool(Some(flag)) => array.push(if flag { 't' } else { 'f' }),
        Value::ChronoDate(Some(date)) => _ = write!(array, "{date}"),
        Value::String(Some(text)) => {
            array.push('"');
            for character in text.chars() {
                if matches!(character, '"' | '\\') {
                    array.push('\\');
                }
                array.push(character);
            }
            array.push('"');
        }
        _ => array.push_str("NULL"),
    }
}
