//! The ordered migrations, a SQL file per area, for SQLite and PostgreSQL alike.
//!
//! Every key, unique index and foreign key includes `company_id`. Instants are microseconds since
//! 1970 and amounts are minor units of the currency. A released migration is never edited.

mod dialect;

use sea_orm_migration::prelude::*;

pub use sea_orm_migration::MigratorTrait;

/// Brings a database up to this release. It takes no lock, so run it inside one.
pub struct Migrator;

impl MigratorTrait for Migrator {
    fn migrations() -> Vec<Box<dyn MigrationTrait>> {
        let scripts: [(&str, &str); 8] = [
            ("0001_company", include_str!("sql/0001_company.sql")),
            ("0002_chart", include_str!("sql/0002_chart.sql")),
            ("0003_references", include_str!("sql/0003_references.sql")),
            ("0004_journal", include_str!("sql/0004_journal.sql")),
            ("0005_allocations", include_str!("sql/0005_allocations.sql")),
            ("0006_revenues", include_str!("sql/0006_revenues.sql")),
            ("0007_invoices", include_str!("sql/0007_invoices.sql")),
            ("0008_payments", include_str!("sql/0008_payments.sql")),
        ];
        scripts
            .into_iter()
            .map(|(name, sql)| Box::new(Script { name, sql }) as Box<dyn MigrationTrait>)
            .collect()
    }
}

struct Script {
    name: &'static str,
    sql: &'static str,
}

impl MigrationName for Script {
    fn name(&self) -> &str {
        self.name
    }
}

#[async_trait::async_trait]
impl MigrationTrait for Script {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        for statement in dialect::statements(self.sql, manager.get_database_backend()) {
            manager
                .get_connection()
                .execute_unprepared(&statement)
                .await?;
        }
        Ok(())
    }
}
