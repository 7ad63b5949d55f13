// A stand-in for API Gateway: it turns HTTP requests into Lambda's events, and results into responses.
import { listen } from '../support/http.ts'

function grouped(pairs) {
  const lists = {}
  for (const [name, value] of pairs) lists[name] = [...(lists[name] ?? []), value]
  return pairs.length > 0 ? lists : null
}
const lastOf = (lists) =>
  lists && Object.fromEntries(Object.entries(lists).map(([name, all]) => [name, all.at(-1)]))

/** The query arrives decoded and grouped by name. Headers keep their letter case. */
function payload1({ method, rawHeaders }, url, { path, route, stage }) {
  const query = grouped([...url.searchParams])
  const headers = grouped(rawHeaders.flatMap((name, at) => (at % 2 ? [] : [[name, rawHeaders[at + 1]]])))
  return {
    resource: '/{proxy+}',
    httpMethod: method,
    path,
    pathParameters: { proxy: route.slice(1) },
    headers: lastOf(headers),
    multiValueHeaders: headers,
    queryStringParameters: lastOf(query),
    multiValueQueryStringParameters: query,
    requestContext: { stage, domainName: url.host, identity: { sourceIp: '127.0.0.1' } },
    body: null,
  }
}

function payload2({ method, headers }, url, { path, stage }) {
  return {
    version: '2.0',
    routeKey: '$default',
    rawPath: path,
    rawQueryString: url.search.slice(1),
    headers,
    requestContext: { stage, domainName: url.host, http: { method, path, sourceIp: '127.0.0.1' } },
  }
}

/** `called` is the stage's prefix in the client's URL, and `passed` the one in the event's path. */
export async function startGateway({ payload, isRest, decodesPath, called = '', passed = '' }) {
  const gateway = await listen(async (req, res) => {
    const url = new URL(req.url, gateway.url)
    if (!url.pathname.startsWith(`${called}/`)) return res.writeHead(403).end('{"message":"Forbidden"}')
    const route = (decodesPath ? decodeURIComponent(url.pathname) : url.pathname).slice(called.length)
    const where = { route, path: passed + route, stage: isRest || passed ? 'prod' : '$default' }
    const result = await gateway.lambda((payload === '1.0' ? payload1 : payload2)(req, url, where), {})
    for (const [name, value] of Object.entries({ ...result.headers, ...result.multiValueHeaders })) {
      res.setHeader(
        isRest && /^www-authenticate$/i.test(name) ? 'x-amzn-Remapped-WWW-Authenticate' : name,
        value,
      )
    }
    res.writeHead(result.statusCode).end(result.body, result.isBase64Encoded ? 'base64' : 'utf8')
  })
  return gateway
}
