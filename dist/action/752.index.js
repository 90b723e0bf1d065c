export const id = 752;
export const ids = [752];
export const modules = {

/***/ 62752:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderJunit: () => (/* binding */ renderJunit)
/* harmony export */ });
/* harmony import */ var fast_xml_builder__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43489);
/* harmony import */ var _results_tests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48283);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58658);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15240);
/* harmony import */ var _cards_content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34425);
/* harmony import */ var _cards_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3516);
/* harmony import */ var _cards_parts_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(76506);
/* harmony import */ var _cards_plain_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63776);
/* harmony import */ var _cards_separate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10819);
/* harmony import */ var _view_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52423);
// Maven Surefire's form of JUnit XML, with the `file` and `line` that GitLab and others read.










const LONGEST_TEXT = 16 * 1024;
const LONGEST_ATTRIBUTE = 2000;
const builder = new fast_xml_builder__WEBPACK_IMPORTED_MODULE_7__/* ["default"] */ .A({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    suppressEmptyNode: true,
    suppressBooleanAttributes: false,
});
const text = (raw) => (0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .elide */ .o1)(raw, LONGEST_TEXT));
const attribute = (raw) => (0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(raw), LONGEST_ATTRIBUTE);
function* renderJunit(report) {
    const suites = report.packages.filter((pkg) => pkg.status !== 'untested').map(suiteOf);
    suites.push(...suiteOfRun(report, suites));
    const total = (key) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .sum */ .cz)(suites, ({ counts }) => counts[key]);
    const counts = {
        tests: total('tests'),
        failures: total('failures'),
        errors: total('errors'),
        skipped: total('skipped'),
    };
    yield `<?xml version="1.0" encoding="UTF-8"?>\n${openingTag('testsuites', report.title, counts, report.elapsed)}\n`;
    for (const suite of suites) {
        yield `  ${openingTag('testsuite', suite.name, suite.counts, suite.elapsed)}\n`;
        for (const testcase of suite.cases())
            yield `    ${testcase}\n`;
        yield '  </testsuite>\n';
    }
    yield '</testsuites>\n';
}
/** The builder writes whole elements only, and a suite is too large to hold whole. */
function openingTag(tag, name, counts, time) {
    const attributes = Object.entries({ name: attribute(name), ...counts, time }).map(([key, value]) => [`@${key}`, value]);
    return builder.build({ [tag]: Object.fromEntries(attributes) }).replace(/\/>$/, '>');
}
function suiteOf(pkg) {
    const name = (0,_view_js__WEBPACK_IMPORTED_MODULE_6__/* .packageName */ .oZ)(pkg);
    const { total, unfinished, skipped, expectedFailures, failed, flaky } = pkg.totals;
    const mixed = flaky > 0 ? (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .sum */ .cz)(pkg.contents.failingTests(), (test) => Number(test.status === 'flaky')) : 0;
    const own = pkg.failure ? [ownCase(name, '(package)', pkg.failure, pkg.contents.output())] : [];
    return {
        name,
        elapsed: pkg.elapsed,
        counts: {
            tests: total + own.length,
            failures: failed + mixed + own.length,
            errors: unfinished,
            skipped: skipped + expectedFailures,
        },
        *cases() {
            yield* own;
            // Nearly all cases of a large run differ only in a plain name, and the builder is slow.
            const [before, after] = caseOf(name, { name: '', status: 'passed', elapsed: 0, attempts: 1 }).split(/(?<=<testcase name=")/);
            for (const test of pkg.contents.tests()) {
                const isPlain = test.status === 'passed' && test.elapsed === 0 && !test.output && !test.attributes && !test.skipPlace;
                yield isPlain && /^[\w/.#=+:,-]+$/.test(test.name) ? `${before}${test.name}${after}` : caseOf(name, test);
            }
        },
    };
}
/** A reader of this file alone must not take a failed run for a passed one. */
function suiteOfRun({ result, errors, problems }, others) {
    const isShown = others.some(({ counts }) => counts.failures + counts.errors > 0);
    const unshown = result === 'failed' && !isShown ? [{ cause: 'setup', message: problems.join('\n') }] : [];
    const failures = errors.length > 0 ? errors : unshown;
    const cases = failures.map((failure) => ownCase(attribute(failure.script ?? 'go test'), '(run)', failure, ''));
    const counts = { tests: cases.length, failures: cases.length, errors: 0, skipped: 0 };
    return cases.length > 0 ? [{ name: 'go test', elapsed: 0, counts, cases: () => cases }] : [];
}
function ownCase(classname, name, failure, output) {
    return caseOf(classname, { name, status: 'failed', elapsed: 0, attempts: 1, failure, output });
}
/** The card's message, code and stacks. What it folds comes last, so that every error is here whole. */
function failureText(whole) {
    const unfolded = (part) => (part.kind === 'fold' ? [(0,_cards_parts_js__WEBPACK_IMPORTED_MODULE_9__/* .line */ .n8)(`${part.label}:`), ...part.parts] : [part]);
    const texts = (0,_cards_separate_js__WEBPACK_IMPORTED_MODULE_5__/* .separateFailures */ .t)(whole).map((failure) => {
        const { open, folds, facts } = (0,_cards_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .findingParts */ .ET)(failure);
        const parts = [
            ...open,
            ...(facts.length > 0 ? [(0,_cards_parts_js__WEBPACK_IMPORTED_MODULE_9__/* .line */ .n8)(...(0,_cards_parts_js__WEBPACK_IMPORTED_MODULE_9__/* .joined */ .oR)(facts, ' · '))] : []),
            ...(0,_cards_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .stackParts */ .Jr)(failure.stacks),
            ...folds,
        ];
        return (0,_cards_plain_js__WEBPACK_IMPORTED_MODULE_4__/* .partsText */ ._r)([...(failure.spec ? [(0,_cards_parts_js__WEBPACK_IMPORTED_MODULE_9__/* .line */ .n8)(failure.spec)] : []), ...parts.flatMap(unfolded)]);
    });
    return texts.join('\n\n');
}
function caseOf(classname, test) {
    const { name, status, failure, laterFailures = [], attributes = {}, output } = test;
    const element = { '@name': (0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(name), '@classname': classname, '@time': test.elapsed };
    const place = failure ?? test.skipPlace;
    if (place?.file)
        element['@file'] = attribute(place.file);
    if (place?.line)
        element['@line'] = place.line;
    const first = failure ?? { cause: 'assertion', message: 'A subtest failed.' };
    const heading = (each) => ({
        '@message': attribute([(0,_results_tests_js__WEBPACK_IMPORTED_MODULE_0__/* .findingsOf */ .WX)(each)[0]?.spec, (0,_cards_content_js__WEBPACK_IMPORTED_MODULE_2__/* .headlineOfFailure */ .mP)(each)].filter(Boolean).join(': ')),
        '@type': each.cause,
    });
    const attempt = (each) => ({ ...heading(each), stackTrace: text(failureText(each)) });
    if ((0,_results_tests_js__WEBPACK_IMPORTED_MODULE_0__/* .isFailing */ .DI)(test)) {
        element.failure = { ...heading(first), '#text': text(failureText(first)) };
        if (laterFailures.length > 0)
            element.rerunFailure = laterFailures.map(attempt);
    }
    else if (status === 'flaky')
        element.flakyFailure = [first, ...laterFailures].map(attempt);
    else if (status === 'skipped')
        element.skipped = { '@message': attribute(test.skipReason ?? '') };
    else if (status === 'expected-failure')
        element.skipped = { '@message': attribute(`Expected failure. ${test.listed?.reason ?? ''}`.trim()) };
    else if (status === 'unfinished')
        element.error = { '@message': 'The process ended before this test did.', '@type': status };
    // The schema gives a case no properties, so its attributes head its output.
    const said = [...Object.entries(attributes).map(([key, value]) => `${key}=${value}\n`), output].join('');
    if (said)
        element['system-out'] = text(said);
    return builder.build({ testcase: element });
}


/***/ })

};
