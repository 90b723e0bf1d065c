import { expect, test } from '@jest/globals'
import { changedWords } from '../../src/diagnosis/difference/changed-words.js'
import { withDifference } from '../../src/diagnosis/difference/difference.js'

const rows = (length, make = (index) => `row ${index} | ok`) => Array.from({ length }, (_, index) => make(index))
const want = rows(40).join('\n')
const got = want.replace('20 | ok', '20 | no')
const q = JSON.stringify
const differenceOf = (message, diff) => withDifference({ message, diff }).difference
const changesIn = (message, diff) => differenceOf(message, diff)?.match(/^[-+].*/gm)

test.each([
  ['got, want', `got ${q(got)}, want ${q(want)}`],
  ['want; got', `want ${q(want)}; got ${q(got)}`],
  ['F() =', `Render(${q('got "x", want')}) = ${q(got)}, want ${q(want)}`],
  ['but got', `expected ${q(want)} but got ${q(got)}.`],
  ['a sentence first', `expected output to match: got ${q(got)}, wanted ${q(want)}`],
  ['got=', `case 3: got=${q(got)} exp=${q(want)}`],
  ['have', `mismatch\n\thave ${q(got)}\n\twant ${q(want)}`],
  ['should be', `the body is ${q(got)}, should be ${q(want)}`],
  ['a conversion', `got []byte(${q(got)}), want []byte(${q(want)})`],
  ['testify', `Not equal:\nexpected: ${q(want)}\nactual  : ${q(got)}`],
  ['gocheck', `... obtained string = ${q(got)}\n... expected string = ${q(want)}`],
  ['quicktest', `values are not equal\ngot:\n  ${q(got)}\nwant:\n  ${q(want)}`],
  ['blocks', `the output differs\nexpected:\n${want}\n\ngot:\n${got}`],
  ['blocks after F() =', `Render() =\n${got}\nwant:\n${want}`],
  ['blocks that start on the line', `wrong table, got: ${got}\nwant: ${want}`],
  ['blocks in a sentence', `got ${got}, want ${want}`],
  ['named blocks', `Expected body:\n${want}\nActual body:\n${got}`],
  ['but got, as blocks', `expected:\n${want}\nbut got:\n${got}`],
  ['blocks in quotes', `got "${got}", want "${want}"`],
  ['blocks in backticks', `got:\n\`${got}\`\nwant:\n\`${want}\``],
  ['ruled headings', `--- got ---\n${got}\n--- want ---\n${want}`],
  ['underlined headings', `case 7\nExpected:\n------\n${want}\n\nActual\n------\n${got}\n\nDiff\n------\n- a\n+ b`],
  [
    'Gomega',
    `Expected\n    <string>: ${got.replaceAll('\n', '\n    ')}\nto equal\n    <string>: ${want.replaceAll('\n', '\n    ')}`,
  ],
])('the got and the want are found in the form "%s"', (_, message) => {
  expect(changesIn(message)).toEqual(['- row 20 | ok', '+ row 20 | no'])
})

test('the words around the values stay, and so does the message', () => {
  const message = `Render(3) = ${q(got)}, want ${q(want)}\nRun with -update.`
  expect(withDifference({ message })).toEqual({
    message,
    diff: true,
    difference: [
      'Render(3) (-want +got):',
      '  … 18 equal lines',
      '  row 18 | ok',
      '  row 19 | ok',
      '- row 20 | ok',
      '+ row 20 | no',
      '  row 21 | ok',
      '  row 22 | ok',
      '  … 17 equal lines',
      'Run with -update.',
    ].join('\n'),
  })
})

test('labels inside the texts are not taken for theirs', () => {
  const text = (word) => `a\nwe got here\nas expected\n${word}\nwant more\nthe result is fine`
  expect(changesIn(`got:\n${text('new')}\nwant:\n${text('old')}`)).toEqual(['- old', '+ new'])
})

test.each([
  'Total() = 350, want 1050',
  'got "a", want "A"',
  'expected an error when the account is closed, got none at all from the bank',
  'got an unexpected answer from the server:\nHTTP 500\nwe expected better\nof it',
  `got ${q(want)}, want ${q(want)}`,
  'dial tcp: connection refused',
])('%j reads best as it is', (message) => {
  expect(differenceOf(message)).toBeUndefined()
})

test('one long line is cut around its difference, which is pointed at', () => {
  const line = (word) => `{${'alpha '.repeat(50)}${word} ${'omega '.repeat(50)}}`
  const [, removed, added, pointer] = differenceOf(`got ${line('new')}, want ${line('old')}`).split('\n')
  expect([removed.length < 120, added.indexOf('new'), pointer.trim()]).toEqual([true, pointer.indexOf('^'), '^^^'])
})

test.each([
  ['one\r\ntwo', 'one\ntwo', ['- one', '+ one\\r']],
  ['one \ntwo', 'one\ntwo', ['- one', '+ one·']],
  ['a\n\tb', 'a\n  b', ['- ··b', '+ →b']],
  ['one\ntwo', 'one\ntwo\n', ['- two\\n', '+ two']],
  ['a  b', 'a b', ['- "a b"', '+ "a ·b"']],
  ['a\u00a0b', 'a b', ['- "a·b"', '+ "a\\u00a0b"']],
])('the space in %j is made visible', (got, want, changes) => {
  expect(changesIn(`got ${q(got)}, want ${q(want)}`)).toEqual(changes)
})

test('texts that differ everywhere show the start of each', () => {
  const [got, want] = ['got', 'had'].map((word) => rows(5000, (index) => `${index}${word}`).join('\n'))
  const changes = changesIn(`got:\n${got}\nwant:\n${want}`)
  expect([changes.length, changes[0], changes.at(-1)]).toEqual([18, '- 0had', '+ … 4,992 more lines'])
})

test('a long diff that the test printed is cut to its changes, and a short one is left', () => {
  const printed = (length) =>
    ['mismatch (-want +got):', ...rows(length, (i) => `  ${i}`), '- a', '+ b', '  }'].join('\n')
  expect(differenceOf(printed(100), true)).toBe('mismatch (-want +got):\n  … 98 equal lines\n  98\n  99\n- a\n+ b\n  }')
  expect(differenceOf(printed(5), true)).toBeUndefined()
})

test('one changed word is found in every form, and a changed number is no sign of one cause', () => {
  const wordsOf = (message, diff) => changedWords(withDifference({ message, diff }))
  for (const words of [
    wordsOf('got "cause=bad", want "err=bad"'),
    wordsOf(`got:\n${want}\ncause=x\nwant:\n${want}\nerr=x`),
    wordsOf(`got "${'x '.repeat(99)}cause=${'y '.repeat(99)}", want "${'x '.repeat(99)}err=${'y '.repeat(99)}"`),
    wordsOf('(-want +got):\n- \t"err=1",\n+ \t"cause=1",', true),
  ])
    expect(words).toEqual([{ removed: 'err', added: 'cause' }])
  for (const message of ['got "n = 1", want "n = 2"', 'got false, want true', 'want an error, got none'])
    expect(wordsOf(message)).toBeUndefined()
})
