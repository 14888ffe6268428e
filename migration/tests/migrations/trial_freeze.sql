-- sqlite
CREATE TRIGGER posted_project_is_final BEFORE UPDATE OF project_id
ON journal_line WHEN OLD.posted_at IS NOT NULL
BEGIN SELECT RAISE(ABORT, 'what is posted never changes'); END;

-- postgres
CREATE TRIGGER posted_project_is_final BEFORE UPDATE OF project_id
ON journal_line FOR EACH ROW WHEN (OLD.posted_at IS NOT NULL)
EXECUTE FUNCTION refuse_change();
