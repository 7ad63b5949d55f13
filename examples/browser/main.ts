// From the repository's root: npx tsx --tsconfig tsconfig.base.json examples/browser/main.ts
import { startServers } from './servers.ts'

const { url } = await startServers()
console.log(`\nOpen ${url} in a browser. Serving until Ctrl+C.`)
