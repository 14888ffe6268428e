ALTER TABLE company ADD COLUMN recognition_runs TEXT;
