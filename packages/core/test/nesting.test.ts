import { afterEach, expect, test, vi } from 'vitest'
import { encode, epop } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'
import { printable } from '../src/util/printable.ts'

const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)

afterEach(() => vi.restoreAllMocks())

test.each([
  ['header', (extra) => epop({}, { extra })],
  ['payload', (extra) => epop({ extra })],
])(
  "a proof's %s may have 64 levels, and any number of brackets side by side or in text",
  async (_name, proof) => {
    const { check } = harness()
    expect(await check(proof(JSON.parse(nested(63))))).toBe(200)
    expect(await check(proof(JSON.parse(nested(64))))).toBe('proof_malformed')
    expect(await check(proof(['\\', JSON.parse(nested(63))]))).toBe('proof_malformed')
    expect(await check(proof([Array(100).fill({}), `"${'['.repeat(100)}`]))).toBe(200)
  },
)

test('a deeply nested header is refused without being parsed', async () => {
  const { check } = harness()
  const header = encode(`{"typ":${nested(4000)}}`)
  const parse = vi.spyOn(JSON, 'parse')
  expect(await check({ authorization: `EPOP ${header}.e30.AAAA` })).toBe('proof_malformed')
  expect(parse).not.toHaveBeenCalled()
})

test('an event describes only the start of a deep or wide value', () => {
  expect(printable(JSON.parse(nested(4000)))).toBe(nested(100))
  expect(printable(Array(8000).fill(0))).toBe(JSON.stringify(Array(99).fill(0)))
})
