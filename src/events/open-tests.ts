// Where only its last line ends a package, that line may also be one that a test printed, from another go command.
import { isResult } from './event.js'

const MOST_AWAITED = 2000

const isOwnTest = (name: string): boolean => name !== '' && !name.includes('/') && !name.startsWith('Benchmark')

/** The top-level tests of one package that await their result. */
export class OpenTests {
  /** One, and after it those that it runs or quotes. */
  private readonly sequential: string[] = []
  private readonly parallel = new Map<string, number>()

  get isEmpty(): boolean {
    return this.sequential.length + this.parallel.size === 0
  }

  has(test: string): boolean {
    return this.parallel.has(test) || this.depthOf(test) >= 0
  }

  follow(action: string, test = ''): void {
    if (!isOwnTest(test)) return
    if (action === 'run') return void this.sequential.push(test)
    if (action !== 'pause' && !isResult(action)) return
    const depth = this.depthOf(test)
    if (depth < 0 && !this.parallel.has(test)) return
    // What it quoted may have stopped short, and is over now.
    this.sequential.length = Math.max(0, depth)
    const open = (this.parallel.get(test) ?? 0) + (action === 'pause' ? 1 : depth < 0 ? -1 : 0)
    if (open > 0) this.parallel.set(test, open)
    else this.parallel.delete(test)
  }

  private depthOf(test: string): number {
    const first = Math.max(0, this.sequential.length - 100)
    const depth = this.sequential.slice(first).lastIndexOf(test)
    return depth < 0 ? depth : first + depth
  }
}

/**
 * A `FAIL pkg` line has come while tests were open. After a crash none of them ever gets its result, so if one does,
 * that line was quoted. This holds it, and what follows, until that is known.
 */
export class DoubtfulEnd<T> {
  readonly held: T[] = []
  private readonly restarted = new OpenTests()

  constructor(
    readonly trailer: T,
    private readonly open: OpenTests,
  ) {}

  add(item: T, action = '', test = ''): 'quoted' | 'real' | undefined {
    this.held.push(item)
    if (isResult(action) && this.open.has(test) && !this.restarted.has(test)) return 'quoted'
    this.restarted.follow(action, test)
    return this.held.length > MOST_AWAITED ? 'real' : undefined
  }
}
