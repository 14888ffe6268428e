//! A company: its settings, and the counters that its writes share.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::id::CompanyId;
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "company")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    pub name: String,
    pub name_ar: Option<String>,
    pub currency: String,
    pub time_zone: String,
    pub fiscal_year_start_month: i64,
    pub tax_number: Option<String>,
    pub address: Option<String>,
    pub tax_rounding: TaxRounding,
    pub requires_invoice_approval: bool,
    /// Nothing is posted on or before this date.
    pub locked_through: Option<Date>,
    /// The last day of the last fiscal year that is closed.
    pub closed_through: Option<Date>,
    /// The later locks that reopening years has lifted, to be put back as each is closed again. A JSON object
    /// from the year's last day to the lock's.
    #[serde(skip)]
    pub lifted_locks: Option<String>,
    /// The recognition runs that no later one has reached. A JSON list of each one's instant and date.
    #[serde(skip)]
    pub recognition_runs: Option<String>,
    /// Whether a year was ever closed, here or in imported books. Until then, statements need not look for
    /// such entries.
    #[serde(skip)]
    pub has_closing_entries: bool,
    /// Until it has, no report looks for foreign amounts.
    #[serde(skip)]
    pub has_foreign_lines: bool,
    /// Until it has, no request looks its token up.
    #[serde(skip)]
    pub has_revoked_tokens: bool,
    /// The instant of the last write to an account or a category.
    #[serde(skip)]
    pub trees_changed_at: Instant,
    /// The last id given to a record of any kind.
    #[serde(skip)]
    pub last_id: i64,
    #[serde(skip)]
    pub last_write_at: Instant,
    /// All debits ever posted. While it fits, so does every sum of lines.
    #[serde(skip)]
    pub posted_total: i64,
    /// How many entries are posted, and the hash of the last.
    #[serde(skip)]
    pub chain_length: i64,
    #[serde(skip)]
    pub chain_hash: String,
    #[serde(skip)]
    pub created_at: Instant,
    #[serde(skip)]
    pub updated_at: Instant,
}

stored_enum!(TaxRounding {
    PerDocument,
    PerLine
});

relations! {}

impl ActiveModelBehavior for ActiveModel {}
