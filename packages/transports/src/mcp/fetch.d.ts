import type { Client } from '@epop/client';
/** The options of `mcpFetch`. */
export interface McpFetchOptions {
    /** The server's endpoint. Nothing is sent to another origin. */
    url: string | URL;
    /** The `res` of the server's `mcpRule`. Leave it out if the rule has none. */
    res: string;
}
/**
 * Makes a `fetch` for the SDK's Streamable HTTP transport, which signs each message. `client` is a
 * session, which follows a key rotation, or comes from `createClient`.
 *
 * @example
 * const fetch = mcpFetch(session, { url })
 * await mcp.connect(new StreamableHTTPClientTransport(url, { fetch }))
 */
export declare function mcpFetch(client: Pick<Client, 'fetch'>, options: McpFetchOptions | {
    url: string | URL;
    res?: undefined;
}): (url: string | URL, init?: RequestInit) => Promise<Response>;
