CREATE TABLE payment_term (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    id BIGINT NOT NULL,
    code TEXT,
    name TEXT NOT NULL,
    name_ar TEXT,
    days BIGINT NOT NULL,
    counts_from_month_end BOOLEAN NOT NULL,
    search_text TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    PRIMARY KEY (company_id, id),
    UNIQUE (company_id, code)
);

CREATE TABLE partner (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    id BIGINT NOT NULL,
    code TEXT,
    name TEXT NOT NULL,
    name_ar TEXT,
    is_customer BOOLEAN NOT NULL,
    is_supplier BOOLEAN NOT NULL,
    tax_number TEXT,
    email TEXT,
    phone TEXT,
    address TEXT,
    payment_term_id BIGINT,
    receivable_account_id BIGINT,
    payable_account_id BIGINT,
    search_text TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    PRIMARY KEY (company_id, id),
    UNIQUE (company_id, code),
    FOREIGN KEY (company_id, payment_term_id) REFERENCES payment_term (company_id, id),
    FOREIGN KEY (company_id, receivable_account_id) REFERENCES account (company_id, id),
    FOREIGN KEY (company_id, payable_account_id) REFERENCES account (company_id, id)
);

CREATE TABLE tax_rate (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    id BIGINT NOT NULL,
    code TEXT,
    name TEXT NOT NULL,
    name_ar TEXT,
    rate BIGINT NOT NULL,
    payable_account_id BIGINT,
    recoverable_account_id BIGINT,
    search_text TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    PRIMARY KEY (company_id, id),
    UNIQUE (company_id, code),
    FOREIGN KEY (company_id, payable_account_id) REFERENCES account (company_id, id),
    FOREIGN KEY (company_id, recoverable_account_id) REFERENCES account (company_id, id)
);

CREATE TABLE category (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    id BIGINT NOT NULL,
    code TEXT,
    name TEXT NOT NULL,
    name_ar TEXT,
    description TEXT,
    kind TEXT NOT NULL,
    parent_id BIGINT,
    account_id BIGINT,
    search_text TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    PRIMARY KEY (company_id, id),
    UNIQUE (company_id, code),
    FOREIGN KEY (company_id, parent_id) REFERENCES category (company_id, id),
    FOREIGN KEY (company_id, account_id) REFERENCES account (company_id, id)
);

CREATE TABLE branch (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    id BIGINT NOT NULL,
    code TEXT,
    name TEXT NOT NULL,
    name_ar TEXT,
    address TEXT,
    search_text TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    PRIMARY KEY (company_id, id),
    UNIQUE (company_id, code)
);

CREATE TABLE cost_center (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    id BIGINT NOT NULL,
    code TEXT,
    name TEXT NOT NULL,
    name_ar TEXT,
    description TEXT,
    search_text TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    PRIMARY KEY (company_id, id),
    UNIQUE (company_id, code)
);

CREATE TABLE bank_account (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    id BIGINT NOT NULL,
    code TEXT,
    name TEXT NOT NULL,
    name_ar TEXT,
    bank_name TEXT,
    account_number TEXT,
    iban TEXT,
    account_id BIGINT,
    search_text TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    PRIMARY KEY (company_id, id),
    UNIQUE (company_id, code),
    FOREIGN KEY (company_id, account_id) REFERENCES account (company_id, id)
);

CREATE TABLE income_source (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    id BIGINT NOT NULL,
    code TEXT,
    name TEXT NOT NULL,
    name_ar TEXT,
    source_type TEXT NOT NULL,
    description TEXT,
    account_id BIGINT,
    search_text TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    PRIMARY KEY (company_id, id),
    UNIQUE (company_id, code),
    FOREIGN KEY (company_id, account_id) REFERENCES account (company_id, id)
);

CREATE TABLE product (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    id BIGINT NOT NULL,
    code TEXT,
    name TEXT NOT NULL,
    name_ar TEXT,
    description TEXT,
    price TEXT,
    unit TEXT,
    category_id BIGINT,
    tax_rate_id BIGINT,
    sales_account_id BIGINT,
    purchase_account_id BIGINT,
    sales_tax_account_id BIGINT,
    purchase_tax_account_id BIGINT,
    recognition TEXT,
    search_text TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    PRIMARY KEY (company_id, id),
    UNIQUE (company_id, code),
    FOREIGN KEY (company_id, category_id) REFERENCES category (company_id, id),
    FOREIGN KEY (company_id, tax_rate_id) REFERENCES tax_rate (company_id, id),
    FOREIGN KEY (company_id, sales_account_id) REFERENCES account (company_id, id),
    FOREIGN KEY (company_id, purchase_account_id) REFERENCES account (company_id, id),
    FOREIGN KEY (company_id, sales_tax_account_id) REFERENCES account (company_id, id),
    FOREIGN KEY (company_id, purchase_tax_account_id) REFERENCES account (company_id, id)
);

CREATE TABLE pay_code (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    id BIGINT NOT NULL,
    code TEXT,
    name TEXT NOT NULL,
    name_ar TEXT,
    description TEXT,
    account_id BIGINT,
    search_text TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    PRIMARY KEY (company_id, id),
    UNIQUE (company_id, code),
    FOREIGN KEY (company_id, account_id) REFERENCES account (company_id, id)
);

CREATE TABLE pay_type (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    id BIGINT NOT NULL,
    code TEXT,
    name TEXT NOT NULL,
    name_ar TEXT,
    description TEXT,
    search_text TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    PRIMARY KEY (company_id, id),
    UNIQUE (company_id, code)
);
