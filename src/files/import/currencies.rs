//! The codes and signs by which a file states a currency.

use values::currency::{CompanyCurrency, Currency};
use values::text::fold;

/// Signs that the currencies' own data lacks, each with those that use it.
#[rustfmt::skip]
const SIGNS: &[(&str, &str)] = &[
    ("KD دك", "KWD"), ("BD دب", "BHD"), ("SR رس", "SAR"), ("QR رق", "QAR"), ("RO رع", "OMR"), ("دإ", "AED"),
    ("DH DHS درهم", "AED MAD"), ("JD دأ", "JOD"), ("LE جم", "EGP"), ("KR", "DKK ISK NOK SEK"), ("FR SFR", "CHF XAF XOF"),
    ("RS ₨", "INR LKR MUR NPR PKR"), ("R", "ZAR"), ("RM", "MYR"), ("RP", "IDR"), ("ZŁ", "PLN"), ("KČ", "CZK"),
    ("دينار", "BHD DZD IQD JOD KWD LYD TND"), ("ريال ﷼", "IRR OMR QAR SAR YER"),
];

/// Codes that tables of rates still have: currencies that were withdrawn, and units that no books are kept in.
const NOT_IN_USE: &str = "ATS AZM BEF BGL BYR CSD CYP DEM EEK ESP FIM FRF GHC GRD IEP ITL LTL LUF LVL MRO MTL MZM NLG ANG \
    PTE ROL RUR SDD SIT SKK STD TMM TRL VEB VEF XEU ZMK ZWD CNH SDR XAG XAU XDR XPD XPT";

fn is_symbol(letter: char) -> bool {
    matches!(letter, '$' | '¢'..='¥' | '\u{20a0}'..='\u{20cf}' | '﷼')
}

fn users(sign: &str) -> Option<&'static str> {
    let known = SIGNS
        .iter()
        .find(|(signs, _)| signs.split(' ').any(|known| known == sign));
    known.map(|(_, codes)| *codes)
}

/// A sign or a code, which is in capitals and has no dots.
pub fn is_sign(sign: &str) -> bool {
    (sign.contains(is_symbol) && sign.chars().count() <= 4)
        || users(sign).is_some()
        || is_code(sign)
}

pub fn is_code(code: &str) -> bool {
    code.len() == 3 && Currency::parse(code).is_some()
}

pub fn is_not_in_use(code: &str) -> bool {
    !is_code(code) && NOT_IN_USE.split_whitespace().any(|known| known == code)
}

pub fn is_own(sign: &str, own: CompanyCurrency) -> bool {
    match users(sign) {
        _ if is_code(sign) => sign == own.code,
        Some(codes) if codes.contains(own.code) => true,
        _ => own.has_sign(sign),
    }
}

pub struct SplitHeading {
    /// Without its currency, and without what is in brackets.
    pub words: String,
    pub bracketed: String,
    pub sign: Option<String>,
}

/// Takes the currency from `Debit (EUR)`, `Debit in €` or `debit_eur`.
pub fn split_heading(heading: &str) -> SplitHeading {
    let (before, rest) = heading.split_once(['(', '[']).unwrap_or((heading, ""));
    let (bracketed, after) = rest.split_once([')', ']']).unwrap_or((rest, ""));
    let as_sign =
        |word: &str| Some(word.replace('.', "").to_uppercase()).filter(|sign| is_sign(sign));
    let mut words: Vec<&str> = [before, after]
        .iter()
        .flat_map(|part| part.split([' ', '_', '\n']))
        .filter(|word| !word.is_empty())
        .collect();
    let mut sign = bracketed.split([' ', ',', '\'']).find_map(as_sign);
    // Two plain letters are more often a word than a sign.
    let outside = |word: &str| {
        as_sign(word)
            .filter(|sign| is_code(sign) || !sign.bytes().all(|byte| byte.is_ascii_alphabetic()))
    };
    if let [first, .., last] = words[..] {
        if let Some(found) = outside(last) {
            words.pop();
            words.pop_if(|word| word.eq_ignore_ascii_case("in"));
            sign = Some(found);
        } else if let Some(found) = outside(first).filter(|found| found == first) {
            words.remove(0);
            sign = Some(found);
        }
    }
    SplitHeading {
        words: words.join(" "),
        bracketed: bracketed.to_owned(),
        sign,
    }
}

/// How the name of a currency begins, folded, with its code or its sign. The first that fits counts.
#[rustfmt::skip]
const NAMES: [(&str, &str); 7] = [
    ("us dollar|u s dollar|بالدولار الامريكي", "USD"), ("dollar|بالدولار", "$"), ("euro |euros|باليورو", "EUR"),
    ("pound|sterling|بالجنيه", "£"), ("riyal|saudi riyal|بالريال", "ريال"), ("dirham|uae dirham|بالدرهم", "درهم"),
    ("dinar|kuwaiti dinar|بالدينار", "دينار"),
];

/// The code or sign that a title states, as in `Currency: EUR` or `All amounts in euros`.
pub fn in_title(title: &str) -> Option<&str> {
    let words = Vec::from_iter(
        title
            .split(|letter: char| !letter.is_alphabetic())
            .filter(|word| !word.is_empty()),
    );
    (0..words.len()).find_map(|index| {
        let word = words[index];
        let is_announced =
            index > 0 && ["in", "currency", "العمله"].contains(&fold(words[index - 1]).as_str());
        if is_announced && is_code(word) && word.bytes().all(|byte| byte.is_ascii_uppercase()) {
            return Some(word);
        }
        let rest = fold(&words[index..words.len().min(index + 3)].join(" ")) + " ";
        let named = NAMES
            .iter()
            .find(|(names, _)| names.split('|').any(|name| rest.starts_with(name)));
        named
            .filter(|_| is_announced || !word.is_ascii())
            .map(|(_, sign)| *sign)
    })
}

/// Whether a title or a heading says that amounts are in thousands, or in a minor unit.
pub fn is_scaled(text: &str) -> bool {
    const WORDS: &str = "fils cents pence halalas halala baisa thousands millions lakhs crores فلس بالفلس هلله بالهلله \
        بالالف بالالاف بالاف بالمليون بالملايين";
    let text = fold(text);
    let words = Vec::from_iter(
        text.split(|letter: char| !letter.is_alphanumeric())
            .filter(|word| !word.is_empty()),
    );
    // A company may be named "Dupont et Fils".
    let is_unit = |index: usize| {
        WORDS.split_whitespace().any(|unit| unit == words[index])
            && (index == 0 || !["et", "and"].contains(&words[index - 1]))
            && !text.contains("& fils")
    };
    ["'000", "’000", "000s", "(000"]
        .iter()
        .any(|mark| text.contains(mark))
        || (0..words.len()).any(is_unit)
}
