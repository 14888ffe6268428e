//! Chooses a trial balance's closing figures from among its opening balances, movements and other months.

use std::sync::LazyLock;

use chrono::NaiveDate;

use super::{Header, Heading, Wanted, layouts};
use crate::files::import::currencies::split_heading;
use crate::files::import::dates::{self, Fit};
use crate::files::import::field::Field::{self, Amount, Credit, Debit, Ignore};
use crate::files::import::words::{bare, has_letters, total_of};
use crate::files::table::Row;

/// Of several in a heading, the last counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Unsaid,
    Balance,
    Movement,
    YearToDate,
    Closing,
    Opening,
    /// Another year, or a budget.
    Comparison,
}

#[derive(Clone, Copy)]
enum Word {
    Side(Field),
    Stage(Stage),
    /// It names a figure, and says no more.
    Figure,
    Filler,
}

#[rustfmt::skip]
const WORDS: &[(Word, &str)] = &[
    (Word::Side(Debit), "debit debits dr soll дебет актив مدين المدين مدينه المدينه"),
    (Word::Side(Credit), "credit credits cr haben кредит пассив دائن الدائن دائنه الدائنه"),
    (Word::Stage(Stage::Balance), "balance balances bal saldo solde сальдо رصيد الرصيد ارصده الارصده بالارصده"),
    (Word::Stage(Stage::Movement), "movement movements activity transactions change changes turnover month mtd обороты حركه الحركه حركات الحركات خلال"),
    (Word::Stage(Stage::YearToDate), "ytd yeartodate"),
    (Word::Stage(Stage::Closing), "adjusted closing close ending end final cf carriedforward currentyear thisyear currentbalance исходящее ختامي الختامي اخر نهايه نهائي النهائي"),
    (Word::Stage(Stage::Opening), "opening open beginning begin beg starting start initial bf broughtforward previousbalance входящее \
        افتتاحي الافتتاحي اول بدايه سابق السابق ماقبله منقول مدور"),
    (Word::Stage(Stage::Comparison), "previous prior last budget variance comparative"),
    (Word::Figure, "amount amounts amt net nett مبلغ المبلغ صافي"),
    (Word::Filler, "unadjusted total totals sum period current this year of for the account acct المده الفتره مجموع المجموع اجمالي الاجمالي مجاميع المجاميع بالمجاميع"),
];

/// Longest first.
static BARE_WORDS: LazyLock<Vec<(String, Word)>> = LazyLock::new(|| {
    let words = WORDS
        .iter()
        .flat_map(|(word, texts)| texts.split_whitespace().map(|text| (bare(text), *word)));
    let mut words = Vec::from_iter(words);
    words.sort_by_key(|(text, _)| std::cmp::Reverse(text.len()));
    words
});

/// A column of amounts.
#[derive(Clone, Copy)]
struct Figure<'a> {
    column: usize,
    /// `Amount` for a signed one.
    side: Field,
    stage: Stage,
    /// The month or day that it is of, as the file writes that.
    period: Option<&'a str>,
}

/// None unless all of its words are known.
fn words_of(heading: &str) -> Option<Vec<Word>> {
    let heading = split_heading(heading);
    let split = |text: &str| {
        let text = bare(text);
        let (mut rest, mut words) = (text.as_str(), Vec::new());
        while !rest.is_empty() {
            let (text, word) = BARE_WORDS.iter().find(|(text, _)| rest.starts_with(text))?;
            rest = &rest[text.len()..];
            words.push(*word);
        }
        Some(words)
    };
    Some(
        [
            split(&heading.words)?,
            split(&heading.bracketed).unwrap_or_default(),
        ]
        .concat(),
    )
}

fn stage_of(words: &[Word]) -> Stage {
    let stages = words.iter().map(|word| {
        if let Word::Stage(stage) = word {
            *stage
        } else {
            Stage::Unsaid
        }
    });
    stages.max().unwrap_or(Stage::Unsaid)
}

/// Whether a heading is that of amounts.
pub fn is_figure(heading: &str) -> bool {
    words_of(heading).is_some_and(|words| words.iter().any(|word| !matches!(word, Word::Filler)))
}

fn figure<'a>(
    column: usize,
    heading: &'a Heading,
    date: NaiveDate,
    ahead: &[Row],
) -> Option<Figure<'a>> {
    let period = |text| Some(text).filter(|text: &&str| dates::fit(text, date).is_some());
    let Some(words) = words_of(&heading.text).filter(|_| is_figure(&heading.text)) else {
        // A date heads a column only above amounts. Anywhere else it is a title.
        let period = period(&heading.text).filter(|_| !heading.is_blank)?;
        let first = ahead
            .iter()
            .map(|row| &row.cell(column).text)
            .find(|text| !text.is_empty())?;
        if has_letters(first) {
            return None;
        }
        return Some(Figure {
            column,
            side: Amount,
            stage: Stage::Balance,
            period: Some(period),
        });
    };
    let sides = Vec::from_iter(words.iter().filter_map(|word| {
        if let Word::Side(side) = word {
            Some(*side)
        } else {
            None
        }
    }));
    let side = match sides[..] {
        [] => Amount,
        [side] => side,
        // "Balance (Dr/Cr)" is signed, and "Dr/Cr" alone names a side.
        _ if words.len() > 2 => Amount,
        _ => return None,
    };
    let stage = match stage_of(&words) {
        own @ (Stage::Unsaid | Stage::Balance) => {
            own.max(stage_of(&words_of(&heading.group).unwrap_or_default()))
        }
        own => own,
    };
    Some(Figure {
        column,
        side,
        stage,
        period: period(&heading.group),
    })
}

/// Fails with the reason if it cannot be told which are meant.
pub fn assign(header: &mut Header, ahead: &[Row], wanted: &Wanted) -> Result<(), String> {
    let date = wanted.date.unwrap_or_default();
    let free = header
        .headings
        .iter()
        .enumerate()
        .filter(|(column, _)| header.is_free(*column));
    let all =
        Vec::from_iter(free.filter_map(|(column, heading)| figure(column, heading, date, ahead)));
    let mut columns = match Field::AMOUNTS.into_iter().any(|field| header.has(field)) {
        // One side was named with --map, and the other may go by its usual name.
        true => {
            let plain = all
                .iter()
                .filter(|figure| figure.stage == Stage::Unsaid && figure.side != Amount);
            Vec::from_iter(
                plain
                    .filter(|figure| !header.has(figure.side))
                    .take(1)
                    .map(|figure| (figure.side, figure.column)),
            )
        }
        false => choose(header, &of_date(header, all.clone(), date)?)?,
    };
    // Where each balance has its own column of sides, that is the next one.
    let signed = columns
        .iter()
        .find(|(field, _)| matches!(field, Amount | Field::Balance));
    let is_side = |column: &usize| {
        header.headings.get(*column).is_some_and(|heading| {
            layouts::names(layouts::SIDES).any(|name| name.text == heading.plain)
        })
    };
    let side = signed.map(|(_, column)| column + 1).filter(is_side);
    columns.extend(
        side.filter(|_| !header.has(Field::Side))
            .map(|column| (Field::Side, column)),
    );
    header.is_worked_out = all.iter().any(|figure| figure.stage == Stage::Opening)
        && !all
            .iter()
            .any(|figure| matches!(figure.stage, Stage::Closing | Stage::Balance));

    let others = Vec::from_iter(
        all.iter()
            .map(|figure| figure.column)
            .filter(|column| columns.iter().all(|(_, taken)| taken != column)),
    );
    columns.extend(others.into_iter().map(|column| (Ignore, column)));
    header.columns.extend(columns);
    Ok(())
}

/// Of a report with several months across the page, those of the month of `date`.
fn of_date<'a>(
    header: &Header,
    mut figures: Vec<Figure<'a>>,
    date: NaiveDate,
) -> Result<Vec<Figure<'a>>, String> {
    let mut periods = Vec::from_iter(figures.iter().filter_map(|figure| figure.period));
    periods.dedup();
    let undated = figures
        .iter()
        .any(|figure| figure.period.is_none() && figure.stage != Stage::Comparison);
    let is_closed_apart = figures
        .iter()
        .any(|figure| figure.period.is_none() && figure.stage == Stage::Closing);
    // A signed column under a date, beside figures with none, is there for comparison.
    let are_comparisons = undated
        && figures
            .iter()
            .all(|figure| figure.period.is_none() || figure.side == Amount);
    let fitting = |fit: Fit| {
        periods
            .iter()
            .copied()
            .find(|period| dates::fit(period, date) == Some(fit))
    };
    // Between an opening balance and a closing one or a total, months hold movements, or may.
    let is_total = |heading: &Heading| {
        [&heading.text, &heading.group]
            .into_iter()
            .any(|text| total_of(text).is_some_and(|of| of.is_empty()))
    };
    let are_framed = figures
        .iter()
        .any(|figure| figure.stage == Stage::Opening && figure.period.is_none())
        || header.headings.iter().any(is_total);
    let is_of_earlier = fitting(Fit::Day)
        .or(fitting(Fit::Month))
        .is_some_and(|period| Some(&period) != periods.last());
    let is_one_pair = periods.len() == 1
        && figures
            .iter()
            .any(|figure| figure.period.is_some() && figure.side != Amount);
    if are_framed
        && !periods.is_empty()
        && if is_closed_apart {
            is_of_earlier
        } else {
            !is_one_pair
        }
    {
        return Err(format!(
            "the columns of {} may be movements, and none holds the balances of {date}; export those, or name their columns with --map",
            periods.join(", ")
        ));
    }
    let chosen = match fitting(Fit::Day) {
        _ if is_closed_apart || (periods.len() <= 1 && !are_comparisons) => {
            figures.retain(|figure| {
                figure.period.is_none() || figure.side != Amount || !is_closed_apart
            });
            return Ok(figures);
        }
        None if are_comparisons => None,
        day => Some(day.or(fitting(Fit::Month)).ok_or_else(|| {
            format!(
                "the file has the balances of {}, and none of {date}; give a --date in one of them",
                periods.join(", ")
            )
        })?),
    };
    figures.retain(|figure| figure.period == chosen);
    Ok(figures)
}

/// A stage's debit and credit, or else its signed column.
fn at(
    header: &Header,
    figures: &[Figure<'_>],
    stage: Stage,
) -> Result<Vec<(Field, usize)>, String> {
    let of = |side: Field| {
        Vec::from_iter(
            figures
                .iter()
                .filter(|figure| figure.stage == stage && figure.side == side)
                .map(|figure| figure.column),
        )
    };
    let (debits, credits) = (of(Debit), of(Credit));
    let sides = match debits.is_empty() || credits.is_empty() {
        true => vec![(Amount, of(Amount))],
        false => vec![(Debit, debits), (Credit, credits)],
    };
    let mut columns = Vec::new();
    for (side, found) in sides {
        if let [one, other, ..] = found[..] {
            let [one, other] = [one, other].map(|column| header.heading(column));
            return Err(match bare(one) == bare(other) {
                true => format!("the column {one} stands twice; rename the one that is not meant"),
                false => {
                    format!("several columns could be {one}; name the one that is meant with --map")
                }
            });
        }
        columns.extend(found.first().map(|column| (side, *column)));
    }
    Ok(columns)
}

/// The closing figures, with those that they are checked against or worked out from.
fn choose(header: &Header, figures: &[Figure<'_>]) -> Result<Vec<(Field, usize)>, String> {
    let first_of = |stages: &[Stage]| {
        let mut found = stages.iter().map(|stage| at(header, figures, *stage));
        found
            .find(|columns| !columns.as_ref().is_ok_and(Vec::is_empty))
            .unwrap_or(Ok(Vec::new()))
    };
    let opening = first_of(&[Stage::Opening])?;
    let closing = first_of(match opening.is_empty() {
        true => &[Stage::Closing, Stage::YearToDate, Stage::Balance],
        false => &[Stage::Closing, Stage::Balance],
    })?;
    if closing.len() == 2 {
        return Ok(closing);
    }
    let moved = match (opening.is_empty(), closing.is_empty()) {
        (true, true) => return first_of(&[Stage::Unsaid]),
        (true, false) => first_of(&[Stage::Unsaid, Stage::Movement]).unwrap_or_default(),
        (false, false) => {
            first_of(&[Stage::YearToDate, Stage::Unsaid, Stage::Movement]).unwrap_or_default()
        }
        (false, true) => first_of(&[Stage::YearToDate, Stage::Unsaid, Stage::Movement])?,
    };
    if moved.is_empty() || (moved.len() == 1 && !closing.is_empty()) {
        return Ok(if closing.is_empty() { opening } else { closing });
    }
    let opening = opening.into_iter().map(|(side, column)| match side {
        Debit => (Field::OpeningDebit, column),
        Credit => (Field::OpeningCredit, column),
        _ => (Field::Opening, column),
    });
    let closing = closing
        .into_iter()
        .map(|(_, column)| (Field::Balance, column));
    Ok(opening.chain(moved).chain(closing).collect())
}
