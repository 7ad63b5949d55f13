// The options and rules that a team needs to put epop on a live API.
import { epop } from '../support/signer.ts'

const except = (path, more) => ({
  rule: { except: ['GET /health', '/public/*', '/api/docs'] },
  path,
  ...more,
})
const staged = { options: { localPrefix: '/prod' } }

const rows = [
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
