// A Worker with each way to create a guard. It answers with what the guard has logged.
import { createAuth as fetchAuth } from '@epop/fetch'
import { createAuth as honoAuth } from '@epop/hono'
import { Hono } from 'hono'

const API = 'https://api.example.com'
const options = { issuer: 'https://login.example.com', audience: API, publicUrl: API, strictTokens: true }

const hono = new Hono()
  .use('/hono', honoAuth(options).protect())
  .use('/hono-function', honoAuth(() => options).protect())
  .use('/off', honoAuth({ ...options, debug: false }).protect())
const handler = fetchAuth(options).protect(() => new Response())

export default {
  async fetch(request, env, context) {
    const lines = []
    console.error = (line) => lines.push(line)
    await (request.url.endsWith('/fetch') ? handler : hono.fetch)(request, env, context)
    return Response.json(lines)
  },
}
