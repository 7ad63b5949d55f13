// The whole message for each wrong rule and for each wrong option of a verification step.
import { createVerifier, memoryReplayStore } from '@epop/core'
import { expect, test } from 'vitest'
import { OPTIONS } from '../../../test/support/signer.ts'
import { NONCE_SECRET } from './outcomes.ts'

const TEXT = 'must be a non-empty string'
const BOOLEAN = 'must be a boolean'
const FUNCTION = 'must be a function'
const SECONDS = 'must be a number of seconds, zero or more'
const NAMES = 'must hold names in ASCII without spaces, quotes or backslashes'
const UNDEFINED = 'is undefined; leave it out if you mean none'
const UNKNOWN = 'is not known'
const seed = Buffer.alloc(32).toString('base64url')
const contextTypes = [{ type: 'queue' }]

test.each([
  [{ other: 1 }, 'rule.other', UNKNOWN],
  [{ rctx: { other: 1 } }, 'rctx.other', UNKNOWN],
  [{ scope: undefined }, 'scope', UNDEFINED],
  [{ rctx: { id: undefined } }, 'rctx.id', UNDEFINED],
  [{ maxAge: '1' }, 'maxAge', SECONDS],
  [{ maxAge: 0 }, 'maxAge', "must be more than zero and at most the verifier's 60"],
  [{ maxAge: 61 }, 'maxAge', "must be more than zero and at most the verifier's 60"],
  [{ introspect: 1 }, 'introspect', BOOLEAN],
  [{ introspect: true }, 'introspect', 'needs the "introspection" option'],
  [{ scope: 'a"' }, 'scope', NAMES],
  [{ scope: [1] }, 'scope', NAMES],
  [{ scope: Object.assign(() => [], { fixed: ['a"'] }) }, 'scope.fixed', NAMES],
  [{ anyScope: 'a"' }, 'anyScope', NAMES],
  [{ acr: 'a"' }, 'acr', NAMES],
  [{ maxAuthAge: -1 }, 'maxAuthAge', 'must be a whole number, 0 or more'],
  [{ authorize: true }, 'authorize', FUNCTION],
  [{ optional: 1 }, 'optional', BOOLEAN],
  [{ resource: 'urn:a' }, 'resource', 'must be an http(s) URL in ASCII without a query'],
  [{ rctx: { res: 1 } }, 'rctx.res', TEXT],
  [{ rctx: { method: 1 } }, 'rctx.method', TEXT],
  [{ rctx: { id: 1 } }, 'rctx.id', TEXT],
  [{ rctx: { query: true } }, 'rctx.query', 'must be one of require'],
  [{ rctx: { require: 'res' } }, 'rctx.require', 'must be a list'],
  [{ rctx: { require: ['other'] } }, 'rctx.require', 'must be one of res, method, id'],
  [{ actx: { type: 'other' } }, 'actx', 'must have a type that is listed in "contextTypes"'],
  [
    { schemes: ['Bearer'] },
    'schemes',
    `must be one of EPOP, DPoP; to accept Bearer, add it to the verifier's "schemes" too`,
  ],
  [{ schemes: ['Basic'] }, 'schemes', 'must be one of EPOP, DPoP'],
  [{ bind: true }, 'bind', "must be an object, such as { body: true } or { headers: ['idempotency-key'] }"],
  [
    { rctx: { id: 'a' }, actx: contextTypes[0] },
    'schemes',
    'must be given: no one scheme binds rctx and actx',
  ],
  [{ rctx: { id: 'a' } }, 'rctx', 'needs the EPOP scheme, which is off', { schemes: ['DPoP'] }],
  [{ actx: contextTypes[0] }, 'actx', 'needs the DPoP scheme, which is off', { schemes: ['EPOP'] }],
  [{ cnonce: { require: true } }, 'cnonce.require', UNKNOWN],
  [{ cnonce: { required: 1 } }, 'cnonce.required', BOOLEAN],
  [{ cnonce: false }, 'cnonce', 'cannot be turned off by a rule', { cnonce: { required: true } }],
])('the rule %j', (rule, name, problem, options = {}) => {
  const verifier = createVerifier({ ...OPTIONS, contextTypes, ...options })
  expect(() => verifier.prepare(rule)).toThrow(`epop: "${name}" ${problem}`)
})

test.each([
  [{ cnonce: { other: 1 } }, 'cnonce.other', UNKNOWN],
  [{ cnonce: { required: 1 } }, 'cnonce.required', BOOLEAN],
  [{ cnonce: { step: 0 } }, 'cnonce.step', 'must be a whole number, 1 or more'],
  [{ cnonce: { seed } }, 'cnonce.seedId', 'is required with a seed'],
  [{ cnonce: { seed, seedId: 1 } }, 'cnonce.seedId', TEXT],
  [{ cnonce: { seed: '*', seedId: 'a' } }, 'cnonce.seed', 'must be 32 bytes as unpadded base64url'],
  [{ cnonce: { previousSeed: 'AAAA' } }, 'cnonce.previousSeed', 'must be 32 bytes as unpadded base64url'],
  [{ nonce: { other: 1 } }, 'nonce.other', UNKNOWN],
  [{ nonce: { secret: 'a'.repeat(15) } }, 'nonce.secret', 'must be a string or bytes, at least 16 long'],
  [{ nonce: { secret: Array(16).fill(1) } }, 'nonce.secret', 'must be a string or bytes, at least 16 long'],
  [
    { nonce: { secret: new Uint8Array(16), previousSecret: 'a' } },
    'nonce.previousSecret',
    'must be a string',
  ],
  [{ nonce: { secret: NONCE_SECRET, maxClockError: -1 } }, 'nonce.maxClockError', SECONDS],
  [{ contextTypes: {} }, 'contextTypes', 'must be a list'],
  [{ contextTypes: [{ other: 1 }] }, 'contextTypes.other', UNKNOWN],
  [{ contextTypes: [{ type: 1 }] }, 'contextTypes.type', TEXT],
  [{ contextTypes: [{ type: 'a', matches: 1 }] }, 'contextTypes.matches', FUNCTION],
  [{ contextTypes: [{ type: 'a' }, { type: 'a' }] }, 'contextTypes', 'lists a twice'],
  [
    { jwks: undefined, secret: 'a'.repeat(31) },
    'secret',
    'must be a string or bytes, at least 32 bytes long',
  ],
  [
    { jwks: undefined, secret: JSON.stringify(OPTIONS.jwks) },
    'secret',
    'must not be a key in PEM or JWK form',
  ],
  [{ publicUrl: 'urn:a' }, 'publicUrl', 'must be an http(s) URL in ASCII without a query, a list of those'],
  ...[':80/a', '//a', 'a/b', ['/a'], '/a?b'].map((localPrefix) => [
    { localPrefix },
    'localPrefix',
    'must be a path such as /prod',
  ]),
])('the option %#', (options, name, problem) => {
  expect(() => createVerifier({ ...OPTIONS, ...options })).toThrow(`epop: "${name}" ${problem}`)
})

test('HTTP needs publicUrl, even for a request without a credential', async () => {
  const verifier = createVerifier({ ...OPTIONS, publicUrl: undefined })
  await expect(verifier.verifyRequest({ headers: {} }, { optional: true })).rejects.toThrow(
    'epop: "publicUrl" is required for HTTP',
  )
})

test.each([
  [{ other: 1 }, 'options.other', UNKNOWN],
  [{ maxEntries: 0 }, 'maxEntries', 'must be a whole number, 1 or more'],
  [{ now: 1 }, 'now', FUNCTION],
])("the memory store's option %j", (options, name, problem) => {
  expect(() => memoryReplayStore(options)).toThrow(`epop: "${name}" ${problem}`)
})

test('a database client in place of a store is told how to make one', () => {
  expect(() => createVerifier({ ...OPTIONS, replay: { query() {} } })).toThrow(
    /postgresReplayStore.*redisReplayStore/,
  )
})

test('a rule cannot bind the header that carries the credential', () => {
  const verifier = createVerifier({ ...OPTIONS, authorizationHeader: 'X-Token' })
  expect(() => verifier.prepare({ bind: { headers: ['x-TOKEN'] } })).toThrow(
    'cannot list the "authorizationHeader"',
  )
  expect(() => verifier.prepare({ bind: { headers: ['x-other'] } })).not.toThrow()
})
