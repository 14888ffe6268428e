CREATE TABLE journal_entry (
    company_id BIGINT NOT NULL,
    id BIGINT NOT NULL,
    number TEXT,
    serial BIGINT NOT NULL,
    date DATE NOT NULL,
    description TEXT NOT NULL,
    description_ar TEXT,
    reference TEXT,
    note TEXT,
    origin TEXT NOT NULL,
    source_kind TEXT,
    source_id BIGINT,
    reverses_id BIGINT,
    total_debit BIGINT NOT NULL,
    total_credit BIGINT NOT NULL,
    currency TEXT,
    exchange_rate BIGINT,
    states_rate BOOLEAN NOT NULL,
    search_text TEXT NOT NULL,
    version BIGINT NOT NULL,
    created_by BIGINT NOT NULL,
    posted_by BIGINT,
    chain_position BIGINT,
    chain_hash TEXT,
    posted_at BIGINT,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    PRIMARY KEY (company_id, id),
    UNIQUE (company_id, serial),
    UNIQUE (company_id, chain_position),
    FOREIGN KEY (company_id, reverses_id) REFERENCES journal_entry (company_id, id),
    FOREIGN KEY (company_id, created_by) REFERENCES company_user (company_id, id),
    FOREIGN KEY (company_id, posted_by) REFERENCES company_user (company_id, id),
    CHECK (posted_at IS NULL OR total_debit = total_credit)
);

CREATE INDEX journal_entry_by_date ON journal_entry (company_id, date, serial, id);

CREATE INDEX journal_entry_by_instant ON journal_entry (company_id, posted_at, date);

CREATE INDEX journal_entry_by_source ON journal_entry (company_id, source_id)
    WHERE source_id IS NOT NULL;

CREATE UNIQUE INDEX journal_entry_by_reversed ON journal_entry (company_id, reverses_id)
    WHERE reverses_id IS NOT NULL;

CREATE TABLE journal_line (
    company_id BIGINT NOT NULL,
    id BIGINT NOT NULL,
    entry_id BIGINT NOT NULL,
    entry_serial BIGINT NOT NULL,
    date DATE NOT NULL,
    account_id BIGINT NOT NULL,
    debit BIGINT NOT NULL,
    credit BIGINT NOT NULL,
    currency TEXT,
    foreign_amount BIGINT NOT NULL,
    revalues_id BIGINT,
    partner_id BIGINT,
    due_date DATE,
    branch_id BIGINT,
    cost_center_id BIGINT,
    income_source_id BIGINT,
    product_id BIGINT,
    category_id BIGINT,
    schedule_id BIGINT,
    tax_role TEXT,
    tax_rate_id BIGINT,
    tax_percent BIGINT,
    description TEXT,
    note TEXT,
    open_until DATE,
    posted_at BIGINT,
    PRIMARY KEY (company_id, id),
    FOREIGN KEY (company_id, entry_id) REFERENCES journal_entry (company_id, id),
    FOREIGN KEY (company_id, account_id) REFERENCES account (company_id, id),
    FOREIGN KEY (company_id, partner_id) REFERENCES partner (company_id, id),
    FOREIGN KEY (company_id, branch_id) REFERENCES branch (company_id, id),
    FOREIGN KEY (company_id, cost_center_id) REFERENCES cost_center (company_id, id),
    FOREIGN KEY (company_id, income_source_id) REFERENCES income_source (company_id, id),
    FOREIGN KEY (company_id, product_id) REFERENCES product (company_id, id),
    FOREIGN KEY (company_id, category_id) REFERENCES category (company_id, id),
    FOREIGN KEY (company_id, tax_rate_id) REFERENCES tax_rate (company_id, id),
    FOREIGN KEY (company_id, revalues_id) REFERENCES journal_line (company_id, id),
    CHECK (debit >= 0 AND credit >= 0 AND (debit = 0 OR credit = 0)),
    CHECK (debit > 0 OR credit > 0 OR foreign_amount <> 0),
    CHECK (currency IS NOT NULL OR foreign_amount = 0)
);

CREATE INDEX journal_line_by_entry ON journal_line (company_id, entry_id);

CREATE INDEX journal_line_by_date ON journal_line (company_id, date, entry_serial, id);

CREATE INDEX journal_line_by_account
    ON journal_line (company_id, account_id, date, entry_serial, id);

CREATE INDEX journal_line_by_partner
    ON journal_line (company_id, partner_id, date, entry_serial, id)
    WHERE partner_id IS NOT NULL;

CREATE INDEX journal_line_by_schedule ON journal_line (company_id, schedule_id)
    WHERE schedule_id IS NOT NULL;

CREATE INDEX journal_line_foreign ON journal_line (company_id, foreign_amount, date)
    WHERE currency IS NOT NULL;

CREATE INDEX journal_line_by_revalued ON journal_line (company_id, revalues_id)
    WHERE revalues_id IS NOT NULL;

CREATE INDEX journal_line_open ON journal_line
    (company_id, open_until, date, id, account_id, partner_id, due_date, debit, credit)
    WHERE open_until IS NOT NULL;

CREATE INDEX journal_line_open_by_partner ON journal_line (company_id, partner_id, open_until)
    WHERE open_until IS NOT NULL;

CREATE TABLE account_total (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    place TEXT NOT NULL,
    movements TEXT NOT NULL,
    PRIMARY KEY (company_id, place)
);

CREATE TABLE partner_total (
    company_id BIGINT NOT NULL,
    partner_id BIGINT NOT NULL,
    period BIGINT NOT NULL,
    account_id BIGINT NOT NULL,
    debit BIGINT NOT NULL,
    credit BIGINT NOT NULL,
    PRIMARY KEY (company_id, partner_id, period, account_id),
    FOREIGN KEY (company_id, partner_id) REFERENCES partner (company_id, id),
    FOREIGN KEY (company_id, account_id) REFERENCES account (company_id, id)
);

CREATE INDEX partner_total_by_period ON partner_total (company_id, period);

-- sqlite
CREATE TRIGGER posted_entry_is_kept BEFORE DELETE ON journal_entry
WHEN OLD.posted_at IS NOT NULL
BEGIN SELECT RAISE(ABORT, 'what is posted never changes'); END;

-- sqlite
CREATE TRIGGER posted_entry_is_final BEFORE UPDATE OF
    company_id, id, number, serial, date, description, description_ar, reference, origin,
    source_kind, source_id, reverses_id, total_debit, total_credit, currency, exchange_rate,
    posted_by, posted_at, chain_position, chain_hash
ON journal_entry WHEN OLD.posted_at IS NOT NULL
BEGIN SELECT RAISE(ABORT, 'what is posted never changes'); END;

-- sqlite
CREATE TRIGGER posted_line_is_kept BEFORE DELETE ON journal_line
WHEN OLD.posted_at IS NOT NULL
BEGIN SELECT RAISE(ABORT, 'what is posted never changes'); END;

-- sqlite
CREATE TRIGGER posted_line_is_final BEFORE UPDATE OF
    company_id, id, entry_id, entry_serial, date, account_id, debit, credit, partner_id,
    due_date, branch_id, cost_center_id, income_source_id, product_id, category_id, schedule_id,
    tax_role, tax_rate_id, tax_percent, currency, foreign_amount, revalues_id, description,
    posted_at
ON journal_line WHEN OLD.posted_at IS NOT NULL
BEGIN SELECT RAISE(ABORT, 'what is posted never changes'); END;

-- postgres
CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS
$$ BEGIN RAISE EXCEPTION 'what is posted never changes'; END $$;

-- postgres
CREATE TRIGGER posted_entry_is_final BEFORE DELETE OR UPDATE OF
    company_id, id, number, serial, date, description, description_ar, reference, origin,
    source_kind, source_id, reverses_id, total_debit, total_credit, currency, exchange_rate,
    posted_by, posted_at, chain_position, chain_hash
ON journal_entry FOR EACH ROW WHEN (OLD.posted_at IS NOT NULL)
EXECUTE FUNCTION refuse_change();

-- postgres
CREATE TRIGGER posted_line_is_final BEFORE DELETE OR UPDATE OF
    company_id, id, entry_id, entry_serial, date, account_id, debit, credit, partner_id,
    due_date, branch_id, cost_center_id, income_source_id, product_id, category_id, schedule_id,
    tax_role, tax_rate_id, tax_percent, currency, foreign_amount, revalues_id, description,
    posted_at
ON journal_line FOR EACH ROW WHEN (OLD.posted_at IS NOT NULL)
EXECUTE FUNCTION refuse_change();
