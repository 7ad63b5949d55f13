// What we can tell of the place that we run in, on any runtime and without asking for a permission.

interface Host {
  process?: { env?: Record<string, string | undefined>; getBuiltinModule?(name: string): unknown }
  Deno?: { permissions?: { querySync?(query: object): { state: string } } }
  navigator?: { userAgent?: string }
  EdgeRuntime?: unknown
  describe?: unknown
}

const host = globalThis as Host

export function environmentVariable(variable: string): string | undefined {
  const isDenied =
    host.Deno && host.Deno.permissions?.querySync?.({ name: 'env', variable }).state !== 'granted'
  return isDenied ? undefined : host.process?.env?.[variable]
}

export function isOnWorkers(): boolean {
  return host.navigator?.userAgent === 'Cloudflare-Workers'
}

/** The kind of host, if it is one that runs several copies of an application. */
export function sharedHost(): string | undefined {
  if (isOnWorkers()) return 'on Workers'
  if (environmentVariable('AWS_LAMBDA_FUNCTION_NAME')) return 'on Lambda'
  if (host.EdgeRuntime !== undefined) return 'on an edge runtime'
  return isClusterWorker() ? 'in a cluster worker' : undefined
}

function isClusterWorker(): boolean {
  try {
    const cluster = host.Deno ? undefined : host.process?.getBuiltinModule?.('node:cluster')
    return (cluster as { isWorker?: boolean } | undefined)?.isWorker === true
  } catch {
    // Sandboxes replace the functions of `process` with ones that throw.
    return false
  }
}

export function isUnderTest(): boolean {
  const hasRunner = ['VITEST', 'JEST_WORKER_ID', 'NODE_TEST_CONTEXT'].some(environmentVariable)
  return hasRunner || environmentVariable('NODE_ENV') === 'test' || typeof host.describe === 'function'
}
