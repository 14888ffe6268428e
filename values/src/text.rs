//! Text in English and Arabic: choosing a language, and folding text for search.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    English,
    Arabic,
}

impl Language {
    /// The text in this language, else in English.
    pub fn pick<'a>(self, english: &'a str, arabic: Option<&'a str>) -> &'a str {
        arabic.filter(|_| self == Self::Arabic).unwrap_or(english)
    }
}

/// An Arabic-Indic or Persian digit as its ASCII one. Other characters are unchanged.
pub fn ascii_digit(character: char) -> char {
    let value = match character {
        '٠'..='٩' => u32::from(character) - u32::from('٠'),
        '۰'..='۹' => u32::from(character) - u32::from('۰'),
        _ => return character,
    };
    char::from_digit(value, 10).unwrap_or(character)
}

/// Text without case, accents, vowel marks, Arabic spelling variants or the script of digits.
pub fn fold(text: &str) -> String {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return text.to_ascii_lowercase();
    }
    text.nfkd()
        .filter(|character| !is_combining_mark(*character))
        .filter(|character| !matches!(character, 'ـ' | '\u{200b}'..='\u{200f}' | '\u{61c}'))
        .flat_map(char::to_lowercase)
        .map(|character| match character {
            'ٱ' => 'ا',
            'ة' => 'ه',
            'ى' | 'ی' => 'ي',
            'ک' => 'ك',
            '٪' => '%',
            other if other.is_control() => ' ',
            other => ascii_digit(other),
        })
        .collect()
}

/// The folded fields of a record, as a search reads them.
pub fn searchable<'a>(fields: impl IntoIterator<Item = Option<&'a str>>) -> String {
    let folded: Vec<String> = fields.into_iter().flatten().map(fold).collect();
    folded.join("\n")
}

/// The folded words of a search. A record matches when it holds all of them.
pub fn search_words(search: &str) -> Vec<String> {
    fold(search).split_whitespace().map(str::to_owned).collect()
}
