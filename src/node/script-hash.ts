import { createHash } from 'node:crypto';
import type { ScriptHasher } from '../web/page.js';

export const scriptHash: ScriptHasher = (script) => createHash('sha256').update(script).digest('base64');
