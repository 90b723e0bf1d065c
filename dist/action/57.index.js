export const id = 57;
export const ids = [57,759,140];
export const modules = {

/***/ 42671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publish: () => (/* binding */ publish),
  publishRefusal: () => (/* binding */ publishRefusal)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/pipeline/raw-file.ts + 1 modules
var raw_file = __webpack_require__(9539);
// EXTERNAL MODULE: ./src/policy/verdict.ts
var verdict = __webpack_require__(75187);
// EXTERNAL MODULE: ./src/results/tests.ts
var tests = __webpack_require__(48283);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(58658);
// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __webpack_require__(15240);
// EXTERNAL MODULE: ./src/render/cards.ts
var cards = __webpack_require__(2883);
// EXTERNAL MODULE: ./src/render/view.ts
var render_view = __webpack_require__(52423);
;// CONCATENATED MODULE: ./src/render/annotations.ts






/** The runner cuts a message at 4,096 characters. */
const LONGEST_MESSAGE = 3500;
const MOST_SKIPS = 1000;
/** GitHub keeps ten annotations of a level. `room` is how many of each are still to spend. The run's own warnings come regardless. */
function annotationsOf(view, room) {
    const { report } = view;
    const errors = [
        ...(0,cards/* decksOf */.gX)(report).failures.cards.flatMap((card) => fromCard(view, card, 'error')),
        ...forbiddenSkips(view),
    ];
    const flakes = (0,cards/* decksOf */.gX)(report).flakes.cards.flatMap((card) => fromCard(view, card, 'warning'));
    // A reason that no line stands for is said once, if there is room.
    const told = [...(0,verdict/* failureProblems */.pQ)(report), ...(errors.length > 0 ? (0,verdict/* unrunProblems */.x$)(report.packages) : [])];
    const untold = report.problems.filter((problem) => !told.includes(problem));
    const general = (level, lines) => lines.length > 0 ? [{ level, message: (0,support_text/* truncate */.xv)((0,support_text/* printable */.g$)(lines.join('\n')), LONGEST_MESSAGE) }] : [];
    const warnings = general('warning', report.warnings);
    const placed = spend(errors, room.error);
    return [
        ...placed,
        ...general('error', placed.length < room.error ? untold : []),
        ...warnings,
        ...spend(flakes, room.warning - warnings.length),
    ];
}
function fromCard(view, { failure, owners, ownerCount }, level) {
    const { pkg, test } = owners[0] ?? {};
    const who = (0,cards/* ownerText */.dP)(view, { pkg, test }) + (test && pkg?.label ? ` (${pkg.label})` : '');
    const subject = (0,support_text/* listSome */.XT)([(0,support_text/* truncate */.xv)(who, 150)], 1, ownerCount);
    const what = level === 'warning'
        ? `is flaky: it passed on attempt ${test?.attempts}`
        : pkg
            ? cards/* CAUSE_WORDS */.i9[failure.cause]
            : 'failed';
    const titleAt = (rank) => `${subject} ${rank > 0 && (0,tests/* isCrash */.IP)(failure) && level === 'error' ? 'failed' : what}`;
    const aftermath = (0,tests/* isCrash */.IP)(failure) && pkg?.stoppedEarly && "The package's remaining tests never ran.";
    const located = failure.findings.filter((finding) => finding.line);
    const findings = located.length === failure.findings.length ? located : [failure, ...located];
    return [...(0,collections/* groupBy */.$z)(findings, ({ file, line }) => `${file}:${line}`).values()].map((alike, rank) => {
        const { file, line, column } = alike[0] ?? failure;
        const words = alike[0] === failure ? failure.message : [...new Set(alike.map(({ message }) => message))].join('\n');
        const message = (0,support_text/* printable */.g$)([(0,support_text/* elide */.o1)(words, LONGEST_MESSAGE), failure.hint, rank === 0 && aftermath].filter(Boolean).join('\n\n'));
        return { level, title: titleAt(rank), message, file, line, column, package: pkg?.name, rank };
    });
}
function forbiddenSkips(view) {
    const skips = [];
    for (const [pkg, test] of (0,tests/* notableTestsOf */.sM)(view.report.packages)) {
        if (!test.skipForbidden || skips.length >= MOST_SKIPS)
            continue;
        const title = `${(0,support_text/* truncate */.xv)((0,render_view/* nameOf */.Vb)(view, test.name), 150)} was skipped, and failOnSkip forbids it`;
        skips.push({
            level: 'error',
            title,
            message: (0,support_text/* printable */.g$)(test.skipReason || 'No reason given'),
            ...test.skipPlace,
            package: pkg.name,
            rank: 0,
        });
    }
    return skips;
}
/** Distinct places only: each package's first before any package's second. */
function spend(candidates, room) {
    const keyOf = (each) => each.line ? `${each.file}:${each.line}` : `${each.package}:${each.file}:${each.message}`;
    const places = (0,collections/* groupBy */.$z)(candidates.toSorted((a, b) => a.rank - b.rank), keyOf);
    const distinct = (0,collections/* uniqueBy */.pD)([...places.values()].flat(), keyOf);
    const ordered = (0,collections/* roundRobin */.DJ)((0,collections/* groupBy */.$z)(distinct, (each) => each.package).values());
    const chosen = ordered.slice(0, Math.max(0, room));
    return chosen.map((candidate, index) => {
        const { level, title, file, line, column } = candidate;
        const alike = (places.get(keyOf(candidate))?.length ?? 1) - 1;
        const notes = [
            alike > 0 && `${(0,support_text/* plural */.LS)(alike, 'other test')} also ended at ${line ? (0,render_view/* placeText */.Z9)({ file, line }) : 'this point'}.`,
            index === chosen.length - 1 &&
                ordered.length > room &&
                `The summary has ${(0,support_text/* plural */.LS)(ordered.length - room, 'more place')}.`,
        ];
        return { level, title, file, line, column, message: [candidate.message, ...notes].filter(Boolean).join('\n\n') };
    });
}

// EXTERNAL MODULE: ./src/render/summary/summary.ts + 5 modules
var summary = __webpack_require__(90819);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/support/files.ts
var support_files = __webpack_require__(88020);
;// CONCATENATED MODULE: ./src/github/artifact.ts




const LEAST_SECONDS = 60;
const SLOWEST_BYTES_PER_SECOND = 2 ** 20;
const MOST_NAMES = 4;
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
/** Uploads the files. A name that is taken gets a suffix. */
async function uploadArtifact(caller, wanted, files, folder, retentionDays) {
    const seconds = LEAST_SECONDS + (0,collections/* sum */.cz)(files, (file) => (0,support_files/* statOf */._N)(file)?.size ?? 0) / SLOWEST_BYTES_PER_SECOND;
    const { value } = await caller.call(seconds, async () => {
        const { DefaultArtifactClient } = await Promise.all(/* import() */[__webpack_require__.e(489), __webpack_require__.e(104), __webpack_require__.e(458)]).then(__webpack_require__.bind(__webpack_require__, 67458));
        for (let tries = 1;; tries++) {
            const name = tries === 1 ? wanted : `${wanted}-${(0,external_node_crypto_.randomBytes)(3).toString('hex')}`;
            try {
                // Logs pack well at any level, and a cancelled job has only seconds.
                const { id } = await new DefaultArtifactClient().uploadArtifact(name, files, folder, {
                    retentionDays,
                    compressionLevel: 1,
                });
                const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID } = process.env;
                return { name, url: `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/artifacts/${id}` };
            }
            catch (error) {
                if (tries === MOST_NAMES || !/\(409\)|already exists/.test((0,errors/* messageOf */.bD)(error)))
                    throw error;
            }
        }
    });
    return value;
}

;// CONCATENATED MODULE: ./src/github/commands.ts

/** Raises an annotation through our own log, where it keeps its order with the other lines. */
function annotate(log, { level, message, title, file, line, column }) {
    // @actions/core knows the escaping, and writes only to the stream.
    const { write } = process.stdout;
    process.stdout.write = (text) => {
        log.write(String(text));
        return true;
    };
    try {
        core[level](message, { title, file, startLine: line, startColumn: column });
    }
    finally {
        process.stdout.write = write;
    }
}

;// CONCATENATED MODULE: ./src/github/publish.ts








const ANNOTATIONS_PER_LEVEL = 10;
/** Publishes the report, the summary first, as a cancelled job may end at any moment. Returns whether the step fails. */
async function publish({ outputs, isFromBareLogs }, options, host, caller) {
    const { report, faults } = outputs;
    const hasSummary = outputs.attempt('the summary', () => appendToSummary(outputs.summary()));
    outputs.closingLog();
    outputs.writeFolder(false);
    setOutputs(outputs, {
        result: report.result,
        total: report.totals.total,
        passed: report.totals.passed,
        failed: report.totals.failed,
        flaky: report.totals.flaky,
        skipped: report.totals.skipped,
        coverage: report.coverage ?? '',
        logFile: outputs.files.find((file) => file.endsWith(raw_file/* FILE_NAMES */.GY.log)) ?? '',
        reportFile: outputs.files.find((file) => file.endsWith(raw_file/* FILE_NAMES */.GY.report)) ?? '',
        artifactUrl: '',
    });
    await outputs.writeRequested();
    if (options.artifact)
        outputs.writeExtras(false);
    // One warning is kept for the upload, and one for the other faults.
    const hasMissingFile = faults.some((fault) => fault.wasRequested);
    const room = { error: ANNOTATIONS_PER_LEVEL - Number(hasMissingFile), warning: ANNOTATIONS_PER_LEVEL - 2 };
    const nothingButWarnings = { error: 0, warning: 0 };
    outputs.attempt('the annotations', () => {
        for (const annotation of annotationsOf(outputs.view, options.annotations ? room : nothingButWarnings))
            annotate(host.log, annotation);
    });
    if (options.artifact && outputs.files.length > 0)
        await upload(outputs, options, host, caller, hasSummary);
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
    const { failOnFlaky, failOnSkip, failOnNoTests, expectedFailures, minCoverage } = options;
    // A workflow that only reports on a log has had its own step to fail.
    return (!isFromBareLogs ||
        failOnFlaky ||
        failOnNoTests ||
        !!failOnSkip ||
        expectedFailures.length > 0 ||
        minCoverage !== undefined);
}
async function upload(outputs, options, host, caller, hasSummary) {
    const folder = host.outFolder;
    try {
        const wanted = options.artifactName ?? defaultArtifactName(host.job, options.shard);
        const { name, url } = await uploadArtifact(caller, wanted, outputs.files, folder, options.artifactRetentionDays);
        if (hasSummary)
            outputs.attempt("the summary's link", () => appendToSummary((0,summary/* artifactLink */.VP)(name, url)));
        setOutputs(outputs, { artifactUrl: url });
        host.log.write(`Uploaded the raw log and the reports as ${name}: ${url}\n`);
    }
    catch (error) {
        annotate(host.log, {
            level: 'warning',
            message: `The artifact was not uploaded: ${(0,errors/* messageOf */.bD)(error)}\nIts files are in ${folder}`,
        });
    }
}
function setOutputs(outputs, values) {
    if (outputs.faults.some(({ message }) => message.includes("step's outputs")))
        return;
    outputs.attempt("the step's outputs", () => Object.entries(values).forEach(([name, value]) => core.setOutput(name, value)));
}
function appendToSummary(text) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (!file)
        throw new Error('GITHUB_STEP_SUMMARY is not set');
    external_node_fs_default().appendFileSync(file, text);
}


/***/ }),

/***/ 98759:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

// tsconfig.json has the bundler put this in undici's place. @actions/core imports undici, which takes 50 ms to load and
// which only a proxy needs. This loads it at first use.
module.exports = new Proxy({}, { get: (_, name) => __webpack_require__(46752)[name] })


/***/ })

};
