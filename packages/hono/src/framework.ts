import type { Framework } from '@epop/core'
import type { Context } from 'hono'

/** How core reads Hono's context. */
export const hono: Framework<Context> = {
  toRequest: (c) => ({
    method: c.req.method,
    url: c.req.url,
    headers: c.req.raw.headers,
    // Set by @hono/node-server.
    rawHeaders: c.env?.incoming?.rawHeaders,
    upgrade: c.env?.incoming?.upgrade,
    waitUntil(work) {
      try {
        c.executionCtx.waitUntil(work)
      } catch {
        // Hono throws where the runtime has no such context. Work outlives its request there anyway.
      }
    },
  }),
  responseHeader: (c, name) => c.res.headers.get(name),
}
