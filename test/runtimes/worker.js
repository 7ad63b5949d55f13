// The runner for workerd.
import { runSuite } from './suite.js'

export default { fetch: async (request) => new Response(String(await runSuite(await request.json()))) }
