// An application that closes its clients when its input ends, and goes on claiming. It must exit by itself.
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { redisReplayStore } from '@epop/redis'
import { LIBRARIES } from '../../../packages/redis/test/clients.ts'

const [target, when] = [JSON.parse(process.argv[2]), process.argv[3]]
const opened = await Promise.all(LIBRARIES.map((library) => library.open(target)))
const stores = opened.map(({ client }) => redisReplayStore(client))
const claimAll = () => Promise.allSettled(stores.map((store) => store.claim(randomUUID(), 5000, Date.now())))

if (when !== 'at once') while ((await claimAll()).some(({ value }) => !value));
console.log('started')
const traffic = setInterval(claimAll, 50)
if (when !== 'at once') await once(process.stdin.resume(), 'end')
for (const { client, close } of opened) {
  close()
  if (when !== 'at once') client.on('connect', () => console.log('reopened'))
}
// Requests that are still being served keep an application running for a while.
setTimeout(clearInterval, 3000, traffic)
console.log('closed')
