// What a proof is made for: URL, method, id, and the scheme's own claims.
import {
  API,
  clientKey,
  cnonce,
  dpop,
  encode,
  envelope,
  epop,
  NOW,
  nonce,
  proof,
  sha256,
  thiefKey,
  token,
} from '../support/signer.ts'

const rctx = (members) => epop({ rctx: { res: `${API}/orders`, method: 'GET', ...members } })
const SEED = encode('s'.repeat(32))
const OLD_SEED = encode('o'.repeat(32))
const seeded = (more) => ({ options: { cnonce: { required: true, seed: SEED, seedId: '2', ...more } } })
const SECRET = 'n'.repeat(32)
const nonces = { options: { nonce: { secret: SECRET } } }

/** The URL in the proof, the request's path, and whether they are the same resource. */
const urls = [
  ['HTTPS://API.Example.COM/orders', '/orders', true],
  ['https://api.example.com:443/orders', '/orders', true],
  [API, '/', true],
  [`${API}/a%2fb`, '/a%2Fb', true],
  [`${API}/%6Frders%7e`, '/orders~', true],
  [`${API}/orders#top`, '/orders', true],
  [`${API}/orders`, '/orders?page=2', true],
  [`${API}/orders?page=%32`, '/orders?page=2', true],
  [`${API}/orders?f='<x>'`, "/orders?f='<x>'", true],
  [`${API}/orders?f=%27x%27`, "/orders?f='x'", true],
  [`${API}/orders?ids=1,2`, '/orders?ids=1%2C2', true],
  [`${API}/orders?q=green+tea`, '/orders?q=green%20tea', true],
  [`${API}/orders?b=1&a=2&b=3&c`, '/orders?a=2&b=1&b=3&c=', true],
  [`${API}/orders?q=thé`, '/orders?q=th%C3%A9', true],
  [`${API}/orders`, 'http://other.example/orders', true],
  ['http://other.example/orders', 'http://other.example/orders', false],
  [`${API}/invoices`, '/orders', false],
  [`${API}/Orders`, '/orders', false],
  [`${API}/orders/`, '/orders', false],
  [`${API}/a/b`, '/a%2Fb', false],
  [`${API}/a%2%46b`, '/a%2Fb', false],
  [`${API}/x/../orders`, '/orders', false],
  ['http://api.example.com/orders', '/orders', false],
  ['https://api.example.com:80/orders', '/orders', false],
  ['https://api.example.com.other.example/orders', '/orders', false],
  ['https://user@api.example.com/orders', '/orders', false],
  [` ${API}/orders`, '/orders', false],
  ['/orders', '/orders', false],
  ['https://other.example/orders', '//other.example/orders', false],
  [`${API}/orders`, '//api.example.com/orders', false],
  [`${API}//orders`, '//orders', false],
  [`${API}/admin/../orders`, '/admin/../orders', false],
]

const urlCases = urls.flatMap(([url, path, isSame]) => {
  const expected = isSame ? 200 : 'res_mismatch'
  return [
    [`rctx.res ${url} at ${path}`, expected, rctx({ res: url }), { path }],
    [`htu ${url} at ${path}`, expected, dpop({ htu: url }), { path }],
  ]
})

const rows = [
  ...urlCases,
  [
    'refuses an envelope for another query',
    'res_mismatch',
    rctx({ res: `${API}/orders?page=1` }),
    { path: '/orders?page=2' },
  ],
  [
    'refuses an envelope for a query that is not there',
    'res_mismatch',
    rctx({ res: `${API}/orders?page=1` }),
  ],
  ...[
    ['b=1&b=3', 'b=3&b=1'],
    ['q=a%2Bb', 'q=a+b'],
    ['a=1%26b=2', 'a=1&b=2'],
    ['q=%FE', 'q=%FF'],
  ].map(([signed, sent]) => [
    `refuses an envelope for ?${signed} at ?${sent}`,
    'res_mismatch',
    rctx({ res: `${API}/orders?${signed}` }),
    { path: `/orders?${sent}` },
  ]),
  ['ignores the query in htu', 200, dpop({ htu: `${API}/orders?page=1` }), { path: '/orders?page=2' }],
  ['accepts rctx.method in any case', 200, rctx({ method: 'gEt' })],
  ['folds ASCII letters only', 'method_mismatch', rctx({ method: 'poſt' }), { method: 'POST' }],
  ['refuses an envelope for another method', 'method_mismatch', rctx({}), { method: 'DELETE' }],
  ['refuses a proof for another method', 'method_mismatch', dpop(), { method: 'DELETE' }],
  ['compares htm exactly', 'method_mismatch', dpop({ htm: 'get' })],
  ['refuses an envelope without rctx', 'rctx_missing', epop({ rctx: undefined })],
  ['refuses an envelope without res', 'rctx_missing', rctx({ res: undefined })],
  ['refuses an envelope without method', 'rctx_missing', rctx({ method: undefined })],
  ['refuses a proof without htu', 'rctx_missing', dpop({ htu: undefined })],
  ['refuses a proof without htm', 'rctx_missing', dpop({ htm: undefined })],
  ['refuses a proof with neither', 'rctx_missing', dpop({ htm: undefined, htu: undefined })],
  ['ignores unknown rctx members', 200, rctx({ tenant: 7 })],
  ['passes an unchecked id on', 200, rctx({ id: 'r-1' }), { auth: { proof: { rctx: { id: 'r-1' } } } }],
  ['refuses null as rctx', 'proof_malformed', epop({ rctx: null })],
  ['refuses a list as rctx', 'proof_malformed', epop({ rctx: [] })],
  ['refuses a list as res', 'proof_malformed', rctx({ res: [`${API}/orders`] })],
  ['refuses a list as method', 'proof_malformed', rctx({ method: ['GET'] })],
  ['refuses a number as id', 'proof_malformed', rctx({ id: 1 })],
  ['refuses a list as htu', 'proof_malformed', dpop({ htu: [`${API}/orders`] })],

  ['refuses exp in an envelope', 'proof_malformed', epop({ exp: NOW + 60 })],
  ['refuses an envelope without ntk', 'token_missing', epop({ ntk: undefined })],
  ['refuses an object as ntk', 'proof_malformed', epop({ ntk: {} })],
  ['refuses a nested envelope', 'token_issuer', epop({ ntk: envelope() })],
  ["accepts the signer's thumbprint as cnf.jkt", 200, epop({ cnf: { jkt: clientKey.jkt } })],
  ['refuses another thumbprint as cnf.jkt', 'cnf_mismatch', epop({ cnf: { jkt: thiefKey.jkt } })],
  ['refuses text as cnf', 'proof_malformed', epop({ cnf: clientKey.jkt })],
  ['refuses a DPoP proof as an envelope', 'proof_type', epop({}, { typ: 'dpop+jwt' })],
  ['refuses an envelope as a DPoP proof', 'proof_type', dpop({}, { typ: 'epop+jwt' })],
  ['refuses a bare token under EPOP', 'proof_type', { authorization: `EPOP ${token()}` }],

  ['accepts a cnonce that was not asked for', 200, epop(cnonce())],
  ['checks a cnonce that was not asked for', 'cnonce_invalid', epop({ cnonce: 'wrong' })],
  ['refuses a missing cnonce where it is required', 'cnonce_missing', epop(), seeded()],
  ['asks no cnonce of DPoP', 200, dpop(), seeded()],
  ['accepts a seeded cnonce', 200, epop(cnonce({ seed: SEED })), seeded()],
  ['accepts a cnonce of the step before', 200, epop(cnonce({ time: NOW - 30 }))],
  ['accepts a cnonce of the step after', 200, epop(cnonce({ time: NOW + 30 }))],
  ['refuses a cnonce two steps back', 'cnonce_invalid', epop(cnonce({ time: NOW - 60 }))],
  ['refuses a cnonce two steps ahead', 'cnonce_invalid', epop(cnonce({ time: NOW + 60 }))],
  ['follows cnonce.step', 200, epop(cnonce({ step: 7 })), { options: { cnonce: { step: 7 } } }],
  ['refuses a cnonce of another jti', 'cnonce_invalid', epop({ ...cnonce(), jti: 'other' })],
  ['refuses a cnonce of another key', 'cnonce_invalid', epop(cnonce({ key: thiefKey }))],
  ['refuses a cnonce of a retired seed', 'cnonce_invalid', epop(cnonce({ seed: OLD_SEED })), seeded()],
  [
    'accepts the previous seed while it overlaps',
    200,
    epop(cnonce({ seed: OLD_SEED })),
    seeded({ previousSeed: OLD_SEED }),
  ],
  ['accepts no seed while that overlaps', 200, epop(cnonce()), seeded({ previousSeed: null })],
  ['refuses a replay that has a valid cnonce', 'replayed', epop(cnonce()), { sendTwice: true }],

  ['refuses a missing DPoP header', 'proof_missing', { ...dpop(), dpop: undefined }],
  ['refuses an empty DPoP header', 'proof_missing', { ...dpop(), dpop: '' }],
  ['refuses two DPoP headers', 'proof_malformed', { ...dpop(), dpop: [proof(token()), proof(token())] }],
  ['refuses a DPoP header that is no JWT', 'proof_malformed', { ...dpop(), dpop: 'AAAA' }],
  ['refuses DPoP without a token', 'token_missing', { ...dpop(), authorization: 'DPoP' }],
  ['refuses a token over 16 KiB', 'token_too_large', dpop({ ntk: token({ padding: 'x'.repeat(13_000) }) })],
  ['refuses a missing ath', 'ath_mismatch', dpop({ ath: undefined })],
  [
    'demands ath of RFC 9449 proofs whatever requireAth says',
    'ath_mismatch',
    dpop({ ath: undefined }),
    { options: { requireAth: false } },
  ],
  ['refuses the ath of another token', 'ath_mismatch', dpop({ ath: sha256('other') })],

  ['asks for a nonce', 'nonce_missing', dpop(), nonces],
  ['asks no nonce of EPOP', 200, epop(), nonces],
  ['still judges an envelope by iat', 'proof_stale', epop({ iat: NOW - 61, nonce: nonce(SECRET) }), nonces],
  ['gives a nonce to a client whose clock is wrong', 'nonce_missing', dpop({ iat: NOW - 7200 }), nonces],
  ['accepts a wrong clock with a fresh nonce', 200, dpop({ iat: NOW + 7200, nonce: nonce(SECRET) }), nonces],
  ['accepts a nonce as old as maxAge', 200, dpop({ nonce: nonce(SECRET, NOW - 60) }), nonces],
  ['refuses an older nonce', 'nonce_stale', dpop({ nonce: nonce(SECRET, NOW - 61) }), nonces],
  ['refuses a nonce from the future', 'nonce_stale', dpop({ nonce: nonce(SECRET, NOW + 31) }), nonces],
  [
    "holds a nonce to the rule's maxAge",
    'nonce_stale',
    dpop({ nonce: nonce(SECRET, NOW - 11) }),
    { ...nonces, rule: { maxAge: 10 } },
  ],
  [
    'checks the nonce before the token',
    'nonce_stale',
    dpop({ nonce: nonce(SECRET, 1), ntk: 'junk' }),
    nonces,
  ],
  ['refuses a nonce of another secret', 'nonce_invalid', dpop({ nonce: nonce('x'.repeat(32)) }), nonces],
  [
    'refuses a nonce with a changed time',
    'nonce_invalid',
    dpop({ nonce: nonce(SECRET).replace('0.', '1.') }),
    nonces,
  ],
  ['refuses junk as a nonce', 'nonce_invalid', dpop({ nonce: 'junk' }), nonces],
  [
    'accepts a nonce of the previous secret',
    200,
    dpop({ nonce: nonce(SECRET) }),
    { options: { nonce: { secret: 'x'.repeat(32), previousSecret: SECRET } } },
  ],
  [
    'refuses a replay that has a valid nonce',
    'replayed',
    dpop({ nonce: nonce(SECRET) }),
    { ...nonces, sendTwice: true },
  ],
]

export const bindingCases = rows.map(([name, expected, headers, more]) => ({
  name,
  expected,
  headers,
  ...more,
}))
