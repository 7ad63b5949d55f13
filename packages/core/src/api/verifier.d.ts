import type { VerifierOptions } from './options.ts';
import type { Verifier } from './verifier-types.ts';
/**
 * Creates a verifier. A wrong or misspelt option throws a `TypeError` that names it.
 *
 * @example
 * const verifier = createVerifier({ issuer, audience, publicUrl: 'https://api.example.com' })
 * const result = await verifier.verifyRequest(request, { scope: 'orders:read' })
 * if (!result.ok) return new Response(result.body, result)
 */
export declare function createVerifier(options: VerifierOptions): Verifier;
