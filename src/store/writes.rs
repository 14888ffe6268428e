//! How a session changes rows. In a [unit of work](super::unit_of_work) most changes wait for the commit.

use std::sync::Arc;

use entity::{AnyRow, Table};
use futures_util::FutureExt;
use sea_orm::sea_query::{Expr, ExprTrait, Query};
use sea_orm::{DbErr, Statement};
use tokio::sync::MutexGuard;
use values::id::{AnyId, RecordId};

use super::statements::{Operation, Write};
use super::transaction::Pending;
use super::unit_of_work::{Derived, Memory, UnitOfWork, differing};
use super::{Result, Row, Session, column};

impl Session {
    pub fn insert<M: Row>(&self, rows: &[M]) -> Pending<'_, ()> {
        self.change(M::table(), Operation::Insert, copies(rows), None)
    }

    /// Inserts rows that other tables follow from.
    pub fn insert_with<M: Row>(&self, rows: &[M], derived: &'static Derived) -> Pending<'_, ()> {
        self.change(M::table(), Operation::Insert, copies(rows), Some(derived))
    }

    pub async fn insert_unless_stored<M: Row>(&self, row: &M) -> Result<()> {
        self.unit().await?.make_way(M::table()).await?;
        let write = Write::new(M::table(), Operation::InsertUnlessStored, copies([row]));
        self.transaction.write(&[write]).await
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
            self.unit().await?.make_way(table).await?;
            self.transaction.run(statement).await
        }
        .boxed()
    }

    fn change(
        &self,
        table: &'static Table,
        operation: Operation,
        rows: Vec<Arc<dyn AnyRow>>,
        derived: Option<&'static Derived>,
    ) -> Pending<'_, ()> {
        async move {
            match rows.is_empty() {
                true => Ok(()),
                false => {
                    self.unit()
                        .await?
                        .change(table, &operation, rows, derived)
                        .await
                }
            }
        }
        .boxed()
    }

    /// Stores the changes that wait.
    pub async fn flush(&self) -> Result<()> {
        self.unit().await?.flush().await
    }

    /// The same at the end of a group of writes, each of which is run again alone if this fails.
    pub async fn flush_group(&self) -> Result<()> {
        self.unit().await?.flush_group().await
    }

    /// Returns what the company's next transaction may [recall](Self::recall).
    pub async fn commit(self) -> Result<Memory> {
        self.flush().await?;
        let memory = self.unit.map(|unit| unit.into_inner().into_memory());
        self.transaction.commit().await?;
        Ok(memory.unwrap_or_default())
    }

    /// Spares the reads that an earlier transaction made, unless another has written since. Call it once the company
    /// is locked, and before any change.
    pub async fn recall(&self, earlier: Memory) {
        self.in_unit(|unit| unit.recall(earlier)).await;
    }

    pub async fn savepoint(&self) {
        self.in_unit(UnitOfWork::savepoint).await;
    }

    /// Ends the last savepoint, and keeps or undoes what was written since.
    pub async fn release_savepoint(&self, keeps: bool) -> Result<()> {
        self.unit().await?.release_savepoint(keeps).await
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
        self.unit()
            .await
            .map(|mut unit| work(&mut unit))
            .unwrap_or_default()
    }

    async fn unit(&self) -> Result<MutexGuard<'_, UnitOfWork>> {
        let none = || DbErr::Custom("a snapshot cannot write".to_owned());
        Ok(self.unit.as_ref().ok_or_else(none)?.lock().await)
    }
}

fn copies<'a, M: Row>(rows: impl IntoIterator<Item = &'a M>) -> Vec<Arc<dyn AnyRow>> {
    rows.into_iter()
        .map(|row| Arc::new(row.clone()) as _)
        .collect()
}
