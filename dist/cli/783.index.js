export const id = 783;
export const ids = [783];
export const modules = {

/***/ 3783:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GoCaches: () => (/* binding */ GoCaches)
});

// EXTERNAL MODULE: ./src/go/arguments.ts
var go_arguments = __webpack_require__(4254);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/files.ts
var files = __webpack_require__(8020);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/cache/build-entries.ts
// The files of GOCACHE. An action's file, `ID-a`, names its output, `ID-d`, whose ID is the digest of its bytes.



const ACTION = /^v1 ([\da-f]{64}) ([\da-f]{64}) +(\d+) +\d+\n$/;
const COMPILED = Buffer.from('!<arch>\n');
/** Go sets an action's time when it uses it, but only if that is over an hour old. It drops it after five days. */
const NOT_YET_USED_MS = 2 * 3600 * 1000;
const actionFile = (cache, id) => external_node_path_default().join(cache, id.slice(0, 2), `${id}-a`);
const outputFile = (cache, id) => external_node_path_default().join(cache, id.slice(0, 2), `${id}-d`);
/** The actions in a cache, each with the time of its last use. */
function* actionsIn(cache) {
    for (let number = 0; number < 256; number++) {
        const folder = external_node_path_default().join(cache, number.toString(16).padStart(2, '0'));
        for (const name of external_node_fs_default().existsSync(folder) ? external_node_fs_default().readdirSync(folder) : []) {
            const usedAt = name.endsWith('-a') && (0,files/* statOf */._N)(external_node_path_default().join(folder, name))?.mtimeMs;
            if (usedAt)
                yield { action: name.slice(0, -'-a'.length), usedAt };
        }
    }
}
/** Undefined if either file is missing or damaged, and for the programs of `go run`, which are folders. */
function readEntry(cache, action) {
    try {
        const [, id, output = '', size] = ACTION.exec(external_node_fs_default().readFileSync(actionFile(cache, action), 'latin1')) ?? [];
        const stat = id === action ? (0,files/* statOf */._N)(outputFile(cache, output)) : undefined;
        return stat?.isFile() && stat.size === Number(size) ? { action, output, size: stat.size } : undefined;
    }
    catch {
        return undefined;
    }
}
/** Sets recent times back, so that an action's time will tell whether the coming run has used it. */
function markUnused(cache) {
    const earlier = new Date(Date.now() - NOT_YET_USED_MS);
    for (const { action, usedAt } of actionsIn(cache)) {
        if (usedAt > earlier.getTime())
            external_node_fs_default().utimesSync(actionFile(cache, action), earlier, earlier);
    }
}
/** An output's bytes, unless it is a compiled package. Those are most of a cache, and hold nothing that a test printed. */
function unlessCompiled(cache, output) {
    const descriptor = external_node_fs_default().openSync(outputFile(cache, output), 'r');
    try {
        const start = Buffer.alloc(COMPILED.length);
        external_node_fs_default().readSync(descriptor, start, 0, start.length, 0);
        return start.equals(COMPILED) ? undefined : external_node_fs_default().readFileSync(descriptor);
    }
    finally {
        external_node_fs_default().closeSync(descriptor);
    }
}
/** What a package's tests printed ends in Go's line for it. */
function isTestResult(bytes) {
    return bytes?.toString('latin1', bytes.lastIndexOf('\n', -2) + 1).startsWith('ok  \t') ?? false;
}

;// CONCATENATED MODULE: ./src/cache/transfer.ts
// Files on their way between one of Go's caches and the Actions cache. They pass through a folder of their own, so
// that only chosen files are saved, and a damaged archive never reaches Go.




const MANIFEST = 'manifest.json';
const TRANSFER_FOLDER = 'go-test-verdict-cache';
const digestOf = (data) => (0,external_node_crypto_.createHash)('sha256').update(data).digest('hex');
/** `home` is the cache that the files come from or go to: within it they can be linked, and need no copy. */
async function withTransferFolder(home, work) {
    external_node_fs_default().mkdirSync(home, { recursive: true });
    const parent = external_node_fs_default().mkdtempSync(external_node_path_default().join(home, 'transfer-'));
    try {
        return await work(external_node_path_default().join(parent, TRANSFER_FOLDER));
    }
    finally {
        await external_node_fs_default().promises.rm(parent, { recursive: true, force: true }).catch(() => undefined);
    }
}
/** Gives a file a second name, unless a file of that name is there. */
function linkInto(from, to) {
    if (external_node_fs_default().existsSync(to))
        return;
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(to), { recursive: true });
    try {
        external_node_fs_default().linkSync(from, to);
    }
    catch {
        // A rename is all or nothing, so a full disk cannot leave Go half a file.
        external_node_fs_default().copyFileSync(from, `${to}.partial`);
        external_node_fs_default().renameSync(`${to}.partial`, to);
    }
}
/** One buffer serves every file: fresh ones would take longer to get and to collect than the hashing does. */
const buffer = Buffer.allocUnsafeSlow(256 * 1024);
function digestOfFile(file) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    for (const piece of (0,files/* readPieces */.ut)(file, buffer))
        hash.update(piece);
    return hash.digest('hex');
}
function hasDigest(file, digest) {
    try {
        return digestOfFile(file) === digest;
    }
    catch {
        return false;
    }
}
function readManifest(folder) {
    return JSON.parse(external_node_fs_default().readFileSync(external_node_path_default().join(folder, MANIFEST), 'utf8'));
}
function writeManifest(folder, manifest) {
    external_node_fs_default().mkdirSync(folder, { recursive: true });
    external_node_fs_default().writeFileSync(external_node_path_default().join(folder, MANIFEST), JSON.stringify(manifest));
}

;// CONCATENATED MODULE: ./src/cache/build-cache.ts
// Carries Go's build and test cache from one run to the next. Most commits change little of it, so an entry is either
// whole, or a layer with what a whole one lacks.





/** A run that fails to build, or a revert, should not cost the builds before it. */
const MOST_IDLE_SAVES = 2;
const MOST_BYTES = 2 * 2 ** 30;
/** Of the cache's size: the most that a layer may hold, and that its base may hold to no use. */
const LAYER_SHARE = 0.25;
class BuildCache {
    store;
    folder;
    seconds = new Map();
    sharedPrefix;
    ownPrefix;
    restored = new Map();
    base;
    wasDamaged = false;
    /** `toolchain` names the system and the Go, as builds of others are of no use. */
    constructor(store, folder, toolchain) {
        this.store = store;
        this.folder = folder;
        this.sharedPrefix = `go-test-verdict-builds-1-${toolchain}-`;
        this.ownPrefix = `${this.sharedPrefix}${digestOf(store.step).slice(0, 16)}-`;
    }
    /** In one look-up, another job's entry on a pull request's branch would beat this job's on the base. */
    async find() {
        return (await this.store.find([this.ownPrefix])) ?? (await this.store.find([this.sharedPrefix]));
    }
    async restore(key) {
        this.wasDamaged = true;
        const manifest = await this.unpack(key);
        this.seconds = new Map(Object.entries(manifest.seconds));
        if (manifest.base)
            await this.unpack(manifest.base, manifest);
        this.wasDamaged = false;
    }
    /** Saves what Go used in that period and in recent runs, if any of it is new. */
    async save(used, secrets) {
        const candidates = this.recentEntries(used).filter((entry) => !this.dropIfSecret(entry, secrets));
        // Test results are small and save the most, so the largest builds go first.
        candidates.sort((a, b) => a.idle - b.idle || a.size - b.size);
        const outputs = new Set();
        let [bytes, leftOut] = [0, 0];
        const kept = candidates.filter(({ output, size, idle }) => {
            if (outputs.has(output))
                return true;
            if (bytes + size > MOST_BYTES)
                leftOut += idle === 0 ? size : 0;
            else
                bytes += outputs.add(output) && size;
            return outputs.has(output);
        });
        const hasNews = kept.some(({ action, output }) => this.restored.get(action)?.output !== output);
        if (!hasNews && !this.wasDamaged)
            return undefined;
        const layer = this.layerOf(kept, bytes);
        const sent = layer ? bytesOf(layer) : bytes;
        await withTransferFolder(this.folder, async (transfer) => {
            for (const { action, output } of layer ?? kept) {
                linkInto(outputFile(this.folder, output), outputFile(transfer, output));
                linkInto(actionFile(this.folder, action), actionFile(transfer, action));
            }
            writeManifest(transfer, {
                leg: digestOf(this.store.leg),
                idle: Object.fromEntries(kept.map(({ action, idle }) => [action, idle])),
                seconds: Object.fromEntries(this.seconds),
                bytes: sent,
                base: layer && this.base?.key,
            });
            await this.store.save(this.ownPrefix + (0,external_node_crypto_.randomUUID)(), transfer);
        });
        return { bytes, sent, leftOut };
    }
    /** Takes from one entry the actions that it lists, or those that its `layer` lists and lacks. */
    unpack(key, layer) {
        return withTransferFolder(this.folder, async (transfer) => {
            await this.store.restore(key, transfer);
            const manifest = readManifest(transfer);
            const isOwn = key.startsWith(this.ownPrefix);
            // Go does not see servers, and those may be all that tells one leg of a matrix from another.
            const takesResults = manifest.leg === digestOf(this.store.leg);
            const sound = new Map();
            const outputs = new Map();
            for (const [action, saves] of Object.entries((layer ?? manifest).idle)) {
                const output = !this.restored.has(action) && readEntry(transfer, action)?.output;
                // Go checks only the size of a compiled package.
                if (!output || !(0,collections/* getOrAdd */.PD)(sound, output, () => hasDigest(outputFile(transfer, output), output)))
                    continue;
                if (!takesResults && isTestResult(unlessCompiled(transfer, output)))
                    continue;
                linkInto(outputFile(transfer, output), outputFile(this.folder, output));
                linkInto(actionFile(transfer, action), actionFile(this.folder, action));
                // Go drops what is five days old, and the archive keeps the old times.
                const now = new Date();
                for (const file of [outputFile(this.folder, output), actionFile(this.folder, action)])
                    external_node_fs_default().utimesSync(file, now, now);
                this.restored.set(action, { output, idle: isOwn ? saves : MOST_IDLE_SAVES });
                outputs.set(action, output);
            }
            if (isOwn && !manifest.base)
                this.base = { key, bytes: manifest.bytes ?? Infinity, outputs };
            return manifest;
        });
    }
    /** What the base lacks of the entries to keep, unless it is time for a new base. */
    layerOf(kept, bytes) {
        const { base } = this;
        if (!base)
            return undefined;
        const layer = kept.filter(({ action, output }) => base.outputs.get(action) !== output);
        const unused = base.bytes - (bytes - bytesOf(layer));
        return Math.max(bytesOf(layer), unused) <= LAYER_SHARE * bytes ? layer : undefined;
    }
    recentEntries({ start, end }) {
        return [...actionsIn(this.folder)].flatMap(({ action, usedAt }) => {
            const idle = usedAt >= start && usedAt <= end ? 0 : (this.restored.get(action)?.idle ?? Infinity) + 1;
            const entry = idle <= MOST_IDLE_SAVES && readEntry(this.folder, action);
            return entry ? { ...entry, idle } : [];
        });
    }
    /** Go stores what passed tests printed, and a fork can read it. It leaves GOCACHE too, which setup-go may save. */
    dropIfSecret({ output }, secrets) {
        if (secrets.isEmpty)
            return false;
        if (!external_node_fs_default().existsSync(outputFile(this.folder, output)))
            return true;
        const bytes = unlessCompiled(this.folder, output);
        if (!bytes || !secrets.occursIn(bytes))
            return false;
        external_node_fs_default().rmSync(outputFile(this.folder, output));
        return true;
    }
}
function bytesOf(entries) {
    return (0,collections/* sum */.cz)(new Map(entries.map(({ output, size }) => [output, size])).values(), Number);
}

;// CONCATENATED MODULE: ./src/cache/content-times.ts
// Go knows a file that a test read by its size, mode and time, and a fresh checkout gives every file a new time.
// One fixed time would miss an edit of equal length. A time that follows from the content changes with every edit.



/** Go caches nothing that reads a young file, so the times lie between 2001 and 2020. */
const EARLIEST_SECONDS = 1_000_000_000;
const SPAN_SECONDS = 600_000_000;
const LARGEST_FILE = 256 * 2 ** 20;
/** What is in these keeps its own time, so a test that reads it runs again. */
const NOT_ENTERED = new Set(['.git', 'node_modules']);
/** Gives the files under a folder times from their content, for as long as some tests are running. */
class ContentTimes {
    root;
    leftAlone;
    holders = 0;
    stamps = [];
    /** A script may call go test many times. A file that nothing has touched in between is read once. */
    known = new Map();
    /** `leftAlone` are folders whose times mean something, such as Go's caches. */
    constructor(root, leftAlone) {
        this.root = root;
        this.leftAlone = leftAlone;
    }
    async during(work) {
        if (this.holders++ === 0)
            this.stampTree(this.root, new Map());
        try {
            return await work();
        }
        finally {
            if (--this.holders === 0)
                this.putBack();
        }
    }
    /** What a test has written meanwhile keeps its new time. */
    putBack() {
        for (const { file, before, givenNs, digest } of this.stamps.splice(0)) {
            try {
                if (lstat(file).mtimeNs !== givenNs)
                    continue;
                external_node_fs_default().lutimesSync(file, secondsOf(before.atimeNs), secondsOf(before.mtimeNs));
                if (before.isFile())
                    this.known.set(file, { state: stateOf(lstat(file)), digest });
            }
            catch {
                // A test has removed it.
            }
        }
    }
    /** Returns the digest of a file or of all that a folder holds. `linked` has those of files with several names. */
    stampTree(file, linked) {
        try {
            const stat = lstat(file);
            const inode = stat.isFile() && stat.nlink > 1 ? `${stat.dev}:${stat.ino}` : undefined;
            const seen = inode && linked.get(inode);
            if (seen)
                return seen;
            const digest = this.digestOf(file, stat, linked);
            if (digest === undefined)
                return stateOf(stat);
            if (inode)
                linked.set(inode, digest);
            // A file that was written while it was read must keep that write's time.
            if (lstat(file).mtimeNs === stat.mtimeNs)
                this.stamp(file, stat, digest);
            return digest;
        }
        catch {
            // It is gone, or is not ours to read or change. With the time that it has, its tests run again.
            return String(Math.random());
        }
    }
    digestOf(file, stat, linked) {
        // Go follows a link, and so sees the time of what it leads to.
        if (stat.isSymbolicLink())
            return sha256(`link ${external_node_fs_default().readlinkSync(file)}`);
        if (stat.isFile()) {
            const known = this.known.get(file);
            if (known?.state === stateOf(stat))
                return known.digest;
            return stat.size <= LARGEST_FILE ? sha256(external_node_fs_default().readFileSync(file)) : undefined;
        }
        if (!stat.isDirectory())
            return undefined;
        if (NOT_ENTERED.has(external_node_path_default().basename(file)) || this.leftAlone.includes(file))
            return sha256('folder');
        const names = external_node_fs_default().readdirSync(file).sort();
        return sha256(names.map((name) => `${name}\0${this.stampTree(external_node_path_default().join(file, name), linked)}`).join('\0'));
    }
    stamp(file, before, digest) {
        const seconds = EARLIEST_SECONDS + (parseInt(digest.slice(0, 12), 16) % SPAN_SECONDS);
        const microseconds = parseInt(digest.slice(12, 20), 16) % 1e6;
        external_node_fs_default().lutimesSync(file, secondsOf(before.atimeNs), seconds + microseconds / 1e6);
        this.stamps.push({ file, before, digest, givenNs: lstat(file).mtimeNs });
    }
}
const lstat = (file) => external_node_fs_default().lstatSync(file, { bigint: true });
const stateOf = ({ size, mtimeNs, ctimeNs }) => `${size} ${mtimeNs} ${ctimeNs}`;
const sha256 = (data) => (0,external_node_crypto_.createHash)('sha256').update(data).digest('hex');
/** Node cuts a time to microseconds. The half keeps rounding from taking one off. */
const secondsOf = (nanoseconds) => (Number(nanoseconds / 1000n) + 0.5) / 1e6;

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(3382);
;// CONCATENATED MODULE: ./src/cache/module-cache.ts
// Carries the modules that go.sum names from one run to the next. Only their archives travel: Go unpacks those itself.







const PREFIX = 'go-test-verdict-modules-1-';
const MODULE_LINE = /^([\w.~+/-]{1,500}) (v[\w.+-]{1,200})(\/go\.mod)? h1:/gm;
class ModuleCache {
    store;
    ownPrefix;
    files;
    /** What the run will not have to download. */
    present = new Set();
    folder;
    constructor(store, modules, ownPrefix, 
    /** From Go's folder of downloads. */
    files) {
        this.store = store;
        this.ownPrefix = ownPrefix;
        this.files = files;
        this.folder = external_node_path_default().join(modules, 'cache', 'download');
    }
    /** `GOPRIVATE`'s modules are left out, as a fork can read the cache. Undefined if no module is left. */
    static async of(store, root, modules, GOPRIVATE = '') {
        const ignore = ['**/{node_modules,testdata,vendor}/**', '**/pkg/mod/**'];
        const sums = await (0,dist.glob)(['**/go.sum', '**/go.work.sum'], { cwd: root, ignore, followSymbolicLinks: false });
        const text = sums
            .sort()
            .map((file) => external_node_fs_default().readFileSync(external_node_path_default().join(root, file), 'utf8'))
            .join('\n');
        const prefixes = GOPRIVATE.split(',').map((pattern) => pattern.replace(/\/$/, ''));
        const isPrivate = picomatch_default()(prefixes.filter(Boolean).flatMap((prefix) => [prefix, `${prefix}/**`]));
        const files = [...text.matchAll(MODULE_LINE)].flatMap(([, module = '', version, isOnlyGoMod]) => {
            const stem = `${module}/@v/${version}`.replace(/[A-Z]/g, (capital) => `!${capital.toLowerCase()}`);
            if (isPrivate(module) || module.split('/').includes('..'))
                return [];
            return (isOnlyGoMod ? ['mod', 'info'] : ['zip', 'ziphash']).map((ending) => `${stem}.${ending}`);
        });
        if (files.length === 0)
            return undefined;
        return new ModuleCache(store, modules, `${PREFIX}${digestOf(text).slice(0, 16)}-`, [...new Set(files)]);
    }
    find() {
        this.present = new Set(this.downloaded());
        return this.store.find([this.ownPrefix, PREFIX]);
    }
    async restore(key) {
        await withTransferFolder(external_node_path_default().dirname(this.folder), async (transfer) => {
            await this.store.restore(key, transfer);
            const digests = readManifest(transfer);
            for (const file of this.files) {
                const [from, digest] = [external_node_path_default().join(transfer, file), digests[file]];
                if (this.present.has(file) || !digest || !hasDigest(from, digest))
                    continue;
                linkInto(from, external_node_path_default().join(this.folder, file));
                this.present.add(file);
            }
        });
    }
    /** Saves only if the run had to download something. */
    async save() {
        const files = this.downloaded();
        if (files.every((file) => this.present.has(file)))
            return;
        await withTransferFolder(external_node_path_default().dirname(this.folder), async (transfer) => {
            const digests = {};
            for (const file of files) {
                linkInto(external_node_path_default().join(this.folder, file), external_node_path_default().join(transfer, file));
                digests[file] = digestOfFile(external_node_path_default().join(transfer, file));
            }
            writeManifest(transfer, digests);
            await this.store.save(this.ownPrefix + (0,external_node_crypto_.randomUUID)(), transfer);
        });
    }
    downloaded() {
        return this.files.filter((file) => (0,files/* isFile */.fo)(external_node_path_default().join(this.folder, file)));
    }
}

;// CONCATENATED MODULE: ./src/cache/uncacheable.ts
/** The flags of the test binary that Go's cache does not allow for. Any other word for the binary stops it too. */
const ALWAYS = 'count shuffle bench benchmem fuzz fuzztime artifacts exec trace blockprofile cpuprofile memprofile mutexprofile';
const BEFORE_GO_1_25 = 'coverprofile outputdir skip';
/** Why Go keeps no test result under these arguments, if it keeps none. */
function whyUncacheable(args, goVersion = '') {
    const isOld = Number(/go1\.(\d+)/.exec(goVersion)?.[1]) < 25;
    const names = (isOld ? `${ALWAYS} ${BEFORE_GO_1_25}` : ALWAYS).split(' ');
    const flag = args.flags.find(({ name }) => names.includes(name));
    if (flag)
        return `-${flag.name}`;
    const [word] = [...args.unknown, ...args.binary];
    if (word)
        return word.split('=', 1)[0];
    return args.packages.length === 0 ? 'no package named' : undefined;
}

;// CONCATENATED MODULE: ./src/cache/go-caches.ts









/** A file's time comes from a coarser clock than ours. */
const CLOCK_MS = 2000;
const megabytes = (bytes) => `${Math.ceil(bytes / 2 ** 20)} MiB`;
function savedInWords({ bytes, sent, leftOut }) {
    const size = sent < bytes ? `${megabytes(sent)} more, for ${megabytes(bytes)} in all` : megabytes(bytes);
    return `Saved Go's cache: ${size}.${leftOut ? ` ${megabytes(leftOut)} did not fit in ${megabytes(MOST_BYTES)}.` : ''}`;
}
class GoCaches {
    around;
    folder;
    times;
    builds;
    modules;
    isDown = false;
    used = { start: Date.now() - CLOCK_MS, end: Infinity };
    constructor(around, folder) {
        this.around = around;
        this.folder = folder;
        const { store, settings, root, tempFolder } = around;
        const toolchain = [settings.GOOS, settings.GOARCH, store.system, settings.GOVERSION].filter(Boolean).join('-');
        this.builds = new BuildCache(store, folder, toolchain.replace(/[^\w.-]+/g, '_').slice(0, 200));
        this.times = new ContentTimes(root, [folder, settings.GOMODCACHE ?? folder, tempFolder].map(files/* realPath */.Ye));
    }
    static async restore(around) {
        const { GOCACHE, GOCACHEPROG } = around.settings;
        if (GOCACHEPROG)
            return void around.say("GOCACHEPROG keeps Go's cache, so the cache input does nothing.");
        // Go will say what is wrong.
        if (!GOCACHE || GOCACHE === 'off')
            return undefined;
        const caches = new GoCaches(around, GOCACHE);
        await caches.restore();
        return caches;
    }
    /** Call when the tests are over. Returns what the cache did for one run of them. */
    account(record, packages) {
        this.used.end = Date.now() + CLOCK_MS;
        const { seconds } = this.builds;
        const tested = packages.filter(({ status }) => status !== 'untested');
        const cached = tested.filter((pkg) => pkg.cached);
        const secondsSaved = (0,collections/* sum */.cz)(cached, ({ name }) => seconds.get(name) ?? 0);
        for (const { name, status, cached, elapsed } of tested)
            if (status === 'passed' && !cached)
                seconds.set(name, elapsed);
        const words = record.commands.find((command) => command.arguments[0] === 'test')?.arguments.slice(1) ?? [];
        const reasons = [record.arguments, words].map((each) => whyUncacheable((0,go_arguments/* parseArguments */.We)(each), this.around.settings.GOVERSION));
        const preventedBy = cached.length === 0 && tested.length > 0 ? (reasons[0] ?? reasons[1]) : undefined;
        return { packages: tested.length, cached: cached.length, secondsSaved, preventedBy };
    }
    async save(secrets) {
        const { say } = this.around;
        if (this.isDown)
            return;
        try {
            const saved = await this.builds.save(this.used, secrets);
            say(saved ? savedInWords(saved) : "Go's cache has nothing new to save.");
            await this.modules?.save();
        }
        catch (error) {
            say(`Go's cache was not saved: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
    async restore() {
        const { store, settings, root, say } = this.around;
        try {
            const builds = await this.builds.find();
            if (settings.GOMODCACHE)
                this.modules = await ModuleCache.of(store, root, settings.GOMODCACHE, settings.GOPRIVATE);
            const modules = await this.modules?.find();
            // What cannot be unpacked is saved anew, and so replaced.
            try {
                if (builds)
                    await this.builds.restore(builds);
                if (modules)
                    await this.modules?.restore(modules);
                say(builds ? "Restored Go's cache." : 'There is no saved cache yet: it starts with this run.');
            }
            catch (error) {
                say(`Go's cache cannot be restored (${(0,errors/* messageOf */.bD)(error)}), and starts anew.`);
            }
            markUnused(this.folder);
        }
        catch (error) {
            this.isDown = true;
            say(`Go's cache is neither restored nor saved: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
}


/***/ })

};
