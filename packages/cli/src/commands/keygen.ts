import { writeFile } from 'node:fs/promises'
import { describeKey, generateKeyPair } from '@epop/client'
import { ALGORITHMS } from '@epop/core/internal/crypto'
import { type Command, failUsage, readArguments, readChoice } from '../arguments.ts'
import { fileError } from '../errors.ts'
import { print, printJson } from '../io.ts'
import { DEFAULT_KEY_FILE } from '../signing-options.ts'

const OPTIONS = { alg: { type: 'string' }, json: { type: 'boolean' } } as const

export const keygen: Command = {
  help: `Usage: epop keygen [FILE] [options]

Writes a new private key as a JWK, readable by its owner only. Never overwrites a file.
FILE defaults to ${DEFAULT_KEY_FILE}.

  --alg ALG   Ed25519 (default), Ed448, ES256, ES384, ES512, PS256, PS384, PS512, RS256, RS384, RS512
  --json      Print the file's name, the public key and its thumbprint as JSON`,

  async run(args, io) {
    const { values, positionals } = readArguments(args, OPTIONS)
    const [file = DEFAULT_KEY_FILE, ...rest] = positionals
    if (rest.length > 0 || file === '-')
      failUsage('give the name of one file; a private key is never printed')
    const chosen = readChoice(values.alg ?? 'Ed25519', '--alg', ALGORITHMS)
    const keyPair = await generateKeyPair(chosen, { extractable: true })
    const { alg, jwk, jkt } = await describeKey(keyPair)

    // Later releases must read this file: a plain JWK, without WebCrypto's `ext` and `key_ops`.
    const { d, p, q, dp, dq, qi } = await crypto.subtle.exportKey('jwk', keyPair.privateKey)
    const text = `${JSON.stringify({ alg, ...jwk, d, p, q, dp, dq, qi }, undefined, 2)}\n`
    // `wx` atomically creates the file with its mode or fails, and does not follow a symbolic link.
    await writeFile(file, text, { flag: 'wx', mode: 0o600 }).catch((error) => {
      throw fileError('write the key file', error)
    })

    if (values.json) printJson(io.stdout, { file, alg, jkt, jwk })
    else print(io.stdout, `Wrote a private ${alg} key to ${file}`, `Thumbprint (jkt): ${jkt}`)
    return 'ok'
  },
}
