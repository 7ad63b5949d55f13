import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const source = new URL('../src/', import.meta.url)
const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith('.ts'))
const codeOf = (file) => readFileSync(new URL(file, source), 'utf8').replace(/^\s*(\/\/|\/?\*).*/gm, '')

test.each([
  ['imports an internal module', /'oidc-provider\//],
  ['patches a class', /\bprototype\b|defineProperty|\bReflect\./],
  ['gets round the declared types', /as never|as unknown/],
  ["reaches a model's storage", /\.adapter\b|IN_PAYLOAD|\.ReplayDetection\b/],
])('only internals.ts %s', (_, pattern) => {
  expect(files.filter((file) => pattern.test(codeOf(file)))).toEqual(['internals.ts'])
})
