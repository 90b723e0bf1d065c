/** A mistake in the call or its surroundings. Its message is the whole report: no stack trace. */
export class UsageError extends Error {}

export function messageOf(error: unknown): string {
  const message = typeof error === 'object' && error && 'message' in error ? error.message : error
  return String(message).trim().split('\n', 1)[0] ?? ''
}

/** The one line that a run ends with when it cannot go on. */
export function explain(error: unknown): string {
  return error instanceof UsageError ? error.message : `Unexpected error: ${messageOf(error)}`
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}
