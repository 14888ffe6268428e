//! Which way round a table's rates are, as far as its headings say.

use values::currency::CompanyCurrency;

use crate::files::import::currencies::{in_title, is_code, is_not_in_use, is_own, split_heading};
use crate::files::import::dates;
use crate::files::import::field::Field;
use crate::files::import::header::Header;
use crate::files::import::words::has_letters;
use crate::files::table::Row;

/// A rate is the price of one `from`, in `to`.
#[derive(Clone, Default)]
pub struct Pair {
    pub from: Option<String>,
    pub to: Option<String>,
}

/// What a column's heading says of its rates.
#[derive(Clone, Default)]
pub struct Quotation {
    pub pair: Pair,
    /// The one currency that it names, where it does not say which way round.
    pub currency: Option<String>,
}

fn is_any_code(code: &str) -> bool {
    is_code(code) || is_not_in_use(code)
}

/// The last currency that a text names by its code, or by a sign that can mean only one.
fn currency_in(text: &str, own: CompanyCurrency) -> Option<String> {
    let words = text.rsplit(|letter: char| {
        letter.is_whitespace() || letter.is_numeric() || "()_:".contains(letter)
    });
    words
        .filter(|word| !word.is_empty())
        .find_map(|word| match word {
            _ if is_any_code(word) => Some(word.to_owned()),
            _ if !word.chars().all(char::is_alphabetic) && is_own(word, own) => {
                Some(own.code.to_owned())
            }
            "€" | "EURO" => Some("EUR".to_owned()),
            "£" => Some("GBP".to_owned()),
            _ => None,
        })
}

/// From `EUR/USD`, `FXEURUSD`, `€1=USD` or `USD per EUR`.
pub fn pair_of(text: &str, own: CompanyCurrency) -> Pair {
    let text = format!(" {} ", text.to_uppercase().replace(['_', '('], " "));
    let letters = text.replace(['/', '-', ' '], "");
    let letters = letters.trim_start_matches("FX").trim_end_matches("=X");
    let (from, to) = match (
        letters.split_at_checked(3),
        text.split_once(" PER "),
        text.split_once('='),
    ) {
        (Some((from, to)), ..) if is_any_code(from) && is_any_code(to) => (from, to),
        (_, Some((to, from)), _) | (_, _, Some((from, to))) => (from, to),
        _ => return Pair::default(),
    };
    Pair {
        from: currency_in(from, own),
        to: currency_in(to, own),
    }
}

pub fn of_column(header: &Header, column: usize, own: CompanyCurrency) -> Quotation {
    let heading = header.heading(column);
    let mut pair = pair_of(heading, own);
    let code = Some(heading.to_uppercase()).filter(|code| is_any_code(code));
    if pair.from.is_none() && pair.to.is_none() {
        // A row above may say what the column's currency is the price of, and "Rate (USD)" says what it is in.
        pair.from = header
            .titles
            .iter()
            .rev()
            .find_map(|title| pair_of(&title.cell(column).text, own).from)
            .filter(|_| code.is_some());
        let stated = split_heading(heading)
            .sign
            .and_then(|sign| currency_in(&sign, own));
        pair.to = code.clone().filter(|_| pair.from.is_some()).or(stated);
    }
    if pair.from.is_none() && pair.to.is_none() {
        let mut titles = header
            .titles
            .iter()
            .map(|title| of_title(&title.joined(), own));
        pair = titles
            .find(|pair| pair.from.is_some() != pair.to.is_some())
            .unwrap_or_default();
    }
    Quotation {
        currency: code.filter(|_| pair.from.is_none() || pair.to.is_none()),
        pair,
    }
}

/// From `Units per 1 KWD`, `Base currency: USD` or `Rates in USD`.
fn of_title(title: &str, own: CompanyCurrency) -> Pair {
    let capitals = title.to_uppercase();
    match (
        capitals.split_once("BASE").or(capitals.split_once("الأساس")),
        pair_of(title, own),
    ) {
        (Some((_, base)), _) => Pair {
            from: currency_in(base, own),
            to: None,
        },
        (
            None,
            Pair {
                from: None,
                to: None,
            },
        ) => Pair {
            from: None,
            to: in_title(title).and_then(|sign| currency_in(sign, own)),
        },
        (None, pair) => pair,
    }
}

/// Whether it says that rates are for ten units or more, as "per 100" does.
pub fn is_of_many(text: &str) -> bool {
    text.to_lowercase().contains("per 10")
}

/// Whether each column of rates names its own currency.
pub fn are_in_headings(header: &Header, own: CompanyCurrency) -> bool {
    header.position(Field::Rate).is_some_and(|column| {
        let Quotation { pair, currency } = of_column(header, column, own);
        currency.is_some() || (pair.from.is_some() && pair.to.is_some())
    })
}

/// Finds the columns of rates that have no usual name: one such as "Units per EUR", or one for each currency.
pub fn assign(header: &mut Header, ahead: &[Row], own: CompanyCurrency) {
    // A row of data may hold a currency's code too.
    let is_data = header.row.filled().any(|cell| !has_letters(&cell.text));
    if header.position(Field::Rate).is_some() || is_data {
        return;
    }
    let is_free = |column: &usize| header.columns.iter().all(|(_, taken)| taken != column);
    let quotations = (0..header.headings.len())
        .filter(is_free)
        .map(|column| (column, of_column(header, column, own)));
    let is_long = header.position(Field::Currency).is_some();
    let mut quoted =
        Vec::from_iter(
            quotations.filter(|(_, Quotation { pair, currency })| match is_long {
                true => pair.from.is_some() || pair.to.is_some(),
                false => currency.is_some() || (pair.from.is_some() && pair.to.is_some()),
            }),
        );
    // Of a rate and its inverse, the price of the foreign unit needs no division.
    quoted.sort_by_key(|(_, quotation)| is_long && quotation.pair.to.is_none());
    // A table with a column for each currency begins with its dates, whatever it calls them.
    let is_dated = ahead.iter().any(|row| {
        row.cell(0).text.starts_with(char::is_numeric) || dates::column_in(row) == Some(0)
    });
    if header.position(Field::Date).is_none()
        && is_dated
        && is_free(&0)
        && quoted.first().is_some_and(|(first, _)| *first > 0)
    {
        header.columns.push((Field::Date, 0));
    }
    let field = |index: usize| {
        if is_long && index > 0 {
            Field::Ignore
        } else {
            Field::Rate
        }
    };
    header.columns.extend(
        quoted
            .into_iter()
            .enumerate()
            .map(|(index, (column, _))| (field(index), column)),
    );
}
