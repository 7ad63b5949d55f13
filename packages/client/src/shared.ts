import { SingleFlight } from '@epop/core/internal/util'

/** Whether this runtime drops the calls and timers of a request that has ended, as workerd does. */
export function dropsEndedRequests(): boolean {
  return globalThis.navigator?.userAgent === 'Cloudflare-Workers'
}

/** Gives the outcome of the call under a key, which `start` makes if there is none. */
export type Share<Value> = (key: string, start: () => Promise<Value>) => Promise<Value>

/**
 * Shares calls that must not be made twice. `SingleFlight` makes a call again once its timers fall silent, and
 * those of a hidden browser tab do so while the call lives. So it serves only where calls can be dropped.
 */
export function sharing<Value>(): Share<Value> {
  if (dropsEndedRequests()) {
    const flights = new SingleFlight<Value>()
    return (key, start) => flights.share(key, start)
  }
  const running = new Map<string, Promise<Value>>()
  return (key, start) => {
    const call = running.get(key) ?? start().finally(() => running.delete(key))
    running.set(key, call)
    return call
  }
}
