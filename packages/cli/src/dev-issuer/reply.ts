/** A response with a JSON body. */
export interface Reply {
  status: number
  body: object
}

/** RFC 6749 §5.2. */
export function refusal(status: number, error: string, description: string): Reply {
  return { status, body: { error, error_description: description } }
}
