import path from 'node:path'
import type { Liquid, Template } from 'liquidjs'
import { messageOf, UsageError } from '../support/errors.js'
import { printable } from '../support/text.js'
import { code, fence } from './summary/markup.js'
import { SUMMARY_ROOM } from './summary/summary.js'
import { sentence } from './sentences.js'
import type { View } from './view.js'

const RENDER_MS = 5000
const MOST_ALLOCATED = 2e8

export type SummaryTemplate = (view: View) => string

/** Parses the user's Liquid file now, so that a mistake in it stops the run before the tests start. */
export async function loadTemplate(file: string, shownName: string): Promise<SummaryTemplate> {
  const liquid = await engineFor(path.dirname(file))
  let template: Template[]
  try {
    template = liquid.parseFileSync(path.basename(file))
  } catch (error) {
    throw new UsageError(`The template ${shownName} cannot be used: ${messageOf(error).replace(file, shownName)}`)
  }
  return ({ report, sourceUrl }) => {
    // A package's tests are read from disk only if the template asks for them.
    const packages = report.packages.map(({ contents, ...facts }) => {
      let tests: unknown[] | undefined
      return {
        ...facts,
        get tests() {
          return (tests ??= [...contents.tests()])
        },
        get output() {
          return contents.output()
        },
      }
    })
    const summary = printable(String(liquid.renderSync(template, { ...report, packages, sourceUrl })))
    if (summary.trim() === '') throw new Error('its result is empty')
    if (Buffer.byteLength(summary) > SUMMARY_ROOM) throw new Error('its result is over 1 MiB')
    return `${summary}\n`
  }
}

async function engineFor(root: string): Promise<Liquid> {
  const { Liquid, Output, toValue } = await import('liquidjs')
  const asText = (value: unknown): string => [(toValue(value) as unknown) ?? ''].flat().join('')
  const liquid = new Liquid({
    root,
    strictFilters: true,
    outputEscape: (value: unknown) => escapeEverywhere(asText(value)),
    renderLimit: RENDER_MS,
    memoryLimit: MOST_ALLOCATED,
  })
  liquid.registerFilter('sentence', (value: unknown) => sentence(asText(value)))
  liquid.registerFilter('code', {
    raw: true,
    handler: (value: unknown) => code(asText(value)).replace(/[\\`*_[\]|~]/g, entity),
  })
  liquid.registerFilter('fence', {
    raw: true,
    handler: (value: unknown, language?: unknown) => fence(asText(value), asText(language).replace(/\W/g, '')),
  })
  // Liquid's own `echo` skips the escaping. This one is `{{ }}` by another name.
  liquid.registerTag('echo', {
    parse(token) {
      this.output = liquid.parse(`{{ ${token.args} }}`)[0]
    },
    *render(context, emitter) {
      const output: unknown = this.output
      if (output instanceof Output) yield output.render(context, emitter)
    },
  })
  // So does `cycle`, and a summary can do without it.
  delete liquid.tags.cycle
  return liquid
}

const entity = (character: string): string => `&#${character.charCodeAt(0)};`

/** A template puts values into Markdown and HTML alike. An entity is plain text in both. */
function escapeEverywhere(text: string): string {
  return (
    printable(text)
      .replace(/[&<>"'\\`*_[\]|~#@$!\n]|:(?=\S)|^[-+= \t]|(?<=^\d{1,9})[.)](?= )|(?<=www)\./g, entity)
      // GitHub finds mentions and references after it has decoded entities. A word joiner hides them.
      .replace(/&#(35|64);/g, '$&&#8288;')
  )
}
