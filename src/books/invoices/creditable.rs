//! What is left to credit of an invoice's lines on a date, and the lines that a request takes of that.

use chrono::NaiveDate;
use entity::invoice_line;

use super::credit_history::CreditHistory;
use super::credit_lines::Creditable;
use super::{CreditLine, Document};
use crate::books::foundation::{Code, Form, Quote, Snapshot};
use crate::books::journal::MAX_LINES;

/// Each line as it stands on the day from `date` on when least is left of it.
pub(super) fn least_creditable(
    invoice: &Document,
    earlier: &CreditHistory,
    date: NaiveDate,
) -> Vec<Creditable> {
    let mut least = creditable(invoice, earlier.standing(), date);
    for credits in earlier.before_cancellations(date) {
        for (least, line) in least.iter_mut().zip(creditable(invoice, credits, date)) {
            least.keep_least(line);
        }
    }
    least
}

pub(super) fn creditable<'a>(
    invoice: &Document,
    credits: impl Iterator<Item = &'a Document>,
    date: NaiveDate,
) -> Vec<Creditable> {
    let mut lines: Vec<Creditable> = invoice
        .lines
        .iter()
        .map(|line| Creditable::new(line.clone(), invoice.header.prices_include_tax))
        .collect();
    for Document {
        header,
        lines: taken,
    } in credits
    {
        for credit in taken {
            match lines
                .iter_mut()
                .find(|line| Some(line.line.id) == credit.credited_line_id)
            {
                Some(line) if header.date > date => line.count_later(credit),
                Some(line) => line.count(credit),
                None => {}
            }
        }
    }
    lines
}

pub(super) fn take_lines(
    snapshot: &Snapshot,
    quote: Quote,
    mut lines: Vec<Creditable>,
    asked: Option<Vec<CreditLine>>,
    form: &mut Form,
) -> Vec<invoice_line::Model> {
    let Some(asked) = asked else {
        lines.retain(Creditable::has_anything_left);
        if lines.is_empty() {
            form.refuse(
                Code::ExceedsOpenAmount,
                "id",
                "Nothing is left of this invoice to credit.",
            );
        }
        return lines
            .iter_mut()
            .filter_map(|line| line.take(None, None, quote, &mut Form::default()))
            .collect();
    };
    if asked.is_empty() || asked.len() > MAX_LINES {
        form.refuse(
            Code::Invalid,
            "lines",
            format!("Give from 1 to {MAX_LINES} lines, or leave `lines` out to credit all."),
        );
        return Vec::new();
    }
    let mut taken = Vec::new();
    for (
        index,
        CreditLine {
            line_id,
            quantity,
            net,
        },
    ) in asked.into_iter().enumerate()
    {
        let mut part = Form::default();
        let id = snapshot.resolve::<invoice_line::Model>(line_id);
        match lines.iter_mut().find(|line| line.line.id == id) {
            Some(line) => taken.extend(line.take(quantity, net, quote, &mut part)),
            None => part.refuse(
                Code::NotFound,
                "lineId",
                "No line of this invoice has this id.",
            ),
        }
        form.add_within(&format!("lines.{index}"), part);
    }
    taken
}
