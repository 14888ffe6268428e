//! `ALTER TABLE` on SQLite. It takes a list of actions, as on PostgreSQL. SQLite does those that it
//! can, and the rest are edits to the table's definition, which share one rebuild.

use sea_orm::{ConnectionTrait, DatabaseTransaction, DbErr};

use crate::{rebuild, tokens};

const CONSTRAINT_OPENINGS: [&str; 5] = ["CONSTRAINT", "FOREIGN", "UNIQUE", "CHECK", "PRIMARY"];

/// A change to the clauses of a definition, each of which is a column or a constraint.
enum Edit<'a> {
    Add(&'a [&'a str]),
    Replace {
        old: &'a [&'a str],
        new: &'a [&'a str],
    },
}

/// `statement` is what follows `ALTER TABLE`.
pub async fn table(transaction: &DatabaseTransaction, statement: &[&str]) -> Result<(), DbErr> {
    let (name, actions) = tokens::next(statement)
        .ok_or_else(|| DbErr::Migration("ALTER TABLE names no table".into()))?;
    let mut edits = Vec::new();
    for action in tokens::items(actions) {
        match edit(action) {
            Some(edit) => edits.push(edit),
            None => {
                let sql = format!("ALTER TABLE {name} {}", action.concat());
                transaction.execute_unprepared(&sql).await?;
            }
        }
    }
    if edits.is_empty() {
        return Ok(());
    }
    let name = name.trim_matches('"');
    let definition = edited(&rebuild::definition(transaction, name).await?, &edits)?;
    rebuild::table(transaction, name, &definition).await
}

fn edit<'a>(action: &'a [&'a str]) -> Option<Edit<'a>> {
    if let Some(clause) = tokens::after(action, &["ADD"]) {
        let is_constraint = CONSTRAINT_OPENINGS
            .iter()
            .any(|opening| tokens::after(clause, &[opening]).is_some());
        return is_constraint.then_some(Edit::Add(clause));
    }
    let (old, rest) = tokens::parenthesized(tokens::after(action, &["REPLACE"])?)?;
    let (new, rest) = tokens::parenthesized(tokens::after(rest, &["WITH"])?)?;
    let is_whole = tokens::next(rest).is_none();
    is_whole.then_some(Edit::Replace { old, new })
}

/// All that follows the table's name in its new `CREATE TABLE`.
fn edited(create_table: &str, edits: &[Edit]) -> Result<String, DbErr> {
    let statement = tokens::split(create_table);
    let opening = statement.iter().position(|token| *token == "(");
    let (clauses, options) = opening
        .and_then(|opening| tokens::parenthesized(&statement[opening..]))
        .ok_or_else(|| DbErr::Migration(format!("no columns in {create_table}")))?;
    let mut clauses = tokens::items(clauses);
    for edit in edits {
        match *edit {
            Edit::Add(clause) => clauses.push(clause),
            Edit::Replace { old, new } => {
                let found = clauses
                    .iter_mut()
                    .find(|clause| words(clause).eq(words(old)));
                let missing =
                    || DbErr::Migration(format!("no clause ({}) in {create_table}", text(old)));
                *found.ok_or_else(missing)? = new;
            }
        }
    }
    let mut clauses: Vec<String> = clauses.into_iter().map(text).collect();
    clauses.retain(|clause| !clause.is_empty());
    let clauses = clauses.join(",\n    ");
    Ok(format!("(\n    {clauses}\n) {}", text(options)))
}

/// SQLite puts quotes around a name that it has changed.
fn words<'a>(clause: &[&'a str]) -> impl Iterator<Item = &'a str> {
    let words = clause.iter().filter(|token| !tokens::is_blank(token));
    words.map(|word| word.trim_matches('"'))
}

/// Without comments, since one at the end would swallow the comma after it.
fn text(clause: &[&str]) -> String {
    let text: String = clause
        .iter()
        .map(|&token| {
            if tokens::is_comment(token) {
                " "
            } else {
                token
            }
        })
        .collect();
    text.trim().to_owned()
}
