//! Whether a row of a journal was posted in the system that it comes from.

use crate::files::import::cells::Cells;
use crate::files::import::field::Field;
use crate::files::import::words::choose;
use crate::files::table::Row;

/// Each with whether it is posted. An entry that was reversed is, and so is its reversal.
const STATUSES: [(&str, bool); 2] = [
    (
        "posted|approved|authorised|authorized|published|submitted|final|booked|active|completed|cleared|reconciled|unreconciled|\
         uncleared|paid|reversed|p|مرحل|معتمد",
        true,
    ),
    (
        "draft|void|voided|cancelled|canceled|cancel|deleted|unposted|notposted|unapproved|rejected|awaitingapproval|\
         pendingapproval|parked|مسوده|ملغي|غيرمرحل|محذوف",
        false,
    ),
];
pub const LEFT_OUT: &str = "Entries left out for not being posted";
/// ERPNext's `docstatus`.
const NUMBERED: [(&str, bool); 2] = [("1", true), ("0|2", false)];

pub fn is_known(status: &str) -> bool {
    choose(status, &STATUSES).is_some()
}

/// None if the row does not say.
pub fn is_posted(cells: &mut Cells, row: &Row) -> Option<bool> {
    let by_status = Some(cells.text(row, Field::Status)).filter(|status| !status.is_empty()).map(|status| {
        let column = cells.header.position(Field::Status).unwrap_or_default();
        let heading = cells.header.heading(column).to_owned();
        let numbered = choose(status, &NUMBERED).filter(|_| heading.eq_ignore_ascii_case("docstatus"));
        choose(status, &STATUSES).or(numbered).or_else(|| {
            let message = format!(
                "this status is not known; write posted, draft, cancelled or void, or import every row with --map \"ignore={heading}\""
            );
            cells.refuse(row, Field::Status, &message)
        })
    });
    let has_reason = !cells.text(row, Field::VoidReason).is_empty();
    let said = [
        by_status.flatten(),
        cells.flag(row, Field::IsPosted),
        cells.flag(row, Field::IsVoid).map(|is_void| !is_void),
        has_reason.then_some(false),
    ];
    said.into_iter().flatten().min()
}

/// In the file's words.
pub fn stated<'a>(cells: &Cells, row: &'a Row) -> &'a str {
    let status = cells.text(row, Field::Status);
    match choose(status, &STATUSES) {
        Some(false) => status,
        _ => "void or not posted",
    }
}
