CREATE TABLE revenue_schedule (
    company_id BIGINT NOT NULL,
    id BIGINT NOT NULL,
    status TEXT NOT NULL,
    method TEXT NOT NULL,
    is_accrual BOOLEAN NOT NULL,
    invoice_id BIGINT,
    invoice_line_id BIGINT,
    revenue_id BIGINT,
    reference TEXT,
    description TEXT,
    start_date DATE,
    end_date DATE,
    posts_from DATE NOT NULL,
    amount BIGINT NOT NULL,
    recognized_amount BIGINT NOT NULL,
    credited_amount BIGINT NOT NULL,
    reversed_amount BIGINT NOT NULL,
    billed_amount BIGINT NOT NULL,
    holding_account_id BIGINT,
    revenue_account_id BIGINT,
    partner_id BIGINT,
    branch_id BIGINT,
    cost_center_id BIGINT,
    income_source_id BIGINT,
    product_id BIGINT,
    category_id BIGINT,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    PRIMARY KEY (company_id, id),
    FOREIGN KEY (company_id, invoice_id) REFERENCES invoice (company_id, id),
    FOREIGN KEY (company_id, invoice_line_id) REFERENCES invoice_line (company_id, id),
    FOREIGN KEY (company_id, revenue_id) REFERENCES revenue (company_id, id),
    FOREIGN KEY (company_id, holding_account_id) REFERENCES account (company_id, id),
    FOREIGN KEY (company_id, revenue_account_id) REFERENCES account (company_id, id),
    FOREIGN KEY (company_id, partner_id) REFERENCES partner (company_id, id),
    FOREIGN KEY (company_id, branch_id) REFERENCES branch (company_id, id),
    FOREIGN KEY (company_id, cost_center_id) REFERENCES cost_center (company_id, id),
    FOREIGN KEY (company_id, income_source_id) REFERENCES income_source (company_id, id),
    FOREIGN KEY (company_id, product_id) REFERENCES product (company_id, id),
    FOREIGN KEY (company_id, category_id) REFERENCES category (company_id, id)
);

CREATE INDEX revenue_schedule_by_invoice ON revenue_schedule (company_id, invoice_id)
    WHERE invoice_id IS NOT NULL;

CREATE UNIQUE INDEX revenue_schedule_by_line ON revenue_schedule (company_id, invoice_line_id)
    WHERE invoice_line_id IS NOT NULL;

CREATE UNIQUE INDEX revenue_schedule_by_revenue ON revenue_schedule (company_id, revenue_id)
    WHERE revenue_id IS NOT NULL;

CREATE TABLE recognition_slice (
    company_id BIGINT NOT NULL,
    id BIGINT NOT NULL,
    schedule_id BIGINT NOT NULL,
    name TEXT,
    date DATE,
    expected_date DATE,
    weight BIGINT NOT NULL,
    amount BIGINT NOT NULL,
    due_on DATE,
    posted_on DATE,
    journal_entry_id BIGINT,
    PRIMARY KEY (company_id, id),
    FOREIGN KEY (company_id, schedule_id) REFERENCES revenue_schedule (company_id, id),
    FOREIGN KEY (company_id, journal_entry_id) REFERENCES journal_entry (company_id, id),
    CHECK (amount >= 0)
);

CREATE INDEX recognition_slice_by_schedule ON recognition_slice (company_id, schedule_id);

CREATE INDEX recognition_slice_due ON recognition_slice (company_id, due_on)
    WHERE due_on IS NOT NULL;
