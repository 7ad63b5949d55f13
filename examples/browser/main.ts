import { randomBytes } from 'node:crypto'
import { build } from 'esbuild'
import { startServers } from './servers.ts'
import { oneUser } from './users.ts'

const { outputFiles } = await build({ entryPoints: ['app.ts'], bundle: true, format: 'esm', write: false })
const password = randomBytes(9).toString('base64url')
const { url } = await startServers(outputFiles[0]?.text ?? '', await oneUser('ada', password))
console.log(`\nOpen ${url} and log in as ada, with the password ${password}`)
