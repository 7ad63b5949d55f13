import { redisReplayStore } from '@epop/redis'
import { protectRecords, recordSigner } from '@epop/transports/kafka'
import { expect, it } from 'vitest'
import { hasRedis } from '../../../test/support/redis.ts'
import { ownServer, patient, serving, versions } from '../../redis/test/setup.ts'
import { createWorld, signer } from './support/world.ts'

it.skipIf(!hasRedis)(
  'moves past the records from before Redis was flushed, and accepts later ones',
  async () => {
    const redis = await ownServer()
    const replay = redisReplayStore(versions[0].connect(redis), patient)
    const verdicts = []
    const handle = protectRecords(createWorld({ maxAge: 900, replay }).verifier, {
      onAccepted: () => verdicts.push('accepted'),
      onRefused: (_payload, { status, reason }) => verdicts.push(`${status} ${reason}`),
    })
    const signing = await signer()
    async function record(secondsAhead) {
      const sign = recordSigner({ ...signing, now: () => Date.now() + secondsAhead * 1000 })
      return (await sign({ topic: 'orders', messages: [{ value: 'tea' }] })).messages[0]
    }
    const deliver = (message) =>
      handle({ topic: 'orders', partition: 0, message: { ...message, offset: String(verdicts.length) } })

    const [spent, waiting] = [await record(-100), await record(-100)]
    await serving(replay)
    await deliver(spent)
    await redis.command('FLUSHALL')
    await deliver(spent)
    await deliver(waiting)
    // An envelope's time is whole seconds, and the fence covers the present one.
    await deliver(await record(2))
    expect(verdicts).toEqual(['accepted', '503 replay_fenced', '503 replay_fenced', 'accepted'])
  },
)
