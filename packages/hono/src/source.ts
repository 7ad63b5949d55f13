import { type Adapter, type AdapterOptions, type AuthSource, createAdapter } from '@epop/core'
import { option } from '@epop/core/internal/options'
import type { Context } from 'hono'
import { hono } from './framework.ts'

/** The adapter behind `createAuth`, which may have to wait for the first request. */
export interface Source {
  /** Throws while there is none yet. */
  adapter(): Adapter<Context>
  /** Calls `build` once, as soon as there is an adapter. The function finds what it built. */
  bind<T>(build: (adapter: Adapter<Context>) => T): (c: Context) => T | Promise<T>
}

export function fixedSource(source: AuthSource, options?: AdapterOptions): Source {
  const adapter = createAdapter(hono, source, options)
  return {
    adapter: () => adapter,
    bind(build) {
      const built = build(adapter)
      return () => built
    },
  }
}

export function lateSource(
  read: (c: Context) => AuthSource | Promise<AuthSource>,
  options?: AdapterOptions,
): Source {
  if (options !== undefined) option.members(options, 'options', ['forwardErrors'])
  let started: Adapter<Context> | undefined
  const waiting: ((adapter: Adapter<Context>) => void)[] = []

  async function start(c: Context): Promise<void> {
    // Each request waits for its own call: on workerd, another request's promise may never settle.
    const found = read(c)
    const source = found instanceof Promise ? await found : found
    if (started) return
    const adapter = createAdapter(hono, source, options)
    // All at once: a wrong rule shows whichever route is called, and challenges know of the metadata.
    for (const build of waiting) build(adapter)
    started = adapter
  }

  return {
    adapter() {
      if (started) return started
      return option.wrong('verifier', 'does not exist until a request has reached protect() or metadata()')
    },
    bind<T>(build: (adapter: Adapter<Context>) => T) {
      let built: T
      if (started) built = build(started)
      else waiting.push((adapter) => (built = build(adapter)))
      return (c) => (started ? built : start(c).then(() => built))
    },
  }
}
