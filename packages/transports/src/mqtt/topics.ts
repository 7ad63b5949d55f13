import type { Auth } from '@epop/core'
import { option } from '@epop/core/internal/options'

/** The topic filters that a connection may use. They may hold `+` and `#`. */
export interface Topics {
  publish?: readonly string[]
  subscribe?: readonly string[]
}

/** Reads scopes such as `mqtt:publish:sensors/+/temperature` and `mqtt:subscribe:alerts/#`. */
export function topicsInScopes({ scopes }: Auth): Topics {
  const after = (prefix: string): string[] =>
    scopes.filter((scope) => scope.startsWith(prefix)).map((scope) => scope.slice(prefix.length))
  return { publish: after('mqtt:publish:'), subscribe: after('mqtt:subscribe:') }
}

/** Validates the result of the application's `topics` function. */
export function readTopics(topics: Topics): Topics {
  topics = option.copy(topics, 'topics()', ['publish', 'subscribe'])
  for (const [name, filters = []] of Object.entries(topics)) {
    const isValid = Array.isArray(filters) && filters.every((filter) => typeof filter === 'string')
    if (!isValid) option.wrong(`topics().${name}`, 'must be a list of topic filters')
  }
  return topics
}

export function mayPublish(topics: Topics | undefined, topic: string): boolean {
  // aedes refuses wildcards in a PUBLISH (MQTT 3.1.1 §3.3.2.1), but would send a will's on to subscribers.
  if (/[+#]/.test(topic)) return false
  // Brokers control each other through `$SYS/`. aedes's default hook keeps clients out of it, so this one
  // must too.
  return !topic.startsWith('$SYS/') && isGranted(topics?.publish, topic)
}

export function mayReceive(topics: Topics | undefined, filter: string): boolean {
  return isGranted(topics?.subscribe, filter)
}

function isGranted(grants: readonly string[] | undefined, wanted: string): boolean {
  const levels = wanted.split('/')
  return grants?.some((grant) => covers(grant.split('/'), levels)) ?? false
}

/** Whether `grant` matches every topic that `wanted`, a topic or a filter, does (MQTT 3.1.1 §4.7). */
function covers(grant: string[], wanted: string[]): boolean {
  // A leading wildcard does not match topics that start with `$`.
  if (wanted[0]?.startsWith('$') && grant[0] !== wanted[0]) return false
  for (const [index, level] of grant.entries()) {
    if (level === '#') return index === grant.length - 1
    const other = wanted[index]
    if (other === undefined || other === '#' || (level !== '+' && level !== other)) return false
  }
  return grant.length === wanted.length
}
