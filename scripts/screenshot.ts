// Draws a summary as GitHub would, with GitHub's stylesheet. Without arguments it renews the docs' pictures.
// Usage: npm run screenshot [-- SUMMARY.md PICTURE.png [open]]
import fs from 'node:fs'
import { createRequire } from 'node:module'
import markdownIt from 'markdown-it'
import { launchChromium } from './chromium.js'
import { PICTURED_RUNS } from './pictured-runs.js'

const markdown = markdownIt({
  html: true,
  highlight: (code, language) => {
    const tint = (line: string): string => (line.startsWith('-') ? 'pl-md' : line.startsWith('+') ? 'pl-mi1' : '')
    const lines = language === 'diff' ? code.split('\n') : []
    return lines.map((line) => `<span class="${tint(line)}">${escapeHtml(line)}</span>`).join('\n')
  },
})
const escapeHtml = (text: string): string => markdown.utils.escapeHtml(text)

const stylesheet = createRequire(import.meta.url).resolve('github-markdown-css/github-markdown-light.css')
const browser = await launchChromium()

async function draw(summary: string, picture: string): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 880, height: 100 } })
  const body = '<body class="markdown-body" style="padding: 24px; font-size: 14px">'
  await page.setContent(`<!doctype html>${body}${markdown.render(summary)}`)
  await page.addStyleTag({ path: stylesheet })
  await page.screenshot({ path: picture, fullPage: true })
}

const [file, picture, open] = process.argv.slice(2)
if (file && picture) {
  const summary = fs.readFileSync(file, 'utf8')
  await draw(open ? summary.replaceAll('<details>', '<details open>') : summary, picture)
} else {
  for (const [name, run] of Object.entries(PICTURED_RUNS)) await draw(run(), name)
}
await browser.close()
