/** "Corr", in the file's header, so that other programs' databases are never taken for projects. */
export const APPLICATION_ID = 0x436f7272

const VERSION_1 = `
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

const CHECKED = { setting: 'value', sheet: 'head', sheet_row: 'cells', history: 'edits' }

const VERSION_2 = `
CREATE TABLE change_log (
  revision INTEGER PRIMARY KEY,
  time TEXT NOT NULL,
  author TEXT NOT NULL,
  action TEXT NOT NULL,
  changes TEXT NOT NULL
) STRICT;
${Object.entries(CHECKED)
  .map(
    ([table, column]) =>
      `ALTER TABLE ${table} ADD crc INTEGER NOT NULL DEFAULT 0; UPDATE ${table} SET crc = crc32(${column});`,
  )
  .join('\n')}
`

/**
 * Each takes a file from the version before it to its own, and a new file goes through them all. One that has been
 * released is never changed. docs/project-file.md describes the outcome.
 */
export const MIGRATIONS = [VERSION_1, VERSION_2]
export const FORMAT_VERSION = MIGRATIONS.length
