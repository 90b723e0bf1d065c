import type { PackageSource } from './package-source.js'

/**
 * What a package's TestMain does once the tests have run. One that `judges` may fail a run without a word, or only if
 * its tests all passed: it looks at what `m.Run` returns, branches on more than an error, exits with another status, or
 * hands `m` to a function such as goleak's. One that `tidies` only calls something.
 */
export function workAfterTests(source: PackageSource): 'judges' | 'tidies' | undefined {
  const [main] = source.functionsNamed('TestMain')
  const code = main?.file.codeOf(main.declaration) ?? ''
  const parameter = /^[^(]*\(\s*(\w+) \*\w*\.?M\b/.exec(code)?.[1]
  if (!main || !parameter) return undefined
  const [before = '', after, ...later] = code.split(`${parameter}.Run()`)
  if (after === undefined || later.length > 0) return 'judges'

  const lead = (before.split(/[\n;{]/).at(-1) ?? '').trim()
  const status = /^(?:var )?(\w+)(?: int)? :?=$/.exec(lead)?.[1]
  const isPassedOn = lead === 'os.Exit(' ? after.startsWith(')') : lead === '' || status !== undefined
  const rest = status ? after.replaceAll(`os.Exit(${status})`, '') : after
  const laterCode = [...main.file.deferredIn(main.declaration), rest].join('\n')
  const words = new Set(laterCode.match(/\w+/g))
  const exits = (name: string): boolean =>
    source.functionsNamed(name).some(({ file, declaration }) => file.codeOf(declaration).includes('os.Exit('))
  const isLookedAt = status !== undefined && status !== '_' && words.has(status)
  const branches = laterCode.split('\n').some((line) => /\b(if|switch)\b/.test(line) && !line.includes('err != nil'))
  if (!isPassedOn || isLookedAt || branches || words.has('Exit') || [...words].some(exits)) return 'judges'
  return laterCode.includes('(') ? 'tidies' : undefined
}
