//! What a credit takes of each line of an invoice. This is pure.
//!
//! A return takes its share of what is left of the price that was agreed, rounded once. The line's other stored
//! amounts follow by their cumulative shares, so credits in parts undo the invoice exactly and never exceed it.

use entity::invoice_line::Model;
use rust_decimal::Decimal;
use values::amount::{Amount, BookedAmount, DocumentAmount, OfDocument, Unit};
use values::exchange::Taxed;
use values::global_id::GivenId;
use values::id::InvoiceLineId;
use values::measure;

use super::totals::is_part_of;
use crate::books::foundation::{Code, Form, Quote};

/// A quantity, a net amount, or with neither all that is left of the line.
#[derive(Clone)]
pub struct CreditLine {
    pub line_id: GivenId,
    pub quantity: Option<Decimal>,
    pub net: Option<Decimal>,
}

/// A line of the invoice, with what standing credits have taken of it.
pub(super) struct Creditable {
    pub line: Model,
    price_includes_tax: bool,
    net: DocumentAmount,
    tax: DocumentAmount,
    booked_net: BookedAmount,
    booked_tax: BookedAmount,
    held: BookedAmount,
    /// In millionths.
    quantity: i128,
    is_credited_by_amount: bool,
    /// What credits by amount take of its price only after the date of this one.
    lowered_later: DocumentAmount,
}

impl Creditable {
    pub fn new(line: Model, price_includes_tax: bool) -> Self {
        Self {
            line,
            price_includes_tax,
            net: Amount::ZERO,
            tax: Amount::ZERO,
            booked_net: Amount::ZERO,
            booked_tax: Amount::ZERO,
            held: Amount::ZERO,
            quantity: 0,
            is_credited_by_amount: false,
            lowered_later: Amount::ZERO,
        }
    }

    pub fn count(&mut self, credit: &Model) {
        self.net += credit.net;
        self.tax += credit.tax;
        self.booked_net += credit.booked_net;
        self.booked_tax += credit.booked_tax;
        self.held += credit.held_amount;
        match &credit.quantity {
            Some(quantity) => self.quantity += measure::millionths(quantity),
            None => self.is_credited_by_amount = true,
        }
    }

    /// Counts a credit that is dated after the one to be made.
    pub fn count_later(&mut self, credit: &Model) {
        self.count(credit);
        if credit.quantity.is_none() {
            self.lowered_later += credit.amount;
        }
    }

    /// Takes in how the line stands on another day. Rounding can leave least of the net on one day, and of the tax on
    /// another.
    pub fn keep_least(&mut self, mut other: Self) {
        if other.gross_left().abs() < self.gross_left().abs() {
            std::mem::swap(self, &mut other);
        }
        if other.left().net.abs() < self.left().net.abs() {
            (self.net, self.booked_net, self.held) = (other.net, other.booked_net, other.held);
        }
        if other.left().tax.abs() < self.left().tax.abs() {
            (self.tax, self.booked_tax) = (other.tax, other.booked_tax);
        }
    }

    fn left(&self) -> Taxed<OfDocument> {
        Taxed {
            net: self.line.net - self.net,
            tax: self.line.tax - self.tax,
        }
    }

    pub fn gross_left(&self) -> DocumentAmount {
        self.left().net + self.left().tax
    }

    /// An amount, or units that were free.
    pub fn has_anything_left(&self) -> bool {
        let Taxed { net, tax } = self.left();
        !net.is_zero()
            || !tax.is_zero()
            || (!self.is_credited_by_amount && self.quantity_left() != 0)
    }

    /// The credit's line, or `None` with a problem in the form.
    pub fn take(
        &mut self,
        quantity: Option<Decimal>,
        net: Option<Decimal>,
        quote: Quote,
        form: &mut Form,
    ) -> Option<Model> {
        let (quantity, amounts) = match (quantity, net) {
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
                (Some(quantity), self.returned(quantity, quote, form)?)
            }
            _ if !self.has_anything_left() => {
                form.refuse(
                    Code::ExceedsOpenAmount,
                    "lineId",
                    "Nothing is left of this line to credit.",
                );
                return None;
            }
            (None, Some(net)) => {
                let net = form.amount(quote.currency, "net", net)?;
                (None, self.lowered_by(net, quote, form)?)
            }
            (None, None) => {
                let quantity = Some(self.quantity_left())
                    .filter(|left| *left != 0 && !self.is_credited_by_amount);
                (quantity, self.left())
            }
        };
        let credit = self.credit_line(quantity, amounts)?;
        self.count(&credit);
        Some(credit)
    }

    fn quantity_left(&self) -> i128 {
        self.line.quantity.as_deref().map_or(0, measure::millionths) - self.quantity
    }

    fn returned(&self, quantity: i128, quote: Quote, form: &mut Form) -> Option<Taxed<OfDocument>> {
        let quantity_left = self.quantity_left();
        if quantity == 0 || quantity.signum() == -quantity_left.signum() {
            form.refuse(
                Code::Invalid,
                "quantity",
                "Give a quantity with the line's own sign, and not zero.",
            );
        } else if !is_part_of(quantity, quantity_left) {
            let message = match quote.may_view {
                true => format!(
                    "Only a quantity of {} of this line is left to credit.",
                    measure::from_millionths(quantity_left)
                ),
                false => "This is more than the quantity that is left to credit.".to_owned(),
            };
            form.refuse(Code::ExceedsOpenAmount, "quantity", message);
        }
        let share = |left: DocumentAmount| {
            let share = (left + self.lowered_later).share(quantity, quantity_left)?;
            form.is_clean().then(|| share.within(left))
        };
        let left = self.left();
        if !self.price_includes_tax {
            return self.with_tax(share(left.net)?);
        }
        let of_gross = Progress {
            before: self.net + self.tax,
            now: share(self.gross_left())?,
            all: self.line.net + self.line.tax,
        };
        let net = (of_gross.now - of_gross.part(self.line.tax, self.tax)?).within(left.net);
        Some(Taxed {
            net,
            tax: of_gross.now - net,
        })
    }

    fn lowered_by(
        &self,
        net: DocumentAmount,
        quote: Quote,
        form: &mut Form,
    ) -> Option<Taxed<OfDocument>> {
        let left = self.left().net;
        if net.signum() != left.signum() || net.is_zero() {
            form.refuse(
                Code::Invalid,
                "net",
                "Give an amount with the line's own sign, and not zero.",
            );
        } else if !is_part_of(net, left) {
            let message = match quote.stored(left) {
                Some(left) => format!(
                    "This credits {}, and only {left} of the line is left.",
                    quote.given(net)
                ),
                None => "This credits more than is left of the line.".to_owned(),
            };
            form.refuse(Code::ExceedsOpenAmount, "net", message);
        }
        self.with_tax(net).filter(|_| form.is_clean())
    }

    fn of_net(&self, net: DocumentAmount) -> Progress {
        Progress {
            before: self.net,
            now: net,
            all: self.line.net,
        }
    }

    fn with_tax(&self, net: DocumentAmount) -> Option<Taxed<OfDocument>> {
        Some(Taxed {
            net,
            tax: self.of_net(net).part(self.line.tax, self.tax)?,
        })
    }

    fn credit_line(
        &self,
        quantity: Option<i128>,
        Taxed { net, tax }: Taxed<OfDocument>,
    ) -> Option<Model> {
        let of_net = self.of_net(net);
        let of_tax = Progress {
            before: self.tax,
            now: tax,
            all: self.line.tax,
        };
        // What a schedule gives is for the schedule to say.
        let held_amount = match self.line.accrued_revenue_id {
            Some(_) => of_net.booked_part(self.line.held_amount, self.held)?,
            None => Amount::ZERO,
        };
        Some(Model {
            id: InvoiceLineId::UNSET,
            credited_line_id: Some(self.line.id),
            quantity: quantity.map(measure::from_millionths),
            amount: if self.price_includes_tax {
                net + tax
            } else {
                net
            },
            discount_amount: Amount::ZERO,
            discount_percent: None,
            document_discount: Amount::ZERO,
            recognition: None,
            accrued_revenue_id: None,
            accrued_amount: None,
            held_amount,
            booked_net: of_net.booked_part(self.line.booked_net, self.booked_net)?,
            booked_tax: of_tax.booked_part(self.line.booked_tax, self.booked_tax)?,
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
            // A cancelled credit can leave the others a fils ahead of their share.
            false => Some((whole.share(credited, self.all)? - taken).within(whole - taken)),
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
