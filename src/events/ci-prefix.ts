import { parseFrame, parseTrailer } from './go-lines.js'

const CLOCK = String.raw`\d\d:\d\d:\d\d[\d.,:+Z-]{0,18}`
const DATE = String.raw`\d{4}[-/]\d\d[-/]\d\d[T ]|[A-Z][a-z]{2} [ \d]\d `
const FORMS = [
  // TeamCity.
  String.raw`\[${CLOCK}\].?:\t{1,9} \[[^\]]{1,200}\]`,
  // GitHub's downloads and `gh run view --log`, GitLab, Jenkins, Docker and `ts`.
  String.raw`(?:[^\t]{1,200}\t[^\t]{1,200}\t)?\[?(?:${DATE})?${CLOCK}\]?(?: \d\d[OE])?`,
  // Docker's builds, and Compose.
  String.raw`#\d{1,4} \d{1,6}\.\d{1,3}`,
  String.raw`[\w.-]{1,100}[-_]\d{1,3} {1,100}\|`,
]
const PREFIX = new RegExp(`^(?:${FORMS.join('|')})(?: |$)`)

const isGoLine = (line: string): boolean => /^(\{"(Time|Action)"|go: |=== RUN )/.test(line) || !!parseTrailer(line)

/**
 * Removes what a CI system put before each line. Tests print timestamps too, so they count as the system's only from
 * the log's first line or a line of Go's between packages, and until a line of Go's comes without one.
 */
export class CiPrefix {
  /** The further spaces after a prefix, while there are prefixes. */
  private padding: string | undefined
  private isDockerBuild = false

  strip(line: string, { isFirst, inPackage }: { isFirst: boolean; inPackage: boolean }): string {
    if (this.padding === undefined && inPackage) return line
    // A failed Docker build repeats its last lines, without their step's number.
    if (this.isDockerBuild && /^\d{1,6}\.\d{1,3} /.test(line)) return ''
    const prefix = PREFIX.exec(line)?.[0]
    if (prefix === undefined) {
      if (this.padding !== undefined && (isGoLine(line) || parseFrame(line))) this.padding = undefined
      return line
    }
    const rest = line.slice(prefix.length)
    const padding = /^ (?! )/.test(rest) ? ' ' : ''
    const bare = rest.slice(padding.length)
    if (isFirst || isGoLine(bare) || parseFrame(bare)?.indent === 0) this.padding = padding
    if (this.padding === undefined) return line
    this.isDockerBuild = prefix.startsWith('#')
    // GitHub marks the lines that a problem matcher took.
    return (rest.startsWith(this.padding) ? rest.slice(this.padding.length) : rest).replace(/^##\[error\]/, '')
  }
}
