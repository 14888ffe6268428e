//! The amounts of a row, in the company's currency and in a foreign one.

use values::amount::{Amount, BookedAmount, DocumentAmount};
use values::currency::Currency;

use crate::files::import::amounts;
use crate::files::import::cells::Cells;
use crate::files::import::currencies::{is_own, split_heading};
use crate::files::import::field::Field;
use crate::files::import::header::Quirk;
use crate::files::import::words::choose;
use crate::files::table::Row;

/// A row's debit, and its credit as a negative amount. One signed amount is the first.
pub type Amounts = [BookedAmount; 2];

const SIDES: [(&str, i64); 2] = [
    ("d|dr|debit|s|soll|مدين", 1),
    ("c|cr|credit|h|haben|دائن|داين", -1),
];

/// 1 for a debit and −1 for a credit.
pub fn side(text: &str) -> Option<i64> {
    match text {
        "" | "+1" | "+" => Some(1),
        "-1" | "-" => Some(-1),
        _ => choose(text, &SIDES),
    }
}

/// The amount in a signed column, on the side that the row names.
pub fn signed(cells: &mut Cells, row: &Row, field: Field) -> Option<BookedAmount> {
    let sign =
        side(cells.text(row, Field::Side)).or_else(|| cells.choice(row, Field::Side, &SIDES));
    let amount = cells.amount(row, field)?;
    Some(sign? * amount)
}

pub fn amounts(cells: &mut Cells, row: &Row) -> Option<Amounts> {
    if cells.has(Field::Amount) {
        let field = match cells.header.layout.quirk == Quirk::Datev
            && cells.text(row, Field::Amount).is_empty()
        {
            true if foreign_code(cells, row).is_some() => {
                return cells.refuse(
                    row,
                    Field::Amount,
                    "a row in a foreign currency needs its amount in the company's",
                );
            }
            true => Field::ForeignAmount,
            false => Field::Amount,
        };
        return Some([signed(cells, row, field)?, Amount::ZERO]);
    }
    // Beside an opening balance they are a period's movements, which are often both there.
    let has_opening = cells.has(Field::Opening) || cells.has(Field::OpeningDebit);
    if looks_split(
        cells.text(row, Field::Debit),
        cells.text(row, Field::Credit),
    ) && cells.is_comma_separated()
        && !has_opening
    {
        return cells.refuse(row, Field::Debit, "with the credit, this looks like one amount split at a comma; quote it, or give each its own row");
    }
    let amounts = pair(cells, row, [Field::Debit, Field::Credit])?;
    for _ in [amounts[0], -amounts[1]]
        .iter()
        .filter(|amount| amount.is_negative())
    {
        cells
            .report
            .count("Negative amounts moved to the other side");
    }
    Some(amounts)
}

pub fn pair(cells: &mut Cells, row: &Row, [debit, credit]: [Field; 2]) -> Option<Amounts> {
    // "CR" after an amount says that it is a credit, which this column already does.
    let is_marked = cells
        .text(row, credit)
        .to_uppercase()
        .trim_end_matches('.')
        .ends_with("CR");
    let (debit, credit) = (cells.amount(row, debit), cells.amount(row, credit));
    let (debit, credit) = debit.zip(credit)?;
    Some([debit, if is_marked { -credit.abs() } else { -credit }])
}

/// An unquoted `5,000.000` fills two cells, which a row that leaves out its last cell has room for.
fn looks_split(debit: &str, credit: &str) -> bool {
    let digits = |text: &str| {
        text.bytes()
            .all(|byte| byte.is_ascii_digit())
            .then_some(text.len())
    };
    let thousands = debit.trim_start_matches('-');
    let rest = credit.split('.').next().unwrap_or_default();
    matches!(digits(thousands), Some(1..=3))
        && !thousands.starts_with('0')
        && digits(rest) == Some(3)
}

/// What the row or the heading of its foreign amount names, unless that is the company's currency.
fn foreign_code(cells: &Cells, row: &Row) -> Option<String> {
    let code = match cells.has(Field::ForeignCurrency) {
        true => cells.text(row, Field::ForeignCurrency).to_uppercase(),
        false if cells.text(row, Field::ForeignAmount).is_empty() => return None,
        false => {
            split_heading(
                cells
                    .header
                    .heading(cells.header.position(Field::ForeignAmount)?),
            )
            .sign?
        }
    };
    Some(code).filter(|code| !code.is_empty() && !is_own(code, cells.currency))
}

/// A line's foreign currency and amount, if it has any. The outer None is for a problem. Most systems leave the side
/// of a foreign amount to the line's own.
pub fn foreign(
    cells: &mut Cells,
    row: &Row,
    net: BookedAmount,
) -> Option<Option<(String, DocumentAmount)>> {
    if !cells.has(Field::ForeignAmount) && !cells.has(Field::ForeignCurrency) {
        return Some(None);
    }
    let is_zero = |field: Field| {
        amounts::read(cells.cell(row, field), cells.mark).is_some_and(|amount| amount.is_zero())
    };
    let (field, sign) = if is_zero(Field::ForeignCredit) {
        (Field::ForeignAmount, 1)
    } else {
        (Field::ForeignCredit, -1)
    };
    let (is_blank, is_zero) = (cells.text(row, field).is_empty(), is_zero(field));
    let Some(code) = foreign_code(cells, row) else {
        let is_own = cells.printed(row, field).map(i128::abs) == Some(i128::from(net).abs());
        return match (is_zero || is_own, cells.text(row, Field::ForeignCurrency)) {
            (true, _) => Some(None),
            (false, "") => cells.refuse(row, field, "a foreign amount needs its currency"),
            (false, _) => cells.refuse(
                row,
                field,
                "this is in the company's currency, and differs from the line's amount",
            ),
        };
    };
    let Some(currency) = Currency::parse(&code) else {
        return if is_zero {
            Some(None)
        } else {
            cells.refuse(
                row,
                Field::ForeignCurrency,
                "this is not an ISO 4217 currency",
            )
        };
    };
    if is_blank && !net.is_zero() {
        return cells.refuse(row, Field::ForeignCurrency, "a line in a foreign currency needs its foreign amount; name that column with --map foreign-amount=HEADING");
    }
    let stated = sign * cells.amount_in(currency, row, field)?;
    let is_signed = net.is_zero() || cells.header.layout.quirk == Quirk::Mizan;
    let foreign = if is_signed {
        stated
    } else {
        net.signum() * stated.abs()
    };
    Some(
        Some((currency.code.to_owned(), foreign)).filter(|_| !(net.is_zero() && foreign.is_zero())),
    )
}
