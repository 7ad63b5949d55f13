// Undoes what Next.js does to `request.url`, so that the URL is the same in middleware and on both runtimes.

interface NextRequest extends Request {
  /** `basePath` is empty unless the request's URL contains it. */
  nextUrl?: { basePath: string }
}

type RouteParameters = Record<string, string | string[]>

const ORIGIN = /^https?:\/\/[^/]+/

/**
 * Next.js removes `basePath` from the URL for some handlers only, so we remove it for the rest. We ask Next.js
 * which case this is. Guessing from the path would let a proof for `/shop/orders` open `/shop/shop/orders`.
 */
export function withoutBasePath({ url, nextUrl }: NextRequest): string {
  if (!nextUrl?.basePath) return url
  const origin = ORIGIN.exec(url)?.[0] ?? ''
  const rest = url.slice((origin + nextUrl.basePath).length)
  return origin + (rest.startsWith('/') ? rest : `/${rest}`)
}

/** The parameters of a dynamic route, if Next.js has added them to the query. Only its edge runtime does. */
export async function addedParameters(
  request: NextRequest,
  context: unknown,
): Promise<RouteParameters | undefined> {
  if (!request.nextUrl || !('EdgeRuntime' in globalThis)) return undefined
  return (context as { params?: RouteParameters | Promise<RouteParameters> } | undefined)?.params
}

/** Removes a parameter only if it has the route's own value. That value is in the path, which the proof covers. */
export function withoutParameters(url: string, parameters: RouteParameters | undefined): string {
  if (!parameters) return url
  const parsed = new URL(url)
  for (const [name, value] of Object.entries(parameters)) {
    const isAdded = JSON.stringify(parsed.searchParams.getAll(name)) === JSON.stringify([value].flat())
    if (isAdded) parsed.searchParams.delete(name)
  }
  // For a route without parameters, Next.js 14 passes the whole query as `params`. None of that may be removed.
  return parsed.search ? url.replace(/\?.*/, () => parsed.search) : url
}
