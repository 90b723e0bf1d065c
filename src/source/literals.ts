// The fields and rows of composite literals.
import { lastNameOf } from './calls.js'
import type { Evaluator } from './evaluator.js'
import type { PackageSource } from './package-source.js'
import { localDeclaration } from './scope.js'
import type { Syntax } from './syntax.js'
import { asScalar, type Bindings, integer, listOf, type Literal, type Table, type Value } from './values.js'

const LISTS = new Set(['slice_type', 'array_type', 'implicit_length_array_type'])
const MOST_STEPS = 6

/** A struct's field. An embedded one bears its type's name. */
interface Field {
  name: string
  type: Syntax | undefined
  isEmbedded: boolean
}

export function fieldOf(evaluator: Evaluator, literal: Literal, name: string, depth = 0): Value {
  const fields = fieldsOf(underlying(literal.type, evaluator.source))
  const elements = literal.body.children
  const index = fields.findIndex((field) => field.name === name)
  const isKeyed = elements[0]?.type === 'keyed_element' || elements.length === 0
  const given = isKeyed ? elements.find((each) => each.field('key')?.text === name)?.field('value') : elements[index]
  const type = fields[index]?.type
  if (given) return elementOf(evaluator, given, type, literal.bindings)
  if (type) return zeroOf(type)
  for (const embedded of depth < MOST_STEPS ? fields.filter(({ isEmbedded }) => isEmbedded) : []) {
    const inner = fieldOf(evaluator, literal, embedded.name, depth + 1)
    const value = inner?.kind === 'literal' ? fieldOf(evaluator, inner, name, depth + 1) : undefined
    if (value) return value
  }
  return undefined
}

export function tableOfLiteral(evaluator: Evaluator, { body, type: written, bindings }: Literal): Table | undefined {
  const type = underlying(written, evaluator.source)
  const read = (node: Syntax | undefined, role: string): Value =>
    node && elementOf(evaluator, node, type?.field(role), bindings)
  const isKeyed = body.children.some((node) => node.type === 'keyed_element')
  if (type?.type !== 'map_type' && !LISTS.has(type?.type ?? '')) return undefined
  if (type?.type !== 'map_type' && !isKeyed) {
    return listOf(body.children.map((node) => ({ node, value: () => read(node, 'element') })))
  }
  const role = type?.type === 'map_type' ? 'value' : 'element'
  const rows = body.children.map((node) => ({
    node,
    key: () => read(node.field('key'), 'key'),
    value: () => read(node.type === 'keyed_element' ? node.field('value') : node, role),
  }))
  return { kind: 'table', rows, isOrdered: false, isCertain: role === 'value' }
}

/** A value given to something of a declared type, which may print in its own way. */
export function typed(value: Value, type: Syntax | undefined): Value {
  const scalar = asScalar(value)
  if (!scalar || !type || type.type === 'interface_type' || type.text === 'any' || zeroOf(type)) return value
  return { ...scalar, verbs: type.text === '[]byte' ? 'sq' : 'd' }
}

export function zeroOf(type: Syntax): Value {
  if (type.type === 'map_type' || type.type === 'slice_type') return listOf([])
  const name = type.type === 'type_identifier' ? type.text : ''
  if (name === 'string') return { kind: 'string', text: [''] }
  if (name === 'bool') return { kind: 'boolean', text: ['false'] }
  return /^(u?int(8|16|32|64)?|byte|rune)$/.test(name) ? integer(0) : undefined
}

/** Within a literal, the type of another may be left out. */
function elementOf(evaluator: Evaluator, node: Syntax, type: Syntax | undefined, bindings: Bindings): Value {
  if (node.type === 'literal_value') return { kind: 'literal', body: node, type, bindings }
  return typed(evaluator.valueOf(node, bindings), type)
}

function fieldsOf(struct: Syntax | undefined): Field[] {
  const declarations = struct?.type === 'struct_type' ? (struct.children[0]?.children ?? []) : []
  return declarations.flatMap((declaration): Field[] => {
    const type = declaration.field('type')
    const names = declaration.fields('name')
    if (names.length === 0) return [{ name: lastNameOf(type), type, isEmbedded: true }]
    return names.map(({ text }) => ({ name: text, type, isEmbedded: false }))
  })
}

/** Follows names and pointers to a type that is written out. */
function underlying(written: Syntax | undefined, source: PackageSource): Syntax | undefined {
  let type = written
  for (let step = 0; type && step < MOST_STEPS; step++) {
    if (type.type === 'pointer_type' || type.type === 'generic_type') type = type.children[0]
    else if (type.type === 'type_identifier' || type.type === 'qualified_type') {
      const local = type.type === 'type_identifier' ? localDeclaration(type) : undefined
      const [declared] = local ? [] : source.resolve(type.file, lastNameOf(type), type.field('package')?.text)
      type = (local?.parent ?? declared?.file.syntaxOf(declared.declaration))?.field('type')
    } else return type
  }
  return undefined
}
