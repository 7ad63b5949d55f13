// Bound requests, made by the lines in docs/binding.md with no code from @epop/client.
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { request } from 'node:http'
import { connect, createServer } from 'node:http2'
import { listen, textOf } from './http.ts'
import { API, dpop, epop, sha256 } from './signer.ts'

export const digestOf = (body, name = 'sha-256') =>
  `${name}=:${createHash(name.replace('-', '')).update(body).digest('base64')}:`

export const hashesOf = (headers) =>
  Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name, sha256(Buffer.from(value, 'latin1'))]),
  )

/** `headers`, and a credential for POST /orders that lists them all. */
export function signed(headers, { scheme = 'EPOP', hdr = hashesOf(headers), ...claims } = {}) {
  const credential =
    scheme === 'EPOP'
      ? epop({ rctx: { res: `${API}/orders`, method: 'POST', hdr }, ...claims })
      : dpop({ htm: 'POST', hdr, ...claims })
  return { ...headers, ...credential }
}

export const signedBody = (body, headers = {}, options = {}) =>
  signed({ 'content-digest': digestOf(body), ...headers }, options)

/** Each server's `open` starts POST /orders, and gives the stream to write the body to. */
export const PROTOCOLS = {
  async 'HTTP/1.1'() {
    const site = await listen()
    site.open = (headers) => {
      const chunked = !('content-length' in headers) && { 'transfer-encoding': 'chunked' }
      const stream = request(`${site.url}/orders`, {
        method: 'POST',
        headers: { connection: 'keep-alive', ...chunked, ...headers },
        agent: false,
      })
      stream.flushHeaders()
      const response = once(stream, 'response').then(async ([reply]) => ({
        status: reply.statusCode,
        headers: reply.headers,
        text: await textOf(reply),
      }))
      return opened(stream, response)
    }
    return withPost(site)
  },

  async 'HTTP/2'() {
    const server = createServer((req, res) => site.handler(req, res))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const session = connect(`http://127.0.0.1:${server.address().port}`)
    const site = {
      open(headers) {
        const stream = session.request({ ':method': 'POST', ':path': '/orders', ...headers })
        const response = once(stream, 'response').then(async ([reply]) => {
          let text = ''
          await once(
            stream.setEncoding('utf8').on('data', (chunk) => (text += chunk)),
            'end',
          )
          return { status: reply[':status'], headers: reply, text }
        })
        return opened(stream, response)
      },
      close() {
        session.destroy()
        server.close()
      },
    }
    return withPost(site)
  },
}

/** Tests abort requests, and servers close connections in the middle of a body. */
function opened(stream, response) {
  stream.on('error', () => {})
  response.catch(() => {})
  return { stream, response }
}

function withPost(site) {
  site.post = (headers, body) => {
    const { stream, response } = site.open({ 'content-length': String(Buffer.byteLength(body)), ...headers })
    stream.end(body)
    return response
  }
  return site
}
