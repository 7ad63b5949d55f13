import { expectedOf } from '../rule/expect.ts'
import { checkBearerBinding } from '../token/binding.ts'
import { readToken } from '../token/verify.ts'
import type { Admitted, Check } from './check.ts'
import { admit, checkToken } from './steps.ts'

/** Bearer has no proof, so it has steps 1, 5 and 7 only. */
export async function verifyBearer(check: Check): Promise<Admitted> {
  const { credential, target, rule, policies } = check
  const raw = readToken(credential.token)
  const token = await checkToken(raw, undefined, await expectedOf(rule, target, 'Bearer'), check)
  await checkBearerBinding(token, target, policies.token)
  return admit({ check, raw, token, possession: undefined, verifiedAt: policies.now() })
}
