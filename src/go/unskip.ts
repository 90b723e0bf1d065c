// Go has no way to ignore a skip, so this builds the tests against a patched copy of its testing package.
import fs from 'node:fs'
import path from 'node:path'
import { UNSKIP_MARK } from '../diagnosis/skips.js'
import { GoFile } from '../source/go-file.js'
import { loadParser } from '../source/parser.js'
import { messageOf, UsageError } from '../support/errors.js'
import { pathInside } from '../support/files.js'
import { type GoArguments, withFlag } from './arguments.js'
import { readOverlay } from './overlay.js'
import type { Launch } from './process.js'
import type { GoSettings } from './toolchain.js'

/** How each of the two methods words its reason. */
const REASONS = { Skip: 'fmt.Sprintln(args...)', Skipf: 'fmt.Sprintf(format, args...)' }

/** Every change stays within its line, so that line numbers in stacks remain true. */
function patchTesting(file: GoFile, pattern: string): string {
  const insertions = Object.entries(REASONS).map(([name, reason]) => {
    const method = file.declarationsNamed(name).find(({ receiver }) => receiver === 'common')
    const body = method?.outline.field('body')
    if (!body) throw new UsageError("this Go's testing package has a form that it does not know")
    const text =
      ` if reason := strings.TrimSpace(${reason}); verdictUnskip().MatchString(reason) ` +
      `{ c.Helper(); c.Log(${JSON.stringify(UNSKIP_MARK)} + reason); return };`
    return { at: body.start + '{'.length, text }
  })
  insertions.push({ at: file.packageClause?.end ?? 0, text: '; import verdictregexp "regexp"' })
  const patched = insertions
    .sort((a, b) => b.at - a.at)
    .reduce((source, { at, text }) => source.slice(0, at) + text + source.slice(at), file.text)
  return `${patched}\nfunc verdictUnskip() *verdictregexp.Regexp { return verdictregexp.MustCompile(${JSON.stringify(pattern)}) }\n`
}

export interface Invocation {
  launch: Launch
  args: GoArguments
}

/** `effective` is the arguments with GOFLAGS before them, as only one overlay counts. `folder` is ours to fill. */
export async function withUnskip(
  { launch, args }: Invocation,
  effective: GoArguments,
  settings: GoSettings,
  pattern: string,
  folder: string,
): Promise<Invocation> {
  await loadParser()
  try {
    if (!settings.GOROOT) throw new UsageError('go env does not name GOROOT')
    fs.mkdirSync(folder, { recursive: true })
    const isDownloaded = !!settings.GOMODCACHE && pathInside(settings.GOMODCACHE, settings.GOROOT) !== undefined
    const goroot = isDownloaded ? path.join(folder, 'goroot') : settings.GOROOT
    // Go refuses an overlay on the module cache, where a downloaded toolchain lives, and takes one through a link.
    if (isDownloaded) fs.symlinkSync(settings.GOROOT, goroot, 'junction')

    const original = path.join(goroot, 'src', 'testing', 'testing.go')
    const copy = path.join(folder, 'testing.go')
    const overlay = path.join(folder, 'overlay.json')
    fs.writeFileSync(copy, patchTesting(new GoFile(original, fs.readFileSync(original, 'utf8')), pattern))
    fs.writeFileSync(overlay, JSON.stringify({ Replace: { ...readOverlay(effective, launch.cwd), [original]: copy } }))

    const linked = {
      program: path.join(goroot, 'bin', 'go'),
      env: { ...launch.env, GOROOT: goroot, GOTOOLCHAIN: 'local' },
    }
    return { launch: isDownloaded ? { ...launch, ...linked } : launch, args: withFlag(args, 'overlay', overlay) }
  } catch (error) {
    throw new UsageError(`unskip cannot take effect: ${messageOf(error)}`)
  }
}
