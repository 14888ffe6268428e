//! Seeded invoices, part payments, undoings and revaluations, in currencies of every scale.

use fastrand::Rng;
use rust_decimal::{Decimal, RoundingStrategy};

use super::*;

const CURRENCIES: [(&str, u32); 3] = [("JPY", 0), ("USD", 2), ("KWD", 3)];
const DAYS: u64 = 24;

struct Trial {
    books: Client,
    partner: String,
    random: Rng,
    scale: u32,
    /// What was received less what was booked, in the company's minor units.
    gain: i64,
}

impl Trial {
    fn rate(&mut self) -> Decimal {
        Decimal::new(self.random.i64(1..30_000_000_000), 10)
    }

    fn worth(&self, amount: Decimal, rate: Decimal) -> i64 {
        let mut worth = (amount * rate)
            .round_dp_with_strategy(self.scale, RoundingStrategy::MidpointAwayFromZero);
        worth.rescale(self.scale);
        worth.mantissa() as i64
    }

    /// An invoice, paid in full by parts on any dates.
    fn trade(&mut self, (currency, scale): (&str, u32), revalues: bool) {
        let parts: Vec<Decimal> = (0..self.random.usize(1..4))
            .map(|_| Decimal::new(self.random.i64(1..200_000), scale))
            .collect();
        let (total, rate, issued) = (
            parts.iter().sum::<Decimal>(),
            self.rate(),
            self.random.u64(0..8),
        );
        let invoice = self.books.sell_in(
            &self.partner,
            &day(issued),
            (currency, &total.to_string(), &rate.to_string()),
        );
        self.gain -= self.worth(total, rate);
        for part in parts {
            let (rate, paid) = (self.rate(), self.random.u64(issued..16));
            let payment = self.books.pay(self.books.receipt_in(
                &self.partner,
                &day(paid),
                (currency, &part.to_string(), &rate.to_string()),
                &invoice,
            ));
            self.gain += self.worth(part, rate);
            if self.random.u8(0..3) == 0 {
                let allocation = self
                    .books
                    .inside("payment", &payment, "allocations", "id")
                    .concat();
                self.books.run(
                    "allocationUndo",
                    json!({ "id": allocation, "date": day(paid + 2) }),
                );
                self.books.run("paymentAllocate", json!({ "id": payment, "allocations": allocations(&[(&invoice, &part.to_string())]), "date": day(paid + 4) }));
            }
            if revalues {
                self.books.revalue(&day(self.random.u64(0..DAYS / 4) * 4));
            }
        }
    }

    fn assert_aging_ties(&self, seed: u64) {
        for date in (0..=DAYS).map(day) {
            let query = "query($date: Date!) {
                aging(side: RECEIVABLE, asOf: $date) { totals { balance: total foreignBalances: foreignTotals { currency amount } } }
                accountByCode(code: \"1103\") { balance(asOf: $date) { balance foreignBalances { currency amount } } }
            }";
            let data = &self.books.data(query, json!({ "date": date }));
            assert!(data["aging"]["totals"].is_object());
            assert_eq!(
                data["aging"]["totals"], data["accountByCode"]["balance"],
                "seed {seed}, {date}"
            );
        }
    }
}

#[test]
fn settled_items_leave_nothing_and_each_difference_counts_once() {
    let app = App::start();
    for seed in 0..6 {
        let ((own, scale), revalues) = (CURRENCIES[seed as usize % 3], seed >= 3);
        let books = app.company_with(&["--currency", own]);
        let mut trial = Trial {
            partner: books.add_partner("Gulf Co"),
            books,
            random: Rng::with_seed(seed),
            scale,
            gain: 0,
        };
        for currency in CURRENCIES.into_iter().filter(|(code, _)| *code != own) {
            for date in [0, 7, 15] {
                let rate = trial.rate().to_string();
                trial.books.set_rate(currency.0, &day(date), &rate);
            }
            (0..3).for_each(|_| trial.trade(currency, revalues));
        }
        trial.assert_aging_ties(seed);
        for date in (0..DAYS).step_by(4).filter(|_| revalues) {
            trial.books.revalue(&day(date));
            assert_eq!(trial.books.revalue(&day(date)), [""; 0], "seed {seed}");
        }
        trial.assert_aging_ties(seed);

        let on_day_20 = |code: &str| {
            units(
                &trial
                    .books
                    .balance_between(code, None, Some(&day(20)))
                    .into(),
            )
        };
        assert_eq!(
            (on_day_20("1103"), trial.books.foreign_balances("1103")),
            (0, vec![]),
            "seed {seed}"
        );
        assert_eq!(
            on_day_20("4901") - on_day_20("5901"),
            trial.gain,
            "seed {seed}"
        );
    }
}
