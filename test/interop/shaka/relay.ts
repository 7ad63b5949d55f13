// Runs in Deno, and serves silence on every namespace. It prints its port, then each verdict, as lines of JSON.
// A line on standard input withdraws the key of that id. It ends when that input does.
import { createInterface } from 'node:readline'
import { createAliasCache, createMoqtAuthorizer } from '@epop/moqt'
import { createWire, TYPES } from './wire.ts'

const SESSION_CODES = { UNAUTHORIZED: 0x2, MALFORMED_AUTH_TOKEN: 0x16, EXPIRED_AUTH_TOKEN: 0x18 }
const UNAUTHORIZED = 0x1
const NOT_SUPPORTED = 0x3
/** The type of a unidirectional WebTransport stream, and the id of the connection's first session. */
const WEBTRANSPORT_HEADER = [0x40, 0x54, 0]
const SILENT_OPUS_FRAME = [0xf8, 0xff, 0xfe]
const AUDIO = { name: 'audio', packaging: 'loc', codec: 'opus', samplerate: 48_000, channelConfig: '2' }

const utf8 = (text) => new TextEncoder().encode(text)
const text = (bytes) => new TextDecoder().decode(bytes)
const print = (value) => console.log(JSON.stringify(value))
const catalog = utf8(JSON.stringify({ version: 1, tracks: [{ ...AUDIO, bitrate: 1200, isLive: true }] }))

let { tls, keys, draft } = JSON.parse(Deno.env.get('RELAY'))
const { group, integer, message, messages, sized } = createWire(draft)
const relay = createMoqtAuthorizer({ keys: () => keys })

/**
 * The content of the first unidirectional stream that WebTransport opens. Deno's own list of them waits for
 * ever on an HTTP/3 stream that Chromium leaves empty, so this reads the QUIC connection.
 */
function firstUnidirectionalStream(connection) {
  const { promise, resolve } = Promise.withResolvers()
  async function inspect(stream) {
    const reader = stream.getReader({ mode: 'byob' })
    const { value } = await reader.read(new Uint8Array(WEBTRANSPORT_HEADER.length), {
      min: WEBTRANSPORT_HEADER.length,
    })
    reader.releaseLock()
    if (WEBTRANSPORT_HEADER.every((byte, at) => value?.[at] === byte)) resolve(stream)
  }
  const write = (stream) => void inspect(stream).catch(report)
  connection.incomingUnidirectionalStreams.pipeTo(new WritableStream({ write })).catch(report)
  return promise
}

async function serve(connection) {
  const session = await Deno.upgradeWebTransport(connection)
  let token

  async function ask(action, namespace = [], track = undefined) {
    const result = await relay.authorize({ token, session, action, namespace, track })
    const names = [...namespace, ...(track ? [track] : [])].map(text)
    print([action, ...names, result.reason ?? 'ok'].join(' '))
    return result
  }

  async function play(id, track, granted, send) {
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
    await send(TYPES.PUBLISH_DONE, UNAUTHORIZED, integer(streams), sized([]))
    print(`cut ${text(track)} ${signal.reason.reason}`)
  }

  async function setUp({ read }) {
    const parameter = read.tokenParameter()
    token = parameter && createAliasCache({ draft }).resolve(parameter, { setup: true }).token
    const { ok, code } = await ask('CLIENT_SETUP')
    if (!ok) session.close({ closeCode: SESSION_CODES[code], reason: code })
    return ok
  }

  async function answer({ type, read }, writer) {
    const id = read.integer()
    // In draft 18 a request has a stream of its own, so its answers do not repeat its id.
    const send = (type, ...fields) => writer.write(message(type, draft === 16 ? integer(id) : [], ...fields))
    if (type !== TYPES.SUBSCRIBE) return send(TYPES.REQUEST_ERROR, NOT_SUPPORTED, 0, sized([]))
    const [namespace, track] = [read.tuple(), read.bytes()]
    const result = await ask('SUBSCRIBE', namespace, track)
    if (!result.ok) return send(TYPES.REQUEST_ERROR, UNAUTHORIZED, 0, sized(utf8(result.code)))
    await send(TYPES.SUBSCRIBE_OK, integer(id), 0)
    play(id, track, result, send).catch(report)
  }

  if (draft === 16) {
    const { value: control } = await session.incomingBidirectionalStreams.getReader().read()
    const [incoming, writer] = [messages(control.readable), control.writable.getWriter()]
    if (!(await setUp((await incoming.next()).value))) return
    await writer.write(message(TYPES.SERVER_SETUP, 0))
    for await (const request of incoming) if (request.type === TYPES.SUBSCRIBE) await answer(request, writer)
  } else {
    const incoming = messages(await firstUnidirectionalStream(connection))
    if (!(await setUp((await incoming.next()).value))) return
    await (await session.createUnidirectionalStream()).getWriter().write(message(TYPES.SETUP))
    for await (const { readable, writable } of session.incomingBidirectionalStreams)
      await answer((await messages(readable).next()).value, writable.getWriter())
  }
}

/** A page that closes ends its session abruptly. */
function report(error) {
  if (Deno.env.get('DEBUG')) console.error(error)
}

// When a closed page's connection times out, Deno rejects a promise of its own, which would end the relay.
addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  report(event.reason)
})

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
  incoming.accept().then(serve).catch(report)
}
