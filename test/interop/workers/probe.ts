// A Worker that lets a test call the store, and look into its objects.
import { createVerifier } from '@epop/core'
import { durableReplayStore, ReplayObject } from '@epop/workers'

export class Probed extends ReplayObject {
  life = crypto.randomUUID()

  constructor(state) {
    super(state)
    this.state = state
  }

  async fetch(request) {
    if (request.method === 'POST') return super.fetch(request)
    if (request.method === 'DELETE') this.state.abort('reset by the test')
    const { storage } = this.state
    const { rows } = storage.sql.exec('SELECT count(*) AS rows FROM spent').one()
    return Response.json({ rows, alarm: await storage.getAlarm(), life: this.life })
  }
}

export class Silent {
  fetch = () => scheduler.wait(60_000)
}

export class Stranger {
  fetch = () => new Response('ok')
}

export class NoSql extends ReplayObject {}

export default {
  async fetch(request, env) {
    const { binding, key, ttl, ready } = await request.json()
    try {
      if (ready) {
        const replay = durableReplayStore(env[binding])
        await createVerifier({ issuer: 'test', audience: 'test', secret: 'x'.repeat(32), replay }).ready(
          ready,
        )
        return Response.json({ isReady: true })
      }
      return Response.json({ verdict: await durableReplayStore(env[binding]).claim(key, ttl, Date.now()) })
    } catch (error) {
      return Response.json({ error: error.message })
    }
  },
}
