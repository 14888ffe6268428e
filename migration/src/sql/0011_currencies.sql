CREATE TABLE exchange_rate (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    id BIGINT NOT NULL,
    currency TEXT NOT NULL,
    date DATE NOT NULL,
    exchange_rate BIGINT NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    PRIMARY KEY (company_id, id),
    UNIQUE (company_id, currency, date),
    CHECK (exchange_rate > 0)
);

CREATE TABLE currency_total (
    company_id BIGINT NOT NULL,
    period BIGINT NOT NULL,
    account_id BIGINT NOT NULL,
    partner_id BIGINT NOT NULL,
    currency TEXT NOT NULL,
    debit BIGINT NOT NULL,
    credit BIGINT NOT NULL,
    PRIMARY KEY (company_id, period, account_id, partner_id, currency),
    FOREIGN KEY (company_id, account_id) REFERENCES account (company_id, id)
);
