//! Amounts as people write them, and the decimal mark that a file's amounts tell.

use std::collections::BTreeMap;

use clap::ValueEnum;
use rust_decimal::Decimal;
use serde::Deserialize;
use values::currency::CompanyCurrency;
use values::decimal;
use values::text::ascii_digit;

use super::currencies;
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

    pub fn other(self) -> Self {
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
    let is_currency = sign.is_empty() || currencies::is_sign(&sign);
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

/// A spreadsheet's long sum is off by a little, in its cell and in text that is saved from it with all those digits.
/// A number within a millionth of an amount is that amount.
pub fn without_noise(value: Decimal, cell: &Cell, decimals: u32) -> Decimal {
    const MILLIONTH: Decimal = Decimal::from_parts(1, 0, 0, false, 6);
    const DECIMALS_OF_NOISE: u32 = 8;
    if value.scale() <= decimals
        || !(cell.is_typed || value.normalize().scale() >= DECIMALS_OF_NOISE)
    {
        return value;
    }
    Some(value.round_dp(decimals))
        .filter(|amount| (value - amount).abs() <= MILLIONTH)
        .unwrap_or(value)
}

/// What a file's amounts have shown so far, each with the first cell that showed it.
#[derive(Default)]
pub struct Evidence {
    marks: BTreeMap<Mark, FileProblem>,
    unclear_comma: Option<FileProblem>,
    currencies: BTreeMap<String, FileProblem>,
}

impl Evidence {
    /// `place` gives the cell, as a problem with no message yet. Only a booked amount is in the company's currency.
    pub fn see(&mut self, cell: &Cell, is_booked: bool, place: impl Fn() -> FileProblem) {
        let Some(written) = Some(cell)
            .filter(|cell| !cell.is_typed && !cell.text.is_empty())
            .and_then(|cell| take_apart(&cell.text))
        else {
            return;
        };
        if is_booked {
            self.see_currency(&written.sign, &place);
        }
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

    /// A sign or code that the amounts carry, if any. One that the company's currency does not use is refused.
    pub fn currency(&self, own: CompanyCurrency) -> Result<Option<&str>, FileProblem> {
        let signs = || self.currencies.keys().map(String::as_str);
        let Some((_, place)) = self
            .currencies
            .iter()
            .find(|(sign, _)| !currencies::is_own(sign, own))
        else {
            return Ok(signs().next());
        };
        let message = format!(
            "the file has amounts in {}, and the company keeps its books in {}; convert them first",
            Vec::from_iter(signs()).join(" and "),
            own.code
        );
        Err(FileProblem {
            message,
            ..place.clone()
        })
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
                ..Cell::default()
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
