import { type Command } from '../arguments.ts';
export declare const keygen: Command;
