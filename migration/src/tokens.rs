//! Cuts SQL into tokens, so that nothing is looked for inside a string, a comment or a longer name.
//! Joined again, the tokens are the text.

pub fn split(sql: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    let mut rest = sql;
    while let Some(first) = rest.chars().next() {
        let (token, after) = rest.split_at(token_length(rest, first));
        tokens.push(token);
        rest = after;
    }
    tokens
}

/// What is left open runs to the end, for the database to refuse.
fn token_length(sql: &str, first: char) -> usize {
    let is_in_name = |character: char| character.is_alphanumeric() || character == '_';
    let closed_by = |opening: usize, closing: &str| {
        let found = sql[opening..].find(closing);
        found.map(|inside| opening + inside + closing.len())
    };
    let length = match first {
        // A doubled quote makes two strings side by side, which serves as well as one.
        '\'' | '"' => closed_by(1, &sql[..1]),
        '-' if sql.starts_with("--") => sql.find('\n'),
        '/' if sql.starts_with("/*") => closed_by(2, "*/"),
        '$' => match sql[1..].trim_start_matches(is_in_name).strip_prefix('$') {
            Some(body) => {
                let tag = &sql[..sql.len() - body.len()];
                closed_by(tag.len(), tag)
            }
            None => Some(1),
        },
        _ if first.is_whitespace() => sql.find(|next: char| !next.is_whitespace()),
        _ if is_in_name(first) => sql.find(|next| !is_in_name(next)),
        _ => Some(first.len_utf8()),
    };
    length.unwrap_or(sql.len())
}

pub fn is_comment(token: &str) -> bool {
    token.starts_with("--") || token.starts_with("/*")
}

/// Whether the database ignores the token.
pub fn is_blank(token: &str) -> bool {
    token.starts_with(char::is_whitespace) || is_comment(token)
}

/// The first token that is not blank, and those after it.
pub fn next<'a, 'b>(tokens: &'a [&'b str]) -> Option<(&'b str, &'a [&'b str])> {
    let start = tokens.iter().position(|token| !is_blank(token))?;
    Some((tokens[start], &tokens[start + 1..]))
}

/// What follows `words`, if the tokens open with them.
pub fn after<'a, 'b>(tokens: &'a [&'b str], words: &[&str]) -> Option<&'a [&'b str]> {
    words.iter().try_fold(tokens, |tokens, word| {
        let (first, rest) = next(tokens)?;
        first.eq_ignore_ascii_case(word).then_some(rest)
    })
}

/// What is inside the parentheses that the tokens open with, and what follows them.
pub fn parenthesized<'a, 'b>(tokens: &'a [&'b str]) -> Option<(&'a [&'b str], &'a [&'b str])> {
    let inside = after(tokens, &["("])?;
    let end = inside.iter().position(is_outermost(")"))?;
    Some((&inside[..end], &inside[end + 1..]))
}

/// The items of a list with commas.
pub fn items<'a, 'b>(tokens: &'a [&'b str]) -> Vec<&'a [&'b str]> {
    tokens.split(is_outermost(",")).collect()
}

/// Given each token in turn, tells whether it is `wanted` and outside all parentheses.
fn is_outermost(wanted: &'static str) -> impl FnMut(&&str) -> bool {
    let mut depth = 0_isize;
    move |token| {
        let is_wanted = depth == 0 && *token == wanted;
        depth += isize::from(*token == "(") - isize::from(*token == ")");
        is_wanted
    }
}
