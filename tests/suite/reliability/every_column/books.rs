//! Small books with a row in every table. The first document of each kind uses all the fields that it can.

use crate::harness::*;

pub fn write(app: &App) {
    let books = app.company();
    let names = Names::add(&books);
    books.post("2025-03-01", &[("1101", "300"), ("4101", "-300")]);
    import_a_closed_year(app, &books);
    books.run("fiscalYearClose", json!({ "endingOn": "2025-12-31" }));
    let invoice = sales(&books, &names);
    payments(&books, &names, &invoice);
    revenues(&books, &names);
    contract(&books, &names);
    books.run("recognitionRun", json!({ "through": "2026-03-31" }));
    books.run("revaluationRun", json!({ "date": "2026-03-31" }));
    books.run("booksLock", json!({ "through": "2026-01-31" }));

    let database = &app.database;
    database.mizan(&["token", "create", "--company", &books.company]);
    let token = database.texts("SELECT id FROM token").concat();
    database.mizan(&["token", "revoke", "--company", &books.company, &token]);
}

fn import_a_closed_year(app: &App, books: &Client) {
    let journal = "entry,date,description,account,debit,credit
        1,2024-05-01,Sale,1101,8,\n1,2024-05-01,Sale,4101,,8
        2,2024-12-31,Year end,4101,8,\n2,2024-12-31,Year end,3102,,8";
    std::fs::write(app.database.folder.path().join("journal.csv"), journal).unwrap();
    app.database.mizan(&[
        "import",
        "journal",
        "journal.csv",
        "--company",
        &books.company,
    ]);
}

/// What the documents name.
struct Names {
    partner: String,
    tax: String,
    category: String,
    product: String,
    source: String,
    branch: String,
    cost_center: String,
}

impl Names {
    fn add(books: &Client) -> Self {
        let named = |kind: &str| books.create(kind, json!({ "name": "North" }));
        let category = books.create("category", json!({ "code": "C", "name": "Fees" }));
        for kind in ["payCode", "payType", "bankAccount"] {
            named(kind);
        }
        let terms = json!({ "input": { "name": "Net 30", "days": 30 }, "idempotencyKey": "terms" });
        books.run("paymentTermCreate", terms);
        let rate = json!({ "currency": "USD", "date": "2026-01-01", "rate": "0.32" });
        books.run("exchangeRateSet", json!({ "input": rate }));
        Self {
            partner: books.add_partner("Gulf Co"),
            tax: books.add_tax("5"),
            product: books.create(
                "product",
                json!({ "name": "Support", "categoryId": category }),
            ),
            source: books.create(
                "incomeSource",
                json!({ "name": "Shop", "sourceType": "SERVICE" }),
            ),
            branch: named("branch"),
            cost_center: named("costCenter"),
            category,
        }
    }

    /// With a partner, a branch and a cost center.
    fn on(&self, mut input: Value) -> Value {
        input["partnerId"] = json!(self.partner);
        input["branchId"] = json!(self.branch);
        input["costCenterId"] = json!(self.cost_center);
        input
    }
}

/// Returns an invoice in dollars that is credited in part and still open.
fn sales(books: &Client, names: &Names) -> String {
    let line = json!({
        "productId": names.product, "quantity": "4", "unitPrice": "50", "discountAmount": "10",
        "taxRateId": names.tax, "accountId": books.account("4101"), "taxAccountId": books.account("2102"),
        "branchId": names.branch, "costCenterId": names.cost_center,
        "serviceStart": "2026-02-01", "serviceEnd": "2026-07-31", "recognition": { "method": "MONTHLY" },
    });
    let invoice = books.issue(names.on(json!({
        "date": "2026-02-01", "dueDate": "2026-03-01", "currency": "USD", "exchangeRate": "0.3",
        "incomeSourceId": names.source, "partnerAccountId": books.account("1103"),
        "discountAmount": "10", "lines": [line],
    })));
    let line = books.inside("invoice", &invoice, "lines", "id").concat();
    books.credit(
        &invoice,
        json!({ "date": "2026-03-10", "lines": [{ "lineId": line, "quantity": "1" }] }),
    );

    let in_cash = books.issue(json!({
        "date": "2026-02-02", "customerName": "A passer-by", "cashAccountId": books.account("1101"),
        "lines": [{ "unitPrice": "7" }],
    }));
    books.run(
        "invoiceCancel",
        json!({ "id": in_cash, "date": "2026-02-03" }),
    );
    let milestones = json!([{ "name": "Design", "percent": "100", "expectedDate": "2026-09-01" }]);
    let line = json!({ "unitPrice": "30", "recognition": { "method": "MILESTONES", "milestones": milestones } });
    books.issue(names.on(json!({ "date": "2026-02-04", "lines": [line] })));
    books.buy(&names.partner, "2026-02-05", "12");
    invoice
}

fn payments(books: &Client, names: &Names, invoice: &str) {
    let receipt = |date: &str| {
        books.pay(names.on(json!({
            "date": date, "amount": "40", "currency": "USD", "exchangeRate": "0.31",
            "accountId": books.account("1102"), "allocations": allocations(&[(invoice, "40")]),
            "withheldAmount": "2", "withheldAccountId": books.account("1105"),
            "feeAmount": "1", "feeAccountId": books.account("5201"),
        })))
    };
    receipt("2026-02-10");
    let bounced = receipt("2026-02-11");
    books.run(
        "paymentCancel",
        json!({ "id": bounced, "date": "2026-02-12" }),
    );
}

fn revenues(books: &Client, names: &Names) {
    let revenue = |amount: &str, account: &str| {
        names.on(json!({
            "date": "2026-02-15", "amount": amount, "description": "A fee", "paymentMethod": "CASH",
            "categoryId": names.category, "incomeSourceId": names.source,
            "receivingAccountId": books.account(account), "revenueAccountId": books.account("4101"),
        }))
    };
    let mut deferred = revenue("60", "1101");
    deferred["currency"] = json!("USD");
    deferred["taxRateId"] = json!(names.tax);
    deferred["recognition"] = json!({ "method": "MONTHLY", "months": 3 });
    books.approve(deferred);
    let mistaken = books.approve(revenue("5", "1101"));
    books.run(
        "revenueCancel",
        json!({ "id": mistaken, "date": "2026-02-16" }),
    );

    let accrual = books.approve(revenue("50", "1104"));
    let line = json!({ "unitPrice": "25", "accruedRevenueId": accrual, "accruedAmount": "20" });
    books.issue(names.on(json!({ "date": "2026-02-20", "lines": [line] })));
}

fn contract(books: &Client, names: &Names) {
    let line = json!({ "unitPrice": "120", "recognition": { "method": "MONTHLY" } });
    let contract = books.create("contract", names.on(json!({
        "name": "Upkeep", "cycle": "HALF_YEARLY", "startDate": "2026-03-01", "postsInvoices": true, "lines": [line],
    })));
    books.run("billingRun", json!({ "through": "2026-03-01" }));
    books.run(
        "contractPause",
        json!({ "id": contract, "from": "2026-05-01" }),
    );
    books.run(
        "contractEnd",
        json!({ "id": contract, "date": "2026-06-30" }),
    );
}
