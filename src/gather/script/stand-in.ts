// A `go` for the script's PATH. It passes `go test` to the client, and every other command straight to the real go.
import fs from 'node:fs'
import path from 'node:path'
import { getExecOutput } from '@actions/exec'
import { IS_WINDOWS } from '../../go/process-tree.js'
import { UsageError } from '../../support/errors.js'
import { type ClientSettings, clientSource } from './client.js'

/** Makes the stand-in in `folder`, and returns the folder to put on the PATH. */
export async function installStandIn(
  folder: string,
  settings: ClientSettings,
  environment: NodeJS.ProcessEnv,
): Promise<string> {
  const bin = path.join(folder, 'bin')
  const client = path.join(folder, 'client.cjs')
  fs.mkdirSync(bin)
  fs.writeFileSync(client, clientSource(settings, fs))
  if (IS_WINDOWS) await buildProgram(folder, programSource(settings.go, client), settings.go, environment)
  else fs.writeFileSync(path.join(bin, 'go'), shellSource(settings.go, client), { mode: 0o755 })
  return bin
}

function shellSource(go: string, client: string): string {
  const quoted = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`
  const toClient = `exec ${quoted(process.execPath)} ${quoted(client)} "$@"`
  return `#!/bin/sh
case $1 in
-C | --C) verb=$3 ;;
-C=* | --C=*) verb=$2 ;;
*) verb=$1 ;;
esac
case "$verb $*" in
"test "* | "tool "*gotestsum* | "run "*gotestsum*) ${toClient} ;;
esac
exec ${quoted(go)} "$@"
`
}

/** A go.cmd would not do: cmd takes the `^` and `|` of a pattern for its own, and a batch file that runs one ends there. */
function programSource(go: string, client: string): string {
  return `package main

import (
	"os"
	"os/exec"
	"strings"
)

func main() {
	words := os.Args[1:]
	verb := 0
	if len(words) > 0 && strings.TrimLeft(words[0], "-") == "C" {
		verb = 2
	} else if len(words) > 0 && strings.HasPrefix(strings.TrimLeft(words[0], "-"), "C=") {
		verb = 1
	}
	command := exec.Command(${JSON.stringify(go)}, words...)
	if verb < len(words) && words[verb] == "test" {
		command = exec.Command(${JSON.stringify(process.execPath)}, append([]string{${JSON.stringify(client)}}, words...)...)
	}
	command.Stdin, command.Stdout, command.Stderr = os.Stdin, os.Stdout, os.Stderr
	if err := command.Run(); command.ProcessState == nil {
		println(err.Error())
	}
	os.Exit(command.ProcessState.ExitCode())
}
`
}

async function buildProgram(folder: string, source: string, go: string, environment: NodeJS.ProcessEnv): Promise<void> {
  fs.writeFileSync(path.join(folder, 'main.go'), source)
  const env = { ...environment, GOFLAGS: ' ', GOOS: 'windows', GOARCH: '', GOWORK: 'off', GO111MODULE: 'off' }
  const options = { cwd: folder, env, silent: true, ignoreReturnCode: true }
  const { exitCode, stderr } = await getExecOutput(`"${go}"`, ['build', '-o', 'bin/go.exe', 'main.go'], options)
  if (exitCode !== 0) throw new UsageError(`Cannot build the go that stands in for the script: ${stderr.trim()}`)
}
