//! Lines with the balance after each: the general ledger of an account, or a partner's statement.

use std::collections::{HashMap, HashSet};

use chrono::NaiveDate;
use entity::journal_line::{self, Column};
use entity::{account, journal_entry, partner};
use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, Condition, QueryFilter};
use values::amount::{Amount, BookedAmount, Unit};
use values::calendar::DateRange;
use values::global_id::GivenId;
use values::id::{AccountId, JournalEntryId, PartnerId};
use values::instant::Instant;
use values::movement::Movement;
use values::periods::Period;

use super::foreign_balances::{ByCurrency, ForeignBalances, added};
use super::roll_over::RollOver;
use crate::books::chart::{self, Chart};
use crate::books::foundation::{Area, Result, Snapshot, filters};
use crate::books::journal::list::LineOrder;
use crate::books::journal::{Scope, Side, totals};
use crate::store::page::{Page, PageRequest};

pub struct Ledger {
    pub period: Period,
    pub opening_balance: BookedAmount,
    pub movement: Movement,
    pub known_at: Instant,
    selection: Selection,
}

struct Selection {
    accounts: HashSet<AccountId>,
    partner: Option<PartnerId>,
    scope: Scope,
    /// The side on which a balance is positive.
    nature: account::Nature,
    /// What rolling profit over adds to every balance, as a debit.
    rolled_over: BookedAmount,
}

pub struct Line {
    pub line: journal_line::Model,
    pub entry: journal_entry::Model,
    pub running_balance: BookedAmount,
}

type Dates = (NaiveDate, NaiveDate);

impl Ledger {
    /// An account with all below it. `None` if there is no such account. With `rolls_over_profit` it opens
    /// with the profit of earlier fiscal years in retained earnings.
    pub async fn of_account(
        snapshot: &Snapshot,
        id: GivenId,
        dates: Dates,
        scope: Scope,
        rolls_over_profit: bool,
    ) -> Result<Option<(account::Model, Self)>> {
        snapshot.require_view(Area::Reports)?;
        let chart = Chart::shared(snapshot).await?;
        let Some(account) = chart.get(snapshot.resolve::<account::Model>(id)) else {
            return Ok(None);
        };
        let (from, _) = dates;
        let roll_over = match rolls_over_profit {
            true => RollOver::of_years_before(snapshot, &chart, &[from], scope)
                .await?
                .pop(),
            false => RollOver::left_by_closing(snapshot, &chart, from, scope).await?,
        };
        let accounts = HashSet::from_iter(chart.branch(account.id));
        let selection = Selection {
            rolled_over: roll_over.map_or(Amount::ZERO, |own| own.added_to(&accounts)),
            accounts,
            partner: None,
            scope,
            nature: account.nature,
        };
        Ok(Some((
            account::Model::clone(account),
            Self::load(snapshot, selection, dates).await?,
        )))
    }

    /// One side of a partner. `None` if there is no such partner.
    pub async fn of_partner(
        snapshot: &Snapshot,
        side: Side,
        id: GivenId,
        dates: Dates,
        known_at: Option<Instant>,
    ) -> Result<Option<(partner::Model, Self)>> {
        snapshot.require_view(side.area())?;
        let Some(partner) = snapshot
            .find::<partner::Model>(snapshot.resolve::<partner::Model>(id))
            .await?
        else {
            return Ok(None);
        };
        let selection = Selection {
            accounts: side
                .accounts(snapshot)
                .await?
                .iter()
                .map(|account| account.id)
                .collect(),
            partner: Some(partner.id),
            rolled_over: Amount::ZERO,
            scope: Scope::known_at(known_at),
            nature: match side {
                Side::Receivable => account::Nature::Debit,
                Side::Payable => account::Nature::Credit,
            },
        };
        Ok(Some((
            partner,
            Self::load(snapshot, selection, dates).await?,
        )))
    }

    async fn load(snapshot: &Snapshot, selection: Selection, (from, to): Dates) -> Result<Self> {
        let range = filters::date_range(Some(from), Some(to))?;
        Ok(Self {
            period: Period { from, to },
            opening_balance: selection.opening_on(snapshot, from).await?,
            movement: selection.total(snapshot, range).await?,
            known_at: selection.scope.instant(snapshot),
            selection,
        })
    }

    pub fn closing_balance(&self) -> BookedAmount {
        self.opening_balance + self.selection.signed(self.movement)
    }

    /// What the opening balance, or the closing one, holds in foreign currencies.
    pub async fn foreign_balance(
        &self,
        snapshot: &Snapshot,
        is_closing: bool,
    ) -> Result<ByCurrency> {
        let range = if is_closing {
            DateRange::through(Some(self.period.to))
        } else {
            DateRange::before(self.period.from)
        };
        let Selection {
            accounts,
            partner: own,
            scope,
            ..
        } = &self.selection;
        let balances = ForeignBalances::load(snapshot, range, *scope).await?;
        let rows = balances.rows().filter(|(account, partner, ..)| {
            accounts.contains(account) && own.is_none_or(|own| own == *partner)
        });
        Ok(added(rows.map(|(.., currency, net)| {
            (currency, self.selection.signed(Movement::of_net(net)))
        })))
    }

    /// A page of lines by date and entry number. The running balance is right on any page.
    pub async fn lines(&self, snapshot: &Snapshot, request: &PageRequest) -> Result<Page<Line>> {
        let select = snapshot
            .select::<journal_line::Model>()
            .filter(self.selection.lines(snapshot, self.period.range()));
        let page = snapshot
            .session
            .page::<journal_line::Model>(select, LineOrder::DateAsc.sort(), request)
            .await?;
        let mut running_balance = match page.items.first() {
            Some((_, first)) if page.position.has_previous && page.position.has_next => {
                self.selection.balance_before(snapshot, first).await?
            }
            // The last page ends at the closing balance, which needs no further read.
            _ if page.position.has_previous => {
                let changes = page.items.iter().map(|(_, line)| self.change(line));
                self.closing_balance() - changes.sum::<BookedAmount>()
            }
            _ => self.opening_balance,
        };
        let entries: Vec<_> = page.items.iter().map(|(_, line)| line.entry_id).collect();
        let entries: HashMap<JournalEntryId, journal_entry::Model> =
            snapshot.by_id(entries).await?;
        Ok(page.map(|line| {
            running_balance += self.change(&line);
            Line {
                entry: entries.get(&line.entry_id).cloned().unwrap_or_default(),
                line,
                running_balance,
            }
        }))
    }

    fn change(&self, line: &journal_line::Model) -> BookedAmount {
        self.selection.signed(Movement {
            debit: line.debit,
            credit: line.credit,
        })
    }
}

impl Selection {
    fn signed<U: Unit>(&self, movement: Movement<U>) -> Amount<U> {
        chart::signed(self.nature, movement)
    }

    async fn total(&self, snapshot: &Snapshot, range: DateRange) -> Result<Movement> {
        let movements: Vec<(AccountId, Movement)> = match self.partner {
            Some(partner) => {
                let movements = totals::by_partner_and_account(
                    snapshot,
                    Some(&[partner]),
                    range,
                    Some(self.scope.instant(snapshot)),
                )
                .await?;
                movements
                    .into_iter()
                    .map(|((_, account), movement)| (account, movement))
                    .collect()
            }
            None => Vec::from_iter(totals::by_account(snapshot, range, self.scope).await?),
        };
        Ok(movements
            .into_iter()
            .filter(|(account, _)| self.accounts.contains(account))
            .map(|(_, movement)| movement)
            .sum())
    }

    async fn opening_on(&self, snapshot: &Snapshot, date: NaiveDate) -> Result<BookedAmount> {
        let posted = self.total(snapshot, DateRange::before(date)).await?;
        Ok(self.signed(Movement::of_net(posted.net() + self.rolled_over)))
    }

    /// The totals up to the day before, and that day's earlier lines.
    async fn balance_before(
        &self,
        snapshot: &Snapshot,
        line: &journal_line::Model,
    ) -> Result<BookedAmount> {
        let position = Expr::tuple([Expr::col(Column::EntrySerial), Expr::col(Column::Id)]);
        let mut query = snapshot.session.query::<journal_line::Model>();
        totals::select_movement(&mut query)
            .cond_where(
                self.lines(
                    snapshot,
                    Period {
                        from: line.date,
                        to: line.date,
                    }
                    .range(),
                ),
            )
            .and_where(position.lt(Expr::tuple([line.entry_serial.into(), line.id.into()])));
        let same_day: Movement = snapshot
            .session
            .rows::<Movement>(&query)
            .await?
            .into_iter()
            .sum();
        Ok(self.opening_on(snapshot, line.date).await? + self.signed(same_day))
    }

    fn lines(&self, snapshot: &Snapshot, range: DateRange) -> Condition {
        self.scope
            .lines(snapshot)
            .add(filters::dated::<journal_line::Model>(range))
            .add_option(self.partner.map(|partner| Column::PartnerId.eq(partner)))
            .add(filters::among_ids(
                Column::AccountId,
                self.accounts.iter().copied(),
            ))
    }
}
