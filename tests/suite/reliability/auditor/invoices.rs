//! Sales and bills, with their schedules, and the contracts that make them.

use super::*;

impl Audit {
    /// A sale or a bill in either currency, or a sale in dinars that is earned over whole months.
    pub fn issue_invoice(&mut self, date: u64) -> Option<()> {
        let (is_bill, is_deferred) =
            self.random
                .choice([(false, false), (true, false), (false, true)])?;
        let rate = Some(self.rate()).filter(|rate| rate % 2 == 0 && !is_deferred);
        let (partner, first_month, months) = (self.any(2)?, self.any(4)?, self.any(4)? + 1);
        // Each line has a price, and a quantity in hundredths.
        let count = if is_deferred { 1 } else { self.random.u8(1..4) };
        let lines: Vec<(i64, i64)> = (0..count)
            .map(|_| (self.amount(), self.random.i64(10..900)))
            .collect();
        let line = |(price, quantity): &(i64, i64)| {
            json!({
                "unitPrice": written(*price, rate), "quantity": Decimal::new(*quantity, 2).to_string(), "taxRateId": self.tax_rate,
                "accountId": is_bill.then(|| &self.accounts[EXPENSE]),
                "recognition": is_deferred.then(|| json!({ "method": "MONTHLY", "start": day(MONTHS[first_month]), "months": months })),
            })
        };
        // Only a bill may fall due before its date.
        let due = self
            .random
            .choice([date, date + 30, date.saturating_sub(9)])?;
        let due = if is_bill { due } else { due.max(date) };
        let input = json!({
            "kind": if is_bill { "BILL" } else { "SALES_INVOICE" }, "partnerId": self.partners[partner],
            "date": day(date), "dueDate": day(due), "lines": Value::from_iter(lines.iter().map(line)),
        });
        let draft = json!({ "id": self.books.create("invoice", in_currency(input, rate)) });
        let id = self.attempt(("invoicePost", "invoice"), draft, date, true)?;

        let net: i64 = lines
            .iter()
            .map(|(price, quantity)| rounded(*price, *quantity, 100))
            .sum();
        let total = net + rounded(net, 5, 100);
        // The total and the tax are each converted once, and the net takes the rounding.
        let booked = in_fils(total, rate);
        let net = booked - in_fils(total - net, rate);
        let (own, earned, tax, sign) = match (is_bill, is_deferred) {
            (true, _) => (PAYABLE, EXPENSE, RECOVERABLE, -1),
            (_, true) => (RECEIVABLE, UNEARNED, TAX, 1),
            _ => (RECEIVABLE, REVENUE, TAX, 1),
        };
        let share = |month: usize| rounded(net, month as i64, months as i64);
        let slice = |month: usize| {
            (
                MONTHS[first_month + month] - 1,
                share(month) - share(month - 1),
            )
        };
        let invoice = Invoice {
            posting: self.model.posted(
                id,
                date,
                vec![
                    (own, sign * booked),
                    (earned, -sign * net),
                    (tax, sign * (net - booked)),
                ],
            ),
            item: self.model.add(Item {
                due,
                ..Item::new(partner, (own, sign), date, total, rate)
            }),
            slices: (1..=months).filter(|_| is_deferred).map(slice).collect(),
            recognized: 0,
            recognized_to: 0,
        };
        self.model.invoices.push(invoice);
        Some(())
    }

    /// Cancels one, or credits all of one that nothing has touched.
    pub fn undo_invoice(&mut self, date: u64) -> Option<()> {
        let index = self.any(self.model.invoices.len())?;
        let Invoice {
            posting,
            item,
            recognized_to,
            ..
        } = self.model.invoices[index].clone();
        let own = self.model.items[item].clone();
        let (name, arguments) = match own.links.is_empty() && self.random.bool() {
            true => (
                "invoiceCredit",
                json!({ "id": posting.id, "input": { "date": day(date) } }),
            ),
            false => (
                "invoiceCancel",
                json!({ "id": posting.id, "date": day(date) }),
            ),
        };
        let is_valid = own.available(date) == own.amount && date >= recognized_to;
        self.attempt((name, "invoice"), arguments, date, is_valid)?;

        self.model.recognize(index, date, |day| Some(day.min(date)));
        self.model.items[item].settle(date, own.amount);
        let invoice = &mut self.model.invoices[index];
        invoice.slices.clear();
        let lines = [
            posting.lines,
            vec![
                (UNEARNED, invoice.recognized),
                (REVENUE, -invoice.recognized),
            ],
        ]
        .concat();
        self.model.post(date, &lines, -1);
        Some(())
    }

    pub fn recognize(&mut self, date: u64) -> Option<()> {
        self.attempt(
            ("recognitionRun", ""),
            json!({ "through": day(date) }),
            DAYS,
            true,
        )?;
        for invoice in 0..self.model.invoices.len() {
            self.model
                .recognize(invoice, date, |day| (day <= date).then_some(day));
        }
        Some(())
    }

    /// Signs a monthly contract, or ends one with a month.
    pub fn change_contract(&mut self, _: u64) -> Option<()> {
        let (index, month) = (self.any(self.model.contracts.len() + 1)?, self.any(5)?);
        if let Some(contract) = self.model.contracts.get(index) {
            let arguments = json!({ "id": contract.id, "date": day(MONTHS[month + 1] - 1) });
            self.attempt(
                ("contractEnd", "contract"),
                arguments,
                DAYS,
                (contract.first_month..=contract.last_month).contains(&month),
            )?;
            self.model.contracts[index].last_month = month;
        } else {
            let (partner, price) = (self.any(2)?, self.amount());
            let input = json!({
                "name": "Audited", "partnerId": self.partners[partner], "cycle": "MONTHLY", "startDate": day(MONTHS[month]),
                "postsInvoices": true, "lines": [{ "unitPrice": dinars(price) }],
            });
            let id = self.attempt(
                ("contractCreate", "contract"),
                json!({ "input": input }),
                DAYS,
                true,
            )?;
            self.model.contracts.push(Contract {
                id,
                partner,
                price,
                first_month: month,
                next_month: month,
                last_month: usize::MAX,
            });
        }
        Some(())
    }

    pub fn bill(&mut self, date: u64) -> Option<()> {
        self.attempt(
            ("billingRun", ""),
            json!({ "through": day(date) }),
            DAYS,
            true,
        )?;
        for (month, first) in MONTHS
            .into_iter()
            .enumerate()
            .filter(|(_, first)| *first <= date)
        {
            let (mut billed, day) = (Vec::new(), first.max(self.model.open_from));
            for contract in &mut self.model.contracts {
                if contract.next_month == month && month <= contract.last_month {
                    contract.next_month += 1;
                    billed.push((contract.partner, contract.price));
                }
            }
            for (partner, price) in billed {
                self.model
                    .post(day, &vec![(RECEIVABLE, price), (REVENUE, -price)], 1);
                self.model
                    .add(Item::new(partner, (RECEIVABLE, 1), day, price, None));
            }
        }
        Some(())
    }
}
