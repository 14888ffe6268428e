//! Payments, allocations, write-offs and netting.

use super::*;

impl Audit {
    /// An invoice's id and item. The manual does not say which fils are cleared after a foreign payment is
    /// cancelled, so such an invoice is left alone.
    fn payable_invoice(&mut self) -> Option<(String, usize, Item)> {
        let index = self.any(self.model.invoices.len())?;
        let invoice = &self.model.invoices[index];
        let item = self.model.items[invoice.item].clone();
        (item.rate.is_none() || item.links.iter().all(|link| link.1 > 0))
            .then(|| (invoice.posting.id.clone(), invoice.item, item))
    }

    fn record_payment(&mut self, item: Item, allocations: Value, is_valid: bool) -> Option<usize> {
        let input = json!({
            "direction": if item.sign > 0 { "PAID" } else { "RECEIVED" }, "partnerId": self.partners[item.partner],
            "date": day(item.day), "amount": written(item.amount, item.rate), "accountId": self.accounts[CASH],
            "allocations": allocations,
        });
        let id = self.attempt(
            ("paymentRecord", "payment"),
            json!({ "input": in_currency(input, item.rate) }),
            item.day,
            is_valid,
        )?;
        let net = item.sign * in_fils(item.amount, item.rate);
        let posting = self
            .model
            .posted(id, item.day, vec![(item.account, net), (CASH, -net)]);
        let item = self.model.add(item);
        self.model.payments.push(Payment {
            posting,
            item,
            settles: Vec::new(),
        });
        Some(self.model.payments.len() - 1)
    }

    fn link(&mut self, payment: usize, item: usize, date: u64, amount: i64) {
        let Model {
            payments, items, ..
        } = &mut self.model;
        let (paid, cleared) = (
            items[payments[payment].item].settle(date, amount),
            items[item].settle(date, amount),
        );
        payments[payment]
            .settles
            .push((item, date, amount, cleared));
        let lines = difference(items[item].account, items[item].sign * (paid - cleared));
        self.model.post(date, &lines, 1);
    }

    /// A part, all, or more than is open. One that is dated before its invoice settles it on the invoice's date.
    pub fn pay(&mut self, date: u64) -> Option<()> {
        let ((id, index, item), rate) = (self.payable_invoice()?, self.rate());
        let (settled_on, rate) = (date.max(item.day), item.rate.map(|_| rate));
        let open = item.available(settled_on);
        let amount = self.random.choice([open / 3, open / 2, open, open + 1])?;
        let own = Item::new(item.partner, (item.account, -item.sign), date, amount, rate);
        let payment = self.record_payment(
            own,
            allocations(&[(&id, &written(amount, rate))]),
            (1..=open).contains(&amount),
        )?;
        self.link(payment, index, settled_on, amount);
        Some(())
    }

    pub fn pay_in_advance(&mut self, date: u64) -> Option<()> {
        let side = self.random.choice([(RECEIVABLE, -1), (PAYABLE, 1)])?;
        let item = Item::new(self.any(2)?, side, date, self.amount(), None);
        self.record_payment(item, json!([]), true).map(drop)
    }

    /// Gives what is left of a payment in dinars to the oldest items.
    pub fn allocate(&mut self, date: u64) -> Option<()> {
        let Model {
            payments, items, ..
        } = &self.model;
        let index = payments
            .iter()
            .rposition(|payment| items[payment.item].open_on(u64::MAX).0 > 0)?;
        let own = &items[payments[index].item];
        let taken = self.model.oldest(
            own.partner,
            (own.account, -own.sign),
            date,
            own.available(date),
        );
        let arguments = json!({ "id": payments[index].posting.id, "date": day(date) });
        self.attempt(
            ("paymentAllocate", "payment"),
            arguments,
            date,
            !taken.is_empty(),
        )?;
        taken
            .into_iter()
            .for_each(|(item, amount)| self.link(index, item, date, amount));
        Some(())
    }

    pub fn cancel_payment(&mut self, date: u64) -> Option<()> {
        let index = self.any(self.model.payments.len())?;
        let Payment {
            posting,
            item,
            settles,
        } = self.model.payments[index].clone();
        let own = self.model.items[item].clone();
        let arguments = json!({ "id": posting.id, "date": day(date) });
        self.attempt(
            ("paymentCancel", "payment"),
            arguments,
            date,
            !posting.is_reversed && date >= own.last_change(),
        )?;
        self.model.payments[index].posting.is_reversed = true;
        self.model.post(date, &posting.lines, -1);
        self.model.items[item].settle(date, own.open_on(u64::MAX).0);
        for ((other, _, amount, cleared), (.., paid)) in settles.into_iter().zip(own.links) {
            self.model.items[other]
                .links
                .push((date, -amount, -cleared));
            self.model.post(
                date,
                &difference(own.account, -own.sign * (paid - cleared)),
                -1,
            );
        }
        Some(())
    }

    pub fn write_off(&mut self, date: u64) -> Option<()> {
        let (id, index, item) = self.payable_invoice()?;
        let open = item.available(date);
        let input =
            json!({ "invoiceId": id, "date": day(date), "accountId": self.accounts[EXPENSE] });
        self.attempt(
            ("openItemWriteOff", "journalEntry"),
            json!({ "input": input }),
            date,
            open > 0,
        )?;
        let cleared = item.sign * self.model.items[index].settle(date, open);
        self.model
            .post(date, &vec![(EXPENSE, cleared), (item.account, -cleared)], 1);
        Some(())
    }

    /// In dinars: a part, all, or more than can be netted.
    pub fn net(&mut self, date: u64) -> Option<()> {
        const SIDES: [(&str, i64); 2] = [(RECEIVABLE, 1), (PAYABLE, -1)];
        let partner = self.any(2)?;
        let owed = |(account, sign): (&str, i64), day: u64| -> i64 {
            let items =
                self.model.items.iter().filter(|item| {
                    (item.partner, item.account, item.rate) == (partner, account, None)
                });
            items
                .map(|item| sign * item.sign * item.open_on(day).0)
                .sum()
        };
        let most = (date..DAYS)
            .flat_map(|day| SIDES.map(|side| owed(side, day)))
            .min()?;
        let amount = self.random.choice([most / 2, most, most + 1])?.max(1);
        let input = json!({ "partnerId": self.partners[partner], "date": day(date), "amount": dinars(amount) });
        self.attempt(
            ("nettingExecute", "journalEntry"),
            json!({ "input": input }),
            date,
            amount <= most,
        )?;
        self.model
            .post(date, &vec![(PAYABLE, amount), (RECEIVABLE, -amount)], 1);
        for (account, sign) in SIDES {
            let own = self
                .model
                .add(Item::new(partner, (account, -sign), date, amount, None));
            for (item, amount) in self.model.oldest(partner, (account, sign), date, amount) {
                self.model.items[item].settle(date, amount);
                self.model.items[own].settle(date, amount);
            }
        }
        Some(())
    }
}
