import {
  type AdapterOptions,
  type AuthSource,
  createAdapter,
  type Framework,
  type ObservingAdapter,
} from '@epop/core'
import { option } from '@epop/core/internal/options'
import { noteWorkerEnv } from '@epop/core/internal/util'
import type { Context } from 'hono'

/** How core reads Hono's context. */
const hono: Framework<Context> = {
  toRequest(c) {
    noteWorkerEnv(c.env)
    return {
      method: c.req.method,
      url: c.req.url,
      headers: c.req.raw.headers,
      bodySource: c.req.raw,
      // @hono/node-server sets `incoming` to Node's request.
      rawHeaders: c.env?.incoming?.rawHeaders,
      upgrade: c.env?.incoming?.upgrade,
      routing: () => ({ url: c.req.path, rawUrl: c.env?.incoming?.url }),
      waitUntil(work) {
        try {
          c.executionCtx.waitUntil(work)
        } catch {
          // Hono throws where the runtime has no such context. Work outlives its request there anyway.
        }
      },
    }
  },
  responseHeader: (c, name) => c.res.headers.get(name),
}

/** Supplies core's adapter, which is created either at once or at the first request. */
export interface AdapterProvider {
  /** Throws if the adapter has not been created yet. */
  adapter(): ObservingAdapter<Context>
  /** Calls `build` once, as soon as the adapter exists. The returned function gives its result. */
  whenReady<T>(build: (adapter: ObservingAdapter<Context>) => T): (c: Context) => T | Promise<T>
}

export function eagerAdapter(source: AuthSource, options?: AdapterOptions): AdapterProvider {
  const adapter = createAdapter(hono, source, options)
  return {
    adapter: () => adapter,
    whenReady(build) {
      const built = build(adapter)
      return () => built
    },
  }
}

export function lazyAdapter(
  read: (c: Context) => AuthSource | Promise<AuthSource>,
  options?: AdapterOptions,
): AdapterProvider {
  if (options !== undefined) option.members(options, 'options', ['forwardErrors'])
  let created: ObservingAdapter<Context> | undefined
  const pendingBuilds: ((adapter: ObservingAdapter<Context>) => void)[] = []

  async function create(c: Context): Promise<void> {
    // Each request waits for its own call: on workerd, another request's promise may never settle.
    const found = read(c)
    const source = found instanceof Promise ? await found : found
    if (created) return
    const adapter = createAdapter(hono, source, options)
    // Build every guard now, so that a wrong rule throws on any route and challenges include the metadata's URL.
    for (const build of pendingBuilds) build(adapter)
    created = adapter
  }

  return {
    adapter() {
      if (created) return created
      return option.wrong('verifier', 'does not exist until a request has reached protect() or metadata()')
    },
    whenReady<T>(build: (adapter: ObservingAdapter<Context>) => T) {
      let built: T
      if (created) built = build(created)
      else pendingBuilds.push((adapter) => (built = build(adapter)))
      return (c) => (created ? built : create(c).then(() => built))
    },
  }
}
