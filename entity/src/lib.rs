//! The SeaORM models, a file per table. They hold no rules and know nothing of GraphQL.
//!
//! Ids, amounts, instants, percentages and rates have the types of `values`. A model
//! serialises to the fields whose changes the audit log shows.

/// An enum stored as text, such as `BANK_TRANSFER`. Its first variant is the default.
macro_rules! stored_enum {
    ($name:ident { $first:ident $(, $other:ident)* $(,)? }) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[derive(EnumIter, DeriveActiveEnum, Serialize, serde::Deserialize)]
        #[sea_orm(rs_type = "String", db_type = "Text", rename_all = "SCREAMING_SNAKE_CASE")]
        #[serde(rename_all = "SCREAMING_SNAKE_CASE")]
        pub enum $name {
            #[default]
            $first,
            $($other,)*
        }
    };
}

/// A table's foreign keys, as `Name: Column => table`. Each is that column with `company_id`, which itself
/// refers to the company. It also describes the table.
macro_rules! relations {
    ($($name:ident: $column:ident => $table:ident,)*) => {
        #[derive(Clone, Copy, Debug, EnumIter)]
        pub enum Relation {
            $($name,)*
        }

        impl RelationTrait for Relation {
            // So that only the tables which are joined cost any build time.
            #[inline]
            fn def(&self) -> RelationDef {
                match *self {
                    $(Self::$name => Entity::belongs_to(super::$table::Entity)
                        .from((Column::CompanyId, Column::$column))
                        .to((super::$table::Column::CompanyId, super::$table::Column::Id))
                        .into(),)*
                }
            }
        }

        impl crate::HasTable for Model {
            fn table() -> &'static crate::Table {
                static TABLE: std::sync::LazyLock<crate::Table> = std::sync::LazyLock::new(|| {
                    crate::Table::of::<Entity>(
                        vec![$((Column::$column as usize, super::$table::Entity.table_name()),)*],
                        |row| Ok(Box::new(<Model as sea_orm::FromQueryResult>::from_query_result(row, "")?)),
                    )
                });
                &TABLE
            }
        }

        impl crate::AnyRow for Model {
            fn value(&self, column: usize) -> Value {
                let column = <Column as sea_orm::Iterable>::iter().nth(column);
                column.map_or(Value::Bool(None), |column| self.get(column))
            }

            fn with(&self, other: &dyn crate::AnyRow, columns: &[usize]) -> Result<Box<dyn crate::AnyRow>, DbErr> {
                let mut row = Box::new(self.clone());
                for column in <Column as sea_orm::Iterable>::iter() {
                    if columns.contains(&(column as usize)) {
                        row.try_set(column, other.value(column as usize))?;
                    }
                }
                Ok(row)
            }
        }
    };
}

pub mod account;
pub mod account_total;
pub mod allocation;
pub mod audit_event;
pub mod bank_account;
pub mod branch;
pub mod category;
pub mod company;
pub mod contract;
pub mod contract_line;
pub mod contract_pause;
pub mod cost_center;
pub mod currency_total;
pub mod default_account;
pub mod exchange_rate;
pub mod idempotency_key;
pub mod income_source;
pub mod invoice;
pub mod invoice_line;
pub mod journal_entry;
pub mod journal_line;
pub mod number_series;
pub mod partner;
pub mod partner_total;
pub mod pay_code;
pub mod pay_type;
pub mod payment;
pub mod payment_term;
pub mod product;
pub mod recognition_slice;
pub mod revenue;
pub mod revenue_schedule;
mod table;
pub mod tax_rate;
pub mod token;
pub mod user;

pub use table::{AnyRow, HasTable, Table};
