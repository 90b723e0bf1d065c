import { expect, test } from '@jest/globals'
import { PackageSource } from '../../src/source/package-source.js'
import { loadParser } from '../../src/source/parser.js'
import { Repository } from '../../src/source/repository.js'
import { workAfterTests } from '../../src/source/test-main.js'
import { saved, tempFolder } from '../helpers/engine.js'

await loadParser()

test.each([
  ['os.Exit(m.Run())', undefined],
  ['if !setUp() { os.Exit(1) }\ncode := m.Run()\nos.Exit(code)', undefined],
  ['m.Run()', undefined],
  ['defer stop()\nm.Run()', 'tidies'],
  ['code := m.Run()\nif err := stop(); err != nil { log.Fatal(err) }\nos.Exit(code)', 'tidies'],
  ['var code = m.Run()\nstop()\nos.Exit(code)', 'tidies'],
  ['defer stop()\nif !setUp() {\nos.Exit(1)\n}\nm.Run()', 'tidies'],
  ['code := m.Run()\nif leak.Open > 0 { leak.Abort() }\nos.Exit(code)', 'judges'],
  ['goleak.VerifyTestMain(m)', 'judges'],
  ['os.Exit(check(m.Run()))', 'judges'],
  ['os.Exit(m.Run() + leaks())', 'judges'],
  ['if m.Run() == 0 { check() }', 'judges'],
  ['code := m.Run()\nif code == 0 { check() }\nos.Exit(code)', 'judges'],
  ['code := m.Run()\nif leaked { os.Exit(1) }\nos.Exit(code)', 'judges'],
  ['code := m.Run()\nexitIfLeaked()\nos.Exit(code)', 'judges'],
  ['defer exitIfLeaked()\nm.Run()', 'judges'],
  ['m.Run()\nuseOtherDatabase()\nos.Exit(m.Run())', 'judges'],
])('the TestMain %j is one that %s', (body, work) => {
  const root = tempFolder()
  saved(`func TestMain(m *testing.M) {\n${body}\n}\nfunc exitIfLeaked() { os.Exit(1) }\n`, 'a_test.go', root)
  expect(workAfterTests(new PackageSource(new Repository(root), 'p', '.', '.'))).toBe(work)
})
