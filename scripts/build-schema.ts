import { writeFile } from 'node:fs/promises';
import { z } from 'zod';
import { ConfigFile } from '../schemas/config.js';

/** The config file's JSON Schema, in the draft that editors know best. */
export async function buildSchema(): Promise<void> {
  const schema = { ...z.toJSONSchema(ConfigFile, { io: 'input', target: 'draft-7' }), title: 'sayso.config.yaml' };
  await writeFile('dist/config.schema.json', `${JSON.stringify(schema, null, 2)}\n`);
}
