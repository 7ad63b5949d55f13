// `catu`, `catm` and `cath` compare text. A restriction in a spelling that no request has would match nothing,
// and under `nor` forbid nothing. So it is respelt where there is one right spelling, and refused otherwise.
import { option } from '@epop/core/internal/options'
import { parseRequestTarget } from '@epop/core/internal/wire'
import type { TextMatch } from './match.ts'
import { type Component, HIDDEN_SEGMENT } from './uri.ts'

/** Gives a test's operand as requests spell it. `name` is for errors. */
export type Speller = (text: string, kind: keyof TextMatch, name: string) => string

const atStart = (kind: keyof TextMatch): boolean => kind === 'exact' || kind === 'prefix'
const atEnd = (kind: keyof TextMatch): boolean => kind === 'exact' || kind === 'suffix'

function never(name: string, hint: string): never {
  return option.wrong(name, `can match no request: ${hint}`)
}

function only(pattern: RegExp, text: string, name: string, hint: string): string {
  return pattern.test(text) ? text : never(name, hint)
}

/** Escapes what a URL cannot hold, then normalises as a request is normalised. */
function normalise(target: string, name: string): { path: string; query: string } {
  if (/\p{Surrogate}/u.test(target)) never(name, 'it is not Unicode text')
  const escaped = target.replace(/[^!-~]+/g, encodeURIComponent)
  return parseRequestTarget(escaped) ?? never(name, 'it has a fragment, a backslash, or a dot segment')
}

/** An end that the test leaves open is padded, so that `/.` as a prefix is no dot segment. */
function spellInPath(text: string, kind: keyof TextMatch, name: string, isRooted: boolean): string {
  if (text.includes('?')) never(name, 'the query is a component of its own')
  const head = isRooted && atStart(kind) ? '' : '/_'
  const tail = atEnd(kind) ? '' : '_'
  const { path } = normalise(`${head}${head || text.startsWith('/') ? '' : '/'}${text}${tail}`, name)
  return path.slice(head.length, path.length - tail.length)
}

const spellPlain: (isRooted: boolean) => Speller = (isRooted) => (text, kind, name) => {
  if (HIDDEN_SEGMENT.test(text)) never(name, 'only an exact path can hold %2F, %5C or "..;"')
  return text && spellInPath(text, kind, name, isRooted)
}

const spellFilename: Speller = (text, kind, name) =>
  spellPlain(false)(only(/^[^/]*$/, text, name, 'a file name has no slash'), kind, name)

export const URI_SPELLERS: Readonly<Record<Component, Speller>> = {
  scheme: (text, _, name) => only(/^[a-z\d+.-]*$/, text.toLowerCase(), name, 'write it as "https"'),
  host: (text, _, name) =>
    only(/^([\w.~-]*|\[?[\da-f:.]*\]?)$/, text.toLowerCase(), name, 'write it in ASCII, with no port or "*"'),
  port: (text, _, name) => only(/^\w*$/, text, name, 'write the number alone'),
  path: (text, kind, name) =>
    kind === 'exact' ? spellInPath(text, kind, name, true) : spellPlain(true)(text, kind, name),
  query(text, kind, name) {
    if (atStart(kind) && text.startsWith('?')) never(name, 'leave out the "?"')
    return normalise(`/?${text}`, name).query
  },
  parentPath(text, kind, name) {
    if (atEnd(kind) && text.endsWith('/')) never(name, 'leave out the last slash')
    return spellPlain(true)(text, kind, name)
  },
  filename: spellFilename,
  stem: spellFilename,
  extension(text, kind, name) {
    const pattern = atStart(kind) ? /^(\.[^.]*)?$/ : /^\.?[^.]*$/
    return spellFilename(only(pattern, text, name, 'it runs from the last dot, as ".ts" does'), kind, name)
  },
}

/** A URL's default port is the empty text, so its number matches only beside another scheme. */
export function checkPort({ scheme, port }: { scheme?: TextMatch; port?: TextMatch }, name: string): void {
  const isHttp = scheme?.exact?.toLowerCase() === 'http'
  const isDefault = port?.exact === '443' ? !isHttp : port?.exact === '80' && (isHttp || !scheme?.exact)
  if (isDefault) never(`${name}.port.exact`, 'write a default port as ""')
}

/** Case matters in a method. Other protocols have methods of their own, such as `tools/call`. */
export function spellMethod(value: unknown, name: string): string {
  const method = only(/^[^\s,]+$/, option.text(value, name), name, 'list each method by itself')
  const isHttp = /^(get|head|post|put|patch|delete|connect|options|trace)$/i.test(method)
  return isHttp ? only(/^[A-Z]+$/, method, name, `write it as "${method.toUpperCase()}"`) : method
}

/** RFC 9110 §5.5: a value is bytes, with no control characters and no space at either end. */
export const spellHeader: Speller = (text, kind, name) => {
  const isPadded = (atStart(kind) && /^[ \t]/.test(text)) || (atEnd(kind) && /[ \t]$/.test(text))
  if (isPadded) never(name, 'a header has no space at either end')
  return only(/^[\t -~\x80-\xff]*$/, text, name, 'a header cannot hold such characters')
}
