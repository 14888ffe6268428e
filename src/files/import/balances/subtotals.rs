//! Finds the rows of a trial balance that only add up others. They balance among themselves, so posting them would
//! double the books without a word.

use super::{Balance, Report, totals};
use crate::books::foundation::FileProblem;
use crate::files::import::cells::Cells;

/// One way to read a report.
#[derive(Clone)]
struct Choice {
    is_subtotal: Vec<bool>,
    /// Whether a subtotal is, or adds up, each row.
    is_grouped: Vec<bool>,
    /// Whether any adds up more than one row.
    has_sum: bool,
}

/// Codes, paths and indents say which rows are groups. Failing those, a row may be the sum of its neighbours by chance,
/// so it is skipped only if the rest balances and agrees with the report's total.
pub fn find(cells: &mut Cells, report: &Report, is_by_nature: bool) -> Vec<bool> {
    let balances = &report.balances;
    let mut marked = by_place(balances);
    for is_above in [true, false] {
        by_indent(cells, balances, &mut marked, is_above);
    }
    let is_balanced = |is_subtotal: &[bool]| {
        let kept = balances
            .iter()
            .zip(is_subtotal)
            .filter(|(_, is_subtotal)| !**is_subtotal);
        is_by_nature
            || kept
                .map(|(balance, _)| i128::from(balance.net))
                .sum::<i128>()
                == 0
    };
    let agrees = |is_subtotal: &[bool]| totals::agree(cells, report, is_subtotal);
    let is_sound =
        |is_subtotal: &[bool]| is_balanced(is_subtotal) && agrees(is_subtotal) != Some(false);
    if agrees(&marked) == Some(true) && is_balanced(&marked) {
        return marked;
    }
    let guesses = [(true, 2), (false, 2), (true, 1), (false, 1)]
        .map(|(is_above, fewest)| by_sum(balances, &marked, is_above, fewest));
    let count_new = |guess: &Choice| {
        guess
            .is_subtotal
            .iter()
            .zip(&marked)
            .filter(|(guessed, marked)| guessed != marked)
            .count()
    };
    // One row alone cannot balance, which balances that have no sign do not show.
    let is_told = |guess: &Choice| {
        count_new(guess) > usize::from(is_by_nature)
            && (guess.has_sum || (!is_by_nature && agrees(&guess.is_subtotal).is_some()))
    };
    let mut sound = guesses
        .iter()
        .filter(|guess| is_told(guess) && is_sound(&guess.is_subtotal));
    let is_whole = |guess: &&Choice| {
        guess
            .is_grouped
            .iter()
            .zip(balances)
            .all(|(is_grouped, balance)| *is_grouped || balance.net.is_zero())
    };
    if let Some(guess) = sound
        .clone()
        .find(is_whole)
        .or_else(|| sound.next().filter(|_| !is_sound(&marked)))
    {
        return guess.is_subtotal.clone();
    }
    let is_doubtful = |guess: &&Choice| {
        let grouped = guess
            .is_grouped
            .iter()
            .filter(|is_grouped| **is_grouped)
            .count();
        guess.has_sum
            && count_new(guess) >= 2
            && (is_sound(&guess.is_subtotal) || 4 * grouped > 3 * balances.len())
    };
    if let Some(guess) = guesses[..2]
        .iter()
        .find(is_doubtful)
        .filter(|_| agrees(&marked).is_none() && is_balanced(&marked) && !is_by_nature)
    {
        for (index, balance) in balances
            .iter()
            .enumerate()
            .filter(|(index, _)| guess.is_subtotal[*index] && !marked[*index])
        {
            let message = "this may only add up the rows beside it; if so take it out, and if not add a Total row";
            cells.problems.add(
                FileProblem::at(balance.row.number, message)
                    .in_cell("account", &balances[index].spec.label()),
            );
        }
        return marked;
    }
    // A parent's own balance may equal its children's by chance.
    let none = vec![false; balances.len()];
    if !is_balanced(&marked) && is_sound(&none) {
        none
    } else {
        marked
    }
}

/// Whether each row adds up those whose code or path begins with its own.
fn by_place(balances: &[Balance]) -> Vec<bool> {
    let place = |Balance { spec, .. }: &Balance| {
        spec.own_code()
            .map_or_else(|| spec.path.join(":") + ":", str::to_owned)
    };
    let places: Vec<String> = balances.iter().map(place).collect();
    let mut order: Vec<usize> = (0..balances.len()).collect();
    order.sort_by_key(|&index| &places[index]);
    let mut is_subtotal = vec![false; balances.len()];
    for (position, &index) in order.iter().enumerate().rev() {
        let below = order[position + 1..]
            .iter()
            .take_while(|other| places[**other].starts_with(&places[index]));
        let counted =
            below.filter(|other| places[**other] != places[index] && !is_subtotal[**other]);
        is_subtotal[index] = adds_up(balances, index, counted.copied());
    }
    is_subtotal
}

fn adds_up(balances: &[Balance], index: usize, others: impl Iterator<Item = usize>) -> bool {
    others
        .map(|other| i128::from(balances[other].net))
        .reduce(|sum, net| sum + net)
        == Some(balances[index].net.into())
}

/// From the last row to the first where groups stand above their accounts, so that inner ones are met first.
fn inner_first(count: usize, is_above: bool) -> Vec<usize> {
    (0..count)
        .map(|index| if is_above { count - 1 - index } else { index })
        .collect()
}

/// Marks each row that adds up the further indented ones next to it.
fn by_indent(cells: &Cells, balances: &[Balance], is_subtotal: &mut [bool], is_above: bool) {
    let indents = Vec::from_iter(balances.iter().map(|balance| balance.name(cells).indent));
    let order = inner_first(balances.len(), is_above);
    // Groups stand on one side of their accounts throughout.
    if !is_above && is_subtotal.iter().any(|is_subtotal| *is_subtotal) {
        return;
    }
    for (position, &index) in order.iter().enumerate() {
        let within = Vec::from_iter(
            order[..position]
                .iter()
                .rev()
                .copied()
                .take_while(|other| indents[*other] > indents[index]),
        );
        if adds_up(
            balances,
            index,
            within.iter().copied().filter(|other| !is_subtotal[*other]),
        ) {
            is_subtotal[index] = true;
        }
    }
}

/// Marks each row that is the sum of at least `fewest` of the rows or groups next to it.
fn by_sum(balances: &[Balance], marked: &[bool], is_above: bool, fewest: usize) -> Choice {
    let mut choice = Choice {
        is_subtotal: marked.to_vec(),
        is_grouped: marked.to_vec(),
        has_sum: false,
    };
    // Those that no group has taken yet, the nearest last.
    let mut free: Vec<usize> = Vec::new();
    for index in inner_first(balances.len(), is_above)
        .into_iter()
        .filter(|index| !marked[*index] && !balances[*index].net.is_zero())
    {
        let mut sum = 0;
        let count = free.iter().rev().zip(1..).find_map(|(other, count)| {
            sum += i128::from(balances[*other].net);
            let is_enough = count >= fewest || choice.is_subtotal[*other];
            (is_enough && sum == balances[index].net.into()).then_some(count)
        });
        if let Some(count) = count {
            choice.is_subtotal[index] = true;
            choice.has_sum |= count > 1;
            free.drain(free.len() - count..)
                .chain([index])
                .for_each(|other| choice.is_grouped[other] = true);
        }
        free.push(index);
    }
    choice
}
