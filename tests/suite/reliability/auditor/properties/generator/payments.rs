//! Payments, refunds, allocations, write-offs and netting.

use super::*;

/// A receivable or payable line of a record, of which something is open.
struct Item<'a> {
    record: &'a Record,
    /// The argument that names it, and its name.
    field: &'static str,
    id: String,
    partner: String,
    side: &'static str,
    is_debit: bool,
}

impl<'a> Item<'a> {
    fn of(record: &'a Record) -> Option<Self> {
        let facts = &record.facts;
        let (field, is_receivable, is_debit) = match (record.kind, text(&facts["kind"])) {
            _ if facts["cashAccount"].is_object() => return None,
            (Kind::Payment, _) => (
                "paymentId",
                facts["side"] == "RECEIVABLE",
                facts["direction"] == "PAID",
            ),
            (Kind::Entry, _) => return Self::of_entry(record),
            (_, "SALES_INVOICE") => ("invoiceId", true, true),
            (_, "CREDIT_NOTE") => ("invoiceId", true, false),
            (_, "BILL") => ("invoiceId", false, false),
            (_, "VENDOR_CREDIT") => ("invoiceId", false, true),
            _ => return None,
        };
        Some(Self {
            record,
            field,
            id: record.id(),
            partner: record.partner()?,
            side: if is_receivable {
                "RECEIVABLE"
            } else {
                "PAYABLE"
            },
            is_debit,
        })
    }

    /// A manual entry has its partner's line first.
    fn of_entry(record: &'a Record) -> Option<Self> {
        let line = record.lines().next()?;
        let side = ["RECEIVABLE", "PAYABLE"]
            .into_iter()
            .find(|side| record.facts["origin"] == "MANUAL" && line["account"]["role"] == *side)?;
        Some(Self {
            record,
            field: "journalLineId",
            id: format!("{}.line0", record.id()),
            partner: format!("@{}", text(&line["partner"]["name"])),
            side,
            is_debit: units(&line["debit"]) > 0,
        })
    }

    /// For a manual entry, all that it posted.
    fn open(&self, books: &Books) -> i64 {
        match self.record.kind {
            Kind::Payment => units(&books.look_up("payment", self.record, "unappliedAmount")),
            Kind::Entry => {
                let line = &self.record.facts["lines"][0];
                match minor_units(&line["foreignAmount"]).abs() {
                    0 => units(&line["debit"]) + units(&line["credit"]),
                    foreign => foreign,
                }
            }
            _ => units(&books.look_up("invoice", self.record, "openAmount")),
        }
    }

    fn shares_ledger_with(&self, other: &Item) -> bool {
        (&self.partner, self.side, self.record.currency())
            == (&other.partner, other.side, other.record.currency())
    }

    fn allocation(&self, amount: i64) -> Value {
        json!({ self.field: self.id, "amount": written(amount, self.record.currency()) })
    }
}

impl<'a> Generator<'a> {
    /// With what is open of it once everything has counted. Now and then that is nothing, since it may be
    /// open on an earlier date.
    fn item(&mut self, is_wanted: impl Fn(&Item) -> bool) -> Option<(Item<'a>, i64)> {
        let record = self.any(|record| Item::of(record).is_some_and(|item| is_wanted(&item)))?;
        let item = Item::of(record)?;
        match item.open(self.books) {
            0 => self.one_in(12).then_some((item, 1_000)),
            open => Some((item, open)),
        }
    }

    /// Settles an item, which for a credit or a payment is a refund, and sometimes a second with it.
    pub fn payment(&mut self) -> Option<Step> {
        let (item, open) = self.item(|_| true)?;
        let (mut day, mut amount) = (self.date_from(item.record.date), self.share(open));
        let mut allocations = vec![item.allocation(amount)];
        if self.one_in(3)
            && let Some((other, open)) =
                self.item(|other| other.shares_ledger_with(&item) && other.id != item.id)
        {
            let share = self.share(open);
            allocations.push(other.allocation(share));
            amount += if other.is_debit == item.is_debit {
                share
            } else {
                -share
            };
            day = day.max(other.record.date);
        }
        if self.one_in(6) {
            amount += self.amount();
        }
        let mut input = self.money(day, amount.max(1), item.record.currency());
        input["partnerId"] = item.partner.into();
        input["side"] = item.side.into();
        input["direction"] = if item.is_debit { "RECEIVED" } else { "PAID" }.into();
        match self.one_in(8) {
            true => input["allocateOldestFirst"] = true.into(),
            false => input["allocations"] = allocations.into(),
        }
        Some(Step::new("paymentRecord", day, json!({ "input": input })))
    }

    pub fn advance(&mut self) -> Option<Step> {
        let (day, amount, currency) = (self.date(), self.amount(), self.currency());
        let (direction, side) = self.pick(&[("RECEIVED", "RECEIVABLE"), ("PAID", "PAYABLE")]);
        let mut input = self.money(day, amount, currency);
        input["partnerId"] = self.partner().into();
        input["side"] = side.into();
        input["direction"] = direction.into();
        Some(Step::new("paymentRecord", day, json!({ "input": input })))
    }

    fn money(&mut self, day: NaiveDate, amount: i64, currency: &str) -> Value {
        let mut input = json!({
            "date": day, "amount": written(amount, currency), "accountId": self.cash_account(currency),
            "currency": currency, "exchangeRate": self.stated_rate(currency),
            "withheldAmount": (self.one_in(5) && amount >= 20).then(|| written(amount / 20, currency)),
        });
        // A fee is a cost either way, so what it leaves in a revalued account has no mirror image.
        let may_charge = self.scope.menu != Menu::Trade || input["accountId"] != DOLLAR_BANK;
        if self.one_in(5) && amount >= 70 && may_charge {
            input["feeAmount"] = written(amount / 70, currency).into();
        } else if self.one_in(10) && currency == "KWD" && self.scope.rates == Rates::Changing {
            input["accountId"] = DOLLAR_BANK.into();
            input["accountAmount"] = written(amount / 3 + 1, "USD").into();
        }
        self.segmented(3, input)
    }

    /// To a chosen item, or to the oldest.
    pub fn allocation(&mut self) -> Option<Step> {
        let (item, open) = self.item(|item| item.record.kind != Kind::Invoice)?;
        let (other, other_open) =
            self.item(|other| other.shares_ledger_with(&item) && other.is_debit != item.is_debit)?;
        let day = self.date_from(item.record.date.max(other.record.date));
        let amount = self.share(open.min(other_open));
        let allocations = (!self.one_in(4)).then(|| [other.allocation(amount)]);
        let mutation = match item.record.kind {
            Kind::Payment => "paymentAllocate",
            Kind::Entry => "journalLineAllocate",
            _ => "invoiceAllocate",
        };
        let arguments = json!({ "id": item.id, "date": day, "allocations": allocations });
        Some(Step::new(mutation, day, arguments))
    }

    pub fn write_off(&mut self) -> Option<Step> {
        let (item, open) = self.item(|_| true)?;
        let day = self.date_from(item.record.date);
        let amount = (!self.one_in(3)).then(|| written(self.share(open), item.record.currency()));
        let input = json!({
            item.field: item.id, "date": day, "amount": amount, "accountId": self.seldom(4, &[SUPPLIES]),
        });
        Some(Step::new(
            "openItemWriteOff",
            day,
            json!({ "input": input }),
        ))
    }

    pub fn netting(&mut self) -> Option<Step> {
        let (bill, owing) = self.item(|item| item.side == "PAYABLE" && !item.is_debit)?;
        let currency = bill.record.currency();
        let (sale, owed) = self.item(|item| {
            (item.side, item.is_debit, &item.partner) == ("RECEIVABLE", true, &bill.partner)
                && item.record.currency() == currency
        })?;
        let day = self.date_from(bill.record.date.max(sale.record.date));
        let amount = (!self.one_in(3)).then(|| written(self.share(owing.min(owed)), currency));
        let input = json!({
            "partnerId": bill.partner, "date": day, "amount": amount,
            "currency": currency, "exchangeRate": self.stated_rate(currency),
        });
        Some(Step::new("nettingExecute", day, json!({ "input": input })))
    }
}
