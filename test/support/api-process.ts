// An API in a process of its own, for `startApiProcess`. It ends when its parent does.
import { redisReplayStore } from '@epop/redis'
import { Redis } from 'ioredis'
import { LATEST } from './frameworks.ts'
import { listen } from './http.ts'

process.on('disconnect', () => process.exit())

process.once('message', async ({ framework, options, redis, store }) => {
  const { createAuth, app } = LATEST[framework]
  const client = new Redis(redis).on('error', () => {})
  const auth = createAuth({ ...options, replay: redisReplayStore(client, store) })
  const { port } = await listen(app({ guards: [auth.protect()] }))
  process.on('message', () => {
    globalThis.gc()
    process.send(process.memoryUsage().heapUsed)
  })
  process.send(port)
})
