import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { saved } from '../helpers/engine.js'
import { checkout, runCommand, until } from '../helpers/runner.js'

/** Runs `script` against the command in --watch, and then quits that. */
function watching(repository, args, script) {
  const during = async (child) => {
    let log = ''
    child.stdout.on('data', (text) => (log += text))
    // Gives what the round that `action` starts has printed.
    const round = async (action) => {
      action?.()
      await until(() => log.endsWith('Watching.\n'))
      const printed = log
      log = ''
      return printed
    }
    try {
      await script(round, (key) => child.stdin.write(key))
    } finally {
      child.stdin.end('q')
    }
  }
  return runCommand(repository, ['--watch', ...args], { during, keepsInput: true })
}

const packagesIn = (log) => [...new Set(log.match(/(?<=^\S+ example\.com\/watched\/)\w+/gm))].sort()

test('a saved file tests what it affects, and no more', async () => {
  const repository = checkout('watched')
  const touch = (file) => () => fs.appendFileSync(path.join(repository.workspace, file), '\n')
  const { status } = await watching(repository, ['-vet=off'], async (round) => {
    expect(packagesIn(await round())).toEqual(['cart', 'fake', 'money', 'shop'])
    expect(packagesIn(await round(touch('money/money.go')))).toEqual(['cart', 'money', 'shop'])
    expect(packagesIn(await round(touch('money/currency.txt')))).toEqual(['cart', 'money', 'shop'])
    expect(packagesIn(await round(touch('fake/fake.go')))).toEqual(['cart', 'fake'])
    expect(packagesIn(await round(touch('cart/cart_test.go')))).toEqual(['cart'])
    expect(packagesIn(await round(touch('shop/testdata/want.txt')))).toEqual(['shop'])
    expect(packagesIn(await round(() => saved('package fresh\n', 'fresh/fresh.go', repository.workspace)))).toEqual([
      'fresh',
    ])
  })
  expect(status).toBe(0)
})

test('f runs only the failed tests, a runs all, and the exit status is the last state', async () => {
  const repository = checkout('watched')
  saved('USD', 'shop/testdata/want.txt', repository.workspace)
  const { status } = await watching(
    repository,
    ['-vet=off', '--log-format', 'tests', './shop', './cart'],
    async (round, press) => {
      expect(await round()).toContain('1 package failing: example.com/watched/shop')
      const failed = await round(() => press('f'))
      expect([packagesIn(failed), failed.includes('TestLabel'), failed.includes('TestOpens')]).toEqual([
        ['shop'],
        true,
        false,
      ])
      expect(packagesIn(await round(() => press('a')))).toEqual(['cart', 'shop'])
    },
  )
  expect(status).toBe(1)
})
