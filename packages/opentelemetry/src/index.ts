import type { AuthEvent } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { type Attachment, attachment } from '@epop/core/internal/util'
import type { Attributes, Counter, Histogram, MeterProvider } from '@opentelemetry/api'
import * as api from '@opentelemetry/api'

/** Options for `telemetry`. */
export interface TelemetryOptions {
  /** Where the metrics go. Default: the global provider. */
  meterProvider?: MeterProvider
}

type RequestEvent = Exclude<AuthEvent, { type: 'issuer_error' }>
type Outcome = RequestEvent['type']

interface Instruments {
  requests: Counter
  duration: Histogram
  issuerErrors: Counter
  /** For each request, the outcome of its latest guard, or `observed` if it has met only observers. */
  outcomes: Attachment<object, Outcome>
}

/** In seconds. OpenTelemetry's default buckets are meant for milliseconds. */
const BUCKETS = [0.0001, 0.00025, 0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5]

// Listeners share these, so that a request that meets two verifiers is counted as one.
const instrumentsByProvider = new WeakMap<MeterProvider, Instruments>()

/**
 * Creates an `onEvent` listener that records the counter `epop.requests`, the histogram `epop.duration`, and
 * attributes on the active span.
 *
 * @example
 * const auth = createAuth({ issuer, audience, publicUrl, strictTokens: true, onEvent: telemetry() })
 */
export function telemetry(options: TelemetryOptions = {}): (event: AuthEvent, request?: object) => void {
  const { meterProvider } = option.copy(options, 'options', ['meterProvider'])
  if (meterProvider !== undefined && typeof meterProvider?.getMeter !== 'function')
    option.wrong('meterProvider', 'must be an OpenTelemetry MeterProvider')
  // A named import of `metrics` would fail in an older version, before this clear error.
  const { metrics, trace } = api
  if (!metrics) throw new Error('epop: telemetry needs @opentelemetry/api 1.4 or later')

  return (event, request) => {
    // The global provider is read for each event, because the SDK may start after this listener is created.
    const { requests, duration, issuerErrors, outcomes } = instrumentsOf(
      meterProvider ?? metrics.getMeterProvider(),
    )
    if (event.type === 'issuer_error') return issuerErrors.add(1)

    const wasAccepted = event.type === 'refused' && event.wasAccepted
    const earlier = (request && outcomes.get(request)) ?? (wasAccepted ? 'accepted' : 'none')
    if (request && (event.type !== 'observed' || earlier === 'none')) outcomes.set(request, event.type)

    const labels: Attributes = { 'epop.outcome': event.type, 'epop.scheme': event.scheme ?? 'none' }
    if (event.durationMs !== undefined) duration.record(event.durationMs / 1000, labels)
    requests.add(1, { ...labels, 'epop.reason': reasonOf(event), 'epop.earlier': earlier })
    trace.getActiveSpan()?.setAttributes(spanAttributesOf(event))
  }
}

function instrumentsOf(provider: MeterProvider): Instruments {
  const known = instrumentsByProvider.get(provider)
  if (known) return known
  const meter = provider.getMeter('epop')
  const instruments: Instruments = {
    requests: meter.createCounter('epop.requests', {
      description: 'Verdicts of guards and observers. Each request has one with epop.earlier=none.',
      unit: '{request}',
    }),
    duration: meter.createHistogram('epop.duration', {
      description: 'How long a verdict took.',
      unit: 's',
      advice: { explicitBucketBoundaries: BUCKETS },
    }),
    issuerErrors: meter.createCounter('epop.issuer_errors', {
      description: "Failed fetches of an issuer's metadata or keys.",
      unit: '{error}',
    }),
    outcomes: attachment(),
  }
  instrumentsByProvider.set(provider, instruments)
  return instruments
}

function reasonOf(event: RequestEvent): string {
  return (event.type !== 'accepted' && event.reason) || 'none'
}

/** An observer has an attribute of its own, so that it never overwrites a guard's verdict. */
function spanAttributesOf(event: RequestEvent): Attributes {
  const caller = {
    'epop.scheme': event.scheme,
    'epop.client_id': event.clientId,
    'epop.issuer': event.issuer,
  }
  if (event.type === 'observed') return { ...caller, 'epop.observed.reason': reasonOf(event) }
  return { ...caller, 'epop.outcome': event.type, 'epop.reason': reasonOf(event) }
}
