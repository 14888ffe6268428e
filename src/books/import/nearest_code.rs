//! The account whose code is most like a new one, for a file that says nothing else of it.

use std::collections::BTreeMap;
use std::ops::Bound;

use entity::account::{AccountType, Model};
use values::id::AccountId;

use crate::books::chart::Chart;

/// The one whose code is the longest start of `code`, or else shares the longest start with it.
pub(super) fn find(codes: &BTreeMap<String, AccountId>, code: &str) -> Option<AccountId> {
    let start = (1..code.len())
        .rev()
        .find_map(|end| codes.get(code.get(..end)?));
    let after = codes
        .range::<str, _>((Bound::Included(code), Bound::Unbounded))
        .next();
    let before = codes
        .range::<str, _>((Bound::Unbounded, Bound::Excluded(code)))
        .next_back();
    let shared = |(other, _): &(&String, &AccountId)| {
        other
            .chars()
            .zip(code.chars())
            .take_while(|(one, other)| one == other)
            .count()
    };
    let neighbour = after
        .into_iter()
        .chain(before)
        .filter(|other| shared(other) > 0)
        .max_by_key(shared);
    start.or(neighbour.map(|(_, id)| id)).copied()
}

/// Whether a code is long enough to be of the same chart as the accounts at and below `nearest`. Among codes of four
/// digits, 200 is not. One that takes no lines may be as short as a header's.
pub(super) fn fits(chart: &Chart, nearest: &Model, code: &str, takes_lines: bool) -> bool {
    let branch = chart.branch(nearest.id);
    let accounts = || branch.iter().filter_map(|id| chart.get(*id));
    let details = accounts().filter(|account| account.account_type == AccountType::Detail);
    let shortest = details.map(|account| account.code.len()).min();
    shortest.is_none_or(|shortest| shortest <= code.len())
        || (!takes_lines && accounts().any(|account| account.code.len() == code.len()))
}
