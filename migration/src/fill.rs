//! Fills a column or a table with values that SQL cannot compute. It holds one batch at a time.

use sea_orm::{
    ConnectionTrait, DatabaseTransaction, DbBackend, DbErr, FromQueryResult, QueryResult,
    Statement, Value,
};

use crate::dialect;

const ROWS_PER_READ: usize = 1_000;
const VALUES_PER_WRITE: usize = 3_000;

/// Rows to write, each with a value for each of [`Fill::columns`].
pub type Rows = Vec<Vec<Value>>;

/// Reads old rows in the order of a key, computes new ones, and writes those.
pub struct Fill<Row> {
    /// A `SELECT` of the old rows, with no order and no limit.
    pub read: &'static str,
    /// The integer or text columns of `read` that identify a row. An index must have them in this order.
    pub key: &'static [&'static str],
    /// Any number of new rows for an old one.
    pub compute: fn(Row) -> Result<Rows, DbErr>,
    /// The names of the values in a new row.
    pub columns: &'static [&'static str],
    /// An `UPDATE` or an `INSERT` that takes the new rows from the table `batch`.
    pub write: &'static str,
}

impl<Row: FromQueryResult> Fill<Row> {
    pub(crate) async fn apply(&self, transaction: &DatabaseTransaction) -> Result<(), DbErr> {
        let backend = transaction.get_database_backend();
        // Writes of one size share a prepared statement.
        let rows_per_write = VALUES_PER_WRITE.div_ceil(self.columns.len().max(1));
        let mut unwritten = Rows::new();
        let mut start = None;
        loop {
            let read = self.read_from(start.take(), backend);
            let mut old_rows = transaction.query_all_raw(read).await?;
            let mut keys = self.keys(&old_rows)?;
            if old_rows.len() > ROWS_PER_READ {
                old_rows.pop();
                start = keys.pop();
            }
            for row in old_rows {
                let new_rows = (self.compute)(Row::from_query_result(&row, "")?)?;
                unwritten.extend(new_rows);
                while unwritten.len() >= rows_per_write {
                    let batch = unwritten.drain(..rows_per_write).collect();
                    transaction.execute_raw(self.write(batch, backend)?).await?;
                }
            }
            if start.is_none() {
                break;
            }
        }
        if !unwritten.is_empty() {
            let write = self.write(unwritten, backend)?;
            transaction.execute_raw(write).await?;
        }
        Ok(())
    }

    /// A batch, and the row that starts the next.
    fn read_from(&self, start: Option<Vec<Value>>, backend: DbBackend) -> Statement {
        let read = dialect::translate(self.read, backend);
        let key = self.key.join(", ");
        let condition = match &start {
            Some(start) => format!("WHERE ({key}) >= {}", parameters(0, start.len(), backend)),
            None => String::new(),
        };
        let limit = ROWS_PER_READ + 1;
        let sql =
            format!("SELECT * FROM ({read}) AS old_rows {condition} ORDER BY {key} LIMIT {limit}");
        Statement::from_sql_and_values(backend, sql, start.unwrap_or_default())
    }

    /// A key that repeats would have rows read twice, or for ever.
    fn keys(&self, rows: &[QueryResult]) -> Result<Vec<Vec<Value>>, DbErr> {
        let mut keys: Vec<Vec<Value>> = Vec::new();
        for row in rows {
            let key = self.key.iter().map(|column| {
                let integer = row.try_get::<i64>("", column).map(Value::from);
                integer.or_else(|_| row.try_get::<String>("", column).map(Value::from))
            });
            let key = key.collect::<Result<_, _>>()?;
            if keys.last() == Some(&key) {
                let message = format!("two rows of a fill have the same {}", self.key.join(", "));
                return Err(DbErr::Migration(message));
            }
            keys.push(key);
        }
        Ok(keys)
    }

    fn write(&self, batch: Rows, backend: DbBackend) -> Result<Statement, DbErr> {
        let columns = self.columns.join(", ");
        let width = self.columns.len();
        if let Some(row) = batch.iter().find(|row| row.len() != width) {
            let message = format!("a fill computed {} values for {columns}", row.len());
            return Err(DbErr::Migration(message));
        }
        let rows: Vec<String> = (0..batch.len())
            .map(|row| parameters(row * width, width, backend))
            .collect();
        let rows = rows.join(", ");
        let write = dialect::translate(self.write, backend);
        let sql = format!("WITH batch ({columns}) AS (VALUES {rows}) {write}");
        let values = batch.into_iter().flatten();
        Ok(Statement::from_sql_and_values(backend, sql, values))
    }
}

/// A row of `count` parameters, after `earlier` others.
fn parameters(earlier: usize, count: usize, backend: DbBackend) -> String {
    let parameters: Vec<String> = (earlier + 1..=earlier + count)
        .map(|number| match backend {
            DbBackend::Postgres => format!("${number}"),
            _ => "?".to_owned(),
        })
        .collect();
    format!("({})", parameters.join(", "))
}
