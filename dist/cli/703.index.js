export const id = 703;
export const ids = [703];
export const modules = {

/***/ 703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runScripts: () => (/* binding */ runScripts)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/setup/setup.ts + 13 modules
var setup_setup = __webpack_require__(1206);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __webpack_require__(5240);
// EXTERNAL MODULE: ./src/gather/live/run-targets.ts + 11 modules
var run_targets = __webpack_require__(6192);
// EXTERNAL MODULE: ./src/go/arguments.ts
var go_arguments = __webpack_require__(4254);
// EXTERNAL MODULE: ./src/go/process.ts + 1 modules
var go_process = __webpack_require__(940);
// EXTERNAL MODULE: ./src/go/toolchain.ts
var toolchain = __webpack_require__(9029);
// EXTERNAL MODULE: ./src/results/coverage.ts
var coverage = __webpack_require__(6578);
// EXTERNAL MODULE: ./src/support/files.ts
var support_files = __webpack_require__(8020);
// EXTERNAL MODULE: ./src/gather/live/target.ts + 1 modules
var live_target = __webpack_require__(1239);
;// CONCATENATED MODULE: ./src/gather/script/call-label.ts
// What tells one of a script's calls from another, in the report and from run to run in the history.


/** Other flags say little of what is tested, and often hold a version or a temporary file. */
const TELLING_FLAGS = new Set('tags race msan asan short run skip count cpu bench fuzz gcflags modfile'.split(' '));
const MOST_PATTERNS = 3;
const MOST_VARIABLES = 6;
const LONGEST_LABEL = 100;
/** The shell's, make's and Go's own, which say nothing of the tests. */
const AUTOMATIC = /^(_.*|\w*MAKE\w*|MFLAGS|SHLVL|PWD|OLDPWD|PROMPT|GOROOT|GOTOOLCHAIN|GOVERSION|GOTESTSUM\w*)$/;
const OF_GO = /^(CGO_ENABLED|GOOS|GOARCH|GOAMD64|GOARM|GODEBUG|GOEXPERIMENT|GOFIPS140|GOMAXPROCS|GORACE|GOWORK)$/;
/** The variables that the script set. Only a short plain value is kept, as any other may be a secret. */
function variablesSet(env, before) {
    const changed = Object.entries(env).filter(([name, value]) => value !== before[name] && /^[A-Za-z]\w*$/.test(name));
    const ofGo = changed.filter(([name, value = '']) => OF_GO.test(name) && /^[\w.,=-]*$/.test(value));
    const others = changed.filter(([name, value = '']) => !OF_GO.test(name) && !AUTOMATIC.test(name) && /^[\w./-]{1,12}$/.test(value));
    // A Makefile that exports all its variables would bury those that matter.
    return [...ofGo, ...(others.length > MOST_VARIABLES ? [] : others)].map(([name, value]) => `${name}=${value}`).sort();
}
class CallLabels {
    counts = new Map();
    /** No two calls in one folder get the same. */
    next(directory, variables, args) {
        const flags = args.flags.filter(({ name }) => TELLING_FLAGS.has(name));
        const packages = args.packages.length > MOST_PATTERNS ? [] : args.packages;
        const words = (0,go_arguments/* formatArguments */.cA)({ flags, packages, unknown: args.unknown, binary: args.binary });
        const label = (0,support_text/* truncate */.xv)([...variables, 'go test', ...words].join(' '), LONGEST_LABEL);
        const key = JSON.stringify([directory, label]);
        const count = (this.counts.get(key) ?? 0) + 1;
        this.counts.set(key, count);
        return count > 1 ? `${label}, call ${count}` : label;
    }
}

// EXTERNAL MODULE: ./src/events/event.ts
var events_event = __webpack_require__(7137);
// EXTERNAL MODULE: ./src/events/lines.ts
var lines = __webpack_require__(5674);
// EXTERNAL MODULE: ./src/events/go-lines.ts
var go_lines = __webpack_require__(9305);
// EXTERNAL MODULE: ./src/results/tests.ts
var tests = __webpack_require__(8283);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
;// CONCATENATED MODULE: ./src/render/go-test/as-passed.ts



const EXCUSED = '    go-test-verdict excuses this failure: see its summary.\n';
/** Each top-level test is taken from the first run in which it passed. One that never did reads as skipped. */
function asPassed(name, runs, facts) {
    const trees = new Map();
    for (const run of runs) {
        for (const [test, events] of (0,collections/* groupBy */.$z)(run, ({ Test }) => Test && (0,tests/* topLevelOf */.Xe)(Test))) {
            if (test && !trees.get(test)?.isClean)
                trees.set(test, { events, isClean: isClean(test, events, hasPassed(run)) });
        }
    }
    const ofPackage = (run = []) => run.filter(({ Test }) => !Test);
    const base = { Time: runs.at(-1)?.at(-1)?.Time, Package: name };
    const say = (Output) => ({ ...base, Action: 'output', Output });
    const coverage = facts.coverage === null ? '' : `coverage: ${facts.coverage.toFixed(1)}% of statements`;
    return [
        ...ofPackage(runs[0]).filter(({ Action }) => Action === 'start'),
        ...ofPackage(runs.findLast(hasPassed)).filter(({ Output }) => Output && !isClosing(Output)),
        ...[...trees.values()].flatMap(({ events, isClean }) => (isClean ? events : excused(events))),
        say('PASS\n'),
        ...(coverage ? [say(`${coverage}\n`)] : []),
        say(`ok  \t${name}\t${facts.elapsed.toFixed(3)}s${coverage && `\t${coverage}`}\n`),
        { ...base, Action: 'pass', Elapsed: facts.elapsed },
    ];
}
const hasPassed = (run) => run.at(-1)?.Action === 'pass';
const isClosing = (line) => /^(PASS\n|coverage: )/.test(line) || (0,go_lines/* parseTrailer */.Ps)(line) !== undefined;
const isPassOrSkip = ({ Action }) => Action === 'pass' || Action === 'skip';
/** A benchmark has no result. A crash may be filed under a test that has had its own. */
function isClean(test, events, hasRunPassed) {
    if (events.some(({ Action }) => Action === 'fail'))
        return false;
    const hasCrash = events.some(({ Output = '' }) => /^(panic|fatal error): /.test(Output));
    return hasRunPassed || (!hasCrash && events.some((event) => event.Test === test && isPassOrSkip(event)));
}
function excused(events) {
    const byTest = (0,collections/* groupBy */.$z)(events, ({ Test }) => Test);
    const bad = new Set([...byTest].filter(([test, own]) => !isClean(test, own, false)).map(([test]) => test));
    const isStart = ({ Action, Output }) => Action === 'run' || !!Output?.startsWith('=== RUN ');
    const skips = [...bad].reverse().flatMap((Test) => {
        const { Time, Package, Elapsed = 0 } = byTest.get(Test)?.at(-1);
        const say = (Output) => ({ Time, Action: 'output', Package, Test, Output });
        const result = say(`--- SKIP: ${Test} (${Elapsed.toFixed(2)}s)\n`);
        return [say(EXCUSED), result, { Time, Action: 'skip', Package, Test, Elapsed }];
    });
    return [...events.filter((event) => !bad.has(event.Test) || isStart(event)), ...skips];
}

;// CONCATENATED MODULE: ./src/render/go-test/text.ts


const INDENT = '    ';
/** Returns lines without their newlines. */
function goTestText(events, form) {
    const lines = linesOf(events);
    if (form === 'list' && ['pass', 'skip'].includes(events.at(-1)?.Action ?? ''))
        return lines.slice(-1).map(textOf);
    const printer = new Printer(form === 'verbose');
    for (const line of lines)
        printer.add(line);
    return printer.lines;
}
const textOf = ({ text }) => text;
/** Go cuts a long line into several events. */
function linesOf(events) {
    const lines = [];
    let unfinished;
    for (const { Test: test = '', Output: output } of events) {
        if (!output)
            continue;
        const isApart = unfinished && /^(=== |--- )/.test(output) && (0,go_lines/* parseFrame */.fH)(output.trimEnd());
        if (unfinished && isApart)
            lines.push(unfinished);
        const texts = ((isApart ? '' : (unfinished?.text ?? '')) + output).split('\n');
        const rest = texts.pop();
        for (const text of texts)
            lines.push({ test, text });
        unfinished = rest ? { test, text: rest } : undefined;
    }
    return unfinished ? [...lines, unfinished] : lines;
}
/** In events a subtest's result comes at once. In text it waits for its parent's, and without -v so does all that is logged. */
class Printer {
    isVerbose;
    lines = [];
    /** For each running test, the lines that will follow its result. */
    beneath = new Map();
    named = '';
    isInMessage = false;
    constructor(isVerbose) {
        this.isVerbose = isVerbose;
    }
    add({ test, text }) {
        const frame = (0,go_lines/* parseFrame */.fH)(text);
        const isOwnFrame = frame?.test === test;
        this.isInMessage = (0,go_lines/* loggedAt */.ih)(text) !== undefined || (this.isInMessage && text.startsWith(INDENT + INDENT));
        if (frame?.action === 'name')
            return;
        if (isOwnFrame && frame.indent !== undefined)
            return this.result(test, text, frame.action === 'fail', frame.indent);
        if (isOwnFrame)
            return this.start(test, text, frame.action);
        if (!this.isVerbose && (0,tests/* isBenchmark */.mu)(test) && text === test)
            return;
        const waiting = this.isInMessage && !this.isVerbose && this.beneath.get(test);
        if (waiting)
            return void waiting.push(text);
        if (this.isInMessage && this.isVerbose && test && test !== this.named)
            this.start(test, `=== NAME  ${test}`, 'name');
        this.lines.push(text);
    }
    start(test, text, action) {
        if (action === 'run')
            this.beneath.set(test, []);
        this.named = test;
        if (this.isVerbose && !(0,tests/* isBenchmark */.mu)(test))
            this.lines.push(text);
    }
    /** Before Go 1.20, a subtest's result comes after its parent's, with its indent. */
    result(test, text, hasFailed, indent) {
        const block = [text.trimStart(), ...(this.beneath.get(test) ?? [])];
        this.beneath.delete(test);
        if (!this.isVerbose && !hasFailed)
            return;
        const parent = this.parentOf(test);
        for (const line of block)
            (parent ?? this.lines).push((parent ? INDENT : ' '.repeat(indent)) + line);
    }
    parentOf(test) {
        for (let at = test.lastIndexOf('/'); at > 0; at = test.lastIndexOf('/', at - 1)) {
            const lines = this.beneath.get(test.slice(0, at));
            if (lines)
                return lines;
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/gather/script/reply.ts
// What a script that captures go test's output gets: the form that it asked for, unmasked, and in step with our verdict.






const LINES_IN_A_WRITE = 1000;
class Reply {
    call;
    args;
    mayExcuse;
    given;
    form;
    /** Every run so far of the packages that have failed, and may yet be excused. */
    held = new Map();
    ended = new Set();
    /** `args` are those in force, with the script's -v and -json. */
    constructor(call, args, mayExcuse, given) {
        this.call = call;
        this.args = args;
        this.mayExcuse = mayExcuse;
        this.given = given;
        const showsPasses = args.packages.length === 0 || (0,go_arguments/* runsAfterTests */.wv)(args);
        this.form = (0,go_arguments/* isOn */.Mp)(args, 'json') ? 'json' : (0,go_arguments/* isOn */.Mp)(args, 'v') ? 'verbose' : showsPasses ? 'local' : 'list';
    }
    /** Follows one go command. Those after the first run speak only through `end`. */
    follow(isFirst) {
        const open = new Map();
        const blocks = new lines/* LineBlocks */.n5((block) => {
            const lines = block.toString().split('\n').slice(0, -1);
            const atOnce = lines.map((line) => this.line(line, open, isFirst)).join('');
            this.stdout(atOnce);
        });
        return {
            stdout: (chunk) => blocks.push(chunk),
            stderr: (chunk) => isFirst && this.stderr(chunk),
            end: () => {
                blocks.end();
                for (const [name, lines] of open)
                    this.packageEnded(name, lines, isFirst);
            },
        };
    }
    /** A package that is still red is given as it first ran. */
    end(resultOf, hasFailed) {
        for (const [name, runs] of this.held) {
            const result = resultOf(name);
            const events = result?.status === 'passed' && asPassed(name, runs.map(eventsOf), result);
            this.give(events ? events.map((event) => JSON.stringify(event)) : (runs[0] ?? []));
        }
        if (hasFailed && this.form !== 'json' && this.args.packages.length > 0 && this.ended.size > 0)
            this.stdout('FAIL\n');
    }
    /** Returns what can go to standard output at once. */
    line(line, open, isFirst) {
        const event = (0,events_event/* parseEvent */.w)(line);
        if (!event?.Package || (this.form === 'json' && !this.mayExcuse)) {
            if (!isFirst)
                return '';
            if (event)
                this.given.addEvent(event);
            else
                this.given.addLine(line);
            if (!event || this.form === 'json')
                return `${line}\n`;
            this.stderr(event.Output ?? '');
            return '';
        }
        (0,collections/* getOrAdd */.PD)(open, event.Package, () => []).push(line);
        // Go's text has the packages in the order of their starts, whichever ends first.
        for (const [name, waiting] of isEnding(event) ? open : []) {
            if (!isEnding(lastOf(waiting)))
                break;
            open.delete(name);
            this.packageEnded(name, waiting, isFirst);
        }
        return '';
    }
    packageEnded(name, lines, isFirst) {
        const last = lastOf(lines);
        const hasFailed = !isEnding(last) || last?.Action === 'fail';
        // Under -failfast, a retry may be a package's first run.
        const isNew = isFirst || !this.ended.has(name);
        this.ended.add(name);
        if (this.held.has(name) || (isNew && hasFailed && this.mayExcuse))
            (0,collections/* getOrAdd */.PD)(this.held, name, () => []).push(lines);
        else if (isNew)
            this.give(lines);
    }
    give(lines) {
        const events = eventsOf(lines);
        for (const event of events)
            this.given.addEvent(event);
        const text = this.form === 'json' ? lines : goTestText(events, this.form);
        for (let at = 0; at < text.length; at += LINES_IN_A_WRITE)
            this.stdout(`${text.slice(at, at + LINES_IN_A_WRITE).join('\n')}\n`);
    }
    stdout(text) {
        if (this.call.stdout !== 'script')
            this.call.send('stdout', text);
    }
    stderr(text) {
        if (this.call.stderr !== 'script' || this.call.stdout === 'reader')
            this.call.send('stderr', text);
    }
}
const eventsOf = (lines) => lines.flatMap((line) => (0,events_event/* parseEvent */.w)(line) ?? []);
const lastOf = (lines) => (0,events_event/* parseEvent */.w)(lines.at(-1) ?? '');
const isEnding = (event) => !!event && !event.Test && ['pass', 'fail', 'skip'].includes(event.Action);

// EXTERNAL MODULE: ./src/go/process-tree.ts
var process_tree = __webpack_require__(820);
;// CONCATENATED MODULE: ./src/gather/script/search-path.ts



/** Windows spells it `Path`, and minds no case. */
const keyIn = (env) => (process_tree/* IS_WINDOWS */.H && Object.keys(env).find((name) => name.toUpperCase() === 'PATH')) || 'PATH';
const foldersOnPath = (env) => env[keyIn(env)]?.split((external_node_path_default()).delimiter) ?? [];
function withPath(env, folders) {
    return { ...env, [keyIn(env)]: folders.join((external_node_path_default()).delimiter) };
}
function findOnPath(name, env) {
    const names = process_tree/* IS_WINDOWS */.H ? ['.exe', '.cmd', '.bat'].map((ending) => name + ending) : [name];
    const files = foldersOnPath(env).flatMap((folder) => (folder ? names.map((each) => external_node_path_default().resolve(folder, each)) : []));
    return files.find((file) => {
        const stat = (0,support_files/* statOf */._N)(file);
        return stat?.isFile() && (process_tree/* IS_WINDOWS */.H || (stat.mode & 0o111) !== 0);
    });
}

;// CONCATENATED MODULE: ./src/gather/script/answer.ts
// Answers one call of the stand-in go.













async function answer(script, call) {
    const { words } = call;
    const verb = /^--?C$/.test(words[0] ?? '') ? 2 : /^--?C=/.test(words[0] ?? '') ? 1 : 0;
    if (words[verb] !== 'test')
        return { words: withinReach(call, verb) };
    const given = (0,go_arguments/* parseArguments */.We)(words.toSpliced(verb, 1));
    const folder = (0,support_files/* realPath */.Ye)(external_node_path_default().resolve(call.cwd, (0,go_arguments/* valueOf */.RP)(given, 'C') ?? '.'));
    if (!(0,support_files/* isDirectory */.wd)(folder) || isStartedByTest(call.pid))
        return { words };
    const folders = foldersOnPath(call.env).filter((each) => (0,support_files/* realPath */.Ye)(each) !== (0,support_files/* realPath */.Ye)(script.standInFolder));
    const launch = { ...(0,toolchain/* launchIn */.zt)(folder, withPath(call.env, folders)), program: script.go };
    const inForce = { ...given, flags: [...(0,toolchain/* flagsOfGoflags */.iX)(await (0,toolchain/* readSettings */.sb)(launch)), ...given.flags] };
    const asksForHelp = given.unknown.some((word) => /^--?(h|help|\?)$/.test(word));
    if (asksForHelp || ['c', 'n', 'i'].some((name) => (0,go_arguments/* isOn */.Mp)(inForce, name)))
        return { words };
    if ((0,go_arguments/* valueOf */.RP)(inForce, 'list'))
        return listTests(script, call, { ...launch, cwd: call.cwd });
    const status = await runTests(script, call, launch, given, inForce);
    if (status !== 0)
        script.callFailed(call);
    return { status };
}
/**
 * `go run` and `go tool` put the real go first on their program's PATH. Most such programs print go test's output, which
 * is read. gotestsum prints its own, so it gets the script's PATH back.
 */
function withinReach({ words, env }, verb) {
    const at = words.findIndex((word, index) => index > verb && /^(gotest\.tools\/)?gotestsum(@|$)/.test(word));
    if (at < 0 || env.PATH?.includes('"'))
        return words;
    const program = words[at].replace(/^gotestsum$/, 'gotest.tools/gotestsum');
    const flags = words.slice(verb + 1, at);
    if (words[verb] === 'tool' && flags.includes('-n'))
        return words;
    return [...words.slice(0, verb), 'run', `-exec=env "PATH=${env.PATH}"`, ...flags, program, ...words.slice(at + 1)];
}
/** `go test` gives its tests the real go. A test binary that the script runs itself has ours. Only Linux can tell. */
function isStartedByTest(pid) {
    try {
        for (let at = pid; at > 1 && at !== process.pid;) {
            if (external_node_fs_default().readlinkSync(`/proc/${at}/exe`).endsWith('.test'))
                return true;
            at = Number(/^PPid:\t(\d+)/m.exec(external_node_fs_default().readFileSync(`/proc/${at}/status`, 'utf8'))?.[1]);
        }
    }
    catch {
        // There is no /proc, or the parent is another user's.
    }
    return false;
}
/** `-list` runs no test, and still ends each package with an `ok`, which must not be read as a result. */
async function listTests({ setup, given }, call, launch) {
    const chunks = [];
    const listener = {
        stdout: (chunk) => void chunks.push(chunk),
        stderr: (chunk) => call.send('stderr', chunk),
        backlog: () => undefined,
    };
    const { exitCode } = await (0,go_process/* runProcess */.R)(launch, call.words, listener, AbortSignal.any([setup.host.cancel, call.stopped]));
    const output = Buffer.concat(chunks);
    given.addText(output.toString());
    call.send('stdout', output);
    return { status: exitCode ?? 1 };
}
/** Returns the exit status for the script. */
async function runTests(script, call, launch, given, inForce) {
    const { options, host, secrets, repository } = script.setup;
    secrets.add((0,setup_setup/* secretsOf */.Fj)(call.env, repository));
    const cancel = AbortSignal.any([host.cancel, call.stopped]);
    const setup = { ...script.setup, host: { ...host, cancel, environment: launch.env } };
    // A profile that the script asked for holds this call's coverage alone.
    const execution = { ...script.execution, coverage: new coverage/* CoverageProfile */.I() };
    const target = await (0,live_target/* targetOf */.$r)(setup, launch, given);
    const environment = variablesSet(call.env, host.environment).filter((each) => secrets.mask(each) === each);
    const label = secrets.mask(script.labels.next(target.directory, environment, given));
    const facts = { script: script.record.id, environment };
    const record = { ...(0,run_targets/* newRecord */.M)(setup), label, call: facts };
    execution.runs.push(record);
    const mayExcuse = options.retries + options.expectedFailures.length + options.quarantine.length > 0;
    const isCaptured = call.stdout !== 'script' || call.stderr !== 'script';
    const reply = isCaptured ? new Reply(call, inForce, mayExcuse, script.given) : undefined;
    const errors = [];
    const run = {
        setup,
        execution,
        record,
        errors,
        follow: reply?.follow.bind(reply),
        isShown: call.stdout === 'reader',
    };
    await (0,run_targets/* runTargets */.s)(run, [target]);
    for (const line of execution.coverage.isEmpty ? [] : execution.coverage.lines())
        script.execution.coverage.addLine(line);
    if (cancel.aborted)
        Object.assign(record, { cancelled: true, call: { ...facts, wasStopped: !host.cancel.aborted } });
    const own = execution.results.packages().filter(({ origin }) => origin.run === record);
    const results = new Map(own.map(({ pkg }) => [pkg.name, pkg]));
    const isRed = own.some(({ pkg }) => pkg.status === 'failed' || pkg.status === 'unfinished');
    const hasFailed = isRed || errors.length > 0 || cancel.aborted;
    reply?.end((name) => results.get(secrets.mask(name)), hasFailed);
    return hasFailed ? (record.commands.find(({ exitCode }) => exitCode)?.exitCode ?? 1) : 0;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
var external_node_net_default = /*#__PURE__*/__webpack_require__.n(external_node_net_);
;// CONCATENATED MODULE: ./src/gather/script/client.ts
/** A reply is a series of frames: a byte for its kind, four for its length, and its bytes. */
const FRAME = { stdout: 1, stderr: 2, ending: 3 };
/** What decides the rights of a process, and which files and networks it sees. */
function standingOf(fs) {
    const spaces = ['user', 'mnt', 'net'].map((name) => {
        try {
            return fs.readlinkSync(`/proc/self/ns/${name}`);
        }
        catch {
            return '';
        }
    });
    return [process.geteuid?.(), process.getegid?.(), ...spaces].join();
}
function client({ fs, net, spawn }, { address, go, output }, isWithinReach) {
    const words = process.argv.slice(2);
    const runGo = (given) => {
        const child = spawn(go, given, { stdio: 'inherit' });
        for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
            process.on(signal, () => child.kill(signal));
        child.on('exit', (status) => process.exit(status ?? 1));
    };
    if (!isWithinReach)
        return runGo(words);
    const destinationOf = (descriptor) => {
        const stat = fs.fstatSync(descriptor);
        if (`${stat.dev}:${stat.ino}` === output)
            return 'script';
        // `make --output-sync` collects output in a file that has no name.
        return (stat.isFile() && stat.nlink > 0) || stat.isCharacterDevice() ? 'file' : 'reader';
    };
    // process.stdout would make the pipe non-blocking for the script's other programs too.
    const write = (descriptor, bytes) => {
        for (let at = 0; at < bytes.length;) {
            try {
                at += fs.writeSync(descriptor, bytes, at);
            }
            catch (error) {
                if (error.code !== 'EAGAIN')
                    return;
                Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
            }
        }
    };
    let isConnected = false;
    let pending = Buffer.alloc(0);
    const socket = net.connect(address, () => {
        isConnected = true;
        const streams = { stdout: destinationOf(1), stderr: destinationOf(2) };
        const request = { words, cwd: process.cwd(), env: process.env, pid: process.pid, ...streams };
        socket.write(`${JSON.stringify(request)}\n`);
    });
    process.exitCode = 1;
    socket.on('error', () => isConnected || runGo(words));
    socket.on('data', (chunk) => {
        pending = Buffer.concat([pending, chunk]);
        while (pending.length >= 5 && pending.length >= 5 + pending.readUInt32BE(1)) {
            const kind = pending.readUInt8(0);
            const bytes = pending.subarray(5, 5 + pending.readUInt32BE(1));
            pending = pending.subarray(5 + bytes.length);
            if (kind <= 2)
                write(kind, bytes);
            else {
                const ending = JSON.parse(bytes.toString());
                if ('words' in ending)
                    runGo(ending.words);
                else
                    process.exitCode = ending.status;
            }
        }
    });
}
/** Under `sudo` or `unshare`, tests that we ran would get our standing and not the call's. Those run where they are. */
function clientSource(settings, fs) {
    return [
        "const modules = { fs: require('fs'), net: require('net'), spawn: require('child_process').spawn };",
        `const isWithinReach = (${standingOf.toString()})(modules.fs) === ${JSON.stringify(standingOf(fs))};`,
        `(${client.toString()})(modules, ${JSON.stringify(settings)}, isWithinReach);`,
    ].join('\n');
}

;// CONCATENATED MODULE: ./src/gather/script/call-server.ts
// Our end of the socket that the stand-in go calls.







const LARGEST_FRAME = 1 << 16;
class CallServer {
    answer;
    address;
    server = external_node_net_default().createServer((socket) => this.accept(socket));
    answers = [];
    /** Only this user may be able to enter `folder`. `answer` must not reject. */
    constructor(folder, answer) {
        this.answer = answer;
        this.address = process_tree/* IS_WINDOWS */.H ? `\\\\.\\pipe\\go-test-verdict-${(0,external_node_crypto_.randomUUID)()}` : external_node_path_default().join(folder, 's');
    }
    async listen() {
        await (0,external_node_events_.once)(this.server.listen(this.address), 'listening');
    }
    /** Waits for the calls that the script left running in the background: they may yet fail. */
    async close() {
        for (const answer of this.answers)
            await answer;
        this.server.close();
    }
    accept(socket) {
        const stop = new AbortController();
        socket.on('error', () => stop.abort()).on('close', () => stop.abort());
        const frame = (kind, bytes) => {
            const head = Buffer.from([kind, 0, 0, 0, 0]);
            head.writeUInt32BE(bytes.length, 1);
            if (socket.writable)
                socket.write(Buffer.concat([head, bytes]));
        };
        const send = (stream, text) => {
            const bytes = Buffer.from(text);
            for (let at = 0; at < bytes.length; at += LARGEST_FRAME)
                frame(FRAME[stream], bytes.subarray(at, at + LARGEST_FRAME));
        };
        const serve = async () => {
            const request = await requestOn(socket);
            if (!request)
                return void socket.destroy();
            frame(FRAME.ending, Buffer.from(JSON.stringify(await this.answer({ ...request, stopped: stop.signal, send }))));
            socket.end();
        };
        this.answers.push(serve());
    }
}
function requestOn(socket) {
    const chunks = [];
    return new Promise((resolve) => {
        socket.on('close', () => resolve(undefined));
        socket.on('data', (chunk) => {
            chunks.push(chunk);
            if (chunk.at(-1) !== lines/* NEWLINE */.Xy)
                return;
            try {
                resolve(JSON.parse(Buffer.concat(chunks).toString()));
            }
            catch {
                resolve(undefined);
            }
        });
    });
}

// EXTERNAL MODULE: ./src/events/decode.ts + 4 modules
var decode = __webpack_require__(2173);
// EXTERNAL MODULE: ./src/events/log-reader.ts + 6 modules
var log_reader = __webpack_require__(1568);
// EXTERNAL MODULE: ./src/results/collector.ts + 8 modules
var results_collector = __webpack_require__(1593);
// EXTERNAL MODULE: ./src/results/run-record.ts
var run_record = __webpack_require__(669);
// EXTERNAL MODULE: ./src/gather/command-recorder.ts
var command_recorder = __webpack_require__(8909);
;// CONCATENATED MODULE: ./src/gather/script/printed-tests.ts
// Tests that were out of reach, as under sudo or in a container. What the script printed is their log.








/** The results that we gave to the script. It may print them, as `| tee` does, and they must not count again. */
class GivenResults {
    secrets;
    trailers = new Set();
    packages = new Set();
    failedTests = new Set();
    constructor(secrets) {
        this.secrets = secrets;
    }
    addText(text) {
        for (const line of text.split('\n'))
            this.addLine(line);
    }
    addLine(line) {
        const trailer = (0,go_lines/* parseTrailer */.Ps)(line);
        if (!trailer)
            return;
        const name = this.secrets.mask(trailer.name);
        this.trailers.add(keyOf({ ...trailer, name }));
        this.packages.add(name).add(results_collector/* UNNAMED */.r);
    }
    addEvent({ Action, Test, Output }) {
        if (Action === 'fail' && Test)
            this.failedTests.add(this.secrets.mask(Test));
        else if (Output)
            this.addLine(Output);
    }
    /** A package's last line has its time to the millisecond. A formatter may print only parts, with no such line. */
    has({ name, trailer, tests }) {
        const hasNews = [...tests.values()].some((test) => test.failures > 0 && !this.failedTests.has(test.name));
        return !hasNews && (trailer ? this.trailers.has(keyOf(trailer)) : this.packages.has(name));
    }
}
const keyOf = ({ name, action, elapsed, remark }) => [name, action, elapsed, remark].join();
/** Enters the tests in `file` that no call has given. Tells whether one of them failed. */
async function readPrintedTests(setup, execution, run, file, given) {
    if (!(0,support_files/* isFile */.fo)(file))
        return false;
    const ignored = [];
    let [packages, isAnyTested, hasFailed] = [0, false, false];
    const collector = new results_collector/* Collector */.g({}, (pkg) => {
        const isResult = (pkg.name !== results_collector/* UNNAMED */.r || pkg.tests.size > 0) && !given.has(pkg);
        if (!isResult)
            ignored.push(packages);
        packages++;
        // `go test -c` prints such lines too, and so does a script's own report of coverage.
        isAnyTested ||= isResult && pkg.trailer?.remark !== 'no test files';
        hasFailed ||= isResult && pkg.ending?.Action !== 'pass' && pkg.ending?.Action !== 'skip';
    });
    const reader = new log_reader/* LogReader */.w(collector, false);
    await eachBlock(file, (block) => reader.read(block));
    reader.end();
    collector.end();
    if (!isAnyTested)
        return false;
    // The script's exit status is judged apart. With 0 here, no line of another tool is taken for an error of go.
    const command = Object.assign((0,run_record/* addCommand */.np)(run, run.script.directory, []), { exitCode: 0, ignored });
    const origin = { label: run.label ?? '', run, command };
    const recorder = new command_recorder/* CommandRecorder */.k(setup, execution, origin, { retryOn: setup.options.retryOn, isShown: true });
    await eachBlock(file, (block) => recorder.stdout(block), () => recorder.backlog());
    await recorder.end();
    return hasFailed;
}
async function eachBlock(file, take, wait) {
    const blocks = new lines/* LineBlocks */.n5(take);
    for await (const chunk of (0,decode/* readChunks */.z)(file)) {
        blocks.push(chunk);
        await wait?.();
    }
    blocks.end();
}

// EXTERNAL MODULE: ./src/events/redactor.ts
var events_redactor = __webpack_require__(6461);
// EXTERNAL MODULE: ./src/setup/raw-file.ts + 1 modules
var raw_file = __webpack_require__(1937);
;// CONCATENATED MODULE: ./src/gather/script/script-output.ts




const LAST_LINES = 20;
const LONGEST_LINE = 500;
const ADD_MASK = '::add-mask::';
/** What make, task, mage and `go run` add when a program of theirs has failed. */
const ECHO_OF_A_FAILURE = /^(\w*make(\[\d+\])?: |task: |exit status |Error: running |error: [Rr]ecipe )/;
/** What a script prints: masked, shown in the step's log as it comes, and kept in a file. */
class ScriptOutput {
    setup;
    copy;
    /** Whether it has printed more than make's complaint since this was last cleared. */
    hasOwnWords = false;
    last = [];
    ends = [];
    constructor(setup, file) {
        this.setup = setup;
        this.copy = new raw_file/* RawFile */.F(file);
    }
    get lastWords() {
        return this.last.join('\n');
    }
    stream() {
        const redactor = new events_redactor/* Redactor */.p(this.setup.secrets, (block) => this.take(block));
        const blocks = new lines/* LineBlocks */.n5((block) => {
            if (block.includes(ADD_MASK))
                this.learnSecrets(block);
            redactor.push(block);
        });
        this.ends.push(() => {
            blocks.end();
            redactor.end();
        });
        return (chunk) => blocks.push(chunk);
    }
    backlog() {
        return this.setup.log.caughtUp();
    }
    end() {
        for (const end of this.ends)
            end();
        this.copy.close();
        this.setup.log.flush();
    }
    /** No workflow command reaches the runner, as any line may be a test's. This one would then show what it was to hide. */
    learnSecrets(block) {
        const lines = block.toString().split('\n');
        const values = lines.flatMap((line) => (line.trim().startsWith(ADD_MASK) ? line.trim().slice(ADD_MASK.length) : []));
        const parts = values.flatMap((value) => value.split(/%0[AD]/).map((part) => part.replaceAll('%25', '%').trim()));
        this.setup.secrets.add(parts);
    }
    take(block) {
        this.copy.write(block);
        const text = (0,support_text/* printable */.g$)(block.toString());
        this.setup.log.scriptSaid(text);
        const lines = text.split('\n').filter((line) => line.trim());
        this.hasOwnWords ||= lines.some((line) => !ECHO_OF_A_FAILURE.test(line));
        const fresh = lines.slice(-LAST_LINES).map((line) => (0,support_text/* truncate */.xv)(line, LONGEST_LINE));
        this.last = [...this.last, ...fresh].slice(-LAST_LINES);
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./src/gather/script/shell.ts
// Runs a script as the runner runs a `run:` step.








class Shell {
    folder;
    /** What tells the script's own output from a pipe or file that the script has put in its place. */
    outputId;
    pipe;
    /** `folder` is ours to fill. */
    constructor(folder) {
        this.folder = folder;
        // Node gives a child sockets, which `tee /dev/stderr` cannot open. One real pipe also keeps the two streams in order.
        const pipe = external_node_path_default().join(folder, 'output');
        if (process_tree/* IS_WINDOWS */.H || !madePipe(pipe))
            return;
        const { dev, ino } = external_node_fs_default().statSync(pipe);
        this.pipe = pipe;
        this.outputId = `${dev}:${ino}`;
    }
    async run(script, place, sink, cancel) {
        const [program = '', ...words] = this.commandLine(script, place.env);
        const listener = { stdout: sink.stream(), stderr: sink.stream(), backlog: () => sink.backlog() };
        if (!this.pipe)
            return (0,go_process/* runProcess */.R)({ ...place, program }, words, listener, cancel);
        const output = new (external_node_net_default()).Socket({
            fd: external_node_fs_default().openSync(this.pipe, (external_node_fs_default()).constants.O_RDONLY | (external_node_fs_default()).constants.O_NONBLOCK),
            writable: false,
        });
        // With no writer yet, the pipe would end at once.
        const writer = external_node_fs_default().openSync(this.pipe, 'w');
        const closed = new Promise((resolve) => output.on('error', () => undefined).on('close', () => resolve(true)));
        const take = sink.stream();
        let isRunning = true;
        output.on('data', (chunk) => {
            take(chunk);
            const backlog = isRunning ? sink.backlog() : undefined;
            if (!backlog)
                return;
            output.pause();
            void backlog.then(() => output.resume());
        });
        try {
            // The outer shell stays, so that a script that ends in `exec go test` is not taken for idle.
            const outer = ['-c', '"$@" >"$0" 2>&1; exit $?', this.pipe, program, ...words];
            return await (0,go_process/* runProcess */.R)({ ...place, program: '/bin/sh' }, outer, listener, cancel);
        }
        finally {
            isRunning = false;
            external_node_fs_default().closeSync(writer);
            output.resume();
            // A server that the script leaves running holds the pipe open. Many short waits give the rest a turn to be read.
            for (let turn = 0; turn < 20; turn++)
                if (await Promise.race([closed, (0,promises_.setTimeout)(50, false)]))
                    break;
            output.destroy();
        }
    }
    commandLine(script, env) {
        const saved = (name, text) => {
            external_node_fs_default().writeFileSync(external_node_path_default().join(this.folder, name), text);
            return external_node_path_default().join(this.folder, name);
        };
        if (!process_tree/* IS_WINDOWS */.H)
            return [findOnPath('bash', env) ?? '/bin/sh', '-e', saved('script.sh', `${script}\n`)];
        const powerShell = findOnPath('pwsh', env) ?? findOnPath('powershell', env);
        if (!powerShell) {
            const batch = saved('script.cmd', `@echo off\n${script}\n`.replace(/\r?\n/g, '\r\n'));
            return [env.ComSpec ?? 'cmd.exe', '/d', '/c', 'call', batch];
        }
        const ending = 'if ((Test-Path -LiteralPath variable:\\LASTEXITCODE)) { exit $LASTEXITCODE }';
        const file = saved('script.ps1', `\ufeff$ErrorActionPreference = 'stop'\n${script}\n${ending}\n`);
        return [powerShell, '-command', `. '${file.replaceAll("'", "''")}'`];
    }
}
function madePipe(file) {
    try {
        (0,external_node_child_process_.execFileSync)('mkfifo', [file], { stdio: 'ignore' });
        return true;
    }
    catch {
        return false;
    }
}

// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 7 modules
var exec = __webpack_require__(5963);
;// CONCATENATED MODULE: ./src/gather/script/stand-in.ts
// A `go` for the script's PATH. It passes `go test` to the client, and every other command straight to the real go.






/** Makes the stand-in in `folder`, and returns the folder to put on the PATH. */
async function installStandIn(folder, settings, environment) {
    const bin = external_node_path_default().join(folder, 'bin');
    const client = external_node_path_default().join(folder, 'client.cjs');
    external_node_fs_default().mkdirSync(bin);
    external_node_fs_default().writeFileSync(client, clientSource(settings, (external_node_fs_default())));
    if (process_tree/* IS_WINDOWS */.H)
        await buildProgram(folder, programSource(settings.go, client), settings.go, environment);
    else
        external_node_fs_default().writeFileSync(external_node_path_default().join(bin, 'go'), shellSource(settings.go, client), { mode: 0o755 });
    return bin;
}
function shellSource(go, client) {
    const quoted = (word) => `'${word.replaceAll("'", `'\\''`)}'`;
    const toClient = `exec ${quoted(process.execPath)} ${quoted(client)} "$@"`;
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
`;
}
/** A go.cmd would not do: cmd takes the `^` and `|` of a pattern for its own, and a batch file that runs one ends there. */
function programSource(go, client) {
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
`;
}
async function buildProgram(folder, source, go, environment) {
    external_node_fs_default().writeFileSync(external_node_path_default().join(folder, 'main.go'), source);
    const env = { ...environment, GOFLAGS: ' ', GOOS: 'windows', GOARCH: '', GOWORK: 'off', GO111MODULE: 'off' };
    const options = { cwd: folder, env, silent: true, ignoreReturnCode: true };
    const { exitCode, stderr } = await (0,exec/* getExecOutput */.H)(`"${go}"`, ['build', '-o', 'bin/go.exe', 'main.go'], options);
    if (exitCode !== 0)
        throw new errors/* UsageError */.eb(`Cannot build the go that stands in for the script: ${stderr.trim()}`);
}

;// CONCATENATED MODULE: ./src/gather/script/run-script.ts
// `command`: the project's own script, with a stand-in go that hands each `go test` to us.















/** A socket's path has room for 103 bytes on macOS. */
const LONGEST_TEMP_FOLDER = 70;
/** Runs it in each module's folder. One failure does not stop the others. */
async function runScripts(setup, execution, command) {
    const { tempFolder, cancel } = setup.host;
    const shortFolder = [tempFolder, external_node_os_default().tmpdir()].find((each) => Buffer.byteLength(each) <= LONGEST_TEMP_FOLDER);
    const parent = process.platform === 'win32' ? tempFolder : (shortFolder ?? '/tmp');
    const labels = new CallLabels();
    for (const [index, cwd] of setup.moduleFolders.entries()) {
        if (index > 0 && cancel.aborted)
            return;
        const folder = makePrivateFolder(parent);
        try {
            await runScript(setup, execution, { command, cwd, folder, labels });
        }
        finally {
            // On Windows, a program that the script left running may hold a file.
            await external_node_fs_default().promises.rm(folder, { recursive: true, force: true }).catch(() => undefined);
        }
    }
}
/**
 * Its name is the same in every run, unless that is taken. It shows in the script's PATH and in `which go`, and Go's
 * test cache misses when a variable that a test read has changed.
 */
function makePrivateFolder(parent) {
    for (let number = 1;; number++) {
        const folder = external_node_path_default().resolve(parent, `go-test-verdict-${number}`);
        try {
            external_node_fs_default().mkdirSync(folder, { mode: 0o700 });
            return folder;
        }
        catch (error) {
            if (error.code !== 'EEXIST')
                throw error;
        }
    }
}
async function runScript(setup, execution, { command, cwd, folder, labels }) {
    const { options, host, secrets } = setup;
    const name = (0,support_text/* truncate */.xv)(secrets.mask(command.includes('\n') ? `${(0,support_text/* firstLine */.TM)(command)} …` : command), 80);
    const facts = { name, directory: (0,setup_setup/* fromRoot */.tc)(setup, cwd) };
    const record = {
        ...(0,run_targets/* newRecord */.M)(setup),
        script: facts,
        label: 'printed by the script',
        savedLog: "The script's output",
        // The merge then misses a shard even if its script started no go test.
        shard: options.shard && { ...options.shard, plan: `script in ${facts.directory}` },
    };
    execution.runs.push(record);
    const shell = new Shell(folder);
    const output = new ScriptOutput(setup, external_node_path_default().join(folder, 'printed'));
    const given = new GivenResults(secrets);
    let failedCall;
    const callFailed = (call) => {
        failedCall = call;
        output.hasOwnWords = false;
    };
    const server = new CallServer(folder, (call) => answerOrFail(script, call));
    // With no go here, the script may still have one in a container.
    const go = findOnPath('go', host.environment) ?? '';
    const settings = { address: server.address, go, output: shell.outputId };
    const standInFolder = go && (await installStandIn(folder, settings, host.environment));
    const script = { setup, execution, record, go, standInFolder, labels, given, callFailed };
    const env = withPath(host.environment, [...(go ? [standInFolder] : []), ...foldersOnPath(host.environment)]);
    if (host.cancel.aborted)
        return;
    await server.listen();
    host.prepare?.();
    try {
        Object.assign(facts, await shell.run(command, { cwd, env: { ...env, PWD: cwd } }, output, host.cancel));
    }
    finally {
        await server.close();
        output.end();
    }
    if (output.copy.error)
        execution.gaps.add(`Cannot keep the script's output: ${(0,errors/* messageOf */.bD)(output.copy.error)}`);
    const hasPrintedFailure = await readPrintedTests(setup, execution, record, output.copy.file, given);
    if (facts.exitCode === 0)
        return;
    facts.lastWords = output.lastWords;
    // What follows a failed call whose output the script took is that output.
    facts.isExplained = hasPrintedFailure || (!!failedCall && (failedCall.stdout !== 'script' || !output.hasOwnWords));
}
async function answerOrFail(script, call) {
    try {
        return await answer(script, call);
    }
    catch (error) {
        script.execution.gaps.add(`A go test of the script's could not be run: ${(0,errors/* messageOf */.bD)(error)}`);
        script.record.cutShort = true;
        call.send('stderr', `go-test-verdict: ${(0,errors/* messageOf */.bD)(error)}\n`);
        return { status: 2 };
    }
}


/***/ })

};
