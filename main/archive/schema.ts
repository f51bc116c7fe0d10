/** The archive's format. docs/rehearsals.md describes it; a change here needs a new version and a new fixture. */
import { PACKET_SCHEMA } from './packet-store'

/** "BORE" */
export const APPLICATION_ID = 0x424f5245
export const FORMAT_VERSION = 1

export const SCHEMA = `
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT_VERSION};
  CREATE TABLE meta (key TEXT PRIMARY KEY, value NOT NULL);
  CREATE TABLE attempts (id INTEGER PRIMARY KEY, parent INTEGER, fork_s INTEGER NOT NULL, end_s INTEGER NOT NULL);
  CREATE TABLE inputs (attempt INTEGER NOT NULL, time_s INTEGER NOT NULL, json TEXT NOT NULL);
  CREATE INDEX inputs_by_time ON inputs (attempt, time_s);
  CREATE TABLE records (
    kind TEXT NOT NULL, attempt INTEGER NOT NULL, id INTEGER NOT NULL, changed_s INTEGER NOT NULL,
    time_s INTEGER NOT NULL, json TEXT NOT NULL,
    PRIMARY KEY (kind, attempt, id, changed_s)
  ) WITHOUT ROWID;
  CREATE INDEX records_by_time ON records (kind, attempt, time_s);
  CREATE TABLE snapshots (attempt INTEGER NOT NULL, time_s INTEGER NOT NULL, state BLOB NOT NULL, UNIQUE (attempt, time_s));
  ${PACKET_SCHEMA}`
