import prettier from 'prettier'
import { stringify } from 'yaml'
import type { OptionSpec } from '../src/options/spec.js'
import { flagOf, type OptionName, OPTIONS_BY_TASK, optionsOf, OUTPUTS } from '../src/options/table.js'

export function actionManifest(): string {
  const manifest = {
    name: 'go-test-verdict',
    description: 'Runs go test and tells what failed, where, why, whether it is flaky, and how to reproduce it.',
    branding: { icon: 'check-circle', color: 'green' },
    inputs: Object.fromEntries(
      optionsOf('action').map(([name, spec]) => [name, { description: spec.description, default: spec.default }]),
    ),
    outputs: Object.fromEntries(Object.entries(OUTPUTS).map(([name, description]) => [name, { description }])),
    runs: { using: 'node24', main: 'dist/action/index.js' },
  }
  return `# Written by \`npm run options\` from src/options/table.ts.\n${stringify(manifest, { lineWidth: 0, singleQuote: true })}`
}

export function withOptionTables(reference: string): Promise<string> {
  const code = (text: string | undefined): string => (text ? `\`${text}\`` : '')
  const table = (head: string[], rows: string[][]): string =>
    [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
  const tasks = Object.entries(OPTIONS_BY_TASK).map(([task, specs]) => {
    const rows = (Object.entries(specs) as [OptionName, OptionSpec][]).map(([name, spec]) => [
      spec.only === 'command' ? '' : code(name),
      spec.only === 'action' ? '' : code([flagOf(name), spec.takes].filter(Boolean).join(' ')),
      spec.default?.startsWith('${{') ? '' : code(spec.default),
      spec.description,
    ])
    return `### ${task}\n\n${table(['Input', 'Flag', 'Default', 'Meaning'], rows)}`
  })
  const outputs = Object.entries(OUTPUTS).map(([name, meaning]) => [code(name), meaning])
  const parts = { options: tasks.join('\n\n'), outputs: table(['Output', 'Meaning'], outputs) }
  const filled = Object.entries(parts).reduce(
    (text, [name, part]) =>
      text.replace(new RegExp(`(?<=<!-- ${name} -->)[^]*(?=<!-- end ${name} -->)`), () => `\n\n${part}\n\n`),
    reference,
  )
  return prettier.format(filled, { parser: 'markdown', singleQuote: true })
}
