import { MAX_PROMPT_BYTES } from './vocabulary.js';

export interface PromptProblem {
  code: 'empty_prompt' | 'binary_prompt' | 'prompt_too_large';
  message: string;
}

/** Why a text can't be taken as a prompt, or null if it can. */
export function promptProblem(text: string): PromptProblem | null {
  if (text.trim() === '') return { code: 'empty_prompt', message: 'the prompt is empty' };
  if (text.includes('\0')) return { code: 'binary_prompt', message: 'the prompt holds a NUL byte, so it is not text' };
  if (text.length * 3 > MAX_PROMPT_BYTES && new TextEncoder().encode(text).length > MAX_PROMPT_BYTES) {
    return { code: 'prompt_too_large', message: 'the prompt is over the limit of 1 MiB; split it into parts' };
  }
  return null;
}
