/** What comes from outside the page: dropped files, and the desktop's menu. */
import type { MenuRequest } from '@shared/api/wire'
import { InputError } from '@shared/input/errors'
import { listChoices } from '@shared/text/names'
import { fromFileContent } from '../common/files'
import { FEATURES } from './features'
import { useShell } from './store'

export async function openFile(file: File): Promise<void> {
  const readers = FEATURES.flatMap(({ files = [] }) => files)
  for (const { recognises, open } of readers) if (await recognises?.(file)) return void (await open(file))
  const reader = readers.find(({ extensions }) =>
    extensions.some((ending) => file.name.toLowerCase().endsWith(ending)),
  )
  if (!reader) {
    const known = [...new Set(readers.flatMap(({ extensions }) => extensions))]
    throw new InputError(`Boresight opens files that end in ${listChoices(known)}`, { file: file.name })
  }
  await reader.open(file)
}

export async function answerMenu(request: MenuRequest): Promise<void> {
  if ('file' in request) return openFile(fromFileContent(request.file))
  const shell = useShell()
  const own: Record<string, () => unknown> = {
    'switch-theme': shell.switchTheme,
    keyboard: () => (shell.keyboardHelpOpen = true),
  }
  await [own, ...FEATURES.map(({ actions = {} }) => actions)]
    .find((actions) => request.action in actions)
    ?.[request.action]?.()
}
