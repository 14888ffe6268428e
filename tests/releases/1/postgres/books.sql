SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE FUNCTION public.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION 'what is posted never changes'; END $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.account (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    code text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    name_ar text COLLATE pg_catalog."C",
    description text COLLATE pg_catalog."C",
    description_ar text COLLATE pg_catalog."C",
    parent_id bigint,
    classification text NOT NULL COLLATE pg_catalog."C",
    nature text NOT NULL COLLATE pg_catalog."C",
    account_type text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL COLLATE pg_catalog."C",
    role text COLLATE pg_catalog."C",
    cash_flow_class text COLLATE pg_catalog."C",
    currency text COLLATE pg_catalog."C",
    is_system boolean NOT NULL,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    deleted_at bigint
);
CREATE TABLE public.account_total (
    company_id bigint NOT NULL,
    place text NOT NULL COLLATE pg_catalog."C",
    movements text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.allocation (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    debit_line_id bigint NOT NULL,
    credit_line_id bigint NOT NULL,
    amount bigint NOT NULL,
    currency text COLLATE pg_catalog."C",
    booked_debit bigint NOT NULL,
    booked_credit bigint NOT NULL,
    difference_entry_id bigint,
    date date NOT NULL,
    undoes_id bigint,
    created_by bigint NOT NULL,
    created_at bigint NOT NULL,
    CONSTRAINT allocation_check CHECK ((((amount > 0) AND (undoes_id IS NULL)) OR ((amount < 0) AND (undoes_id IS NOT NULL))))
);
CREATE TABLE public.audit_event (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    occurred_at bigint NOT NULL,
    user_id bigint NOT NULL,
    action text NOT NULL COLLATE pg_catalog."C",
    record_kind text NOT NULL COLLATE pg_catalog."C",
    record_id bigint NOT NULL,
    changes text COLLATE pg_catalog."C"
);
CREATE TABLE public.bank_account (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    code text COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    name_ar text COLLATE pg_catalog."C",
    bank_name text COLLATE pg_catalog."C",
    account_number text COLLATE pg_catalog."C",
    iban text COLLATE pg_catalog."C",
    account_id bigint,
    search_text text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    archived_at bigint
);
CREATE TABLE public.branch (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    code text COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    name_ar text COLLATE pg_catalog."C",
    address text COLLATE pg_catalog."C",
    search_text text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    archived_at bigint
);
CREATE TABLE public.category (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    code text COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    name_ar text COLLATE pg_catalog."C",
    description text COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    parent_id bigint,
    account_id bigint,
    search_text text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    archived_at bigint
);
CREATE TABLE public.company (
    company_id bigint NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    name_ar text COLLATE pg_catalog."C",
    currency text NOT NULL COLLATE pg_catalog."C",
    time_zone text NOT NULL COLLATE pg_catalog."C",
    fiscal_year_start_month bigint NOT NULL,
    tax_number text COLLATE pg_catalog."C",
    address text COLLATE pg_catalog."C",
    tax_rounding text NOT NULL COLLATE pg_catalog."C",
    requires_invoice_approval boolean NOT NULL,
    locked_through date,
    closed_through date,
    has_closing_entries boolean NOT NULL,
    has_foreign_lines boolean NOT NULL,
    has_revoked_tokens boolean NOT NULL,
    trees_changed_at bigint NOT NULL,
    last_id bigint NOT NULL,
    last_write_at bigint NOT NULL,
    posted_total bigint NOT NULL,
    chain_length bigint NOT NULL,
    chain_hash text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL
);
CREATE TABLE public.company_user (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    subject text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL
);
CREATE TABLE public.contract (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    name_ar text COLLATE pg_catalog."C",
    partner_id bigint NOT NULL,
    cycle text NOT NULL COLLATE pg_catalog."C",
    start_date date NOT NULL,
    end_date date,
    billed_through date,
    posts_invoices boolean NOT NULL,
    prices_include_tax boolean NOT NULL,
    reference text COLLATE pg_catalog."C",
    notes text COLLATE pg_catalog."C",
    income_source_id bigint,
    payment_term_id bigint,
    branch_id bigint,
    cost_center_id bigint,
    search_text text NOT NULL COLLATE pg_catalog."C",
    version bigint NOT NULL,
    created_by bigint NOT NULL,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    deleted_at bigint
);
CREATE TABLE public.contract_line (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    contract_id bigint NOT NULL,
    effective_from date,
    product_id bigint,
    category_id bigint,
    pay_code_id bigint,
    description text COLLATE pg_catalog."C",
    quantity text NOT NULL COLLATE pg_catalog."C",
    unit_price text NOT NULL COLLATE pg_catalog."C",
    discount_percent bigint,
    tax_rate_id bigint,
    account_id bigint,
    recognition text COLLATE pg_catalog."C"
);
CREATE TABLE public.contract_pause (
    company_id bigint NOT NULL,
    contract_id bigint NOT NULL,
    starts_on date NOT NULL,
    resumes_on date
);
CREATE TABLE public.cost_center (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    code text COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    name_ar text COLLATE pg_catalog."C",
    description text COLLATE pg_catalog."C",
    search_text text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    archived_at bigint
);
CREATE TABLE public.currency_total (
    company_id bigint NOT NULL,
    period bigint NOT NULL,
    account_id bigint NOT NULL,
    partner_id bigint NOT NULL,
    currency text NOT NULL COLLATE pg_catalog."C",
    debit bigint NOT NULL,
    credit bigint NOT NULL
);
CREATE TABLE public.default_account (
    company_id bigint NOT NULL,
    purpose text NOT NULL COLLATE pg_catalog."C",
    account_id bigint NOT NULL
);
CREATE TABLE public.exchange_rate (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    currency text NOT NULL COLLATE pg_catalog."C",
    date date NOT NULL,
    exchange_rate bigint NOT NULL,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    CONSTRAINT exchange_rate_exchange_rate_check CHECK ((exchange_rate > 0))
);
CREATE TABLE public.idempotency_key (
    company_id bigint NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    fingerprint text NOT NULL COLLATE pg_catalog."C",
    outcome text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL
);
CREATE TABLE public.income_source (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    code text COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    name_ar text COLLATE pg_catalog."C",
    source_type text NOT NULL COLLATE pg_catalog."C",
    description text COLLATE pg_catalog."C",
    account_id bigint,
    search_text text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    archived_at bigint
);
CREATE TABLE public.invoice (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    kind text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL COLLATE pg_catalog."C",
    number text COLLATE pg_catalog."C",
    serial bigint NOT NULL,
    date date NOT NULL,
    due_date date NOT NULL,
    stated_due_date date,
    payment_term_id bigint,
    partner_id bigint,
    customer_name text COLLATE pg_catalog."C",
    reference text COLLATE pg_catalog."C",
    vendor_number text COLLATE pg_catalog."C",
    description text COLLATE pg_catalog."C",
    description_ar text COLLATE pg_catalog."C",
    notes text COLLATE pg_catalog."C",
    income_source_id bigint,
    pay_type_id bigint,
    branch_id bigint,
    cost_center_id bigint,
    account_id bigint,
    partner_account_id bigint,
    cash_account_id bigint,
    posted_account_id bigint,
    prices_include_tax boolean NOT NULL,
    tax_rounding text NOT NULL COLLATE pg_catalog."C",
    discount_amount bigint NOT NULL,
    discount_percent bigint,
    total_discount_amount bigint NOT NULL,
    net_amount bigint NOT NULL,
    tax_amount bigint NOT NULL,
    currency text COLLATE pg_catalog."C",
    exchange_rate bigint,
    states_rate boolean NOT NULL,
    credited_invoice_id bigint,
    contract_id bigint,
    period_start date,
    journal_entry_id bigint,
    rejection_reason text COLLATE pg_catalog."C",
    search_text text NOT NULL COLLATE pg_catalog."C",
    version bigint NOT NULL,
    created_by bigint NOT NULL,
    approved_by bigint,
    approved_at bigint,
    posted_by bigint,
    posted_at bigint,
    cancelled_by bigint,
    cancelled_at bigint,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    deleted_at bigint
);
CREATE TABLE public.invoice_line (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    invoice_id bigint NOT NULL,
    "position" bigint NOT NULL,
    product_id bigint,
    category_id bigint,
    pay_code_id bigint,
    description text COLLATE pg_catalog."C",
    quantity text COLLATE pg_catalog."C",
    unit_price text NOT NULL COLLATE pg_catalog."C",
    amount bigint NOT NULL,
    discount_amount bigint NOT NULL,
    discount_percent bigint,
    document_discount bigint NOT NULL,
    net bigint NOT NULL,
    tax bigint NOT NULL,
    currency text COLLATE pg_catalog."C",
    booked_net bigint NOT NULL,
    booked_tax bigint NOT NULL,
    tax_rate_id bigint,
    tax_percent bigint,
    account_id bigint,
    tax_account_id bigint,
    posted_account_id bigint,
    posted_tax_account_id bigint,
    branch_id bigint,
    cost_center_id bigint,
    credited_line_id bigint,
    service_start date,
    service_end date,
    recognition text COLLATE pg_catalog."C",
    accrued_revenue_id bigint,
    accrued_amount bigint,
    held_amount bigint NOT NULL
);
CREATE TABLE public.journal_entry (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    number text COLLATE pg_catalog."C",
    serial bigint NOT NULL,
    date date NOT NULL,
    description text NOT NULL COLLATE pg_catalog."C",
    description_ar text COLLATE pg_catalog."C",
    reference text COLLATE pg_catalog."C",
    note text COLLATE pg_catalog."C",
    origin text NOT NULL COLLATE pg_catalog."C",
    source_kind text COLLATE pg_catalog."C",
    source_id bigint,
    reverses_id bigint,
    total_debit bigint NOT NULL,
    total_credit bigint NOT NULL,
    currency text COLLATE pg_catalog."C",
    exchange_rate bigint,
    states_rate boolean NOT NULL,
    search_text text NOT NULL COLLATE pg_catalog."C",
    version bigint NOT NULL,
    created_by bigint NOT NULL,
    posted_by bigint,
    chain_position bigint,
    chain_hash text COLLATE pg_catalog."C",
    posted_at bigint,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    CONSTRAINT journal_entry_check CHECK (((posted_at IS NULL) OR (total_debit = total_credit)))
);
CREATE TABLE public.journal_line (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    entry_id bigint NOT NULL,
    entry_serial bigint NOT NULL,
    date date NOT NULL,
    account_id bigint NOT NULL,
    debit bigint NOT NULL,
    credit bigint NOT NULL,
    currency text COLLATE pg_catalog."C",
    foreign_amount bigint NOT NULL,
    revalues_id bigint,
    partner_id bigint,
    due_date date,
    branch_id bigint,
    cost_center_id bigint,
    income_source_id bigint,
    product_id bigint,
    category_id bigint,
    schedule_id bigint,
    tax_role text COLLATE pg_catalog."C",
    tax_rate_id bigint,
    tax_percent bigint,
    description text COLLATE pg_catalog."C",
    note text COLLATE pg_catalog."C",
    open_until date,
    posted_at bigint,
    CONSTRAINT journal_line_check CHECK (((debit >= 0) AND (credit >= 0) AND ((debit = 0) OR (credit = 0)))),
    CONSTRAINT journal_line_check1 CHECK (((debit > 0) OR (credit > 0) OR (foreign_amount <> 0))),
    CONSTRAINT journal_line_check2 CHECK (((currency IS NOT NULL) OR (foreign_amount = 0)))
);
CREATE TABLE public.number_series (
    company_id bigint NOT NULL,
    prefix text NOT NULL COLLATE pg_catalog."C",
    year bigint NOT NULL,
    last_number bigint NOT NULL
);
CREATE TABLE public.partner (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    code text COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    name_ar text COLLATE pg_catalog."C",
    is_customer boolean NOT NULL,
    is_supplier boolean NOT NULL,
    tax_number text COLLATE pg_catalog."C",
    email text COLLATE pg_catalog."C",
    phone text COLLATE pg_catalog."C",
    address text COLLATE pg_catalog."C",
    payment_term_id bigint,
    receivable_account_id bigint,
    payable_account_id bigint,
    search_text text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    archived_at bigint
);
CREATE TABLE public.partner_total (
    company_id bigint NOT NULL,
    partner_id bigint NOT NULL,
    period bigint NOT NULL,
    account_id bigint NOT NULL,
    debit bigint NOT NULL,
    credit bigint NOT NULL
);
CREATE TABLE public.pay_code (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    code text COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    name_ar text COLLATE pg_catalog."C",
    description text COLLATE pg_catalog."C",
    account_id bigint,
    search_text text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    archived_at bigint
);
CREATE TABLE public.pay_type (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    code text COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    name_ar text COLLATE pg_catalog."C",
    description text COLLATE pg_catalog."C",
    search_text text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    archived_at bigint
);
CREATE TABLE public.payment (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    direction text NOT NULL COLLATE pg_catalog."C",
    is_refund boolean NOT NULL,
    status text NOT NULL COLLATE pg_catalog."C",
    number text NOT NULL COLLATE pg_catalog."C",
    serial bigint NOT NULL,
    date date NOT NULL,
    partner_id bigint NOT NULL,
    amount bigint NOT NULL,
    currency text COLLATE pg_catalog."C",
    exchange_rate bigint,
    states_rate boolean NOT NULL,
    account_id bigint NOT NULL,
    withheld_amount bigint NOT NULL,
    withheld_account_id bigint,
    fee_amount bigint NOT NULL,
    fee_account_id bigint,
    pay_type_id bigint,
    reference text COLLATE pg_catalog."C",
    description text COLLATE pg_catalog."C",
    description_ar text COLLATE pg_catalog."C",
    branch_id bigint,
    cost_center_id bigint,
    journal_entry_id bigint NOT NULL,
    search_text text NOT NULL COLLATE pg_catalog."C",
    created_by bigint NOT NULL,
    cancelled_by bigint,
    cancelled_at bigint,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL
);
CREATE TABLE public.payment_term (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    code text COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    name_ar text COLLATE pg_catalog."C",
    days bigint NOT NULL,
    counts_from_month_end boolean NOT NULL,
    search_text text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    archived_at bigint
);
CREATE TABLE public.product (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    code text COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    name_ar text COLLATE pg_catalog."C",
    description text COLLATE pg_catalog."C",
    price text COLLATE pg_catalog."C",
    unit text COLLATE pg_catalog."C",
    category_id bigint,
    tax_rate_id bigint,
    sales_account_id bigint,
    purchase_account_id bigint,
    sales_tax_account_id bigint,
    purchase_tax_account_id bigint,
    recognition text COLLATE pg_catalog."C",
    search_text text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    archived_at bigint
);
CREATE TABLE public.recognition_slice (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    schedule_id bigint NOT NULL,
    name text COLLATE pg_catalog."C",
    date date,
    expected_date date,
    weight bigint NOT NULL,
    amount bigint NOT NULL,
    due_on date,
    posted_on date,
    journal_entry_id bigint,
    CONSTRAINT recognition_slice_amount_check CHECK ((amount >= 0))
);
CREATE TABLE public.revenue (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    document_number text NOT NULL COLLATE pg_catalog."C",
    serial bigint NOT NULL,
    date date NOT NULL,
    status text NOT NULL COLLATE pg_catalog."C",
    category_id bigint NOT NULL,
    income_source_id bigint,
    revenue_type text COLLATE pg_catalog."C",
    revenue_account_id bigint,
    description text NOT NULL COLLATE pg_catalog."C",
    description_ar text COLLATE pg_catalog."C",
    amount bigint NOT NULL,
    tax_rate_id bigint,
    tax_percent bigint,
    tax_amount bigint NOT NULL,
    currency text COLLATE pg_catalog."C",
    exchange_rate bigint,
    states_rate boolean NOT NULL,
    booked_amount bigint NOT NULL,
    booked_tax bigint NOT NULL,
    payment_method text NOT NULL COLLATE pg_catalog."C",
    receiving_account_id bigint NOT NULL,
    bank_account_id bigint,
    check_number text COLLATE pg_catalog."C",
    partner_id bigint,
    branch_id bigint,
    cost_center_id bigint,
    notes text COLLATE pg_catalog."C",
    recognition text COLLATE pg_catalog."C",
    journal_entry_id bigint,
    search_text text NOT NULL COLLATE pg_catalog."C",
    version bigint NOT NULL,
    created_by bigint NOT NULL,
    approved_by bigint,
    approved_at bigint,
    cancelled_by bigint,
    cancelled_at bigint,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    deleted_at bigint
);
CREATE TABLE public.revenue_schedule (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    status text NOT NULL COLLATE pg_catalog."C",
    method text NOT NULL COLLATE pg_catalog."C",
    is_accrual boolean NOT NULL,
    invoice_id bigint,
    invoice_line_id bigint,
    revenue_id bigint,
    reference text COLLATE pg_catalog."C",
    description text COLLATE pg_catalog."C",
    start_date date,
    end_date date,
    posts_from date NOT NULL,
    amount bigint NOT NULL,
    recognized_amount bigint NOT NULL,
    credited_amount bigint NOT NULL,
    reversed_amount bigint NOT NULL,
    billed_amount bigint NOT NULL,
    holding_account_id bigint,
    revenue_account_id bigint,
    partner_id bigint,
    branch_id bigint,
    cost_center_id bigint,
    income_source_id bigint,
    product_id bigint,
    category_id bigint,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL
);
CREATE TABLE public.seaql_migrations (
    version character varying NOT NULL,
    applied_at bigint NOT NULL
);
CREATE TABLE public.tax_rate (
    company_id bigint NOT NULL,
    id bigint NOT NULL,
    code text COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    name_ar text COLLATE pg_catalog."C",
    rate bigint NOT NULL,
    payable_account_id bigint,
    recoverable_account_id bigint,
    search_text text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    archived_at bigint
);
CREATE TABLE public.token (
    company_id bigint NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    permissions text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    expires_at bigint NOT NULL,
    revoked_at bigint
);
INSERT INTO public.account VALUES
	(14781321771034, 3, '1', 'Assets', 'الأصول', NULL, NULL, NULL, 'ASSETS', 'DEBIT', 'HEADER', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 4, '11', 'Current Assets', 'الأصول المتداولة', NULL, NULL, 3, 'ASSETS', 'DEBIT', 'HEADER', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 5, '1101', 'Cash on Hand', 'النقدية بالصندوق', NULL, NULL, 4, 'ASSETS', 'DEBIT', 'DETAIL', 'ACTIVE', 'CASH', NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 6, '1102', 'Cash at Bank', 'النقدية بالبنك', NULL, NULL, 4, 'ASSETS', 'DEBIT', 'DETAIL', 'ACTIVE', 'CASH', NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 7, '1103', 'Accounts Receivable', 'المدينون', NULL, NULL, 4, 'ASSETS', 'DEBIT', 'DETAIL', 'ACTIVE', 'RECEIVABLE', NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 8, '1104', 'Accrued Revenue', 'الإيرادات المستحقة', NULL, NULL, 4, 'ASSETS', 'DEBIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 9, '1105', 'Tax Recoverable', 'الضريبة القابلة للاسترداد', NULL, NULL, 4, 'ASSETS', 'DEBIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 10, '2', 'Liabilities', 'الالتزامات', NULL, NULL, NULL, 'LIABILITIES', 'CREDIT', 'HEADER', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 11, '21', 'Current Liabilities', 'الالتزامات المتداولة', NULL, NULL, 10, 'LIABILITIES', 'CREDIT', 'HEADER', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 12, '2101', 'Accounts Payable', 'الدائنون', NULL, NULL, 11, 'LIABILITIES', 'CREDIT', 'DETAIL', 'ACTIVE', 'PAYABLE', NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 13, '2102', 'Tax Payable', 'الضريبة المستحقة', NULL, NULL, 11, 'LIABILITIES', 'CREDIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 14, '2103', 'Unearned Revenue', 'الإيرادات غير المكتسبة', NULL, NULL, 11, 'LIABILITIES', 'CREDIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 15, '3', 'Equity', 'حقوق الملكية', NULL, NULL, NULL, 'EQUITY', 'CREDIT', 'HEADER', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 16, '31', 'Owners'' Equity', 'حقوق الملاك', NULL, NULL, 15, 'EQUITY', 'CREDIT', 'HEADER', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 17, '3101', 'Capital', 'رأس المال', NULL, NULL, 16, 'EQUITY', 'CREDIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 18, '3102', 'Retained Earnings', 'الأرباح المحتجزة', NULL, NULL, 16, 'EQUITY', 'CREDIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 19, '4', 'Revenue', 'الإيرادات', NULL, NULL, NULL, 'REVENUE', 'CREDIT', 'HEADER', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 20, '41', 'Operating Revenue', 'الإيرادات التشغيلية', NULL, NULL, 19, 'REVENUE', 'CREDIT', 'HEADER', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 21, '4101', 'Sales Revenue', 'إيرادات المبيعات', NULL, NULL, 20, 'REVENUE', 'CREDIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 22, '49', 'Other Revenue', 'الإيرادات الأخرى', NULL, NULL, 19, 'REVENUE', 'CREDIT', 'HEADER', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 23, '4901', 'Exchange Gains', 'أرباح فروق العملة', NULL, NULL, 22, 'REVENUE', 'CREDIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 24, '5', 'Expenses', 'المصروفات', NULL, NULL, NULL, 'EXPENSES', 'DEBIT', 'HEADER', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 25, '52', 'Operating Expenses', 'المصروفات التشغيلية', NULL, NULL, 24, 'EXPENSES', 'DEBIT', 'HEADER', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 26, '5201', 'Salaries & Wages', 'الرواتب والأجور', NULL, NULL, 25, 'EXPENSES', 'DEBIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 27, '59', 'Other Expenses', 'المصروفات الأخرى', NULL, NULL, 24, 'EXPENSES', 'DEBIT', 'HEADER', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(14781321771034, 28, '5901', 'Exchange Losses', 'خسائر فروق العملة', NULL, NULL, 27, 'EXPENSES', 'DEBIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, true, 1781514000000000, 1781514000000000, NULL),
	(20042637483543, 6, '1101', 'Cash', 'النقدية', NULL, NULL, 4, 'ASSETS', 'DEBIT', 'DETAIL', 'ACTIVE', 'CASH', NULL, NULL, false, 1781514000000002, 1781514000000002, NULL),
	(20042637483543, 4, '1', 'Assets', 'الأصول', NULL, NULL, NULL, 'ASSETS', 'DEBIT', 'HEADER', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000001, 1781514000000002, NULL),
	(20042637483543, 9, '1102', 'Bank', 'البنك', NULL, NULL, 4, 'ASSETS', 'DEBIT', 'DETAIL', 'ACTIVE', 'CASH', NULL, NULL, false, 1781514000000003, 1781514000000003, NULL),
	(20042637483543, 11, '1103', 'Receivables', 'المدينون', NULL, NULL, 4, 'ASSETS', 'DEBIT', 'DETAIL', 'ACTIVE', 'RECEIVABLE', NULL, NULL, false, 1781514000000004, 1781514000000004, NULL),
	(20042637483543, 13, '1104', 'Accrued revenue', NULL, NULL, NULL, 4, 'ASSETS', 'DEBIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000005, 1781514000000005, NULL),
	(20042637483543, 15, '1105', 'Tax recoverable', NULL, NULL, NULL, 4, 'ASSETS', 'DEBIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000006, 1781514000000006, NULL),
	(20042637483543, 17, '1106', 'Dollar bank', 'بنك الدولار', NULL, NULL, 4, 'ASSETS', 'DEBIT', 'DETAIL', 'ACTIVE', 'CASH', NULL, 'USD', false, 1781514000000007, 1781514000000007, NULL),
	(20042637483543, 23, '2101', 'Payables', 'الدائنون', NULL, NULL, 21, 'LIABILITIES', 'CREDIT', 'DETAIL', 'ACTIVE', 'PAYABLE', NULL, NULL, false, 1781514000000010, 1781514000000010, NULL),
	(20042637483543, 21, '2', 'Liabilities', 'الالتزامات', NULL, NULL, NULL, 'LIABILITIES', 'CREDIT', 'HEADER', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000009, 1781514000000010, NULL),
	(20042637483543, 26, '2102', 'Tax payable', NULL, NULL, NULL, 21, 'LIABILITIES', 'CREDIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000011, 1781514000000011, NULL),
	(20042637483543, 28, '2103', 'Unearned revenue', NULL, NULL, NULL, 21, 'LIABILITIES', 'CREDIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000012, 1781514000000012, NULL),
	(20042637483543, 30, '3', 'Capital', 'رأس المال', NULL, NULL, NULL, 'EQUITY', 'CREDIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000013, 1781514000000013, NULL),
	(20042637483543, 32, '32', 'Retained earnings', NULL, NULL, NULL, NULL, 'EQUITY', 'CREDIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000014, 1781514000000014, NULL),
	(20042637483543, 36, '4101', 'Sales', 'المبيعات', NULL, NULL, 34, 'REVENUE', 'CREDIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000016, 1781514000000016, NULL),
	(20042637483543, 34, '4', 'Revenue', 'الإيرادات', NULL, NULL, NULL, 'REVENUE', 'CREDIT', 'HEADER', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000015, 1781514000000016, NULL),
	(20042637483543, 39, '4901', 'Exchange gains', NULL, NULL, NULL, 34, 'REVENUE', 'CREDIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000017, 1781514000000017, NULL),
	(20042637483543, 43, '5201', 'Supplies', 'اللوازم', NULL, NULL, 41, 'EXPENSES', 'DEBIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000019, 1781514000000019, NULL),
	(20042637483543, 41, '5', 'Expenses', 'المصروفات', NULL, NULL, NULL, 'EXPENSES', 'DEBIT', 'HEADER', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000018, 1781514000000019, NULL),
	(20042637483543, 46, '5901', 'Exchange losses', NULL, NULL, NULL, 41, 'EXPENSES', 'DEBIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000020, 1781514000000020, NULL),
	(20042637483543, 50, '4102', 'Fees', 'الأتعاب', NULL, NULL, 34, 'REVENUE', 'CREDIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000022, 1781514000000024, NULL),
	(20042637483543, 54, '5999', 'Spare', NULL, NULL, NULL, 41, 'EXPENSES', 'DEBIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000025, 1781514000000026, 1781514000000026),
	(20042637483543, 757, '5202', 'Rent', NULL, NULL, NULL, 41, 'EXPENSES', 'DEBIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000192, 1781514000000192, NULL),
	(20042637483543, 48, '1107', 'Depreciation', 'الإهلاك', 'Accumulated', 'المتراكم', 4, 'ASSETS', 'CREDIT', 'DETAIL', 'FROZEN', NULL, 'OPERATING', NULL, false, 1781514000000021, 1781514000000197, NULL),
	(20042637483543, 19, '12', 'Equipment', 'المعدات', NULL, NULL, 4, 'ASSETS', 'DEBIT', 'DETAIL', 'ACTIVE', NULL, 'INVESTING', NULL, false, 1781514000000008, 1781514000000196, NULL),
	(102254996093354, 4, '100', 'Bank', NULL, NULL, NULL, NULL, 'ASSETS', 'DEBIT', 'DETAIL', 'ACTIVE', 'CASH', NULL, NULL, false, 1781514000000001, 1781514000000001, NULL),
	(102254996093354, 5, '110', 'Receivables', NULL, NULL, NULL, NULL, 'ASSETS', 'DEBIT', 'DETAIL', 'ACTIVE', 'RECEIVABLE', NULL, NULL, false, 1781514000000001, 1781514000000001, NULL),
	(102254996093354, 6, '200', 'Tax', NULL, NULL, NULL, NULL, 'LIABILITIES', 'CREDIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000001, 1781514000000001, NULL),
	(102254996093354, 7, '300', 'Capital', NULL, NULL, NULL, NULL, 'EQUITY', 'CREDIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000001, 1781514000000001, NULL),
	(102254996093354, 8, '400', 'Sales', NULL, NULL, NULL, NULL, 'REVENUE', 'CREDIT', 'DETAIL', 'ACTIVE', NULL, NULL, NULL, false, 1781514000000001, 1781514000000001, NULL);
INSERT INTO public.account_total VALUES
	(20042637483543, '0/0/00202510/4', '[[30,0,21500505]]'),
	(20042637483543, '0/0/00202510/6', '[[19,1500505,0]]'),
	(20042637483543, '0/0/00202510/9', '[[9,20000000,0]]'),
	(20042637483543, '0/0/20251001/4', '[[30,0,21500505]]'),
	(20042637483543, '0/0/20251001/6', '[[19,1500505,0]]'),
	(20042637483543, '0/0/20251001/9', '[[9,20000000,0]]'),
	(20042637483543, '0/0/00002025/0', '[[26,0,18019]]'),
	(20042637483543, '0/0/00002025/11', '[[11,378394,0]]'),
	(20042637483543, '0/0/00202511/0', '[[26,0,18019]]'),
	(20042637483543, '0/0/00202511/11', '[[11,378394,0]]'),
	(20042637483543, '0/0/20251115/0', '[[26,0,18019]]'),
	(20042637483543, '0/0/20251115/11', '[[11,378394,0]]'),
	(20042637483543, '0/0/20251115/2', '[[28,0,360375]]'),
	(20042637483543, '0/0/00002025/2', '[[28,69202,360375]]'),
	(20042637483543, '0/0/00202511/10', '[[36,0,24070]]'),
	(20042637483543, '0/0/00202511/2', '[[28,24070,360375]]'),
	(20042637483543, '0/0/00202512/2', '[[28,45132,0]]'),
	(20042637483543, '0/0/20251130/10', '[[36,0,24070]]'),
	(20042637483543, '0/0/20251130/2', '[[28,24070,0]]'),
	(20042637483543, '0/0/20251231/2', '[[28,45132,0]]'),
	(20042637483543, '0/0/00202601/0', '[[13,200000,0],[26,0,51747]]'),
	(20042637483543, '0/0/00202601/11', '[[11,69966,0],[50,0,770718]]'),
	(20042637483543, '0/0/00202601/4', '[[17,601557,3103],[43,3103,3103]]'),
	(20042637483543, '0/0/00202602/2', '[[15,22269,103],[28,189086,1512126]]'),
	(20042637483543, '0/70/00202602/2', '[[28,65216,1238157]]'),
	(20042637483543, '68/0/00202602/2', '[[28,65216,1238157]]'),
	(20042637483543, '0/0/00002026/4', '[[17,730351,9109],[43,495748,5156]]'),
	(20042637483543, '0/0/20260203/11', '[[50,14702,0]]'),
	(20042637483543, '0/0/00002025/9', '[[9,20000000,0],[48,0,25001]]'),
	(20042637483543, '0/0/00202512/9', '[[48,0,25001]]'),
	(20042637483543, '0/0/20251231/9', '[[48,0,25001]]'),
	(20042637483543, '0/0/00002025/10', '[[36,138404,138404]]'),
	(20042637483543, '0/0/00002025/4', '[[30,0,21500505],[43,25001,25001]]'),
	(20042637483543, '0/0/00002025/6', '[[19,1500505,0],[32,69202,113403]]'),
	(20042637483543, '0/0/00202512/10', '[[36,138404,114334]]'),
	(20042637483543, '0/0/00202512/4', '[[43,25001,25001]]'),
	(20042637483543, '0/0/00202512/6', '[[32,69202,113403]]'),
	(20042637483543, '0/0/20251231/10', '[[36,138404,114334]]'),
	(20042637483543, '0/0/20251231/4', '[[43,25001,25001]]'),
	(20042637483543, '0/0/20251231/6', '[[32,69202,113403]]'),
	(20042637483543, '0/0/20260105/11', '[[11,40040,0],[50,0,40040]]'),
	(20042637483543, '0/70/20260105/11', '[[50,0,40040]]'),
	(20042637483543, '68/0/20260105/11', '[[50,0,40040]]'),
	(20042637483543, '68/70/20260105/11', '[[50,0,40040]]'),
	(20042637483543, '0/0/20260107/4', '[[17,0,3103],[43,3103,0]]'),
	(20042637483543, '0/0/20260203/6', '[[6,0,14702]]'),
	(20042637483543, '0/0/20260108/4', '[[17,3103,0],[43,0,3103]]'),
	(20042637483543, '0/0/00002026/9', '[[9,1022591,434800]]'),
	(20042637483543, '0/0/20260110/4', '[[17,308100,0]]'),
	(20042637483543, '0/0/20260110/9', '[[9,0,308100]]'),
	(20042637483543, '0/0/00202601/9', '[[9,548841,308100]]'),
	(20042637483543, '0/0/20260112/0', '[[26,0,36496]]'),
	(20042637483543, '0/0/20260112/11', '[[50,0,512345]]'),
	(20042637483543, '0/0/20260112/9', '[[9,548841,0]]'),
	(20042637483543, '0/0/00202602/0', '[[13,0,190000],[26,0,98007]]'),
	(20042637483543, '0/70/00202601/9', '[[9,548841,0]]'),
	(20042637483543, '0/70/20260112/0', '[[26,0,36496]]'),
	(20042637483543, '0/70/20260112/11', '[[50,0,512345]]'),
	(20042637483543, '0/70/20260112/9', '[[9,548841,0]]'),
	(20042637483543, '0/70/00002026/9', '[[9,1022591,0]]'),
	(20042637483543, '68/0/00202601/9', '[[9,548841,0]]'),
	(20042637483543, '68/0/20260112/0', '[[26,0,36496]]'),
	(20042637483543, '68/0/20260112/11', '[[50,0,512345]]'),
	(20042637483543, '68/0/20260112/9', '[[9,548841,0]]'),
	(20042637483543, '0/0/20260205/0', '[[26,0,82603]]'),
	(20042637483543, '0/0/20260205/11', '[[11,1311010,0],[50,9750,0]]'),
	(20042637483543, '0/0/20260205/2', '[[28,0,1238157]]'),
	(20042637483543, '0/70/00202602/0', '[[26,0,82603]]'),
	(20042637483543, '0/70/00202602/11', '[[11,1311010,0],[50,9750,0]]'),
	(20042637483543, '0/70/20260205/0', '[[26,0,82603]]'),
	(20042637483543, '0/70/20260205/11', '[[11,1311010,0],[50,9750,0]]'),
	(20042637483543, '0/70/20260205/2', '[[28,0,1238157]]'),
	(20042637483543, '68/0/00002026/9', '[[9,1022591,0]]'),
	(20042637483543, '68/0/00202602/0', '[[26,0,82603]]'),
	(20042637483543, '68/0/00202602/11', '[[11,1311010,0],[50,9750,0]]'),
	(20042637483543, '68/70/00002026/9', '[[9,1022591,0]]'),
	(20042637483543, '0/70/00202601/0', '[[26,0,37921]]'),
	(20042637483543, '0/70/00202601/11', '[[11,29926,0],[50,0,552385]]'),
	(20042637483543, '68/0/00202601/0', '[[26,0,37921]]'),
	(20042637483543, '68/0/00202601/11', '[[11,29926,0],[50,0,552385]]'),
	(20042637483543, '68/70/00202601/0', '[[26,0,37921]]'),
	(20042637483543, '68/70/00202601/9', '[[9,548841,0]]'),
	(20042637483543, '68/70/20260112/0', '[[26,0,36496]]'),
	(20042637483543, '68/70/20260112/11', '[[50,0,512345]]'),
	(20042637483543, '68/70/20260112/9', '[[9,548841,0]]'),
	(20042637483543, '0/0/20260120/0', '[[26,0,13826]]'),
	(20042637483543, '0/0/20260120/2', '[[28,0,276528]]'),
	(20042637483543, '0/0/20260120/4', '[[17,290354,0]]'),
	(20042637483543, '0/0/20260201/11', '[[50,0,14702]]'),
	(20042637483543, '0/0/20260201/6', '[[6,14702,0]]'),
	(20042637483543, '0/70/00202603/2', '[[15,25000,0],[28,368900,0]]'),
	(20042637483543, '0/0/20260216/10', '[[23,0,252263]]'),
	(20042637483543, '0/0/20260216/2', '[[15,12013,0]]'),
	(20042637483543, '0/0/20260216/4', '[[43,240250,0]]'),
	(20042637483543, '0/0/20260320/11', '[[11,6152,0]]'),
	(20042637483543, '0/0/20260310/11', '[[50,0,324877]]'),
	(20042637483543, '0/0/20260310/2', '[[28,324877,0]]'),
	(20042637483543, '0/70/20260310/11', '[[50,0,324877]]'),
	(20042637483543, '0/70/20260310/2', '[[28,324877,0]]'),
	(20042637483543, '68/0/20260310/11', '[[50,0,324877]]'),
	(20042637483543, '68/0/20260310/2', '[[28,324877,0]]'),
	(20042637483543, '68/70/20260310/11', '[[50,0,324877]]'),
	(20042637483543, '68/70/20260310/2', '[[28,324877,0]]'),
	(20042637483543, '0/0/20260217/10', '[[23,0,45979]]'),
	(20042637483543, '0/0/20260210/0', '[[13,0,190000]]'),
	(20042637483543, '0/0/20260210/10', '[[36,10000,0]]'),
	(20042637483543, '0/0/20260210/11', '[[11,180000,0]]'),
	(20042637483543, '0/0/20260217/4', '[[43,45979,0]]'),
	(20042637483543, '0/0/20260320/7', '[[46,0,146]]'),
	(20042637483543, '68/0/00202603/2', '[[15,25000,0],[28,368900,0]]'),
	(20042637483543, '68/70/00202603/2', '[[15,25000,0],[28,368900,0]]'),
	(20042637483543, '0/0/20260211/0', '[[26,0,91]]'),
	(20042637483543, '0/0/20260211/10', '[[36,0,1829]]'),
	(20042637483543, '0/0/20260211/6', '[[6,1920,0]]'),
	(20042637483543, '0/70/00202603/11', '[[11,0,500000],[50,0,324877]]'),
	(20042637483543, '0/0/00002026/10', '[[23,250898,721154],[36,159473,619959]]'),
	(20042637483543, '68/0/00202603/11', '[[11,0,500000],[50,0,324877]]'),
	(20042637483543, '0/0/00202603/11', '[[11,31241,1007500],[50,0,384738]]'),
	(20042637483543, '0/0/20260212/0', '[[26,0,15313]]'),
	(20042637483543, '0/0/20260212/10', '[[36,0,306267]]'),
	(20042637483543, '0/0/20260212/11', '[[11,505549,0]]'),
	(20042637483543, '0/0/20260212/2', '[[28,0,183969]]'),
	(20042637483543, '68/70/00202603/11', '[[11,0,500000],[50,0,324877]]'),
	(20042637483543, '0/0/20260213/11', '[[11,90000,0]]'),
	(20042637483543, '0/0/20260213/2', '[[28,0,90000]]'),
	(20042637483543, '0/0/00002026/6', '[[6,16622,24702],[19,102563,0]]'),
	(20042637483543, '0/0/20260322/10', '[[23,100500,0]]'),
	(20042637483543, '0/0/00202603/6', '[[6,0,10000]]'),
	(20042637483543, '0/0/20260316/11', '[[11,10000,0]]'),
	(20042637483543, '0/0/20260316/6', '[[6,0,10000]]'),
	(20042637483543, '0/0/00202603/0', '[[26,6603,0],[39,0,10667]]'),
	(20042637483543, '0/0/20260322/11', '[[11,0,100500]]'),
	(20042637483543, '0/0/20260331/10', '[[23,5753,412],[36,0,119405]]'),
	(20042637483543, '0/0/20260331/11', '[[11,1517,0],[50,0,47361]]'),
	(20042637483543, '0/0/20260306/0', '[[26,5103,0]]'),
	(20042637483543, '0/0/20260306/10', '[[36,102090,0]]'),
	(20042637483543, '0/0/20260306/11', '[[11,0,137921]]'),
	(20042637483543, '0/0/20260306/2', '[[28,30728,0]]'),
	(20042637483543, '0/0/20260307/0', '[[26,1500,0]]'),
	(20042637483543, '0/0/20260307/10', '[[36,30000,0]]'),
	(20042637483543, '0/0/20260307/11', '[[11,0,31500]]'),
	(20042637483543, '0/0/20260318/9', '[[9,0,126700]]'),
	(20042637483543, '0/0/00202602/6', '[[6,16622,14702],[19,102563,0]]'),
	(20042637483543, '0/0/20260131/0', '[[13,200000,0],[26,0,1425]]'),
	(20042637483543, '0/0/20260220/10', '[[23,2156,0]]'),
	(20042637483543, '0/0/20260220/2', '[[15,0,103]]'),
	(20042637483543, '0/0/20260220/4', '[[43,0,2053]]'),
	(20042637483543, '0/0/20260318/10', '[[23,126600,3526]]'),
	(20042637483543, '0/0/20260318/7', '[[46,3626,0]]'),
	(20042637483543, '0/0/00002026/2', '[[15,50374,103],[28,848557,1845656]]'),
	(20042637483543, '0/0/20260320/4', '[[17,0,6006]]'),
	(20042637483543, '0/0/00202601/10', '[[36,0,46150]]'),
	(20042637483543, '0/0/00202601/2', '[[28,64483,305029]]'),
	(20042637483543, '0/0/00202602/10', '[[23,2156,616187],[36,10000,454404]]'),
	(20042637483543, '0/0/00202602/11', '[[11,2086559,0],[50,24452,57480]]'),
	(20042637483543, '0/0/00202603/2', '[[15,28105,0],[28,594988,0]]'),
	(20042637483543, '0/0/20260131/10', '[[36,0,46150]]'),
	(20042637483543, '0/0/20260131/11', '[[11,29926,0],[50,0,218333]]'),
	(20042637483543, '0/0/20260227/10', '[[36,0,27483]]'),
	(20042637483543, '0/0/20260227/2', '[[28,27483,0]]'),
	(20042637483543, '0/0/20260228/11', '[[50,0,42778]]'),
	(20042637483543, '0/0/20260331/2', '[[28,166766,0]]'),
	(20042637483543, '0/70/00002026/10', '[[36,0,110257]]'),
	(20042637483543, '0/70/00202601/10', '[[36,0,1018]]'),
	(20042637483543, '68/0/20260205/0', '[[26,0,82603]]'),
	(20042637483543, '68/0/20260205/11', '[[11,1311010,0],[50,9750,0]]'),
	(20042637483543, '68/0/20260205/2', '[[28,0,1238157]]'),
	(20042637483543, '68/70/00202602/0', '[[26,0,82603]]'),
	(20042637483543, '68/70/00202602/11', '[[11,1311010,0],[50,9750,0]]'),
	(20042637483543, '68/70/20260205/0', '[[26,0,82603]]'),
	(20042637483543, '68/70/20260205/11', '[[11,1311010,0],[50,9750,0]]'),
	(20042637483543, '68/70/20260205/2', '[[28,0,1238157]]'),
	(20042637483543, '0/0/20260305/10', '[[36,17383,0]]'),
	(20042637483543, '0/0/20260305/11', '[[11,0,90000]]'),
	(20042637483543, '0/0/20260305/2', '[[28,72617,0]]'),
	(20042637483543, '0/0/00002026/11', '[[11,2217692,1009017],[50,24452,1212936]]'),
	(20042637483543, '0/0/00202603/10', '[[23,248330,99214],[36,149473,119405]]'),
	(20042637483543, '0/70/20260131/0', '[[26,0,1425]]'),
	(20042637483543, '0/70/20260131/11', '[[11,29926,0]]'),
	(20042637483543, '0/0/20260215/10', '[[23,0,317945]]'),
	(20042637483543, '0/0/20260215/2', '[[15,10256,0]]'),
	(20042637483543, '0/0/20260215/4', '[[43,205126,0]]'),
	(20042637483543, '0/0/20260215/6', '[[19,102563,0]]'),
	(20042637483543, '0/0/00202602/4', '[[43,491355,2053]]'),
	(20042637483543, '0/0/20260311/11', '[[11,0,500000]]'),
	(20042637483543, '0/0/20260311/2', '[[15,25000,0]]'),
	(20042637483543, '0/0/20260311/4', '[[43,1250,0]]'),
	(20042637483543, '0/0/20260311/9', '[[9,473750,0]]'),
	(20042637483543, '0/70/00002026/4', '[[43,1250,0]]'),
	(20042637483543, '0/70/00202603/4', '[[43,1250,0]]'),
	(20042637483543, '0/70/00202603/9', '[[9,473750,0]]'),
	(20042637483543, '0/70/20260311/11', '[[11,0,500000]]'),
	(20042637483543, '0/70/20260311/2', '[[15,25000,0]]'),
	(20042637483543, '0/70/20260311/4', '[[43,1250,0]]'),
	(20042637483543, '0/70/20260311/9', '[[9,473750,0]]'),
	(20042637483543, '68/0/00002026/4', '[[43,1250,0]]'),
	(20042637483543, '68/0/00202603/4', '[[43,1250,0]]'),
	(20042637483543, '68/0/00202603/9', '[[9,473750,0]]'),
	(20042637483543, '68/0/20260311/11', '[[11,0,500000]]'),
	(20042637483543, '68/0/20260311/2', '[[15,25000,0]]'),
	(20042637483543, '68/0/20260311/4', '[[43,1250,0]]'),
	(20042637483543, '68/0/20260311/9', '[[9,473750,0]]'),
	(20042637483543, '68/70/00002026/4', '[[43,1250,0]]'),
	(20042637483543, '68/70/00202603/4', '[[43,1250,0]]'),
	(20042637483543, '68/70/00202603/9', '[[9,473750,0]]'),
	(20042637483543, '68/70/20260311/11', '[[11,0,500000]]'),
	(20042637483543, '68/70/20260311/2', '[[15,25000,0]]'),
	(20042637483543, '68/70/20260311/4', '[[43,1250,0]]'),
	(20042637483543, '68/70/20260311/9', '[[9,473750,0]]'),
	(20042637483543, '68/0/20260131/0', '[[26,0,1425]]'),
	(20042637483543, '0/0/20260315/11', '[[11,0,40]]'),
	(20042637483543, '0/0/20260315/4', '[[43,40,0]]'),
	(20042637483543, '68/0/20260131/11', '[[11,29926,0]]'),
	(20042637483543, '0/0/20260317/2', '[[15,3105,0]]'),
	(20042637483543, '0/0/20260317/4', '[[17,120463,0]]'),
	(20042637483543, '0/0/20260317/7', '[[46,636,0]]'),
	(20042637483543, '0/0/20260317/0', '[[39,0,1034]]'),
	(20042637483543, '0/0/20260317/11', '[[11,1034,124204]]'),
	(20042637483543, '0/0/20260131/2', '[[28,64483,28501]]'),
	(20042637483543, '0/0/20260228/10', '[[36,0,118825]]'),
	(20042637483543, '0/0/00202603/9', '[[9,473750,126700]]'),
	(20042637483543, '0/0/20260228/2', '[[28,161603,0]]'),
	(20042637483543, '68/70/00202601/11', '[[11,29926,0],[50,0,552385]]'),
	(20042637483543, '68/70/20260131/0', '[[26,0,1425]]'),
	(20042637483543, '0/0/20260319/4', '[[17,6006,0]]'),
	(20042637483543, '68/70/20260131/11', '[[11,29926,0]]'),
	(20042637483543, '0/0/20260319/11', '[[11,0,6152]]'),
	(20042637483543, '0/0/20260319/7', '[[46,146,0]]'),
	(20042637483543, '0/0/20260321/11', '[[11,0,1706]]'),
	(20042637483543, '0/0/20260321/7', '[[46,1706,0]]'),
	(20042637483543, '0/0/00202604/2', '[[28,0,28501]]'),
	(20042637483543, '0/0/20260430/0', '[[26,0,1425]]'),
	(20042637483543, '0/0/20260323/0', '[[39,0,38]]'),
	(20042637483543, '0/0/20260323/10', '[[23,15477,151]]'),
	(20042637483543, '0/0/20260323/11', '[[11,38,15477]]'),
	(20042637483543, '0/0/20260323/7', '[[46,151,0]]'),
	(20042637483543, '0/0/20260430/11', '[[11,29926,0]]'),
	(20042637483543, '0/0/20260430/2', '[[28,0,28501]]'),
	(20042637483543, '0/70/00002026/0', '[[26,0,121949]]'),
	(20042637483543, '0/70/00002026/11', '[[11,1370862,500000],[50,9750,877262]]'),
	(20042637483543, '0/70/00202604/0', '[[26,0,1425]]'),
	(20042637483543, '0/70/00202604/11', '[[11,29926,0]]'),
	(20042637483543, '0/70/00202604/2', '[[28,0,28501]]'),
	(20042637483543, '0/70/20260430/0', '[[26,0,1425]]'),
	(20042637483543, '0/70/20260430/11', '[[11,29926,0]]'),
	(20042637483543, '0/70/20260430/2', '[[28,0,28501]]'),
	(20042637483543, '68/0/00002026/0', '[[26,0,121949]]'),
	(20042637483543, '68/0/00002026/11', '[[11,1370862,500000],[50,9750,877262]]'),
	(20042637483543, '68/0/00202604/0', '[[26,0,1425]]'),
	(20042637483543, '68/0/00202604/11', '[[11,29926,0]]'),
	(20042637483543, '68/0/00202604/2', '[[28,0,28501]]'),
	(20042637483543, '68/0/20260430/0', '[[26,0,1425]]'),
	(20042637483543, '68/0/20260430/11', '[[11,29926,0]]'),
	(20042637483543, '68/0/20260430/2', '[[28,0,28501]]'),
	(20042637483543, '68/70/00002026/0', '[[26,0,121949]]'),
	(20042637483543, '0/70/00002026/2', '[[15,25000,0],[28,435134,1295159]]'),
	(20042637483543, '0/0/00202603/4', '[[17,128794,6006],[43,1290,0]]'),
	(20042637483543, '0/0/00202603/7', '[[46,6677,146]]'),
	(20042637483543, '0/0/00002026/0', '[[13,200000,190000],[26,6603,151179],[39,7270,10667]]'),
	(20042637483543, '0/0/00002026/7', '[[46,6677,558]]'),
	(20042637483543, '0/0/00202604/0', '[[26,0,1425],[39,7270,0]]'),
	(20042637483543, '0/0/00202604/11', '[[11,29926,1517]]'),
	(20042637483543, '68/70/00002026/11', '[[11,1370862,500000],[50,9750,877262]]'),
	(20042637483543, '68/70/00202604/0', '[[26,0,1425]]'),
	(20042637483543, '68/70/00202604/11', '[[11,29926,0]]'),
	(20042637483543, '68/70/00202604/2', '[[28,0,28501]]'),
	(20042637483543, '68/70/20260430/0', '[[26,0,1425]]'),
	(20042637483543, '68/70/20260430/11', '[[11,29926,0]]'),
	(20042637483543, '68/70/20260430/2', '[[28,0,28501]]'),
	(20042637483543, '68/70/00002026/2', '[[15,25000,0],[28,435134,1295159]]'),
	(20042637483543, '0/0/20260331/0', '[[39,0,9595]]'),
	(20042637483543, '0/0/20260331/4', '[[17,2325,0]]'),
	(20042637483543, '0/0/20260331/7', '[[46,412,0]]'),
	(20042637483543, '0/0/00202604/10', '[[23,412,5753]]'),
	(20042637483543, '0/0/00202604/7', '[[46,0,412]]'),
	(20042637483543, '0/0/20260401/0', '[[39,7270,0]]'),
	(20042637483543, '0/0/20260401/10', '[[23,412,5753]]'),
	(20042637483543, '0/0/20260401/11', '[[11,0,1517]]'),
	(20042637483543, '0/0/20260401/7', '[[46,0,412]]'),
	(102254996093354, '0/0/00002026/5', '[[5,10731,0]]'),
	(102254996093354, '0/0/00002026/6', '[[6,0,976]]'),
	(102254996093354, '0/0/00002026/8', '[[8,0,9755]]'),
	(102254996093354, '0/0/00202604/5', '[[5,10731,0]]'),
	(102254996093354, '0/0/00202604/6', '[[6,0,976]]'),
	(102254996093354, '0/0/00202604/8', '[[8,0,9755]]'),
	(102254996093354, '0/0/20260410/5', '[[5,10731,0]]'),
	(102254996093354, '0/0/20260410/6', '[[6,0,976]]'),
	(102254996093354, '0/0/20260410/8', '[[8,0,9755]]'),
	(20042637483543, '0/70/00202601/2', '[[28,1018,28501]]'),
	(20042637483543, '0/70/00202602/10', '[[36,0,65216]]'),
	(20042637483543, '0/70/00202603/10', '[[36,0,44023]]'),
	(20042637483543, '0/70/20260131/10', '[[36,0,1018]]'),
	(20042637483543, '0/70/20260131/2', '[[28,1018,28501]]'),
	(20042637483543, '0/70/20260227/10', '[[36,0,27483]]'),
	(20042637483543, '0/70/20260227/2', '[[28,27483,0]]'),
	(20042637483543, '0/70/20260228/10', '[[36,0,37733]]'),
	(20042637483543, '0/70/20260228/2', '[[28,37733,0]]'),
	(20042637483543, '0/70/20260331/10', '[[36,0,44023]]'),
	(20042637483543, '0/70/20260331/2', '[[28,44023,0]]'),
	(20042637483543, '68/0/00002026/10', '[[36,0,110257]]'),
	(20042637483543, '68/0/00002026/2', '[[15,25000,0],[28,435134,1295159]]'),
	(20042637483543, '68/0/00202601/10', '[[36,0,1018]]'),
	(20042637483543, '68/0/00202601/2', '[[28,1018,28501]]'),
	(20042637483543, '68/0/00202602/10', '[[36,0,65216]]'),
	(20042637483543, '68/0/00202603/10', '[[36,0,44023]]'),
	(20042637483543, '68/0/20260131/10', '[[36,0,1018]]'),
	(20042637483543, '68/0/20260131/2', '[[28,1018,28501]]'),
	(20042637483543, '68/0/20260227/10', '[[36,0,27483]]'),
	(20042637483543, '68/0/20260227/2', '[[28,27483,0]]'),
	(20042637483543, '68/0/20260228/10', '[[36,0,37733]]'),
	(20042637483543, '68/0/20260228/2', '[[28,37733,0]]'),
	(20042637483543, '68/0/20260331/10', '[[36,0,44023]]'),
	(20042637483543, '68/0/20260331/2', '[[28,44023,0]]'),
	(20042637483543, '68/70/00002026/10', '[[36,0,110257]]'),
	(20042637483543, '68/70/00202601/10', '[[36,0,1018]]'),
	(20042637483543, '68/70/00202601/2', '[[28,1018,28501]]'),
	(20042637483543, '68/70/00202602/10', '[[36,0,65216]]'),
	(20042637483543, '68/70/00202602/2', '[[28,65216,1238157]]'),
	(20042637483543, '68/70/00202603/10', '[[36,0,44023]]'),
	(20042637483543, '68/70/20260131/10', '[[36,0,1018]]'),
	(20042637483543, '68/70/20260131/2', '[[28,1018,28501]]'),
	(20042637483543, '68/70/20260227/10', '[[36,0,27483]]'),
	(20042637483543, '68/70/20260227/2', '[[28,27483,0]]'),
	(20042637483543, '68/70/20260228/10', '[[36,0,37733]]'),
	(20042637483543, '68/70/20260228/2', '[[28,37733,0]]'),
	(20042637483543, '68/70/20260331/10', '[[36,0,44023]]'),
	(20042637483543, '68/70/20260331/2', '[[28,44023,0]]'),
	(20042637483543, '0/0/00002026/3', '[[757,95125,0]]'),
	(20042637483543, '0/0/00202603/3', '[[757,95125,0]]'),
	(20042637483543, '0/0/20260325/10', '[[23,0,95125]]'),
	(20042637483543, '0/0/20260325/3', '[[757,95125,0]]'),
	(20042637483543, '0/0/20260326/11', '[[11,12500,0],[50,0,12500]]'),
	(102254996093354, '0/0/00002026/4', '[[4,1000000,0]]'),
	(102254996093354, '0/0/00002026/7', '[[7,0,1000000]]'),
	(102254996093354, '0/0/00202603/4', '[[4,1000000,0]]'),
	(102254996093354, '0/0/00202603/7', '[[7,0,1000000]]'),
	(102254996093354, '0/0/20260331/4', '[[4,1000000,0]]'),
	(102254996093354, '0/0/20260331/7', '[[7,0,1000000]]');
INSERT INTO public.allocation VALUES
	(20042637483543, 423, 408, 419, 90000, NULL, 90000, 90000, NULL, '2026-03-05', NULL, 3, 1781514000000146),
	(20042637483543, 443, 392, 437, 44889, 'USD', 137921, 137921, NULL, '2026-03-06', NULL, 3, 1781514000000147),
	(20042637483543, 454, 363, 449, 20000, NULL, 20000, 20000, NULL, '2026-03-08', NULL, 3, 1781514000000150),
	(20042637483543, 498, 493, 483, 1051, 'JPY', 2156, 2156, NULL, '2026-02-20', NULL, 3, 1781514000000159),
	(20042637483543, 525, 178, 522, 378394, NULL, 378394, 378394, NULL, '2026-03-11', NULL, 3, 1781514000000164),
	(20042637483543, 527, 343, 522, 50000, NULL, 50000, 50000, NULL, '2026-03-12', NULL, 3, 1781514000000165),
	(20042637483543, 530, 343, 522, -50000, NULL, -50000, -50000, NULL, '2026-03-13', 527, 3, 1781514000000166),
	(20042637483543, 532, 215, 522, 40000, NULL, 40000, 40000, NULL, '2026-03-14', NULL, 3, 1781514000000167),
	(20042637483543, 538, 215, 536, 40, NULL, 40, 40, NULL, '2026-03-15', NULL, 3, 1781514000000168),
	(20042637483543, 546, 543, 522, 10000, NULL, 10000, 10000, NULL, '2026-03-16', NULL, 3, 1781514000000169),
	(20042637483543, 556, 392, 553, 35035, 'USD', 107645, 108679, 557, '2026-03-17', NULL, 3, 1781514000000170),
	(20042637483543, 569, 565, 483, 60000, 'JPY', 126600, 123074, 570, '2026-03-18', NULL, 3, 1781514000000171),
	(20042637483543, 581, 392, 578, 2002, 'USD', 6152, 6006, 582, '2026-03-19', NULL, 3, 1781514000000172),
	(20042637483543, 592, 392, 578, -2002, 'USD', -6152, -6006, 594, '2026-03-20', 581, 3, 1781514000000173),
	(20042637483543, 593, 590, 578, 2002, 'USD', 6006, 6006, NULL, '2026-03-20', NULL, 3, 1781514000000173),
	(20042637483543, 605, 392, 603, 555, 'USD', 1706, 1706, NULL, '2026-03-21', NULL, 3, 1781514000000174),
	(20042637483543, 611, 608, 504, 100500, NULL, 100500, 100500, NULL, '2026-03-22', NULL, 3, 1781514000000175),
	(20042637483543, 612, 343, 609, 100500, NULL, 100500, 100500, NULL, '2026-03-22', NULL, 3, 1781514000000175),
	(20042637483543, 619, 616, 513, 5025, 'USD', 15477, 15326, 621, '2026-03-23', NULL, 3, 1781514000000176),
	(20042637483543, 620, 392, 617, 5025, 'USD', 15439, 15477, 625, '2026-03-23', NULL, 3, 1781514000000176),
	(20042637483543, 767, 764, 449, 11500, NULL, 11500, 11500, NULL, '2026-03-26', NULL, 3, 1781514000000193),
	(20042637483543, 768, 764, 522, 1000, NULL, 1000, 1000, NULL, '2026-03-26', NULL, 3, 1781514000000193);
INSERT INTO public.audit_event VALUES
	(20042637483543, 2, 1781514000000000, 1, 'CREATED', 'Company', 0, NULL),
	(102254996093354, 2, 1781514000000000, 1, 'CREATED', 'Company', 0, NULL),
	(14781321771034, 2, 1781514000000000, 1, 'CREATED', 'Company', 0, NULL),
	(14781321771034, 29, 1781514000000000, 1, 'CREATED', 'Account', 3, NULL),
	(14781321771034, 30, 1781514000000000, 1, 'CREATED', 'Account', 4, NULL),
	(14781321771034, 31, 1781514000000000, 1, 'CREATED', 'Account', 5, NULL),
	(14781321771034, 32, 1781514000000000, 1, 'CREATED', 'Account', 6, NULL),
	(14781321771034, 33, 1781514000000000, 1, 'CREATED', 'Account', 7, NULL),
	(14781321771034, 34, 1781514000000000, 1, 'CREATED', 'Account', 8, NULL),
	(14781321771034, 35, 1781514000000000, 1, 'CREATED', 'Account', 9, NULL),
	(14781321771034, 36, 1781514000000000, 1, 'CREATED', 'Account', 10, NULL),
	(14781321771034, 37, 1781514000000000, 1, 'CREATED', 'Account', 11, NULL),
	(14781321771034, 38, 1781514000000000, 1, 'CREATED', 'Account', 12, NULL),
	(14781321771034, 39, 1781514000000000, 1, 'CREATED', 'Account', 13, NULL),
	(14781321771034, 40, 1781514000000000, 1, 'CREATED', 'Account', 14, NULL),
	(14781321771034, 41, 1781514000000000, 1, 'CREATED', 'Account', 15, NULL),
	(14781321771034, 42, 1781514000000000, 1, 'CREATED', 'Account', 16, NULL),
	(14781321771034, 43, 1781514000000000, 1, 'CREATED', 'Account', 17, NULL),
	(14781321771034, 44, 1781514000000000, 1, 'CREATED', 'Account', 18, NULL),
	(14781321771034, 45, 1781514000000000, 1, 'CREATED', 'Account', 19, NULL),
	(14781321771034, 46, 1781514000000000, 1, 'CREATED', 'Account', 20, NULL),
	(14781321771034, 47, 1781514000000000, 1, 'CREATED', 'Account', 21, NULL),
	(14781321771034, 48, 1781514000000000, 1, 'CREATED', 'Account', 22, NULL),
	(14781321771034, 49, 1781514000000000, 1, 'CREATED', 'Account', 23, NULL),
	(14781321771034, 50, 1781514000000000, 1, 'CREATED', 'Account', 24, NULL),
	(14781321771034, 51, 1781514000000000, 1, 'CREATED', 'Account', 25, NULL),
	(14781321771034, 52, 1781514000000000, 1, 'CREATED', 'Account', 26, NULL),
	(14781321771034, 53, 1781514000000000, 1, 'CREATED', 'Account', 27, NULL),
	(14781321771034, 54, 1781514000000000, 1, 'CREATED', 'Account', 28, NULL),
	(20042637483543, 5, 1781514000000001, 3, 'CREATED', 'Account', 4, NULL),
	(20042637483543, 7, 1781514000000002, 3, 'CREATED', 'Account', 6, NULL),
	(20042637483543, 8, 1781514000000002, 3, 'UPDATED', 'Account', 4, '[["accountType","DETAIL","HEADER"]]'),
	(20042637483543, 10, 1781514000000003, 3, 'CREATED', 'Account', 9, NULL),
	(20042637483543, 12, 1781514000000004, 3, 'CREATED', 'Account', 11, NULL),
	(20042637483543, 14, 1781514000000005, 3, 'CREATED', 'Account', 13, NULL),
	(20042637483543, 16, 1781514000000006, 3, 'CREATED', 'Account', 15, NULL),
	(20042637483543, 18, 1781514000000007, 3, 'CREATED', 'Account', 17, NULL),
	(20042637483543, 20, 1781514000000008, 3, 'CREATED', 'Account', 19, NULL),
	(20042637483543, 22, 1781514000000009, 3, 'CREATED', 'Account', 21, NULL),
	(20042637483543, 24, 1781514000000010, 3, 'CREATED', 'Account', 23, NULL),
	(20042637483543, 25, 1781514000000010, 3, 'UPDATED', 'Account', 21, '[["accountType","DETAIL","HEADER"]]'),
	(20042637483543, 27, 1781514000000011, 3, 'CREATED', 'Account', 26, NULL),
	(20042637483543, 29, 1781514000000012, 3, 'CREATED', 'Account', 28, NULL),
	(20042637483543, 31, 1781514000000013, 3, 'CREATED', 'Account', 30, NULL),
	(20042637483543, 33, 1781514000000014, 3, 'CREATED', 'Account', 32, NULL),
	(20042637483543, 35, 1781514000000015, 3, 'CREATED', 'Account', 34, NULL),
	(20042637483543, 37, 1781514000000016, 3, 'CREATED', 'Account', 36, NULL),
	(20042637483543, 38, 1781514000000016, 3, 'UPDATED', 'Account', 34, '[["accountType","DETAIL","HEADER"]]'),
	(20042637483543, 40, 1781514000000017, 3, 'CREATED', 'Account', 39, NULL),
	(20042637483543, 42, 1781514000000018, 3, 'CREATED', 'Account', 41, NULL),
	(20042637483543, 44, 1781514000000019, 3, 'CREATED', 'Account', 43, NULL),
	(20042637483543, 45, 1781514000000019, 3, 'UPDATED', 'Account', 41, '[["accountType","DETAIL","HEADER"]]'),
	(20042637483543, 47, 1781514000000020, 3, 'CREATED', 'Account', 46, NULL),
	(20042637483543, 49, 1781514000000021, 3, 'CREATED', 'Account', 48, NULL),
	(20042637483543, 51, 1781514000000022, 3, 'CREATED', 'Account', 50, NULL),
	(20042637483543, 52, 1781514000000023, 3, 'MOVED', 'Account', 50, '[["parentId",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0MzozNA"]]'),
	(20042637483543, 53, 1781514000000024, 3, 'UPDATED', 'Account', 50, '[["name","Fee","Fees"],["nameAr",null,"الأتعاب"]]'),
	(20042637483543, 55, 1781514000000025, 3, 'CREATED', 'Account', 54, NULL),
	(20042637483543, 56, 1781514000000026, 3, 'DELETED', 'Account', 54, NULL),
	(20042637483543, 57, 1781514000000027, 3, 'UPDATED', 'Company', 0, '[["address",null,"شارع الخليج العربي"],["taxNumber",null,"KW-100"],["defaultAccounts.CASH",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0Mzo2"],["defaultAccounts.BANK",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0Mzo5"],["defaultAccounts.RECEIVABLE",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0MzoxMQ"],["defaultAccounts.PAYABLE",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0MzoyMw"],["defaultAccounts.REVENUE",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0MzozNg"],["defaultAccounts.EXPENSE",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0Mzo0Mw"],["defaultAccounts.TAX_PAYABLE",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0MzoyNg"],["defaultAccounts.TAX_RECOVERABLE",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0MzoxNQ"],["defaultAccounts.ACCRUED_REVENUE",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0MzoxMw"],["defaultAccounts.UNEARNED_REVENUE",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0MzoyOA"],["defaultAccounts.RETAINED_EARNINGS",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0MzozMg"],["defaultAccounts.EXCHANGE_GAIN",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0MzozOQ"],["defaultAccounts.EXCHANGE_LOSS",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0Mzo0Ng"],["defaultAccounts.WRITE_OFF",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0Mzo0Mw"],["defaultAccounts.BANK_FEES",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0Mzo0Mw"],["defaultAccounts.WITHHOLDING_RECEIVABLE",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0MzoxNQ"],["defaultAccounts.WITHHOLDING_PAYABLE",null,"QWNjb3VudDoyMDA0MjYzNzQ4MzU0MzoyNg"]]'),
	(20042637483543, 59, 1781514000000028, 3, 'CREATED', 'PaymentTerm', 58, NULL),
	(20042637483543, 61, 1781514000000029, 3, 'CREATED', 'TaxRate', 60, NULL),
	(20042637483543, 63, 1781514000000030, 3, 'CREATED', 'TaxRate', 62, NULL),
	(20042637483543, 65, 1781514000000031, 3, 'CREATED', 'Category', 64, NULL),
	(20042637483543, 67, 1781514000000032, 3, 'CREATED', 'Category', 66, NULL),
	(20042637483543, 69, 1781514000000033, 3, 'CREATED', 'Branch', 68, NULL),
	(20042637483543, 71, 1781514000000034, 3, 'CREATED', 'CostCenter', 70, NULL),
	(20042637483543, 73, 1781514000000035, 3, 'CREATED', 'BankAccount', 72, NULL),
	(20042637483543, 75, 1781514000000036, 3, 'CREATED', 'IncomeSource', 74, NULL),
	(20042637483543, 77, 1781514000000037, 3, 'CREATED', 'PayCode', 76, NULL),
	(20042637483543, 79, 1781514000000038, 3, 'CREATED', 'PayType', 78, NULL),
	(20042637483543, 81, 1781514000000039, 3, 'CREATED', 'Product', 80, NULL),
	(20042637483543, 83, 1781514000000040, 3, 'CREATED', 'Partner', 82, NULL),
	(20042637483543, 85, 1781514000000041, 3, 'CREATED', 'Partner', 84, NULL),
	(20042637483543, 87, 1781514000000042, 3, 'CREATED', 'Partner', 86, NULL),
	(20042637483543, 89, 1781514000000043, 3, 'CREATED', 'Partner', 88, NULL),
	(20042637483543, 90, 1781514000000044, 3, 'ARCHIVED', 'Partner', 88, NULL),
	(20042637483543, 91, 1781514000000045, 3, 'RESTORED', 'Partner', 88, NULL),
	(20042637483543, 94, 1781514000000047, 3, 'CREATED', 'TaxRate', 93, NULL),
	(20042637483543, 96, 1781514000000049, 3, 'RESTORED', 'TaxRate', 93, NULL),
	(20042637483543, 99, 1781514000000051, 3, 'CREATED', 'Category', 98, NULL),
	(20042637483543, 101, 1781514000000053, 3, 'RESTORED', 'Category', 98, NULL),
	(20042637483543, 104, 1781514000000055, 3, 'CREATED', 'Branch', 103, NULL),
	(20042637483543, 106, 1781514000000057, 3, 'RESTORED', 'Branch', 103, NULL),
	(20042637483543, 109, 1781514000000059, 3, 'CREATED', 'CostCenter', 108, NULL),
	(20042637483543, 111, 1781514000000061, 3, 'RESTORED', 'CostCenter', 108, NULL),
	(20042637483543, 114, 1781514000000063, 3, 'CREATED', 'BankAccount', 113, NULL),
	(20042637483543, 116, 1781514000000065, 3, 'RESTORED', 'BankAccount', 113, NULL),
	(20042637483543, 119, 1781514000000067, 3, 'CREATED', 'IncomeSource', 118, NULL),
	(20042637483543, 121, 1781514000000069, 3, 'RESTORED', 'IncomeSource', 118, NULL),
	(20042637483543, 124, 1781514000000071, 3, 'CREATED', 'Product', 123, NULL),
	(20042637483543, 126, 1781514000000073, 3, 'RESTORED', 'Product', 123, NULL),
	(20042637483543, 129, 1781514000000075, 3, 'CREATED', 'PayCode', 128, NULL),
	(20042637483543, 131, 1781514000000077, 3, 'RESTORED', 'PayCode', 128, NULL),
	(20042637483543, 134, 1781514000000079, 3, 'CREATED', 'PayType', 133, NULL),
	(20042637483543, 136, 1781514000000081, 3, 'RESTORED', 'PayType', 133, NULL),
	(20042637483543, 139, 1781514000000083, 3, 'CREATED', 'PaymentTerm', 138, NULL),
	(20042637483543, 141, 1781514000000085, 3, 'RESTORED', 'PaymentTerm', 138, NULL),
	(20042637483543, 143, 1781514000000087, 3, 'ARCHIVED', 'Partner', 88, NULL),
	(20042637483543, 146, 1781514000000089, 3, 'CREATED', 'ExchangeRate', 145, NULL),
	(20042637483543, 149, 1781514000000091, 3, 'CREATED', 'ExchangeRate', 148, NULL),
	(20042637483543, 152, 1781514000000093, 3, 'CREATED', 'ExchangeRate', 151, NULL),
	(20042637483543, 154, 1781514000000093, 3, 'CREATED', 'ExchangeRate', 153, NULL),
	(20042637483543, 156, 1781514000000093, 3, 'CREATED', 'ExchangeRate', 155, NULL),
	(20042637483543, 158, 1781514000000093, 3, 'CREATED', 'ExchangeRate', 157, NULL),
	(20042637483543, 165, 1781514000000095, 3, 'CREATED', 'Invoice', 164, NULL),
	(20042637483543, 187, 1781514000000097, 3, 'POSTED', 'JournalEntry', 184, NULL),
	(20042637483543, 191, 1781514000000097, 3, 'POSTED', 'JournalEntry', 188, NULL),
	(20042637483543, 192, 1781514000000097, 3, 'UPDATED', 'RevenueSchedule', 167, NULL),
	(20042637483543, 198, 1781514000000099, 3, 'REVERSED', 'JournalEntry', 193, NULL),
	(20042637483543, 202, 1781514000000099, 3, 'POSTED', 'JournalEntry', 199, NULL),
	(20042637483543, 203, 1781514000000099, 3, 'REOPENED', 'Company', 0, '[["closedThrough","2025-12-31",null],["lockedThrough","2025-12-31","2024-12-31"]]'),
	(20042637483543, 212, 1781514000000101, 3, 'POSTED', 'JournalEntry', 208, NULL),
	(20042637483543, 213, 1781514000000101, 3, 'CLOSED', 'Company', 0, '[["closedThrough",null,"2025-12-31"],["lockedThrough","2024-12-31","2025-12-31"]]'),
	(20042637483543, 218, 1781514000000103, 3, 'UPDATED', 'JournalEntry', 214, '[["description","Draft","A charge passed on"],["reference",null,"M-1"]]'),
	(20042637483543, 222, 1781514000000105, 3, 'CREATED', 'JournalLine', 221, NULL),
	(20042637483543, 223, 1781514000000105, 3, 'UPDATED', 'JournalEntry', 214, '[["totalCredit","2.000","42.040"]]'),
	(20042637483543, 226, 1781514000000107, 3, 'POSTED', 'JournalEntry', 214, NULL),
	(20042637483543, 228, 1781514000000109, 3, 'ANNOTATED', 'JournalLine', 215, '[["note",null,"Agreed by phone"]]'),
	(20042637483543, 233, 1781514000000111, 3, 'REVERSED', 'JournalEntry', 229, NULL),
	(20042637483543, 237, 1781514000000111, 3, 'POSTED', 'JournalEntry', 234, NULL),
	(20042637483543, 244, 1781514000000113, 3, 'CREATED', 'JournalEntry', 242, NULL),
	(20042637483543, 249, 1781514000000115, 3, 'CREATED', 'JournalEntry', 246, NULL),
	(20042637483543, 254, 1781514000000117, 3, 'CREATED', 'Revenue', 253, NULL),
	(20042637483543, 260, 1781514000000119, 3, 'POSTED', 'JournalEntry', 256, NULL),
	(20042637483543, 261, 1781514000000119, 3, 'APPROVED', 'Revenue', 253, '[["approvedAt",null,"2026-06-15T09:00:00.000119Z"],["approvedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjI1Ng"],["status","DRAFT","APPROVED"]]'),
	(20042637483543, 276, 1781514000000121, 3, 'POSTED', 'JournalEntry', 272, NULL),
	(20042637483543, 277, 1781514000000121, 3, 'POSTED', 'RevenueSchedule', 264, NULL),
	(20042637483543, 278, 1781514000000121, 3, 'APPROVED', 'Revenue', 262, '[["approvedAt",null,"2026-06-15T09:00:00.000121Z"],["approvedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjI3Mg"],["status","DRAFT","APPROVED"]]'),
	(20042637483543, 286, 1781514000000123, 3, 'POSTED', 'JournalEntry', 283, NULL),
	(20042637483543, 287, 1781514000000123, 3, 'POSTED', 'RevenueSchedule', 281, NULL),
	(20042637483543, 288, 1781514000000123, 3, 'APPROVED', 'Revenue', 279, '[["approvedAt",null,"2026-06-15T09:00:00.000123Z"],["approvedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjI4Mw"],["status","DRAFT","APPROVED"]]'),
	(20042637483543, 294, 1781514000000125, 3, 'POSTED', 'JournalEntry', 291, NULL),
	(20042637483543, 295, 1781514000000125, 3, 'APPROVED', 'Revenue', 289, '[["approvedAt",null,"2026-06-15T09:00:00.000125Z"],["approvedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjI5MQ"],["status","DRAFT","APPROVED"]]'),
	(20042637483543, 303, 1781514000000127, 3, 'CREATED', 'Revenue', 302, NULL),
	(20042637483543, 306, 1781514000000129, 3, 'CREATED', 'Revenue', 305, NULL),
	(20042637483543, 336, 1781514000000131, 3, 'UPDATED', 'Invoice', 307, '[["notes","Urgent","Not urgent"]]'),
	(20042637483543, 339, 1781514000000133, 338, 'REJECTED', 'Invoice', 307, '[["rejectionReason",null,"راجع السعر"],["status","PENDING_APPROVAL","DRAFT"]]'),
	(20042637483543, 341, 1781514000000135, 338, 'APPROVED', 'Invoice', 307, '[["approvedAt",null,"2026-06-15T09:00:00.000135Z"],["approvedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0MzozMzg"],["status","PENDING_APPROVAL","APPROVED"]]'),
	(20042637483543, 353, 1781514000000137, 3, 'COMPLETED', 'RecognitionSlice', 333, NULL),
	(20042637483543, 354, 1781514000000137, 3, 'UPDATED', 'RevenueSchedule', 332, NULL),
	(20042637483543, 358, 1781514000000137, 3, 'POSTED', 'JournalEntry', 355, NULL),
	(20042637483543, 366, 1781514000000139, 3, 'POSTED', 'JournalEntry', 362, NULL),
	(20042637483543, 367, 1781514000000139, 3, 'POSTED', 'Invoice', 359, '[["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjM2Mg"],["number",null,"INV-2026-0002"],["postedAt",null,"2026-06-15T09:00:00.000139Z"],["postedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["status","DRAFT","POSTED"]]'),
	(20042637483543, 368, 1781514000000139, 3, 'UPDATED', 'RevenueSchedule', 281, '[["billedAmount","0.000","190.000"]]'),
	(20042637483543, 378, 1781514000000141, 3, 'POSTED', 'JournalEntry', 373, NULL),
	(20042637483543, 424, 1781514000000146, 3, 'CREATED', 'Allocation', 423, NULL),
	(20042637483543, 92, 1781514000000046, 3, 'UPDATED', 'Partner', 88, '[["name","Former","Earlier"],["nameAr",null,"سابق"]]'),
	(20042637483543, 95, 1781514000000048, 3, 'ARCHIVED', 'TaxRate', 93, NULL),
	(20042637483543, 97, 1781514000000050, 3, 'UPDATED', 'TaxRate', 93, '[["name","Former","Earlier"],["nameAr",null,"سابق"]]'),
	(20042637483543, 100, 1781514000000052, 3, 'ARCHIVED', 'Category', 98, NULL),
	(20042637483543, 102, 1781514000000054, 3, 'UPDATED', 'Category', 98, '[["name","Former","Earlier"],["nameAr",null,"سابق"]]'),
	(20042637483543, 105, 1781514000000056, 3, 'ARCHIVED', 'Branch', 103, NULL),
	(20042637483543, 107, 1781514000000058, 3, 'UPDATED', 'Branch', 103, '[["name","Former","Earlier"],["nameAr",null,"سابق"]]'),
	(20042637483543, 110, 1781514000000060, 3, 'ARCHIVED', 'CostCenter', 108, NULL),
	(20042637483543, 112, 1781514000000062, 3, 'UPDATED', 'CostCenter', 108, '[["name","Former","Earlier"],["nameAr",null,"سابق"]]'),
	(20042637483543, 115, 1781514000000064, 3, 'ARCHIVED', 'BankAccount', 113, NULL),
	(20042637483543, 117, 1781514000000066, 3, 'UPDATED', 'BankAccount', 113, '[["name","Former","Earlier"],["nameAr",null,"سابق"]]'),
	(20042637483543, 120, 1781514000000068, 3, 'ARCHIVED', 'IncomeSource', 118, NULL),
	(20042637483543, 122, 1781514000000070, 3, 'UPDATED', 'IncomeSource', 118, '[["name","Former","Earlier"],["nameAr",null,"سابق"]]'),
	(20042637483543, 125, 1781514000000072, 3, 'ARCHIVED', 'Product', 123, NULL),
	(20042637483543, 127, 1781514000000074, 3, 'UPDATED', 'Product', 123, '[["name","Former","Earlier"],["nameAr",null,"سابق"]]'),
	(20042637483543, 130, 1781514000000076, 3, 'ARCHIVED', 'PayCode', 128, NULL),
	(20042637483543, 132, 1781514000000078, 3, 'UPDATED', 'PayCode', 128, '[["name","Former","Earlier"],["nameAr",null,"سابق"]]'),
	(20042637483543, 135, 1781514000000080, 3, 'ARCHIVED', 'PayType', 133, NULL),
	(20042637483543, 137, 1781514000000082, 3, 'UPDATED', 'PayType', 133, '[["name","Former","Earlier"],["nameAr",null,"سابق"]]'),
	(20042637483543, 140, 1781514000000084, 3, 'ARCHIVED', 'PaymentTerm', 138, NULL),
	(20042637483543, 142, 1781514000000086, 3, 'UPDATED', 'PaymentTerm', 138, '[["name","Former","Earlier"],["nameAr",null,"سابق"]]'),
	(20042637483543, 144, 1781514000000088, 3, 'ARCHIVED', 'Product', 123, NULL),
	(20042637483543, 147, 1781514000000090, 3, 'UPDATED', 'ExchangeRate', 145, '[["exchangeRate","0.307","0.30725"]]'),
	(20042637483543, 150, 1781514000000092, 3, 'DELETED', 'ExchangeRate', 148, '[["removed","[{\"currency\":\"EUR\",\"date\":\"2025-11-01\",\"exchangeRate\":\"0.33\"}]",null]]'),
	(20042637483543, 163, 1781514000000094, 3, 'POSTED', 'JournalEntry', 159, NULL),
	(20042637483543, 181, 1781514000000096, 3, 'POSTED', 'JournalEntry', 177, NULL),
	(20042637483543, 182, 1781514000000096, 3, 'POSTED', 'Invoice', 164, '[["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjE3Nw"],["number",null,"INV-2025-0001"],["postedAt",null,"2026-06-15T09:00:00.000096Z"],["postedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["status","DRAFT","POSTED"]]'),
	(20042637483543, 183, 1781514000000096, 3, 'POSTED', 'RevenueSchedule', 167, NULL),
	(20042637483543, 196, 1781514000000098, 3, 'POSTED', 'JournalEntry', 193, NULL),
	(20042637483543, 197, 1781514000000098, 3, 'CLOSED', 'Company', 0, '[["closedThrough",null,"2025-12-31"],["lockedThrough",null,"2025-12-31"]]'),
	(20042637483543, 207, 1781514000000100, 3, 'POSTED', 'JournalEntry', 204, NULL),
	(20042637483543, 217, 1781514000000102, 3, 'CREATED', 'JournalEntry', 214, NULL),
	(20042637483543, 219, 1781514000000104, 3, 'UPDATED', 'JournalLine', 215, '[["accountId","QWNjb3VudDoyMDA0MjYzNzQ4MzU0Mzo0Mw","QWNjb3VudDoyMDA0MjYzNzQ4MzU0MzoxMQ"],["debit","1.000","40.040"],["dueDate",null,"2026-01-20"],["partnerId",null,"UGFydG5lcjoyMDA0MjYzNzQ4MzU0Mzo4Mg"]]'),
	(20042637483543, 220, 1781514000000104, 3, 'UPDATED', 'JournalEntry', 214, '[["totalDebit","1.000","40.040"]]'),
	(20042637483543, 224, 1781514000000106, 3, 'DELETED', 'JournalLine', 216, NULL),
	(20042637483543, 225, 1781514000000106, 3, 'UPDATED', 'JournalEntry', 214, '[["totalCredit","42.040","40.040"],["removedLines","[{\"accountId\":\"QWNjb3VudDoyMDA0MjYzNzQ4MzU0Mzo2\",\"credit\":\"2.000\",\"date\":\"2026-01-05\",\"debit\":\"0.000\",\"entryId\":\"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjIxNA\",\"foreignAmount\":\"0.000\"}]",null]]'),
	(20042637483543, 227, 1781514000000108, 3, 'ANNOTATED', 'JournalEntry', 214, '[["note",null,"ملاحظة"]]'),
	(20042637483543, 232, 1781514000000110, 3, 'POSTED', 'JournalEntry', 229, NULL),
	(20042637483543, 241, 1781514000000112, 3, 'POSTED', 'JournalEntry', 238, NULL),
	(20042637483543, 245, 1781514000000114, 3, 'DELETED', 'JournalEntry', 242, '[["removedLines","[{\"accountId\":\"QWNjb3VudDoyMDA0MjYzNzQ4MzU0Mzo2\",\"credit\":\"0.000\",\"date\":\"2026-01-11\",\"debit\":\"1.000\",\"entryId\":\"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjI0Mg\",\"foreignAmount\":\"0.000\"}]",null]]'),
	(20042637483543, 252, 1781514000000116, 3, 'CREATED', 'JournalEntry', 250, NULL),
	(20042637483543, 255, 1781514000000118, 3, 'UPDATED', 'Revenue', 253, '[["amount","500.000","512.345"],["taxAmount","35.617","36.496"]]'),
	(20042637483543, 263, 1781514000000120, 3, 'CREATED', 'Revenue', 262, NULL),
	(20042637483543, 280, 1781514000000122, 3, 'CREATED', 'Revenue', 279, NULL),
	(20042637483543, 290, 1781514000000124, 3, 'CREATED', 'Revenue', 289, NULL),
	(20042637483543, 296, 1781514000000126, 3, 'REVERSED', 'JournalEntry', 291, NULL),
	(20042637483543, 300, 1781514000000126, 3, 'POSTED', 'JournalEntry', 297, NULL),
	(20042637483543, 301, 1781514000000126, 3, 'CANCELLED', 'Revenue', 289, '[["cancelledAt",null,"2026-06-15T09:00:00.000126Z"],["cancelledBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["status","APPROVED","CANCELLED"]]'),
	(20042637483543, 304, 1781514000000128, 3, 'DELETED', 'Revenue', 302, NULL),
	(20042637483543, 308, 1781514000000130, 3, 'CREATED', 'Invoice', 307, NULL),
	(20042637483543, 337, 1781514000000132, 3, 'SUBMITTED', 'Invoice', 307, '[["status","DRAFT","PENDING_APPROVAL"]]'),
	(20042637483543, 340, 1781514000000134, 338, 'SUBMITTED', 'Invoice', 307, '[["rejectionReason","راجع السعر",null],["status","DRAFT","PENDING_APPROVAL"]]'),
	(20042637483543, 349, 1781514000000136, 338, 'POSTED', 'JournalEntry', 342, NULL),
	(20042637483543, 350, 1781514000000136, 338, 'POSTED', 'Invoice', 307, '[["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjM0Mg"],["number",null,"INV-2026-0001"],["postedAt",null,"2026-06-15T09:00:00.000136Z"],["postedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0MzozMzg"],["status","APPROVED","POSTED"]]'),
	(20042637483543, 351, 1781514000000136, 338, 'POSTED', 'RevenueSchedule', 324, NULL),
	(20042637483543, 352, 1781514000000136, 338, 'POSTED', 'RevenueSchedule', 332, NULL),
	(20042637483543, 360, 1781514000000138, 3, 'CREATED', 'Invoice', 359, NULL),
	(20042637483543, 370, 1781514000000140, 3, 'CREATED', 'Invoice', 369, NULL),
	(20042637483543, 381, 1781514000000142, 3, 'CREATED', 'Invoice', 380, NULL),
	(20042637483543, 400, 1781514000000144, 3, 'CREATED', 'Invoice', 399, NULL),
	(20042637483543, 416, 1781514000000146, 3, 'POSTED', 'JournalEntry', 413, NULL),
	(20042637483543, 417, 1781514000000146, 3, 'REVERSED', 'JournalEntry', 407, NULL),
	(20042637483543, 422, 1781514000000146, 3, 'POSTED', 'JournalEntry', 418, NULL),
	(20042637483543, 379, 1781514000000141, 3, 'POSTED', 'Invoice', 369, '[["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjM3Mw"],["number",null,"INV-2026-0003"],["postedAt",null,"2026-06-15T09:00:00.000141Z"],["postedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["status","DRAFT","POSTED"]]'),
	(20042637483543, 396, 1781514000000143, 3, 'POSTED', 'JournalEntry', 391, NULL),
	(20042637483543, 397, 1781514000000143, 3, 'POSTED', 'Invoice', 380, '[["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjM5MQ"],["number",null,"INV-2026-0004"],["postedAt",null,"2026-06-15T09:00:00.000143Z"],["postedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["status","DRAFT","POSTED"]]'),
	(20042637483543, 398, 1781514000000143, 3, 'POSTED', 'RevenueSchedule', 384, NULL),
	(20042637483543, 410, 1781514000000145, 3, 'POSTED', 'JournalEntry', 407, NULL),
	(20042637483543, 411, 1781514000000145, 3, 'POSTED', 'Invoice', 399, '[["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjQwNw"],["number",null,"INV-2026-0005"],["postedAt",null,"2026-06-15T09:00:00.000145Z"],["postedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["status","DRAFT","POSTED"]]'),
	(20042637483543, 412, 1781514000000145, 3, 'POSTED', 'RevenueSchedule', 402, NULL),
	(20042637483543, 430, 1781514000000147, 3, 'POSTED', 'JournalEntry', 427, NULL),
	(20042637483543, 431, 1781514000000147, 3, 'UPDATED', 'RevenueSchedule', 384, '[["creditedAmount","0.000","30.728"],["recognizedAmount","0.000","18.577"]]'),
	(20042637483543, 433, 1781514000000147, 3, 'CREATED', 'Invoice', 432, NULL),
	(20042637483543, 441, 1781514000000147, 3, 'POSTED', 'JournalEntry', 436, NULL),
	(20042637483543, 442, 1781514000000147, 3, 'POSTED', 'Invoice', 432, '[["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjQzNg"],["number",null,"CN-2026-0001"],["postedAt",null,"2026-06-15T09:00:00.000147Z"],["postedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["status","DRAFT","POSTED"]]'),
	(20042637483543, 444, 1781514000000147, 3, 'CREATED', 'Allocation', 443, NULL),
	(20042637483543, 452, 1781514000000149, 3, 'POSTED', 'JournalEntry', 448, NULL),
	(20042637483543, 453, 1781514000000149, 3, 'POSTED', 'Invoice', 445, '[["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjQ0OA"],["number",null,"CN-2026-0002"],["postedAt",null,"2026-06-15T09:00:00.000149Z"],["postedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["status","DRAFT","POSTED"]]'),
	(20042637483543, 457, 1781514000000151, 3, 'CREATED', 'Invoice', 456, NULL),
	(20042637483543, 461, 1781514000000153, 3, 'CREATED', 'Invoice', 460, NULL),
	(20042637483543, 476, 1781514000000155, 3, 'SUBMITTED', 'Invoice', 473, '[["status","DRAFT","PENDING_APPROVAL"]]'),
	(20042637483543, 479, 1781514000000157, 3, 'CREATED', 'Invoice', 478, NULL),
	(20042637483543, 490, 1781514000000159, 3, 'CREATED', 'Invoice', 489, NULL),
	(20042637483543, 496, 1781514000000159, 3, 'POSTED', 'JournalEntry', 492, NULL),
	(20042637483543, 497, 1781514000000159, 3, 'POSTED', 'Invoice', 489, '[["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjQ5Mg"],["number",null,"VC-2026-0001"],["postedAt",null,"2026-06-15T09:00:00.000159Z"],["postedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["status","DRAFT","POSTED"]]'),
	(20042637483543, 499, 1781514000000159, 3, 'CREATED', 'Allocation', 498, NULL),
	(20042637483543, 507, 1781514000000161, 3, 'POSTED', 'JournalEntry', 503, NULL),
	(20042637483543, 508, 1781514000000161, 3, 'POSTED', 'Invoice', 500, '[["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjUwMw"],["number",null,"BILL-2026-0002"],["postedAt",null,"2026-06-15T09:00:00.000161Z"],["postedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["status","DRAFT","POSTED"]]'),
	(20042637483543, 515, 1781514000000163, 3, 'POSTED', 'JournalEntry', 512, NULL),
	(20042637483543, 516, 1781514000000163, 3, 'POSTED', 'Invoice', 509, '[["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjUxMg"],["number",null,"BILL-2026-0003"],["postedAt",null,"2026-06-15T09:00:00.000163Z"],["postedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["status","DRAFT","POSTED"]]'),
	(20042637483543, 528, 1781514000000165, 3, 'CREATED', 'Allocation', 527, NULL),
	(20042637483543, 533, 1781514000000167, 3, 'CREATED', 'Allocation', 532, NULL),
	(20042637483543, 544, 1781514000000169, 3, 'POSTED', 'JournalEntry', 541, NULL),
	(20042637483543, 545, 1781514000000169, 3, 'CREATED', 'Payment', 540, NULL),
	(20042637483543, 547, 1781514000000169, 3, 'CREATED', 'Allocation', 546, NULL),
	(20042637483543, 567, 1781514000000171, 3, 'POSTED', 'JournalEntry', 563, NULL),
	(20042637483543, 568, 1781514000000171, 3, 'CREATED', 'Payment', 562, NULL),
	(20042637483543, 573, 1781514000000171, 3, 'POSTED', 'JournalEntry', 570, NULL),
	(20042637483543, 574, 1781514000000171, 3, 'CREATED', 'Allocation', 569, NULL),
	(20042637483543, 587, 1781514000000173, 3, 'REVERSED', 'JournalEntry', 576, NULL),
	(20042637483543, 591, 1781514000000173, 3, 'POSTED', 'JournalEntry', 588, NULL),
	(20042637483543, 597, 1781514000000173, 3, 'POSTED', 'JournalEntry', 594, NULL),
	(20042637483543, 598, 1781514000000173, 3, 'CREATED', 'Allocation', 592, NULL),
	(20042637483543, 599, 1781514000000173, 3, 'CREATED', 'Allocation', 593, NULL),
	(20042637483543, 600, 1781514000000173, 3, 'CANCELLED', 'Payment', 575, '[["cancelledAt",null,"2026-06-15T09:00:00.000173Z"],["cancelledBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["status","POSTED","CANCELLED"]]'),
	(20042637483543, 610, 1781514000000175, 3, 'POSTED', 'JournalEntry', 607, NULL),
	(20042637483543, 613, 1781514000000175, 3, 'CREATED', 'Allocation', 611, NULL),
	(20042637483543, 614, 1781514000000175, 3, 'CREATED', 'Allocation', 612, NULL),
	(20042637483543, 632, 1781514000000177, 3, 'CREATED', 'Contract', 631, NULL),
	(20042637483543, 635, 1781514000000179, 3, 'PAUSED', 'Contract', 631, '[["pausedFrom",null,"2026-02-15"]]'),
	(20042637483543, 637, 1781514000000181, 3, 'REPRICED', 'Contract', 631, '[["repricedFrom",null,"2026-05-01"]]'),
	(20042637483543, 642, 1781514000000183, 3, 'ENDED', 'Contract', 639, '[["endDate",null,"2026-05-20"]]'),
	(20042637483543, 646, 1781514000000185, 3, 'DELETED', 'Contract', 643, NULL),
	(20042637483543, 686, 1781514000000187, 3, 'POSTED', 'JournalEntry', 683, NULL),
	(20042637483543, 690, 1781514000000187, 3, 'POSTED', 'JournalEntry', 687, NULL),
	(20042637483543, 694, 1781514000000187, 3, 'POSTED', 'JournalEntry', 691, NULL),
	(20042637483543, 698, 1781514000000187, 3, 'POSTED', 'JournalEntry', 695, NULL),
	(20042637483543, 702, 1781514000000187, 3, 'POSTED', 'JournalEntry', 699, NULL),
	(20042637483543, 706, 1781514000000187, 3, 'POSTED', 'JournalEntry', 703, NULL),
	(20042637483543, 710, 1781514000000187, 3, 'POSTED', 'JournalEntry', 707, NULL),
	(20042637483543, 714, 1781514000000187, 3, 'POSTED', 'JournalEntry', 711, NULL),
	(20042637483543, 718, 1781514000000187, 3, 'POSTED', 'JournalEntry', 715, NULL),
	(20042637483543, 722, 1781514000000187, 3, 'POSTED', 'JournalEntry', 719, NULL),
	(20042637483543, 726, 1781514000000187, 3, 'POSTED', 'JournalEntry', 723, NULL),
	(20042637483543, 727, 1781514000000187, 3, 'UPDATED', 'RevenueSchedule', 167, NULL),
	(20042637483543, 728, 1781514000000187, 3, 'UPDATED', 'RevenueSchedule', 264, NULL),
	(20042637483543, 729, 1781514000000187, 3, 'UPDATED', 'RevenueSchedule', 324, NULL),
	(20042637483543, 730, 1781514000000187, 3, 'UPDATED', 'RevenueSchedule', 384, NULL),
	(20042637483543, 731, 1781514000000187, 3, 'UPDATED', 'RevenueSchedule', 650, NULL),
	(20042637483543, 425, 1781514000000146, 3, 'UPDATED', 'RevenueSchedule', 402, '[["creditedAmount","0.000","72.617"],["recognizedAmount","0.000","17.383"],["reversedAmount","0.000","17.383"],["status","DEFERRED","REVERSED"]]'),
	(20042637483543, 426, 1781514000000146, 3, 'CANCELLED', 'Invoice', 399, '[["cancelledAt",null,"2026-06-15T09:00:00.000146Z"],["cancelledBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["status","POSTED","CANCELLED"]]'),
	(20042637483543, 446, 1781514000000148, 3, 'CREATED', 'Invoice', 445, NULL),
	(20042637483543, 455, 1781514000000150, 3, 'CREATED', 'Allocation', 454, NULL),
	(20042637483543, 459, 1781514000000152, 3, 'DELETED', 'Invoice', 456, NULL),
	(20042637483543, 474, 1781514000000154, 3, 'CREATED', 'Invoice', 473, NULL),
	(20042637483543, 477, 1781514000000156, 3, 'REJECTED', 'Invoice', 473, '[["rejectionReason",null,"Too little"],["status","PENDING_APPROVAL","DRAFT"]]'),
	(20042637483543, 487, 1781514000000158, 3, 'POSTED', 'JournalEntry', 482, NULL),
	(20042637483543, 488, 1781514000000158, 3, 'POSTED', 'Invoice', 478, '[["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjQ4Mg"],["number",null,"BILL-2026-0001"],["postedAt",null,"2026-06-15T09:00:00.000158Z"],["postedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["status","DRAFT","POSTED"]]'),
	(20042637483543, 501, 1781514000000160, 3, 'CREATED', 'Invoice', 500, NULL),
	(20042637483543, 510, 1781514000000162, 3, 'CREATED', 'Invoice', 509, NULL),
	(20042637483543, 523, 1781514000000164, 3, 'POSTED', 'JournalEntry', 518, NULL),
	(20042637483543, 524, 1781514000000164, 3, 'CREATED', 'Payment', 517, NULL),
	(20042637483543, 526, 1781514000000164, 3, 'CREATED', 'Allocation', 525, NULL),
	(20042637483543, 529, 1781514000000166, 3, 'REVERSED', 'Allocation', 527, NULL),
	(20042637483543, 531, 1781514000000166, 3, 'CREATED', 'Allocation', 530, NULL),
	(20042637483543, 537, 1781514000000168, 3, 'POSTED', 'JournalEntry', 534, NULL),
	(20042637483543, 539, 1781514000000168, 3, 'CREATED', 'Allocation', 538, NULL),
	(20042637483543, 554, 1781514000000170, 3, 'POSTED', 'JournalEntry', 549, NULL),
	(20042637483543, 555, 1781514000000170, 3, 'CREATED', 'Payment', 548, NULL),
	(20042637483543, 560, 1781514000000170, 3, 'POSTED', 'JournalEntry', 557, NULL),
	(20042637483543, 561, 1781514000000170, 3, 'CREATED', 'Allocation', 556, NULL),
	(20042637483543, 579, 1781514000000172, 3, 'POSTED', 'JournalEntry', 576, NULL),
	(20042637483543, 580, 1781514000000172, 3, 'CREATED', 'Payment', 575, NULL),
	(20042637483543, 585, 1781514000000172, 3, 'POSTED', 'JournalEntry', 582, NULL),
	(20042637483543, 586, 1781514000000172, 3, 'CREATED', 'Allocation', 581, NULL),
	(20042637483543, 604, 1781514000000174, 3, 'POSTED', 'JournalEntry', 601, NULL),
	(20042637483543, 606, 1781514000000174, 3, 'CREATED', 'Allocation', 605, NULL),
	(20042637483543, 618, 1781514000000176, 3, 'POSTED', 'JournalEntry', 615, NULL),
	(20042637483543, 624, 1781514000000176, 3, 'POSTED', 'JournalEntry', 621, NULL),
	(20042637483543, 628, 1781514000000176, 3, 'POSTED', 'JournalEntry', 625, NULL),
	(20042637483543, 629, 1781514000000176, 3, 'CREATED', 'Allocation', 619, NULL),
	(20042637483543, 630, 1781514000000176, 3, 'CREATED', 'Allocation', 620, NULL),
	(20042637483543, 634, 1781514000000178, 3, 'UPDATED', 'Contract', 631, '[["notes","Renews","Renews yearly"]]'),
	(20042637483543, 636, 1781514000000180, 3, 'RESUMED', 'Contract', 631, '[["resumedFrom",null,"2026-04-01"]]'),
	(20042637483543, 640, 1781514000000182, 3, 'CREATED', 'Contract', 639, NULL),
	(20042637483543, 644, 1781514000000184, 3, 'CREATED', 'Contract', 643, NULL),
	(20042637483543, 648, 1781514000000186, 3, 'CREATED', 'Invoice', 647, NULL),
	(20042637483543, 657, 1781514000000186, 3, 'POSTED', 'JournalEntry', 653, NULL),
	(20042637483543, 658, 1781514000000186, 3, 'POSTED', 'Invoice', 647, '[["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjY1Mw"],["number",null,"INV-2026-0006"],["postedAt",null,"2026-06-15T09:00:00.000186Z"],["postedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["status","DRAFT","POSTED"]]'),
	(20042637483543, 659, 1781514000000186, 3, 'POSTED', 'RevenueSchedule', 650, NULL),
	(20042637483543, 660, 1781514000000186, 3, 'BILLED', 'Contract', 631, '[["billedThrough",null,"2026-02-27"]]'),
	(20042637483543, 662, 1781514000000186, 3, 'CREATED', 'Invoice', 661, NULL),
	(20042637483543, 664, 1781514000000186, 3, 'BILLED', 'Contract', 639, '[["billedThrough",null,"2026-04-30"]]'),
	(20042637483543, 666, 1781514000000186, 3, 'CREATED', 'Invoice', 665, NULL),
	(20042637483543, 675, 1781514000000186, 3, 'POSTED', 'JournalEntry', 671, NULL),
	(20042637483543, 676, 1781514000000186, 3, 'POSTED', 'Invoice', 665, '[["journalEntryId",null,"Sm91cm5hbEVudHJ5OjIwMDQyNjM3NDgzNTQzOjY3MQ"],["number",null,"INV-2026-0007"],["postedAt",null,"2026-06-15T09:00:00.000186Z"],["postedBy",null,"VXNlcjoyMDA0MjYzNzQ4MzU0Mzoz"],["status","DRAFT","POSTED"]]'),
	(20042637483543, 677, 1781514000000186, 3, 'POSTED', 'RevenueSchedule', 668, NULL),
	(20042637483543, 678, 1781514000000186, 3, 'BILLED', 'Contract', 631, '[["billedThrough","2026-02-27","2026-05-30"]]'),
	(20042637483543, 680, 1781514000000186, 3, 'CREATED', 'Invoice', 679, NULL),
	(20042637483543, 682, 1781514000000186, 3, 'BILLED', 'Contract', 639, '[["billedThrough","2026-04-30","2026-05-20"]]'),
	(20042637483543, 735, 1781514000000188, 3, 'POSTED', 'JournalEntry', 732, NULL),
	(20042637483543, 743, 1781514000000188, 3, 'POSTED', 'JournalEntry', 736, NULL),
	(20042637483543, 744, 1781514000000188, 3, 'REVERSED', 'JournalEntry', 736, NULL),
	(20042637483543, 752, 1781514000000188, 3, 'POSTED', 'JournalEntry', 745, NULL),
	(20042637483543, 754, 1781514000000190, 3, 'REOPENED', 'Company', 0, '[["lockedThrough","2026-03-31","2026-02-28"]]'),
	(20042637483543, 758, 1781514000000192, 3, 'CREATED', 'Account', 757, NULL),
	(20042637483543, 771, 1781514000000194, 3, 'LOCKED', 'Company', 0, '[["lockedThrough","2026-02-28","2026-03-31"]]'),
	(20042637483543, 773, 1781514000000196, 3, 'UPDATED', 'Account', 19, '[["status","FROZEN","ACTIVE"]]'),
	(102254996093354, 9, 1781514000000001, 3, 'CREATED', 'Account', 4, NULL),
	(102254996093354, 10, 1781514000000001, 3, 'CREATED', 'Account', 5, NULL),
	(102254996093354, 11, 1781514000000001, 3, 'CREATED', 'Account', 6, NULL),
	(102254996093354, 12, 1781514000000001, 3, 'CREATED', 'Account', 7, NULL),
	(102254996093354, 13, 1781514000000001, 3, 'CREATED', 'Account', 8, NULL),
	(102254996093354, 14, 1781514000000001, 3, 'UPDATED', 'Company', 0, '[["defaultAccounts.BANK",null,"QWNjb3VudDoxMDIyNTQ5OTYwOTMzNTQ6NA"],["defaultAccounts.RECEIVABLE",null,"QWNjb3VudDoxMDIyNTQ5OTYwOTMzNTQ6NQ"],["defaultAccounts.REVENUE",null,"QWNjb3VudDoxMDIyNTQ5OTYwOTMzNTQ6OA"]]'),
	(102254996093354, 19, 1781514000000003, 3, 'UPDATED', 'Company', 0, '[["requiresInvoiceApproval","false","true"],["taxRounding","PER_DOCUMENT","PER_LINE"],["defaultAccounts.TAX_PAYABLE",null,"QWNjb3VudDoxMDIyNTQ5OTYwOTMzNTQ6Ng"]]'),
	(102254996093354, 23, 1781514000000005, 3, 'CREATED', 'Partner', 22, NULL),
	(102254996093354, 28, 1781514000000007, 3, 'SUBMITTED', 'Invoice', 24, '[["status","DRAFT","PENDING_APPROVAL"]]'),
	(102254996093354, 35, 1781514000000009, 3, 'POSTED', 'JournalEntry', 30, NULL),
	(20042637483543, 753, 1781514000000189, 3, 'LOCKED', 'Company', 0, '[["lockedThrough","2025-12-31","2026-03-31"]]'),
	(20042637483543, 756, 1781514000000191, 3, 'CREATED', 'Partner', 755, NULL),
	(20042637483543, 762, 1781514000000193, 3, 'POSTED', 'JournalEntry', 759, NULL),
	(20042637483543, 766, 1781514000000193, 3, 'POSTED', 'JournalEntry', 763, NULL),
	(20042637483543, 769, 1781514000000193, 3, 'CREATED', 'Allocation', 767, NULL),
	(20042637483543, 770, 1781514000000193, 3, 'CREATED', 'Allocation', 768, NULL),
	(20042637483543, 772, 1781514000000195, 3, 'UPDATED', 'Account', 19, '[["status","ACTIVE","FROZEN"]]'),
	(20042637483543, 774, 1781514000000197, 3, 'UPDATED', 'Account', 48, '[["status","ACTIVE","FROZEN"]]'),
	(102254996093354, 18, 1781514000000002, 3, 'POSTED', 'JournalEntry', 15, NULL),
	(102254996093354, 21, 1781514000000004, 3, 'CREATED', 'TaxRate', 20, NULL),
	(102254996093354, 25, 1781514000000006, 3, 'CREATED', 'Invoice', 24, NULL),
	(102254996093354, 29, 1781514000000008, 3, 'APPROVED', 'Invoice', 24, '[["approvedAt",null,"2026-06-15T09:00:00.000008Z"],["approvedBy",null,"VXNlcjoxMDIyNTQ5OTYwOTMzNTQ6Mw"],["status","PENDING_APPROVAL","APPROVED"]]'),
	(102254996093354, 36, 1781514000000009, 3, 'POSTED', 'Invoice', 24, '[["journalEntryId",null,"Sm91cm5hbEVudHJ5OjEwMjI1NDk5NjA5MzM1NDozMA"],["number",null,"INV-2026-0001"],["postedAt",null,"2026-06-15T09:00:00.000009Z"],["postedBy",null,"VXNlcjoxMDIyNTQ5OTYwOTMzNTQ6Mw"],["status","APPROVED","POSTED"]]'),
	(14781321771034, 56, 1781514000000001, 55, 'UPDATED', 'Company', 0, '[["tokens.a2031cc3029b8489",null,"issued: admin may *"]]'),
	(14781321771034, 57, 1781514000000002, 55, 'UPDATED', 'Company', 0, '[["tokens.a2031cc3029b8489","issued: admin may *","revoked: admin may *"]]'),
	(14781321771034, 58, 1781514000000003, 55, 'UPDATED', 'Company', 0, '[["tokens.2ac4f0f417b14a3d",null,"issued: admin may accounting.*.view"]]');
INSERT INTO public.bank_account VALUES
	(20042637483543, 72, 'CUR', 'Current', 'جاري', 'A bank', '1234560101', 'KW81CBKU0000000000001234560101', 9, 'current
جاري
cur
a bank
1234560101
kw81cbku0000000000001234560101', 1781514000000035, 1781514000000035, NULL),
	(20042637483543, 113, NULL, 'Earlier', 'سابق', NULL, NULL, NULL, NULL, 'earlier
سابق', 1781514000000063, 1781514000000066, NULL);
INSERT INTO public.branch VALUES
	(20042637483543, 68, 'SAL', 'Salmiya', 'السالمية', 'Block 4', 'salmiya
السالميه
sal', 1781514000000033, 1781514000000033, NULL),
	(20042637483543, 103, NULL, 'Earlier', 'سابق', NULL, 'earlier
سابق', 1781514000000055, 1781514000000058, NULL);
INSERT INTO public.category VALUES
	(20042637483543, 64, 'SRV', 'Services', 'خدمات', 'All services', 'REVENUE', NULL, 50, 'services
خدمات
srv', 1781514000000031, 1781514000000031, NULL),
	(20042637483543, 66, 'ADV', 'Advice', NULL, NULL, 'REVENUE', 64, NULL, 'advice
adv', 1781514000000032, 1781514000000032, NULL),
	(20042637483543, 98, 'OLD', 'Earlier', 'سابق', NULL, 'EXPENSE', NULL, NULL, 'earlier
سابق
old', 1781514000000051, 1781514000000054, NULL);
INSERT INTO public.company VALUES
	(20042637483543, 'Gulf Trading', 'الخليج للتجارة', 'KWD', 'Asia/Kuwait', 1, 'KW-100', 'شارع الخليج العربي', 'PER_DOCUMENT', false, '2026-03-31', '2025-12-31', true, true, false, 1781514000000197, 774, 1781514000000197, 29657077, 66, 'b39f8df8b83e9e9ea6d776cf96ef8beaf27b7476ac14c22bb049796f5b6cbaa1', 1781514000000000, 1781514000000194),
	(102254996093354, 'Tokyo Office', NULL, 'JPY', 'Asia/Tokyo', 4, NULL, NULL, 'PER_LINE', true, NULL, NULL, false, true, false, 1781514000000001, 36, 1781514000000009, 1054755, 2, '358f5bb8d6d4647c8fdbf57721abd80da3821bf3550852b5e5cc4b247c76ae84', 1781514000000000, 1781514000000003),
	(14781321771034, 'Token Holder', NULL, 'USD', 'UTC', 1, NULL, NULL, 'PER_DOCUMENT', false, NULL, NULL, false, false, true, 1781514000000000, 58, 1781514000000003, 0, 0, '', 1781514000000000, 1781514000000000);
INSERT INTO public.company_user VALUES
	(20042637483543, 1, 'operator', 'operator', 1781514000000000),
	(102254996093354, 1, 'operator', 'operator', 1781514000000000),
	(14781321771034, 1, 'operator', 'operator', 1781514000000000),
	(20042637483543, 3, 'bookkeeper', 'bookkeeper', 1781514000000001),
	(20042637483543, 338, 'manager', 'manager', 1781514000000133),
	(102254996093354, 3, 'bookkeeper', 'bookkeeper', 1781514000000001),
	(14781321771034, 55, 'command line', 'command line', 1781514000000001);
INSERT INTO public.contract VALUES
	(20042637483543, 643, 'Scrap', NULL, 82, 'YEARLY', '2026-12-01', NULL, NULL, false, false, NULL, NULL, NULL, NULL, NULL, NULL, 'scrap', 2, 3, 1781514000000184, 1781514000000185, 1781514000000185),
	(20042637483543, 631, 'Upkeep', 'صيانة', 82, 'MONTHLY', '2026-01-31', NULL, '2026-05-30', true, false, 'C-1', 'Renews yearly', 74, 58, 68, 70, 'upkeep
صيانه
c-1', 5, 3, 1781514000000177, 1781514000000186, NULL),
	(20042637483543, 639, 'Lease', NULL, 84, 'QUARTERLY', '2026-02-01', '2026-05-20', '2026-05-20', false, true, NULL, NULL, NULL, NULL, NULL, NULL, 'lease', 2, 3, 1781514000000182, 1781514000000186, NULL);
INSERT INTO public.contract_line VALUES
	(20042637483543, 633, 631, NULL, 80, 66, NULL, 'Upkeep', '1.5', '20.0005', 50000, 60, NULL, '{"end":null,"method":"DAILY","milestones":[],"months":null,"start":null}'),
	(20042637483543, 638, 631, '2026-05-01', NULL, NULL, 76, 'Setup', '1', '35', NULL, 60, 50, NULL),
	(20042637483543, 641, 639, NULL, NULL, NULL, NULL, NULL, '1', '315', NULL, 60, NULL, NULL),
	(20042637483543, 645, 643, NULL, NULL, NULL, NULL, NULL, '1', '1', NULL, NULL, NULL, NULL);
INSERT INTO public.contract_pause VALUES
	(20042637483543, 631, '2026-02-15', '2026-04-01');
INSERT INTO public.cost_center VALUES
	(20042637483543, 70, 'PRJ', 'Projects', 'المشاريع', 'Client work', 'projects
المشاريع
prj', 1781514000000034, 1781514000000034, NULL),
	(20042637483543, 108, NULL, 'Earlier', 'سابق', NULL, 'earlier
سابق', 1781514000000059, 1781514000000062, NULL);
INSERT INTO public.currency_total VALUES
	(20042637483543, 20260107, 17, 0, 'USD', 0, 1001),
	(20042637483543, 20260107, 43, 0, 'USD', 1001, 0),
	(20042637483543, 20260317, 11, 84, 'USD', 0, 40040),
	(20042637483543, 202601, 43, 0, 'USD', 1001, 1001),
	(20042637483543, 20260108, 17, 0, 'USD', 1001, 0),
	(20042637483543, 20260108, 43, 0, 'USD', 0, 1001),
	(20042637483543, 20260110, 17, 0, 'USD', 100001, 0),
	(20042637483543, 202601, 17, 0, 'USD', 195503, 1001),
	(20042637483543, 202601, 26, 0, 'USD', 0, 4500),
	(20042637483543, 202601, 28, 0, 'USD', 0, 90001),
	(20042637483543, 20260120, 17, 0, 'USD', 94501, 0),
	(20042637483543, 20260120, 26, 0, 'USD', 0, 4500),
	(20042637483543, 20260120, 28, 0, 'USD', 0, 90001),
	(20042637483543, 20260201, 6, 0, 'JPY', 7001, 0),
	(20042637483543, 20260201, 50, 0, 'JPY', 0, 7001),
	(20042637483543, 2026, 6, 0, 'JPY', 7001, 7001),
	(20042637483543, 2026, 50, 0, 'JPY', 7001, 7001),
	(20042637483543, 202602, 6, 0, 'JPY', 7001, 7001),
	(20042637483543, 202602, 50, 0, 'JPY', 7001, 7001),
	(20042637483543, 20260203, 6, 0, 'JPY', 0, 7001),
	(20042637483543, 20260203, 50, 0, 'JPY', 7001, 0),
	(20042637483543, 202602, 11, 84, 'USD', 164540, 0),
	(20042637483543, 202602, 26, 0, 'USD', 0, 4984),
	(20042637483543, 202602, 28, 0, 'USD', 0, 59876),
	(20042637483543, 202602, 36, 0, 'USD', 0, 99680),
	(20042637483543, 20260212, 11, 84, 'USD', 164540, 0),
	(20042637483543, 20260212, 26, 0, 'USD', 0, 4984),
	(20042637483543, 20260212, 28, 0, 'USD', 0, 59876),
	(20042637483543, 20260212, 36, 0, 'USD', 0, 99680),
	(20042637483543, 2026, 26, 0, 'USD', 1661, 9484),
	(20042637483543, 2026, 28, 0, 'USD', 10001, 149877),
	(20042637483543, 2026, 36, 0, 'USD', 33227, 99680),
	(20042637483543, 202603, 26, 0, 'USD', 1661, 0),
	(20042637483543, 202603, 28, 0, 'USD', 10001, 0),
	(20042637483543, 202603, 36, 0, 'USD', 33227, 0),
	(20042637483543, 20260306, 11, 84, 'USD', 0, 44889),
	(20042637483543, 20260306, 26, 0, 'USD', 1661, 0),
	(20042637483543, 20260306, 28, 0, 'USD', 10001, 0),
	(20042637483543, 20260306, 36, 0, 'USD', 33227, 0),
	(20042637483543, 2026, 19, 0, 'JPY', 50001, 0),
	(20042637483543, 202602, 19, 0, 'JPY', 50001, 0),
	(20042637483543, 20260215, 15, 0, 'JPY', 5000, 0),
	(20042637483543, 20260215, 19, 0, 'JPY', 50001, 0),
	(20042637483543, 20260215, 23, 86, 'JPY', 0, 155002),
	(20042637483543, 20260215, 43, 0, 'JPY', 100001, 0),
	(20042637483543, 2026, 15, 0, 'JPY', 5000, 50),
	(20042637483543, 20260320, 17, 0, 'USD', 0, 2002),
	(20042637483543, 2026, 43, 0, 'JPY', 100001, 1001),
	(20042637483543, 202602, 15, 0, 'JPY', 5000, 50),
	(20042637483543, 202602, 23, 86, 'JPY', 1051, 155002),
	(20042637483543, 202602, 43, 0, 'JPY', 100001, 1001),
	(20042637483543, 20260220, 15, 0, 'JPY', 0, 50),
	(20042637483543, 20260220, 23, 86, 'JPY', 1051, 0),
	(20042637483543, 20260220, 43, 0, 'JPY', 0, 1001),
	(20042637483543, 2026, 43, 0, 'USD', 16076, 1001),
	(20042637483543, 202602, 23, 84, 'USD', 0, 15075),
	(20042637483543, 202602, 43, 0, 'USD', 15075, 0),
	(20042637483543, 20260217, 23, 84, 'USD', 0, 15075),
	(20042637483543, 20260217, 43, 0, 'USD', 15075, 0),
	(20042637483543, 2026, 15, 0, 'USD', 1001, 0),
	(20042637483543, 20260320, 11, 84, 'USD', 2002, 0),
	(20042637483543, 202603, 15, 0, 'USD', 1001, 0),
	(20042637483543, 20260317, 15, 0, 'USD', 1001, 0),
	(20042637483543, 20260318, 23, 86, 'JPY', 60000, 0),
	(20042637483543, 2026, 17, 0, 'USD', 236339, 3003),
	(20042637483543, 2026, 46, 0, 'USD', 760, 0),
	(20042637483543, 202603, 11, 84, 'USD', 2002, 92511),
	(20042637483543, 202603, 46, 0, 'USD', 760, 0),
	(20042637483543, 202603, 17, 0, 'USD', 40836, 2002),
	(20042637483543, 202603, 23, 86, 'JPY', 60000, 0),
	(20042637483543, 2026, 11, 84, 'USD', 166542, 92511),
	(20042637483543, 2026, 23, 84, 'USD', 5025, 15075),
	(20042637483543, 2026, 23, 86, 'JPY', 61051, 155002),
	(20042637483543, 20260317, 17, 0, 'USD', 38834, 0),
	(20042637483543, 20260317, 46, 0, 'USD', 205, 0),
	(20042637483543, 20260319, 17, 0, 'USD', 2002, 0),
	(20042637483543, 20260319, 11, 84, 'USD', 0, 2002),
	(20042637483543, 20260321, 11, 84, 'USD', 0, 555),
	(20042637483543, 20260321, 46, 0, 'USD', 555, 0),
	(20042637483543, 20260323, 11, 84, 'USD', 0, 5025),
	(20042637483543, 20260323, 23, 84, 'USD', 5025, 0),
	(20042637483543, 202603, 23, 84, 'USD', 5025, 0),
	(20042637483543, 20260331, 11, 84, 'USD', 0, 0),
	(20042637483543, 20260331, 17, 0, 'USD', 0, 0),
	(20042637483543, 20260331, 23, 84, 'USD', 0, 0),
	(20042637483543, 20260331, 23, 86, 'JPY', 0, 0),
	(20042637483543, 202604, 11, 84, 'USD', 0, 0),
	(20042637483543, 202604, 23, 84, 'USD', 0, 0),
	(20042637483543, 202604, 23, 86, 'JPY', 0, 0),
	(20042637483543, 20260401, 11, 84, 'USD', 0, 0),
	(20042637483543, 20260401, 23, 84, 'USD', 0, 0),
	(20042637483543, 20260401, 23, 86, 'JPY', 0, 0),
	(102254996093354, 2026, 5, 22, 'KWD', 22012, 0),
	(102254996093354, 2026, 6, 0, 'KWD', 0, 2002),
	(102254996093354, 2026, 8, 0, 'KWD', 0, 20010),
	(102254996093354, 202604, 5, 22, 'KWD', 22012, 0),
	(102254996093354, 202604, 6, 0, 'KWD', 0, 2002),
	(102254996093354, 202604, 8, 0, 'KWD', 0, 20010),
	(102254996093354, 20260410, 5, 22, 'KWD', 22012, 0),
	(102254996093354, 20260410, 6, 0, 'KWD', 0, 2002),
	(102254996093354, 20260410, 8, 0, 'KWD', 0, 20010);
INSERT INTO public.default_account VALUES
	(14781321771034, 'CASH', 5),
	(14781321771034, 'BANK', 6),
	(14781321771034, 'RECEIVABLE', 7),
	(14781321771034, 'ACCRUED_REVENUE', 8),
	(14781321771034, 'TAX_RECOVERABLE', 9),
	(14781321771034, 'PAYABLE', 12),
	(14781321771034, 'TAX_PAYABLE', 13),
	(14781321771034, 'UNEARNED_REVENUE', 14),
	(14781321771034, 'RETAINED_EARNINGS', 18),
	(14781321771034, 'REVENUE', 21),
	(14781321771034, 'EXCHANGE_GAIN', 23),
	(14781321771034, 'EXCHANGE_LOSS', 28),
	(20042637483543, 'CASH', 6),
	(20042637483543, 'BANK', 9),
	(20042637483543, 'RECEIVABLE', 11),
	(20042637483543, 'PAYABLE', 23),
	(20042637483543, 'REVENUE', 36),
	(20042637483543, 'EXPENSE', 43),
	(20042637483543, 'TAX_PAYABLE', 26),
	(20042637483543, 'TAX_RECOVERABLE', 15),
	(20042637483543, 'ACCRUED_REVENUE', 13),
	(20042637483543, 'UNEARNED_REVENUE', 28),
	(20042637483543, 'RETAINED_EARNINGS', 32),
	(20042637483543, 'EXCHANGE_GAIN', 39),
	(20042637483543, 'EXCHANGE_LOSS', 46),
	(20042637483543, 'WRITE_OFF', 43),
	(20042637483543, 'BANK_FEES', 43),
	(20042637483543, 'WITHHOLDING_RECEIVABLE', 15),
	(20042637483543, 'WITHHOLDING_PAYABLE', 26),
	(102254996093354, 'BANK', 4),
	(102254996093354, 'RECEIVABLE', 5),
	(102254996093354, 'REVENUE', 8),
	(102254996093354, 'TAX_PAYABLE', 6);
INSERT INTO public.exchange_rate VALUES
	(20042637483543, 145, 'USD', '2025-11-01', 3072500000, 1781514000000089, 1781514000000090),
	(20042637483543, 151, 'JPY', '2025-11-01', 20512345, 1781514000000093, 1781514000000093),
	(20042637483543, 153, 'JPY', '2026-03-31', 19900000, 1781514000000093, 1781514000000093),
	(20042637483543, 155, 'USD', '2026-03-31', 3091000000, 1781514000000093, 1781514000000093),
	(20042637483543, 157, 'USD', '2026-05-31', 3055000000, 1781514000000093, 1781514000000093);
INSERT INTO public.idempotency_key VALUES
	(20042637483543, 'kuwait', 'bfd804ddd443c77870504b6fbc534afa99da4bc7e923150e308637ef89e58b9f', '0', 1781514000000000),
	(102254996093354, 'tokyo', 'b0b196f4dadae986bf7f5a81c1269b775bc757ce01fd3d3aafb5d2508bd65f8b', '0', 1781514000000000),
	(14781321771034, 'tokenHolder', '2ec0e95f52bb777ad96869abf3ff290e045b4f89584fe7423c4994c8b53a67f4', '0', 1781514000000000),
	(20042637483543, 'assets', 'b1e930e80070dc6f94836c52a216af2c3d3e4ff15f296e21654d5a2ae64ed25b', '4', 1781514000000001),
	(20042637483543, 'cash', 'ee9502ee1b9a06c5f1ed749ad147456afe6fc68f1205515103eca05d9d8f41a5', '6', 1781514000000002),
	(20042637483543, 'bank', '81dccbfcfddfd4693124ac40c56274ebbf1331b1d8a66e8a6f47fb2150b83e26', '9', 1781514000000003),
	(20042637483543, 'receivable', '03cc93d073aba494ee9e4f13392ad7c95714aa49fdca7b26a0646ab1ef6ed471', '11', 1781514000000004),
	(20042637483543, 'accrued', '454650aefed038caa567c484d9358dbb5e9f129cf5bc0f819f4b3981c6bea049', '13', 1781514000000005),
	(20042637483543, 'recoverable', 'ccc8d7d62070477e2ba4c76cb53cc79c4db682adefe1b9b5ee93e79f857f7056', '15', 1781514000000006),
	(20042637483543, 'dollarBank', 'b450d766df38270679d9243232f93e3d525355abdbbc9f00d996486b40b4b6a2', '17', 1781514000000007),
	(20042637483543, 'equipment', 'c2e216fb1f06caaf86e6ac2e499074bb1d1f95a12154d8953b8fdce08a6a36ed', '19', 1781514000000008),
	(20042637483543, 'liabilities', '68f68ab1c05aa4eccc4b22fd92cf52ae3fd6cd6e8c17a4946f33baeccbaaa418', '21', 1781514000000009),
	(20042637483543, 'payable', '5f9d8eb5aa869215a5efc2d8c6733bb23c0503bbb6a2f053cdf32ac39f822092', '23', 1781514000000010),
	(20042637483543, 'taxPayable', 'f9a5fee2464c56744e22daba092185d5a525a871c1f8217b1f33bd312439912c', '26', 1781514000000011),
	(20042637483543, 'unearned', '1ef632829981fb583f3d4bb964518d325a01d9962ed4b9418e5db01c5dfe7560', '28', 1781514000000012),
	(20042637483543, 'capital', '332cfab2d6172f92b52e240d5f27e2a6f7337e49a1b535dc2db8cbc113bb5e33', '30', 1781514000000013),
	(20042637483543, 'retained', 'a0c87fba9b1b7426832ac142306d47c698349553aa1efa99f62d54946503bb17', '32', 1781514000000014),
	(20042637483543, 'income', 'fd5b77bb1b06a06975b05eb85dc658a863745e0b5177c3be0e647fcad96d9d5c', '34', 1781514000000015),
	(20042637483543, 'sales', '4cdfdf6229d431786a433a79d5e9c1a9f4c3e8692e166fbe26aadca4afb9b00d', '36', 1781514000000016),
	(20042637483543, 'gains', '0058e35565b6a4aaf8d80dd5b0e08ddaecdc97557fb77500dd81e23838daa12a', '39', 1781514000000017),
	(20042637483543, 'expenses', '30ae384b458036088ede4fac23ef5fcce538ab0888825840d146f1374877371e', '41', 1781514000000018),
	(20042637483543, 'supplies', '2f427ea1b181921df957120db19e2f3f56d5fafca389ce26deab8e441f007ed9', '43', 1781514000000019),
	(20042637483543, 'losses', '2583ce03f2a2e6ed7404065f5b3b67a27815c352530c089e755f103d18b0b0f3', '46', 1781514000000020),
	(20042637483543, 'depreciation', '018133da800bb3ee28ec8d3e412534490d3f27e68b0954a032d585ec92636ec7', '48', 1781514000000021),
	(20042637483543, 'fees', '5a762a102453bef2916dab9d7c4a2443a6165cf5a0cbed621b8c2b70fdcf8745', '50', 1781514000000022),
	(20042637483543, 'accountMove_1', '16b974f2aed027850b372226bb7230fd2fac462e8e1245e4cc71509365379f12', '50', 1781514000000023),
	(20042637483543, 'accountUpdate_1', '780bb6b8db33392d291515341cc93ffa009f40be17c19dc5939ec67704712738', '50', 1781514000000024),
	(20042637483543, 'spare', 'c442da7984f652cbdffb5066f8bd9fc41e120f330e4c35bb9c886947245e0d6f', '54', 1781514000000025),
	(20042637483543, 'accountDelete_1', 'ebe2b32ce99270cf4f6b5c209cc9db95601135925b0364338aac250008684fd5', '54', 1781514000000026),
	(20042637483543, 'companyUpdate_1', 'ab504ede476ab8e67a251af3a5eb8e018f0036194ab12d0a1fc3cbb538549c00', '0', 1781514000000027),
	(20042637483543, 'terms', 'a789bfe6d7aadc737eb5d9d9548c9d60723c42552b70fe412faca30770e07e93', '58', 1781514000000028),
	(20042637483543, 'tax', '0f43a4165d6eff37799a0c3ee2251165f73f88135a7adf5c5cf849eca375f9f4', '60', 1781514000000029),
	(20042637483543, 'oddTax', 'bcea3821aea9945d74a0dd1adfe484dce29524aaede1055dee4b84456650b8fe', '62', 1781514000000030),
	(20042637483543, 'services', '9de673afee147a099df9f3beea108c6a955e2af3d35cfe5d80f4ab03a5a74674', '64', 1781514000000031),
	(20042637483543, 'advice', 'dea29c92348190b75fe9f4e500b38f1ef8cdaf37710688862f2edb9fcf64fe4a', '66', 1781514000000032),
	(20042637483543, 'branch', '2ba506182124ac0592f78e7bc41e58f28c57803ca91cb4733d81dd178f37d251', '68', 1781514000000033),
	(20042637483543, 'center', '8ea4e7daac6f0a01f956bbd226a18405eba666a6edd8fedb3e4996eb5291a356', '70', 1781514000000034),
	(20042637483543, 'bankAccount', '1ace83c5ced54f9e26d3543a9dd940fdf0020e2d814cc6a13f115b731ffa6c94', '72', 1781514000000035),
	(20042637483543, 'source', 'ff49fab36ca9852019705b18a81d8cd7f1a56b9d4bd46b3353af60850ad5f15d', '74', 1781514000000036),
	(20042637483543, 'payCode', '5e00bf8f523c438ff2580e4b7d5c0eaad6219cfa7d141dcc65e14d111afef710', '76', 1781514000000037),
	(20042637483543, 'payType', '03387533d2f3bf4de5a0695d780f2bbe54cd00a6132ba320134187873fc294cd', '78', 1781514000000038),
	(20042637483543, 'support', '7d9f3c1ca719d1397af01d8488396383a7d99912c7f342e3268a3dfe7cc25d6e', '80', 1781514000000039),
	(20042637483543, 'local', '0f30299eef7d65aad7a22492a2cd3eb9e890152530fb019362d4d081a78444be', '82', 1781514000000040),
	(20042637483543, 'american', 'b09fd2baad699adc6d8fd59c0899043bf3092a12a1e09abb77620ee8841e8356', '84', 1781514000000041),
	(20042637483543, 'japanese', '5cbf4e859660ec4f9cbfb8776ea9dc08fa8b47239c80138ca7fa97348c6b5052', '86', 1781514000000042),
	(20042637483543, 'oldPartner', '253cb8ea2c60b3d53ebfcbd0fea9c71c0efd8a9a581ee130f0df2d9154fb410d', '88', 1781514000000043),
	(20042637483543, 'partnerArchive_1', '641a91ff7d1607405c03ecb039be4132ff88a791c1efc78a0d94b0e7818e6d59', '88', 1781514000000044),
	(20042637483543, 'partnerRestore_1', '12c1b5709a493b3cb3cd044ed3a1b635b32b07ab2225a689e627fe282120d51a', '88', 1781514000000045),
	(20042637483543, 'partnerUpdate_1', 'c887e9303ffc19c2db3252be1ae166d81d12363ed6d36be4ce65e06cf271ece7', '88', 1781514000000046),
	(20042637483543, 'oldTaxRate', 'b242210075883a8f912b952a68e2e332636acacf2ee057287d8b8b7e79de9146', '93', 1781514000000047),
	(20042637483543, 'taxRateArchive_1', '8da900bc9fee6feec5ec0eb93353f146234ab0a873e946086d84cb3bf2079ac4', '93', 1781514000000048),
	(20042637483543, 'taxRateRestore_1', '7dc907bf7af603841f65b5ba047d175f08bb706baa70ac247cb4eb498e60d398', '93', 1781514000000049),
	(20042637483543, 'taxRateUpdate_1', '9a4392d5f4bdd7d8c8e0303bca57122cb3be9ec08edfb64a023ea1372d8378ec', '93', 1781514000000050),
	(20042637483543, 'oldCategory', 'f20663d7d5fcdcea26017e2cfcd48ee0bcfc832005870ece6977bcd185cdc228', '98', 1781514000000051),
	(20042637483543, 'categoryArchive_1', '26fcaed538814843b1359a2d36d091d8697972bc0f8a37ebb3d2e52c6740ce5b', '98', 1781514000000052),
	(20042637483543, 'categoryRestore_1', 'bd3f0e3ce0af3c1392279ea4644d27f02d692a6345ad0e7b53412aefd3a06edf', '98', 1781514000000053),
	(20042637483543, 'categoryUpdate_1', 'a04b07cadbe9ef1412a4bb2ef3fb39bdb9f38782f091b085395bde6668f399c9', '98', 1781514000000054),
	(20042637483543, 'oldBranch', 'df2476b6df991fd8476c5df031a71eaec0f006067d01606c4b022ed6a6b2b6da', '103', 1781514000000055),
	(20042637483543, 'branchArchive_1', 'b5f3d0deae86c98c68db16502812346511bdeb9ef109f0bb14a5fd1f402e0bec', '103', 1781514000000056),
	(20042637483543, 'branchRestore_1', '1d4c958aaa6e12c86b7eb3d6d3b775945496947d95153b7cd9e5b751c96e6576', '103', 1781514000000057),
	(20042637483543, 'branchUpdate_1', '98b225d798c9c1c0c31f312d71d057c942c292c924f9d3ce69db2b57a4e4bd56', '103', 1781514000000058),
	(20042637483543, 'oldCostCenter', '607f9aa62f16c0c463c43decb2789e6aec29f99405e3d2d13a5588c31842b828', '108', 1781514000000059),
	(20042637483543, 'costCenterArchive_1', 'cfefb6714704fdade4a7e441c68e01e554ec70c749110b0d2d44774c3cb3c7db', '108', 1781514000000060),
	(20042637483543, 'costCenterRestore_1', 'c514d10d2e452e6e2dce806924cea90eeb20bc5217bb77b331de33d2169719b7', '108', 1781514000000061),
	(20042637483543, 'costCenterUpdate_1', 'a8e01b2d89fe13e0d3fa9df2c708cf69b1a3dde82ad6e2b38dc49c4a30a72dc8', '108', 1781514000000062),
	(20042637483543, 'bankAccountArchive_1', '655e56ff89ac9ce677847a747f203b1f6add0e2fd6b912bf661644b439efd013', '113', 1781514000000064),
	(20042637483543, 'bankAccountUpdate_1', 'fdef77e7cd40c1fab652f7a2ba556651a62a8ef439dbbf6e9afa40132864920d', '113', 1781514000000066),
	(20042637483543, 'incomeSourceArchive_1', '134df432a286d9b67fce2836b9a000d31a328c526dd7aa714a476a74672e56b6', '118', 1781514000000068),
	(20042637483543, 'incomeSourceUpdate_1', 'fa36dd807cab961a7a352beb25349bdb3da7464970bf51110949b1785c68a2a4', '118', 1781514000000070),
	(20042637483543, 'productArchive_1', 'ba4e8816234be2c40f6145bda9ac2feb52a368391bf7d9a7405891c119c2e54b', '123', 1781514000000072),
	(20042637483543, 'productUpdate_1', '85076dbede1cfd69d0682173395d9aa5e259f8785c725f058bf440cb0e7d53ce', '123', 1781514000000074),
	(20042637483543, 'payCodeArchive_1', '93ae270894740d36779437788de35375156c5926eb189e9b355c2ef3a3692afa', '128', 1781514000000076),
	(20042637483543, 'payCodeUpdate_1', '858b097b0e19b4b8f99dadbf5260c38869f2ca127a898cbe78118fa72502c7cb', '128', 1781514000000078),
	(20042637483543, 'payTypeArchive_1', 'd15e408b34f9930cf0bc5325f2a3f28486172d7303353dfb1efd34b5eb4c5ce5', '133', 1781514000000080),
	(20042637483543, 'payTypeUpdate_1', '2766489022aec668b9606b0223d8011fff591097116993c129c4f0409c5d9fdc', '133', 1781514000000082),
	(20042637483543, 'paymentTermArchive_1', '915f31586abe8ff033601ea0e88cfbdce87486105b64ebd9eb6deeaf54a61fab', '138', 1781514000000084),
	(20042637483543, 'paymentTermUpdate_1', 'a634c6498909743533a884b92f73f3c73a51beb942b56a43b0102e7fd1c463a7', '138', 1781514000000086),
	(20042637483543, 'productArchive_2', 'ba4e8816234be2c40f6145bda9ac2feb52a368391bf7d9a7405891c119c2e54b', '123', 1781514000000088),
	(20042637483543, 'exchangeRateSet_1', '87ed8782b9aa853fb6f8368a84aad24637e85b3415b08ebc47d1bfe30f26447e', '145', 1781514000000090),
	(20042637483543, 'exchangeRateDelete_1', '87daa37780c11000607f0911c86544139ea69ad2f90b0fbe42626e4818ea8449', '148', 1781514000000092),
	(20042637483543, 'opening', 'e2d1874db653caab20029573e5e82c3f921d0e0d62583324e7cc31a4544ab5ab', '159', 1781514000000094),
	(20042637483543, 'invoicePost_1', '22609e7482fed83218473448e2d72a895901048d0ca0bf535a07b869716a86b3', '164', 1781514000000096),
	(20042637483543, 'fiscalYearClose_1', '02c9b0c3fa754eb8562cf9491d41b2dc5555fb4a71f85fe7cdee7a33b35f7685', '193', 1781514000000098),
	(20042637483543, 'journalEntryCreate_1', '0a2440663877733c589d4382e97e8eb9ef22931337c249803d110d47e6461d5d', '204', 1781514000000100),
	(20042637483543, 'entry', 'e5c2c32c8b567704b7572037dede8a8ee70f37ce8e22caf60d0a44a5969bcc22', '214', 1781514000000102),
	(20042637483543, 'journalLineUpdate_1', '62ff6bedb50098540fd150ca74c7bb924f280b86f017d352c4841d0905f648c8', '214', 1781514000000104),
	(20042637483543, 'journalLineRemove_1', '02373c23b8e188876e3d81c0e210275428e0579322030b730a2c36d76e73ad5b', '214', 1781514000000106),
	(20042637483543, 'journalEntryAnnotate_1', '96a01ca2cc6b7eb672a8060173691cceff2e46e74467ca2efd9ff0d6637fe4ae', '214', 1781514000000108),
	(20042637483543, 'mistake', 'eb4b314fb2af248b97e9c4fcc6b9db6e12bb615a4ece3b94ae63163814d7db73', '229', 1781514000000110),
	(20042637483543, 'journalEntryCreate_2', '667fd77456fd76d030a1d90d061d41e221f118dc29774655ea1377eb02b63930', '238', 1781514000000112),
	(20042637483543, 'journalEntryDelete_1', '63dbfbb7c66c6ff500f473006dfe90a942c5eac9b4aeaf61ee47915302f3d041', '242', 1781514000000114),
	(20042637483543, 'journalEntryCreate_3', 'ead4f48e7a7c96c5bfcf4b91e91d7f4becdb11894c6247414d9b44c47e62ec76', '250', 1781514000000116),
	(20042637483543, 'revenueUpdate_1', '249889f8c72acea96fe04617d0541df7a2a0c0274a3f12819528f02e99d0693f', '253', 1781514000000118),
	(20042637483543, 'deferredRevenue', '4fde85b0f7326142f409d1ca3904f4d83dde3517f6dd6994208a94bf4a8f0a88', '262', 1781514000000120),
	(20042637483543, 'accrual', 'dffc12ff4f63d8f4017031d81ed7626f875cb81f43ac5a1fa856d4676d7fc4ad', '279', 1781514000000122),
	(20042637483543, 'returned', '8e1481da91c06185d48d0d54e0d5e3a18ed269e355a9d545537add9e577d1635', '289', 1781514000000124),
	(20042637483543, 'revenueCancel_1', '77a57db8055024fc37a56c63bd65d7a4354b5794fc13c96efed775c292dd113e', '289', 1781514000000126),
	(20042637483543, 'revenueDelete_1', 'b4fdc078291c01e16054c8de22e3016249c2f33faa26ae43f60fec44a74acb95', '302', 1781514000000128),
	(20042637483543, 'invoice', '07e35cc755ad4563761704e2388eeb877ad6509d22d6e2caf41433ddbbeff347', '307', 1781514000000130),
	(20042637483543, 'invoiceSubmit_1', '3e00bbd1049be88183603f2cf84c4d7518b5ca3f24922d8a6ca2594dfa22c595', '307', 1781514000000132),
	(20042637483543, 'invoiceSubmit_2', '3e00bbd1049be88183603f2cf84c4d7518b5ca3f24922d8a6ca2594dfa22c595', '307', 1781514000000134),
	(20042637483543, 'rollout', 'a37c3ac945a1e4862212e60883d0d09bf1552a1cad862d4ede7275a049682f5e', '307', 1781514000000136),
	(20042637483543, 'billedAccrual', 'f196d8185e7e4076e28d8630d6893c52fe4621db587c2832c4e478d5cc4efbde', '359', 1781514000000138),
	(20042637483543, 'cashSale', 'd04ec320347523478d841b0322afb6c51ad5911cd023b5e96cbd56965d722919', '369', 1781514000000140),
	(20042637483543, 'dollarDraft', '4b8a02cdc0a311df5a96656bab6710e29b3a97cef43e39df58c693e6cc71c588', '380', 1781514000000142),
	(20042637483543, 'voided', '56bc023339279154ae6096ad3ededbbdf4d14fe5f3bad5274656a439031b5157', '399', 1781514000000144),
	(20042637483543, 'invoiceCancel_1', 'a9e9e75cbf384a9f7a1a199bef37fa76241d0d8f55aee3e1cdf723085edddbe0', '399', 1781514000000146),
	(20042637483543, 'note', '871a0ad232c80025a667a09dc8be10a1e04c46facb0069c4ac477086a0d39f38', '445', 1781514000000148),
	(20042637483543, 'invoiceAllocate_1', '431b9189796aeda1f02a8aa2acb64dbb9da2db976343a25d3b97edceb43e1694', '445', 1781514000000150),
	(20042637483543, 'invoiceDelete_1', '16d0fe692731915ed2f7954a331128dba1e1118a843c614ad6a87cc4859ffd31', '456', 1781514000000152),
	(20042637483543, 'rejected', '8aefa90a1a3a945d23e9bb717cdc1c64729b9cc93e1b0b6589de6314a4d98b8e', '473', 1781514000000154),
	(20042637483543, 'invoiceReject_2', '3fbf0c3150490b98dd50ba9ad5c775f4f5a615493fd63771bf4653ba6bc19510', '473', 1781514000000156),
	(20042637483543, 'yenBill', '9fdbaf8312487559baafb93b80097d9bbd5ce081f151064163f137ddf41cfb64', '478', 1781514000000158),
	(20042637483543, 'bill', '36634174becc2a26e3cafae5d8b2aaf8e3a8f4125c1ff01f47df0325bf37515c', '500', 1781514000000160),
	(20042637483543, 'dollarBill', '2d3662d031b658c8dbfcb4cbf7c87ac900f32329b686bd73d15ae456d1b43389', '509', 1781514000000162),
	(20042637483543, 'receipt', '8be7077b510c0ffc2764f4817a478870cb495d5ac2231161e37604cac6c1cbfc', '517', 1781514000000164),
	(20042637483543, 'allocationUndo_1', '5710fefc6338311fb2c832145c0085d1a74ab478bb07e2a407be8d139bdfd8fc', '530', 1781514000000166),
	(20042637483543, 'openItemWriteOff_1', '6d4d04fab7e9d35783583ef9eced868556806051b6ef0c48bd1100391185a6d5', '534', 1781514000000168),
	(20042637483543, 'dollarReceipt', '84c14ddf37db38c443a9328be12ca308b7e69637465e54b11c12d5598a990c80', '548', 1781514000000170),
	(20042637483543, 'bounced', '7245ca59c714df5f8dedda7e807b62e2dcef5da849f480f9f23c84c6162b77bc', '575', 1781514000000172),
	(20042637483543, 'openItemWriteOff_2', '05c190101f1b6b0cd5f958cd098f8ad9c8f9436ade3235be2720da622a2577b0', '601', 1781514000000174),
	(20042637483543, 'nettingExecute_2', '013b6574993a2c3b4ee3a72306bdc90b758835afd403859a0fe549d8bc88fea5', '615', 1781514000000176),
	(20042637483543, 'contractUpdate_1', '6ed17ddb3ba2944050fa25385a20f35101b166d2454025d2f6e8923de82907da', '631', 1781514000000178),
	(20042637483543, 'contractResume_1', '314b22ca41ca9cf701f96a274dc084cfd8de1ba56573d8fd6e98fea2044ef39e', '631', 1781514000000180),
	(20042637483543, 'lease', '7ffcb9edf98cb34a404cf99a35953c5c1ce44a06af0b7416e81994221790209a', '639', 1781514000000182),
	(20042637483543, 'scrapContract', '9b0033d7234660effb2c2262451d57e972c044c8f3de6d5a49dbafb964ead1e8', '643', 1781514000000184),
	(20042637483543, 'oldBankAccount', '859363fa8dc3b1b63428cf7faf4c5244f4939a0f832138ef97f116edfce71686', '113', 1781514000000063),
	(20042637483543, 'bankAccountRestore_1', '8f65b9a413c60bae5cf28b5541b45f7fcb15bbbf0dbd9cfafbffd5647b4937b0', '113', 1781514000000065),
	(20042637483543, 'oldIncomeSource', 'd2ec4ad5dd32651d04bceeb2b195f997fffc7aed0db610b002e9942ffe1684c9', '118', 1781514000000067),
	(20042637483543, 'incomeSourceRestore_1', '798cfb8f1be28704586a8af3449d503d1e4882a191d0fa66423ab07f88c57ed0', '118', 1781514000000069),
	(20042637483543, 'oldProduct', '6dd865d0a681f03a72852fd5c0d006cba4c83c23e973dccea3e89d435b705dff', '123', 1781514000000071),
	(20042637483543, 'productRestore_1', '07cea012ece35e900606fae09af143870a54a477b6d3e1c2d5f7e422c499e9af', '123', 1781514000000073),
	(20042637483543, 'oldPayCode', '322374b124457a39707a5b69d32354490a871855cf15053e5a0604da4ed36cea', '128', 1781514000000075),
	(20042637483543, 'payCodeRestore_1', '63782acc663967dd7b19b65017b63d3863a1493c3e9acc8136e9dd2b4e664905', '128', 1781514000000077),
	(20042637483543, 'oldPayType', '0b8d9222920f1b3dbc675cb0313429f16a8801b0751f29cfaa7e50e8597dc284', '133', 1781514000000079),
	(20042637483543, 'payTypeRestore_1', 'dea29f14ff568fd92de9c0d8c2dd2a1afd76bce26da24372797863becc6f1ca4', '133', 1781514000000081),
	(20042637483543, 'oldPaymentTerm', 'd61ec97ef244da485d3e3c1d73bdde3ac5810d524a2e12a7752f7ff5c1cc00bf', '138', 1781514000000083),
	(20042637483543, 'paymentTermRestore_1', 'cf4fac79e364ab42bacf295140ec005ccba654fc2eec65ea454b0972ba45cba0', '138', 1781514000000085),
	(20042637483543, 'partnerArchive_2', '641a91ff7d1607405c03ecb039be4132ff88a791c1efc78a0d94b0e7818e6d59', '88', 1781514000000087),
	(20042637483543, 'dollarRate', 'ff7797688a1c24766322a60be7549aec4fc4b386ab14858356efb81590624745', '145', 1781514000000089),
	(20042637483543, 'wrongRate', 'f5b3e2815d63775ca91c20ab8a229289aee96e5385dbcff9690a29b7a4f9b4c3', '148', 1781514000000091),
	(20042637483543, 'import:2bacc6280ec476a8f4f51c1f23637ad0e42e355955dfa151bbb8cfe40b88c3d4', 'd942f64886578d8747312e368ed92d9f6b2a8d45556f0f924e2444fe911d15af', 'null', 1781514000000093),
	(20042637483543, 'lastYear', '54c185f7c6702f97b57fcd67f604910aea84de9da916e1e393c54f90dacfe3d6', '164', 1781514000000095),
	(20042637483543, 'recognitionRun_1', 'd584d1df1eed1a3433ef9888e26a611f82bbce3a9c13f8ac4003836c87c6cf45', '{"through":"2025-12-31","recognized":69202,"entries":2,"failures":{"count":0,"listed":[]}}', 1781514000000097),
	(20042637483543, 'fiscalYearReopen_1', '818e59b7ad858b429a46fd620bdfe905bee41b3566ac34e5854adef9ab4a7063', '199', 1781514000000099),
	(20042637483543, 'fiscalYearClose_2', '02c9b0c3fa754eb8562cf9491d41b2dc5555fb4a71f85fe7cdee7a33b35f7685', '208', 1781514000000101),
	(20042637483543, 'journalEntryUpdate_1', 'fc26ad9c3afeae9e92ce34f2ba69d7f1c2a8f69e1c3166448286278395a25072', '214', 1781514000000103),
	(20042637483543, 'added', '588bf3e66288d7a4f5e0f8befba39a8b2623a32392143dde53d66b33e952d4c2', '214', 1781514000000105),
	(20042637483543, 'charge', '0e36dc073bb5233c77847b665f2feaa96db19bbd21bbc6eab99318da765510cf', '214', 1781514000000107),
	(20042637483543, 'journalLineAnnotate_1', 'a74a33c802deb832aa82f1baab47b02a4a3a66feca7c5add6a23d26537a2d041', '215', 1781514000000109),
	(20042637483543, 'journalEntryReverse_1', '807b66bf4d72c4fb4f839eb3543ce2e45bf02f6deaf7960f6413a7ac212ec805', '234', 1781514000000111),
	(20042637483543, 'scrap', 'c59cf928527af4beb0c967bf5202ec79ece1fc4c5ab416a95be077db5bfa5d75', '242', 1781514000000113),
	(20042637483543, 'draftEntry', 'e0854edc7618979540606e0a6156f36a7403ff859aed1f5cbc03c054dce112bc', '246', 1781514000000115),
	(20042637483543, 'revenue', '960268d722413f3ea90fb1ba57a085d9cac294d27aff64d57802a5bfeb9b9f26', '253', 1781514000000117),
	(20042637483543, 'revenueApprove_1', '74795becf1db71b7b62700a766cb3626711ec4fd50e9d6629746f37b307bdca8', '253', 1781514000000119),
	(20042637483543, 'revenueApprove_2', 'aab17e201196560bc5ad071332465ade446718af18360f3daf73bf41c9dc5eb6', '262', 1781514000000121),
	(20042637483543, 'revenueApprove_3', '6a0a2d567c9e8c14df6b425eaf51aaf1ac13a5a39501a149eddf1860ee591f4f', '279', 1781514000000123),
	(20042637483543, 'revenueApprove_4', '94dfe574a49b5eb35859974ecb69f5ff7bb84bd72dc97940ca38ec9eca220028', '289', 1781514000000125),
	(20042637483543, 'scrapRevenue', '881b5acc514dd67cdeb56a45a9cf6b2a7fd46a610cbb6a851d61d52baade4a77', '302', 1781514000000127),
	(20042637483543, 'draftRevenue', 'ce56afc111070657c8417485b9feeca367d77cc6210eedde407de981ab5c2187', '305', 1781514000000129),
	(20042637483543, 'invoiceUpdate_1', '771639f501daf4be9aea548a0031aca763916a3be962514cba52d0d5e04f16df', '307', 1781514000000131),
	(20042637483543, 'invoiceReject_1', '3e5bc0fa781e4ac0e8dfbd900e03c79f4462f7d23cb566495c612649c57cf5a8', '307', 1781514000000133),
	(20042637483543, 'invoiceApprove_1', '67499250b95a95a615544668d573716f3516997382a5d2c5e683f28b3573f40d', '307', 1781514000000135),
	(20042637483543, 'milestoneComplete_1', '03b210ca45646f9c3031d3f224b43b2157c33e5d502236dbcdb55f964bde002d', '332', 1781514000000137),
	(20042637483543, 'invoicePost_2', 'cd83057b5b809ef5e4aeef9eb100eb0fe5088ae9dae6e4b2d0f9e36d2635bab7', '359', 1781514000000139),
	(20042637483543, 'invoicePost_3', 'de55198a9651bf18efc906b5facf732a3ca571781fd16afc5db504e910e1eb97', '369', 1781514000000141),
	(20042637483543, 'dollarSale', '4bac703be097e1cace92610127b2f67f27b9923d2f56c70c19a286fc8b235488', '380', 1781514000000143),
	(20042637483543, 'invoicePost_4', '05a8df421123409580abb6932356d51e4c75c5e2ab37cfc860eff30c3eb91062', '399', 1781514000000145),
	(20042637483543, 'credit', '3cc5d7329c7fdd7e2a473aad5a0cdbbcec8abe8044ea8161b44b080a7a6b7852', '432', 1781514000000147),
	(20042637483543, 'invoicePost_5', '2858cb313a5952590832c24b69a23018163f09a55dc3bc8fee6d725b9ef676e1', '445', 1781514000000149),
	(20042637483543, 'scrapInvoice', '8f15cd7e99e2c96634ed4c903824ecbc720f79b1ca95cc2e7846bef4a4646a4c', '456', 1781514000000151),
	(20042637483543, 'draftInvoice', 'f18dd2b7f8b4ff40cdc4b08a5d5c97c040db516eb2393f12ed5a3e75ddfaf697', '460', 1781514000000153),
	(20042637483543, 'invoiceSubmit_3', '4900a6dba1c1586a54688c84f1ff7cc60b4e18691c2139d81bd6dcec434d03e1', '473', 1781514000000155),
	(20042637483543, 'yenDraft', '32ddf50e837d0faed0fb8bfe242b425f226e6274b7660a3a83c864df72ab153b', '478', 1781514000000157),
	(20042637483543, 'invoiceCredit_1', 'c276b9cd8802d2dee6ee87792577f06c66fa81eb1c85891c7c95153f179f26e0', '489', 1781514000000159),
	(20042637483543, 'invoicePost_6', 'd4f78e7ab2aa1d6253985a3c24fc15733de000a6ad0521fa8d4bc76faac7d527', '500', 1781514000000161),
	(20042637483543, 'invoicePost_7', 'bc82649f4af1daa57e76517753a9a6fa7834f6a3e5a8e6e36575afb6266554cf', '509', 1781514000000163),
	(20042637483543, 'applied', '4d77f38392c2fba5797b4f96b4fd9236a4f81b2460d27698c436ab2809978943', '517', 1781514000000165),
	(20042637483543, 'journalLineAllocate_1', 'dab864afc2e2909cc21bc16059de22f0334b07aebea7942aa09c238710efc818', '215', 1781514000000167),
	(20042637483543, 'paymentRecord_1', '28f2bcc93f7572041c919c609525fcc34461baaaf092c07e1ef1284270624f75', '540', 1781514000000169),
	(20042637483543, 'paymentRecord_2', '6ab0f29cecf9cd8ca0f0a151ac58a1bce407c390861117ae70b97aa55aa485fc', '562', 1781514000000171),
	(20042637483543, 'paymentCancel_1', '256fa060e7a82a0a8a485516234c86b3c6566109304081841a5635b486467c6e', '575', 1781514000000173),
	(20042637483543, 'nettingExecute_1', '4fb3c5617c53915bc59e5dbc79d0db78aaa0cb89e940c767419537ca850afa3e', '607', 1781514000000175),
	(20042637483543, 'contract', '68de2bac2cfd23335bd82857e53de156e54828c816a1b5947179b755c5f3f609', '631', 1781514000000177),
	(20042637483543, 'contractPause_1', 'cee49169e98743fb0cf9861ce914dda0353be8a081bd682a31cbd622057b53aa', '631', 1781514000000179),
	(20042637483543, 'contractReprice_1', 'd5ec67afc6416e23f9f050598f717a4587fbca04f16a45df8fbb7aa12cccfa02', '631', 1781514000000181),
	(20042637483543, 'contractEnd_1', '9ffb82a58080dc78c93e2944f825ca745e64ac76aab2f97194df6c7d879a2d6f', '639', 1781514000000183),
	(20042637483543, 'contractDelete_1', '3562e1b3f9dc324ec639518dc9df70cbb90bf414ec8f46fd693215c45377620b', '643', 1781514000000185),
	(20042637483543, 'recognitionRun_2', 'd62d50335456194279cad54f7f6a7382ab90447203d44337a5d3478febcc5190', '{"through":"2026-03-31","recognized":384375,"entries":11,"failures":{"count":0,"listed":[]}}', 1781514000000187),
	(20042637483543, 'booksLock_1', '7e6b7abfd78890084d3f6e9fd47f3484d67c83ea0b99dc944829f43ef861c1c4', '0', 1781514000000189),
	(20042637483543, 'import:b46f900ab3ba3b0c05c47dc3cb14be06c12b1e33ac4569190da9626d4f430f5a', 'd942f64886578d8747312e368ed92d9f6b2a8d45556f0f924e2444fe911d15af', 'null', 1781514000000191),
	(20042637483543, 'import:3923779e4f82b20b82574278036c14ad68dd9e764c629658c5f7fc41b2281a14', 'd942f64886578d8747312e368ed92d9f6b2a8d45556f0f924e2444fe911d15af', 'null', 1781514000000193),
	(20042637483543, 'accountFreeze_1', '592a6ff144b008b6340e1bd48dd67c80bedfecbfbbeeba5e6f3602777662bcef', '19', 1781514000000195),
	(20042637483543, 'accountFreeze_2', '276df56ab58bf6f7f229a5d478e9cda7b0f0bcddb612db4afde3bb6a31f8469a', '48', 1781514000000197),
	(102254996093354, 'import:f3290d68c95a2266015e540c66942716dd2e1408fda93c9d3713623f30ebb9f6', 'd942f64886578d8747312e368ed92d9f6b2a8d45556f0f924e2444fe911d15af', 'null', 1781514000000002),
	(102254996093354, 'consumption', '25bb72ec5f62b07f11deea54ad1c9c8055853038d8797f8bd39fc8a766d0038e', '20', 1781514000000004),
	(102254996093354, 'dinarSale', '6b2de28425b0240e3c7ddf6580766d0cbc686b3d3bdd21e147e77abd4f6d7a08', '24', 1781514000000006),
	(102254996093354, 'invoiceApprove_2', 'c1acd460767f30c918c647aed7106974f84207cbf5cec74eed817af7d5a68425', '24', 1781514000000008),
	(20042637483543, 'billingRun_1', 'bf43be23562aefd7a2b2a110668680217bc942b95e61d247b056eac573a91633', '{"invoices":[647,661,665,679],"posted":2,"failures":{"count":0,"listed":[]}}', 1781514000000186),
	(20042637483543, 'revaluationRun_1', '9539cbd1e6399c08d43d5c3f0f20512166ed0fcfa9ec5a52cf19e1553a0514ff', '[732,736,745]', 1781514000000188),
	(20042637483543, 'booksReopen_1', 'f1ff961ad598df37fc193e555d57e9fb14ca89a23af6f8eea415396efc17d322', '0', 1781514000000190),
	(20042637483543, 'import:f0289ee327c45991ca26c26820ebe5308b18f4677e486a0eae8d120b08365774', 'd942f64886578d8747312e368ed92d9f6b2a8d45556f0f924e2444fe911d15af', 'null', 1781514000000192),
	(20042637483543, 'booksLock_2', '7e6b7abfd78890084d3f6e9fd47f3484d67c83ea0b99dc944829f43ef861c1c4', '0', 1781514000000194),
	(20042637483543, 'accountActivate_1', '15b4bf901391cbe1b5c01bf30ef2dbe226bab3206f300fc5b7085589bb1caeb4', '19', 1781514000000196),
	(102254996093354, 'import:c6786cb99f66e0675a5402a31b89bb5471c4c2fb6b41fd519bef2d319f3f1654', 'd942f64886578d8747312e368ed92d9f6b2a8d45556f0f924e2444fe911d15af', 'null', 1781514000000001),
	(102254996093354, 'companyUpdate_2', '32cbd5c1b7f1818ec65db0376d3e9805da03a2f9b546d8839caa7edbaa536b25', '0', 1781514000000003),
	(102254996093354, 'buyer', 'bb73f5dcf03f6761214a5aa7aea36e0de2ab49f1b468f6f4e8b648a52bf8107c', '22', 1781514000000005),
	(102254996093354, 'invoiceSubmit_4', '953101556e64fc9766a5c9fc91f3573b8e036fd3dd2b40ac92209d63e8664477', '24', 1781514000000007),
	(102254996093354, 'invoicePost_8', 'b16a34345175828631aa47bcb7a9248f48fbf94a8e9446e8c0f9fce124ba45c9', '24', 1781514000000009);
INSERT INTO public.income_source VALUES
	(20042637483543, 74, 'SUB', 'Subscriptions', 'اشتراكات', 'SUBSCRIPTION', 'Recurring', 36, 'subscriptions
اشتراكات
sub', 1781514000000036, 1781514000000036, NULL),
	(20042637483543, 118, NULL, 'Earlier', 'سابق', 'OTHER', NULL, NULL, 'earlier
سابق', 1781514000000067, 1781514000000070, NULL);
INSERT INTO public.invoice VALUES
	(20042637483543, 164, 'SALES_INVOICE', 'POSTED', 'INV-2025-0001', 202500000000001, '2025-11-15', '2025-12-30', NULL, 58, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 11, false, 'PER_DOCUMENT', 0, NULL, 0, 360375, 18019, NULL, NULL, false, NULL, NULL, NULL, 177, NULL, 'inv-2025-0001', 2, 3, NULL, NULL, 3, 1781514000000096, NULL, NULL, 1781514000000095, 1781514000000096, NULL),
	(20042637483543, 478, 'BILL', 'POSTED', 'BILL-2026-0001', 202600000000001, '2026-02-15', '2026-02-15', NULL, NULL, 86, NULL, 'S-9', 's-9', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 23, false, 'PER_DOCUMENT', 0, NULL, 0, 150002, 5000, 'JPY', 20512345, false, NULL, NULL, NULL, 482, NULL, 'bill-2026-0001
s-9', 2, 3, NULL, NULL, 3, 1781514000000158, NULL, NULL, 1781514000000157, 1781514000000158, NULL),
	(20042637483543, 489, 'VENDOR_CREDIT', 'POSTED', 'VC-2026-0001', 202600000000001, '2026-02-20', '2026-02-20', NULL, NULL, 86, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 23, false, 'PER_DOCUMENT', 0, NULL, 0, 1001, 50, 'JPY', 20512345, false, 478, NULL, NULL, 492, NULL, 'vc-2026-0001', 2, 3, NULL, NULL, 3, 1781514000000159, NULL, NULL, 1781514000000159, 1781514000000159, NULL),
	(20042637483543, 500, 'BILL', 'POSTED', 'BILL-2026-0002', 202600000000002, '2026-02-16', '2026-03-30', NULL, 58, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 23, false, 'PER_DOCUMENT', 0, NULL, 0, 240250, 12013, NULL, NULL, false, NULL, NULL, NULL, 503, NULL, 'bill-2026-0002', 2, 3, NULL, NULL, 3, 1781514000000161, NULL, NULL, 1781514000000160, 1781514000000161, NULL),
	(20042637483543, 307, 'SALES_INVOICE', 'POSTED', 'INV-2026-0001', 202600000000001, '2026-02-05', '2026-03-30', NULL, 58, 82, NULL, 'PO-7', NULL, 'Rollout', 'تنفيذ', 'Not urgent', 74, 78, 68, 70, 36, 11, NULL, 11, false, 'PER_DOCUMENT', 31498, 25000, 62029, 1228407, 82603, NULL, NULL, false, NULL, NULL, NULL, 342, NULL, 'inv-2026-0001
po-7
rollout
تنفيذ', 7, 3, 338, 1781514000000135, 338, 1781514000000136, NULL, NULL, 1781514000000130, 1781514000000136, NULL),
	(20042637483543, 359, 'SALES_INVOICE', 'POSTED', 'INV-2026-0002', 202600000000002, '2026-02-10', '2026-03-30', NULL, 58, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 11, false, 'PER_DOCUMENT', 0, NULL, 0, 180000, 0, NULL, NULL, false, NULL, NULL, NULL, 362, NULL, 'inv-2026-0002', 2, 3, NULL, NULL, 3, 1781514000000139, NULL, NULL, 1781514000000138, 1781514000000139, NULL),
	(20042637483543, 369, 'SALES_INVOICE', 'POSTED', 'INV-2026-0003', 202600000000003, '2026-02-11', '2026-02-11', NULL, NULL, NULL, 'زبون نقدي', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 6, 6, true, 'PER_DOCUMENT', 100, NULL, 100, 1829, 91, NULL, NULL, false, NULL, NULL, NULL, 373, NULL, 'inv-2026-0003
زبون نقدي', 2, 3, NULL, NULL, 3, 1781514000000141, NULL, NULL, 1781514000000140, 1781514000000141, NULL),
	(20042637483543, 380, 'SALES_INVOICE', 'POSTED', 'INV-2026-0004', 202600000000004, '2026-02-12', '2026-03-01', '2026-03-01', NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 11, false, 'PER_DOCUMENT', 333, NULL, 444, 159556, 4984, 'USD', 3072500000, false, NULL, NULL, NULL, 391, NULL, 'inv-2026-0004', 2, 3, NULL, NULL, 3, 1781514000000143, NULL, NULL, 1781514000000142, 1781514000000143, NULL),
	(20042637483543, 399, 'SALES_INVOICE', 'CANCELLED', 'INV-2026-0005', 202600000000005, '2026-02-13', '2026-03-30', NULL, 58, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 11, false, 'PER_DOCUMENT', 0, NULL, 0, 90000, 0, NULL, NULL, false, NULL, NULL, NULL, 407, NULL, 'inv-2026-0005', 3, 3, NULL, NULL, 3, 1781514000000145, 3, 1781514000000146, 1781514000000144, 1781514000000146, NULL),
	(20042637483543, 432, 'CREDIT_NOTE', 'POSTED', 'CN-2026-0001', 202600000000001, '2026-03-06', '2026-03-06', NULL, NULL, 84, NULL, 'RET-1', NULL, 'Returns', 'مرتجعات', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 11, false, 'PER_DOCUMENT', 0, NULL, 0, 43228, 1661, 'USD', 3072500000, false, 380, NULL, NULL, 436, NULL, 'cn-2026-0001
ret-1
returns
مرتجعات', 2, 3, NULL, NULL, 3, 1781514000000147, NULL, NULL, 1781514000000147, 1781514000000147, NULL),
	(20042637483543, 445, 'CREDIT_NOTE', 'POSTED', 'CN-2026-0002', 202600000000002, '2026-03-07', '2026-04-30', NULL, 58, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 11, false, 'PER_DOCUMENT', 0, NULL, 0, 30000, 1500, NULL, NULL, false, NULL, NULL, NULL, 448, NULL, 'cn-2026-0002', 2, 3, NULL, NULL, 3, 1781514000000149, NULL, NULL, 1781514000000148, 1781514000000149, NULL),
	(20042637483543, 456, 'SALES_INVOICE', 'DRAFT', NULL, 1000000000000456, '2026-03-09', '2026-04-30', NULL, 58, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, 'PER_DOCUMENT', 0, NULL, 0, 1000, 0, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, '', 2, 3, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000151, 1781514000000152, 1781514000000152),
	(20042637483543, 460, 'SALES_INVOICE', 'DRAFT', NULL, 1000000000000460, '2026-06-04', '2026-06-04', NULL, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, 'PER_DOCUMENT', 0, NULL, 0, 9999, 500, 'USD', 3061000000, true, NULL, NULL, NULL, NULL, NULL, '', 1, 3, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000153, 1781514000000153, NULL),
	(20042637483543, 473, 'SALES_INVOICE', 'DRAFT', NULL, 1000000000000473, '2026-06-05', '2026-07-30', NULL, 58, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, 'PER_DOCUMENT', 0, NULL, 0, 5000, 0, NULL, NULL, false, NULL, NULL, NULL, NULL, 'Too little', '', 3, 3, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000154, 1781514000000156, NULL),
	(20042637483543, 509, 'BILL', 'POSTED', 'BILL-2026-0003', 202600000000003, '2026-02-17', '2026-02-17', NULL, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 23, false, 'PER_DOCUMENT', 0, NULL, 0, 15075, 0, 'USD', 3050000000, true, NULL, NULL, NULL, 512, NULL, 'bill-2026-0003', 2, 3, NULL, NULL, 3, 1781514000000163, NULL, NULL, 1781514000000162, 1781514000000163, NULL),
	(20042637483543, 647, 'SALES_INVOICE', 'POSTED', 'INV-2026-0006', 202600000000006, '2026-01-31', '2026-03-02', NULL, 58, 82, NULL, 'C-1', NULL, 'Upkeep, 2026-01-31 to 2026-02-27', 'صيانة، من 2026-01-31 إلى 2026-02-27', NULL, 74, NULL, 68, 70, NULL, NULL, NULL, 11, false, 'PER_DOCUMENT', 0, NULL, 1500, 28501, 1425, NULL, NULL, false, NULL, 631, '2026-01-31', 653, NULL, 'inv-2026-0006
c-1
upkeep, 2026-01-31 to 2026-02-27
صيانه، من 2026-01-31 الي 2026-02-27', 2, 3, NULL, NULL, 3, 1781514000000186, NULL, NULL, 1781514000000186, 1781514000000186, NULL),
	(20042637483543, 661, 'SALES_INVOICE', 'DRAFT', NULL, 1000000000000661, '2026-02-01', '2026-02-01', NULL, NULL, 84, NULL, NULL, NULL, 'Lease, 2026-02-01 to 2026-04-30', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, true, 'PER_DOCUMENT', 0, NULL, 0, 300000, 15000, NULL, NULL, false, NULL, 639, '2026-02-01', NULL, NULL, 'lease, 2026-02-01 to 2026-04-30', 1, 3, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000186, 1781514000000186, NULL),
	(20042637483543, 665, 'SALES_INVOICE', 'POSTED', 'INV-2026-0007', 202600000000007, '2026-04-30', '2026-05-30', NULL, 58, 82, NULL, 'C-1', NULL, 'Upkeep, 2026-04-30 to 2026-05-30', 'صيانة، من 2026-04-30 إلى 2026-05-30', NULL, 74, NULL, 68, 70, NULL, NULL, NULL, 11, false, 'PER_DOCUMENT', 0, NULL, 1500, 28501, 1425, NULL, NULL, false, NULL, 631, '2026-04-30', 671, NULL, 'inv-2026-0007
c-1
upkeep, 2026-04-30 to 2026-05-30
صيانه، من 2026-04-30 الي 2026-05-30', 2, 3, NULL, NULL, 3, 1781514000000186, NULL, NULL, 1781514000000186, 1781514000000186, NULL),
	(20042637483543, 679, 'SALES_INVOICE', 'DRAFT', NULL, 1000000000000679, '2026-05-01', '2026-05-01', NULL, NULL, 84, NULL, NULL, NULL, 'Lease, 2026-05-01 to 2026-05-20', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, true, 'PER_DOCUMENT', 0, NULL, 0, 65217, 3261, NULL, NULL, false, NULL, 639, '2026-05-01', NULL, NULL, 'lease, 2026-05-01 to 2026-05-20', 1, 3, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000186, 1781514000000186, NULL),
	(102254996093354, 24, 'SALES_INVOICE', 'POSTED', 'INV-2026-0001', 202600000000001, '2026-04-10', '2026-04-10', NULL, NULL, 22, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 5, false, 'PER_LINE', 0, NULL, 0, 20010, 2002, 'KWD', 4875100000000, true, NULL, NULL, NULL, 30, NULL, 'inv-2026-0001', 4, 3, 3, 1781514000000008, 3, 1781514000000009, NULL, NULL, 1781514000000006, 1781514000000009, NULL);
INSERT INTO public.invoice_line VALUES
	(20042637483543, 166, 164, 1, 80, 66, NULL, 'Support', '3', '120.125', 360375, 0, NULL, 0, 360375, 18019, NULL, 360375, 18019, 60, 50000, NULL, NULL, 36, 26, NULL, NULL, NULL, NULL, NULL, '{"end":null,"method":"MONTHLY","milestones":[],"months":8,"start":null}', NULL, NULL, 360375),
	(20042637483543, 309, 307, 1, 80, 66, NULL, 'Support', '2.5', '120.125', 300313, 30031, 100000, 6757, 263525, 13176, NULL, 263525, 13176, 60, 50000, NULL, NULL, 36, 26, 68, 70, NULL, '2026-02-05', '2026-08-04', '{"end":null,"method":"MONTHLY","milestones":[],"months":null,"start":null}', NULL, NULL, 263525),
	(20042637483543, 310, 307, 2, NULL, NULL, 76, 'Project', '1', '1000.123456', 1000123, 500, NULL, 24991, 974632, 69427, NULL, 974632, 69427, 62, 71234, NULL, 26, 50, 26, NULL, NULL, NULL, NULL, NULL, '{"end":null,"method":"MILESTONES","milestones":[{"expected_date":"2026-03-15","name":"تصميم","percent":333333},{"expected_date":"2026-08-01","name":"Build","percent":466667},{"expected_date":null,"name":"Handover","percent":200000}],"months":null,"start":null}', NULL, NULL, 974632),
	(20042637483543, 311, 307, 3, NULL, NULL, NULL, 'Rebate', '1', '-10', -10000, 0, NULL, -250, -9750, 0, NULL, -9750, 0, NULL, NULL, 50, NULL, 50, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(20042637483543, 361, 359, 1, NULL, NULL, NULL, NULL, '1', '180', 180000, 0, NULL, 0, 180000, 0, NULL, 180000, 0, NULL, NULL, NULL, NULL, 36, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 279, 190000, 190000),
	(20042637483543, 371, 369, 1, NULL, NULL, NULL, NULL, '1', '1.01', 1010, 0, NULL, 50, 914, 46, NULL, 914, 46, 60, 50000, NULL, NULL, 36, 26, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(20042637483543, 372, 369, 2, NULL, NULL, NULL, NULL, '1', '1.01', 1010, 0, NULL, 50, 915, 45, NULL, 915, 45, 60, 50000, NULL, NULL, 36, 26, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(20042637483543, 382, 380, 1, NULL, NULL, NULL, NULL, '3', '333.33', 99999, 111, NULL, 208, 99680, 4984, 'USD', 306267, 15313, 60, 50000, NULL, NULL, 36, 26, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(20042637483543, 383, 380, 2, NULL, NULL, NULL, NULL, '1', '600.01', 60001, 0, NULL, 125, 59876, 0, 'USD', 183969, 0, NULL, NULL, NULL, NULL, 36, NULL, NULL, NULL, NULL, NULL, NULL, '{"end":null,"method":"MONTHLY","milestones":[],"months":5,"start":"2026-02-15"}', NULL, NULL, 183969),
	(20042637483543, 401, 399, 1, NULL, NULL, NULL, NULL, '1', '90', 90000, 0, NULL, 0, 90000, 0, NULL, 90000, 0, NULL, NULL, NULL, NULL, 36, NULL, NULL, NULL, NULL, NULL, NULL, '{"end":null,"method":"MONTHLY","milestones":[],"months":3,"start":null}', NULL, NULL, 90000),
	(20042637483543, 434, 432, 1, NULL, NULL, NULL, NULL, '1', '333.33', 33227, 0, NULL, 0, 33227, 1661, 'USD', 102090, 5103, 60, 50000, NULL, NULL, 36, 26, NULL, NULL, 382, NULL, NULL, NULL, NULL, NULL, 0),
	(20042637483543, 435, 432, 2, NULL, NULL, NULL, NULL, NULL, '600.01', 10001, 0, NULL, 0, 10001, 0, 'USD', 30728, 0, NULL, NULL, NULL, NULL, 36, NULL, NULL, NULL, 383, NULL, NULL, NULL, NULL, NULL, 30728),
	(20042637483543, 447, 445, 1, NULL, NULL, NULL, NULL, '1', '30', 30000, 0, NULL, 0, 30000, 1500, NULL, 30000, 1500, 60, 50000, NULL, NULL, 36, 26, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(20042637483543, 458, 456, 1, NULL, NULL, NULL, NULL, '1', '1', 1000, 0, NULL, 0, 1000, 0, NULL, 1000, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(20042637483543, 462, 460, 1, 80, 66, NULL, 'Support', '1', '99.99', 9999, 0, NULL, 0, 9999, 500, 'USD', 30607, 1530, 60, 50000, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"end":null,"method":"MONTHLY","milestones":[],"months":8,"start":null}', NULL, NULL, 0),
	(20042637483543, 475, 473, 1, NULL, NULL, NULL, NULL, '1', '5', 5000, 0, NULL, 0, 5000, 0, NULL, 5000, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(20042637483543, 480, 478, 1, NULL, NULL, NULL, NULL, '3', '33333.5', 100001, 0, NULL, 0, 100001, 5000, 'JPY', 205126, 10256, 60, 50000, NULL, NULL, 43, 15, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(20042637483543, 481, 478, 2, NULL, NULL, NULL, NULL, '1', '50001', 50001, 0, NULL, 0, 50001, 0, 'JPY', 102563, 0, NULL, NULL, 19, NULL, 19, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(20042637483543, 491, 489, 1, NULL, NULL, NULL, NULL, NULL, '33333.5', 1001, 0, NULL, 0, 1001, 50, 'JPY', 2053, 103, 60, 50000, NULL, NULL, 43, 15, NULL, NULL, 480, NULL, NULL, NULL, NULL, NULL, 0),
	(20042637483543, 502, 500, 1, 80, 66, NULL, 'Support', '2', '120.125', 240250, 0, NULL, 0, 240250, 12013, NULL, 240250, 12013, 60, 50000, NULL, NULL, 43, 15, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(20042637483543, 511, 509, 1, NULL, NULL, NULL, NULL, '1', '150.75', 15075, 0, NULL, 0, 15075, 0, 'USD', 45979, 0, NULL, NULL, NULL, NULL, 43, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(20042637483543, 649, 647, 1, 80, 66, NULL, 'Upkeep', '1.5', '20.0005', 30001, 1500, 50000, 0, 28501, 1425, NULL, 28501, 1425, 60, 50000, NULL, NULL, 36, 26, NULL, NULL, NULL, '2026-01-31', '2026-02-27', '{"end":null,"method":"DAILY","milestones":[],"months":null,"start":null}', NULL, NULL, 28501),
	(20042637483543, 663, 661, 1, NULL, NULL, NULL, NULL, '1', '315', 315000, 0, NULL, 0, 300000, 15000, NULL, 300000, 15000, 60, 50000, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-02-01', '2026-04-30', NULL, NULL, NULL, 0),
	(20042637483543, 667, 665, 1, 80, 66, NULL, 'Upkeep', '1.5', '20.0005', 30001, 1500, 50000, 0, 28501, 1425, NULL, 28501, 1425, 60, 50000, NULL, NULL, 36, 26, NULL, NULL, NULL, '2026-04-30', '2026-05-30', '{"end":null,"method":"DAILY","milestones":[],"months":null,"start":null}', NULL, NULL, 28501),
	(20042637483543, 681, 679, 1, NULL, NULL, NULL, NULL, '1', '68.478261', 68478, 0, NULL, 0, 65217, 3261, NULL, 65217, 3261, 60, 50000, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-05-01', '2026-05-20', NULL, NULL, NULL, 0),
	(102254996093354, 26, 24, 1, NULL, NULL, NULL, NULL, '1', '10.005', 10005, 0, NULL, 0, 10005, 1001, 'KWD', 4878, 488, 20, 100000, NULL, NULL, 8, 6, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(102254996093354, 27, 24, 2, NULL, NULL, NULL, NULL, '1', '10.005', 10005, 0, NULL, 0, 10005, 1001, 'KWD', 4877, 488, 20, 100000, NULL, NULL, 8, 6, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.journal_entry VALUES
	(20042637483543, 159, 'JE-2025-0001', 202500000000001, '2025-10-01', 'Capital', 'رأس المال المدفوع', 'OPEN', 'Paid in', 'MANUAL', NULL, NULL, NULL, 21500505, 21500505, NULL, NULL, false, 'capital
راس المال المدفوع
open
je-2025-0001', 1, 3, 3, 1, '569272511885acfc1deecbb86d62a40feedf9904dfdea2fc94d42c64e6c1c327', 1781514000000094, 1781514000000094, 1781514000000094),
	(20042637483543, 177, 'JE-2025-0002', 202500000000002, '2025-11-15', 'Sales invoice INV-2025-0001', 'فاتورة مبيعات INV-2025-0001', 'INV-2025-0001', NULL, 'INVOICE', 'Invoice', 164, NULL, 378394, 378394, NULL, NULL, false, 'sales invoice inv-2025-0001
فاتوره مبيعات inv-2025-0001
inv-2025-0001
je-2025-0002', 1, 3, 3, 2, 'c139ed4576cc58b16ffa0d7161af14568735a6ae18ccb8cdf6eabc91efe7cca9', 1781514000000096, 1781514000000096, 1781514000000096),
	(20042637483543, 184, 'JE-2025-0003', 202500000000003, '2025-11-30', 'Revenue recognized on INV-2025-0001', 'إثبات إيراد INV-2025-0001', 'INV-2025-0001', NULL, 'RECOGNITION', 'Invoice', 164, NULL, 24070, 24070, NULL, NULL, false, 'revenue recognized on inv-2025-0001
اثبات ايراد inv-2025-0001
inv-2025-0001
je-2025-0003', 1, 3, 3, 3, '730831aa3a331835706b2fda51a60a0ae342c31ccd7906dc9c494421ae7a0a59', 1781514000000097, 1781514000000097, 1781514000000097),
	(20042637483543, 188, 'JE-2025-0004', 202500000000004, '2025-12-31', 'Revenue recognized on INV-2025-0001', 'إثبات إيراد INV-2025-0001', 'INV-2025-0001', NULL, 'RECOGNITION', 'Invoice', 164, NULL, 45132, 45132, NULL, NULL, false, 'revenue recognized on inv-2025-0001
اثبات ايراد inv-2025-0001
inv-2025-0001
je-2025-0004', 1, 3, 3, 4, 'f60f64ab3a36c97c888c0ed1f3ec5c15a395e97d656c1cde707584ac90c48026', 1781514000000097, 1781514000000097, 1781514000000097),
	(20042637483543, 193, 'JE-2025-0005', 202500000000005, '2025-12-31', 'Closing of the year to 2025-12-31', 'إقفال السنة المنتهية في 2025-12-31', NULL, NULL, 'CLOSING', 'Company', 0, NULL, 69202, 69202, NULL, NULL, false, 'closing of the year to 2025-12-31
اقفال السنه المنتهيه في 2025-12-31
je-2025-0005', 1, 3, 3, 5, 'a7d8455d9ba8690042ebb29eab34eda3eb9a18898fa80dd35952dd1b5ea97332', 1781514000000098, 1781514000000098, 1781514000000098),
	(20042637483543, 199, 'JE-2025-0006', 202500000000006, '2025-12-31', 'Reversal of JE-2025-0005', 'عكس القيد JE-2025-0005', NULL, NULL, 'CLOSING', 'Company', 0, 193, 69202, 69202, NULL, NULL, false, 'reversal of je-2025-0005
عكس القيد je-2025-0005
je-2025-0006', 1, 3, 3, 6, 'ea873f005810979ef82d9280b2505f7ec6498fb33da4d8f2f493dd5c795b88c3', 1781514000000099, 1781514000000099, 1781514000000099),
	(20042637483543, 204, 'JE-2025-0007', 202500000000007, '2025-12-31', 'Depreciation', NULL, NULL, NULL, 'MANUAL', NULL, NULL, NULL, 25001, 25001, NULL, NULL, false, 'depreciation
je-2025-0007', 1, 3, 3, 7, 'd6053a346282c29d153d9eaed5ab5205e7a09912a201687ee830211d131478cb', 1781514000000100, 1781514000000100, 1781514000000100),
	(20042637483543, 208, 'JE-2025-0008', 202500000000008, '2025-12-31', 'Closing of the year to 2025-12-31', 'إقفال السنة المنتهية في 2025-12-31', NULL, NULL, 'CLOSING', 'Company', 0, NULL, 69202, 69202, NULL, NULL, false, 'closing of the year to 2025-12-31
اقفال السنه المنتهيه في 2025-12-31
je-2025-0008', 1, 3, 3, 8, 'a04d9fbdf8db3933e4df7fde3db7a8dd03ce8f28a143f53b73db2c0943ad12cc', 1781514000000101, 1781514000000101, 1781514000000101),
	(20042637483543, 297, 'JE-2026-0009', 202600000000009, '2026-02-03', 'Reversal of JE-2026-0008', 'عكس القيد JE-2026-0008', 'REV-2026-0004', NULL, 'REVERSAL', 'Revenue', 289, 291, 14702, 14702, 'JPY', 21000000, false, 'reversal of je-2026-0008
عكس القيد je-2026-0008
rev-2026-0004
je-2026-0009', 1, 3, 3, 17, 'ae2b9b0d5197341294081759f6e3164174adbb5bcd396b0168079a031b77e347', 1781514000000126, 1781514000000126, 1781514000000126),
	(20042637483543, 342, 'JE-2026-0010', 202600000000010, '2026-02-05', 'Rollout', 'تنفيذ', 'INV-2026-0001', NULL, 'INVOICE', 'Invoice', 307, NULL, 1320760, 1320760, NULL, NULL, false, 'rollout
تنفيذ
inv-2026-0001
je-2026-0010', 1, 338, 338, 18, '7f8354aca3fe7f6dd2c8d5106b860378713b7bba36d4fb3c0bc62e789fd50c28', 1781514000000136, 1781514000000136, 1781514000000136),
	(20042637483543, 355, 'JE-2026-0011', 202600000000011, '2026-03-10', 'Revenue recognized on INV-2026-0001', 'إثبات إيراد INV-2026-0001', 'INV-2026-0001', NULL, 'RECOGNITION', 'Invoice', 307, NULL, 324877, 324877, NULL, NULL, false, 'revenue recognized on inv-2026-0001
اثبات ايراد inv-2026-0001
inv-2026-0001
je-2026-0011', 1, 3, 3, 19, '0c8374baf419ac1238618ccb5fae7225c20b66440d96c244404d0769a44a5ff0', 1781514000000137, 1781514000000137, 1781514000000137),
	(20042637483543, 362, 'JE-2026-0012', 202600000000012, '2026-02-10', 'Sales invoice INV-2026-0002', 'فاتورة مبيعات INV-2026-0002', 'INV-2026-0002', NULL, 'INVOICE', 'Invoice', 359, NULL, 190000, 190000, NULL, NULL, false, 'sales invoice inv-2026-0002
فاتوره مبيعات inv-2026-0002
inv-2026-0002
je-2026-0012', 1, 3, 3, 20, 'd02b69bc50bcbad472cd241df5d5912bf8d785ce45462eca27079b4790865071', 1781514000000139, 1781514000000139, 1781514000000139),
	(20042637483543, 214, 'JE-2026-0001', 202600000000001, '2026-01-05', 'A charge passed on', NULL, 'M-1', 'ملاحظة', 'MANUAL', NULL, NULL, NULL, 40040, 40040, NULL, NULL, false, 'a charge passed on
m-1
je-2026-0001', 6, 3, 3, 9, '0c402c45276f493d8c8a00ae51bcaac8fbd13f47d2df2f3117708e7ff79387f1', 1781514000000107, 1781514000000102, 1781514000000107),
	(20042637483543, 229, 'JE-2026-0002', 202600000000002, '2026-01-07', 'In dollars', NULL, NULL, NULL, 'MANUAL', NULL, NULL, NULL, 3103, 3103, 'USD', 3100000000, true, 'in dollars
je-2026-0002', 1, 3, 3, 10, '80745278342e5e6246c81b57a041a2b212b04bddc2127da01598ba08695017c9', 1781514000000110, 1781514000000110, 1781514000000110),
	(20042637483543, 234, 'JE-2026-0003', 202600000000003, '2026-01-08', 'Reversal of JE-2026-0002', 'عكس القيد JE-2026-0002', NULL, NULL, 'REVERSAL', NULL, NULL, 229, 3103, 3103, 'USD', 3100000000, false, 'reversal of je-2026-0002
عكس القيد je-2026-0002
je-2026-0003', 1, 3, 3, 11, 'a0667128be9261e3766b606a149536eca2d0e3c9d538da69a92e9a3ea2b15c94', 1781514000000111, 1781514000000111, 1781514000000111),
	(20042637483543, 238, 'JE-2026-0004', 202600000000004, '2026-01-10', 'Buying dollars', NULL, NULL, NULL, 'MANUAL', NULL, NULL, NULL, 308100, 308100, NULL, NULL, false, 'buying dollars
je-2026-0004', 1, 3, 3, 12, '85683a320c7d71d5ccdede22ab8d68b02bcf2ef65b571222a78fb209e994228c', 1781514000000112, 1781514000000112, 1781514000000112),
	(20042637483543, 246, NULL, 1000000000000246, '2026-06-01', 'Yen to come', NULL, NULL, NULL, 'MANUAL', NULL, NULL, NULL, 9952, 9952, 'JPY', 19900000, false, 'yen to come', 1, 3, NULL, NULL, NULL, NULL, 1781514000000115, 1781514000000115),
	(20042637483543, 250, NULL, 1000000000000250, '2026-06-02', 'Unbalanced', NULL, NULL, NULL, 'MANUAL', NULL, NULL, NULL, 1, 0, NULL, NULL, false, 'unbalanced', 1, 3, NULL, NULL, NULL, NULL, 1781514000000116, 1781514000000116),
	(20042637483543, 256, 'JE-2026-0005', 202600000000005, '2026-01-12', 'Advice', 'استشارة', 'REV-2026-0001', NULL, 'REVENUE', 'Revenue', 253, NULL, 548841, 548841, NULL, NULL, false, 'advice
استشاره
rev-2026-0001
je-2026-0005', 1, 3, 3, 13, '899dc90f0f461b5f5f08098fc677aa1c8007ab0bbcebe5c42f9ea4aa6912cab6', 1781514000000119, 1781514000000119, 1781514000000119),
	(20042637483543, 272, 'JE-2026-0006', 202600000000006, '2026-01-20', 'Retainer', NULL, 'REV-2026-0002', NULL, 'REVENUE', 'Revenue', 262, NULL, 290354, 290354, 'USD', 3072500000, false, 'retainer
rev-2026-0002
je-2026-0006', 1, 3, 3, 14, '883835a8c001e51bce63626c469274031e67a22ab3cd8d636ce3ed7041c4004a', 1781514000000121, 1781514000000121, 1781514000000121),
	(20042637483543, 283, 'JE-2026-0007', 202600000000007, '2026-01-31', 'Work done', NULL, 'REV-2026-0003', NULL, 'REVENUE', 'Revenue', 279, NULL, 200000, 200000, NULL, NULL, false, 'work done
rev-2026-0003
je-2026-0007', 1, 3, 3, 15, 'ba85782558a7b9dce96e79cf8753dc169ec3bc50488f8c9fbd54ccaedede2ca0', 1781514000000123, 1781514000000123, 1781514000000123),
	(20042637483543, 291, 'JE-2026-0008', 202600000000008, '2026-02-01', 'Returned', NULL, 'REV-2026-0004', NULL, 'REVENUE', 'Revenue', 289, NULL, 14702, 14702, 'JPY', 21000000, false, 'returned
rev-2026-0004
je-2026-0008', 1, 3, 3, 16, '69788baa6cbc1276d34fdbe8f06f633e4d68cc98ea51d5eee4ca49807c376300', 1781514000000125, 1781514000000125, 1781514000000125),
	(20042637483543, 373, 'JE-2026-0013', 202600000000013, '2026-02-11', 'Sales invoice INV-2026-0003', 'فاتورة مبيعات INV-2026-0003', 'INV-2026-0003', NULL, 'INVOICE', 'Invoice', 369, NULL, 1920, 1920, NULL, NULL, false, 'sales invoice inv-2026-0003
فاتوره مبيعات inv-2026-0003
inv-2026-0003
je-2026-0013', 1, 3, 3, 21, 'e5d1666dc1bcc2c6dbb8072d58aaca59e33075cf063c81dc07906ad694c38d5c', 1781514000000141, 1781514000000141, 1781514000000141),
	(20042637483543, 391, 'JE-2026-0014', 202600000000014, '2026-02-12', 'Sales invoice INV-2026-0004', 'فاتورة مبيعات INV-2026-0004', 'INV-2026-0004', NULL, 'INVOICE', 'Invoice', 380, NULL, 505549, 505549, 'USD', 3072500000, false, 'sales invoice inv-2026-0004
فاتوره مبيعات inv-2026-0004
inv-2026-0004
je-2026-0014', 1, 3, 3, 22, '53c19e20dc0378a45cf2e17b7261f70be292992bc0bb8bf6f30a875c3ee6cb3a', 1781514000000143, 1781514000000143, 1781514000000143),
	(20042637483543, 407, 'JE-2026-0015', 202600000000015, '2026-02-13', 'Sales invoice INV-2026-0005', 'فاتورة مبيعات INV-2026-0005', 'INV-2026-0005', NULL, 'INVOICE', 'Invoice', 399, NULL, 90000, 90000, NULL, NULL, false, 'sales invoice inv-2026-0005
فاتوره مبيعات inv-2026-0005
inv-2026-0005
je-2026-0015', 1, 3, 3, 23, '921105d13177e19bb27aeb5a874ad6f28db4789cf366daa3a877ccd8854cecaa', 1781514000000145, 1781514000000145, 1781514000000145),
	(20042637483543, 427, 'JE-2026-0018', 202600000000018, '2026-02-28', 'Revenue recognized on INV-2026-0004', 'إثبات إيراد INV-2026-0004', 'INV-2026-0004', NULL, 'RECOGNITION', 'Invoice', 380, NULL, 18577, 18577, NULL, NULL, false, 'revenue recognized on inv-2026-0004
اثبات ايراد inv-2026-0004
inv-2026-0004
je-2026-0018', 1, 3, 3, 26, 'ac7aa191b107bfe386c3a20980e4c6e569153ffe0086df01709e6d954b7e7e3b', 1781514000000147, 1781514000000147, 1781514000000147),
	(20042637483543, 436, 'JE-2026-0019', 202600000000019, '2026-03-06', 'Returns', 'مرتجعات', 'CN-2026-0001', NULL, 'INVOICE', 'Invoice', 432, NULL, 137921, 137921, 'USD', 3072500000, false, 'returns
مرتجعات
cn-2026-0001
je-2026-0019', 1, 3, 3, 27, '683fbcaa69651ce0464115e5e6c9d1ef6e32c4d0afac3ccf3ad079a2539f0db0', 1781514000000147, 1781514000000147, 1781514000000147),
	(20042637483543, 448, 'JE-2026-0020', 202600000000020, '2026-03-07', 'Credit note CN-2026-0002', 'إشعار دائن CN-2026-0002', 'CN-2026-0002', NULL, 'INVOICE', 'Invoice', 445, NULL, 31500, 31500, NULL, NULL, false, 'credit note cn-2026-0002
اشعار داين cn-2026-0002
cn-2026-0002
je-2026-0020', 1, 3, 3, 28, '239ffdf18b6aa0544aef2d230191f9702efe4cf843f64fdd06a1e6572fa1d58c', 1781514000000149, 1781514000000149, 1781514000000149),
	(20042637483543, 492, 'JE-2026-0022', 202600000000022, '2026-02-20', 'Vendor credit VC-2026-0001', 'إشعار دائن من مورد VC-2026-0001', 'VC-2026-0001', NULL, 'INVOICE', 'Invoice', 489, NULL, 2156, 2156, 'JPY', 20512345, false, 'vendor credit vc-2026-0001
اشعار داين من مورد vc-2026-0001
vc-2026-0001
je-2026-0022', 1, 3, 3, 30, '7e08ba45fc18b7826090e4e98cc9c9e6f15f35a8a59cdff2324e9d907508baf4', 1781514000000159, 1781514000000159, 1781514000000159),
	(20042637483543, 503, 'JE-2026-0023', 202600000000023, '2026-02-16', 'Bill BILL-2026-0002', 'فاتورة مشتريات BILL-2026-0002', 'BILL-2026-0002', NULL, 'INVOICE', 'Invoice', 500, NULL, 252263, 252263, NULL, NULL, false, 'bill bill-2026-0002
فاتوره مشتريات bill-2026-0002
bill-2026-0002
je-2026-0023', 1, 3, 3, 31, '411cbdcaf1e49146daa89d11d69f23cdb470488793f30dae635f3b5d5ecba535', 1781514000000161, 1781514000000161, 1781514000000161),
	(20042637483543, 512, 'JE-2026-0024', 202600000000024, '2026-02-17', 'Bill BILL-2026-0003', 'فاتورة مشتريات BILL-2026-0003', 'BILL-2026-0003', NULL, 'INVOICE', 'Invoice', 509, NULL, 45979, 45979, 'USD', 3050000000, false, 'bill bill-2026-0003
فاتوره مشتريات bill-2026-0003
bill-2026-0003
je-2026-0024', 1, 3, 3, 32, '26b94fb3a476aa05e219a585712de42ad3d1b1f0ce2fa882aed9c490fb4df6a0', 1781514000000163, 1781514000000163, 1781514000000163),
	(20042637483543, 541, 'JE-2026-0027', 202600000000027, '2026-03-16', 'Payment to Pearl Stores', 'دفعة إلى مَتاجر اللؤلؤة', 'PAY-2026-0001', NULL, 'PAYMENT', 'Payment', 540, NULL, 10000, 10000, NULL, NULL, false, 'payment to pearl stores
دفعه الي متاجر اللولوه
pay-2026-0001
je-2026-0027', 1, 3, 3, 35, '28e528c04c5d2b086037c51c4422fe193be4d0da258285ac493696c6b4cf0eff', 1781514000000169, 1781514000000169, 1781514000000169),
	(20042637483543, 563, 'JE-2026-0030', 202600000000030, '2026-03-18', 'Payment to =Sakura; Parts', 'دفعة إلى =Sakura; Parts', 'PAY-2026-0002', NULL, 'PAYMENT', 'Payment', 562, NULL, 126700, 126700, NULL, NULL, false, 'payment to =sakura; parts
دفعه الي =sakura; parts
pay-2026-0002
je-2026-0030', 1, 3, 3, 38, 'bd1f839f27c4cf7e0cbab79ed8a1302254192d7d873662a0edc2f469de0f1693', 1781514000000171, 1781514000000171, 1781514000000171),
	(20042637483543, 570, 'JE-2026-0031', 202600000000031, '2026-03-18', 'Exchange difference on BILL-2026-0001', 'فرق عملة على BILL-2026-0001', 'BILL-2026-0001', NULL, 'EXCHANGE_DIFFERENCE', 'Invoice', 478, NULL, 3526, 3526, NULL, NULL, false, 'exchange difference on bill-2026-0001
فرق عمله علي bill-2026-0001
bill-2026-0001
je-2026-0031', 1, 3, 3, 39, 'e738f7dddad70708bc73596728388cd7ff7ad8f505c58d59429bcdf50a96eab8', 1781514000000171, 1781514000000171, 1781514000000171),
	(20042637483543, 588, 'JE-2026-0034', 202600000000034, '2026-03-20', 'Reversal of JE-2026-0032', 'عكس القيد JE-2026-0032', 'REC-2026-0003', NULL, 'REVERSAL', 'Payment', 575, 576, 6006, 6006, 'USD', 3000000000, false, 'reversal of je-2026-0032
عكس القيد je-2026-0032
rec-2026-0003
je-2026-0034', 1, 3, 3, 42, '4a8642c4c1f122b82bfc9781d1fc499799c7ef132085fbbfb84e238b6b59017e', 1781514000000173, 1781514000000173, 1781514000000173),
	(20042637483543, 594, 'JE-2026-0035', 202600000000035, '2026-03-20', 'Exchange difference on INV-2026-0004', 'فرق عملة على INV-2026-0004', 'INV-2026-0004', NULL, 'EXCHANGE_DIFFERENCE', 'Invoice', 380, NULL, 146, 146, NULL, NULL, false, 'exchange difference on inv-2026-0004
فرق عمله علي inv-2026-0004
inv-2026-0004
je-2026-0035', 1, 3, 3, 43, '67f9b950bc0c457de894f6d69086cf518aed6719b3cfc6c38b1a84d8c329eb37', 1781514000000173, 1781514000000173, 1781514000000173),
	(20042637483543, 607, 'JE-2026-0037', 202600000000037, '2026-03-22', 'Netting - Pearl Stores', 'مقاصة - مَتاجر اللؤلؤة', NULL, NULL, 'NETTING', NULL, NULL, NULL, 100500, 100500, NULL, NULL, false, 'netting - pearl stores
مقاصه - متاجر اللولوه
je-2026-0037', 1, 3, 3, 45, '5e88e14f6176d9403374de73e51f481d07f9580ddd6ab5a3ec074e93488a2141', 1781514000000175, 1781514000000175, 1781514000000175),
	(20042637483543, 683, 'JE-2026-0043', 202600000000043, '2026-01-31', 'Revenue recognized on INV-2025-0001', 'إثبات إيراد INV-2025-0001', 'INV-2025-0001', NULL, 'RECOGNITION', 'Invoice', 164, NULL, 45132, 45132, NULL, NULL, false, 'revenue recognized on inv-2025-0001
اثبات ايراد inv-2025-0001
inv-2025-0001
je-2026-0043', 1, 3, 3, 51, 'f082f4a8db5049e8cd48b0bb1d65a73947d1d8ce3aab22b9610c0c42a605c5c7', 1781514000000187, 1781514000000187, 1781514000000187),
	(20042637483543, 687, 'JE-2026-0044', 202600000000044, '2026-01-31', 'Revenue recognized on REV-2026-0002', 'إثبات إيراد REV-2026-0002', 'REV-2026-0002', NULL, 'RECOGNITION', 'Revenue', 262, NULL, 18333, 18333, NULL, NULL, false, 'revenue recognized on rev-2026-0002
اثبات ايراد rev-2026-0002
rev-2026-0002
je-2026-0044', 1, 3, 3, 52, 'b67e5ed7fea0975fbb4dd11cbf1b37890c7d4ec1791ee337d1108b6080c1f18b', 1781514000000187, 1781514000000187, 1781514000000187),
	(20042637483543, 691, 'JE-2026-0045', 202600000000045, '2026-01-31', 'Revenue recognized on INV-2026-0006', 'إثبات إيراد INV-2026-0006', 'INV-2026-0006', NULL, 'RECOGNITION', 'Invoice', 647, NULL, 1018, 1018, NULL, NULL, false, 'revenue recognized on inv-2026-0006
اثبات ايراد inv-2026-0006
inv-2026-0006
je-2026-0045', 1, 3, 3, 53, 'a53717ef2dccd7f412ae4fed8ca4a9c8e2a0da5a3bfc43a85fe21e73319fe5fd', 1781514000000187, 1781514000000187, 1781514000000187),
	(20042637483543, 413, 'JE-2026-0016', 202600000000016, '2026-02-28', 'Revenue recognized on INV-2026-0005', 'إثبات إيراد INV-2026-0005', 'INV-2026-0005', NULL, 'RECOGNITION', 'Invoice', 399, NULL, 17383, 17383, NULL, NULL, false, 'revenue recognized on inv-2026-0005
اثبات ايراد inv-2026-0005
inv-2026-0005
je-2026-0016', 1, 3, 3, 24, '678a37ed68520d270be123702714e776934da2e9c40b83ba794ecbea0c0056ec', 1781514000000146, 1781514000000146, 1781514000000146),
	(20042637483543, 418, 'JE-2026-0017', 202600000000017, '2026-03-05', 'Reversal of JE-2026-0015', 'عكس القيد JE-2026-0015', 'INV-2026-0005', NULL, 'REVERSAL', 'Invoice', 399, 407, 90000, 90000, NULL, NULL, false, 'reversal of je-2026-0015
عكس القيد je-2026-0015
inv-2026-0005
je-2026-0017', 1, 3, 3, 25, 'aafd0bd8ea41e7b654e25148be1ee7f90ca5c93e4a417586e4973e37b9ce7799', 1781514000000146, 1781514000000146, 1781514000000146),
	(20042637483543, 482, 'JE-2026-0021', 202600000000021, '2026-02-15', 'Bill BILL-2026-0001', 'فاتورة مشتريات BILL-2026-0001', 'BILL-2026-0001', NULL, 'INVOICE', 'Invoice', 478, NULL, 317945, 317945, 'JPY', 20512345, false, 'bill bill-2026-0001
فاتوره مشتريات bill-2026-0001
bill-2026-0001
je-2026-0021', 1, 3, 3, 29, 'fa82462fcd3baba31814c37a81594a319ad03d975af351e22bf27a939bdce5ff', 1781514000000158, 1781514000000158, 1781514000000158),
	(20042637483543, 518, 'JE-2026-0025', 202600000000025, '2026-03-11', 'On account', 'على الحساب', 'REC-2026-0001', NULL, 'PAYMENT', 'Payment', 517, NULL, 500000, 500000, NULL, NULL, false, 'on account
علي الحساب
rec-2026-0001
je-2026-0025', 1, 3, 3, 33, 'ebc60e3bf1f20035eb4b17145cd3ce691041de72268056bd8d822dfb6da9d65b', 1781514000000164, 1781514000000164, 1781514000000164),
	(20042637483543, 534, 'JE-2026-0026', 202600000000026, '2026-03-15', 'Write-off of M-1', 'شطب M-1', 'M-1', NULL, 'WRITE_OFF', NULL, NULL, NULL, 40, 40, NULL, NULL, false, 'write-off of m-1
شطب m-1
m-1
je-2026-0026', 1, 3, 3, 34, 'a6d2b2ef14522c6ad32f6176ac1e066d2cb7678152a7af38b8e6c728521e39e1', 1781514000000168, 1781514000000168, 1781514000000168),
	(20042637483543, 549, 'JE-2026-0028', 202600000000028, '2026-03-17', 'Payment from Atlantic, "West" Inc', 'دفعة من Atlantic, "West" Inc', 'REC-2026-0002', NULL, 'PAYMENT', 'Payment', 548, NULL, 124204, 124204, 'USD', 3102000000, false, 'payment from atlantic, "west" inc
دفعه من atlantic, "west" inc
rec-2026-0002
je-2026-0028', 1, 3, 3, 36, '416e158496066729637869cdb4d071b8ebe018ac890f132f7ae736b9b6f23d58', 1781514000000170, 1781514000000170, 1781514000000170),
	(20042637483543, 557, 'JE-2026-0029', 202600000000029, '2026-03-17', 'Exchange difference on INV-2026-0004', 'فرق عملة على INV-2026-0004', 'INV-2026-0004', NULL, 'EXCHANGE_DIFFERENCE', 'Invoice', 380, NULL, 1034, 1034, NULL, NULL, false, 'exchange difference on inv-2026-0004
فرق عمله علي inv-2026-0004
inv-2026-0004
je-2026-0029', 1, 3, 3, 37, 'ed1a3d96768be0eadfcd6c1e52527a7da496a01c731b42c36c3473a8011791ec', 1781514000000170, 1781514000000170, 1781514000000170),
	(20042637483543, 576, 'JE-2026-0032', 202600000000032, '2026-03-19', 'Payment from Atlantic, "West" Inc', 'دفعة من Atlantic, "West" Inc', 'REC-2026-0003', NULL, 'PAYMENT', 'Payment', 575, NULL, 6006, 6006, 'USD', 3000000000, false, 'payment from atlantic, "west" inc
دفعه من atlantic, "west" inc
rec-2026-0003
je-2026-0032', 1, 3, 3, 40, '62c90843d087ed5520534abbc824490a33ef79b5c89d21c025844167678605fb', 1781514000000172, 1781514000000172, 1781514000000172),
	(20042637483543, 582, 'JE-2026-0033', 202600000000033, '2026-03-19', 'Exchange difference on INV-2026-0004', 'فرق عملة على INV-2026-0004', 'INV-2026-0004', NULL, 'EXCHANGE_DIFFERENCE', 'Invoice', 380, NULL, 146, 146, NULL, NULL, false, 'exchange difference on inv-2026-0004
فرق عمله علي inv-2026-0004
inv-2026-0004
je-2026-0033', 1, 3, 3, 41, 'a28e7003a39a1d7ec9c34f1368b11c8175651c1475a59ca68e0d86a44ce1f3c7', 1781514000000172, 1781514000000172, 1781514000000172),
	(20042637483543, 601, 'JE-2026-0036', 202600000000036, '2026-03-21', 'Write-off of INV-2026-0004', 'شطب INV-2026-0004', 'INV-2026-0004', NULL, 'WRITE_OFF', 'Invoice', 380, NULL, 1706, 1706, NULL, NULL, false, 'write-off of inv-2026-0004
شطب inv-2026-0004
inv-2026-0004
je-2026-0036', 1, 3, 3, 44, '1fab96047d3b8692a96a69b7c5ec71a86620091ba93d0cd338d6094a20e79cb4', 1781514000000174, 1781514000000174, 1781514000000174),
	(20042637483543, 615, 'JE-2026-0038', 202600000000038, '2026-03-23', 'Netting - Atlantic, "West" Inc', 'مقاصة - Atlantic, "West" Inc', NULL, NULL, 'NETTING', NULL, NULL, NULL, 15477, 15477, 'USD', 3080000000, true, 'netting - atlantic, "west" inc
مقاصه - atlantic, "west" inc
je-2026-0038', 1, 3, 3, 46, '91b7c6e57658243def35c10d3a93b86f79551590f9fac4ca9d1a1ae415f5ceb4', 1781514000000176, 1781514000000176, 1781514000000176),
	(20042637483543, 621, 'JE-2026-0039', 202600000000039, '2026-03-23', 'Exchange difference on BILL-2026-0003', 'فرق عملة على BILL-2026-0003', 'BILL-2026-0003', NULL, 'EXCHANGE_DIFFERENCE', 'Invoice', 509, NULL, 151, 151, NULL, NULL, false, 'exchange difference on bill-2026-0003
فرق عمله علي bill-2026-0003
bill-2026-0003
je-2026-0039', 1, 3, 3, 47, '1daa494a2f003cb8f4ffc305be7aaef076df3c3daab0abab3970eeca690d6d20', 1781514000000176, 1781514000000176, 1781514000000176),
	(20042637483543, 625, 'JE-2026-0040', 202600000000040, '2026-03-23', 'Exchange difference on INV-2026-0004', 'فرق عملة على INV-2026-0004', 'INV-2026-0004', NULL, 'EXCHANGE_DIFFERENCE', 'Invoice', 380, NULL, 38, 38, NULL, NULL, false, 'exchange difference on inv-2026-0004
فرق عمله علي inv-2026-0004
inv-2026-0004
je-2026-0040', 1, 3, 3, 48, 'dab2a6b270fde8270db0856f0306622617fa9bbbc580129fefd5608e3cb78baf', 1781514000000176, 1781514000000176, 1781514000000176),
	(20042637483543, 653, 'JE-2026-0041', 202600000000041, '2026-01-31', 'Upkeep, 2026-01-31 to 2026-02-27', 'صيانة، من 2026-01-31 إلى 2026-02-27', 'INV-2026-0006', NULL, 'INVOICE', 'Invoice', 647, NULL, 29926, 29926, NULL, NULL, false, 'upkeep, 2026-01-31 to 2026-02-27
صيانه، من 2026-01-31 الي 2026-02-27
inv-2026-0006
je-2026-0041', 1, 3, 3, 49, 'c10b46c23772079a7cad4c1f482752e438b305b4d2cc1f63e2c7ae8a206b6ef8', 1781514000000186, 1781514000000186, 1781514000000186),
	(20042637483543, 671, 'JE-2026-0042', 202600000000042, '2026-04-30', 'Upkeep, 2026-04-30 to 2026-05-30', 'صيانة، من 2026-04-30 إلى 2026-05-30', 'INV-2026-0007', NULL, 'INVOICE', 'Invoice', 665, NULL, 29926, 29926, NULL, NULL, false, 'upkeep, 2026-04-30 to 2026-05-30
صيانه، من 2026-04-30 الي 2026-05-30
inv-2026-0007
je-2026-0042', 1, 3, 3, 50, 'c6e3557018a2f035f69821bceece3964d02ff3da7dad6687061efb4ba2db0f74', 1781514000000186, 1781514000000186, 1781514000000186),
	(20042637483543, 732, 'JE-2026-0054', 202600000000054, '2026-03-31', 'Revaluation of foreign accounts', 'إعادة تقييم الحسابات الأجنبية', NULL, NULL, 'REVALUATION', NULL, NULL, NULL, 2325, 2325, NULL, NULL, false, 'revaluation of foreign accounts
اعاده تقييم الحسابات الاجنبيه
je-2026-0054', 1, 3, 3, 62, 'd92fe151cf0ee815392330dc84e62a8bb8c7d64ff20861ef3ec4b735ca9433c5', 1781514000000188, 1781514000000188, 1781514000000188),
	(20042637483543, 736, 'JE-2026-0055', 202600000000055, '2026-03-31', 'Revaluation of open items', 'إعادة تقييم البنود المفتوحة', NULL, NULL, 'REVALUATION', NULL, NULL, NULL, 7682, 7682, NULL, NULL, false, 'revaluation of open items
اعاده تقييم البنود المفتوحه
je-2026-0055', 1, 3, 3, 63, '42b521721b20af484fecdb80eb4e176615a5470489c1341ce7f930cb8071b0dc', 1781514000000188, 1781514000000188, 1781514000000188),
	(20042637483543, 745, 'JE-2026-0056', 202600000000056, '2026-04-01', 'Reversal of JE-2026-0055', 'عكس القيد JE-2026-0055', NULL, NULL, 'REVERSAL', NULL, NULL, 736, 7682, 7682, NULL, NULL, false, 'reversal of je-2026-0055
عكس القيد je-2026-0055
je-2026-0056', 1, 3, 3, 64, 'b36ff54b368fd2a691f455aacef32fa3c1c926e6265485b4a859b325cdea780b', 1781514000000188, 1781514000000188, 1781514000000188),
	(102254996093354, 30, 'JE-2026-0002', 202600000000002, '2026-04-10', 'Sales invoice INV-2026-0001', 'فاتورة مبيعات INV-2026-0001', 'INV-2026-0001', NULL, 'INVOICE', 'Invoice', 24, NULL, 10731, 10731, 'KWD', 4875100000000, false, 'sales invoice inv-2026-0001
فاتوره مبيعات inv-2026-0001
inv-2026-0001
je-2026-0002', 1, 3, 3, 2, '358f5bb8d6d4647c8fdbf57721abd80da3821bf3550852b5e5cc4b247c76ae84', 1781514000000009, 1781514000000009, 1781514000000009),
	(20042637483543, 695, 'JE-2026-0046', 202600000000046, '2026-02-27', 'Revenue recognized on INV-2026-0006', 'إثبات إيراد INV-2026-0006', 'INV-2026-0006', NULL, 'RECOGNITION', 'Invoice', 647, NULL, 27483, 27483, NULL, NULL, false, 'revenue recognized on inv-2026-0006
اثبات ايراد inv-2026-0006
inv-2026-0006
je-2026-0046', 1, 3, 3, 54, '90ab00a41d159f3e757433ddf1e02eff0761fb734d98ad7715f7fb86f5a01fe2', 1781514000000187, 1781514000000187, 1781514000000187),
	(20042637483543, 699, 'JE-2026-0047', 202600000000047, '2026-02-28', 'Revenue recognized on INV-2025-0001', 'إثبات إيراد INV-2025-0001', 'INV-2025-0001', NULL, 'RECOGNITION', 'Invoice', 164, NULL, 45132, 45132, NULL, NULL, false, 'revenue recognized on inv-2025-0001
اثبات ايراد inv-2025-0001
inv-2025-0001
je-2026-0047', 1, 3, 3, 55, '26bd9051ec4c4a50aabd6c72ed132ca3634bba11d394140ca64d3e8671eea033', 1781514000000187, 1781514000000187, 1781514000000187),
	(20042637483543, 703, 'JE-2026-0048', 202600000000048, '2026-02-28', 'Revenue recognized on REV-2026-0002', 'إثبات إيراد REV-2026-0002', 'REV-2026-0002', NULL, 'RECOGNITION', 'Revenue', 262, NULL, 42778, 42778, NULL, NULL, false, 'revenue recognized on rev-2026-0002
اثبات ايراد rev-2026-0002
rev-2026-0002
je-2026-0048', 1, 3, 3, 56, '5e30f2cf996a776be4098f2b6e4b2f84a9a6c9c839290b40cef2f8d781797044', 1781514000000187, 1781514000000187, 1781514000000187),
	(20042637483543, 707, 'JE-2026-0049', 202600000000049, '2026-02-28', 'Revenue recognized on INV-2026-0001', 'إثبات إيراد INV-2026-0001', 'INV-2026-0001', NULL, 'RECOGNITION', 'Invoice', 307, NULL, 37733, 37733, NULL, NULL, false, 'revenue recognized on inv-2026-0001
اثبات ايراد inv-2026-0001
inv-2026-0001
je-2026-0049', 1, 3, 3, 57, 'abcc9d9fb18ece945c8f47d81a7168b93edc7d59b96d3acbd6d3b6651bb2a686', 1781514000000187, 1781514000000187, 1781514000000187),
	(20042637483543, 711, 'JE-2026-0050', 202600000000050, '2026-03-31', 'Revenue recognized on INV-2025-0001', 'إثبات إيراد INV-2025-0001', 'INV-2025-0001', NULL, 'RECOGNITION', 'Invoice', 164, NULL, 45131, 45131, NULL, NULL, false, 'revenue recognized on inv-2025-0001
اثبات ايراد inv-2025-0001
inv-2025-0001
je-2026-0050', 1, 3, 3, 58, '0ed742c309014a09845423a52e96f18f590acb991118d944227dcdc3e6a15f94', 1781514000000187, 1781514000000187, 1781514000000187),
	(20042637483543, 715, 'JE-2026-0051', 202600000000051, '2026-03-31', 'Revenue recognized on REV-2026-0002', 'إثبات إيراد REV-2026-0002', 'REV-2026-0002', NULL, 'RECOGNITION', 'Revenue', 262, NULL, 47361, 47361, NULL, NULL, false, 'revenue recognized on rev-2026-0002
اثبات ايراد rev-2026-0002
rev-2026-0002
je-2026-0051', 1, 3, 3, 59, 'aef5defe3cb9c51fd4018544732c5b72ff1864381c0ee8d7b1bc7f94eff01c66', 1781514000000187, 1781514000000187, 1781514000000187),
	(20042637483543, 719, 'JE-2026-0052', 202600000000052, '2026-03-31', 'Revenue recognized on INV-2026-0001', 'إثبات إيراد INV-2026-0001', 'INV-2026-0001', NULL, 'RECOGNITION', 'Invoice', 307, NULL, 44023, 44023, NULL, NULL, false, 'revenue recognized on inv-2026-0001
اثبات ايراد inv-2026-0001
inv-2026-0001
je-2026-0052', 1, 3, 3, 60, 'adf2cb7dfa8e736a4f4259cac7a9c65f7c92301f00de1d522d01197d4c438ead', 1781514000000187, 1781514000000187, 1781514000000187),
	(20042637483543, 723, 'JE-2026-0053', 202600000000053, '2026-03-31', 'Revenue recognized on INV-2026-0004', 'إثبات إيراد INV-2026-0004', 'INV-2026-0004', NULL, 'RECOGNITION', 'Invoice', 380, NULL, 30251, 30251, NULL, NULL, false, 'revenue recognized on inv-2026-0004
اثبات ايراد inv-2026-0004
inv-2026-0004
je-2026-0053', 1, 3, 3, 61, '9e477a9461df5d377bc6e413cab689d3da7eed8f6a6eb5fc5319e0d9b35a3c06', 1781514000000187, 1781514000000187, 1781514000000187),
	(20042637483543, 759, 'JE-2026-0057', 202600000000057, '2026-03-25', 'إيجار مارس', NULL, 'R1', NULL, 'IMPORT', NULL, NULL, NULL, 95125, 95125, NULL, NULL, false, 'ايجار مارس
r1
je-2026-0057', 1, 3, 3, 65, '8b7fd3e7310c742423c51b7e854ba46dee6b5d181222014202f9cd85be26ed64', 1781514000000193, 1781514000000193, 1781514000000193),
	(20042637483543, 763, 'JE-2026-0058', 202600000000058, '2026-03-26', 'Late fee', NULL, 'R2', NULL, 'IMPORT', NULL, NULL, NULL, 12500, 12500, NULL, NULL, false, 'late fee
r2
je-2026-0058', 1, 3, 3, 66, 'b39f8df8b83e9e9ea6d776cf96ef8beaf27b7476ac14c22bb049796f5b6cbaa1', 1781514000000193, 1781514000000193, 1781514000000193),
	(102254996093354, 15, 'JE-2026-0001', 202600000000001, '2026-03-31', 'Opening balances', NULL, 'Opening balances', NULL, 'IMPORT', NULL, NULL, NULL, 1000000, 1000000, NULL, NULL, false, 'opening balances
opening balances
je-2026-0001', 1, 3, 3, 1, '3c80b815788dc02e9699c399dd994ca4b1879a55a6f8c090838d49eb82ff47c1', 1781514000000002, 1781514000000002, 1781514000000002);
INSERT INTO public.journal_line VALUES
	(20042637483543, 160, 159, 202500000000001, '2025-10-01', 9, 20000000, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000094),
	(20042637483543, 161, 159, 202500000000001, '2025-10-01', 19, 1500505, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Desks', NULL, NULL, 1781514000000094),
	(20042637483543, 162, 159, 202500000000001, '2025-10-01', 30, 0, 21500505, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000094),
	(20042637483543, 179, 177, 202500000000002, '2025-11-15', 28, 0, 360375, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, 167, 'SALES_BASE', 60, 50000, 'Support', NULL, NULL, 1781514000000096),
	(20042637483543, 180, 177, 202500000000002, '2025-11-15', 26, 0, 18019, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'SALES_TAX', 60, 50000, 'Tax', NULL, NULL, 1781514000000096),
	(20042637483543, 185, 184, 202500000000003, '2025-11-30', 28, 24070, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, 167, NULL, NULL, NULL, 'Support', NULL, NULL, 1781514000000097),
	(20042637483543, 186, 184, 202500000000003, '2025-11-30', 36, 0, 24070, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, 80, 66, NULL, NULL, NULL, NULL, 'Support', NULL, NULL, 1781514000000097),
	(20042637483543, 189, 188, 202500000000004, '2025-12-31', 28, 45132, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, 167, NULL, NULL, NULL, 'Support', NULL, NULL, 1781514000000097),
	(20042637483543, 190, 188, 202500000000004, '2025-12-31', 36, 0, 45132, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, 80, 66, NULL, NULL, NULL, NULL, 'Support', NULL, NULL, 1781514000000097),
	(20042637483543, 194, 193, 202500000000005, '2025-12-31', 36, 69202, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000098),
	(20042637483543, 195, 193, 202500000000005, '2025-12-31', 32, 0, 69202, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000098),
	(20042637483543, 200, 199, 202500000000006, '2025-12-31', 36, 0, 69202, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000099),
	(20042637483543, 201, 199, 202500000000006, '2025-12-31', 32, 69202, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000099),
	(20042637483543, 205, 204, 202500000000007, '2025-12-31', 43, 25001, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000100),
	(20042637483543, 206, 204, 202500000000007, '2025-12-31', 48, 0, 25001, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000100),
	(20042637483543, 209, 208, 202500000000008, '2025-12-31', 36, 69202, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000101),
	(20042637483543, 210, 208, 202500000000008, '2025-12-31', 43, 0, 25001, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000101),
	(20042637483543, 211, 208, 202500000000008, '2025-12-31', 32, 0, 44201, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000101),
	(20042637483543, 221, 214, 202600000000001, '2026-01-05', 50, 0, 40040, NULL, 0, NULL, NULL, NULL, 68, 70, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'بند', NULL, NULL, 1781514000000107),
	(20042637483543, 230, 229, 202600000000002, '2026-01-07', 43, 3103, 0, 'USD', 1001, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000110),
	(20042637483543, 231, 229, 202600000000002, '2026-01-07', 17, 0, 3103, 'USD', -1001, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000110),
	(20042637483543, 235, 234, 202600000000003, '2026-01-08', 43, 0, 3103, 'USD', -1001, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000111),
	(20042637483543, 236, 234, 202600000000003, '2026-01-08', 17, 3103, 0, 'USD', 1001, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000111),
	(20042637483543, 239, 238, 202600000000004, '2026-01-10', 17, 308100, 0, 'USD', 100001, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000112),
	(20042637483543, 240, 238, 202600000000004, '2026-01-10', 9, 0, 308100, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000112),
	(20042637483543, 247, 246, 1000000000000246, '2026-06-01', 43, 9952, 0, 'JPY', 5001, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(20042637483543, 248, 246, 1000000000000246, '2026-06-01', 6, 0, 9952, 'JPY', -5001, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(20042637483543, 251, 250, 1000000000000250, '2026-06-02', 6, 1, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(20042637483543, 257, 256, 202600000000005, '2026-01-12', 9, 548841, 0, NULL, 0, NULL, 82, NULL, 68, 70, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Total received', NULL, NULL, 1781514000000119),
	(20042637483543, 258, 256, 202600000000005, '2026-01-12', 50, 0, 512345, NULL, 0, NULL, 82, NULL, 68, 70, 74, NULL, 66, NULL, 'SALES_BASE', 62, 71234, 'Revenue', NULL, NULL, 1781514000000119),
	(20042637483543, 259, 256, 202600000000005, '2026-01-12', 26, 0, 36496, NULL, 0, NULL, 82, NULL, 68, 70, NULL, NULL, NULL, NULL, 'SALES_TAX', 62, 71234, 'Tax', NULL, NULL, 1781514000000119),
	(20042637483543, 273, 272, 202600000000006, '2026-01-20', 17, 290354, 0, 'USD', 94501, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Total received', NULL, NULL, 1781514000000121),
	(20042637483543, 274, 272, 202600000000006, '2026-01-20', 28, 0, 276528, 'USD', -90001, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 264, 'SALES_BASE', 60, 50000, 'Unearned revenue', NULL, NULL, 1781514000000121),
	(20042637483543, 275, 272, 202600000000006, '2026-01-20', 26, 0, 13826, 'USD', -4500, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'SALES_TAX', 60, 50000, 'Tax', NULL, NULL, 1781514000000121),
	(20042637483543, 284, 283, 202600000000007, '2026-01-31', 13, 200000, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Total received', NULL, NULL, 1781514000000123),
	(20042637483543, 285, 283, 202600000000007, '2026-01-31', 50, 0, 200000, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, 64, NULL, NULL, NULL, NULL, 'Revenue', NULL, NULL, 1781514000000123),
	(20042637483543, 292, 291, 202600000000008, '2026-02-01', 6, 14702, 0, 'JPY', 7001, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Total received', NULL, NULL, 1781514000000125),
	(20042637483543, 293, 291, 202600000000008, '2026-02-01', 50, 0, 14702, 'JPY', -7001, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 64, NULL, NULL, NULL, NULL, 'Revenue', NULL, NULL, 1781514000000125),
	(20042637483543, 298, 297, 202600000000009, '2026-02-03', 6, 0, 14702, 'JPY', -7001, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Total received', NULL, NULL, 1781514000000126),
	(20042637483543, 299, 297, 202600000000009, '2026-02-03', 50, 14702, 0, 'JPY', 7001, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 64, NULL, NULL, NULL, NULL, 'Revenue', NULL, NULL, 1781514000000126),
	(20042637483543, 343, 342, 202600000000010, '2026-02-05', 11, 1311010, 0, NULL, 0, NULL, 82, '2026-03-30', 68, 70, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '9999-12-31', 1781514000000136),
	(20042637483543, 344, 342, 202600000000010, '2026-02-05', 28, 0, 263525, NULL, 0, NULL, 82, NULL, 68, 70, NULL, NULL, NULL, 324, 'SALES_BASE', 60, 50000, 'Support', NULL, NULL, 1781514000000136),
	(20042637483543, 345, 342, 202600000000010, '2026-02-05', 28, 0, 974632, NULL, 0, NULL, 82, NULL, 68, 70, NULL, NULL, NULL, 332, 'SALES_BASE', 62, 71234, 'Project', NULL, NULL, 1781514000000136),
	(20042637483543, 346, 342, 202600000000010, '2026-02-05', 50, 9750, 0, NULL, 0, NULL, 82, NULL, 68, 70, 74, NULL, NULL, NULL, NULL, NULL, NULL, 'Rebate', NULL, NULL, 1781514000000136),
	(20042637483543, 347, 342, 202600000000010, '2026-02-05', 26, 0, 13176, NULL, 0, NULL, 82, NULL, 68, 70, NULL, NULL, NULL, NULL, 'SALES_TAX', 60, 50000, 'Tax', NULL, NULL, 1781514000000136),
	(20042637483543, 356, 355, 202600000000011, '2026-03-10', 28, 324877, 0, NULL, 0, NULL, 82, NULL, 68, 70, NULL, NULL, NULL, 332, NULL, NULL, NULL, 'Project', NULL, NULL, 1781514000000137),
	(20042637483543, 357, 355, 202600000000011, '2026-03-10', 50, 0, 324877, NULL, 0, NULL, 82, NULL, 68, 70, 74, NULL, NULL, NULL, NULL, NULL, NULL, 'Project', NULL, NULL, 1781514000000137),
	(20042637483543, 363, 362, 202600000000012, '2026-02-10', 11, 180000, 0, NULL, 0, NULL, 82, '2026-03-30', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '9999-12-31', 1781514000000139),
	(20042637483543, 364, 362, 202600000000012, '2026-02-10', 13, 0, 190000, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000139),
	(20042637483543, 365, 362, 202600000000012, '2026-02-10', 36, 10000, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000139),
	(20042637483543, 374, 373, 202600000000013, '2026-02-11', 6, 1920, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000141),
	(20042637483543, 375, 373, 202600000000013, '2026-02-11', 36, 0, 914, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'SALES_BASE', 60, 50000, NULL, NULL, NULL, 1781514000000141),
	(20042637483543, 376, 373, 202600000000013, '2026-02-11', 36, 0, 915, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'SALES_BASE', 60, 50000, NULL, NULL, NULL, 1781514000000141),
	(20042637483543, 377, 373, 202600000000013, '2026-02-11', 26, 0, 91, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'SALES_TAX', 60, 50000, 'Tax', NULL, NULL, 1781514000000141),
	(20042637483543, 392, 391, 202600000000014, '2026-02-12', 11, 505549, 0, 'USD', 164540, NULL, 84, '2026-03-01', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '9999-12-31', 1781514000000143),
	(20042637483543, 393, 391, 202600000000014, '2026-02-12', 36, 0, 306267, 'USD', -99680, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'SALES_BASE', 60, 50000, NULL, NULL, NULL, 1781514000000143),
	(20042637483543, 348, 342, 202600000000010, '2026-02-05', 26, 0, 69427, NULL, 0, NULL, 82, NULL, 68, 70, NULL, NULL, NULL, NULL, 'SALES_TAX', 62, 71234, 'Tax', NULL, NULL, 1781514000000136),
	(20042637483543, 414, 413, 202600000000016, '2026-02-28', 28, 17383, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, 402, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000146),
	(20042637483543, 415, 413, 202600000000016, '2026-02-28', 36, 0, 17383, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000146),
	(20042637483543, 420, 418, 202600000000017, '2026-03-05', 28, 72617, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, 402, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000146),
	(20042637483543, 421, 418, 202600000000017, '2026-03-05', 36, 17383, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000146),
	(20042637483543, 419, 418, 202600000000017, '2026-03-05', 11, 0, 90000, NULL, 0, NULL, 82, '2026-03-30', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-03-05', 1781514000000146),
	(20042637483543, 483, 482, 202600000000021, '2026-02-15', 23, 0, 317945, 'JPY', -155002, NULL, 86, '2026-02-15', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '9999-12-31', 1781514000000158),
	(20042637483543, 484, 482, 202600000000021, '2026-02-15', 43, 205126, 0, 'JPY', 100001, NULL, 86, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'PURCHASE_BASE', 60, 50000, NULL, NULL, NULL, 1781514000000158),
	(20042637483543, 485, 482, 202600000000021, '2026-02-15', 19, 102563, 0, 'JPY', 50001, NULL, 86, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000158),
	(20042637483543, 486, 482, 202600000000021, '2026-02-15', 15, 10256, 0, 'JPY', 5000, NULL, 86, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'PURCHASE_TAX', 60, 50000, 'Tax', NULL, NULL, 1781514000000158),
	(20042637483543, 519, 518, 202600000000025, '2026-03-11', 9, 473750, 0, NULL, 0, NULL, NULL, NULL, 68, 70, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000164),
	(20042637483543, 520, 518, 202600000000025, '2026-03-11', 15, 25000, 0, NULL, 0, NULL, NULL, NULL, 68, 70, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Tax withheld', NULL, NULL, 1781514000000164),
	(20042637483543, 521, 518, 202600000000025, '2026-03-11', 43, 1250, 0, NULL, 0, NULL, NULL, NULL, 68, 70, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Bank fee', NULL, NULL, 1781514000000164),
	(20042637483543, 522, 518, 202600000000025, '2026-03-11', 11, 0, 500000, NULL, 0, NULL, 82, NULL, 68, 70, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '9999-12-31', 1781514000000164),
	(20042637483543, 178, 177, 202500000000002, '2025-11-15', 11, 378394, 0, NULL, 0, NULL, 82, '2025-12-30', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-03-11', 1781514000000096),
	(20042637483543, 535, 534, 202600000000026, '2026-03-15', 43, 40, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000168),
	(20042637483543, 215, 214, 202600000000001, '2026-01-05', 11, 40040, 0, NULL, 0, NULL, 82, '2026-01-20', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Agreed by phone', '2026-03-15', 1781514000000107),
	(20042637483543, 536, 534, 202600000000026, '2026-03-15', 11, 0, 40, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-03-15', 1781514000000168),
	(20042637483543, 550, 549, 202600000000028, '2026-03-17', 17, 120463, 0, 'USD', 38834, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000170),
	(20042637483543, 551, 549, 202600000000028, '2026-03-17', 15, 3105, 0, 'USD', 1001, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Tax withheld', NULL, NULL, 1781514000000170),
	(20042637483543, 552, 549, 202600000000028, '2026-03-17', 46, 636, 0, 'USD', 205, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Bank fee', NULL, NULL, 1781514000000170),
	(20042637483543, 553, 549, 202600000000028, '2026-03-17', 11, 0, 124204, 'USD', -40040, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '9999-12-31', 1781514000000170),
	(20042637483543, 558, 557, 202600000000029, '2026-03-17', 11, 1034, 0, 'USD', 0, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1000-01-01', 1781514000000170),
	(20042637483543, 559, 557, 202600000000029, '2026-03-17', 39, 0, 1034, NULL, 0, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000170),
	(20042637483543, 577, 576, 202600000000032, '2026-03-19', 17, 6006, 0, 'USD', 2002, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000172),
	(20042637483543, 583, 582, 202600000000033, '2026-03-19', 11, 0, 146, 'USD', 0, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1000-01-01', 1781514000000172),
	(20042637483543, 584, 582, 202600000000033, '2026-03-19', 46, 146, 0, NULL, 0, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000172),
	(20042637483543, 578, 576, 202600000000032, '2026-03-19', 11, 0, 6006, 'USD', -2002, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-03-20', 1781514000000172),
	(20042637483543, 602, 601, 202600000000036, '2026-03-21', 46, 1706, 0, 'USD', 555, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000174),
	(20042637483543, 603, 601, 202600000000036, '2026-03-21', 11, 0, 1706, 'USD', -555, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-03-21', 1781514000000174),
	(20042637483543, 622, 621, 202600000000039, '2026-03-23', 23, 0, 151, 'USD', 0, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1000-01-01', 1781514000000176),
	(20042637483543, 623, 621, 202600000000039, '2026-03-23', 46, 151, 0, NULL, 0, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000176),
	(20042637483543, 626, 625, 202600000000040, '2026-03-23', 11, 38, 0, 'USD', 0, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1000-01-01', 1781514000000176),
	(20042637483543, 627, 625, 202600000000040, '2026-03-23', 39, 0, 38, NULL, 0, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000176),
	(20042637483543, 617, 615, 202600000000038, '2026-03-23', 11, 0, 15477, 'USD', -5025, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Netting: reduce AR', NULL, '2026-03-23', 1781514000000176),
	(20042637483543, 616, 615, 202600000000038, '2026-03-23', 23, 15477, 0, 'USD', 5025, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Netting: reduce AP', NULL, '2026-03-23', 1781514000000176),
	(20042637483543, 654, 653, 202600000000041, '2026-01-31', 11, 29926, 0, NULL, 0, NULL, 82, '2026-03-02', 68, 70, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '9999-12-31', 1781514000000186),
	(20042637483543, 655, 653, 202600000000041, '2026-01-31', 28, 0, 28501, NULL, 0, NULL, 82, NULL, 68, 70, NULL, NULL, NULL, 650, 'SALES_BASE', 60, 50000, 'Upkeep', NULL, NULL, 1781514000000186),
	(20042637483543, 656, 653, 202600000000041, '2026-01-31', 26, 0, 1425, NULL, 0, NULL, 82, NULL, 68, 70, NULL, NULL, NULL, NULL, 'SALES_TAX', 60, 50000, 'Tax', NULL, NULL, 1781514000000186),
	(20042637483543, 672, 671, 202600000000042, '2026-04-30', 11, 29926, 0, NULL, 0, NULL, 82, '2026-05-30', 68, 70, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '9999-12-31', 1781514000000186),
	(20042637483543, 673, 671, 202600000000042, '2026-04-30', 28, 0, 28501, NULL, 0, NULL, 82, NULL, 68, 70, NULL, NULL, NULL, 668, 'SALES_BASE', 60, 50000, 'Upkeep', NULL, NULL, 1781514000000186),
	(20042637483543, 674, 671, 202600000000042, '2026-04-30', 26, 0, 1425, NULL, 0, NULL, 82, NULL, 68, 70, NULL, NULL, NULL, NULL, 'SALES_TAX', 60, 50000, 'Tax', NULL, NULL, 1781514000000186),
	(20042637483543, 733, 732, 202600000000054, '2026-03-31', 17, 2325, 0, 'USD', 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000188),
	(20042637483543, 734, 732, 202600000000054, '2026-03-31', 39, 0, 2325, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000188),
	(20042637483543, 737, 736, 202600000000055, '2026-03-31', 11, 1462, 0, 'USD', 0, 392, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-03-31', 1781514000000188),
	(20042637483543, 738, 736, 202600000000055, '2026-03-31', 23, 5753, 0, 'JPY', 0, 483, 86, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-03-31', 1781514000000188),
	(20042637483543, 739, 736, 202600000000055, '2026-03-31', 23, 0, 412, 'USD', 0, 513, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-03-31', 1781514000000188),
	(20042637483543, 740, 736, 202600000000055, '2026-03-31', 11, 55, 0, 'USD', 0, 553, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-03-31', 1781514000000188),
	(20042637483543, 741, 736, 202600000000055, '2026-03-31', 39, 0, 7270, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000188),
	(20042637483543, 742, 736, 202600000000055, '2026-03-31', 46, 412, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000188),
	(20042637483543, 746, 745, 202600000000056, '2026-04-01', 11, 0, 1462, 'USD', 0, 392, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1000-01-01', 1781514000000188),
	(20042637483543, 747, 745, 202600000000056, '2026-04-01', 23, 0, 5753, 'JPY', 0, 483, 86, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1000-01-01', 1781514000000188),
	(20042637483543, 748, 745, 202600000000056, '2026-04-01', 23, 412, 0, 'USD', 0, 513, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1000-01-01', 1781514000000188),
	(20042637483543, 749, 745, 202600000000056, '2026-04-01', 11, 0, 55, 'USD', 0, 553, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1000-01-01', 1781514000000188),
	(20042637483543, 750, 745, 202600000000056, '2026-04-01', 39, 7270, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000188),
	(20042637483543, 751, 745, 202600000000056, '2026-04-01', 46, 0, 412, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000188),
	(102254996093354, 31, 30, 202600000000002, '2026-04-10', 5, 10731, 0, 'KWD', 22012, NULL, 22, '2026-04-10', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '9999-12-31', 1781514000000009),
	(20042637483543, 394, 391, 202600000000014, '2026-02-12', 28, 0, 183969, 'USD', -59876, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, 384, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000143),
	(20042637483543, 395, 391, 202600000000014, '2026-02-12', 26, 0, 15313, 'USD', -4984, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'SALES_TAX', 60, 50000, 'Tax', NULL, NULL, 1781514000000143),
	(20042637483543, 409, 407, 202600000000015, '2026-02-13', 28, 0, 90000, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, 402, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000145),
	(20042637483543, 408, 407, 202600000000015, '2026-02-13', 11, 90000, 0, NULL, 0, NULL, 82, '2026-03-30', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-03-05', 1781514000000145),
	(20042637483543, 428, 427, 202600000000018, '2026-02-28', 28, 18577, 0, NULL, 0, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, 384, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000147),
	(20042637483543, 429, 427, 202600000000018, '2026-02-28', 36, 0, 18577, NULL, 0, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000147),
	(20042637483543, 438, 436, 202600000000019, '2026-03-06', 36, 102090, 0, 'USD', 33227, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'SALES_BASE', 60, 50000, NULL, NULL, NULL, 1781514000000147),
	(20042637483543, 439, 436, 202600000000019, '2026-03-06', 28, 30728, 0, 'USD', 10001, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, 384, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000147),
	(20042637483543, 440, 436, 202600000000019, '2026-03-06', 26, 5103, 0, 'USD', 1661, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'SALES_TAX', 60, 50000, 'Tax', NULL, NULL, 1781514000000147),
	(20042637483543, 437, 436, 202600000000019, '2026-03-06', 11, 0, 137921, 'USD', -44889, NULL, 84, '2026-03-06', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-03-06', 1781514000000147),
	(20042637483543, 450, 448, 202600000000020, '2026-03-07', 36, 30000, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'SALES_BASE', 60, 50000, NULL, NULL, NULL, 1781514000000149),
	(20042637483543, 451, 448, 202600000000020, '2026-03-07', 26, 1500, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'SALES_TAX', 60, 50000, 'Tax', NULL, NULL, 1781514000000149),
	(20042637483543, 494, 492, 202600000000022, '2026-02-20', 43, 0, 2053, 'JPY', -1001, NULL, 86, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'PURCHASE_BASE', 60, 50000, NULL, NULL, NULL, 1781514000000159),
	(20042637483543, 495, 492, 202600000000022, '2026-02-20', 15, 0, 103, 'JPY', -50, NULL, 86, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'PURCHASE_TAX', 60, 50000, 'Tax', NULL, NULL, 1781514000000159),
	(20042637483543, 493, 492, 202600000000022, '2026-02-20', 23, 2156, 0, 'JPY', 1051, NULL, 86, '2026-02-20', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-02-20', 1781514000000159),
	(20042637483543, 504, 503, 202600000000023, '2026-02-16', 23, 0, 252263, NULL, 0, NULL, 82, '2026-03-30', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '9999-12-31', 1781514000000161),
	(20042637483543, 505, 503, 202600000000023, '2026-02-16', 43, 240250, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, 80, 66, NULL, 'PURCHASE_BASE', 60, 50000, 'Support', NULL, NULL, 1781514000000161),
	(20042637483543, 506, 503, 202600000000023, '2026-02-16', 15, 12013, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'PURCHASE_TAX', 60, 50000, 'Tax', NULL, NULL, 1781514000000161),
	(20042637483543, 513, 512, 202600000000024, '2026-02-17', 23, 0, 45979, 'USD', -15075, NULL, 84, '2026-02-17', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '9999-12-31', 1781514000000163),
	(20042637483543, 514, 512, 202600000000024, '2026-02-17', 43, 45979, 0, 'USD', 15075, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000163),
	(20042637483543, 542, 541, 202600000000027, '2026-03-16', 6, 0, 10000, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000169),
	(20042637483543, 543, 541, 202600000000027, '2026-03-16', 11, 10000, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-03-16', 1781514000000169),
	(20042637483543, 564, 563, 202600000000030, '2026-03-18', 9, 0, 126700, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000171),
	(20042637483543, 566, 563, 202600000000030, '2026-03-18', 46, 100, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000171),
	(20042637483543, 571, 570, 202600000000031, '2026-03-18', 23, 0, 3526, 'JPY', 0, NULL, 86, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1000-01-01', 1781514000000171),
	(20042637483543, 572, 570, 202600000000031, '2026-03-18', 46, 3526, 0, NULL, 0, NULL, 86, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000171),
	(20042637483543, 565, 563, 202600000000030, '2026-03-18', 23, 126600, 0, 'JPY', 60000, NULL, 86, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-03-18', 1781514000000171),
	(20042637483543, 589, 588, 202600000000034, '2026-03-20', 17, 0, 6006, 'USD', -2002, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000173),
	(20042637483543, 595, 594, 202600000000035, '2026-03-20', 11, 146, 0, 'USD', 0, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1000-01-01', 1781514000000173),
	(20042637483543, 596, 594, 202600000000035, '2026-03-20', 46, 0, 146, NULL, 0, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000173),
	(20042637483543, 590, 588, 202600000000034, '2026-03-20', 11, 6006, 0, 'USD', 2002, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-03-20', 1781514000000173),
	(20042637483543, 609, 607, 202600000000037, '2026-03-22', 11, 0, 100500, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Netting: reduce AR', NULL, '2026-03-22', 1781514000000175),
	(20042637483543, 608, 607, 202600000000037, '2026-03-22', 23, 100500, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'Netting: reduce AP', NULL, '2026-03-22', 1781514000000175),
	(20042637483543, 684, 683, 202600000000043, '2026-01-31', 28, 45132, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, 167, NULL, NULL, NULL, 'Support', NULL, NULL, 1781514000000187),
	(20042637483543, 685, 683, 202600000000043, '2026-01-31', 36, 0, 45132, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, 80, 66, NULL, NULL, NULL, NULL, 'Support', NULL, NULL, 1781514000000187),
	(20042637483543, 688, 687, 202600000000044, '2026-01-31', 28, 18333, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 264, NULL, NULL, NULL, 'Retainer', NULL, NULL, 1781514000000187),
	(20042637483543, 689, 687, 202600000000044, '2026-01-31', 50, 0, 18333, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 64, NULL, NULL, NULL, NULL, 'Retainer', NULL, NULL, 1781514000000187),
	(20042637483543, 692, 691, 202600000000045, '2026-01-31', 28, 1018, 0, NULL, 0, NULL, 82, NULL, 68, 70, NULL, NULL, NULL, 650, NULL, NULL, NULL, 'Upkeep', NULL, NULL, 1781514000000187),
	(20042637483543, 693, 691, 202600000000045, '2026-01-31', 36, 0, 1018, NULL, 0, NULL, 82, NULL, 68, 70, 74, 80, 66, NULL, NULL, NULL, NULL, 'Upkeep', NULL, NULL, 1781514000000187),
	(20042637483543, 696, 695, 202600000000046, '2026-02-27', 28, 27483, 0, NULL, 0, NULL, 82, NULL, 68, 70, NULL, NULL, NULL, 650, NULL, NULL, NULL, 'Upkeep', NULL, NULL, 1781514000000187),
	(20042637483543, 697, 695, 202600000000046, '2026-02-27', 36, 0, 27483, NULL, 0, NULL, 82, NULL, 68, 70, 74, 80, 66, NULL, NULL, NULL, NULL, 'Upkeep', NULL, NULL, 1781514000000187),
	(20042637483543, 700, 699, 202600000000047, '2026-02-28', 28, 45132, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, 167, NULL, NULL, NULL, 'Support', NULL, NULL, 1781514000000187),
	(20042637483543, 701, 699, 202600000000047, '2026-02-28', 36, 0, 45132, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, 80, 66, NULL, NULL, NULL, NULL, 'Support', NULL, NULL, 1781514000000187),
	(20042637483543, 704, 703, 202600000000048, '2026-02-28', 28, 42778, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 264, NULL, NULL, NULL, 'Retainer', NULL, NULL, 1781514000000187),
	(20042637483543, 705, 703, 202600000000048, '2026-02-28', 50, 0, 42778, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 64, NULL, NULL, NULL, NULL, 'Retainer', NULL, NULL, 1781514000000187),
	(20042637483543, 708, 707, 202600000000049, '2026-02-28', 28, 37733, 0, NULL, 0, NULL, 82, NULL, 68, 70, NULL, NULL, NULL, 324, NULL, NULL, NULL, 'Support', NULL, NULL, 1781514000000187),
	(20042637483543, 709, 707, 202600000000049, '2026-02-28', 36, 0, 37733, NULL, 0, NULL, 82, NULL, 68, 70, 74, 80, 66, NULL, NULL, NULL, NULL, 'Support', NULL, NULL, 1781514000000187),
	(20042637483543, 449, 448, 202600000000020, '2026-03-07', 11, 0, 31500, NULL, 0, NULL, 82, '2026-04-30', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-03-26', 1781514000000149),
	(20042637483543, 712, 711, 202600000000050, '2026-03-31', 28, 45131, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, 167, NULL, NULL, NULL, 'Support', NULL, NULL, 1781514000000187),
	(20042637483543, 713, 711, 202600000000050, '2026-03-31', 36, 0, 45131, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, 80, 66, NULL, NULL, NULL, NULL, 'Support', NULL, NULL, 1781514000000187),
	(20042637483543, 716, 715, 202600000000051, '2026-03-31', 28, 47361, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 264, NULL, NULL, NULL, 'Retainer', NULL, NULL, 1781514000000187),
	(20042637483543, 717, 715, 202600000000051, '2026-03-31', 50, 0, 47361, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 64, NULL, NULL, NULL, NULL, 'Retainer', NULL, NULL, 1781514000000187),
	(20042637483543, 720, 719, 202600000000052, '2026-03-31', 28, 44023, 0, NULL, 0, NULL, 82, NULL, 68, 70, NULL, NULL, NULL, 324, NULL, NULL, NULL, 'Support', NULL, NULL, 1781514000000187),
	(20042637483543, 721, 719, 202600000000052, '2026-03-31', 36, 0, 44023, NULL, 0, NULL, 82, NULL, 68, 70, 74, 80, 66, NULL, NULL, NULL, NULL, 'Support', NULL, NULL, 1781514000000187),
	(20042637483543, 724, 723, 202600000000053, '2026-03-31', 28, 30251, 0, NULL, 0, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, 384, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000187),
	(20042637483543, 725, 723, 202600000000053, '2026-03-31', 36, 0, 30251, NULL, 0, NULL, 84, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000187),
	(20042637483543, 760, 759, 202600000000057, '2026-03-25', 757, 95125, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000193),
	(20042637483543, 761, 759, 202600000000057, '2026-03-25', 23, 0, 95125, NULL, 0, NULL, 755, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '9999-12-31', 1781514000000193),
	(20042637483543, 765, 763, 202600000000058, '2026-03-26', 50, 0, 12500, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000193),
	(20042637483543, 764, 763, 202600000000058, '2026-03-26', 11, 12500, 0, NULL, 0, NULL, 82, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-03-26', 1781514000000193),
	(102254996093354, 16, 15, 202600000000001, '2026-03-31', 4, 1000000, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000002),
	(102254996093354, 17, 15, 202600000000001, '2026-03-31', 7, 0, 1000000, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1781514000000002),
	(102254996093354, 32, 30, 202600000000002, '2026-04-10', 8, 0, 4878, 'KWD', -10005, NULL, 22, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'SALES_BASE', 20, 100000, NULL, NULL, NULL, 1781514000000009),
	(102254996093354, 33, 30, 202600000000002, '2026-04-10', 8, 0, 4877, 'KWD', -10005, NULL, 22, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'SALES_BASE', 20, 100000, NULL, NULL, NULL, 1781514000000009),
	(102254996093354, 34, 30, 202600000000002, '2026-04-10', 6, 0, 976, 'KWD', -2002, NULL, 22, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'SALES_TAX', 20, 100000, 'Tax', NULL, NULL, 1781514000000009);
INSERT INTO public.number_series VALUES
	(20042637483543, 'INV', 2025, 1),
	(20042637483543, 'JE', 2025, 8),
	(20042637483543, 'REV', 2026, 6),
	(20042637483543, 'CN', 2026, 2),
	(20042637483543, 'VC', 2026, 1),
	(20042637483543, 'BILL', 2026, 3),
	(20042637483543, 'PAY', 2026, 2),
	(20042637483543, 'REC', 2026, 3),
	(20042637483543, 'INV', 2026, 7),
	(20042637483543, 'JE', 2026, 58),
	(102254996093354, 'INV', 2026, 1),
	(102254996093354, 'JE', 2026, 2);
INSERT INTO public.partner VALUES
	(20042637483543, 82, 'P1', 'Pearl Stores', 'مَتاجر اللؤلؤة', true, true, 'KW-200', 'accounts@example.com', '+965 0000 0000', 'مدينة الكويت', 58, 11, 23, 'pearl stores
متاجر اللولوه
p1
kw-200
accounts@example.com
+965 0000 0000', 1781514000000040, 1781514000000040, NULL),
	(20042637483543, 84, NULL, 'Atlantic, "West" Inc', NULL, true, true, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'atlantic, "west" inc', 1781514000000041, 1781514000000041, NULL),
	(20042637483543, 86, NULL, '=Sakura; Parts', NULL, false, true, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '=sakura; parts', 1781514000000042, 1781514000000042, NULL),
	(20042637483543, 88, NULL, 'Earlier', 'سابق', true, true, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'earlier
سابق', 1781514000000043, 1781514000000087, 1781514000000087),
	(20042637483543, 755, 'P9', 'مخبز الحي', NULL, false, true, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'مخبز الحي
p9', 1781514000000191, 1781514000000191, NULL),
	(102254996093354, 22, NULL, 'Gulf Trading', NULL, true, true, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'gulf trading', 1781514000000005, 1781514000000005, NULL);
INSERT INTO public.partner_total VALUES
	(20042637483543, 82, 2025, 11, 378394, 0),
	(20042637483543, 82, 202511, 11, 378394, 0),
	(20042637483543, 82, 20251115, 11, 378394, 0),
	(20042637483543, 82, 20260105, 11, 40040, 0),
	(20042637483543, 82, 20260205, 11, 1311010, 0),
	(20042637483543, 84, 202603, 11, 8741, 285460),
	(20042637483543, 82, 20260210, 11, 180000, 0),
	(20042637483543, 84, 202602, 11, 505549, 0),
	(20042637483543, 84, 20260212, 11, 505549, 0),
	(20042637483543, 84, 202603, 23, 15477, 563),
	(20042637483543, 82, 202602, 11, 1581010, 0),
	(20042637483543, 82, 20260213, 11, 90000, 0),
	(20042637483543, 84, 20260331, 11, 1517, 0),
	(20042637483543, 82, 20260305, 11, 0, 90000),
	(20042637483543, 84, 20260331, 23, 0, 412),
	(20042637483543, 84, 20260306, 11, 0, 137921),
	(20042637483543, 86, 202603, 23, 132353, 3526),
	(20042637483543, 82, 20260307, 11, 0, 31500),
	(20042637483543, 86, 20260215, 23, 0, 317945),
	(20042637483543, 86, 20260331, 23, 5753, 0),
	(20042637483543, 86, 202602, 23, 2156, 317945),
	(20042637483543, 86, 20260220, 23, 2156, 0),
	(20042637483543, 82, 202602, 23, 0, 252263),
	(20042637483543, 82, 20260216, 23, 0, 252263),
	(20042637483543, 84, 202602, 23, 0, 45979),
	(20042637483543, 84, 20260217, 23, 0, 45979),
	(20042637483543, 84, 2026, 11, 514290, 286977),
	(20042637483543, 84, 2026, 23, 15889, 46542),
	(20042637483543, 82, 20260311, 11, 0, 500000),
	(20042637483543, 84, 202604, 11, 0, 1517),
	(20042637483543, 84, 202604, 23, 412, 0),
	(20042637483543, 82, 20260315, 11, 0, 40),
	(20042637483543, 84, 20260401, 11, 0, 1517),
	(20042637483543, 84, 20260401, 23, 412, 0),
	(20042637483543, 82, 20260316, 11, 10000, 0),
	(20042637483543, 86, 2026, 23, 134509, 327224),
	(20042637483543, 86, 202604, 23, 0, 5753),
	(20042637483543, 86, 20260401, 23, 0, 5753),
	(20042637483543, 82, 2026, 11, 1703402, 722040),
	(20042637483543, 84, 20260317, 11, 1034, 124204),
	(20042637483543, 82, 202603, 11, 22500, 722040),
	(20042637483543, 86, 20260318, 23, 126600, 3526),
	(20042637483543, 82, 20260326, 11, 12500, 0),
	(20042637483543, 755, 2026, 23, 0, 95125),
	(20042637483543, 755, 202603, 23, 0, 95125),
	(20042637483543, 755, 20260325, 23, 0, 95125),
	(20042637483543, 84, 20260319, 11, 0, 6152),
	(102254996093354, 22, 2026, 5, 10731, 0),
	(102254996093354, 22, 202604, 5, 10731, 0),
	(102254996093354, 22, 20260410, 5, 10731, 0),
	(20042637483543, 84, 20260320, 11, 6152, 0),
	(20042637483543, 84, 20260321, 11, 0, 1706),
	(20042637483543, 82, 2026, 23, 100500, 252263),
	(20042637483543, 82, 202603, 23, 100500, 0),
	(20042637483543, 82, 20260322, 11, 0, 100500),
	(20042637483543, 82, 20260322, 23, 100500, 0),
	(20042637483543, 84, 20260323, 11, 38, 15477),
	(20042637483543, 84, 20260323, 23, 15477, 151),
	(20042637483543, 82, 202601, 11, 69966, 0),
	(20042637483543, 82, 20260131, 11, 29926, 0),
	(20042637483543, 82, 202604, 11, 29926, 0),
	(20042637483543, 82, 20260430, 11, 29926, 0);
INSERT INTO public.pay_code VALUES
	(20042637483543, 76, 'SET', 'Setup', 'تركيب', 'One-off', 50, 'setup
تركيب
set', 1781514000000037, 1781514000000037, NULL),
	(20042637483543, 128, NULL, 'Earlier', 'سابق', NULL, NULL, 'earlier
سابق', 1781514000000075, 1781514000000078, NULL);
INSERT INTO public.pay_type VALUES
	(20042637483543, 78, 'TRF', 'Transfer', 'تحويل', 'By bank', 'transfer
تحويل
trf', 1781514000000038, 1781514000000038, NULL),
	(20042637483543, 133, NULL, 'Earlier', 'سابق', NULL, 'earlier
سابق', 1781514000000079, 1781514000000082, NULL);
INSERT INTO public.payment VALUES
	(20042637483543, 517, 'RECEIVED', false, 'POSTED', 'REC-2026-0001', 202600000000001, '2026-03-11', 82, 500000, NULL, NULL, false, 9, 25000, NULL, 1250, NULL, 78, 'TT-1', 'On account', 'على الحساب', 68, 70, 518, 'rec-2026-0001
tt-1
on account
علي الحساب', 3, NULL, NULL, 1781514000000164, 1781514000000164),
	(20042637483543, 540, 'PAID', true, 'POSTED', 'PAY-2026-0001', 202600000000001, '2026-03-16', 82, 10000, NULL, NULL, false, 6, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 541, 'pay-2026-0001', 3, NULL, NULL, 1781514000000169, 1781514000000169),
	(20042637483543, 548, 'RECEIVED', false, 'POSTED', 'REC-2026-0002', 202600000000002, '2026-03-17', 84, 40040, 'USD', 3102000000, true, 17, 1001, 15, 205, 46, NULL, NULL, NULL, NULL, NULL, NULL, 549, 'rec-2026-0002', 3, NULL, NULL, 1781514000000170, 1781514000000170),
	(20042637483543, 562, 'PAID', false, 'POSTED', 'PAY-2026-0002', 202600000000002, '2026-03-18', 86, 60000, 'JPY', 21100000, true, 9, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 563, 'pay-2026-0002', 3, NULL, NULL, 1781514000000171, 1781514000000171),
	(20042637483543, 575, 'RECEIVED', false, 'CANCELLED', 'REC-2026-0003', 202600000000003, '2026-03-19', 84, 2002, 'USD', 3000000000, true, 17, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 576, 'rec-2026-0003', 3, 3, 1781514000000173, 1781514000000172, 1781514000000173);
INSERT INTO public.payment_term VALUES
	(20042637483543, 58, 'N30', 'Net 30', 'صافي ٣٠', 30, true, 'net 30
صافي 30
n30', 1781514000000028, 1781514000000028, NULL),
	(20042637483543, 138, NULL, 'Earlier', 'سابق', 7, false, 'earlier
سابق', 1781514000000083, 1781514000000086, NULL);
INSERT INTO public.product VALUES
	(20042637483543, 80, 'SUP', 'Support', 'دعم', 'A year of support', '120.125', 'seat', 66, 60, 36, 43, 26, 15, '{"end":null,"method":"MONTHLY","milestones":[],"months":8,"start":null}', 'support
دعم
sup', 1781514000000039, 1781514000000039, NULL),
	(20042637483543, 123, NULL, 'Earlier', 'سابق', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'earlier
سابق', 1781514000000071, 1781514000000088, 1781514000000088);
INSERT INTO public.recognition_slice VALUES
	(20042637483543, 173, 167, NULL, '2026-04-30', NULL, 377580, 45132, '2026-04-30', NULL, NULL),
	(20042637483543, 174, 167, NULL, '2026-05-31', NULL, 377580, 45132, '2026-05-31', NULL, NULL),
	(20042637483543, 175, 167, NULL, '2026-06-30', NULL, 377580, 45132, '2026-06-30', NULL, NULL),
	(20042637483543, 176, 167, NULL, '2026-07-14', NULL, 170520, 20382, '2026-07-14', NULL, NULL),
	(20042637483543, 168, 167, NULL, '2025-11-30', NULL, 201376, 24070, NULL, '2025-11-30', 184),
	(20042637483543, 169, 167, NULL, '2025-12-31', NULL, 377580, 45132, NULL, '2025-12-31', 188),
	(20042637483543, 268, 264, NULL, '2026-04-30', NULL, 30, 45834, '2026-04-30', NULL, NULL),
	(20042637483543, 269, 264, NULL, '2026-05-31', NULL, 31, 47361, '2026-05-31', NULL, NULL),
	(20042637483543, 270, 264, NULL, '2026-06-30', NULL, 30, 45833, '2026-06-30', NULL, NULL),
	(20042637483543, 271, 264, NULL, '2026-07-19', NULL, 19, 29028, '2026-07-19', NULL, NULL),
	(20042637483543, 327, 324, NULL, '2026-04-30', NULL, 377580, 44022, '2026-04-30', NULL, NULL),
	(20042637483543, 328, 324, NULL, '2026-05-31', NULL, 377580, 44022, '2026-05-31', NULL, NULL),
	(20042637483543, 329, 324, NULL, '2026-06-30', NULL, 377580, 44022, '2026-06-30', NULL, NULL),
	(20042637483543, 330, 324, NULL, '2026-07-31', NULL, 377580, 44023, '2026-07-31', NULL, NULL),
	(20042637483543, 331, 324, NULL, '2026-08-04', NULL, 48720, 5680, '2026-08-04', NULL, NULL),
	(20042637483543, 334, 332, 'Build', NULL, '2026-08-01', 466667, 454829, NULL, NULL, NULL),
	(20042637483543, 335, 332, 'Handover', NULL, NULL, 200000, 194926, NULL, NULL, NULL),
	(20042637483543, 333, 332, 'تصميم', '2026-03-10', '2026-03-15', 333333, 324877, NULL, '2026-03-10', 355),
	(20042637483543, 282, 281, NULL, '2026-01-31', NULL, 1, 200000, NULL, '2026-01-31', 283),
	(20042637483543, 403, 402, NULL, '2026-02-28', NULL, 215760, 17383, NULL, '2026-02-28', 413),
	(20042637483543, 404, 402, NULL, '2026-03-31', NULL, 377580, 0, NULL, NULL, NULL),
	(20042637483543, 405, 402, NULL, '2026-04-30', NULL, 377580, 0, NULL, NULL, NULL),
	(20042637483543, 406, 402, NULL, '2026-05-12', NULL, 146160, 0, NULL, NULL, NULL),
	(20042637483543, 385, 384, NULL, '2026-02-28', NULL, 188790, 18577, NULL, '2026-02-28', 427),
	(20042637483543, 387, 384, NULL, '2026-04-30', NULL, 377580, 30250, '2026-04-30', NULL, NULL),
	(20042637483543, 388, 384, NULL, '2026-05-31', NULL, 377580, 30251, '2026-05-31', NULL, NULL),
	(20042637483543, 389, 384, NULL, '2026-06-30', NULL, 377580, 30250, '2026-06-30', NULL, NULL),
	(20042637483543, 390, 384, NULL, '2026-07-14', NULL, 170520, 13662, '2026-07-14', NULL, NULL),
	(20042637483543, 464, 463, NULL, '2026-06-30', NULL, 339822, 3440, NULL, NULL, NULL),
	(20042637483543, 465, 463, NULL, '2026-07-31', NULL, 377580, 3823, NULL, NULL, NULL),
	(20042637483543, 466, 463, NULL, '2026-08-31', NULL, 377580, 3822, NULL, NULL, NULL),
	(20042637483543, 467, 463, NULL, '2026-09-30', NULL, 377580, 3823, NULL, NULL, NULL),
	(20042637483543, 468, 463, NULL, '2026-10-31', NULL, 377580, 3822, NULL, NULL, NULL),
	(20042637483543, 469, 463, NULL, '2026-11-30', NULL, 377580, 3823, NULL, NULL, NULL),
	(20042637483543, 470, 463, NULL, '2026-12-31', NULL, 377580, 3822, NULL, NULL, NULL),
	(20042637483543, 471, 463, NULL, '2027-01-31', NULL, 377580, 3822, NULL, NULL, NULL),
	(20042637483543, 472, 463, NULL, '2027-02-03', NULL, 40455, 410, NULL, NULL, NULL),
	(20042637483543, 669, 668, NULL, '2026-04-30', NULL, 1, 919, '2026-04-30', NULL, NULL),
	(20042637483543, 670, 668, NULL, '2026-05-30', NULL, 30, 27582, '2026-05-30', NULL, NULL),
	(20042637483543, 170, 167, NULL, '2026-01-31', NULL, 377580, 45132, NULL, '2026-01-31', 683),
	(20042637483543, 171, 167, NULL, '2026-02-28', NULL, 377580, 45132, NULL, '2026-02-28', 699),
	(20042637483543, 172, 167, NULL, '2026-03-31', NULL, 377580, 45131, NULL, '2026-03-31', 711),
	(20042637483543, 265, 264, NULL, '2026-01-31', NULL, 12, 18333, NULL, '2026-01-31', 687),
	(20042637483543, 266, 264, NULL, '2026-02-28', NULL, 28, 42778, NULL, '2026-02-28', 703),
	(20042637483543, 267, 264, NULL, '2026-03-31', NULL, 31, 47361, NULL, '2026-03-31', 715),
	(20042637483543, 325, 324, NULL, '2026-02-28', NULL, 323640, 37733, NULL, '2026-02-28', 707),
	(20042637483543, 326, 324, NULL, '2026-03-31', NULL, 377580, 44023, NULL, '2026-03-31', 719),
	(20042637483543, 386, 384, NULL, '2026-03-31', NULL, 377580, 30251, NULL, '2026-03-31', 723),
	(20042637483543, 651, 650, NULL, '2026-01-31', NULL, 1, 1018, NULL, '2026-01-31', 691),
	(20042637483543, 652, 650, NULL, '2026-02-27', NULL, 27, 27483, NULL, '2026-02-27', 695);
INSERT INTO public.revenue VALUES
	(20042637483543, 253, 'REV-2026-0001', 202600000000001, '2026-01-12', 'APPROVED', 66, 74, 'Fee', 50, 'Advice', 'استشارة', 512345, 62, 71234, 36496, NULL, NULL, false, 512345, 36496, 'CHECK', 9, 72, '000123', 82, 68, 70, 'First', NULL, 256, 'rev-2026-0001
advice
استشاره
000123', 3, 3, 3, 1781514000000119, NULL, NULL, 1781514000000117, 1781514000000119, NULL),
	(20042637483543, 262, 'REV-2026-0002', 202600000000002, '2026-01-20', 'APPROVED', 64, NULL, NULL, NULL, 'Retainer', NULL, 90001, 60, 50000, 4500, 'USD', 3072500000, false, 276528, 13826, 'CARD', 17, NULL, NULL, NULL, NULL, NULL, NULL, '{"end":"2026-07-19","method":"DAILY","milestones":[],"months":null,"start":"2026-01-20"}', 272, 'rev-2026-0002
retainer', 2, 3, 3, 1781514000000121, NULL, NULL, 1781514000000120, 1781514000000121, NULL),
	(20042637483543, 279, 'REV-2026-0003', 202600000000003, '2026-01-31', 'APPROVED', 64, NULL, NULL, NULL, 'Work done', NULL, 200000, NULL, NULL, 0, NULL, NULL, false, 200000, 0, 'NONE', 13, NULL, NULL, 82, NULL, NULL, NULL, NULL, 283, 'rev-2026-0003
work done', 2, 3, 3, 1781514000000123, NULL, NULL, 1781514000000122, 1781514000000123, NULL),
	(20042637483543, 289, 'REV-2026-0004', 202600000000004, '2026-02-01', 'CANCELLED', 64, NULL, NULL, NULL, 'Returned', NULL, 7001, NULL, NULL, 0, 'JPY', 21000000, true, 14702, 0, 'CASH', 6, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 291, 'rev-2026-0004
returned', 3, 3, 3, 1781514000000125, 3, 1781514000000126, 1781514000000124, 1781514000000126, NULL),
	(20042637483543, 302, 'REV-2026-0005', 202600000000005, '2026-02-02', 'DRAFT', 64, NULL, NULL, NULL, 'Scrap', NULL, 1000, NULL, NULL, 0, NULL, NULL, false, 1000, 0, 'CASH', 6, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'rev-2026-0005
scrap', 2, 3, NULL, NULL, NULL, NULL, 1781514000000127, 1781514000000128, 1781514000000128),
	(20042637483543, 305, 'REV-2026-0006', 202600000000006, '2026-06-03', 'DRAFT', 66, NULL, NULL, NULL, 'Dollars to come', NULL, 25050, 60, 50000, 1253, 'USD', 3055000000, false, 76528, 3828, 'CARD', 17, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'rev-2026-0006
dollars to come', 1, 3, NULL, NULL, NULL, NULL, 1781514000000129, 1781514000000129, NULL);
INSERT INTO public.revenue_schedule VALUES
	(20042637483543, 332, 'DEFERRED', 'MILESTONES', false, 307, 310, NULL, 'INV-2026-0001', 'Project', NULL, NULL, '2026-02-05', 974632, 324877, 0, 0, 0, 28, 50, 82, 68, 70, 74, NULL, NULL, 1781514000000131, 1781514000000137),
	(20042637483543, 281, 'ACCRUED', 'IMMEDIATE', true, NULL, NULL, 279, 'REV-2026-0003', 'Work done', '2026-01-31', '2026-01-31', '2026-01-31', 200000, 200000, 0, 0, 190000, 13, 50, 82, NULL, NULL, NULL, NULL, 64, 1781514000000122, 1781514000000139),
	(20042637483543, 402, 'REVERSED', 'MONTHLY', false, 399, 401, NULL, 'INV-2026-0005', NULL, '2026-02-13', '2026-05-12', '2026-02-13', 90000, 17383, 72617, 17383, 0, 28, 36, 82, NULL, NULL, NULL, NULL, NULL, 1781514000000144, 1781514000000146),
	(20042637483543, 463, 'DRAFT', 'MONTHLY', false, 460, 462, NULL, NULL, 'Support', '2026-06-04', '2027-02-03', '2026-06-04', 30607, 0, 0, 0, 0, NULL, NULL, 84, NULL, NULL, NULL, 80, 66, 1781514000000153, 1781514000000153),
	(20042637483543, 668, 'DEFERRED', 'DAILY', false, 665, 667, NULL, 'INV-2026-0007', 'Upkeep', '2026-04-30', '2026-05-30', '2026-04-30', 28501, 0, 0, 0, 0, 28, 36, 82, 68, 70, 74, 80, 66, 1781514000000186, 1781514000000186),
	(20042637483543, 167, 'DEFERRED', 'MONTHLY', false, 164, 166, NULL, 'INV-2025-0001', 'Support', '2025-11-15', '2026-07-14', '2025-11-15', 360375, 204597, 0, 0, 0, 28, 36, 82, NULL, NULL, NULL, 80, 66, 1781514000000095, 1781514000000187),
	(20042637483543, 264, 'DEFERRED', 'DAILY', false, NULL, NULL, 262, 'REV-2026-0002', 'Retainer', '2026-01-20', '2026-07-19', '2026-01-20', 276528, 108472, 0, 0, 0, 28, 50, NULL, NULL, NULL, NULL, NULL, 64, 1781514000000120, 1781514000000187),
	(20042637483543, 324, 'DEFERRED', 'MONTHLY', false, 307, 309, NULL, 'INV-2026-0001', 'Support', '2026-02-05', '2026-08-04', '2026-02-05', 263525, 81756, 0, 0, 0, 28, 36, 82, 68, 70, 74, 80, 66, 1781514000000131, 1781514000000187),
	(20042637483543, 384, 'DEFERRED', 'MONTHLY', false, 380, 383, NULL, 'INV-2026-0004', NULL, '2026-02-15', '2026-07-14', '2026-02-12', 183969, 48828, 30728, 0, 0, 28, 36, 84, NULL, NULL, NULL, NULL, NULL, 1781514000000142, 1781514000000187),
	(20042637483543, 650, 'RECOGNIZED', 'DAILY', false, 647, 649, NULL, 'INV-2026-0006', 'Upkeep', '2026-01-31', '2026-02-27', '2026-01-31', 28501, 28501, 0, 0, 0, 28, 36, 82, 68, 70, 74, 80, 66, 1781514000000186, 1781514000000187);
INSERT INTO public.seaql_migrations VALUES
	('0001_company', 1781514000),
	('0002_chart', 1781514000),
	('0003_references', 1781514000),
	('0004_journal', 1781514000),
	('0005_allocations', 1781514000),
	('0006_revenues', 1781514000),
	('0007_contracts', 1781514000),
	('0008_invoices', 1781514000),
	('0009_payments', 1781514000),
	('0010_recognition', 1781514000),
	('0011_currencies', 1781514000),
	('0012_planner', 1781514000);
INSERT INTO public.tax_rate VALUES
	(20042637483543, 60, 'S', 'Standard', 'أساسية', 50000, 26, 15, 'standard
اساسيه
s', 1781514000000029, 1781514000000029, NULL),
	(20042637483543, 62, NULL, 'Municipal', NULL, 71234, NULL, NULL, 'municipal', 1781514000000030, 1781514000000030, NULL),
	(20042637483543, 93, NULL, 'Earlier', 'سابق', 150000, NULL, NULL, 'earlier
سابق', 1781514000000047, 1781514000000050, NULL),
	(102254996093354, 20, NULL, 'Consumption', NULL, 100000, NULL, NULL, 'consumption', 1781514000000004, 1781514000000004, NULL);
INSERT INTO public.token VALUES
	(14781321771034, 'a2031cc3029b8489', 'admin', '*', 1781514000000001, 4937274000000000, 1781514000000002),
	(14781321771034, '2ac4f0f417b14a3d', 'admin', 'accounting.*.view', 1781514000000003, 4937274000000000, NULL);
ALTER TABLE ONLY public.account
    ADD CONSTRAINT account_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.account_total
    ADD CONSTRAINT account_total_pkey PRIMARY KEY (company_id, place);
ALTER TABLE ONLY public.allocation
    ADD CONSTRAINT allocation_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.audit_event
    ADD CONSTRAINT audit_event_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.bank_account
    ADD CONSTRAINT bank_account_company_id_code_key UNIQUE (company_id, code);
ALTER TABLE ONLY public.bank_account
    ADD CONSTRAINT bank_account_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.branch
    ADD CONSTRAINT branch_company_id_code_key UNIQUE (company_id, code);
ALTER TABLE ONLY public.branch
    ADD CONSTRAINT branch_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.category
    ADD CONSTRAINT category_company_id_code_key UNIQUE (company_id, code);
ALTER TABLE ONLY public.category
    ADD CONSTRAINT category_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.company
    ADD CONSTRAINT company_pkey PRIMARY KEY (company_id);
ALTER TABLE ONLY public.company_user
    ADD CONSTRAINT company_user_company_id_subject_key UNIQUE (company_id, subject);
ALTER TABLE ONLY public.company_user
    ADD CONSTRAINT company_user_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.contract_line
    ADD CONSTRAINT contract_line_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.contract_pause
    ADD CONSTRAINT contract_pause_pkey PRIMARY KEY (company_id, contract_id, starts_on);
ALTER TABLE ONLY public.contract
    ADD CONSTRAINT contract_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.cost_center
    ADD CONSTRAINT cost_center_company_id_code_key UNIQUE (company_id, code);
ALTER TABLE ONLY public.cost_center
    ADD CONSTRAINT cost_center_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.currency_total
    ADD CONSTRAINT currency_total_pkey PRIMARY KEY (company_id, period, account_id, partner_id, currency);
ALTER TABLE ONLY public.default_account
    ADD CONSTRAINT default_account_pkey PRIMARY KEY (company_id, purpose);
ALTER TABLE ONLY public.exchange_rate
    ADD CONSTRAINT exchange_rate_company_id_currency_date_key UNIQUE (company_id, currency, date);
ALTER TABLE ONLY public.exchange_rate
    ADD CONSTRAINT exchange_rate_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.idempotency_key
    ADD CONSTRAINT idempotency_key_pkey PRIMARY KEY (company_id, key);
ALTER TABLE ONLY public.income_source
    ADD CONSTRAINT income_source_company_id_code_key UNIQUE (company_id, code);
ALTER TABLE ONLY public.income_source
    ADD CONSTRAINT income_source_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_serial_kind_key UNIQUE (company_id, serial, kind);
ALTER TABLE ONLY public.invoice_line
    ADD CONSTRAINT invoice_line_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.journal_entry
    ADD CONSTRAINT journal_entry_company_id_chain_position_key UNIQUE (company_id, chain_position);
ALTER TABLE ONLY public.journal_entry
    ADD CONSTRAINT journal_entry_company_id_serial_key UNIQUE (company_id, serial);
ALTER TABLE ONLY public.journal_entry
    ADD CONSTRAINT journal_entry_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.journal_line
    ADD CONSTRAINT journal_line_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.number_series
    ADD CONSTRAINT number_series_pkey PRIMARY KEY (company_id, prefix, year);
ALTER TABLE ONLY public.partner
    ADD CONSTRAINT partner_company_id_code_key UNIQUE (company_id, code);
ALTER TABLE ONLY public.partner
    ADD CONSTRAINT partner_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.partner_total
    ADD CONSTRAINT partner_total_pkey PRIMARY KEY (company_id, partner_id, period, account_id);
ALTER TABLE ONLY public.pay_code
    ADD CONSTRAINT pay_code_company_id_code_key UNIQUE (company_id, code);
ALTER TABLE ONLY public.pay_code
    ADD CONSTRAINT pay_code_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.pay_type
    ADD CONSTRAINT pay_type_company_id_code_key UNIQUE (company_id, code);
ALTER TABLE ONLY public.pay_type
    ADD CONSTRAINT pay_type_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.payment
    ADD CONSTRAINT payment_company_id_serial_direction_key UNIQUE (company_id, serial, direction);
ALTER TABLE ONLY public.payment
    ADD CONSTRAINT payment_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.payment_term
    ADD CONSTRAINT payment_term_company_id_code_key UNIQUE (company_id, code);
ALTER TABLE ONLY public.payment_term
    ADD CONSTRAINT payment_term_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.product
    ADD CONSTRAINT product_company_id_code_key UNIQUE (company_id, code);
ALTER TABLE ONLY public.product
    ADD CONSTRAINT product_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.recognition_slice
    ADD CONSTRAINT recognition_slice_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.revenue
    ADD CONSTRAINT revenue_company_id_serial_key UNIQUE (company_id, serial);
ALTER TABLE ONLY public.revenue
    ADD CONSTRAINT revenue_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.revenue_schedule
    ADD CONSTRAINT revenue_schedule_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.seaql_migrations
    ADD CONSTRAINT seaql_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.tax_rate
    ADD CONSTRAINT tax_rate_company_id_code_key UNIQUE (company_id, code);
ALTER TABLE ONLY public.tax_rate
    ADD CONSTRAINT tax_rate_pkey PRIMARY KEY (company_id, id);
ALTER TABLE ONLY public.token
    ADD CONSTRAINT token_pkey PRIMARY KEY (company_id, id);
CREATE UNIQUE INDEX account_by_code ON public.account USING btree (company_id, code) WHERE (deleted_at IS NULL);
CREATE INDEX allocation_by_credit ON public.allocation USING btree (company_id, credit_line_id, date, amount);
CREATE INDEX allocation_by_debit ON public.allocation USING btree (company_id, debit_line_id, date, amount);
CREATE INDEX allocation_by_instant ON public.allocation USING btree (company_id, created_at);
CREATE UNIQUE INDEX allocation_by_undone ON public.allocation USING btree (company_id, undoes_id) WHERE (undoes_id IS NOT NULL);
CREATE INDEX audit_event_by_record ON public.audit_event USING btree (company_id, record_id, id);
CREATE INDEX contract_line_by_contract ON public.contract_line USING btree (company_id, contract_id);
CREATE UNIQUE INDEX invoice_by_contract ON public.invoice USING btree (company_id, contract_id, period_start) WHERE (contract_id IS NOT NULL);
CREATE INDEX invoice_by_credited ON public.invoice USING btree (company_id, credited_invoice_id) WHERE (credited_invoice_id IS NOT NULL);
CREATE INDEX invoice_by_date ON public.invoice USING btree (company_id, date, serial, id);
CREATE INDEX invoice_by_partner ON public.invoice USING btree (company_id, partner_id, vendor_number);
CREATE INDEX invoice_line_by_credited ON public.invoice_line USING btree (company_id, credited_line_id) WHERE (credited_line_id IS NOT NULL);
CREATE INDEX invoice_line_by_invoice ON public.invoice_line USING btree (company_id, invoice_id);
CREATE INDEX journal_entry_by_date ON public.journal_entry USING btree (company_id, date, serial, id);
CREATE INDEX journal_entry_by_instant ON public.journal_entry USING btree (company_id, posted_at, date);
CREATE UNIQUE INDEX journal_entry_by_reversed ON public.journal_entry USING btree (company_id, reverses_id) WHERE (reverses_id IS NOT NULL);
CREATE INDEX journal_entry_by_source ON public.journal_entry USING btree (company_id, source_id) WHERE (source_id IS NOT NULL);
CREATE INDEX journal_line_by_account ON public.journal_line USING btree (company_id, account_id, date, entry_serial, id);
CREATE INDEX journal_line_by_date ON public.journal_line USING btree (company_id, date, entry_serial, id);
CREATE INDEX journal_line_by_entry ON public.journal_line USING btree (company_id, entry_id);
CREATE INDEX journal_line_by_partner ON public.journal_line USING btree (company_id, partner_id, date, entry_serial, id) WHERE (partner_id IS NOT NULL);
CREATE INDEX journal_line_by_revalued ON public.journal_line USING btree (company_id, revalues_id) WHERE (revalues_id IS NOT NULL);
CREATE INDEX journal_line_by_schedule ON public.journal_line USING btree (company_id, schedule_id) WHERE (schedule_id IS NOT NULL);
CREATE INDEX journal_line_foreign ON public.journal_line USING btree (company_id, foreign_amount, date) WHERE (currency IS NOT NULL);
CREATE INDEX journal_line_open ON public.journal_line USING btree (company_id, open_until, date, id, account_id, partner_id, due_date, debit, credit) WHERE (open_until IS NOT NULL);
CREATE INDEX journal_line_open_by_partner ON public.journal_line USING btree (company_id, partner_id, open_until) WHERE (open_until IS NOT NULL);
CREATE INDEX partner_total_by_period ON public.partner_total USING btree (company_id, period);
CREATE INDEX payment_by_date ON public.payment USING btree (company_id, date, serial, id);
CREATE INDEX payment_by_partner ON public.payment USING btree (company_id, partner_id);
CREATE INDEX recognition_slice_by_schedule ON public.recognition_slice USING btree (company_id, schedule_id);
CREATE INDEX recognition_slice_due ON public.recognition_slice USING btree (company_id, due_on) WHERE (due_on IS NOT NULL);
CREATE INDEX revenue_by_date ON public.revenue USING btree (company_id, date, serial, id);
CREATE INDEX revenue_schedule_by_invoice ON public.revenue_schedule USING btree (company_id, invoice_id) WHERE (invoice_id IS NOT NULL);
CREATE UNIQUE INDEX revenue_schedule_by_line ON public.revenue_schedule USING btree (company_id, invoice_line_id) WHERE (invoice_line_id IS NOT NULL);
CREATE UNIQUE INDEX revenue_schedule_by_revenue ON public.revenue_schedule USING btree (company_id, revenue_id) WHERE (revenue_id IS NOT NULL);
CREATE TRIGGER allocation_is_final BEFORE DELETE OR UPDATE ON public.allocation FOR EACH ROW EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER posted_entry_is_final BEFORE DELETE OR UPDATE OF company_id, id, number, serial, date, description, description_ar, reference, origin, source_kind, source_id, reverses_id, total_debit, total_credit, currency, exchange_rate, posted_by, posted_at, chain_position, chain_hash ON public.journal_entry FOR EACH ROW WHEN ((old.posted_at IS NOT NULL)) EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER posted_line_is_final BEFORE DELETE OR UPDATE OF company_id, id, entry_id, entry_serial, date, account_id, debit, credit, partner_id, due_date, branch_id, cost_center_id, income_source_id, product_id, category_id, schedule_id, tax_role, tax_rate_id, tax_percent, currency, foreign_amount, revalues_id, description, posted_at ON public.journal_line FOR EACH ROW WHEN ((old.posted_at IS NOT NULL)) EXECUTE FUNCTION public.refuse_change();
ALTER TABLE ONLY public.account
    ADD CONSTRAINT account_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.account
    ADD CONSTRAINT account_company_id_parent_id_fkey FOREIGN KEY (company_id, parent_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.account_total
    ADD CONSTRAINT account_total_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.allocation
    ADD CONSTRAINT allocation_company_id_created_by_fkey FOREIGN KEY (company_id, created_by) REFERENCES public.company_user(company_id, id);
ALTER TABLE ONLY public.allocation
    ADD CONSTRAINT allocation_company_id_credit_line_id_fkey FOREIGN KEY (company_id, credit_line_id) REFERENCES public.journal_line(company_id, id);
ALTER TABLE ONLY public.allocation
    ADD CONSTRAINT allocation_company_id_debit_line_id_fkey FOREIGN KEY (company_id, debit_line_id) REFERENCES public.journal_line(company_id, id);
ALTER TABLE ONLY public.allocation
    ADD CONSTRAINT allocation_company_id_difference_entry_id_fkey FOREIGN KEY (company_id, difference_entry_id) REFERENCES public.journal_entry(company_id, id);
ALTER TABLE ONLY public.allocation
    ADD CONSTRAINT allocation_company_id_undoes_id_fkey FOREIGN KEY (company_id, undoes_id) REFERENCES public.allocation(company_id, id);
ALTER TABLE ONLY public.audit_event
    ADD CONSTRAINT audit_event_company_id_user_id_fkey FOREIGN KEY (company_id, user_id) REFERENCES public.company_user(company_id, id);
ALTER TABLE ONLY public.bank_account
    ADD CONSTRAINT bank_account_company_id_account_id_fkey FOREIGN KEY (company_id, account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.bank_account
    ADD CONSTRAINT bank_account_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.branch
    ADD CONSTRAINT branch_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.category
    ADD CONSTRAINT category_company_id_account_id_fkey FOREIGN KEY (company_id, account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.category
    ADD CONSTRAINT category_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.category
    ADD CONSTRAINT category_company_id_parent_id_fkey FOREIGN KEY (company_id, parent_id) REFERENCES public.category(company_id, id);
ALTER TABLE ONLY public.company_user
    ADD CONSTRAINT company_user_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.contract
    ADD CONSTRAINT contract_company_id_branch_id_fkey FOREIGN KEY (company_id, branch_id) REFERENCES public.branch(company_id, id);
ALTER TABLE ONLY public.contract
    ADD CONSTRAINT contract_company_id_cost_center_id_fkey FOREIGN KEY (company_id, cost_center_id) REFERENCES public.cost_center(company_id, id);
ALTER TABLE ONLY public.contract
    ADD CONSTRAINT contract_company_id_created_by_fkey FOREIGN KEY (company_id, created_by) REFERENCES public.company_user(company_id, id);
ALTER TABLE ONLY public.contract
    ADD CONSTRAINT contract_company_id_income_source_id_fkey FOREIGN KEY (company_id, income_source_id) REFERENCES public.income_source(company_id, id);
ALTER TABLE ONLY public.contract
    ADD CONSTRAINT contract_company_id_partner_id_fkey FOREIGN KEY (company_id, partner_id) REFERENCES public.partner(company_id, id);
ALTER TABLE ONLY public.contract
    ADD CONSTRAINT contract_company_id_payment_term_id_fkey FOREIGN KEY (company_id, payment_term_id) REFERENCES public.payment_term(company_id, id);
ALTER TABLE ONLY public.contract_line
    ADD CONSTRAINT contract_line_company_id_account_id_fkey FOREIGN KEY (company_id, account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.contract_line
    ADD CONSTRAINT contract_line_company_id_category_id_fkey FOREIGN KEY (company_id, category_id) REFERENCES public.category(company_id, id);
ALTER TABLE ONLY public.contract_line
    ADD CONSTRAINT contract_line_company_id_contract_id_fkey FOREIGN KEY (company_id, contract_id) REFERENCES public.contract(company_id, id);
ALTER TABLE ONLY public.contract_line
    ADD CONSTRAINT contract_line_company_id_pay_code_id_fkey FOREIGN KEY (company_id, pay_code_id) REFERENCES public.pay_code(company_id, id);
ALTER TABLE ONLY public.contract_line
    ADD CONSTRAINT contract_line_company_id_product_id_fkey FOREIGN KEY (company_id, product_id) REFERENCES public.product(company_id, id);
ALTER TABLE ONLY public.contract_line
    ADD CONSTRAINT contract_line_company_id_tax_rate_id_fkey FOREIGN KEY (company_id, tax_rate_id) REFERENCES public.tax_rate(company_id, id);
ALTER TABLE ONLY public.contract_pause
    ADD CONSTRAINT contract_pause_company_id_contract_id_fkey FOREIGN KEY (company_id, contract_id) REFERENCES public.contract(company_id, id);
ALTER TABLE ONLY public.cost_center
    ADD CONSTRAINT cost_center_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.currency_total
    ADD CONSTRAINT currency_total_company_id_account_id_fkey FOREIGN KEY (company_id, account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.default_account
    ADD CONSTRAINT default_account_company_id_account_id_fkey FOREIGN KEY (company_id, account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.exchange_rate
    ADD CONSTRAINT exchange_rate_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.idempotency_key
    ADD CONSTRAINT idempotency_key_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.income_source
    ADD CONSTRAINT income_source_company_id_account_id_fkey FOREIGN KEY (company_id, account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.income_source
    ADD CONSTRAINT income_source_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_account_id_fkey FOREIGN KEY (company_id, account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_approved_by_fkey FOREIGN KEY (company_id, approved_by) REFERENCES public.company_user(company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_branch_id_fkey FOREIGN KEY (company_id, branch_id) REFERENCES public.branch(company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_cancelled_by_fkey FOREIGN KEY (company_id, cancelled_by) REFERENCES public.company_user(company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_cash_account_id_fkey FOREIGN KEY (company_id, cash_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_contract_id_fkey FOREIGN KEY (company_id, contract_id) REFERENCES public.contract(company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_cost_center_id_fkey FOREIGN KEY (company_id, cost_center_id) REFERENCES public.cost_center(company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_created_by_fkey FOREIGN KEY (company_id, created_by) REFERENCES public.company_user(company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_credited_invoice_id_fkey FOREIGN KEY (company_id, credited_invoice_id) REFERENCES public.invoice(company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_income_source_id_fkey FOREIGN KEY (company_id, income_source_id) REFERENCES public.income_source(company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_journal_entry_id_fkey FOREIGN KEY (company_id, journal_entry_id) REFERENCES public.journal_entry(company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_partner_account_id_fkey FOREIGN KEY (company_id, partner_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_partner_id_fkey FOREIGN KEY (company_id, partner_id) REFERENCES public.partner(company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_pay_type_id_fkey FOREIGN KEY (company_id, pay_type_id) REFERENCES public.pay_type(company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_payment_term_id_fkey FOREIGN KEY (company_id, payment_term_id) REFERENCES public.payment_term(company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_posted_account_id_fkey FOREIGN KEY (company_id, posted_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.invoice
    ADD CONSTRAINT invoice_company_id_posted_by_fkey FOREIGN KEY (company_id, posted_by) REFERENCES public.company_user(company_id, id);
ALTER TABLE ONLY public.invoice_line
    ADD CONSTRAINT invoice_line_company_id_account_id_fkey FOREIGN KEY (company_id, account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.invoice_line
    ADD CONSTRAINT invoice_line_company_id_accrued_revenue_id_fkey FOREIGN KEY (company_id, accrued_revenue_id) REFERENCES public.revenue(company_id, id);
ALTER TABLE ONLY public.invoice_line
    ADD CONSTRAINT invoice_line_company_id_branch_id_fkey FOREIGN KEY (company_id, branch_id) REFERENCES public.branch(company_id, id);
ALTER TABLE ONLY public.invoice_line
    ADD CONSTRAINT invoice_line_company_id_category_id_fkey FOREIGN KEY (company_id, category_id) REFERENCES public.category(company_id, id);
ALTER TABLE ONLY public.invoice_line
    ADD CONSTRAINT invoice_line_company_id_cost_center_id_fkey FOREIGN KEY (company_id, cost_center_id) REFERENCES public.cost_center(company_id, id);
ALTER TABLE ONLY public.invoice_line
    ADD CONSTRAINT invoice_line_company_id_credited_line_id_fkey FOREIGN KEY (company_id, credited_line_id) REFERENCES public.invoice_line(company_id, id);
ALTER TABLE ONLY public.invoice_line
    ADD CONSTRAINT invoice_line_company_id_invoice_id_fkey FOREIGN KEY (company_id, invoice_id) REFERENCES public.invoice(company_id, id);
ALTER TABLE ONLY public.invoice_line
    ADD CONSTRAINT invoice_line_company_id_pay_code_id_fkey FOREIGN KEY (company_id, pay_code_id) REFERENCES public.pay_code(company_id, id);
ALTER TABLE ONLY public.invoice_line
    ADD CONSTRAINT invoice_line_company_id_posted_account_id_fkey FOREIGN KEY (company_id, posted_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.invoice_line
    ADD CONSTRAINT invoice_line_company_id_posted_tax_account_id_fkey FOREIGN KEY (company_id, posted_tax_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.invoice_line
    ADD CONSTRAINT invoice_line_company_id_product_id_fkey FOREIGN KEY (company_id, product_id) REFERENCES public.product(company_id, id);
ALTER TABLE ONLY public.invoice_line
    ADD CONSTRAINT invoice_line_company_id_tax_account_id_fkey FOREIGN KEY (company_id, tax_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.invoice_line
    ADD CONSTRAINT invoice_line_company_id_tax_rate_id_fkey FOREIGN KEY (company_id, tax_rate_id) REFERENCES public.tax_rate(company_id, id);
ALTER TABLE ONLY public.journal_entry
    ADD CONSTRAINT journal_entry_company_id_created_by_fkey FOREIGN KEY (company_id, created_by) REFERENCES public.company_user(company_id, id);
ALTER TABLE ONLY public.journal_entry
    ADD CONSTRAINT journal_entry_company_id_posted_by_fkey FOREIGN KEY (company_id, posted_by) REFERENCES public.company_user(company_id, id);
ALTER TABLE ONLY public.journal_entry
    ADD CONSTRAINT journal_entry_company_id_reverses_id_fkey FOREIGN KEY (company_id, reverses_id) REFERENCES public.journal_entry(company_id, id);
ALTER TABLE ONLY public.journal_line
    ADD CONSTRAINT journal_line_company_id_account_id_fkey FOREIGN KEY (company_id, account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.journal_line
    ADD CONSTRAINT journal_line_company_id_branch_id_fkey FOREIGN KEY (company_id, branch_id) REFERENCES public.branch(company_id, id);
ALTER TABLE ONLY public.journal_line
    ADD CONSTRAINT journal_line_company_id_category_id_fkey FOREIGN KEY (company_id, category_id) REFERENCES public.category(company_id, id);
ALTER TABLE ONLY public.journal_line
    ADD CONSTRAINT journal_line_company_id_cost_center_id_fkey FOREIGN KEY (company_id, cost_center_id) REFERENCES public.cost_center(company_id, id);
ALTER TABLE ONLY public.journal_line
    ADD CONSTRAINT journal_line_company_id_entry_id_fkey FOREIGN KEY (company_id, entry_id) REFERENCES public.journal_entry(company_id, id);
ALTER TABLE ONLY public.journal_line
    ADD CONSTRAINT journal_line_company_id_income_source_id_fkey FOREIGN KEY (company_id, income_source_id) REFERENCES public.income_source(company_id, id);
ALTER TABLE ONLY public.journal_line
    ADD CONSTRAINT journal_line_company_id_partner_id_fkey FOREIGN KEY (company_id, partner_id) REFERENCES public.partner(company_id, id);
ALTER TABLE ONLY public.journal_line
    ADD CONSTRAINT journal_line_company_id_product_id_fkey FOREIGN KEY (company_id, product_id) REFERENCES public.product(company_id, id);
ALTER TABLE ONLY public.journal_line
    ADD CONSTRAINT journal_line_company_id_revalues_id_fkey FOREIGN KEY (company_id, revalues_id) REFERENCES public.journal_line(company_id, id);
ALTER TABLE ONLY public.journal_line
    ADD CONSTRAINT journal_line_company_id_tax_rate_id_fkey FOREIGN KEY (company_id, tax_rate_id) REFERENCES public.tax_rate(company_id, id);
ALTER TABLE ONLY public.number_series
    ADD CONSTRAINT number_series_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.partner
    ADD CONSTRAINT partner_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.partner
    ADD CONSTRAINT partner_company_id_payable_account_id_fkey FOREIGN KEY (company_id, payable_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.partner
    ADD CONSTRAINT partner_company_id_payment_term_id_fkey FOREIGN KEY (company_id, payment_term_id) REFERENCES public.payment_term(company_id, id);
ALTER TABLE ONLY public.partner
    ADD CONSTRAINT partner_company_id_receivable_account_id_fkey FOREIGN KEY (company_id, receivable_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.partner_total
    ADD CONSTRAINT partner_total_company_id_account_id_fkey FOREIGN KEY (company_id, account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.partner_total
    ADD CONSTRAINT partner_total_company_id_partner_id_fkey FOREIGN KEY (company_id, partner_id) REFERENCES public.partner(company_id, id);
ALTER TABLE ONLY public.pay_code
    ADD CONSTRAINT pay_code_company_id_account_id_fkey FOREIGN KEY (company_id, account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.pay_code
    ADD CONSTRAINT pay_code_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.pay_type
    ADD CONSTRAINT pay_type_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.payment
    ADD CONSTRAINT payment_company_id_account_id_fkey FOREIGN KEY (company_id, account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.payment
    ADD CONSTRAINT payment_company_id_branch_id_fkey FOREIGN KEY (company_id, branch_id) REFERENCES public.branch(company_id, id);
ALTER TABLE ONLY public.payment
    ADD CONSTRAINT payment_company_id_cancelled_by_fkey FOREIGN KEY (company_id, cancelled_by) REFERENCES public.company_user(company_id, id);
ALTER TABLE ONLY public.payment
    ADD CONSTRAINT payment_company_id_cost_center_id_fkey FOREIGN KEY (company_id, cost_center_id) REFERENCES public.cost_center(company_id, id);
ALTER TABLE ONLY public.payment
    ADD CONSTRAINT payment_company_id_created_by_fkey FOREIGN KEY (company_id, created_by) REFERENCES public.company_user(company_id, id);
ALTER TABLE ONLY public.payment
    ADD CONSTRAINT payment_company_id_fee_account_id_fkey FOREIGN KEY (company_id, fee_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.payment
    ADD CONSTRAINT payment_company_id_journal_entry_id_fkey FOREIGN KEY (company_id, journal_entry_id) REFERENCES public.journal_entry(company_id, id);
ALTER TABLE ONLY public.payment
    ADD CONSTRAINT payment_company_id_partner_id_fkey FOREIGN KEY (company_id, partner_id) REFERENCES public.partner(company_id, id);
ALTER TABLE ONLY public.payment
    ADD CONSTRAINT payment_company_id_pay_type_id_fkey FOREIGN KEY (company_id, pay_type_id) REFERENCES public.pay_type(company_id, id);
ALTER TABLE ONLY public.payment
    ADD CONSTRAINT payment_company_id_withheld_account_id_fkey FOREIGN KEY (company_id, withheld_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.payment_term
    ADD CONSTRAINT payment_term_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.product
    ADD CONSTRAINT product_company_id_category_id_fkey FOREIGN KEY (company_id, category_id) REFERENCES public.category(company_id, id);
ALTER TABLE ONLY public.product
    ADD CONSTRAINT product_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.product
    ADD CONSTRAINT product_company_id_purchase_account_id_fkey FOREIGN KEY (company_id, purchase_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.product
    ADD CONSTRAINT product_company_id_purchase_tax_account_id_fkey FOREIGN KEY (company_id, purchase_tax_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.product
    ADD CONSTRAINT product_company_id_sales_account_id_fkey FOREIGN KEY (company_id, sales_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.product
    ADD CONSTRAINT product_company_id_sales_tax_account_id_fkey FOREIGN KEY (company_id, sales_tax_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.product
    ADD CONSTRAINT product_company_id_tax_rate_id_fkey FOREIGN KEY (company_id, tax_rate_id) REFERENCES public.tax_rate(company_id, id);
ALTER TABLE ONLY public.recognition_slice
    ADD CONSTRAINT recognition_slice_company_id_journal_entry_id_fkey FOREIGN KEY (company_id, journal_entry_id) REFERENCES public.journal_entry(company_id, id);
ALTER TABLE ONLY public.recognition_slice
    ADD CONSTRAINT recognition_slice_company_id_schedule_id_fkey FOREIGN KEY (company_id, schedule_id) REFERENCES public.revenue_schedule(company_id, id);
ALTER TABLE ONLY public.revenue
    ADD CONSTRAINT revenue_company_id_approved_by_fkey FOREIGN KEY (company_id, approved_by) REFERENCES public.company_user(company_id, id);
ALTER TABLE ONLY public.revenue
    ADD CONSTRAINT revenue_company_id_bank_account_id_fkey FOREIGN KEY (company_id, bank_account_id) REFERENCES public.bank_account(company_id, id);
ALTER TABLE ONLY public.revenue
    ADD CONSTRAINT revenue_company_id_branch_id_fkey FOREIGN KEY (company_id, branch_id) REFERENCES public.branch(company_id, id);
ALTER TABLE ONLY public.revenue
    ADD CONSTRAINT revenue_company_id_cancelled_by_fkey FOREIGN KEY (company_id, cancelled_by) REFERENCES public.company_user(company_id, id);
ALTER TABLE ONLY public.revenue
    ADD CONSTRAINT revenue_company_id_category_id_fkey FOREIGN KEY (company_id, category_id) REFERENCES public.category(company_id, id);
ALTER TABLE ONLY public.revenue
    ADD CONSTRAINT revenue_company_id_cost_center_id_fkey FOREIGN KEY (company_id, cost_center_id) REFERENCES public.cost_center(company_id, id);
ALTER TABLE ONLY public.revenue
    ADD CONSTRAINT revenue_company_id_created_by_fkey FOREIGN KEY (company_id, created_by) REFERENCES public.company_user(company_id, id);
ALTER TABLE ONLY public.revenue
    ADD CONSTRAINT revenue_company_id_income_source_id_fkey FOREIGN KEY (company_id, income_source_id) REFERENCES public.income_source(company_id, id);
ALTER TABLE ONLY public.revenue
    ADD CONSTRAINT revenue_company_id_journal_entry_id_fkey FOREIGN KEY (company_id, journal_entry_id) REFERENCES public.journal_entry(company_id, id);
ALTER TABLE ONLY public.revenue
    ADD CONSTRAINT revenue_company_id_partner_id_fkey FOREIGN KEY (company_id, partner_id) REFERENCES public.partner(company_id, id);
ALTER TABLE ONLY public.revenue
    ADD CONSTRAINT revenue_company_id_receiving_account_id_fkey FOREIGN KEY (company_id, receiving_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.revenue
    ADD CONSTRAINT revenue_company_id_revenue_account_id_fkey FOREIGN KEY (company_id, revenue_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.revenue
    ADD CONSTRAINT revenue_company_id_tax_rate_id_fkey FOREIGN KEY (company_id, tax_rate_id) REFERENCES public.tax_rate(company_id, id);
ALTER TABLE ONLY public.revenue_schedule
    ADD CONSTRAINT revenue_schedule_company_id_branch_id_fkey FOREIGN KEY (company_id, branch_id) REFERENCES public.branch(company_id, id);
ALTER TABLE ONLY public.revenue_schedule
    ADD CONSTRAINT revenue_schedule_company_id_category_id_fkey FOREIGN KEY (company_id, category_id) REFERENCES public.category(company_id, id);
ALTER TABLE ONLY public.revenue_schedule
    ADD CONSTRAINT revenue_schedule_company_id_cost_center_id_fkey FOREIGN KEY (company_id, cost_center_id) REFERENCES public.cost_center(company_id, id);
ALTER TABLE ONLY public.revenue_schedule
    ADD CONSTRAINT revenue_schedule_company_id_holding_account_id_fkey FOREIGN KEY (company_id, holding_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.revenue_schedule
    ADD CONSTRAINT revenue_schedule_company_id_income_source_id_fkey FOREIGN KEY (company_id, income_source_id) REFERENCES public.income_source(company_id, id);
ALTER TABLE ONLY public.revenue_schedule
    ADD CONSTRAINT revenue_schedule_company_id_invoice_id_fkey FOREIGN KEY (company_id, invoice_id) REFERENCES public.invoice(company_id, id);
ALTER TABLE ONLY public.revenue_schedule
    ADD CONSTRAINT revenue_schedule_company_id_invoice_line_id_fkey FOREIGN KEY (company_id, invoice_line_id) REFERENCES public.invoice_line(company_id, id);
ALTER TABLE ONLY public.revenue_schedule
    ADD CONSTRAINT revenue_schedule_company_id_partner_id_fkey FOREIGN KEY (company_id, partner_id) REFERENCES public.partner(company_id, id);
ALTER TABLE ONLY public.revenue_schedule
    ADD CONSTRAINT revenue_schedule_company_id_product_id_fkey FOREIGN KEY (company_id, product_id) REFERENCES public.product(company_id, id);
ALTER TABLE ONLY public.revenue_schedule
    ADD CONSTRAINT revenue_schedule_company_id_revenue_account_id_fkey FOREIGN KEY (company_id, revenue_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.revenue_schedule
    ADD CONSTRAINT revenue_schedule_company_id_revenue_id_fkey FOREIGN KEY (company_id, revenue_id) REFERENCES public.revenue(company_id, id);
ALTER TABLE ONLY public.tax_rate
    ADD CONSTRAINT tax_rate_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
ALTER TABLE ONLY public.tax_rate
    ADD CONSTRAINT tax_rate_company_id_payable_account_id_fkey FOREIGN KEY (company_id, payable_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.tax_rate
    ADD CONSTRAINT tax_rate_company_id_recoverable_account_id_fkey FOREIGN KEY (company_id, recoverable_account_id) REFERENCES public.account(company_id, id);
ALTER TABLE ONLY public.token
    ADD CONSTRAINT token_company_id_fkey FOREIGN KEY (company_id) REFERENCES public.company(company_id);
