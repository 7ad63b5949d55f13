import { type Rule } from '@epop/core';
declare const PASSED_ON: readonly ['resource', 'anyScope', 'claims', 'schemes', 'maxAge', 'cnonce', 'acr', 'maxAuthAge', 'introspect', 'authorize'];
/** The options of `mcpRule`: the members of a rule that apply to MCP, and the scopes of each tool. */
export interface McpRuleOptions<Request> extends Pick<Rule<Request>, (typeof PASSED_ON)[number]> {
    /** The `rctx.res` that envelopes must have, such as `urn:mcp:server:filesystem`. */
    res: string;
    /** Scopes that every message needs. Challenges name them, so that a client asks for no others. */
    scope?: string | readonly string[];
    /** The further scopes that each tool needs, or `[]` for none. A tool that is not listed gets 403. */
    tools?: Readonly<Record<string, string | readonly string[]>>;
}
/** The options of `mcpRule` for a server that is identified by its URL. */
export interface McpResourceOptions<Request> extends Omit<McpRuleOptions<Request>, 'res'> {
    /** The endpoint's public URL. It gets metadata of its own (RFC 9728), and tokens must have it as `aud`. */
    resource: string;
    /** The `rctx.res` that envelopes must have. Default: the request's URL. */
    res?: string;
}
/**
 * Makes the rule for an MCP endpoint. It demands scopes by tool, and binds each envelope to the method
 * and id of its JSON-RPC message. On Express and Koa, mount a JSON body parser before the guard.
 *
 * @example
 * const rule = mcpRule({ resource, schemes: ['DPoP', 'EPOP'], tools: { list: [], add: 'notes:write' } })
 * app.all('/mcp', express.json(), auth.protect(rule), handler)
 */
export declare function mcpRule<Request extends object = object>(options: McpRuleOptions<Request> | McpResourceOptions<Request>): Rule<Request>;
export {};
