// The runner for Node, Bun and Deno.
import process from 'node:process'
import { checkNodeServer } from './node-server.js'
import { runSuite } from './suite.js'

console.log(String((await runSuite(JSON.parse(process.argv[2]))) + (await checkNodeServer())))
