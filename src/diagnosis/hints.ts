import type { Cause, Failure } from '../results/model.js'

interface Hint {
  causes: Cause[]
  /** Matched against the failure's message. */
  when: RegExp
  hint: string
}

/** One sentence on what to do, only where the cause is certain. The first match wins. */
const HINTS: Hint[] = [
  {
    causes: ['exit'],
    when: /flag provided but not defined: -test\./,
    hint: 'Something calls flag.Parse in init, before the test flags exist: move that call to main or TestMain.',
  },
  {
    causes: ['exit'],
    when: /flag provided but not defined: /,
    hint: 'Every selected package gets this flag: pass it only to packages that define it, or use an environment variable.',
  },
  {
    causes: ['panic'],
    when: /testing: (t\.Setenv called after t\.Parallel|t\.Parallel called after t\.Setenv|test using t\.Setenv)/,
    hint: 'The environment belongs to the whole process: remove t.Parallel from this test and its parents, or pass the value another way.',
  },
  {
    causes: ['assertion'],
    when: /TempDir RemoveAll cleanup: /,
    hint: 'Something still used t.TempDir when the test ended: close its files and stop its goroutines first.',
  },
  {
    causes: ['assertion'],
    when: /subtest may have called FailNow on a parent test/,
    hint: "The subtest used its parent's t: use the one that t.Run passes to it.",
  },
  {
    causes: ['panic'],
    when: /in goroutine after \S{1,1000} has completed/,
    hint: 'A goroutine outlived the test that started it: wait for it before the test returns, or in t.Cleanup.',
  },
  {
    causes: ['panic'],
    when: /^panic: Your Test Panicked/,
    hint: 'A Ginkgo assertion failed outside its spec: start the goroutine with defer GinkgoRecover().',
  },
  {
    causes: ['killed', 'panic', 'build'],
    when: /signal: killed|fatal error: (runtime: )?(out of memory|cannot allocate memory)/,
    hint: 'This looks like lack of memory: lower -p and -parallel, or use a larger machine.',
  },
  {
    causes: ['exit'],
    when: /\*\*\* Test I\/O incomplete/,
    hint: 'A process that a test started still holds its output: kill it and wait for it in t.Cleanup.',
  },
  {
    causes: ['setup', 'build'],
    when: /missing go\.sum entry/,
    hint: 'Run go mod tidy and commit go.sum.',
  },
  {
    causes: ['setup', 'build'],
    when: /-race requires cgo/,
    hint: 'Set CGO_ENABLED=1 and install a C compiler, or drop -race.',
  },
]

/** For causes that the message alone does not show. */
export const SITUATION_HINTS = {
  vet: 'This is from go vet, some of whose checks go test runs first: fix it, or pass -vet=off.',
  swallowed: 'TestMain hides this failure from go test: give os.Exit what m.Run returns.',
  unskipped: 'This test skips itself: remove the skip before you run the command.',
}

export function hintFor({ cause, message, hint }: Failure): string | undefined {
  return HINTS.find(({ causes, when }) => causes.includes(cause) && when.test(message))?.hint ?? hint
}
