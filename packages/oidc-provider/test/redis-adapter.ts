/** As much of an oidc-provider adapter as the tests use. `around(model, method, run)` can delay or fail a call. */
export const adapterOn = (redis, around) => (model) => {
  const read = async (id) => JSON.parse(await redis.get(`${model}:${id}`)) ?? undefined
  const methods = {
    async upsert(id, payload, ttl) {
      await redis.set(`${model}:${id}`, JSON.stringify(payload), 'EX', ttl)
      if (payload.uid) await redis.set(`${model}:uid:${payload.uid}`, id)
      if (payload.grantId) await redis.sadd(`${model}:grant:${payload.grantId}`, `${model}:${id}`)
    },
    find: read,
    findByUid: async (uid) => read(await redis.get(`${model}:uid:${uid}`)),
    async consume(id) {
      await redis.set(`${model}:${id}`, JSON.stringify({ ...(await read(id)), consumed: 1 }), 'KEEPTTL')
    },
    destroy: (id) => redis.del(`${model}:${id}`),
    async revokeByGrantId(id) {
      for (const key of await redis.smembers(`${model}:grant:${id}`)) await redis.del(key)
    },
  }
  return Object.fromEntries(
    Object.entries(methods).map(([name, method]) => [
      name,
      (...values) => around(model, name, () => method(...values)),
    ]),
  )
}
