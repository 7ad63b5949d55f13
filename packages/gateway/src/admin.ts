// The second port. The RFC 9728 document is served here, because a 200 on the first port lets a request through.
import type { IncomingMessage } from 'node:http'
import type { Reply } from '@epop/core'
import { messageOf } from '@epop/core/internal/util'
import type { Config } from './config.ts'

const json = (status: number, value: object): Reply => ({
  status,
  headers: { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' },
  body: JSON.stringify(value),
})

export function createAdmin({
  adapter,
  assertions,
  telemetry,
}: Config): (message: IncomingMessage) => Promise<Reply> {
  const metadata = adapter.metadata()

  return async ({ method = '', url = '', headers, rawHeaders }) => {
    const document = metadata({ method, url, headers, rawHeaders })
    // The document is public, and a client in a browser needs it too.
    if (document) return { ...document, headers: { ...document.headers, 'Access-Control-Allow-Origin': '*' } }

    const [path] = url.split('?', 1)
    if (path === '/healthz') return json(200, { status: 'ok' })
    if (path === '/jwks' && assertions) return json(200, assertions.jwks)
    if (path === '/readyz') {
      return adapter.verifier.ready({ replay: true }).then(
        () => json(200, { status: 'ready' }),
        (error: unknown) => json(503, { status: 'not ready', cause: messageOf(error) }),
      )
    }
    if (path === '/metrics') {
      const { contentType, text } = await telemetry.metrics()
      return { status: 200, headers: { 'Content-Type': contentType }, body: text }
    }
    return json(404, { error: 'not_found' })
  }
}
