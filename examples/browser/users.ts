import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'

/** Whether this is the user's password. An app has its own. */
export type CheckPassword = (username: string, password: string) => Promise<boolean>

const COST = { N: 2 ** 14, r: 8, p: 5 }

function hash(password: string, salt: Buffer): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password, salt, 32, COST, (error, key) => (error ? reject(error) : resolve(key)))
  })
}

/** Stands for a table of users, with one row. */
export async function oneUser(name: string, password: string): Promise<CheckPassword> {
  const salt = randomBytes(16)
  const stored = await hash(password, salt)
  // The hash comes first, so that an unknown name takes as long as a wrong password.
  return async (username, attempt) => timingSafeEqual(await hash(attempt, salt), stored) && username === name
}
