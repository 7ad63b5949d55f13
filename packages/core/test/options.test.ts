import { createVerifier, memoryReplayStore } from '@epop/core'
import { createAuth } from '@epop/express'
import { expect, test } from 'vitest'
import { encode, epop, ISSUER, issuerKey, OPTIONS } from '../../../test/support/signer.ts'

const SEED = encode('s'.repeat(32))
const client = { clientId: 'api', clientSecret: 'hunter2' }
const several = (...issuers) => ({ issuer: undefined, jwks: undefined, issuers })

test.each([
  ['options.audiance', { audiance: 'a' }],
  ['audience', { audience: undefined }],
  ['audience', { audience: [] }],
  ['audience', { audience: '' }],
  ['issuer', { issuer: undefined }],
  ['issuer', { issuer: undefined, jwks: undefined }],
  ['issuer', { issuer: 'http://login.example.com', jwks: undefined }],
  ['issuer', { issuer: 'http://127.0.0.1.example.com', jwks: undefined }],
  ['issuer', { issuer: 'https://user:hunter2@login.example.com', jwks: undefined }],
  ['issuer', { issuer: `${ISSUER}?tenant=1`, jwks: undefined }],
  ['issuer', { issuer: 'login', jwks: undefined }],
  ['issuer', { issuer: 'login', introspection: client }],
  ['issuer', { issuers: [ISSUER] }],
  ['issuers', several()],
  ['issuers', several(ISSUER, { issuer: ISSUER })],
  ['issuers.jwksUrl', several({ issuer: ISSUER, jwksUrl: ISSUER })],
  ['introspection', { ...several(ISSUER), introspection: client }],
  ['introspection.owns', several('https://other.example', { issuer: ISSUER, introspection: client })],
  ['jwksUri', { jwks: undefined, jwksUri: 'http://login.example.com/jwks' }],
  ['jwks', { jwksUri: `${ISSUER}/jwks` }],
  ['jwks', { jwks: [issuerKey.jwk] }],
  ['jwks', { jwks: { keys: [] } }],
  ['jwks', { jwks: { keys: [{ ...issuerKey.jwk, d: 'hunter2' }] } }],
  ['publicUrl', { publicUrl: undefined }],
  ['publicUrl', { publicUrl: 'api.example.com' }],
  ['publicUrl', { publicUrl: 'https://api.example.com/?a' }],
  ['publicUrl', { publicUrl: ['request'] }],
  ['schemes', { schemes: ['epop'] }],
  ['schemes', { schemes: [] }],
  ['algorithms', { algorithms: ['HS256'] }],
  ['tokenAlgorithms', { tokenAlgorithms: ['none'] }],
  ['maxAge', { maxAge: '60' }],
  ['maxAge', { maxAge: 0 }],
  ['maxAge', { maxAge: Number.POSITIVE_INFINITY }],
  ['clockSkew', { clockSkew: -1 }],
  ['maxStaleKeys', { maxStaleKeys: Number.NaN }],
  ['cacheSize', { cacheSize: 0.5 }],
  ['cnonce', { cnonce: true }],
  ['cnonce.require', { cnonce: { require: true } }],
  ['cnonce.required', { cnonce: { required: 'yes' } }],
  ['cnonce.step', { cnonce: { step: 0 } }],
  ['cnonce.seed', { cnonce: { seed: 'AAAA', seedId: '1' } }],
  ['cnonce.seedId', { cnonce: { seed: SEED } }],
  ['cnonce.previousSeed', { cnonce: { previousSeed: 'hunter2' } }],
  ['nonce.secret', { nonce: { secret: 'hunter2' } }],
  ['nonce.secret', { nonce: { secret: undefined } }],
  ['nonce.previousSecret', { nonce: { secret: SEED, previousSecret: '' } }],
  ['introspection.clientId', { introspection: { clientSecret: 'hunter2' } }],
  ['introspection.clientSecret', { introspection: { clientId: 'api' } }],
  ['introspection.privateKey', { introspection: { clientId: 'api', privateKey: issuerKey.jwk } }],
  ['introspection.privateKey', { introspection: { ...client, privateKey: { d: 'hunter2' } } }],
  ['introspection.authMethod', { introspection: { ...client, authMethod: 'none' } }],
  ['introspection.endpoint', { introspection: { ...client, endpoint: 'http://login.example.com' } }],
  ['introspection.mode', { introspection: { ...client, mode: 'both' } }],
  ['replay', { replay: {} }],
  ['replay', { replay: null }],
  ['now', { now: 1 }],
  ['now', { now: () => new Date() }],
  ['onEvent', { onEvent: 'log' }],
  ['sodium', { sodium: true }],
  ['resourceMetadata', { resourceMetadata: [] }],
  ['contextTypes', { contextTypes: { type: 'a' } }],
  ['contextTypes', { contextTypes: [{ type: 'a' }, { type: 'a' }] }],
  ['tokenFormats', { tokenFormats: [{}] }],
  ['forwardErrors', { forwardErrors: 1 }],
])('names the wrong option %s (%#)', (name, options) => {
  const build = () => createAuth({ ...OPTIONS, ...options })
  expect(build).toThrow(TypeError)
  expect(build).toThrow(`"${name}"`)
  expect(build).not.toThrow('hunter2')
})

test.each([
  ['rule', 'orders:read'],
  ['rule', null],
  ['rule', new Map([['scope', 'a']])],
  ['rule', Promise.resolve({ scope: 'a' })],
  ['rule.scopes', { scopes: 'a' }],
  ['scope', { scope: undefined }],
  ['maxAuthAge', { maxAuthAge: undefined }],
  ['rctx.id', { rctx: { id: undefined } }],
  ['scope', { scope: '' }],
  ['scope', { scope: [] }],
  ['scope', { scope: 'a"b' }],
  ['anyScope', { anyScope: ['a b'] }],
  ['acr', { acr: 1 }],
  ['maxAuthAge', { maxAuthAge: -1 }],
  ['authorize', { authorize: true }],
  ['optional', { optional: 'false' }],
  ['maxAge', { maxAge: 61 }],
  ['maxAge', { maxAge: 0 }],
  ['schemes', { schemes: ['Bearer'] }],
  ['cnonce', { cnonce: false }, { cnonce: { required: true } }],
  ['cnonce.step', { cnonce: { step: 5 } }],
  ['rctx.url', { rctx: { url: 'a' } }],
  ['rctx.require', { rctx: { require: 'res' } }],
  ['rctx.require', { rctx: { require: ['url'] } }],
  ['rctx.query', { rctx: { query: true } }],
  ['rctx.res', { rctx: { res: 1 } }],
  ['rctx.id', { rctx: { id: '' } }],
  ['rctx', { rctx: { id: 'a' } }, { schemes: ['DPoP'] }],
  ['actx', { actx: { type: 'a' } }, { genericDpop: true }],
  ['actx', { actx: { type: 'a' } }, { contextTypes: [{ type: 'a' }] }],
  ['schemes', { actx: () => undefined, rctx: { id: 'a' } }, { genericDpop: true }],
])('names the wrong rule member %s when the guard is built (%#)', (name, rule, options) => {
  const auth = createAuth({ ...OPTIONS, ...options })
  expect(() => auth.protect(rule)).toThrow(TypeError)
  expect(() => auth.protect(rule)).toThrow(`"${name}"`)
})

test.each(['http://localhost:3000', 'http://127.0.0.1:3000/realms/a', 'http://[::1]:3000'])(
  'takes the loopback issuer %s',
  (issuer) => expect(() => createVerifier({ ...OPTIONS, issuer })).not.toThrow(),
)

test('needs publicUrl for HTTP only', async () => {
  const verifier = createVerifier({ ...OPTIONS, publicUrl: undefined })
  await expect(verifier.verifyRequest({ url: '/orders', headers: epop() })).rejects.toThrow('"publicUrl"')
})

test("checks the memory store's options", () => {
  expect(() => memoryReplayStore({ max: 1 })).toThrow('"options.max"')
  expect(() => memoryReplayStore({ maxEntries: 0 })).toThrow('"maxEntries"')
})
