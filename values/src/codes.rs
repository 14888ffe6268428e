//! Codes such as `1101` and `1000/100/10`: their natural order, and the next one under a parent.

use crate::text;

/// A key that sorts codes as people do, so `1/9` comes before `1/10`.
pub fn natural_key(code: &str) -> String {
    let folded = text::fold(code);
    let mut key = String::new();
    let mut rest = folded.as_str();
    while let Some(start) = rest.find(|character: char| character.is_ascii_digit()) {
        let (letters, from_digits) = rest.split_at(start);
        rest = from_digits.trim_start_matches(|character: char| character.is_ascii_digit());
        let digits = from_digits[..from_digits.len() - rest.len()].trim_start_matches('0');
        key.push_str(&format!("{letters}{:03}{digits}", digits.len()));
    }
    key + rest
}

/// Codes for a new child of `parent`, best first. They go on from the highest sibling that is the
/// parent's code and a number; with none, `1` gives `11`, `11` gives `1101` and `1/2` gives `1/2/1`.
pub fn child_codes<'a>(
    parent: &'a str,
    siblings: impl Iterator<Item = &'a str>,
) -> impl Iterator<Item = String> + 'a {
    let first = match parent.chars().count() {
        _ if parent.contains('/') => (0, 1, "/"),
        0 | 1 => (0, 1, ""),
        _ => (0, 2, ""),
    };
    let (last, width, separator): (u32, usize, &str) = siblings
        .filter_map(|sibling| {
            let suffix = sibling.strip_prefix(parent)?;
            let digits = suffix.trim_start_matches(['/', '-', '.']);
            Some((
                digits.parse().ok()?,
                digits.len(),
                &suffix[..suffix.len() - digits.len()],
            ))
        })
        .max()
        .unwrap_or(first);
    // A longer code could be taken for one under a sibling, so the gaps of this length come first.
    let last = u64::from(last);
    let widest = 10_u64.pow(width.min(10) as u32) - 1;
    (last + 1..=widest)
        .chain(1..last)
        .chain(widest + 1..)
        .map(move |number| format!("{parent}{separator}{number:0width$}"))
}

/// The digits of a whole number that was written with thousands marks, zero decimals or an exponent.
pub fn unformatted(text: &str) -> Option<String> {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let groups: Vec<&str> = text.split([',', '.', ' ', '\u{a0}', '\u{202f}']).collect();
    match groups[..] {
        [first, ref rest @ ..]
            if first.len() <= 3
                && !rest.is_empty()
                && rest.iter().all(|group| group.len() == 3) =>
        {
            Some(groups.concat())
        }
        [whole, "0" | "00"] => Some(whole.to_owned()),
        _ => rust_decimal::Decimal::from_scientific(text)
            .ok()
            .map(|number| number.normalize().to_string()),
    }
    .filter(|digits| is_digits(digits))
}
