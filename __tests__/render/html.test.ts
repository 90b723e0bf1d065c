import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals'
import { findChromium, launchChromium } from '../../scripts/chromium.js'
import { recorded, ROOT, saved } from '../helpers/engine.js'
import { packageLog } from '../helpers/logs.js'
import { runCommand } from '../helpers/runner.js'

// A fresh clone needs only Node and Go. .ci/run sets CHROMIUM, so there these always run.
const inChromium = findChromium() ? describe : describe.skip

inChromium('report.html, from the built command', () => {
  let browser
  beforeAll(async () => void (browser = await launchChromium()))
  afterAll(() => browser.close())

  async function open(log, flags = [], colorScheme = 'light') {
    const file = saved('', 'report.html')
    await runCommand({ workspace: ROOT }, [
      '--from-json-files',
      saved(log),
      '--html',
      file,
      '--log-format',
      'failures',
      ...flags,
    ])
    const page = await browser.newPage({ colorScheme })
    const trouble = []
    page.on('pageerror', (error) => trouble.push(error.message))
    page.on('dialog', (dialog) => trouble.push(dialog.message()))
    page.on('request', (request) => request.isNavigationRequest() || trouble.push(request.url()))
    await page.goto(pathToFileURL(file).href)
    return { page, trouble, names: () => page.locator('.rows summary > :nth-child(2)').allTextContents() }
  }

  test('shows failures first and open, and asks nothing of the network', async () => {
    const { page, names, trouble } = await open(recorded('demo.jsonl'))
    expect((await names()).slice(0, 3)).toEqual(['TestTotal/three_of_a_kind', 'ExampleLine', 'TestTotal'])
    expect(await page.locator('.card pre', { hasText: 'Total() = 350, want 1050' }).first().isVisible()).toBe(true)
    expect(trouble).toEqual([])
  })

  test('searches, filters and opens a test by keyboard alone', async () => {
    const { page, names } = await open(recorded('demo.jsonl'))
    await page.keyboard.press('/')
    await page.keyboard.type('ADDING e_')
    expect(await names()).toEqual(['TestTotal/three_of_a_kind', 'TestTotal/one_item'])
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Enter', 'Tab', 'Enter']) await page.keyboard.press(key)
    expect(await names()).toEqual(['TestTotal/one_item'])
    await page.locator('.rows').getByText('adding up 1 lines').waitFor()
  })

  test('has a timeline whose packages filter the tests', async () => {
    const { page, names } = await open(recorded('demo.jsonl'), ['--test-names', 'sentences'])
    await page.getByText('Timeline of 3 packages').click()
    await page.locator('.lane', { hasText: 'store' }).click()
    expect(await names()).toEqual(['Loads order', 'Saves order', 'Opens in memory'])
  })

  test('follows the colour scheme', async () => {
    const background = async (scheme) =>
      (await open(recorded('demo.jsonl'), [], scheme)).page.evaluate('getComputedStyle(document.body).backgroundColor')
    expect([await background('light'), await background('dark')]).toEqual(['rgb(255, 255, 255)', 'rgb(13, 17, 23)'])
  })

  test('shows hostile output as text', async () => {
    const { page, trouble } = await open(recorded('hostile.jsonl'), ['--title', '</title><img src=x>'])
    expect(await page.locator('.inside').first().textContent()).toContain(
      '</script><script>window.injected = true</script><!--',
    )
    expect([
      await page.evaluate('window.injected'),
      await page.locator('img, marquee, video').count(),
      trouble,
    ]).toEqual([undefined, 0, []])
  })

  test('draws a page of 100,000 tests at a time, and searches them all', async () => {
    const tests = Array.from({ length: 100_000 }, (_, index) => ({ name: `TestCase${index}`, action: 'pass' }))
    const { page, names } = await open(packageLog('p', tests))
    expect(await names()).toHaveLength(200)
    await page.getByText('Show more').click()
    expect(await page.getByRole('status').textContent()).toBe('Showing 400 of 100,000')
    await page.getByRole('searchbox').fill('case99999')
    expect(await names()).toEqual(['TestCase99999'])
  })
})
