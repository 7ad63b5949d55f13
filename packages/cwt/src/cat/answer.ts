/**
 * Whether a claim holds; `undefined` if it cannot be evaluated. That is not `false`: under `nor`, false
 * would let the request through.
 */
export type Answer = boolean | undefined

export function all(answers: readonly Answer[]): Answer {
  return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true
}

export function any(answers: readonly Answer[]): Answer {
  return answers.includes(true) ? true : answers.includes(undefined) ? undefined : false
}
