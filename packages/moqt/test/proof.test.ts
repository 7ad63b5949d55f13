import { createProof, describeKey, generateKeyPair } from '@epop/client'
import { coseThumbprint, createCwtProof, decodeCwt } from '@epop/cwt'
import { describe, expect, it } from 'vitest'
import { createDevice } from '../../../test/support/signing-device.ts'
import { createMoqtProof } from '../src/index.ts'
import { ACTIONS, bytes, EVERYTHING, map, mint, NOW, now, reasonOf, relayWith, target } from './setup.ts'

const [keyPair, thief] = [await generateKeyPair('ES256'), await generateKeyPair('ES256')]
const { jwk, jkt } = await describeKey(keyPair)
const ckt = await coseThumbprint(jwk)
const bound = (claims = {}) => mint({ moqt: EVERYTHING, cnf: { jkt }, ...claims })
const token = await bound()
const context = { type: 'moqt', action: 'PUBLISH', tns: 'example.2ecom', tn: '.2fbob' }

describe.each(['jwt', 'cwt'])('a %s proof', (format) => {
  const prove = (options = {}) => createMoqtProof({ keyPair, token, format, now, ...target, ...options })
  const send = async (proof, request = {}, relay = relayWith()) =>
    reasonOf(await relay.authorize({ token, proof: await proof, ...target, ...request }))
  const withContext = (fields, more = {}) => {
    const options = { keyPair, accessToken: token, actx: { ...context, ...fields }, now, ...more }
    const cwtKeys = { action: 1, tns: 2, tn: 3, parameters: 4 }
    return format === 'jwt' ? createProof(options) : createCwtProof({ ...options, cwtKeys })
  }

  it('must come from the key in cnf, by jkt or ckt', async () => {
    for (const cnf of [{ jkt }, { ckt }, { jkt, ckt }]) {
      const token = await bound({ cnf })
      expect(await send(prove({ token }), { token })).toBe('ok')
      expect(await send(prove({ token, keyPair: thief }), { token })).toBe('key_mismatch')
      expect(await send(undefined, { token })).toBe('proof_missing')
    }
    for (const cnf of [{ jkt: ckt }, { ckt: jkt }, { jkt: ckt, ckt }]) {
      const token = await bound({ cnf })
      expect(await send(prove({ token }), { token })).toBe('key_mismatch')
    }
  })

  it('may come from an external key', async () => {
    const device = await createDevice()
    const token = await bound({ cnf: { jkt: device.jkt } })
    expect(await send(prove({ token, keyPair: device.keyPair }), { token })).toBe('ok')
  })

  it.each([
    { action: 'CLIENT_SETUP', namespace: undefined },
    { action: 'ANNOUNCE' },
    { action: 'SUBSCRIBE_NAMESPACE' },
  ])('has an empty tn where the message names no track: %j', async (message) => {
    const request = { ...message, track: undefined }
    const proof = await prove({ ...request, endpoint: 'relay.example' })
    const tn =
      format === 'jwt'
        ? JSON.parse(Buffer.from(proof.split('.')[1], 'base64url')).actx.tn
        : decodeCwt(proof).claims.get(400).get(3)
    expect(tn).toBe('')
    expect(await send(proof, request)).toBe('ok')
  })

  it('reads cnf member 3 as jkt only by option', async () => {
    const token = await mint({ moqt: EVERYTHING, 8: map([3, Buffer.from(jkt, 'base64url')]) })
    expect(await send(prove({ token }), { token })).toBe('token_not_bound')
    expect(await send(undefined, { token })).toBe('proof_missing')
    expect(await send(prove({ token }), { token }, relayWith({ labels: { jkt: 3 } }))).toBe('ok')
  })

  it('is good for its own action only', async () => {
    const relay = relayWith()
    for (const made of ACTIONS) {
      for (const action of ACTIONS) {
        const isSame = action === made || (action.endsWith('_SETUP') && made.endsWith('_SETUP'))
        expect(await send(prove({ action: made }), { action }, relay)).toBe(isSame ? 'ok' : 'actx_mismatch')
      }
    }
  })

  it.each([
    { type: 'moq' },
    { action: 'DANCE' },
    { action: 6 },
    { tns: 'example.2eorg' },
    { tns: 'example.2Ecom' },
    { tns: 'example.com' },
    { tns: '.65xample.2ecom' },
    { tns: undefined },
    { tn: '.2falice' },
    { tn: '/bob' },
    { tn: undefined },
    { parameters: 'text' },
    { resource: 'moqt://relay?tns=example.2ecom' },
    { resource: 'moqt://relay?tns=other&tn=.2fbob' },
    { resource: 'moqt://relay?tns=example.2ecom&tn=.2fbob&tn=other' },
    { resource: 'https://relay?tns=example.2ecom&tn=.2fbob' },
    { resource: 5 },
  ])('is refused with %j in its context', async (fields) => {
    expect(await send(withContext({}))).toBe('ok')
    expect(await send(withContext(fields))).toBe('actx_mismatch')
  })

  it("may name the action by either table's name, and no namespace for SETUP", async () => {
    for (const [action, name] of [
      ['SUBSCRIBE_NAMESPACE', 'SUB_NS'],
      ['SUB_NS', 'SUBSCRIBE_NAMESPACE'],
      ['ANNOUNCE', 'PUBLISH_NAMESPACE'],
    ]) {
      expect(await send(withContext({ action: name }), { action })).toBe('ok')
    }
    const nameless = { namespace: undefined, track: undefined }
    const proof = (action, tns) => withContext({ action, tns, tn: undefined })
    for (const tns of [undefined, ''])
      expect(await send(proof('SETUP', tns), { ...nameless, action: 'CLIENT_SETUP' })).toBe('ok')
    expect(await send(proof('SUB_NS', undefined), { ...nameless, action: 'SUB_NS' })).toBe('actx_mismatch')
    expect(await send(proof('SUB_NS', ''), { ...nameless, action: 'SUB_NS', namespace: [''] })).toBe(
      'actx_mismatch',
    )
  })

  it('may have a resource, which names this relay if it has an endpoint', async () => {
    const relay = relayWith({ endpoint: 'relay.example' })
    expect(await send(prove({ endpoint: 'other.example' }))).toBe('ok')
    expect(await send(prove({ endpoint: 'Relay.example:443' }), {}, relay)).toBe('ok')
    expect(await send(prove({ endpoint: 'other.example' }), {}, relay)).toBe('actx_mismatch')
    const setup = { action: 'SETUP', namespace: undefined, track: undefined }
    expect(await send(prove({ ...setup, endpoint: 'relay.example' }), setup, relay)).toBe('ok')
  })

  it("has its parameters judged by the relay's check", async () => {
    const relay = relayWith({ checkParameters: (parameters) => parameters.priority === 1 })
    expect(await send(prove({ parameters: { priority: 1 } }), {}, relay)).toBe('ok')
    expect(await send(prove({ parameters: { priority: 2 } }), {}, relay)).toBe('actx_mismatch')
    expect(await send(prove(), {}, relay)).toBe('actx_mismatch')
  })

  it("may follow c4m-00's example only by option", async () => {
    const request = { action: 'ANNOUNCE', namespace: ['sports'], track: 'live-feed' }
    const proof = (tn = 'live-feed') =>
      withContext({ action: 'ANNOUNCE', tns: 'sports', tn }, { accessToken: undefined })
    const relay = relayWith({ proofNames: 'plain', requireAth: false })
    expect(await send(proof(), request)).toBe('actx_mismatch')
    expect(await send(proof(), request, relayWith({ proofNames: 'plain' }))).toBe('ath_mismatch')
    expect(await send(proof(), request, relay)).toBe('ok')
    expect(await send(proof('other'), request, relay)).toBe('actx_mismatch')
    expect(await send(proof(), { ...request, namespace: ['news'] }, relay)).toBe('actx_mismatch')
  })

  it("may be c4m-00's very example, whose ANNOUNCE has a tn that no such message has", async () => {
    const request = { action: 'ANNOUNCE', namespace: ['sports'], track: undefined }
    const proof = (action = 'ANNOUNCE') =>
      withContext({ action, tns: 'sports', tn: 'live-feed' }, { accessToken: undefined })
    const relay = relayWith({ proofNames: 'plain', requireAth: false })
    expect(await send(proof(), request, relay)).toBe('ok')
    expect(await send(proof(), { ...request, namespace: ['news'] }, relay)).toBe('actx_mismatch')
    expect(await send(proof('PUBLISH'), { ...request, action: 'PUBLISH' }, relay)).toBe('actx_mismatch')
    expect(await send(prove({ ...request, track: 'x' }), request)).toBe('actx_mismatch')
  })

  it('cannot be spent at another relay once relays demand its resource', async () => {
    const [here, there] = ['a.example', 'b.example'].map((endpoint) =>
      relayWith({ endpoint, requireResource: true }),
    )
    const proof = prove({ endpoint: 'a.example' })
    expect([await send(proof, {}, there), await send(proof, {}, here)]).toEqual(['actx_mismatch', 'ok'])
    expect(await send(prove(), {}, here)).toBe('actx_mismatch')
    expect(await send(prove(), {}, relayWith({ endpoint: 'a.example' }))).toBe('ok')
    expect(() => relayWith({ requireResource: true })).toThrow('"endpoint"')
  })

  it("carries the relay's nonce, which comes with a refusal and is renewed in time", async () => {
    let time = NOW
    const relay = relayWith({ nonce: { secret: 'a secret of some length' }, now: () => time * 1000 })
    const ask = async (nonce) => relay.authorize({ token, proof: await prove({ nonce }), ...target })
    const { nonce, ...refusal } = await ask(undefined)
    expect(refusal).toEqual({ ok: false, code: 'UNAUTHORIZED', reason: 'nonce_missing' })
    expect(await ask('made up')).toMatchObject({ reason: 'nonce_invalid', nonce })
    expect(Object.keys(await ask(nonce))).toEqual(['ok', 'claims', 'revalidateAfter'])

    // The client's clock stands still, and the nonce tells the time.
    for (let latest = nonce; time < NOW + 600; ) {
      time += 59
      const granted = await ask(latest)
      expect(reasonOf(granted)).toBe('ok')
      latest = granted.nonce
      const token = await bound()
      const proof = await prove({ token, nonce })
      const expected = time - NOW > 60 ? 'nonce_stale' : 'ok'
      expect(reasonOf(await relay.authorize({ token, proof, ...target }))).toBe(expected)
    }
  })

  it('may have the older type moq only by option', async () => {
    const relay = relayWith({ proofNames: ['canonical', 'moq'] })
    const namespace = [bytes(1, 2), bytes(3, 4)]
    const proof = (tn, tns = 'moq://AQI/AwQ') => withContext({ type: 'moq', tns, tn })
    for (const [tn, track] of [
      ['camera1', 'camera1'],
      ['__4', bytes(0xff, 0xfe)],
      ['música%20en%20vivo', 'música en vivo'],
    ]) {
      expect(await send(proof(tn), { namespace, track }, relay)).toBe('ok')
      expect(await send(proof(tn), { namespace, track })).toBe('actx_mismatch')
      expect(await send(proof(tn), { namespace, track: 'other' }, relay)).toBe('actx_mismatch')
      expect(await send(proof(tn, 'moq://AQ/Aw'), { namespace, track }, relay)).toBe('actx_mismatch')
    }
    expect(await send(prove(), {}, relay)).toBe('ok')
    expect(await send(withContext({ type: 'moq' }), {}, relay)).toBe('actx_mismatch')
  })

  it("is tied to the token's bytes", async () => {
    expect(await send(prove({ token: await bound({ sub: 'other' }) }))).toBe('ath_mismatch')
  })

  it('is as old as catdpop allows, up to the maximum', async () => {
    const aged = async (age, window, options) => {
      const token = await bound(window ? { catdpop: { window } } : {})
      return send(prove({ token, now: () => (NOW - age) * 1000 }), { token }, relayWith(options))
    }
    expect([await aged(60), await aged(61)]).toEqual(['ok', 'proof_stale'])
    expect([await aged(10, 10), await aged(11, 10), await aged(-11, 10)]).toEqual([
      'ok',
      'proof_stale',
      'proof_from_future',
    ])
    expect([await aged(300, 300), await aged(301, 3600)]).toEqual(['ok', 'proof_stale'])
    expect(await aged(3600, 3600, { maxWindow: 3600 })).toBe('ok')
  })

  it('is spent for its whole window, unless catdpop says that jti is ignored', async () => {
    for (const [catdpop, second] of [
      [{}, 'replayed'],
      [{ jti: true }, 'replayed'],
      [{ jti: false }, 'ok'],
    ]) {
      let time = NOW
      const relay = relayWith({ now: () => time * 1000 })
      const token = await bound({ catdpop: { window: 300, ...catdpop } })
      const proof = prove({ token })
      expect(await send(proof, { token }, relay)).toBe('ok')
      time += 300
      expect(await send(proof, { token }, relay)).toBe(second)
    }
  })

  it('grants no more than the scopes, and a thief spends no single-use token', async () => {
    const relay = relayWith()
    const moqt = [{ actions: ['PUBLISH'], namespace: {}, track: { exact: '/bob' } }]
    const token = await bound({ moqt, catreplay: 1, exp: NOW + 60 })
    expect(await send(prove({ token, track: '/eve' }), { token, track: '/eve' }, relay)).toBe(
      'not_authorized',
    )
    expect(await send(prove({ token, keyPair: thief }), { token }, relay)).toBe('key_mismatch')
    expect(await send(prove({ token }), { token }, relay)).toBe('ok')
    expect(await send(prove({ token }), { token }, relay)).toBe('token_replayed')
  })

  it('does not make up for a token that is not bound', async () => {
    const token = await mint({ moqt: EVERYTHING })
    expect(await send(prove({ token }), { token })).toBe('token_not_bound')
    expect(await send(undefined, { token }, relayWith({ requireProof: true }))).toBe('proof_missing')
  })

  it('is judged even if the relay reuses its buffer meanwhile', async () => {
    const [buffer, proof] = [token.slice(), await prove()]
    const pending = relayWith().authorize({ token: buffer, proof, ...target })
    buffer.fill(0)
    expect(reasonOf(await pending)).toBe('ok')
  })
})
