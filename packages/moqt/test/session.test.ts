import { createProof, describeKey, generateKeyPair } from '@epop/client'
import { memoryReplayStore } from '@epop/core'
import { encodeBase64url } from '@epop/cwt'
import { describe, expect, it } from 'vitest'
import { createMoqtProof } from '../src/index.ts'
import { bytes, EVERYTHING, mint, NOW, now, reasonOf, relayWith, target, utf8 } from './setup.ts'

const keyPair = await generateKeyPair('ES256')
const { jkt } = await describeKey(keyPair)
const bound = (claims = {}) => mint({ moqt: EVERYTHING, cnf: { jkt }, ...claims })
const prove = (token, options = {}) => createMoqtProof({ keyPair, token, now, ...target, ...options })
const send = async (relay, request) => reasonOf(await relay.authorize({ ...target, ...request }))
const spellings = (token) => [encodeBase64url(token), Buffer.from(token).toString('base64')].map(utf8)

describe('as it comes off the wire', () => {
  it('a token may be the bytes of its base64', async () => {
    for (const cwtTag of [true, false]) {
      for (const token of spellings(await mint({ moqt: EVERYTHING }, { cwtTag })))
        expect(await send(relayWith(), { token })).toBe('ok')
    }
    for (const text of ['not base64', 'AAAA', 'e30.e30.e30'])
      expect(await send(relayWith(), { token: utf8(text) })).toBe('token_malformed')
  })

  it('a JWT proof may be bytes, and is spent in both forms', async () => {
    const [relay, token] = [relayWith(), await bound()]
    const proof = await prove(token)
    expect(await send(relay, { token, proof: utf8(proof) })).toBe('ok')
    expect(await send(relay, { token, proof })).toBe('replayed')
  })

  it("a proof's ath may cover a token's base64 or its bytes, and no other token", async () => {
    const [relay, raw] = [relayWith(), await bound()]
    const [token] = spellings(raw)
    for (const covered of [token, raw]) {
      const proof = await prove(covered)
      expect([await send(relay, { token, proof }), await send(relay, { token, proof })]).toEqual([
        'ok',
        'replayed',
      ])
    }
    expect(await send(relay, { token, proof: await prove(await bound({ sub: 'b' })) })).toBe('ath_mismatch')
  })
})

describe('a single-use token', () => {
  const once = (claims = {}) =>
    mint({ moqt: EVERYTHING, catreplay: 1, cti: bytes(1), exp: NOW + 9, ...claims })

  it('is good for one session and no other', async () => {
    const [relay, token, session] = [relayWith(), await once(), {}]
    for (const action of ['SETUP', 'SUBSCRIBE', 'SUBSCRIBE'])
      expect(await send(relay, { token, session, action })).toBe('ok')
    for (const form of [token, ...spellings(token)]) {
      expect(await send(relay, { token: form, session: {} })).toBe('token_replayed')
      expect(await send(relay, { token: form })).toBe('token_replayed')
    }
  })

  it('lends a session no claim on another token', async () => {
    const [relay, session, other] = [relayWith(), {}, await once({ cti: bytes(2) })]
    expect(await send(relay, { token: await once(), session })).toBe('ok')
    expect(await send(relay, { token: other, session: {} })).toBe('ok')
    for (const _ of [1, 2]) expect(await send(relay, { token: other, session })).toBe('token_replayed')
  })

  it('goes to one of two sessions that race, for all of its messages', async () => {
    const [replay, token] = [memoryReplayStore(), await once()]
    const verdicts = await Promise.all(
      [relayWith({ replay }), relayWith({ replay })].map((relay) => {
        const session = {}
        return Promise.all([1, 2, 3].map(() => send(relay, { token, session })))
      }),
    )
    expect(verdicts.sort()).toEqual([Array(3).fill('ok'), Array(3).fill('token_replayed')])
  })

  it('is not lost to its session when the store fails once', async () => {
    const store = memoryReplayStore()
    let failures = 1
    const claim = async (...args) =>
      failures-- > 0 ? Promise.reject(new Error('down')) : store.claim(...args)
    const [relay, request] = [relayWith({ replay: { claim } }), { token: await once(), session: {} }]
    expect([await send(relay, request), await send(relay, request)]).toEqual([
      'replay_store_unavailable',
      'ok',
    ])
  })

  it('still expires, keeps its scopes and needs its proofs', async () => {
    let time = NOW
    const relay = relayWith({ now: () => time * 1000 })
    const token = await once({ cnf: { jkt }, moqt: [{ actions: ['PUBLISH'], namespace: {}, track: {} }] })
    const request = { token, session: {}, proof: await prove(token) }
    expect([await send(relay, request), await send(relay, request)]).toEqual(['ok', 'replayed'])
    expect(await send(relay, { ...request, proof: undefined })).toBe('proof_missing')
    const fetch = { action: 'FETCH' }
    expect(await send(relay, { ...request, ...fetch, proof: await prove(token, fetch) })).toBe(
      'not_authorized',
    )
    time += 9
    expect(await send(relay, { ...request, proof: await prove(token) })).toBe('token_expired')
  })
})

describe('a spent proof', () => {
  async function secondsKept(claims, sign = prove) {
    const lifetimes = []
    const replay = { claim: (_key, ttlMs) => lifetimes.push(ttlMs / 1000) > 0 }
    const token = await bound(claims)
    expect(await send(relayWith({ replay, requireAth: false }), { token, proof: await sign(token) })).toBe(
      'ok',
    )
    return lifetimes[0]
  }

  it('is remembered for its own window', async () => {
    const windows = [{}, { catdpop: { window: 10 } }, { catdpop: { window: 9000 } }]
    expect(await Promise.all(windows.map((claims) => secondsKept(claims)))).toEqual([120, 70, 360])
  })

  it('is remembered for the longest window if no ath ties it to its token', async () => {
    const actx = { type: 'moqt', action: 'PUBLISH', tns: 'example.2ecom', tn: '.2fbob' }
    expect(await secondsKept({}, () => createProof({ keyPair, actx, now }))).toBe(360)
  })
})
