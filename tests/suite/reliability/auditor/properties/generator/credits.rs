//! Credits against an invoice: whole, by quantity and by amount.

use super::*;

impl Generator<'_> {
    pub fn credit(&mut self) -> Option<Step> {
        let invoice = self.any(|record| record.kind == Kind::Invoice)?;
        let day = self.date_from(invoice.date);
        match self.one_in(5) {
            true => Some(Self::whole_credit(invoice, day)),
            false => self.part_credit(invoice, day),
        }
    }

    pub fn whole_credit(invoice: &Record, day: NaiveDate) -> Step {
        let arguments = json!({ "id": invoice.id(), "input": { "date": day } });
        Step::new("invoiceCredit", day, arguments)
    }

    pub fn part_credit(&mut self, invoice: &Record, day: NaiveDate) -> Option<Step> {
        let mut lines = Vec::new();
        let chosen = self.random.usize(0..invoice.lines().count());
        for (index, line) in invoice.lines().enumerate() {
            let net = units(&line["net"]);
            // A negative line is seldom accepted by itself, so it mostly comes with another.
            if !(index == chosen || self.one_in(4) || (index == 0 && self.one_in(2))) {
                continue;
            }
            let mut part = json!({ "lineId": format!("{}.line{index}", invoice.id()) });
            let quantity: Decimal = line["quantity"].as_str()?.parse().unwrap();
            match self.random.u8(0..8) {
                0 => {}
                1..=3 if net != 0 => {
                    let share = self.share(net.abs() / 2) * net.signum();
                    part["net"] = written(share, invoice.currency()).into();
                }
                4 => part["quantity"] = (quantity / Decimal::TWO).round_dp(6).to_string().into(),
                _ => part["quantity"] = quantity.min(Decimal::ONE).to_string().into(),
            }
            lines.push(part);
        }
        self.random.shuffle(&mut lines);
        let arguments = json!({ "id": invoice.id(), "input": { "date": day, "lines": lines } });
        Some(Step::new("invoiceCredit", day, arguments))
    }
}
