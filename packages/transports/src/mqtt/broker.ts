import type { Auth, EnvelopeContext, StrictRule, Verifier } from '@epop/core'
import { option } from '@epop/core/internal/options'
import type { Awaitable } from '@epop/core/internal/util'
import { epopSettings, errorReporter, onTokenExpiry, prepareRule } from '../shared/guard.ts'
import { fieldText } from '../shared/wire-format.ts'
import { mayPublish, mayReceive, readTopics, type Topics, topicsInScopes } from './topics.ts'

/** The MQTT connection, as a rule's functions receive it. The client's id and user name are not signed. */
export interface ConnectContext extends EnvelopeContext {
  clientId: string
  username: string | undefined
}

/** The options of `aedesHooks`. */
export interface AedesHooksOptions {
  /** This broker's URI, such as `mqtts://broker.example.com`. Envelopes must name it. */
  res: string
  rule?: StrictRule<ConnectContext>
  /**
   * Returns the topics that a caller may use. Default: its scopes `mqtt:publish:<filter>` and
   * `mqtt:subscribe:<filter>`.
   */
  topics?: (auth: Auth) => Awaitable<Topics>
  /**
   * Receives errors from `topics` or the rule's `authorize`. The connection is then refused. Default:
   * `console.error`.
   */
  onError?: (error: unknown) => void
}

// These copy the parts of aedes's types that we use, so that an mqtt.js client compiles without aedes.
interface Client {
  id: string
  closed: boolean
  conn: { once(event: 'close', listener: () => void): unknown }
  close(): void
}
type Addressed = { topic: string }
type Verdict = (error: (Error & { returnCode: number }) | null, isAccepted: boolean) => void

/** Options for `Aedes.createBroker`. If you wrap a hook, call ours from it. */
export interface AedesHooks {
  preConnect(client: Client, packet: { will?: Addressed }, done: Verdict): void
  authenticate(client: Client, username: string | undefined, password: unknown, done: Verdict): void
  authorizePublish(client: Client | null, packet: Addressed, done: (error: Error | null) => void): void
  authorizeSubscribe<S extends Addressed>(
    client: Client,
    wanted: S,
    done: (error: null, granted: S | null) => void,
  ): void
  authorizeForward<Packet extends Addressed>(client: Client, packet: Packet): Packet | null
  /** Returns the verified caller of a connection. */
  authOf(client: Client): Auth | undefined
}

// CONNACK return codes (MQTT 3.1.1 §3.2.2.3).
const CONNACK = { accepted: 0, unavailable: 3, refused: 4, forbidden: 5 }

/**
 * Makes aedes hooks that verify an envelope in the CONNECT password. They limit the connection to its token's
 * topics, and close it when the token expires.
 *
 * @example
 * const broker = await Aedes.createBroker(aedesHooks(verifier, { res: 'mqtts://broker.example.com' }))
 */
export function aedesHooks(verifier: Verifier, options: AedesHooksOptions): AedesHooks {
  options = option.copy(options, 'options', ['res', 'rule', 'topics', 'onError'])
  const res = option.text(options.res, 'res')
  const rule = prepareRule(verifier, options.rule)
  const topicsOf = option.callback(options.topics, 'topics') ?? topicsInScopes
  const report = errorReporter(options.onError)
  const { now } = epopSettings(verifier)
  const wills = new WeakMap<Client, string | undefined>()
  const sessions = new WeakMap<Client, { auth: Auth; topics: Topics }>()

  async function admit(client: Client, username: string | undefined, password: unknown): Promise<number> {
    if (!wills.has(client)) option.wrong('preConnect', 'must call the one that aedesHooks made')
    const context = { res, method: 'CONNECT', clientId: client.id, username }
    const result = await verifier.verifyEnvelope(fieldText(password), context, rule)
    if (!result.ok && result.status === 503) return CONNACK.unavailable
    if (!result.ok) return result.status === 403 ? CONNACK.forbidden : CONNACK.refused

    const { auth } = result
    const topics = readTopics(await topicsOf(auth))
    const will = wills.get(client)
    if (will !== undefined && !mayPublish(topics, will)) return CONNACK.forbidden
    if (!client.closed) {
      const cancel = onTokenExpiry(auth, now, () => client.close())
      client.conn.once('close', cancel)
    }
    sessions.set(client, { auth, topics })
    return CONNACK.accepted
  }

  return {
    preConnect(client, { will }, done) {
      wills.set(client, will?.topic)
      done(null, true)
    },
    authenticate(client, username, password, done) {
      // aedes fills in an empty error message from the return code.
      const sendConnack = (returnCode: number): void =>
        returnCode === CONNACK.accepted
          ? done(null, true)
          : done(Object.assign(new Error(), { returnCode }), false)
      admit(client, username, password).then(sendConnack, (error) => {
        sendConnack(CONNACK.unavailable)
        report(error)
      })
    },
    authorizePublish(client, { topic }, done) {
      // Without a client, this is a will message left by a broker that has stopped. That broker checked it at
      // CONNECT.
      const isAllowed = client === null || mayPublish(sessions.get(client)?.topics, topic)
      done(isAllowed ? null : new Error('not authorized'))
    },
    authorizeSubscribe: (client, wanted, done) =>
      done(null, mayReceive(sessions.get(client)?.topics, wanted.topic) ? wanted : null),
    // A stored session may hold messages that were queued under another token.
    authorizeForward: (client, packet) =>
      mayReceive(sessions.get(client)?.topics, packet.topic) ? packet : null,
    authOf: (client) => sessions.get(client)?.auth,
  }
}
