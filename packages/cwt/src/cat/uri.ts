import { parseRequestTarget } from '@epop/core/internal/wire'
import { isMap, malformed } from '../cbor/type-checks.ts'
import { utf8 } from '../encoding.ts'
import { type Answer, all, any, MATCH_KEYS, matchText } from './match.ts'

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

export type Component = (typeof COMPONENTS)[number]
type Components = Partial<Record<Component, string>>

// File servers decode an escaped slash, and servlet containers read `..;` as `..`. So `/live/..%2Fsecret`
// starts with `/live/`, yet names a file outside it.
export const HIDDEN_SEGMENT: RegExp = /%2f|%5c|\/(\.|%2e){1,2};/i

/** `catu`: one of the request's URLs passes every listed match. */
export async function matchUri(catu: unknown, urls: readonly string[]): Promise<Answer> {
  if (!isMap(catu)) malformed('a map as catu')
  const byUrl: Answer[] = []
  for (const url of urls) {
    const components = componentsOf(url)
    const answers: Answer[] = []
    for (const [key, match] of catu) {
      const name = typeof key === 'number' ? COMPONENTS[key] : undefined
      const text = name && textToMatch(components, name, match)
      const meaning = (part: string): string => meaningOf(part, name, components)
      const answer = text === undefined ? undefined : matchText(match, text, meaning)
      answers.push(answer instanceof Promise ? await answer : answer)
    }
    byUrl.push(all(answers))
  }
  return urls.length > 0 ? any(byUrl) : undefined
}

/** A path with hidden segments can be judged only by a token that spells out all of it. */
function textToMatch(components: Components, name: Component, match: unknown): string | undefined {
  const text = components[name]
  if (name !== 'path' || text === undefined || !HIDDEN_SEGMENT.test(text)) return text
  return isMap(match) && match.get(MATCH_KEYS.exact) === text ? text : undefined
}

/** The bytes that a server reads in a component: `/privé`, `/priv%C3%A9` and `/%70riv%c3%a9` are one path to it. */
function meaningOf(text: string, name: Component | undefined, { scheme }: Components): string {
  if (name === 'port') return text || (scheme === 'http' ? '80' : '443')
  if (name === 'scheme' || name === 'host') return text.toLowerCase()
  const bytes = text.replace(/[^ -~]+/g, (other) => Array.from(utf8(other), toCharacter).join(''))
  const spaced = name === 'query' ? bytes.replaceAll('+', ' ') : bytes
  return spaced.replace(/%([\da-f]{2})/gi, (_, hex) => toCharacter(Number.parseInt(hex, 16)))
}

const toCharacter = (byte: number): string => String.fromCharCode(byte)

/** Leaves out what is open to doubt: for a URL with dot segments, everything. */
function componentsOf(text: string): Components {
  // A moqt URL has the same form and default port as an https one.
  const isMoqt = /^moqt:/i.test(text)
  const url = parseRequestTarget(isMoqt ? `https${text.slice(4)}` : text)
  if (!url?.origin) return {}
  const { origin, path, query } = url
  const hostStart = origin.indexOf('//') + 2
  const colon = origin.lastIndexOf(':')
  const hostEnd = colon < hostStart || origin.endsWith(']') ? origin.length : colon
  return {
    scheme: isMoqt ? 'moqt' : origin.slice(0, hostStart - 3),
    host: origin.slice(hostStart, hostEnd),
    port: origin.slice(hostEnd + 1),
    path,
    query,
    ...(HIDDEN_SEGMENT.test(path) ? {} : splitPath(path)),
  }
}

function splitPath(path: string): Components {
  const slash = path.lastIndexOf('/')
  const filename = path.slice(slash + 1)
  const dot = filename.includes('.') ? filename.lastIndexOf('.') : filename.length
  return {
    parentPath: path.slice(0, slash),
    filename,
    stem: filename.slice(0, dot),
    extension: filename.slice(dot),
  }
}
