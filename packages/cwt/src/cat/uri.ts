import { parseRequestTarget } from '@epop/core/internal'
import { isMap, malformed } from '../cbor/shape.ts'
import { type Answer, all, any } from './answer.ts'
import { matchText } from './match.ts'

/** The parts of a URI that `catu` can restrict, in the order of their keys. */
export const COMPONENTS = [
  'scheme',
  'host',
  'port',
  'path',
  'query',
  'parentPath',
  'filename',
  'stem',
  'extension',
] as const

/** `catu`: one of the request's URLs passes every listed match. */
export async function matchUri(catu: unknown, urls: readonly string[]): Promise<Answer> {
  if (!isMap(catu)) malformed('a map as catu')
  const byUrl: Answer[] = []
  for (const url of urls) {
    const components = componentsOf(url)
    const answers: Answer[] = []
    for (const [key, match] of catu) {
      const text = typeof key === 'number' ? components?.[key] : undefined
      const answer = text === undefined ? undefined : matchText(match, text)
      answers.push(answer instanceof Promise ? await answer : answer)
    }
    byUrl.push(all(answers))
  }
  return urls.length > 0 ? any(byUrl) : undefined
}

/** Nothing for a URL whose route is open to doubt, as with dot segments. */
function componentsOf(text: string): string[] | undefined {
  // A moqt URL has the same form and default port as an https one.
  const isMoqt = /^moqt:/i.test(text)
  const url = parseRequestTarget(isMoqt ? `https${text.slice(4)}` : text)
  if (!url?.origin) return undefined
  const { origin, path, query } = url
  const hostStart = origin.indexOf('//') + 2
  const colon = origin.lastIndexOf(':')
  const hostEnd = colon < hostStart || origin.endsWith(']') ? origin.length : colon
  const slash = path.lastIndexOf('/')
  const filename = path.slice(slash + 1)
  const dot = filename.includes('.') ? filename.lastIndexOf('.') : filename.length
  return [
    isMoqt ? 'moqt' : origin.slice(0, hostStart - 3),
    origin.slice(hostStart, hostEnd),
    origin.slice(hostEnd + 1),
    path,
    query,
    path.slice(0, slash),
    filename,
    filename.slice(0, dot),
    filename.slice(dot),
  ]
}
