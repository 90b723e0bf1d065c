import type { PackageSource } from './package-source.js'

/**
 * What a package's TestMain does once the tests have run. One that `judges` may fail a run whose tests all passed:
 * it branches after `m.Run`, or hands `m` to a function such as goleak's. One that `tidies` only calls something.
 */
export function workAfterTests(source: PackageSource): 'judges' | 'tidies' | undefined {
  const [main] = source.functionsNamed('TestMain')
  const code = main?.file.codeOf(main.declaration) ?? ''
  const parameter = /^[^(]*\(\s*(\w+) \*\w*\.?M\b/.exec(code)?.[1]
  if (!parameter) return undefined
  const runAt = code.lastIndexOf(`${parameter}.Run(`)
  const after = code.slice(runAt + parameter.length + '.Run('.length)
  if (runAt < 0 || /\b(if|switch)\b|[!=]=/.test(after)) return 'judges'
  return /\bdefer\b/.test(code) || after.replaceAll('os.Exit(', '').includes('(') ? 'tidies' : undefined
}
