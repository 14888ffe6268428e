//! Amounts as people write them, and the decimal mark that a file's amounts tell.

use std::collections::BTreeMap;

use clap::ValueEnum;
use rust_decimal::Decimal;
use serde::Deserialize;
use values::currency::{CompanyCurrency, Currency};
use values::decimal;
use values::text::ascii_digit;

use crate::books::foundation::FileProblem;
use crate::files::table::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Mark {
    #[value(alias = ".")]
    #[serde(alias = ".")]
    Dot,
    #[value(alias = ",")]
    #[serde(alias = ",")]
    Comma,
}

impl Mark {
    fn of(letter: char) -> Self {
        if letter == ',' {
            Self::Comma
        } else {
            Self::Dot
        }
    }

    fn other(self) -> Self {
        if self == Self::Dot {
            Self::Comma
        } else {
            Self::Dot
        }
    }
}

/// Marks that mean one thing wherever they stand.
const THOUSANDS: [char; 7] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’', '٬'];
const ARABIC_DECIMAL: char = '٫';

/// Currency signs that are letters and no ISO 4217 code.
const ABBREVIATIONS: &[&str] = &[
    "KD",
    "BD",
    "SR",
    "QR",
    "RO",
    "DH",
    "DHS",
    "LE",
    "KR",
    "FR",
    "RS",
    "R",
    "ZŁ",
    "دك",
    "رس",
    "دإ",
    "دب",
    "رق",
    "رع",
    "دأ",
    "جم",
    "دينار",
    "ريال",
    "درهم",
];

/// An amount taken apart.
struct Written {
    is_negative: bool,
    digits: String,
    sign: String,
}

fn take_apart(text: &str) -> Option<Written> {
    let text: String = text
        .chars()
        .filter(|letter| !matches!(letter, '\u{200e}' | '\u{200f}' | '\u{61c}'))
        .map(ascii_digit)
        .map(|letter| {
            if matches!(letter, '−' | '–' | '—') {
                '-'
            } else {
                letter
            }
        })
        .collect();
    // An accountant's dash is zero.
    let text = if text.contains(|letter: char| letter.is_ascii_digit()) {
        text
    } else {
        text.replacen('-', "0", 1)
    };
    let mut start = text.find(|letter: char| letter.is_ascii_digit())?;
    let mut end = text.rfind(|letter: char| letter.is_ascii_digit())? + 1;
    if let Some(before) = text[..start]
        .strip_suffix(['.', ',', ARABIC_DECIMAL])
        .filter(|before| !before.ends_with(char::is_alphabetic))
    {
        start = before.len();
    } else if text[end..].starts_with(['.', ',']) {
        end += 1;
    }
    let around = format!("{} {}", &text[..start], &text[end..]).to_uppercase();
    let is_bracketed = text[..start].contains('(') && text[end..].contains(')');
    let words: Vec<String> = around
        .split(|letter: char| letter.is_whitespace() || "()-+".contains(letter))
        .map(|word| word.replace('.', ""))
        .collect();
    let negations = around.matches('-').count()
        + usize::from(is_bracketed)
        + words.iter().filter(|word| *word == "CR").count();
    let sign: String = words
        .iter()
        .filter(|word| !matches!(word.as_str(), "CR" | "DR"))
        .map(String::as_str)
        .collect();
    let is_symbol =
        |letter: char| matches!(letter, '$' | '¢'..='¥' | '\u{20a0}'..='\u{20cf}' | '﷼');
    let is_currency = sign.is_empty()
        || (sign.contains(is_symbol) && sign.chars().count() <= 4)
        || ABBREVIATIONS.contains(&sign.as_str())
        || Currency::parse(&sign).is_some();
    let brackets = around.matches(['(', ')']).count();
    (is_currency && negations <= 1 && brackets == 2 * usize::from(is_bracketed)).then(|| Written {
        is_negative: negations == 1,
        digits: text[start..end].to_owned(),
        sign,
    })
}

impl Written {
    fn value(&self, mark: Mark) -> Option<Decimal> {
        let (point, thousands) = if mark == Mark::Dot {
            ('.', ',')
        } else {
            (',', '.')
        };
        let has_own_point = self.digits.contains(ARABIC_DECIMAL);
        let (whole, fraction) = self
            .digits
            .split_once(if has_own_point { ARABIC_DECIMAL } else { point })
            .unwrap_or((&self.digits, ""));
        let groups: Vec<&str> = whole
            .split(|letter| THOUSANDS.contains(&letter) || letter == thousands || letter == point)
            .collect();
        // The groups in the middle have two digits in India.
        let is_grouped = match groups[..] {
            [first, ref middle @ .., last] => {
                (1..=3).contains(&first.len())
                    && !first.starts_with('0')
                    && last.len() == 3
                    && middle.iter().all(|group| matches!(group.len(), 2 | 3))
            }
            _ => true,
        };
        decimal::parse(&format!(
            "{}0{}.{fraction}0",
            if self.is_negative { "-" } else { "" },
            groups.concat()
        ))
        .filter(|_| is_grouped)
    }
}

/// None if it is no number under this mark. A blank is zero.
pub fn read(cell: &Cell, mark: Mark) -> Option<Decimal> {
    match cell.text.as_str() {
        "" => Some(Decimal::ZERO),
        text if cell.is_typed => decimal::parse(text),
        // A small rate, as programs write it. A large number in this form has lost digits, so it is refused.
        text if text.len() <= 30 && text.to_ascii_lowercase().contains("e-") => {
            Decimal::from_scientific(
                &text.replace(',', if mark == Mark::Comma { "." } else { "," }),
            )
            .ok()
        }
        text => take_apart(text)?.value(mark),
    }
}

/// What a file's amounts have shown so far, each with the first cell that showed it.
#[derive(Default)]
pub struct Evidence {
    marks: BTreeMap<Mark, FileProblem>,
    unclear_comma: Option<FileProblem>,
    currencies: BTreeMap<String, FileProblem>,
}

impl Evidence {
    /// `place` gives the cell, as a problem with no message yet.
    pub fn see(&mut self, cell: &Cell, place: impl Fn() -> FileProblem) {
        let Some(written) = Some(cell)
            .filter(|cell| !cell.is_typed && !cell.text.is_empty())
            .and_then(|cell| take_apart(&cell.text))
        else {
            return;
        };
        self.see_currency(&written.sign, &place);
        let Some(last) = written
            .digits
            .chars()
            .rfind(|letter| matches!(letter, '.' | ','))
            .map(Mark::of)
        else {
            return;
        };
        match [last, last.other()].map(|mark| written.value(mark)) {
            [Some(one), Some(other)] if one != other && last == Mark::Comma => {
                _ = self.unclear_comma.get_or_insert_with(place)
            }
            [Some(_), None] => _ = self.marks.entry(last).or_insert_with(place),
            [None, Some(_)] => _ = self.marks.entry(last.other()).or_insert_with(place),
            _ => {}
        }
    }

    pub fn see_currency(&mut self, sign: &str, place: impl Fn() -> FileProblem) {
        if !sign.is_empty() && !self.currencies.contains_key(sign) && self.currencies.len() < 10 {
            self.currencies.insert(sign.to_owned(), place());
        }
    }

    /// The one sign or code that the amounts carry, if any. Several currencies are never taken for one.
    pub fn currency(&self, own: CompanyCurrency) -> Result<Option<&str>, FileProblem> {
        let is_own = |sign: &str| sign.eq_ignore_ascii_case(own.code) || own.has_sign(sign);
        let others: Vec<_> = self
            .currencies
            .iter()
            .filter(|(sign, _)| !is_own(sign))
            .collect();
        match others[..] {
            [(sign, place), ..] if self.currencies.len() > 1 || Currency::parse(sign).is_some() => {
                let all: Vec<&str> = self.currencies.keys().map(String::as_str).collect();
                let message = format!(
                    "the file has amounts in {}, and the company keeps its books in {}; convert them first",
                    all.join(" and "),
                    own.code
                );
                Err(FileProblem {
                    message,
                    ..place.clone()
                })
            }
            _ => Ok(self.currencies.keys().next().map(String::as_str)),
        }
    }

    /// With nothing that tells, a dot is decimal and a comma marks thousands, except where three
    /// decimals are usual.
    pub fn mark(&self, decimals: u32) -> Result<Mark, FileProblem> {
        match (self.marks.get(&Mark::Dot), self.marks.get(&Mark::Comma), &self.unclear_comma) {
            (Some(dot), Some(comma), _) => {
                let row = dot.row.unwrap_or_default(); let value = dot.value.clone().unwrap_or_default();
                Err(FileProblem { message: format!("this has a decimal comma, and \"{value}\" in row {row} has a decimal point; write them alike"), ..comma.clone() })
            }
            (None, Some(_), _) => Ok(Mark::Comma),
            (None, None, Some(place)) if decimals >= 3 => {
                Err(FileProblem { message: "the comma is ambiguous, and no other amount tells; use --decimal-mark comma or --decimal-mark dot".to_owned(), ..place.clone() })
            }
            _ => Ok(Mark::Dot),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read_text(text: &str, mark: Mark) -> Option<String> {
        read(
            &Cell {
                text: text.to_owned(),
                is_typed: false,
            },
            mark,
        )
        .map(|amount| amount.normalize().to_string())
    }

    #[test]
    fn amounts_are_read_as_people_write_them() {
        for (text, value) in [
            ("٢٬٣٠٥٫٧٥٠", "2305.75"),
            ("(45.125)", "-45.125"),
            ("$1,579.61", "1579.61"),
            ("-$ 5", "-5"),
            ("12.50-", "-12.5"),
            ("12.50 CR", "-12.5"),
            ("1'250.5", "1250.5"),
            ("12,34,567.00", "1234567"),
            (".5", "0.5"),
            ("K.D. 7.250", "7.25"),
            ("د.ك 7.250", "7.25"),
            ("-", "0"),
            ("2.34E-05", "0.0000234"),
        ] {
            assert_eq!(read_text(text, Mark::Dot).as_deref(), Some(value), "{text}");
        }
        assert_eq!(
            read_text("1 234,50 €", Mark::Comma).as_deref(),
            Some("1234.5")
        );
        for text in [
            "five",
            "1.2E+3",
            "12,5",
            "1,23,4",
            "5k",
            "10%",
            "--5",
            "(5",
            "1.2.3",
            "2026-01-05",
            "1/2",
        ] {
            assert_eq!(read_text(text, Mark::Dot), None, "{text}");
        }
    }
}
