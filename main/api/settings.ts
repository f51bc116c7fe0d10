import { type Settings, settingsApi, settingsSchema } from '@shared/api/methods/settings'
import { StoredDocument } from '../library/stored-document'
import { implement } from './feature'

export const feature = implement(settingsApi, (desk) => {
  const settings = new StoredDocument<Settings>(desk.dataFolder, {
    fileName: 'settings.json',
    version: 1,
    schema: settingsSchema,
    initial: { theme: 'dark', alarmSound: false },
  })
  return {
    methods: {
      'settings.change': (change) => settings.update((kept) => ({ ...kept, ...change })),
    },
    topics: { settings: () => settings.content },
  }
})
