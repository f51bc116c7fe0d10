/**
 * A connection that lets go of its file when it is closed. The binding cannot finalise a prepared statement, and SQLite
 * keeps a main database open until the last of those is collected, which on Windows forbids deleting or replacing it.
 * An attached one is closed the moment it is detached, so the file is attached to an empty database in memory.
 */
import { DatabaseSync } from '@photostructure/sqlite'
import type { Database } from './database'

const BUSY_TIMEOUT_MS = 250

/** Queries find the file's tables unaided. A PRAGMA or a CREATE must name it, as in `PRAGMA file.page_count`. */
class FileConnection extends DatabaseSync {
  override close(): void {
    try {
      if (this.isTransaction) this.exec('ROLLBACK')
      this.exec('DETACH file')
    } finally {
      super.close()
    }
  }
}

export function connect(location: string, { readOnly = false } = {}): Database {
  const database = new FileConnection(':memory:', { readOnly, timeout: BUSY_TIMEOUT_MS })
  try {
    // A table made in memory by mistake would be lost in silence, so there is no room for one.
    database.exec('PRAGMA main.max_page_count = 1')
    database.prepare('ATTACH ? AS file').run(location)
    return database
  } catch (error) {
    DatabaseSync.prototype.close.call(database)
    throw error
  }
}
