import type { Reason } from '@epop/core'
import type { Explanation } from '../reasons.ts'
import type { Decoded } from './decode.ts'
import type { Presented } from './presented.ts'
import type { Trial } from './trial.ts'

/** Explains a refusal that shows only what this command was not told. Nothing for a true refusal. */
export function lackOf(
  reason: Reason,
  { credentials: [first] }: Presented,
  token: Decoded | undefined,
  { options, catKeys }: Trial,
): Explanation | undefined {
  if (reason === 'token_malformed' && token?.kind === 'opaque' && !options.introspection) {
    return {
      meaning: 'The checks before the token pass. The token is opaque, or damaged: only its issuer can tell.',
      fix: "Give the API's --client-id, and its secret in EPOP_CLIENT_SECRET, to ask the issuer.",
    }
  }
  if (reason === 'token_malformed' && token?.kind === 'CAT' && !catKeys) {
    return {
      meaning: 'The checks before the token pass. The token is a CAT, and there is no key to check it with.',
      fix: 'Give --cat-keys.',
    }
  }
  if (reason === 'cnonce_invalid' && !options.cnonce) {
    return {
      meaning: "The envelope's cnonce does not fit the default settings, and the server may have others.",
      fix: "Give --cnonce-step and --cnonce-seed from the server's /.well-known/oauth-protected-resource.",
    }
  }
  if (reason === 'actx_mismatch' || (reason === 'proof_malformed' && first?.kind === 'CWT proof')) {
    return {
      meaning: 'The proof is made for an actx, and this command can only hold one against a URL and method.',
      fix: "Read the server's verdict from onEvent.",
    }
  }
  return undefined
}

/** What a server may check and this command does not. */
export function gapsOf(
  { scheme }: Presented,
  token: Decoded | undefined,
  { options, rule }: Trial,
): string[] {
  return [
    (scheme !== 'Bearer' || token?.kind === 'CAT') &&
      "replay: only the server's store knows what was used before",
    scheme === 'DPoP' && "the DPoP nonce: only the server's secret can check one",
    options.audience === undefined && 'the audience: give --audience',
    rule.scope === undefined && 'scopes: give --scope',
    `the server's other settings and rules, such as whether it accepts ${scheme}`,
  ].filter((gap) => gap !== false)
}
