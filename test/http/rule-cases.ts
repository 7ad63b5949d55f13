// Schemes, rules and outages. A rule that reads the request is a function of the framework's header getter.
import { NO_ID } from '@epop/core'
import {
  API,
  bearer,
  clientKey,
  cnonce,
  dpop,
  encode,
  envelope,
  epop,
  NOW,
  token,
} from '../support/signer.ts'

const rctx = (members) => epop({ rctx: { res: `${API}/orders`, method: 'GET', ...members } })
const holding = (claims) => epop({ ntk: token(claims) })
const migrating = { options: { schemes: ['EPOP', 'DPoP', 'Bearer'] } }
const idRule = (more) => (header) => ({ rctx: { id: (request) => header(request, 'x-id') }, ...more })
const withId = (headers) => ({ ...headers, 'x-id': 'p-1' })
const queryRule = { rule: { rctx: { query: 'require' } }, path: '/orders?page=2' }
const store = (claim) => ({ options: { replay: { claim } } })
const throwing = () => {
  throw new Error('broken')
}
const ALGS = 'algs="EdDSA Ed25519 Ed448 ES256 ES384 ES512 PS256 PS384 PS512 RS256 RS384 RS512"'

const rows = [
  ['challenges a request without a credential', 'no_credential', {}, { challenge: `DPoP ${ALGS}, EPOP` }],
  [
    'challenges for each accepted scheme',
    'no_credential',
    {},
    { ...migrating, challenge: `Bearer, DPoP ${ALGS}, EPOP` },
  ],
  [
    'lists only the allowed algorithms',
    'no_credential',
    {},
    { options: { schemes: ['DPoP'], algorithms: ['ES256'] }, challenge: 'DPoP algs="ES256"' },
  ],
  [
    "names a rule's fixed scopes when the credential is missing",
    'no_credential',
    {},
    { rule: { scope: 'a b', anyScope: 'c' }, challenge: `DPoP scope="a b", ${ALGS}, EPOP scope="a b"` },
  ],
  [
    "serves another's scheme as anonymous on an optional route",
    200,
    { Authorization: 'Basic YTpi' },
    { rule: { optional: true } },
  ],
  [
    'refuses a token without a scheme on an optional route',
    'scheme_not_accepted',
    { authorization: token() },
    { rule: { optional: true } },
  ],
  ['strips the localPrefix', 200, epop(), { options: { localPrefix: '/prod' }, path: '/prod/orders' }],
  ['refuses a path without the localPrefix', 'res_mismatch', epop(), { options: { localPrefix: '/prod' } }],
  [
    'strips only whole segments as localPrefix',
    'res_mismatch',
    rctx({ res: `${API}/ers` }),
    { options: { localPrefix: '/ord' } },
  ],
  ['refuses a CORS preflight', 'no_credential', { origin: 'https://app.example' }, { method: 'OPTIONS' }],
  [
    'takes no token from the query',
    'no_credential',
    {},
    { ...migrating, path: `/orders?access_token=${token({ cnf: undefined })}` },
  ],
  ['refuses an unknown scheme', 'scheme_not_accepted', { authorization: 'Basic YTpi' }],
  [
    'refuses a scheme with parameters',
    'scheme_not_accepted',
    { authorization: 'Digest realm="a", nonce="b"' },
  ],
  ['refuses a token without a scheme', 'scheme_not_accepted', { authorization: token() }],
  ['refuses a tab after the scheme', 'scheme_not_accepted', { authorization: `EPOP\t${envelope()}` }],
  ['reads the scheme in any case and after several spaces', 200, { authorization: `ePoP   ${envelope()}` }],
  ['refuses EPOP with nothing after it', 'proof_missing', { authorization: 'EPOP' }],
  [
    'refuses an envelope with two parts',
    'proof_malformed',
    { authorization: `EPOP ${envelope().split('.', 2).join('.')}` },
  ],
  ['refuses an envelope with four parts', 'proof_malformed', { authorization: `EPOP ${envelope()}.AAAA` }],
  [
    'refuses a header that is no object',
    'proof_malformed',
    { authorization: `EPOP ${envelope().replace(/^[^.]+/, encode('null'))}` },
  ],
  [
    'refuses a payload that is no JSON',
    'proof_malformed',
    { authorization: `EPOP ${envelope().replace(/\.[^.]+/, `.${encode('{')}`)}` },
  ],
  [
    'refuses two Authorization headers',
    'duplicate_authorization',
    { authorization: [epop().authorization, epop().authorization] },
  ],
  [
    'refuses a second Authorization header of any kind',
    'duplicate_authorization',
    { authorization: [epop().authorization, 'x'] },
  ],
  [
    'refuses two credentials that a proxy joined',
    'duplicate_authorization',
    { authorization: `${epop().authorization}, Bearer abc` },
  ],

  ['refuses Bearer by default', 'scheme_not_accepted', bearer()],
  [
    'accepts an unbound Bearer token while migrating',
    200,
    bearer(),
    { ...migrating, auth: { scheme: 'Bearer', clientId: 'client-1' } },
  ],
  ['never takes a bound token as Bearer', 'bound_token_as_bearer', bearer(token()), migrating],
  [
    'never takes a bound token as Bearer, even with a proof',
    'bound_token_as_bearer',
    { ...dpop(), ...bearer(token()) },
    migrating,
  ],
  ...[{ 'x5t#S256': 'abc' }, {}, null].map((cnf) => [
    `never takes the cnf ${JSON.stringify(cnf)} as Bearer`,
    'bound_token_as_bearer',
    bearer(token({ cnf })),
    migrating,
  ]),
  ['checks a Bearer token', 'token_expired', bearer(token({ cnf: undefined, exp: NOW })), migrating],
  ['refuses an envelope as a Bearer token', 'token_issuer', bearer(envelope()), migrating],
  ['applies rules to Bearer', 'insufficient_scope', bearer(), { ...migrating, rule: { scope: 'admin' } }],
  [
    'refuses DPoP where EPOP is required',
    'scheme_not_accepted',
    dpop(),
    { options: { schemes: ['EPOP'] }, challenge: 'EPOP' },
  ],
  [
    'lets a rule narrow the schemes',
    'scheme_not_accepted',
    epop(),
    { rule: { schemes: ['DPoP'] }, challenge: `DPoP ${ALGS}` },
  ],

  [
    'gives the handler the caller',
    200,
    epop({ jti: 'j-1' }),
    {
      auth: {
        scheme: 'EPOP',
        payload: { sub: 'user-1' },
        scopes: ['orders:read'],
        clientId: 'client-1',
        expiresAt: NOW + 86_400,
        jkt: clientKey.jkt,
        proof: { jti: 'j-1', iat: NOW, rctx: { res: `${API}/orders`, method: 'GET' } },
      },
    },
  ],
  ['accepts a token with every scope', 200, holding({ scope: 'a b c' }), { rule: { scope: ['a', 'c'] } }],
  [
    'refuses a token that lacks one scope',
    'insufficient_scope',
    holding({ scope: 'a bc' }),
    { rule: { scope: 'a b' }, challenge: 'EPOP error="insufficient_scope", scope="a b"' },
  ],
  [
    'refuses a token without scopes',
    'insufficient_scope',
    holding({ scope: undefined }),
    { rule: { scope: 'a' } },
  ],
  ['accepts one of anyScope', 200, epop(), { rule: { anyScope: ['admin', 'orders:read'] } }],
  [
    'refuses none of anyScope',
    'insufficient_scope',
    dpop(),
    { rule: { anyScope: ['a', 'b'] }, challenge: `DPoP error="insufficient_scope", scope="a b", ${ALGS}` },
  ],
  ['takes scopes from a function', 'insufficient_scope', epop(), { rule: { scope: () => 'admin' } }],
  ['lets a function ask for no scope', 200, epop(), { rule: { scope: () => [] } }],
  [
    'refuses when a scope function finds nothing',
    'rule_value_missing',
    epop(),
    { rule: { scope: () => undefined } },
  ],
  [
    'keeps quotes from a scope function out of the challenge',
    'rule_value_missing',
    epop(),
    { rule: { scope: () => 'a",b' } },
  ],

  ['accepts a listed acr', 200, holding({ acr: 'mfa' }), { rule: { acr: ['hardware', 'mfa'] } }],
  [
    'asks for step-up by acr',
    'step_up_required',
    holding({ acr: 'password' }),
    {
      rule: { acr: ['hardware', 'mfa'] },
      challenge: 'EPOP error="insufficient_user_authentication", acr_values="hardware mfa"',
    },
  ],
  ['accepts a recent log-in', 200, holding({ auth_time: NOW - 300 }), { rule: { maxAuthAge: 300 } }],
  [
    'asks for step-up by age',
    'step_up_required',
    holding({ auth_time: NOW - 301 }),
    { rule: { maxAuthAge: 300 }, challenge: 'EPOP error="insufficient_user_authentication", max_age="300"' },
  ],
  ['asks for step-up without auth_time', 'step_up_required', epop(), { rule: { maxAuthAge: 300 } }],
  [
    'asks for step-up when auth_time is text',
    'step_up_required',
    holding({ auth_time: String(NOW) }),
    { rule: { maxAuthAge: 300 } },
  ],
  [
    'gives authorize the caller and the request',
    200,
    withId(epop()),
    {
      rule: (header) => ({
        authorize: async (auth, request) =>
          auth.payload.sub === 'user-1' && header(request, 'x-id') === 'p-1',
      }),
    },
  ],
  ['refuses when authorize says no', 'not_authorized', epop(), { rule: { authorize: async () => false } }],
  ['takes only true from authorize', 'not_authorized', epop(), { rule: { authorize: () => 'yes' } }],

  ['lets no credential through an optional route', 200, {}, { rule: { optional: true }, auth: undefined }],
  [
    'verifies a credential on an optional route',
    200,
    epop(),
    { rule: { optional: true }, auth: { scheme: 'EPOP' } },
  ],
  [
    'refuses a bad credential on an optional route',
    'proof_stale',
    epop({ iat: 1 }),
    { rule: { optional: true } },
  ],
  [
    'refuses a scheme that is off on an optional route',
    'scheme_not_accepted',
    bearer(),
    { rule: { optional: true } },
  ],

  ['lets a rule allow no rctx', 200, epop({ rctx: undefined }), { rule: { rctx: { require: [] } } }],
  [
    'checks a member that is not required',
    'res_mismatch',
    rctx({ res: `${API}/other` }),
    { rule: { rctx: { require: [] } } },
  ],
  ['lets a rule require an id', 'rctx_missing', epop(), { rule: { rctx: { require: ['id'] } } }],
  [
    'keeps DPoP from a rule that requires an id',
    'scheme_not_accepted',
    dpop(),
    { rule: { rctx: { require: ['id'] } } },
  ],
  ['accepts the expected id', 200, withId(rctx({ id: 'p-1' })), { rule: idRule() }],
  ['refuses another id', 'id_mismatch', withId(rctx({ id: 'p-2' })), { rule: idRule() }],
  ['requires an id that the rule expects', 'rctx_missing', withId(epop()), { rule: idRule() }],
  [
    'refuses when the id function finds nothing',
    'rule_value_missing',
    rctx({ id: 'p-1' }),
    { rule: idRule() },
  ],
  [
    'refuses when an rctx function throws',
    'rule_value_missing',
    epop(),
    { rule: { rctx: { res: throwing } } },
  ],
  [
    'refuses when the method function finds nothing',
    'rule_value_missing',
    epop(),
    { rule: { rctx: { method: () => '' } } },
  ],
  ['accepts no id under NO_ID', 200, epop(), { rule: { rctx: { require: ['res', 'id'], id: () => NO_ID } } }],
  ['refuses an id under NO_ID', 'id_mismatch', rctx({ id: 'p-1' }), { rule: { rctx: { id: NO_ID } } }],
  [
    'keeps DPoP from a rule that binds an id',
    'scheme_not_accepted',
    withId(dpop()),
    { rule: idRule(), challenge: 'EPOP' },
  ],
  [
    'keeps Bearer from a rule that binds an id',
    'scheme_not_accepted',
    withId(bearer()),
    { ...migrating, rule: idRule() },
  ],
  [
    'lets DPoP through a rule that names it',
    200,
    withId(dpop()),
    { rule: idRule({ schemes: ['EPOP', 'DPoP'] }) },
  ],
  ['accepts the required query', 200, rctx({ res: `${API}/orders?page=2` }), queryRule],
  ['refuses an envelope without the required query', 'res_mismatch', epop(), queryRule],
  [
    'requires res to carry a required query',
    'rctx_missing',
    epop({ rctx: undefined }),
    { ...queryRule, rule: { rctx: { query: 'require', require: [] } } },
  ],
  ['keeps DPoP from a rule that binds the query', 'scheme_not_accepted', dpop(), queryRule],
  [
    "holds a rule's URL to the request's query",
    200,
    rctx({ res: `${API}/alias?page=2` }),
    { ...queryRule, rule: { rctx: { query: 'require', res: `${API}/alias` } } },
  ],
  [
    "accepts a rule's res and method",
    200,
    rctx({ res: 'urn:x:y', method: 'tools/call' }),
    { rule: { rctx: { res: 'urn:x:y', method: async () => 'tools/call' } } },
  ],
  [
    'compares a URN exactly',
    'res_mismatch',
    rctx({ res: 'URN:x:y' }),
    { rule: { rctx: { res: 'urn:x:y' } } },
  ],
  [
    'compares a method that is not HTTP exactly',
    'method_mismatch',
    rctx({ res: 'urn:x:y', method: 'publish' }),
    { rule: { rctx: { res: 'urn:x:y', method: 'PUBLISH' } } },
  ],
  ["holds DPoP to a rule's res", 'res_mismatch', dpop(), { rule: { rctx: { res: 'urn:x:y' } } }],
  ["holds DPoP to a rule's method", 'method_mismatch', dpop(), { rule: { rctx: { method: 'tools/call' } } }],
  [
    'holds DPoP to the request where a rule names it',
    200,
    dpop(),
    { rule: { schemes: ['DPoP'], rctx: { res: 'urn:x:y', method: 'tools/call' } } },
  ],
  [
    "holds DPoP to a rule's URL where the rule names it",
    'res_mismatch',
    dpop(),
    { rule: { schemes: ['DPoP'], rctx: { res: `${API}/alias` } } },
  ],
  ['lets a rule require a cnonce', 'cnonce_missing', epop(), { rule: { cnonce: true } }],
  ['accepts the cnonce that a rule requires', 200, epop(cnonce()), { rule: { cnonce: { required: true } } }],

  ['binds the mount prefix', 200, rctx({ res: `${API}/v1/orders` }), { prefix: '/v1', path: '/v1/orders' }],
  [
    'refuses an envelope without the mount prefix',
    'res_mismatch',
    epop(),
    { prefix: '/v1', path: '/v1/orders' },
  ],
  [
    'accepts a stripped prefix alone as the root',
    200,
    rctx({ res: `${API}/v1` }),
    { options: { publicUrl: `${API}/v1` }, path: '/' },
  ],
  [
    'accepts a stripped prefix alone nowhere else',
    'res_mismatch',
    rctx({ res: `${API}/v1` }),
    { options: { publicUrl: `${API}/v1` } },
  ],
  [
    'accepts any listed publicUrl',
    200,
    epop(),
    { options: { publicUrl: ['https://other.example', `${API}/`] } },
  ],
  [
    'ignores Host under a fixed publicUrl',
    'res_mismatch',
    { ...rctx({ res: 'https://other.example/orders' }), host: 'other.example' },
  ],
  [
    "takes the framework's view of the host",
    200,
    { ...rctx({ res: 'http://other.example:8080/orders' }), host: 'other.example:8080' },
    { options: { publicUrl: 'request' } },
  ],

  ['gives 503 when the store throws', 'replay_store_unavailable', epop(), store(throwing)],
  ['gives 503 when the store rejects', 'replay_store_unavailable', dpop(), store(async () => throwing())],
  ['takes only a boolean from the store', 'replay_store_unavailable', epop(), store(() => 'OK')],
]

export const ruleCases = rows.map(([name, expected, headers, more]) => ({ name, expected, headers, ...more }))
