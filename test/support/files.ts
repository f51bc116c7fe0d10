import { mkdtempSync, readFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import Papa from 'papaparse'
import { onTestFinished } from 'vitest'

/** Other people's files, which are never in the project. Tests on them are skipped without; see CONTRIBUTING.md. */
const DATA = process.env.BORESIGHT_TEST_DATA ?? ''
export const dataPath = (name: string) => resolve(DATA, name)
export const hasData = DATA !== ''

export function readCsv(path: string) {
  return Papa.parse<Record<string, string>>(readFileSync(path, 'utf8').trim(), { header: true }).data
}

export const referenceRows = (name: string) => readCsv(resolve('test/reference', name))

/** Removed when the calling test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'boresight-'))
  // Chromium's helper processes can still be writing just after the app has gone.
  onTestFinished(() => rm(folder, { recursive: true, force: true, maxRetries: 8 }))
  return folder
}

export const textFile = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) })
