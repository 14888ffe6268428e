CREATE TABLE contract (
    company_id BIGINT NOT NULL,
    id BIGINT NOT NULL,
    name TEXT NOT NULL,
    name_ar TEXT,
    partner_id BIGINT NOT NULL,
    cycle TEXT NOT NULL,
    start_date DATE NOT NULL,
    end_date DATE,
    billed_through DATE,
    posts_invoices BOOLEAN NOT NULL,
    prices_include_tax BOOLEAN NOT NULL,
    reference TEXT,
    notes TEXT,
    income_source_id BIGINT,
    payment_term_id BIGINT,
    branch_id BIGINT,
    cost_center_id BIGINT,
    search_text TEXT NOT NULL,
    version BIGINT NOT NULL,
    created_by BIGINT NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    deleted_at BIGINT,
    PRIMARY KEY (company_id, id),
    FOREIGN KEY (company_id, partner_id) REFERENCES partner (company_id, id),
    FOREIGN KEY (company_id, income_source_id) REFERENCES income_source (company_id, id),
    FOREIGN KEY (company_id, payment_term_id) REFERENCES payment_term (company_id, id),
    FOREIGN KEY (company_id, branch_id) REFERENCES branch (company_id, id),
    FOREIGN KEY (company_id, cost_center_id) REFERENCES cost_center (company_id, id),
    FOREIGN KEY (company_id, created_by) REFERENCES company_user (company_id, id)
);

CREATE TABLE contract_line (
    company_id BIGINT NOT NULL,
    id BIGINT NOT NULL,
    contract_id BIGINT NOT NULL,
    effective_from DATE,
    product_id BIGINT,
    category_id BIGINT,
    pay_code_id BIGINT,
    description TEXT,
    quantity TEXT NOT NULL,
    unit_price TEXT NOT NULL,
    discount_percent BIGINT,
    tax_rate_id BIGINT,
    account_id BIGINT,
    recognition TEXT,
    PRIMARY KEY (company_id, id),
    FOREIGN KEY (company_id, contract_id) REFERENCES contract (company_id, id),
    FOREIGN KEY (company_id, product_id) REFERENCES product (company_id, id),
    FOREIGN KEY (company_id, category_id) REFERENCES category (company_id, id),
    FOREIGN KEY (company_id, pay_code_id) REFERENCES pay_code (company_id, id),
    FOREIGN KEY (company_id, tax_rate_id) REFERENCES tax_rate (company_id, id),
    FOREIGN KEY (company_id, account_id) REFERENCES account (company_id, id)
);

CREATE INDEX contract_line_by_contract ON contract_line (company_id, contract_id);

CREATE TABLE contract_pause (
    company_id BIGINT NOT NULL,
    contract_id BIGINT NOT NULL,
    starts_on DATE NOT NULL,
    resumes_on DATE,
    PRIMARY KEY (company_id, contract_id, starts_on),
    FOREIGN KEY (company_id, contract_id) REFERENCES contract (company_id, id)
);
