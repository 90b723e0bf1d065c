import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

/**
 * What node takes to start the built action. Node's own builds, which runners have, start from a snapshot. A build as a
 * shared library has none, and compiles Node's modules at every start. So it gets one of an empty script, in `folder`.
 */
export function actionArguments(folder: string): string[] {
  const action = path.resolve('dist/action/index.js')
  const { node_use_node_snapshot: hasSnapshot } = process.config.variables as Record<string, unknown>
  if (hasSnapshot || process.env.BENCH_NO_SNAPSHOT) return [action]
  const [script, blob] = [path.join(folder, 'empty.cjs'), path.join(folder, `node-${process.version}.blob`)]
  if (!fs.existsSync(blob)) {
    fs.writeFileSync(script, '')
    execFileSync(process.execPath, ['--snapshot-blob', blob, '--build-snapshot', script])
  }
  return ['--snapshot-blob', blob, action]
}
