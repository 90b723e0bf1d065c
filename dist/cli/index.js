#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 581:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _package_json__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(330);
/* harmony import */ var _options_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(913);
/* harmony import */ var _options_read_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(800);
/* harmony import */ var _options_table_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(647);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(835);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_12__ = __nccwpck_require__(700);
/* harmony import */ var _terminal_heap_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(414);
/* harmony import */ var _terminal_history_file_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(955);
/* harmony import */ var _terminal_output_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(563);
/* harmony import */ var _terminal_surfaces_js__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(122);
/* harmony import */ var _terminal_surroundings_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(93);













const EXIT = { passed: 0, failed: 1, unable: 2, interrupted: 130 };
const { env } = process;
const cancel = (0,_terminal_surroundings_js__WEBPACK_IMPORTED_MODULE_9__/* .cancellation */ .WN)();
const isTerminal = process.stdout.isTTY && env.TERM !== 'dumb';
const log = new _terminal_output_js__WEBPACK_IMPORTED_MODULE_10__/* .StandardOutput */ .r(cancel, isTerminal);
const complain = (message) => process.stderr.write(`go-test-verdict: ${message}\n`);
async function main({ wants, values, goArguments }) {
    if (wants) {
        log.write(wants === 'help' ? (0,_options_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .helpText */ .B)() : `${_package_json__WEBPACK_IMPORTED_MODULE_2__/* .version */ .rE}\n`);
        return EXIT.passed;
    }
    const configuration = await (0,_options_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readOptions */ .T)({ get: (name) => values.get(name), spell: _options_table_js__WEBPACK_IMPORTED_MODULE_5__/* .flagOf */ .iP });
    const { options } = configuration;
    if (goArguments.length > 0)
        options.testArguments = goArguments;
    const host = {
        workspace: process.cwd(),
        isInsideCheckout: true,
        outFolder: options.out && node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(options.out),
        tempFolder: node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir(),
        environment: env,
        log,
        surface: (0,_terminal_surfaces_js__WEBPACK_IMPORTED_MODULE_11__/* .commandSurface */ .h)(env, isTerminal),
        cancel,
        job: (0,_terminal_surroundings_js__WEBPACK_IMPORTED_MODULE_9__/* .jobOf */ .Zw)(env, options.matrix),
        sourceUrl: (0,_terminal_surroundings_js__WEBPACK_IMPORTED_MODULE_9__/* .sourceUrlOf */ .cd)(env),
        history: options.historyFile ? (0,_terminal_history_file_js__WEBPACK_IMPORTED_MODULE_8__/* .historyFile */ .p)(options.historyFile) : undefined,
    };
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_6__/* .run */ .e)(configuration, host, async ({ outputs }) => {
        outputs.closingLog();
        await outputs.writeRequested();
        outputs.writeFolder(true);
        outputs.writeExtras(true);
        await log.drained();
        for (const { message } of outputs.faults)
            complain(message);
        if (options.summary && !outputs.faults.some((fault) => fault.wasRequested))
            log.write(`The summary is in ${options.summary}\n`);
        if (outputs.report.result === 'failed')
            return EXIT.failed;
        return outputs.faults.some((fault) => fault.wasRequested) ? EXIT.unable : EXIT.passed;
    });
}
process.exitCode = EXIT.unable;
(0,_terminal_heap_js__WEBPACK_IMPORTED_MODULE_7__/* .keepHeapSmall */ .p)();
try {
    const status = await main((0,_options_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .parseCommandLine */ .D)(process.argv.slice(2)));
    process.exitCode = cancel.aborted ? EXIT.interrupted : status;
}
catch (error) {
    complain((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .explain */ .WE)(error));
}
await log.drained();
process.exit();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 305:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ps: () => (/* binding */ parseTrailer),
/* harmony export */   cA: () => (/* binding */ splitAfterTrailer),
/* harmony export */   fH: () => (/* binding */ parseFrame),
/* harmony export */   ih: () => (/* binding */ loggedAt),
/* harmony export */   uM: () => (/* binding */ gluedFrameAt),
/* harmony export */   yU: () => (/* binding */ loggedWords)
/* harmony export */ });
// The lines that Go itself prints around tests. Logs copied from a page have spaces in place of tabs.
/** `ok  pkg 0.1s`, `FAIL pkg [build failed]`, `? pkg [no test files]` */
const PACKAGE_TRAILER = /^(ok|FAIL|\?)[ \t]{1,8}(\S+)[ \t]{1,8}(?:(\d+\.\d+)s|(\(cached\))|\[(build failed|setup failed|no test files)\])/;
/** With `-cover`, a package without tests. */
const UNTESTED_COVERAGE = /^[ \t]{1,8}(\S+)[ \t]{1,16}coverage: /;
const TEST_START = /^=== (RUN|PAUSE|CONT|NAME|ATTR|ARTIFACTS) {1,8}(?! )(\S*)(?: (.*))?$/;
const TEST_RESULT = /^( *)--- (PASS|FAIL|SKIP|BENCH): (\S+)(?: \(([\d.]+)(?:s| seconds)\))?$/;
function parseTrailer(line) {
    const match = PACKAGE_TRAILER.exec(line);
    if (!match) {
        const name = UNTESTED_COVERAGE.exec(line)?.[1];
        return name ? { action: 'pass', name, elapsed: 0, cached: false, remark: 'no test files' } : undefined;
    }
    const [, word, name = '', elapsed, cached, remark] = match;
    const action = word === 'ok' ? 'pass' : word === 'FAIL' ? 'fail' : 'skip';
    return { action, name, elapsed: Number(elapsed ?? 0), cached: cached !== undefined, remark };
}
const LOG_START = /(?=ok {2}\t|FAIL\t|\? {3}\t|=== RUN |--- FAIL: |\{"(?:Time|Action|ImportPath)"|# \S|panic: |go: )/;
/** Where `cat` joined a log that ends in a package's line, with no newline, to the next. */
function splitAfterTrailer(line) {
    return PACKAGE_TRAILER.test(line) ? line.split(LOG_START) : [line];
}
function parseFrame(line) {
    const start = TEST_START.exec(line);
    if (start)
        return { action: (start[1] ?? '').toLowerCase(), test: start[2] ?? '', rest: start[3] };
    const result = TEST_RESULT.exec(line);
    if (!result)
        return undefined;
    const [, indent = '', word = '', test = '', elapsed] = result;
    return { action: word.toLowerCase(), test, indent: indent.length, elapsed: Number(elapsed) || 0 };
}
/** Where a frame starts that follows output with no final newline, or -1. */
function gluedFrameAt(line) {
    const at = Math.max(line.lastIndexOf('--- '), line.lastIndexOf('=== '));
    return at > 0 && parseFrame(line.slice(at)) ? at : -1;
}
const LOGGED_AT = /^ {0,400}(\S{1,400}\.go:\d+): /;
/** The `file.go:12` that opens a line of `t.Log` or `t.Error`. Go indents those, unlike a plain print. */
function loggedAt(line) {
    return line.startsWith('    ') ? LOGGED_AT.exec(line)?.[1] : undefined;
}
/** A line in the test's own words, without Go's indent and place. */
const loggedWords = (line) => line.replace(LOGGED_AT, '').trimStart();


/***/ }),

/***/ 674:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DX: () => (/* binding */ latin1Of),
/* harmony export */   Xy: () => (/* binding */ NEWLINE),
/* harmony export */   n5: () => (/* binding */ LineBlocks)
/* harmony export */ });
/* unused harmony export LONGEST_LINE */
const NEWLINE = 0x0a;
const LONGEST_LINE = 16 * 2 ** 20;
/** A string of this size is still made in the young generation, where it costs least. */
const BLOCK = 96 * 1024;
const CUT_NOTICE = Buffer.from('… the rest of this line is left out …');
let latest;
/** A block with a character for each byte. Two stages search each block in turn, and this makes the string once. */
function latin1Of(block) {
    if (latest?.block !== block)
        latest = { block, view: block.toString('latin1') };
    return latest.view;
}
/** Regroups a stream's chunks into blocks of whole lines, each ending in a newline. It keeps no chunk past the call. */
class LineBlocks {
    emit;
    unfinished = [];
    length = 0;
    constructor(emit) {
        this.emit = emit;
    }
    push(chunk) {
        const end = chunk.lastIndexOf(NEWLINE) + 1;
        let start = 0;
        if (end > 0 && this.length > 0) {
            start = chunk.indexOf(NEWLINE) + 1;
            this.hold(chunk.subarray(0, start - 1));
            this.end();
        }
        while (start < end) {
            const stop = start + BLOCK < end ? chunk.indexOf(NEWLINE, start + BLOCK) + 1 : end;
            this.emit(chunk.subarray(start, stop));
            start = stop;
        }
        if (end < chunk.length)
            this.hold(chunk.subarray(end));
    }
    end() {
        if (this.length === 0)
            return;
        if (this.length > LONGEST_LINE)
            this.unfinished.push(CUT_NOTICE);
        const line = Buffer.concat([...this.unfinished, Buffer.of(NEWLINE)]);
        this.unfinished = [];
        this.length = 0;
        this.emit(line);
    }
    hold(part) {
        if (this.length < LONGEST_LINE)
            this.unfinished.push(Buffer.from(part.subarray(0, LONGEST_LINE - this.length)));
        this.length += part.length;
    }
}


/***/ }),

/***/ 652:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ isOrdinary),
/* harmony export */   Sb: () => (/* binding */ Secrets),
/* harmony export */   WN: () => (/* binding */ secretsInEnvironment),
/* harmony export */   v5: () => (/* binding */ MASK)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(658);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(240);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(674);



const MASK = '***';
const SECRET_NAME = /TOKEN|SECRET|PASSWORD|PASSWD|PASSPHRASE|CREDENTIAL|(API|PRIVATE|ACCESS)_?KEY|(^|_)(KEY|PASS|PAT|AUTH|DSN|WEBHOOK)(_|$)|_PWD$/i;
/** Variables that say where a secret is, or something else about it. */
const ABOUT_A_SECRET = /_(FILE|PATH|DIR|SOCK|NAME|TYPE|MODE|METHOD|ENABLED|TTL|USER|USERNAME|HOST|DOMAIN|BACKEND|PROVIDER|ISSUER|AUDIENCE|SOURCE|SCHEME|REGION|ALGORITHM)$|^GIT_CONFIG_KEY_/i;
/** As printed, as JSON has it, or as Go 1.27 leaves it: without its escape byte. */
const COLOUR = /(?:\x1b|\\u001b)?\[[\d;]{0,20}[mK]/g;
const COLOUR_HERE = new RegExp(COLOUR.source, 'y');
const ORDINARY = /^(true|false|null|none|pass|fail|skip|test|testing|enabled|disabled|default|example|password|secret|changeme|postgres|mysql|localhost|admin|root|[\d.]{0,5}|[^\p{L}\p{N}]*)$/iu;
const FEW_FORMS = 3;
const SHORTEST_GIVEN = 4;
const SHORTEST_FROM_ENVIRONMENT = 6;
/** Replacing such a value would damage the log, and hide nothing. */
function isOrdinary(value) {
    return value.length < SHORTEST_GIVEN || ORDINARY.test(value);
}
function secretsInEnvironment(environment) {
    return Object.entries(environment)
        .filter(([name]) => SECRET_NAME.test(name) && !ABOUT_A_SECRET.test(name))
        .flatMap(([, value]) => (value ?? '').split('\n').map((line) => line.trim()))
        .filter((line) => line.length >= SHORTEST_FROM_ENVIRONMENT);
}
const jsonEscaped = (text) => JSON.stringify(text).slice(1, -1);
const unicodeEscape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
const goJsonEscaped = (text) => jsonEscaped(text).replace(/[<>&\u2028\u2029]/g, unicodeEscape);
function markupEscaped(text, quote, apostrophe) {
    const entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': quote, "'": apostrophe };
    return text.replace(/[&<>"']/g, (character) => entities[character] ?? character);
}
/** The ways in which a test is likely to print a value. */
function printedForms(value) {
    const inUrl = encodeURIComponent(Buffer.from(value).toString());
    const inGoUrl = inUrl.replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
    const unescaping = (escapes) => inGoUrl.replace(escapes, decodeURIComponent);
    return [
        value,
        jsonEscaped(value),
        goJsonEscaped(value),
        markupEscaped(value, '&#34;', '&#39;'),
        markupEscaped(value, '&quot;', '&#39;'),
        markupEscaped(value, '&quot;', '&apos;'),
        markupEscaped(value, '"', "'"),
        markupEscaped(value, '&#34;', '&#39;').replaceAll('+', '&#43;'),
        inUrl,
        // net/url leaves different signs alone in a query, a password and a path.
        inGoUrl.replaceAll('%20', '+'),
        unescaping(/%(24|26|2B|2C|3B|3D)/g),
        unescaping(/%(24|26|2B|3A|3D|40)/g),
        // As `%+q` has it.
        jsonEscaped(value).replace(/[\x80-\uffff]/g, unicodeEscape),
        // As part of a subtest's name.
        value.replace(/\s/g, '_'),
    ];
}
/** Brackets are rare in a log, and finding them is several times faster than a pattern's scan. */
function hasColour(text) {
    for (let at = text.indexOf('['); at >= 0; at = text.indexOf('[', at + 1)) {
        COLOUR_HERE.lastIndex = at;
        if (COLOUR_HERE.test(text))
            return true;
    }
    return false;
}
const longestFirst = (texts) => [...new Set(texts)].sort((a, b) => b.length - a.length);
const anyOf = (texts) => new RegExp(texts.map(_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .escapePattern */ .MP).join('|') || '(?!)', 'g');
const asLatin1 = (text) => Buffer.from(text).toString('latin1');
/** A diff or a search may colour part of a secret, and the reports drop colour. Such a text loses it here. */
function masked(text, secrets, hide) {
    const coloured = text.replace(secrets, hide);
    const plain = coloured.replace(COLOUR, '');
    return plain !== coloured && plain.search(secrets) >= 0 ? plain.replace(secrets, hide) : coloured;
}
/** Finds and masks secret values, in each form that escaping gives them. */
class Secrets {
    isEmpty;
    forms;
    /** As they stand in a raw log, a character for each byte. */
    logged;
    inText;
    inBytes;
    /** The forms that have been masked so far. */
    met = new Set();
    namesByMasked = new Map();
    constructor(values) {
        this.forms = longestFirst(values.filter((value) => !isOrdinary(value)).flatMap(printedForms));
        this.isEmpty = this.forms.length === 0;
        this.inText = anyOf(this.forms);
        const logged = this.forms.flatMap((form) => [form, jsonEscaped(form), goJsonEscaped(form)]);
        this.logged = longestFirst(logged).map(asLatin1);
        this.inBytes = anyOf(this.logged);
    }
    mask = (text) => masked(text, this.inText, this.hide);
    /** Masks the name of a package or a top-level test, and keeps the real one for the go command. */
    maskName = (name) => {
        const shown = this.mask(name);
        if (shown !== name)
            (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrAdd */ .PD)(this.namesByMasked, shown, () => new Set()).add(name);
        return shown;
    };
    realNames = (shown) => [...(this.namesByMasked.get(shown) ?? [shown])];
    /** What a mask may stand for: a value that the log has held, or one that the user's own `rule` spells out. */
    hiddenFrom(rule) {
        return this.forms.filter((form) => this.met.has(form) || rule.includes(form));
    }
    hide = (form) => {
        if (!this.met.has(form))
            this.met.add((0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .detached */ .ht)(form));
        return MASK;
    };
    /** For bytes of any encoding: all but the secrets stay as they are. */
    maskBytes(bytes) {
        return Buffer.from(masked(bytes.toString('latin1'), this.inBytes, this.hide), 'latin1');
    }
    occursIn(bytes) {
        const view = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .latin1Of */ .DX)(bytes);
        return this.isIn(view) || (hasColour(view) && this.isIn(view.replace(COLOUR, '')));
    }
    isIn(view) {
        // A plain search is the faster for a few, and a job most often has one or two.
        return this.logged.length <= FEW_FORMS
            ? this.logged.some((form) => view.includes(form))
            : view.search(this.inBytes) >= 0;
    }
    /** Whether the text ends in the first part of a secret. */
    mayContinue(text) {
        return this.forms.some((form) => {
            const first = form.charAt(0);
            for (let at = text.indexOf(first, text.length - form.length + 1); at >= 0; at = text.indexOf(first, at + 1)) {
                if (form.startsWith(text.slice(at)))
                    return true;
            }
            return false;
        });
    }
}


/***/ }),

/***/ 395:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ quoteForShell),
/* harmony export */   y: () => (/* binding */ splitWords)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(700);

/** Spaces and newlines separate, and quotes group. Backslashes and `$` are literal, so patterns need no escaping. */
function splitWords(text) {
    const words = [];
    let word;
    let quote;
    for (const character of text) {
        if (character === quote)
            quote = undefined;
        else if (quote)
            word += character;
        else if (character === '"' || character === "'")
            [quote, word] = [character, word ?? ''];
        else if (!/\s/.test(character))
            word = (word ?? '') + character;
        else if (word !== undefined) {
            words.push(word);
            word = undefined;
        }
    }
    if (quote)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`close its ${quote} quote`);
    return word === undefined ? words : [...words, word];
}
function quoteForShell(word) {
    return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}


/***/ }),

/***/ 913:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ helpText),
/* harmony export */   D: () => (/* binding */ parseCommandLine)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(700);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(647);



const BY_FLAG = new Map((0,_table_js__WEBPACK_IMPORTED_MODULE_1__/* .optionsOf */ .cz)('command').map(([name, spec]) => [(0,_table_js__WEBPACK_IMPORTED_MODULE_1__/* .flagOf */ .iP)(name).slice(2), { name, spec }]));
function parseCommandLine(argv) {
    const dashes = argv.includes('--') ? argv.indexOf('--') : argv.length;
    const options = Object.fromEntries([...BY_FLAG].map(([flag, { spec }]) => [flag, { type: spec.takes ? 'string' : 'boolean' }]));
    // Not strict, so that a switch may take `=false`, and the errors can be in our words.
    const { tokens } = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.parseArgs)({ args: argv.slice(0, dashes), options, strict: false, tokens: true });
    const line = { values: new Map(), goArguments: argv.slice(dashes + 1) };
    const add = (name, value, isList = true) => line.values.set(name, isList && line.values.has(name) ? `${line.values.get(name)}\n${value}` : value);
    let previous;
    for (const token of tokens) {
        const word = argv[token.index] ?? '';
        const option = token.kind === 'option' ? BY_FLAG.get(token.name) : undefined;
        if (word === '--help' || word === '-h')
            return { ...line, wants: 'help' };
        if (word === '--version')
            return { ...line, wants: 'version' };
        // A glob that the shell expanded arrives as several words.
        if (token.kind === 'positional' && (word === '-' || previous === 'fromJSONFiles'))
            add('fromJSONFiles', word);
        else if (token.kind !== 'option' || !option) {
            const what = word.startsWith('-') ? 'flag' : 'argument';
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Unknown ${what} ${word}. Put go test's arguments after --, or see --help.`);
        }
        else if (option.spec.takes &&
            (token.value === undefined || (!token.inlineValue && token.value.startsWith('--')))) {
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${word} needs a value: ${word} ${option.spec.takes}.`);
        }
        else {
            add(option.name, token.value ?? 'true', option.spec.isList ?? false);
            previous = option.name;
        }
    }
    if (line.goArguments.length > 0 && line.values.has('testArguments')) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Give go test's arguments after -- or in ${(0,_table_js__WEBPACK_IMPORTED_MODULE_1__/* .flagOf */ .iP)('testArguments')}, not both.`);
    }
    return line;
}
function helpText() {
    const flags = (0,_table_js__WEBPACK_IMPORTED_MODULE_1__/* .optionsOf */ .cz)('command').map(([name, spec]) => {
        const byDefault = spec.takes && spec.default ? ` Default: ${spec.default}` : '';
        const words = spec.description
            .replaceAll('`', '')
            .replace(/one( path or glob)? a line/i, (found) => found.replace('line', 'flag'));
        return `  ${[(0,_table_js__WEBPACK_IMPORTED_MODULE_1__/* .flagOf */ .iP)(name), spec.takes].filter(Boolean).join(' ').padEnd(28)}${wrap(words + byDefault)}`;
    });
    return `Runs go test, and tells what failed, where, why, and how to reproduce it.

Usage:
  go-test-verdict [flags] [-- go test's arguments]
  go test -json ./... | go-test-verdict [flags] -
  go-test-verdict --from-json-files LOG... [flags]

Flags:
${flags.join('\n')}
  --help, --version

Patterns have Go's syntax. NO_COLOR turns colour off.
Exit status: 0 passed, 1 failed, 2 could not do as asked, 130 interrupted.
`;
}
const wrap = (text) => (text.match(/\S.{0,68}(?=\s|$)/g) ?? []).join(`\n${' '.repeat(30)}`);


/***/ }),

/***/ 800:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ savedLogsOf),
/* harmony export */   T: () => (/* binding */ readOptions)
/* harmony export */ });
/* harmony import */ var _events_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(652);
/* harmony import */ var _render_view_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(423);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(700);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(240);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(647);





/** Reads and checks every option, so that a mistake stops the run before any test starts. */
async function readOptions({ get, spell }) {
    const read = {};
    for (const [name, spec] of Object.entries(_table_js__WEBPACK_IMPORTED_MODULE_3__/* .OPTIONS */ .lw)) {
        // An expression is for the runner to fill in.
        const value = get(name)?.trim() || (spec.default?.startsWith('${{') ? '' : (spec.default ?? ''));
        try {
            read[name] = await spec.read(value);
        }
        catch (error) {
            if (!(error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb))
                throw error;
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${spell(name)} cannot be "${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(value), 200)}": ${error.message}.`);
        }
    }
    const options = read;
    checkCombinations(options, spell);
    const unknownWords = options.omit.filter((word) => !_render_view_js__WEBPACK_IMPORTED_MODULE_1__/* .OMISSIONS */ .B4.some((known) => known === word));
    const warnings = unknownWords.map((word) => `${spell('omit')} ignores "${word}": it knows ${_render_view_js__WEBPACK_IMPORTED_MODULE_1__/* .OMISSIONS */ .B4.join(', ')}`);
    if (options.redact.some(_events_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .isOrdinary */ .P)) {
        warnings.push(`${spell('redact')} ignores a value that is under 4 characters or a common word: replacing it would damage the log`);
    }
    return { options, warnings, spell };
}
function checkCombinations(options, spell) {
    if (options.fromJSONFile.length > 0 && options.fromJSONFiles.length > 0) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`Set ${spell('fromJSONFile')} or ${spell('fromJSONFiles')}, not both.`);
    }
    const needsRun = ['retries', 'unskip', 'shard'].find((name) => options[name]);
    if (needsRun && savedLogsOf(options).length > 0) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${spell(needsRun)} needs to run tests, and with saved logs nothing runs: set it where the tests run.`);
    }
}
const savedLogsOf = (options) => [...options.fromJSONFile, ...options.fromJSONFiles];


/***/ }),

/***/ 647:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  lw: () => (/* binding */ OPTIONS),
  iP: () => (/* binding */ flagOf),
  cz: () => (/* binding */ optionsOf)
});

// UNUSED EXPORTS: OUTPUTS

// NAMESPACE OBJECT: ./src/options/values.ts
var values_namespaceObject = {};
__nccwpck_require__.r(values_namespaceObject);
__nccwpck_require__.d(values_namespaceObject, {
  Cs: () => (artifactName),
  zM: () => (values_boolean),
  Mn: () => (lines),
  UP: () => (matrix),
  yL: () => (oneOf),
  lq: () => (optional),
  XC: () => (outputPath),
  T1: () => (values_pattern),
  X1: () => (percentage),
  B5: () => (shard),
  Qq: () => (values_text),
  rD: () => (wholeNumber)
});

// EXTERNAL MODULE: ./src/go/words.ts
var words = __nccwpck_require__(395);
// EXTERNAL MODULE: ./src/policy/expected-failures.ts
var expected_failures = __nccwpck_require__(914);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __nccwpck_require__(700);
// EXTERNAL MODULE: ./src/support/pattern.ts
var pattern = __nccwpck_require__(577);
;// CONCATENATED MODULE: ./src/options/values.ts


const MOST_SHARDS = 1024;
const values_text = (value) => value || undefined;
const lines = (value) => value
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
function values_boolean(value) {
    if (!/^(true|false)$/i.test(value))
        throw new errors/* UsageError */.eb('use true or false');
    return value.toLowerCase() === 'true';
}
function wholeNumber(value) {
    if (!/^\d{1,9}$/.test(value))
        throw new errors/* UsageError */.eb('use a whole number, 0 or more');
    return Number(value);
}
function percentage(value) {
    const number = /^\d+(\.\d+)?%?$/.test(value) ? parseFloat(value) : NaN;
    if (!(number <= 100))
        throw new errors/* UsageError */.eb('use a number from 0 to 100');
    return number;
}
function oneOf(...choices) {
    return (value) => {
        const choice = choices.find((each) => each === value.toLowerCase());
        if (!choice)
            throw new errors/* UsageError */.eb(`use ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`);
        return choice;
    };
}
async function values_pattern(value) {
    try {
        return await (0,pattern/* compilePattern */.E)(value);
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`use a pattern in Go's syntax (${(0,errors/* messageOf */.bD)(error)})`);
    }
}
function shard(value) {
    const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(value)?.slice(1).map(Number) ?? [];
    if (index < 1 || index > count || count > MOST_SHARDS) {
        throw new errors/* UsageError */.eb(`use i/n, such as 2/4, with i from 1 to n and n at most ${MOST_SHARDS}`);
    }
    return { index, count };
}
/** The number of the matrix's jobs, and this one's values. Outside a matrix those are `null`. */
function matrix(value) {
    const [, total, json = ''] = /^(\d+ )?(.*)/s.exec(value) ?? [];
    return json.startsWith('{')
        ? { matrix: json.replace(/\n */g, ''), total: Number(total) || undefined }
        : { matrix: '' };
}
function outputPath(value) {
    if (value === '-')
        throw new errors/* UsageError */.eb('name a file, as standard output carries the log');
    return value;
}
function artifactName(value) {
    if (/["*/:<>?\\|\r\n]/.test(value))
        throw new errors/* UsageError */.eb('use a name without " * / : < > ? \\ or |');
    return value;
}
function optional(read) {
    return (value) => (value === '' ? undefined : read(value));
}

;// CONCATENATED MODULE: ./src/options/table.ts
// Every option, once. action.yml, the command's flags and docs/reference.md all follow this table.



const { /* lines */ "Mn": table_lines, /* optional */ "lq": table_optional, /* pattern */ "T1": table_pattern, /* text */ "Qq": table_text } = values_namespaceObject;
const toggle = (description, byDefault = 'false') => ({
    description,
    read: values_boolean,
    default: byDefault,
});
const table_outputPath = (takes, description) => ({
    description,
    read: table_optional(outputPath),
    takes,
    only: 'command',
});
const OPTIONS = {
    moduleDirectory: {
        description: 'Where to run. Several: one a line, globs allowed. At a `go.work` root, `./...` covers every module.',
        read: table_lines,
        default: '.',
        takes: 'DIR',
        isList: true,
    },
    testArguments: {
        description: 'What follows `go test -json`. Spaces and newlines separate, quotes group, and there is no shell.',
        read: words/* splitWords */.y,
        default: './...',
        takes: 'WORDS',
    },
    cover: toggle('Measure coverage, unless the arguments already do.'),
    fromJSONFile: { description: 'Report on this saved log, and run nothing.', read: table_lines, takes: 'FILE', isList: true },
    fromJSONFiles: {
        description: 'Report on these saved logs, and run nothing. One path or glob a line.',
        read: table_lines,
        takes: 'GLOB',
        isList: true,
    },
    omit: {
        description: 'Leave out of the summary: `untested`, `successful`, `pie`, `pkg-tests`, `pkg-output`, `stderr`.',
        read: (value) => value.split(/[\s,]+/).filter(Boolean),
        takes: 'WORDS',
        isList: true,
    },
    omitUntestedPackages: toggle('The same as the word `untested` in `omit`.'),
    omitSuccessfulPackages: toggle('The same as the word `successful` in `omit`.'),
    omitPie: toggle('The same as the word `pie` in `omit`.'),
    retries: { description: 'Further attempts for a failed test.', read: wholeNumber, default: '0', takes: 'N' },
    retryOn: {
        description: 'Retry only tests with a line of output that matches.',
        read: table_optional(table_pattern),
        takes: 'PATTERN',
    },
    retryMaxFailures: {
        description: 'With more failed top-level tests than this, retry none.',
        read: wholeNumber,
        default: '10',
        takes: 'N',
    },
    failOnFlaky: toggle('Retry to learn that a test is flaky, and still fail.'),
    expectedFailures: {
        description: 'Tests that may fail, one a line: `[package] Test[/sub] [# reason]`, with `*` as a wildcard.',
        read: (value) => (0,expected_failures/* parseExpectedFailures */.F)(table_lines(value)),
        takes: 'ENTRY',
        isList: true,
    },
    failOnSkip: { description: 'A skip whose reason matches fails the run.', read: table_optional(table_pattern), takes: 'PATTERN' },
    unskip: {
        description: 'A skip whose reason matches is ignored, and the test goes on.',
        read: table_optional(table_pattern),
        takes: 'PATTERN',
    },
    failOnNoTests: toggle('Fail when nothing ran or everything was skipped. Otherwise that is a warning.'),
    minCoverage: {
        description: 'The least total statement coverage, in percent. Implies `cover`.',
        read: table_optional(percentage),
        takes: 'PERCENT',
    },
    failStep: {
        description: 'Whether a `failed` result fails the step: `true`, `false` or `auto`. `auto` is yes, except on saved logs with no `run.json` when no `failOn…`, `expectedFailures` or `minCoverage` is set.',
        read: oneOf('auto', 'true', 'false'),
        default: 'auto',
        only: 'action',
    },
    title: { description: "The summary's heading, in place of the module path.", read: table_text, takes: 'TEXT' },
    testNames: {
        description: '`go`, or `sentences` to show `TestParseHandlesEmptyInput` as "Parse handles empty input".',
        read: oneOf('go', 'sentences'),
        default: 'go',
        takes: 'STYLE',
    },
    logFormat: {
        description: 'What the log shows: `packages`, `tests`, `failures` or `verbose`.',
        read: oneOf('packages', 'tests', 'failures', 'verbose'),
        default: 'packages',
        takes: 'FORMAT',
    },
    showOutput: {
        description: 'Lines of output that match appear in the log and the summary, even when their test passes.',
        read: table_optional(table_pattern),
        takes: 'PATTERN',
    },
    template: {
        description: "A Liquid file that replaces the summary. Its variables are the report's.",
        read: table_text,
        takes: 'FILE',
    },
    annotations: { ...toggle('Annotate the lines that failed.', 'true'), only: 'action' },
    junitFile: { description: 'Also write JUnit XML there.', read: table_optional(outputPath), takes: 'FILE' },
    artifact: { ...toggle('Upload the raw log and the reports.', 'true'), only: 'action' },
    artifactName: {
        description: "The artifact's name. The default starts with `go-test-`. A name that is taken gets a suffix.",
        read: table_optional(artifactName),
        only: 'action',
    },
    artifactRetentionDays: {
        description: "How long to keep the artifact, in place of the repository's setting.",
        read: table_optional(wholeNumber),
        only: 'action',
    },
    redact: {
        description: 'Values, one a line, to replace by `***` in every file written. Those of variables named like secrets always are.',
        read: table_lines,
        takes: 'VALUE',
        isList: true,
    },
    history: { ...toggle('Remember the last 50 runs in the Actions cache.'), only: 'action' },
    shard: { description: '`2/4` runs the second quarter of the tests.', read: table_optional(shard), takes: 'I/N' },
    shardTimings: {
        description: "An earlier run's `report.json`, to balance the shards by time.",
        read: table_text,
        takes: 'FILE',
    },
    matrix: {
        description: 'Tells the legs of a matrix apart, for artifacts and history. GitHub fills it in: leave it unset.',
        read: matrix,
        default: '${{ strategy.job-total }} ${{ toJSON(matrix) }}',
        only: 'action',
    },
    summary: table_outputPath('FILE', 'Write the summary there, as Markdown.'),
    report: table_outputPath('FILE', 'Write `report.json` there.'),
    html: table_outputPath('FILE', 'Write the HTML report there.'),
    out: table_outputPath('DIR', "Write there what the action's artifact would hold."),
    historyFile: table_outputPath('FILE', 'Remember the last 50 runs in this file.'),
};
function optionsOf(surface) {
    const all = Object.entries(OPTIONS);
    return all.filter(([, spec]) => (spec.only ?? surface) === surface);
}
function flagOf(name) {
    if (name === 'historyFile')
        return '--history';
    return `--${name.replace('JSON', 'Json').replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}
const OUTPUTS = {
    result: '`passed` or `failed`.',
    total: 'The number of tests, subtests included.',
    passed: 'How many passed.',
    failed: 'How many failed.',
    flaky: 'How many both failed and passed.',
    skipped: 'How many were skipped.',
    coverage: 'The total statement coverage in percent, or empty.',
    logFile: 'The path of the raw log.',
    reportFile: 'The path of `report.json`.',
    artifactUrl: 'The address of the artifact, or empty.',
};


/***/ }),

/***/ 914:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseExpectedFailures),
/* harmony export */   Q: () => (/* binding */ applyExpectedFailures)
/* harmony export */ });
/* harmony import */ var _results_tests_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(283);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(700);


const EXCUSED = { status: 'expected-failure', passedOnRetry: undefined };
/** One a line: `[package] Test[/sub] [# reason]`. */
function parseExpectedFailures(lines) {
    return lines
        .filter((line) => !line.startsWith('#'))
        .map((line) => {
        // Names hold a `#` too, as in `TestX/case#01`.
        const reasonAt = line.search(/\s#/);
        const words = (reasonAt < 0 ? line : line.slice(0, reasonAt)).trim().split(/\s+/);
        const test = words.at(-1) ?? '';
        if (words.length > 2 || !/^(Test|Example|Fuzz|Benchmark|\w*\*)/.test(test)) {
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`write "${line}" as [package] Test[/sub] [# reason], with _ for a space in a name`);
        }
        if (/^\.\/?$/.test(words.at(-2) ?? ''))
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`name the package in "${line}" by its import path`);
        const reason = reasonAt < 0 ? '' : line.slice(reasonAt + 2).trim();
        const pkg = `${(words.at(-2) ?? '*').replace(/^\.\//, '')}/`.replace(/\.\.\.\/$/, '*');
        return { entry: words.join(' '), package: pkg.split('*'), test: test.split('*'), reason };
    });
}
/** Taking each part at its first place keeps this linear. */
function matches([first = '', ...middle], text) {
    if (middle.length === 0)
        return first === text;
    const last = middle.pop() ?? '';
    let at = first.length;
    if (!text.startsWith(first))
        return false;
    for (const part of middle) {
        at = text.indexOf(part, at);
        if (at < 0)
            return false;
        at += part.length;
    }
    return text.endsWith(last) && text.length - last.length >= at;
}
/** An import path, or its last elements: `cart`, `./cart` and `./cart/...` all name `example.com/shop/cart`. */
function isInPackage({ package: [first = '', ...rest] }, name) {
    return matches([first, ...rest], `${name}/`) || matches(['', `/${first}`, ...rest], `${name}/`);
}
/** Marks the listed tests of one package, and excuses their failures. Returns the entries that matched. */
function applyExpectedFailures(list, packageName, tests) {
    const used = new Set();
    const entries = list.filter((entry) => isInPackage(entry, packageName));
    if (entries.length === 0)
        return used;
    const ancestry = new _results_tests_js__WEBPACK_IMPORTED_MODULE_0__/* .Ancestry */ .Md();
    const covered = new Set();
    const parents = (0,_results_tests_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(tests, () => true);
    const parentsOfRun = (0,_results_tests_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(tests, (test) => !parents.has(test) && test.status !== 'skipped');
    for (const test of tests) {
        const isUnderListed = ancestry.of(test).some((ancestor) => covered.has(ancestor));
        const own = entries.filter((entry) => matches(entry.test, test.name));
        for (const entry of own)
            used.add(entry);
        if (own.length === 0 && !isUnderListed)
            continue;
        covered.add(test);
        const hasFailed = test.status === 'failed' || test.status === 'flaky';
        if (hasFailed && !test.failure?.ownerUnsure)
            Object.assign(test, EXCUSED);
        // A wildcard that covers a parent also covers its passing subtests, and those are no news.
        const listing = own.find((entry) => !isUnderListed || hasFailed || entry.test.length === 1);
        // Go passes a parent whose subtests were all skipped, and that shows nothing mended.
        const isHollow = test.status === 'passed' && parents.has(test) && !parentsOfRun.has(test);
        if (listing && !isHollow)
            test.listed = { entry: listing.entry, reason: listing.reason };
    }
    const throughExpected = (0,_results_tests_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(tests, (test) => test.status === 'expected-failure');
    const isOwn = (test) => (0,_results_tests_js__WEBPACK_IMPORTED_MODULE_0__/* .isFailing */ .DI)(test) && (test.failure !== undefined || !throughExpected.has(test));
    const throughOthers = (0,_results_tests_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(tests, isOwn);
    for (const parent of throughExpected) {
        if ((0,_results_tests_js__WEBPACK_IMPORTED_MODULE_0__/* .isFailing */ .DI)(parent) && !isOwn(parent) && !throughOthers.has(parent))
            parent.status = 'expected-failure';
    }
    return used;
}


/***/ }),

/***/ 554:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ sentence)
/* harmony export */ });
const isUpper = (character = '') => character !== character.toLowerCase();
const isLower = (character = '') => character !== character.toUpperCase();
const isDigit = (character = '') => character >= '0' && character <= '9';
const INITIALISM = /^[\p{Lu}\d]{2,}s?$/u;
/** `JSONIsValid` and `ListsAPIs` look alike. These end in I or A, and take a plural. */
const ENDS_LIKE_A_WORD = /^(API|URI|CLI|UI|GUI|CA|SLA)$/;
/** `TestParseHandlesEmptyJSON` reads "Parse handles empty JSON". */
function sentence(test) {
    const prefix = test.startsWith('Fuzz') ? '[fuzz] ' : '';
    const name = test.replace(/^(Test|Fuzz)_*/, '');
    // `TestFindFiles_Works` is about the function FindFiles.
    const subject = /^[^_/]+(?=_)/.exec(name)?.[0];
    const words = name.slice(subject?.length).split(/[_/]/).flatMap(wordsOf);
    const text = [
        ...(subject ? [subject] : []),
        ...words.map((word) => (INITIALISM.test(word) ? word : word.toLowerCase())),
    ].join(' ');
    return text ? prefix + text.charAt(0).toUpperCase() + text.slice(1) : test;
}
function wordsOf(chunk) {
    const words = [];
    let start = 0;
    for (let at = 1; at < chunk.length; at++) {
        if (!startsWord(chunk, start, at))
            continue;
        words.push(chunk.slice(start, at));
        start = at;
    }
    return chunk ? [...words, chunk.slice(start)] : [];
}
function startsWord(chunk, wordStart, at) {
    const [before, character, next] = [chunk[at - 1], chunk[at], chunk[at + 1]];
    if (isLower(before))
        return isUpper(character) || isDigit(character);
    if (!isUpper(character) || !isLower(next) || !(isUpper(before) || isDigit(before)))
        return false;
    // The last capital of a run starts the next word, unless a plural `s` is all that follows it.
    const isPlural = next === 's' && !isLower(chunk[at + 2]) && isUpper(before);
    if (!isPlural)
        return true;
    return ((character === 'I' || character === 'A') && !ENDS_LIKE_A_WORD.test(chunk.slice(Math.max(wordStart, at - 3), at + 1)));
}


/***/ }),

/***/ 423:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ OMISSIONS),
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   TV: () => (/* binding */ shownLines),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Wm: () => (/* binding */ packageGist),
/* harmony export */   Z9: () => (/* binding */ placeText),
/* harmony export */   eL: () => (/* binding */ permalink),
/* harmony export */   ix: () => (/* binding */ STATUS_MARKS),
/* harmony export */   mQ: () => (/* binding */ countsOf),
/* harmony export */   oZ: () => (/* binding */ packageName),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   rc: () => (/* binding */ remarksOn)
/* harmony export */ });
/* harmony import */ var _results_test_run_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(292);
/* harmony import */ var _results_tests_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(283);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(240);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(554);




const MOST_SHOWN_IN_PACKAGE = 1000;
const OMISSIONS = ['untested', 'successful', 'pie', 'pkg-tests', 'pkg-output', 'stderr'];
function nameOf({ testNames }, test) {
    return (0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(testNames === 'sentences' ? (0,_sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .sentence */ .e)(test) : test);
}
function packageName({ name, label }) {
    return (0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(label ? `${name} (${label})` : name);
}
function placeText({ file, line, column }) {
    return (0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)([file, line, column].filter(Boolean).join(':'));
}
function permalink({ sourceUrl }, { file, line }) {
    if (!sourceUrl || !file)
        return undefined;
    const encoded = Buffer.from(file).toString().split('/').map(encodeURIComponent).join('/');
    return `${sourceUrl}/${encoded}${line ? `#L${line}` : ''}`;
}
function duration(seconds) {
    if (seconds < 59.95)
        return `${seconds.toFixed(seconds < 10 ? 2 : 1)}s`;
    const whole = Math.round(seconds);
    return `${Math.floor(whole / 60)}m ${whole % 60}s`;
}
/** The counts that are not zero, the worst first. */
function countsOf(totals) {
    const counts = ['failed', 'unfinished', 'flaky', 'passed', 'skipped']
        .filter((status) => totals[status] > 0)
        .map((status) => `${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(totals[status])} ${status}`);
    return totals.expectedFailures > 0 ? [...counts, (0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(totals.expectedFailures, 'expected failure')] : counts;
}
/** What to say of a package in a few words. */
function packageGist(pkg) {
    if ((0,_results_tests_js__WEBPACK_IMPORTED_MODULE_1__/* .isBuildFailure */ .HC)(pkg.failure))
        return `${pkg.failure.cause} failed`;
    if (pkg.status === 'untested')
        return 'no test files';
    const counts = countsOf(pkg.totals);
    if (pkg.failure)
        counts.unshift('failed outside any test');
    if (pkg.status === 'unfinished')
        counts.push('did not end');
    if (pkg.benchmarks)
        counts.push((0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(pkg.benchmarks.length, 'benchmark'));
    return counts.join(', ') || (pkg.passesUnlisted ? 'passed' : 'no tests ran');
}
/** A package's tests as people read them: a tree of Go's names, or a sorted list of sentences. */
function* rowsOf(naming, tests) {
    if (naming.testNames === 'sentences') {
        const rows = Array.from(tests, (test) => ({ test, depth: 0, name: nameOf(naming, test.name) }));
        return yield* rows.sort((a, b) => (0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.name.toLowerCase(), b.name.toLowerCase()));
    }
    const ancestry = new _results_tests_js__WEBPACK_IMPORTED_MODULE_1__/* .Ancestry */ .Md();
    for (const test of tests) {
        const ancestors = ancestry.of(test);
        const parent = ancestors[ancestors.length - 1];
        yield { test, depth: ancestors.length, name: (0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(parent ? test.name.slice(parent.name.length + 1) : test.name) };
    }
}
/** A package's lines that `showOutput` matches. One that several tests print stands once. */
function shownLines(naming, pkg, tests, paintName = String) {
    const speakers = new Map();
    for (const { name, shown } of tests) {
        for (const line of new Set(shown)) {
            const known = speakers.get(line);
            if (known)
                known.others++;
            else if (speakers.size < MOST_SHOWN_IN_PACKAGE)
                speakers.set(line, { first: nameOf(naming, name), others: 0 });
            else
                speakers.set(_results_test_run_js__WEBPACK_IMPORTED_MODULE_0__/* .MORE_SHOWN */ .iJ, { first: '', others: 0 });
        }
    }
    const ofTests = [...speakers].map(([line, { first, others }]) => first ? `${paintName(`${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)([first], 1, 1 + others)}:`)} ${line}` : line);
    return [...(pkg.shown ?? []), ...ofTests];
}
const STATUS_MARKS = {
    passed: '✓',
    failed: '✗',
    skipped: '○',
    flaky: '↻',
    'expected-failure': '⊘',
    unfinished: '…',
};
/** What follows a test's name in a list. */
function remarksOn(test) {
    if (test.status === 'passed' && !test.attributes)
        return test.elapsed >= 0.01 ? duration(test.elapsed) : '';
    const remarks = [
        test.status !== 'passed' && test.status !== 'failed' && test.status.replace('-', ' '),
        test.elapsed >= 0.01 && duration(test.elapsed),
        test.attempts > 1 && (0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(test.attempts, 'attempt'),
        ...Object.entries(test.attributes ?? {}).map(([key, value]) => `${key}=${value}`),
    ];
    const reason = (test.status === 'skipped' && test.skipReason) || test.listed?.reason;
    return (0,_support_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(remarks.filter(Boolean).join(', ') + (reason ? `: ${reason}` : ''));
}


/***/ }),

/***/ 292:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   iJ: () => (/* binding */ MORE_SHOWN),
/* harmony export */   mJ: () => (/* binding */ TestRun),
/* harmony export */   te: () => (/* binding */ addShown),
/* harmony export */   zr: () => (/* binding */ matchedLine)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(240);
/* harmony import */ var _tests_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(283);
/* harmony import */ var _transcript_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(130);



const MOST_ERRORS = 100;
const LONGEST_ERROR = 32 * 1024;
const MOST_SHOWN = 100;
const LONGEST_MATCH = 1000;
const MORE_SHOWN = '… more matching lines are in the raw log …';
/** One test within one process. With `-count` or `-cpu` it runs there several times. */
class TestRun {
    name;
    state = 'running';
    isParallel = false;
    starts = 0;
    passes = 0;
    failures = 0;
    skips = 0;
    elapsed = 0;
    /** The place of its latest start or result among the package's. */
    sequence = 0;
    transcript;
    extras;
    bundle;
    constructor(name) {
        this.name = name;
    }
    get output() {
        return this.transcript?.toString() ?? '';
    }
    get isBenchmark() {
        return (0,_tests_js__WEBPACK_IMPORTED_MODULE_1__/* .isBenchmark */ .mu)(this.name);
    }
    start() {
        if (this.skips > 0)
            (this.extras ??= {}).skipOutput ??= this.output;
        this.starts++;
        this.state = 'running';
        if (this.failures === 0)
            this.transcript = undefined;
    }
    addLine(line, outputType) {
        // Of repeated runs, the first to fail is the one to read.
        if (this.failures > 0 && this.starts > this.passes + 1)
            return;
        this.transcript ??= new _transcript_js__WEBPACK_IMPORTED_MODULE_2__/* .Transcript */ .j();
        this.transcript.add(line);
        if (outputType === 'error' || outputType === 'error-continue')
            this.addError(line, outputType === 'error');
    }
    markForRetry(line) {
        ;
        (this.extras ??= {}).retryMatch ??= matchedLine(line);
    }
    show(line) {
        const shown = ((this.extras ??= {}).shown ??= []);
        addShown(shown, line);
    }
    addError(line, isStart) {
        const errors = ((this.extras ??= {}).errors ??= []);
        const last = errors.at(-1);
        if (errors.length > MOST_ERRORS)
            return;
        if (isStart || last === undefined)
            errors.push(line);
        else if (last.length < LONGEST_ERROR)
            errors[errors.length - 1] = `${last}\n${line}`;
    }
}
const matchedLine = (line) => (0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(line.trim(), LONGEST_MATCH);
function addShown(shown, line) {
    if (shown.length < MOST_SHOWN)
        shown.push(matchedLine(line));
    else if (shown.length === MOST_SHOWN)
        shown.push(MORE_SHOWN);
}


/***/ }),

/***/ 283:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ isFailing),
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   HC: () => (/* binding */ isBuildFailure),
/* harmony export */   IP: () => (/* binding */ isCrash),
/* harmony export */   Md: () => (/* binding */ Ancestry),
/* harmony export */   WX: () => (/* binding */ findingsOf),
/* harmony export */   Wv: () => (/* binding */ inTreeOrder),
/* harmony export */   Xe: () => (/* binding */ topLevelOf),
/* harmony export */   _r: () => (/* binding */ isNotable),
/* harmony export */   "in": () => (/* binding */ isTopLevel),
/* harmony export */   lB: () => (/* binding */ addTotals),
/* harmony export */   mu: () => (/* binding */ isBenchmark),
/* harmony export */   sM: () => (/* binding */ notableTestsOf),
/* harmony export */   tu: () => (/* binding */ countTests),
/* harmony export */   u3: () => (/* binding */ SLOW_SECONDS)
/* harmony export */ });
/** Subtests nested deeper than this hang from their ancestor at this depth. */
const DEEPEST = 100;
const SLOW_SECONDS = 0.1;
const TOTAL_OF = {
    passed: 'passed',
    failed: 'failed',
    flaky: 'flaky',
    skipped: 'skipped',
    'expected-failure': 'expectedFailures',
    unfinished: 'unfinished',
};
function countTests(tests) {
    const totals = { total: 0, passed: 0, failed: 0, flaky: 0, skipped: 0, expectedFailures: 0, unfinished: 0 };
    for (const test of tests) {
        const amount = 1 + (test.bundle?.count ?? 0);
        totals.total += amount;
        totals[TOTAL_OF[test.status]] += amount;
    }
    return totals;
}
function addTotals(parts) {
    const totals = countTests([]);
    const keys = Object.keys(totals);
    for (const part of parts)
        for (const key of keys)
            totals[key] += part[key];
    return totals;
}
const isTopLevel = (name) => !name.includes('/');
const isBenchmark = (name) => name.startsWith('Benchmark');
const topLevelOf = (name) => name.split('/', 1)[0] ?? name;
const isInside = (name, ancestor) => name.charCodeAt(ancestor.length) === 0x2f && name.startsWith(ancestor);
/** Whether a failure is the test's last word. A mix within one `-count=N` run is such a failure. */
const isFailing = (test) => test.status === 'failed' || (test.status === 'flaky' && !test.passedOnRetry);
function isNotable(test) {
    if (test.status !== 'passed' && test.status !== 'failed')
        return true;
    if (test.elapsed >= SLOW_SECONDS && isTopLevel(test.name))
        return true;
    return (test.listed ?? test.unskipped ?? test.shown ?? test.skipForbidden) !== undefined;
}
/** Whether it is of a kind that ends the process. */
const isCrash = ({ cause }) => ['panic', 'timeout', 'exit', 'killed'].includes(cause);
const isBuildFailure = (failure) => failure?.cause === 'build' || failure?.cause === 'setup';
const findingsOf = (failure) => failure.findings ?? [failure];
function* notableTestsOf(packages) {
    for (const pkg of packages)
        for (const test of pkg.contents.notableTests())
            yield [pkg, test];
}
/** Parallel subtests start in any order. This puts each just after its parent, and keeps the order otherwise. */
function inTreeOrder(byName) {
    const started = [...byName.values()];
    if (isInTreeOrder(started, byName))
        return started;
    const ordered = [];
    const children = new Map();
    for (const test of started) {
        const parent = parentOf(test.name, byName);
        const siblings = children.get(parent);
        if (siblings)
            siblings.push(test);
        else
            children.set(parent, [test]);
    }
    const visit = (test) => {
        ordered.push(test);
        children.get(test)?.forEach(visit);
    };
    children.get(undefined)?.forEach(visit);
    return ordered;
}
/** Most packages are, and checking takes no look-up for a test whose parent is plainly the one above it. */
function isInTreeOrder(tests, byName) {
    const ancestry = new Ancestry();
    return tests.every((test) => {
        const ancestors = ancestry.of(test);
        const above = ancestors[ancestors.length - 1];
        return !test.name.includes('/', (above?.name.length ?? -1) + 1) || parentOf(test.name, byName) === above;
    });
}
/** A slash may also be part of one subtest's name, so the parent is the longest prefix that is a test. */
function parentOf(name, byName) {
    const slashes = [];
    for (let at = name.indexOf('/'); at >= 0 && slashes.length < DEEPEST; at = name.indexOf('/', at + 1))
        slashes.push(at);
    for (let at = slashes.pop(); at !== undefined; at = slashes.pop()) {
        const parent = byName.get(name.slice(0, at));
        if (parent)
            return parent;
    }
    return undefined;
}
/** Follows tests in tree order, and gives each one's ancestors, outermost first. */
class Ancestry {
    path = [];
    last;
    /** The list is valid until the next call. */
    of(test) {
        const { path } = this;
        if (this.last && path.length < DEEPEST)
            path.push(this.last);
        while (path.length > 0 && !isInside(test.name, path[path.length - 1].name))
            path.pop();
        this.last = test;
        return path;
    }
}
/** The tests that have a matching test somewhere beneath them. The input is in tree order. */
function ancestorsOf(tests, matches) {
    const found = new Set();
    if (!tests.some(matches))
        return found;
    const ancestry = new Ancestry();
    for (const test of tests) {
        const ancestors = ancestry.of(test);
        if (matches(test))
            for (const ancestor of ancestors)
                found.add(ancestor);
    }
    return found;
}


/***/ }),

/***/ 130:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ Transcript)
/* harmony export */ });
/* harmony import */ var _events_go_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(305);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(240);


/** Characters kept from each end of one test's output. */
const END_SIZE = 32 * 1024;
const MOST_RESCUED_PLACES = 64;
const RESCUED_SIZE = 4096;
/**
 * Output of any length in bounded memory: its start, its end, and from the middle the first message logged at each
 * source line, as the error may be among them.
 */
class Transcript {
    head = '';
    tail;
    tailSize = 0;
    rescued;
    /** The place whose message the next dropped line may continue. */
    rescuing;
    dropped = 0;
    get size() {
        return this.head.length + this.tailSize;
    }
    add(line) {
        if (!this.tail && this.head.length < END_SIZE) {
            this.head += `${line}\n`;
            return;
        }
        this.tail ??= [];
        this.tail.push(line);
        this.tailSize += line.length + 1;
        if (this.tailSize > 3 * END_SIZE)
            this.dropMiddle(this.tail);
    }
    shrink(most) {
        if (this.size <= most)
            return;
        this.head = (0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .detached */ .ht)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .elide */ .o1)(this.toString(), most));
        this.tail = this.rescued = this.rescuing = undefined;
        this.tailSize = this.dropped = 0;
    }
    toString() {
        if (!this.tail)
            return this.head;
        const gap = this.dropped > 0 ? [(0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .leftOut */ .ig)(this.dropped)] : [];
        const middle = this.rescued ? [...gap, ...this.rescued.values(), '…'] : gap;
        return `${this.head}${[...middle, ...this.tail].join('\n')}\n`;
    }
    dropMiddle(tail) {
        let count = 0;
        for (const line of tail) {
            if (this.tailSize - line.length < END_SIZE)
                break;
            this.tailSize -= line.length + 1;
            if (!this.rescue(line))
                this.dropped += line.length + 1;
            count++;
        }
        this.tail = tail.slice(count);
    }
    rescue(line) {
        const place = (0,_events_go_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .loggedAt */ .ih)(line);
        if (place) {
            this.rescued ??= new Map();
            this.rescuing = this.rescued.has(place) || this.rescued.size >= MOST_RESCUED_PLACES ? undefined : place;
        }
        else if (!line.startsWith('        '))
            this.rescuing = undefined;
        if (!this.rescuing)
            return false;
        const soFar = this.rescued?.get(this.rescuing);
        const kept = (0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(line, RESCUED_SIZE);
        if (soFar && soFar.length > RESCUED_SIZE)
            return false;
        this.rescued?.set(this.rescuing, (0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .detached */ .ht)(soFar ? `${soFar}\n${kept}` : kept));
        return true;
    }
}


/***/ }),

/***/ 835:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  e: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/options/read.ts
var read = __nccwpck_require__(800);
// EXTERNAL MODULE: ./src/results/tests.ts
var results_tests = __nccwpck_require__(283);
// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __nccwpck_require__(240);
;// CONCATENATED MODULE: ./src/diagnosis/messages.ts
// Go 1.14 put the test's name first.
const START = /^( {4,400}|\t{1,9})(?:Test\S{0,400}: )?([^\s:]{1,400}\.go|(?:[A-Za-z]:)?\/[^:]{1,1000}\.go):(\d{1,9}):(?: |$)/;
/** After output with no final newline. */
const GLUED_START = /(?<=\S {0,3})( {4})([\w.-]{1,200}\.go):(\d{1,9}): /;
/** Go indents a test's messages by four. */
const withoutGoIndent = (output) => output.replace(/^ {4}/gm, '');
function parseMessages(output) {
    const messages = [];
    let open;
    let continuation = '';
    for (const line of output.split('\n')) {
        if (open && line.startsWith(continuation)) {
            open.text += `\n${line.slice(continuation.length)}`;
            continue;
        }
        const match = line.includes('.go:') ? (START.exec(line) ?? GLUED_START.exec(line)) : null;
        open = undefined;
        if (!match)
            continue;
        const [whole, indent = '', file = '', number] = match;
        open = { file, line: Number(number), text: line.slice(match.index + whole.length) };
        continuation = indent + (indent.startsWith('\t') ? '\t' : '    ');
        messages.push(open);
    }
    for (const message of messages)
        message.text = message.text.trimEnd();
    return messages;
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/go-cmp.ts
/** A diff in a message, as go-cmp and most golden-file helpers print it. */
function goCmp({ text }) {
    const hasLegend = /\(-\w{1,20},? \+\w{1,20}\)/.test(text);
    const [removes, adds] = [/\n-/.test(text), /\n\+/.test(text)];
    if (!(hasLegend ? removes || adds : removes && adds))
        return undefined;
    // go-cmp uses no-break spaces at random, so that nobody compares its output.
    return { message: text.replaceAll('\u00a0', ' ').replace(/^\n+/, ''), diff: true };
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/gomega.ts
/** A matcher's message outside Ginkgo, through `NewWithT`. */
function gomega({ text }) {
    return text.startsWith('\nExpected\n    <') ? matcherDiff(text.slice(1).split('\n')) : undefined;
}
/** `Expected`, got, `to equal`, want. */
function matcherDiff(lines) {
    const middle = lines.indexOf('to equal');
    const start = lines.indexOf('Expected');
    if (start < 0 || middle < start)
        return { message: lines.join('\n') };
    const signed = lines.map((line, index) => index > start && line.startsWith('    ') ? `${index < middle ? '+' : '-'}${line.slice(1)}` : line);
    return { message: signed.join('\n'), diff: true };
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/gomock.ts
const gomock_START = /^(Unexpected call to |missing call\(s\) to |wrong (number|type) of argument.{0,40} to Return for )/;
const WHOLE_PATH = /(?<=[ [])((?:[A-Za-z]:)?[\w./][^\s:[\]]{1,1000}\.go):(\d+)/g;
/** gomock reports from its own file, and puts the line of the call or the expectation in its words. */
function gomock({ text }, { source }) {
    if (!gomock_START.test(text))
        return undefined;
    const place = source.firstPlaceIn(text.match(WHOLE_PATH) ?? []);
    const message = text.replace(WHOLE_PATH, (_, file, line) => `${source.fileAt(file) ?? file}:${line}`);
    return { message, ...place };
}
/** Leaves out what only follows from another of gomock's messages. */
function withoutGomockAftermath(messages) {
    const isMissing = ({ text }) => text.startsWith('missing call(s) to ');
    const wasStopped = messages.some((message) => gomock_START.test(message.text) && !isMissing(message));
    return messages.filter((each) => each.text !== 'aborting test due to missing call(s)' && !(wasStopped && isMissing(each)));
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/gotest-tools.ts

const PREFIX = 'assertion failed:';
function gotestTools({ text }) {
    if (!text.startsWith(PREFIX))
        return undefined;
    const words = text.slice(PREFIX.length).trimStart();
    // A comparison of values has nothing to say but its diff.
    const diff = goCmp({ text: words.startsWith('--- ') ? `Not equal:\n${words}` : words });
    return diff ?? { message: words || text };
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/quicktest.ts
const HEADING = '\nerror:\n';
const STACK = '\nstack:\n';
/** quicktest prints labelled sections, and last a stack. Some releases do not call `t.Helper`, and only that tells the line. */
function quicktest({ text }, { source }) {
    const stackAt = text.startsWith(HEADING) ? text.lastIndexOf(STACK) : -1;
    if (stackAt < 0)
        return undefined;
    const words = text.slice(HEADING.length, stackAt).trimStart();
    const diff = /^(line )?diff \(-/m.test(words);
    const message = diff ? (words.split('\ngot:\n', 1)[0] ?? words).replace(/^ {2}/gm, '') : words;
    return { message, diff: diff || undefined, ...source.firstPlaceIn(text.slice(stackAt).split('\n')) };
}

;// CONCATENATED MODULE: ./src/diagnosis/stack.ts
const MOST_FRAMES = 8;
const LOCATION = /^\s+(\S.{0,1000}?\.(?:go|s|c)):(\d+)(?: |$)/;
/** Indented where it is part of a panic's value, as when a library throws a recovered panic again. */
const stack_HEADING = /^\t?goroutine (\d+) /;
/** A frame takes two lines: the call, then its place, indented. */
function parseFrames(lines) {
    const frames = [];
    lines.forEach((line, index) => {
        const location = index > 0 ? LOCATION.exec(line) : null;
        if (!location)
            return;
        const call = (lines[index - 1] ?? '').trim();
        const name = call.endsWith(')') ? call.slice(0, call.lastIndexOf('(')) : call;
        frames.push({ function: name, file: location[1], line: Number(location[2]) });
    });
    return frames;
}
function parseGoroutines(lines) {
    const blocks = [];
    for (const line of lines) {
        if (stack_HEADING.test(line))
            blocks.push([line]);
        else
            blocks.at(-1)?.push(line);
    }
    return blocks.map((block) => {
        const frames = parseFrames(block);
        const id = stack_HEADING.exec(block[0] ?? '')?.[1] ?? '';
        const at = frames.findIndex((frame) => frame.function.startsWith('created by '));
        const creator = frames[at];
        if (!creator)
            return { id, frames };
        const [name = '', parent] = creator.function.slice('created by '.length).split(' in goroutine ');
        return { id, frames: frames.slice(0, at), createdBy: { ...creator, function: name }, parent };
    });
}
/** A goroutine's frames, and then the call that started it. */
function wholeStack({ frames, createdBy }) {
    return createdBy ? [...frames, createdBy] : frames;
}
/** `example.com/shop/cart.(*Cart).Total` is `(*Cart).Total` in `example.com/shop/cart`. */
function splitFunction(qualified) {
    const beforeTypes = qualified.split(/[[(]/, 1)[0] ?? '';
    const dot = qualified.indexOf('.', beforeTypes.lastIndexOf('/') + 1);
    // Go escapes a dot in the last element of the path.
    return { packagePath: qualified.slice(0, Math.max(0, dot)).replaceAll('%2e', '.'), name: qualified.slice(dot + 1) };
}
/** The race detector spells them out, as `[go.shape.int]`. */
function withoutTypeArguments(name) {
    const open = name.indexOf('[');
    return open < 0 ? name : `${name.slice(0, open)}[...]${name.slice(name.lastIndexOf(']') + 1)}`;
}
/** The function that a frame is in, or whose closure it is in. */
function outerFunction(frame) {
    return splitFunction(frame.function).name.split('.', 1)[0] ?? '';
}
/** The frames in the repository's own files. */
function ownFrames(frames, source) {
    const own = [];
    for (const frame of frames) {
        const { packagePath, name } = splitFunction(frame.function);
        // The Go repository holds these too, and they are never the place to look.
        if (!packagePath || /^(runtime|testing)(\/|$)/.test(packagePath))
            continue;
        const file = source.fileAt(frame.file, packagePath);
        const previous = own.at(-1);
        const repeats = previous?.file === file && previous?.line === frame.line;
        if (file && !repeats)
            own.push({ function: withoutTypeArguments(name), file, line: frame.line });
        if (own.length === MOST_FRAMES)
            break;
    }
    return own;
}
/** Above the last `panic` are only the deferred calls that it set off. */
function belowPanic(frames) {
    return frames.slice(frames.findLastIndex((frame) => /^(panic|runtime\.gopanic)$/.test(frame.function)) + 1);
}
/** The repository's frames of the first stack in a text, from where it panicked. */
function panicFrames(text, source) {
    return ownFrames(belowPanic(parseGoroutines(text.split('\n'))[0]?.frames ?? []), source);
}
/** Whether a goroutine only waits for other tests, or for its turn. */
function awaitsTests({ frames }) {
    const top = frames.find((frame) => !/^(runtime|sync|internal)[./]/.test(frame.function));
    return top?.function.startsWith('testing.') ?? true;
}
function placedAt(frames, title = 'Stack') {
    const [top] = frames;
    return top ? { file: top.file, line: top.line, stacks: [{ title, frames }] } : {};
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/recovered-panic.ts

const IN_SUITE = 'test panicked: ';
/** testify's suites report one as an error with a stack. */
function recoveredPanic({ text }, { source }) {
    const stackAt = text.startsWith(IN_SUITE) ? text.indexOf('\ngoroutine ') : -1;
    if (stackAt < 0)
        return undefined;
    const message = `panic: ${text.slice(IN_SUITE.length, stackAt)}`;
    return { cause: 'panic', message, ...placedAt(panicFrames(text, source)) };
}
/** net/http logs a handler's, and the test sees only a connection that closed. */
function handlerPanic(output, { source }) {
    const logged = /http: panic serving \S{1,200}: (.*)\n(?=goroutine )/.exec(output);
    const [frame] = logged ? panicFrames(output.slice(logged.index), source) : [];
    return frame && { message: `An HTTP handler panicked: ${logged?.[1]}`, file: frame.file, line: frame.line };
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/testify.ts

const FIELD = /^\t([A-Z][\w ]{0,20}): *\t(.*)/;
const CONTINUATION = /^\t +\t?(.*)/;
/** testify prints a table of labelled fields: Error Trace, Error, Test and Messages. */
function testify({ text }, { source }) {
    if (!text.includes('\tError Trace:'))
        return undefined;
    const fields = new Map();
    let current = [];
    for (const line of text.split('\n')) {
        const [, label, value = ''] = FIELD.exec(line) ?? [];
        if (label)
            fields.set(label, (current = [value]));
        else
            current.push(CONTINUATION.exec(line)?.[1] ?? line);
    }
    const error = fields.get('Error');
    if (!error)
        return undefined;
    const { lines, diff } = withDiff(withoutStack(error, source).map((line) => line.trimEnd()));
    const message = [...lines, ...(fields.get('Messages') ?? [])].join('\n');
    return { message, diff, ...source.firstPlaceIn(fields.get('Error Trace') ?? []) };
}
/** NotPanics prints a whole stack, of which the reader needs one frame. */
function withoutStack(error, source) {
    const at = error.findIndex((line) => line.includes('Panic stack:'));
    if (at < 0)
        return error;
    const [frame] = panicFrames(error
        .slice(at)
        .join('\n')
        .replace(/^.*?Panic stack:\s*/, ''), source);
    return [...error.slice(0, at), ...(frame ? [`\tPanicked at:\t${frame.file}:${frame.line}`] : [])];
}
/** Keeps testify's diff where it says more than the two values, and otherwise makes one of those. */
function withDiff(error) {
    const diffAt = error.indexOf('Diff:');
    const words = (diffAt < 0 ? error : error.slice(0, diffAt)).filter(Boolean);
    const hunks = diffAt < 0 ? [] : error.slice(diffAt + 3).filter((line) => line && !line.startsWith('@@'));
    const isValue = (line) => /^(expected|actual {2}): /.test(line);
    if (hunks.length > 2) {
        return { lines: [...words.filter((line) => !isValue(line)), '--- expected', '+++ actual', ...hunks], diff: true };
    }
    if (words.filter(isValue).length < 2)
        return { lines: words };
    const signed = (line) => (isValue(line) ? `${line.startsWith('e') ? '-' : '+'} ${line}` : line);
    return { lines: words.map(signed), diff: true };
}

// EXTERNAL MODULE: ./src/support/files.ts
var support_files = __nccwpck_require__(20);
;// CONCATENATED MODULE: ./src/diagnosis/recognisers/testscript.ts



const FAILED_COMMAND = /^FAIL: (\S{1,1000}\.(?:txtar|txt)):(\d+): (.*)/;
/** Of a command's crash, the reader needs one frame. */
function withoutStacks(lines, source) {
    const at = lines.findIndex((line) => stack_HEADING.test(line));
    if (at < 0)
        return lines;
    const [frame] = panicFrames(lines.slice(at).join('\n'), source);
    return [...lines.slice(0, at), ...(frame ? [`at ${frame.file}:${frame.line}`] : [])];
}
/** testscript logs its whole session as one message, which ends with the script's line that failed. */
function testscript({ text }, { source }) {
    if (!text.includes('FAIL: '))
        return undefined;
    const lines = text.split('\n');
    const at = lines.findIndex((line) => FAILED_COMMAND.test(line));
    const [, script, line, words = ''] = FAILED_COMMAND.exec(lines[at] ?? '') ?? [];
    if (!script)
        return undefined;
    const commandAt = lines.slice(0, at).findLastIndex((each) => each.startsWith('> '));
    const evidence = commandAt < 0 ? [] : lines.slice(commandAt, at).filter((each) => !/^(diff |@@|$)/.test(each));
    const finding = {
        message: [words, ...withoutStacks(evidence, source)].join('\n'),
        diff: evidence.some((each) => each.startsWith('+++ ')),
    };
    const relative = external_node_path_default().posix.join(source.directory ?? '', (0,support_files/* withSlashes */.sq)(script));
    const file = source.directory !== undefined && source.repository.has(relative) ? relative : source.fileAt(script);
    return file
        ? { ...finding, file, line: Number(line) }
        : { ...finding, message: `${script}:${line}: ${finding.message}` };
}

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __nccwpck_require__(658);
;// CONCATENATED MODULE: ./src/diagnosis/scene.ts


const LONGEST_MESSAGE = 16 * 1024;
const MOST_FINDINGS = 50;
function failureOf(cause, all) {
    const distinct = all.length > 1 ? (0,collections/* uniqueBy */.pD)(all, ({ file, line, message }) => `${file}:${line}:${message}`) : all;
    const findings = distinct.slice(0, MOST_FINDINGS).map(({ message, diff, file, line, column }) => ({
        message: (0,support_text/* elide */.o1)(message, LONGEST_MESSAGE),
        diff,
        file,
        line,
        column,
    }));
    const [first = { message: '' }] = findings;
    if (findings.length <= 1)
        return { cause, ...first };
    if (distinct.length > findings.length)
        findings.push({ message: `… and ${distinct.length - findings.length} more …` });
    const { file, line, column } = findings.find((finding) => finding.line) ?? first;
    const message = (0,support_text/* elide */.o1)(findings.map((finding) => finding.message).join('\n'), LONGEST_MESSAGE);
    return { cause, message, file, line, column, findings };
}

;// CONCATENATED MODULE: ./src/diagnosis/assertions.ts












/** A message in one of these forms is an error, whatever call printed it. */
const LIBRARIES = [testify, gotestTools, testscript, quicktest, gomega, gomock];
/** Go's own place honours t.Helper, and so wins but over these. */
const KNOW_THEIR_PLACE = new Set([testscript, gomock]);
const READS_LIKE_ERROR = /\b(got|want|wanted|expected|unexpected|mismatch)\b/i;
const FROM_TESTING = /^TempDir RemoveAll cleanup: /;
/** For words that nothing else explains, where taking a failure for chatter would be the worse mistake. */
function soundsLikeFailure(words) {
    return READS_LIKE_ERROR.test(words) || /\b(fail|leak|missing|error|fatal|panic|should|must)/i.test(words);
}
/** The errors that a test is known to have reported. */
function reportedErrors(test, scene) {
    const marked = test.extras?.errors?.flatMap(parseMessages) ?? [];
    const messages = withoutGomockAftermath(marked.length > 0 ? marked : parseMessages(test.output));
    const errorsAmong = (some) => errorsIn(some, marked.length > 0, test, scene);
    for (const [index, message] of messages.entries()) {
        const panic = recoveredPanic(message, scene);
        if (panic)
            return withEarlierErrors(panic, errorsAmong(messages.slice(0, index)));
    }
    return errorsAmong(messages);
}
/** An error before a crash is often its cause: a nil that was reported, and then used. */
function withEarlierErrors(crash, earlier) {
    if (earlier?.cause !== 'assertion')
        return crash;
    const { message, file, line } = crash;
    return { ...crash, ...failureOf(crash.cause, [{ message, file, line }, ...(0,results_tests/* findingsOf */.WX)(earlier)]) };
}
function errorsIn(messages, areMarked, test, scene) {
    const readings = messages.map((message) => assertions_read(message, scene));
    const hasErrors = readings.some(({ kind }) => kind === 'error');
    const isError = ({ kind, finding }) => areMarked || kind === 'error' || (hasErrors && !kind && !!finding.line && READS_LIKE_ERROR.test(finding.message));
    const errors = readings.filter(isError).map(({ finding }) => finding);
    return errors.length > 0 ? inTestFile(failureOf('assertion', errors), test, scene) : undefined;
}
/** Messages that may be errors, as neither Go nor the source says otherwise. */
function possibleErrors(test, scene) {
    if (scene.run.marksErrors)
        return [];
    const readings = parseMessages(test.output).map((message) => assertions_read(message, scene));
    return readings.filter(({ kind }) => !kind).map(({ finding }) => finding);
}
/** For a test that failed with no known error. */
function unexplainedFailure(test, scene) {
    const possible = possibleErrors(test, scene);
    if (possible.length > 0) {
        const likely = possible.filter(({ line, message }) => line && READS_LIKE_ERROR.test(message));
        const findings = likely.length > 0 ? likely : possible;
        const places = new Set(findings.map(({ file, line }) => `${file}:${line}`));
        if (likely.length > 0 || places.size === 1)
            return inTestFile(failureOf('assertion', findings), test, scene);
        // Any of them may be the error. The last is shown with its line only as the place where the test stopped.
        const message = findings.map((finding) => finding.message).join('\n');
        const { file, line } = findings.at(-1) ?? {};
        return inTestFile(failureOf('assertion', [{ message, file, line }]), test, scene);
    }
    const words = (0,support_text/* elide */.o1)(withoutGoIndent(test.output).trim(), 4000);
    // Logs are known not to be the error. What a test printed in another way may well be.
    const isLogged = parseMessages(test.output).length > 0;
    const message = isLogged
        ? `The test failed without a message, after this output:\n${words}`
        : words || 'The test failed without a message.';
    return { cause: 'assertion', message, ...scene.source.placeOfTest(test.name) };
}
function assertions_read(message, scene) {
    const { place, kind } = scene.origins.of(message);
    for (const library of LIBRARIES) {
        const finding = library(message, scene);
        if (!finding)
            continue;
        return {
            kind: 'error',
            finding: KNOW_THEIR_PLACE.has(library) ? finding : located({ ...finding, ...place }, message),
        };
    }
    const finding = located({ ...(goCmp(message) ?? { message: message.text.replace(/^\n+/, '') }), ...place }, message);
    const isError = FROM_TESTING.test(message.text) || (kind === 'log' && scene.origins.isLogThenFail(place));
    return { finding, kind: isError ? 'error' : kind };
}
/** A place that is not in the checkout stays in the message, as Go printed it. */
function located(finding, { file, line }) {
    return finding.file ? finding : { ...finding, message: `${file}:${line}: ${finding.message}` };
}
/** With no line to point at, the test's own file is still the one to open. */
function inTestFile(failure, test, { source }) {
    return failure.file ? failure : { ...failure, file: source.placeOfTest(test.name).file };
}

;// CONCATENATED MODULE: ./src/policy/verdict.ts




const MOST_NAMED = 5;
/** The one place that decides between green and red. `results.coverage` is unrounded. */
function judge(results, rules) {
    const problems = [
        ...results.gaps,
        ...failureProblems(results),
        ...testProblems(results.packages, rules),
        ...unrunProblems(results.packages),
    ];
    const warnings = results.packages
        .filter((pkg) => pkg.checkFailed)
        .map(({ name }) => `Other tests of ${name} failed without its expected failures, so its TestMain's verdict is unknown`);
    const nothingRan = !results.packages.some(ranSomething);
    // One shard sees too little to judge the whole run: the merge does.
    if (!results.shard) {
        const idle = idleWords(results.totals);
        if (nothingRan && rules.failOnNoTests)
            problems.push(`${idle}, and failOnNoTests is set`);
        else if (nothingRan && problems.length === 0)
            warnings.push(idle);
        problems.push(...coverageProblems(results.coverage, rules.minCoverage));
        for (const entry of rules.unusedEntries)
            warnings.push(`The expectedFailures entry "${entry}" matches no test`);
    }
    return { result: problems.length > 0 ? 'failed' : 'passed', problems, warnings, nothingRan };
}
function idleWords({ skipped, total }) {
    if (skipped > 0)
        return 'All tests were skipped';
    return total === 0 ? 'No tests ran' : 'No tests ran: -run or -skip left out every subtest';
}
/** The problems that the summary's cards and the annotations already tell in full. */
function failureProblems({ packages, totals, errors, }) {
    const unbuilt = packages.filter((pkg) => (0,results_tests/* isBuildFailure */.HC)(pkg.failure)).length;
    const ownFailures = packages.filter((pkg) => pkg.failure).length - unbuilt;
    return [
        totals.failed > 0 && `${(0,support_text/* plural */.LS)(totals.failed, 'test')} failed`,
        unbuilt > 0 && `${(0,support_text/* plural */.LS)(unbuilt, 'package')} did not build`,
        ownFailures > 0 && `${(0,support_text/* plural */.LS)(ownFailures, 'package')} failed outside any test`,
        errors.length > 0 && `The go command failed: ${(0,support_text/* truncate */.xv)((0,support_text/* firstLine */.TM)(errors[0]?.message ?? ''), 200)}`,
    ].filter((problem) => problem !== false);
}
/** Counts, and remembers the first few distinct names. */
class Tally {
    count = 0;
    names = new Set();
    others = 0;
    add(name) {
        this.count++;
        if (this.names.size < MOST_NAMED || this.names.has(name))
            this.names.add(name);
        else
            this.others++;
    }
    toString() {
        const names = [...this.names].map((name) => (0,support_text/* truncate */.xv)((0,support_text/* firstLine */.TM)(name), 200));
        return (0,support_text/* listSome */.XT)(names, MOST_NAMED, names.length + this.others);
    }
}
function testProblems(packages, rules) {
    const [mixed, flaky, mended, forbidden, stillSkipped] = [
        new Tally(),
        new Tally(),
        new Tally(),
        new Tally(),
        new Tally(),
    ];
    for (const [, test] of (0,results_tests/* notableTestsOf */.sM)(packages)) {
        if (test.status === 'flaky')
            ((0,results_tests/* isFailing */.DI)(test) ? mixed : flaky).add(test.name);
        if (test.status === 'passed' && test.listed)
            mended.add(`${test.name} (remove the entry "${test.listed.entry}")`);
        if (test.skipForbidden)
            forbidden.add(`"${(0,support_text/* truncate */.xv)((0,support_text/* firstLine */.TM)(test.skipReason ?? ''), 190)}"`);
        if (escapedUnskip(test, rules.unskip))
            stillSkipped.add(test.name);
    }
    // Go's exit status is 1 for the listed test either way, so TestMain's words are all there is to go by.
    const complaining = packages.find((pkg) => pkg.status === 'passed' && pkg.totals.expectedFailures > 0 && soundsLikeFailure(pkg.lastWords ?? ''));
    return [
        mixed.count > 0 && `${(0,support_text/* plural */.LS)(mixed.count, 'test')} both passed and failed within one run: ${mixed}`,
        rules.failOnFlaky &&
            flaky.count > 0 &&
            `${(0,support_text/* plural */.LS)(flaky.count, 'test')} passed only on a retry, and failOnFlaky is set`,
        mended.count > 0 && `${(0,support_text/* plural */.LS)(mended.count, 'test')} listed in expectedFailures passed: ${mended}`,
        forbidden.count > 0 &&
            `${(0,support_text/* plural */.LS)(forbidden.count, 'test')} skipped for a reason that failOnSkip forbids: ${forbidden}`,
        stillSkipped.count > 0 &&
            `unskip did not take effect on ${stillSkipped}: Go ignored the overlay (-coverpkg=all does that), or the test calls SkipNow`,
        !!complaining &&
            `After its expected failures, ${complaining.name} said: ${(0,support_text/* truncate */.xv)((0,support_text/* firstLine */.TM)(complaining.lastWords ?? ''), 200)}`,
    ].filter((problem) => problem !== false);
}
const unfinishedWords = (amount) => `${(0,support_text/* plural */.LS)(amount, 'test')} started and did not finish`;
/** What a crash or a cut left undone. */
function unrunProblems(packages) {
    const names = (matches) => (0,support_text/* listSome */.XT)(packages.filter(matches).map((pkg) => pkg.name), MOST_NAMED);
    const unended = names((pkg) => pkg.status === 'unfinished' && !pkg.stoppedEarly);
    const stopped = names((pkg) => pkg.stoppedEarly);
    const unfinished = (0,collections/* sum */.cz)(packages, (pkg) => pkg.totals.unfinished);
    return [
        unended !== '' && `The run of ${unended} never ended`,
        stopped !== '' && `The remaining tests of ${stopped} never ran`,
        unfinished > 0 && unfinishedWords(unfinished),
    ].filter((problem) => problem !== false);
}
function escapedUnskip(test, unskip) {
    return (test.status === 'skipped' && test.unskipped === undefined && !!test.skipReason && !!unskip?.test(test.skipReason));
}
/** Go passes a parent whose subtests were all skipped, so only tests without subtests are evidence. */
function ranSomething(pkg) {
    if (pkg.passesUnlisted || pkg.benchmarks)
        return true;
    if (pkg.foundNoTests && pkg.totals.total === pkg.totals.passed)
        return false;
    let previous;
    for (const test of pkg.contents.tests()) {
        if (previous && previous.status !== 'skipped' && !(0,results_tests/* isInside */.FK)(test.name, previous.name))
            return true;
        previous = test;
    }
    return previous !== undefined && previous.status !== 'skipped';
}
function coverageProblems(coverage, least) {
    if (least === undefined)
        return [];
    if (coverage === null)
        return [`minCoverage is ${least}%, and there is no coverage to measure`];
    // Rounded down, so that a figure just short of the limit never reads as equal to it.
    return coverage + 1e-9 < least
        ? [`Coverage is ${Math.floor(coverage * 100 + 1e-7) / 100}%, below minCoverage (${least}%)`]
        : [];
}

// EXTERNAL MODULE: ./src/results/transcript.ts
var transcript = __nccwpck_require__(130);
;// CONCATENATED MODULE: ./src/results/go-messages.ts



const MOST_BLOCK_LINES = 500;
const MOST_BLOCKS = 10_000;
const MOST_DOWNLOADS = 5000;
const LONGEST_LINE = 4096;
/** The go command's own words, from its standard error and from build events. */
class GoMessages {
    downloads = [];
    /** By Go's build ID, or by heading for those printed as text. */
    builds = new Map();
    /** Lines under no heading. */
    loose = new transcript/* Transcript */.j();
    /** Everything but the downloads, for display. */
    all = new transcript/* Transcript */.j();
    /** Whether the go command's closing FAIL came, or a package's that is cut short. */
    saidFail = false;
    block;
    note(raw) {
        const line = (0,support_text/* truncate */.xv)((0,support_text/* printable */.g$)(raw), LONGEST_LINE);
        this.saidFail ||= /^FAIL(\t\S*(\t[\d.]*| \[[a-z ]*)?)?$/.test(line);
        if (line === 'FAIL' || line.trim() === '')
            return;
        const download = downloadIn(line);
        if (download) {
            if (this.downloads.length < MOST_DOWNLOADS)
                this.downloads.push(download);
            return;
        }
        this.all.add(line);
        const heading = /^# (\S+(?: \[\S+\])?)$/.exec(line)?.[1];
        if (heading?.startsWith('[') && this.block)
            this.block.isVet = true;
        else if (heading)
            this.block = this.build(heading);
        else if (/^(go: |g?make(\[\d+\])?: |exit status )/.test(line))
            this.block = undefined;
        if (heading)
            return;
        if (this.block)
            addLine(this.block, line);
        else
            this.loose.add(line);
    }
    /** Something else came, so the next line continues no heading. */
    endBlock() {
        this.block = undefined;
    }
    buildEvent(id, output) {
        const build = this.build(id);
        build.failed = output === undefined || build.failed === true;
        for (const line of (0,support_text/* printable */.g$)(output ?? '').split('\n')) {
            if (line)
                this.all.add((0,support_text/* truncate */.xv)(line, LONGEST_LINE));
            // The ID may be that of a missing import. The heading names the package that has the line.
            if (/^# [^[]/.test(line))
                build.about = packageOf(line.slice(2));
            else if (line.startsWith('# ['))
                build.isVet = true;
            else if (line && !line.startsWith('# '))
                addLine(build, (0,support_text/* truncate */.xv)(line, LONGEST_LINE));
        }
    }
    build(id) {
        const create = () => ({ about: packageOf(id), lines: [] });
        return this.builds.size >= MOST_BLOCKS ? (this.builds.get(id) ?? create()) : (0,collections/* getOrAdd */.PD)(this.builds, id, create);
    }
}
const downloadIn = (line) => /^go: downloading (.+)/.exec(line)?.[1];
const packageOf = (id) => (id.split(' ')[0] ?? id).replace(/(_test|\.test)$/, '');
function addLine(build, line) {
    if (build.lines.length < MOST_BLOCK_LINES)
        build.lines.push(line);
    else if (build.lines.length === MOST_BLOCK_LINES)
        build.lines.push('… more lines are in the raw log …');
}

// EXTERNAL MODULE: ./src/events/go-lines.ts
var go_lines = __nccwpck_require__(305);
;// CONCATENATED MODULE: ./src/results/benchmark-watch.ts

const MOST_BENCHMARKS = 10_000;
const MOST_LINES = 200;
const NAME = /^Benchmark(?!\p{Ll})\S*(?= *\t|$)/u;
const FIGURES = /^ *\d+\t/;
/** `BenchmarkAdd/small-2   10   334.5 ns/op   532 B/op` */
function parseBenchmark(line) {
    const [name = '', iterations = '', ...rest] = line.trimEnd().split(/\s+/);
    if (!/^\d+$/.test(iterations) || rest.length === 0 || rest.length % 2 !== 0)
        return undefined;
    const metrics = [];
    for (let at = 0; at < rest.length; at += 2)
        metrics.push([rest[at + 1], Number(rest[at])]);
    if (!metrics.every(([, value]) => Number.isFinite(value)))
        return undefined;
    return { name, iterations: Number(iterations), metrics: Object.fromEntries(metrics) };
}
/**
 * Follows a package's benchmarks. In text, and before Go 1.20, no event says that one has started: only its name is
 * printed, and its lines are filed under the package or under an earlier benchmark.
 */
class BenchmarkWatch {
    results = [];
    /** The latest to be named, until its figures or its result come. */
    name;
    strays = [];
    ownNames = new Map();
    /** Takes a line, and tells whether it was the figures of a benchmark, or a stray line of one. */
    line(line, test) {
        if (test !== undefined && !(0,results_tests/* isBenchmark */.mu)(test))
            return undefined;
        const named = (0,results_tests/* isBenchmark */.mu)(line) ? NAME.exec(line)?.[0] : undefined;
        if (named)
            this.follow(named);
        // What a benchmark prints may come between its name and its figures.
        const whole = this.name && FIGURES.test(line) ? `${this.name} ${line}` : line;
        const result = (0,results_tests/* isBenchmark */.mu)(whole) ? parseBenchmark(whole) : undefined;
        if (result) {
            if (this.results.length < MOST_BENCHMARKS)
                this.results.push(result);
            this.follow(undefined);
            return 'figures';
        }
        if (this.name === undefined || test === this.name)
            return undefined;
        if (!named && this.strays.length < MOST_LINES)
            this.strays.push(line);
        return 'stray';
    }
    /** Takes the name in a `--- FAIL` line or the like, and returns that benchmark's stray lines. */
    ended(printed) {
        const { name, strays } = this;
        const bare = printed.replace(/-\d{1,5}$/, '');
        if (bare !== printed && (bare === name || !bare.includes('/')))
            this.ownNames.set(printed, bare);
        this.follow(undefined);
        return name === printed || name === bare ? strays : [];
    }
    /** One that fails after its first round is printed with `-GOMAXPROCS`, which `-bench` does not match. */
    ownName(printed) {
        return this.ownNames.size > 0 ? (this.ownNames.get(printed) ?? printed) : printed;
    }
    follow(name) {
        this.name = name;
        this.strays = [];
    }
}

;// CONCATENATED MODULE: ./src/results/line-joiner.ts

/** Characters kept from each end of one line of output. */
const END_SIZE = 8 * 1024;
/** Go cuts output into events of 1,024 bytes. This joins one package's pieces into lines again. */
class LineJoiner {
    emit;
    first;
    head = '';
    tail = '';
    dropped = 0;
    constructor(emit) {
        this.emit = emit;
    }
    push(event, output) {
        if (this.first && (this.first.Test !== event.Test || event.OutputType === 'error'))
            this.flush();
        for (let start = 0; start < output.length;) {
            const end = output.indexOf('\n', start);
            if (end < 0)
                return this.hold(event, output.slice(start));
            if (this.first || end - start > 2 * END_SIZE) {
                this.hold(event, output.slice(start, end));
                this.flush();
            }
            else
                this.emit(output.slice(start, end), event);
            start = end + 1;
        }
    }
    flush() {
        const { first } = this;
        if (!first)
            return;
        this.trimTail();
        const line = this.dropped > 0 ? `${this.head} ${(0,support_text/* leftOut */.ig)(this.dropped)} ${this.tail}` : this.head + this.tail;
        this.first = undefined;
        this.head = this.tail = '';
        this.dropped = 0;
        this.emit(line, first);
    }
    hold(event, piece) {
        this.first ??= event;
        const room = this.tail ? 0 : (0,support_text/* boundary */.pP)(piece, Math.max(0, END_SIZE - this.head.length));
        this.head += piece.slice(0, Math.max(0, room));
        this.tail += piece.slice(Math.max(0, room));
        if (this.tail.length > 8 * END_SIZE)
            this.trimTail();
    }
    trimTail() {
        const excess = (0,support_text/* boundary */.pP)(this.tail, this.tail.length - END_SIZE);
        if (excess <= 0)
            return;
        this.dropped += excess;
        this.head = (0,support_text/* detached */.ht)(this.head);
        this.tail = (0,support_text/* detached */.ht)(this.tail.slice(excess));
    }
}

// EXTERNAL MODULE: ./src/results/test-run.ts
var test_run = __nccwpck_require__(292);
;// CONCATENATED MODULE: ./src/results/bundle.ts
// In a large run nearly every test passes at once and prints nothing. Such siblings in a row travel as one string on
// the first of them, and not as an object each. That halves the time for a large log.

const MOST_NAMES = 500;
const BEFORE_NAME = '{"name":"';
const AFTER_NAME = '","status":"passed","elapsed":0,"attempts":1}';
const BETWEEN_NAMES = `${AFTER_NAME},${BEFORE_NAME}`;
const namesIn = (bundle) => bundle?.names.split(BETWEEN_NAMES) ?? [];
function unbundled(tests) {
    const all = [];
    for (const test of tests) {
        all.push(test);
        for (const name of namesIn(test.bundle))
            all.push({ name, status: 'passed', elapsed: 0, attempts: 1 });
    }
    return all;
}
/** A JSON array with an element for every test, bundled or not. */
function jsonOf(tests) {
    const parts = [];
    let start = 0;
    tests.forEach((test, index) => {
        if (!test.bundle)
            return;
        parts.push(JSON.stringify([...tests.slice(start, index), { ...test, bundle: undefined }]).slice(1, -1));
        parts.push(BEFORE_NAME + test.bundle.names + AFTER_NAME);
        start = index + 1;
    });
    if (start === 0)
        return JSON.stringify(tests);
    if (start < tests.length)
        parts.push(JSON.stringify(tests.slice(start)).slice(1, -1));
    return `[${parts.join(',')}]`;
}
/** Gathers the siblings that follow one quiet pass. */
class Bundler {
    first;
    names = [];
    parent;
    constructor(first) {
        this.first = first;
        this.parent = first.name.slice(0, first.name.lastIndexOf('/') + 1);
    }
    take(name) {
        const fits = this.names.length < MOST_NAMES && name.lastIndexOf('/') + 1 === this.parent.length;
        return fits && name.slice(0, this.parent.length) === this.parent && this.names.push(name) > 0;
    }
    /** Returns the last name, which stays out: Go files its parent's next output under it. */
    close() {
        const last = this.names.pop();
        // Joining makes a new string, but of one name it gives that name back, with the block that it was cut from.
        const names = this.names.length === 1 ? (0,support_text/* detached */.ht)(this.names.join()) : this.names.join(BETWEEN_NAMES);
        if (names)
            this.first.bundle = { names, count: this.names.length };
        return last;
    }
}

;// CONCATENATED MODULE: ./src/results/test-table.ts




/** Characters of output that one package's ended tests may hold, before each further test keeps only a little. */
const OUTPUT_ROOM = { passed: 16 * 2 ** 20, skipped: 16 * 2 ** 20, failed: 32 * 2 ** 20 };
const LITTLE = { passed: 120, skipped: 600, failed: 600 };
/** The tests of one package's run, in bounded memory for each. */
class TestTable {
    mayBundle;
    byName = new Map();
    /** Whether several top-level tests have started, so that one may have left a goroutine behind for another. */
    hasSeveral = false;
    held = { passed: 0, skipped: 0, failed: 0 };
    sequence = 0;
    bundled = 0;
    first;
    latest;
    lastEnded;
    bundler;
    constructor(mayBundle) {
        this.mayBundle = mayBundle;
    }
    /** With the bundled tests. */
    get size() {
        return this.byName.size + this.bundled;
    }
    named(name) {
        if (this.latest?.name === name)
            return this.latest;
        // Copied before the look-up, so that a new name is hashed once.
        const own = (0,support_text/* detached */.ht)(name);
        let test = this.byName.get(own);
        if (!test)
            this.byName.set(own, (test = new test_run/* TestRun */.mJ(own)));
        return (this.latest = test);
    }
    start(name) {
        const test = this.named(name);
        // Under -count the names come again, and each must find its earlier run.
        if (test.starts > 0)
            this.stopBundling();
        this.first ??= test.name;
        this.hasSeveral ||= test.name !== this.first && (0,results_tests/* isTopLevel */["in"])(test.name);
        test.start();
        test.sequence = ++this.sequence;
    }
    end(name, action, elapsed = 0) {
        const test = this.named(name);
        if (action === 'pass')
            test.passes++;
        if (action === 'fail')
            test.failures++;
        if (action === 'skip')
            test.skips++;
        test.state = 'ended';
        test.elapsed += elapsed;
        test.sequence = ++this.sequence;
        // Output may follow a result, so a test's is only weighed once the next test ends.
        if (this.lastEnded !== test)
            this.weighOutput(this.lastEnded);
        this.lastEnded = test;
    }
    /** The latest test was a quiet pass, so more may follow. */
    startBundle() {
        if (this.mayBundle && this.latest)
            this.bundler = new Bundler(this.latest);
    }
    /** Takes a quiet pass into the open bundle, if it belongs there. */
    bundles(name) {
        // Under -count a round of tests starts with the first again, and a round of fuzz targets with any of those.
        const isTaken = name !== this.first && name.startsWith('Test') && (this.bundler?.take(name) ?? false);
        if (isTaken)
            this.bundled++;
        return isTaken;
    }
    closeBundle() {
        const last = this.bundler?.close();
        this.bundler = undefined;
        if (last === undefined)
            return;
        this.bundled--;
        this.start(last);
        this.end(last, 'pass');
    }
    /** Gives every bundled test an entry of its own, in its place. */
    stopBundling() {
        if (!this.mayBundle)
            return;
        this.mayBundle = false;
        this.bundled = 0;
        const tests = [...this.byName.values()];
        this.byName.clear();
        for (const test of tests) {
            this.byName.set(test.name, test);
            const passed = { state: 'ended', starts: 1, passes: 1, sequence: test.sequence };
            for (const name of namesIn(test.bundle))
                this.byName.set(name, Object.assign(new test_run/* TestRun */.mJ(name), passed));
            test.bundle = undefined;
        }
    }
    weighOutput(test) {
        if (!test?.transcript || test.starts > 1)
            return;
        const kind = test.failures > 0 ? 'failed' : test.skips > 0 ? 'skipped' : 'passed';
        this.held[kind] += test.transcript.size;
        if (this.held[kind] <= OUTPUT_ROOM[kind])
            return;
        test.transcript.shrink(LITTLE[kind]);
        if (test.extras?.errors)
            test.extras.errors = [(0,support_text/* detached */.ht)(test.extras.errors.join('\n').slice(0, LITTLE[kind]))];
    }
}

;// CONCATENATED MODULE: ./src/results/trace-watch.ts
// Go files what the runtime prints under whichever test was named last, even one that has passed.
// So crashes and races are picked from the package's whole stream, and blamed later.
const CRASH_START = /^(panic: |fatal error: |SIG[A-Z]{3,4}: |unexpected fault address |Exception 0x)/;
const STACK_START = /^(goroutine \d+ .*:|runtime stack:)$/;
const OF_TESTING = /^panic: test timed out | \[recovered/;
const RACE_FENCE = '==================';
const LONGEST_CRASH = 8 * 2 ** 20;
const LONGEST_PANIC_VALUE = 64 * 1024;
const MOST_RACES = 200;
const MOST_RACE_LINES = 1000;
class TraceWatch {
    races = [];
    candidate;
    race;
    afterFence = false;
    /** What the runtime printed as the process died. With GOTRACEBACK=none it has no stack. */
    get crash() {
        return this.candidate && (this.candidate.hasStack || this.candidate.lines.length <= 3) ? this.candidate : undefined;
    }
    /** The process went on, so what looked like a crash was only a test's output. */
    stillAlive() {
        this.candidate = undefined;
    }
    line(line, test) {
        this.watchForCrash(line, test);
        if (this.race && line === RACE_FENCE)
            this.race = undefined;
        else if (this.race && this.race.lines.length < MOST_RACE_LINES)
            this.race.lines.push(line);
        else if (this.afterFence && line === 'WARNING: DATA RACE' && this.races.length < MOST_RACES) {
            this.race = { lines: [line], filedUnder: test };
            this.races.push(this.race);
        }
        this.afterFence = line.endsWith(RACE_FENCE);
    }
    watchForCrash(line, test) {
        const start = this.crashStartIn(line);
        if (start >= 0 && !this.isSecondPanic(line))
            this.candidate = { lines: [], size: 0, hasStack: false, filedUnder: test };
        const { candidate } = this;
        if (!candidate || candidate.size > LONGEST_CRASH)
            return;
        candidate.lines.push(start > 0 ? line.slice(start) : line);
        candidate.size += line.length + 1;
        candidate.hasStack ||= STACK_START.test(line);
        candidate.isRecovered ||= line === 'runtime/debug.Stack()';
        if (!candidate.hasStack && candidate.size > LONGEST_PANIC_VALUE)
            this.candidate = undefined;
    }
    /** Another goroutine may panic while the process dies, often because of the first. Its trace follows at once. */
    isSecondPanic(line) {
        const { lines = [], hasStack, isRecovered } = this.candidate ?? {};
        return !!hasStack && !isRecovered && !!lines.at(-2)?.startsWith('created by ') && !OF_TESTING.test(line);
    }
    crashStartIn(line) {
        if (CRASH_START.test(line))
            return 0;
        // After output with no final newline.
        const isIndented = line.startsWith(' ') || line.startsWith('\t');
        return isIndented || this.candidate ? -1 : line.indexOf('panic: ');
    }
}

;// CONCATENATED MODULE: ./src/results/package-run.ts









/** The facts of one package's test process, gathered as they arrive and not yet interpreted. */
class PackageRun {
    name;
    watchers;
    table;
    traces = new TraceWatch();
    output = new transcript/* Transcript */.j();
    shown = [];
    benchmarks = new BenchmarkWatch();
    /** Go's closing event. There is none if the log stops midway. */
    ending;
    trailer;
    /** The test binary's own last word, printed once every test has run. */
    conclusion;
    /** What it printed after that: TestMain's doing. */
    epilogue = new transcript/* Transcript */.j();
    /** The go command's word on how the process ended: `exit status 2`, `signal: killed`. */
    death;
    coverage = null;
    shuffleSeed;
    foundNoTests = false;
    /** Whether Go marks errors as such, which it does from 1.27. */
    marksErrors = false;
    /** Go sends one from 1.20. */
    hasStartEvent = false;
    /** Whether the log is text, which names the package only at its end. */
    isText;
    /** The test whose result was swallowed last, while the results of its subtests may follow. */
    swallowed;
    joiner = new LineJoiner((line, event) => this.line(line, event));
    constructor(name, watchers) {
        this.name = name;
        this.watchers = watchers;
        this.isText = name === '';
        this.table = new TestTable(!watchers.needsEveryTest);
    }
    get tests() {
        return this.table.byName;
    }
    /** Whether TestMain exited with 0 after tests had failed. */
    get hidesFailures() {
        return this.conclusion === 'FAIL' && this.ending?.Action === 'pass';
    }
    event(event) {
        const { Action: action, Test: name } = event;
        this.table.closeBundle();
        if (event.OutputType)
            this.marksErrors = true;
        if (event.isFramed)
            this.trailer = undefined;
        if (action === 'output')
            return this.joiner.push(event, event.Output ?? '');
        this.joiner.flush();
        this.swallowed = undefined;
        if (action === 'start')
            this.hasStartEvent = true;
        if (!name)
            return;
        if (action === 'run') {
            this.traces.stillAlive();
            this.conclusion = this.death = undefined;
            return this.table.start(name);
        }
        if (action === 'pass' || action === 'fail' || action === 'skip') {
            return this.table.end(this.benchmarks.ownName(name), action, event.Elapsed);
        }
        const test = this.tests.get(name);
        if (!test)
            return;
        if (action === 'pause')
            Object.assign(test, { state: 'paused', isParallel: true });
        else if (action === 'cont' && test.state === 'paused')
            test.state = 'running';
        else if (action === 'artifacts')
            (test.extras ??= {}).artifactFolder = event.Path;
        else if (action === 'attr')
            ((test.extras ??= {}).attributes ??= new Map()).set(event.Key ?? '', event.Value ?? '');
    }
    /** A second start, of the package or of a test that is running, is another log joined to one that was cut short. */
    isRestartedBy({ Action: action, Test: name }) {
        if (action === 'start')
            return this.hasStartEvent || this.tests.size > 0;
        const test = action === 'run' && name && (0,results_tests/* isTopLevel */["in"])(name) ? this.tests.get(name) : undefined;
        return test !== undefined && test.starts > 0 && test.state !== 'ended' && !test.isBenchmark;
    }
    end(ending) {
        this.table.closeBundle();
        this.joiner.flush();
        this.ending = ending;
        // Diagnosis looks tests up by name.
        if (ending?.Action !== 'pass' || this.conclusion !== 'PASS')
            this.table.stopBundling();
    }
    /** For a trace that Go filed under another test than the one to blame. */
    retryMatchIn(text) {
        const line = this.watchers.retryOn && text.split('\n').find((each) => matches(this.watchers.retryOn, each));
        return line && (0,test_run/* matchedLine */.zr)(line);
    }
    line(raw, event) {
        this.watchers.onLine?.(this, raw);
        const name = event.Test;
        if (name)
            this.trailer = undefined;
        if (this.swallowed && this.endsSubtest(this.swallowed, raw))
            return;
        if (name && isFrameOf(name, raw))
            return this.frame(raw, name);
        // A line of a CRLF stream has lost its LF by now.
        const text = (0,support_text/* printable */.g$)(raw.endsWith('\r') ? raw.slice(0, -1) : raw);
        const line = this.marksErrors ? withoutBareColours(text) : text;
        if ((!name || line.startsWith(`ok  \t${this.name}\t`)) && this.readPackageLine(line))
            return;
        if (line.startsWith('signal: ') || line.startsWith('exit status ')) {
            this.death = line;
            if (!name)
                return;
        }
        const ofBenchmark = this.benchmarks.line(line, name);
        if (ofBenchmark === 'figures' || line === name)
            return;
        if (!name || ofBenchmark === 'stray')
            this.packageLine(line);
        else
            this.testLine(this.table.named(this.benchmarks.ownName(name)), line, event.OutputType);
    }
    frame(line, name) {
        if (!(0,results_tests/* isBenchmark */.mu)(name) || line.startsWith('=== '))
            return;
        const strays = this.benchmarks.ended(name);
        for (const stray of strays)
            this.table.named(this.benchmarks.ownName(name)).addLine(stray, undefined);
    }
    testLine(test, line, outputType) {
        // Before Go 1.20, output with no final newline swallows the result's line, and the result with it.
        const glued = line.endsWith('s)') ? (0,go_lines/* gluedFrameAt */.uM)(line) : -1;
        const result = glued > 0 ? (0,go_lines/* parseFrame */.fH)(line.slice(glued)) : undefined;
        const owner = result?.indent === undefined ? undefined : this.tests.get(result.test);
        const isSwallowed = result && owner && owner.state !== 'ended' && !(0,go_lines/* loggedAt */.ih)(line);
        const text = isSwallowed ? line.slice(0, glued) : line;
        this.traces.line(text, test.name);
        test.addLine(text, outputType);
        if (matches(this.watchers.retryOn, text))
            test.markForRetry(text);
        if (matches(this.watchers.showOutput, text))
            test.show(text);
        if (!isSwallowed)
            return;
        this.table.end(owner.name, result.action, result.elapsed);
        this.swallowed = owner.name;
    }
    /** Having missed a parent's result, test2json takes those of its subtests for output. */
    endsSubtest(parent, line) {
        const result = (0,go_lines/* parseFrame */.fH)(line);
        if (!result?.indent || !(0,results_tests/* isInside */.FK)(result.test, parent))
            return false;
        this.table.end(result.test, result.action, result.elapsed);
        return true;
    }
    packageLine(line) {
        this.traces.line(line, undefined);
        this.output.add(line);
        if (this.conclusion)
            this.epilogue.add(line);
        if (matches(this.watchers.showOutput, line))
            (0,test_run/* addShown */.te)(this.shown, line);
    }
    /** Takes the facts from a line of Go's own about the package, and tells whether it was one. */
    readPackageLine(line) {
        const trailer = (0,go_lines/* parseTrailer */.Ps)(line);
        const isOurs = trailer !== undefined && (trailer.name === this.name || !this.name);
        if (isOurs)
            this.trailer = trailer;
        if (isOurs || line.startsWith('coverage: ')) {
            const percent = /coverage: (\d+\.\d)% of statements/.exec(line)?.[1];
            if (percent)
                this.coverage = Number(percent);
            this.foundNoTests ||= line.endsWith('[no tests to run]');
        }
        else if (line === 'PASS' || line === 'FAIL') {
            // The go command adds a FAIL of its own after the trailer.
            if (this.trailer)
                return true;
            this.conclusion = line;
            this.death = undefined;
            this.epilogue = new transcript/* Transcript */.j();
            this.traces.stillAlive();
        }
        else if (/^-test\.shuffle -?\d+$/.test(line))
            this.shuffleSeed = line.split(' ')[1];
        else if (line === 'testing: warning: no tests to run')
            this.foundNoTests = true;
        else
            return line.startsWith('=== NAME');
        return true;
    }
}
/** So that `^` also stands for the start of what a test logged. */
function matches(pattern, line) {
    if (!pattern)
        return false;
    return pattern.test(line) || (pattern.source.includes('^') && pattern.test((0,go_lines/* loggedWords */.yU)(line)));
}
/** Go 1.27 drops the escape byte from what a test prints itself, and leaves the rest of each colour code. */
function withoutBareColours(line) {
    // `[5m]` alone may be a duration. A reset, or a code with several parts, is colour for sure.
    return /\[(0m(?![\d\]])|\d{1,3};[\d;]{1,16}m)/.test(line) ? line.replace(/\[[\d;]{1,20}m/g, '') : line;
}
function isFrameOf(test, line) {
    if (line.startsWith('=== '))
        return line.endsWith(test) || (0,go_lines/* parseFrame */.fH)(line)?.test === test;
    return (line.endsWith('s)') || line.startsWith('--- ')) && (0,go_lines/* parseFrame */.fH)(line)?.test === test;
}

;// CONCATENATED MODULE: ./src/results/collector.ts



/** Sorts one go command's events by package, and hands each package on as it ends. */
class Collector {
    watchers;
    onEnd;
    messages = new GoMessages();
    open = new Map();
    damagedLines = 0;
    /** Those that no result has answered yet. */
    unnamedStarts = 0;
    latest;
    constructor(watchers, onEnd) {
        this.watchers = watchers;
        this.onEnd = onEnd;
    }
    event(event) {
        const { Action: action } = event;
        if (action === 'build-output' || action === 'build-fail') {
            return this.messages.buildEvent(event.ImportPath ?? '', action === 'build-output' ? (event.Output ?? '') : undefined);
        }
        if (!ACTIONS.has(action))
            return;
        this.messages.endBlock();
        // With no name, a start in the midst of one package's events is that of the next.
        if (action === 'start' && !event.Package && this.unnamedStarts++ > 0 && this.latest)
            return;
        let run = this.runOf(event.Package);
        if (run.isRestartedBy(event)) {
            this.close(run, undefined);
            run = this.runOf(event.Package);
        }
        // If the process exits with 0 inside a test, test2json files the package's result under that test.
        const isOfPackage = !event.Test || (run.trailer !== undefined && !event.isFramed);
        if (isOfPackage && (action === 'pass' || action === 'fail' || action === 'skip'))
            this.close(run, event);
        else
            run.event(event);
    }
    quietPass(Package, Test, marksErrors) {
        if (this.latest?.name === Package && this.latest.table.bundles(Test))
            return;
        const framed = { Package, Test, OutputType: marksErrors ? 'frame' : undefined, Elapsed: 0, isFramed: true };
        this.event({ Action: 'run', ...framed });
        this.event({ Action: 'pass', ...framed });
        this.latest?.table.startBundle();
    }
    note(line) {
        this.messages.note(line);
    }
    damaged() {
        this.damagedLines++;
    }
    end() {
        if (this.unnamedStarts > 0)
            this.runOf(undefined);
        for (const run of [...this.open.values()])
            this.close(run, undefined);
    }
    /** An event without a package, as text and a bare test2json give them, continues the latest. */
    runOf(name) {
        if (this.latest && (!name || this.latest.name === name))
            return this.latest;
        let run = this.open.get(name ?? '');
        if (!run) {
            run = new PackageRun((0,support_text/* detached */.ht)(name ?? ''), this.watchers);
            this.open.set(run.name, run);
        }
        return (this.latest = run);
    }
    close(run, ending) {
        this.open.delete(run.name);
        this.latest = undefined;
        if (!run.name && ending && this.unnamedStarts > 0)
            this.unnamedStarts--;
        run.end(ending);
        run.name ||= run.trailer?.name ?? UNNAMED;
        this.onEnd(run);
    }
}
const UNNAMED = '(unnamed package)';
const ACTIONS = new Set(['start', 'run', 'pause', 'cont', 'pass', 'fail', 'skip', 'output', 'attr', 'artifacts']);

;// CONCATENATED MODULE: ./src/results/coverage.ts


const BLOCK = /^(\d+\.\d+,\d+\.\d+) (\d+) (\d+)$/;
/** Go's coverage profiles, merged. Under `-coverpkg` every test binary lists a block, and it counts once. */
class CoverageProfile {
    mode = 'set';
    files = new Map();
    get isEmpty() {
        return this.files.size === 0;
    }
    addLine(line) {
        if (line.startsWith('mode: '))
            this.mode = line.slice('mode: '.length).trim();
        const colon = line.lastIndexOf(':');
        const [, span, statements, hits] = BLOCK.exec(line.slice(colon + 1).trimEnd()) ?? [];
        if (!span)
            return;
        const blocks = (0,collections/* getOrAdd */.PD)(this.files, line.slice(0, colon), () => new Map());
        (0,collections/* getOrAdd */.PD)(blocks, span, () => ({ statements: Number(statements), hits: 0 })).hits += Number(hits);
    }
    /** Percentages of statements, unrounded. The total is null when there is no statement. */
    measure() {
        const total = { covered: 0, all: 0 };
        const packages = new Map();
        for (const [file, blocks] of this.files) {
            const own = (0,collections/* getOrAdd */.PD)(packages, external_node_path_default().posix.dirname(file), () => ({ covered: 0, all: 0 }));
            for (const { statements, hits } of blocks.values()) {
                for (const tally of [total, own]) {
                    tally.all += statements;
                    if (hits > 0)
                        tally.covered += statements;
                }
            }
        }
        const percent = ({ covered, all }) => (all > 0 ? (100 * covered) / all : null);
        return { total: percent(total), byPackage: new Map([...packages].map(([name, own]) => [name, percent(own)])) };
    }
    *lines() {
        yield `mode: ${this.mode}\n`;
        for (const [file, blocks] of this.files) {
            for (const [span, { statements, hits }] of blocks) {
                yield `${file}:${span} ${statements} ${this.mode === 'set' ? Math.min(hits, 1) : hits}\n`;
            }
        }
    }
}
/** One decimal, as Go prints it. */
function roundCoverage(percent) {
    return percent === null ? null : Math.round(percent * 10) / 10;
}

// EXTERNAL MODULE: ./src/events/secrets.ts
var events_secrets = __nccwpck_require__(652);
// EXTERNAL MODULE: ./src/support/pattern.ts
var support_pattern = __nccwpck_require__(577);
;// CONCATENATED MODULE: ./src/pipeline/masked-rules.ts
// Logs are masked before anything reads them. The user's rules must hold all the same: a database's password is often
// a word, such as `docker`, that a skip's reason or a test's name has too.



function forMaskedLogs(options, secrets) {
    const [failOnSkip, retryOn, showOutput] = [options.failOnSkip, options.retryOn, options.showOutput].map((pattern) => pattern && seeingThroughMasks(pattern, secrets));
    const expectedFailures = options.expectedFailures.map(({ entry, reason, test, package: pkg }) => ({
        entry: secrets.mask(entry),
        reason: secrets.mask(reason),
        test: test.map(secrets.mask),
        package: pkg.map(secrets.mask),
    }));
    return { ...options, failOnSkip, retryOn, showOutput, expectedFailures };
}
/** A pattern from a run's record, where it may have been masked itself. */
async function recordedPattern(source, secrets) {
    if (!source)
        return undefined;
    return seeingThroughMasks(await (0,support_pattern/* compilePattern */.E)(source.replaceAll(events_secrets/* MASK */.v5, `(?:${(0,support_text/* escapePattern */.MP)(events_secrets/* MASK */.v5)})`)), secrets);
}
function seeingThroughMasks(pattern, secrets) {
    const { source } = pattern;
    const matchesUnmasked = (text) => secrets.hiddenFrom(source).some((value) => pattern.test(text.split(events_secrets/* MASK */.v5).join(value)));
    return { source, test: (text) => pattern.test(text) || (text.includes(events_secrets/* MASK */.v5) && matchesUnmasked(text)) };
}

;// CONCATENATED MODULE: ./src/pipeline/conclude.ts







/** Adds up all that the session has gathered, and judges it. */
async function conclude(session, memory) {
    const { options, runs, secrets } = session;
    const packages = session.ledger
        .packages()
        .map(({ pkg }) => pkg)
        .sort((a, b) => (0,support_text/* compareText */.n6)(a.name, b.name));
    const { total, byPackage } = session.coverage.measure();
    // The profile is of all logs together, so a package that two systems ran keeps Go's own figures.
    for (const pkg of packages)
        if (byPackage.has(pkg.name) && !pkg.label)
            pkg.coverage = roundCoverage(byPackage.get(pkg.name) ?? null);
    const gaps = [...session.gaps];
    if (session.host.cancel.aborted || runs.some((run) => run.cancelled))
        gaps.unshift('The run was cancelled');
    for (const run of runs)
        if (run.cutShort)
            gaps.push(`${run.savedLog ?? run.label ?? 'The log'} is cut short`);
    const shard = options.shard && `${options.shard.index}/${options.shard.count}`;
    const results = {
        totals: (0,results_tests/* addTotals */.lB)(packages.map((pkg) => pkg.totals)),
        coverage: total,
        shard,
        errors: session.errors,
        gaps,
        packages,
    };
    const unskip = runs.find((run) => run.unskip)?.unskip;
    const verdict = judge(results, {
        ...options,
        unskip: await recordedPattern(unskip, secrets),
        unusedEntries: session.marks.unusedEntries,
    });
    const { mask } = secrets;
    return {
        schemaVersion: 1,
        title: mask(options.title ??
            (runs.every((run) => run.title === runs[0]?.title) ? runs[0]?.title : undefined) ??
            defaultTitle(session, packages)),
        result: verdict.result,
        problems: verdict.problems.map(mask),
        warnings: [...session.warnings, ...verdict.warnings].map(mask),
        nothingRan: verdict.nothingRan,
        totals: results.totals,
        coverage: roundCoverage(total),
        elapsed: elapsedOf(packages),
        shard,
        errors: results.errors,
        notRetried: runs.flatMap((run) => run.notRetried),
        downloads: [...session.downloads],
        stderr: session.stderr.toString(),
        history: memory.add(packages),
        packages,
    };
}
/** The module that holds every package, or else what their import paths have in common. */
function defaultTitle(session, packages) {
    const names = packages.map(({ name }) => name).filter((name) => name !== UNNAMED && name !== 'command-line-arguments');
    const directories = new Set(session.runs.flatMap((run) => run.commands.map((command) => command.directory)));
    if (directories.size === 0)
        directories.add(session.fromRoot(session.moduleFolders[0] ?? '.'));
    const [module, ...others] = [...directories].flatMap((folder) => session.repository.moduleAt(folder)?.path ?? []);
    // A module that failed before any package has no other name here.
    if (module && others.length > 0)
        names.push(module, ...others);
    if (module && (module === 'std' || names.every((name) => `${name}/`.startsWith(`${module}/`))))
        return module;
    const paths = names.map((name) => name.split('/'));
    const end = paths[0]?.findIndex((part, index) => paths.some((other) => other[index] !== part)) ?? 0;
    return paths[0]?.slice(0, end < 0 ? undefined : end).join('/') || 'Go tests';
}
/** The time in which some package ran. Overlaps count once, and so do not the gaps between logs. */
function elapsedOf(packages) {
    const spans = packages.flatMap(({ endedAt, elapsed }) => endedAt ? [{ start: endedAt / 1000 - elapsed, end: endedAt / 1000 }] : []);
    let seconds = (0,collections/* sum */.cz)(packages, (pkg) => (pkg.endedAt ? 0 : pkg.elapsed));
    let reached = -Infinity;
    for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
        seconds += Math.max(0, end - Math.max(start, reached));
        reached = Math.max(reached, end);
    }
    return Math.round(seconds * 100) / 100;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(24);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __nccwpck_require__(700);
;// CONCATENATED MODULE: ./src/pipeline/inputs.ts
// Finds the folders and files that the options name.





const STANDARD_INPUT = '-';
/** The glob library is loaded only for a pattern that is no plain path. */
async function expand(pattern, workspace, kind) {
    if (!/[*?[{]/.test(pattern))
        return [];
    const { glob } = await __nccwpck_require__.e(/* import() */ 382).then(__nccwpck_require__.bind(__nccwpck_require__, 382));
    const slashed = (external_node_path_default()).sep === '\\' ? (0,support_files/* withSlashes */.sq)(pattern) : pattern;
    // `**` also stands for no folder at all, which the library leaves out.
    const base = kind === 'onlyDirectories' ? /^(.*)\*\*\/?$/.exec(slashed)?.[1] : undefined;
    const found = await glob(slashed, { cwd: workspace, absolute: true, expandDirectories: false, [kind]: true });
    if (base !== undefined && (0,support_files/* isDirectory */.wd)(external_node_path_default().resolve(workspace, base)))
        found.push(external_node_path_default().resolve(workspace, base));
    return found.map((file) => external_node_path_default().resolve(file)).sort(support_text/* compareText */.n6);
}
async function findModuleFolders({ options, spell }, { workspace }) {
    const folders = [];
    for (const pattern of options.moduleDirectory) {
        const plain = external_node_path_default().resolve(workspace, pattern);
        const matches = (0,support_files/* isDirectory */.wd)(plain) ? [plain] : await expand(pattern, workspace, 'onlyDirectories');
        // `tools/*` means the modules there, and not the folder of scripts beside them.
        const isModule = (folder) => ['go.mod', 'go.work'].some((name) => (0,support_files/* isFile */.fo)(external_node_path_default().join(folder, name)));
        const modules = matches[0] === plain
            ? matches
            : matches.filter((folder) => isModule(folder) && !/\/(testdata|vendor)\//.test((0,support_files/* withSlashes */.sq)(external_node_path_default().relative(workspace, folder))));
        if (modules.length === 0) {
            const reason = matches.length > 0 ? 'no folder that it matches has a go.mod' : 'there is no such folder';
            throw new errors/* UsageError */.eb(`${spell('moduleDirectory')} cannot be "${pattern}": ${reason}.`);
        }
        folders.push(...modules.map(support_files/* realPath */.Ye));
    }
    return [...new Set(folders)];
}
async function findLogs({ options, spell }, { workspace }) {
    const name = options.fromJSONFile.length > 0 ? 'fromJSONFile' : 'fromJSONFiles';
    const logs = [];
    for (const pattern of options[name]) {
        const plain = pattern === STANDARD_INPUT ? pattern : external_node_path_default().resolve(workspace, pattern);
        if ((0,support_files/* isDirectory */.wd)(plain))
            throw new errors/* UsageError */.eb(`${spell(name)} cannot be "${pattern}": it is a folder. Name the log in it.`);
        const matches = plain === STANDARD_INPUT || external_node_fs_default().existsSync(plain) ? [plain] : await expand(pattern, workspace, 'onlyFiles');
        if (matches.length === 0)
            throw new errors/* UsageError */.eb(`${spell(name)} cannot be "${pattern}": no file matches it.`);
        logs.push(...matches);
    }
    return [...new Set(logs)];
}
/** Paths in the report start here. A checkout may be in a subfolder of the workspace, or have no .git at all. */
function findRoot(folders, host) {
    const workspace = (0,support_files/* realPath */.Ye)(host.workspace);
    const first = folders[0] ?? workspace;
    const holdsAll = (root) => !!root && folders.every((folder) => (0,support_files/* pathInside */._l)(root, folder));
    const isAllowed = (root) => host.isInsideCheckout || !holdsAll(workspace) || !!(0,support_files/* pathInside */._l)(workspace, root ?? '');
    const module = (0,support_files/* findUpward */.FG)(first, 'go.work') ?? (0,support_files/* findUpward */.FG)(first, 'go.mod');
    const candidates = [
        external_node_fs_default().existsSync(external_node_path_default().join(workspace, '.git')) ? workspace : undefined,
        (0,support_files/* findUpward */.FG)(first, '.git'),
        module && (0,support_files/* pathInside */._l)(module, workspace) ? module : undefined,
        workspace,
        module,
    ];
    return candidates.find((root) => holdsAll(root) && isAllowed(root)) ?? first;
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:events"
const external_node_events_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");
;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: ./src/go/arguments.ts
// go test's command line, read the way the go command reads it.
const names = (list) => new Set(list.split(' '));
const BUILD_VALUES = names('C p asmflags buildmode compiler gccgoflags gcflags installsuffix ldflags mod modfile overlay pgo pkgdir tags ' +
    'toolexec covermode coverpkg debug-actiongraph debug-runtime-trace debug-trace o exec vet');
const BUILD_SWITCHES = names('a n x race msan asan cover buildvcs linkshared modcacherw trimpath work c json i');
/** These two sets may also be spelt `-test.NAME`. */
const TEST_VALUES = names('bench benchtime blockprofile blockprofilerate count coverprofile cpu cpuprofile fuzz fuzzminimizetime fuzztime ' +
    'list memprofile memprofilerate mutexprofile mutexprofilefraction outputdir parallel run shuffle skip timeout trace');
const TEST_SWITCHES = names('artifacts benchmem failfast fullpath short v');
/** Flags that write a file, or that run no tests. A rerun must not repeat them. */
const ONCE_ONLY = names('list o c blockprofile coverprofile cpuprofile memprofile mutexprofile trace ' +
    'debug-actiongraph debug-runtime-trace debug-trace');
function parseArguments(words) {
    const parsed = { flags: [], packages: [], unknown: [], binary: [] };
    // The packages are the first unbroken run of bare words.
    let arePackagesOver = false;
    let mayBeValue = false;
    for (let at = 0; at < words.length; at++) {
        const word = words[at];
        const isFlag = /^--?[^-=]/.test(word);
        if (word === '-args' || word === '--args')
            return withBinary(parsed, words.slice(at + 1));
        if (word === '--' || (!isFlag && arePackagesOver && !mayBeValue))
            return withBinary(parsed, words.slice(at));
        if (!isFlag) {
            ;
            (mayBeValue ? parsed.unknown : parsed.packages).push(word);
            mayBeValue = false;
            continue;
        }
        const flag = readFlag(word);
        const takesValue = BUILD_VALUES.has(flag.name) || TEST_VALUES.has(flag.name);
        const lacksValue = takesValue && flag.value === undefined && at + 1 === words.length;
        // A flag that lacks its value stays last, so that Go refuses it in its own words.
        const isKnown = (takesValue && !lacksValue) || BUILD_SWITCHES.has(flag.name) || TEST_SWITCHES.has(flag.name);
        if (isKnown)
            parsed.flags.push(takesValue ? { name: flag.name, value: flag.value ?? words[++at] } : flag);
        else
            parsed.unknown.push(word);
        arePackagesOver ||= !isKnown || parsed.packages.length > 0;
        mayBeValue = !isKnown && flag.value === undefined;
    }
    return parsed;
}
function readFlag(word) {
    const equals = word.indexOf('=');
    const spelt = word.slice(word.startsWith('--') ? 2 : 1, equals < 0 ? undefined : equals);
    const short = spelt.replace(/^test\./, '');
    const name = TEST_VALUES.has(short) || TEST_SWITCHES.has(short) ? short : spelt;
    return equals < 0 ? { name } : { name, value: word.slice(equals + 1) };
}
/** A `-test.run` after `-args` would beat a retry's own `-run`, so Go's test flags move in with the others. */
function withBinary(parsed, words) {
    for (let at = 0; at < words.length; at++) {
        const word = words[at];
        const flag = /^--?test\./.test(word) && !parsed.binary.includes('--') ? readFlag(word) : undefined;
        const value = flag && TEST_VALUES.has(flag.name) ? (flag.value ?? words[at + 1]) : undefined;
        if (flag && TEST_SWITCHES.has(flag.name))
            parsed.flags.push(flag);
        else if (flag && value !== undefined) {
            parsed.flags.push({ name: flag.name, value });
            if (flag.value === undefined)
                at++;
        }
        else
            parsed.binary.push(word);
    }
    return parsed;
}
function formatArguments({ flags, packages, unknown, binary }) {
    const words = flags.map(({ name, value }) => (value === undefined ? `-${name}` : `-${name}=${value}`));
    return [...words, ...packages, ...unknown, ...(binary.length > 0 ? ['-args', ...binary] : [])];
}
/** Of repeated flags the last wins. */
function arguments_valueOf({ flags }, name) {
    return flags.findLast((flag) => flag.name === name)?.value;
}
function isOn({ flags }, name) {
    const flag = flags.findLast((each) => each.name === name);
    return flag !== undefined && !/^(0|f|false)$/i.test(flag.value ?? '');
}
/** How often each test runs. */
function roundsOf(args) {
    const cpus = (arguments_valueOf(args, 'cpu') ?? '').split(',').filter((each) => each.trim());
    return (Number(arguments_valueOf(args, 'count')) || 1) * Math.max(1, cpus.length);
}
/** Whether they ask for benchmarks or fuzzing, which Go starts only once every test has passed. */
function runsAfterTests(args) {
    return !!arguments_valueOf(args, 'bench') || !!arguments_valueOf(args, 'fuzz');
}
function without(args, dropped) {
    const set = new Set(dropped);
    return { ...args, flags: args.flags.filter((flag) => !set.has(flag.name)) };
}
function withFlag(args, name, value) {
    return { ...args, flags: [...without(args, [name]).flags, { name, value }] };
}

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: ./src/go/process-tree.ts


const IS_WINDOWS = process.platform === 'win32';
const IDLE_LOOKS = 6;
/** Slim containers have no `ps`, and macOS has no /proc. */
function listProcesses() {
    const entry = (fields) => ({
        id: Number(fields[0]),
        parent: Number(fields[1]),
        group: Number(fields[2]),
    });
    if (!external_node_fs_default().existsSync('/proc/self/stat')) {
        const table = (0,external_node_child_process_namespaceObject.spawnSync)('ps', ['-A', '-o', 'pid=,ppid=,pgid='], { encoding: 'utf8', timeout: 1000 }).stdout;
        return (table ?? '').split('\n').map((line) => entry(line.trim().split(/\s+/)));
    }
    return external_node_fs_default().readdirSync('/proc').flatMap((name) => {
        try {
            const stat = /^\d+$/.test(name) ? external_node_fs_default().readFileSync(`/proc/${name}/stat`, 'utf8') : '';
            return stat
                ? [
                    entry([
                        name,
                        ...stat
                            .slice(stat.lastIndexOf(')') + 2)
                            .split(' ')
                            .slice(1),
                    ]),
                ]
                : [];
        }
        catch {
            return [];
        }
    });
}
function send(id, signal) {
    try {
        process.kill(id, signal);
    }
    catch {
        // It has ended already.
    }
}
/** The go command, which leads a process group of its own, and all that it starts. */
class ProcessTree {
    leader;
    /** Remembered, as a process that left the group cannot be traced once its parent has died. */
    members;
    idleLooks = 0;
    constructor(leader) {
        this.leader = leader;
        this.members = new Set([leader]);
    }
    signal(signal) {
        if (IS_WINDOWS)
            return void (0,external_node_child_process_namespaceObject.spawnSync)('taskkill', ['/pid', String(this.leader), '/t', '/f'], { timeout: 2000 });
        const processes = listProcesses();
        for (const { id, group } of processes)
            if (group === this.leader)
                this.members.add(id);
        for (const member of this.members)
            for (const { id, parent } of processes)
                if (parent === member)
                    this.members.add(id);
        send(-this.leader, signal);
        for (const { id, group } of processes)
            if (this.members.has(id) && group !== this.leader)
                send(id, signal);
    }
    /**
     * Go 1.19 waits forever for a process that a test left behind with its output open.
     * If the go command has had no child for several looks in a row, those are all that it can be waiting for.
     */
    killLeftoversIfIdle() {
        const processes = IS_WINDOWS ? [] : listProcesses();
        this.idleLooks = processes.some(({ parent }) => parent === this.leader) ? 0 : this.idleLooks + 1;
        if (this.idleLooks < IDLE_LOOKS)
            return;
        for (const { id, group } of processes)
            if (group === this.leader && id !== this.leader)
                send(id, 'SIGKILL');
    }
}

;// CONCATENATED MODULE: ./src/go/process.ts




/** The runner allows ten seconds in all, and the report needs most of them. */
const GRACE_MS = 1500;
/** Six such looks outlast newer Go, which gives up on a leftover process after a minute at the default timeout. */
const LOOK_MS = 15_000;
/** Runs the go command to its end, or until `cancel` stops it with all its descendants. */
async function runProcess(launch, args, listener, cancel) {
    const { program, cwd, env } = launch;
    const child = (0,external_node_child_process_namespaceObject.spawn)(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'], detached: !IS_WINDOWS });
    const exited = new Promise((resolve, reject) => {
        child.on('error', (error) => reject(new errors/* UsageError */.eb(`Cannot start go: ${(0,errors/* messageOf */.bD)(error)}`)));
        child.on('exit', (code, signal) => resolve({ exitCode: code ?? undefined, signal: signal ?? undefined }));
    });
    if (child.pid === undefined)
        return exited;
    const tree = new ProcessTree(child.pid);
    const closed = new Promise((resolve) => child.on('close', () => resolve(true)));
    const stall = setInterval(() => tree.killLeftoversIfIdle(), LOOK_MS);
    let isRunning = true;
    let deadline;
    const stop = () => {
        tree.signal('SIGINT');
        deadline = setTimeout(() => tree.signal('SIGKILL'), GRACE_MS);
    };
    cancel.addEventListener('abort', stop);
    child.stderr.on('data', (chunk) => listener.stderr(chunk));
    child.stdout.on('data', (chunk) => {
        listener.stdout(chunk);
        const backlog = isRunning ? listener.backlog() : undefined;
        if (!backlog)
            return;
        child.stdout.pause();
        void backlog.then(() => child.stdout.resume());
    });
    const exit = await exited;
    isRunning = false;
    clearInterval(stall);
    clearTimeout(deadline);
    cancel.removeEventListener('abort', stop);
    if (cancel.aborted)
        tree.signal('SIGKILL');
    child.stdout.resume();
    // A leftover process may hold the pipes open for good. Many short waits give each a turn to be read.
    for (let turn = 0; turn < 20; turn++)
        if (await Promise.race([closed, (0,promises_namespaceObject.setTimeout)(50, false)]))
            break;
    child.stdout.destroy();
    child.stderr.destroy();
    return exit;
}

;// CONCATENATED MODULE: ./src/results/run-record.ts
// run.json: what a raw log cannot say about the run that wrote it. docs/reference.md describes the format.

const RUN_FILE_VERSION = 1;
const TOOL = 'go-test-verdict';
/** Adds a command that has written nothing yet. */
function addCommand(run, directory, words, attempt = 1) {
    const none = { start: 0, count: 0 };
    const command = { attempt, directory, arguments: words, stdout: none, stderr: none };
    run.commands.push(command);
    return command;
}
/** Why a command ran, unless it was the first. */
function purposeOf({ isCheck, attempt }) {
    if (isCheck)
        return 'without its expected failures';
    return attempt > 1 ? `attempt ${attempt}` : undefined;
}
/** Several runs share a file when saved logs were reported together. */
function formatRunFile(runs, mask) {
    return `${JSON.stringify({ version: RUN_FILE_VERSION, tool: TOOL, runs }, masking(mask), 2)}\n`;
}
function masking(mask) {
    return (key, value) => (typeof value === 'string' && key !== 'tool' ? mask(value) : value);
}
function parseRunFile(text, mask) {
    const { version, runs } = JSON.parse(text.replace(/^\ufeff/, ''), masking(mask));
    if (typeof version === 'number' && version > RUN_FILE_VERSION) {
        throw new errors/* UsageError */.eb(`it has version ${version}, and this release reads ${RUN_FILE_VERSION}: upgrade`);
    }
    if (!Array.isArray(runs) || runs.length === 0 || !runs.every(isRunRecord))
        throw new errors/* UsageError */.eb('it is damaged');
    return runs;
}
function isRunRecord(value) {
    const run = value;
    const hasLists = [run?.arguments, run?.notRetried, run?.commands].every((list) => Array.isArray(list));
    return hasLists && (run?.commands ?? []).every(isCommandRecord);
}
function isCommandRecord(command) {
    const numbers = [command?.attempt, command?.stdout?.count, command?.stderr?.count];
    return numbers.every((number) => Number.isInteger(number)) && typeof command?.directory === 'string';
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(975);
// EXTERNAL MODULE: ./src/events/lines.ts
var events_lines = __nccwpck_require__(674);
;// CONCATENATED MODULE: ./src/events/event.ts
const TEXT_FIELDS = [
    'Time',
    'Package',
    'Test',
    'Output',
    'OutputType',
    'ImportPath',
    'FailedBuild',
    'Key',
    'Value',
    'Path',
];
function parseEvent(json) {
    let event;
    try {
        event = JSON.parse(json);
    }
    catch {
        return undefined;
    }
    if (typeof event?.Action !== 'string')
        return undefined;
    if (event.Elapsed !== undefined && !Number.isFinite(event.Elapsed))
        event.Elapsed = undefined;
    for (const field of TEXT_FIELDS) {
        if (event[field] !== undefined && typeof event[field] !== 'string')
            event[field] = undefined;
    }
    return event;
}

;// CONCATENATED MODULE: ./src/events/redactor.ts


/** Go cuts a line of output into events of 1,024 bytes, so only a long event can end inside a secret. */
const SHORTEST_CUT_LINE = 1000;
const MOST_HELD = 64;
const MASKED_FIELDS = ['Package', 'Test', 'Output', 'ImportPath', 'FailedBuild', 'Key', 'Value', 'Path'];
/**
 * Masks secrets in blocks of whole lines, before anything stores or reads them.
 * Lines keep their number, and those without a secret keep their bytes.
 */
class Redactor {
    secrets;
    emit;
    /** By package, the pieces of an output line that stop at what may be the start of a secret. */
    held = new Map();
    ready = [];
    constructor(secrets, emit) {
        this.secrets = secrets;
        this.emit = emit;
    }
    push(block) {
        if (this.secrets.isEmpty)
            return this.emit(block);
        const hasSecret = this.secrets.occursIn(block);
        if (!hasSecret && this.held.size === 0 && !this.mayEndInSecret(block))
            return this.emit(block);
        for (let start = 0; start < block.length;) {
            const end = block.indexOf(events_lines/* NEWLINE */.Xy, start) + 1;
            const line = block.subarray(start, end);
            const isSuspect = this.held.size > 0 || line.length >= SHORTEST_CUT_LINE;
            if (isSuspect || (hasSecret && this.secrets.occursIn(line)))
                this.line(line);
            else
                this.ready.push(line);
            start = end;
        }
        this.flush();
    }
    end() {
        for (const name of [...this.held.keys()])
            this.release(name);
        this.flush();
    }
    /** Whether some long line's output stops at what may be the start of a secret. */
    mayEndInSecret(block) {
        // Each step jumps to the last newline within reach.
        for (let start = 0; start + SHORTEST_CUT_LINE <= block.length;) {
            const next = block.lastIndexOf(events_lines/* NEWLINE */.Xy, start + SHORTEST_CUT_LINE - 2) + 1;
            const end = next > start ? next : block.indexOf(events_lines/* NEWLINE */.Xy, start) + 1;
            const output = next > start ? undefined : eventIn(block.subarray(start, end))?.event.Output;
            if (output && this.secrets.mayContinue(output))
                return true;
            start = end;
        }
        return false;
    }
    line(bytes) {
        // Copied, as the block's bytes are reused while a line is held.
        const piece = eventIn(Buffer.from(bytes));
        if (!piece)
            return void this.ready.push(this.secrets.maskBytes(bytes));
        const { event } = piece;
        const name = event.Package;
        if (event.Output === undefined || this.held.get(name)?.[0]?.event.Test !== event.Test)
            this.release(name);
        const pieces = [...(this.held.get(name) ?? []), piece];
        this.held.set(name, pieces);
        const isCut = event.Output !== undefined && !event.Output.endsWith('\n');
        if (!isCut || pieces.length > MOST_HELD || !this.secrets.mayContinue(joinedOutput(pieces)))
            this.release(name);
    }
    release(name) {
        const pieces = this.held.get(name) ?? [];
        this.held.delete(name);
        const whole = joinedOutput(pieces);
        const isJoined = pieces.length > 1 && this.secrets.mask(whole) !== whole;
        pieces.forEach(({ bytes, prefix, event }, index) => {
            // The last piece takes the whole text, and the others stay as empty events.
            const masked = isJoined ? { ...event, Output: index === pieces.length - 1 ? whole : '' } : { ...event };
            for (const field of MASKED_FIELDS)
                masked[field] &&= this.secrets.mask(masked[field]);
            const isSame = MASKED_FIELDS.every((field) => masked[field] === event[field]) && !this.secrets.occursIn(prefix);
            if (isSame)
                return void this.ready.push(bytes);
            // A retry needs the real names.
            for (const real of [event.Package, event.Test?.split('/', 1)[0]])
                if (real)
                    this.secrets.maskName(real);
            this.ready.push(this.secrets.maskBytes(prefix), Buffer.from(`${JSON.stringify(masked)}\n`));
        });
    }
    flush() {
        const block = Buffer.concat(this.ready);
        this.ready = [];
        if (block.length > 0)
            this.emit(block);
    }
}
function eventIn(bytes) {
    const start = bytes.indexOf('{"');
    const event = start < 0 ? undefined : parseEvent(bytes.toString('utf8', start));
    return event && { bytes, prefix: bytes.subarray(0, start), event };
}
const joinedOutput = (pieces) => pieces.map(({ event }) => event.Output ?? '').join('');

;// CONCATENATED MODULE: ./src/pipeline/raw-file.ts







const writev = (0,external_node_util_.promisify)((external_node_fs_default()).writev);
const FILE_NAMES = {
    log: 'go-test.jsonl',
    stderr: 'stderr.txt',
    coverage: 'cover.out',
    run: 'run.json',
    report: 'report.json',
    html: 'report.html',
    attachments: 'files',
};
/** A file that takes a stream as it arrives. If the disk refuses, the run goes on and the error is kept. */
class RawFile {
    file;
    /** Lines given so far. */
    lines = 0;
    error;
    descriptor;
    queue;
    writing;
    constructor(file) {
        this.file = file;
    }
    write(bytes) {
        if (!this.file || this.error)
            return;
        try {
            if (this.descriptor === undefined)
                external_node_fs_default().mkdirSync(external_node_path_default().dirname(this.file), { recursive: true });
            this.descriptor ??= external_node_fs_default().openSync(this.file, 'w');
            if (this.queue)
                this.queue.push(bytes);
            else
                (0,support_files/* writeFully */.KM)(this.descriptor, bytes);
        }
        catch (error) {
            this.error = error;
        }
    }
    /**
     * For a copy, which cannot lose anything: writes wait in a queue while `work` runs. Its `send` waits for the last
     * batch and starts the next in the background, so bytes must stay as they are until the second `send` after them.
     */
    async inBackground(work) {
        const queue = (this.queue = []);
        const send = async () => {
            await this.writing;
            this.writing = this.writeBatch(queue.splice(0)).catch((error) => void (this.error = error));
        };
        try {
            await work(send);
        }
        finally {
            await send();
            await this.writing;
            this.queue = undefined;
        }
    }
    async writeBatch(batch) {
        if (this.descriptor === undefined || this.error || batch.length === 0)
            return;
        const { bytesWritten } = await writev(this.descriptor, batch);
        // A full disk takes a part, and names its error at the next write.
        if (bytesWritten < (0,collections/* sum */.cz)(batch, ({ length }) => length))
            (0,support_files/* writeFully */.KM)(this.descriptor, Buffer.concat(batch).subarray(bytesWritten));
    }
    close() {
        if (this.descriptor !== undefined)
            external_node_fs_default().closeSync(this.descriptor);
        this.descriptor = undefined;
    }
}
/** The way in for every byte: into blocks of whole lines, with secrets masked. */
function maskedLines(secrets, emit) {
    const redactor = new Redactor(secrets, emit);
    const blocks = new events_lines/* LineBlocks */.n5((block) => redactor.push(block));
    return {
        push: (chunk) => blocks.push(chunk),
        end: () => {
            blocks.end();
            redactor.end();
        },
    };
}

;// CONCATENATED MODULE: ./src/pipeline/coverage-files.ts



/** Adds a profile to the session's, unless it is missing or is still the file that `before` describes. */
async function readProfile(session, file, before) {
    const stat = (0,support_files/* statOf */._N)(file);
    if (!stat?.isFile() || stat.mtimeMs === before?.mtimeMs)
        return;
    const lines = maskedLines(session.secrets, (block) => {
        for (const line of block.toString().split('\n'))
            session.coverage.addLine(line);
    });
    for await (const chunk of external_node_fs_default().createReadStream(file))
        lines.push(chunk);
    lines.end();
}

;// CONCATENATED MODULE: ./src/diagnosis/hints.ts
/** One sentence on what to do, only where the cause is certain. The first match wins. */
const HINTS = [
    {
        causes: ['exit'],
        when: /flag provided but not defined: -test\./,
        hint: 'Something calls flag.Parse in init, before the test flags exist: move that call to main or TestMain.',
    },
    {
        causes: ['exit'],
        when: /flag provided but not defined: /,
        hint: 'Every selected package gets this flag: pass it only to packages that define it, or use an environment variable.',
    },
    {
        causes: ['panic'],
        when: /testing: (t\.Setenv called after t\.Parallel|t\.Parallel called after t\.Setenv|test using t\.Setenv)/,
        hint: 'The environment belongs to the whole process: remove t.Parallel from this test and its parents, or pass the value another way.',
    },
    {
        causes: ['assertion'],
        when: /TempDir RemoveAll cleanup: /,
        hint: 'Something still used t.TempDir when the test ended: close its files and stop its goroutines first.',
    },
    {
        causes: ['assertion'],
        when: /subtest may have called FailNow on a parent test/,
        hint: "The subtest used its parent's t: use the one that t.Run passes to it.",
    },
    {
        causes: ['panic'],
        when: /in goroutine after \S{1,1000} has completed/,
        hint: 'A goroutine outlived the test that started it: wait for it before the test returns, or in t.Cleanup.',
    },
    {
        causes: ['panic'],
        when: /^panic: Your Test Panicked/,
        hint: 'A Ginkgo assertion failed outside its spec: start the goroutine with defer GinkgoRecover().',
    },
    {
        causes: ['killed', 'panic', 'build'],
        when: /signal: killed|fatal error: (runtime: )?(out of memory|cannot allocate memory)/,
        hint: 'This looks like lack of memory: lower -p and -parallel, or use a larger machine.',
    },
    {
        causes: ['exit'],
        when: /\*\*\* Test I\/O incomplete/,
        hint: 'A process that a test started still holds its output: kill it and wait for it in t.Cleanup.',
    },
    {
        causes: ['setup', 'build'],
        when: /missing go\.sum entry/,
        hint: 'Run go mod tidy and commit go.sum.',
    },
    {
        causes: ['setup', 'build'],
        when: /-race requires cgo/,
        hint: 'Set CGO_ENABLED=1 and install a C compiler, or drop -race.',
    },
];
/** For causes that the message alone does not show. */
const SITUATION_HINTS = {
    vet: 'This is from go vet, some of whose checks go test runs first: fix it, or pass -vet=off.',
    swallowed: 'TestMain hides this failure from go test: give os.Exit what m.Run returns.',
    unskipped: 'This test skips itself: remove the skip before you run the command.',
};
function hintFor({ cause, message, hint }) {
    return HINTS.find(({ causes, when }) => causes.includes(cause) && when.test(message))?.hint ?? hint;
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/build.ts


const LOCATED = /^(?:vet: |go: )?((?:[A-Za-z]:)?[^\s:][^:]{0,1000}\.\w{1,5}):(\d+)(?::(\d+))?: (.*)/;
const WARNING = /\b(warning|note): |: [Ii]n function /;
/** Whether a tool failed. Before Go 1.24 nothing says so, and the linker and the C compiler also print warnings. */
function isBuildError({ failed, lines }) {
    if (failed !== undefined)
        return failed;
    return lines.some((line) => /\.go:\d+:|\berror\b|undefined|not defined|exit status|import cycle/.test(line) && !WARNING.test(line));
}
/** The build output that broke a package. */
function buildsThatBroke(source, failedBuild, messages) {
    const named = messages.builds.get(failedBuild ?? '');
    if (named?.lines.length)
        return [named];
    // Before Go 1.24: the package's own errors, or else those of a dependency.
    const builds = [...messages.builds].filter(([, build]) => build.failed !== false);
    const own = builds.map(([, build]) => build).filter((build) => build.about === source.name);
    if (own.length > 0)
        return own;
    const others = builds.filter(([id, build]) => id === build.about && isBuildError(build)).map(([, build]) => build);
    const imported = others.filter(({ about }) => source.files().some((file) => file.text.includes(`"${about}"`)));
    return imported.length > 0 ? imported : others;
}
/** Each error at its line and column. An indented line continues the one before. */
function buildFindings({ about, lines }, repository, near) {
    const findings = [];
    for (const line of lines) {
        const [, printed, number, column, words = ''] = LOCATED.exec(line) ?? [];
        const last = findings.at(-1);
        if (last && (/^\s/.test(line) || (!printed && !last.line)))
            last.message += `\n${line}`;
        else if (words !== 'too many errors') {
            const file = printed && fileOf((0,support_files/* withSlashes */.sq)(printed), about, repository, near);
            findings.push(file ? { message: words, ...placeIn(file, Number(number), Number(column), repository) } : { message: line });
        }
    }
    // A line such as `go: errors parsing go.mod:` only announces those after it.
    const errors = findings.filter(({ message, line }) => !/^(warning|note): /.test(message) && (line || !message.endsWith(':')));
    return errors.length > 0 ? errors : findings;
}
/** Under -cover the compiler sees counters added to the line, and its column may lie far past the end. */
function placeIn(file, line, column, repository) {
    const width = Buffer.byteLength(repository.goFile(file)?.text.split('\n', line)[line - 1] ?? '');
    return { file, line, column: column > 0 && column <= width + 1 ? column : undefined };
}
/** A path is from the go command's folder, which a saved log does not name: the package's folder is surer. */
function fileOf(printed, about, repository, near) {
    const directory = about ? repository.packageDirectory(about, near) : undefined;
    if (/^([A-Za-z]:)?\//.test(printed))
        return repository.fileBehind(printed, near, directory);
    const tail = `/${printed.replace(/^(\.\.?\/)+/, '')}`;
    const inPackage = directory === undefined ? undefined : external_node_path_default().posix.join(directory, external_node_path_default().posix.basename(printed));
    if (inPackage && `/${inPackage}`.endsWith(tail) && repository.has(inPackage))
        return inPackage;
    const file = external_node_path_default().posix.join(near, printed);
    return repository.has(file) ? file : undefined;
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/import-cycle.ts
const LINK = /^(?:package|\timports) ([^\s:]+)(?: from ([^\s:]+))?/gm;
/** Go lists the chain of imports, and no line. Nothing tells which import is to blame, so this finds them all. */
function importCycle(message, repository, near) {
    if (!message.includes(': import cycle not allowed'))
        return undefined;
    const chain = Array.from(message.matchAll(LINK), ([, name = '', from]) => ({ name, from }));
    const cycle = chain.slice(chain.findIndex(({ name }) => name === chain.at(-1)?.name));
    const frames = cycle.slice(1).flatMap(({ name, from }, index) => {
        const importer = cycle[index]?.name ?? '';
        const directory = repository.packageDirectory(importer, near);
        for (const file of directory === undefined ? [] : repository.goFilesIn(directory)) {
            if (from && !`/${file}`.endsWith(`/${from}`))
                continue;
            const at = (repository.text(file) ?? '').split('\n').findIndex((line) => line.includes(`"${name}"`));
            if (at >= 0)
                return [{ function: importer, file, line: at + 1 }];
        }
        return [];
    });
    return frames.length > 0 ? [{ title: 'Imports', frames }] : undefined;
}

;// CONCATENATED MODULE: ./src/diagnosis/go-errors.ts




const HARMLESS = /^go: (finding|found|extracting|added|upgraded|downgraded|removed|warning|creating|to add module|switching to|no module dependencies|writing|\S+ requires go >= \S+; switching)/;
const GO_ERROR = /^(go: |go \w+: |invalid value |flag (provided but|needs an)|pattern \S+: |package \S+|stat \S+: |\S+\.(go|mod):\d+:)/;
const SURE_ERRORS = [
    /^(go: |pattern |package |stat ).{0,2000}(missing go\.sum|no required module|not found|is not in|unknown revision|parsing|: reading |dial tcp|no such file|does not (contain|exist)|requires (cgo|go)|updates to go\.mod|cannot|invalid|unrecognized|unsupported|inconsistent|malformed|ambiguous|failed|no matching|build constraints exclude)/,
    // A linter's lines start alike.
    /^\S{1,1000}\.go:\d+:\d+: (\S{1,1000}@\S{1,200}: |missing go\.sum|no required module|cannot find |package \S{1,1000} is not in)/,
    /^(no Go files in |no packages to test$|-covermode must be |-mod=\S{1,200} not supported|cannot use -\w{1,30} flag with )/,
];
const didNotBuild = (run) => run.ending?.FailedBuild !== undefined || /failed$/.test(run.trailer?.remark ?? '');
/** Diagnoses one go command's build errors, and keeps track of those that a package has answered for. */
class GoErrors {
    messages;
    repository;
    near;
    claimed = new Set();
    isLooseClaimed = false;
    constructor(messages, repository, near) {
        this.messages = messages;
        this.repository = repository;
        this.near = near;
    }
    /** Whether some package's failure has shown the go command's words. */
    get hasClaims() {
        return this.claimed.size > 0 || this.isLooseClaimed;
    }
    /** Before Go 1.24 the errors come on standard error, in no order with the package's result. */
    areKnownFor(run) {
        return !!this.messages.builds.get(run.ending?.FailedBuild ?? '')?.lines.length;
    }
    ofPackage(run, source) {
        const builds = buildsThatBroke(source, run.ending?.FailedBuild, this.messages);
        for (const build of builds)
            this.claimed.add(build);
        this.isLooseClaimed ||= builds.length === 0;
        const findings = (builds.length > 0 ? builds : [this.loose()]).flatMap((build) => this.findings(build));
        const remark = run.trailer?.remark ?? 'build failed';
        const cause = remark === 'setup failed' ? 'setup' : 'build';
        const failure = this.withCycle(failureOf(cause, findings.length > 0 ? findings : [{ message: remark }]));
        return builds.some(({ isVet }) => isVet) ? { ...failure, hint: SITUATION_HINTS.vet } : failure;
    }
    /**
     * What went wrong beside the packages. `isUnexplained` says that no package accounts for the outcome, so that
     * any of Go's words may be the cause. Otherwise only sure signs count, as a job's log holds other tools' lines.
     */
    remaining(isUnexplained) {
        const builds = [...this.messages.builds.values()].filter((build) => !this.claimed.has(build) && isBuildError(build));
        const failures = builds.map((build) => failureOf('build', this.findings(build)));
        const loose = this.loose();
        const isRefused = loose.lines.some((line) => line.startsWith('usage: go test '));
        const signs = isRefused || (isUnexplained && failures.length === 0) ? [GO_ERROR, ...SURE_ERRORS] : SURE_ERRORS;
        const start = this.isLooseClaimed ? -1 : loose.lines.findIndex((line) => signs.some((sign) => sign.test(line)));
        if (start >= 0)
            failures.push(failureOf('setup', this.findings({ ...loose, lines: loose.lines.slice(start) })));
        return failures.map((failure) => ({ ...this.withCycle(failure), hint: hintFor(failure) }));
    }
    withCycle(failure) {
        return { ...failure, stacks: importCycle(failure.message, this.repository, this.near) };
    }
    loose() {
        const lines = this.messages.loose.toString().split('\n');
        return { about: '', lines: lines.filter((line) => line && !HARMLESS.test(line) && !/^g?make\b/.test(line)) };
    }
    findings(build) {
        return buildFindings(build, this.repository, this.near);
    }
}

// EXTERNAL MODULE: ./node_modules/strip-ansi/index.js + 1 modules
var strip_ansi = __nccwpck_require__(348);
;// CONCATENATED MODULE: ./src/events/ci-prefix.ts

const CLOCK = String.raw `\d\d:\d\d:\d\d[\d.,:+Z-]{0,18}`;
const DATE = String.raw `\d{4}[-/]\d\d[-/]\d\d[T ]|[A-Z][a-z]{2} [ \d]\d `;
const FORMS = [
    // TeamCity.
    String.raw `\[${CLOCK}\].?:\t{1,9} \[[^\]]{1,200}\]`,
    // GitHub's downloads and `gh run view --log`, GitLab, Jenkins, Docker and `ts`.
    String.raw `(?:[^\t]{1,200}\t[^\t]{1,200}\t)?\[?(?:${DATE})?${CLOCK}\]?(?: \d\d[OE])?`,
    // Docker's builds, and Compose.
    String.raw `#\d{1,4} \d{1,6}\.\d{1,3}`,
    String.raw `[\w.-]{1,100}[-_]\d{1,3} {1,100}\|`,
];
const ci_prefix_PREFIX = new RegExp(`^(?:${FORMS.join('|')})(?: |$)`);
const isGoLine = (line) => /^(\{"(Time|Action)"|go: |=== RUN )/.test(line) || !!(0,go_lines/* parseTrailer */.Ps)(line);
/**
 * Removes what a CI system put before each line. Tests print timestamps too, so they count as the system's only from
 * the log's first line or a line of Go's between packages, and until a line of Go's comes without one.
 */
class CiPrefix {
    /** The further spaces after a prefix, while there are prefixes. */
    padding;
    isDockerBuild = false;
    strip(line, { isFirst, inPackage }) {
        if (this.padding === undefined && inPackage)
            return line;
        // A failed Docker build repeats its last lines, without their step's number.
        if (this.isDockerBuild && /^\d{1,6}\.\d{1,3} /.test(line))
            return '';
        const prefix = ci_prefix_PREFIX.exec(line)?.[0];
        if (prefix === undefined) {
            if (this.padding !== undefined && (isGoLine(line) || (0,go_lines/* parseFrame */.fH)(line)))
                this.padding = undefined;
            return line;
        }
        const rest = line.slice(prefix.length);
        const padding = /^ (?! )/.test(rest) ? ' ' : '';
        const bare = rest.slice(padding.length);
        if (isFirst || isGoLine(bare) || (0,go_lines/* parseFrame */.fH)(bare)?.indent === 0)
            this.padding = padding;
        if (this.padding === undefined)
            return line;
        this.isDockerBuild = prefix.startsWith('#');
        // GitHub marks the lines that a problem matcher took.
        return (rest.startsWith(this.padding) ? rest.slice(this.padding.length) : rest).replace(/^##\[error\]/, '');
    }
}

;// CONCATENATED MODULE: ./src/events/routine-events.ts
/** Plain ASCII with no escapes, for which a block's Latin-1 reading is exact. */
const routine_events_NAME = String.raw `([ !#-[\]-~]+)`;
const OPEN = String.raw `\{"Time":"[^"\n]*","Action":"`;
const FIRST_OF = String.raw `","Package":"${routine_events_NAME}","Test":"${routine_events_NAME}"`;
const SAME_TEST = String.raw `","Package":"\1","Test":"\2"`;
const CLOSE = String.raw `\}\r?\n`;
const routine_events_frame = (text) => String.raw `,"Output":"${text}\\n"(,"OutputType":"frame")?${CLOSE}`;
const PASS_FRAME = routine_events_frame(String.raw ` *--- PASS: \2 \([\d.]+s\)`);
const PASS = String.raw `${OPEN}pass${SAME_TEST},"Elapsed":(\d{1,12}(?:\.\d+)?)${CLOSE}`;
const sticky = (source) => new RegExp(source, 'y');
const STARTS = sticky(`${OPEN}run${FIRST_OF}${CLOSE}${OPEN}output${SAME_TEST}${routine_events_frame('=== RUN   \\2')}` +
    `(?:${OPEN}output${SAME_TEST}${PASS_FRAME}${PASS})?`);
const PASSES = sticky(`${OPEN}output${FIRST_OF}${PASS_FRAME}${PASS}`);
const PAUSES = sticky(`${OPEN}output${FIRST_OF}${routine_events_frame('=== PAUSE \\2')}${OPEN}pause${SAME_TEST}${CLOSE}`);
const RESUMES = sticky(`${OPEN}cont${FIRST_OF}${CLOSE}${OPEN}output${SAME_TEST}${routine_events_frame('=== CONT  \\2')}`);
/** Gives a sink the routine events, without their framing. */
class RoutineEvents {
    sink;
    /** How many lines it has read. */
    lines = 0;
    end = 0;
    constructor(sink) {
        this.sink = sink;
    }
    /** Reads for as long as the events are routine, and returns the offset after them. */
    read(view, start) {
        this.end = start;
        for (let match;;) {
            if ((match = this.take(STARTS, view)))
                this.started(match);
            else if ((match = this.take(PASSES, view)))
                this.emit('pass', match, match[4]);
            else if ((match = this.take(PAUSES, view)))
                this.emit('pause', match);
            else if ((match = this.take(RESUMES, view)))
                this.emit('cont', match);
            else
                return this.end;
        }
    }
    take(pattern, view) {
        pattern.lastIndex = this.end;
        const match = pattern.exec(view);
        if (match)
            this.end = pattern.lastIndex;
        return match;
    }
    started(match) {
        if (match[5] === '0') {
            this.lines += 4;
            return this.sink.quietPass(match[1], match[2], match[3] !== undefined);
        }
        this.emit('run', match);
        if (match[5] !== undefined)
            this.emit('pass', match, match[5]);
    }
    emit(Action, match, elapsed = '0') {
        this.lines += 2;
        const Elapsed = Number(elapsed);
        this.sink.event({
            Action,
            Package: match[1],
            Test: match[2],
            OutputType: match[3] && 'frame',
            Elapsed,
            isFramed: true,
        });
    }
}

;// CONCATENATED MODULE: ./src/events/text-reader.ts

const MOST_UNCLAIMED = 2 ** 20;
const GO_COMMAND_LINE = /^(go: |go \w+: |# \S+( \[\S+\])?$|g?make(\[\d+\])?: )/;
/**
 * Turns the text of `go test` and `go test -v` into events, as test2json would.
 * Text names a package only on its last line, so the events before that have none.
 */
class TextReader {
    sink;
    /** Whether some test of a package has been seen, and the package's last line has not. */
    inPackage = false;
    current = '';
    /** The latest result at each depth: without `-v`, a test's messages follow its result, indented beneath it. */
    results = [];
    started = new Set();
    /** Lines before a package's first test. What follows them tells whether they are the package's. */
    unclaimed = [];
    unclaimedSize = 0;
    inGoMessage = false;
    /** Without `-v`, the last test's output may lack its newline, and swallow the closing FAIL. */
    hasGluedFail = false;
    hasConcluded = false;
    isVerbose = false;
    constructor(sink) {
        this.sink = sink;
    }
    /** Whether an event may follow with no `flush` before it. */
    get isIdle() {
        return !this.inPackage && !this.inGoMessage && this.unclaimed.length === 0;
    }
    line(raw) {
        // A log copied from a terminal is padded with spaces. A test's own stay as they are.
        const trimmed = raw.trimEnd();
        const line = trimmed !== raw && (trimmed === 'PASS' || trimmed === 'FAIL' || (0,go_lines/* parseFrame */.fH)(trimmed)) ? trimmed : raw;
        const trailer = (0,go_lines/* parseTrailer */.Ps)(line);
        // A test may print another go command's lines. Only a FAIL can end a package while a test still runs.
        const isQuoted = trailer?.remark ? this.inPackage : trailer?.action === 'pass' && this.started.size > 0;
        if (trailer && !isQuoted)
            return this.endPackage(trailer, line);
        const frame = (0,go_lines/* parseFrame */.fH)(line);
        if (frame)
            return this.frame(frame, line);
        const glued = this.gluedAt(line);
        if (glued > 0) {
            this.plain(line.slice(0, glued));
            return this.line(line.slice(glued));
        }
        this.plain(line);
    }
    end() {
        // The log stops in a crash, before the line that would name its package.
        if (this.unclaimed.some((line) => /^(panic|fatal error): /.test(line)))
            this.openPackage();
        this.flush();
    }
    /** Hands over the lines that turned out to be no package's. */
    flush() {
        this.inGoMessage = false;
        if (this.unclaimed.length > 0)
            for (const line of this.takeUnclaimed())
                this.sink.note(line);
    }
    gluedAt(line) {
        // `cat` joins one log's closing FAIL to the next log's first line.
        if (/^(FAIL|PASS)\S/.test(line) && (0,go_lines/* parseTrailer */.Ps)(line.slice(4)))
            return 4;
        // A package that did not build must count, whatever stands before its line.
        const unbuiltAt = this.inPackage || !line.endsWith(' failed]') ? -1 : line.lastIndexOf('FAIL\t');
        if (unbuiltAt > 0)
            return unbuiltAt;
        const at = (0,go_lines/* gluedFrameAt */.uM)(line);
        if (at < 0)
            return -1;
        // A test may quote a frame. Only a result that is due, or a start between packages, counts.
        const frame = (0,go_lines/* parseFrame */.fH)(line.slice(at));
        const isDue = frame?.indent !== undefined && (this.started.has(frame.test) || line.startsWith(frame.test));
        // Without -v nothing says which are due, and a failure must not be lost.
        const mayBeOwn = !this.inPackage || (!this.isVerbose && frame?.action === 'fail');
        return isDue || (mayBeOwn && !line.startsWith(' ')) ? at : -1;
    }
    frame(frame, line) {
        this.openPackage();
        const { action: Action, test: Test } = frame;
        this.current = Test;
        if (frame.indent === undefined)
            this.results = [];
        else
            this.results = [...this.results.filter((outer) => (outer.indent ?? 0) < (frame.indent ?? 0)), frame];
        if (Action === 'run') {
            this.started.add(Test);
            this.isVerbose = true;
            this.sink.event({ Action, Test });
        }
        this.output(line);
        if (Action === 'attr') {
            const [Key, ...value] = (frame.rest ?? '').split(' ');
            this.sink.event({ Action, Test, Key, Value: value.join(' ') });
        }
        else if (Action !== 'run' && Action !== 'name' && Action !== 'artifacts') {
            if (frame.indent !== undefined)
                this.started.delete(Test);
            this.sink.event({ Action, Test, Elapsed: frame.elapsed });
        }
    }
    plain(line) {
        if (!this.inPackage)
            return this.outsidePackage(line);
        if (line === 'PASS' || line === 'FAIL') {
            this.hasConcluded = true;
            this.current = '';
            this.results = [];
        }
        if (!/^(exit status|coverage:) /.test(line))
            this.hasGluedFail = !this.hasConcluded && /[a-z\d.]FAIL$/.test(line);
        const indent = line.search(/[^ ]|$/);
        const owner = this.results.findLast((result) => (result.indent ?? 0) < indent);
        if (owner)
            this.current = owner.test;
        this.output(owner ? line.slice(owner.indent) : line);
    }
    outsidePackage(line) {
        const continues = this.inGoMessage && /^\s|^\S+:\d+(:\d+)?: /.test(line);
        const isGo = continues || GO_COMMAND_LINE.test(line);
        if (isGo || this.unclaimedSize > MOST_UNCLAIMED)
            this.flush();
        this.inGoMessage = isGo;
        if (isGo)
            return this.sink.note(line);
        this.unclaimed.push(line);
        this.unclaimedSize += line.length + 1;
    }
    openPackage() {
        if (this.inPackage)
            return;
        this.inPackage = true;
        this.inGoMessage = false;
        const lines = this.takeUnclaimed();
        // The go command ends a failed run with a FAIL of its own.
        for (const line of lines) {
            if (line === 'FAIL')
                this.sink.note(line);
            else
                this.output(line);
        }
    }
    endPackage(trailer, line) {
        // A package that never ran printed nothing.
        if (trailer.remark)
            this.flush();
        else
            this.openPackage();
        if (this.hasGluedFail && trailer.action === 'fail' && this.started.size === 0)
            this.plain('FAIL');
        this.hasGluedFail = this.hasConcluded = this.isVerbose = false;
        const Package = trailer.remark ? trailer.name : undefined;
        this.sink.event({ Action: 'output', Package, Output: `${line}\n` });
        this.sink.event({ Action: trailer.action, Package, Elapsed: trailer.elapsed });
        this.inPackage = false;
        this.current = '';
        this.results = [];
        this.started.clear();
    }
    output(line) {
        this.sink.event({ Action: 'output', Test: this.current || undefined, Output: `${line}\n` });
    }
    takeUnclaimed() {
        const lines = this.unclaimed;
        this.unclaimed = [];
        this.unclaimedSize = 0;
        return lines;
    }
}

;// CONCATENATED MODULE: ./src/events/log-reader.ts







const EVENT_START = /\{ ?"(?:Time|Action|ImportPath)": ?"/g;
/** Buildkite's timestamp. */
const HIDDEN_STAMP = /\x1b_bk;t=\d{1,20}\x07/g;
/** Reads blocks of whole lines: JSON events, the text of `go test`, or both among other tools' lines. */
class LogReader {
    sink;
    otherLines = 0;
    routine;
    text;
    prefix = new CiPrefix();
    /** Without `needsFraming`, the sink may not get Go's `=== RUN` and `--- PASS` lines. */
    constructor(sink, needsFraming) {
        this.sink = sink;
        this.text = new TextReader(sink);
        this.routine = needsFraming ? undefined : new RoutineEvents(sink);
    }
    get lines() {
        return this.otherLines + (this.routine?.lines ?? 0);
    }
    read(block) {
        const view = (0,events_lines/* latin1Of */.DX)(block);
        for (let at = 0; at < view.length;) {
            if (this.routine && this.text.isIdle)
                at = this.routine.read(view, at);
            if (at === view.length)
                return;
            const end = view.indexOf('\n', at);
            this.otherLines++;
            this.line(block.toString('utf8', at, end));
            at = end + 1;
        }
    }
    end() {
        this.text.end();
    }
    line(raw) {
        if (raw.startsWith('{') && !this.text.inPackage && this.event(raw))
            return;
        const plain = (0,strip_ansi/* default */.A)(raw.replace(HIDDEN_STAMP, ''))
            .replaceAll('\ufeff', '')
            .replace(/\r{1,3}$/, '');
        const bare = this.prefix.strip(plain, { isFirst: this.lines === 1, inPackage: this.text.inPackage });
        for (const line of (0,go_lines/* splitAfterTrailer */.cA)(bare))
            this.cleanLine(line);
    }
    cleanLine(line) {
        // Inside a package's text, an event is something that a test printed.
        const starts = this.text.inPackage ? [] : Array.from(line.matchAll(EVENT_START), (match) => match.index);
        if (starts.length === 0)
            return this.notEvent(line);
        // Logs joined by `cat` share a line where one lacks its final newline.
        if (starts[0])
            this.text.line(line.slice(0, starts[0]));
        starts.forEach((start, index) => this.eventThenText(line.slice(start, starts[index + 1])));
    }
    notEvent(line) {
        if (!this.text.inPackage) {
            if (line.startsWith('{') && this.event(line))
                return;
            // A log cut within the first bytes of an event.
            if (line && ['{"Time":"', '{"Action":"', '{"ImportPath":"'].some((start) => start.startsWith(line))) {
                return this.sink.damaged();
            }
        }
        // Run with -test.v=test2json, a test binary tags its frames with a control byte.
        this.text.line(line.replace('\x16', ''));
    }
    eventThenText(text) {
        if (this.event(text))
            return;
        const end = objectEnd(text);
        if (end > 0 && this.event(text.slice(0, end)))
            this.text.line(text.slice(end));
        // Another program's JSON, such as a structured log line, is not ours to call damaged.
        else if (end > 0 && !text.includes('"Action"'))
            this.text.line(text);
        else
            this.sink.damaged();
    }
    event(json) {
        const event = parseEvent(json);
        if (!event)
            return false;
        this.text.flush();
        this.sink.event(event);
        return true;
    }
}
/** The offset just past the first closing brace outside a string, or 0. An event has no nested object. */
function objectEnd(text) {
    let inString = false;
    for (let at = 0; at < text.length; at++) {
        if (text[at] === '\\')
            at++;
        else if (text[at] === '"')
            inString = !inString;
        else if (text[at] === '}' && !inString)
            return at + 1;
    }
    return 0;
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/example.ts


/** Past this many changed lines a diff costs much and shows little. */
const MOST_EDITS = 200;
/** A failed example prints what it got and what it wanted, and no place. */
function example(name, output, { source }) {
    if (!name.startsWith('Example'))
        return undefined;
    const lines = output.trimEnd().split('\n');
    const gotAt = lines.indexOf('got:');
    const wantAt = lines.findLastIndex((line) => line === 'want:' || line === 'want (unordered):');
    if (gotAt < 0 || wantAt < gotAt)
        return undefined;
    const got = lines
        .slice(gotAt + 1, wantAt)
        .join('\n')
        .trim()
        .split('\n');
    const want = lines.slice(wantAt + 1);
    if (lines[wantAt] !== 'want:')
        for (const list of [got, want])
            list.sort();
    const changes = diffArrays(want, got, { maxEditLength: MOST_EDITS }) ?? [
        { removed: true, added: false, value: want },
        { removed: false, added: true, value: got },
    ];
    const diff = changes.flatMap(({ added, removed, value }) => value.map((line) => `${added ? '+' : removed ? '-' : ' '} ${line}`));
    const message = ['The output differs (-want +got):', ...diff].join('\n');
    return failureOf('example', [{ message, diff: true, ...source.placeOfTest(name) }]);
}

;// CONCATENATED MODULE: ./src/source/go-file.ts
// Just enough of Go's syntax to find functions and calls. A log may outlive its source, so nothing here can fail.
const COMMENT_OR_LITERAL = /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|`[^`]*`?|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?/g;
const go_file_NAME = String.raw `[\p{L}_][\p{L}\p{N}_]{0,2000}`;
const WORD_START = String.raw `(?<![\p{L}\p{N}_])`;
const DECLARATION = new RegExp(String.raw `\bfunc\s+(\([^()]{1,200}\)\s*)?(${go_file_NAME})\s*[([]|${WORD_START}(${go_file_NAME}) :?= func\(`, 'gu');
const CALL = new RegExp(String.raw `${WORD_START}(?:(${go_file_NAME})(?:\(\))?\.)?(${go_file_NAME})\(`, 'gu');
const FIRST_LITERAL = /(?:os\.Std(?:out|err),)?\s{0,200}(?:"((?:[^"\\\n]|\\.){0,1000})"|`([^`]{0,1000})`)/y;
const LONGEST_BLOCK = 20_000;
class GoFile {
    path;
    text;
    /** The text with comments and literals blanked, so that offsets agree. */
    code;
    lineStarts = [0];
    declared;
    constructor(path, text) {
        this.path = path;
        this.text = text;
        this.code = text.replace(COMMENT_OR_LITERAL, (match) => {
            const blank = match.includes('\n') ? match.replace(/[^\n]/g, ' ') : ' '.repeat(match.length);
            return match.startsWith('/') ? blank : `"${blank.slice(1)}`;
        });
        for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
            this.lineStarts.push(at + 1);
    }
    get lineCount() {
        return this.lineStarts.length;
    }
    get functions() {
        return (this.declared ??= Array.from(this.code.matchAll(DECLARATION), (match) => ({
            name: match[2] ?? match[3] ?? '',
            kind: match[3] ? 'closure' : match[1] ? 'method' : 'function',
            line: this.lineOf(match.index),
            offset: match.index,
        })));
    }
    /** The start of the statement after the call on a line, however that call is wrapped. */
    statementAfter(line) {
        const [start, end] = this.rangeOf(line);
        const call = this.code.slice(start, end).search(/\.(Skip|Log)f?\(/);
        let at = start + call;
        for (let depth = 0; call >= 0 && at < this.code.length; at++) {
            if (this.code[at] === '(')
                depth++;
            if (this.code[at] === ')' && --depth === 0)
                break;
        }
        const from = call < 0 ? this.endOf(start) : at + 1;
        return this.code.slice(from, from + 2000).replace(/^[\s;]+/, '');
    }
    /** Whether a line is within an `if`, a `case` or a loop, and not at the top level of its function. */
    isInBranch(line) {
        const [start, end] = this.rangeOf(line);
        if (/\b(if|else|case)\b/.test(this.code.slice(start, end)))
            return true;
        for (let at = start - 1, depth = 0; at >= Math.max(0, start - LONGEST_BLOCK); at--) {
            if (this.code[at] === '}')
                depth++;
            if (this.code[at] === '{' && depth-- === 0)
                return !/\bfunc\b/.test(this.code.slice(...this.rangeOf(this.lineOf(at))));
        }
        return false;
    }
    /** A function's `defer` statements, without their comments and literals. */
    deferredIn(declaration) {
        const starts = Array.from(this.codeOf(declaration).matchAll(/\bdefer\b/g), ({ index }) => declaration.offset + index);
        return starts.map((start) => this.code.slice(start, this.endOf(start)));
    }
    /** A function's text without its comments and literals. */
    codeOf({ offset }) {
        return this.code.slice(offset, this.endOf(offset));
    }
    callsAt(line) {
        return this.callsBetween(...this.rangeOf(line));
    }
    callsIn({ offset }) {
        return this.callsBetween(offset, this.endOf(offset));
    }
    allCalls() {
        return this.callsBetween(0, this.code.length);
    }
    textOf({ offset }) {
        return this.text.slice(offset, this.endOf(offset));
    }
    rangeOf(line) {
        return [this.lineStarts[line - 1] ?? this.code.length, this.lineStarts[line] ?? this.code.length];
    }
    /** A declaration ends at the first newline outside all brackets. */
    endOf(start) {
        let depth = 0;
        for (let at = start; at < this.code.length; at++) {
            const character = this.code[at];
            if ('([{'.includes(character))
                depth++;
            else if (')]}'.includes(character))
                depth--;
            else if (character === '\n' && depth <= 0)
                return at;
        }
        return this.code.length;
    }
    callsBetween(start, end) {
        const calls = [];
        for (const match of this.code.slice(start, end).matchAll(CALL)) {
            const at = start + match.index;
            const open = at + match[0].length;
            if (match[2] === 'func' || this.code.endsWith('func ', at))
                continue;
            FIRST_LITERAL.lastIndex = open;
            const literal = FIRST_LITERAL.exec(this.text);
            calls.push({
                receiver: match[1],
                name: match[2],
                hasArguments: this.code[open] !== ')',
                literal: literal?.[1] ?? literal?.[2],
                line: this.lineOf(at),
            });
        }
        return calls;
    }
    lineOf(offset) {
        let [low, high] = [0, this.lineStarts.length];
        while (high - low > 1) {
            const middle = (low + high) >> 1;
            if (this.lineStarts[middle] <= offset)
                low = middle;
            else
                high = middle;
        }
        return low + 1;
    }
}
/**
 * Whether a call could have printed the message, judged by the fixed parts of its first argument.
 * Undefined if that has none.
 */
function couldPrint(call, message) {
    const parts = (call.literal ?? '').split(/%[-+# \d.[\]*]{0,20}[a-zA-Z%]|\\(?:x..|u....|.)/).map((part) => part.trim());
    const telling = parts.filter((part) => part.length >= 3);
    return telling.length > 0 ? telling.every((part) => message.includes(part)) : undefined;
}

;// CONCATENATED MODULE: ./src/diagnosis/running.ts

/** The innermost tests that were at work when the process ended, in the order of their start. */
function runningTests(run) {
    const open = (0,results_tests/* inTreeOrder */.Wv)(run.tests).filter((test) => test.state !== 'ended');
    const parents = (0,results_tests/* ancestorsOf */.Gw)(open, (test) => test.state === 'running');
    const leaves = open.filter((test) => test.state === 'running' && !parents.has(test));
    // A passing benchmark gets no result, nor before Go 1.20 does a subtest until its parent ends.
    // Either is known to be over once a later test has started, unless it runs in parallel.
    let latestStart = 0;
    for (const test of run.tests.values())
        latestStart = Math.max(latestStart, test.sequence);
    const mayLackResult = (test) => test.isBenchmark || (!run.hasStartEvent && test.name.includes('/'));
    const isOver = (test) => mayLackResult(test) && !test.isParallel && test.sequence < latestStart;
    const running = leaves.filter((test) => !isOver(test));
    return (running.length > 0 ? running : leaves.slice(-1)).sort((a, b) => a.sequence - b.sequence);
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/ginkgo.ts





const SPEC_FAILED = /^(?:• |\[\w{1,30}\] )\[(?:FAILED|PANICKED|TIMEDOUT|INTERRUPTED)\]/;
/** No rule stands before a report with `-ginkgo.v`, or after a progress report. */
const BETWEEN_REPORTS = new RegExp(`^-{30}\\n|(?=${SPEC_FAILED.source})`, 'm');
const WORDS = /^ {2}\[(?:FAILED|PANICKED|TIMEDOUT|INTERRUPTED)\] (?!in \[)/;
const FAILED_AT = /^ {2}In \[[^\]]{1,60}\] at: (.{1,1000}?:\d+)(?: |$)/;
const FOCUSING = /^F(It|Specify|Describe|Context|When|Entry|DescribeTable)$/;
const FOCUS_WORDS = 'A spec is in focus: Ginkgo skipped the others, and so fails the run.';
/** A Ginkgo suite is one Go test, which prints a report for each failed spec between rules of dashes. */
function ginkgo(output, scene) {
    if (!output.includes('\n------------------------------\n'))
        return undefined;
    const reports = output.split(BETWEEN_REPORTS).filter((report) => SPEC_FAILED.test(report));
    const findings = reports.flatMap((report) => readReport(report.split('\n'), scene) ?? []);
    if (findings.length === 0)
        return undefined;
    return failureOf(causeOf((0,support_text/* firstLine */.TM)(reports[0] ?? '')), withoutRepeats(findings));
}
function causeOf(heading) {
    return heading.includes('[PANICKED]') ? 'panic' : heading.includes('[TIMEDOUT]') ? 'timeout' : 'assertion';
}
function readReport(lines, { source }) {
    const wordsAt = lines.findIndex((line) => WORDS.test(line));
    const placeAt = lines.findIndex((line, index) => index > wordsAt && FAILED_AT.test(line));
    if (wordsAt < 0 || placeAt < 0)
        return undefined;
    const stackAt = lines.indexOf('  Full Stack Trace');
    const panicked = lines[wordsAt]?.includes('[PANICKED]') && stackAt > placeAt;
    const words = panicked ? lines.slice(placeAt + 1, stackAt) : lines.slice(wordsAt, placeAt);
    const text = words.map((line) => line.replace(WORDS, '').replace(/^ {2}/, '')).filter(Boolean);
    const failedAt = FAILED_AT.exec(lines[placeAt] ?? '')?.[1] ?? '';
    const [frame] = ownFrames(panicked ? parseFrames(lines.slice(stackAt)) : waitingFrames(lines.slice(placeAt)), source);
    const place = frame ? { file: frame.file, line: frame.line } : source.firstPlaceIn([failedAt, lines[2] ?? '']);
    return { ...matcherDiff([lines[1] ?? '', ...text]), ...place };
}
/** A spec that timed out has a progress report, whose stack marks some frames with `>`. */
function waitingFrames(lines) {
    const start = lines.findIndex((line) => line.trim() === 'Spec Goroutine');
    return start < 0 ? [] : parseFrames(lines.slice(start).map((line) => line.replace('> ', '')));
}
/** A failing `BeforeEach` fails each of its specs in the same words. */
function withoutRepeats(findings) {
    const keyOf = ({ file, line, message }) => `${file}:${line}:${message.slice((0,support_text/* firstLine */.TM)(message).length).replace(/0x[\da-f]+/g, '')}`;
    return [...(0,collections/* groupBy */.$z)(findings, keyOf).values()].map((alike) => {
        const first = alike[0];
        const others = alike.length > 1 ? `, and ${(0,support_text/* plural */.LS)(alike.length - 1, 'more spec')}` : '';
        return { ...first, message: first.message.replace(/\n|$/, `${others}$&`) };
    });
}
/** Ginkgo exits with a failure after specs that passed, if the source has some in focus. */
function focusedSpec(output, source) {
    if (!/^PASS \| FOCUSED$/m.test(output))
        return undefined;
    const findings = source.files().flatMap((file) => file
        .allCalls()
        .filter(({ name }) => FOCUSING.test(name))
        .map(({ line }) => ({ message: FOCUS_WORDS, file: file.path, line })));
    return failureOf('exit', findings.length > 0 ? findings : [{ message: FOCUS_WORDS }]);
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/goleak.ts




const VERDICT = 'goleak: Errors on successful test run: found unexpected goroutines:';
/** goleak's own heading for a stack. Before 1.3, Go's follows it. */
const LEAKED = /^[[ ]Goroutine (\d+) in state .*/;
/** `goleak.VerifyTestMain` lists the goroutines that outlived the tests. Each is placed where it waits. */
function leakedGoroutines(output, source) {
    if (!output.includes(VERDICT))
        return undefined;
    const lines = output.split('\n').map((line) => line.replace(LEAKED, 'goroutine $1 [leaked]:'));
    const stacks = parseGoroutines(lines)
        .filter(({ frames }) => frames.length > 0)
        .map((goroutine) => ownFrames(wholeStack(goroutine), source));
    // One that a library started has no line to show, and goleak's own words say more.
    if (stacks.length === 0 || stacks.some((frames) => frames.length === 0))
        return undefined;
    const findings = [...(0,collections/* groupBy */.$z)(stacks, ([top]) => `${top?.file}:${top?.line}`).values()].map((alike) => {
        const top = alike[0]?.[0];
        const message = `goleak: ${(0,support_text/* plural */.LS)(alike.length, 'goroutine')} leaked in ${top?.function}`;
        return { message, file: top?.file, line: top?.line };
    });
    return { ...failureOf('exit', findings), ...placedAt(stacks[0] ?? []) };
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/exit.ts






const LAST_LINES = 10;
const LONGEST_WORDS = 4000;
/** The process ended with no trace: `os.Exit`, `log.Fatal`, a signal, or a TestMain that failed the run. */
function exit({ run, source }) {
    const running = run.conclusion ? [] : runningTests(run);
    const test = running.length === 1 ? running[0] : undefined;
    const output = run.conclusion ? run.epilogue.toString() : (running.findLast((each) => each.output)?.output ?? '');
    const known = focusedSpec(output, source) ?? leakedGoroutines(output, source);
    if (known)
        return { test: test?.name, failure: known };
    const words = wordsOf(output || (running.length > 0 ? '' : printedLast(run) || run.output.toString()), run.conclusion !== undefined);
    const isKilled = run.death?.startsWith('signal: ') ?? false;
    const silence = run.conclusion
        ? 'The tests passed, and then the process exited with a failure.'
        : 'The process ended without a word.';
    const message = [words, isKilled || !words ? run.death : ''].filter(Boolean).join('\n') || silence;
    const fatalCall = isKilled ? undefined : fatalCallThatPrinted(words, source);
    const isTestMain = run.conclusion !== undefined && !words.includes('*** Test I/O incomplete');
    const owner = test ? source.placeOfTest(test.name) : isTestMain ? source.placeOfTest('TestMain') : {};
    return { test: test?.name, failure: { cause: isKilled ? 'killed' : 'exit', message, ...(fatalCall ?? owner) } };
}
/** Text without `-v` names only the tests that fail, so later prints stand under the last of those. */
function printedLast({ isText, conclusion, tests }) {
    const last = isText && !conclusion ? [...tests.values()].at(-1) : undefined;
    const lines = last?.starts === 0 ? last.output.split('\n') : [];
    return lines
        .slice(lines.findLastIndex((line) => line.startsWith('    ')) + 1)
        .join('\n')
        .trim();
}
function wordsOf(output, isEpilogue) {
    const lines = output.split('\n').filter((line) => line.trim() && !/^(signal: |exit status )/.test(line));
    // The flag package says what is wrong, and then lists every flag.
    const usageAt = lines.findIndex((line) => line.startsWith('Usage of '));
    const last = usageAt > 0 ? lines.slice(usageAt - 1, usageAt) : isEpilogue ? lines : lines.slice(-LAST_LINES);
    // What a test logged is not why it exited.
    const lead = parseMessages(last.at(-1) ?? '').length > 0 ? 'The process ended after this output:\n' : '';
    return lead + (0,support_text/* elide */.o1)(withoutGoIndent(last.join('\n')), LONGEST_WORDS);
}
/** A `log.Fatal`, or a print with `os.Exit` on the next line. */
function isFatal({ receiver = '', name, line }, file) {
    if (/^Fatal(f|ln)?$/.test(name))
        return /log/i.test(receiver);
    const isPrint = /^(Print|Fprint|Error)(f|ln)?$/.test(name) && /^fmt$|log/i.test(receiver);
    return isPrint && file.callsAt(line + 1).some((next) => next.receiver === 'os' && next.name === 'Exit');
}
/** The one fatal call in the package whose words these are. */
function fatalCallThatPrinted(words, source) {
    const last = words.slice(words.lastIndexOf('\n') + 1);
    if (!last)
        return undefined;
    const places = source.files().flatMap((file) => file
        .allCalls()
        .filter((call) => isFatal(call, file))
        .filter((call) => couldPrint(call, last) || last.includes(`${file.path.split('/').pop()}:${call.line}: `))
        .map((call) => ({ file: file.path, line: call.line })));
    return places.length === 1 ? places[0] : undefined;
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/fuzz.ts
const WRITTEN = /^ {4}Failing input written to (testdata[/\\]fuzz[/\\][^/\\\s]{1,400}[/\\]([0-9a-f]{8,64}))$/m;
/** The input that the fuzzer found and saved. */
function fuzzInput(name, output) {
    const [, file, hash] = (name.startsWith('Fuzz') && WRITTEN.exec(output)) || [];
    return file ? { file: file.replaceAll('\\', '/'), subtest: `${name}/${hash}` } : undefined;
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/panic.ts




const LATE_CALL = /^panic: \w+ (?:in|called in) goroutine after (\S+) has completed/;
/** The hint says this in a sentence. */
const GINKGO_LESSON = /(?:\n[^\n]{1,1000}\.go:\d+)?\n {2}When you, or your assertion library, calls Ginkgo's Fail/;
const MOST_IN_CYCLE = 50;
const RECOVERED = / \[recovered(, repanicked)?\]$/;
/** A panic or a fatal error of the runtime: in a test, in a goroutine, or before any test. */
function panic(trace, { run, source }) {
    const lines = withHeadings(trace.lines);
    const message = panic_valueOf(lines);
    const goroutines = parseGoroutines(lines);
    // In a deadlock no goroutine is running, and the first listed is the one that waits for the tests.
    const isDeadlock = message.includes('all goroutines are asleep');
    const goroutine = isDeadlock ? goroutines.find((each) => !awaitsTests(each)) : goroutines[0];
    const frames = goroutine ? belowPanic(wholeStack(goroutine)) : [];
    // A stack overflows on entry to any function. The call that repeats is the one to see.
    const repeats = ({ file, line }, index) => frames.some((other, at) => at > index && other.file === file && other.line === line);
    const start = message.includes('stack overflow') ? Math.max(0, frames.slice(0, MOST_IN_CYCLE).findIndex(repeats)) : 0;
    const cause = message.includes('unexpected call to os.Exit(0)') ? 'exit' : 'panic';
    const failure = { ...failureOf(cause, [{ message }]), ...placedAt(ownFrames(frames.slice(start), source)) };
    const late = LATE_CALL.exec(message)?.[1];
    if (late && run.tests.has(late))
        return { failure, test: late };
    const owner = isDeadlock ? goroutine : (goroutines.find(isRecoveredByTesting) ?? goroutine);
    const { test, ownerUnsure } = culprit(run, owner);
    return { failure: { ...failure, ownerUnsure }, test };
}
/** singleflight throws a panic again with its stack in the value, less the line that heads it. */
function withHeadings(lines) {
    const isHeadless = (line, at) => line.trim() === 'runtime/debug.Stack()' && !stack_HEADING.test(lines[at - 1] ?? '');
    return lines.flatMap((line, at) => (isHeadless(line, at) ? ['goroutine 0 [running]:', line] : [line]));
}
/** The lines before the first stack, without the repeat that testing's own recovery adds. */
function panic_valueOf(lines) {
    const end = lines.findIndex((line) => stack_HEADING.test(line) || /^\t?(runtime stack|stacktrace):$/.test(line));
    const own = lines.slice(0, end < 0 ? undefined : end).filter((line) => !/^(\[signal |exit status )/.test(line));
    const values = own
        .map((line) => line.replace(RECOVERED, '').replace(/^\t/, ''))
        .join('\n')
        .replace(/^panic: \s+/, 'panic: ')
        .trim();
    return [...new Set(values.split(/\n(?=panic: )/))].join('\n').split(GINKGO_LESSON, 1)[0] ?? '';
}
/** testing recovers a panic in a test's own goroutine, and prints its result and its parents' before it dies. */
function isRecoveredByTesting({ frames }) {
    const isPanicking = frames.some((frame) => frame.function === 'panic');
    return (isPanicking &&
        frames.some((frame) => /^testing\.(tRunner\.func1|fRunner\.func1|runExample\.func)/.test(frame.function)));
}
function culprit(run, goroutine) {
    if (run.conclusion)
        return {};
    const frames = goroutine ? wholeStack(goroutine) : [];
    const named = frames.map(outerFunction).findLast((name) => run.tests.has(name));
    if (goroutine && isRecoveredByTesting(goroutine)) {
        const entry = frames[frames.findIndex((frame) => frame.function === 'testing.tRunner') - 1];
        if (named && entry?.function.endsWith(`.${named}`))
            return { test: named };
        const failed = lastToFail(run);
        if (failed)
            return { test: failed };
    }
    const running = runningTests(run);
    const suspects = named ? running.filter((test) => (0,results_tests/* topLevelOf */.Xe)(test.name) === named) : running;
    const test = suspects.length === 1 ? suspects[0]?.name : named;
    const isStray = !named && !frames.some((frame) => frame.function.startsWith('testing.')) && frames.length > 0;
    return test && isStray && run.table.hasSeveral ? { test, ownerUnsure: true } : { test };
}
/** The innermost test of the last chain of failures. */
function lastToFail(run) {
    const failed = [...run.tests.values()].filter((test) => test.failures > 0).sort((a, b) => b.sequence - a.sequence);
    let innermost = failed[0];
    for (const test of failed.slice(1)) {
        if (!innermost || !(0,results_tests/* isInside */.FK)(test.name, innermost.name) || test.sequence !== innermost.sequence - 1)
            break;
        innermost = test;
    }
    return innermost?.name;
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/race.ts



const ACCESS = /^(?:Previous )?((?:atomic )?(?:read|write)) at 0x\w+ by /i;
const race_MOST_RACES = 3;
/** Go fails every test that was running when it met a race, with this line. */
function metRace(output) {
    return /testing\.go:\d+: race detected during execution of /.test(output);
}
/** The races that a test took part in or, if it only stood by, the one that failed it. */
function race(test, scene) {
    const { races } = scene.run.traces;
    // A suite's method has its subtest's name.
    const functions = test?.split('/').filter((name, depth) => depth === 0 || name.startsWith('Test')) ?? [];
    const own = races.filter(({ filedUnder }) => filedUnder === test);
    const named = races.filter(({ lines }) => functions.some((name) => lines.some((line) => line.includes(`.${name}(`) || line.includes(`.${name}.`))));
    const chosen = own.length > 0 ? own : named.length > 0 ? named : races;
    const described = (0,collections/* uniqueBy */.pD)(chosen.slice(0, 4 * race_MOST_RACES).map((trace) => describe(trace, scene)), ({ message }) => message).slice(0, race_MOST_RACES);
    const findings = described.flatMap((each) => each.findings);
    return {
        cause: 'race',
        message: described.map(({ message }) => message).join('\n') || 'race detected during execution of test',
        file: findings[0]?.file,
        line: findings[0]?.line,
        findings: findings.length > 1 ? findings : undefined,
        stacks: (0,collections/* uniqueBy */.pD)(described.flatMap((each) => each.stacks), (stack) => JSON.stringify(stack)),
        ownerUnsure: (!!test && chosen.some((trace) => !named.includes(trace)) && scene.run.table.hasSeveral) || undefined,
    };
}
function describe({ lines }, { source }) {
    const accesses = lines
        .slice(1)
        .join('\n')
        .split('\n\n')
        .flatMap((paragraph) => {
        const kind = ACCESS.exec(paragraph)?.[1]?.toLowerCase();
        if (!kind)
            return [];
        const raw = parseFrames(paragraph.split('\n'));
        const frames = ownFrames(raw, source);
        const top = frames[0] ?? raw.find((frame) => !frame.function.startsWith('runtime.'));
        return [{ kind, frames, words: top ? `${kind} at ${top.file}:${top.line}` : kind }];
    })
        // Which access came first is chance. In a fixed order, the write first, one race always reads the same.
        .sort((a, b) => (0,support_text/* compareText */.n6)(b.kind, a.kind) || (0,support_text/* compareText */.n6)(a.words, b.words));
    const message = `Data race: ${accesses.map(({ words }) => words).join(' and ')}`;
    const placed = accesses.filter(({ frames }) => frames.length > 0);
    return {
        message,
        findings: placed.map(({ frames }) => ({ message, file: frames[0]?.file, line: frames[0]?.line })),
        stacks: placed.map(({ kind, frames }) => ({ title: kind.charAt(0).toUpperCase() + kind.slice(1), frames })),
    };
}

;// CONCATENATED MODULE: ./src/diagnosis/recognisers/timeout.ts




/** Go's own alarm, or the go command's SIGQUIT for a binary that is too wedged to hear it. */
function timeout({ lines }, scene) {
    const wedged = lines[0]?.startsWith('SIGQUIT')
        ? lines.findLast((line) => line.startsWith('*** Test killed'))
        : undefined;
    const message = wedged?.slice('*** '.length) ?? /^panic: (test timed out after .*)/.exec(lines[0] ?? '')?.[1];
    if (!message)
        return undefined;
    const hung = hungTests(lines, scene);
    const waits = waitsOf(parseGoroutines(lines), scene);
    if (hung.length === 0)
        return [{ failure: { cause: 'timeout', message, ...placedAt(waits[0]?.frames ?? []) } }];
    const byTopLevel = (0,collections/* groupBy */.$z)(waits, (wait) => wait.topLevel);
    return hung.map((test) => {
        const own = byTopLevel.get((0,results_tests/* topLevelOf */.Xe)(test)) ?? (hung.length === 1 ? waits : []);
        return { test, failure: { cause: 'timeout', message, ...placedAt(framesOf(test, own, scene), 'Waiting at') } };
    });
}
/** From Go 1.20 the alarm lists them, with their parents. */
function hungTests(lines, { run }) {
    const listed = new Set();
    for (const line of lines[1]?.trim() === 'running tests:' ? lines.slice(2) : []) {
        const name = /^\t+(\S+) \(/.exec(line)?.[1];
        if (!name)
            break;
        listed.add(name);
    }
    if (listed.size === 0)
        return runningTests(run).map((test) => test.name);
    const tests = (0,results_tests/* inTreeOrder */.Wv)(run.tests).filter((test) => listed.has(test.name));
    const parents = (0,results_tests/* ancestorsOf */.Gw)(tests, () => true);
    return tests.filter((test) => !parents.has(test)).map((test) => test.name);
}
function waitsOf(goroutines, { run, source }) {
    const byId = new Map(goroutines.map((goroutine) => [goroutine.id, goroutine]));
    const topLevelOfGoroutine = (start) => {
        let goroutine = start;
        for (let depth = 0; goroutine && depth < 100; depth++) {
            const name = goroutine.frames.map(outerFunction).findLast((each) => run.tests.has(each));
            if (name)
                return name;
            goroutine = byId.get(goroutine.parent ?? '');
        }
        return undefined;
    };
    const runsTest = ({ frames }) => frames.some((frame) => /^testing\.([tf]Runner|runExample|\(\*B\)\.runN)$/.test(frame.function));
    // Ginkgo runs each spec in a goroutine of its own, while the test's waits in RunSpecs.
    const specs = goroutines.filter(({ createdBy }) => /\/ginkgo\/.{0,40}\.runNode$/.test(createdBy?.function ?? ''));
    const awaitsSpec = ({ frames }) => specs.length > 0 && frames.some((frame) => frame.function.endsWith('.RunSpecs'));
    return [...specs, ...goroutines.filter((each) => runsTest(each) && !awaitsTests(each) && !awaitsSpec(each))]
        .map((goroutine) => ({ topLevel: topLevelOfGoroutine(goroutine), frames: ownFrames(goroutine.frames, source) }))
        .filter((wait) => wait.frames.length > 0);
}
/** Stacks do not name subtests. Of several waits, a subtest's is the one that starts nearest below its `t.Run`. */
function framesOf(test, waits, { source }) {
    const distinct = (0,collections/* uniqueBy */.pD)(waits, ({ frames }) => frames.map(({ file, line }) => `${file}:${line}`).join());
    if ((0,collections/* uniqueBy */.pD)(distinct, ({ frames }) => `${frames[0]?.file}:${frames[0]?.line}`).length <= 1)
        return waits[0]?.frames ?? [];
    const { file, line = 0 } = source.placeOfTest(test);
    if (line === source.placeOfTest((0,results_tests/* topLevelOf */.Xe)(test)).line)
        return [];
    const distance = ({ frames }) => (frames.at(-1)?.file === file ? (frames.at(-1)?.line ?? 0) - line : -1);
    return distinct.filter((wait) => distance(wait) >= 0).sort((a, b) => distance(a) - distance(b))[0]?.frames ?? [];
}

;// CONCATENATED MODULE: ./src/diagnosis/blame.ts











/** `tests` is in tree order. */
function assignBlame(tests, scene) {
    const { run } = scene;
    const hasFailedTests = tests.some((test) => test.failures > 0);
    // Go passes a package whose process exits with 0 in the middle of a test.
    const isCutOff = !run.conclusion && tests.some((test) => test.state !== 'ended');
    const ending = run.ending?.Action === 'fail' || !run.ending || isCutOff ? howItEnded(scene, hasFailedTests) : [];
    const byTest = new Map();
    for (const { test, failure } of ending)
        if (test)
            byTest.set(test, failure);
    const parents = (0,results_tests/* ancestorsOf */.Gw)(tests, (test) => test.failures > 0 || byTest.has(test.name));
    const racing = new Set(run.traces.races.length > 0 ? tests.filter((test) => test.failures > 0 && metRace(test.output)) : []);
    const parentsOfRacing = (0,results_tests/* ancestorsOf */.Gw)(tests, (test) => racing.has(test));
    for (const test of tests) {
        const crash = byTest.get(test.name);
        let failure;
        if (racing.has(test) && !parentsOfRacing.has(test))
            failure = race(test.name, scene);
        else if (crash)
            failure = withEarlierErrors(crash, errorsBeforeCrash(test, scene));
        else if (parents.has(test))
            failure = ownFailureOfParent(test, scene);
        else if (test.failures > 0)
            failure = failureOfTest(test, scene);
        // A test that the end of the process cut off may have failed already.
        else if (test.state !== 'ended' && !run.conclusion)
            failure = errorsBeforeCrash(test, scene);
        if (failure)
            byTest.set(test.name, failure);
    }
    // A race after the last test, or just before a crash, fails no test.
    const hasStrayRace = run.ending?.Action === 'fail' && run.traces.races.length > 0 && racing.size === 0;
    const ofPackage = hasStrayRace ? race(undefined, scene) : ending.find(({ test }) => !test)?.failure;
    return { byTest, ofPackage, crashed: ending.length > 0 && !run.conclusion };
}
/** Nothing, if the process ran to its end and failed only through its tests. */
function howItEnded(scene, hasFailedTests) {
    const { run } = scene;
    const { crash } = run.traces;
    const isClean = run.conclusion === 'FAIL' && hasFailedTests && !run.death?.startsWith('signal: ');
    if (crash && !(isClean && crash.lines.length <= 3))
        return timeout(crash, scene) ?? [panic(crash, scene)];
    return isClean || !run.ending ? [] : [exit(scene)];
}
function errorsBeforeCrash(test, scene) {
    const specs = ginkgo(test.output, scene);
    return specs ? { ...specs, cause: 'assertion' } : reportedErrors(test, scene);
}
function failureOfTest(test, scene) {
    const { name, output } = test;
    if (metRace(output))
        return race(name, scene);
    const failure = example(name, output, scene) ??
        ginkgo(output, scene) ??
        reportedErrors(test, scene) ??
        unexplainedFailure(test, scene);
    const served = handlerPanic(output, scene);
    // A test may make its handler panic on purpose, so that only adds to what the test reported.
    if (served)
        return { ...failureOf(failure.cause, [...(0,results_tests/* findingsOf */.WX)(failure), served]), stacks: failure.stacks };
    return fuzzInput(name, output) ? { ...failure, cause: 'fuzz' } : failure;
}
/** Go fails a parent with its subtest. Only an error of its own gives it a failure too. */
function ownFailureOfParent(test, scene) {
    const reported = reportedErrors(test, scene);
    if (reported)
        return reported;
    const doubtful = metRace(test.output) ? [] : possibleErrors(test, scene);
    // With the source at hand, a calm message from outside it is most likely a library's logging.
    const mayBeOwn = doubtful.some(({ line, message }) => line !== undefined || scene.source.directory === undefined || soundsLikeFailure(message));
    return mayBeOwn && test.failures > 0 ? unexplainedFailure(test, scene) : undefined;
}

;// CONCATENATED MODULE: ./src/diagnosis/message-origin.ts
// Go prints t.Log, t.Error and t.Skip alike, and names a file by its base name only. The source tells the rest.



const HELPER_DEPTH = 3;
const MOST_NAMESAKES = 8;
const ASSERTION_PACKAGE = /^(assert|require|is|qt|must|Assert|Require)$/;
const ASSERTION_FUNCTION = /^(Assert|Expect$|Eventually$|Consistently$|Ω$)/;
const LOG_FUNCTION = /^(log|debug|trace)f?$/i;
const NOT_A_TEST = /^(fmt|errors|xerrors|status|http|math|err)$/;
function kindOf({ receiver = '', name, hasArguments }) {
    if (ASSERTION_PACKAGE.test(receiver))
        return 'error';
    if (NOT_A_TEST.test(receiver))
        return undefined;
    if (/^Skipf?$/.test(name))
        return 'skip';
    if (/^Logf?$/.test(name))
        return 'log';
    const isError = /^(Error|Fatal)f?$/.test(name) && (hasArguments || /^(t|b|f|tb)$/.test(receiver));
    // A logger may write to the test's output, under the line of its caller.
    if (/log/i.test(receiver))
        return isError || /^(Print|Info|Debug|Warn)/.test(name) ? 'log' : undefined;
    return isError ? 'error' : undefined;
}
class MessageOrigins {
    source;
    printers = new Map();
    constructor(source) {
        this.source = source;
    }
    of(message) {
        const file = this.fileOf(message);
        if (!file)
            return { place: {} };
        const place = { file: file.path, line: message.line };
        const printers = this.printersAt(file, message.line);
        const worded = printers.filter(({ call }) => couldPrint(call, message.text));
        const possible = worded.length > 0 ? worded : printers.filter(({ call }) => couldPrint(call, message.text) !== false);
        const [first] = possible;
        const mayBeLate = possible.some((printer) => printer.mayBeLate);
        if (!first || possible.some(({ kind }) => kind !== first.kind))
            return { place, mayBeLate };
        return { place, kind: first.kind, wordedAt: worded.length > 0 ? `${first.file}:${first.call.line}` : undefined };
    }
    /** Whether a branch logs the message and then calls `t.Fail` or `t.FailNow`, which is `t.Error` the long way. */
    isLogThenFail({ file = '', line = 0 }) {
        const goFile = this.source.repository.goFile(file);
        return !!goFile && /^\w+\.Fail(Now)?\(\)/.test(goFile.statementAfter(line)) && goFile.isInBranch(line);
    }
    fileOf(message) {
        const { repository, directory } = this.source;
        const open = (file) => {
            const goFile = file === undefined ? undefined : repository.goFile(file);
            return goFile && message.line <= goFile.lineCount ? goFile : undefined;
        };
        if (/[/\\]/.test(message.file))
            return open(this.source.fileAt(message.file));
        if (directory === undefined)
            return undefined;
        const own = external_node_path_default().posix.join(directory, message.file);
        // No package can import another's test files.
        if (message.file.endsWith('_test.go'))
            return open(own);
        const namesakes = [...new Set([own, ...repository.goFilesNamed(message.file)])].flatMap((file) => open(file) ?? []);
        const calling = namesakes.filter((file) => file.callsAt(message.line).length > 0);
        const printersIn = (file) => this.printersAt(file, message.line);
        const worded = calling.filter((file) => printersIn(file).some(({ call }) => couldPrint(call, message.text)));
        const possible = calling.filter((file) => printersIn(file).some(({ call }) => couldPrint(call, message.text) ?? true));
        const best = worded.length > 0 ? worded : possible;
        return best.length === 1 ? best[0] : best.find((file) => file.path === own && worded.includes(file));
    }
    printersAt(file, line) {
        return (0,collections/* getOrAdd */.PD)(this.printers, `${file.path}:${line}`, () => {
            const calls = file.callsAt(line);
            // The calls in the arguments of a t.Log are beside the point.
            const direct = calls.filter((call) => kindOf(call));
            return this.printersAmong(direct.length > 0 ? direct : calls, file, HELPER_DEPTH, new Set());
        });
    }
    printersAmong(calls, file, depth, visited) {
        return calls.flatMap((call) => {
            const kind = kindOf(call);
            if (kind)
                return [{ kind, call, file: file.path }];
            if (depth === 0 || NOT_A_TEST.test(call.receiver ?? ''))
                return [];
            const imported = call.receiver ? this.source.imported(file, call.receiver) : undefined;
            const helpers = this.source
                .functionsNamed(call.name, imported ?? external_node_path_default().posix.dirname(file.path))
                .filter(({ declaration }) => imported !== undefined || !call.receiver === (declaration.kind !== 'method'));
            // Of a function that is not in the repository, or is held in a variable, only the name tells.
            const byName = ASSERTION_FUNCTION.test(call.name) ? 'error' : LOG_FUNCTION.test(call.name) ? 'log' : undefined;
            if (helpers.length === 0 && byName)
                return [{ kind: byName, call: { ...call, literal: undefined }, file: file.path }];
            return helpers.slice(0, MOST_NAMESAKES).flatMap((helper) => {
                if (visited.has(helper.declaration))
                    return [];
                visited.add(helper.declaration);
                const printers = this.printersAmong(helper.file.callsIn(helper.declaration), helper.file, depth - 1, visited);
                const defers = /\bdefer\b|\.Cleanup\(/.test(helper.file.codeOf(helper.declaration));
                return defers ? printers.map((printer) => ({ ...printer, mayBeLate: true })) : printers;
            });
        });
    }
}

;// CONCATENATED MODULE: ./src/diagnosis/skips.ts


const LONGEST_REASON = 2000;
const LEAVES = /^(return\b|continue\b|\} else\b)/;
/** A helper's bare `return` only leads back into the test. */
const TELLS_CALLER_TO_LEAVE = /^return [^\n}]/;
/** What the patched `t.Skip` of `unskip` logs before the reason that it ignores. */
const UNSKIP_MARK = 'go-test-verdict ignores this skip: ';
/** The reason is the skip's own message. A cleanup may log after it, and `t.SkipNow` has none. */
function readSkip(output, { origins }) {
    const messages = parseMessages(output)
        .filter(({ text }) => !text.startsWith(UNSKIP_MARK))
        .map((message) => ({ text: message.text, ...origins.of(message) }));
    const unknown = messages.filter(({ kind }) => kind !== 'log');
    const skip = messages.findLast(({ kind }) => kind === 'skip') ?? unknown.findLast(({ place }) => place.file) ?? unknown.at(-1);
    // Where the source cannot tell the skip's words from its cleanup's, the reason holds both.
    const texts = unknown.filter((each) => each === skip || (skip?.mayBeLate && each.mayBeLate)).map(({ text }) => text);
    return {
        skipReason: (0,support_text/* truncate */.xv)(texts.join('\n').trim(), LONGEST_REASON),
        skipPlace: skip?.place.file ? skip.place : undefined,
        skipSource: skip?.wordedAt,
    };
}
/** The skip that `unskip` ignored. If the code leaves after it, the test passed without running, and is still skipped. */
function readUnskip(output, { origins, source }, hasPassed) {
    const message = output.includes(UNSKIP_MARK) && parseMessages(output).find(({ text }) => text.startsWith(UNSKIP_MARK));
    if (!message)
        return {};
    const unskipped = (0,support_text/* truncate */.xv)(message.text.slice(UNSKIP_MARK.length), LONGEST_REASON);
    const { place, wordedAt } = origins.of({ ...message, text: unskipped });
    const after = (file = '', line = 0) => source.repository.goFile(file)?.statementAfter(line) ?? '';
    const [, helperFile, helperLine] = /^(.*):(\d+)$/.exec(wordedAt ?? '') ?? [];
    const leaves = LEAVES.test(after(place.file, place.line)) || TELLS_CALLER_TO_LEAVE.test(after(helperFile, Number(helperLine)));
    const skip = { unskipped, skipPlace: place.file ? place : undefined };
    return hasPassed && leaves ? { ...skip, status: 'skipped', skipReason: unskipped, skipSource: wordedAt } : skip;
}

;// CONCATENATED MODULE: ./src/diagnosis/interpret.ts









const LONGEST_TRACE = 64 * 1024;
const LONGEST_LAST_WORDS = 2000;
function interpret(run, context) {
    const scene = { run, source: context.source, origins: new MessageOrigins(context.source) };
    // Ctrl-C and a cancelled job are no test's fault.
    const hasSignal = run.ending?.Action === 'fail' && run.death?.startsWith('signal: ');
    const isInterrupted = hasSignal && (run.death === 'signal: interrupt' || context.isCancelled);
    const isUnfinished = !run.ending || isInterrupted;
    const runs = (0,results_tests/* inTreeOrder */.Wv)(run.tests).filter((test) => isReal(test, run));
    if (isInterrupted)
        run.ending = undefined;
    const blames = didNotBuild(run)
        ? { byTest: new Map(), ofPackage: context.goErrors.ofPackage(run, context.source), crashed: false }
        : assignBlame(runs, scene);
    const blamedParents = (0,results_tests/* ancestorsOf */.Gw)(runs, (test) => blames.byTest.has(test.name));
    const running = new Set(isUnfinished ? runningTests(run) : []);
    const tests = [];
    for (const test of runs) {
        const failure = blames.byTest.get(test.name);
        const isBlamed = failure !== undefined || (blamedParents.has(test) && test.state !== 'ended');
        if (test.isBenchmark && !isBlamed && test.failures === 0)
            continue;
        const result = resultOf(test, statusOf(test, isBlamed), failure, scene, context);
        if (result.status === 'unfinished' && running.has(test))
            result.wasRunning = true;
        tests.push(result);
    }
    const isUntested = run.trailer?.remark === 'no test files' || run.ending?.Action === 'skip';
    const stopsAtFailure = context.stopsAtFailure && runs.some((test) => test.failures > 0);
    const benchmarks = run.benchmarks.results;
    const ranSilently = run.trailer !== undefined && !run.trailer.remark && !run.foundNoTests && benchmarks.length === 0;
    return {
        facts: {
            name: run.name,
            status: isUnfinished ? 'unfinished' : blames.ofPackage ? 'failed' : isUntested ? 'untested' : 'passed',
            elapsed: run.ending?.Elapsed ?? run.trailer?.elapsed ?? 0,
            cached: run.trailer?.cached ?? false,
            coverage: run.coverage,
            endedAt: Date.parse(run.ending?.Time ?? '') || undefined,
            failure: blames.ofPackage && completed(blames.ofPackage, context, []),
            stoppedEarly: blames.crashed || stopsAtFailure || undefined,
            lastWords: run.conclusion === 'FAIL' ? (0,support_text/* elide */.o1)(run.epilogue.toString().trim(), LONGEST_LAST_WORDS) || undefined : undefined,
            shuffleSeed: run.shuffleSeed,
            // Go is taken in by a test that runs its own binary with no tests.
            foundNoTests: (run.foundNoTests && !runs.some(({ output }) => output.includes('no tests to run'))) || undefined,
            passesUnlisted: (run.isText && ranSilently && runs.every((test) => test.starts === 0)) || undefined,
            shown: run.shown.length > 0 ? run.shown : undefined,
            benchmarks: benchmarks.length > 0 ? benchmarks : undefined,
        },
        tests,
        output: withTrace(run.output.toString(), blames.ofPackage, run),
    };
}
/** Before Go 1.20, a test that prints `--- FAIL: TestX` invents one. A real result has a start, or fails its package. */
function isReal(test, run) {
    return test.starts > 0 || (test.state === 'ended' && !(test.failures > 0 && run.conclusion === 'PASS'));
}
function statusOf(test, isBlamed) {
    // Blame for a crash overrules a single pass, which is the same run.
    if (test.failures > 0 || isBlamed)
        return test.passes > 0 && test.starts > 1 ? 'flaky' : 'failed';
    if (test.state !== 'ended')
        return 'unfinished';
    return test.passes > 0 ? 'passed' : 'skipped';
}
function resultOf(test, status, failure, scene, context) {
    const { name, extras, output } = test;
    const elapsed = Math.round(test.elapsed * 1000) / 1000;
    const result = { name, status, elapsed, attempts: Math.max(1, test.starts) };
    if (test.bundle)
        result.bundle = test.bundle;
    if (status === 'skipped')
        Object.assign(result, readSkip(output, scene));
    else if (status === 'passed' && test.skips > 0)
        Object.assign(result, readSkip(extras?.skipOutput ?? output, scene));
    if (output)
        Object.assign(result, readUnskip(output, scene, status === 'passed'));
    if (extras?.retryMatch)
        result.retryMatch = extras.retryMatch;
    if (extras?.shown)
        result.shown = extras.shown;
    if (extras?.attributes)
        result.attributes = Object.fromEntries(extras.attributes);
    const input = failure && fuzzInput(name, output);
    if (failure)
        result.failure = completed(failure, context, input ? [input.subtest] : partiesTo(failure, test, scene.run));
    if (result.failure && result.unskipped !== undefined)
        result.failure.hint ??= SITUATION_HINTS.unskipped;
    if (result.failure && scene.run.hidesFailures)
        result.failure.hint ??= SITUATION_HINTS.swallowed;
    if (status === 'failed' || status === 'flaky') {
        const folder = extras?.artifactFolder;
        const offered = [
            input && context.attach(name, 'fuzz', input.file),
            folder && context.attach(name, 'artifacts', folder),
        ];
        const attachments = offered.filter((file) => !!file);
        if (attachments.length > 0)
            result.attachments = attachments;
    }
    const whole = withTrace(output, failure, scene.run);
    if (whole)
        result.output = whole;
    if (whole !== output)
        result.retryMatch ??= scene.run.retryMatchIn(whole);
    return result;
}
function completed(failure, context, tests) {
    return { ...failure, reproduce: context.reproduce(failure, tests), hint: hintFor(failure) };
}
/** The tests that it takes to fail so. Where those are unknown, none: it then takes the package. */
function partiesTo({ cause, stacks = [], ownerUnsure }, test, run) {
    // A goroutine that outlived its test needs the process to go on.
    if (ownerUnsure || (cause === 'panic' && test.state === 'ended' && test.failures === 0))
        return [];
    if (cause !== 'race')
        return [test.name];
    const named = stacks.flatMap(({ frames }) => frames.map((frame) => frame.function.split('.', 1)[0] ?? ''));
    const racing = new Set([(0,results_tests/* topLevelOf */.Xe)(test.name), ...named.filter((name) => run.tests.has(name))]);
    return racing.size > 1 ? [...racing].sort() : [test.name];
}
/** Adds the runtime's trace to the output of the one to blame, where Go filed it under another. */
function withTrace(output, failure, { traces }) {
    const isCrash = failure?.cause === 'panic' || failure?.cause === 'timeout';
    const trace = isCrash ? traces.crash : failure?.cause === 'race' ? traces.races[0] : undefined;
    if (!trace || output.includes(trace.lines[0] ?? ''))
        return output;
    return output + (trace.text ??= `${(0,support_text/* elide */.o1)(trace.lines.join('\n'), LONGEST_TRACE)}\n`);
}

;// CONCATENATED MODULE: ./src/go/test-filter.ts
// -run and -skip patterns: alternatives split at `|`, each with a piece for every level, split at `/`.



/** Windows allows a command 32,767 characters, and Go passes a pattern on with some flags of its own. */
const LONGEST_LIST = 20_000;
/** Splits as the testing package does: not within brackets or parentheses, nor after a backslash. */
function splitFilter(pattern) {
    const alternatives = [[]];
    let [brackets, parentheses, start] = [0, 0, 0];
    for (let at = 0; at < pattern.length; at++) {
        const character = pattern[at];
        if (character === '\\')
            at++;
        else if (character === '[')
            brackets++;
        else if (character === ']')
            brackets = Math.max(0, brackets - 1);
        else if (brackets > 0)
            continue;
        else if (character === '(')
            parentheses++;
        else if (character === ')')
            parentheses--;
        else if (parentheses === 0 && (character === '/' || character === '|')) {
            alternatives.at(-1)?.push(pattern.slice(start, at));
            if (character === '|')
                alternatives.push([]);
            start = at + 1;
        }
    }
    alternatives.at(-1)?.push(pattern.slice(start));
    return alternatives;
}
function exactPattern(test) {
    return test
        .split('/')
        .map((level) => `^${(0,support_text/* escapePattern */.MP)(level)}$`)
        .join('/');
}
/** Cuts a list so that each part fits in a command line. */
function inCommandLengths(words, copies = 1) {
    const parts = [];
    let length = Infinity;
    for (const word of words) {
        const cost = (Buffer.byteLength(word) + 1) * copies;
        if (length + cost > LONGEST_LIST) {
            parts.push([]);
            length = 0;
        }
        parts.at(-1)?.push(word);
        length += cost;
    }
    return parts;
}
/** The user's `-run` and `-skip`, as they bear on top-level tests. */
class TestFilter {
    run;
    skip;
    constructor(run, skip) {
        this.run = run;
        this.skip = skip;
    }
    static async of(args) {
        const skip = arguments_valueOf(args, 'skip');
        return new TestFilter(await compile(arguments_valueOf(args, 'run') ?? '', true), skip ? await compile(skip, false) : []);
    }
    selects(name) {
        const isSkipped = this.skip.some(({ matches, subtests }) => subtests.length === 0 && matches(name));
        return !isSkipped && this.run.some(({ matches }) => matches(name));
    }
    /** `-run` patterns, one a command, that select just these tests and keep the user's choice of subtests. */
    narrowedTo(names) {
        return inCommandLengths(names, this.run.length).flatMap((part) => {
            const alternatives = this.run.flatMap(({ matches, subtests }) => {
                const own = part.filter(matches).map(support_text/* escapePattern */.MP);
                return own.length > 0 ? [[`^(${own.join('|')})$`, ...subtests].join('/')] : [];
            });
            return alternatives.length > 0 ? [[...new Set(alternatives)].join('|')] : [];
        });
    }
}
async function compile(pattern, ifInvalid) {
    const alternatives = splitFilter(pattern).map(async ([first = '', ...subtests]) => {
        if (first === '')
            return { matches: () => true, subtests };
        try {
            return { matches: (await (0,support_pattern/* compilePattern */.E)(first.replace(/\s/g, '_'))).test, subtests };
        }
        catch {
            // Kept in the pattern, so that Go refuses it as it would the user's own.
            return { matches: () => ifInvalid, subtests: [first, ...subtests] };
        }
    });
    return Promise.all(alternatives);
}

// EXTERNAL MODULE: ./src/go/words.ts
var words = __nccwpck_require__(395);
;// CONCATENATED MODULE: ./src/go/reproduce.ts






/** Flags that have no bearing on whether a test fails. */
const BESIDE_THE_POINT = 'C json v p a n x work buildvcs modcacherw cover covermode coverpkg outputdir artifacts failfast fullpath benchmem ' +
    'bench fuzz fuzztime fuzzminimizetime blockprofilerate memprofilerate mutexprofilefraction count shuffle';
/** Returns what gives the command, for a POSIX shell at the repository root, that runs a test or the package again. */
function reproducer({ args, source, directory, shuffleSeed, hidesFailures, }) {
    const module = source.directory === undefined ? undefined : source.repository.moduleAt(source.directory);
    const from = directory ?? module?.directory ?? '.';
    const relative = source.directory === undefined ? undefined : external_node_path_default().posix.relative(`/${from}`, `/${source.directory}`);
    const folder = relative === '' ? '.' : relative?.startsWith('..') ? relative : relative && `./${relative}`;
    const packages = source.name === 'command-line-arguments' ? args.packages : [folder ?? (source.name === UNNAMED ? '.' : source.name)];
    const kept = without({ ...args, packages }, [...ONCE_ONLY, ...BESIDE_THE_POINT.split(' ')]);
    if (shuffleSeed)
        kept.flags.push({ name: 'shuffle', value: shuffleSeed });
    if (hidesFailures)
        kept.flags.push({ name: 'v' });
    const goTest = `go test -count=${Math.max(1, Number(arguments_valueOf(args, 'count')) || 1)}`;
    const [ofPackage, ofTest] = [kept, without(kept, ['run'])].map((each) => formatArguments(each).map(words/* quoteForShell */.e).join(' '));
    return ({ cause, message }, tests) => {
        const [test] = tests;
        // A saved log does not give its flags, but these two show in the failure.
        const limit = cause === 'timeout' && !arguments_valueOf(args, 'timeout') && /^test timed out after ([\w.]+)$/m.exec(message)?.[1];
        const start = goTest + (cause === 'race' && !isOn(args, 'race') ? ' -race' : limit ? ` -timeout=${limit}` : '');
        const selection = test && (0,results_tests/* isBenchmark */.mu)(test) ? "-run '^$' -bench" : '-run';
        const command = test
            ? `${start} ${selection} ${(0,words/* quoteForShell */.e)(tests.map(exactPattern).join('|'))} ${ofTest}`
            : `${start} ${ofPackage}`;
        return from === '.' ? command : `(cd ${(0,words/* quoteForShell */.e)(from.startsWith('-') ? `./${from}` : from)} && ${command})`;
    };
}

;// CONCATENATED MODULE: ./src/source/package-source.ts



const IMPORT = /(?:\b(?!import )(\w{1,99}) )?"([^"\n]{1,500})"/g;
/** The source around one package under test. Every answer is undefined when the checkout does not have it. */
class PackageSource {
    repository;
    name;
    near;
    directory;
    functionsByFolder = new Map();
    subtestLines = new Map();
    /** `near` is where the go command ran. `directory` is given for a package named by its files. */
    constructor(repository, name, near, directory) {
        this.repository = repository;
        this.name = name;
        this.near = near;
        this.directory = directory ?? repository.packageDirectory(name, near);
    }
    files(directory = this.directory) {
        const paths = directory === undefined ? [] : this.repository.goFilesIn(directory);
        return paths.flatMap((file) => this.repository.goFile(file) ?? []);
    }
    functionsNamed(name, directory = this.directory) {
        if (directory === undefined)
            return [];
        const functions = (0,collections/* getOrAdd */.PD)(this.functionsByFolder, directory, () => {
            const byName = new Map();
            for (const file of this.files(directory)) {
                for (const declaration of file.functions)
                    (0,collections/* getOrAdd */.PD)(byName, declaration.name, () => []).push({ file, declaration });
            }
            return byName;
        });
        return functions.get(name) ?? [];
    }
    /** The folder of the package that a file imports under this name. */
    imported(file, name) {
        const header = file.text.slice(0, file.functions[0]?.offset);
        for (const [, alias, importPath = ''] of header.matchAll(IMPORT)) {
            if ((alias ?? external_node_path_default().posix.basename(importPath)) === name) {
                return this.repository.packageDirectory(importPath, this.near);
            }
        }
        return undefined;
    }
    /** The line of a test's own function: its declaration, or for a subtest the `t.Run` that names it. */
    placeOfTest(test) {
        const [topLevel = '', ...subtests] = test.split('/');
        const top = this.only(topLevel, 'function');
        if (!top)
            return {};
        const last = subtests.at(-1);
        const method = last?.startsWith('Test') ? this.only(last, 'method') : undefined;
        if (method)
            return { file: method.file.path, line: method.declaration.line };
        const lines = last === undefined ? undefined : this.subtestsOf(top).get(last);
        return { file: top.file.path, line: lines?.length === 1 ? lines[0] : top.declaration.line };
    }
    /** The file behind a whole path, as stacks and assertion libraries print them. */
    fileAt(printed, packagePath) {
        const { repository, near } = this;
        if (packagePath) {
            const isOwn = packagePath === this.name || packagePath === `${this.name}_test`;
            const directory = isOwn ? this.directory : repository.packageDirectory(packagePath, near);
            return repository.fileBehind(printed, near, directory);
        }
        // Another machine's path. Only this package's test files are compiled in, and others show their folder.
        const slashed = (0,support_files/* withSlashes */.sq)(printed);
        const folder = external_node_path_default().posix.basename(this.directory ?? '');
        const isOwn = slashed.endsWith('_test.go') || external_node_path_default().posix.dirname(slashed).endsWith(`/${folder}`);
        return repository.fileBehind(printed, near, isOwn ? this.directory : undefined);
    }
    /** Of lines that each may be a whole path and a line number, the first that is in the repository. */
    firstPlaceIn(lines) {
        for (const entry of lines) {
            const [, printed = '', line] = /^(.+):(\d+)$/.exec(entry.trim().slice(0, 1000)) ?? [];
            const file = printed && this.fileAt(printed);
            if (file)
                return { file, line: Number(line) };
        }
        return {};
    }
    /** Files for other systems may declare the same name, and then its place is unknown. */
    only(name, kind) {
        const found = this.functionsNamed(name).filter(({ file, declaration }) => declaration.kind === kind && file.path.endsWith('_test.go'));
        return found.length === 1 ? found[0] : undefined;
    }
    subtestsOf({ file, declaration }) {
        return (0,collections/* getOrAdd */.PD)(this.subtestLines, declaration.name, () => {
            const lines = new Map();
            for (const { name, literal, line } of file.callsIn(declaration)) {
                if (name === 'Run' && literal)
                    (0,collections/* getOrAdd */.PD)(lines, literal.replace(/\s/g, '_'), () => []).push(line);
            }
            return lines;
        });
    }
}

;// CONCATENATED MODULE: ./src/pipeline/attachments.ts




const MOST_BYTES = 256 * 2 ** 20;
const MOST_FILES = 2000;
/** A path in the artifact, made only of characters that every system takes. */
function attachmentName(packageName, within) {
    const safe = (part) => part.replace(/[^\w.@+=#-]|^\.+$/g, '_').slice(0, 100) || '_';
    return `${FILE_NAMES.attachments}/${packageName}/${within}`.split('/').map(safe).join('/');
}
/** Copies what failed tests left for the reader, with secrets masked. Returns the files written, and how many were not. */
function copyAttachments(attachments, folder, secrets) {
    const files = [];
    let [bytes, leftOut] = [0, 0];
    const copy = (from, to) => {
        // A link may lead anywhere on the machine, so none is followed.
        const stat = external_node_fs_default().lstatSync(from, { throwIfNoEntry: false });
        if (stat?.isDirectory()) {
            // The artifact service refuses these characters.
            for (const name of external_node_fs_default().readdirSync(from))
                copy(external_node_path_default().join(from, name), external_node_path_default().join(to, secrets.mask(name).replace(/["*:<>?|\r\n]/g, '_')));
        }
        else if (stat?.isFile() && (bytes + stat.size > MOST_BYTES || files.length >= MOST_FILES))
            leftOut++;
        else if (stat?.isFile()) {
            bytes += stat.size;
            (0,support_files/* writePieces */.Rx)(to, [secrets.maskBytes(external_node_fs_default().readFileSync(from))]);
            files.push(to);
        }
    };
    for (const [name, from] of attachments)
        copy(from, external_node_path_default().join(folder, name));
    return { files, leftOut };
}

;// CONCATENATED MODULE: ./src/pipeline/admission.ts







/** Diagnoses each ended package of one go command, and enters it in the ledger and the log. */
class Admission {
    session;
    origin;
    goErrors;
    hooks;
    args;
    constructor(session, origin, goErrors, hooks) {
        this.session = session;
        this.origin = origin;
        this.goErrors = goErrors;
        this.hooks = hooks;
        this.args = parseArguments(origin.run.arguments);
    }
    admit(run) {
        const { session, origin, hooks } = this;
        const outcome = interpret(run, this.contextOf(run));
        const facts = session.ledger.add(outcome, origin);
        hooks.live?.packageEnded(run, outcome.tests, facts.stoppedEarly ?? false);
        session.log.packageEnded({ ...outcome, facts, context: hooks.context });
    }
    contextOf({ name, shuffleSeed, hidesFailures }) {
        const { session, origin, args } = this;
        const source = this.sourceOf(name);
        const directory = origin.run.savedLog === undefined ? origin.command.directory : undefined;
        let reproduce;
        return {
            source,
            goErrors: this.goErrors,
            stopsAtFailure: isOn(args, 'failfast') || runsAfterTests(args),
            isCancelled: origin.run.cancelled ?? session.host.cancel.aborted,
            reproduce: (failure, tests) => (reproduce ??= reproducer({ args, source, directory, shuffleSeed, hidesFailures }))(failure, tests),
            attach: (test, kind, file) => this.attach(source, test, kind, file),
        };
    }
    sourceOf(name) {
        const { directory } = this.origin.command;
        const folderOfFiles = external_node_path_default().posix.join(directory, external_node_path_default().posix.dirname((0,support_files/* withSlashes */.sq)(this.args.packages[0] ?? '.')));
        const folder = name === 'command-line-arguments' ? folderOfFiles : undefined;
        return new PackageSource(this.session.repository, name, directory, folder);
    }
    attach(source, test, kind, file) {
        const { session, origin, hooks } = this;
        if (origin.run.savedLog !== undefined)
            return undefined;
        const name = attachmentName(source.name, kind === 'fuzz' ? file : `${test}/attempt-${origin.command.attempt}`);
        const folder = kind === 'fuzz' ? source.directory : origin.command.directory;
        if (hooks.live && folder !== undefined) {
            session.attachments.set(name, external_node_path_default().resolve(session.repository.root, folder, file));
        }
        return name;
    }
}

;// CONCATENATED MODULE: ./src/pipeline/intake.ts










const MOST_STDERR = 8 * 2 ** 20;
const UNEXPLAINED_FAIL = 'It said FAIL, and no package in the log did: part of the log is missing';
/** Takes one go command's output into the session. A live run and a saved log take the same way. */
class Intake {
    session;
    origin;
    packages = 0;
    errors = 0;
    collector;
    reader;
    goErrors;
    admission;
    /** Read only at the end, as it arrives in no order with standard output. */
    stderrBlocks = [];
    stderrSize = 0;
    awaitingErrors = [];
    hasFailedPackage = false;
    constructor(session, origin, hooks) {
        this.session = session;
        this.origin = origin;
        const { options, log, repository, rawLog, rawStderr } = session;
        const onLine = options.logFormat === 'verbose' ? log.verboseLine.bind(log) : undefined;
        this.collector = new Collector({
            retryOn: hooks.retryOn,
            showOutput: options.showOutput,
            needsEveryTest: options.expectedFailures.length > 0,
            onLine,
        }, (run) => this.packageEnded(run));
        this.reader = new LogReader(this.collector, onLine !== undefined);
        this.goErrors = new GoErrors(this.collector.messages, repository, origin.command.directory);
        this.admission = new Admission(session, origin, this.goErrors, hooks);
        origin.command.stdout = { start: rawLog.lines, count: 0 };
        origin.command.stderr = { start: rawStderr.lines, count: 0 };
        log.open = () => [...this.collector.open.values()];
    }
    /** Whether it held neither test output nor errors of the go command. */
    get isEmpty() {
        return this.packages + this.collector.open.size + this.errors + this.collector.damagedLines === 0;
    }
    /** The raw log comes first, so that no fault of ours can lose it. Returns the number of lines. */
    stdout(block) {
        const { rawLog } = this.session;
        rawLog.write(block);
        const before = this.reader.lines;
        const isRead = this.guarded(() => this.reader.read(block));
        const lineCount = isRead ? this.reader.lines - before : countLines(block);
        rawLog.lines += lineCount;
        this.origin.command.stdout.count += lineCount;
        return lineCount;
    }
    stderr(block) {
        const lineCount = countLines(block);
        this.session.rawStderr.write(block);
        this.session.rawStderr.lines += lineCount;
        this.origin.command.stderr.count += lineCount;
        this.stderrSize += block.length;
        if (this.stderrSize <= MOST_STDERR)
            this.stderrBlocks.push(block);
    }
    /** Call once the command's record has its exit. */
    end() {
        const { session, collector } = this;
        const { messages } = collector;
        this.guarded(() => {
            this.reader.end();
            collector.end();
        });
        messages.endBlock();
        for (const line of this.stderrLines())
            messages.note(line);
        this.sayDownloads(messages.downloads);
        for (const run of this.awaitingErrors)
            this.guarded(() => this.admission.admit(run));
        const errors = this.commandErrors().map((failure) => this.withModule(failure));
        this.errors = errors.length;
        for (const failure of errors)
            session.log.goFailed(failure);
        session.errors.push(...errors);
        const said = messages.all.toString();
        const isNoLog = this.isEmpty && this.origin.run.savedLog !== undefined;
        if (errors.length === 0 && !this.goErrors.hasClaims && !isNoLog)
            session.log.goSaid(said);
        for (const line of said ? said.trimEnd().split('\n') : [])
            session.stderr.add(line);
        if (collector.damagedLines > 0) {
            const log = this.origin.run.savedLog ?? 'The log';
            session.gaps.add(`${log} is cut short or damaged: ${(0,support_text/* plural */.LS)(collector.damagedLines, 'event')} could not be read`);
        }
        for (const name of this.origin.command.unreached ?? [])
            session.ledger.addUnreached(name, this.origin);
        session.log.flush();
    }
    /** Of several modules, Go's words do not say which one they are about. */
    withModule(failure) {
        const { run, command } = this.origin;
        if (run.savedLog !== undefined || command.directory === '.' || failure.file || failure.findings)
            return failure;
        return { ...failure, message: `In ${command.directory}: ${failure.message}` };
    }
    commandErrors() {
        const { run, command } = this.origin;
        if (command.exitCode === 0 || run.cancelled)
            return [];
        const errors = this.goErrors.remaining(run.savedLog === undefined || this.packages === 0);
        if (run.savedLog !== undefined) {
            const isUnexplained = this.collector.messages.saidFail && errors.length === 0 && !this.hasFailedPackage;
            return isUnexplained && this.packages > 0 ? [{ cause: 'setup', message: UNEXPLAINED_FAIL }] : errors;
        }
        if (errors.length > 0 || (this.hasFailedPackage && !command.signal))
            return errors;
        const words = new transcript/* Transcript */.j();
        for (const line of this.stderrLines())
            words.add(line);
        const how = command.signal ? `was ended by ${command.signal}` : `exited with status ${command.exitCode}`;
        return [
            failureOf(command.signal ? 'killed' : 'setup', [
                { message: `${words.toString().trim()}\ngo test ${how}`.trim() },
            ]),
        ];
    }
    packageEnded(run) {
        this.hasFailedPackage ||= run.ending?.Action === 'fail' || !run.ending;
        // Go has all its modules before it tests anything.
        if (this.packages++ === 0) {
            const early = this.stderrLines().flatMap((line) => downloadIn(line) ?? []);
            this.sayDownloads([...this.collector.messages.downloads, ...early]);
        }
        if (didNotBuild(run) && !this.goErrors.areKnownFor(run))
            this.awaitingErrors.push(run);
        else
            this.guarded(() => this.admission.admit(run));
    }
    sayDownloads(modules) {
        const fresh = [...new Set(modules)].filter((module) => !this.session.downloads.has(module));
        for (const module of fresh)
            this.session.downloads.add(module);
        this.session.log.downloaded(fresh);
    }
    stderrLines() {
        const lines = Buffer.concat(this.stderrBlocks).toString().split(/\r?\n/);
        return this.stderrSize > MOST_STDERR ? [...lines, (0,support_text/* leftOut */.ig)(this.stderrSize - MOST_STDERR)] : lines;
    }
    /** What could not be read may have been a failure, so a fault of ours makes the result red. */
    guarded(work) {
        try {
            work();
            return true;
        }
        catch (error) {
            this.session.gaps.add(`go-test-verdict could not read part of the log (${(0,errors/* messageOf */.bD)(error)})`);
            return false;
        }
    }
}
function countLines(block) {
    let lines = 0;
    for (let at = block.indexOf(events_lines/* NEWLINE */.Xy); at >= 0; at = block.indexOf(events_lines/* NEWLINE */.Xy, at + 1))
        lines++;
    return lines;
}

;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");
;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");
;// CONCATENATED MODULE: external "events"
const external_events_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(928);
;// CONCATENATED MODULE: external "assert"
const external_assert_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(896);
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
// export const {open} = 'fs'
const io_util_IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (io_util_IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (io_util_IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (io_util_IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (io_util_IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_.dirname(filePath);
                        const upperName = external_path_.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (io_util_IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (io_util_IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (io_util_IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_namespaceObject.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_namespaceObject.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_namespaceObject.EOL.length);
                n = s.indexOf(external_os_namespaceObject.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_namespaceObject.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_namespaceObject.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new external_string_decoder_namespaceObject.StringDecoder('utf8');
        const stderrDecoder = new external_string_decoder_namespaceObject.StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map
;// CONCATENATED MODULE: ./src/go/toolchain.ts
// The short calls to the go command.





const SETTINGS = ['GOFLAGS', 'GOROOT', 'GOMODCACHE', 'GOWORK', 'GOVERSION', 'GOOS', 'GOARCH'];
/** The flags that change which packages and files there are. */
const SELECTING = new Set(['tags', 'mod', 'modfile', 'overlay', 'race', 'msan', 'asan', 'compiler']);
const LISTING = '{{.ImportPath}}\t{{.Dir}}{{range .TestGoFiles}}\t{{.}}{{end}}{{range .XTestGoFiles}}\t{{.}}{{end}}';
/** The go command refused, in these words. */
class GoRefusal extends Error {
}
function launchIn(cwd, env) {
    return { program: 'go', cwd, env: { ...env, PWD: cwd } };
}
async function ask({ program, cwd, env }, args) {
    const options = { cwd, env: env, silent: true, ignoreReturnCode: true };
    const { exitCode, stdout, stderr } = await getExecOutput(`"${program}"`, args, options).catch((error) => {
        const isMissing = (0,errors/* messageOf */.bD)(error).startsWith('Unable to locate executable');
        const advice = 'There is no go on the PATH. Install Go; in a workflow, put actions/setup-go before this step.';
        throw new errors/* UsageError */.eb(isMissing ? advice : `Cannot start go: ${(0,errors/* messageOf */.bD)(error)}`);
    });
    if (exitCode !== 0)
        throw new GoRefusal(stderr || `go ${args[0]} exited with status ${exitCode}\n`);
    return stdout;
}
/** Where Go refuses, `go test` will refuse in the same words, and those make the report. */
function unlessRefused(fallback) {
    return (error) => {
        if (error instanceof GoRefusal)
            return fallback;
        throw error;
    };
}
async function readSettings(launch) {
    const lines = (await ask(launch, ['env', ...SETTINGS]).catch(unlessRefused(''))).split(/\r?\n/);
    return Object.fromEntries(SETTINGS.map((name, index) => [name, lines[index]]));
}
/** At the root of a workspace, Go's own `./...` covers the root module only, or is refused. */
async function expandWorkspace(launch, { GOWORK }, patterns) {
    const isAtRoot = GOWORK && GOWORK !== 'off' && (0,support_files/* realPath */.Ye)(external_node_path_default().dirname(GOWORK)) === (0,support_files/* realPath */.Ye)(launch.cwd);
    if (!isAtRoot || !patterns.includes('./...'))
        return patterns;
    const folders = (await ask(launch, ['list', '-m', '-f', '{{.Dir}}']).catch(unlessRefused(''))).split(/\r?\n/);
    const modules = folders.filter(Boolean).map((folder) => {
        const relative = (0,support_files/* withSlashes */.sq)(external_node_path_default().relative((0,support_files/* realPath */.Ye)(launch.cwd), (0,support_files/* realPath */.Ye)(folder)));
        return relative.startsWith('..') ? `${relative}/...` : `./${external_node_path_default().posix.join(relative, '...')}`;
    });
    return modules.length > 0 ? patterns.flatMap((pattern) => (pattern === './...' ? modules : [pattern])) : patterns;
}
/** The packages that the arguments select, broken ones included. */
async function listPackages(launch, args) {
    const flags = args.flags.filter((flag) => SELECTING.has(flag.name));
    const words = formatArguments({ flags, packages: args.packages, unknown: [], binary: [] });
    const lines = (await ask(launch, ['list', '-e', '-find', '-f', LISTING, ...words])).split(/\r?\n/);
    return lines.filter(Boolean).map((line) => {
        const [name = '', folder = '', ...files] = line.split('\t');
        return { name, testFiles: files.map((file) => external_node_path_default().resolve(folder, file)) };
    });
}

;// CONCATENATED MODULE: ./src/go/overlay.ts



/** What the user's `-overlay` puts in each file's place, by whole paths. An empty one deletes the file. */
function readOverlay(args, cwd) {
    const file = arguments_valueOf(args, 'overlay');
    const { Replace } = JSON.parse(file ? external_node_fs_default().readFileSync(external_node_path_default().resolve(cwd, file), 'utf8') : '{}');
    const whole = (name) => name && external_node_path_default().resolve(cwd, name);
    return Object.fromEntries(Object.entries(Replace ?? {}).map(([from, to]) => [whole(from), whole(to)]));
}

;// CONCATENATED MODULE: ./src/go/unskip.ts
// Go has no way to ignore a skip, so this builds the tests against a patched copy of its testing package.







/** Every change stays within its line, so that line numbers in stacks remain true. */
function patchTesting(source, pattern) {
    const ignore = (reason) => ` if reason := strings.TrimSpace(${reason}); verdictUnskip().MatchString(reason) ` +
        `{ c.Helper(); c.Log(${JSON.stringify(UNSKIP_MARK)} + reason); return };`;
    const edits = [
        [/^import \(/m, ' verdictregexp "regexp";'],
        [/^func \(c \*common\) Skip\(args \.\.\.(any|interface\{\})\) \{/m, ignore('fmt.Sprintln(args...)')],
        [
            /^func \(c \*common\) Skipf\(format string, args \.\.\.(any|interface\{\})\) \{/m,
            ignore('fmt.Sprintf(format, args...)'),
        ],
    ];
    const patched = edits.reduce((text, [after, addition]) => {
        if (!after.test(text))
            throw new errors/* UsageError */.eb("this Go's testing package has a form that it does not know");
        return text.replace(after, (found) => found + addition);
    }, source);
    return `${patched}\nfunc verdictUnskip() *verdictregexp.Regexp { return verdictregexp.MustCompile(${JSON.stringify(pattern)}) }\n`;
}
/** `effective` is the arguments with GOFLAGS before them, as only one overlay counts. `folder` is ours to fill. */
function withUnskip({ launch, args }, effective, settings, pattern, folder) {
    try {
        if (!settings.GOROOT)
            throw new errors/* UsageError */.eb('go env does not name GOROOT');
        external_node_fs_default().mkdirSync(folder, { recursive: true });
        const isDownloaded = !!settings.GOMODCACHE && (0,support_files/* pathInside */._l)(settings.GOMODCACHE, settings.GOROOT) !== undefined;
        const goroot = isDownloaded ? external_node_path_default().join(folder, 'goroot') : settings.GOROOT;
        // Go refuses an overlay on the module cache, where a downloaded toolchain lives, and takes one through a link.
        if (isDownloaded)
            external_node_fs_default().symlinkSync(settings.GOROOT, goroot, 'junction');
        const original = external_node_path_default().join(goroot, 'src', 'testing', 'testing.go');
        const copy = external_node_path_default().join(folder, 'testing.go');
        const overlay = external_node_path_default().join(folder, 'overlay.json');
        external_node_fs_default().writeFileSync(copy, patchTesting(external_node_fs_default().readFileSync(original, 'utf8'), pattern));
        external_node_fs_default().writeFileSync(overlay, JSON.stringify({ Replace: { ...readOverlay(effective, launch.cwd), [original]: copy } }));
        const linked = {
            program: external_node_path_default().join(goroot, 'bin', 'go'),
            env: { ...launch.env, GOROOT: goroot, GOTOOLCHAIN: 'local' },
        };
        return { launch: isDownloaded ? { ...launch, ...linked } : launch, args: withFlag(args, 'overlay', overlay) };
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`unskip cannot take effect: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}

;// CONCATENATED MODULE: ./src/source/test-functions.ts
/** As in Go, what follows the prefix must not be a lower-case letter: `Testify` is no test. */
const TEST_NAME = /^(Test|Example|Fuzz)(?!\p{Ll})/u;
/** The top-level names that `-run` selects among. Reading them from source spares a build, and a run of TestMain. */
function runnableNames(file) {
    const runnable = file.functions.filter((declared) => {
        if (declared.kind !== 'function' || !TEST_NAME.test(declared.name))
            return false;
        // An example runs only if it says what it prints.
        if (declared.name.startsWith('Example'))
            return /\/[/*]\s*(unordered )?output:/i.test(file.textOf(declared));
        return declared.name !== 'TestMain' || /^[^)]*[.*]T\s*\)/.test(file.textOf(declared));
    });
    return runnable.map((declared) => declared.name);
}

;// CONCATENATED MODULE: ./src/pipeline/live/target.ts











async function prepareTarget(session, moduleFolder, index) {
    const { options, host, configuration } = session;
    const given = parseArguments(options.testArguments);
    // Starting go in that folder does what -C does, on Go 1.19 too, and paths in the report start from the right place.
    const folder = (0,support_files/* realPath */.Ye)(external_node_path_default().resolve(moduleFolder, arguments_valueOf(given, 'C') ?? '.'));
    if (!(0,support_files/* isDirectory */.wd)(folder)) {
        throw new errors/* UsageError */.eb(`${configuration.spell('testArguments')} cannot have -C ${arguments_valueOf(given, 'C')}: there is no such folder.`);
    }
    const launch = launchIn(folder, host.environment);
    const settings = await readSettings(launch);
    // A -v after -json would turn off the marks that tell Go's own lines from a test's.
    const args = {
        ...without(given, ['C', 'v', 'json']),
        packages: await expandWorkspace(launch, settings, given.packages),
    };
    const defaults = flagsOfGoflags(settings);
    const effective = { ...args, flags: [...defaults, ...args.flags] };
    const invocation = options.unskip
        ? withUnskip({ launch, args }, effective, settings, options.unskip.source, session.scratchFile(`unskip-${index}`))
        : { launch, args };
    return { ...invocation, directory: session.fromRoot(folder), settings, defaults, effective };
}
function flagsOfGoflags({ GOFLAGS = '' }) {
    try {
        return (0,words/* splitWords */.y)(GOFLAGS).flatMap((word) => parseArguments([word]).flags);
    }
    catch {
        return [];
    }
}
/** How to name a package to the go command. One that the user gave as files has no name of its own. */
function patternsFor({ args }, name) {
    return name === 'command-line-arguments' ? args.packages : [name];
}
/** The same for a name from the log, where a part of it may be masked. */
function patternsForLogged(target, name, secrets) {
    return secrets.realNames(name).flatMap((real) => patternsFor(target, real));
}
/** The top-level tests that the user's arguments select in a package, or undefined if its source cannot be read. */
function selectedTests(target, { testFiles }, filter) {
    try {
        const overlay = readOverlay(target.effective, target.launch.cwd);
        const names = testFiles.flatMap((file) => runnableNames(new GoFile(file, external_node_fs_default().readFileSync(overlay[file] ?? file, 'utf8'))));
        return [...new Set(names)].filter((name) => filter.selects(name));
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/pipeline/live/never-ran.ts





/** `inForce` is the command's arguments after the flags of GOFLAGS. */
function progressOf(run, tests, inForce) {
    const isFailFast = isOn(inForce, 'failfast');
    // After the first failure, -failfast turns every t.Run into nothing: a test that passes then proves nothing.
    let firstFailure = Infinity;
    for (const test of isFailFast ? run.tests.values() : []) {
        if (test.failures > 0)
            firstFailure = Math.min(firstFailure, test.sequence);
    }
    const isHollow = ({ name, status }) => status === 'passed' && (run.tests.get(name)?.sequence ?? 0) > firstFailure;
    const rounds = roundsOf(inForce);
    // An example runs once, whatever the flags say.
    const lacksRounds = ({ name, status, attempts }) => (status === 'passed' || status === 'skipped') && attempts < rounds && !name.startsWith('Example');
    const topLevel = tests.filter(({ name }) => (0,results_tests/* isTopLevel */["in"])(name));
    const settled = topLevel.filter((test) => !isHollow(test) && !lacksRounds(test)).map(({ name }) => name);
    // A listed subtest that stops its parent stops it in every rerun too, with whatever subtests follow it.
    const stopsParent = ({ status, failure }) => status === 'expected-failure' && !!failure && (isFailFast || (0,results_tests/* isCrash */.IP)(failure));
    const listedWhole = new Set(topLevel.filter((test) => test.listed).map(({ name }) => name));
    const parents = tests.filter(stopsParent).map(({ name }) => (0,results_tests/* topLevelOf */.Xe)(name));
    const lost = [...new Set(parents)].filter((name) => !listedWhole.has(name)).map((name) => `${name}/…`);
    // A retry that passes goes on to the benchmarks, but a listed test is not retried.
    const isBlocked = tests.some(({ name, status }) => status === 'expected-failure' && !(0,results_tests/* isBenchmark */.mu)(name));
    if (runsAfterTests(inForce) && isBlocked)
        lost.push('-bench/-fuzz');
    return { settled: new Set(settled), lost };
}
/** A package that cannot be listed stays red, with its remaining tests unknown. */
async function findNeverRan(target, inForce, stopped, secrets) {
    const filter = await TestFilter.of(inForce);
    const neverRan = {};
    for (const [name, { settled, lost }] of stopped) {
        const [pkg] = await listed(target, { ...inForce, packages: patternsForLogged(target, name, secrets) });
        const selected = pkg?.testFiles.length ? selectedTests(target, pkg, filter) : undefined;
        if (selected)
            neverRan[name] = [...lost, ...selected.map(secrets.maskName).filter((test) => !settled.has(test))];
    }
    return neverRan;
}
/** The packages that -failfast kept from starting. */
async function findUnreached(target, args, ended, secrets) {
    return (await listed(target, args)).map(({ name }) => secrets.maskName(name)).filter((name) => !ended.has(name));
}
function listed(target, args) {
    return listPackages(target.launch, args).catch(unlessRefused([]));
}

;// CONCATENATED MODULE: ./src/pipeline/live/profiles.ts
// Where a live command writes its coverage profile.





/** The file of the user's own `-coverprofile`, if there is one. */
function userProfile({ effective, launch }) {
    const file = arguments_valueOf(effective, 'coverprofile');
    return file ? external_node_path_default().resolve(launch.cwd, arguments_valueOf(effective, 'outputdir') ?? '.', file) : undefined;
}
function measuresCoverage({ options }, target) {
    // Go refuses a profile while it fuzzes.
    const isAskedFor = (options.cover || options.minCoverage !== undefined) && !arguments_valueOf(target.effective, 'fuzz');
    return isAskedFor || userProfile(target) !== undefined;
}
/** Go truncates a profile, so only a module's first and only command writes the user's own. */
function profileFor(session, run, target, attempt) {
    const own = userProfile(target);
    if (own && attempt === 1 && !run.shard)
        return own;
    return measuresCoverage(session, target) ? session.scratchFile(`cover-${run.commands.length}.out`) : undefined;
}
/** A profile of the user's that several commands were to write gets the coverage of them all. */
function writeSharedProfiles(session, run, targets) {
    for (const [file, sharing] of (0,collections/* groupBy */.$z)(targets, userProfile)) {
        try {
            if (file && (run.shard || sharing.length > 1))
                (0,support_files/* writePieces */.Rx)(file, session.coverage.lines());
        }
        catch (error) {
            session.warnings.push(`Cannot write the coverage profile: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
}

;// CONCATENATED MODULE: ./src/pipeline/live/go-command.ts
// One live `go test` command, from its arguments to its record.









async function runCommand(session, run, command) {
    const { options, host, secrets } = session;
    const { target, attempt } = command;
    if (host.cancel.aborted)
        return;
    const profile = profileFor(session, run, target, attempt);
    const before = profile ? (0,support_files/* statOf */._N)(profile) : undefined;
    const args = profile && profile !== userProfile(target) ? withFlag(command.args, 'coverprofile', profile) : command.args;
    const inForce = { ...args, flags: [...target.defaults, ...args.flags] };
    const words = ['test', '-json', ...formatArguments(args)];
    const record = addCommand(run, target.directory, words, attempt);
    record.isCheck = command.isCheck;
    const origin = { label: '', run, command: record };
    const ended = new Set();
    const stopped = new Map();
    const packageEnded = (pkg, tests, stoppedEarly) => {
        ended.add(pkg.name);
        if (stoppedEarly)
            stopped.set(pkg.name, progressOf(pkg, tests, inForce));
    };
    const context = purposeOf(record);
    const intake = new Intake(session, origin, { retryOn: options.retryOn, context, live: { packageEnded } });
    const stdout = maskedLines(secrets, (block) => intake.stdout(block));
    const stderr = maskedLines(secrets, (block) => intake.stderr(block));
    const listener = { stdout: stdout.push, stderr: stderr.push, backlog: () => session.log.caughtUp() };
    const exited = runProcess(target.launch, words, listener, host.cancel);
    host.prepare?.();
    Object.assign(record, await exited);
    if (host.cancel.aborted)
        run.cancelled = true;
    stdout.end();
    stderr.end();
    intake.end();
    if (profile)
        await readProfile(session, profile, before);
    if (host.cancel.aborted)
        return;
    if (stopped.size > 0)
        record.neverRan = await findNeverRan(target, inForce, stopped, secrets);
    if (isOn(inForce, 'failfast') && record.exitCode !== 0 && ended.size > 0) {
        record.unreached = await findUnreached(target, args, ended, secrets);
        for (const name of record.unreached)
            session.ledger.addUnreached(name, origin);
    }
}

;// CONCATENATED MODULE: ./src/policy/retry.ts



/** What to run again, and why not the rest. `needsWholeRun` tells where the failed tests alone will not do. */
function planRetries(packages, rules, needsWholeRun) {
    const red = packages.filter((pkg) => pkg.status === 'failed' || pkg.status === 'unfinished');
    const failed = (0,collections/* sum */.cz)(red, (pkg) => (0,collections/* sum */.cz)(pkg.contents.failingTests(), (test) => Number((0,results_tests/* isTopLevel */["in"])(test.name))));
    if (failed > rules.retryMaxFailures) {
        const reason = `${(0,support_text/* plural */.LS)(failed, 'top-level test')} failed, more than retryMaxFailures (${rules.retryMaxFailures}).`;
        return { requests: [], notes: [{ reason }] };
    }
    const plans = red.map((pkg) => planPackage(pkg, rules, needsWholeRun));
    return { requests: plans.flatMap((plan) => plan.requests), notes: plans.flatMap((plan) => plan.notes) };
}
function planPackage(pkg, rules, needsWholeRun) {
    const refuse = (reason) => ({ requests: [], notes: [{ package: pkg.name, reason }] });
    const cause = pkg.failure?.cause;
    if ((0,results_tests/* isBuildFailure */.HC)(pkg.failure))
        return refuse('A build error is never retried.');
    if (cause === 'race')
        return refuse(RACE);
    if (cause)
        return refuse("The package failed outside any test, and no test's pass can excuse that.");
    if (pkg.status === 'unfinished')
        return pkg.totals.total === 0 ? { requests: [{ pkg }], notes: [] } : refuse('Its run never ended.');
    const notes = [];
    const failed = [];
    const interrupted = [];
    const held = new Set();
    const trees = (0,collections/* groupBy */.$z)(pkg.contents.tests(), (test) => (0,results_tests/* topLevelOf */.Xe)(test.name));
    for (const [name, tree] of trees) {
        const reason = tree.some(results_tests/* isFailing */.DI) ? refusalOf(tree, rules) : undefined;
        if (reason)
            notes.push({ package: pkg.name, test: name, reason });
        if (reason || tree[0]?.status === 'expected-failure')
            held.add(name);
        else if (tree.some(results_tests/* isFailing */.DI))
            failed.push(name);
        else if (tree.some((test) => test.status === 'unfinished'))
            interrupted.push(name);
    }
    if (notes.length > 0 && failed.length === 0)
        return { requests: [], notes };
    const tests = new Set([...failed, ...interrupted, ...(pkg.neverRan ?? []).filter(results_tests/* isTopLevel */["in"])]);
    if (tests.size > 0 && notes.length === 0 && needsWholeRun(pkg)) {
        for (const name of trees.keys())
            tests.add(name);
    }
    const allowed = [...tests].filter((name) => !held.has(name));
    return { requests: allowed.length > 0 ? [{ pkg, tests: allowed }] : [], notes };
}
const RACE = 'A data race is never retried.';
/** A top-level test is retried only if every failure within it may be. */
function refusalOf(tree, { retryOn }) {
    const ancestry = new results_tests/* Ancestry */.Md();
    let reason;
    for (const test of tree) {
        const ancestors = ancestry.of(test);
        const { failure } = test;
        if (!failure || !(0,results_tests/* isFailing */.DI)(test))
            continue;
        if (failure.cause === 'race')
            return RACE;
        if (failure.cause === 'fuzz')
            return 'An input that the fuzzer found is never retried.';
        if ((0,results_tests/* isBenchmark */.mu)(test.name))
            return 'A benchmark is never retried.';
        // A mark on a parent covers its subtests.
        const isMarked = [test, ...ancestors].some((each) => each.retryMatch !== undefined);
        if (retryOn && !isMarked)
            reason = `Its ${test.laterFailures ? 'last ' : ''}output does not match retryOn.`;
    }
    return reason;
}
/** The tests that a crash has kept from running again in its retry, and that only a process without it can reach. */
function testsBehindCrash({ failure, neverRan = [], contents }) {
    const failing = [...contents.failingTests()];
    if (failure || !failing.some((test) => test.laterFailures?.some(results_tests/* isCrash */.IP)))
        return [];
    const interrupted = [...contents.notableTests()].filter(({ status }) => status === 'unfinished');
    const blockers = new Set(failing.map(({ name }) => name));
    const names = new Set([...interrupted.map(({ name }) => name), ...neverRan]);
    return [...names].filter((name) => (0,results_tests/* isTopLevel */["in"])(name) && !blockers.has(name));
}
/** The other top-level tests of a package that only its listed failures have kept from ever passing as a whole. */
function testsBesideListed({ status, totals, contents }) {
    if (status !== 'passed' || totals.expectedFailures === 0)
        return [];
    const others = [];
    for (const test of contents.tests()) {
        if ((0,results_tests/* isTopLevel */["in"])(test.name) && test.status !== 'expected-failure')
            others.push(test.name);
    }
    return others;
}
/** What remains to say of a plan when no attempt is left for it. */
function notesWhenExhausted({ requests, notes }) {
    const unmet = requests.flatMap(({ pkg }) => {
        const trees = (0,collections/* groupBy */.$z)(pkg.contents.failingTests(), (test) => (0,results_tests/* topLevelOf */.Xe)(test.name));
        const isUnrun = pkg.stoppedEarly || pkg.totals.unfinished > 0;
        return [
            ...[...trees].flatMap(([test, tree]) => {
                const reason = whyNoSecondRun(tree);
                return reason ? { package: pkg.name, test, reason } : [];
            }),
            ...(isUnrun ? [{ package: pkg.name, reason: 'No retry was left for the tests that never ran.' }] : []),
        ];
    });
    return [...notes, ...unmet];
}
/** `failing` is a top-level test and its failing subtests. */
function whyNoSecondRun(failing) {
    if (failing[0]?.attempts === 1)
        return 'It first ran in the last attempt.';
    if (failing.some((test) => test.skipReason !== undefined))
        return 'It skipped itself in a retry, and that is no pass.';
    const isGone = failing.some((test) => test.attempts === 1);
    return isGone ? 'A subtest that failed was not in the other attempts: its name may change with each run.' : undefined;
}

;// CONCATENATED MODULE: ./src/source/test-main.ts
/**
 * What a package's TestMain does once the tests have run. One that `judges` may fail a run without a word, or only if
 * its tests all passed: it looks at what `m.Run` returns, branches on more than an error, exits with another status, or
 * hands `m` to a function such as goleak's. One that `tidies` only calls something.
 */
function workAfterTests(source) {
    const [main] = source.functionsNamed('TestMain');
    const code = main?.file.codeOf(main.declaration) ?? '';
    const parameter = /^[^(]*\(\s*(\w+) \*\w*\.?M\b/.exec(code)?.[1];
    if (!main || !parameter)
        return undefined;
    const [before = '', after, ...later] = code.split(`${parameter}.Run()`);
    if (after === undefined || later.length > 0)
        return 'judges';
    const lead = (before.split(/[\n;{]/).at(-1) ?? '').trim();
    const status = /^(?:var )?(\w+)(?: int)? :?=$/.exec(lead)?.[1];
    const isPassedOn = lead === 'os.Exit(' ? after.startsWith(')') : lead === '' || status !== undefined;
    const rest = status ? after.replaceAll(`os.Exit(${status})`, '') : after;
    const laterCode = [...main.file.deferredIn(main.declaration), rest].join('\n');
    const words = new Set(laterCode.match(/\w+/g));
    const exits = (name) => source.functionsNamed(name).some(({ file, declaration }) => file.codeOf(declaration).includes('os.Exit('));
    const isLookedAt = status !== undefined && status !== '_' && words.has(status);
    const branches = laterCode.split('\n').some((line) => /\b(if|switch)\b/.test(line) && !line.includes('err != nil'));
    if (!isPassedOn || isLookedAt || branches || words.has('Exit') || [...words].some(exits))
        return 'judges';
    return laterCode.includes('(') ? 'tidies' : undefined;
}

;// CONCATENATED MODULE: ./src/pipeline/live/retries.ts










/** Reruns what failed or never ran, a round at a time, until nothing may be retried or no attempt is left. */
async function runRetries(session, run, targets) {
    const { options, host } = session;
    for (let attempt = 2; options.retries > 0 && !host.cancel.aborted; attempt++) {
        const targetOf = packagesWithTargets(session, targets);
        const plan = planRetries([...targetOf.keys()], options, (pkg) => needsWholeRun(session, pkg, targetOf.get(pkg)));
        const isOver = plan.requests.length === 0 || attempt > options.retries + 1;
        run.notRetried = isOver ? notesWhenExhausted(plan) : plan.notes;
        if (isOver)
            return;
        session.log.say(`Attempt ${attempt} of ${options.retries + 1}, for ${(0,support_text/* plural */.LS)(plan.requests.length, 'package')}:`);
        for (const request of plan.requests) {
            await rerun(session, run, request, { target: targetOf.get(request.pkg), attempt });
        }
        for (const [pkg, target] of packagesWithTargets(session, targets)) {
            const tests = testsBehindCrash(pkg);
            if (tests.length > 0)
                await rerun(session, run, { pkg, tests }, { target, attempt });
        }
    }
}
/**
 * Go's exit status is 1 for a listed failure and for a TestMain that fails the run, and a leak check only looks once all
 * tests have passed. So where a retry would run the whole package, it runs once without its listed failures.
 */
async function runWithoutListed(session, run, targets) {
    if (session.options.expectedFailures.length === 0)
        return;
    for (const [pkg, target] of packagesWithTargets(session, targets)) {
        const tests = testsBesideListed(pkg);
        if (tests.length === 0 || !needsWholeRun(session, pkg, target))
            continue;
        session.log.say(`Expected failures hide the coverage of ${pkg.name} or its TestMain's verdict, so it runs again:`);
        await rerun(session, run, { pkg, tests }, { target, attempt: 2, isCheck: true });
    }
}
function packagesWithTargets({ ledger }, targets) {
    const targetIn = (directory) => targets.find((target) => target.directory === directory);
    return new Map(ledger.packages().map(({ pkg, origin }) => [pkg, targetIn(origin.command.directory)]));
}
/**
 * Whether the tests that passed must run again too. A stray goroutine, or what TestMain checks after the tests, may be
 * their doing, and would vanish from a run without them. And a process that crashed wrote no coverage.
 */
function needsWholeRun(session, pkg, target) {
    const listed = [...pkg.contents.notableTests()].filter(({ status }) => status === 'expected-failure');
    const failures = [...pkg.contents.failingTests(), ...listed].flatMap(({ failure }) => failure ?? []);
    const crashes = failures.filter(results_tests/* isCrash */.IP);
    const [name = pkg.name] = session.secrets.realNames(pkg.name);
    const work = workAfterTests(new PackageSource(session.repository, name, target.directory));
    if (pkg.lastWords !== undefined || work === 'judges' || crashes.some((crash) => crash.ownerUnsure))
        return true;
    return crashes.length > 0 && (work === 'tidies' || measuresCoverage(session, target));
}
async function rerun(session, run, request, command) {
    for (const args of await argumentsFor(session, command.target, request))
        await runCommand(session, run, { ...command, args });
}
async function argumentsFor({ secrets }, target, { pkg, tests }) {
    const dropped = [...ONCE_ONLY, 'failfast'];
    // Any -count turns the cache off. Tests that never ran are owed all the runs that the user asked for.
    const count = pkg.stoppedEarly ? (arguments_valueOf(target.effective, 'count') ?? '1') : '1';
    const packages = patternsForLogged(target, pkg.name, secrets);
    let args = withFlag({ ...without(target.args, dropped), packages }, 'count', count);
    // A flag from GOFLAGS cannot be left out, only set to nothing.
    for (const { name } of target.defaults.filter((flag) => dropped.includes(flag.name))) {
        args = withFlag(args, name, name === 'failfast' ? 'false' : '');
    }
    if (pkg.shuffleSeed)
        args = withFlag(args, 'shuffle', pkg.shuffleSeed);
    if (!tests)
        return [args];
    const filter = await TestFilter.of(target.effective);
    return filter.narrowedTo(tests.flatMap(secrets.realNames)).map((pattern) => withFlag(args, 'run', pattern));
}

;// CONCATENATED MODULE: ./src/policy/shard-plan.ts
// Every shard works out the same plan alone, so nothing here may depend on the machine or on the input's order.


/** How far above the ideal share the slowest shard may be before a package is split. Counts of tests say less than times. */
const TOLERANCE = { timed: 1.05, counted: 1.25 };
/** In milliseconds: every test and package weighs something, so that instant ones spread too. */
const LEAST_WEIGHT = 1;
const COUNTED_WEIGHT = 100;
function planShards(candidates, count, timings = new Map()) {
    const typical = typicalWeight(timings);
    let units = candidates.map((candidate) => weigh(candidate, timings.get(candidate.name), typical));
    const ideal = (0,collections/* sum */.cz)(units, (unit) => unit.weight) / count;
    const goal = ideal * (timings.size > 0 ? TOLERANCE.timed : TOLERANCE.counted);
    let best = pack(units, count);
    let shards = best;
    for (let round = 0; round < 8 * count && heaviest(best).weight > goal; round++) {
        const [largest] = heaviest(shards).units.filter((unit) => unit.tests.length > 1);
        if (!largest)
            break;
        units = [...units.filter((unit) => unit !== largest), ...halve(largest)];
        shards = pack(units, count);
        // A split costs a second build, so it must gain something.
        if (heaviest(shards).weight < heaviest(best).weight * 0.99)
            best = shards;
    }
    return best.map((shard) => assignmentsOf(shard.units, candidates));
}
function typicalWeight(timings) {
    const tests = (0,collections/* sum */.cz)(timings.values(), (timing) => timing.tests.size);
    return tests > 0
        ? Math.max(LEAST_WEIGHT, Math.round((1000 * (0,collections/* sum */.cz)(timings.values(), ({ seconds }) => seconds)) / tests))
        : COUNTED_WEIGHT;
}
function weigh({ name, tests: names }, timing, typical) {
    const sorted = [...new Set(names)].sort(support_text/* compareText */.n6);
    const known = (0,collections/* sum */.cz)(sorted, (test) => timing?.tests.get(test) ?? 0);
    const total = 1000 * (timing?.seconds ?? 0);
    // Parallel tests overlap, and a parent's time leaves out its parallel subtests: the package's time is the measure.
    const scale = known > 0 ? Math.min(1000, total / known) : 0;
    const spare = (total - known * scale) / Math.max(1, timing?.tests.size ?? 0);
    const tests = sorted.map((test) => {
        const seconds = timing?.tests.get(test);
        return {
            name: test,
            weight: seconds === undefined ? typical : Math.max(LEAST_WEIGHT, Math.round(seconds * scale + spare)),
        };
    });
    const weight = names ? (0,collections/* sum */.cz)(tests, (test) => test.weight) : timing ? Math.round(total) : typical;
    return { name, tests, weight: Math.max(LEAST_WEIGHT, weight) };
}
const heaviest = (bins) => bins.reduce((a, b) => (b.weight > a.weight ? b : a));
/** The heaviest first, each into the lightest bin. */
function pack(units, count) {
    const bins = Array.from({ length: count }, () => ({ units: [], weight: 0 }));
    for (const unit of units.toSorted((a, b) => b.weight - a.weight || (0,support_text/* compareText */.n6)(a.name, b.name))) {
        const lightest = bins.reduce((a, b) => (b.weight < a.weight ? b : a));
        lightest.units.push(unit);
        lightest.weight += unit.weight;
    }
    return bins;
}
function halve({ name, tests }) {
    return pack(tests, 2).map((half) => ({ name, tests: half.units, weight: half.weight }));
}
function assignmentsOf(units, candidates) {
    const sizes = new Map(candidates.map(({ name, tests }) => [name, new Set(tests).size]));
    const byPackage = new Map();
    for (const { name, tests } of units)
        byPackage.set(name, [...(byPackage.get(name) ?? []), ...tests.map((test) => test.name)]);
    return [...byPackage]
        .sort(([a], [b]) => (0,support_text/* compareText */.n6)(a, b))
        .map(([name, tests]) => (tests.length === sizes.get(name) ? { name } : { name, tests: tests.sort(support_text/* compareText */.n6) }));
}

;// CONCATENATED MODULE: ./src/policy/shard-timings.ts


const secondsOf = (elapsed) => (typeof elapsed === 'number' && elapsed > 0 ? elapsed : 0);
/** The times in an earlier report.json. */
function timingsOf(report) {
    const { packages } = (report ?? {});
    if (!Array.isArray(packages))
        throw new Error('it is not a report.json');
    const timings = new Map();
    for (const pkg of packages) {
        const tests = new Map();
        const ofSubtests = new Map();
        for (const { name, elapsed } of pkg.tests ?? []) {
            const top = (0,results_tests/* topLevelOf */.Xe)(name);
            if ((0,results_tests/* isTopLevel */["in"])(name))
                tests.set(name, secondsOf(elapsed));
            else
                ofSubtests.set(top, Math.max(ofSubtests.get(top) ?? 0, secondsOf(elapsed)));
        }
        // A parent's time leaves out its parallel subtests, though it lasts at least as long as the slowest.
        for (const [name, seconds] of tests)
            tests.set(name, Math.max(seconds, ofSubtests.get(name) ?? 0));
        // A cached package takes no time, but its tests say what they took.
        const seconds = (pkg.cached ? 0 : secondsOf(pkg.elapsed)) || (0,collections/* sum */.cz)(tests.values(), (each) => each);
        if (seconds >= (timings.get(pkg.name)?.seconds ?? 0))
            timings.set(pkg.name, { seconds, tests });
    }
    return timings;
}

;// CONCATENATED MODULE: ./src/pipeline/live/shards.ts














/** The flags that decide what is tested. Others, such as a profile's name, may differ between shards. */
const SAME_IN_ALL_SHARDS = ['run', 'skip', 'tags', 'short', 'race', 'cpu', 'bench', 'fuzz'];
/** Runs this job's part of the tests. Every job works out the whole plan, and records its digest for the merge. */
async function runShard(session, run, targets, { index, count }) {
    const timings = readTimings(session);
    const candidates = new Map();
    const selections = [];
    for (const target of targets) {
        const filter = await TestFilter.of(target.effective);
        const packages = await listPackages(target.launch, target.args).catch((error) => recordRefusal(session, run, target, error));
        // Each part of a split package would run all its benchmarks.
        const maySplit = !runsAfterTests(target.effective);
        for (const pkg of packages) {
            candidates.set(pkg.name, {
                name: pkg.name,
                tests: maySplit && !candidates.has(pkg.name) ? selectedTests(target, pkg, filter) : undefined,
            });
        }
        selections.push({ target, filter, names: new Set(packages.map(({ name }) => name)) });
    }
    const plan = planShards([...candidates.values()], count, timings);
    const whole = targets.map(({ directory, settings, effective }) => [
        directory,
        settings.GOOS,
        settings.GOARCH,
        effective.flags.filter(({ name }) => SAME_IN_ALL_SHARDS.includes(name)),
    ]);
    run.shard = {
        index,
        count,
        plan: (0,external_node_crypto_namespaceObject.createHash)('sha256')
            .update(JSON.stringify([whole, plan]))
            .digest('hex')
            .slice(0, 12),
    };
    const own = plan[index - 1] ?? [];
    session.log.say(`Shard ${index}/${count} has ${(0,support_text/* plural */.LS)(own.length, 'package')} of ${candidates.size}, under plan ${run.shard.plan}.`);
    for (const { target, filter, names } of selections) {
        // A selection with no package is a mistake, and Go's to name.
        if (names.size === 0 && !run.commands.some(({ directory }) => directory === target.directory)) {
            await runCommand(session, run, { target, args: target.args, attempt: 1 });
        }
        const here = own.filter(({ name }) => names.has(name));
        const wholePackages = here.filter(({ tests }) => !tests).flatMap(({ name }) => patternsFor(target, name));
        for (const packages of inCommandLengths(wholePackages))
            await runCommand(session, run, { target, args: { ...target.args, packages }, attempt: 1 });
        for (const { name, tests = [] } of here) {
            for (const pattern of filter.narrowedTo(tests)) {
                const args = withFlag({ ...target.args, packages: patternsFor(target, name) }, 'run', pattern);
                await runCommand(session, run, { target, args, attempt: 1 });
            }
        }
    }
}
/** If Go cannot list the packages, its words are the report, as they would be without shards. */
function recordRefusal(session, run, target, error) {
    if (!(error instanceof GoRefusal))
        throw error;
    const command = Object.assign(addCommand(run, target.directory, ['list']), { exitCode: 1 });
    const intake = new Intake(session, { label: '', run, command }, {});
    intake.stderr(session.secrets.maskBytes(Buffer.from(`${error.message.trimEnd()}\n`)));
    intake.end();
    return [];
}
function readTimings({ options, host, configuration, warnings }) {
    if (!options.shardTimings)
        return undefined;
    try {
        const text = external_node_fs_default().readFileSync(external_node_path_default().resolve(host.workspace, options.shardTimings), 'utf8');
        return timingsOf(JSON.parse(text.replace(/^\ufeff/, '')));
    }
    catch (error) {
        const name = configuration.spell('shardTimings');
        if ((0,errors/* codeOf */.$N)(error) !== 'ENOENT')
            throw new errors/* UsageError */.eb(`${name} cannot be "${options.shardTimings}": ${(0,errors/* messageOf */.bD)(error)}.`);
        // The first run has no earlier report. Should only some shards lack it, the merge sees their plans differ.
        warnings.push(`${name} names ${options.shardTimings}, which does not exist: the shards are balanced by their number of tests`);
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/pipeline/live/run-tests.ts










const AFTER_CANCEL_MS = 3500;
/** Runs the tests of every module into the session. One module's failure does not stop the others. */
async function runTests(session) {
    const { cancel } = session.host;
    // A test process stops sooner than this. `go list` may be busy downloading, and is not waited for.
    const overdue = (0,external_node_events_namespaceObject.once)(cancel, 'abort').then(() => (0,promises_namespaceObject.setTimeout)(AFTER_CANCEL_MS, undefined, { ref: false }));
    try {
        await Promise.race([runModules(session), overdue]);
    }
    catch (error) {
        // What has run is still worth a report.
        if (session.rawLog.lines === 0)
            throw error;
        session.gaps.add(`The run stopped early: ${(0,errors/* messageOf */.bD)(error)}`);
        for (const run of session.runs)
            run.cutShort = true;
    }
    for (const run of cancel.aborted ? session.runs : [])
        run.cancelled = true;
}
async function runModules(session) {
    const { options, host, secrets } = session;
    // Recorded first, so that even a job that is cancelled at once leaves a run.json for the merge.
    const run = {
        id: (0,external_node_crypto_namespaceObject.randomUUID)(),
        title: options.title && secrets.mask(options.title),
        arguments: [],
        job: host.job,
        retryOn: options.retryOn?.source,
        unskip: options.unskip?.source,
        notRetried: [],
        commands: [],
    };
    session.runs.push(run);
    const targets = [];
    for (const folder of session.moduleFolders)
        targets.push(await prepareTarget(session, folder, targets.length));
    const { settings, effective } = targets[0];
    run.arguments = formatArguments(effective).map(secrets.mask);
    run.platform = `${settings.GOOS}/${settings.GOARCH} ${settings.GOVERSION}`;
    if (options.shard)
        await runShard(session, run, targets, options.shard);
    else
        for (const target of targets)
            await runCommand(session, run, { target, args: target.args, attempt: 1 });
    writeSharedProfiles(session, run, targets);
    await runWithoutListed(session, run, targets);
    await runRetries(session, run, targets);
}

;// CONCATENATED MODULE: ./src/history/format.ts
// The history file. It holds no names and no output: only, under a digest of each test's name, how its last runs went.


const VERSION = 1;
const FORMAT = 'go-test-verdict history';
const KEY_LENGTH = 8;
/** `-` is no evidence: the test was absent, cached or unfinished. */
const OUTCOMES = '-pfks';
class NewerHistory extends Error {
}
const emptyHistory = () => ({ runs: 0, tests: new Map() });
function keyOf(...parts) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(parts.join('\n')).digest('base64url').slice(0, KEY_LENGTH);
}
/** Two runs to a letter, and tests with the same record under one entry. Both keep the file small. */
function formatHistory({ runs, tests }) {
    const byRecord = new Map();
    for (const [key, record] of tests)
        (0,collections/* getOrAdd */.PD)(byRecord, record, () => []).push(key);
    const records = [...byRecord].map(([record, keys]) => `${format_pack(record)} ${keys.join('')}`);
    return `${JSON.stringify({ format: FORMAT, version: VERSION, runs, records })}\n`;
}
function parseHistory(text) {
    const { format, version, runs, records } = (JSON.parse(text) ?? {});
    if (typeof version === 'number' && version > VERSION)
        throw new NewerHistory(`it is from a newer release (version ${version})`);
    if (format !== FORMAT || version !== VERSION || typeof runs !== 'number' || !Array.isArray(records)) {
        throw new Error('it is not a history file');
    }
    const tests = new Map();
    for (const entry of records) {
        const [, packed, keys = ''] = /^([a-y]{1,25}) ([\w-]+)$/.exec(String(entry)) ?? [];
        if (!packed || keys.length % KEY_LENGTH !== 0)
            throw new Error('it is damaged');
        const record = unpack(packed);
        for (let at = 0; at < keys.length; at += KEY_LENGTH)
            tests.set(keys.slice(at, at + KEY_LENGTH), record);
    }
    return { runs, tests };
}
function format_pack(record) {
    const even = record.length % 2 === 0 ? record : `-${record}`;
    return even.replace(/../g, (pair) => String.fromCharCode(0x61 + OUTCOMES.indexOf(pair.charAt(0)) * OUTCOMES.length + OUTCOMES.indexOf(pair.charAt(1))));
}
function unpack(packed) {
    return packed.replace(/./g, (letter) => {
        const code = letter.charCodeAt(0) - 0x61;
        return OUTCOMES.charAt(Math.floor(code / OUTCOMES.length)) + OUTCOMES.charAt(code % OUTCOMES.length);
    });
}

;// CONCATENATED MODULE: ./src/history/update.ts

const MOST_RUNS = 50;
const STEADY_RUNS = 20;
const MOST_RANKED = 20;
const MOST_LISTED = 1000;
/** Tests that this run lacks are forgotten past this many in all, as subtests with random names pile up. */
const MOST_TESTS = 120_000;
/** Adds a run to the history, and says what the history adds to the run. */
function updateHistory(earlier, packages) {
    const runs = Math.min(MOST_RUNS, earlier.runs + 1);
    const facts = { runs, failures: [], flakiest: [], newlySkipped: [], staleMarks: [] };
    const tests = new Map();
    const extended = (record, outcome) => (record + outcome).slice(-MOST_RUNS).replace(/^-+/, '');
    const list = (items, item) => items.length < MOST_LISTED && items.push(item);
    for (const pkg of packages) {
        for (const test of pkg.contents.tests()) {
            const key = keyOf(pkg.name, pkg.label ?? '', test.name);
            const before = earlier.tests.get(key) ?? '';
            const record = extended(before, outcomeOf(test, pkg));
            if (record)
                tests.set(key, record);
            const id = { package: pkg.name, label: pkg.label, test: test.name };
            const ran = record.replace(/[-s]/g, '');
            const ranBefore = before.replace(/[-s]/g, '');
            if (test.status === 'failed' && test.failure) {
                list(facts.failures, { ...id, failedIn: ranBefore.replaceAll('p', '').length, of: ranBefore.length });
            }
            if (ran.includes('k'))
                facts.flakiest.push({ ...id, flakyIn: ran.replace(/[^k]/g, '').length, of: ran.length });
            if (test.status === 'skipped' && ranBefore)
                list(facts.newlySkipped, { ...id, reason: test.skipReason ?? '' });
            const steadyFor = ran.length - 1 - Math.max(ran.lastIndexOf('f'), ran.lastIndexOf('k'));
            if (test.retryMatch && steadyFor >= STEADY_RUNS)
                list(facts.staleMarks, { ...id, steadyFor });
        }
    }
    for (const [key, before] of earlier.tests) {
        const record = tests.has(key) || tests.size >= MOST_TESTS ? '' : extended(before, '-');
        if (record)
            tests.set(key, record);
    }
    facts.flakiest = facts.flakiest.sort((a, b) => b.flakyIn - a.flakyIn || a.of - b.of).slice(0, MOST_RANKED);
    return { history: { runs, tests }, facts };
}
function outcomeOf({ status, failure }, { cached }) {
    if (status === 'skipped')
        return 's';
    // A parent that flaked only through a subtest would crowd the ranking with its name.
    if (status === 'flaky')
        return failure ? 'k' : 'f';
    if (status === 'failed' || status === 'expected-failure')
        return 'f';
    return status === 'passed' && !cached ? 'p' : '-';
}

;// CONCATENATED MODULE: ./src/pipeline/memory.ts



/** The history around one run. It informs and never decides, so each of its faults costs one line in the log. */
class Memory {
    session;
    history;
    constructor(session) {
        this.session = session;
    }
    async load() {
        const { host, log } = this.session;
        let text;
        try {
            if (!host.history)
                return;
            text = await host.history.load();
            if (text === undefined)
                log.say('There is no history yet: it starts with this run.');
            this.history = text === undefined ? emptyHistory() : parseHistory(text);
        }
        catch (error) {
            // A damaged entry in the cache would otherwise be restored for ever.
            const startsAnew = text !== undefined && host.history?.keepsEarlier && !(error instanceof NewerHistory);
            const reason = error instanceof SyntaxError ? 'it is damaged' : (0,errors/* messageOf */.bD)(error);
            log.say(`The history cannot be read (${reason}), and ${startsAnew ? 'starts anew' : 'is left as it is'}.`);
            if (startsAnew)
                this.history = emptyHistory();
        }
    }
    add(packages) {
        if (!this.history)
            return undefined;
        try {
            const { history, facts } = updateHistory(this.history, packages);
            this.history = history;
            return facts;
        }
        catch (error) {
            this.session.log.say(`This run was not added to the history: ${(0,errors/* messageOf */.bD)(error)}`);
            return (this.history = undefined);
        }
    }
    async save() {
        const { host, log } = this.session;
        try {
            if (this.history && !host.cancel.aborted)
                await host.history?.save(formatHistory(this.history));
        }
        catch (error) {
            log.say(`The history was not saved: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
}

;// CONCATENATED MODULE: ./src/render/history-words.ts

function pastFailures({ failedIn, of }) {
    return failedIn > 0 ? `also failed in ${failedIn} of its last ${(0,support_text/* plural */.LS)(of, 'run')}` : undefined;
}
const flakeRate = ({ flakyIn, of }) => `flaky in ${flakyIn} of ${(0,support_text/* plural */.LS)(of, 'run')}`;
const steadiness = ({ steadyFor }) => `has not flaked in ${steadyFor} runs`;
/** For each of the history's lists, its tests with their words. After one run there is nothing to tell. */
function historyInWords(history) {
    if (!history || history.runs < 2)
        return [];
    return [
        history.failures.map((fact) => ({ ...fact, words: pastFailures(fact) ?? 'is a new failure' })),
        history.flakiest.map((fact) => ({ ...fact, words: `was ${flakeRate(fact)}` })),
        history.newlySkipped.map((fact) => ({ ...fact, words: 'used to run and now skips' })),
        history.staleMarks.map((fact) => ({ ...fact, words: `${steadiness(fact)}, so its mark can go` })),
    ];
}

;// CONCATENATED MODULE: ./src/render/report-json.ts
/** report.json, in pieces and with a package to a line, so that a run of any size can be written. */
function* renderReport({ packages, ...rest }) {
    yield `${JSON.stringify(rest).slice(0, -1)},"packages":[`;
    for (const [index, pkg] of packages.entries()) {
        yield index > 0 ? ',\n' : '\n';
        yield* renderPackage(pkg);
    }
    yield '\n]}\n';
}
function* renderPackage({ contents, ...facts }) {
    yield `${JSON.stringify({ ...facts, output: contents.output() || undefined }).slice(0, -1)},"tests":[`;
    yield* contents.testsJson();
    yield ']}';
}

// EXTERNAL MODULE: ./src/render/view.ts
var render_view = __nccwpck_require__(423);
;// CONCATENATED MODULE: ./src/render/summary/markup.ts


const LONGEST_INLINE = 400;
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** Outside code, GitHub makes these into mentions, references, links, emoji and mathematics. */
const ACTIVE_WORD = /[@#$]|:\S|www\.|GH-\d|[0-9a-f]{7}/i;
const markup_escapeHtml = (text) => text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '');
const markup_code = (text) => `<code>${markup_escapeHtml((0,support_text/* truncate */.xv)((0,support_text/* oneLine */.TN)(text), LONGEST_INLINE))}</code>`;
function prose(text, most = 2000) {
    const words = (0,support_text/* truncate */.xv)((0,support_text/* oneLine */.TN)(text), most).split(' ');
    return words.map((word) => (ACTIVE_WORD.test(word) ? markup_code(word) : markup_escapeHtml(word))).join(' ');
}
function testName(view, test) {
    return view.testNames === 'sentences' ? prose((0,render_view/* nameOf */.Vb)(view, test), LONGEST_INLINE) : markup_code(test);
}
function linked(view, place, label = markup_code((0,render_view/* placeText */.Z9)(place))) {
    const url = (0,render_view/* permalink */.eL)(view, place);
    return url ? `<a href="${markup_escapeHtml(url)}">${label}</a>` : label;
}
function fence(raw, language = 'text') {
    const text = (0,support_text/* printable */.g$)(raw).trimEnd();
    // Parsers cap the length of a fence, so a long enough run of backticks would close any.
    if (text.includes('`'.repeat(20)))
        return `\n<pre><code>${markup_escapeHtml(text)}</code></pre>\n\n`;
    let ticks = '```';
    while (text.includes(ticks))
        ticks += '`';
    return `\n${ticks}${language}\n${text}\n${ticks}\n\n`;
}
const markup_paragraph = (html) => `<p>${html}</p>\n`;
const list = (items) => items.length > 0 ? `<ul>\n${items.map((item) => `<li>${item}</li>\n`).join('')}</ul>\n` : '';
const fold = (label, body) => `<details><summary>${label}</summary>\n${body}</details>\n`;
const joinFacts = (facts) => facts.filter(Boolean).join(' · ');
/** A heading that starts with a space is of a column of figures. */
function table(headings, rows) {
    const cells = headings.map((text) => `<th align="${text.startsWith(' ') ? 'right' : 'left'}">${text.trim()}</th>`);
    return `<table>\n<tr>${cells.join('')}</tr>\n${rows}</table>\n`;
}
function row(texts, figures = []) {
    const cells = [...texts.map((text) => `<td>${text}</td>`), ...figures.map((text) => `<td align="right">${text}</td>`)];
    return `<tr valign="top">${cells.join('')}</tr>\n`;
}

;// CONCATENATED MODULE: ./src/render/summary/packages.ts



/** More than this of passing tests' names only makes the page slow to open. */
const ALL_TREES = 192 * 1024;
/** In a larger run, the few packages whose passes would fit are of no more interest than the rest. */
const MOST_TESTS_LISTED = 50_000;
const LONGEST_TREE = 48 * 1024;
const LONGEST_OUTPUT = 8000;
/** With less room than this, a tree is not worth reading from disk. */
const LEAST_ROOM = 2048;
const ORDER = ['failed', 'unfinished', 'passed', 'untested'];
const ICONS = { failed: '❌', unfinished: '⏹️', passed: '✅', untested: '➖' };
function shownPackages({ report, omit }) {
    const isOmitted = ({ status }) => (status === 'untested' && omit.has('untested')) || (status === 'passed' && omit.has('successful'));
    return report.packages.filter((pkg) => !isOmitted(pkg));
}
/** Takes the room for a row each, and returns what fills the rows with their trees from the room that is then left. */
function packagesSection(view, room) {
    const packages = shownPackages(view).sort((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status) || (0,support_text/* compareText */.n6)(a.name, b.name));
    const hasCoverage = packages.some((pkg) => pkg.coverage !== null);
    const draw = (pkg, inside = '') => {
        const name = `${ICONS[pkg.status]} ${markup_code((0,render_view/* packageName */.oZ)(pkg))}`;
        const time = pkg.cached ? 'cached' : pkg.elapsed > 0 && pkg.status !== 'untested' ? (0,render_view/* duration */.p0)(pkg.elapsed) : '';
        const coverage = hasCoverage ? [pkg.coverage === null ? '' : `${pkg.coverage.toFixed(1)}%`] : [];
        return row([inside ? fold(name, inside) : name, (0,render_view/* packageGist */.Wm)(pkg)], [time, ...coverage]);
    };
    const frame = (rows) => fold(labelOf(packages, view.report.elapsed), table(['Package', 'Tests', ' Time', ...(hasCoverage ? [' Coverage'] : [])], rows.join('')));
    let rows = [];
    const plain = room.section('packages', packages, draw, (drawn) => frame((rows = drawn)), 0.9);
    return () => {
        if (!plain)
            return '';
        room.bytes = Math.min(room.bytes, ALL_TREES);
        const filled = rows.map((short, index) => {
            const pkg = packages[index];
            const isWanted = pkg.status !== 'passed' || view.report.totals.total <= MOST_TESTS_LISTED;
            const long = isWanted && room.bytes > LEAST_ROOM ? draw(pkg, insideOf(view, pkg, room)) : undefined;
            if (long && room.take(long, short))
                return long;
            room.omit("packages' lists of tests", Math.min(1, pkg.totals.total));
            return short;
        });
        return frame(filled);
    };
}
function labelOf(packages, elapsed) {
    const some = (word, amount) => amount > 0 && `${(0,support_text/* count */.U9)(amount)} ${word}`;
    const withStatus = (status) => some(status, packages.filter((pkg) => pkg.status === status).length);
    return joinFacts([
        `📦 ${(0,support_text/* plural */.LS)(packages.length, 'package')}${elapsed >= 0.01 && !withStatus('unfinished') ? ` in ${(0,render_view/* duration */.p0)(elapsed)}` : ''}`,
        withStatus('failed'),
        withStatus('unfinished'),
        withStatus('untested'),
        some('cached', packages.filter((pkg) => pkg.cached).length),
    ]);
}
function insideOf(view, pkg, room) {
    const output = view.omit.has('pkg-output') ? '' : pkg.contents.output().trim();
    const tree = view.omit.has('pkg-tests') ? '' : treeOf(view, pkg, room);
    return (tree && fence(tree)) + (output && fence((0,support_text/* elide */.o1)(output, LONGEST_OUTPUT)));
}
function treeOf(view, pkg, room) {
    const most = Math.min(LONGEST_TREE, room.bytes / 4);
    let tree = '';
    let listed = 0;
    for (const { test, depth, name } of (0,render_view/* rowsOf */.RO)(view, pkg.contents.tests())) {
        if (tree.length > most)
            return `${tree}… ${(0,support_text/* count */.U9)(pkg.totals.total - listed)} more left out: see report.html`;
        const remarks = (0,support_text/* truncate */.xv)((0,render_view/* remarksOn */.rc)(test), 300);
        tree += `${'  '.repeat(depth)}${render_view/* STATUS_MARKS */.ix[test.status]} ${(0,support_text/* truncate */.xv)(name, 300)}${remarks && ` (${remarks})`}\n`;
        listed++;
    }
    return tree;
}

;// CONCATENATED MODULE: ./src/render/summary/skips.ts





const MOST_GROUPS = 500;
const skips_MOST_NAMED = 20;
const skips_MOST_LISTED = 200;
/** By reason, and by the helper that worded it where the reasons differ only in their values. */
function groupSkips(packages, room) {
    const groups = [];
    const byKey = new Map();
    for (const [, test] of (0,results_tests/* notableTestsOf */.sM)(packages)) {
        const { name, status, skipReason = '', skipPlace, skipSource, skipForbidden = false } = test;
        if (status !== 'skipped' && !skipForbidden)
            continue;
        const keys = [
            `${skipForbidden} reason ${skipReason}`,
            ...(skipSource ? [`${skipForbidden} source ${skipSource}`] : []),
        ];
        let group = keys.map((key) => byKey.get(key)).find(Boolean);
        if (!group && groups.length < (skipForbidden ? 2 : 1) * MOST_GROUPS) {
            groups.push((group = { reason: skipReason, count: 0, isForbidden: skipForbidden, tests: [] }));
            for (const key of keys)
                byKey.set(key, group);
        }
        if (!group)
            room.omit('skipped tests', 1);
        else if (group.count++ < skips_MOST_NAMED)
            group.tests.push({ name, skipReason, skipPlace });
    }
    return groups.sort((a, b) => b.count - a.count);
}
function skipsSection(view, room) {
    const { packages, nothingRan } = view.report;
    const groups = groupSkips(packages, room);
    const draw = ({ reason, count: amount, tests }) => {
        const names = tests.map(({ name, skipReason, skipPlace }) => {
            const own = skipReason === reason ? '' : ` (${prose(skipReason ?? '', 200)})`;
            return linked(view, skipPlace ?? {}, testName(view, name)) + own;
        });
        return row([
            reason ? prose(reason, 400) : '<i>no reason given</i>',
            (0,support_text/* count */.U9)(amount),
            (0,support_text/* listSome */.XT)(names, skips_MOST_NAMED, amount),
        ]);
    };
    const frame = (rows) => table(['Reason', 'Skips', 'Tests'], rows.join(''));
    const allowed = groups.filter((group) => !group.isForbidden);
    const forbidden = groups.filter((group) => group.isForbidden);
    const amount = (0,collections/* sum */.cz)((0,results_tests/* notableTestsOf */.sM)(packages), ([, test]) => Number(test.status === 'skipped' && !test.skipForbidden));
    const [only] = allowed;
    const gist = allowed.length === 1 && only?.reason
        ? `: ${prose((0,support_text/* firstLine */.TM)(only.reason), 100)}`
        : `, for ${(0,support_text/* plural */.LS)(allowed.length, 'reason')}`;
    const label = `⏭️ ${(0,support_text/* count */.U9)(amount)} skipped${allowed.length === 1 && !only?.reason ? '' : gist}`;
    return (room.section('reasons for skips', forbidden, draw, (rows) => `<h4>❌ Skips that <code>failOnSkip</code> forbids</h4>\n${frame(rows)}`) +
        room.section('reasons for skips', allowed, draw, (rows) => nothingRan ? markup_paragraph(label) + frame(rows) : fold(label, frame(rows))));
}
/** The tests of which `describe` has something to say, as a list. */
function testList(view, room, what, describe, frame) {
    const items = [];
    let amount = 0;
    for (const [pkg, test] of (0,results_tests/* notableTestsOf */.sM)(view.report.packages)) {
        const words = describe(test);
        if (words === undefined || words === false || amount++ >= skips_MOST_LISTED)
            continue;
        const name = linked(view, test.skipPlace ?? test.failure ?? {}, testName(view, test.name));
        items.push(joinFacts([name, markup_code((0,render_view/* packageName */.oZ)(pkg)), words]));
    }
    room.omit(what, amount - items.length);
    return room.section(what, items, String, (drawn) => frame(list(drawn), amount));
}
function expectedFailuresSection(view, room) {
    if (view.report.totals.expectedFailures === 0)
        return '';
    const describe = ({ status, listed }) => status === 'expected-failure' && !!listed && prose(listed.reason, 400);
    const label = `🚧 ${(0,support_text/* plural */.LS)(view.report.totals.expectedFailures, 'expected failure')}`;
    return testList(view, room, 'expected failures', describe, (items) => fold(label, items));
}
function unskippedSection(view, room) {
    const section = (statuses, words) => testList(view, room, 'unskipped tests', ({ unskipped, status }) => unskipped !== undefined && statuses.includes(status) && prose(unskipped, 400), (items) => markup_paragraph(words) + items);
    return (section(['passed'], '🔓 These pass with their skip ignored, so the skip can go:') +
        section(['failed', 'flaky', 'expected-failure', 'unfinished'], '🔒 These still fail with their skip ignored:') +
        section(['skipped'], '⏭️ These still did not run: they return, or skip again, after the ignored skip:'));
}

;// CONCATENATED MODULE: ./src/render/summary/extras.ts
// The sections that a run has only sometimes, or that few readers open.








const SLOWEST = 10;
const OPEN_LINES = 20;
const OPEN_TESTS = 10;
const MOST_UNITS = 20;
const LONGEST_TEXT = 32_000;
/** Where a run stopped with no test to blame, as when it is cancelled, these are the news. */
function unfinishedSection(view, room) {
    const lastWords = ({ wasRunning, output = '' }) => {
        if (!wasRunning)
            return undefined;
        const line = output.split('\n').findLast((each) => each.trim() && !each.startsWith('signal: '));
        return line ? `last said ${markup_code(line.trim())}` : '';
    };
    const waiting = ({ status, wasRunning }) => status === 'unfinished' && !wasRunning && '';
    return (testList(view, room, 'unfinished tests', lastWords, (items) => `<h4>⏹️ Running when the run stopped</h4>\n${items}`) +
        testList(view, room, 'unfinished tests', waiting, (items, amount) => amount > OPEN_TESTS
            ? fold(`⏸️ ${unfinishedWords(amount)}`, items)
            : `<h4>⏸️ Started and did not finish</h4>\n${items}`));
}
function shownOutputSection(view, room) {
    const draw = (pkg) => {
        const lines = (0,render_view/* shownLines */.TV)(view, pkg, pkg.contents.notableTests());
        const [first, rest] = [lines.slice(0, OPEN_LINES), lines.slice(OPEN_LINES)];
        const block = (some) => fence((0,support_text/* elide */.o1)(some.join('\n'), LONGEST_TEXT));
        const more = rest.length > 0 ? fold((0,support_text/* plural */.LS)(rest.length, 'more line'), block(rest)) : '';
        return lines.length > 0 ? markup_paragraph(`💬 ${markup_code((0,render_view/* packageName */.oZ)(pkg))}`) + block(first) + more : '';
    };
    const items = view.report.packages.map(draw).filter(Boolean);
    return room.section('chosen output', items, String, (drawn) => drawn.join(''));
}
function historySection(view, room) {
    const { history } = view.report;
    if (!history)
        return '';
    const section = (items, words, label) => {
        const draw = (item) => joinFacts([testName(view, item.test), markup_code((0,render_view/* packageName */.oZ)({ name: item.package, label: item.label })), words(item)]);
        return room.section('facts from the history', items, draw, (drawn) => fold(label, list(drawn)), 0.2);
    };
    const { flakiest, newlySkipped, staleMarks } = history;
    const [worst] = flakiest;
    return (section(flakiest, flakeRate, worst ? `📈 Flakiest tests: ${testName(view, worst.test)} was ${flakeRate(worst)}` : '') +
        section(newlySkipped, ({ reason }) => prose(reason, 300), `📉 Used to run, and now skipped: ${(0,support_text/* plural */.LS)(newlySkipped.length, 'test')}`) +
        section(staleMarks, steadiness, `🧹 ${(0,support_text/* plural */.LS)(staleMarks.length, 'test')} whose <code>retryOn</code> mark can go`));
}
function benchmarksSection({ report }, room) {
    const figure = (value) => value === undefined ? '' : Number.isInteger(value) ? (0,support_text/* count */.U9)(value) : String(value);
    const tables = report.packages.map((pkg) => {
        const benchmarks = pkg.benchmarks ?? [];
        const units = [...new Set(benchmarks.flatMap(({ metrics }) => Object.keys(metrics)))].slice(0, MOST_UNITS);
        const draw = ({ name, iterations, metrics }) => row([markup_code(name)], [(0,support_text/* count */.U9)(iterations), ...units.map((unit) => figure(Object.hasOwn(metrics, unit) ? metrics[unit] : undefined))]);
        const frame = (rows) => markup_paragraph(`⏱️ Benchmarks of ${markup_code((0,render_view/* packageName */.oZ)(pkg))}`) +
            table(['Benchmark', ' Iterations', ...units.map((unit) => ` ${prose(unit, 40)}`)], rows.join(''));
        return room.section('benchmarks', benchmarks, draw, frame);
    });
    return tables.join('');
}
function foldedSections(view, room) {
    const { downloads, stderr } = view.report;
    const hasStderr = !view.omit.has('stderr');
    const sections = [
        slowest(view),
        view.omit.has('pie') ? '' : pie(view),
        hasStderr && downloads.length > 0
            ? fold(`📥 ${(0,support_text/* plural */.LS)(downloads.length, 'module download')}`, fence((0,support_text/* elide */.o1)(downloads.join('\n'), LONGEST_TEXT)))
            : '',
        hasStderr && stderr ? fold('📄 Standard error', fence((0,support_text/* elide */.o1)(stderr, LONGEST_TEXT))) : '',
    ];
    return room.section('folded sections', sections.filter(Boolean), String, (drawn) => drawn.join(''));
}
function slowest(view) {
    let top = [];
    for (const [pkg, test] of (0,results_tests/* notableTestsOf */.sM)(shownPackages(view))) {
        const floor = top[SLOWEST - 1]?.[1].elapsed ?? 0;
        if (test.elapsed < results_tests/* SLOW_SECONDS */.u3 || test.elapsed <= floor || !(0,results_tests/* isTopLevel */["in"])(test.name))
            continue;
        top = [...top, [pkg, test]].sort(([, a], [, b]) => b.elapsed - a.elapsed).slice(0, SLOWEST);
    }
    const rows = top.map(([pkg, test]) => row([testName(view, test.name), markup_code((0,render_view/* packageName */.oZ)(pkg))], [(0,render_view/* duration */.p0)(test.elapsed)]));
    return rows.length > 0 ? fold('🐢 Slowest tests', table(['Test', 'Package', ' Time'], rows.join(''))) : '';
}
function pie({ report: { totals } }) {
    const slices = [
        { label: 'Passed', amount: totals.passed, colour: '#2da44e' },
        { label: 'Failed', amount: totals.failed, colour: '#cf222e' },
        { label: 'Flaky', amount: totals.flaky, colour: '#d4a72c' },
        { label: 'Skipped', amount: totals.skipped, colour: '#8c959f' },
        { label: 'Expected failures', amount: totals.expectedFailures, colour: '#8250df' },
        { label: 'Unfinished', amount: totals.unfinished, colour: '#e16f24' },
    ]
        .filter(({ amount }) => amount > 0)
        // Older Mermaid colours slices by size, and newer by order. Sorted, both agree.
        .sort((a, b) => b.amount - a.amount);
    if (slices.length === 0)
        return '';
    const themeVariables = Object.fromEntries(slices.map(({ colour }, index) => [`pie${index + 1}`, colour]));
    const lines = [
        `%%{init: ${JSON.stringify({ themeVariables })}}%%`,
        'pie showData',
        ...slices.map(({ label, amount }) => `  "${label}" : ${amount}`),
    ];
    return fold('📊 Chart', fence(lines.join('\n'), 'mermaid'));
}

;// CONCATENATED MODULE: ./src/render/cards.ts




const MOST_PLACES = 4000;
const MOST_REPEATS = 1000;
const MOST_OWNERS = 100;
/** The first cards keep long texts. More than these would not fit in a summary anyway. */
const ROOMY_CARDS = 100;
const ROOM = {
    roomy: { findings: 51, message: 6000, output: 24_000 },
    tight: { findings: 3, message: 600, output: 1500 },
};
const dealt = new WeakMap();
/** Dealt once for a report: the summary, the log and the annotations all draw on them. */
function decksOf(report) {
    const decks = dealt.get(report) ?? { failures: failureCards(report), flakes: flakyCards(report) };
    dealt.set(report, decks);
    return decks;
}
function failureCards(report) {
    const dealer = new Dealer();
    for (const failure of report.errors)
        dealer.add(failure, {}, () => '');
    for (const pkg of report.packages) {
        if (pkg.status === 'passed' || pkg.status === 'untested')
            continue;
        if (pkg.failure)
            dealer.add(pkg.failure, { pkg }, () => pkg.contents.output());
        for (const test of pkg.contents.failingTests())
            dealer.addTest(pkg, withLastWords(test));
    }
    return dealer.deck();
}
/** A test that failed in another way in its last attempt is red for that, so its card has both. */
function withLastWords(test) {
    const { failure, laterFailures } = test;
    const last = laterFailures?.at(-1);
    if (!failure || !last || failure.cause === 'race')
        return test;
    // Ports, times and addresses change with each run.
    const gistOf = ({ file, line, message }) => `${file}:${line}:${(0,support_text/* firstLine */.TM)(message).replace(/\w+/g, (word) => (/\d/.test(word) ? '0' : word))}`;
    const known = new Set((0,results_tests/* findingsOf */.WX)(failure).map(gistOf));
    const news = (0,results_tests/* findingsOf */.WX)(last)
        .filter((finding) => !known.has(gistOf(finding)))
        .map((finding) => ({ ...finding, message: `In its last attempt: ${finding.message}` }));
    if (news.length === 0)
        return test;
    const findings = [...(0,results_tests/* findingsOf */.WX)(failure), ...news];
    return { ...test, failure: { ...failure, findings, message: findings.map(({ message }) => message).join('\n') } };
}
function flakyCards(report) {
    const dealer = new Dealer();
    for (const pkg of report.packages.filter(({ totals }) => totals.flaky > 0)) {
        for (const test of pkg.contents.notableTests())
            if (test.passedOnRetry)
                dealer.addTest(pkg, test, test.name);
    }
    return dealer.deck();
}
class Dealer {
    byKey = new Map();
    places = new Set();
    repeats = 0;
    leftOut = 0;
    /** `apart` keeps the test on a card of its own. */
    addTest(pkg, result, apart = '') {
        const { name, status, attempts, listed, retryMatch, attributes, attachments, failure, output = '' } = result;
        const test = { name, status, attempts, listed, retryMatch, attributes, attachments };
        if (failure)
            this.add(failure, { pkg, test }, () => output, apart);
    }
    add(failure, owner, output, apart = '') {
        for (const part of partsOf(failure)) {
            // Without a line, the same words are the same failure only within one package.
            const isShared = part.line !== undefined || (0,results_tests/* isBuildFailure */.HC)(part);
            const place = `${part.file}:${part.line}:${isShared ? '' : owner.pkg?.name}`;
            const key = `${place}:${apart}:${part.cause}:${(0,support_text/* elide */.o1)(part.message, 2000)}`;
            const card = this.byKey.get(key) ?? this.open(key, place, part, output);
            if (!card)
                this.leftOut++;
            else if (card.ownerCount++ < MOST_OWNERS)
                card.owners.push(owner);
        }
    }
    deck() {
        const cards = [...this.byKey.values()].sort((a, b) => Number(a.isRepeat) - Number(b.isRepeat));
        return { cards, leftOut: this.leftOut };
    }
    open(key, place, failure, output) {
        const isRepeat = this.places.has(place);
        const rank = isRepeat ? this.repeats++ : this.places.size;
        if (rank >= (isRepeat ? MOST_REPEATS : MOST_PLACES))
            return undefined;
        this.places.add(place);
        const room = rank < ROOMY_CARDS ? ROOM.roomy : ROOM.tight;
        const findings = (0,results_tests/* findingsOf */.WX)(failure)
            .slice(0, room.findings)
            .map(({ message, file, line, column, diff }) => ({
            message: (0,support_text/* elide */.o1)(message, room.message),
            file,
            line,
            column,
            diff,
        }));
        const kept = { ...failure, message: (0,support_text/* elide */.o1)(failure.message, room.message), findings };
        const card = { failure: kept, output: (0,support_text/* elide */.o1)(output(), room.output), owners: [], ownerCount: 0, isRepeat };
        this.byKey.set(key, card);
        return card;
    }
}
/** Packages share build errors in any combination. By file, each error has exactly one card. */
function partsOf(failure) {
    if (!failure.findings || !(0,results_tests/* isBuildFailure */.HC)(failure))
        return [failure];
    return [...(0,collections/* groupBy */.$z)(failure.findings, ({ file }) => file).values()].map((findings) => ({
        ...failure,
        ...findings[0],
        file: findings[0]?.file,
        line: findings[0]?.line,
        message: findings.map(({ message }) => message).join('\n'),
        findings,
    }));
}
function ownerText(naming, { pkg, test }) {
    return test ? (0,render_view/* nameOf */.Vb)(naming, test.name) : pkg ? (0,render_view/* packageName */.oZ)(pkg) : 'go test';
}
const CAUSE_WORDS = {
    assertion: 'failed',
    panic: 'panicked',
    timeout: 'timed out',
    race: 'met a data race',
    example: 'printed the wrong output',
    fuzz: 'found a failing input',
    exit: 'exited',
    killed: 'was killed',
    build: 'did not build',
    setup: 'could not be set up',
};

;// CONCATENATED MODULE: ./src/render/summary/failures.ts








/** Kept from the cards, so that the flaky tests and the packages are at least named. */
const KEPT_FOR_THE_REST = 48 * 1024;
const NAMED_OWNERS = 5;
const UNSURE_WORDS = 'This test was running, but the stack does not name it: another test may have started the goroutine.';
/** Every place gets a brief card before any gets a whole one, a second one, or its output. */
function failuresSection(view, room) {
    const { cards, leftOut } = decksOf(view.report).failures;
    const drawn = new Map();
    const draw = (chosen, detail) => {
        for (const card of chosen) {
            const text = drawCard(view, card, detail);
            if (room.take(text, drawn.get(card)?.text, KEPT_FOR_THE_REST))
                drawn.set(card, { detail, text });
        }
    };
    const firsts = cards.filter((card) => !card.isRepeat);
    draw(firsts, 'brief');
    draw(firsts, 'whole');
    if (drawn.size === firsts.length)
        draw(cards.filter((card) => card.isRepeat), 'whole');
    draw([...drawn.keys()], 'with output');
    room.omit('failures', leftOut + cards.reduce((total, card) => total + (drawn.has(card) ? 0 : card.ownerCount), 0));
    room.omit('details of failures', [...drawn.values()].filter(({ detail }) => detail !== 'with output').length);
    const text = cards.map((card) => drawn.get(card)?.text ?? '').join('');
    // The rule tells the last card's fold from the folds of the whole run.
    return text && `${text}<hr>\n`;
}
function flakySection(view, room) {
    const { cards, leftOut } = decksOf(view.report).flakes;
    room.omit('flaky tests', leftOut);
    const draw = ({ failure, owners: [owner = {}] }) => {
        const facts = [
            `🔁 <b>${ownerName(view, owner)}</b> is flaky`,
            `passed on attempt ${owner.test?.attempts}`,
            owner.pkg && markup_code((0,render_view/* packageName */.oZ)(owner.pkg)),
            failure.file && linked(view, failure),
        ];
        const said = fence((0,support_text/* elide */.o1)(failure.message, 1000), failure.diff ? 'diff' : 'text');
        return markup_paragraph(joinFacts(facts)) + said + testNotes(owner).map(markup_paragraph).join('');
    };
    return room.section('flaky tests', cards, draw, (drawn) => drawn.join(''));
}
function drawCard(view, card, detail) {
    const { failure, owners, ownerCount, output } = card;
    const [owner = {}] = owners;
    const verb = !owner.pkg ? ' failed' : failure.cause === 'assertion' ? '' : ` ${CAUSE_WORDS[failure.cause]}`;
    const title = `<h4>❌ ${(0,support_text/* listSome */.XT)([ownerName(view, owner)], 1, ownerCount)}${verb}</h4>\n`;
    const packages = [...new Set(owners.flatMap(({ pkg, test }) => (pkg && test ? [(0,render_view/* packageName */.oZ)(pkg)] : [])))];
    const facts = joinFacts([
        failure.file && linked(view, failure),
        (0,support_text/* listSome */.XT)(packages.map(markup_code), 3),
        attemptsOf(owner),
        detail !== 'brief' && historyOf(view, owner),
    ]);
    const head = title + (facts ? markup_paragraph(facts) : '');
    if (detail === 'brief')
        return head + fence((0,support_text/* truncate */.xv)(failure.message, 200));
    const notes = [
        failure.hint && `💡 ${prose(failure.hint)}`,
        failure.ownerUnsure && ownerCount === 1 && UNSURE_WORDS,
        ownerCount > 1 &&
            `Also ${(0,support_text/* listSome */.XT)(owners.slice(1).map((each) => ownerName(view, each)), NAMED_OWNERS, ownerCount - 1)}.`,
        ...testNotes(owner),
        ...packageNotes(view, card),
    ];
    return [
        head,
        failure.cause === 'race' ? fence(failure.message) : drawFindings(view, failure.findings, failure),
        ...(failure.stacks ?? []).map((stack) => drawStack(view, stack, failure.stacks?.length === 1)),
        ...notes.map((note) => (note ? markup_paragraph(note) : '')),
        failure.reproduce ? fence((0,support_text/* elide */.o1)(failure.reproduce, 8000), 'sh') : '',
        ownerCount > NAMED_OWNERS + 1
            ? fold(`The ${(0,support_text/* count */.U9)(ownerCount)} that share this failure`, allOwners(view, card))
            : '',
        detail === 'with output' && saysMore(output, failure.message) ? fold('Full output', fence(output)) : '',
    ].join('');
}
function saysMore(output, message) {
    const words = (text) => text.split('\n').map(go_lines/* loggedWords */.yU).join('').replace(/\s+/g, '');
    return !words(message).includes(words(output));
}
function ownerName(view, { pkg, test }) {
    return test ? testName(view, test.name) : markup_code(pkg ? (0,render_view/* packageName */.oZ)(pkg) : 'go test');
}
function allOwners(view, { owners, ownerCount }) {
    return markup_paragraph((0,support_text/* listSome */.XT)(owners.map((owner) => ownerName(view, owner)), owners.length, ownerCount));
}
/** The card's own place heads it, so only other places get a link of their own. */
function drawFindings(view, findings, head) {
    return [...(0,collections/* groupBy */.$z)(findings, render_view/* placeText */.Z9)]
        .map(([place, alike], index) => {
        const first = alike[0];
        const link = first.file && (index > 0 || place !== (0,render_view/* placeText */.Z9)(head)) ? markup_paragraph(linked(view, first)) : '';
        return (link + fence(alike.map(({ message }) => message).join('\n'), alike.some(({ diff }) => diff) ? 'diff' : 'text'));
    })
        .join('');
}
function drawStack(view, { title, frames }, isOnly) {
    // A stack of one frame is the card's own place.
    if (isOnly && frames.length < 2)
        return '';
    const lines = frames.map((frame) => `${linked(view, frame)} in ${markup_code(frame.function)}`);
    return markup_paragraph([`<b>${title}</b>`, ...lines].join('<br>'));
}
function attemptsOf({ test }) {
    if (!test || test.attempts < 2)
        return undefined;
    return test.status === 'flaky'
        ? `both passed and failed in ${test.attempts} runs`
        : `failed after ${test.attempts} attempts`;
}
function historyOf({ report }, { pkg, test }) {
    const past = report.history?.failures.find((each) => each.test === test?.name && each.package === pkg?.name && each.label === pkg.label);
    if (!past || (report.history?.runs ?? 0) < 2)
        return undefined;
    const before = past.of > 0 ? `it passed its last ${(0,support_text/* plural */.LS)(past.of, 'run')}` : 'the history has no result of it';
    return pastFailures(past) ?? `<b>new failure</b>: ${before}`;
}
function testNotes({ test }) {
    const attributes = Object.entries(test?.attributes ?? {}).slice(0, 20);
    return [
        test?.listed && 'It is in <code>expectedFailures</code>, which excuses only its own failures.',
        test?.retryMatch && `Matches <code>retryOn</code>: ${markup_code(test.retryMatch)}`,
        joinFacts(attributes.map(([key, value]) => markup_code(`${key}=${value}`))),
        test?.attachments && `In the artifact: ${test.attachments.map(markup_code).join(', ')}`,
    ].filter((note) => !!note);
}
function packageNotes(view, { failure, owners, output }) {
    const pkg = owners[0]?.pkg;
    const name = owners[0]?.test?.name ?? '';
    if (!pkg)
        return [];
    const isAbout = (note, owner) => note.package === owner.pkg?.name && (!note.test || note.test === (0,results_tests/* topLevelOf */.Xe)(owner.test?.name ?? ''));
    const reasons = view.report.notRetried.filter((note) => owners.some((owner) => isAbout(note, owner)));
    const notes = [...new Set(reasons.map(({ reason }) => `Not retried: ${prose(reason)}`))];
    if ((0,results_tests/* isCrash */.IP)(failure) && pkg.stoppedEarly) {
        const names = pkg.neverRan?.slice(0, NAMED_OWNERS).map((name) => testName(view, name));
        notes.unshift(`The package's remaining tests never ran${names ? `: ${(0,support_text/* listSome */.XT)(names, NAMED_OWNERS, pkg.neverRan?.length)}` : ''}.`);
    }
    else if (failure.cause === 'panic' && !(0,results_tests/* isTopLevel */["in"])(name) && /^(panic|fatal error): /m.test(output)) {
        notes.unshift(`Any remaining subtests of ${testName(view, (0,results_tests/* topLevelOf */.Xe)(name))} never ran.`);
    }
    return notes;
}

;// CONCATENATED MODULE: ./src/render/summary/room.ts

/** What a section's own tags and heading may cost beside its items. */
const FRAME_BYTES = 1024;
/** The bytes that the summary has left, and a record of what did not fit. */
class Room {
    bytes;
    omissions = new Map();
    constructor(bytes) {
        this.bytes = bytes;
    }
    /** Spends the bytes for a text, or for its growth from an earlier form, if that leaves `keep`. */
    take(text, earlier = '', keep = 0) {
        const cost = Buffer.byteLength(text) - Buffer.byteLength(earlier);
        if (cost > this.bytes - keep)
            return false;
        this.bytes -= cost;
        return true;
    }
    /** Draws a section from as many items as fit, in at most `share` of the room. */
    section(what, items, draw, frame, share = 0.5) {
        const keep = Math.max(FRAME_BYTES, this.bytes * (1 - share));
        const drawn = [];
        for (const item of items) {
            const text = draw(item);
            // An item may get list tags around it.
            if (!this.take(`<li>${text}</li>\n`, '', keep))
                break;
            drawn.push(text);
        }
        const whole = drawn.length > 0 ? frame(drawn) : '';
        const fits = this.take(whole, drawn.map((text) => `<li>${text}</li>\n`).join(''));
        this.omit(what, items.length - (fits ? drawn.length : 0));
        return fits ? whole : '';
    }
    omit(what, amount) {
        if (amount > 0)
            this.omissions.set(what, (this.omissions.get(what) ?? 0) + amount);
    }
    get leftOut() {
        return [...this.omissions].map(([what, amount]) => `${what} (${(0,support_text/* count */.U9)(amount)})`);
    }
}

;// CONCATENATED MODULE: ./src/render/summary/summary.ts










/** GitHub drops a summary of over 1 MiB. The margin is for the closing notes, and for secrets that masking lengthens. */
const SUMMARY_ROOM = 2 ** 20 - 16 * 1024;
const MOST_REMARKS = 20;
/** The sections, in the order in which a reader needs them. That is also the order in which they get room. */
function renderSummary(view) {
    const room = new Room(SUMMARY_ROOM);
    const head = heading(view);
    room.take(head);
    // Where a run was stopped, what it was doing is the news.
    const isStopped = view.report.packages.some((pkg) => pkg.status === 'unfinished');
    const sections = [
        ...(isStopped ? [unfinishedSection, failuresSection] : [failuresSection, unfinishedSection]),
        flakySection,
        skipsSection,
        expectedFailuresSection,
        unskippedSection,
        shownOutputSection,
        historySection,
        benchmarksSection,
    ].map((section) => section(view, room));
    const fillPackages = packagesSection(view, room);
    const folded = foldedSections(view, room);
    const packages = fillPackages();
    const { leftOut } = room;
    const notice = `✂️ Left out for lack of room: ${leftOut.join(', ')}. See <code>report.html</code> and the raw log, in the artifact.`;
    return `${[head, ...sections, packages, folded, leftOut.length > 0 ? markup_paragraph(notice) : ''].join('')}\n`;
}
/** The verdict in a few words, for the summary, the log and the HTML report alike. */
function headline({ report }) {
    const { totals, result, packages, errors } = report;
    const isUnlisted = packages.some((pkg) => pkg.passesUnlisted);
    const counts = (0,render_view/* countsOf */.mQ)(totals).join(', ');
    if (result === 'passed') {
        const benchmarks = (0,collections/* sum */.cz)(packages, (pkg) => pkg.benchmarks?.length ?? 0);
        const none = isUnlisted || !report.nothingRan ? 'passed' : report.shard ? 'no tests to run' : 'no tests ran';
        return counts || (benchmarks > 0 ? (0,support_text/* plural */.LS)(benchmarks, 'benchmark') : none);
    }
    if (totals.failed > 0)
        return counts;
    const broken = packages.filter((pkg) => pkg.failure).length;
    const cause = broken > 0 ? `${(0,support_text/* plural */.LS)(broken, 'package')} failed` : errors.length > 0 ? 'go test failed' : 'failed';
    return counts ? `${cause} (${counts})` : cause;
}
function heading(view) {
    const { report } = view;
    const icon = report.result === 'failed' ? '❌' : report.nothingRan && !report.shard ? '⚠️' : '✅';
    const title = prose(report.title, 200) + (report.shard ? ` (shard ${report.shard})` : '');
    const verdict = joinFacts([headline(view), report.coverage !== null && `${report.coverage.toFixed(1)}% coverage`]);
    // The heading has said the first of these, and the cards tell the rest.
    const told = failureProblems(report).filter((problem, index) => index === 0 || problem.startsWith('The go command'));
    told.push(unfinishedWords(report.totals.unfinished));
    const hasCard = (name) => report.packages.some((pkg) => pkg.name === name && (pkg.failure || pkg.totals.failed > 0));
    const remarks = [
        ...report.problems.filter((problem) => !told.includes(problem)).map((problem) => `<b>${prose(problem, 1000)}.</b>`),
        ...report.notRetried
            .filter((note) => !note.package || !hasCard(note.package))
            .map((note) => `Not retried: ${note.package ? `${markup_code(note.package)}. ` : ''}${prose(note.reason)}`),
        ...report.warnings.map((warning) => `⚠️ ${prose(warning, 500)}.`),
    ];
    if (report.packages.some((pkg) => pkg.passesUnlisted)) {
        remarks.push(`Passes were not listed: plain ${markup_code('go test')} leaves them out. Add ${markup_code('-json')} to count them.`);
    }
    if (remarks.length > MOST_REMARKS)
        remarks.splice(MOST_REMARKS, Infinity, `… and ${remarks.length - MOST_REMARKS} more.`);
    return `<h3>${icon} ${title}: ${verdict}</h3>\n${list(remarks)}`;
}
function artifactLink(name, url) {
    return `\n${paragraph(`📎 <a href="${escapeHtml(url)}">Raw log and full report</a> · ${code(name)}`)}\n`;
}

;// CONCATENATED MODULE: ./src/render/html/stylesheet.ts
const STYLESHEET = `
:root { color-scheme: light dark; --text: #1f2328; --muted: #59636e; --page: #fff; --panel: #f6f8fa; --line: #d1d9e0;
  --link: #0969da; --passed: #1a7f37; --failed: #cf222e; --flaky: #9a6700 }
@media (prefers-color-scheme: dark) { :root { --text: #f0f6fc; --muted: #9198a1; --page: #0d1117; --panel: #151b23;
  --line: #3d444d; --link: #4493f8; --passed: #3fb950; --failed: #f85149; --flaky: #d29922 } }
* { box-sizing: border-box }
body { max-width: 72rem; margin: 0 auto; padding: 1.5rem; background: var(--page); color: var(--text);
  font: 14px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 1.5rem }
a { color: var(--link) }
:focus-visible { outline: 2px solid var(--link); outline-offset: -2px }
pre { margin: .5rem 0; padding: .6rem .8rem; max-height: 32rem; overflow: auto; background: var(--panel); border-radius: 6px;
  font: 12px/1.5 ui-monospace, monospace; tab-size: 4 }
p { margin: .4rem 0 }
summary { padding: .35rem .6rem; cursor: pointer }
input, button { padding: .35rem .7rem; border: 1px solid var(--line); border-radius: 6px; background: var(--page);
  color: inherit; font: inherit }
button { cursor: pointer }
button[aria-pressed=true] { background: var(--text); color: var(--page) }
.passed { color: var(--passed) }
.failed, .unfinished { color: var(--failed) }
.flaky, .expected-failure { color: var(--flaky) }
.skipped, .untested, .muted { color: var(--muted) }
.controls { position: sticky; top: 0; display: flex; flex-wrap: wrap; gap: .4rem; padding: .8rem 0; background: var(--page) }
.controls input { flex: 1 1 16rem }
.panel, .rows { margin: .8rem 0; border: 1px solid var(--line); border-radius: 6px }
.rows:empty { display: none }
.rows > details + details { border-top: 1px solid var(--line) }
.rows summary { display: grid; grid-template-columns: 7.5rem minmax(0, 3fr) minmax(0, 2fr) 4rem; gap: .8rem }
.rows summary:hover { background: var(--panel) }
.rows details[open] summary > :nth-child(2) { font-weight: 600 }
.rows summary > :last-child, .lane > :last-child { text-align: right }
.inside { padding: 0 .8rem .5rem }
.lanes { max-height: 24rem; overflow: auto; padding: 0 .6rem .6rem }
.lane { display: grid; grid-template-columns: minmax(0, 2fr) 3fr 9rem; gap: .8rem; align-items: center; width: 100%;
  padding: .1rem .3rem; border: 0; text-align: left }
.lane:hover { background: var(--panel) }
.bar { display: block; min-width: 3px; height: .7rem; border-radius: 3px; background: currentColor }
@media (max-width: 40rem) { .rows summary { grid-template-columns: 6rem 1fr } }
`;

;// CONCATENATED MODULE: ./src/render/html/viewer/elements.ts
function elements_element(tag, className, ...children) {
    const made = document.createElement(tag);
    if (className)
        made.className = className;
    made.append(...children);
    return made;
}
function seconds(amount) {
    return amount > 0 ? `${amount.toFixed(2)}s` : '';
}
function whereOf({ name, label }) {
    return label ? `${name} (${label})` : name;
}
function placeLink({ file, line }, sourceUrl) {
    const label = line ? `${file}:${line}` : (file ?? '');
    if (!sourceUrl || !file)
        return elements_element('span', 'muted', label);
    const link = elements_element('a', '', label);
    link.href = `${sourceUrl}/${file.split('/').map(encodeURIComponent).join('/')}${line ? `#L${line}` : ''}`;
    return link;
}
function textBlock(text, isDiff = false) {
    const tint = (line) => (line.startsWith('-') ? 'failed' : line.startsWith('+') ? 'passed' : '');
    const block = elements_element('pre', '', ...(isDiff ? text.split('\n').map((line) => elements_element('span', tint(line), `${line}\n`)) : [text]));
    block.tabIndex = 0;
    return block;
}

;// CONCATENATED MODULE: ./src/render/html/viewer/panels.ts

function lazyPanel(label, make) {
    const panel = elements_element('details', 'panel', elements_element('summary', '', label));
    panel.addEventListener('toggle', () => panel.append(make()), { once: true });
    return panel;
}
function timeline(packages, choose) {
    const endOf = (pkg) => (pkg.endedAt ?? 0) / 1000;
    const timed = packages.filter((pkg) => pkg.endedAt);
    const start = timed.reduce((least, pkg) => Math.min(least, endOf(pkg) - pkg.elapsed), Infinity);
    const offsetOf = (pkg) => (pkg.endedAt ? endOf(pkg) - pkg.elapsed - start : 0);
    const span = packages.reduce((most, pkg) => Math.max(most, offsetOf(pkg) + pkg.elapsed), 0.001);
    const lane = (pkg) => {
        const bar = elements_element('span', `bar ${pkg.status}`);
        bar.style.marginLeft = `${(99 * offsetOf(pkg)) / span}%`;
        bar.style.width = `${(99 * pkg.elapsed) / span}%`;
        const facts = [
            pkg.status === 'passed' ? '' : pkg.status,
            pkg.cached ? 'cached' : seconds(pkg.elapsed),
            pkg.coverage === null ? '' : `${pkg.coverage}%`,
        ];
        const button = elements_element('button', 'lane', whereOf(pkg), elements_element('span', '', bar), elements_element('span', 'muted', facts.filter(Boolean).join(' · ')));
        button.addEventListener('click', () => choose(whereOf(pkg)));
        return button;
    };
    return lazyPanel(`Timeline of ${packages.length.toLocaleString('en')} ${packages.length === 1 ? 'package' : 'packages'}`, () => {
        const lanes = elements_element('div', 'lanes');
        for (const pkg of [...packages].sort((a, b) => offsetOf(a) - offsetOf(b)))
            lanes.append(lane(pkg));
        return lanes;
    });
}
function otherText({ report, history }, packages) {
    const byPackage = (textOf) => packages.flatMap((pkg) => (textOf(pkg) ? [`# ${whereOf(pkg)}\n${textOf(pkg)}`] : [])).join('\n');
    const benchmarks = byPackage((pkg) => pkg.benchmarks
        ?.map(({ name, metrics }) => [name, ...Object.entries(metrics).map(([unit, value]) => `${value} ${unit}`)].join('\t'))
        .join('\n'));
    const texts = {
        'Not retried': report.notRetried
            .map((note) => [note.package, note.test, note.reason].filter(Boolean).join(' '))
            .join('\n'),
        History: history.join('\n'),
        Benchmarks: benchmarks,
        'Output outside tests': byPackage((pkg) => pkg.output),
        'Standard error': report.stderr,
    };
    return Object.entries(texts).flatMap(([label, text]) => text ? [lazyPanel(label, () => elements_element('div', 'inside', textBlock(text)))] : []);
}

;// CONCATENATED MODULE: ./src/render/html/viewer/test-row.ts

function failureParts(failure, sourceUrl) {
    const findings = failure.cause === 'race' ? [failure] : (failure.findings ?? [failure]);
    return [
        ...findings.flatMap((finding) => [
            elements_element('p', '', placeLink(finding, sourceUrl)),
            textBlock(finding.message, finding.diff),
        ]),
        ...(failure.stacks ?? []).flatMap(({ title, frames }) => [
            elements_element('p', 'muted', title),
            ...frames.map((frame) => elements_element('div', '', placeLink(frame, sourceUrl), ` in ${frame.function}`)),
        ]),
        ...(failure.hint ? [elements_element('p', 'flaky', failure.hint)] : []),
        ...(failure.reproduce ? [textBlock(failure.reproduce)] : []),
    ];
}
function insideOfTest({ test }, sourceUrl) {
    const facts = [
        test.attempts > 1 && `${test.attempts} attempts`,
        test.skipReason && `Skipped: ${test.skipReason}`,
        test.listed && `Listed in expectedFailures: ${test.listed.reason || test.listed.entry}`,
        test.unskipped && `Its skip was ignored: ${test.unskipped}`,
        ...Object.entries(test.attributes ?? {}).map(([key, value]) => `${key}=${value}`),
        ...(test.attachments ?? []).map((file) => `Beside this report: ${file}`),
    ];
    return elements_element('div', 'inside', ...(test.failure ? failureParts(test.failure, sourceUrl) : []), ...facts.flatMap((fact) => (fact ? [elements_element('p', '', fact)] : [])), ...(test.laterFailures ?? []).flatMap(({ message }) => [
        elements_element('p', 'muted', 'A later attempt'),
        textBlock(message),
    ]), ...(test.output
        ? [elements_element('p', 'muted', 'Output'), textBlock(test.output)]
        : test.failure
            ? []
            : [elements_element('p', 'muted', 'No output')]));
}
function testRow(entry, isOpen, sourceUrl) {
    const { test, name, where } = entry;
    const cells = [
        elements_element('span', test.status, test.status.replace('-', ' ')),
        elements_element('span', '', name),
        elements_element('span', 'muted', where),
        elements_element('span', 'muted', seconds(test.elapsed)),
    ];
    const row = elements_element('details', '', elements_element('summary', '', ...cells));
    const fill = () => row.childElementCount === 1 && row.append(insideOfTest(entry, sourceUrl));
    row.addEventListener('toggle', fill);
    if (isOpen)
        fill();
    row.open = isOpen;
    return row;
}

;// CONCATENATED MODULE: ./src/render/html/viewer/test-browser.ts


/** Failures first. A package's own failure or output is listed like a test. */
function entriesOf({ report }, stored) {
    const own = (name, where, failure, output) => ({
        name,
        where,
        test: { name, status: failure ? 'failed' : 'passed', elapsed: 0, attempts: 1, failure, output },
    });
    const entries = report.errors.map((failure) => own('(go test)', '', failure));
    for (const { pkg, names } of stored) {
        const where = whereOf(pkg);
        if (pkg.failure)
            entries.push(own('(package)', where, pkg.failure, pkg.output));
        const tests = pkg.tests.map((test, index) => ({ test, where, name: names?.[index] ?? test.name }));
        if (names)
            tests.sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
        for (const entry of tests)
            entries.push(entry);
    }
    const order = ['failed', 'unfinished', 'flaky', 'expected-failure', 'skipped', 'passed'];
    const rank = ({ test }) => 2 * order.indexOf(test.status) + (test.failure ? 0 : 1);
    return entries.sort((a, b) => rank(a) - rank(b));
}
/** The search box, the filters, and the rows that pass them, a page at a time. */
function testBrowser(entries, sourceUrl) {
    const pageSize = 200;
    const box = Object.assign(elements_element('input', ''), {
        type: 'search',
        placeholder: 'Search names, packages and output  ( / )',
        ariaLabel: 'Search',
    });
    const tally = Object.assign(elements_element('p', 'muted'), { role: 'status' });
    const rows = elements_element('div', 'rows');
    const more = elements_element('button', '', 'Show more');
    let status = 'all';
    let matches = entries;
    const showPage = () => {
        const shown = rows.childElementCount;
        const isOpen = (entry, index) => shown + index < 20 && !!entry.test.failure && entry.test.status === 'failed';
        rows.append(...matches.slice(shown, shown + pageSize).map((entry, index) => testRow(entry, isOpen(entry, index), sourceUrl)));
        tally.textContent = `Showing ${rows.childElementCount.toLocaleString('en')} of ${matches.length.toLocaleString('en')}`;
        more.hidden = rows.childElementCount === matches.length;
    };
    const refilter = () => {
        const words = box.value.toLowerCase().split(' ').filter(Boolean);
        const holds = (entry, word) => (entry.haystack ??= [entry.name, entry.test.name, entry.where, entry.test.failure?.message, entry.test.output]
            .join('\n')
            .toLowerCase()).includes(word);
        matches = entries.filter((entry) => (status === 'all' || entry.test.status === status) && words.every((word) => holds(entry, word)));
        for (const filter of filters)
            filter.ariaPressed = String(filter.value === status);
        rows.replaceChildren();
        showPage();
    };
    const counts = new Map([['all', entries.length]]);
    for (const { test } of entries)
        counts.set(test.status, (counts.get(test.status) ?? 0) + 1);
    const filters = [...counts].map(([value, amount]) => {
        const button = Object.assign(elements_element('button', '', `${value.replace('-', ' ')} ${amount.toLocaleString('en')}`), {
            value,
        });
        button.addEventListener('click', () => {
            status = value;
            refilter();
        });
        return button;
    });
    box.addEventListener('input', refilter);
    more.addEventListener('click', () => {
        const next = rows.childElementCount;
        showPage();
        rows.children[next]?.querySelector('summary')?.focus();
    });
    document.addEventListener('keydown', (event) => {
        if (event.key !== '/' || event.target === box)
            return;
        event.preventDefault();
        box.focus();
    });
    refilter();
    const search = (text) => {
        box.value = text;
        refilter();
    };
    return { root: elements_element('main', '', elements_element('div', 'controls', box, ...filters), rows, tally, more), search };
}

;// CONCATENATED MODULE: ./src/render/html/viewer/script.ts




function showReport() {
    const parse = (script) => JSON.parse(script?.textContent ?? '');
    const data = parse(document.getElementById('report'));
    const stored = Array.from(document.querySelectorAll('script.package'), parse);
    const packages = stored.map(({ pkg }) => pkg);
    const { report } = data;
    const browser = testBrowser(entriesOf(data, stored), data.sourceUrl);
    const facts = [
        report.shard && `shard ${report.shard}`,
        seconds(report.elapsed),
        report.coverage !== null && `${report.coverage}% coverage`,
    ];
    const verdict = elements_element('span', report.nothingRan && report.result === 'passed' ? 'flaky' : report.result, data.headline);
    document.body.append(elements_element('h1', '', `${report.title}: `, verdict), elements_element('p', 'muted', facts.filter(Boolean).join(' · ')), ...report.problems.map((problem) => elements_element('p', 'failed', `${problem}.`)), ...report.warnings.map((warning) => elements_element('p', 'flaky', `${warning}.`)), timeline(packages, browser.search), ...otherText(data, packages), browser.root);
}
const PARTS = [
    elements_element,
    seconds,
    whereOf,
    placeLink,
    textBlock,
    failureParts,
    insideOfTest,
    testRow,
    entriesOf,
    timeline,
    lazyPanel,
    otherText,
    testBrowser,
];
const VIEWER_SCRIPT = `${PARTS.join('\n')}\n(${showReport.toString()})()`;

;// CONCATENATED MODULE: ./src/render/html/page.ts








const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";
/** With no `<` in it, nothing that a test printed can end the script element that holds it. */
const inert = (json) => json.replaceAll('<', '\\u003c');
/** report.html: the report as data, and a script that draws only the rows in view. It needs no network. */
function* renderHtml(view) {
    const { packages, ...report } = view.report;
    const history = historyInWords(report.history)
        .flat()
        .map((fact) => `${(0,render_view/* nameOf */.Vb)(view, fact.test)} (${fact.package}) ${fact.words}`);
    const data = { report, headline: headline(view), history, sourceUrl: view.sourceUrl };
    yield `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${markup_escapeHtml((0,support_text/* oneLine */.TN)(`${report.title}: ${data.headline}`))}</title>
<style>${STYLESHEET}</style>
<body>
<noscript>This report needs JavaScript. report.json holds the same facts.</noscript>
<script type="application/json" id="report">${inert(JSON.stringify(data))}</script>\n`;
    for (const pkg of packages) {
        yield '<script type="application/json" class="package">{"pkg":';
        for (const piece of renderPackage(pkg)) {
            if (typeof piece === 'string')
                yield inert(piece);
            else
                yield piece.includes('<') ? inert(piece.toString()) : piece;
        }
        const names = view.testNames === 'sentences' ? Array.from(pkg.contents.tests(), (test) => (0,render_view/* nameOf */.Vb)(view, test.name)) : null;
        yield `,"names":${inert(JSON.stringify(names))}}</script>\n`;
    }
    yield `<script>${VIEWER_SCRIPT}</script>\n`;
}

;// CONCATENATED MODULE: ./src/render/log/closing.ts







const closing_MOST_LINES = 20;
/** The end of the log: a line for each failure, as its details may have scrolled away, and then the totals. */
function closingLog(style, report) {
    const { red, green, yellow, dim, bold } = style.colors;
    const told = failureProblems(report);
    const lines = [
        ...some(decksOf(report).failures.cards, (card) => `${red('✗')} ${cardLine(style, card)}`),
        ...some(decksOf(report).flakes.cards, (card) => `${yellow('↻ flaky:')} ${cardLine(style, card)}`),
        ...testLines(style, report),
        ...historyInWords(report.history).flatMap((facts) => some(facts, ({ test, words }) => dim(`History: ${(0,render_view/* nameOf */.Vb)(style, test)} ${words}.`))),
        ...some(report.notRetried, ({ test, package: name, reason }) => dim((0,support_text/* oneLine */.TN)(`Not retried: ${test ? (0,render_view/* nameOf */.Vb)(style, test) : (name ?? 'any test')}. ${reason}`))),
        ...some(report.warnings, (warning) => yellow((0,support_text/* oneLine */.TN)(`${warning}.`))),
        ...some(report.problems.filter((problem) => !told.includes(problem)), (problem) => red((0,support_text/* oneLine */.TN)(`${problem}.`))),
    ];
    if (report.packages.some((pkg) => pkg.passesUnlisted))
        lines.push(dim('Passes were not listed: plain go test leaves them out.'));
    const facts = [
        (0,support_text/* plural */.LS)(report.packages.length, 'package'),
        report.elapsed >= 0.01 && (0,render_view/* duration */.p0)(report.elapsed),
        report.coverage !== null && `${report.coverage.toFixed(1)}% coverage`,
        report.shard && `shard ${report.shard}`,
    ];
    const verdict = report.result === 'failed' ? red('FAIL') : (report.nothingRan ? yellow : green)('PASS');
    const totals = `${bold(verdict)}  ${headline({ report })}  ${dim(facts.filter(Boolean).join(' · '))}`;
    return style.guard(`\n${[...lines, totals].join('\n')}\n`);
}
function some(items, draw) {
    const more = items.length > closing_MOST_LINES ? [`… and ${(0,support_text/* count */.U9)(items.length - closing_MOST_LINES)} more`] : [];
    return [...items.slice(0, closing_MOST_LINES).map(draw), ...more];
}
function cardLine(style, { failure, owners: [{ pkg, test } = {}], ownerCount }) {
    const who = ownerText(style, { pkg, test });
    const where = [(0,render_view/* placeText */.Z9)(failure) || (test && pkg?.name), test && pkg?.label && `(${pkg.label})`]
        .filter(Boolean)
        .join(' ');
    const parts = [(0,support_text/* listSome */.XT)([(0,support_text/* truncate */.xv)(who, 200)], 1, ownerCount), where && style.colors.cyan((0,support_text/* oneLine */.TN)(where))];
    return [...parts, (0,support_text/* truncate */.xv)((0,support_text/* oneLine */.TN)((0,support_text/* firstLine */.TM)(failure.message)), 100)].filter(Boolean).join('  ');
}
function testLines(style, { packages }) {
    const lines = [];
    for (const [pkg, test] of (0,results_tests/* notableTestsOf */.sM)(packages)) {
        if (lines.length === closing_MOST_LINES)
            break;
        const name = (0,support_text/* truncate */.xv)((0,render_view/* nameOf */.Vb)(style, test.name), 200);
        if (test.status === 'unfinished')
            lines.push(`${style.colors.red('… unfinished:')} ${name}  ${style.colors.cyan((0,render_view/* packageName */.oZ)(pkg))}`);
        if (test.status === 'passed' && test.unskipped !== undefined) {
            lines.push(`${style.colors.green('✓ passes without its skip:')} ${name}  ${(0,support_text/* truncate */.xv)((0,support_text/* oneLine */.TN)(test.unskipped), 100)}`);
        }
    }
    return lines;
}

;// CONCATENATED MODULE: ./src/pipeline/outputs.ts












/** Writes the report in its several forms. Each fails alone, into `faults`, and the others are still written. */
class Outputs {
    session;
    report;
    template;
    faults = [];
    view;
    /** What has been written into the host's folder. */
    files = [];
    constructor(session, report, template) {
        this.session = session;
        this.report = report;
        this.template = template;
        const { options, host } = session;
        const words = [
            options.omitUntestedPackages && 'untested',
            options.omitSuccessfulPackages && 'successful',
            options.omitPie && 'pie',
        ];
        const omit = new Set([...options.omit, ...words.filter((word) => word !== false)]);
        this.view = { report, omit, testNames: options.testNames, sourceUrl: host.sourceUrl };
    }
    attempt(what, work, wasRequested = false) {
        try {
            work();
            return true;
        }
        catch (error) {
            this.faults.push({ message: `Cannot write ${what}: ${(0,errors/* messageOf */.bD)(error)}`, wasRequested });
            return false;
        }
    }
    /** Always a report: the template's, or the default, or at the least the verdict. */
    summary() {
        let summary;
        try {
            summary = this.template?.(this.view);
        }
        catch (error) {
            this.faults.push({
                message: `The template failed, so the summary is the default one: ${(0,errors/* messageOf */.bD)(error)}`,
                wasRequested: false,
            });
        }
        this.attempt("the summary's details", () => (summary ??= renderSummary(this.view)));
        return summary ?? `### Go tests ${this.report.result}: ${headline(this.view)}\n`;
    }
    closingLog() {
        const { host, log } = this.session;
        this.attempt("the log's totals", () => host.log.write(closingLog(log.style, this.report)));
    }
    /** The raw log is there already. This adds all that a replay needs, and the report. */
    writeFolder(wasRequested) {
        const { session } = this;
        const { rawLog, rawStderr, coverage, secrets } = session;
        const folder = session.host.outFolder;
        if (!folder)
            return;
        rawLog.write(Buffer.alloc(0));
        for (const { file = '', error } of [rawLog, rawStderr]) {
            if (error)
                this.faults.push({ message: `Cannot write ${file}: ${(0,errors/* messageOf */.bD)(error)}`, wasRequested });
            // What an earlier run left in this folder would be replayed with ours.
            if (file === rawStderr.file && rawStderr.lines === 0)
                this.remove(file);
            if ((0,support_files/* isFile */.fo)(file))
                this.files.push(file);
        }
        if (rawLog.error && !(0,support_files/* isFile */.fo)(rawLog.file ?? ''))
            return;
        this.inFolder(FILE_NAMES.run, [formatRunFile(session.runs, secrets.mask)], wasRequested);
        this.inFolder(FILE_NAMES.report, renderReport(this.report), wasRequested);
        if (coverage.isEmpty)
            this.remove(external_node_path_default().join(folder, FILE_NAMES.coverage));
        else
            this.inFolder(FILE_NAMES.coverage, coverage.lines(), wasRequested);
    }
    /** The rest of what an artifact holds. */
    writeExtras(wasRequested) {
        const { attachments, secrets, host } = this.session;
        if (!host.outFolder || this.files.length === 0)
            return;
        this.inFolder(FILE_NAMES.html, renderHtml(this.view), wasRequested);
        this.attempt('the files that failed tests left', () => {
            const { files, leftOut } = copyAttachments(attachments, host.outFolder, secrets);
            this.files.push(...files);
            if (leftOut > 0)
                throw new Error(`${(0,support_text/* plural */.LS)(leftOut, 'file')} did not fit in 256 MiB and 2,000 files`);
        });
    }
    /** The files that options name. */
    async writeRequested() {
        const { options, host } = this.session;
        const write = (file, pieces) => file && this.attempt(file, () => (0,support_files/* writePieces */.Rx)(external_node_path_default().resolve(host.workspace, file), pieces()), true);
        write(options.summary, () => [this.summary()]);
        write(options.report, () => renderReport(this.report));
        write(options.html, () => renderHtml(this.view));
        if (!options.junitFile)
            return;
        const { renderJunit } = await Promise.all(/* import() */[__nccwpck_require__.e(585), __nccwpck_require__.e(752)]).then(__nccwpck_require__.bind(__nccwpck_require__, 752));
        write(options.junitFile, () => renderJunit(this.report));
    }
    inFolder(name, pieces, wasRequested) {
        const file = this.session.outFile(name);
        if (this.attempt(file, () => (0,support_files/* writePieces */.Rx)(file, pieces), wasRequested))
            this.files.push(file);
        else
            this.remove(file);
    }
    remove(file) {
        if ((0,support_files/* isFile */.fo)(file))
            this.attempt(file, () => external_node_fs_default().rmSync(file));
    }
}

;// CONCATENATED MODULE: external "node:stream"
const external_node_stream_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");
;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
var external_node_zlib_default = /*#__PURE__*/__nccwpck_require__.n(external_node_zlib_namespaceObject);
;// CONCATENATED MODULE: ./src/events/decode.ts



const MOST_UNPACKED = 16 * 2 ** 30;
// Real logs pack about 20 to 1. Past this ratio a file is only let through while it is small.
const MOST_RATIO = 500;
const CHUNK = 2 ** 20;
const STEP = 16 * 1024;
const SMALL = 256 * 2 ** 20;
/**
 * A file's chunks, each valid until the second after it is asked for: so one is read, one parsed and one copied at the
 * same time. Three buffers serve throughout, as fresh ones would keep the garbage collector busy.
 */
async function* readChunks(file) {
    const handle = await external_node_fs_default().promises.open(file);
    const buffers = Array.from({ length: 3 }, () => Buffer.allocUnsafeSlow(CHUNK));
    let turn = 0;
    const read = () => handle.read(buffers[turn++ % 3], 0, CHUNK);
    let next = read();
    try {
        for (let last = await next; last.bytesRead > 0; last = await next) {
            next = read();
            next.catch(() => undefined);
            yield last.buffer.subarray(0, last.bytesRead);
        }
    }
    finally {
        await handle.close();
    }
}
/** A log's bytes as UTF-8, whether it was saved as gzip, as UTF-16 or with a byte-order mark. */
async function* decodeLog(source, onCutShort) {
    let [start, chunks] = await peek(source);
    if (start[0] === 0x1f && start[1] === 0x8b)
        [start, chunks] = await peek(gunzip(chunks, onCutShort));
    const encoding = wideEncoding(start);
    if (!encoding) {
        yield* chunks;
        return;
    }
    const decoder = new TextDecoder(encoding);
    for await (const chunk of chunks)
        yield Buffer.from(decoder.decode(chunk, { stream: true }));
}
function wideEncoding([a, b, c, d]) {
    if ((a === 0xff && b === 0xfe) || (a && c && b === 0 && d === 0))
        return 'utf-16le';
    if ((a === 0xfe && b === 0xff) || (b && d && a === 0 && c === 0))
        return 'utf-16be';
    return undefined;
}
/** The first four bytes or more, and the whole stream again. */
async function peek(source) {
    const iterator = source[Symbol.asyncIterator]();
    let start = Buffer.alloc(0);
    while (start.length < 4) {
        const next = await iterator.next();
        if (next.done)
            break;
        start = Buffer.concat([start, next.value]);
    }
    async function* whole() {
        yield start;
        yield* { [Symbol.asyncIterator]: () => iterator };
    }
    return [start, whole()];
}
/** Feeds zlib a step at a time. Piping would drop what is still buffered when a cut file raises its error. */
async function* gunzip(packed, onCutShort) {
    const ready = [];
    const unpacker = external_node_zlib_default().createGunzip({ chunkSize: 1 << 16 });
    const closed = new Promise((resolve) => unpacker.on('close', resolve));
    unpacker.on('data', (chunk) => ready.push(chunk)).on('error', onCutShort);
    let unpacked = 0;
    for await (const chunk of packed) {
        for (let at = 0; at < chunk.length && !unpacker.destroyed; at += STEP) {
            await new Promise((resolve) => {
                unpacker.once('close', resolve).write(chunk.subarray(at, at + STEP), () => {
                    unpacker.off('close', resolve);
                    resolve();
                });
            });
            for (const piece of ready)
                unpacked += piece.length;
            if (unpacked > MOST_UNPACKED || (unpacked > SMALL && unpacked > unpacker.bytesWritten * MOST_RATIO)) {
                throw new errors/* UsageError */.eb(`it unpacks to over 16 GiB, or to over ${MOST_RATIO} times its size: unpack it first`);
            }
            yield* ready.splice(0);
        }
    }
    unpacker.end();
    await closed;
    yield* ready;
}

;// CONCATENATED MODULE: ./src/policy/shard-merge.ts


function arrangeRuns(runs) {
    const current = withoutSuperseded((0,collections/* uniqueBy */.pD)(runs, (run) => run.id ?? run));
    const sets = current.filter((run) => !run.shard).map((run) => [run]);
    const incomplete = [];
    for (const sharing of (0,collections/* groupBy */.$z)(current.filter((run) => run.shard), (run) => run.shard?.plan).values()) {
        for (const set of dealCopies(sharing)) {
            sets.push(set);
            if (set.length < (set[0]?.shard?.count ?? 0))
                incomplete.push(set);
        }
    }
    const bySystem = (0,collections/* groupBy */.$z)(incomplete, ([first]) => first?.platform?.split(' ')[0]);
    const gaps = [...bySystem.values()].flatMap((group) => describeGaps(group, sets.length > 1));
    return { sets, gaps: gaps.length > 0 ? gaps : sets.flatMap((set) => mixedLegs(set, current)) };
}
/** Two legs that each lost another shard would make one whole set. Some jobs are then missing, and its values differ. */
function mixedLegs(set, all) {
    const job = set[0]?.job;
    const arrived = new Set(all.filter((run) => run.job?.name === job?.name).map((run) => run.job?.matrix));
    if (!job?.total || arrived.size >= job.total)
        return [];
    const values = set.map((run) => run.job?.matrix.split(',') ?? []);
    // The shard's own number is one.
    const differing = values[0]?.filter((value, index) => values.some((other) => other[index] !== value)) ?? [];
    const legs = set.map((run) => `${nameOf(run)} from ${run.job?.matrix}`);
    return differing.length > 1 ? [`The shards come from different legs, so each lacks some (${(0,support_text/* listSome */.XT)(legs, 4)})`] : [];
}
const jobKey = ({ runId, name, matrix }) => JSON.stringify([runId, name, matrix]);
/** When a job was re-run, its latest attempt counts. */
function withoutSuperseded(runs) {
    const identity = ({ job, platform, shard, title, arguments: args, commands }) => {
        const system = platform?.split('.').slice(0, 2);
        const part = shard ? [shard.index, shard.count] : commands[0]?.directory;
        return JSON.stringify([job && jobKey(job), system, title, args, part]);
    };
    const superseded = new Set();
    for (const alike of (0,collections/* groupBy */.$z)(runs.filter((run) => run.job), identity).values()) {
        const attempts = [...(0,collections/* groupBy */.$z)(alike, (run) => run.job?.attempt ?? 0)].sort(([a], [b]) => b - a);
        const [latest = [], ...earlier] = attempts.map(([, own]) => own);
        // Where legs look alike and only some ran again, nothing tells which: all of them still count.
        for (const run of earlier.filter((own) => own.length <= latest.length).flat())
            superseded.add(run);
    }
    // One that was cancelled before its first command knew neither its shard nor its Go.
    const ranAgain = ({ job }) => runs.some(({ job: later }) => job && later && jobKey(later) === jobKey(job) && later.attempt > job.attempt);
    return runs.filter((run) => !superseded.has(run) && !(run.cancelled && run.commands.length === 0 && ranAgain(run)));
}
/** Legs of a matrix may share a plan: one for each database, say. Each then needs every shard. */
function dealCopies(runs) {
    const leg = (run) => `${run.label} ${run.platform} ${run.job?.name} ${run.job?.matrix}`;
    const sets = [];
    for (const copies of (0,collections/* groupBy */.$z)(runs, (run) => run.shard?.index).values()) {
        copies.sort((a, b) => (0,support_text/* compareText */.n6)(leg(a), leg(b))).forEach((run, index) => (sets[index] ??= []).push(run));
    }
    return sets;
}
const nameOf = ({ shard }) => `${shard?.index}/${shard?.count}`;
function describeGaps(sets, hasOthers) {
    if (new Set(sets.map(([first]) => first?.shard?.plan)).size > 1) {
        const plans = sets.map((set) => `shard ${set.map(nameOf).join(', ')} has plan ${set[0]?.shard?.plan}`);
        return [
            `The shards disagree on the plan (${plans.join('; ')}): give them the same commit, arguments and shardTimings`,
        ];
    }
    return sets.map((set) => {
        const { shard, platform } = set[0];
        const present = new Set(set.map((run) => run.shard?.index));
        const missing = Array.from({ length: shard?.count ?? 0 }, (_, index) => index + 1).filter((index) => !present.has(index));
        const names = (0,support_text/* listSome */.XT)(missing.map((index) => `${index}/${shard?.count}`), 20);
        return `No log came from shard ${names}${hasOthers && platform ? ` (${platform})` : ''}`;
    });
}

;// CONCATENATED MODULE: ./src/pipeline/saved/replay.ts




const MOST_LINES_BEFORE_TESTS = 2_000_000;
/** Deals a saved log's lines out to the commands that wrote them. */
class Replay {
    session;
    steps;
    stderr;
    /** Whether it held neither test output nor errors of the go command. */
    isEmpty = true;
    index = -1;
    intake;
    /** How many more lines the current command wrote, as far as run.json says. */
    due = 0;
    constructor(session, steps, stderr) {
        this.session = session;
        this.steps = steps;
        this.stderr = stderr;
    }
    static async of(session, runs, counted, stderr) {
        const steps = [];
        for (const run of runs) {
            if (counted.has(run))
                session.runs.push(run);
            const retryOn = session.options.retryOn ?? (await recordedPattern(run.retryOn, session.secrets));
            for (const command of run.commands)
                steps.push({ run, command, counts: counted.has(run), retryOn });
        }
        const replay = new Replay(session, steps, stderr);
        replay.advance();
        return replay;
    }
    /** Whether so many lines have come with no event among them that reading on is pointless. */
    get isHopeless() {
        return -this.due > MOST_LINES_BEFORE_TESTS && (this.intake?.isEmpty ?? false);
    }
    push(block) {
        // The last command takes any lines that run.json does not know of: they may hold a failure.
        while (this.index < this.steps.length - 1) {
            const [head, lines] = firstLines(block, this.due);
            this.intake?.stdout(head);
            this.due -= lines;
            if (this.due > 0)
                return;
            block = block.subarray(head.length);
            this.advance();
        }
        this.due -= this.intake?.stdout(block) ?? 0;
    }
    markCutShort() {
        const step = this.steps[this.index];
        if (step)
            step.run.cutShort = true;
    }
    end() {
        while (this.index < this.steps.length)
            this.advance();
    }
    advance() {
        if (this.due > 0)
            this.markCutShort();
        this.intake?.end();
        this.isEmpty &&= this.intake?.isEmpty ?? true;
        this.intake = undefined;
        const step = this.steps[++this.index];
        if (!step)
            return;
        const { run, command, retryOn } = step;
        const [stderr] = firstLines(this.stderr, command.stderr.count);
        this.stderr = this.stderr.subarray(stderr.length);
        this.due = command.stdout.count;
        if (!step.counts)
            return;
        const context = [run.label, purposeOf(command)].filter(Boolean).join(', ');
        this.intake = new Intake(this.session, { label: run.label ?? '', run, command }, { retryOn, context });
        if (stderr.length > 0)
            this.intake.stderr(stderr);
    }
}
/** Up to `most` whole lines from the start, and how many those are. */
function firstLines(bytes, most) {
    let [end, lines] = [0, 0];
    for (let at = bytes.indexOf(events_lines/* NEWLINE */.Xy); at >= 0 && lines < most; at = bytes.indexOf(events_lines/* NEWLINE */.Xy, end)) {
        end = at + 1;
        lines++;
    }
    return [bytes.subarray(0, end), lines];
}

;// CONCATENATED MODULE: ./src/pipeline/saved/saved-logs.ts














/** Reads the saved logs into the session. Returns whether any had a run.json. */
async function readSavedLogs(session) {
    const logs = (await findLogs(session.configuration, session.host)).map((file) => saved_logs_describe(session, file));
    refuseToOverwrite(session, logs);
    const { sets, gaps } = arrangeRuns(logs.flatMap((log) => log.runs));
    for (const gap of gaps)
        session.gaps.add(gap);
    const labels = labelSets(sets, logs);
    for (const [run, label] of labels)
        run.label = sets.length > 1 ? session.secrets.mask(label) : undefined;
    const counted = new Set(labels.keys());
    for (const log of logs.filter(({ runs }) => runs.some((run) => counted.has(run)))) {
        try {
            await readLog(session, log, counted);
        }
        catch (error) {
            if (session.host.cancel.aborted)
                break;
            throw new errors/* UsageError */.eb(`Cannot read ${log.name}: ${(0,errors/* messageOf */.bD)(error)}.`);
        }
    }
    return logs.some((log) => log.hasRunFile);
}
function refuseToOverwrite({ options, host, rawLog, configuration }, logs) {
    const read = new Set(logs.map(({ file }) => (0,support_files/* realPath */.Ye)(file)));
    for (const name of ['out', 'summary', 'report', 'html', 'junitFile']) {
        const file = name === 'out' ? rawLog.file : options[name];
        if (file && read.has((0,support_files/* realPath */.Ye)(external_node_path_default().resolve(host.workspace, file)))) {
            throw new errors/* UsageError */.eb(`${configuration.spell(name)} would overwrite a log that it reads: choose another place.`);
        }
    }
}
function saved_logs_describe(session, file) {
    const name = file === STANDARD_INPUT ? 'standard input' : (0,support_files/* withSlashes */.sq)(external_node_path_default().relative(session.host.workspace, file));
    const runs = file === STANDARD_INPUT ? undefined : readRunFile(session, file, name);
    if (runs)
        return { file, name, runs, hasRunFile: true };
    const savedLog = session.secrets.mask(name.startsWith('../') ? external_node_path_default().basename(file) : name);
    const run = { id: (0,external_node_crypto_namespaceObject.randomUUID)(), savedLog, arguments: [], notRetried: [], commands: [] };
    addCommand(run, session.fromRoot(session.moduleFolders[0] ?? '.'), []);
    return { file, name, runs: [run], hasRunFile: false };
}
function readRunFile(session, log, name) {
    const beside = (other) => external_node_path_default().join(external_node_path_default().dirname(log), other);
    // A run.json speaks of our own log only, which may have been packed.
    if (external_node_path_default().basename(log, '.gz') !== FILE_NAMES.log || !(0,support_files/* isFile */.fo)(beside(FILE_NAMES.run)))
        return undefined;
    try {
        return parseRunFile(external_node_fs_default().readFileSync(beside(FILE_NAMES.run), 'utf8'), session.secrets.mask);
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`Cannot read the ${FILE_NAMES.run} beside ${name}: ${(0,errors/* messageOf */.bD)(error)}.`);
    }
}
/** A label for each run that counts, shared within its set: what its log's path does not have in common with the others. */
function labelSets(sets, logs) {
    const paths = logs.map(({ name }) => name.replace(/\/go-test\.jsonl(\.gz)?$/, '').split('/'));
    const shared = paths[0]?.findIndex((part, index) => paths.some((other) => other[index] !== part || other.length === index + 1)) ??
        0;
    const ownLabels = new Map(logs.flatMap((log, index) => log.runs.map((run) => [run, paths[index]?.slice(shared).join('/') ?? ''])));
    const labels = sets.map((set) => {
        const [first] = set;
        return first.label && logs.length === 1
            ? first.label
            : [ownLabels.get(first), first.label].filter(Boolean).join(': ');
    });
    // The history knows a result by its label, which a re-run must not change.
    const steady = labels.map((label) => label.replace(/-shard-\d+-of-\d+|-attempt-\d+/g, ''));
    const chosen = new Set(steady).size === sets.length ? steady : labels;
    return new Map(sets.flatMap((set, index) => set.map((run) => [run, chosen[index] ?? ''])));
}
async function readLog(session, log, counted) {
    const { host, secrets } = session;
    const beside = (name) => external_node_path_default().join(external_node_path_default().dirname(log.file), name);
    const stderr = log.hasRunFile && (0,support_files/* isFile */.fo)(beside(FILE_NAMES.stderr)) ? external_node_fs_default().readFileSync(beside(FILE_NAMES.stderr)) : Buffer.alloc(0);
    const replay = await Replay.of(session, log.runs, counted, secrets.maskBytes(stderr));
    const lines = maskedLines(secrets, (block) => replay.push(block));
    const chunks = log.file === STANDARD_INPUT ? (0,external_node_stream_namespaceObject.addAbortSignal)(host.cancel, process.stdin) : readChunks(log.file);
    const read = async (afterChunk) => {
        for await (const chunk of decodeLog(chunks, () => replay.markCutShort())) {
            host.cancel.throwIfAborted();
            lines.push(chunk);
            if (replay.isHopeless)
                break;
            await afterChunk?.();
            await session.log.caughtUp();
        }
        lines.end();
    };
    try {
        await (log.file === STANDARD_INPUT ? read() : session.rawLog.inBackground(read));
    }
    finally {
        replay.end();
    }
    if (!log.hasRunFile) {
        if (!replay.isEmpty)
            return;
        // A pipe's words, such as "go: command not found", are nowhere else to be read.
        const start = log.file === STANDARD_INPUT && (0,support_text/* truncate */.xv)((0,support_text/* firstLine */.TM)(session.stderr.toString()), 200);
        throw new errors/* UsageError */.eb(`it holds neither test output nor errors of the go command${start ? ` ("${start}")` : ''}`);
    }
    await readProfile(session, beside(FILE_NAMES.coverage));
    const attachments = beside(FILE_NAMES.attachments);
    for (const entry of (0,support_files/* isDirectory */.wd)(attachments) ? external_node_fs_default().readdirSync(attachments) : []) {
        session.attachments.set(`${FILE_NAMES.attachments}/${entry}`, external_node_path_default().join(attachments, entry));
    }
}

// EXTERNAL MODULE: ./src/policy/expected-failures.ts
var expected_failures = __nccwpck_require__(914);
;// CONCATENATED MODULE: ./src/policy/marks.ts

/** Applies `expectedFailures` and `failOnSkip` to each package as it ends. */
class UserMarks {
    expectedFailures;
    failOnSkip;
    unused;
    constructor(expectedFailures, failOnSkip) {
        this.expectedFailures = expectedFailures;
        this.failOnSkip = failOnSkip;
        this.unused = new Set(expectedFailures);
    }
    get unusedEntries() {
        return [...this.unused].map(({ entry }) => entry);
    }
    apply(packageName, tests) {
        for (const entry of (0,expected_failures/* applyExpectedFailures */.Q)(this.expectedFailures, packageName, tests))
            this.unused.delete(entry);
        if (!this.failOnSkip)
            return;
        for (const test of tests) {
            if (test.skipReason !== undefined && this.failOnSkip.test(test.skipReason))
                test.skipForbidden = true;
        }
    }
}

;// CONCATENATED MODULE: ./src/results/attempts.ts
// How a test's attempts add up to one result.


const MOST_LATER_FAILURES = 20;
/** Folds the runs of one package, in order, into one result for each test. */
function mergeAttempts(attempts) {
    const merged = new Map();
    for (const attempt of attempts) {
        const isFirst = merged.size === 0;
        const ran = new Map();
        const newcomers = new Set();
        for (const test of attempt.tests) {
            const earlier = merged.get(test.name);
            if (!isFirst)
                ran.set(test.name, test);
            if (!isFirst && !earlier)
                newcomers.add(test);
            merged.set(test.name, earlier ? afterRetry(earlier, test, attempt.isTainted) : test);
        }
        if (!attempt.isTainted)
            followRenamedSubtests(merged, ran, newcomers);
    }
    const tests = (0,results_tests/* inTreeOrder */.Wv)(merged);
    // A parent passes in a retry that skips its failed subtest, and that mends nothing.
    for (const parent of (0,results_tests/* ancestorsOf */.Gw)(tests, results_tests/* isFailing */.DI)) {
        if (parent.passedOnRetry)
            Object.assign(parent, { status: 'failed', passedOnRetry: undefined });
    }
    return tests;
}
function afterRetry(earlier, retry, isTainted) {
    const { skipReason, skipPlace, skipSource } = retry.skipReason === undefined ? earlier : retry;
    const ofBoth = { attempts: earlier.attempts + retry.attempts, skipReason, skipPlace, skipSource };
    const hadFailed = earlier.status === 'failed' || earlier.status === 'flaky';
    if (!hadFailed) {
        const saysNothingNew = earlier.status === 'passed' && (retry.status === 'skipped' || retry.status === 'unfinished');
        return { ...(saysNothingNew ? earlier : retry), ...ofBoth };
    }
    if (retry.status === 'passed' && !isTainted)
        return { ...earlier, ...ofBoth, status: 'flaky', passedOnRetry: true };
    if (!(0,results_tests/* isFailing */.DI)(retry))
        return { ...earlier, ...ofBoth };
    const failures = [earlier.failure, ...(earlier.laterFailures ?? []), retry.failure].filter((f) => !!f);
    // A race is the worse news, whichever attempt met it.
    const [failure, ...later] = failures.toSorted((a, b) => Number(b.cause === 'race') - Number(a.cause === 'race'));
    return {
        ...(failure && failure === retry.failure ? retry : earlier),
        ...ofBoth,
        status: 'failed',
        passedOnRetry: undefined,
        retryMatch: retry.retryMatch,
        failure,
        laterFailures: later.length > 0 ? later.slice(0, MOST_LATER_FAILURES) : undefined,
    };
}
/**
 * A subtest named after a port or a temporary folder has a new name in each attempt. If its parent passed, and for each
 * one that went missing a new one passed whose name differs only in words with digits, those are the same subtests.
 * They keep their old names.
 */
function followRenamedSubtests(merged, ran, newcomers) {
    if (newcomers.size === 0)
        return;
    const shapeOf = (test) => {
        const steady = steadyAncestor(test)?.name ?? test.name;
        return steady + test.name.slice(steady.length).replace(/[a-z\d]+/gi, (word) => (/\d/.test(word) ? '0' : word));
    };
    const steadyAncestor = ({ name }) => {
        for (let at = name.lastIndexOf('/'); at > 0; at = name.lastIndexOf('/', at - 1)) {
            const ancestor = ran.get(name.slice(0, at));
            if (ancestor && !newcomers.has(ancestor))
                return ancestor;
        }
        return undefined;
    };
    const arrived = (0,collections/* groupBy */.$z)(newcomers, shapeOf);
    const missing = [...merged.values()].filter((test) => !ran.has(test.name) && test.status !== 'skipped');
    for (const [shape, oldTests] of (0,collections/* groupBy */.$z)(missing, shapeOf)) {
        const parent = oldTests[0] && steadyAncestor(oldTests[0]);
        if (parent?.status !== 'passed')
            continue;
        const newTests = arrived.get(shape) ?? [];
        // Each earlier attempt left its own set of names behind.
        const earlierAttempts = Math.max(1, (merged.get(parent.name)?.attempts ?? 0) - 1);
        if (newTests.filter((test) => test.status === 'passed').length * earlierAttempts < oldTests.length)
            continue;
        for (const old of oldTests)
            merged.set(old.name, afterRetry(old, { ...old, status: 'passed', attempts: 1 }, false));
        for (const test of newTests)
            if (test.status === 'passed')
                merged.delete(test.name);
    }
}

;// CONCATENATED MODULE: ./src/results/ledger.ts




/** Keeps every package's runs, and adds up the attempts and shards of each. */
class Ledger {
    spool;
    marks;
    entries = [];
    latest = new Map();
    constructor(spool, marks) {
        this.spool = spool;
        this.marks = marks;
    }
    /** Returns the run as it stands alone. */
    add({ facts, tests, output }, origin) {
        const entry = this.entryFor(facts.name, origin, tests);
        for (const test of tests)
            if ((0,results_tests/* isFailing */.DI)(test) && (0,results_tests/* isTopLevel */["in"])(test.name))
                entry.failedTopLevel.add(test.name);
        const piece = { ...origin, facts, tally: this.tally(facts.name, tests, output) };
        (origin.command.isCheck ? entry.checks : entry.pieces).push(piece);
        entry.merged = undefined;
        const status = piece.tally.hasFailingTests && facts.status === 'passed' ? 'failed' : facts.status;
        return { ...facts, status, totals: piece.tally.totals };
    }
    /** A package that was selected and never started. */
    addUnreached(name, origin) {
        this.entryFor(name, origin, []);
    }
    /** Each package with the command that first ran it. */
    packages() {
        const namesakes = (0,collections/* groupBy */.$z)(this.entries, (entry) => entry.name);
        return this.entries.map((entry) => {
            const pkg = this.settle(entry);
            const others = namesakes.get(entry.name) ?? [];
            if (others.length > 1)
                pkg.label = ledger_labelOf(entry, others[0], others.at(-1));
            return { pkg, origin: entry.origin };
        });
    }
    entryFor(name, origin, tests) {
        const key = JSON.stringify([origin.label, origin.command.directory, name]);
        const create = (ordinal) => {
            const entry = { name, origin, ordinal, pieces: [], checks: [], failedTopLevel: new Set() };
            this.entries.push(entry);
            this.latest.set(key, entry);
            return entry;
        };
        const entry = (0,collections/* getOrAdd */.PD)(this.latest, key, () => create(1));
        if (entry.pieces.length === 0 || origin.run.savedLog === undefined)
            return entry;
        // Nothing says what a saved log's later run was for. It is a retry if it runs only tests that had failed.
        const topLevel = unbundled(tests).filter((test) => (0,results_tests/* isTopLevel */["in"])(test.name));
        const isRetry = topLevel.length > 0 && topLevel.every((test) => entry.failedTopLevel.has(test.name));
        return isRetry ? entry : create(entry.ordinal + 1);
    }
    tally(name, tests, output) {
        this.marks.apply(name, tests);
        const hasFailingTests = tests.some((test) => (0,results_tests/* isFailing */.DI)(test) || test.status === 'unfinished');
        return { totals: (0,results_tests/* countTests */.tu)(tests), hasFailingTests, contents: this.spool.keep(tests, output) };
    }
    settle(entry) {
        const { name, pieces, checks } = entry;
        const facts = pieces.map((piece) => piece.facts);
        const { tally, owed } = (entry.merged ??= this.merge(entry));
        const failure = [...pieces, ...checks].find((piece) => piece.facts.failure)?.facts.failure;
        const isOwedUnknown = pieces.some((piece) => piece.facts.stoppedEarly && !piece.command.neverRan?.[name]);
        const stoppedEarly = pieces.length === 0 || isOwedUnknown || owed.size > 0;
        const firsts = pieces.filter((piece, index) => index === 0 || (piece.run.shard && piece.command.attempt === 1));
        const shown = [...new Set(facts.flatMap((each) => each.shown ?? []))];
        const benchmarks = facts.flatMap((each) => each.benchmarks ?? []);
        let status = facts.every((each) => each.status === 'untested') ? 'untested' : 'passed';
        if (failure || stoppedEarly || tally.hasFailingTests)
            status = 'failed';
        if (pieces.length === 0 || facts.some((each) => each.status === 'unfinished'))
            status = 'unfinished';
        return {
            name,
            label: undefined,
            status,
            elapsed: Math.round((0,collections/* sum */.cz)(firsts, (piece) => piece.facts.elapsed) * 1000) / 1000,
            cached: firsts.length > 0 && firsts.every((piece) => piece.facts.cached),
            // Go's figure for a part of a package is not the package's.
            coverage: firsts.length === 1 ? (facts[0]?.coverage ?? null) : null,
            totals: tally.totals,
            endedAt: facts[0]?.endedAt,
            failure,
            stoppedEarly: stoppedEarly || undefined,
            neverRan: owed.size > 0 ? [...owed] : undefined,
            lastWords: facts.find((each) => each.lastWords)?.lastWords,
            checkFailed: checks.some((check) => check.tally.hasFailingTests) || undefined,
            shuffleSeed: facts[0]?.shuffleSeed,
            foundNoTests: (facts.length > 0 && facts.every((each) => each.foundNoTests)) || undefined,
            passesUnlisted: facts.some((each) => each.passesUnlisted) || undefined,
            shown: shown.length > 0 ? shown : undefined,
            benchmarks: benchmarks.length > 0 ? benchmarks : undefined,
            contents: tally.contents,
        };
    }
    merge({ name, pieces }) {
        const owed = new Set();
        const owe = (piece) => piece.command.neverRan?.[name]?.forEach((test) => owed.add(test));
        const [only] = pieces;
        if (only && pieces.length === 1) {
            owe(only);
            return { tally: only.tally, owed };
        }
        function* testsOf(piece) {
            for (const test of piece.tally.contents.tests()) {
                owed.delete(test.name);
                // Expectations apply to the merged result afresh.
                yield test.status === 'expected-failure' ? { ...test, status: 'failed' } : test;
            }
            owe(piece);
        }
        const attempts = pieces.map((piece) => ({
            tests: testsOf(piece),
            isTainted: piece.facts.failure !== undefined || piece.facts.status === 'unfinished',
        }));
        const output = [...new Set(pieces.map((piece) => piece.tally.contents.output()))].join('');
        return { tally: this.tally(name, mergeAttempts(attempts), output), owed };
    }
}
/** Says only what tells this entry from the others of its name. */
function ledger_labelOf(entry, first, last) {
    const { label, command } = entry.origin;
    const parts = [];
    if (first.origin.label !== last.origin.label)
        parts.push(label);
    if (first.origin.command.directory !== last.origin.command.directory)
        parts.push(command.directory);
    if (entry.ordinal > 1 || parts.length === 0)
        parts.push(`run ${entry.ordinal}`);
    return parts.join(', ');
}

;// CONCATENATED MODULE: ./src/results/spool.ts





const BATCH_TESTS = 500;
const BATCH_OUTPUT = 2 ** 16;
const BUNDLED_SIZE = 80;
/** A run of ordinary size never touches the disk. */
const IN_MEMORY = 4 * 2 ** 20;
const SELECTED_IN_MEMORY = 4 * 2 ** 20;
const SELECTED_SIZE = 300;
/** Holds finished packages' tests in a temporary file, so that memory stays flat however many there are. */
class Spool {
    file;
    descriptor;
    size = 0;
    received = 0;
    selectedSize = 0;
    isFull = false;
    buffer = Buffer.alloc(0);
    constructor(file) {
        this.file = file;
    }
    keep(tests, output) {
        const all = this.writeBatches(tests);
        // Every renderer goes through these, and most runs have few.
        const select = (matches) => {
            const selected = tests.filter(matches);
            const size = (0,collections/* sum */.cz)(selected, ({ output = '' }) => SELECTED_SIZE + output.length);
            if (this.selectedSize + size > SELECTED_IN_MEMORY) {
                return { spans: 2 * selected.length > tests.length ? all : this.writeBatches(selected) };
            }
            this.selectedSize += size;
            return { tests: selected };
        };
        return this.contents(all, select(results_tests/* isFailing */.DI), select(results_tests/* isNotable */._r), output ? this.write(output) : undefined);
    }
    close() {
        if (this.descriptor !== undefined)
            external_node_fs_default().closeSync(this.descriptor);
        this.descriptor = undefined;
        external_node_fs_default().rmSync(this.file, { force: true });
    }
    // Apart from `keep`, so that these closures cannot hold on to its arguments.
    contents(all, failing, notable, output) {
        return {
            tests: () => this.readTests(all),
            failingTests: () => ('tests' in failing ? failing.tests : this.readTests(failing.spans, results_tests/* isFailing */.DI)),
            notableTests: () => ('tests' in notable ? notable.tests : this.readTests(notable.spans, results_tests/* isNotable */._r)),
            testsJson: () => this.readJson(all),
            output: () => (output ? this.read(output).toString() : ''),
        };
    }
    writeBatches(tests) {
        const spans = [];
        for (let start = 0; start < tests.length;) {
            let end = start;
            for (let size = 0; end < tests.length && end - start < BATCH_TESTS && size < BATCH_OUTPUT; end++) {
                size += (tests[end]?.output?.length ?? 0) + BUNDLED_SIZE * (tests[end]?.bundle?.count ?? 0);
            }
            spans.push(this.write(jsonOf(tests.slice(start, end))));
            start = end;
        }
        return spans;
    }
    *readTests(spans, matches) {
        for (const span of spans) {
            const tests = JSON.parse(this.read(span).toString());
            yield* matches ? tests.filter(matches) : tests;
        }
    }
    *readJson(spans) {
        for (const [index, span] of spans.entries()) {
            if (index > 0)
                yield ',';
            yield this.read(span).subarray(1, -1);
        }
    }
    write(text) {
        const room = this.transit(3 * text.length);
        const length = room.write(text);
        const bytes = room.subarray(0, length);
        this.received += length;
        if (this.isFull || this.received <= IN_MEMORY)
            return Buffer.from(bytes);
        try {
            this.descriptor ??= external_node_fs_default().openSync(this.file, 'w+');
            (0,support_files/* writeFully */.KM)(this.descriptor, bytes);
        }
        catch {
            this.isFull = true;
            return Buffer.from(bytes);
        }
        this.size += length;
        return { offset: this.size - length, length };
    }
    /** The bytes are valid until the next call. */
    read(span) {
        if (Buffer.isBuffer(span))
            return span;
        const bytes = this.transit(span.length);
        external_node_fs_default().readSync(this.descriptor ?? -1, bytes, 0, span.length, span.offset);
        return bytes;
    }
    /** One buffer serves all reads and writes: spent ones would pile up outside the heap until a full collection. */
    transit(length) {
        if (this.buffer.length < length)
            this.buffer = Buffer.allocUnsafe(2 * length);
        return this.buffer.subarray(0, length);
    }
}

;// CONCATENATED MODULE: ./src/source/repository.ts





const { posix } = (external_node_path_default());
const LARGEST_FILE = 16 * 2 ** 20;
const CACHED_CHARACTERS = 16 * 2 ** 20;
const MOST_FOLDERS = 50_000;
/** Other people's code, though it may lie inside the checkout. */
const FOREIGN = /(^|\/)(vendor|node_modules|pkg\/mod)(\/|$)|@v\d+\.\d/;
/**
 * The checkout. Paths in and out are from its root, with forward slashes.
 * Logs come from anywhere, so nothing outside it is ever read.
 */
class Repository {
    givenRoot;
    root;
    goFiles = new Map();
    cachedSize = 0;
    existence = new Map();
    listings = new Map();
    modules = new Map();
    index;
    constructor(givenRoot) {
        this.givenRoot = givenRoot;
        this.root = (0,support_files/* realPath */.Ye)(givenRoot);
    }
    /** The path of a file on this machine, if it lies inside. */
    relative(absolute) {
        return (0,support_files/* pathInside */._l)(this.root, absolute) ?? (0,support_files/* pathInside */._l)(this.givenRoot, absolute);
    }
    /** Whether this is one of the project's own files. */
    has(file) {
        return (0,collections/* getOrAdd */.PD)(this.existence, file, () => {
            const real = (0,support_files/* realPath */.Ye)(external_node_path_default().resolve(this.root, file));
            const stat = (0,support_files/* pathInside */._l)(this.root, real) && !file.startsWith('../') ? (0,support_files/* statOf */._N)(real) : undefined;
            return !!stat?.isFile() && stat.size <= LARGEST_FILE && !FOREIGN.test(file);
        });
    }
    text(file) {
        try {
            return this.has(file) ? external_node_fs_default().readFileSync(external_node_path_default().resolve(this.root, file), 'utf8') : undefined;
        }
        catch {
            return undefined;
        }
    }
    goFile(file) {
        if (this.cachedSize > CACHED_CHARACTERS) {
            this.goFiles.clear();
            this.cachedSize = 0;
        }
        return (0,collections/* getOrAdd */.PD)(this.goFiles, file, () => {
            const text = this.text(file);
            this.cachedSize += text?.length ?? 0;
            return text === undefined ? undefined : new GoFile(file, text);
        });
    }
    goFilesIn(directory) {
        return (0,collections/* getOrAdd */.PD)(this.listings, directory, () => this.list(directory)
            .filter((entry) => entry.name.endsWith('.go'))
            .map((entry) => posix.join(directory, entry.name)));
    }
    goFilesNamed(baseName) {
        return this.indexed().byBaseName.get(baseName) ?? [];
    }
    /** Whether a word is part of the path of some module or Go file here. */
    hasName(word) {
        const { modules, byBaseName } = this.indexed();
        const paths = [...modules.map((module) => module.path), ...[...byBaseName.values()].flat()];
        return paths.some((each) => each.includes(word));
    }
    /** The module that holds a folder. */
    moduleAt(directory) {
        return (0,collections/* getOrAdd */.PD)(this.modules, directory, () => {
            const name = /^[ \t]*module[ \t]+"?([^\s"]+)/m.exec(this.text(posix.join(directory, 'go.mod')) ?? '')?.[1];
            if (name)
                return { path: name, directory };
            const parent = posix.dirname(directory);
            return parent === directory ? undefined : this.moduleAt(parent);
        });
    }
    /** The folder of an import path. Should two modules share a path, the one around `near` wins. */
    packageDirectory(importPath, near) {
        const within = (module) => {
            // The standard library's import paths leave out its module's name.
            const name = module?.path === 'std' ? `std/${importPath}` : importPath;
            if (!module || !`${name}/`.startsWith(`${module.path}/`))
                return undefined;
            const directory = posix.join(module.directory, `.${name.slice(module.path.length)}`);
            const isOurs = !directory.startsWith('..') && this.moduleAt(directory)?.path === module.path;
            return isOurs && this.goFilesIn(directory).length > 0 ? directory : undefined;
        };
        const nearby = within(this.moduleAt(near));
        if (nearby !== undefined)
            return nearby;
        for (const module of this.indexed().modules) {
            const directory = within(module);
            if (directory !== undefined)
                return directory;
        }
        return undefined;
    }
    /**
     * The file behind a path that Go printed in full: from this machine or another, or as an import path under
     * `-trimpath`. `directory` is the folder of the package that the file is known to be in, if any.
     */
    fileBehind(printed, near, directory) {
        const slashed = (0,support_files/* withSlashes */.sq)(printed);
        const local = external_node_path_default().isAbsolute(printed) ? this.relative(printed) : undefined;
        if (local && this.has(local))
            return local;
        const folder = directory ?? this.packageDirectory(posix.dirname(slashed), near);
        // A dependency's path holds its version, or `vendor`.
        if (folder === undefined || /@v\d+\.\d|\/vendor\//.test(slashed))
            return undefined;
        const file = posix.join(folder, posix.basename(slashed));
        return this.has(file) ? file : undefined;
    }
    list(directory) {
        try {
            const real = (0,support_files/* realPath */.Ye)(external_node_path_default().resolve(this.root, directory));
            return (0,support_files/* pathInside */._l)(this.root, real) ? external_node_fs_default().readdirSync(real, { withFileTypes: true }) : [];
        }
        catch {
            return [];
        }
    }
    indexed() {
        if (this.index)
            return this.index;
        const index = { modules: [], byBaseName: new Map() };
        const folders = ['.'];
        for (const folder of folders) {
            for (const entry of this.list(folder)) {
                const file = posix.join(folder, entry.name);
                if (entry.isDirectory()) {
                    if (!entry.name.startsWith('.') && !FOREIGN.test(file) && folders.length < MOST_FOLDERS)
                        folders.push(file);
                }
                else if (entry.name.endsWith('.go'))
                    (0,collections/* getOrAdd */.PD)(index.byBaseName, entry.name, () => []).push(file);
                const module = entry.name === 'go.mod' && this.moduleAt(folder);
                if (module)
                    index.modules.push(module);
            }
        }
        return (this.index = index);
    }
}

;// CONCATENATED MODULE: ./src/render/log/style.ts
function indented(text, indent) {
    return `${indent}${text.trimEnd().replaceAll('\n', `\n${indent}`)}\n`;
}

;// CONCATENATED MODULE: ./src/render/log/failure.ts






const failure_LONGEST_OUTPUT = 16_000;
const INDENT = '    ';
/** A failure as the log shows it unfolded. `output` is given where no fold holds it. */
function failureText(style, name, failure, output = '', test) {
    const { red, bold, dim, cyan, yellow } = style.colors;
    const findings = failure.cause === 'race' ? [failure] : (0,results_tests/* findingsOf */.WX)(failure);
    const attributes = Object.entries(test?.attributes ?? {}).map(([key, value]) => `${key}=${value}`);
    const verb = failure.cause === 'assertion' ? '' : ` ${CAUSE_WORDS[failure.cause]}`;
    const stacks = (failure.stacks ?? []).filter(({ frames }, _, all) => all.length > 1 || frames.length > 1);
    const lines = [
        ...findings.map((finding) => findingText(style, finding)),
        ...stacks.flatMap(({ title, frames }) => [
            dim(`${title}:`),
            ...frames.map((frame) => `  ${cyan((0,render_view/* placeText */.Z9)(frame))} ${dim(frame.function)}`),
        ]),
        ...(attributes.length > 0 ? [dim((0,support_text/* printable */.g$)(attributes.join(', ')))] : []),
        ...(failure.hint ? [yellow(`Hint: ${failure.hint}`)] : []),
        ...otherOutput(failure, output).map((text, index) => (index === 0 ? dim(text) : text)),
        ...(failure.reproduce ? [dim(`$ ${(0,support_text/* printable */.g$)(failure.reproduce)}`)] : []),
    ];
    return `  ${red(`✗ ${bold(name)}${verb}`)}\n${indented(lines.join('\n'), INDENT)}`;
}
function findingText({ colors }, finding) {
    const paint = (line) => line.startsWith('-') ? colors.red(line) : line.startsWith('+') ? colors.green(line) : line;
    const message = (0,support_text/* printable */.g$)((0,support_text/* elide */.o1)(finding.message, failure_LONGEST_OUTPUT));
    const text = finding.diff ? message.split('\n').map(paint).join('\n') : message;
    return finding.file ? `${colors.cyan(`${(0,render_view/* placeText */.Z9)(finding)}:`)} ${text}` : text;
}
/** The test's output, if it says more than the failure has. The runtime's trace has been read already. */
function otherOutput(failure, output) {
    const traceAt = failure.stacks?.length
        ? output.search(/^(panic: |fatal error: |={18}$|WARNING: DATA RACE$| +\S+ test panicked: )/m)
        : -1;
    const own = traceAt < 0 ? output : output.slice(0, traceAt);
    const starts = own.split('\n').filter((line) => line.trim() && !line.startsWith(INDENT + INDENT));
    const told = failure.cause === 'assertion' ? (0,results_tests/* findingsOf */.WX)(failure).length : 0;
    const untold = starts.filter((line) => !failure.message.includes(line.trim()));
    if (untold.length <= told || failure.cause === 'example')
        return [];
    return ['Output:', indented(withoutGoIndent((0,support_text/* elide */.o1)(own, failure_LONGEST_OUTPUT)), '  ').trimEnd()];
}

;// CONCATENATED MODULE: ./src/render/log/package.ts







/** For one package. The artifact has the rest, and GitHub's log viewer slows down long before this. */
const MOST_FOLDED_TESTS = 10_000;
const MANY_TESTS = 2000;
const HUGE_RUN = 10_000;
const MOST_FAILURES = 200;
const package_LONGEST_OUTPUT = 64 * 1024;
const PIECE = 1 << 16;
/** What the log says as a package ends, in pieces. */
function* packageLog(style, ended) {
    const { facts, tests, output } = ended;
    const { format, guard } = style;
    const isRed = facts.status === 'failed' || facts.status === 'unfinished';
    const hasShown = facts.shown !== undefined || tests.some((test) => test.shown);
    if (format === 'failures' && !isRed && !hasShown)
        return;
    const title = guard(titleOf(style, ended));
    const folds = format === 'packages' && style.fold !== undefined;
    const listed = folds ? worthFolding(ended) : [];
    const body = folds ? [...package_treeOf(style, listed, output, false)].join('') : '';
    const more = facts.totals.total > listed.length ? `  … and ${(0,support_text/* count */.U9)(facts.totals.total - listed.length)} more\n` : '';
    yield body && style.fold ? style.fold(title, guard(body) + more) : `${title}\n`;
    if (format === 'tests')
        for (const piece of package_treeOf(style, unbundled(tests), output, true))
            yield guard(piece);
    else if (format !== 'verbose' && hasShown)
        yield guard(shownText(style, ended));
    if (format !== 'verbose')
        yield guard(benchmarkLines(facts));
    if (isRed)
        for (const text of failuresOf(style, ended, folds || format === 'tests' || format === 'verbose'))
            yield guard(text);
}
/** Those that passed are the ones to leave out: a large package's subtests, and late in a huge run all of them. */
function worthFolding({ facts, tests, testsBefore }) {
    const listsPass = (name) => testsBefore < HUGE_RUN && (facts.totals.total <= MANY_TESTS || (0,results_tests/* isTopLevel */["in"])(name));
    return unbundled(tests.filter(({ name, status }) => status !== 'passed' || listsPass(name))).slice(0, MOST_FOLDED_TESTS);
}
function titleOf({ colors }, { facts, context }) {
    const { green, red, dim } = colors;
    const mark = facts.status === 'passed' ? green('✓') : facts.status === 'untested' ? dim('-') : red('✗');
    const remarks = [
        (0,render_view/* packageGist */.Wm)(facts),
        facts.cached ? 'cached' : facts.elapsed > 0 && facts.status !== 'untested' && (0,render_view/* duration */.p0)(facts.elapsed),
        facts.coverage !== null && `${facts.coverage.toFixed(1)}% coverage`,
        context && (0,support_text/* printable */.g$)(context),
    ];
    return `${mark} ${(0,render_view/* packageName */.oZ)(facts)}  ${dim(remarks.filter(Boolean).join(' · '))}`;
}
function* package_treeOf(style, tests, output, withAllOutput) {
    const { green, red, yellow, dim } = style.colors;
    const paints = {
        passed: green,
        failed: red,
        flaky: yellow,
        skipped: dim,
        'expected-failure': yellow,
        unfinished: red,
    };
    const markOf = (status) => paints[status](render_view/* STATUS_MARKS */.ix[status]);
    const passedMark = markOf('passed');
    let piece = '';
    for (const { test, depth, name } of (0,render_view/* rowsOf */.RO)(style, tests)) {
        const indent = '  '.repeat(depth + 1);
        const remarks = (0,render_view/* remarksOn */.rc)(test);
        piece += `${indent}${test.status === 'passed' ? passedMark : markOf(test.status)} ${name}${remarks && dim(` (${remarks})`)}\n`;
        // The remarks give a skip's reason, which is most often all of its output.
        const isTold = test.status === 'skipped' && !withAllOutput;
        if (test.output && !isTold && (withAllOutput || test.status !== 'passed')) {
            piece += indented(withoutGoIndent((0,support_text/* elide */.o1)(test.output, package_LONGEST_OUTPUT)), `${indent}    `);
        }
        if (piece.length < PIECE)
            continue;
        yield piece;
        piece = '';
    }
    yield piece + (output.trim() ? indented(output, '  ') : '');
}
function shownText(style, { facts, tests }) {
    return indented((0,render_view/* shownLines */.TV)(style, facts, tests, style.colors.dim).join('\n'), '  ');
}
function benchmarkLines({ benchmarks = [] }) {
    const width = benchmarks.reduce((widest, { name }) => Math.max(widest, Math.min(80, name.length)), 0);
    const figures = (metrics) => Object.entries(metrics).map(([unit, value]) => `${String(value).padStart(10)} ${unit}`);
    return benchmarks.map(({ name, metrics }) => `  ${[name.padEnd(width), ...figures(metrics)].join(' ')}\n`).join('');
}
function* failuresOf(style, { facts, tests, output, isRepeat }, isOutputShown) {
    if (facts.failure && !isRepeat)
        yield failureText(style, (0,render_view/* packageName */.oZ)(facts), facts.failure, isOutputShown ? '' : output);
    let failures = 0;
    for (const test of tests) {
        if (!test.failure || !(0,results_tests/* isFailing */.DI)(test) || failures++ >= MOST_FAILURES)
            continue;
        yield failureText(style, (0,render_view/* nameOf */.Vb)(style, test.name), test.failure, isOutputShown ? '' : test.output, test);
    }
    if (failures > MOST_FAILURES)
        yield `  … and ${(0,support_text/* count */.U9)(failures - MOST_FAILURES)} more failures\n`;
}

;// CONCATENATED MODULE: ./src/pipeline/live-log.ts








const SILENCE_MS = 60_000;
const PROGRESS_MS = 200;
const BATCH = 1 << 16;
/** Writes the log while tests run. */
class LiveLog {
    output;
    style;
    /** The packages that are running now. */
    open = () => [];
    done = { packages: 0, tests: 0, failed: 0 };
    toldBuildErrors = new Set();
    startedAt = Date.now();
    silence = setInterval(() => this.sayWhatRuns(), SILENCE_MS).unref();
    progress;
    pending = '';
    speaker;
    spoken = new WeakSet();
    constructor(output, style) {
        this.output = output;
        this.style = style;
        if (output.progress)
            this.progress = setInterval(() => this.showProgress(), PROGRESS_MS).unref();
    }
    packageEnded(ended) {
        const { failure, totals } = ended.facts;
        const buildError = (0,results_tests/* isBuildFailure */.HC)(failure) ? `${failure.file}:${failure.message}` : undefined;
        const isRepeat = buildError !== undefined && this.toldBuildErrors.has(buildError);
        if (buildError)
            this.toldBuildErrors.add(buildError);
        for (const piece of packageLog(this.style, { ...ended, isRepeat, testsBefore: this.done.tests }))
            this.add(piece);
        this.done.packages++;
        this.done.tests += totals.total;
        this.done.failed += totals.failed;
    }
    /** A line as `go test -v` prints it. Packages run side by side, so it says whose when that changes. */
    verboseLine(run, line) {
        if (line.startsWith('=== NAME') && line.trim() === '=== NAME')
            return;
        const { speaker } = this;
        const changed = speaker && speaker !== run && (this.spoken.has(run) || this.open().includes(speaker));
        this.speaker = run;
        this.spoken.add(run);
        this.add(this.style.guard(`${changed ? `${this.style.colors.dim(`[${(0,support_text/* oneLine */.TN)(run.name)}]`)}\n` : ''}${(0,support_text/* printable */.g$)(line)}\n`));
    }
    downloaded(modules) {
        const title = `Downloaded ${(0,support_text/* plural */.LS)(modules.length, 'module')}`;
        if (modules.length > 0)
            this.folded(title, modules.join('\n'), `${this.style.colors.dim(title)}\n`);
    }
    /** The go command's words that no failure has shown: warnings, mostly. */
    goSaid(text) {
        if (text)
            this.folded('Standard error', text, this.style.guard(indented(text, '')));
    }
    goFailed(failure) {
        this.add(this.style.guard(failureText(this.style, 'go test', failure)));
    }
    say(words) {
        this.add(this.style.guard(`${this.style.colors.dim((0,support_text/* oneLine */.TN)(words))}\n`));
        this.flush();
    }
    /** Writes what is pending. Gives a promise if the reader is behind. */
    caughtUp() {
        this.flush();
        return this.output.backlog();
    }
    flush() {
        if (!this.pending)
            return;
        this.output.write(this.pending);
        this.pending = '';
        this.silence.refresh();
    }
    stop() {
        this.flush();
        clearInterval(this.silence);
        clearInterval(this.progress);
        this.output.progress?.('');
    }
    add(text) {
        this.pending += text;
        if (this.pending.length > BATCH)
            this.flush();
    }
    folded(title, body, unfolded) {
        this.add(this.style.fold?.(title, this.style.guard(indented(body, '  '))) ?? unfolded);
    }
    sayWhatRuns() {
        const names = this.open().flatMap((run) => {
            const tests = runningTests(run).map((test) => `${(0,render_view/* nameOf */.Vb)(this.style, test.name)} (${run.name})`);
            return tests.length > 0 ? tests : [run.name];
        });
        const time = (0,render_view/* duration */.p0)((Date.now() - this.startedAt) / 1000);
        this.say(names.length > 0 ? `Still running after ${time}: ${(0,support_text/* listSome */.XT)(names, 10)}` : `Still waiting for go after ${time}`);
    }
    showProgress() {
        const open = this.open();
        const { packages, tests, failed } = this.done;
        const facts = [
            `${Math.floor((Date.now() - this.startedAt) / 1000)}s`,
            (0,support_text/* plural */.LS)(packages, 'package'),
            (0,support_text/* plural */.LS)(tests + (0,collections/* sum */.cz)(open, (run) => run.table.size), 'test'),
            failed > 0 && `${(0,support_text/* count */.U9)(failed)} failed`,
            open.length > 0 && `running ${open.map((run) => run.name).join(', ')}`,
        ];
        this.output.progress?.((0,support_text/* oneLine */.TN)(facts.filter(Boolean).join(' · ')));
    }
}

;// CONCATENATED MODULE: ./src/pipeline/session.ts















/** All that one invocation gathers, from the first byte of a log to the report. */
class Session {
    configuration;
    host;
    moduleFolders;
    options;
    repository;
    secrets;
    marks;
    ledger;
    log;
    rawLog;
    rawStderr;
    runs = [];
    coverage = new CoverageProfile();
    errors = [];
    gaps = new Set();
    warnings;
    downloads = new Set();
    stderr = new transcript/* Transcript */.j();
    /** By path in the artifact, where each file or folder is now. */
    attachments = new Map();
    scratch;
    spool;
    constructor(configuration, host, moduleFolders) {
        this.configuration = configuration;
        this.host = host;
        this.moduleFolders = moduleFolders;
        const { options } = configuration;
        this.warnings = [...configuration.warnings];
        this.repository = new Repository(findRoot(moduleFolders, host));
        // A test database's password is often the project's name. That is no secret, and package names must stay whole.
        const isPublic = (value) => /^[a-z_./-]+$/.test(value) && this.repository.hasName(value);
        this.secrets = new events_secrets/* Secrets */.Sb([
            ...options.redact,
            ...(0,events_secrets/* secretsInEnvironment */.WN)(process.env).filter((value) => !isPublic(value)),
        ]);
        this.options = forMaskedLogs(options, this.secrets);
        this.marks = new UserMarks(this.options.expectedFailures, this.options.failOnSkip);
        this.scratch = external_node_path_default().join(host.tempFolder, `go-test-verdict-scratch-${(0,external_node_crypto_namespaceObject.randomUUID)()}`);
        this.spool = new Spool(this.scratchFile('tests'));
        this.ledger = new Ledger(this.spool, this.marks);
        this.log = new LiveLog(host.log, { ...host.surface, format: options.logFormat, testNames: options.testNames });
        this.rawLog = new RawFile(this.outFile(FILE_NAMES.log));
        this.rawStderr = new RawFile(this.outFile(FILE_NAMES.stderr));
    }
    outFile(name) {
        return this.host.outFolder && external_node_path_default().join(this.host.outFolder, name);
    }
    scratchFile(name) {
        try {
            external_node_fs_default().mkdirSync(this.scratch, { recursive: true, mode: 0o700 });
        }
        catch {
            // Whoever uses the file meets the same fault, and knows what it costs.
        }
        return external_node_path_default().join(this.scratch, name);
    }
    /** A folder on this machine, as the report names it. */
    fromRoot(folder) {
        return (0,support_files/* withSlashes */.sq)(external_node_path_default().relative(this.repository.root, folder)) || '.';
    }
    /** After this the report's tests can no longer be read. */
    close() {
        this.log.stop();
        this.rawLog.close();
        this.rawStderr.close();
        try {
            this.spool.close();
            external_node_fs_default().rmSync(this.scratch, { recursive: true, force: true });
        }
        catch {
            // A temporary folder that stays behind is not worth a word.
        }
    }
}

// EXTERNAL MODULE: ./src/render/sentences.ts
var sentences = __nccwpck_require__(554);
;// CONCATENATED MODULE: ./src/render/template.ts






const RENDER_MS = 5000;
const MOST_ALLOCATED = 2e8;
/** Parses the user's Liquid file now, so that a mistake in it stops the run before the tests start. */
async function loadTemplate(file, shownName) {
    const liquid = await engineFor(external_node_path_default().dirname(file));
    let template;
    try {
        template = liquid.parseFileSync(external_node_path_default().basename(file));
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`The template ${shownName} cannot be used: ${(0,errors/* messageOf */.bD)(error).replace(file, shownName)}`);
    }
    return ({ report, sourceUrl }) => {
        // A package's tests are read from disk only if the template asks for them.
        const packages = report.packages.map(({ contents, ...facts }) => {
            let tests;
            return {
                ...facts,
                get tests() {
                    return (tests ??= [...contents.tests()]);
                },
                get output() {
                    return contents.output();
                },
            };
        });
        const summary = (0,support_text/* printable */.g$)(String(liquid.renderSync(template, { ...report, packages, sourceUrl })));
        if (summary.trim() === '')
            throw new Error('its result is empty');
        if (Buffer.byteLength(summary) > SUMMARY_ROOM)
            throw new Error('its result is over 1 MiB');
        return `${summary}\n`;
    };
}
async function engineFor(root) {
    const { Liquid, Output, toValue } = await __nccwpck_require__.e(/* import() */ 694).then(__nccwpck_require__.bind(__nccwpck_require__, 694));
    const asText = (value) => [toValue(value) ?? ''].flat().join('');
    const liquid = new Liquid({
        root,
        strictFilters: true,
        outputEscape: (value) => escapeEverywhere(asText(value)),
        renderLimit: RENDER_MS,
        memoryLimit: MOST_ALLOCATED,
    });
    liquid.registerFilter('sentence', (value) => (0,sentences/* sentence */.e)(asText(value)));
    liquid.registerFilter('code', {
        raw: true,
        handler: (value) => markup_code(asText(value)).replace(/[\\`*_[\]|~]/g, entity),
    });
    liquid.registerFilter('fence', {
        raw: true,
        handler: (value, language) => fence(asText(value), asText(language).replace(/\W/g, '')),
    });
    // Liquid's own `echo` skips the escaping. This one is `{{ }}` by another name.
    liquid.registerTag('echo', {
        parse(token) {
            this.output = liquid.parse(`{{ ${token.args} }}`)[0];
        },
        *render(context, emitter) {
            const output = this.output;
            if (output instanceof Output)
                yield output.render(context, emitter);
        },
    });
    // So does `cycle`, and a summary can do without it.
    delete liquid.tags.cycle;
    return liquid;
}
const entity = (character) => `&#${character.charCodeAt(0)};`;
/** A template puts values into Markdown and HTML alike. An entity is plain text in both. */
function escapeEverywhere(text) {
    return ((0,support_text/* printable */.g$)(text)
        .replace(/[&<>"'\\`*_[\]|~#@$!\n]|:(?=\S)|^[-+= \t]|(?<=^\d{1,9})[.)](?= )|(?<=www)\./g, entity)
        // GitHub finds mentions and references after it has decoded entities. A word joiner hides them.
        .replace(/&#(35|64);/g, '$&&#8288;'));
}

;// CONCATENATED MODULE: ./src/run.ts
// The pipeline: the action and the command differ only in their host, and in how they publish.











async function run(configuration, host, publish) {
    const { options } = configuration;
    const template = options.template
        ? await loadTemplate(external_node_path_default().resolve(host.workspace, options.template), options.template)
        : undefined;
    const session = new Session(configuration, host, await findModuleFolders(configuration, host));
    try {
        const memory = new Memory(session);
        await memory.load();
        let isFromBareLogs = false;
        if ((0,read/* savedLogsOf */.G)(options).length > 0)
            isFromBareLogs = !(await readSavedLogs(session));
        else
            await runTests(session);
        session.log.stop();
        const report = await conclude(session, memory);
        const published = await publish({ outputs: new Outputs(session, report, template), isFromBareLogs });
        await memory.save();
        return published;
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb || session.rawLog.lines === 0 || !session.rawLog.file)
            throw error;
        throw new Error(`${(0,errors/* messageOf */.bD)(error)}. The raw log is in ${session.rawLog.file}`);
    }
    finally {
        session.close();
    }
}


/***/ }),

/***/ 658:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   PD: () => (/* binding */ getOrAdd),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   pD: () => (/* binding */ uniqueBy)
/* harmony export */ });
/* unused harmony export roundRobin */
function getOrAdd(map, key, create) {
    if (!map.has(key))
        map.set(key, create());
    return map.get(key);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        getOrAdd(groups, keyOf(item), () => []).push(item);
    return groups;
}
function uniqueBy(items, keyOf) {
    const firsts = new Map();
    for (const item of items)
        getOrAdd(firsts, keyOf(item), () => item);
    return [...firsts.values()];
}
function sum(items, valueOf) {
    let total = 0;
    for (const item of items)
        total += valueOf(item);
    return total;
}
/** The first of each group, then the second of each, and so on. */
function roundRobin(groups) {
    const rounds = [];
    for (const group of groups)
        group.forEach((item, round) => (rounds[round] ??= []).push(item));
    return rounds.flat();
}


/***/ }),

/***/ 700:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eb: () => (/* binding */ UsageError)
/* harmony export */ });
/** A mistake in the call or its surroundings. Its message is the whole report: no stack trace. */
class UsageError extends Error {
}
function messageOf(error) {
    const message = typeof error === 'object' && error && 'message' in error ? error.message : error;
    return String(message).trim().split('\n', 1)[0] ?? '';
}
/** The one line that a run ends with when it cannot go on. */
function explain(error) {
    return error instanceof UsageError ? error.message : `Unexpected error: ${messageOf(error)}`;
}
function codeOf(error) {
    return error?.code;
}


/***/ }),

/***/ 20:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FG: () => (/* binding */ findUpward),
/* harmony export */   KM: () => (/* binding */ writeFully),
/* harmony export */   Rx: () => (/* binding */ writePieces),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   _N: () => (/* binding */ statOf),
/* harmony export */   _l: () => (/* binding */ pathInside),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   sq: () => (/* binding */ withSlashes),
/* harmony export */   wd: () => (/* binding */ isDirectory)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(24);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const WRITE_SIZE = 2 ** 20;
function writeFully(descriptor, data) {
    for (let written = 0; written < data.length;)
        written += node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeSync(descriptor, data, written);
}
/** Writes a file of any size from its pieces, and creates its folder. */
function writePieces(file, pieces) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), { recursive: true });
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'w');
    // Pieces are small and many, and each write is a system call.
    const pending = Buffer.allocUnsafe(WRITE_SIZE);
    let used = 0;
    try {
        for (const piece of pieces) {
            // A character of a string takes three bytes at most.
            const most = typeof piece === 'string' ? 3 * piece.length : piece.length;
            if (used + most > WRITE_SIZE) {
                writeFully(descriptor, pending.subarray(0, used));
                used = 0;
            }
            if (most > WRITE_SIZE)
                writeFully(descriptor, typeof piece === 'string' ? Buffer.from(piece) : piece);
            else if (typeof piece === 'string')
                used += pending.write(piece, used);
            else {
                pending.set(piece, used);
                used += piece.length;
            }
        }
        writeFully(descriptor, pending.subarray(0, used));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    }
}
function statOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file);
    }
    catch {
        return undefined;
    }
}
const isFile = (file) => statOf(file)?.isFile() ?? false;
const isDirectory = (file) => statOf(file)?.isDirectory() ?? false;
function realPath(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(file);
    }
    catch {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(file);
    }
}
const withSlashes = (file) => file.replaceAll('\\', '/');
/** The path of `file` from `folder`, with forward slashes, or undefined if it lies outside. */
function pathInside(folder, file) {
    const relative = withSlashes(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(folder, file));
    return relative === '..' || relative.startsWith('../') || node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(relative) ? undefined : relative || '.';
}
/** The nearest folder at or above `start` that holds `name`. */
function findUpward(start, name) {
    for (let folder = start;; folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder)) {
        if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name)))
            return folder;
        if (folder === node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder))
            return undefined;
    }
}


/***/ }),

/***/ 577:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ compilePattern)
/* harmony export */ });
/** The engine is loaded only when there is a pattern to compile. */
async function compilePattern(source) {
    const { RE2JS } = await __nccwpck_require__.e(/* import() */ 856).then(__nccwpck_require__.bind(__nccwpck_require__, 856));
    const compiled = RE2JS.compile(source);
    return { source, test: (text) => compiled.test(text) };
}


/***/ }),

/***/ 240:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   MP: () => (/* binding */ escapePattern),
/* harmony export */   TM: () => (/* binding */ firstLine),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   ht: () => (/* binding */ detached),
/* harmony export */   ig: () => (/* binding */ leftOut),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   o1: () => (/* binding */ elide),
/* harmony export */   pP: () => (/* binding */ boundary),
/* harmony export */   xv: () => (/* binding */ truncate)
/* harmony export */ });
/* harmony import */ var strip_ansi__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(348);

// Controls, and the characters that XML forbids. Tab and newline are text.
const UNPRINTABLE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]/;
const EVERY_UNPRINTABLE = new RegExp(UNPRINTABLE, 'g');
/** Text with no colour and no control character. A carriage return ends a line, as it does for GitHub's runner. */
function printable(text) {
    if (!UNPRINTABLE.test(text))
        return text;
    return (0,strip_ansi__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(text)
        .replace(/\r\n?|[\u2028\u2029]/g, '\n')
        .replace(EVERY_UNPRINTABLE, '\ufffd');
}
function oneLine(text) {
    return printable(text).replaceAll('\n', ' ');
}
function firstLine(text) {
    return text.split('\n', 1)[0] ?? '';
}
function count(amount) {
    return String(amount).replace(/\B(?=(\d{3}){1,6}$)/g, ',');
}
function plural(amount, noun) {
    return `${count(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}
/** "a, b and 3 more" */
function listSome(items, most, total = items.length) {
    const shown = items.slice(0, most);
    return total > shown.length ? `${shown.join(', ')} and ${count(total - shown.length)} more` : shown.join(', ');
}
const isLowSurrogate = (text, at) => (text.charCodeAt(at) & 0xfc00) === 0xdc00;
/** The offset at or just before `at` that splits no character. */
function boundary(text, at) {
    return isLowSurrogate(text, at) ? at - 1 : at;
}
function truncate(text, most) {
    return text.length <= most ? text : `${text.slice(0, boundary(text, most - 1))}…`;
}
/** Keeps the start and the end of a long text, in whole lines where it has lines, and says what is missing. */
function elide(text, most) {
    if (text.length <= most)
        return text;
    const half = most >> 1;
    const headBreak = text.lastIndexOf('\n', half);
    const tailBreak = text.indexOf('\n', text.length - half);
    const head = text.slice(0, headBreak > half / 2 ? headBreak : boundary(text, half));
    const tailIsLong = tailBreak >= 0 && tailBreak < text.length - half / 2;
    const tail = text.slice(tailIsLong ? tailBreak + 1 : boundary(text, text.length - half));
    return [head, leftOut(text.length - head.length - tail.length), tail].join('\n');
}
function leftOut(characters) {
    return `… ${plural(characters, 'character')} left out: see the raw log …`;
}
/** A copy that does not keep alive the larger string which `text` was cut from. */
function detached(text) {
    return ` ${text}`.slice(1);
}
/** Escapes for both JavaScript's and Go's regular expressions. */
function escapePattern(text) {
    return text.replace(/[\\.+*?()|[\]{}^$]/g, '\\$&');
}
/** Orders by code unit, so that every machine agrees whatever its locale. */
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}


/***/ }),

/***/ 414:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  p: () => (/* binding */ keepHeapSmall)
});

;// CONCATENATED MODULE: external "node:v8"
const external_node_v8_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");
var external_node_v8_default = /*#__PURE__*/__nccwpck_require__.n(external_node_v8_namespaceObject);
;// CONCATENATED MODULE: ./src/terminal/heap.ts

const LOOK_MS = 50;
const MOST_YOUNG = 16 * 2 ** 20;
const ROOMY_HEAP = 48 * 2 ** 20;
/**
 * Left alone, V8 answers a long log with a young generation of up to 128 MB, and lets garbage pile up to four times the
 * live heap. An action cannot pass flags to node, but V8 reads these two each time that it thinks of growing.
 */
function keepHeapSmall() {
    let flags = '';
    const look = () => {
        const young = external_node_v8_default().getHeapSpaceStatistics().find((space) => space.space_name === 'new_space')?.space_size ?? 0;
        const factor = young >= MOST_YOUNG ? 1 : 2;
        // Zero leaves the choice to V8.
        const percent = external_node_v8_default().getHeapStatistics().total_heap_size >= ROOMY_HEAP ? 30 : 0;
        const wanted = `--semi-space-growth-factor=${factor} --heap-growing-percent=${percent}`;
        if (wanted !== flags)
            external_node_v8_default().setFlagsFromString((flags = wanted));
    };
    setInterval(look, LOOK_MS).unref();
}


/***/ }),

/***/ 955:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ historyFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(24);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(20);


function historyFile(file) {
    return {
        keepsEarlier: false,
        load: async () => (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file) && node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8')) || undefined,
        save: async (text) => {
            // A rename is all or nothing, so a full disk cannot leave half a history.
            const partial = `${(0,_support_files_js__WEBPACK_IMPORTED_MODULE_1__/* .realPath */ .Ye)(file)}.${process.pid}.partial`;
            try {
                (0,_support_files_js__WEBPACK_IMPORTED_MODULE_1__/* .writePieces */ .Rx)(partial, [text]);
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(partial, (0,_support_files_js__WEBPACK_IMPORTED_MODULE_1__/* .realPath */ .Ye)(file));
            }
            finally {
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(partial, { force: true });
            }
        },
    };
}


/***/ }),

/***/ 563:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ StandardOutput)
/* harmony export */ });
const CLEAR_LINE = '\r\x1b[K';
/** How much may wait for a slow reader before the tests' output is left waiting instead. */
const MOST_BACKLOG = 2 ** 20;
/** Standard output as a log. Once its reader has gone, the run goes on without it. */
class StandardOutput {
    cancel;
    progress;
    // Bound now: while a library works, its own writes to the stream are diverted.
    send = process.stdout.write.bind(process.stdout);
    isClosed = false;
    hasProgress = false;
    written = Promise.resolve();
    cancelled;
    constructor(cancel, isTerminal = false) {
        this.cancel = cancel;
        process.stdout.on('error', () => (this.isClosed = true));
        process.stderr.on('error', () => undefined);
        this.cancelled = new Promise((resolve) => cancel.addEventListener('abort', () => resolve()));
        if (isTerminal)
            this.progress = (text) => this.showProgress(text);
    }
    write(text) {
        if (this.isClosed)
            return;
        const whole = this.hasProgress ? CLEAR_LINE + text : text;
        this.hasProgress = false;
        this.written = new Promise((resolve) => {
            try {
                this.send(whole, () => resolve());
            }
            catch {
                // A file takes its writes at once, and so does its error come.
                this.isClosed = true;
                resolve();
            }
        });
    }
    backlog() {
        const isBehind = !this.isClosed && !this.cancel.aborted && process.stdout.writableLength > MOST_BACKLOG;
        return isBehind ? Promise.race([this.written, this.cancelled]) : undefined;
    }
    /** Settles when the reader has it all, or soon after a cancellation. */
    async drained() {
        await Promise.race([this.written, this.cancelled.then(() => new Promise((resolve) => setTimeout(resolve, 500)))]);
    }
    showProgress(text) {
        this.write(text.slice(0, (process.stdout.columns || 80) - 1));
        this.hasProgress = text !== '';
    }
}


/***/ }),

/***/ 122:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ commandSurface)
/* harmony export */ });
/* unused harmony export githubSurface */
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_0__);
// How a log folds, and what it must not say, on each system that shows one.

const COMMAND_START = /^([\t\p{Zs}\p{Cf}]*)::/gmu;
/** The runner obeys this older form anywhere in a line. So does Azure Pipelines its own. */
const EMBEDDED_COMMAND = /##(?=(?:vso)?\[)/g;
/** setup-go's problem matcher makes an error of any line with these, and needs the plain space. */
const MATCHER_BAIT = /(\.go:(?:\d+:\d+:)?) /g;
/** The changes are visible ones: the runner's comparisons may skip characters of no width. */
function guardAgainstCommands(text) {
    return text.replace(COMMAND_START, '$1\\::').replace(EMBEDDED_COMMAND, '##\\').replace(MATCHER_BAIT, '$1\u00a0');
}
function colorsFor({ NO_COLOR, FORCE_COLOR }, byDefault) {
    return picocolors__WEBPACK_IMPORTED_MODULE_0___default().createColors(!NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : byDefault));
}
function githubSurface(environment) {
    return {
        colors: colorsFor(environment, true),
        guard: guardAgainstCommands,
        fold: (title, body) => `::group::${title.replaceAll('%', '%25')}\n${body}::endgroup::\n`,
    };
}
function gitlabSurface(environment) {
    let sections = 0;
    return {
        colors: colorsFor(environment, true),
        // A marker needs a carriage return, and test output has none left.
        guard: (text) => text,
        fold: (title, body) => {
            const id = `${Math.floor(Date.now() / 1000)}:go_test_${++sections}`;
            return `\x1b[0Ksection_start:${id}[collapsed=true]\r\x1b[0K${title}\n${body}\x1b[0Ksection_end:${id}\r\x1b[0K\n`;
        },
    };
}
function commandSurface(environment, isTerminal) {
    if (environment.GITHUB_ACTIONS === 'true')
        return githubSurface(environment);
    if (environment.GITLAB_CI)
        return gitlabSurface(environment);
    return {
        colors: colorsFor(environment, isTerminal),
        guard: environment.CI || environment.TF_BUILD ? guardAgainstCommands : (text) => text,
    };
}


/***/ }),

/***/ 93:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   WN: () => (/* binding */ cancellation),
/* harmony export */   Zw: () => (/* binding */ jobOf),
/* harmony export */   cd: () => (/* binding */ sourceUrlOf)
/* harmony export */ });
/** A cancelled job and Ctrl-C both arrive as signals. Handling them leaves time to stop the tests and report. */
function cancellation() {
    const controller = new AbortController();
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'])
        process.on(signal, () => controller.abort());
    return controller.signal;
}
function sourceUrlOf(environment) {
    const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_SHA, CI_PROJECT_URL, CI_COMMIT_SHA } = environment;
    if (GITHUB_SERVER_URL && GITHUB_REPOSITORY && GITHUB_SHA)
        return `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/blob/${GITHUB_SHA}`;
    return CI_PROJECT_URL && CI_COMMIT_SHA ? `${CI_PROJECT_URL}/-/blob/${CI_COMMIT_SHA}` : undefined;
}
function jobOf({ GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_JOB }, leg) {
    return GITHUB_RUN_ID
        ? { runId: GITHUB_RUN_ID, attempt: Number(GITHUB_RUN_ATTEMPT) || 1, name: GITHUB_JOB ?? '', ...leg }
        : undefined;
}


/***/ }),

/***/ 982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 339:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("module");

/***/ }),

/***/ 24:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 16:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("url");

/***/ }),

/***/ 348:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  A: () => (/* binding */ stripAnsi)
});

;// CONCATENATED MODULE: ./node_modules/ansi-regex/index.js
// Valid string terminator sequences are ESC\ and 0x9c; OSC also accepts BEL.
const ST = String.raw`(?:\u001B\u005C|\u009C)`;

// OSC sequences only: ESC ] ... BEL/ST (or the C1 introducer 0x9d ... BEL/ST).
// Payloads stop at terminators, cancellations, and C1 controls. An unterminated string cannot swallow the next sequence or repeatedly scan its payload from later introducers. Terminals likewise abort a control string on an unexpected ESC.
const stringControls = String.raw`\u0018\u001A\u001B\u0080-\u009F`;
const osc = String.raw`(?:\u001B\]|\u009D)[^\u0007${stringControls}]*(?:\u0007|${ST})`;

// DCS, SOS, PM, APC, and screen window titles have opaque payloads terminated by ST. Nested ESC payloads, such as tmux passthrough, require a parser.
const controlString = String.raw`(?:\u001B[PX^_k]|[\u0090\u0098\u009E\u009F])[^${stringControls}]*${ST}`;

// Linux console palette controls have fixed lengths and no string terminator; iTerm2 terminates its palette assignments. Consume an immediately adjacent OSC terminator, but match these controls before OSC so a later BEL cannot consume visible text.
const linuxPalette = String.raw`\u001B\](?:P[\dA-Fa-f]{7}|R)(?:\u0007|${ST})?`;

// CSI: ESC [ or C1 CSI, parameter bytes (0x30–0x3f), intermediate bytes (0x20–0x2f), then a final byte (0x40–0x7e).
// `= < >` are final bytes in two-byte VT52 escapes (`ESC >`) but parameter bytes in a CSI (`ESC [ > 0 ; 276 ; 0 c`, the device attributes reply). Match CSI first to consume the whole sequence, where its introducer makes the two unambiguous.
const csi = String.raw`(?:\u001B\[|\u009B)[\u0030-\u003F]*[\u0020-\u002F]*[\u0040-\u007E]`;

// Related escapes: ESC, intermediate bytes (0x20–0x2f), then a final byte (0x30–0x7e), or a supported two-byte escape.
// The two-byte final class stays narrow so that ESC followed by an arbitrary character is not read as a sequence. CSI parameters belong only to the CSI form, preventing partial matches and avoiding a second scan with nested repetition.
// Escapes whose final byte is a digit include `ESC 7` and `ESC 8` (save and restore cursor), `ESC ( 0` (line drawing character set), and `ESC # 8` (screen alignment).
// A digit is never a CSI final byte. These escapes end immediately at their final byte, so `ESC 7 l` is read as the escape followed by text rather than a sequence with parameter 7 and final byte `l`.
const ansi_regex_escape = String.raw`\u001B(?:[\u0020-\u002F]+[\u0030-\u007E]|[\dA-PR-TZcf-oq-uy=><~|}])`;

const pattern = `${linuxPalette}|${osc}|${controlString}|${csi}|${ansi_regex_escape}`;

function ansiRegex({onlyFirst = false} = {}) {
	return new RegExp(pattern, onlyFirst ? undefined : 'g');
}

;// CONCATENATED MODULE: ./node_modules/strip-ansi/index.js


const regex = ansiRegex();

function stripAnsi(string) {
	if (typeof string !== 'string') {
		throw new TypeError(`Expected a \`string\`, got \`${typeof string}\``);
	}

	// Fast path: ANSI codes require ESC (7-bit) or CSI (8-bit) introducer
	if (!string.includes('\u001B') && !string.includes('\u009B')) {
		return string;
	}

	// Even though the regex is global, we don't need to reset the `.lastIndex`
	// because unlike `.exec()` and `.test()`, `.replace()` does it automatically
	// and doing it manually has a performance penalty.
	return string.replace(regex, '');
}


/***/ }),

/***/ 330:
/***/ ((module) => {

module.exports = {"rE":"1.0.0"};

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(581);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
