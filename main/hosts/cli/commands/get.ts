import type { Command } from 'commander'
import { isDerivedName } from '@shared/derived/names'
import type { Value } from '@shared/dictionary/fields'
import { PARAMETERS, type ParameterName } from '@shared/dictionary/telemetry'
import { formatValue, withUnit } from '@shared/dictionary/values'
import { namesIn, type Reading } from '../../../api/scripting/parameters'
import { DATA_DIR_OPTION, onConsole, type AttachFlags } from '../attaching'

export function register(program: Command): void {
  program
    .command('get')
    .description("print the running console's latest values")
    .argument('<name...>', 'parameters, or ALL')
    .option('--json', 'print one JSON object, with null for a stale or invalid value')
    .option(...DATA_DIR_OPTION)
    .action(get)
}

function describe({ name, value, unit, stale, received, alarm }: Reading): string {
  const missing =
    received === null ? 'never received' : stale ? `stale, last received ${received}` : 'invalid'
  const written = (known: Value): string =>
    isDerivedName(name) ? String(known) : formatValue(PARAMETERS[name as ParameterName], known)
  const text = value === null ? missing : withUnit(written(value), unit ?? undefined)
  return alarm ? `${text} (${alarm} alarm)` : text
}

async function get(texts: string[], flags: AttachFlags & { json?: boolean }): Promise<void> {
  const names = namesIn(texts)
  await onConsole('get', flags, async (client) => {
    const query = { names: names.join() }
    const { parameters } = await client.json<{ parameters: Reading[] }>('GET', '/parameters', { query })
    const width = Math.max(...names.map(({ length }) => length))
    console.log(
      flags.json
        ? JSON.stringify(Object.fromEntries(parameters.map(({ name, value }) => [name, value])))
        : parameters.map((reading) => `${reading.name.padEnd(width)}  ${describe(reading)}`).join('\n'),
    )
  })
}
