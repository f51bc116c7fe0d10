/** Self-contained HTML reports. Whatever goes into `html` is escaped, unless `html` itself made it. */
import type { StatusLevel } from '../dictionary/events'

export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | null | false | undefined | readonly Content[]

function toMarkup(content: Content): string {
  if (content instanceof Html) return content.markup
  if (Array.isArray(content)) return content.map(toMarkup).join('')
  if (content === null || content === false || content === undefined) return ''
  return String(content).replace(/[&<>"']/g, (letter) => `&#${letter.charCodeAt(0)};`)
}

export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(parts.map((part, at) => part + toMarkup(contents[at])).join(''))
}

export function table(headers: readonly Content[], rows: readonly (readonly Content[])[]): Html {
  const head = headers.map((header) => html`<th>${header}</th>`)
  const body = rows.map(
    (row) =>
      html`<tr>
        ${row.map((cell) => html`<td>${cell}</td>`)}
      </tr>`,
  )
  return html`<table>
    <thead>
      <tr>
        ${head}
      </tr>
    </thead>
    <tbody>
      ${body}
    </tbody>
  </table>`
}

/** Names with their values. */
export function facts(pairs: readonly (readonly [string, Content])[]): Html {
  return html`<dl>
    ${pairs.map(
      ([name, value]) =>
        html`<dt>${name}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`
}

const SHAPES: Record<StatusLevel, string> = {
  critical: '▼',
  serious: '◆',
  caution: '■',
  normal: '●',
  standby: '○',
  off: '·',
}

export const status = (level: StatusLevel, text: Content): Html =>
  html`<span class="${level}">${SHAPES[level]} ${text}</span>`
export const code = (text: Content): Html => html`<code>${text}</code>`

const STYLE = new Html(`
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; font: 15px/1.45 system-ui, sans-serif; color: #14212e; background: #fff }
h1 { font-size: 1.6rem; overflow-wrap: anywhere } h2 { margin-top: 2rem; font-size: 1.15rem }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .25rem .6rem; border-bottom: 1px solid #d3dce6; text-align: left; vertical-align: top }
th, dt, figcaption, footer { color: #4b5f73; font-weight: 500 }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .2rem 1.5rem } dd, figure { margin: 0 }
code { font: .92em ui-monospace, monospace; overflow-wrap: anywhere }
figure { margin-top: 1.2rem; break-inside: avoid } figcaption span { margin-left: 1rem } svg text { font-size: 12px; fill: #4b5f73 }
footer { margin-top: 2.5rem; font-size: .85rem }
.critical { color: #bd0000 } .serious { color: #9c5200 } .caution { color: #756400 }
.normal { color: #1d7200 } .standby { color: #006a91 } .off { color: #5b6470 }`)

/** The whole file. It loads nothing and can run no script. */
export function reportPage(title: string, body: Content): string {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>${title}</title>
        <style>
          ${STYLE}
        </style>
      </head>
      <body>
        <main>
          <h1>${title}</h1>
          ${body}
        </main>
        <footer>Made by Boresight. Times are UTC.</footer>
      </body>
    </html> `.markup
}
