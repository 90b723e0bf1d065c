import type { Failure, Place } from '../results/model.js'
import type { PackageSource } from '../source/package-source.js'

/** Whether a line is one that nobody opens: in a generated file, or where a mock's method hands its call to testify. */
export function isInMock({ file = '', line = 0 }: Place, source: PackageSource): boolean {
  if (source.isGenerated(file)) return true
  const calls = file.endsWith('.go') ? (source.repository.goFile(file)?.callsAt(line) ?? []) : []
  return calls.some(({ receiver, name }) => !!receiver && (name === 'Called' || name === 'MethodCalled'))
}

/** Moves a place that is in a mock or other generated code to the call that led there, or else to the test. */
export function outsideMocks(failure: Failure, test: string | undefined, source: PackageSource): Failure {
  if (failure.cause === 'build' || failure.cause === 'setup') return failure
  const moved = <P extends Place>(place: P): P => {
    if (!place.line || !isInMock(place, source)) return place
    const isHere = ({ file, line }: Place): boolean => file === place.file && line === place.line
    const frames: Place[] = failure.stacks?.find((stack) => stack.frames.some(isHere))?.frames ?? []
    const callers = [...frames.slice(frames.findIndex(isHere) + 1), test ? source.placeOfTest(test) : {}]
    const caller = callers.find((each) => each.line && !isInMock(each, source))
    return caller ? { ...place, file: caller.file, line: caller.line } : place
  }
  return failure.findings ? { ...moved(failure), findings: failure.findings.map(moved) } : moved(failure)
}
