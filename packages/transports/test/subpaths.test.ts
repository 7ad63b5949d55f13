import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'

/** Every package that a file imports, types included, itself or through its relative imports. */
function packagesOf(file) {
  const names = readFileSync(file, 'utf8').match(/(?<=^(?:import|export|\}).* from ')[^']+/gm) ?? []
  return names.flatMap((name) => (name.startsWith('.') ? packagesOf(new URL(name, file)) : name))
}

it.each([
  ['grpc', ['@grpc/grpc-js']],
  ['kafka', []],
  ['mcp', []],
  ['mqtt', []],
  ['sasl', []],
])('/%s needs no library but %j', (protocol, libraries) => {
  const packages = new Set(packagesOf(new URL(`../src/${protocol}/index.ts`, import.meta.url)))
  expect([...packages].filter((name) => !name.startsWith('@epop/'))).toEqual(libraries)
})
