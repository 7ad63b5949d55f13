const encoder = new TextEncoder()

/**
 * Whether two queries decode to the same pairs of bytes. Gateways decode a query and spell it again, and
 * group its parameters by name, so the order counts within one name only.
 */
export function isSameQuery(a: string, b: string): boolean {
  return a === b || JSON.stringify(pairsOf(a)) === JSON.stringify(pairsOf(b))
}

function pairsOf(query: string): [name: string, value: string][] {
  const pairs = query
    .split('&')
    .filter(Boolean)
    .map((pair): [string, string] => {
      const [name = '', ...value] = pair.split('=')
      return [decode(name), decode(value.join('='))]
    })
  // The sort is stable.
  return pairs.sort(([a], [b]) => Number(a > b) - Number(a < b))
}

/** One character for each byte. `URLSearchParams` would turn every byte that is not UTF-8 into the same one. */
function decode(text: string): string {
  return Array.from(encoder.encode(text), (byte) => String.fromCharCode(byte))
    .join('')
    .replaceAll('+', ' ')
    .replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
}
