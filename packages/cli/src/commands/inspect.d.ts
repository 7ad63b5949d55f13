import { type Command } from '../arguments.ts';
export declare const inspect: Command;
