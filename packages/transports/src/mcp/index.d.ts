export { type McpAuthInfo, toAuthInfo, withAuthInfo } from './auth-info.ts';
export { type McpFetchOptions, mcpFetch } from './fetch.ts';
export { type McpResourceOptions, type McpRuleOptions, mcpRule } from './rule.ts';
