import { beforeAll, expect, test } from '@jest/globals'
import { GoFile } from '../../src/source/go-file.js'
import { loadParser } from '../../src/source/parser.js'
import { changedStatements } from '../../src/source/statements.js'

beforeAll(loadParser)

/** A line that starts with `+` is changed, and one with `-` follows a deletion. Gives groups of `line-endLine`. */
function changedIn(body: string): string[] {
  const lines = `package p${body}`.split('\n')
  const marked = (mark: string): number[] => lines.flatMap((text, index) => (text.startsWith(mark) ? index + 1 : []))
  const ranges: { line: number; endLine: number }[] = []
  for (const line of marked('+')) {
    if (ranges.at(-1)?.endLine === line - 1) ranges.at(-1)!.endLine = line
    else ranges.push({ line, endLine: line })
  }
  const file = new GoFile('p.go', lines.map((text) => text.replace(/^[-+]/, '')).join('\n'))
  return changedStatements(file, { ranges, cuts: marked('-') }).map((group) =>
    group.map(({ line, endLine }) => (line === endLine ? line : `${line}-${endLine}`)).join(' '),
  )
}

test('an edit counts its own statement, and neither its neighbours nor those around it', () => {
  expect(
    changedIn(`
func f() {
	if a {
		b()
+		c()
		d()
	}
}`),
  ).toEqual(['5'])
})

test('comments, signatures, braces, cases and data are no statements', () => {
  expect(
    changedIn(`
+var table = []int{1, 2}
+func f(n int) {
+	// A comment.
	switch n {
+	case 1:
		g(1,
+			// Another.
			2)
+	}
+}`),
  ).toEqual([])
})

test('else if, a label and a function literal count as in Go', () => {
  expect(
    changedIn(`
+var f = func() {
+loop:
+	for i := 0; i < 1; i++ {
+		if a {
+		} else if b {
+			go func() { continue loop }()
+		}
+	}
+}`),
  ).toEqual(['4 5 6 7 7'])
})

test('a long statement is changed by any of its lines, and by losing one', () => {
  expect(
    changedIn(`
func f() {
	g(1,
+		2,
+		3,
		4)
	h(1,
-		3)
-	i()
}`),
  ).toEqual(['4-5', '8'])
})

test('a group ends with its function', () => {
  expect(changedIn('\n+func f() { a() }\n+func g() {\n+\tb()\n+\n+\tc()\n+}')).toEqual(['2', '4 6'])
})

test('a column counts bytes', () => {
  const file = new GoFile('p.go', 'package p\r\nfunc é() { a() }\r\n')
  const [[statement] = []] = changedStatements(file, { ranges: [{ line: 2, endLine: 2 }], cuts: [] })
  expect(statement?.start).toEqual({ line: 2, column: 13 })
})
