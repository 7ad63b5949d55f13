import { readFileSync } from 'node:fs'
import { transform } from 'esbuild'

/** The first block of that language after a heading in docs/, with each key of `swaps` replaced by its value. */
export function block(place, language, swaps = {}) {
  const [page, heading] = place.split('#')
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8')
  let code = text.split(`# ${heading}\n`)[1].split(`\`\`\`${language}\n`)[1].split('```')[0]
  for (const [from, to] of Object.entries(swaps)) {
    // A swap that misses would leave the block pointing at a host that is not the test's.
    if (!code.includes(from)) throw new Error(`${place} does not hold ${from}`)
    code = code.replaceAll(from, to)
  }
  return code
}

/** Runs a TypeScript block of the docs, and gives its exports. `declared` has what it `declare`s. */
export async function recipe(place, swaps = {}, declared = {}) {
  const { code } = await transform(block(place, 'ts', swaps), { loader: 'ts', format: 'cjs' })
  const modules = {}
  for (const [, name] of code.matchAll(/require\("(.+?)"\)/g)) {
    const source = name.replace(/^epop$/, '@epop/core').replace(/^epop\//, '@epop/')
    modules[name] = { ...(await import(source)), __esModule: true }
  }
  const scope = { module: { exports: {} }, require: (name) => modules[name], ...declared }
  new Function(...Object.keys(scope), code)(...Object.values(scope))
  return scope.module.exports
}
