import { HASH_FACTOR } from '../wasm/assembly/layout.js'

/** A test's lines come one after another, and each asks for its name. */
let latest = { name: '', hash: 0 }

/** For a name in ASCII, it is what the scanner's `hashOf` gives. */
export function hashOfName(name: string): number {
  if (name !== latest.name) latest = { name, hash: compute(name) }
  return latest.hash
}

function compute(name: string): number {
  let hash = 0
  for (let at = 0; at < name.length; at += 4) {
    let word = 0
    for (let each = Math.min(at + 4, name.length) - 1; each >= at; each--) word = (word << 8) ^ name.charCodeAt(each)
    hash = Math.imul(hash ^ word, HASH_FACTOR)
    hash ^= hash >>> 16
  }
  return Math.imul(hash, HASH_FACTOR) >>> 2
}
