import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { recorded, reportOn, saved, tempFolder } from '../helpers/engine.js'
import { rendered } from '../helpers/reading.js'
import { posixTest } from '../helpers/runner.js'

const MESSAGE = 'packages[0].tests[1].failure.message'
const withTemplate = (text, folder = tempFolder()) =>
  reportOn(recorded('hostile.jsonl'), { template: saved(text, 'own/summary.liquid', folder) })

test.each([
  `{{ ${MESSAGE} }}`,
  `{% echo ${MESSAGE} %}`,
  `{% liquid\necho ${MESSAGE}\n%}`,
  `{{ ${MESSAGE} | code }}`,
  `{{ ${MESSAGE} | fence }}`,
])('%j is text', async (template) => {
  const page = rendered((await withTemplate(template)).summary)
  expect([...page.tags].filter((tag) => !['p', 'pre', 'code'].includes(tag))).toEqual([])
  expect(page.text).toContain('<img src=x onerror=alert(1)> ``` </pre></details> **bold** & a|b')
})

test('raw is not escaped, and a mention is hidden', async () => {
  expect((await withTemplate('{{ "<b>" | raw }}')).summary).toBe('<b>\n')
  expect(rendered((await withTemplate('{{ "@octocat" }}')).summary).text).not.toContain('@octocat')
})

test('a syntax error names the file and the line', async () => {
  await expect(withTemplate('fine\n{% if result %}')).rejects.toThrow(/summary\.liquid.*line:2/)
})

test('it includes from its own folder', async () => {
  const folder = tempFolder()
  saved('{{ totals.total }} tests', 'own/part.liquid', folder)
  expect((await withTemplate('{% include "part.liquid" %}', folder)).summary).toBe('3 tests\n')
})

async function expectFallback(template, folder) {
  const { summary, faults } = await withTemplate(template, folder)
  expect(summary).toMatch(/^<h3>❌/)
  expect(faults).toMatchObject([{ message: expect.stringContaining('The template failed') }])
}

test('reading outside its folder falls back to the default summary', async () => {
  const folder = tempFolder()
  const outside = saved('private', 'outside.txt', folder)
  for (const name of ['../outside.txt', outside.replaceAll('\\', '/')])
    await expectFallback(`{% include "${name}" %}`, folder)
})

posixTest('so does following a link out of it', async () => {
  const folder = tempFolder()
  fs.mkdirSync(path.join(folder, 'own'))
  fs.symlinkSync(saved('private', 'outside.txt', folder), path.join(folder, 'own/link.txt'))
  await expectFallback('{% include "link.txt" %}', folder)
})

test('so does a result over the limit', async () => {
  await expectFallback(`{% for i in (1..2000) %}${'x'.repeat(1000)}{% endfor %}`)
})

test('an empty result falls back to the default summary', async () => {
  const { summary, faults } = await withTemplate('{% if nothing %}x{% endif %}\n')
  expect([summary.startsWith('<h3>❌'), faults]).toMatchObject([
    true,
    [{ message: expect.stringContaining('is empty') }],
  ])
})
