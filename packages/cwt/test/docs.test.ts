// The code blocks of the CAT, generic DPoP and MOQT pages run as they stand, and print what their comments say.
import { expect, onTestFinished, test, vi } from 'vitest'
import { blockOf, runBlock } from '../../../test/support/recipe.ts'

test.each([
  ['generic-dpop', 'Verify a proof and its token', ['worker-1', 'worker-1']],
  ['generic-dpop', "Bind a new token to the caller's key", []],
  ['cat', 'Accept tokens on a route', []],
  ['cat', 'Keep issuers apart', []],
  ['cat', 'Read and write plain CWTs', ['viewer-1', expect.objectContaining({ ok: true })]],
  ['moqt', 'Authorize each message', ['allowed']],
  ['moqt', 'Demand nonces', [1, 'nonce_missing', 2, 'allowed']],
  ['moqt', 'Read tokens off the wire', [Uint8Array.of(0xd8, 0x3d, 0xd1)]],
])('%s: %s', async (page, heading, printed) => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  await runBlock(blockOf(`docs/${page}.md`, heading))
  expect(log.mock.calls.flat()).toEqual(printed)
})
