import { type HttpRequest } from './request.ts';
/** Reads a request of Express, Koa or Fastify. Its URL is the one that the client sent, before any mount or rewrite. */
export declare function fromFramework(native: object): HttpRequest;
/** Reads whatever the application passed to `verifyRequest` or `verifyKeyProof`. */
export declare function fromApplication(request: HttpRequest): HttpRequest;
