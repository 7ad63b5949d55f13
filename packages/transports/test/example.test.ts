import { expect, it, onTestFinished, vi } from 'vitest'

it('the MCP example serves the agent and refuses the thief', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  await import('../../../examples/mcp/main.ts')
  expect(log.mock.calls.map(([, outcome]) => outcome)).toEqual([
    expect.stringContaining('test-user through test-client'),
    'refused with 403',
    'refused with 401',
  ])
})
