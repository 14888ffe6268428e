-- A partner's items that are open to this day, in the order in which money settles them.
CREATE INDEX journal_line_unsettled ON journal_line
    (company_id, partner_id, date, coalesce(due_date, date), entry_serial, id)
    WHERE open_until = '9999-12-31';

-- sqlite
UPDATE sqlite_stat1 SET stat = '1000 1000 5' WHERE idx = 'journal_line_unsettled';
