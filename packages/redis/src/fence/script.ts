import { createHash } from 'node:crypto'
import type { Claim } from '../claims.ts'
import type { Command } from '../drivers/driver.ts'
import type { Link } from '../link.ts'
import type { ServerInfo } from './info.ts'

// A batch as one command, which costs the client far less than a command for each claim. The script
// decides nothing about the fence: unless the marker and the server are as last seen, it does nothing.
//
// KEYS: the marker, then the entries. ARGV[1]: the guard and the ttls. On Cluster the keys that a script
// declares must share a slot, though it may use others of the same node, so there the entries follow in ARGV.
const SOURCE = `
local marker, id, ttls = ARGV[1]:match('^(%S+) (%S+) (%S+)$')
if redis.call('get', KEYS[1]) ~= marker then return '' end
if not redis.call('info', 'replication'):find('master_replid:' .. id, 1, true) then return '' end
local verdicts = {}
for ttl in ttls:gmatch('[^,]+') do
  local n = #verdicts + 1
  local reply = redis.pcall('set', KEYS[n + 1] or ARGV[n + 1], '1', 'NX', 'PX', ttl)
  verdicts[n] = not reply and '0' or reply.ok and '1' or '?'
end
return table.concat(verdicts)`

const SHA = createHash('sha1').update(SOURCE).digest('hex')

/** What the script must find unchanged. Undefined if it is not safe to use on this server. */
export function guardFor(marker: string, { server, replicationId }: ServerInfo): string | undefined {
  // A proxy may send a whole script to its first key's server. One that shards has no run id to give.
  return server && replicationId ? `${marker} ${replicationId} ` : undefined
}

export function scriptCall(
  link: Link,
  markerKey: string,
  guard: string,
  claims: Claim[],
  isCluster: boolean,
): Command {
  const keyCount = isCluster ? 1 : claims.length + 1
  const command: Command = ['evalsha', SHA, String(keyCount), link.argument(markerKey)]
  let argument = guard
  for (const { ttl } of claims) argument += `${ttl},`
  if (isCluster) command.push(argument)
  for (const { key } of claims) command.push(isCluster ? key : link.argument(key))
  if (!isCluster) command.push(argument)
  return command
}

/** The same call for a server that does not have the script yet. */
export function withSource(call: Command): Command {
  return ['eval', SOURCE, ...call.slice(2)]
}

/** The reply of each of `count` `SET`s, or undefined where the script wrote nothing. */
export function repliesIn(scriptReply: unknown, count: number): ('OK' | null | undefined)[] {
  const verdicts = typeof scriptReply === 'string' ? scriptReply : ''
  const replies: ('OK' | null | undefined)[] = []
  for (let at = 0; at < count; at++)
    replies.push(verdicts[at] === '1' ? 'OK' : verdicts[at] === '0' ? null : undefined)
  return replies
}
