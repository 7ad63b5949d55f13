// The JSON log and the Prometheus metrics.
import type { AuthEvent } from '@epop/core'
import { importPeer, REQUIRED_PEERS } from './errors.ts'
import { ambiguityHint } from './routes.ts'

export interface Telemetry {
  log(entry: { type: string; [member: string]: unknown }): void
  /** `target` is the path and query of the event's request. It is never logged. */
  onEvent(event: AuthEvent, target: string | undefined): void
  /** Counts one check. No label may come from the request, or the number of series would have no bound. */
  count(labels: { route: string; outcome: string; reason: string }, seconds: number): void
  metrics(): Promise<{ contentType: string; text: string }>
}

export async function createTelemetry(writeLine: (line: string) => void): Promise<Telemetry> {
  const { Counter, Histogram, Registry } = await importPeer(import('prom-client'), REQUIRED_PEERS)
  const registry = new Registry()
  const registers = [registry]
  const requests = new Counter({
    name: 'epop_gateway_requests_total',
    help: 'Requests that the proxy asked about.',
    labelNames: ['route', 'outcome', 'reason'],
    registers,
  })
  const observed = new Counter({
    name: 'epop_gateway_observed_total',
    help: 'What the rules of observed routes would have done. An empty reason means that the request would have passed.',
    labelNames: ['reason'],
    registers,
  })
  const issuerErrors = new Counter({
    name: 'epop_gateway_issuer_errors_total',
    help: 'Failed fetches from an issuer.',
    registers,
  })
  const duration = new Histogram({
    name: 'epop_gateway_check_duration_seconds',
    help: 'How long a check took.',
    buckets: [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.5, 1, 5],
    registers,
  })
  const log = (entry: object): void => writeLine(JSON.stringify({ time: new Date().toISOString(), ...entry }))

  return {
    log,
    onEvent(event, target) {
      if (event.type === 'observed') observed.inc({ reason: event.reason ?? '' })
      if (event.type === 'issuer_error') issuerErrors.inc()
      if (event.type === 'issuer_error') log(event)
      else if (event.type !== 'accepted' && event.reason) log({ ...event, hint: ambiguityHint(target) })
    },
    count(labels, seconds) {
      requests.inc(labels)
      duration.observe(seconds)
    },
    metrics: async () => ({ contentType: registry.contentType, text: await registry.metrics() }),
  }
}
