//! What a credit takes of each line of an invoice. This is pure.
//!
//! A credit takes its cumulative share of the line's stored net and tax, so credits in parts undo
//! the invoice exactly and never exceed it.

use entity::invoice_line::Model;
use rust_decimal::Decimal;
use values::amount::{Amount, BookedAmount, DocumentAmount, Unit};
use values::global_id::GivenId;
use values::id::InvoiceLineId;
use values::measure;

use super::totals::is_part_of;
use crate::books::foundation::{Code, Form, Quote};

/// A quantity, a net amount, or with neither all that is left of the line.
pub struct CreditLine {
    pub line_id: GivenId,
    pub quantity: Option<Decimal>,
    pub net: Option<Decimal>,
}

/// A line of the invoice, with what standing credits have taken of it.
pub(super) struct Creditable {
    pub line: Model,
    net: DocumentAmount,
    tax: DocumentAmount,
    booked_net: BookedAmount,
    booked_tax: BookedAmount,
    held: BookedAmount,
    /// In millionths, and the net that came with it.
    quantity: i128,
    net_by_quantity: DocumentAmount,
}

impl Creditable {
    pub fn new(line: Model) -> Self {
        Self {
            line,
            net: Amount::ZERO,
            tax: Amount::ZERO,
            booked_net: Amount::ZERO,
            booked_tax: Amount::ZERO,
            held: Amount::ZERO,
            quantity: 0,
            net_by_quantity: Amount::ZERO,
        }
    }

    pub fn count(&mut self, credit: &Model) {
        self.net += credit.net;
        self.tax += credit.tax;
        self.booked_net += credit.booked_net;
        self.booked_tax += credit.booked_tax;
        self.held += credit.held_amount;
        if let Some(quantity) = &credit.quantity {
            self.quantity += measure::millionths(quantity);
            self.net_by_quantity += credit.net;
        }
    }

    pub fn has_anything_left(&self) -> bool {
        (self.net, self.tax) != (self.line.net, self.line.tax)
    }

    /// The credit's line, or `None` with a problem in the form.
    pub fn take(
        &mut self,
        quantity: Option<Decimal>,
        net: Option<Decimal>,
        quote: Quote,
        form: &mut Form,
    ) -> Option<Model> {
        let (quantity, net) = match (quantity, net) {
            (Some(_), Some(_)) => {
                form.refuse(
                    Code::Invalid,
                    "net",
                    "Give a quantity or a net amount, not both.",
                );
                return None;
            }
            (Some(quantity), None) => {
                let quantity = measure::millionths(&form.measure("quantity", quantity));
                (Some(quantity), self.net_of(quantity, quote, form)?)
            }
            (None, Some(net)) => (None, form.amount(quote.currency, "net", net)?),
            (None, None) => (
                (self.net == self.net_by_quantity).then(|| self.quantity_left()),
                self.line.net - self.net,
            ),
        };
        let net_left = self.line.net - self.net;
        let field = if quantity.is_some() {
            "quantity"
        } else {
            "net"
        };
        if !self.has_anything_left() {
            form.refuse(
                Code::ExceedsOpenAmount,
                "lineId",
                "Nothing is left of this line to credit.",
            );
        } else if net.signum() != net_left.signum() && quantity.is_none() {
            form.refuse(
                Code::Invalid,
                "net",
                "Give an amount with the line's own sign, and not zero.",
            );
        } else if !is_part_of(net, net_left) {
            let message = match quote.stored(net_left) {
                Some(left) => format!(
                    "This credits {}, and only {left} of the line is left.",
                    quote.given(net)
                ),
                None => "This credits more than is left of the line.".to_owned(),
            };
            form.refuse(Code::ExceedsOpenAmount, field, message);
        }
        let credit = self
            .credit_line(quantity, net)
            .filter(|_| form.is_clean())?;
        self.count(&credit);
        Some(credit)
    }

    fn quantity_left(&self) -> i128 {
        self.line.quantity.as_deref().map_or(0, measure::millionths) - self.quantity
    }

    fn net_of(&self, quantity: i128, quote: Quote, form: &mut Form) -> Option<DocumentAmount> {
        let left = self.quantity_left();
        if quantity == 0 || quantity.signum() == -left.signum() {
            form.refuse(
                Code::Invalid,
                "quantity",
                "Give a quantity with the line's own sign, and not zero.",
            );
        } else if !is_part_of(quantity, left) {
            let message = match quote.may_view {
                true => format!(
                    "Only a quantity of {} of this line is left to credit.",
                    measure::from_millionths(left)
                ),
                false => "This is more than the quantity that is left to credit.".to_owned(),
            };
            form.refuse(Code::ExceedsOpenAmount, "quantity", message);
        }
        let cumulative = self
            .line
            .net
            .share(self.quantity + quantity, self.quantity + left)
            .filter(|_| form.is_clean())?;
        Some(within(
            cumulative - self.net_by_quantity,
            self.line.net - self.net_by_quantity,
        ))
    }

    fn credit_line(&self, quantity: Option<i128>, net: DocumentAmount) -> Option<Model> {
        let of_net = Progress {
            before: self.net,
            now: net,
            all: self.line.net,
        };
        let tax = of_net.part(self.line.tax, self.tax)?;
        let of_tax = Progress {
            before: self.tax,
            now: tax,
            all: self.line.tax,
        };
        let booked_net = of_net.booked_part(self.line.booked_net, self.booked_net)?;
        let booked_tax = of_tax.booked_part(self.line.booked_tax, self.booked_tax)?;
        // What a schedule gives is for the schedule to say.
        let held_amount = match self.line.accrued_revenue_id {
            Some(_) => of_net.booked_part(self.line.held_amount, self.held)?,
            None => Amount::ZERO,
        };
        Some(Model {
            id: InvoiceLineId::UNSET,
            credited_line_id: Some(self.line.id),
            quantity: quantity.map(measure::from_millionths),
            discount_amount: Amount::ZERO,
            discount_percent: None,
            document_discount: Amount::ZERO,
            recognition: None,
            accrued_revenue_id: None,
            accrued_amount: None,
            held_amount,
            booked_net,
            booked_tax,
            net,
            tax,
            ..self.line.clone()
        })
    }
}

/// How much of an amount was credited before, and how much is now.
#[derive(Clone, Copy)]
struct Progress {
    before: DocumentAmount,
    now: DocumentAmount,
    all: DocumentAmount,
}

impl Progress {
    /// The part of `whole`, of which some is `taken`, that goes with what is credited now.
    fn part<U: Unit>(self, whole: Amount<U>, taken: Amount<U>) -> Option<Amount<U>> {
        let credited = self.before + self.now;
        match credited == self.all {
            true => Some(whole - taken),
            false => Some(within(
                whole.share(credited, self.all)? - taken,
                whole - taken,
            )),
        }
    }

    /// What is not credited in the document's currency is not in the company's.
    fn booked_part(self, whole: BookedAmount, taken: BookedAmount) -> Option<BookedAmount> {
        match self.now.is_zero() {
            true => Some(Amount::ZERO),
            false => self.part(whole, taken),
        }
    }
}

/// A cancelled credit can leave the others a fils ahead of their share.
fn within<U: Unit>(part: Amount<U>, left: Amount<U>) -> Amount<U> {
    part.clamp(left.min(Amount::ZERO), left.max(Amount::ZERO))
}
