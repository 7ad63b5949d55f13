/** Parses an absolute URL, or returns `undefined`. React Native has neither `URL.parse` nor `URL.canParse`. */
export function parseUrl(text: string | URL): URL | undefined {
  try {
    return new URL(text)
  } catch {
    return undefined
  }
}
