export const id = 210;
export const ids = [210];
export const modules = {

/***/ 5210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Watch: () => (/* binding */ Watch)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __webpack_require__(5240);
// EXTERNAL MODULE: ./src/gather/execution.ts
var execution = __webpack_require__(5369);
// EXTERNAL MODULE: ./src/gather/live/exclude.ts
var exclude = __webpack_require__(7256);
// EXTERNAL MODULE: ./src/gather/live/run-targets.ts + 11 modules
var run_targets = __webpack_require__(6192);
// EXTERNAL MODULE: ./src/gather/live/target.ts + 1 modules
var live_target = __webpack_require__(1239);
// EXTERNAL MODULE: ./src/go/arguments.ts
var go_arguments = __webpack_require__(4254);
// EXTERNAL MODULE: ./src/go/test-filter.ts
var test_filter = __webpack_require__(4891);
// EXTERNAL MODULE: ./src/go/toolchain.ts
var toolchain = __webpack_require__(9029);
// EXTERNAL MODULE: ./src/results/tests.ts
var results_tests = __webpack_require__(8283);
// EXTERNAL MODULE: ./src/setup/setup.ts + 13 modules
var setup_setup = __webpack_require__(1206);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/files.ts
var files = __webpack_require__(8020);
;// CONCATENATED MODULE: ./src/terminal/watch/graph.ts
// Which packages a file affects, by what `go list` says of them.




const MODULE_FILES = /^go\.(mod|sum|work)$/;
/** What go builds a package from. A file that is new or gone is in no list, so its name decides. */
const SOURCE = /\.(go|c|cc|cpp|cxx|m|h|hh|hpp|hxx|f|F|for|f90|s|S|sx|swig|swigcxx|syso)$/;
const FIELDS = 'ImportPath,Dir,Name,ForTest,Standard,DepOnly,Module,Imports,TestImports,XTestImports,EmbedFiles,TestEmbedFiles,XTestEmbedFiles';
/** `a [b.test]` is `a` as it is built for the tests of `b`. */
const plainName = (name) => name.split(' ', 1)[0] ?? name;
/** The packages of one target, and those on this machine that they or their tests import. */
class PackageGraph {
    /** The packages that the user's arguments select. */
    tested;
    /** The folders in which a saved file may matter. */
    folders;
    byFolder;
    importers = new Map();
    embedders = new Map();
    testEmbedders = new Map();
    constructor(listed) {
        const isEditable = ({ Standard, DepOnly, Module }) => !DepOnly || !(Standard || (Module?.Replace ?? Module)?.Version);
        // -test adds each test's main package, and the package with its test files built in.
        const isForOwnTests = ({ ImportPath, Name, ForTest }) => ForTest
            ? [ForTest, `${ForTest}_test`].includes(plainName(ImportPath))
            : Name === 'main' && ImportPath.endsWith('.test');
        const packages = listed.filter((pkg) => isEditable(pkg) && !isForOwnTests(pkg));
        this.tested = packages.filter(({ DepOnly, ForTest }) => !DepOnly && !ForTest);
        this.folders = [...new Set(packages.flatMap(({ Module, Dir }) => Module?.Dir ?? Dir ?? []))];
        this.byFolder = (0,collections/* groupBy */.$z)(packages, (pkg) => pkg.Dir);
        for (const { ImportPath, Dir = '', Imports = [], EmbedFiles = [], TestEmbedFiles = [], XTestEmbedFiles = [], } of packages) {
            const note = (index, keys) => keys.forEach((key) => (0,collections/* getOrAdd */.PD)(index, key, () => []).push(plainName(ImportPath)));
            const whole = (file) => external_node_path_default().join(Dir, file);
            note(this.importers, Imports.map(plainName));
            note(this.embedders, EmbedFiles.map(whole));
            note(this.testEmbedders, [...TestEmbedFiles, ...XTestEmbedFiles].map(whole));
        }
    }
    static async of({ launch, args }) {
        const lines = await (0,toolchain/* goList */.b0)(launch, ['-e', '-deps', '-test', `-json=${FIELDS}`, ...(0,toolchain/* selectingWords */.mW)(args)]);
        // Go prints one object after another, each closed on a line of its own.
        const json = lines.map((line) => (line === '}' ? '},' : line)).join('');
        return new PackageGraph(JSON.parse(`[${json.slice(0, -1)}]`));
    }
    /** The names of the tested packages whose results these files may change. */
    affectedBy(files) {
        const rebuilt = new Set();
        const retested = new Set();
        for (const file of files) {
            const name = external_node_path_default().basename(file);
            if (MODULE_FILES.test(name))
                return this.tested.map(({ ImportPath }) => ImportPath);
            const owners = SOURCE.test(name) && !/^[._]/.test(name) ? this.namesIn(external_node_path_default().dirname(file)) : [];
            for (const owner of owners)
                (name.endsWith('_test.go') ? retested : rebuilt).add(owner);
            for (const owner of this.embedders.get(file) ?? [])
                rebuilt.add(owner);
            for (const owner of [...(this.testEmbedders.get(file) ?? []), ...this.readersOfTestdata(file)])
                retested.add(owner);
        }
        for (const name of rebuilt)
            for (const importer of this.importers.get(name) ?? [])
                rebuilt.add(importer);
        // What only a package's tests import does not reach those who import the package.
        const isAffected = ({ ImportPath, TestImports = [], XTestImports = [] }) => retested.has(ImportPath) ||
            [ImportPath, ...TestImports, ...XTestImports].some((name) => rebuilt.has(plainName(name)));
        return this.tested.filter(isAffected).map(({ ImportPath }) => ImportPath);
    }
    namesIn(folder) {
        return (this.byFolder.get(folder) ?? []).map(({ ImportPath }) => plainName(ImportPath));
    }
    /** Those at or below the folder that holds testdata, which they may share as `../testdata`. */
    readersOfTestdata(file) {
        const at = file.lastIndexOf(`${(external_node_path_default()).sep}testdata${(external_node_path_default()).sep}`);
        const readers = at < 0 ? [] : this.tested.filter(({ Dir }) => Dir && (0,files/* pathInside */._l)(file.slice(0, at + 1), Dir));
        return readers.map(({ ImportPath }) => ImportPath);
    }
}

;// CONCATENATED MODULE: ./src/terminal/watch/rounds.ts
// What each round of --watch runs, and what is failing after it.










async function listModules(configuration, host) {
    // go's complaints are for the run of the tests to show.
    const quiet = { ...host, outFolder: undefined, log: { write: () => undefined, backlog: () => undefined } };
    const setup = await (0,setup_setup/* setUp */.s)({ ...configuration, options: { ...configuration.options, unskip: undefined } }, quiet);
    try {
        const run = { setup, execution: (0,execution/* newExecution */.X)(setup), record: (0,run_targets/* newRecord */.M)(setup) };
        const modules = [];
        for (const folder of setup.moduleFolders) {
            const asked = await (0,live_target/* prepareTarget */.zb)(setup, folder);
            const [target] = await (0,exclude/* withoutExcluded */.f)(run, [asked]);
            const graph = target ? await PackageGraph.of(target).catch((0,toolchain/* unlessRefused */.J0)(undefined)) : new PackageGraph([]);
            modules.push({ target: target ?? asked, graph });
        }
        return modules;
    }
    finally {
        setup.log.stop();
        setup.files.close();
    }
}
/** Options that test only these packages. The rules about the whole run cannot judge a part of it. */
function forPackages(options, target, names, pattern) {
    const args = { ...target.args, packages: names.flatMap((name) => (0,live_target/* patternsFor */.nJ)(target, name)) };
    return {
        ...options,
        moduleDirectory: [target.launch.cwd],
        testArguments: (0,go_arguments/* formatArguments */.cA)(pattern ? (0,go_arguments/* withFlag */.zW)(args, 'run', pattern) : args),
        exclude: [],
        failOnNoTests: false,
        minCoverage: undefined,
        minChangeCoverage: undefined,
    };
}
async function forFailing(options, modules, failing) {
    const runs = [];
    for (const { target, graph } of modules) {
        const names = (graph?.tested ?? []).map(({ ImportPath }) => ImportPath).filter((name) => failing.has(name));
        const whole = names.filter((name) => failing.get(name)?.length === 0);
        const inPart = names.filter((name) => failing.get(name)?.length !== 0);
        if (whole.length > 0)
            runs.push(forPackages(options, target, whole));
        const tests = [...new Set(inPart.flatMap((name) => failing.get(name) ?? []))];
        const patterns = (await test_filter/* TestFilter */.zY.of(target.effective)).narrowedTo(tests);
        // One run, so that each package's result is whole. Too many names for that is as good as all.
        if (inPart.length > 0)
            runs.push(forPackages(options, target, inPart, patterns.length === 1 ? patterns[0] : undefined));
    }
    return runs;
}
function noteResults(failing, { packages }) {
    for (const pkg of packages) {
        const tests = Array.from(pkg.contents.failingTests(), ({ name }) => (0,results_tests/* topLevelOf */.Xe)(name));
        const isWhole = pkg.failure !== undefined || pkg.stoppedEarly || pkg.status === 'unfinished';
        if (isWhole || pkg.status === 'failed')
            failing.set(pkg.name, isWhole ? [] : [...new Set(tests)]);
        else
            failing.delete(pkg.name);
    }
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: ./node_modules/chokidar/esm/index.js + 2 modules
var esm = __webpack_require__(9518);
;// CONCATENATED MODULE: ./src/terminal/watch/saved-files.ts





/** An editor's save, a formatter's after it and a `git switch` are each many events. */
const QUIET_MS = 120;
const NOT_WATCHED = /^\.|^(node_modules|vendor)$/;
/** The files that were saved, added or removed. */
class SavedFiles {
    onQuiet;
    complain;
    watchers = new Map();
    files = new Set();
    added = new Set();
    timer;
    hasComplained = false;
    constructor(onQuiet, complain) {
        this.onQuiet = onQuiet;
        this.complain = complain;
    }
    /** Settles once a save in any of these folders or files would be seen. */
    async watch(places) {
        for (const place of places.toSorted((a, b) => a.length - b.length)) {
            if ([...this.watchers.keys()].some((watched) => isWatchedFrom(watched, place)))
                continue;
            const ignored = (file) => !isWatchedFrom(place, file);
            const watcher = (0,esm/* watch */.wB)(place, {
                ignoreInitial: true,
                ignorePermissionErrors: true,
                followSymlinks: false,
                ignored,
            });
            this.watchers.set(place, watcher);
            watcher.on('all', (event, file) => this.note(event, external_node_path_default().resolve(file)));
            watcher.on('error', (error) => this.fail(error));
            await (0,external_node_events_.once)(watcher, 'ready').catch(() => undefined);
        }
    }
    /** Those since the last call. None while more are arriving. */
    take() {
        if (this.timer)
            return [];
        const files = [...this.files];
        this.files.clear();
        this.added.clear();
        return files;
    }
    /** Those that wait to be taken. */
    peek() {
        return [...this.files];
    }
    async close() {
        clearTimeout(this.timer);
        await Promise.all([...this.watchers.values()].map((watcher) => watcher.close()));
    }
    note(event, file) {
        if (event.endsWith('Dir'))
            return;
        if (event === 'add' && !this.files.has(file))
            this.added.add(file);
        // A temporary file came and went.
        if (event === 'unlink' && this.added.delete(file))
            this.files.delete(file);
        else
            this.files.add(file);
        clearTimeout(this.timer);
        this.timer = setTimeout(() => {
            this.timer = undefined;
            this.onQuiet();
        }, QUIET_MS);
    }
    fail(error) {
        if (!this.hasComplained)
            this.complain(`Some files are not watched: ${(0,errors/* messageOf */.bD)(error)}`);
        this.hasComplained = true;
    }
}
function isWatchedFrom(place, file) {
    const way = (0,files/* pathInside */._l)(place, file);
    return way === '.' || (!!way && !way.split('/').some((name) => NOT_WATCHED.test(name)));
}

;// CONCATENATED MODULE: ./src/terminal/watch/watch.ts
// --watch: tests everything, and then what each saved file affects, until the user quits.





const CTRL_C = '\x03';
const CTRL_D = '\x04';
const IS_CODE = /\.go$|go\.(mod|work)$/;
class Watch {
    configuration;
    host;
    runTests;
    quit = new AbortController();
    failing = new Map();
    saved;
    modules = [];
    asked;
    isDue = false;
    onDue = () => undefined;
    isInterrupted = false;
    hasRunFailed = false;
    /** The files that changed while the last round ran, and whether only such data files had started it. */
    last = { changed: new Set(), wasEcho: false };
    constructor(configuration, host, runTests) {
        this.configuration = configuration;
        this.host = host;
        this.runTests = runTests;
        const { options, spell } = configuration;
        const rival = ['command', 'shard'].find((name) => options[name]);
        if (rival)
            throw new errors/* UsageError */.eb(`${spell('watch')} chooses the packages to test, so it cannot go with ${spell(rival)}.`);
        this.saved = new SavedFiles(() => this.wake(), (words) => this.say(words));
    }
    async run() {
        const { stdin } = process;
        this.host.cancel.addEventListener('abort', () => this.press(CTRL_C));
        if (stdin.isTTY)
            stdin.setRawMode(true);
        stdin
            .on('error', () => undefined)
            .on('data', (keys) => [...keys.toString()].forEach((key) => this.press(key)));
        try {
            await this.list();
            await this.round([this.configuration.options]);
            while (!this.quit.signal.aborted) {
                if (!this.isDue)
                    await new Promise((resolve) => (this.onDue = resolve));
                this.isDue = false;
                if (!this.quit.signal.aborted)
                    await this.act().catch((error) => this.fail(error));
            }
        }
        finally {
            if (stdin.isTTY)
                stdin.setRawMode(false);
            await this.saved.close();
        }
        return this.isInterrupted ? 'interrupted' : this.isRed ? 'failed' : 'passed';
    }
    get isRed() {
        return this.hasRunFailed || this.failing.size > 0;
    }
    wake() {
        this.isDue = true;
        this.onDue();
    }
    /** The next save may mend it. */
    fail(error) {
        this.hasRunFailed = true;
        this.say((0,errors/* explain */.WE)(error));
    }
    press(key) {
        this.isInterrupted ||= key === CTRL_C;
        if ([CTRL_C, CTRL_D, 'q'].includes(key))
            this.quit.abort();
        else if (key === 'a' || key === 'f')
            this.asked = key === 'a' ? 'all' : 'failed';
        this.wake();
    }
    async act() {
        const { asked } = this;
        const { options } = this.configuration;
        this.asked = undefined;
        if (asked === 'failed') {
            // Saved files may be waiting too.
            this.wake();
            const runs = await forFailing(options, this.modules, this.failing);
            if (!this.isRed)
                return this.say('Nothing is failing.');
            return runs.length > 0 ? this.round(runs, 'The failed tests') : this.round([options], 'All tests');
        }
        // A test that writes to its testdata each time would start itself for ever.
        const isEcho = (file) => this.last.changed.has(file) && !IS_CODE.test(file);
        const files = this.saved.take().filter((file) => !(this.last.wasEcho && isEcho(file)));
        if (!asked && files.length === 0)
            return;
        const before = this.modules;
        await this.list();
        if (asked || [...before, ...this.modules].some(({ graph }) => !graph))
            return this.round([options], 'All tests');
        // The earlier graph knows what a removed file belonged to.
        const graphs = [...before, ...this.modules].flatMap(({ graph }) => graph ?? []);
        const affected = new Set(graphs.flatMap((graph) => graph.affectedBy(files)));
        const runs = this.modules.flatMap(({ target, graph }) => {
            const names = (graph?.tested ?? []).map(({ ImportPath }) => ImportPath).filter((name) => affected.has(name));
            return names.length > 0 ? [forPackages(options, target, names)] : [];
        });
        if (affected.size === 0)
            return;
        const causes = files.slice(0, 100).filter((file) => graphs.some((graph) => graph.affectedBy([file]).length > 0));
        const names = causes.map((file) => external_node_path_default().relative(this.host.workspace, file));
        await this.round(runs, `${(0,support_text/* listSome */.XT)(names, 3) || 'Files'} changed`, files.every(isEcho));
    }
    async list() {
        this.modules = await listModules(this.configuration, this.roundHost());
        const { modules, failing } = this;
        const places = modules.flatMap(({ target: { launch, settings }, graph }) => {
            const workFile = settings.GOWORK && settings.GOWORK !== 'off' ? [settings.GOWORK] : [];
            return [launch.cwd, ...workFile, ...(graph?.folders ?? [])];
        });
        await this.saved.watch(places);
        if (modules.some(({ graph }) => !graph))
            return;
        const tested = new Set(modules.flatMap(({ graph }) => graph?.tested.map(({ ImportPath }) => ImportPath) ?? []));
        for (const name of failing.keys())
            if (!tested.has(name))
                failing.delete(name);
    }
    async round(runs, title, wasEcho = false) {
        const { colors } = this.host.surface;
        if (title)
            this.host.log.write(`\n${colors.bold(`── ${(0,support_text/* oneLine */.TN)(title)}`)}\n`);
        this.hasRunFailed = false;
        for (const options of runs) {
            if (this.quit.signal.aborted)
                break;
            await this.runTests({ ...this.configuration, options }, this.roundHost(), (report) => {
                noteResults(this.failing, report);
                this.hasRunFailed ||= report.result === 'failed';
            });
        }
        this.last = { changed: new Set(this.saved.peek()), wasEcho };
        if (this.quit.signal.aborted)
            return;
        const names = [...this.failing.keys()];
        const state = names.length > 0 ? colors.red(`${(0,support_text/* plural */.LS)(names.length, 'package')} failing: ${(0,support_text/* oneLine */.TN)((0,support_text/* listSome */.XT)(names, 3))}. `) : '';
        const keys = process.stdin.isTTY ? ' Press f for the failed tests, a for all, q to quit.' : '';
        this.host.log.write(`\n${state}${colors.dim(`Watching.${keys}`)}\n`);
    }
    /** A signal of its own, so that the listeners of past rounds can go. */
    roundHost() {
        return { ...this.host, cancel: AbortSignal.any([this.quit.signal]) };
    }
    say(words) {
        this.host.log.write(`${this.host.surface.colors.yellow((0,support_text/* oneLine */.TN)(words))}\n`);
    }
}


/***/ })

};
