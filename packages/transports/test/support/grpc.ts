import { promisify } from 'node:util'
import { authOf, serverInterceptor } from '@epop/transports/grpc'
import { credentials, makeGenericClientConstructor, Server, ServerCredentials } from '@grpc/grpc-js'

const method = (name, requestStream, responseStream) => ({
  path: `/helloworld.Greeter/${name}`,
  requestStream,
  responseStream,
  requestSerialize: Buffer.from,
  responseSerialize: Buffer.from,
  requestDeserialize: String,
  responseDeserialize: String,
})

const service = {
  SayHello: method('SayHello', false, false),
  Collect: method('Collect', true, false),
  Spell: method('Spell', false, true),
  Chat: method('Chat', true, true),
}
const Greeter = makeGenericClientConstructor(service, 'Greeter')

/** A service with a method of each kind. `calls` has every call that reached a handler. */
export async function startGreeter(verifier, options?, inner = []) {
  const calls = []
  const noting = (handler) => (call, done) => {
    calls.push(call)
    return handler(call, done, authOf(call)?.payload.sub)
  }
  const server = new Server({ interceptors: [serverInterceptor(verifier, options), ...inner] })
  server.addService(service, {
    SayHello: noting((call, done, who) => done(null, `${call.request} ${who}`)),
    Collect: noting(async (call, done, who) => {
      const words = []
      call.on('data', (word) => words.push(word)).on('end', () => done(null, `${words.join('')} ${who}`))
    }),
    Spell: noting((call, _done, who) => {
      for (const word of [...call.request, String(who)]) call.write(word)
      call.end()
    }),
    Chat: noting((call, _done, who) => {
      call.on('data', (word) => call.write(`${word} ${who}`)).on('end', () => call.end())
    }),
  })
  const port = await promisify(server.bindAsync).call(
    server,
    '127.0.0.1:0',
    ServerCredentials.createInsecure(),
  )
  const clients = []
  return {
    calls,
    port,
    connect(clientOptions = {}) {
      const direct = { 'grpc.enable_http_proxy': 0, ...clientOptions }
      clients.push(new Greeter(`127.0.0.1:${port}`, credentials.createInsecure(), direct))
      return clients.at(-1)
    },
    stop() {
      for (const client of clients) client.close()
      server.forceShutdown()
    },
  }
}

export const sayHello = (client, ...args) => promisify(client.SayHello).call(client, 'hello', ...args)
