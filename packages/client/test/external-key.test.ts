import { generateKeyPairSync, sign } from 'node:crypto'
import {
  createEnvelope,
  createProof,
  describeKey,
  exportKeyPair,
  externalKey,
  generateKeyPair,
} from '@epop/client'
import { createOAuthClient } from '@epop/client/oauth'
import { EmbeddedJWK, jwtVerify } from 'jose'
import { describe, expect, test } from 'vitest'
import { createDevice } from '../../../test/support/signing-device.ts'
import { browse, JWT_API, REDIRECT, SCOPE, SECRET, startIssuer } from '../../oidc-provider/test/setup.ts'
import { derToRawSignature } from '../src/der-signature.ts'

const jktOf = async (keyPair) => (await describeKey(keyPair)).jkt
const signerError = (text) => ({ name: 'ExternalKeyError', message: expect.stringContaining(text) })
const FAULTS = [
  ['fails', 'failed'],
  ['hangs', 'did not answer within'],
  ['holds another key', 'does not match "jwk"'],
]

describe('an external key', () => {
  test.each([
    ['ES256', 'der'],
    ['ES256', 'ieee-p1363'],
    ['ES384', 'der'],
    ['ES512', 'der'],
    ['EdDSA', undefined],
    ['RS256', undefined],
    ['PS256', undefined],
  ])('signs envelopes and proofs that jose verifies, with %s in %s', async (alg, encoding) => {
    const { keyPair, jwk } = await createDevice(alg, { encoding })
    const envelope = await createEnvelope({ keyPair, accessToken: 't', cnonce: { step: 30 } })
    const proof = await createProof({ keyPair, url: 'https://api.example.com', method: 'GET' })
    for (const jwt of [envelope, proof]) {
      expect((await jwtVerify(jwt, EmbeddedJWK)).protectedHeader).toMatchObject({ alg, jwk })
    }
  })

  test('has short and padded DER integers brought to their width', () => {
    const convert = (hex) => derToRawSignature(Buffer.from(hex, 'hex'), 2)
    expect(convert('300802010502030080ff')).toEqual(Uint8Array.of(0, 5, 0x80, 0xff))
    for (const hex of ['', '30', '3106020105020105', '3006030105020105', '30080201050203010203']) {
      expect(convert(hex)).toBeUndefined()
    }
  })

  test.each(FAULTS)('gives a clear error if its signer %s', async (fault, message) => {
    const device = await createDevice()
    device.fault = fault
    await expect(createEnvelope({ keyPair: device.keyPair })).rejects.toMatchObject(signerError(message))
  })

  test('takes an ArrayBuffer from a signer that transfers its input, and nothing but bytes', async () => {
    const { privateKey, publicKey } = generateKeyPairSync('ed25519')
    const signWith = async (signer) =>
      createEnvelope({
        keyPair: await externalKey({ alg: 'EdDSA', jwk: publicKey.export({ format: 'jwk' }), sign: signer }),
      })
    const transferring = (bytes) =>
      new Uint8Array(sign(null, structuredClone(bytes, { transfer: [bytes.buffer] }), privateKey)).buffer
    await jwtVerify(await signWith(transferring), EmbeddedJWK)
    for (const value of [undefined, 'c2ln', { Signature: new Uint8Array(64) }]) {
      await expect(signWith(() => value)).rejects.toMatchObject(signerError('as bytes'))
    }
    await expect(signWith(() => new Uint8Array(3))).rejects.toMatchObject(signerError('does not match'))
    const cause = new Error('locked')
    await expect(signWith(() => Promise.reject(cause))).rejects.toMatchObject({ cause })
  })

  test('names a wrong option, and cannot be exported', async () => {
    const { jwk, keyPair } = await createDevice()
    for (const wrong of [
      { alg: 'HS256' },
      { jwk: undefined },
      { jwk: { ...jwk, d: jwk.x } },
      { jwk: { ...jwk, y: jwk.x } },
      { jwk: { ...jwk, crv: 'P-384' } },
      { sign: undefined },
      { timeoutMs: 0 },
      { timeoutMs: 2 ** 31 },
    ]) {
      const options = { alg: 'ES256', jwk, sign() {}, ...wrong }
      await expect(externalKey(options)).rejects.toThrow(`"${Object.keys(wrong)[0]}"`)
    }
    await expect(exportKeyPair(keyPair)).rejects.toThrow('is an external key')
  })
})

// Spending a refresh token twice ends the login at this issuer.
const issuer = await startIssuer({ config: { rotateRefreshToken: true } })
const connect = (options?) =>
  createOAuthClient({ issuer: issuer.url, clientId: 'web', clientSecret: SECRET, ...options })

async function startLogin(oauth) {
  const { url, pending } = await oauth.startLogin({ redirectUri: REDIRECT, scope: SCOPE, resource: JWT_API })
  const callback = await browse(url)
  return (keyPair) => oauth.finishLogin(callback, pending, keyPair)
}
const logIn = async (keyPair, options?) => (await startLogin(await connect(options)))(keyPair)

describe('a session with an external key', () => {
  test.each(['EPOP', 'DPoP'])('loses no %s login to a signer that is out of order', async (flow) => {
    const device = await createDevice()
    async function afterFaults(action) {
      for (const [fault, message] of FAULTS) {
        device.fault = fault
        await expect(action()).rejects.toMatchObject(signerError(message))
      }
      device.fault = undefined
      return action()
    }
    const finishLogin = await startLogin(await connect({ flow }))
    const session = await afterFaults(() => finishLogin(device.keyPair))
    const { accessToken } = session.state()
    await afterFaults(session.refresh)
    expect(session.state().accessToken).not.toBe(accessToken)
  })

  test.each(FAULTS)('never stores a new key whose signer %s', async (fault, message) => {
    const [device, next] = [await createDevice(), await createDevice()]
    const saved = []
    const session = await logIn(device.keyPair, { onChange: (state) => saved.push(state) })
    next.fault = fault
    await expect(session.rotateKey(next.keyPair)).rejects.toMatchObject(signerError(message))
    expect(saved).toEqual([])
    await session.refresh()
    expect(session.state().keyPair).toBe(device.keyPair)
  })

  test('drops a new key that fails before the request leaves', async () => {
    const [device, next] = [await createDevice(), await createDevice()]
    const session = await logIn(device.keyPair, { onChange: () => Object.assign(next, { fault: 'fails' }) })
    await expect(session.rotateKey(next.keyPair)).rejects.toMatchObject(signerError('failed'))
    expect(session.state().pendingKeyPair).toBeUndefined()
    await session.refresh()
  })

  test('is never rotated to a key in memory unless it is given one', async () => {
    const session = await logIn((await createDevice()).keyPair)
    await expect(session.rotateKey()).rejects.toThrow('is required to rotate an external key')
    const inMemory = await generateKeyPair()
    await session.rotateKey(inMemory)
    expect(session.state().keyPair).toBe(inMemory)
  })

  test('exports without its private key, and is imported with that key only', async () => {
    const { keyPair, jwk } = await createDevice()
    const exported = await (await logIn(keyPair, { extractable: true })).export()
    expect(exported.key).toEqual({ alg: 'ES256', ...jwk })
    const oauth = await connect()
    for (const wrong of [undefined, (await createDevice()).keyPair, () => undefined]) {
      await expect(oauth.import(exported, { keyPair: wrong })).rejects.toThrow(await jktOf(keyPair))
    }
    const notExternal = { ...keyPair, privateKey: (await generateKeyPair()).privateKey }
    await expect(oauth.import(exported, { keyPair: notExternal })).rejects.toThrow('externalKey()')
    const session = await oauth.import(JSON.stringify(exported), { keyPair })
    expect(await session.export()).toEqual(exported)
    await session.refresh()
  })

  test('follows its own rotation under a lock', async () => {
    const [device, next] = [await createDevice(), await createDevice()]
    let stored = await (await logIn(device.keyPair)).export()
    const session = await (await connect()).import(stored, {
      keyPair: device.keyPair,
      lock: (change) => change(stored),
      async onChange(_, changed) {
        stored = await changed.export()
      },
    })
    await session.rotateKey(next.keyPair)
    await session.refresh()
    expect(stored.key).toMatchObject(next.jwk)
  })

  test('completes a rotation whose response was lost, in another process and after an outage', async () => {
    const [device, next] = [await createDevice(), await createDevice()]
    let losesResponse = false
    const session = await logIn(device.keyPair, {
      async fetch(url, init) {
        const response = await fetch(url, init)
        if (losesResponse && url.endsWith('/token')) throw new Error('lost')
        return response
      },
    })
    losesResponse = true
    await expect(session.rotateKey(next.keyPair)).rejects.toThrow('lost')

    const keys = new Map([device, next].map(({ jkt, keyPair }) => [jkt, keyPair]))
    const again = await (await connect()).import(await session.export(), { keyPair: (jkt) => keys.get(jkt) })
    next.fault = 'fails'
    await expect(again.refresh()).rejects.toMatchObject(signerError('failed'))
    next.fault = undefined
    await again.refresh()
    expect(again.state().keyPair).toBe(next.keyPair)
  })
})
