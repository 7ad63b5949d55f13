import { MAX_CREDENTIAL } from './limits.ts'

// Express reads no more than this many parameters, empty ones included, so beyond it their order decides which count.
const MAX_PARAMETERS = 1000

const encoder = new TextEncoder()

/**
 * Whether two queries decode to the same pairs of bytes. Gateways decode a query and spell it again, and
 * group its parameters by name, so the order counts within one name only. They drop empty pairs, and add none.
 */
export function isSameQuery(signed: string, requested: string): boolean {
  if (signed === requested) return true
  if (signed.length > MAX_CREDENTIAL || requested.length > MAX_CREDENTIAL) return false
  const [a, b] = [bytesOf(signed).split('&'), bytesOf(requested).split('&')]
  if (a.length > MAX_PARAMETERS || b.length > a.length) return false
  return JSON.stringify(pairsOf(a)) === JSON.stringify(pairsOf(b))
}

function pairsOf(parameters: string[]): [name: string, value: string][] {
  const pairs = parameters.filter(Boolean).map((pair): [string, string] => {
    const [name = '', ...value] = pair.split('=')
    return [decode(name), decode(value.join('='))]
  })
  // The sort is stable.
  return pairs.sort(([a], [b]) => Number(a > b) - Number(a < b))
}

/** One character for each byte. `URLSearchParams` would turn every byte that is not UTF-8 into the same one. */
function bytesOf(text: string): string {
  return /[^ -~]/.test(text) ? String.fromCharCode(...encoder.encode(text)) : text
}

function decode(text: string): string {
  return text
    .replaceAll('+', ' ')
    .replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
}
