export const THEMES = ['dark', 'light'] as const

export interface Settings {
  theme: (typeof THEMES)[number]
  /** Whether a critical alarm sounds until it is acknowledged. */
  alarmSound: boolean
}

export interface SettingsApi {
  methods: { 'settings.change': (change: Partial<Settings>) => void }
  topics: { settings: Settings }
}
