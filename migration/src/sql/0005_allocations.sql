CREATE TABLE allocation (
    company_id BIGINT NOT NULL,
    id BIGINT NOT NULL,
    debit_line_id BIGINT NOT NULL,
    credit_line_id BIGINT NOT NULL,
    amount BIGINT NOT NULL,
    currency TEXT,
    booked_debit BIGINT NOT NULL,
    booked_credit BIGINT NOT NULL,
    difference_entry_id BIGINT,
    date DATE NOT NULL,
    undoes_id BIGINT,
    created_by BIGINT NOT NULL,
    created_at BIGINT NOT NULL,
    PRIMARY KEY (company_id, id),
    FOREIGN KEY (company_id, debit_line_id) REFERENCES journal_line (company_id, id),
    FOREIGN KEY (company_id, credit_line_id) REFERENCES journal_line (company_id, id),
    FOREIGN KEY (company_id, undoes_id) REFERENCES allocation (company_id, id),
    FOREIGN KEY (company_id, created_by) REFERENCES company_user (company_id, id),
    FOREIGN KEY (company_id, difference_entry_id) REFERENCES journal_entry (company_id, id),
    CHECK ((amount > 0 AND undoes_id IS NULL) OR (amount < 0 AND undoes_id IS NOT NULL))
);

CREATE INDEX allocation_by_debit ON allocation (company_id, debit_line_id, date, amount);

CREATE INDEX allocation_by_credit ON allocation (company_id, credit_line_id, date, amount);

CREATE INDEX allocation_by_instant ON allocation (company_id, created_at);

CREATE UNIQUE INDEX allocation_by_undone ON allocation (company_id, undoes_id)
    WHERE undoes_id IS NOT NULL;

-- sqlite
CREATE TRIGGER allocation_is_kept BEFORE DELETE ON allocation
BEGIN SELECT RAISE(ABORT, 'what is posted never changes'); END;

-- sqlite
CREATE TRIGGER allocation_is_final BEFORE UPDATE ON allocation
BEGIN SELECT RAISE(ABORT, 'what is posted never changes'); END;

-- postgres
CREATE TRIGGER allocation_is_final BEFORE DELETE OR UPDATE ON allocation
FOR EACH ROW EXECUTE FUNCTION refuse_change();
