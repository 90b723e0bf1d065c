// The benchmark's inputs: one real log, repeated under other names, and three extreme ones.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { writePieces } from '../../src/support/files.js'

/** Packages of the standard library whose tests need no network. */
const PACKAGES =
  'archive/... bufio bytes compress/... container/... context encoding/... errors expvar flag fmt go/ast go/constant ' +
  'go/doc/... go/format go/parser go/printer go/scanner go/token hash/... html/... image/... index/... io/... log ' +
  'math/... mime/... net/netip net/url path/... reflect regexp/... sort strconv strings sync/... text/... time unicode/...'

/** Makes a file once, and keeps it for later runs. */
function kept(file: string, make: (partial: string) => void): string {
  if (fs.existsSync(file)) return file
  make(`${file}.partial`)
  fs.renameSync(`${file}.partial`, file)
  return file
}

export function standardLibraryLog(folder: string): string {
  return kept(path.join(folder, 'std.jsonl'), (file) => {
    const log = fs.openSync(file, 'w')
    spawnSync('go', ['test', '-json', '-short', '-count=1', ...PACKAGES.split(' ')], {
      cwd: folder,
      stdio: ['ignore', log, 'inherit'],
    })
    fs.closeSync(log)
  })
}

export function repeatedLog(folder: string, megabytes: number): string {
  const packages = new Map<string, string>()
  for (const line of fs.readFileSync(standardLibraryLog(folder), 'utf8').split(/(?<=\n)/)) {
    const name = /"Package":"([^"]+)"/.exec(line)?.[1]
    if (name) packages.set(name, (packages.get(name) ?? '') + line)
  }
  function* copies(): Iterable<string> {
    for (let [copy, size] = [0, 0]; ; copy++) {
      for (const [name, events] of packages) {
        if (size >= megabytes * 1e6) return
        const renamed = events
          .replaceAll(`"Package":"${name}"`, `"Package":"c${copy}/${name}"`)
          .replaceAll(`\\t${name}\\t`, `\\tc${copy}/${name}\\t`)
        size += Buffer.byteLength(renamed)
        yield renamed
      }
    }
  }
  return kept(path.join(folder, `repeated-${megabytes}.jsonl`), (file) => writePieces(file, copies()))
}

const EXTREMES = `package extremes

import (
	"fmt"
	"strings"
	"testing"
)

func TestGigabyte(t *testing.T) {
	line := strings.Repeat("x", 999)
	for i := 0; i < 1_000_000; i++ {
		fmt.Println(line)
	}
	t.Error("after all that")
}

func TestSubtests(t *testing.T) {
	for i := 0; i < 500_000; i++ {
		t.Run(fmt.Sprint("case ", i), func(t *testing.T) {})
	}
}

func TestFailures(t *testing.T) {
	for i := 0; i < 100_000; i++ {
		t.Run(fmt.Sprint("case ", i), func(t *testing.T) { t.Errorf("got %d, want %d", i, i+1) })
	}
}
`

/** The log of one of the tests above. Their module is the folder itself, so that the report can read their source. */
export function extremeLog(folder: string, test: string): string {
  fs.writeFileSync(path.join(folder, 'go.mod'), 'module example.com/extremes\n\ngo 1.19\n')
  fs.writeFileSync(path.join(folder, 'extremes_test.go'), EXTREMES)
  return kept(path.join(folder, `${test}.jsonl`), (file) => {
    const log = fs.openSync(file, 'w')
    spawnSync('go', ['test', '-json', `-run=^${test}$`], { cwd: folder, stdio: ['ignore', log, 'inherit'] })
    fs.closeSync(log)
  })
}
