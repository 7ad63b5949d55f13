// Detects the runtime and the platform, without making Deno prompt for a permission.

interface Globals {
  process?: { env?: Record<string, string | undefined>; getBuiltinModule?(name: string): unknown }
  Deno?: { permissions?: { querySync?(query: object): { state: string } } }
  navigator?: { userAgent?: string }
  EdgeRuntime?: unknown
  describe?: unknown
}

const globals = globalThis as Globals

export function environmentVariable(variable: string): string | undefined {
  const isDenied =
    globals.Deno && globals.Deno.permissions?.querySync?.({ name: 'env', variable }).state !== 'granted'
  return isDenied ? undefined : globals.process?.env?.[variable]
}

export function isOnWorkers(): boolean {
  return globals.navigator?.userAgent === 'Cloudflare-Workers'
}

let workerDebug: string | undefined

/** A Worker gets its variables with each request, and not in `process.env`. Adapters pass them here. */
export function noteWorkerEnv(env: unknown): void {
  if (!env || !isOnWorkers()) return
  // An isolate can outlive a deployment that only removes the variable.
  const value = (env as { DEBUG?: unknown }).DEBUG
  workerDebug = typeof value === 'string' ? value : undefined
}

export function debugVariable(): string | undefined {
  return workerDebug ?? environmentVariable('DEBUG')
}

/** Names the platform, for a warning, if it runs several instances of an application. */
export function multiInstancePlatform(): string | undefined {
  if (isOnWorkers()) return 'on Workers'
  if (environmentVariable('AWS_LAMBDA_FUNCTION_NAME')) return 'on Lambda'
  if (globals.EdgeRuntime !== undefined) return 'on an edge runtime'
  return isClusterWorker() ? 'in a cluster worker' : undefined
}

function isClusterWorker(): boolean {
  try {
    const cluster = globals.Deno ? undefined : globals.process?.getBuiltinModule?.('node:cluster')
    return (cluster as { isWorker?: boolean } | undefined)?.isWorker === true
  } catch {
    // Sandboxes replace the functions of `process` with ones that throw.
    return false
  }
}

export function isUnderTest(): boolean {
  const hasRunner = ['VITEST', 'JEST_WORKER_ID', 'NODE_TEST_CONTEXT'].some(environmentVariable)
  return hasRunner || environmentVariable('NODE_ENV') === 'test' || typeof globals.describe === 'function'
}
