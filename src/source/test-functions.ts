import type { GoFile } from './go-file.js'

/** As in Go, what follows the prefix must not be a lower-case letter: `Testify` is no test. */
const TEST_NAME = /^(Test|Example|Fuzz)(?!\p{Ll})/u

/** The top-level names that `-run` selects among. Reading them from source spares a build, and a run of TestMain. */
export function runnableNames(file: GoFile): string[] {
  const runnable = file.functions.filter((declared) => {
    if (declared.kind !== 'function' || !TEST_NAME.test(declared.name)) return false
    // An example runs only if it says what it prints.
    if (declared.name.startsWith('Example')) return /\/[/*]\s*(unordered )?output:/i.test(file.textOf(declared))
    return declared.name !== 'TestMain' || /^[^)]*[.*]T\s*\)/.test(file.textOf(declared))
  })
  return runnable.map((declared) => declared.name)
}
