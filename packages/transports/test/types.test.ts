import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, it } from 'vitest'

const root = fileURLToPath(new URL('../../..', import.meta.url))
const files = [
  'packages/transports/test/types/kafkajs.ts',
  'packages/transports/test/types/mcp-express.ts',
  'examples/mcp/server.ts',
].map((path) => join(root, path))

// A program of its own, since the SDK's Express helper changes `req.auth` for every file beside it.
it("compiles beside kafkajs and the MCP SDK's Express helper", { timeout: 150_000 }, () => {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  const host = ts.createCompilerHost(options)
  const program = ts.createProgram(files, options, host)
  const errors = files.flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)))
  expect(errors.map((error) => ts.formatDiagnostic(error, host))).toEqual([])
})
