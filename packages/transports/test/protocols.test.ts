import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { RECEIVERS } from './support/receivers.ts'
import { createWorld, envelopeFor, issuer, signer, thiefKeys } from './support/world.ts'

const http = { name: 'HTTP', rctx: { res: 'https://api.example.com/orders', method: 'GET' } }

for (const { name, rctx, start, isMissing } of RECEIVERS) {
  describe.skipIf(isMissing)(name, () => {
    const world = createWorld()
    let receiver
    beforeAll(async () => {
      receiver = await start(world.verifier, { scope: 'use' })
    })
    afterAll(() => receiver?.stop())

    const verdict = async (envelope) => [(await receiver.present(await envelope)).outcome, world.lastReason()]

    it('accepts an envelope once, and refuses its replay', async () => {
      const envelope = await envelopeFor(rctx)
      expect(await verdict(envelope)).toEqual(['accepted', undefined])
      expect(await verdict(envelope)).toEqual(['refused', 'replayed'])
    })

    it("refuses a stolen token in the thief's own envelope", async () => {
      expect(await verdict(envelopeFor(rctx, { keyPair: thiefKeys }))).toEqual(['refused', 'key_mismatch'])
    })

    it('refuses a token that is bound to no key', async () => {
      const accessToken = await issuer.token({ scope: 'use', scheme: 'Bearer' })
      expect(await verdict(envelopeFor(rctx, { accessToken }))).toEqual(['refused', 'token_not_bound'])
    })

    it('refuses an envelope for another resource', async () => {
      expect(await verdict(envelopeFor({ ...rctx, res: `${rctx.res}2` }))).toEqual([
        'refused',
        'res_mismatch',
      ])
    })

    it('refuses an envelope for another method, or the same in another letter case', async () => {
      const otherCase = rctx.method.replace(/^./, (first) => (first === 't' ? 'T' : first.toLowerCase()))
      for (const method of ['Other', otherCase]) {
        expect(await verdict(envelopeFor({ ...rctx, method }))).toEqual(['refused', 'method_mismatch'])
      }
    })

    it('refuses no envelope, a bare token, and an envelope without rctx', async () => {
      for (const envelope of [undefined, (await signer()).accessToken, envelopeFor(undefined)]) {
        expect((await verdict(envelope))[0]).toBe('refused')
      }
    })

    it('tells the sender the same whichever step failed', async () => {
      const first = await receiver.present('garbage')
      expect(await receiver.present(await envelopeFor(rctx, { keyPair: thiefKeys }))).toEqual(first)
      expect(await receiver.present(await envelopeFor({ ...rctx, method: 'Other' }))).toEqual(first)
    })

    it('tells a missing scope and an outage apart from a refusal', async () => {
      expect(await verdict(envelopeFor(rctx, await signer('other')))).toEqual([
        'forbidden',
        'insufficient_scope',
      ])
      onTestFinished(() => {
        world.isDown = false
      })
      world.isDown = true
      expect(await verdict(envelopeFor(rctx))).toEqual(['outage', 'replay_store_unavailable'])
    })

    it('refuses the envelopes of every other protocol', async () => {
      for (const other of [http, ...RECEIVERS].filter((other) => other.name !== name)) {
        const envelope = envelopeFor({ id: rctx.id, ...other.rctx })
        expect(await verdict(envelope), other.name).toEqual(['refused', 'res_mismatch'])
      }
    })
  })
}

it("HTTP refuses every other protocol's envelope", async () => {
  const { verifier } = createWorld()
  const reasonFor = async (rctx) => {
    const headers = { authorization: `EPOP ${await envelopeFor(rctx)}` }
    return (await verifier.verifyRequest(new Request(http.rctx.res, { headers }))).reason
  }
  expect(await reasonFor(http.rctx)).toBeUndefined()
  for (const { rctx } of RECEIVERS) expect(await reasonFor(rctx)).toBe('res_mismatch')
})
