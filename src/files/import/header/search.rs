//! Tries each of a file's first rows as its header, under each separator or on each sheet.

use std::ops::ControlFlow;

use super::columns::Candidate;
use super::{Header, Wanted, figures};
use crate::books::foundation::{Error, FileProblem, Result};
use crate::books::import::Subject;
use crate::files::import::words::has_digits;
use crate::files::table::{Part, Row, Source};

/// How many rows of titles may stand above the header.
const MAX_TITLE_ROWS: usize = 50;
/// How many rows below it are looked at, to tell what its columns hold.
const ROWS_AHEAD: usize = 50;
/// How far below a title that could pass for a header the real one is looked for.
const ROWS_PAST_A_TITLE: usize = 5;
const ROWS_SHOWN: usize = 5;

/// The first row that has all the columns that are needed.
pub fn find(source: &mut Source, sheet: Option<&str>, wanted: &Wanted) -> Result<Header> {
    let (mut best, mut failure): (Option<(Candidate, Vec<Row>)>, _) = (None, None);
    for part in source.parts(sheet)? {
        let mut rows = Vec::new();
        let read = source.read(&part, &mut |row| {
            rows.push(row);
            Ok(match rows.len() < MAX_TITLE_ROWS + ROWS_AHEAD {
                true => ControlFlow::Continue(()),
                false => ControlFlow::Break(()),
            })
        });
        // Under the wrong separator, a sound file may not read at all.
        failure = failure.or(read.err());
        let Some(candidate) = best_of(&rows, &part, wanted) else {
            continue;
        };
        // A row of one cell may be one that was not split.
        let is_sure = candidate.missing.is_empty()
            && (matches!(part, Part::Sheet(_)) || candidate.header.row.cells.len() > 1);
        if best
            .as_ref()
            .is_none_or(|(best, _)| candidate.rank() > best.rank())
        {
            best = Some((candidate, rows));
        }
        if is_sure {
            break;
        }
    }
    match (best, failure) {
        (Some((candidate, rows)), _) if candidate.missing.is_empty() => match &candidate.doubt {
            Some(doubt) => Err(refusal(&candidate.header.row, doubt, &rows)),
            None => Ok(candidate.header),
        },
        (_, Some(failure)) => Err(failure),
        (Some((candidate, rows)), None) => Err(refusal(
            &candidate.header.row,
            &lack(&candidate, &rows),
            &rows,
        )),
        (None, None) => Err(FileProblem::at(None, "the file is empty").into()),
    }
}

fn best_of(rows: &[Row], part: &Part, wanted: &Wanted) -> Option<Candidate> {
    let mut best: Option<Candidate> = None;
    let mut last = MAX_TITLE_ROWS;
    for index in (0..rows.len()).take_while(|index| *index < MAX_TITLE_ROWS) {
        if index > last {
            break;
        } else if rows
            .get(index + 1)
            .is_some_and(|next| is_second_row(next, wanted))
            && index + 1 < MAX_TITLE_ROWS
        {
            continue;
        }
        let candidate = Candidate::of(rows, index, part, wanted);
        let is_better = best
            .as_ref()
            .is_none_or(|best| match best.missing.is_empty() {
                true => {
                    candidate.missing.is_empty()
                        && candidate.header.columns.len() > best.header.columns.len()
                        && rows[index].filled().count() > best.header.row.filled().count()
                }
                false => candidate.rank() > best.rank(),
            });
        if is_better && !is_data(&candidate, &rows[..index], wanted) {
            if candidate.missing.is_empty() {
                last = last.min(index + ROWS_PAST_A_TITLE);
            }
            best = Some(candidate);
        }
    }
    best
}

/// Whether it is the lower half of a header, with "Debit" and "Credit" or the like.
fn is_second_row(row: &Row, wanted: &Wanted) -> bool {
    matches!(wanted.subject, Subject::Journal | Subject::Balances)
        && !row.filled().any(|cell| has_digits(&cell.text))
        && row
            .filled()
            .filter(|cell| figures::is_figure(&cell.text))
            .count()
            >= 2
}

/// A list of partners needs so few columns that a word in a row of data can pass for its header. Then an earlier row is as wide.
fn is_data(candidate: &Candidate, above: &[Row], wanted: &Wanted) -> bool {
    let filled = candidate.header.row.filled().count();
    wanted.subject == Subject::Partners
        && filled >= 2 * candidate.header.columns.len().max(1)
        && above.iter().any(|row| row.filled().count() >= filled)
}

fn lack(candidate: &Candidate, rows: &[Row]) -> String {
    let Candidate {
        header, missing, ..
    } = candidate;
    if rows
        .first()
        .is_some_and(|row| row.cell(0).text.starts_with('<'))
    {
        return "this is a web page or XML, whatever its name says; open it in a spreadsheet and save it as XLSX".to_owned();
    }
    let mut pairs = missing
        .iter()
        .filter(|field| !field.starts_with('"'))
        .map(|field| format!("{field}=HEADING"))
        .peekable();
    let option = match pairs.peek() {
        Some(_) => Vec::from_iter(pairs).join(","),
        None => "FIELD=HEADING".to_owned(),
    };
    format!(
        "the header lacks {}; it has {}; name a column with --map \"{option}\"",
        missing.join(", "),
        shown(&header.row, ", ")
    )
}

/// The cause, and then the first rows as they were read.
fn refusal(header: &Row, cause: &str, rows: &[Row]) -> Error {
    let near = |row: &&Row| row.number >= header.number;
    let above = rows.iter().filter(|row| !near(row)).take(ROWS_SHOWN);
    let read = above.chain(rows.iter().filter(near).take(ROWS_SHOWN));
    let read =
        read.map(|row| FileProblem::at(row.number, format!("was read as: {}", shown(row, " | "))));
    Error::BadFile(
        [FileProblem::at(header.number, cause)]
            .into_iter()
            .chain(read)
            .collect(),
    )
}

fn shown(row: &Row, between: &str) -> String {
    let cells = Vec::from_iter(row.cells.iter().take(30).map(|cell| cell.text.as_str()));
    cells.join(between).chars().take(500).collect()
}
