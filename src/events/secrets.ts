import { getOrAdd } from '../support/collections.js'
import { detached, escapePattern } from '../support/text.js'
import { ByteSearch } from './byte-search.js'

export const MASK = '***'

const SECRET_NAME =
  /TOKEN|SECRET|PASSWORD|PASSWD|PASSPHRASE|CREDENTIAL|(API|PRIVATE|ACCESS)_?KEY|(^|_)(KEY|PASS|PAT|AUTH|DSN|WEBHOOK)(_|$)|_PWD$/i
/** Variables that say where a secret is, or something else about it. */
const ABOUT_A_SECRET =
  /_(FILE|PATH|DIR|SOCK|NAME|TYPE|MODE|METHOD|ENABLED|TTL|USER|USERNAME|HOST|DOMAIN|BACKEND|PROVIDER|ISSUER|AUDIENCE|SOURCE|SCHEME|REGION|ALGORITHM)$|^GIT_CONFIG_KEY_/i
/** As printed, as JSON has it, or as Go 1.27 leaves it: without its escape byte. */
const COLOUR = /(?:\x1b|\\u001b)?\[[\d;]{0,20}[mK]/g
const ORDINARY =
  /^(true|false|null|none|pass|fail|skip|test|testing|enabled|disabled|default|example|password|secret|changeme|postgres|mysql|localhost|admin|root|[\d.]{0,5}|[^\p{L}\p{N}]*)$/iu
const SHORTEST_GIVEN = 4
const SHORTEST_FROM_ENVIRONMENT = 6

/** Replacing such a value would damage the log, and hide nothing. */
export function isOrdinary(value: string): boolean {
  return value.length < SHORTEST_GIVEN || ORDINARY.test(value)
}

export function secretsInEnvironment(environment: NodeJS.ProcessEnv): string[] {
  return Object.entries(environment)
    .filter(([name]) => SECRET_NAME.test(name) && !ABOUT_A_SECRET.test(name))
    .flatMap(([, value]) => (value ?? '').split('\n').map((line) => line.trim()))
    .filter((line) => line.length >= SHORTEST_FROM_ENVIRONMENT)
}

const jsonEscaped = (text: string): string => JSON.stringify(text).slice(1, -1)

const unicodeEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

const goJsonEscaped = (text: string): string => jsonEscaped(text).replace(/[<>&\u2028\u2029]/g, unicodeEscape)

function markupEscaped(text: string, quote: string, apostrophe: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': quote, "'": apostrophe }
  return text.replace(/[&<>"']/g, (character) => entities[character] ?? character)
}

/** The ways in which a test is likely to print a value. */
function printedForms(value: string): string[] {
  const inUrl = encodeURIComponent(Buffer.from(value).toString())
  const inGoUrl = inUrl.replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)
  const unescaping = (escapes: RegExp): string => inGoUrl.replace(escapes, decodeURIComponent)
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
  ]
}

const longestFirst = (texts: string[]): string[] => [...new Set(texts)].sort((a, b) => b.length - a.length)
const anyOf = (texts: string[]): RegExp => new RegExp(texts.map(escapePattern).join('|') || '(?!)', 'g')

/** A diff or a search may colour part of a secret, and the reports drop colour. Such a text loses it here. */
function masked(text: string, secrets: RegExp, hide: (form: string) => string): string {
  const coloured = text.replace(secrets, hide)
  const plain = coloured.replace(COLOUR, '')
  return plain !== coloured && plain.search(secrets) >= 0 ? plain.replace(secrets, hide) : coloured
}

/** Finds and masks secret values, in each form that escaping gives them. */
export class Secrets {
  isEmpty = true
  private readonly values = new Set<string>()
  private forms: string[] = []
  private inText = anyOf([])
  /** Both look for the forms as they stand in a raw log. */
  private inBytes = anyOf([])
  private search = new ByteSearch([])
  /** The forms that have been masked so far. */
  private readonly met = new Set<string>()
  private readonly namesByMasked = new Map<string, Set<string>>()

  constructor(values: string[]) {
    this.add(values)
  }

  /** A script may come by secrets of its own while it runs. */
  add(values: string[]): void {
    const known = this.values.size
    for (const value of values) if (!isOrdinary(value)) this.values.add(value)
    if (this.values.size === known) return
    this.forms = longestFirst([...this.values].flatMap(printedForms))
    this.isEmpty = this.forms.length === 0
    this.inText = anyOf(this.forms)
    const escaped = this.forms.flatMap((form) => [form, jsonEscaped(form), goJsonEscaped(form)])
    const logged = longestFirst(escaped).map((form) => Buffer.from(form))
    this.inBytes = anyOf(logged.map((form) => form.toString('latin1')))
    this.search = new ByteSearch(logged)
  }

  readonly mask = (text: string): string => masked(text, this.inText, this.hide)

  /** Masks the name of a package or a top-level test, and keeps the real one for the go command. */
  readonly maskName = (name: string): string => {
    const shown = this.mask(name)
    if (shown !== name) getOrAdd(this.namesByMasked, shown, () => new Set()).add(name)
    return shown
  }

  readonly realNames = (shown: string): string[] => [...(this.namesByMasked.get(shown) ?? [shown])]

  /** What a mask may stand for: a value that the log has held, or one that the user's own `rule` spells out. */
  hiddenFrom(rule: string): string[] {
    return this.forms.filter((form) => this.met.has(form) || rule.includes(form))
  }

  private readonly hide = (form: string): string => {
    if (!this.met.has(form)) this.met.add(detached(form))
    return MASK
  }

  /** For bytes of any encoding: all but the secrets stay as they are. */
  maskBytes(bytes: Buffer): Buffer {
    return Buffer.from(masked(bytes.toString('latin1'), this.inBytes, this.hide), 'latin1')
  }

  occursIn(bytes: Buffer, mayHaveColour = true): boolean {
    if (this.search.findsIn(bytes)) return true
    const plain = mayHaveColour ? bytes.toString('latin1').replace(COLOUR, '') : undefined
    return plain !== undefined && plain.length < bytes.length && this.search.findsIn(Buffer.from(plain, 'latin1'))
  }

  /** Whether the text ends in the first part of a secret. */
  mayContinue(text: string): boolean {
    return this.forms.some((form) => {
      const first = form.charAt(0)
      for (let at = text.indexOf(first, text.length - form.length + 1); at >= 0; at = text.indexOf(first, at + 1)) {
        if (form.startsWith(text.slice(at))) return true
      }
      return false
    })
  }
}
