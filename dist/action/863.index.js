export const id = 863;
export const ids = [863,759,140];
export const modules = {

/***/ 46217:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publish: () => (/* binding */ publish),
  publishRefusal: () => (/* binding */ publishRefusal)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/render/summary/summary.ts + 8 modules
var summary_summary = __webpack_require__(36640);
// EXTERNAL MODULE: ./src/setup/run-files.ts + 1 modules
var run_files = __webpack_require__(70023);
;// CONCATENATED MODULE: ./src/github/commands.ts

/** Raises an annotation through our own log, where it keeps its order with the other lines. */
function annotate(log, { level, message, title, file, line, endLine, column }) {
    // With properties that are all empty, the library writes `::error ::`.
    const properties = title || file ? { title, file, startLine: line, endLine, startColumn: column } : {};
    // @actions/core knows the escaping, and writes only to the stream.
    const { write } = process.stdout;
    process.stdout.write = (text) => {
        log.write(String(text));
        return true;
    };
    try {
        // The runner drops an annotation whose message is blank.
        core[level](message.trim() ? message : title || 'No message', properties);
    }
    finally {
        process.stdout.write = write;
    }
}

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __webpack_require__(15240);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/support/files.ts
var support_files = __webpack_require__(88020);
;// CONCATENATED MODULE: ./src/github/artifact.ts




const SECONDS_TO_ANSWER = 60;
const SECONDS_IN_A_HURRY = 5;
const SLOWEST_BYTES_PER_SECOND = 2 ** 20;
const MOST_TRIES = 5;
/** The library gives up where a rate limit would make it wait over two minutes. */
const LONG_WAIT = /Retry wait of (\d+) ms would exceed the maximum total retry wait of \d+ ms: (.*)/;
const LONGEST_WAIT_SECONDS = 600;
function defaultArtifactName(job, shard) {
    const parts = [
        'go-test',
        job?.name,
        job?.matrix.replace(/"[^"]*":/g, '').slice(0, 80),
        shard && `shard-${shard.index}-of-${shard.count}`,
        job && job.attempt > 1 && `attempt-${job.attempt}`,
    ];
    return parts
        .filter(Boolean)
        .join('-')
        .replace(/[^\w.]+/g, '-')
        .replace(/-$/, '');
}
/** The library serves these hosts only. Any other is GitHub Enterprise Server. */
function hasArtifactService({ GITHUB_SERVER_URL }) {
    return /^github\.com$|\.(ghe\.com|localhost)$/.test(new URL(GITHUB_SERVER_URL || 'https://github.com').hostname);
}
/** A name that is taken gets a suffix. With no `onWait`, it does not wait for a service that is in trouble. */
async function uploadArtifact(caller, { name: wanted, files, folder, retentionDays }, onWait) {
    const least = onWait ? SECONDS_TO_ANSWER : SECONDS_IN_A_HURRY;
    const seconds = least + (0,collections/* sum */.cz)(files, (file) => (0,support_files/* statOf */._N)(file)?.size ?? 0) / SLOWEST_BYTES_PER_SECOND;
    const send = async (name) => {
        const { DefaultArtifactClient } = await Promise.all(/* import() */[__webpack_require__.e(489), __webpack_require__.e(104), __webpack_require__.e(458)]).then(__webpack_require__.bind(__webpack_require__, 67458));
        // Logs pack well at any level, and a cancelled job has only seconds.
        const options = { retentionDays, compressionLevel: 1 };
        return (await new DefaultArtifactClient().uploadArtifact(name, files, folder, options)).id;
    };
    for (let [name, tries, waited] = [wanted, 1, 0];; tries++) {
        try {
            const { value: id } = await caller.call(seconds, () => send(name), onWait);
            const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID } = process.env;
            return { name, url: `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/artifacts/${id}` };
        }
        catch (error) {
            const [, ms, reason = ''] = LONG_WAIT.exec((0,errors/* messageOf */.bD)(error)) ?? [];
            const wait = Number(ms ?? 0) / 1000;
            waited += wait;
            if (tries === MOST_TRIES)
                throw error;
            if (onWait && wait > 0 && waited <= LONGEST_WAIT_SECONDS) {
                onWait(reason, wait);
                await caller.wait(wait);
            }
            else if (/\(409\)|already exists/.test((0,errors/* messageOf */.bD)(error)))
                name = `${wanted}-${(0,external_node_crypto_.randomBytes)(3).toString('hex')}`;
            else
                throw ms ? new Error(`${reason}, and it asked to wait ${wait} seconds`) : error;
        }
    }
}

;// CONCATENATED MODULE: ./src/github/upload.ts




async function upload(files, options, host, caller) {
    const folder = host.outFolder;
    const { shard, artifactRetentionDays: retentionDays } = options;
    const say = (words) => void host.log.write(host.surface.guard(`${(0,support_text/* oneLine */.TN)(words)}\n`));
    const missed = shard ? `The merge will miss shard ${shard.index}/${shard.count}` : undefined;
    // Where no run can upload, a warning on each would be noise.
    const byHand = (why) => say(`${why}, so the raw log and the reports stay in ${folder}${missed ? `. ${missed} unless a step uploads them.` : ''}`);
    const warn = (...lines) => void annotate(host.log, { level: 'warning', message: lines.filter(Boolean).join('\n') });
    // That no file could be written has been told already.
    if (files.length === 0)
        return missed ? warn(`There is no artifact. ${missed}, and fail.`) : undefined;
    if (!hasArtifactService(process.env))
        return byHand("GitHub Enterprise Server does not take this action's uploads");
    // act's server refuses this client, in a way that the library takes for a passing fault.
    const isAct = process.env.ACT === 'true';
    try {
        const name = options.artifactName ?? defaultArtifactName(host.job, shard);
        const onWait = (reason, seconds) => say(`The upload waits ${Math.ceil(seconds)}s for another try: ${reason}`);
        const uploaded = await uploadArtifact(caller, { name, files, folder, retentionDays }, isAct ? undefined : onWait);
        say(`Uploaded the raw log and the reports as ${uploaded.name}: ${uploaded.url}`);
        return uploaded;
    }
    catch (error) {
        if (isAct)
            return byHand('act does not take this upload');
        return warn(`The artifact was not uploaded: ${(0,errors/* messageOf */.bD)(error)}`, missed && `${missed}, and fail: run this job again.`, `Its files are in ${folder}`);
    }
}

;// CONCATENATED MODULE: ./src/github/publish.ts





const ANNOTATIONS_PER_LEVEL = 10;
/** Publishes the report, the summary first, as a cancelled job may end at any moment. Returns whether the step fails. */
async function publish(writer, options, host, caller) {
    const { report, faults } = writer;
    const { isFromBareLogs } = writer.execution;
    const summary = writer.summary();
    const hasSummary = writer.attempt('the summary', () => host.showSummary?.(summary));
    writer.closingLog();
    writer.writeFolder(false);
    setOutputs(writer, {
        result: report.result,
        total: report.totals.total,
        passed: report.totals.passed,
        failed: report.totals.failed,
        flaky: report.totals.flaky,
        skipped: report.totals.skipped,
        coverage: report.coverage ?? '',
        changeCoverage: report.change?.coverage ?? '',
        logFile: writer.files.find((file) => file.endsWith(run_files/* FILE_NAMES */.G.log)) ?? '',
        reportFile: writer.files.find((file) => file.endsWith(run_files/* FILE_NAMES */.G.report)) ?? '',
        artifactUrl: '',
    });
    await writer.writeRequested();
    if (options.artifact)
        writer.writeExtras(false);
    // One warning is kept for the upload, and one for the other faults.
    const hasMissingFile = faults.some((fault) => fault.wasRequested);
    const room = {
        error: ANNOTATIONS_PER_LEVEL - Number(hasMissingFile),
        warning: ANNOTATIONS_PER_LEVEL - 2,
        notice: ANNOTATIONS_PER_LEVEL,
    };
    const nothingButWarnings = { error: 0, warning: 0 };
    const annotations = await writer.annotations(options.annotations ? room : nothingButWarnings);
    writer.attempt('the annotations', () => annotations.forEach((annotation) => annotate(host.log, annotation)));
    const uploaded = options.artifact ? await upload(writer.files, options, host, caller) : undefined;
    if (uploaded) {
        const link = (0,summary_summary/* artifactLink */.VP)(uploaded.name, uploaded.url);
        if (hasSummary)
            writer.attempt("the summary's link", () => host.showSummary?.(summary + link));
        setOutputs(writer, { artifactUrl: uploaded.url });
    }
    for (const level of ['error', 'warning']) {
        const messages = faults.filter((fault) => fault.wasRequested === (level === 'error')).map((fault) => fault.message);
        if (messages.length > 0)
            annotate(host.log, { level, message: messages.join('\n') });
    }
    return hasMissingFile || (report.result === 'failed' && (host.cancel.aborted || failsStep(options, isFromBareLogs)));
}
/** For a run that cannot go on. */
function publishRefusal(log, message) {
    annotate(log, { level: 'error', message });
    try {
        core.setOutput('result', 'failed');
    }
    catch {
        // The step has failed and said why.
    }
}
function failsStep(options, isFromBareLogs) {
    if (options.failStep !== 'auto')
        return options.failStep === 'true';
    const { failOnFlaky, failOnSkip, failOnNoTests, expectedFailures, quarantine, minCoverage } = options;
    // A workflow that only reports on a log has had its own step to fail.
    return (!isFromBareLogs ||
        failOnFlaky ||
        failOnNoTests ||
        !!failOnSkip ||
        expectedFailures.length > 0 ||
        quarantine.length > 0 ||
        (minCoverage ?? options.minChangeCoverage) !== undefined);
}
function setOutputs(writer, values) {
    if (writer.faults.some(({ message }) => message.includes("step's outputs")))
        return;
    writer.attempt("the step's outputs", () => Object.entries(values).forEach(([name, value]) => core.setOutput(name, value)));
}


/***/ }),

/***/ 98759:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

// tsconfig.json has the bundler put this in undici's place. @actions/core imports undici, which takes 50 ms to load and
// which only a proxy needs. This loads it at first use.
module.exports = new Proxy({}, { get: (_, name) => __webpack_require__(46752)[name] })


/***/ })

};
