ALTER TABLE company ADD COLUMN lifted_locks TEXT;

ALTER TABLE journal_entry ADD COLUMN is_imported_closing BOOLEAN NOT NULL DEFAULT FALSE;

-- Imported entries that only move revenue and expense to retained earnings, found from that account's few lines.
UPDATE journal_entry SET is_imported_closing = TRUE
WHERE (company_id, id) IN (
    SELECT line.company_id, line.entry_id
    FROM account CROSS JOIN journal_line line
    WHERE line.company_id = account.company_id AND line.account_id = account.id
        AND account.classification = 'EQUITY'
        AND (lower(account.name) = 'retained earnings' OR account.id IN (
            SELECT account_id FROM default_account
            WHERE default_account.company_id = account.company_id AND purpose = 'RETAINED_EARNINGS'
        ))
)
AND origin = 'IMPORT' AND coalesce(reference, '') <> 'Opening balances'
AND (
    SELECT min(CASE
        WHEN account.classification IN ('REVENUE', 'EXPENSES') THEN 1
        WHEN account.classification = 'EQUITY'
            AND (lower(account.name) = 'retained earnings' OR account.id IN (
                SELECT account_id FROM default_account
                WHERE default_account.company_id = account.company_id AND purpose = 'RETAINED_EARNINGS'
            )) THEN 2
        ELSE 0
    END)
    FROM journal_line line
    JOIN account ON account.company_id = line.company_id AND account.id = line.account_id
    WHERE line.company_id = journal_entry.company_id AND line.entry_id = journal_entry.id
) = 1;

CREATE INDEX journal_entry_imported_closing ON journal_entry (company_id, date) WHERE is_imported_closing;

CREATE INDEX journal_entry_opening ON journal_entry (company_id, date) WHERE reference = 'Opening balances';

-- sqlite
-- Of those, only the ones on the eve of a fiscal year count.
UPDATE journal_entry SET is_imported_closing = FALSE
WHERE is_imported_closing AND strftime('%m-%d', date, '+1 day') IS NOT (
    SELECT printf('%02d-01', fiscal_year_start_month) FROM company
    WHERE company.company_id = journal_entry.company_id
);

-- postgres
UPDATE journal_entry SET is_imported_closing = FALSE
WHERE is_imported_closing AND to_char(date + 1, 'FMMM-DD') <> (
    SELECT fiscal_year_start_month || '-01' FROM company
    WHERE company.company_id = journal_entry.company_id
);

UPDATE company SET has_closing_entries = TRUE
WHERE company_id IN (SELECT company_id FROM journal_entry WHERE is_imported_closing);

-- sqlite
UPDATE sqlite_stat1 SET stat = '10 10 1'
WHERE idx IN ('journal_entry_imported_closing', 'journal_entry_opening');

-- sqlite
CREATE TRIGGER imported_closing_is_final BEFORE UPDATE OF is_imported_closing
ON journal_entry WHEN OLD.posted_at IS NOT NULL
BEGIN SELECT RAISE(ABORT, 'what is posted never changes'); END;

-- postgres
CREATE TRIGGER imported_closing_is_final BEFORE UPDATE OF is_imported_closing
ON journal_entry FOR EACH ROW WHEN (OLD.posted_at IS NOT NULL)
EXECUTE FUNCTION refuse_change();
