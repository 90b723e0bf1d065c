import fs from 'node:fs'
import path from 'node:path'
import { ROOT } from '../helpers/engine.js'

/** The fixtures mark each line that a failure should point at with `blames NAME`, and other places with other words. */
export function markedPlaces(module, word = 'blames') {
  const files = fs
    .readdirSync(path.join(ROOT, 'fixtures', module), { recursive: true })
    .filter((file) => /\.(go|txtar)$/.test(file))
  return files.flatMap((file) => {
    const name = path.posix.join('fixtures', module, file.replaceAll('\\', '/'))
    return fs
      .readFileSync(path.join(ROOT, name), 'utf8')
      .split('\n')
      .flatMap((line, index) => {
        const blamed = new RegExp(` ${word} (\\S+)$`).exec(line)?.[1]
        return blamed ? [`${blamed} ${name}:${index + 1}`] : []
      })
  })
}

export const reportedPlaces = ({ packages }) =>
  packages
    .flatMap((pkg) => [pkg, ...pkg.tests])
    .flatMap(({ name, failure }) => (failure?.line ? [`${name} ${failure.file}:${failure.line}`] : []))
