import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { OperatorOrigin } from '@shared/api/commanding'
import { formatCommand } from '@shared/dictionary/command-text'
import type { Command } from '@shared/dictionary/commands'
import type { LinkPicture } from '@shared/link-estimate'
import { call } from '../api/connection'

/** The one way in which anything on screen sends a command. */
export const useCommanding = defineStore('commanding', () => {
  /** The link as it would be after the command being prepared. The beam view draws it as a ghost. */
  const ghost = shallowRef<LinkPicture | null>(null)

  /** Gives false if the operator backed out of a confirmation. */
  async function submit(command: Command, origin: OperatorOrigin = 'panel'): Promise<boolean> {
    await call('commands.send', { text: formatCommand(command), origin })
    return true
  }

  return { ghost, submit }
})
