/** Electron and Boresight share one command line. */
import type { Option } from 'commander'

/** Chromium has hundreds of switches. These are the ones that people, desktops and installers pass. */
const FAMILIES =
  /^-psn_|^--(?:enable|disable|force|use|ignore|ozone|wayland|gtk|remote|proxy|host|log|trace|inspect)-/
const SWITCHES =
  `no-sandbox no-zygote no-proxy-server no-first-run inspect js-flags v vmodule lang class headless
  in-process-gpu high-dpi-support password-store user-data-dir updated`.split(/\s+/)

const isElectrons = (arg: string): boolean =>
  FAMILIES.test(arg) || SWITCHES.some((name) => arg === `--${name}` || arg.startsWith(`--${name}=`))

/** What is left for Boresight to judge, so that a misspelt option is refused. */
export function ownArguments(args: string[]): string[] {
  return args.filter((arg) => !isElectrons(arg))
}

/** On Windows, Electron exits if anything follows an argument that could be a URL, such as `localhost:10015`. */
export function withValuesJoined(args: string[], options: readonly Option[]): string[] {
  const joined: string[] = []
  for (const arg of args) {
    const option = options.find(({ long }) => long !== undefined && long === joined.at(-1))
    const isValue = option?.required || (option?.optional && !/^-./.test(arg))
    joined.push(isValue ? `${joined.pop()}=${arg}` : arg)
  }
  return joined
}
