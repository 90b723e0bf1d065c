import { expect, test } from '@jest/globals'
import { startOnWindows } from '../../src/go/batch-file.js'

const env = { Path: 'C:\\shims (x86);"C:\\go\\bin"', ComSpec: 'C:\\cmd.exe' }
const among =
  (...files) =>
  (file) =>
    files.includes(file)

test('a go.exe is started as it is', () => {
  expect(startOnWindows('go', ['a|b'], env, among('C:\\go\\bin\\go.exe'))).toEqual({
    file: 'C:\\go\\bin\\go.exe',
    args: ['a|b'],
  })
})

test('a go.cmd that comes first goes through cmd, which must take no word for its own', () => {
  const exists = among('C:\\go\\bin\\go.exe', 'C:\\shims (x86)\\go.cmd')
  expect(startOnWindows('go', ['-run=^(A|B)$', 'dir\\', 'a"&b'], env, exists)).toEqual({
    file: 'C:\\cmd.exe',
    args: ['/d', '/s', '/c', String.raw`""C:\shims (x86)\go.cmd" ^"-run=^^^(A^|B^)$^" ^"dir\\^" ^^^"a\^^^"^^^&b^^^""`],
    windowsVerbatimArguments: true,
  })
})
