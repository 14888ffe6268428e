//! A partner's statement: the opening balance, then each line with the balance after it.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::journal_line::{self, Column};
use entity::{journal_entry, partner};
use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, Condition, QueryFilter};

use crate::books::foundation::{Reader, Result, filters};
use crate::books::journal::list::LineOrder;
use crate::books::journal::{Side, totals};
use crate::store::page::{Page, PageRequest};
use crate::store::sum;
use crate::values::calendar::DateRange;
use crate::values::id::GivenId;
use crate::values::money::Movement;

pub struct Statement {
    pub partner: partner::Model,
    pub side: Side,
    pub from: NaiveDate,
    pub to: NaiveDate,
    pub opening_balance: i64,
    pub movement: Movement,
    accounts: Vec<i64>,
}

pub struct StatementLine {
    pub line: journal_line::Model,
    pub entry: journal_entry::Model,
    pub running_balance: i64,
}

impl Statement {
    /// `None` if there is no such partner.
    pub async fn load(
        books: &Reader,
        side: Side,
        partner: GivenId,
        from: NaiveDate,
        to: NaiveDate,
    ) -> Result<Option<Self>> {
        books.require_view(side.area())?;
        let range = filters::date_range(Some(from), Some(to))?;
        let Some(partner) = books.find(books.number::<partner::Model>(partner)).await? else {
            return Ok(None);
        };
        let accounts = side
            .accounts(books)
            .await?
            .iter()
            .map(|account| account.id)
            .collect();
        let mut statement = Self {
            partner,
            side,
            from,
            to,
            opening_balance: 0,
            movement: Movement::default(),
            accounts,
        };
        statement.opening_balance =
            side.balance(statement.total(books, DateRange::before(from)).await?);
        statement.movement = statement.total(books, range).await?;
        Ok(Some(statement))
    }

    pub fn closing_balance(&self) -> i64 {
        self.opening_balance + self.side.balance(self.movement)
    }

    /// A page of lines by date and entry number. The running balance is right on any page.
    pub async fn lines(
        &self,
        books: &Reader,
        request: &PageRequest,
    ) -> Result<Page<StatementLine>> {
        let range = DateRange {
            from: Some(self.from),
            to: Some(self.to),
        };
        let select = books
            .select::<journal_line::Model>()
            .filter(self.own_lines(range));
        let page = books
            .session
            .page::<journal_line::Model>(select, LineOrder::DateAsc.sort(), request)
            .await?;
        let mut running_balance = match page.items.first() {
            Some((_, first)) => self.balance_before(books, first).await?,
            None => 0,
        };
        let entries: Vec<i64> = page.items.iter().map(|(_, line)| line.entry_id).collect();
        let entries: HashMap<i64, journal_entry::Model> = books.by_number(entries).await?;
        Ok(page.map(|line| {
            running_balance += self.side.balance(Movement {
                debit: line.debit,
                credit: line.credit,
            });
            StatementLine {
                entry: entries.get(&line.entry_id).cloned().unwrap_or_default(),
                line,
                running_balance,
            }
        }))
    }

    async fn total(&self, books: &Reader, range: DateRange) -> Result<Movement> {
        let movements = totals::by_partner_and_account(books, Some(self.partner.id), range).await?;
        let own = movements
            .into_iter()
            .filter(|((_, account), _)| self.accounts.contains(account));
        Ok(own.map(|(_, movement)| movement).sum())
    }

    /// The totals up to the day before, and that day's earlier lines.
    async fn balance_before(&self, books: &Reader, line: &journal_line::Model) -> Result<i64> {
        let position = Expr::tuple([Expr::col(Column::EntrySerial), Expr::col(Column::Id)]);
        let mut query = books.session.query::<journal_line::Model>();
        query
            .exprs([sum(Column::Debit), sum(Column::Credit)])
            .cond_where(self.own_lines(DateRange {
                from: Some(line.date),
                to: Some(line.date),
            }))
            .and_where(position.lt(Expr::tuple([line.entry_serial.into(), line.id.into()])));
        let same_day: Vec<(i64, i64)> = books.session.tuples(&query).await?;
        let same_day = same_day
            .into_iter()
            .map(|(debit, credit)| Movement { debit, credit })
            .sum();
        Ok(self
            .side
            .balance(self.total(books, DateRange::before(line.date)).await? + same_day))
    }

    fn own_lines(&self, range: DateRange) -> Condition {
        filters::dated::<journal_line::Model>(range)
            .add(Column::PartnerId.eq(self.partner.id))
            .add(filters::among_numbers(
                Column::AccountId,
                self.accounts.iter().copied(),
            ))
            .add(Column::PostedAt.is_not_null())
    }
}
