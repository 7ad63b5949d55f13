// The source names a few Web types that only TypeScript's DOM lib declares. Each built declaration file gets its own
// definition of those that it uses, so that it compiles with that lib and without it.
import type { Rolldown } from 'tsdown'

const strings = (names: string): string => names.replace(/(\w+) ?/g, '$1?: string; ')

/** A type stands before those that it uses. */
const DEFINITIONS = {
  RequestInfo: 'Request | string',
  HeadersInit: "NonNullable<RequestInit['headers']>",
  BodyInit: "NonNullable<RequestInit['body']>",
  BufferSource: 'ArrayBufferView | ArrayBuffer',
  JsonWebKey: `{ ${strings('alg crv d dp dq e k kty n p q qi use x y')}ext?: boolean; key_ops?: string[]; oth?: { ${strings('d r t')}}[] }`,
  CryptoKeyPair: '{ privateKey: CryptoKey; publicKey: CryptoKey }',
  // Whatever the user's own types say that this runtime's Web Crypto makes.
  CryptoKey: 'Awaited<ReturnType<typeof crypto.subtle.importKey>>',
}

function withWebTypes(declarations: string): string {
  let added = ''
  const code = declarations.replace(/\/\*[\s\S]*?\*\//g, '')
  for (const [name, definition] of Object.entries(DEFINITIONS)) {
    const isUsed = new RegExp(`(?<![.\\w])${name}(?![\\w$])`).test(code + added)
    const isDeclared = new RegExp(`^(type|interface|import .*) ${name}(?![\\w$])`, 'm').test(code)
    if (isUsed && !isDeclared) added += `\ntype ${name} = ${definition};`
  }
  return declarations + added
}

// Under `module: node16`, TypeScript objects when CommonJS names an ES module, even for its types alone.
const ESM_ONLY_PEER = /^import .* from "(oidc-provider|@nestjs\/\w+)";$/gm

/** Mends the built declarations for the compiler settings that people have. */
export const declarationFixes: Rolldown.Plugin = {
  name: 'declaration-fixes',
  generateBundle(_options, files) {
    for (const file of Object.values(files)) {
      if (file.type !== 'chunk' || !/\.d\.c?ts$/.test(file.fileName)) continue
      file.code = withWebTypes(file.code)
      if (file.fileName.endsWith('.d.cts')) file.code = file.code.replace(ESM_ONLY_PEER, '// @ts-ignore\n$&')
    }
  },
}
