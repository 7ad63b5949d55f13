// Just enough IMAP for the exchanges in RFC 7628 §4.
import { connect, createServer } from 'node:net'
import { createInterface } from 'node:readline'
import { addAbortSignal } from 'node:stream'
import { expirySignal } from '@epop/core'
import { SASL_MECHANISMS, verifySasl } from '@epop/transports/sasl'
import { serve } from './world.ts'

export const MAIL = 'imap://mail.example.com'
export const base64 = (bytes) => Buffer.from(bytes).toString('base64')

function talk(socket) {
  const lines = createInterface({ input: socket })
    .on('error', () => {})
    [Symbol.asyncIterator]()
  return { read: async () => (await lines.next()).value ?? '', write: (line) => socket.write(`${line}\r\n`) }
}

/** `replies` has what clients answered to challenges. A connection ends when `now` reaches its token's expiry. */
export async function startImap(verifier, options = {}, mechanisms = SASL_MECHANISMS, now = Date.now) {
  const replies = []
  const server = createServer(async (socket) => {
    const { read, write } = talk(socket)
    write(`* CAPABILITY SASL-IR ${mechanisms.map((name) => `AUTH=${name}`).join(' ')}`)
    const [tag, , , response] = (await read()).split(' ')
    const result = await verifySasl(verifier, Buffer.from(response, 'base64'), { res: MAIL, ...options })
    if (result.ok) {
      const closed = new AbortController()
      socket.on('close', () => closed.abort())
      addAbortSignal(expirySignal(result.auth, { signal: closed.signal, now }), socket)
      return write(`${tag} OK ${result.authzid ?? result.auth.payload.sub}`)
    }
    write(`+ ${base64(result.challenge)}`)
    replies.push(await read())
    write(`${tag} NO`)
  })
  const { port, stop } = await serve(server)
  async function open() {
    const line = talk(connect(port, '127.0.0.1'))
    return { ...line, advertised: (await line.read()).match(/(?<=AUTH=)\S+/g) }
  }
  return { open, replies, stop }
}
