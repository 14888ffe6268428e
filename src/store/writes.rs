//! How a session changes rows. In a [unit of work](super::unit_of_work) most changes wait for the commit.

use entity::{AnyRow, Table};
use futures_util::FutureExt;
use sea_orm::Statement;
use sea_orm::sea_query::{Expr, ExprTrait, Query};
use values::id::{AnyId, RecordId};

use super::statements::{Operation, Write};
use super::transaction::Pending;
use super::unit_of_work::{Derived, UnitOfWork, differing};
use super::{Result, Row, Session, column};

impl Session {
    pub fn insert<M: Row>(&self, rows: &[M]) -> Pending<'_, ()> {
        self.change(M::table(), Operation::Insert, copies(rows), None)
    }

    /// Inserts rows that other tables follow from.
    pub fn insert_with<M: Row>(&self, rows: &[M], derived: &'static Derived) -> Pending<'_, ()> {
        self.change(M::table(), Operation::Insert, copies(rows), Some(derived))
    }

    pub fn insert_unless_stored<M: Row>(&self, rows: &[M]) -> Pending<'_, ()> {
        self.change(
            M::table(),
            Operation::InsertUnlessStored,
            copies(rows),
            None,
        )
    }

    /// Inserts rows, or where the key exists adds their `amounts` columns to the stored ones.
    pub fn insert_or_add<M: Row>(
        &self,
        rows: &[M],
        amounts: &'static [&'static str],
    ) -> Pending<'_, ()> {
        self.change(M::table(), Operation::Add(amounts), copies(rows), None)
    }

    /// Inserts rows, or where the key exists writes them over the stored ones.
    pub fn save<M: Row>(&self, rows: &[M]) -> Pending<'_, ()> {
        self.change(M::table(), Operation::Save, copies(rows), None)
    }

    /// Writes the columns in which `after` differs from `before`.
    pub fn update<M: Row>(&self, before: &M, after: &M) -> Pending<'_, ()> {
        let columns = differing(M::table(), before, after);
        let rows = copies(Some(after).filter(|_| !columns.is_empty()));
        self.change(M::table(), Operation::Update(columns), rows, None)
    }

    pub fn delete<M: Row>(&self, condition: Expr) -> Pending<'_, ()> {
        let statement = self.transaction.backend().build(
            Query::delete()
                .from_table(M::table().name)
                .and_where(column::<M>("company_id").eq(self.company))
                .and_where(condition),
        );
        self.run_at_once(M::table(), statement)
    }

    fn run_at_once(&self, table: &'static Table, statement: Statement) -> Pending<'_, ()> {
        async move {
            if let Some(unit) = &self.unit {
                unit.lock().await.make_way(table).await?;
            }
            self.transaction.run(statement).await
        }
        .boxed()
    }

    fn change(
        &self,
        table: &'static Table,
        operation: Operation,
        rows: Vec<Box<dyn AnyRow>>,
        derived: Option<&'static Derived>,
    ) -> Pending<'_, ()> {
        async move {
            let operation = &operation;
            match (&self.unit, operation) {
                _ if rows.is_empty() => return Ok(()),
                // What these leave depends on what is stored.
                (Some(unit), Operation::InsertUnlessStored | Operation::Add(_)) => {
                    unit.lock().await.make_way(table).await?;
                }
                (Some(unit), _) => {
                    return unit
                        .lock()
                        .await
                        .change(table, operation, rows, derived)
                        .await;
                }
                (None, _) => {}
            }
            let rows = Vec::from_iter(rows.iter().map(Box::as_ref));
            let write = Write {
                table,
                operation,
                rows: rows.clone(),
            };
            self.transaction.write(write).await?;
            self.statistics
                .count(&self.transaction, table.name, rows.len())
                .await?;
            match derived {
                Some(derived) => (derived.add)(self, rows).await,
                None => Ok(()),
            }
        }
        .boxed()
    }

    /// Stores the changes that wait.
    pub async fn flush(&self) -> Result<()> {
        match &self.unit {
            Some(unit) => unit.lock().await.flush().await,
            None => Ok(()),
        }
    }

    pub async fn commit(self) -> Result<()> {
        self.flush().await?;
        drop(self.unit);
        self.transaction.commit().await
    }

    pub async fn savepoint(&self) {
        self.in_unit(UnitOfWork::savepoint).await;
    }

    /// Ends the last savepoint, and keeps or undoes what was written since.
    pub async fn release_savepoint(&self, keeps: bool) -> Result<()> {
        match &self.unit {
            Some(unit) => unit.lock().await.release_savepoint(keeps).await,
            None => Ok(()),
        }
    }

    /// Says that no row holds an id above this one yet, so none need be looked for.
    pub async fn note_last_id(&self, id: i64) {
        self.in_unit(|unit| unit.note_last_id(id)).await;
    }

    /// Names the records that are about to be looked up one by one, so that they are read together.
    pub async fn expect(&self, records: Vec<(&'static Table, AnyId)>) {
        let records = records
            .into_iter()
            .map(|(table, id)| (table.name, id.stored()));
        self.in_unit(|unit| unit.expect(records.collect())).await;
    }

    pub async fn has_written<M: Row>(&self) -> bool {
        self.in_unit(|unit| unit.has_changed(M::table())).await
    }

    pub async fn rows_written(&self) -> usize {
        self.in_unit(|unit| unit.changes()).await
    }

    async fn in_unit<T: Default>(&self, work: impl FnOnce(&mut UnitOfWork) -> T) -> T {
        match &self.unit {
            Some(unit) => work(&mut *unit.lock().await),
            None => T::default(),
        }
    }
}

fn copies<'a, M: Row>(rows: impl IntoIterator<Item = &'a M>) -> Vec<Box<dyn AnyRow>> {
    rows.into_iter()
        .map(|row| Box::new(row.clone()) as _)
        .collect()
}
