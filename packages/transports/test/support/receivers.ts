// The receiving end of each protocol, on its real library. `present` carries an envelope there, or none,
// and gives the outcome with all that the sender was told.
import { protectRecords } from '@epop/transports/kafka'
import { mcpRule } from '@epop/transports/mcp'
import { publishVerifier } from '@epop/transports/mqtt'
import { Metadata, status } from '@grpc/grpc-js'
import mqtt from 'mqtt'
import { BROKER, connack, startAedes } from './aedes.ts'
import { sayHello, startGreeter } from './grpc.ts'
import { base64, MAIL, startImap } from './imap.ts'
import { connectKafka } from './kafka.ts'
import { startMcp, toolCall } from './mcp.ts'
import { hasKcat, hasMosquitto, startMockKafka, startMosquitto } from './programs.ts'
import { outcomeOf } from './world.ts'

const mcp = {
  name: 'MCP',
  rctx: { res: 'urn:mcp:server:filesystem', method: 'tools/call', id: '7' },
  async start(verifier, rule) {
    const { post, stop } = await startMcp('Express', verifier, mcpRule({ res: mcp.rctx.res, ...rule }))
    async function present(envelope) {
      const { status, text, headers } = await post(toolCall('read'), envelope)
      return {
        outcome: status === 200 ? 'accepted' : outcomeOf(status),
        told: [text, headers.get('www-authenticate')],
      }
    }
    return { present, stop }
  },
}

const grpc = {
  name: 'gRPC',
  rctx: { res: 'urn:grpc:service:helloworld.Greeter', method: 'SayHello' },
  async start(verifier, rule) {
    const { connect, stop } = await startGreeter(verifier, { rule })
    const client = connect()
    const outcomes = { UNAUTHENTICATED: 'refused', PERMISSION_DENIED: 'forbidden', UNAVAILABLE: 'outage' }
    function present(envelope) {
      const metadata = new Metadata()
      if (envelope) metadata.set('authorization', `EPOP ${envelope}`)
      return sayHello(client, metadata).then(
        () => ({ outcome: 'accepted' }),
        ({ code, details }) => ({ outcome: outcomes[status[code]], told: details }),
      )
    }
    return { present, stop }
  },
}

const mqttConnect = {
  name: 'MQTT CONNECT',
  rctx: { res: BROKER, method: 'CONNECT' },
  async start(verifier, rule) {
    const { client, stop } = await startAedes(verifier, { rule })
    async function present(password) {
      const code = await connack(client({ username: 'any', password }))
      return { outcome: { 0: 'accepted', 3: 'outage', 4: 'refused', 5: 'forbidden' }[code], told: code }
    }
    return { present, stop }
  },
}

const mqttPublish = {
  name: 'MQTT PUBLISH',
  isMissing: !hasMosquitto,
  rctx: { res: 'urn:mqtt:broker:sensors/temperature', method: 'PUBLISH' },
  async start(verifier, rule) {
    const mosquitto = await startMosquitto()
    const client = await mqtt.connectAsync(mosquitto.url, { protocolVersion: 5, reconnectPeriod: 0 })
    await client.subscribeAsync('sensors/#')
    const verify = publishVerifier(verifier, { rule })
    async function present(epop) {
      client.publish('sensors/temperature', '21.5', epop && { properties: { userProperties: { epop } } })
      const result = await new Promise((resolve) =>
        client.once('message', (...args) => resolve(verify(...args))),
      )
      return { outcome: result.ok ? 'accepted' : outcomeOf(result.status) }
    }
    return { present, stop: () => client.endAsync(true).finally(mosquitto.stop) }
  },
}

const kafka = {
  name: 'Kafka',
  isMissing: !hasKcat,
  rctx: { res: 'urn:kafka:cluster:orders', method: 'Produce' },
  async start(verifier, rule) {
    const cluster = await startMockKafka()
    const { producer, consume, stop } = await connectKafka(cluster)
    let settle
    const eachMessage = protectRecords(verifier, {
      rule,
      onAccepted: () => settle('accepted'),
      onRefused: (_payload, { status }) => settle(status === 403 ? 'forbidden' : 'refused'),
    })
    await consume('shipping', (payload) => eachMessage(payload).catch(() => settle('outage')))
    async function present(epop) {
      const outcome = new Promise((resolve) => {
        settle = resolve
      })
      await producer.send({ topic: 'orders', messages: [{ value: 'tea', headers: epop && { epop } }] })
      return { outcome: await outcome }
    }
    return { present, stop: () => stop().finally(cluster.stop) }
  },
}

const sasl = {
  name: 'SASL',
  rctx: { res: MAIL, method: 'AUTHENTICATE' },
  async start(verifier, rule) {
    const { open, stop } = await startImap(verifier, { rule })
    const outcomes = {
      invalid_token: 'refused',
      insufficient_scope: 'forbidden',
      temporarily_unavailable: 'outage',
    }
    async function present(envelope) {
      const { read, write } = await open()
      write(
        `a1 AUTHENTICATE OAUTHEPOP ${base64(`n,,\x01auth=${envelope ? `EPOP ${envelope}` : ''}\x01\x01`)}`,
      )
      const line = await read()
      if (line.startsWith('a1 OK')) return { outcome: 'accepted' }
      return { outcome: outcomes[JSON.parse(atob(line.slice(2))).status], told: line }
    }
    return { present, stop }
  },
}

export const RECEIVERS = [mcp, grpc, mqttConnect, mqttPublish, kafka, sasl]
