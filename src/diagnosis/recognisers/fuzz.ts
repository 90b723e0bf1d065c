const WRITTEN = /^ {4}Failing input written to (testdata[/\\]fuzz[/\\][^/\\\s]{1,400}[/\\]([0-9a-f]{8,64}))$/m

interface FuzzInput {
  /** From the package's folder. */
  file: string
  /** The subtest that runs this input alone. */
  subtest: string
}

/** The input that the fuzzer found and saved. */
export function fuzzInput(name: string, output: string): FuzzInput | undefined {
  const [, file, hash] = (name.startsWith('Fuzz') && WRITTEN.exec(output)) || []
  return file ? { file: file.replaceAll('\\', '/'), subtest: `${name}/${hash}` } : undefined
}
