// The ways from a function to certain calls: through its loops, a row at a time, and through its helpers.
import { getOrAdd } from '../support/collections.js'
import { type Call, callOf, callsBelow } from './calls.js'
import type { Evaluator } from './evaluator.js'
import { isConditional } from './flow.js'
import { firstRound, loopsAround, type Round, roundsOf } from './loops.js'
import { isTestingValue, localDeclaration } from './scope.js'
import type { Syntax } from './syntax.js'
import type { Closure } from './values.js'

const DEEPEST_HELPER = 5

export interface CallPath extends Round {
  call: Call
  /** The calls of the helpers that lead to it, the outermost first. */
  through: Call[]
}

/** A call that is sought, or that may lead to one. */
interface Step {
  call: Call
  loops: Syntax[]
  isConditional: boolean
}

export class CallPaths {
  private readonly steps = new Map<Syntax, Step[]>()

  /** Nothing within the arguments of a call that `isSought` is looked at. */
  constructor(
    private readonly evaluator: Evaluator,
    private readonly isSought: (call: Call) => boolean,
  ) {}

  /** In the order in which they run. There are none once the evaluator has run out of steps. */
  from({ node, bindings }: Closure): CallPath[] {
    const paths: CallPath[] = []
    this.follow(this.stepsOf(node, 0), 0, firstRound(bindings), [], paths)
    return this.evaluator.spend(0) ? paths : []
  }

  /** `steps` share their first `depth` loops. */
  private follow(steps: Step[], depth: number, round: Round, through: Call[], paths: CallPath[]): void {
    for (let at = 0; at < steps.length && this.evaluator.spend();) {
      const step = steps[at] as Step
      const loop = step.loops[depth]
      const start = at++
      if (loop) {
        while (steps[at]?.loops[depth] === loop) at++
        const inside = steps.slice(start, at)
        for (const inner of roundsOf(this.evaluator, loop, round)) this.follow(inside, depth + 1, inner, through, paths)
        continue
      }
      const { call } = step
      const here = step.isConditional ? { ...round, isCertain: false } : round
      if (this.isSought(call)) paths.push({ ...here, call, through })
      else if (through.length < DEEPEST_HELPER) {
        const callee = this.evaluator.entered(call, round.bindings)
        const inside = callee ? this.stepsOf(callee.node, 0) : []
        this.follow(inside, 0, { ...here, bindings: callee?.bindings }, [...through, call], paths)
      }
    }
  }

  private stepsOf(fn: Syntax, depth: number): Step[] {
    return getOrAdd(this.steps, fn, () => {
      // A function that calls itself finds this.
      this.steps.set(fn, [])
      const enters = (node: Syntax): boolean => {
        const call = callOf(node)
        // A function literal that is handed to a call is taken to run there. Any other runs where it is called.
        return call ? !this.isSought(call) : !node.isFunction || node.parent?.type === 'argument_list'
      }
      const isOutside = (node: Syntax): boolean => node.contains(fn)
      return callsBelow(fn, enters)
        .filter((call) => this.isSought(call) || this.mayLead(call, depth))
        .map((call) => ({
          call,
          loops: loopsAround(call.node, isOutside),
          isConditional: isConditional(call.node, isOutside),
        }))
    })
  }

  private mayLead(call: Call, depth: number): boolean {
    const { callee } = call
    const operand = callee.field('operand')
    const getsTest = call.arguments.some(isTestingValue)
    if (operand && isTestingValue(operand)) return false
    const callees = depth < DEEPEST_HELPER ? this.evaluator.source.calleesOf(call, !getsTest) : []
    if (callees.length > 0) return callees.some((each) => this.stepsOf(each, depth + 1).length > 0)
    // A function in a row or a parameter is known only in its round.
    const holder = operand ?? callee
    return getsTest && (holder.type !== 'identifier' || localDeclaration(holder) !== undefined)
  }
}
