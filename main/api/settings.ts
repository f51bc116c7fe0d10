import { z } from 'zod'
import { THEMES, type Settings, type SettingsApi } from '@shared/api/settings'
import type { MissionConsole } from '../console/console'
import { StoredDocument } from '../library/stored-document'
import { method, type Feature } from './feature'

const schema = z.object({ theme: z.enum(THEMES), alarmSound: z.boolean() })

export function settingsFeature(desk: MissionConsole): Feature<SettingsApi> {
  const settings = new StoredDocument<Settings>(desk.dataFolder, {
    fileName: 'settings.json',
    version: 1,
    schema,
    initial: { theme: 'dark', alarmSound: false },
  })
  return {
    methods: {
      'settings.change': method(schema.partial(), (change) =>
        settings.save({ ...settings.content, ...change }),
      ),
    },
    topics: { settings: () => settings.content },
  }
}
