import { expect, test } from '@jest/globals'
import { sentence } from '../../src/render/sentences.js'
import { recorded, reportOn } from '../helpers/engine.js'

test.each([
  ['TestCartAddsItems', 'Cart adds items'],
  ['TestWritesValidXMLHeader', 'Writes valid XML header'],
  ['TestDecodesUTF16Quickly', 'Decodes UTF16 quickly'],
  ['TestKeeps3Copies', 'Keeps 3 copies'],
  ['TestListsURLsAUserSaved', 'Lists URLs a user saved'],
  ['TestCallsAPIs', 'Calls APIs'],
  ['TestJSONIsAsGiven', 'JSON is as given'],
  ['TestS390XAssembler', 'S390X assembler'],
  ['TestOpenStore_Fails_Early', 'OpenStore fails early'],
  ['Test_Store__Opens', 'Store opens'],
  ['TestOpenStore/With_Lock', 'Open store with lock'],
  ['TestStore/is_read-Only', 'Store is read-only'],
  ["TestStore/finds_'Tea'_again", "Store finds 'tea' again"],
  ['TestSum/n=3', 'Sum n=3'],
  ['Test/legacy/bug42', 'Legacy bug 42'],
  ['FuzzDecode', '[fuzz] Decode'],
  ['Test', 'Test'],
])('%s reads "%s"', (name, text) => {
  expect(sentence(name)).toBe(text)
})

test("people read sentences, and programs get Go's names", async () => {
  const { summary, annotations, junit, tests } = await reportOn(recorded('demo.jsonl'), { testNames: 'sentences' })
  expect(summary).toContain('<h4>❌ Total three of a kind</h4>')
  expect(annotations[0].title).toBe('Total three of a kind failed')
  expect(junit).toContain('name="TestTotal/three_of_a_kind"')
  expect(tests['TestTotal/three_of_a_kind'].failure.reproduce).toContain('^TestTotal$/^three_of_a_kind$')
})
