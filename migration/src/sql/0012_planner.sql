-- sqlite
-- With no statistics, SQLite supposes that a company has ten rows, and reads them all to find a few. These
-- describe large books, once and for all, so a query has the same plan at any size.
ANALYZE sqlite_schema;

-- sqlite
-- An index has so many rows, so many for one company, and so many for each value of its next column.
INSERT INTO sqlite_stat1 (tbl, idx, stat)
SELECT t.name, CASE i.origin WHEN 'pk' THEN t.name ELSE i.name END, CASE
    WHEN t.name = 'company' THEN '1000 1'
    WHEN i.name = 'journal_line_open' THEN '1000 1000 100'
    WHEN i.name = 'journal_line_open_by_partner' THEN '1000 1000 5'
    WHEN i.name = 'journal_line_by_account' THEN '1000000 1000000 2000'
    WHEN i.name LIKE '%\_by\_date' ESCAPE '\' THEN '1000000 1000000 500'
    WHEN i.name LIKE '%\_by\_partner' ESCAPE '\' THEN '1000000 1000000 100'
    WHEN i.partial THEN '10000 10000 2'
    ELSE '1000000 1000000 2'
END
FROM sqlite_schema t, pragma_index_list(t.name) i WHERE t.type = 'table';

-- sqlite
ANALYZE sqlite_schema;
