import js from '@eslint/js'
import regexp from 'eslint-plugin-regexp'
import globals from 'globals'
import typescript from 'typescript-eslint'

// Data flows down this list, and a part imports only from those above it.
const LAYERS = [
  'support/',
  'wasm/',
  'events/',
  'results/',
  'source/',
  'diagnosis/',
  'go/',
  'git/',
  'cache/',
  'policy/',
  'history/',
  'render/',
  'options/',
  'setup/',
  'gather/',
  'investigate/',
  'judge/',
  'publish/',
  'run.ts',
  'terminal/',
  'github/',
  'action.ts',
  'cli.ts',
]

const importPattern = (layer) => `^(\\./|(\\.\\./)+)${layer.replace('.ts', '\\.js$')}`

const oneWayImports = LAYERS.map((layer, index) => {
  const below = LAYERS.slice(index + 1).map((later) => ({
    regex: layer.endsWith('/') ? importPattern(later).replace('\\./|', '') : importPattern(later),
    message: `src/${layer} must not import src/${later}: see docs/architecture.md.`,
  }))
  const io = { regex: '^node:(fs|child_process|net|https?)', message: 'Renderers and policies do no I/O.' }
  return {
    files: [layer.endsWith('/') ? `src/${layer}**` : `src/${layer}`],
    rules: {
      'no-restricted-imports': ['error', { patterns: /^(render|policy)/.test(layer) ? [...below, io] : below }],
    },
  }
})

export default typescript.config(
  { ignores: ['dist', 'coverage', 'out'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { 'no-control-regex': 'off' } },
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  {
    // Test output is hostile input: no pattern may take more than linear time on it.
    files: ['src/**/*.ts'],
    plugins: { regexp },
    rules: { 'regexp/no-super-linear-backtracking': 'error', 'regexp/no-super-linear-move': 'error' },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  oneWayImports,
)
