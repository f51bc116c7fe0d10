import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Papa from 'papaparse'
import { expect, test, vi } from 'vitest'
import { runCli } from '@main/hosts/cli/program'
import { PARAMETER_NAMES } from '@shared/dictionary/telemetry'
import { formatIso, parseTime } from '@shared/time/utc'
import { boresight } from '../../../support/cli'
import { scratchFolder } from '../../../support/files'
import { fly } from '../../../support/rehearsal'

const NOON_S = parseTime('2004-10-24T12:00:00Z')

function recorded(act: (pilot: ReturnType<typeof fly>) => void = () => undefined, options = {}) {
  const archivePath = join(scratchFolder(), 'pass.boresight')
  const pilot = fly('commissioning', { archivePath, ...options })
  act(pilot)
  pilot.rehearsal.close()
  return archivePath
}

async function exported(...args: string[]) {
  const { stdout, stderr, status } = await boresight('export', ...args)
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 })
  return Papa.parse<Record<string, string>>(stdout.trim(), { header: true, delimiter: ',' }).data
}

test('it gives a row for each packet time, both ends included, with names in any case', async () => {
  const args = [
    '--params',
    'pac_index,Pac_Mode, PAC_WORD',
    '--from',
    '2004-298T11:59:58',
    '--to',
    '2004-10-24T13:59:59+02:00',
  ]
  expect((await boresight('export', recorded(), ...args)).stdout).toBe(
    'time,PAC_INDEX,PAC_MODE,PAC_WORD\n2004-10-24T11:59:58Z,45,GNC,0x0FAA33FC\n2004-10-24T11:59:59Z,45,GNC,0x0FAA33FC\n',
  )
})

test.each(['instant', 'hardline'])(
  'every parameter at once reads back as the operator saw it, stale and invalid as empty, on the %s link',
  async (link) => {
    const seen = new Map<string, unknown[]>()
    const script = {
      2: 'PAC_BYPASS_WORD word=0x89ABCDEF',
      12: 'PAC_GNC',
      40: 'XPDR_SET_RATE bps=500',
      70: 'SSPA_SET sspa=A mode=OFF',
      71: 'SSPA_SET sspa=B mode=OFF',
    }
    const path = recorded(
      ({ queue, run, read, ground }) => {
        for (let second = 0; second < 100; second++) {
          if (script[second]) queue(script[second])
          run(1)
          // A slow packet is stamped before it arrives, so export and screen are compared only where they must agree.
          if (link === 'hardline' || second < 40 || second > 90)
            seen.set(formatIso(ground.timeS), PARAMETER_NAMES.map(read))
        }
      },
      { link },
    )
    const rows = await exported(path, '--params', 'all', '--from', formatIso(NOON_S + 1))
    expect(Object.keys(rows[0])).toEqual(['time', ...PARAMETER_NAMES])
    expect(rows).toHaveLength(100)
    for (const [time, values] of seen) {
      const row = rows.find((candidate) => candidate.time === time)
      const read = PARAMETER_NAMES.map((name, at) =>
        row[name] === '' ? null : typeof values[at] === 'number' ? Number(row[name]) : row[name],
      )
      expect(read).toEqual(values)
    }
    expect(rows.at(-1).PAC_MODE).toBe(link === 'hardline' ? 'GNC' : '')
  },
)

test('narrowing the span changes no cell: a held value is still there, and a stale one still empty', async () => {
  const path = recorded(({ send, queue, run }) => {
    send('XPDR_SET_RATE bps=100')
    run(100)
    for (const sspa of 'AB') queue(`SSPA_SET sspa=${sspa} mode=OFF`)
    run(100)
  })
  const params = ['--params', 'DSN_SIGNAL,PAC_INDEX']
  const whole = await exported(path, ...params, '--from', formatIso(NOON_S + 80))
  expect(new Set(whole.map(({ PAC_INDEX }) => PAC_INDEX))).toEqual(new Set(['45', '']))
  for (const row of whole.filter((_, at) => at % 13 === 0)) {
    expect(await exported(path, ...params, '--from', row.time, '--to', row.time)).toEqual([row])
  }
})

test("over the real link, rows stand at the packets' own times", async () => {
  const rows = await exported(recorded(undefined, { link: 'real' }), '--params', 'PAC_INDEX')
  // Earth is 96 light seconds away that day.
  expect(rows.at(-1).time).toBe(formatIso(NOON_S - 96))
})

test('--packets writes what was received, end to end and in order', async () => {
  const received: Uint8Array[] = []
  const path = recorded(({ queue, rehearsal }) => {
    queue('TBL_DUMP table=BACK memory=RAM')
    for (let second = 0; second < 700; second++) received.push(...rehearsal.step())
  })
  const file = join(scratchFolder(), 'packets.bin')
  expect((await boresight('export', path, '--packets', file, '--from', formatIso(NOON_S + 1))).status).toBe(0)
  expect(readFileSync(file).equals(Buffer.concat(received))).toBe(true)
})

test('it writes no more until its reader has taken the last batch', async () => {
  const path = recorded(({ run }) => run(1500))
  let unread = 0
  const backlog: number[] = []
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((_, taken: () => void) => {
    backlog.push(++unread)
    setTimeout(() => (unread--, taken()), 1)
    return false
  })
  await runCli(['export', path, '--params', 'PAC_INDEX']).finally(() => write.mockRestore())
  expect(backlog.length).toBeGreaterThan(3)
  expect(Math.max(...backlog)).toBe(1)
})

test('bad input names its cause, prints nothing, and leaves the archive as it was', async () => {
  const path = recorded()
  const before = readFileSync(path)
  const foreign = join(scratchFolder(), 'notes.txt')
  writeFileSync(foreign, 'not an archive')
  for (const [args, cause] of [
    [[path], /--params A,B/],
    [[path, '--params', ','], /at least one/],
    [[path, '--params', 'PAC_INDX'], /did you mean PAC_INDEX/],
    [[path, '--params', 'PAC_INDEX', '--from', 'noon'], /--from: "noon" is not a time/],
    [[path, '--params', 'PAC_INDEX', '--from', '2004-299', '--to', '2004-298'], /--to is before --from/],
    [[path, '--packets', path], /already uses that file/],
    [[path, '--packets', join(path, '../none/out.bin')], /no such file or folder/],
    [[foreign, '--params', 'PAC_INDEX'], /notes\.txt/],
  ] as const) {
    expect(await boresight('export', ...args)).toEqual({
      stdout: '',
      stderr: expect.stringMatching(cause),
      status: 2,
    })
  }
  expect(readFileSync(path).equals(before)).toBe(true)
})
