//! The ordered migrations, a SQL file per area, for SQLite and PostgreSQL alike.
//!
//! Every key, unique index and foreign key includes `company_id`. Instants are microseconds since
//! 1970 and amounts are minor units of the currency. A released migration is never edited.

mod dialect;

use sea_orm_migration::prelude::*;

pub use sea_orm_migration::MigratorTrait;

macro_rules! scripts {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("sql/", $name, ".sql")))),*]
    };
}

/// Brings a database up to this release. It takes no lock, so run it inside one.
pub struct Migrator;

impl MigratorTrait for Migrator {
    fn migrations() -> Vec<Box<dyn MigrationTrait>> {
        let scripts = scripts![
            "0001_company",
            "0002_chart",
            "0003_references",
            "0004_journal",
            "0005_allocations",
            "0006_revenues",
            "0007_contracts",
            "0008_invoices",
            "0009_payments",
            "0010_recognition",
            "0011_currencies",
            "0012_planner"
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
