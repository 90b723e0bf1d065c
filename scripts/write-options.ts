// Writes action.yml, and the tables in docs/reference.md, from the table of options.
import fs from 'node:fs'
import { actionManifest, withOptionTables } from './option-texts.js'

fs.writeFileSync('action.yml', actionManifest())
fs.writeFileSync('docs/reference.md', await withOptionTables(fs.readFileSync('docs/reference.md', 'utf8')))
