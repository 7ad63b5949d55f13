// The options and rules that a team needs to put epop on a live API.
import { bearer, clientKey, dpop, epop, issuerKey, NOW, token } from '../support/signer.ts'

const except = (path, more) => ({
  rule: { except: ['GET /health', '/public/*', '/api/docs'] },
  path,
  ...more,
})
const staged = { options: { localPrefix: '/prod' } }
const holding = (claims) => epop({ ntk: token(claims) })
const revoking = (isRevoked) => ({ options: { isRevoked, schemes: ['EPOP', 'DPoP', 'Bearer'] } })
const admins = { rule: { claims: { 'realm.roles': { includes: 'admin' }, org: 'acme' } } }
const tolerant = { options: { expiryTolerance: 30 } }
const publicKey = `-----BEGIN PUBLIC KEY-----\n${issuerKey.spki.toString('base64')}\n-----END PUBLIC KEY-----`
const withPem = { options: { jwks: undefined, publicKey } }
const moved = { options: { authorizationHeader: 'X-Forwarded-Authorization' }, hasCaller: true }
const move = ({ authorization, ...rest }) => ({
  ...rest,
  authorization: 'Bearer of-the-gateway',
  'x-forwarded-authorization': authorization,
})

const rows = [
  ['accepts a caller who is not revoked', 200, epop(), revoking(async () => false)],
  [
    'refuses a revoked key in an envelope',
    'token_revoked',
    epop(),
    revoking(({ jkt }) => jkt === clientKey.jkt),
  ],
  [
    'refuses a revoked user with DPoP',
    'token_revoked',
    dpop(),
    revoking(async ({ payload }) => payload.sub === 'user-1'),
  ],
  ['refuses a revoked Bearer token', 'token_revoked', bearer(), revoking(() => true)],
  [
    'gives 503 if isRevoked fails',
    'revocation_unavailable',
    epop(),
    revoking(() => Promise.reject(new Error('down'))),
  ],
  ['accepts claims that meet the rule', 200, holding({ realm: { roles: ['admin'] }, org: 'acme' }), admins],
  [
    'refuses claims that only contain the text',
    'claim_mismatch',
    holding({ realm: { roles: 'not-admin' }, org: 'acme' }),
    admins,
  ],
  [
    'refuses claims that meet only part of the rule',
    'claim_mismatch',
    holding({ realm: { roles: ['admin'] } }),
    admins,
  ],
  ['accepts a token within the expiryTolerance', 200, holding({ exp: NOW - 29 }), tolerant],
  [
    'refuses a token at the end of the expiryTolerance',
    'token_expired',
    holding({ exp: NOW - 30 }),
    tolerant,
  ],
  ['verifies a token with a publicKey', 200, epop(), withPem],
  [
    'refuses a token that the publicKey did not sign',
    'token_signature',
    epop({ ntk: `${token().slice(0, -8)}AAAAAAAA` }),
    withPem,
  ],
  ['reads an envelope from the authorizationHeader', 200, move(epop()), moved],
  ['reads a DPoP token from the authorizationHeader', 200, move(dpop()), moved],
  [
    'reads no other header than the authorizationHeader',
    'no_credential',
    epop(),
    { ...moved, scheme: 'none' },
  ],
  [
    'refuses a repeated authorizationHeader',
    'duplicate_authorization',
    move({ authorization: [epop().authorization, 'x'] }),
    moved,
  ],
  ['skips an excepted path', 200, {}, except('/health')],
  ['skips an excepted path whatever its query', 200, {}, except('/health?a=//b;c')],
  [
    'skips everything below an excepted prefix',
    200,
    {},
    except('/public/a/caf%C3%A9%20b.png', { method: 'PUT' }),
  ],
  ['skips an excepted prefix itself', 200, {}, except('/public')],
  [
    'ignores a credential on an excepted path',
    200,
    { authorization: 'EPOP x' },
    except('/health', { hasCaller: false }),
  ],
  ['verifies a path that is not excepted', 200, epop(), except('/orders')],
  ['matches an exception with its mount prefix', 200, {}, except('/api/docs', { prefix: '/api' })],
  [
    'matches no exception below a mount prefix',
    'no_credential',
    {},
    except('/api/health', { prefix: '/api' }),
  ],
  ['matches an exception without the localPrefix', 200, {}, except('/prod/health', staged)],
  ['excepts no path that lacks the localPrefix', 'no_credential', {}, except('/health', staged)],
  ['excepts no other method', 'no_credential', {}, except('/health', { method: 'POST' })],
  [
    'excepts no overridden method',
    'no_credential',
    { 'x-http-method-override': 'DELETE' },
    except('/health'),
  ],
  ...[
    '/health?_method=DELETE',
    '/health/',
    '/Health',
    '/publicity',
    '/orders?/public/',
    '/%68ealth',
    '/public/%2e%2e/orders',
    '/orders/%2e%2e/health',
    '/public/..%2Forders',
    '/public/..;/orders',
    '/public//orders',
    '/public/..\\orders',
    'http://api.example.com/health',
  ].map((path) => [`does not except ${path}`, 'no_credential', {}, except(path)]),
]

export const rolloutCases = rows.map(([name, expected, headers, more]) => ({
  name,
  expected,
  headers,
  ...more,
}))
