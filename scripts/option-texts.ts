import prettier from 'prettier'
import { stringify } from 'yaml'
import { flagOf, type OptionName, OPTIONS, type OptionSpec, optionsOf, OUTPUTS } from '../src/options/table.js'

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
  const options = (Object.entries(OPTIONS) as [OptionName, OptionSpec][]).map(([name, spec]) => [
    spec.only === 'command' ? '' : code(name),
    spec.only === 'action' ? '' : code([flagOf(name), spec.takes].filter(Boolean).join(' ')),
    code(spec.default),
    spec.description,
  ])
  const tables = {
    options: [['Input', 'Flag', 'Default', 'Meaning'], ...options],
    outputs: [['Output', 'Meaning'], ...Object.entries(OUTPUTS).map(([name, meaning]) => [code(name), meaning])],
  }
  const filled = Object.entries(tables).reduce((text, [name, [head = [], ...rows]]) => {
    const table = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
    return text.replace(new RegExp(`(?<=<!-- ${name} -->)[^]*(?=<!-- end ${name} -->)`), () => `\n\n${table}\n\n`)
  }, reference)
  return prettier.format(filled, { parser: 'markdown', singleQuote: true })
}
