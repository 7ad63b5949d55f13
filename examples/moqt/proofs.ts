// No draft says how a proof travels, and @moq/net cannot add a parameter to a control message. So here a
// client puts into its URL one proof for each message that it will send. Each is good once, for a minute.
import { encodeNamespace, encodeTrackName, type MoqtTarget } from 'epop/moqt'

/** The name of the query parameter that holds the proof for this message. */
export function proofParameter({ action, namespace = [], track = '' }: MoqtTarget): string {
  return `${action}-${encodeNamespace(namespace)}--${encodeTrackName(track)}`
}
