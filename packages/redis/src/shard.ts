import type { Claim } from './claims.ts'
import { errorCode, isUnanswered } from './commands.ts'
import type { Command, Connection } from './drivers/driver.ts'
import { type Fencing, Inspector } from './fence/inspector.ts'
import { repliesIn, scriptCall, withSource } from './fence/script.ts'
import { Link } from './link.ts'
import type { Settings } from './options.ts'
import { replicaWaiter } from './replicas.ts'

/** One master, for as long as one socket to it lasts. */
export class Shard {
  readonly link: Link
  readonly fencing: Fencing | undefined
  readonly waitForReplicas: ReturnType<typeof replicaWaiter>
  readonly #inspector: Inspector | undefined
  #script: 'unsent' | 'sent' | 'refused' = 'unsent'

  constructor(connection: Connection, settings: Settings, fencing: Fencing | undefined) {
    this.link = new Link(connection, settings.timeout)
    this.fencing = fencing
    this.waitForReplicas = replicaWaiter(this.link, settings)
    this.#inspector = fencing && new Inspector(this.link, fencing)
  }

  /** Brings the fence up to date. Gives an Error if it could not. */
  async inspect(): Promise<Error | undefined> {
    return this.#inspector?.inspect()
  }

  /** Gives the reply to each claim's `SET`, once the fence knows of every loss before that reply. */
  spend(claims: Claim[]): Promise<unknown[]> {
    const inspector = this.#inspector
    if (!inspector) return this.link.set(claims)
    const guard = this.#script !== 'refused' && claims.every(isDirect) && inspector.guard()
    if (!guard) return inspector.spend(claims)
    const { markerKey, isCluster } = inspector.fencing
    const call = scriptCall(this.link, markerKey, guard, claims, isCluster)
    const isFirst = this.#script === 'unsent'
    this.#script = 'sent'
    return this.#byScript(isFirst ? withSource(call) : call, claims, inspector)
  }

  #byScript(call: Command, claims: Claim[], inspector: Inspector): Promise<unknown[]> {
    return this.link.send([call], claims.length).then((sent) => {
      const replies = repliesIn(sent[0], claims.length)
      if (replies.includes(undefined)) return this.#finish(call, sent[0], claims, inspector)
      inspector.fencing.fence.confirm()
      return replies
    })
  }

  /** Takes over from a script that did not judge every claim. */
  async #finish(call: Command, reply: unknown, claims: Claim[], inspector: Inspector): Promise<unknown[]> {
    if (isUnanswered(reply)) return claims.map(() => reply)
    if (!this.link.isCurrent()) return claims.map(() => new Error('The connection to Redis was replaced'))
    const code = errorCode(reply)
    if (code === 'NOSCRIPT' && call[0] === 'evalsha')
      return this.#byScript(withSource(call), claims, inspector)
    if (code === 'NOPERM' || code === 'ERR' || code === 'CROSSSLOT') this.#script = 'refused'

    // What the script left undone goes as plain commands, whose replies say what is wrong.
    inspector.distrust()
    const replies = repliesIn(reply, claims.length)
    const undone = claims.filter((_, index) => replies[index] === undefined)
    const rest = await inspector.spend(undone)
    return replies.map((done) => (done === undefined ? rest.shift() : done))
  }
}

const isDirect = ({ askAt }: Claim): boolean => askAt === undefined
