/** Whether this runtime drops the calls and timers of a request that has ended, as workerd does. */
export function dropsEndedRequests(): boolean {
  return globalThis.navigator?.userAgent === 'Cloudflare-Workers'
}

/** Gives the outcome of the call under a key, which `start` makes if there is none. */
export type Share<Value> = (key: string, start: () => Promise<Value>) => Promise<Value>

/** Shares calls that must not be made twice. */
export function sharing<Value>(): Share<Value> {
  const running = new Map<string, Promise<Value>>()
  return (key, start) => {
    const call = running.get(key) ?? start().finally(() => running.delete(key))
    running.set(key, call)
    return call
  }
}
