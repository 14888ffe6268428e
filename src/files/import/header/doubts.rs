//! Why a header that has all the columns that it needs is refused even so.

use super::columns::Assigning;
use super::{Header, Heading, Quirk};
use crate::books::import::Subject;
use crate::files::import::field::Field::{self, *};
use crate::files::import::words::bare;

impl Assigning<'_> {
    pub fn doubt(&self) -> Option<String> {
        let Header {
            headings, columns, ..
        } = &self.header;
        let has = |name: &str| headings.iter().any(|heading| heading.plain == name);
        if matches!(self.wanted.subject, Subject::Accounts | Subject::Partners)
            && has("debit")
            && (has("date") || has("transdate"))
        {
            return Some("this looks like a journal; import it as one".to_owned());
        }
        for &(field, column) in columns.iter().filter(|(field, _)| *field != Ignore) {
            let Some(own) = headings.get(column).filter(|own| !own.is_blank) else {
                continue;
            };
            let is_grouped =
                self.wanted.subject == Subject::Balances && (field.is_booked() || field == Side);
            let others = || {
                (0..headings.len())
                    .filter(|other| *other != column)
                    .map(|other| (other, &headings[other]))
            };
            // Two columns of one currency's rates are compared later, rate by rate.
            let is_one_of_many = field == Rate && !self.header.has(Currency);
            let is_twin = |other: &Heading| {
                bare(&other.text) == bare(&own.text) && (!is_grouped || other.group == own.group)
            };
            if !bare(&own.text).is_empty()
                && field != Side
                && !is_one_of_many
                && others().any(|(_, other)| is_twin(other))
                && self.header.layout.quirk != Quirk::Datev
            {
                return Some(format!(
                    "the column {} stands twice; rename the one that is not meant",
                    own.text
                ));
            }
            let is_rival = |(column, other): (usize, &Heading)| {
                other.plain == own.plain && self.header.is_free(column)
            };
            if Field::AMOUNTS.contains(&field)
                && self.wanted.mapped.is_empty()
                && others().any(is_rival)
            {
                return Some(format!(
                    "several columns could be {}; name the one that is meant with --map",
                    own.text
                ));
            }
        }
        None
    }
}
