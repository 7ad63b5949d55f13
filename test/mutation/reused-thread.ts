// Stryker starts a Vitest run for each mutant, and Vitest starts a thread for each run. Loading the modules
// again takes far longer than most mutants' tests, so this pool keeps one thread for all runs.
// Vitest does not document the messages that it sends to a thread. This file is the only one that reads them.
import { ThreadsPoolWorker } from 'vitest/node'

let thread: ThreadsPoolWorker | undefined
/** How long each test file took in the first run, which has no mutant. */
const durations = new Map<string, number>()
let lastFailedFile: string | undefined

/** Neighbouring mutants tend to fail in the same file, so that one runs first. The quickest files follow. */
const costOf = ({ filepath }) => (filepath === lastFailedFile ? -1 : (durations.get(filepath) ?? 0))

export const reusedThread = {
  name: 'reused-thread',
  createPoolWorker(options) {
    const { project } = options
    const isNew = !thread
    thread ??= new ThreadsPoolWorker(options)
    const listeners = []
    let onFileFinished: (message) => void

    function emit(message) {
      for (const [event, listener] of [...listeners]) if (event === 'message') listener(message)
    }
    const onMessage = (message) => (message?.type === 'testfileFinished' ? onFileFinished : emit)(message)
    const reply = (type) => emit({ type, __vitest_worker_response__: true })

    /** Sends one file at a time, because Vitest would still load all the others after a failure. */
    function runFiles(message, [file, ...rest]) {
      const startedAt = performance.now()
      onFileFinished = (finished) => {
        if (!durations.has(file.filepath)) durations.set(file.filepath, performance.now() - startedAt)
        const hasFailed = project.vitest.state.getFiles().some(({ result }) => result?.state === 'fail')
        if (hasFailed) lastFailedFile = file.filepath
        if (hasFailed || finished.error || rest.length === 0) emit(finished)
        else runFiles(message, rest)
      }
      // The configuration holds the names of the tests that cover this mutant.
      thread.send({
        ...message,
        context: { ...message.context, files: [file], config: project.serializedConfig },
      })
    }

    return {
      name: 'threads',
      deserialize: (data) => data,
      async start() {
        if (isNew) await thread.start()
        thread.on('message', onMessage)
      },
      on(event, listener) {
        listeners.push([event, listener])
        if (event !== 'message') thread.on(event, listener)
      },
      off(event, listener) {
        const index = listeners.findIndex((entry) => entry[0] === event && entry[1] === listener)
        if (index >= 0) listeners.splice(index, 1)
        thread.off(event, listener)
      },
      send(message) {
        if (message.type === 'start' && !isNew) return reply('started')
        if (message.type === 'stop') return reply('stopped')
        if (message.type !== 'run') return thread.send(message)
        runFiles(
          message,
          message.context.files.toSorted((a, b) => costOf(a) - costOf(b)),
        )
      },
      async stop() {
        thread.off('message', onMessage)
        for (const [event, listener] of listeners) thread.off(event, listener)
      },
    }
  },
}
