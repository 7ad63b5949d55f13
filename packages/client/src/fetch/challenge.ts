/** What the challenges of one response say together. */
export interface Challenge {
  /** In lower case. */
  schemes: Set<string>
  errors: Set<string>
  /** RFC 9728 §5.1. */
  metadataUrl?: string
}

// RFC 9110 §11.6.1: a name with a value is a parameter, and one without is a scheme.
const PART = /([\w!#$%&'*+.^`|~-]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g

export function readChallenge(headers: Headers): Challenge {
  // Amazon's API Gateway renames the header.
  const text = headers.get('www-authenticate') ?? headers.get('x-amzn-remapped-www-authenticate') ?? ''
  const challenge: Challenge = { schemes: new Set(), errors: new Set() }
  for (const [, spelt = '', quoted, bare] of text.matchAll(PART)) {
    const [name, value] = [spelt.toLowerCase(), quoted ?? bare]
    if (value === undefined) challenge.schemes.add(name)
    else if (name === 'error') challenge.errors.add(value)
    else if (name === 'resource_metadata') challenge.metadataUrl ??= value
  }
  return challenge
}
