import type { Claim } from './claims.ts'
import { touch } from './commands.ts'
import type { Command } from './drivers/driver.ts'
import type { Link } from './link.ts'
import type { Settings } from './options.ts'

type Confirmed = (error: Error | undefined) => void

/**
 * Makes a function that calls back once enough replicas have a claim's entry.
 * `WAIT` blocks its connection, so one runs at a time, for every claim that is ready.
 */
export function replicaWaiter(link: Link, settings: Settings): (claim: Claim, done: Confirmed) => void {
  // Half the deadline leaves time for the write before, and for a refusal that says why.
  const wait: Command = ['wait', String(settings.wait), String(Math.ceil(settings.timeout / 2))]
  const queue: { claim: Claim; done: Confirmed }[] = []
  let isRunning = false

  async function run(): Promise<void> {
    while (queue.length > 0) {
      const batch = queue.splice(0)
      const error = await confirm(batch.map(({ claim }) => claim))
      for (const { done } of batch) done(error)
    }
    isRunning = false
  }

  async function confirm(claims: Claim[]): Promise<Error | undefined> {
    // WAIT covers only the writes of its own socket. An entry that may have come by another is written
    // again before it, and after it to show that the server is still one that has the entry.
    const { hidesSockets } = link.connection
    const touches = claims
      .filter((claim, index) => claim.wasSentBefore || (hidesSockets && index === claims.length - 1))
      .map(({ key }) => touch(link.argument(key)))
    const replies = await link.send([...touches, wait, ...touches])
    const [count] = replies.splice(touches.length, 1)
    if (count instanceof Error) return count
    if (!link.isCurrent() || replies.some((reply) => reply !== 'OK')) {
      return new Error('The connection to Redis was replaced before its replicas confirmed')
    }
    if (Number(count) >= settings.wait) return undefined
    return new Error(`${count} of ${settings.wait} Redis replicas confirmed`)
  }

  return (claim, done) => {
    queue.push({ claim, done })
    if (!isRunning) queueMicrotask(run)
    isRunning = true
  }
}
