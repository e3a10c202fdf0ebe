import { send } from './http.js';
import { notices } from './notices.js';

const BLOB_LIFE_MS = 60_000;

export function save(content: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), BLOB_LIFE_MS);
}

/** A plain link can't carry the API key, so the file is fetched and then saved. `nameOf` is given the server's name for it. */
export async function download(path: string, nameOf: (given?: string) => string): Promise<void> {
  const response = await send('GET', path);
  const [, given] = /filename\*=UTF-8''([^;]+)/.exec(response.headers.get('content-disposition') ?? '') ?? [];
  save(await response.blob(), nameOf(given && decodeURIComponent(given)));
}

export async function copy(text: string): Promise<void> {
  if (isSecureContext) await navigator.clipboard.writeText(text);
  else copyByCommand(text);
  notices.add('good', 'Copied.');
}

/** Pages served over plain HTTP from another machine have no `navigator.clipboard`. */
function copyByCommand(text: string): void {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  if (!copied) throw new Error('the browser refused to copy; download the result instead');
}
