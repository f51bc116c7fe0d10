import { expect, test } from 'vitest'
import { formatCommand } from '@shared/dictionary/command-text'
import { toBlocks } from '@shared/tables/blocks'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { fly } from '../../../support/rehearsal'
import { onBoard, variant } from './support'

const words = variant(1)
const data = (table: readonly number[]) =>
  toBlocks(table).map((args) => formatCommand({ name: 'TBL_DATA', args }))
const flipped = words.map((word, index) => (index === 70 ? word ^ 0x100 : word))

test.each([
  [
    'a block that runs past the end',
    [`TBL_DATA first=120 count=16 words=${'00'.repeat(64)}`],
    'LOAD_BLOCK_OVERRUN',
  ],
  ['a commit with a block missing', [...data(words).slice(1), 'TBL_COMMIT'], 'LOAD_INCOMPLETE'],
  ['a commit with one bit flipped', [...data(flipped), 'TBL_COMMIT'], 'LOAD_CRC_MISMATCH'],
])('%s is rejected on board with its own event, and the load can still be finished', (_, commands, event) => {
  const { send, eventNames, rehearsal } = fly()
  send(`TBL_BEGIN table=BACK memory=RAM crc=${tableCrc(words)}`)
  expect(commands.map(send).at(-1)?.status).toBe('rejected')
  expect(eventNames()).toContain(event)
  expect(onBoard(rehearsal).ram.BACK.words).toEqual(LAUNCH_TABLES.BACK)

  for (const command of [...data(words), 'TBL_COMMIT']) send(command)
  expect(onBoard(rehearsal).ram.BACK.words).toEqual(words)
})
