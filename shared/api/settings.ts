export const THEMES = ['dark', 'light'] as const

export interface Settings {
  theme: (typeof THEMES)[number]
}

export interface SettingsApi {
  methods: { 'settings.change': (change: Partial<Settings>) => void }
  topics: { settings: Settings }
}
