/** The built renderer, served alike to Electron's window and to a browser. */
import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
}

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

export interface PageFile {
  body: Buffer<ArrayBuffer>
  headers: Record<string, string>
}

export type Page = (urlPath: string) => PageFile | undefined

/**
 * A request only ever picks from the built files, so no path of a client's reaches the disk. They are read at the start,
 * since a build or an update may replace them under a running console.
 */
export function builtPage(folder = join(__dirname, '../renderer')): Page {
  const assets = readdirSync(join(folder, 'assets')).map(
    (name) => [`/assets/${name}`, join(folder, 'assets', name)] as const,
  )
  const paths = new Map<string, string>([['/', join(folder, 'index.html')], ...assets])
  const files = new Map([...paths].map(([urlPath, path]) => [urlPath, { path, body: readFileSync(path) }]))
  return (urlPath) => {
    const file = files.get(urlPath)
    if (!file) return undefined
    const headers = {
      'Content-Type': CONTENT_TYPES[extname(file.path)] ?? 'application/octet-stream',
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
      // The page's own address holds the token.
      'Referrer-Policy': 'no-referrer',
      // An asset's name changes with its content.
      'Cache-Control': urlPath === '/' ? 'no-store' : 'max-age=31536000, immutable',
    }
    return { body: file.body, headers }
  }
}
