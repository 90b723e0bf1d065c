/** A regular expression in Go's syntax. It matches in linear time, whatever the user wrote. */
export interface Pattern {
  source: string
  test(text: string): boolean
}

/** The engine is loaded only when there is a pattern to compile. */
export async function compilePattern(source: string): Promise<Pattern> {
  const { RE2JS } = await import('re2js')
  const compiled = RE2JS.compile(source)
  return { source, test: (text) => compiled.test(text) }
}
