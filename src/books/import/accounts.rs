//! Gives each of a file's accounts one of the chart, parents first.

use std::collections::HashMap;
use std::sync::Arc;

use entity::account::Model;
use values::id::AccountId;

use super::account_finder::Finder;
use super::{AccountSpec, Problems, Report};
use crate::books::chart::Chart;
use crate::books::foundation::tree::MAX_DEPTH;
use crate::books::foundation::{Result, Transaction};

pub(super) struct Resolved {
    pub chart: Chart,
    /// For each of the file's accounts, its own and the one that takes its lines. None if it was refused.
    pub accounts: Vec<Option<(AccountId, AccountId)>>,
}

impl Resolved {
    pub fn postable(&self, index: usize) -> Option<&Arc<Model>> {
        self.chart.get((*self.accounts.get(index)?)?.1)
    }
}

pub(super) async fn resolve(
    transaction: &Transaction,
    specs: &[AccountSpec],
    takes_lines: bool,
    report: &mut Report,
    problems: &mut Problems,
) -> Result<Resolved> {
    let mut finder = Finder::begin(transaction, specs, takes_lines, report).await?;

    // Parents come before their children, and what has no classification after what has.
    let parents = parents_in_file(specs);
    let depth = |index: usize| {
        std::iter::successors(Some(index), |index| parents[*index])
            .take(MAX_DEPTH + 1)
            .count()
            + specs[index].path.len().max(1)
    };
    let mut order: Vec<usize> = (0..specs.len()).collect();
    order.sort_by_cached_key(|&index| (depth(index), specs[index].kind.classification.is_none()));
    let mut found: Vec<Option<AccountId>> = vec![None; specs.len()];
    for index in order {
        let spec = &specs[index];
        let account = match takes_lines
            .then(|| finder.by_formatted_code(spec))
            .flatten()
        {
            Some(account) => Ok(account),
            None => finder.find(spec, parents[index].and_then(|parent| found[parent])),
        };
        found[index] = problems.accept(spec.row, account, |_| ("account", spec.label()))?;
    }

    // Only now is it known which accounts end up with children.
    let mut accounts = Vec::new();
    for (spec, account) in specs.iter().zip(found) {
        let postable = account
            .map(|account| {
                if takes_lines {
                    finder.detail_of(account)
                } else {
                    Ok(account)
                }
            })
            .transpose();
        accounts.push(
            account.zip(
                problems
                    .accept(spec.row, postable, |_| ("account", spec.label()))?
                    .flatten(),
            ),
        );
    }
    Ok(Resolved {
        chart: finder.save().await?,
        accounts,
    })
}

/// The row that each row names as its parent. Of several with that name it is a group, and then the
/// nearest one above.
fn parents_in_file(specs: &[AccountSpec]) -> Vec<Option<usize>> {
    let mut named: HashMap<String, Vec<usize>> = HashMap::new();
    for (index, spec) in specs.iter().enumerate() {
        for name in [
            spec.code.clone(),
            spec.name().to_owned(),
            format!("{} - {}", spec.code, spec.name()),
        ] {
            named.entry(name).or_default().push(index);
        }
    }
    let parent = |(index, spec): (usize, &AccountSpec)| {
        let others = named
            .get(&spec.parent)
            .filter(|_| !spec.parent.is_empty())?
            .iter()
            .copied()
            .filter(|other| *other != index);
        others.min_by_key(|&other| {
            (
                specs[other].code != spec.parent,
                !specs[other].is_group,
                other > index,
                other.abs_diff(index),
            )
        })
    };
    specs.iter().enumerate().map(parent).collect()
}
