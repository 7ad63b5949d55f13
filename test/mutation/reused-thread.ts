// Stryker starts a Vitest run for each mutant, and Vitest starts a thread for each run. Loading the modules
// again takes far longer than most mutants' tests, so this pool keeps one thread for all runs.
// Vitest does not document the messages that it sends to a thread. This file is the only one that reads them.
import { ThreadsPoolWorker } from 'vitest/node'

let thread: ThreadsPoolWorker | undefined

export const reusedThread = {
  name: 'reused-thread',
  createPoolWorker(options) {
    const listeners = []
    const isNew = !thread
    thread ??= new ThreadsPoolWorker(options)
    const reply = (type) => {
      for (const [event, listener] of listeners)
        if (event === 'message') listener({ type, __vitest_worker_response__: true })
    }
    return {
      name: 'threads',
      deserialize: (data) => data,
      start: async () => (isNew ? thread.start() : undefined),
      on(event, listener) {
        listeners.push([event, listener])
        thread.on(event, listener)
      },
      off: (event, listener) => thread.off(event, listener),
      send(message) {
        if (message.type === 'start' && !isNew) return reply('started')
        if (message.type === 'stop') return reply('stopped')
        // The configuration holds the names of the tests that cover this mutant.
        if (message.type === 'run') message.context.config = options.project.serializedConfig
        thread.send(message)
      },
      async stop() {
        for (const [event, listener] of listeners) thread.off(event, listener)
      },
    }
  },
}
