import { randomBytes } from 'node:crypto'
import { createClient, generateKeyPair } from 'epop/client'
import { createApp } from './app.ts'
import { listen } from './listen.ts'
import { logIn } from './log-in.ts'
import { oneUser } from './users.ts'

const ada = { username: 'ada', password: randomBytes(12).toString('base64url') }
const checkPassword = await oneUser(ada.username, ada.password)
const { server, url } = await listen()
server.on('request', createApp({ publicUrl: url, secret: randomBytes(32), checkPassword }))

const keyPair = await generateKeyPair()
const accessToken = await logIn(`${url}/login`, keyPair, ada)

const owner = await createClient({ keyPair, accessToken }).fetch(`${url}/me`)
console.log('Ada, with her token and her key:', owner.status, await owner.text())
const thief = await createClient({ keyPair: await generateKeyPair(), accessToken }).fetch(`${url}/me`)
console.log('A thief, with her token and another key:', thief.status)

server.close()
server.closeAllConnections()
