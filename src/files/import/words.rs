//! Compares the words of headings and cells, however they are spelled.

use std::collections::HashMap;
use std::sync::LazyLock;

use values::text::fold;

use super::currencies;
use crate::files::export::headings::ARABIC;

static ENGLISH: LazyLock<HashMap<String, String>> = LazyLock::new(|| {
    ARABIC
        .iter()
        .map(|(english, arabic)| (bare(arabic), bare(english)))
        .collect()
});

/// Each word with the short form that it is compared as.
#[rustfmt::skip]
const SHORT_FORMS: [(&str, &str); 13] = [
    ("account", "acct"), ("accnt", "acct"), ("amount", "amt"), ("balance", "bal"), ("currency", "ccy"), ("crcy", "ccy"),
    ("description", "desc"), ("descr", "desc"), ("number", "no"), ("nbr", "no"), ("transaction", "trans"), ("txn", "trans"),
    ("acctnum", "acctno"),
];

#[rustfmt::skip]
const TOTALS: [&str; 14] = [
    "total", "totals", "subtotal", "subtotals", "grand", "sum", "totaux", "summe", "gesamt", "gesamtsumme",
    "الاجمالي", "اجمالي", "المجموع", "مجموع",
];

pub const FLAGS: [(&str, bool); 2] = [
    ("yes|true|t|y|1|x|h|header|نعم", true),
    ("no|false|f|n|0|d|detail|لا", false),
];

/// Text without case, accents, spaces or punctuation. `#` reads as "no".
pub fn bare(text: &str) -> String {
    fold(text)
        .replace('#', "no")
        .replace(|letter: char| !letter.is_alphanumeric(), "")
}

/// A heading as layouts name it: bare and short, without a currency or anything in brackets. Mizan's own Arabic
/// headings become their English ones.
pub fn plain(heading: &str) -> String {
    let heading = bare(&currencies::split_heading(heading).words);
    let heading = ENGLISH.get(&heading).cloned().unwrap_or(heading);
    SHORT_FORMS.iter().fold(heading, |heading, (long, short)| {
        match heading.contains(long) {
            true => heading.replace(long, short),
            false => heading,
        }
    })
}

/// The value of the first choice that has the word among its own, which stand apart by `|`.
pub fn choose<T: Copy>(text: &str, choices: &[(&str, T)]) -> Option<T> {
    let word = Some(bare(text))
        .filter(|bare| !bare.is_empty())
        .unwrap_or(text.to_owned());
    let chosen = choices
        .iter()
        .find(|(words, _)| words.split('|').any(|known| known == word));
    chosen.map(|(_, value)| *value)
}

/// If it begins with a word for a total, what that is the total of: folded, and empty for all.
pub fn total_of(label: &str) -> Option<String> {
    let label =
        fold(label)
            .replacen("sub-total", "subtotal", 1)
            .replacen("sub total", "subtotal", 1);
    let (word, rest) = label.split_once([' ', ':', '-']).unwrap_or((&label, ""));
    let rest = rest.trim_matches([' ', ':', '-']);
    let rest = match (word, rest) {
        ("net", "movement" | "change") => return Some(rest.to_owned()),
        ("grand", "total" | "totals") | (_, "general" | "العام" | "الكلي") => "",
        ("grand" | "sum", _) if !rest.is_empty() && !rest.starts_with("total") => return None,
        _ => rest.strip_prefix("for ").unwrap_or(rest),
    };
    TOTALS.contains(&word).then(|| rest.to_owned())
}

pub fn has_letters(text: &str) -> bool {
    text.contains(char::is_alphabetic)
}

pub fn has_digits(text: &str) -> bool {
    text.contains(char::is_numeric)
}
