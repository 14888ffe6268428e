//! What posted lines add to the stored totals.

use std::collections::BTreeMap;

use entity::{company, currency_total, journal_line, partner_total};
use values::amount::OfDocument;
use values::calendar::periods_of;
use values::id::{AccountId, CompanyId, PartnerId};
use values::movement::Movement;

use super::account_totals::AccountSums;
use crate::books::foundation::{Result, Transaction};

const AMOUNTS: &[&str] = &["debit", "credit"];

/// Each map has the key of its table.
#[derive(Default)]
pub struct TotalsDelta {
    pub accounts: AccountSums,
    partners: BTreeMap<(PartnerId, i64, AccountId), Movement>,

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
                *self.partners.entry((partner, period, account)).or_default() += movement;
            }
        }
    }

    pub fn partners(&self, company_id: CompanyId) -> Vec<partner_total::Model> {
        let rows = self.partners.iter();
        rows.map(
            |(&(partner_id, period, account_id), &Movement { debit, credit })| {
                partner_total::Model {
                    company_id,
                    partner_id,
                    period,
                    account_id,
                    debit,
                    credit,
                }
            },
        )
        .collect()
    }

    pub fn currencies(&self, company_id: CompanyId) -> Vec<currency_total::Model> {
        let rows = self.currencies.clone().into_iter();
        rows.map(
            |((period, account_id, partner_id, currency), Movement { debit, credit })| {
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
        .collect()
    }

    pub async fn save(self, transaction: &Transaction) -> Result<()> {
        let session = &transaction.session;
        let company = transaction.company_id();
        if !self.currencies.is_empty() {
            session
                .insert_or_add(&self.currencies(company), AMOUNTS)
                .await?;
            session
                .update(
                    &transaction.company,
                    &company::Model {
                        has_foreign_lines: true,
                        ..transaction.company.clone()
                    },
                )
                .await?;
        }
        self.accounts.save(transaction).await?;
        Ok(session
            .insert_or_add(&self.partners(company), AMOUNTS)
            .await?)
    }
}
