//! What posted lines add to the stored totals.

use std::collections::BTreeMap;

use entity::{HasTable, account_total, currency_total, journal_line, partner_total};
use values::amount::OfDocument;
use values::calendar::periods_of;
use values::id::{AccountId, CompanyId, PartnerId};
use values::movement::Movement;

use super::account_totals::AccountSums;
use super::sums::Sums;
use crate::store::{self, Derived, Deriving};

const AMOUNTS: &[&str] = &["debit", "credit"];

/// The totals take in all the lines that are stored together at once.
pub(super) static TOTALS: Derived = Derived {
    tables: &[
        account_total::Model::table,
        currency_total::Model::table,
        partner_total::Model::table,
    ],
    add: |totals, lines| {
        let mut delta = TotalsDelta::default();
        lines
            .into_iter()
            .filter_map(store::model)
            .for_each(|line| delta.add(line));
        Box::pin(delta.add_to(totals))
    },
};

/// Each map has the key of its table.
#[derive(Default)]
pub struct TotalsDelta {
    pub accounts: AccountSums,
    partners: Sums<PartnerId, (i64, AccountId), Movement>,
    currencies: BTreeMap<(i64, AccountId, PartnerId, String), Movement<OfDocument>>,
}

impl TotalsDelta {
    pub fn add(&mut self, line: &journal_line::Model) {
        let account = line.account_id;
        let movement = Movement {
            debit: line.debit,
            credit: line.credit,
        };
        let segment = (
            line.branch_id.unwrap_or_default(),
            line.cost_center_id.unwrap_or_default(),
        );
        let partner = line.partner_id.filter(|_| line.open_until.is_some());
        for period in periods_of(line.date) {
            self.accounts.add(segment, period, account, movement);
            if let Some(currency) = &line.currency {
                *self
                    .currencies
                    .entry((
                        period,
                        account,
                        partner.unwrap_or_default(),
                        currency.clone(),
                    ))
                    .or_default() += Movement::of_net(line.foreign_amount);
            }
            if let Some(partner) = partner {
                self.partners.add(partner, (period, account), movement);
            }
        }
    }

    /// In the order of their key, as are the currencies.
    pub fn partners(&self, company_id: CompanyId) -> impl Iterator<Item = partner_total::Model> {
        let partners = self.partners.groups(|partner| *partner).into_iter();
        partners.flat_map(move |(partner_id, sums)| {
            sums.iter()
                .map(move |&((period, account_id), Movement { debit, credit })| {
                    partner_total::Model {
                        company_id,
                        partner_id,
                        period,
                        account_id,
                        debit,
                        credit,
                    }
                })
        })
    }

    pub fn currencies(&self, company_id: CompanyId) -> impl Iterator<Item = currency_total::Model> {
        let rows = self.currencies.clone().into_iter();
        rows.map(
            move |((period, account_id, partner_id, currency), Movement { debit, credit })| {
                currency_total::Model {
                    company_id,
                    period,
                    account_id,
                    partner_id,
                    currency,
                    debit,
                    credit,
                }
            },
        )
    }

    async fn add_to(self, totals: &mut Deriving<'_>) -> store::Result<()> {
        totals.add(self.currencies(totals.company()), AMOUNTS);
        totals.add(self.partners(totals.company()), AMOUNTS);
        self.accounts.add_to(totals).await
    }
}
