// How a log folds, and what it must not say, on each system that shows one.
import picocolors from 'picocolors'
import type { LogSurface } from '../render/log/style.js'

const COMMAND_START = /^([\t\p{Zs}\p{Cf}]*)::/gmu
/** The runner obeys this older form anywhere in a line. So does Azure Pipelines its own. */
const EMBEDDED_COMMAND = /##(?=(?:vso)?\[)/g
/** The runner takes colours out of a line before it tries a matcher. */
const COLOURS = String.raw`(?:\x1b\[[\d;]{0,20}m){0,8}`
/** setup-go's problem matcher makes an error of any line with these, and needs the plain space. */
const MATCHER_BAIT = new RegExp(String.raw`(\.go${COLOURS}:${COLOURS}(?:(?:\d+${COLOURS}:${COLOURS}){2})?) `, 'g')
const MAY_NEED_GUARD = /::|##|\.go[:\x1b]/

/** The changes are visible ones: the runner's comparisons may skip characters of no width. */
function guardAgainstCommands(text: string): string {
  if (!MAY_NEED_GUARD.test(text)) return text
  return text.replace(COMMAND_START, '$1\\::').replace(EMBEDDED_COMMAND, '##\\').replace(MATCHER_BAIT, '$1\u00a0')
}

function colorsFor({ NO_COLOR, FORCE_COLOR }: NodeJS.ProcessEnv, byDefault: boolean): LogSurface['colors'] {
  return picocolors.createColors(!NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : byDefault))
}

export function githubSurface(environment: NodeJS.ProcessEnv): LogSurface {
  return {
    colors: colorsFor(environment, true),
    guard: guardAgainstCommands,
    fold: (title, body) => `::group::${title.replaceAll('%', '%25')}\n${body}::endgroup::\n`,
  }
}

function gitlabSurface(environment: NodeJS.ProcessEnv): LogSurface {
  let sections = 0
  return {
    colors: colorsFor(environment, true),
    // A marker needs a carriage return, and test output has none left.
    guard: (text) => text,
    fold: (title, body) => {
      const id = `${Math.floor(Date.now() / 1000)}:go_test_${++sections}`
      return `\x1b[0Ksection_start:${id}[collapsed=true]\r\x1b[0K${title}\n${body}\x1b[0Ksection_end:${id}\r\x1b[0K\n`
    },
  }
}

export function commandSurface(environment: NodeJS.ProcessEnv, isTerminal: boolean): LogSurface {
  if (environment.GITHUB_ACTIONS === 'true') return githubSurface(environment)
  if (environment.GITLAB_CI) return gitlabSurface(environment)
  return {
    colors: colorsFor(environment, isTerminal),
    guard: environment.CI || environment.TF_BUILD ? guardAgainstCommands : (text) => text,
  }
}
