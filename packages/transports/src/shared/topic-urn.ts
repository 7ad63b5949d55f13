import { option } from '@epop/core/internal/options'

/**
 * Gives a topic's `rctx.res`, as in EPOP §6.2.2, Table 2. `place` is the table's word, `broker` or
 * `cluster`, and the option that replaces that word with a name.
 */
export function topicUrn(protocol: string, place: string, name: unknown = place): (topic: string) => string {
  // With a colon in the name, two pairs of a name and a topic could give one URN.
  if (typeof name !== 'string' || !/^[\w.-]+$/.test(name)) {
    option.wrong(place, 'must be a name of letters, digits, dots, hyphens and underscores')
  }
  return (topic) => `urn:${protocol}:${name}:${topic}`
}
