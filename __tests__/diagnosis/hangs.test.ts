import { describe, expect, test } from '@jest/globals'
import { GO_VERSIONS, recorded, reportOn } from '../helpers/engine.js'
import { markedPlaces, reportedPlaces } from './marks.js'

describe.each(GO_VERSIONS)('on %s', (version) => {
  const reports = new Map()
  const read = (name) => reports.get(name) ?? reports.set(name, reportOn(recorded(name, version))).get(name)
  const hasSynctest = version !== 'go1.19'

  test('a hang is at the line where most of what the test waits for is stuck', async () => {
    const marked = markedPlaces('hangs').filter((place) => hasSynctest || place.includes('/pool/'))
    expect(reportedPlaces((await read('hangs.jsonl')).report).sort()).toEqual(marked.sort())
  })

  test('a hang says who waits for what', async () => {
    const { tests } = await read('hangs.jsonl')
    const words = (name) => tests[name].failure.message.split('\n').slice(1)
    expect(words('TestTakers')).toEqual([
      '4 goroutines are waiting to lock a sync.RWMutex in (*Pool).Take.',
      'The test is waiting for a sync.WaitGroup in TestTakers.',
    ])
    expect(tests.TestTakers.failure.stacks.map(({ title }) => title)).toEqual(['4 goroutines at', 'The test waits at'])
    expect(words('TestSquares')[0]).toBe('3 goroutines are waiting to send on a channel in Squares.func1.')
    expect(words('TestBesideIdleServer')).toEqual(['The test is waiting to receive from a channel.'])
    expect(words('TestLocksTwice')).toEqual(['The test is waiting to lock a sync.Mutex.'])
    if (hasSynctest) expect(words('TestBubble')[0]).toMatch(/^2 goroutines are waiting to receive from a channel/)
  })

  test("a recovered panic is no crash, and has no part in a later test's", async () => {
    const { tests } = await read('harness.jsonl')
    expect(tests.TestInMessage.failure).toMatchObject({
      cause: 'panic',
      recovered: true,
      message: 'recovered: runtime error: integer divide by zero',
    })
    expect(tests.TestInMessage.output).not.toContain('for good')
    expect(tests.TestOnPurpose.failure).toMatchObject({ cause: 'assertion', message: 'something else is wrong' })
    expect(tests.TestCrashesLater.failure.recovered).toBeUndefined()
  })

  test("the last words of an exit hold no other test's log", async () => {
    const { tests } = await read('harness.jsonl')
    expect(tests.TestDials.failure.message).toMatch(/^[\d/: ]+no route to the broker$/)
    expect(tests.TestChatty.status).toBe('unfinished')
  })

  test("a race is that of the suite whose method raced, and not its namesake's", async () => {
    const { tests } = await read('race-suites.jsonl')
    expect(tests['TestWriter/TestShared'].failure.ownerUnsure).toBeUndefined()
    expect(tests['TestWriter/TestShared'].failure.reproduce).toContain("-run '^TestWriter$/^TestShared$'")
    expect(tests['TestReader/TestShared'].failure.ownerUnsure).toBe(true)
    expect(tests['TestReader/TestShared'].failure.reproduce).not.toContain('-run')
  })
})
