INSERT INTO company (
    company_id, name, currency, time_zone, fiscal_year_start_month, tax_rounding,
    requires_invoice_approval, has_closing_entries, has_foreign_lines, has_revoked_tokens,
    trees_changed_at, last_id, last_write_at, posted_total, chain_length, chain_hash,
    created_at, updated_at)
SELECT column1, 'Acme', 'KWD', 'Asia/Kuwait', 1, 'LINE', FALSE, FALSE, FALSE, FALSE,
    0, 0, 0, 0, 0, '', 0, 0
FROM (VALUES (1), (2)) AS ids;

INSERT INTO company_user (company_id, id, subject, name, created_at)
SELECT company_id, 1, 'owner', 'Owner', 0 FROM company;

INSERT INTO account (
    company_id, id, code, name, classification, nature, account_type, status, is_system,
    created_at, updated_at)
SELECT company_id, 1, '1101', 'Cash', 'ASSET', 'DEBIT', 'DETAIL', 'ACTIVE', FALSE, 0, 0 FROM company;

-- The second entry reverses the first.
WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < :entries)
INSERT INTO journal_entry (
    company_id, id, serial, date, description, reference, origin, reverses_id, total_debit,
    total_credit, states_rate, search_text, version, created_by, posted_at, created_at, updated_at)
SELECT company_id, n, n, '2026-03-15', 'Sale', 'Project ' || (n % 3), 'MANUAL',
    CASE n WHEN 2 THEN 1 END, n, n, FALSE, '', 1, 1, n, n, n
FROM company, numbers ORDER BY company_id, n;

-- The third line revalues the first.
INSERT INTO journal_line (
    company_id, id, entry_id, entry_serial, date, account_id, debit, credit, foreign_amount,
    revalues_id, description, posted_at)
SELECT company_id, 2 * id - column1, id, serial, date, 1, id * column1, id * (1 - column1), 0,
    CASE 2 * id - column1 WHEN 3 THEN 1 END, 'CAFÉ Nº' || id, posted_at
FROM journal_entry, (VALUES (1), (0)) AS is_debit ORDER BY 1, 2;

INSERT INTO allocation (
    company_id, id, debit_line_id, credit_line_id, amount, booked_debit, booked_credit, date,
    created_by, created_at)
SELECT company_id, 1, 1, 2, 1, 1, 1, '2026-03-15', 1, 0 FROM company;
