import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { request as tlsRequest } from 'node:https'

/** A loopback server whose handler can be set, or changed, once its URL is known. */
export async function listen(handler?) {
  const site = { url: '', port: 0, handler, close }
  const server = createServer({ maxHeaderSize: 128 * 1024 }, (req, res) => site.handler(req, res))
  // Closing an idle socket races with the client's next request on it.
  server.keepAliveTimeout = 0
  await once(server.listen(0, '127.0.0.1'), 'listening')
  site.port = server.address().port
  site.url = `http://127.0.0.1:${site.port}`
  async function close() {
    server.close()
    server.closeAllConnections()
    await once(server, 'close')
  }
  return site
}

/** Sends the path and headers exactly as given, which `fetch` would not. A list repeats its header. */
export async function send(
  port,
  { method = 'GET', path = '/orders', headers = {}, body, ca, agent = false } = {},
) {
  const lines = Object.entries({ host: 'api.example.com', ...headers }).flatMap(([name, values]) =>
    [values ?? []].flat().flatMap((value) => [name, value]),
  )
  const options = { host: '127.0.0.1', port, method, path, headers: lines, agent }
  const outgoing = ca ? tlsRequest({ ...options, ca, servername: 'api.example.com' }) : request(options)
  const [response] = await once(outgoing.end(body), 'response')
  return { status: response.statusCode, headers: response.headers, text: await textOf(response) }
}

export async function textOf(stream) {
  return Buffer.concat(await stream.toArray()).toString()
}

export function sendJson(res, value, status = 200) {
  res.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value))
}
