// A Worker that can fill its Durable Objects from an SQL dump, claim keys, and dump an object.
import { durableReplayStore, ReplayObject } from '@epop/workers'

export class Dumpable {
  constructor(state) {
    this.state = state
  }

  alarm() {
    return this.object.alarm()
  }

  async fetch(request) {
    const { sql } = this.state.storage
    if (request.method === 'PUT') {
      for (const statement of await request.json()) sql.exec(statement)
      return Response.json(null)
    }
    if (request.method === 'POST') {
      // It is created late, so that its constructor finds the restored table.
      this.object ??= new ReplayObject(this.state)
      return this.object.fetch(request)
    }
    const schema = sql.exec("SELECT sql FROM sqlite_master WHERE tbl_name = 'spent'").toArray()
    const rows = sql.exec('SELECT * FROM spent ORDER BY key').toArray()
    return Response.json({ schema: schema.map((each) => each.sql), rows })
  }
}

export default {
  async fetch(request, { REPLAY }) {
    const { shard, restore, claim } = await request.json()
    if (!claim) {
      const init = restore && { method: 'PUT', body: JSON.stringify(restore) }
      return REPLAY.get(REPLAY.idFromName(shard)).fetch('https://object.invalid/', init)
    }
    let sent
    const store = durableReplayStore({
      idFromName: (name) => name,
      get: (name) => ({
        fetch(url, init) {
          sent = { shard: name, method: init.method, body: JSON.parse(init.body) }
          return REPLAY.get(REPLAY.idFromName(name)).fetch(url, init)
        },
      }),
    })
    return Response.json({ isFirst: await store.claim(claim.key, claim.ttl, Date.now()), sent })
  },
}
