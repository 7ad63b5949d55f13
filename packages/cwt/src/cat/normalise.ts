// `catu`, `catm` and `cath` compare text. A restriction in a form that no request has would match nothing, and
// under `nor` it would forbid nothing. So minting normalises it where only one form is right, and throws otherwise.
import { option } from '@epop/core/internal/options'
import { parseRequestTarget } from '@epop/core/internal/wire'
import type { TextMatch } from './match.ts'
import { AMBIGUOUS_SEGMENT, type Component } from './uri.ts'

/** Returns a condition's operand in the form that requests have. `name` is for error messages. */
export type Normaliser = (text: string, kind: keyof TextMatch, name: string) => string

const atStart = (kind: keyof TextMatch): boolean => kind === 'exact' || kind === 'prefix'
const atEnd = (kind: keyof TextMatch): boolean => kind === 'exact' || kind === 'suffix'

function unmatchable(name: string, hint: string): never {
  return option.wrong(name, `can match no request: ${hint}`)
}

function requireMatch(pattern: RegExp, text: string, name: string, hint: string): string {
  return pattern.test(text) ? text : unmatchable(name, hint)
}

/** Escapes what a URL cannot hold, then normalises as a request is normalised. */
function normaliseTarget(target: string, name: string): { path: string; query: string } {
  if (/\p{Surrogate}/u.test(target)) unmatchable(name, 'it is not Unicode text')
  const escaped = target.replace(/[^!-~]+/g, encodeURIComponent)
  return parseRequestTarget(escaped) ?? unmatchable(name, 'it has a fragment, a backslash, or a dot segment')
}

/** Pads each end that the condition leaves open, so that a prefix such as `/.` is not read as a dot segment. */
function normaliseInPath(text: string, kind: keyof TextMatch, name: string, isRooted: boolean): string {
  if (text.includes('?')) unmatchable(name, 'the query is a component of its own')
  const head = isRooted && atStart(kind) ? '' : '/_'
  const tail = atEnd(kind) ? '' : '_'
  const { path } = normaliseTarget(`${head}${head || text.startsWith('/') ? '' : '/'}${text}${tail}`, name)
  return path.slice(head.length, path.length - tail.length)
}

const partialPathNormaliser: (isRooted: boolean) => Normaliser = (isRooted) => (text, kind, name) => {
  if (AMBIGUOUS_SEGMENT.test(text)) unmatchable(name, 'only an exact path can hold %2F, %5C or "..;"')
  return text && normaliseInPath(text, kind, name, isRooted)
}

const normaliseFilename: Normaliser = (text, kind, name) =>
  partialPathNormaliser(false)(requireMatch(/^[^/]*$/, text, name, 'a file name has no slash'), kind, name)

export const URI_NORMALISERS: Readonly<Record<Component, Normaliser>> = {
  scheme: (text, _, name) => requireMatch(/^[a-z\d+.-]*$/, text.toLowerCase(), name, 'write it as "https"'),
  host: (text, _, name) =>
    requireMatch(
      /^([\w.~-]*|\[?[\da-f:.]*\]?)$/,
      text.toLowerCase(),
      name,
      'write it in ASCII, with no port or "*"',
    ),
  port: (text, _, name) => requireMatch(/^\w*$/, text, name, 'write the number alone'),
  path: (text, kind, name) =>
    kind === 'exact'
      ? normaliseInPath(text, kind, name, true)
      : partialPathNormaliser(true)(text, kind, name),
  query(text, kind, name) {
    if (atStart(kind) && text.startsWith('?')) unmatchable(name, 'leave out the "?"')
    return normaliseTarget(`/?${text}`, name).query
  },
  parentPath(text, kind, name) {
    if (atEnd(kind) && text.endsWith('/')) unmatchable(name, 'leave out the last slash')
    return partialPathNormaliser(true)(text, kind, name)
  },
  filename: normaliseFilename,
  stem: normaliseFilename,
  extension(text, kind, name) {
    const pattern = atStart(kind) ? /^(\.[^.]*)?$/ : /^\.?[^.]*$/
    return normaliseFilename(
      requireMatch(pattern, text, name, 'it runs from the last dot, as ".ts" does'),
      kind,
      name,
    )
  },
}

/** A URL's default port is the empty string, so its number can match only with another scheme. */
export function checkPort({ scheme, port }: { scheme?: TextMatch; port?: TextMatch }, name: string): void {
  const isHttp = scheme?.exact?.toLowerCase() === 'http'
  const isDefault = port?.exact === '443' ? !isHttp : port?.exact === '80' && (isHttp || !scheme?.exact)
  if (isDefault) unmatchable(`${name}.port.exact`, 'write a default port as ""')
}

/** Methods are case-sensitive. Protocols other than HTTP have their own, such as `tools/call`. */
export function normaliseMethod(value: unknown, name: string): string {
  const method = requireMatch(/^[^\s,]+$/, option.text(value, name), name, 'list each method by itself')
  const isHttp = /^(get|head|post|put|patch|delete|connect|options|trace)$/i.test(method)
  return isHttp ? requireMatch(/^[A-Z]+$/, method, name, `write it as "${method.toUpperCase()}"`) : method
}

/** RFC 9110 §5.5: a value is bytes, with no control characters and no space at either end. */
export const normaliseHeader: Normaliser = (text, kind, name) => {
  const isPadded = (atStart(kind) && /^[ \t]/.test(text)) || (atEnd(kind) && /[ \t]$/.test(text))
  if (isPadded) unmatchable(name, 'a header has no space at either end')
  return requireMatch(/^[\t -~\x80-\xff]*$/, text, name, 'a header cannot hold such characters')
}
