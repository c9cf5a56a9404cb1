/** "Corr", in the file's header, so that other programs' databases are never taken for projects. */
export const APPLICATION_ID = 0x436f7272
export const FORMAT_VERSION = 1

// Described in docs/project-file.md.
export const SCHEMA = `
CREATE TABLE project (
  revision INTEGER NOT NULL,
  history_step INTEGER NOT NULL
) STRICT;
INSERT INTO project VALUES (0, 0);

CREATE TABLE setting (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;

CREATE TABLE sheet (
  id TEXT PRIMARY KEY,
  position INTEGER NOT NULL,
  head TEXT NOT NULL
) STRICT;

CREATE TABLE sheet_row (
  sheet TEXT NOT NULL REFERENCES sheet ON DELETE CASCADE,
  position INTEGER NOT NULL,
  cells TEXT NOT NULL
) STRICT;
CREATE INDEX sheet_row_order ON sheet_row (sheet, position);

CREATE TABLE history (
  step INTEGER PRIMARY KEY,
  time TEXT NOT NULL,
  edits TEXT NOT NULL
) STRICT;
`
