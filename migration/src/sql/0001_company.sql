-- A write locks this row first. It hands out the company's ids and instants.
CREATE TABLE company (
    company_id BIGINT NOT NULL,
    name TEXT NOT NULL,
    name_ar TEXT,
    currency TEXT NOT NULL,
    time_zone TEXT NOT NULL,
    fiscal_year_start_month BIGINT NOT NULL,
    tax_number TEXT,
    address TEXT,
    tax_rounding TEXT NOT NULL,
    requires_invoice_approval BOOLEAN NOT NULL,
    locked_through DATE,
    closed_through DATE,
    has_closing_entries BOOLEAN NOT NULL,
    has_foreign_lines BOOLEAN NOT NULL,
    has_revoked_tokens BOOLEAN NOT NULL,
    trees_changed_at BIGINT NOT NULL,
    last_id BIGINT NOT NULL,
    last_write_at BIGINT NOT NULL,
    posted_total BIGINT NOT NULL,
    chain_length BIGINT NOT NULL,
    chain_hash TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    PRIMARY KEY (company_id)
);

CREATE TABLE company_user (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    id BIGINT NOT NULL,
    subject TEXT NOT NULL,
    name TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    PRIMARY KEY (company_id, id),
    UNIQUE (company_id, subject)
);

CREATE TABLE audit_event (
    company_id BIGINT NOT NULL,
    id BIGINT NOT NULL,
    occurred_at BIGINT NOT NULL,
    user_id BIGINT NOT NULL,
    action TEXT NOT NULL,
    record_kind TEXT NOT NULL,
    record_id BIGINT NOT NULL,
    changes TEXT,
    PRIMARY KEY (company_id, id),
    FOREIGN KEY (company_id, user_id) REFERENCES company_user (company_id, id)
);

CREATE INDEX audit_event_by_record ON audit_event (company_id, record_id, id);

CREATE TABLE idempotency_key (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    key TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    outcome TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    PRIMARY KEY (company_id, key)
);

CREATE TABLE number_series (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    prefix TEXT NOT NULL,
    year BIGINT NOT NULL,
    last_number BIGINT NOT NULL,
    PRIMARY KEY (company_id, prefix, year)
);

CREATE TABLE token (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    id TEXT NOT NULL,
    subject TEXT NOT NULL,
    permissions TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    revoked_at BIGINT,
    PRIMARY KEY (company_id, id)
);
