export const THEMES = ['dark', 'light'] as const
