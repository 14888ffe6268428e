//! The entries that Mizan's own export reverses. Such an entry and its reversal settle each other, and nothing else.

use std::collections::HashMap;

use crate::books::foundation::Result;
use crate::files::import::cells::Cells;
use crate::files::import::field::Field;
use crate::files::import::reading::Reading;
use crate::files::table::Row;

/// Whether each entry that is reversed has been met, by its number.
#[derive(Default)]
pub struct Reversals(HashMap<String, bool>);

fn reversed<'a>(cells: &Cells, row: &'a Row) -> Option<&'a str> {
    let description = cells.text(row, Field::Description);
    description
        .strip_prefix("Reversal of ")
        .filter(|_| cells.text(row, Field::Origin) == "REVERSAL")
}

impl Reversals {
    pub fn survey(reading: &mut Reading) -> Result<Self> {
        let mut numbers = HashMap::new();
        if reading.cells.has(Field::Origin) {
            reading.survey(|cells, row| {
                numbers.extend(reversed(cells, row).map(|number| (number.to_owned(), false)))
            })?;
        }
        Ok(Self(numbers))
    }

    /// The number of the reversed entry, for a row of that or of its reversal.
    pub fn of(&mut self, cells: &Cells, row: &Row, number: &str) -> Option<String> {
        if let Some(original) =
            reversed(cells, row).filter(|original| self.0.get(*original) == Some(&true))
        {
            return Some(original.to_owned());
        }
        *self.0.get_mut(number)? = true;
        Some(number.to_owned())
    }
}
