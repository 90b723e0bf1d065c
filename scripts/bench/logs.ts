// The benchmark's inputs: recorded logs, repeated under other names, and three extreme ones.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import zlib from 'node:zlib'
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

function record(file: string, cwd: string, args: string[], go = 'go'): string {
  return kept(file, (partial) => {
    const log = fs.openSync(partial, 'w')
    const { error } = spawnSync(go, ['test', '-json', ...args], { cwd, stdio: ['ignore', log, 'inherit'] })
    fs.closeSync(log)
    if (error) throw error
    if (fs.statSync(partial).size === 0) throw new Error(`${go} test printed nothing in ${cwd}`)
  })
}

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 8)

export function standardLibraryLog(folder: string, go = 'go'): string {
  const file = path.join(folder, `std-${digest(go)}.jsonl`)
  return record(file, os.tmpdir(), ['-short', '-count=1', ...PACKAGES.split(' ')], go)
}

/** Of a module's tests, or of the standard library of a go command. Any other file is a log already. */
export function logOf(folder: string, source: string): string {
  const stats = fs.statSync(source)
  if (!stats.isDirectory())
    return /^go[\d.]*$/.test(path.basename(source)) ? standardLibraryLog(folder, source) : source
  return record(path.join(folder, `project-${digest(path.resolve(source))}.jsonl`), source, ['-short', './...'])
}

const MUCH_OUTPUT = `package service

import (
	"fmt"
	"log"
	"log/slog"
	"math/rand"
	"os"
	"testing"
)

// Subtests print from 5 to 2,000 lines, in the ways that tests of a service do.
func TestRequests(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	logger := slog.New(slog.NewJSONHandler(os.Stdout, nil))
	for i := 0; i < 120; i++ {
		t.Run(fmt.Sprint("case ", i), func(t *testing.T) {
			for n := []int{5, 10, 20, 20, 50, 50, 100, 200, 500, 2000}[random.Intn(10)]; n > 0; n-- {
				id := random.Int63()
				switch random.Intn(10) {
				case 0, 1, 2, 3:
					t.Logf("waiting for replica %x to reach index %d", id, n)
				case 4, 5, 6:
					logger.Info("request served", "method", "GET", "path", fmt.Sprintf("/v1/orders/%d", id), "status", 200)
				case 7, 8:
					log.Printf("[DEBUG] SELECT * FROM orders WHERE id = %d AND total > 0 (%dµs)", id, n)
				default:
					t.Logf("response:\\n{\\n\\t%q: %d\\n}", "id", id)
				}
			}
		})
	}
}
`

export function muchOutputLog(folder: string): string {
  const module = path.join(folder, 'service')
  fs.mkdirSync(module, { recursive: true })
  fs.writeFileSync(path.join(module, 'go.mod'), 'module example.com/service\n\ngo 1.21\n')
  fs.writeFileSync(path.join(module, 'service_test.go'), MUCH_OUTPUT)
  return record(path.join(folder, 'service.jsonl'), module, ['./...'])
}

function textOf(log: string): string {
  const bytes = fs.readFileSync(log)
  return (log.endsWith('.gz') ? zlib.gunzipSync(bytes) : bytes).toString()
}

/** The packages of some logs, again and again under other names, up to a size. */
export function repeatedLog(folder: string, logs: string[], megabytes: number): string {
  const packages = new Map<string, string>()
  for (const line of logs.flatMap((log) => textOf(log).split(/(?<=\n)/))) {
    const name = /"Package":"([^"]+)"/.exec(line)?.[1]
    if (name) packages.set(name, (packages.get(name) ?? '') + line)
  }
  if (packages.size === 0) throw new Error(`There are no events in ${logs.join(', ')}`)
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
  const file = path.join(folder, `repeated-${digest([...packages.values()].join(''))}-${megabytes}.jsonl`)
  return kept(file, (partial) => writePieces(partial, copies()))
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
  return record(path.join(folder, `${test}.jsonl`), folder, [`-run=^${test}$`])
}
