// The check itself: the released api.txt of core, against edited copies of it.
import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { asModule, breaksOf } from './breaks.ts'

const read = (name) => readFileSync(new URL(`0.1/api/${name}.txt`, import.meta.url), 'utf8')
const api = read('core')
const options = { strict: true, lib: ['lib.es2015.d.ts'], types: [] }
const host = ts.createCompilerHost(options)
const parseLibrary = host.getSourceFile
const libraries = new Map()

function breaksBetween(api, today) {
  const texts = { '/old.ts': asModule(api), '/now.ts': today }
  host.getSourceFile = (path, how) => {
    if (texts[path]) return ts.createSourceFile(path, texts[path], how)
    if (!libraries.has(path)) libraries.set(path, parseLibrary(path, how))
    return libraries.get(path)
  }
  return breaksOf(
    ts.createProgram(Object.keys(texts), options, host),
    [{ api, file: '/old.ts' }],
    () => '/now.ts',
  )
}

function breaksAfter(before, after) {
  const edited = asModule(api).replaceAll(before, after)
  expect(edited).not.toBe(asModule(api))
  return breaksBetween(api, edited)
}

test.each([
  ['an optional option', 'cacheSize?: number;', '$& debug?: boolean;'],
  ['an optional parameter', 'createVerifier(options: VerifierOptions', '$&, more?: object'],
  [
    'an optional parameter of a method that users write',
    'issuedAt: number)',
    'issuedAt: number, skew?: number)',
  ],
  ["an argument to a user's callback", '(event: AuthEvent)', '(event: AuthEvent, at: number)'],
  ['a member of a result', 'interface Accepted<Caller = Auth> {', '$& hint: string;'],
  ['a method of the verifier', 'interface Verifier {', '$& ready(): Promise<void>;'],
  ['a wider option', 'scopeClaim?: string;', 'scopeClaim?: string | readonly string[];'],
  ['a required option that becomes optional', '    clientId: string;', '    clientId?: string;'],
  ['a refusal reason', 'readonly replayed: "proof";', '$& readonly replay_fenced: "unavailable";'],
  ['a kind of event', 'type AuthEvent = {', '$& type: "warning" } | {'],
  ['an export', 'export type Reason', 'export declare function more(): void;\n$&'],
  ['a new name for a type that is not exported', 'TokenOptions', 'ClaimOptions'],
  [
    'a member that moves to a base',
    'interface AdapterOptions {',
    'interface AdapterOptions extends Base {}\ninterface Base {',
  ],
])('no break: %s', (_name, before, after) => {
  expect(breaksAfter(before, after)).toEqual([])
})

test.each([
  ['memoryReplayStore: is gone', 'function memoryReplayStore', 'function memoryStore'],
  ['NonceOptions: is gone', 'NonceOptions', 'DpopNonceOptions'],
  ['createVerifier(options).cacheSize: is gone', 'cacheSize?: number;', ''],
  ['.cnonce.seedId: is gone', 'seedId?: string;', 'seedName?: string;'],
  ['.cacheSize: is now required', 'cacheSize?: number;', 'cacheSize: number;'],
  ['.region: is new and required', 'cacheSize?: number;', '$& region: string;'],
  ['.publicUrl: string is no longer a case', 'publicUrl?: string | readonly', 'publicUrl?: readonly'],
  ['.publicUrl: readonly string[] became string[]', 'publicUrl?: string | readonly', 'publicUrl?: string |'],
  ['.mode: "token" is no longer a case', '"envelope" | "token"', '"envelope"'],
  ['createVerifier(more): is now required', 'createVerifier(options: VerifierOptions', '$&, more: object'],
  ['memoryReplayStore(options): is now required', '(options?: MemoryReplay', '(options: MemoryReplay'],
  ['createAdapter(options): is gone', ', options?: AdapterOptions', ''],
  ['.claim(skew): is now required', 'issuedAt: number)', 'issuedAt: number, skew: number)'],
  ['.replay.close: is new and required', 'interface ReplayStore {', '$& close(): void;'],
  ['.onEvent(): unknown became boolean', '(event: AuthEvent) => unknown', '(event: AuthEvent) => boolean'],
  ['Auth.scopes: may now be undefined', '    scopes: string[];', '    scopes?: string[];'],
  [
    'Auth.scopes: string[] became readonly string[]',
    '    scopes: string[];',
    '    scopes: readonly string[];',
  ],
  [
    'Auth.expiresAt: number is no longer a case',
    'expiresAt: number | undefined',
    'expiresAt: Date | undefined',
  ],
  ['TokenPayload[string]: is gone', 'readonly [claim: string]: unknown;', ''],
  ['Reason: "replayed" is no longer a case', 'readonly replayed: "proof";', ''],
  ['AuthEvent.received: is gone', 'received?: string;', ''],
  ['Verifier.prepare: is gone', 'prepare<', 'compile<'],
  [
    'createVerifier().verifyRequest: is gone',
    'VerifierOptions): Verifier',
    'VerifierOptions): Omit<Verifier, "verifyRequest">',
  ],
  ['became Promise<Verifier>', 'VerifierOptions): Verifier', 'VerifierOptions): Promise<Verifier>'],
  ['AuthError.statusCode: is gone', 'readonly statusCode: number;', ''],
  [
    'AdapterOptions: can no longer be extended',
    'interface AdapterOptions {',
    'type AdapterOptions = { a?: 1 } | {',
  ],
])('a break: %s', (message, before, after) => {
  expect(breaksAfter(before, after)).toContainEqual(expect.stringContaining(message))
})

test("a break: a framework's request loses its auth", () => {
  const hono = read('hono').replace(/^\/\/ {3}(?!createAuth).*\n/gm, '')
  const today = hono.replace('declare function', 'export $&')
  expect(breaksBetween(hono, today)).toEqual([])
  expect(breaksBetween(hono, today.replace('auth: Auth', 'caller: Auth'))).toEqual([
    '@epop/hono: auth: Auth | undefined; is gone',
  ])
})
