import { fileURLToPath, URL } from 'node:url'
import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import ts from 'typescript-eslint'
import imports from './test/lint/import-rules.js'

/** The folders of main, from the top down. */
const FLOORS = [
  'hosts',
  'api',
  'console',
  'drills',
  'rehearsal',
  'library',
  'simulation',
  'archive',
  'world',
  'ground',
  'spacecraft',
  'navigation',
  'exchange',
]
const SIMULATOR = ['simulation', 'world', 'spacecraft']
/** Scenario, seed and inputs must fix every byte of what these make. */
const MODEL = `main/{${SIMULATOR},navigation}/**`
const SOURCE = '{main,preload,renderer,shared}/**/*.{ts,vue}'

const refused = (regex) => ({ regex, message: 'See the layers in docs/architecture.md.' })
const folder = (...names) => refused(`(^|/|@)(${names.join('|')})(/|$)`)
const ELECTRON = refused('^electron$')
const NODE = refused('^node:')
const SCHEMAS = {
  regex: '^zod(/|$)|/methods/|/declare$',
  allowTypeImports: true,
  message: 'Import only types from here, so that zod stays out of the page.',
}

/** The last that matches a file is the one that holds. */
const boundary = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})
const page = folder('renderer', 'preload')

export default defineConfig(
  { ignores: ['out', 'dist'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    // The type checker knows the browser's globals.
    rules: { 'no-undef': 'off', 'vue/no-v-html': 'error', 'vue/require-default-prop': 'off' },
  },
  { files: ['**/*.cjs'], languageOptions: { sourceType: 'commonjs' } },
  { rules: { eqeqeq: 'error' } },
  {
    files: [SOURCE],
    plugins: { imports },
    settings: { root: fileURLToPath(new URL('.', import.meta.url)) },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // `import { type A }` still loads the module.
      '@typescript-eslint/no-import-type-side-effects': 'error',
      'imports/no-circle': 'error',
    },
  },
  {
    files: ['main/**/*.ts'],
    // The archive holds the ground's records, so through it the simulator would reach the ground.
    rules: { 'imports/downward': ['error', { floors: FLOORS, apart: [[['ground', 'archive'], SIMULATOR]] }] },
  },
  boundary(['shared/**'], ELECTRON, NODE, folder('main'), page, SCHEMAS),
  boundary(['shared/api/declare.ts', 'shared/api/methods/**'], ELECTRON, NODE, folder('main'), page),
  boundary(['renderer/**'], ELECTRON, NODE, folder('main', 'preload'), SCHEMAS),
  boundary(['preload/**'], NODE, folder('main', 'renderer'), SCHEMAS),
  boundary(['main/**'], ELECTRON, page),
  boundary(['main/hosts/**'], page),
  boundary([MODEL], ELECTRON, NODE, page),
  {
    files: [MODEL, 'shared/**'],
    rules: {
      'no-restricted-globals': ['error', 'performance', 'setTimeout', 'setInterval', 'process', 'window'],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random' },
        { object: 'Date', property: 'now' },
      ],
    },
  },
)
