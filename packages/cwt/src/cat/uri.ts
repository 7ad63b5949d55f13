import { parseRequestTarget } from '@epop/core/internal/wire'
import { isMap, malformed } from '../cbor/type-checks.ts'
import { utf8 } from '../encoding.ts'
import { allHold, anyHolds, type ClaimResult, MATCH_KEYS, matchText } from './match.ts'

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
export const AMBIGUOUS_SEGMENT: RegExp = /%2f|%5c|\/(\.|%2e){1,2};/i

/** Evaluates `catu`: one of the request's URLs must pass every listed match. */
export async function matchUri(catu: unknown, urls: readonly string[]): Promise<ClaimResult> {
  if (!isMap(catu)) malformed('a map as catu')
  const byUrl: ClaimResult[] = []
  for (const url of urls) {
    const components = componentsOf(url)
    const results: ClaimResult[] = []
    for (const [key, match] of catu) {
      const name = typeof key === 'number' ? COMPONENTS[key] : undefined
      const text = name && textToMatch(components, name, match)
      const decode = (part: string): string => decodeComponent(part, name, components)
      const result = text === undefined ? undefined : matchText(match, text, decode)
      results.push(result instanceof Promise ? await result : result)
    }
    byUrl.push(allHold(results))
  }
  return urls.length > 0 ? anyHolds(byUrl) : undefined
}

/** A path with an ambiguous segment can be evaluated only if the token has that whole path as `exact`. */
function textToMatch(components: Components, name: Component, match: unknown): string | undefined {
  const text = components[name]
  if (name !== 'path' || text === undefined || !AMBIGUOUS_SEGMENT.test(text)) return text
  return isMap(match) && match.get(MATCH_KEYS.exact) === text ? text : undefined
}

/** Decodes a component as a server would, to which `/privé`, `/priv%C3%A9` and `/%70riv%c3%a9` are one path. */
function decodeComponent(text: string, name: Component | undefined, { scheme }: Components): string {
  if (name === 'port') return text || (scheme === 'http' ? '80' : '443')
  if (name === 'scheme' || name === 'host') return text.toLowerCase()
  const bytes = text.replace(/[^ -~]+/g, (other) => Array.from(utf8(other), toCharacter).join(''))
  const spaced = name === 'query' ? bytes.replaceAll('+', ' ') : bytes
  return spaced.replace(/%([\da-f]{2})/gi, (_, hex) => toCharacter(Number.parseInt(hex, 16)))
}

const toCharacter = (byte: number): string => String.fromCharCode(byte)

/** Splits a URL into its components, and leaves out any that are ambiguous. With dot segments, all are. */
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
    ...(AMBIGUOUS_SEGMENT.test(path) ? {} : splitPath(path)),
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
