/** Bad usage or input. The message gives the place, the cause and the way out; commands exit 2 on it. */
export class InputError extends Error {
  override name = 'InputError';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
