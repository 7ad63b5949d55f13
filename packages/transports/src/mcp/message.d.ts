/** The method and id that an envelope names for an MCP request, and the tool that the request calls. */
export interface McpMessage {
    method: string;
    id?: string;
    tool?: string;
}
/**
 * Reads a request, for both client and server. Returns `undefined` for a POST that is not one JSON-RPC
 * message.
 */
export declare function readMessage(httpMethod: string, body: unknown): McpMessage | undefined;
