// The runner for Node, Bun and Deno.
import process from 'node:process'
import { runSuite } from './suite.js'

console.log(String(await runSuite(JSON.parse(process.argv[2]))))
