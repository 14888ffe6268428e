//! The flags and counters on the company's row, which are all caches.

use entity::company::Model;
use entity::{
    account, allocation, audit_event, bank_account, branch, category, contract, contract_line,
    cost_center, exchange_rate, income_source, invoice, invoice_line, journal_entry, journal_line,
    partner, pay_code, pay_type, payment, payment_term, product, recognition_slice, revenue,
    revenue_schedule, tax_rate, token, user,
};
use sea_orm::sea_query::{Expr, ExprTrait, Func, Query};
use sea_orm::{ColumnTrait, EntityName, QueryFilter};
use values::id::{AnyId, CompanyId};
use values::instant::Instant;

use crate::books::foundation::{Books, Error, Result, Snapshot, Transaction};
use crate::books::journal::Entry;
use crate::store::{Session, union};

/// A counter may be ahead of the records, since a refused write uses ids up, but it needs room to count on.
const COUNTER_LIMIT: i64 = i64::MAX / 2;

/// What the journal says of the company.
#[derive(Default)]
pub(super) struct Summary {
    has_closing_entries: bool,
    has_foreign_lines: bool,
    pub posted_total: i64,
}

impl Summary {
    pub fn count(&mut self, entry: &Entry) {
        self.has_closing_entries |=
            entry.header.source_id == Some(AnyId::COMPANY) || entry.header.is_imported_closing;
        self.has_foreign_lines |= entry.lines.iter().any(|line| line.currency.is_some());
    }

    /// A flag that is set with no need only costs a look, and closing an empty year sets one.
    async fn right(&self, snapshot: &Snapshot) -> Result<Model> {
        let stored = &snapshot.company;
        let revoked = snapshot
            .session
            .select::<token::Model>()
            .filter(token::Column::RevokedAt.is_not_null());
        let has_revoked_tokens = snapshot.session.first(revoked).await?.is_some();
        Ok(Model {
            has_closing_entries: stored.has_closing_entries || self.has_closing_entries,
            has_foreign_lines: stored.has_foreign_lines || self.has_foreign_lines,
            has_revoked_tokens: stored.has_revoked_tokens || has_revoked_tokens,
            posted_total: self.posted_total,
            ..stored.clone()
        })
    }

    pub async fn first_wrong(&self, snapshot: &Snapshot) -> Result<Option<String>> {
        let stored = &snapshot.company;
        let right = self.right(snapshot).await?;
        let flags = [
            (
                stored.has_closing_entries,
                right.has_closing_entries,
                "closing entries",
            ),
            (
                stored.has_foreign_lines,
                right.has_foreign_lines,
                "foreign lines",
            ),
            (
                stored.has_revoked_tokens,
                right.has_revoked_tokens,
                "revoked tokens",
            ),
        ];
        Ok(
            match flags.into_iter().find(|(stored, right, _)| stored != right) {
                Some((.., what)) => Some(format!(
                    "The company is marked as having no {what}, and has some."
                )),
                None => (stored.posted_total != right.posted_total).then(|| {
                    "The company's total of all that is posted is not the sum of its lines."
                        .to_owned()
                }),
            },
        )
    }

    pub async fn rebuild(self, transaction: &Transaction) -> Result<()> {
        let right = self.right(transaction).await?;
        Ok(transaction
            .session
            .update(&transaction.company, &right)
            .await?)
    }
}

pub(super) async fn first_wrong_counter(snapshot: &Snapshot) -> Result<Option<String>> {
    let stored = &snapshot.company;
    let right = with_counters(&snapshot.session, stored).await?;
    let counters = [
        (stored.last_id != right.last_id, "last id"),
        (stored.last_write_at != right.last_write_at, "last instant"),
    ];
    let wrong = counters.into_iter().find(|(is_wrong, _)| *is_wrong);
    Ok(wrong.map(|(_, counter)| format!("The company's {counter} is not that of its records.")))
}

/// Every write takes its ids and its instant from these, a repair too. So they are restored ahead of it, in a
/// transaction that takes neither.
pub(super) async fn restore_counters(books: &Books, company: CompanyId) -> Result<()> {
    let session = books.database.transaction(company).await?;
    let stored = session.lock_company().await?;
    let stored = stored.ok_or(Error::UnknownCompany)?;
    let right = with_counters(&session, &stored).await?;
    session.update(&stored, &right).await?;
    Ok(session.commit().await.map(drop)?)
}

async fn with_counters(session: &Session, stored: &Model) -> Result<Model> {
    let with_ids = [
        account::Entity.table_name(),
        allocation::Entity.table_name(),
        audit_event::Entity.table_name(),
        bank_account::Entity.table_name(),
        branch::Entity.table_name(),
        category::Entity.table_name(),
        contract::Entity.table_name(),
        contract_line::Entity.table_name(),
        cost_center::Entity.table_name(),
        exchange_rate::Entity.table_name(),
        income_source::Entity.table_name(),
        invoice::Entity.table_name(),
        invoice_line::Entity.table_name(),
        journal_entry::Entity.table_name(),
        journal_line::Entity.table_name(),
        partner::Entity.table_name(),
        pay_code::Entity.table_name(),
        pay_type::Entity.table_name(),
        payment::Entity.table_name(),
        payment_term::Entity.table_name(),
        product::Entity.table_name(),
        recognition_slice::Entity.table_name(),
        revenue::Entity.table_name(),
        revenue_schedule::Entity.table_name(),
        tax_rate::Entity.table_name(),
        user::Entity.table_name(),
    ];
    // Reports count only what was posted and allocated by the last instant.
    let instants = [
        (journal_entry::Entity.table_name(), "posted_at"),
        (allocation::Entity.table_name(), "created_at"),
    ];
    let last_id = counter(
        session,
        stored.last_id,
        &with_ids.map(|table| (table, "id")),
    )
    .await?;
    let last_write_at = counter(session, stored.last_write_at.microseconds(), &instants).await?;
    Ok(Model {
        last_id,
        last_write_at: Instant::from_microseconds(last_write_at),
        ..stored.clone()
    })
}

/// The stored counter if it will do, else the highest value in these columns of their tables.
async fn counter(
    session: &Session,
    stored: i64,
    columns: &[(&'static str, &'static str)],
) -> Result<i64> {
    let highest = |&(table, column): &(&'static str, &'static str)| {
        Query::select()
            .expr_as(Func::max(Expr::col(column)), "highest")
            .from(table)
            .and_where(Expr::col("company_id").eq(session.company))
            .take()
    };
    let highest: Vec<Option<i64>> = session.scalars(&union(columns.iter().map(highest))).await?;
    // Counting on never reaches a value past the limit.
    let within_reach = highest
        .into_iter()
        .flatten()
        .filter(|value| *value < COUNTER_LIMIT);
    let highest = within_reach.fold(0, Ord::max);
    Ok(if (highest..COUNTER_LIMIT).contains(&stored) {
        stored
    } else {
        highest
    })
}
