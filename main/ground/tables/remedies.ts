import type { Remedy } from '@shared/api/tables'
import { formatCommand } from '@shared/dictionary/command-text'
import type { Command } from '@shared/dictionary/commands'
import type { ArrayName, Memory } from '@shared/dictionary/hardware'

export const bySending = (label: string, command: Command): Remedy => ({
  label,
  command: formatCommand(command),
})

export const byUploading = (
  label: string,
  array: ArrayName,
  memory: Memory,
  { crc }: { crc: number },
): Remedy => ({
  label,
  array,
  memory,
  crc,
})
