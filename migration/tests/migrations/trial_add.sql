CREATE TABLE project (
    company_id BIGINT NOT NULL REFERENCES company (company_id),
    id BIGINT NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (company_id, id),
    UNIQUE (company_id, name)
);

INSERT INTO project (company_id, id, name)
SELECT company_id, min(id), reference FROM journal_entry GROUP BY company_id, reference;

ALTER TABLE journal_line ADD COLUMN project_id BIGINT, ADD COLUMN search_text TEXT;

UPDATE journal_line SET project_id = project.id
FROM journal_entry entry
JOIN project ON project.company_id = entry.company_id AND project.name = entry.reference
WHERE entry.company_id = journal_line.company_id AND entry.id = journal_line.entry_id;

ALTER TABLE journal_line
    ADD FOREIGN KEY (company_id, project_id) REFERENCES project (company_id, id);

CREATE INDEX journal_line_by_project ON journal_line (company_id, project_id)
    WHERE project_id IS NOT NULL;
