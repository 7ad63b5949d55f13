import type { Link } from './link.ts'

type Confirmed = (error: Error | undefined) => void

/**
 * Makes a function that calls back once `count` replicas have all that was written to a link.
 * `WAIT` blocks its connection, so each link runs one at a time, for every claim that is ready.
 */
export function replicaWaiter(count: number, timeout: number): (link: Link, done: Confirmed) => void {
  // Half the deadline leaves time for the write before, and for a refusal that says why.
  const args = [String(count), String(Math.ceil(timeout / 2))]
  const queues = new WeakMap<Link, Confirmed[]>()

  function sendWait(link: Link): void {
    const batch = queues.get(link)?.splice(0)
    if (!batch?.length) {
      queues.delete(link)
      return
    }
    link.send('wait', args, (reply) => {
      const error = reply instanceof Error ? reply : shortfall(Number(reply))
      for (const done of batch) done(error)
      sendWait(link)
    })
  }

  function shortfall(confirmed: number): Error | undefined {
    return confirmed >= count ? undefined : new Error(`${confirmed} of ${count} Redis replicas confirmed`)
  }

  return (link, done) => {
    const queue = queues.get(link)
    if (queue) {
      queue.push(done)
    } else {
      queues.set(link, [done])
      queueMicrotask(() => sendWait(link))
    }
  }
}
