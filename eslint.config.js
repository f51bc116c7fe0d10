import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import ts from 'typescript-eslint'

const folder = (...names) => `(^|/|@)(${names.join('|')})/`
const ELECTRON = '^electron$'
const NODE = '^node:'

/** Imports run one way: hosts → rehearsal → (ground | simulation → spacecraft, world) → shared ← renderer. */
const boundary = (files, ...forbidden) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: forbidden.map((regex) => ({ regex, message: 'See the layers in docs/architecture.md.' })) },
    ],
  },
})
const above = (...names) => `^(@main/|(\\.\\./)+)(${names.join('|')})/`
const core = [ELECTRON, folder('renderer', 'preload')]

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
  { rules: { eqeqeq: 'error' } },
  {
    files: ['{main,preload,renderer,shared}/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  boundary(['shared/**'], ELECTRON, NODE, folder('main', 'renderer', 'preload')),
  boundary(['renderer/**'], ELECTRON, NODE, folder('main', 'preload')),
  boundary(['preload/**'], NODE, folder('main', 'renderer')),
  boundary(['main/hosts/**'], folder('renderer', 'preload')),
  boundary(['main/rehearsal/**'], ...core, above('hosts')),
  boundary(['main/ground/**'], ...core, above('hosts', 'rehearsal', 'simulation', 'spacecraft', 'world')),
  boundary(['main/simulation/**'], ...core, NODE, above('hosts', 'rehearsal', 'ground')),
  boundary(
    ['main/{spacecraft,world}/**'],
    ...core,
    NODE,
    above('hosts', 'rehearsal', 'ground', 'simulation'),
  ),
  {
    // Scenario, seed and inputs must fix every byte.
    files: ['main/{spacecraft,world,simulation}/**', 'shared/**'],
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
