// Runs in Deno, and serves silence on every namespace. It prints its port, then each verdict, as lines of JSON.
// A line on standard input withdraws the key of that id. It ends when that input does.
import { createInterface } from 'node:readline'
import { createAliasCache, createMoqtAuthorizer } from '@epop/moqt'
import { group, integer, message, messages, sized, TYPES } from './wire.ts'

const SESSION_CODES = { UNAUTHORIZED: 0x2, MALFORMED_AUTH_TOKEN: 0x16, EXPIRED_AUTH_TOKEN: 0x18 }
const UNAUTHORIZED = 0x1
const SILENT_OPUS_FRAME = [0xf8, 0xff, 0xfe]
const AUDIO = { name: 'audio', packaging: 'loc', codec: 'opus', samplerate: 48_000, channelConfig: '2' }

const utf8 = (text) => new TextEncoder().encode(text)
const text = (bytes) => new TextDecoder().decode(bytes)
const print = (value) => console.log(JSON.stringify(value))
const catalog = utf8(JSON.stringify({ version: 1, tracks: [{ ...AUDIO, bitrate: 1200, isLive: true }] }))

let { tls, keys } = JSON.parse(Deno.env.get('RELAY'))
const relay = createMoqtAuthorizer({ keys: () => keys })

async function serve(session) {
  const { value: control } = await session.incomingBidirectionalStreams.getReader().read()
  const writer = control.writable.getWriter()
  const send = (...fields) => writer.write(message(...fields))
  let token

  async function ask(action, namespace = [], track = undefined) {
    const result = await relay.authorize({ token, session, action, namespace, track })
    const names = [...namespace, ...(track ? [track] : [])].map(text)
    print([action, ...names, result.reason ?? 'ok'].join(' '))
    return result
  }

  async function play(id, track, granted) {
    const { signal, close } = relay.watch(granted)
    const isCatalog = text(track) === 'catalog'
    let streams = 0
    try {
      while (!signal.aborted && !(isCatalog && streams > 0)) {
        await new Promise((resolve) => setTimeout(resolve, 20))
        const data = (await session.createUnidirectionalStream({ waitUntilAvailable: true })).getWriter()
        await data.write(group(id, streams++, isCatalog ? catalog : SILENT_OPUS_FRAME))
        await data.close()
      }
    } finally {
      close()
    }
    if (!signal.aborted) return
    await send(TYPES.PUBLISH_DONE, integer(id), UNAUTHORIZED, integer(streams), sized([]))
    print(`cut ${text(track)} ${signal.reason.reason}`)
  }

  for await (const { type, read } of messages(control.readable)) {
    if (type === TYPES.CLIENT_SETUP) {
      const parameter = read.tokenParameter()
      token = parameter && createAliasCache({ draft: 16 }).resolve(parameter, { setup: true }).token
      const { ok, code } = await ask('CLIENT_SETUP')
      if (!ok) return session.close({ closeCode: SESSION_CODES[code], reason: code })
      await send(TYPES.SERVER_SETUP, 0)
    } else if (type === TYPES.SUBSCRIBE) {
      const [id, namespace, track] = [read.integer(), read.tuple(), read.bytes()]
      const result = await ask('SUBSCRIBE', namespace, track)
      if (result.ok) {
        await send(TYPES.SUBSCRIBE_OK, integer(id), integer(id), 0)
        play(id, track, result).catch(report)
      } else await send(TYPES.REQUEST_ERROR, integer(id), UNAUTHORIZED, 0, sized(utf8(result.code)))
    }
  }
}

/** A page that closes ends its session abruptly. */
function report(error) {
  if (Deno.env.get('DEBUG')) console.error(error)
}

createInterface({ input: process.stdin })
  .on('line', (withdrawn) => {
    keys = keys.filter(({ kid }) => kid !== withdrawn)
  })
  .on('close', () => Deno.exit())

const endpoint = new Deno.QuicEndpoint({ hostname: '127.0.0.1', port: 0 })
const listener = endpoint.listen({ ...tls, alpnProtocols: ['h3'] })
print(endpoint.addr.port)
for (;;) {
  const incoming = await listener.incoming()
  incoming.accept().then(Deno.upgradeWebTransport).then(serve).catch(report)
}
