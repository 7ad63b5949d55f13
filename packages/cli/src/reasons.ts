import type { Reason } from '@epop/core'

export interface Explanation {
  meaning: string
  fix: string
}

/** Every reason in plain words. A test holds the troubleshooting page to these texts. */
export const REASONS: Record<Reason, Explanation> = {
  no_credential: {
    meaning: 'The request has no Authorization header, or at a log-in route no proof.',
    fix: 'Send one. If the client does, look for a proxy or redirect that drops it. A CORS preflight has none: mount CORS middleware before the guard.',
  },
  scheme_not_accepted: {
    meaning:
      'The Authorization header has no scheme, an unknown one, or one that this route does not accept.',
    fix: 'Start the header with EPOP or DPoP, or add the scheme to `schemes`. A rule that binds an id or the query takes only EPOP unless its `schemes` says otherwise.',
  },
  duplicate_authorization: {
    meaning: 'The request has more than one Authorization header.',
    fix: 'Send one. A proxy or an HTTP library may be adding its own.',
  },
  host_invalid: {
    meaning: 'The server takes its URL from the request, and the Host header is not a plain host and port.',
    fix: 'Fix the header that the client or proxy sends, or set `publicUrl` to a fixed URL.',
  },
  proof_missing: {
    meaning: 'Nothing follows the EPOP scheme, or a DPoP request has no DPoP header.',
    fix: 'Send the envelope or the proof. Check that proxies and CORS settings let the DPoP header through.',
  },
  proof_too_large: {
    meaning: 'The envelope or proof is longer than 16 KiB.',
    fix: 'Use an access token with fewer claims, or a smaller key such as Ed25519.',
  },
  proof_malformed: {
    meaning:
      'The envelope or proof cannot be parsed, or a claim is missing or of the wrong type. An envelope must have no `exp`.',
    fix: 'The expected value says what to fix. Check that nothing cut the value short, and that there is one DPoP header.',
  },
  proof_type: {
    meaning: 'The `typ` of the envelope or proof does not fit the scheme.',
    fix: 'EPOP takes an `epop+jwt` envelope, not the access token itself. DPoP takes `dpop+jwt`; a generic proof over HTTP needs `genericDpop`.',
  },
  proof_algorithm: {
    meaning: 'The proof is signed with an algorithm that the server does not allow.',
    fix: 'Use a key for one of the expected algorithms, or widen `algorithms`. HMAC and `none` never pass.',
  },
  proof_key: {
    meaning: "The key in the proof's header is missing, private, damaged, or does not fit the algorithm.",
    fix: 'Send only the public key; RSA needs 2048 to 8192 bits. If the private key was sent, replace it.',
  },
  proof_critical_header: {
    meaning: "The proof's header has `crit`, and the server knows no extension.",
    fix: 'Leave `crit` out.',
  },
  proof_stale: {
    meaning: 'The proof was made too long ago.',
    fix: 'Sign each request just before sending it, and check both clocks. `maxAge` sets the limit.',
  },
  proof_from_future: {
    meaning: "The proof's `iat` is ahead of the server's clock.",
    fix: 'Check both clocks, and that `iat` is in seconds, not milliseconds. `clockSkew` sets the limit.',
  },
  proof_signature: {
    meaning: "The proof's signature does not match the key in its header.",
    fix: 'Sign with the private half of that key, and change nothing afterwards. An ECDSA signature must be r and s side by side, not DER.',
  },
  rctx_missing: {
    meaning:
      'The proof does not name all that the route demands: `res`, `method` or `id` in an envelope, `htu` and `htm` in a DPoP proof.',
    fix: 'Add the expected member in the client.',
  },
  res_mismatch: {
    meaning:
      "The proof was made for another URL or query, or the request's path has dot segments, a backslash or a leading double slash.",
    fix: 'Compare scheme, host, port, path and final slash. Behind a proxy, `publicUrl` must be the URL that clients call.',
  },
  method_mismatch: {
    meaning: 'The proof was made for another method.',
    fix: 'Sign the method that is sent; a redirect may change it. A DPoP `htm` must be in capitals.',
  },
  id_mismatch: {
    meaning: "The envelope's `rctx.id` is not this request's id.",
    fix: 'Sign the id that the request carries, and none if it has none.',
  },
  header_not_bound: {
    meaning: "The route's rule binds a header that the proof's `hdr` does not list.",
    fix: 'The expected value names the header. Send it, and give the client the same `bind` as the rule. A CWT proof cannot bind headers.',
  },
  header_mismatch: {
    meaning: "A header that the proof's `hdr` lists is missing or has another value.",
    fix: 'The expected value names the header. Look for a proxy or middleware that changes, repeats or drops it, and keep its value in ASCII.',
  },
  digest_invalid: {
    meaning: 'The Content-Digest header is malformed, or has neither sha-256 nor sha-512.',
    fix: 'Send `sha-256=:BASE64:`, with the colons, in base64 and not base64url.',
  },
  body_mismatch: {
    meaning: 'The body is not the one that Content-Digest or Content-Length describes.',
    fix: 'Hash the bytes as they are sent, after any compression. Look for a proxy or gateway that rewrites the body.',
  },
  actx_unknown: {
    meaning: "The generic proof's `actx` has a type that the server does not know.",
    fix: 'Use one of the expected types, or add this one to `contextTypes`.',
  },
  actx_mismatch: {
    meaning:
      "The generic proof's `actx` is not the one for this action, or only one of proof and rule has an `actx`.",
    fix: 'Make the proof for exactly the expected context, or give the rule an `actx`.',
  },
  rule_value_missing: {
    meaning: "A function in the route's rule threw, or found no usable value in the request.",
    fix: 'The expected value names the function. Send what it reads, such as a header, or mount the body parser before the guard.',
  },
  cnonce_missing: {
    meaning: 'The server requires a `cnonce`, and the envelope has none.',
    fix: 'Serve `auth.metadata()`, from which clients learn the step and the seed, and have the client add one.',
  },
  cnonce_invalid: {
    meaning: "The envelope's `cnonce` does not fit the server's seed, step or time.",
    fix: "Read the server's metadata again, and check both clocks. Keep `cnonce.previousSeed` set while a seed changes.",
  },
  cnf_mismatch: {
    meaning: "The envelope's own `cnf.jkt` names a key other than the one that signed it.",
    fix: 'Leave `cnf` out of envelopes for an API. Only a key rotation at the issuer names another key.',
  },
  ath_mismatch: {
    meaning: "The DPoP proof's `ath` is missing, or is the hash of another token.",
    fix: 'Make the proof for the token that goes with it, and make a new one after each refresh.',
  },
  replayed: {
    meaning: 'A proof with this `jti` was accepted before.',
    fix: 'Sign every attempt afresh with a random `jti`, retries included. If the client does, a proxy or an attacker sent the request again. In Next.js middleware, use `auth.middleware`, not `auth.protect`.',
  },
  body_incomplete: {
    meaning: 'The connection closed before the server had read the whole body.',
    fix: 'Send the request again, with a new proof.',
  },
  body_too_large: {
    meaning: "The body is longer than the rule's `bind.maxBodyBytes`, which is 1 MiB by default.",
    fix: 'Send a smaller body, or raise the limit.',
  },
  nonce_missing: {
    meaning:
      "The server uses DPoP nonces, and the proof has none. This is normal on a client's first request.",
    fix: 'Retry with the value of the DPoP-Nonce response header.',
  },
  nonce_invalid: {
    meaning: "The proof's nonce was not issued with this server's secret.",
    fix: 'Retry with the new nonce. Give every instance the same `nonce.secret`, and keep one nonce per server in the client.',
  },
  nonce_stale: {
    meaning: "The proof's nonce is older than `maxAge`, or comes from an instance whose clock is ahead.",
    fix: 'Retry with the new nonce, and take up each one that a response brings.',
  },
  token_missing: {
    meaning: 'There is no access token: the envelope has no `ntk`, or nothing follows the scheme.',
    fix: 'Put the token into the envelope, or after DPoP in the Authorization header.',
  },
  token_too_large: {
    meaning: 'The access token is longer than 16 KiB.',
    fix: 'Have the issuer put fewer claims into it, such as groups, or use opaque tokens.',
  },
  token_malformed: {
    meaning:
      'The access token cannot be parsed, lacks a claim such as `exp`, or is in a format that is not turned on.',
    fix: 'The expected value says which. An opaque token needs `introspection`, and a CAT needs `tokenFormats`. Some issuers give a JWT only when asked for an audience.',
  },
  token_type: {
    meaning:
      'This is no access token but, say, an ID token, a refresh token or a proof; or it lacks the `at+jwt` type that `rfc9068` demands.',
    fix: 'Send the access token. For an issuer whose introspection responses name no type, see `introspection.allowUntyped` and `strictTokens`.',
  },
  token_algorithm: {
    meaning: 'The access token is signed with an algorithm that the server does not allow.',
    fix: 'Have the issuer use one of the expected algorithms, or widen `tokenAlgorithms`. A JWT with HMAC needs `secret`, and one with `none` never passes.',
  },
  token_issuer: {
    meaning: 'The token is not from a trusted issuer, or no single issuer owns this opaque token.',
    fix: "Set `issuer` to exactly the token's `iss`, final slash included, or get a token from the right issuer. With several issuers, check `introspection.owns`; with tenants, what `resolveIssuer` gives.",
  },
  token_key_unknown: {
    meaning: "The issuer has no key that fits the token's `kid` and algorithm.",
    fix: "Get a new token, since the key may be retired. Check that `jwksUri` or `jwks` is this issuer's, and current.",
  },
  token_signature: {
    meaning: "The access token's signature does not match the issuer's key.",
    fix: 'Check that the token is whole and unchanged, and that the server has the keys of the issuer that made it.',
  },
  token_audience: {
    meaning: 'The access token is meant for another API, or comes from a plain log-in and is meant for none.',
    fix: 'Ask the issuer for a token with this `audience` or `resource`, and send no ID token. For tokens without `aud`, set `audienceClaim`.',
  },
  token_expired: {
    meaning: "The access token's `exp` has passed, by more than any `expiryTolerance`.",
    fix: "Get a new token. If it is new, check the server's clock.",
  },
  token_not_yet_valid: {
    meaning: "The access token's `nbf` is still ahead, by more than any allowed skew.",
    fix: 'Wait, or check the clocks of the issuer and the server.',
  },
  token_inactive: {
    meaning:
      'The issuer says that the token is not active: expired, revoked, unknown, or in an envelope that the issuer refuses.',
    fix: 'Get a new token. Check that the introspection client is allowed to see this token.',
  },
  token_revoked: {
    meaning: "The verifier's `isRevoked` function returned `true` for this caller.",
    fix: 'If the token, key or user should work again, remove it from the list that this function reads.',
  },
  token_restricted: {
    meaning:
      "A Common Access Token's own claims forbid this use, or set a restriction that the server cannot evaluate.",
    fix: 'The expected value names the claim. Get a token that covers this request, or give the server a check for that claim.',
  },
  token_replayed: {
    meaning: 'The token is good for one request, and has been used.',
    fix: 'Get a new token for each request.',
  },
  token_not_bound: {
    meaning: 'The access token has no `cnf.jkt`, so no key can prove possession of it.',
    fix: 'Turn on DPoP at the issuer, and send a proof with the token request. While migrating, send such tokens as Bearer and add that to `schemes`.',
  },
  bound_token_as_bearer: {
    meaning: 'A bound token was sent as Bearer, without a proof or without its client certificate.',
    fix: 'Send it with EPOP or DPoP, signed by its key. For a certificate, check that `clientCertificate` finds it.',
  },
  key_mismatch: {
    meaning:
      'The access token is bound to a key other than the one that signed the proof, or to another certificate. A stolen token looks like this.',
    fix: 'Sign with the key that the token was requested with. A client that makes a new key at each start needs a new token too.',
  },
  insufficient_scope: {
    meaning: 'The access token lacks a scope that the route demands.',
    fix: 'Ask the issuer for that scope. If the issuer uses another claim, such as `permissions`, set `scopeClaim`.',
  },
  step_up_required: {
    meaning:
      "The user's log-in is too weak (`acr`) or too old (`auth_time`) for this route, or the token does not say.",
    fix: 'Have the user log in again with the `acr_values` or `max_age` from the challenge.',
  },
  claim_mismatch: {
    meaning: "A claim of the access token is missing, or does not meet the rule's `claims`.",
    fix: 'The expected value names the claim and its condition. Letter case and type count: the number 1 is not the text 1.',
  },
  not_authorized: {
    meaning: "The credential is good, and the rule's `authorize` function did not return `true`.",
    fix: 'Look at that function. A value that is merely truthy refuses too.',
  },
  replay_store_unavailable: {
    meaning: 'The replay store cannot tell whether the proof is new: it is down, slow or full.',
    fix: "The received value has the store's own words. Fix the store; clients may retry with a new proof.",
  },
  replay_fenced: {
    meaning:
      'The replay store lost its data, and this proof was made before that was noticed, so it may have been used.',
    fix: 'Send a new proof. This one can never pass.',
  },
  keys_unavailable: {
    meaning:
      "The issuer's metadata or keys cannot be fetched, the token's key is unusable, or `resolveIssuer` failed.",
    fix: 'The received value says what failed. Check `issuer` and `jwksUri`, and that the server can reach them without a redirect.',
  },
  revocation_unavailable: {
    meaning:
      "The verifier's `isRevoked` function threw, took more than 5 seconds, or returned something other than `true` or `false`.",
    fix: 'The received value has the error, or the type that was returned. Check the store that the function reads, and convert a count to a boolean.',
  },
  introspection_unavailable: {
    meaning: 'The issuer could not be asked about the token, or gave no usable answer.',
    fix: "The received value says what failed. A 401 there means that the `introspection` client's credentials are wrong.",
  },
}
