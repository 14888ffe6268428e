//! An entry with its lines, in memory.

use std::collections::HashSet;

use entity::journal_line::Column;
use entity::{journal_entry, journal_line};
use sea_orm::{ColumnTrait, QueryFilter, QueryOrder};
use values::amount::{BookedAmount, DocumentAmount, OfDocument, Unit};
use values::id::{AccountId, JournalEntryId};
use values::movement::Movement;

use crate::books::foundation::life_cycle::{self, Draft};
use crate::books::foundation::{Result, Snapshot, Transaction};

/// The header and lines of a new entry have no ids until they are stored.
#[derive(Clone, Default)]
pub struct Entry {
    pub header: journal_entry::Model,
    pub lines: Vec<journal_line::Model>,
    /// The lines that only undo or settle earlier ones. A header account takes them, and they may
    /// name archived records.
    pub winding_down: HashSet<usize>,
    /// The lines that take their partner, branch and cost center from earlier ones, so those may be archived.
    pub inheriting: HashSet<usize>,
}

/// A line that debits `net`, or if it is negative credits it.
pub fn line(account_id: AccountId, net: BookedAmount) -> journal_line::Model {
    let Movement { debit, credit } = Movement::of_net(net);
    journal_line::Model {
        account_id,
        debit,
        credit,
        ..journal_line::Model::default()
    }
}

/// The same for an amount in a document's currency. A foreign one is yet to be [booked](super::foreign::book).
pub fn unbooked_line(
    account_id: AccountId,
    currency: &Option<String>,
    net: DocumentAmount,
) -> journal_line::Model {
    match currency {
        None => line(account_id, net.at_par()),
        Some(_) => journal_line::Model {
            account_id,
            currency: currency.clone(),
            foreign_amount: net,
            ..journal_line::Model::default()
        },
    }
}

impl Draft for journal_entry::Model {
    fn searched_texts(&self) -> Vec<Option<&str>> {
        vec![
            Some(&self.description),
            self.description_ar.as_deref(),
            self.reference.as_deref(),
            self.number.as_deref(),
        ]
    }
}

impl Entry {
    pub(in crate::books) async fn load(
        snapshot: &Snapshot,
        header: journal_entry::Model,
    ) -> Result<Self> {
        let lines = snapshot
            .select::<journal_line::Model>()
            .filter(Column::EntryId.eq(header.id));
        Ok(Self {
            lines: snapshot.session.all(lines.order_by_asc(Column::Id)).await?,
            header,
            ..Self::default()
        })
    }

    pub fn movement(&self) -> Movement {
        self.sum(|line| Movement {
            debit: line.debit,
            credit: line.credit,
        })
    }

    pub fn foreign_movement(&self) -> Movement<OfDocument> {
        self.sum(|line| Movement::of_net(line.foreign_amount))
    }

    /// It saturates, since the lines may not have been counted yet.
    fn sum<U: Unit>(&self, of: fn(&journal_line::Model) -> Movement<U>) -> Movement<U> {
        self.lines
            .iter()
            .map(of)
            .fold(Movement::default(), |sum, line| Movement {
                debit: sum.debit.saturating_add(line.debit),
                credit: sum.credit.saturating_add(line.credit),
            })
    }

    /// Fills in ids, totals and what the lines repeat of the header, ready to be stored.
    pub(super) fn stamp(
        &mut self,
        transaction: &Transaction,
        serial: impl FnOnce(JournalEntryId) -> i64,
    ) {
        let movement = self.movement();
        let header = &mut self.header;
        if !header.id.is_set() {
            life_cycle::begin(transaction, header);
        }
        header.serial = serial(header.id);
        life_cycle::advance(transaction, header);
        header.total_debit = movement.debit;
        header.total_credit = movement.credit;

        for line in &mut self.lines {
            if !line.id.is_set() {
                line.id = transaction.next_id();
            }
            line.company_id = header.company_id;
            line.entry_id = header.id;
            line.entry_serial = header.serial;
            line.date = header.date;
            line.posted_at = header.posted_at;
        }
    }
}
