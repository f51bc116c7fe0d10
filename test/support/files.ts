import { existsSync, mkdtempSync, readFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import Papa from 'papaparse'
import { onTestFinished } from 'vitest'

/** Other people's files, which stand beside the project and never in it. Tests on them are skipped without. */
export const dataPath = (name: string) => resolve('../shared/data', name)
export const hasData = existsSync(dataPath(''))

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
