import { EditorView } from '@codemirror/view'

const tint = (colour: string, percent: number): string =>
  `color-mix(in srgb, var(--${colour}) ${percent}%, transparent)`

/** The console's variables reach into the shadow root, so this one theme serves dark and light. */
export const editorTheme = EditorView.theme({
  '&': { height: '100%', color: 'var(--text)', fontSize: '0.94rem' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': {
    fontFamily: 'var(--mono)',
    fontVariantLigatures: 'none',
    lineHeight: '1.55',
    scrollbarWidth: 'thin',
    scrollbarColor: 'var(--line-strong) transparent',
  },
  '.cm-content': { minWidth: '0', caretColor: 'var(--text)' },
  '.cm-content ::selection': { background: tint('accent', 35) },
  '.cm-gutters': { border: 'none', background: 'var(--panel)', color: 'var(--muted)' },
  '.cm-gutter': { cursor: 'pointer' },
  '.cm-breakpoints': { width: '1rem' },
  // An arrow, since each shape of a status already means something.
  '.cm-breakpoint': {
    display: 'block',
    width: '0.75rem',
    height: '0.8rem',
    margin: '0.35rem 0 0 0.25rem',
    background: 'var(--accent)',
    clipPath: 'polygon(0 0, 55% 0, 100% 50%, 55% 100%, 0 100%)',
  },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '1.8rem', paddingRight: '0.5rem' },
  '.cm-activeLine': { background: 'none' },
  '&.cm-focused .cm-activeLine': { background: tint('text', 4) },
  '.cm-placeholder': { color: 'var(--muted)' },
  '.cm-line.cm-current': { background: tint('accent', 14), boxShadow: 'inset 2px 0 var(--accent)' },
  '.cm-line.cm-current.cm-critical': {
    background: tint('critical', 10),
    boxShadow: 'inset 2px 0 var(--critical)',
  },
  '.cm-mark': {
    display: 'inline-block',
    boxSizing: 'border-box',
    maxWidth: '100%',
    paddingLeft: '1.2rem',
    overflow: 'hidden',
    color: 'var(--muted)',
    fontFamily: 'var(--sans)',
    fontSize: '0.88rem',
    fontVariantNumeric: 'tabular-nums',
    textOverflow: 'ellipsis',
    verticalAlign: 'bottom',
    whiteSpace: 'nowrap',
  },
  '.cm-mark.cm-critical': { color: 'var(--critical-text)', whiteSpace: 'normal' },
  '.cm-mark::before': { marginRight: '0.4em' },
  '.cm-mark.cm-normal::before': { content: '"●"', color: 'var(--normal)' },
  '.cm-mark.cm-standby::before': { content: '"○"', color: 'var(--standby)' },
  '.cm-mark.cm-caution::before': { content: '"■"', color: 'var(--caution)' },
  '.cm-mark.cm-serious::before': { content: '"◆"', color: 'var(--serious)' },
  '.cm-mark.cm-critical::before': { content: '"▼"', color: 'var(--critical)' },
  '.cm-tooltip': {
    overflow: 'hidden',
    border: '1px solid var(--line-strong)',
    borderRadius: 'var(--radius)',
    background: 'var(--raised)',
    boxShadow: 'var(--shadow)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    maxWidth: '44rem',
    maxHeight: '15rem',
    fontFamily: 'var(--mono)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '0.15rem 0.6rem' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--accent-soft)',
    color: 'var(--text)',
  },
  '.cm-completionDetail': {
    marginLeft: '1rem',
    color: 'var(--muted)',
    fontFamily: 'var(--sans)',
    fontStyle: 'normal',
  },
})
