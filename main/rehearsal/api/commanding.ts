import { z } from 'zod'
import { OPERATOR_ORIGINS, type CommandingApi } from '@shared/api/commanding'
import { parseCommand } from '@shared/dictionary/command-text'
import type { MissionConsole } from '../console'
import { method, type Feature } from './feature'

const request = z.object({ text: z.string().max(1000), origin: z.enum(OPERATOR_ORIGINS) })

export function commandingFeature(desk: MissionConsole): Feature<CommandingApi> {
  return {
    methods: {
      'commands.send': method(request, ({ text, origin }) => {
        desk.live().ground.commanding.send(parseCommand(text), origin)
      }),
    },
    topics: { commands: () => desk.viewed.commanding.records },
  }
}
