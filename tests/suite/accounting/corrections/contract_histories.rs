//! A contract's end, credits and locks, entered in any order.

use super::contracts::{billed_year, end};
use super::*;

/// Does steps such as `credit 08-01 600`, `cancel 09-01 0` (the first credit), `end 03-31` and `lock 09-30` to a billed
/// year. Returns the revenue of each month after a last run, and then what is unearned.
fn months_after(app: &App, steps: &str) -> String {
    let books = app.company();
    let (contract, invoice) = billed_year(&books, &books.add_partner("Gulf Co"));
    let mut credits = Vec::new();
    for step in steps.split(", ").chain(["run 12-24"]) {
        let words = Vec::from_iter(step.split(' '));
        let date = format!("2026-{}", words[1]);
        match words[0] {
            "credit" => {
                credits.push(books.credit(&invoice, credit_net(&books, &invoice, &date, words[2])))
            }
            "cancel" => cancel(
                &books,
                &credits[words[2].parse::<usize>().unwrap()],
                Some(&date),
            ),
            "end" => end(&books, &contract, &date),
            "extend" => books.update(
                "contract",
                &contract,
                json!({ "endDate": (words[1] != "-").then_some(date) }),
            ),
            "release" => books.run(
                "revenueScheduleRelease",
                json!({ "id": schedule_of(&books, &invoice), "date": date }),
            ),
            "lock" => books.run("booksLock", json!({ "through": date })),
            _ => _ = recognize(&books, &date),
        }
    }
    let statement =
        r#"incomeStatement(from: "2026-01-01", to: "2026-12-31", interval: MONTH) > rows"#;
    let months = books.table(statement, "amounts").remove(0);
    format!("{months} {}", books.balance("2103"))
        .replace(".000", "")
        .replace(['"', '[', ']'], "")
        .replace(',', " ")
}

#[test]
fn the_months_served_are_earned_however_the_end_and_the_credits_were_entered() {
    let (app, ..) = december();
    for (steps, expected) in [
        (
            "end 04-30, credit 09-10 800, extend 06-30",
            "100 100 100 100 100 100 0 0 -200 0 0 0 0",
        ),
        (
            "credit 08-01 600, end 04-30, credit 09-06 400, extend 05-31",
            "100 100 100 100 100 0 0 0 -300 0 0 0 0",
        ),
        (
            "credit 07-06 400, credit 08-06 800, cancel 09-06 0, credit 10-06 100, end 06-30",
            "100 100 100 100 100 100 0 -600 400 -100 0 0 0",
        ),
        (
            "end 03-31, credit 10-06 250, credit 11-01 800, cancel 11-06 1, cancel 11-11 0, extend 04-30",
            "100 100 100 100 0 0 0 0 0 0 0 0 800",
        ),
        (
            "end 03-31, credit 07-01 100, credit 08-01 800, extend -, cancel 09-01 1, end 05-31",
            "100 100 100 100 100 0 0 -200 200 0 0 0 600",
        ),
        (
            "end 03-31, credit 08-01 900, extend -, cancel 09-01 0",
            "100 100 100 0 0 0 0 0 600 100 100 0 100",
        ),
        // The credit leaves 200 for March to June, and its cancellation gives them their other 200.
        (
            "end 06-30, credit 03-15 800, cancel 08-10 0",
            "100 100 50 50 50 50 0 200 0 0 0 0 600",
        ),
        // The cut leaves 40 a month, and its cancellation 115. The last day makes up the rest of six months.
        (
            "credit 03-15 600, cancel 05-10 0, end 06-30",
            "100 100 40 40 115 205 0 0 0 0 0 0 600",
        ),
        (
            "credit 03-15 1000, cancel 08-10 0, run 08-31, end 06-30",
            "100 100 0 0 0 0 0 400 0 0 0 0 600",
        ),
        (
            "credit 09-10 600, end 06-30, lock 09-30",
            "100 100 100 100 100 100 0 0 0 0 0 0 0",
        ),
        // The release of 900 gives back what the months before it earn, whenever those are posted.
        (
            "end 03-31, release 08-01, extend -",
            "100 100 100 100 100 100 100 500 0 0 0 0 0",
        ),
        (
            "end 03-31, release 08-01, extend -, end 06-30",
            "100 100 100 100 100 100 0 600 0 0 0 0 0",
        ),
        (
            "end 03-15, release 08-01, extend -, run 05-31, end 06-30",
            "100 100 100 100 100 100 0 600 0 0 0 0 0",
        ),
        // Locked months stay as they are, and October takes the difference.
        (
            "credit 08-01 600, lock 09-30, end 03-31, extend 05-31",
            "100 100 100 100 100 100 100 -100 0 -100 0 0 100",
        ),
        (
            "credit 09-06 800, lock 09-30, end 04-30, cancel 10-11 0, extend 06-30",
            "100 100 100 100 100 100 100 100 -400 200 0 0 600",
        ),
        (
            "credit 07-01 600, credit 08-01 400, cancel 09-01 0, cancel 10-06 1, lock 10-31, end 04-30",
            "100 100 100 100 100 100 0 -400 300 400 -500 0 800",
        ),
    ] {
        assert_eq!(months_after(&app, steps), expected, "{steps}");
    }
}
