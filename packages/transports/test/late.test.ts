import { ReplayFenceError } from '@epop/core'
import { protectRecords, recordSigner } from '@epop/transports/kafka'
import { publishVerifier } from '@epop/transports/mqtt'
import { expect, it, onTestFinished, vi } from 'vitest'
import { OPAQUE_API, SECRET, startIssuer } from '../../oidc-provider/test/setup.ts'
import { createWorld, signer, thiefKeys } from './support/world.ts'

const handlers = { onAccepted() {}, onRefused() {} }
const late = () => Date.now() - 100_000

async function verdictOn(signing, { verifier }) {
  const { messages } = await recordSigner(signing)({ topic: 'orders', messages: [{ value: 'tea' }] })
  let verdict = 'accepted'
  const handle = protectRecords(verifier, {
    ...handlers,
    onRefused: (_payload, refusal) => (verdict = refusal),
  })
  await handle({ topic: 'orders', partition: 0, message: { ...messages[0], offset: '5' } })
  return verdict
}

/** What the Kafka consumer and the MQTT subscriber print as they start. */
function warningsOf(options, rule) {
  const { verifier } = createWorld(options)
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  protectRecords(verifier, { ...handlers, rule })
  publishVerifier(verifier, { rule })
  return warn.mock.calls.flat()
}

it.each([
  [{ maxAge: 900, cnonce: { required: true } }, {}],
  [{ maxAge: 900, cnonce: { seed: 'A'.repeat(43), seedId: 's1' } }, {}],
  [{ maxAge: 900 }, { cnonce: true }],
  [{ maxAge: 900 }, { cnonce: { required: true } }],
])('says at start-up that a cnonce rules late messages out (%#)', (options, rule) => {
  const message = '"cnonce" can refuse a message that is more than 30 s late, although "maxAge" is 900'
  expect(warningsOf(options, rule)).toEqual(Array(2).fill(expect.stringContaining(message)))
})

it.each([
  [{ cnonce: { required: true, step: 10 } }, {}],
  [{ maxAge: 900, cnonce: { required: true } }, { maxAge: 60 }],
  [{ maxAge: 900 }, { cnonce: false }],
  [{ maxAge: 900 }, {}],
])('is silent when no late message with a cnonce is expected (%#)', (options, rule) => {
  expect(warningsOf(options, rule)).toEqual([])
})

it('goes on serving prompt records after that warning, and refuses late ones', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const world = createWorld({ maxAge: 900, cnonce: { required: true } })
  const signing = { ...(await signer()), cnonce: { step: 30 } }
  expect(await verdictOn(signing, world)).toBe('accepted')
  expect(await verdictOn({ ...signing, now: late }, world)).toEqual({ status: 401, reason: 'cnonce_invalid' })
})

it('accepts a late record whose cnonce step covers maxAge', async () => {
  const world = createWorld({ maxAge: 900, cnonce: { required: true, step: 900 } })
  expect(await verdictOn({ ...(await signer()), cnonce: { step: 900 }, now: late }, world)).toBe('accepted')
})

it("accepts a late record with an opaque token, though the issuer's own window has passed", async () => {
  const provider = await startIssuer()
  const { key, access_token } = await provider.login({ resource: OPAQUE_API })
  const world = createWorld({
    ...{ issuer: provider.url, audience: OPAQUE_API, jwks: undefined, maxAge: 900 },
    introspection: { clientId: 'api', clientSecret: SECRET },
  })
  const signing = { keyPair: key, accessToken: access_token, now: late }
  expect(await verdictOn({ ...signing, keyPair: thiefKeys }, world)).toMatchObject({ status: 401 })
  expect(await verdictOn(signing, world)).toBe('accepted')
})

it("hands a record from before the store's fence to onRefused at once", async () => {
  const world = createWorld({ replay: { claim: () => Promise.reject(new ReplayFenceError()) } })
  expect(await verdictOn(await signer(), world)).toEqual({ status: 503, reason: 'replay_fenced' })
})
