// What EPOP and DPoP have in common: each case here runs once for each scheme.
import { createHmac, generateKeyPairSync } from 'node:crypto'
import {
  API,
  clientKey,
  dpop,
  encode,
  epop,
  issuerKey,
  jwksOf,
  makeKey,
  NOW,
  thiefKey,
  token,
} from '../support/signer.ts'

const ALGORITHMS = 'EdDSA Ed25519 Ed448 ES256 ES384 ES512 PS256 PS384 PS512 RS256 RS384 RS512'.split(' ')
const ecKey = makeKey('ES256')
const rsaKey = makeKey('RS256')
const smallRsaKey = makeKey('RS256', generateKeyPairSync('rsa', { modulusLength: 2040 }))
const modulus = (bytes, first = 0xff) =>
  Buffer.from([first, ...Buffer.alloc(bytes - 1, 0xff)]).toString('base64url')
const withJwk = (key, members) => [{}, { jwk: { ...key.jwk, ...members } }, key]
const withToken = (...args) => [{ ntk: token(...args) }]
const hmacKey = {
  alg: 'HS256',
  sign: (text) => createHmac('sha256', issuerKey.spki).update(text).digest('base64url'),
}
const unsigned = (key) => ({ ...key, alg: 'none', sign: () => '' })

/** Name, then the reason or 200, then the arguments of `epop` and `dpop`, then more of the case. */
const rows = [
  ...ALGORITHMS.map((alg) => [`accepts ${alg}`, 200, [{}, {}, makeKey(alg)]]),
  ['accepts an Ed448 key under EdDSA', 200, [{}, { alg: 'EdDSA' }, makeKey('Ed448')]],
  [
    'accepts a key as WebCrypto exports it',
    200,
    withJwk(clientKey, { alg: 'Ed25519', key_ops: ['verify'], ext: true }),
  ],
  ['refuses a proof over 16 KiB', 'proof_too_large', [{ padding: 'x'.repeat(13_000) }]],
  ['refuses a missing typ', 'proof_type', [{}, { typ: undefined }]],
  ['refuses the typ JWT', 'proof_type', [{}, { typ: 'JWT' }]],
  ['refuses a generic proof by default', 'proof_type', [{}, { typ: 'dpop-proof+jwt' }]],
  ['refuses alg none', 'proof_algorithm', [{}, {}, unsigned(clientKey)]],
  ['refuses a symmetric alg', 'proof_algorithm', [{}, {}, { ...clientKey, ...hmacKey }]],
  ['refuses an alg that is turned off', 'proof_algorithm', [], { options: { algorithms: ['ES256'] } }],
  ['refuses crit', 'proof_critical_header', [{}, { crit: ['b64'], b64: true }]],
  ['refuses a missing jwk', 'proof_key', [{}, { jwk: undefined }]],
  ...['d', 'p', 'q', 'dp', 'dq', 'qi', 'oth', 'k', 'priv'].map((member) => [
    `refuses a jwk with the private member ${member}`,
    'proof_key',
    withJwk(clientKey, { [member]: 'AAAA' }),
  ]),
  ['refuses an alg of another key type', 'proof_key', [{}, { alg: 'ES256' }]],
  ['refuses an RSA alg on a curve key', 'proof_key', [{}, { alg: 'RS256' }, ecKey]],
  ['refuses an alg of another curve', 'proof_key', [{}, { alg: 'ES384' }, ecKey]],
  ['refuses an Ed448 key under Ed25519', 'proof_key', [{}, { alg: 'Ed25519' }, makeKey('Ed448')]],
  ['refuses a wrong kty on an Edwards key', 'proof_key', withJwk(clientKey, { kty: 'EC' })],
  ['refuses a wrong kty on an EC key', 'proof_key', withJwk(ecKey, { kty: 'OKP' })],
  ['refuses a wrong kty on an RSA key', 'proof_key', withJwk(rsaKey, { kty: 'EC' })],
  ['refuses a list as an RSA modulus', 'proof_key', withJwk(rsaKey, { n: [rsaKey.jwk.n] })],
  ['refuses a missing RSA modulus', 'proof_key', withJwk(rsaKey, { n: undefined })],
  ['refuses a missing RSA exponent', 'proof_key', withJwk(rsaKey, { e: undefined })],
  ['refuses a key for another alg', 'proof_key', withJwk(rsaKey, { alg: 'PS256' })],
  ['refuses a key for encryption', 'proof_key', withJwk(ecKey, { use: 'enc' })],
  ['refuses a key for other operations', 'proof_key', withJwk(ecKey, { key_ops: ['deriveKey'] })],
  ['refuses a padded x', 'proof_key', withJwk(ecKey, { x: `${ecKey.jwk.x}=` })],
  ['refuses a padded y', 'proof_key', withJwk(ecKey, { y: `${ecKey.jwk.y}=` })],
  ['refuses a point off the curve', 'proof_key', withJwk(ecKey, { y: ecKey.jwk.x })],
  ['refuses RSA under 2048 bits', 'proof_key', [{}, {}, smallRsaKey]],
  ['refuses RSA of 2047 bits', 'proof_key', withJwk(rsaKey, { n: modulus(256, 0x7f) })],
  ['refuses RSA with a leading zero', 'proof_key', withJwk(rsaKey, { n: modulus(300, 0) })],
  ['refuses RSA over 8192 bits', 'proof_key', withJwk(rsaKey, { n: modulus(1025, 1) })],
  ['takes RSA of 8192 bits to the signature', 'proof_signature', withJwk(rsaKey, { n: modulus(1024) })],
  ['refuses an exponent over 32 bits', 'proof_key', withJwk(rsaKey, { e: modulus(5, 1) })],
  ['takes a 32-bit exponent to the signature', 'proof_signature', withJwk(rsaKey, { e: modulus(4) })],
  ['refuses the exponent 1', 'proof_key', withJwk(rsaKey, { e: 'AQ' })],
  ['refuses a signature by another key', 'proof_signature', [{}, {}, { ...clientKey, sign: thiefKey.sign }]],
  ['refuses a stripped signature', 'proof_signature', [{}, {}, { ...clientKey, sign: () => '' }]],
  [
    'refuses a padded signature',
    'proof_malformed',
    [{}, {}, { ...clientKey, sign: (text) => `${clientKey.sign(text)}==` }],
  ],

  ['refuses a missing jti', 'proof_malformed', [{ jti: undefined }]],
  ['refuses an empty jti', 'proof_malformed', [{ jti: '' }]],
  ['refuses a list as jti', 'proof_malformed', [{ jti: ['a'] }]],
  ['accepts a jti of one character', 200, [{ jti: 'a' }]],
  ['accepts a jti of 256 characters', 200, [{ jti: 'a'.repeat(256) }]],
  ['refuses a jti of 257 characters', 'proof_malformed', [{ jti: 'a'.repeat(257) }]],
  ['refuses a missing iat', 'proof_malformed', [{ iat: undefined }]],
  ['refuses text as iat', 'proof_malformed', [{ iat: String(NOW) }]],
  ['accepts a fraction in iat', 200, [{ iat: NOW - 0.25 }]],
  ['accepts a proof as old as maxAge', 200, [{ iat: NOW - 60 }]],
  ['refuses an older proof', 'proof_stale', [{ iat: NOW - 60.5 }]],
  ['accepts a proof clockSkew ahead', 200, [{ iat: NOW + 30 }]],
  ['refuses a proof further ahead', 'proof_from_future', [{ iat: NOW + 30.5 }]],
  ['never reads iat as milliseconds', 'proof_from_future', [{ iat: NOW * 1000 }]],
  ['follows the maxAge option', 200, [{ iat: NOW - 100 }], { options: { maxAge: 100 } }],
  ['follows the clockSkew option', 'proof_from_future', [{ iat: NOW + 1 }], { options: { clockSkew: 0 } }],
  ["follows a rule's maxAge", 'proof_stale', [{ iat: NOW - 11 }], { rule: { maxAge: 10 } }],
  [
    'checks freshness before the signature',
    'proof_stale',
    [{ iat: 1 }, {}, { ...clientKey, sign: () => '' }],
  ],
  ['refuses a replay', 'replayed', [], { sendTwice: true }],

  ['refuses a stolen token', 'key_mismatch', [{ ntk: token() }, {}, thiefKey]],
  ['refuses an unbound token', 'token_not_bound', withToken({ cnf: undefined })],
  [
    'refuses a token bound to a certificate',
    'token_not_bound',
    withToken({ cnf: { 'x5t#S256': clientKey.jkt } }),
  ],
  [
    'refuses a token with another key in its signature',
    'token_signature',
    withToken({}, {}, { ...issuerKey, sign: smallRsaKey.sign }),
  ],
  ['refuses a token with a padded signature', 'token_malformed', [{ ntk: `${token()}==` }]],
  ['refuses a token with alg none', 'token_algorithm', withToken({}, {}, unsigned(issuerKey))],
  ['refuses a token MACed with the public key', 'token_algorithm', withToken({}, {}, hmacKey)],
  [
    'refuses a token alg that is turned off',
    'token_algorithm',
    [],
    { options: { tokenAlgorithms: ['ES256'] } },
  ],
  [
    'refuses a token that brings its own key',
    'token_key_unknown',
    withToken({}, { jwk: thiefKey.jwk }, thiefKey),
  ],
  ['refuses a token with an unknown kid', 'token_key_unknown', withToken({}, { kid: 'other' })],
  ['refuses a number as kid', 'token_malformed', withToken({}, { kid: 1 })],
  [
    "refuses an issuer's RSA key under 2048 bits",
    'keys_unavailable',
    withToken({}, {}, smallRsaKey),
    { options: { jwks: jwksOf({ one: smallRsaKey }) } },
  ],
  ['refuses a token with crit', 'token_malformed', withToken({}, { crit: ['b64'], b64: true })],
  ['refuses a token of another issuer', 'token_issuer', withToken({ iss: 'https://login.example.com/' })],
  ['refuses a token for another audience', 'token_audience', withToken({ aud: [`${API}/other`] })],
  ['refuses a token without aud', 'token_audience', withToken({ aud: undefined })],
  ['refuses an ID token', 'token_type', withToken({ token_use: 'id' })],
  ['refuses a refresh token', 'token_type', withToken({ typ: 'Refresh' })],
  ['refuses a token without exp', 'token_malformed', withToken({ exp: undefined })],
  ['refuses text as exp', 'token_malformed', withToken({ exp: String(NOW + 60) })],
  ['refuses a token at its exp', 'token_expired', withToken({ exp: NOW })],
  ['accepts a token just before its exp', 200, withToken({ exp: NOW + 1 })],
  ['accepts an nbf within clockSkew', 200, withToken({ nbf: NOW + 30 })],
  ['refuses a later nbf', 'token_not_yet_valid', withToken({ nbf: NOW + 31 })],
  [
    'refuses a token whose payload is no object',
    'token_malformed',
    [{ ntk: `${encode({ alg: 'RS256' })}.${encode([])}.AAAA` }],
  ],
  ['refuses an opaque token without introspection', 'token_malformed', [{ ntk: 'opaque.with.dots' }]],
  ...[
    'epop+jwt',
    'dpop+jwt',
    'dpop-proof+jwt',
    'logout+jwt',
    'xat+jwt',
    'at+jwt2',
    'jwt2',
    ['JWT'],
    ['at+jwt'],
  ].map((typ) => [`refuses a token of type ${JSON.stringify(typ)}`, 'token_type', withToken({}, { typ })]),
  ...['application/at+jwt', 'AT+JWT', 'JWT', undefined].map((typ) => [
    `accepts a token of type ${typ}`,
    200,
    withToken({}, { typ }),
  ]),
  ['accepts an RFC 9068 token in strict mode', 200, [], { options: { rfc9068: true } }],
  [
    'refuses the typ JWT in strict mode',
    'token_type',
    withToken({}, { typ: 'JWT' }),
    { options: { rfc9068: true } },
  ],
  ...['sub', 'client_id', 'iat', 'jti'].map((claim) => [
    `refuses a token without ${claim} in strict mode`,
    'token_malformed',
    withToken({ [claim]: undefined }),
    { options: { rfc9068: true } },
  ]),
]

export const proofCases = Object.entries({ EPOP: epop, DPoP: dpop }).flatMap(([scheme, headersOf]) =>
  rows.map(([name, expected, args, more]) => ({
    name: `${scheme} ${name}`,
    expected,
    headers: headersOf(...args),
    ...more,
  })),
)
