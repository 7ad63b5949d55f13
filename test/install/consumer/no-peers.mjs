// With no peer but Express installed, an entry point loads, or misses the very library that it is for.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import entries from './entries.cjs'

const LIBRARIES = {
  grpc: '@grpc/grpc-js',
  hono: 'hono',
  nestjs: '@nestjs/',
  'oidc-provider': 'oidc-provider',
  opentelemetry: '@opentelemetry/api',
}

for (const load of [(entry) => import(entry), createRequire(import.meta.url)]) {
  for (const entry of entries) {
    try {
      await load(entry)
    } catch ({ message }) {
      const library = LIBRARIES[entry.split('/').at(-1)]
      assert(library && message.includes(`'${library}`), `${entry}: ${message}`)
    }
  }
}
