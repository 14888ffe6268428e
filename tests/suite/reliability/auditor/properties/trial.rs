//! Tries a property on seeded histories, each in fresh companies, and shortens the one that breaks it.

use std::time::{Duration, Instant};

use fastrand::Rng;

use super::super::super::long_run;
use super::*;

/// Few, so that steps often meet on one record and the reports stay quick to read.
const OPERATIONS_PER_HISTORY: u64 = 50;
const TIME_TO_SHORTEN: Duration = Duration::from_secs(60);

/// How the books break a property.
pub type Finding = String;

pub trait Property<'a> {
    /// How many operations it runs unless more are asked for.
    const QUICK_RUN: u64;

    fn scope(_seed: u64) -> Scope {
        Scope::default()
    }

    fn begin(app: &'a App, seed: u64) -> Self;

    /// The company whose records the next move is chosen from.
    fn books(&self) -> &Books<'a>;

    /// The company that is given every operation.
    fn busiest(&self) -> &Books<'a> {
        self.books()
    }

    fn choose(&self, generator: &mut Generator) -> Move {
        Move::Plain(generator.anything())
    }

    fn make(&mut self, next: &Move) -> Result<(), Finding>;

    /// Returns how many times the history put the property to the test.
    fn conclude(&mut self) -> Result<u64, Finding>;
}

#[derive(Default)]
struct Tally {
    tried: u64,
    accepted: u64,
    trials: u64,
}

/// Prints itself if a request panics, which would otherwise lose the seed.
struct History {
    seed: u64,
    moves: Vec<Move>,
}

impl History {
    fn written(&self) -> String {
        let moves: String = self.moves.iter().map(Move::to_string).collect();
        format!("MIZAN_TEST_SEED={}\n{moves}", self.seed)
    }
}

impl Drop for History {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("{}", self.written());
        }
    }
}

pub fn hold<'a, P: Property<'a>>(app: &'a App) {
    let operations = long_run("MIZAN_TEST_OPERATIONS", P::QUICK_RUN);
    let first = long_run("MIZAN_TEST_SEED", 0);
    let (mut tally, mut seed, start) = (Tally::default(), first, Instant::now());
    while tally.tried < operations {
        let mut history = History {
            seed,
            moves: Vec::new(),
        };
        if let Err(finding) = explore::<P>(app, &mut history, &mut tally) {
            eprintln!("Seed {seed} breaks the property. Shortening its history.");
            let finding = shorten::<P>(app, &mut history, finding);
            panic!("{finding}");
        }
        seed += 1;
    }
    let Tally {
        tried,
        accepted,
        trials,
    } = tally;
    println!(
        "{tried} operations, {accepted} accepted, {trials} trials, seeds {first} to {}, {:.1?}",
        seed - 1,
        start.elapsed()
    );
    assert!(2 * accepted >= tried, "too few operations were accepted");
    assert!(50 * trials >= tried, "the property was tried too seldom");
}

fn explore<'a, P: Property<'a>>(
    app: &'a App,
    history: &mut History,
    tally: &mut Tally,
) -> Result<(), Finding> {
    let (mut random, scope) = (Rng::with_seed(history.seed), P::scope(history.seed));
    let mut property = P::begin(app, history.seed);
    let mut count = 0;
    while property.busiest().tried < OPERATIONS_PER_HISTORY {
        let mut generator = Generator::new(&mut random, property.books(), &scope, history.seed);
        let mut next = match count {
            0 => Move::Plain(generator.opening()),
            _ => property.choose(&mut generator),
        };
        for step in next.steps() {
            count += 1;
            step.name = format!("d{count}");
        }
        history.moves.push(next.clone());
        property.make(&next)?;
    }
    tally.tried += property.busiest().tried;
    tally.accepted += property.busiest().accepted;
    tally.trials += property.conclude()?;
    Ok(())
}

/// Its start, with no figures. A step that has lost what it depended on may break a property in another way.
fn kind_of(finding: &Finding) -> String {
    let start = finding.lines().take(2).flat_map(str::chars);
    start.filter(|own| own.is_alphabetic()).collect()
}

/// Drops runs of moves, then single moves, then steps within a move, for as long as the property still
/// breaks. The opening stays, and so does the last step of a move.
fn shorten<'a, P: Property<'a>>(
    app: &'a App,
    history: &mut History,
    mut finding: Finding,
) -> Finding {
    let (start, seed) = (Instant::now(), history.seed);
    let mut keep_if_it_breaks = |moves: &mut Vec<Move>, shorter: Vec<Move>| {
        if start.elapsed() < TIME_TO_SHORTEN {
            let mut property = P::begin(app, seed);
            let replayed = shorter.iter().try_for_each(|next| property.make(next));
            if let Err(still) = replayed.and_then(|()| property.conclude())
                && kind_of(&still) == kind_of(&finding)
            {
                (*moves, finding) = (shorter, still);
            }
        }
    };
    let moves = &mut history.moves;
    let mut length = moves.len();
    while length > 1 {
        length = length.div_ceil(2);
        let mut end = moves.len();
        while end > 1 {
            let from = end.saturating_sub(length).max(1);
            let shorter = [&moves[..from], &moves[end..]].concat();
            keep_if_it_breaks(moves, shorter);
            end = from;
        }
    }
    for index in 1..moves.len() {
        for step in (0..moves[index].steps().len() - 1).rev() {
            let mut shorter = moves.clone();
            shorter[index].steps().remove(step);
            keep_if_it_breaks(moves, shorter);
        }
    }
    finding
}
