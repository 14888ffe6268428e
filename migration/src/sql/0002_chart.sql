CREATE TABLE account (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    id BIGINT NOT NULL,
    code TEXT NOT NULL,
    name TEXT NOT NULL,
    name_ar TEXT,
    description TEXT,
    description_ar TEXT,
    parent_id BIGINT,
    classification TEXT NOT NULL,
    nature TEXT NOT NULL,
    account_type TEXT NOT NULL,
    status TEXT NOT NULL,
    role TEXT,
    cash_flow_class TEXT,
    currency TEXT,
    is_system BOOLEAN NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    deleted_at BIGINT,
    PRIMARY KEY (company_id, id),
    FOREIGN KEY (company_id, parent_id) REFERENCES account (company_id, id)
);

CREATE UNIQUE INDEX account_by_code ON account (company_id, code) WHERE deleted_at IS NULL;

CREATE TABLE default_account (
    company_id BIGINT NOT NULL,
    purpose TEXT NOT NULL,
    account_id BIGINT NOT NULL,
    PRIMARY KEY (company_id, purpose),
    FOREIGN KEY (company_id, account_id) REFERENCES account (company_id, id)
);
