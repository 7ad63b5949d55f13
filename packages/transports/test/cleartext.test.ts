// Every connection here goes to loopback. Only the address that the library reports is replaced.
import { promisify } from 'node:util'
import { clientInterceptor } from '@epop/transports/grpc'
import { connectSigned, signedPublisher } from '@epop/transports/mqtt'
import { Client, credentials, InterceptingCall, Server, ServerCredentials } from '@grpc/grpc-js'
import mqtt from 'mqtt'
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { hasOpenssl, makeCertificates } from '../../../test/recipes/tls.ts'
import { sayHello, startGreeter } from './support/grpc.ts'
import { createWorld, signer } from './support/world.ts'

const options = await signer()
let warnings
beforeEach(() => {
  warnings = []
  const spy = vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text))
  return () => spy.mockRestore()
})

describe('an MQTT sender', () => {
  function unconnectedClient(url, more?) {
    const client = mqtt.connect(url, { manualConnect: true, protocolVersion: 5, ...more })
    return Object.assign(client, { connect() {} })
  }
  const connect = (client) => connectSigned(client, { ...options, res: 'mqtts://broker.example' })
  const publish = (client) => signedPublisher(client, options)

  it.each([
    ['mqtt://broker.example'],
    ['ws://broker.example'],
    ['tcp://broker.example'],
    ['mqtts://localhost', { servers: [{ host: 'a.example' }, { host: 'broker.example', protocol: 'mqtt' }] }],
    ['mqtt://localhost', { servers: [{ host: 'broker.example' }, { host: 'b.example' }] }],
  ])('warns once about %s %j', async (url, more?) => {
    for (const [first, second] of [
      [connect, publish],
      [publish, connect],
    ]) {
      const client = unconnectedClient(url, more)
      await first(client)
      expect(warnings.splice(0)).toEqual([expect.stringContaining('MQTT connection to broker.example')])
      await second(client)
      expect(warnings).toEqual([])
    }
  })

  it.each([
    ['mqtts://broker.example'],
    ['wss://broker.example'],
    ['mqtt://broker.example', { key: 'key', cert: 'cert' }],
    ['mqtt://localhost'],
    ['mqtt://127.0.0.2'],
    ['mqtt://[::1]'],
    ['mqtt+unix://broker.example/broker.sock'],
  ])('is silent about %s %j', async (url, more?) => {
    await connect(unconnectedClient(url, more))
    expect(warnings).toEqual([])
  })
})

describe('the gRPC interceptor', () => {
  const withMembers = (members) => (call, next) => Object.assign(new InterceptingCall(next(call)), members)
  const seenAs = (peer) => withMembers({ getPeer: () => peer })

  async function callTwice(inner, signing = options) {
    const greeter = await startGreeter(createWorld().verifier, { rule: { scope: 'use' } })
    onTestFinished(greeter.stop)
    const client = greeter.connect({ interceptors: [clientInterceptor(signing), ...inner] })
    await sayHello(client).catch(() => {})
    return sayHello(client).catch(({ code }) => code)
  }

  it.each(['192.0.2.1', '[2001:db8::1]'])('warns once about a plain connection to %s', async (host) => {
    expect(await callTwice([seenAs(`${host}:50051`)])).toBe('hello test-user')
    expect(warnings).toEqual([expect.stringContaining(`gRPC connection to ${host} `)])
  })

  it('warns when the call is refused, too', async () => {
    expect(await callTwice([seenAs('192.0.2.1:50051')], await signer('other'))).toBe(7)
    expect(warnings).toHaveLength(1)
  })

  it('is silent on loopback, on a Unix socket, and where it cannot tell', async () => {
    const older = withMembers({ getAuthContext: undefined, getPeer: () => '192.0.2.1:1' })
    for (const inner of [
      [],
      [seenAs('[::1]:1')],
      [seenAs('/run/a.sock')],
      [older],
      [withMembers({}), older],
    ]) {
      expect(await callTwice(inner)).toBe('hello test-user')
    }
    expect(warnings).toEqual([])
  })

  it.skipIf(!hasOpenssl)('is silent with TLS', async () => {
    const { ca, server: pair, remove } = makeCertificates()
    remove()
    const server = new Server()
    server.register('/a.B/C', (_call, done) => done(null, 'done'), Buffer.from, String, 'unary')
    const tls = ServerCredentials.createSsl(null, [{ private_key: pair.key, cert_chain: pair.cert }])
    const port = await promisify(server.bindAsync).call(server, '127.0.0.1:0', tls)
    const client = new Client(
      `127.0.0.1:${port}`,
      credentials.createSsl(ca, null, null, { checkServerIdentity() {} }),
      {
        'grpc.enable_http_proxy': 0,
        'grpc.ssl_target_name_override': 'server',
        interceptors: [clientInterceptor(options), seenAs('192.0.2.1:443')],
      },
    )
    onTestFinished(() => {
      client.close()
      server.forceShutdown()
    })
    expect(
      await promisify(client.makeUnaryRequest).call(client, '/a.B/C', Buffer.from, String, 'hello'),
    ).toBe('done')
    expect(warnings).toEqual([])
  })
})
