// How core reads a Fetch `Request`.
import type { HttpRequest } from '@epop/core'
import { noteWorkerEnv } from '@epop/core/internal/util'
import { addedParameters, withoutBasePath, withoutParameters } from './nextjs.ts'

/** The `ctx` of Workers, the `event` of Next.js middleware, and the like. */
interface ExecutionContext {
  waitUntil(work: Promise<unknown>): void
}

/** A route parameter that does not survive the normalisation of a URL. */
const AMBIGUOUS_PARAMETER = /^\.\.?$|\\/

function isExecutionContext(value: unknown): value is ExecutionContext {
  return typeof (value as Partial<ExecutionContext> | undefined)?.waitUntil === 'function'
}

/** The method, URL and headers, which are all that the metadata handler needs. */
export function readHead(request: Request): HttpRequest & { url: string } {
  return { method: request.method, url: withoutBasePath(request), headers: request.headers }
}

/** `rest` holds the arguments that the runtime passed after the request. */
export async function readRequest(request: Request, rest: unknown[]): Promise<HttpRequest> {
  noteWorkerEnv(rest[0])
  const head = readHead(request)
  // The last one counts: on Workers `env` comes first, and an RPC stub seems to have every method.
  const context = rest.filter(isExecutionContext).at(-1)
  const read: HttpRequest = {
    ...head,
    url: withoutParameters(head.url, await addedParameters(request, rest.at(-1))),
    bodySource: request,
    waitUntil: context && ((work) => context.waitUntil(work)),
  }
  if (!isFromBunRoutes(request)) return read
  // Bun's `routes` match the path as it was sent, but `request.url` is normalised: `/admin/../health` reaches the
  // handler of `/admin/*` with the URL `/health`. An empty URL matches no proof, and an empty `rawUrl` no `except`.
  const isAmbiguous = Object.values(request.params).some((value) => AMBIGUOUS_PARAMETER.test(value))
  return { ...read, url: isAmbiguous ? '' : read.url, routing: () => ({ rawUrl: '' }) }
}

/** Other routers set `params` on the request itself, and route by `request.url`. */
function isFromBunRoutes(request: Request): request is Request & { params: Record<string, string> } {
  return 'params' in Object.getPrototypeOf(request)
}
