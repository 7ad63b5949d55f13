// Each sender, with a real session's `credentials`, before and after the issuer has rotated its key.
import { describeKey } from '@epop/client'
import { createOAuthClient } from '@epop/client/oauth'
import { clientInterceptor } from '@epop/transports/grpc'
import { kafkaSasl, protectRecords, recordSigner } from '@epop/transports/kafka'
import { mcpFetch, mcpRule } from '@epop/transports/mcp'
import { connectSigned, publishVerifier, signedPublisher } from '@epop/transports/mqtt'
import { createSaslResponse } from '@epop/transports/sasl'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import mqtt from 'mqtt'
import { expect, it, onTestFinished } from 'vitest'
import { browse, JWT_API, REDIRECT, SCOPE, SECRET, startIssuer } from '../../oidc-provider/test/setup.ts'
import { BROKER, connack, startAedes } from './support/aedes.ts'
import { sayHello, startGreeter } from './support/grpc.ts'
import { base64, MAIL, startImap } from './support/imap.ts'
import { connectKafka } from './support/kafka.ts'
import { CLUSTER, startKafkaLogin } from './support/kafka-login.ts'
import { startMcp } from './support/mcp.ts'
import { hasKcat, hasMosquitto, startMockKafka, startMosquitto } from './support/programs.ts'
import { createWorld, eventually } from './support/world.ts'

const issuer = await startIssuer({ config: { rotateRefreshToken: true } })
const oauth = await createOAuthClient({ issuer: issuer.url, clientId: 'web', clientSecret: SECRET })

async function stoppedLater(starting) {
  const server = await starting
  onTestFinished(server.stop)
  return server
}

// Each sets its sender up once, and gives a function that sends through it.
const senders = {
  async clientInterceptor(verifier, { credentials }) {
    const greeter = await stoppedLater(startGreeter(verifier))
    const client = greeter.connect({ interceptors: [clientInterceptor({ credentials })] })
    return () => sayHello(client)
  },
  async connectSigned(verifier, { credentials }) {
    const aedes = await stoppedLater(startAedes(verifier))
    const client = aedes.client({ manualConnect: true, clientId: 'a', reconnectPeriod: 10 })
    return async () => {
      if (client.connected) aedes.broker.clients.a.close()
      else await connectSigned(client, { credentials, res: BROKER })
      await connack(client)
    }
  },
  async signedPublisher(verifier, { credentials }) {
    const { url } = await stoppedLater(startMosquitto())
    const client = await mqtt.connectAsync(url, { protocolVersion: 5, reconnectPeriod: 0 })
    onTestFinished(() => client.endAsync(true))
    await client.on('message', publishVerifier(verifier)).subscribeAsync('sensors/#')
    const publish = signedPublisher(client, { credentials })
    return () => publish('sensors/temperature', '21.5')
  },
  async recordSigner(verifier, { credentials }) {
    const kafka = await stoppedLater(connectKafka(await stoppedLater(startMockKafka())))
    await kafka.consume('shipping', protectRecords(verifier, { onAccepted() {}, onRefused() {} }))
    const sign = recordSigner({ credentials })
    return async () => kafka.producer.send(await sign({ topic: 'orders', messages: [{ value: 'tea' }] }))
  },
  async kafkaSasl(verifier, { credentials }) {
    return (await stoppedLater(startKafkaLogin(verifier, kafkaSasl({ credentials, res: CLUSTER })))).logIn
  },
  async createSaslResponse(verifier, { credentials }) {
    const imap = await stoppedLater(startImap(verifier))
    return async () => {
      const { write } = await imap.open()
      write(`a1 AUTHENTICATE OAUTHEPOP ${base64(await createSaslResponse({ credentials, res: MAIL }))}`)
    }
  },
  async mcpFetch(verifier, session) {
    const res = 'urn:mcp:server:files'
    const { url } = await stoppedLater(startMcp('Express', verifier, mcpRule({ res })))
    const agent = new Client({ name: 'agent', version: '1.0.0' })
    await agent.connect(new StreamableHTTPClientTransport(url, { fetch: mcpFetch(session, { url, res }) }))
    onTestFinished(() => agent.close())
    return () => agent.callTool({ name: 'read' })
  },
}
const isMissing = { signedPublisher: !hasMosquitto, recordSigner: !hasKcat }

it.for(Object.keys(senders))('%s follows a key rotation', async (name, { skip }) => {
  skip(isMissing[name] === true)
  const { url, pending } = await oauth.startLogin({ redirectUri: REDIRECT, scope: SCOPE, resource: JWT_API })
  const session = await oauth.finishLogin(await browse(url), pending)
  const { verifier, events } = createWorld({ issuer: issuer.url, audience: JWT_API, jwks: undefined })
  const send = await senders[name](verifier, session)

  async function sendWithCurrentKey() {
    const { jkt } = await describeKey(session.state().keyPair)
    await send()
    await eventually(() => expect(events).toContainEqual(expect.objectContaining({ type: 'accepted', jkt })))
    return jkt
  }
  const before = await sendWithCurrentKey()
  await session.rotateKey()
  expect(await sendWithCurrentKey()).not.toBe(before)
  expect(events.filter(({ type }) => type === 'refused')).toEqual([])
})
