import { createAdapter } from '@epop/core'
import { telemetry } from '@epop/opentelemetry'
import { context, metrics } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, SimpleSpanProcessor, TracerProvider } from '@opentelemetry/sdk-trace'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { API, envelope, epop, ISSUER, OPTIONS } from '../../../test/support/signer.ts'

class Reader extends MetricReader {
  async onShutdown() {}
  async onForceFlush() {}
}

function sdk() {
  const reader = new Reader()
  const metric = async (name) =>
    (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics.find(
      ({ descriptor }) => descriptor.name === name,
    )
  async function count(filter) {
    const { dataPoints } = await metric('epop.requests')
    return dataPoints
      .filter(({ attributes }) => filter(attributes['epop.outcome'], attributes['epop.earlier']))
      .reduce((sum, { value }) => sum + value, 0)
  }
  return { meterProvider: new MeterProvider({ readers: [reader] }), metric, count }
}

const framework = { toRequest: (request) => request, responseHeader: () => undefined }
const adapterWith = (onEvent, options = {}) => createAdapter(framework, { ...OPTIONS, onEvent, ...options })
const get = (headers = epop(), url = '/orders') => ({ method: 'GET', url, headers })

// No observer times out, however busy the machine is.
beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => {
  vi.useRealTimers()
  metrics.disable()
  context.disable()
})

test('each request can be counted once, whatever guards, observers and verifiers it meets', async () => {
  const { meterProvider, count } = sdk()
  const [one, two] = [adapterWith(telemetry({ meterProvider })), adapterWith(telemetry({ meterProvider }))]
  const [observe, pass, refuse] = [one.observer(), one.guard(), one.guard({ scope: 'admin' })]
  const routes = [
    [observe],
    [observe, observe],
    [pass, pass],
    [observe, pass, observe],
    [pass, two.guard()],
    [refuse],
    [observe, pass, observe, refuse],
    [pass, refuse, refuse],
  ]
  for (const steps of routes) {
    const request = get()
    for (const step of steps) await step(request)
  }
  expect(await count((_outcome, earlier) => earlier === 'none')).toBe(8)
  expect(await count((outcome, earlier) => outcome !== 'observed' && /none|observed/.test(earlier))).toBe(6)
  expect(await count((outcome, earlier) => outcome === 'refused' && earlier !== 'refused')).toBe(3)
})

test('a message is counted once too, although it has no request object', async () => {
  const { meterProvider, count } = sdk()
  const { verifier } = adapterWith(telemetry({ meterProvider }))
  const target = { res: `${API}/orders`, method: 'GET' }
  await verifier.verifyEnvelope(envelope(), target)
  const { auth } = await verifier.verifyEnvelope(envelope(), target)
  await verifier.authorize(auth, { scope: 'admin' })
  expect([await count(() => true), await count((_outcome, earlier) => earlier === 'none')]).toEqual([3, 2])
})

test('no label holds a value from a request, and durations are in seconds', async () => {
  const { meterProvider, metric } = sdk()
  const onEvent = telemetry({ meterProvider })
  const guard = adapterWith(onEvent).guard()
  for (const path of ['/a', '/b']) await guard(get(epop(), path))
  const labels = { 'epop.outcome': 'refused', 'epop.scheme': 'EPOP' }
  expect(
    (await metric('epop.requests')).dataPoints.map(({ attributes, value }) => [attributes, value]),
  ).toEqual([[{ ...labels, 'epop.reason': 'res_mismatch', 'epop.earlier': 'none' }, 2]])
  onEvent({ type: 'accepted', scheme: 'DPoP', durationMs: 2 })
  const { descriptor, dataPoints } = await metric('epop.duration')
  expect(descriptor.unit).toBe('s')
  expect(dataPoints[0].attributes).toEqual(labels)
  expect(dataPoints.map(({ value }) => value)).toMatchObject([{ count: 2 }, { count: 1, sum: 0.002 }])
  expect(dataPoints[1].value.buckets.boundaries).toContain(0.001)
})

test('uses a global provider that is registered later, and counts failed fetches', async () => {
  const guard = adapterWith(telemetry(), {
    jwks: undefined,
    fetch: async () => new Response('', { status: 500 }),
  }).guard()
  await guard(get({}))
  const { meterProvider, metric, count } = sdk()
  metrics.setGlobalMeterProvider(meterProvider)
  await guard(get())
  expect(await count(() => true)).toBe(1)
  const [{ attributes, value }] = (await metric('epop.issuer_errors')).dataPoints
  expect([attributes, value > 0]).toEqual([{}, true])
})

test("the active span gets the guard's verdict, and the observer's beside it", async () => {
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())
  const exporter = new InMemorySpanExporter()
  const provider = new TracerProvider({ spanProcessors: [new SimpleSpanProcessor({ exporter })] })
  const adapter = adapterWith(telemetry())
  await provider.getTracer('test').startActiveSpan('GET /orders', async (span) => {
    const request = get()
    await adapter.guard()(request)
    await adapter.observer({ scope: 'admin' })(request)
    span.end()
  })
  await vi.advanceTimersByTimeAsync(1)
  expect(exporter.getFinishedSpans()[0].attributes).toEqual({
    'epop.outcome': 'accepted',
    'epop.reason': 'none',
    'epop.observed.reason': 'insufficient_scope',
    'epop.scheme': 'EPOP',
    'epop.client_id': 'client-1',
    'epop.issuer': ISSUER,
  })
})

test('refuses wrong options', () => {
  expect(() => telemetry({ meter: {} })).toThrow('meter')
  expect(() => telemetry({ meterProvider: {} })).toThrow('meterProvider')
})
