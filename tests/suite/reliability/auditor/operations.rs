//! The operations of the workload, each with its effect on the model.

use rust_decimal::Decimal;

use super::model::*;
use super::*;

impl Audit {
    pub fn operate(&mut self) {
        let date = self.random.u64(0..DAYS);
        _ = match self.random.u8(0..20) {
            0..3 => self.post_entry(date),
            3..5 => self.approve_revenue(date),
            5..9 => self.issue_invoice(date),
            9..14 => self.pay(date),
            14 => self.write_off(date),
            15 => self.cancel_invoice(date),
            16 => self.reverse(
                ("journalEntryReverse", "journalEntry"),
                |model| &mut model.manual_entries,
                date,
            ),
            17 => self.reverse(
                ("revenueCancel", "revenue"),
                |model| &mut model.revenues,
                date,
            ),
            18 => self.credit_in_full(date),
            _ => self.move_lock(date / 4),
        };
    }

    fn amount(&mut self) -> i64 {
        self.random.i64(100..5_000_000)
    }

    fn any(&mut self, count: usize) -> Option<usize> {
        self.random.choice(0..count)
    }

    fn post_entry(&mut self, date: u64) -> Option<()> {
        let (amount, gap) = (self.amount(), i64::from(self.random.u8(0..8) == 0));
        let (debit, credit) = self.random.choice([(CASH, CAPITAL), (EXPENSE, CASH)])?;
        let lines = json!([{ "accountId": self.accounts[debit], "debit": dinars(amount) }, { "accountId": self.accounts[credit], "credit": dinars(amount + gap) }]);
        let arguments = json!({ "post": true, "input": { "date": day(date), "description": "Audited", "lines": lines } });
        let id = self.attempt(
            ("journalEntryCreate", "journalEntry"),
            arguments,
            date,
            gap == 0,
        )?;
        let posting = self.posted(id, date, vec![(debit, amount), (credit, -amount)]);
        self.model.manual_entries.push(posting);
        Some(())
    }

    fn posted(&mut self, id: String, day: u64, lines: Lines) -> Posting {
        self.model.post(day, &lines, 1);
        Posting {
            id,
            day,
            lines,
            is_reversed: false,
        }
    }

    fn approve_revenue(&mut self, date: u64) -> Option<()> {
        let amount = self.amount();
        let input = json!({ "date": day(date), "amount": dinars(amount), "description": "Audited", "paymentMethod": "CASH", "categoryId": self.category, "taxRateId": self.tax_rate, "receivingAccountId": self.accounts[CASH] });
        let id = self.attempt(
            ("revenueApprove", "revenue"),
            json!({ "id": self.books.create("revenue", input) }),
            date,
            true,
        )?;
        let tax = rounded(amount, 5, 100);
        let posting = self.posted(
            id,
            date,
            vec![(CASH, amount + tax), (REVENUE, -amount), (TAX, -tax)],
        );
        self.model.revenues.push(posting);
        Some(())
    }

    fn reverse(
        &mut self,
        mutation: (&str, &str),
        of: fn(&mut Model) -> &mut Vec<Posting>,
        date: u64,
    ) -> Option<()> {
        let count = of(&mut self.model).len();
        let index = self.any(count)?;
        let posting = &of(&mut self.model)[index];
        let (arguments, is_valid, lines) = (
            json!({ "id": posting.id, "date": day(date) }),
            !posting.is_reversed && date >= posting.day,
            posting.lines.clone(),
        );
        self.attempt(mutation, arguments, date, is_valid)?;
        of(&mut self.model)[index].is_reversed = true;
        self.model.post(date, &lines, -1);
        Some(())
    }

    fn rate(&mut self) -> i64 {
        self.random.i64(29_000..32_000)
    }

    fn issue_invoice(&mut self, date: u64) -> Option<()> {
        let (rate, partner) = (Some(self.rate()).filter(|rate| rate % 2 == 0), self.any(2)?);
        // Each line has a price, and a quantity in hundredths.
        let lines: Vec<(i64, i64)> = (0..self.random.u8(1..4))
            .map(|_| (self.amount(), self.random.i64(10..900)))
            .collect();
        let line = |(price, quantity): &(i64, i64)| json!({ "unitPrice": written(*price, rate), "quantity": Decimal::new(*quantity, 2).to_string(), "taxRateId": self.tax_rate });
        let input = in_currency(
            json!({ "partnerId": self.partners[partner], "date": day(date), "lines": Value::from_iter(lines.iter().map(line)) }),
            rate,
        );
        let id = self.attempt(
            ("invoicePost", "invoice"),
            json!({ "id": self.books.create("invoice", input) }),
            date,
            true,
        )?;
        let net: i64 = lines
            .iter()
            .map(|(price, quantity)| rounded(*price, *quantity, 100))
            .sum();
        let total = net + rounded(net, 5, 100);
        let (net, booked) = (in_fils(net, rate), in_fils(total, rate));
        let posting = self.posted(
            id,
            date,
            vec![(RECEIVABLE, booked), (REVENUE, -net), (TAX, net - booked)],
        );
        self.model.invoices.push(Invoice {
            posting,
            partner,
            rate,
            total: (total, booked),
            settled: (0, 0),
        });
        Some(())
    }

    /// A part, all, or more than is open. One that is dated before its invoice settles it on the invoice's date.
    fn pay(&mut self, date: u64) -> Option<()> {
        let (index, rate) = (self.any(self.model.invoices.len())?, self.rate());
        let invoice = &self.model.invoices[index];
        let (open, rate) = (invoice.open(), invoice.rate.map(|_| rate));
        let amount = self.random.choice([open / 3, open / 2, open, open + 1])?;
        let allocations = allocations(&[(&invoice.posting.id, &written(amount, rate))]);
        let input = json!({ "partnerId": self.partners[invoice.partner], "date": day(date), "amount": written(amount, rate), "accountId": self.accounts[CASH], "allocations": allocations });
        let settled_on = date.max(invoice.posting.day);
        self.attempt(
            ("paymentRecord", "payment"),
            json!({ "input": in_currency(input, rate) }),
            date,
            (1..=open).contains(&amount),
        )?;
        let received = in_fils(amount, rate);
        self.model
            .post(date, &vec![(CASH, received), (RECEIVABLE, -received)], 1);
        let gain = received - self.model.invoices[index].settle(amount);
        if gain != 0 {
            self.model.post(
                settled_on,
                &vec![
                    (RECEIVABLE, gain),
                    (if gain > 0 { GAINS } else { LOSSES }, -gain),
                ],
                1,
            );
        }
        Some(())
    }

    fn write_off(&mut self, date: u64) -> Option<()> {
        let index = self.any(self.model.invoices.len())?;
        let invoice = &self.model.invoices[index];
        let (open, input) = (
            invoice.open(),
            json!({ "invoiceId": invoice.posting.id, "date": day(date), "accountId": self.accounts[EXPENSE] }),
        );
        self.attempt(
            ("openItemWriteOff", "journalEntry"),
            json!({ "input": input }),
            date,
            open > 0 && date >= invoice.posting.day,
        )?;
        let cleared = self.model.invoices[index].settle(open);
        self.model
            .post(date, &vec![(EXPENSE, cleared), (RECEIVABLE, -cleared)], 1);
        Some(())
    }

    fn cancel_invoice(&mut self, date: u64) -> Option<()> {
        let index = self.any(self.model.invoices.len())?;
        let Invoice {
            posting, settled, ..
        } = &self.model.invoices[index];
        let (is_valid, lines) = (
            !posting.is_reversed && settled.0 == 0 && date >= posting.day,
            posting.lines.clone(),
        );
        self.attempt(
            ("invoiceCancel", "invoice"),
            json!({ "id": posting.id, "date": day(date) }),
            date,
            is_valid,
        )?;
        self.model.invoices[index].posting.is_reversed = true;
        self.model.post(date, &lines, -1);
        Some(())
    }

    fn credit_in_full(&mut self, date: u64) -> Option<()> {
        let index = self
            .model
            .invoices
            .iter()
            .rposition(|invoice| invoice.settled.0 == 0)?;
        let Invoice { posting, total, .. } = &self.model.invoices[index];
        let (is_valid, lines, total) = (
            !posting.is_reversed && date >= posting.day,
            posting.lines.clone(),
            total.0,
        );
        self.attempt(
            ("invoiceCredit", "invoice"),
            json!({ "id": posting.id, "input": { "date": day(date) } }),
            date,
            is_valid,
        )?;
        self.model.invoices[index].settle(total);
        self.model.post(date, &lines, -1);
        Some(())
    }

    fn move_lock(&mut self, date: u64) -> Option<()> {
        let (name, arguments, open_from) = match date < self.model.open_from {
            true => ("booksReopen", json!({ "from": day(date) }), date),
            false => ("booksLock", json!({ "through": day(date) }), date + 1),
        };
        self.attempt((name, "company"), arguments, DAYS, true)?;
        self.model.open_from = open_from;
        Some(())
    }
}

fn written(amount: i64, rate: Option<i64>) -> String {
    Decimal::new(amount, if rate.is_some() { 2 } else { 3 }).to_string()
}

fn in_currency(mut input: Value, rate: Option<i64>) -> Value {
    if let Some(rate) = rate {
        (input["currency"], input["exchangeRate"]) =
            ("USD".into(), Decimal::new(rate, 5).to_string().into());
    }
    input
}
