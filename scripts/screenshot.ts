// Draws a summary as GitHub would, with GitHub's stylesheet. Without arguments it renews the README's picture.
// Usage: npm run screenshot [-- SUMMARY.md PICTURE.png [open]]
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import markdownIt from 'markdown-it'
import { launchChromium } from './chromium.js'

function demoSummary(): string {
  const file = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'summary')), 'summary.md')
  const module = path.join(path.dirname(file), 'shop')
  fs.cpSync('fixtures/demo', module, { recursive: true })
  const env = {
    ...process.env,
    GITHUB_SERVER_URL: 'https://github.com',
    GITHUB_REPOSITORY: 'example/shop',
    GITHUB_SHA: 'main',
  }
  spawnSync(process.execPath, [path.resolve('dist/cli/index.js'), '--cover', '--summary', file], { cwd: module, env })
  return file
}

const markdown = markdownIt({
  html: true,
  highlight: (code, language) => {
    const tint = (line: string): string => (line.startsWith('-') ? 'pl-md' : line.startsWith('+') ? 'pl-mi1' : '')
    const lines = language === 'diff' ? code.split('\n') : []
    return lines.map((line) => `<span class="${tint(line)}">${escapeHtml(line)}</span>`).join('\n')
  },
})
const escapeHtml = (text: string): string => markdown.utils.escapeHtml(text)

const [summary = demoSummary(), picture = 'docs/summary.png', open] = process.argv.slice(2)
const stylesheet = createRequire(import.meta.url).resolve('github-markdown-css/github-markdown-light.css')
const html = markdown.render(fs.readFileSync(summary, 'utf8'))
const browser = await launchChromium()
const page = await browser.newPage({ viewport: { width: 880, height: 100 } })
await page.setContent(
  `<!doctype html><body class="markdown-body" style="padding: 24px; font-size: 14px">${open ? html.replaceAll('<details>', '<details open>') : html}`,
)
await page.addStyleTag({ path: stylesheet })
await page.screenshot({ path: picture, fullPage: true })
await browser.close()
