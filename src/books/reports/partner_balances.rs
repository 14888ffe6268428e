//! What each partner owes or is owed, account by account.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use chrono::NaiveDate;
use entity::{account, partner};
use values::amount::BookedAmount;
use values::calendar::DateRange;
use values::global_id::GivenId;
use values::id::{AccountId, PartnerId};
use values::instant::Instant;
use values::movement::Movement;
use values::{codes, text};

use super::foreign_balances::{ByCurrency, ForeignBalances};
use crate::books::foundation::{Result, Snapshot, filters};
use crate::books::journal::{Scope, Side, totals};
use crate::store::page::{KeyPart, Page, PageRequest};

#[derive(Default)]
pub struct Filter {
    pub search: Option<String>,
    pub partner_id: Option<GivenId>,
    pub account_id: Option<GivenId>,
    pub is_zero: Option<bool>,
}

pub struct PartnerBalance {
    pub partner: Arc<partner::Model>,
    pub account: Arc<account::Model>,
    pub movement: Movement,
    pub balance: BookedAmount,
    pub foreign: ByCurrency,
}

/// What each of some partners owes, or on the payable side is owed. With no date, today.
pub async fn of_partners(
    snapshot: &Snapshot,
    side: Side,
    as_of: Option<NaiveDate>,
    known_at: Option<Instant>,
    partners: &[PartnerId],
) -> Result<HashMap<PartnerId, BookedAmount>> {
    snapshot.require_view(side.area())?;
    let accounts = side.accounts(snapshot).await?;
    let accounts: HashSet<_> = accounts.iter().map(|account| account.id).collect();
    let range = DateRange::through(as_of.or(Some(snapshot.today)));
    let movements =
        totals::by_partner_and_account(snapshot, Some(partners), range, known_at).await?;
    let mut balances = HashMap::new();
    for ((partner, account), movement) in movements {
        if accounts.contains(&account) {
            *balances.entry(partner).or_default() += side.sign() * movement.net();
        }
    }
    Ok(balances)
}

/// A row for each partner and account with any line by `as_of`, by the partner's name.
pub async fn list(
    snapshot: &Snapshot,
    side: Side,
    as_of: Option<NaiveDate>,
    known_at: Option<Instant>,
    filter: Filter,
    request: &PageRequest,
) -> Result<Page<PartnerBalance>> {
    snapshot.require_view(side.area())?;
    let words = filters::search_words(filter.search.as_deref())?;
    let only_partner = filter
        .partner_id
        .map(|id| snapshot.resolve::<partner::Model>(id));
    let only_account = filter
        .account_id
        .map(|id| snapshot.resolve::<account::Model>(id));
    let accounts = side.accounts(snapshot).await?.into_iter();
    let accounts: HashMap<AccountId, Arc<account::Model>> = accounts
        .filter(|account| only_account.is_none_or(|only| only == account.id))
        .map(|account| (account.id, Arc::new(account)))
        .collect();
    let mut movements = totals::by_partner_and_account(
        snapshot,
        only_partner.as_ref().map(std::slice::from_ref),
        DateRange::through(as_of),
        known_at,
    )
    .await?;
    movements.retain(|(_, account), movement| {
        accounts.contains_key(account)
            && filter
                .is_zero
                .is_none_or(|is_zero| is_zero == (movement.net().is_zero()))
    });
    let partners: Vec<_> = movements.keys().map(|(partner, _)| *partner).collect();
    let partners: HashMap<PartnerId, partner::Model> = snapshot.by_id(partners).await?;

    let foreign = ForeignBalances::load(
        snapshot,
        DateRange::through(as_of),
        Scope::known_at(known_at),
    )
    .await?;
    let row = |((partner, account), movement): ((PartnerId, AccountId), Movement)| {
        let partner = partners.get(&partner)?;
        let account = accounts.get(&account)?;
        let names = text::searchable([
            Some(partner.name.as_str()),
            partner.name_ar.as_deref(),
            partner.code.as_deref(),
        ]);
        words
            .iter()
            .all(|word| names.contains(word))
            .then_some(())?;
        let key = vec![
            KeyPart::Text(text::fold(&partner.name)),
            KeyPart::id(partner.id),
            KeyPart::Text(codes::natural_key(&account.code)),
            KeyPart::id(account.id),
        ];
        let partner = Arc::new(partner.clone());
        let account = Arc::clone(account);
        Some((
            key,
            PartnerBalance {
                foreign: foreign.of_partner(account.id, partner.id, side.sign()),
                partner,
                account,
                movement,
                balance: side.sign() * movement.net(),
            },
        ))
    };
    Ok(snapshot.session.page_of(
        "partner_balance",
        movements.into_iter().filter_map(row).collect(),
        request,
    )?)
}
