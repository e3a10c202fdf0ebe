import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GFM, parser } from '@lezer/markdown';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** As GitHub makes a heading's anchor. */
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/^#+ |[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

function readPage(path: string) {
  const text = readFileSync(join(ROOT, path), 'utf8');
  const page = { path, text, anchors: [], links: [], inline: [], blocks: [] };
  const textOf = (node) => (node ? text.slice(node.from, node.to) : '');
  parser
    .configure(GFM)
    .parse(text)
    .iterate({
      enter({ name, node }) {
        if (name.startsWith('ATXHeading')) page.anchors.push(anchorOf(textOf(node)));
        if (name === 'Link' || name === 'Image') page.links.push(...node.getChildren('URL').map(textOf));
        if (name === 'InlineCode') page.inline.push(textOf(node).replace(/^`+|`+$/g, ''));
        if (name !== 'FencedCode') return;
        const [language, code] = ['CodeInfo', 'CodeText'].map((part) => textOf(node.getChild(part)));
        page.blocks.push({ language, code, section: `${path}#${page.anchors.at(-1)}` });
      },
    });
  return page;
}

/** The README and the manual, each with its anchors, links, inline code and code blocks. */
export const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith('.md'))
  .map(readPage);

/** The cells of each row of a table under a heading: by default the first. */
export function tableUnder(path: string, heading: string, index = 0): string[][] {
  const [, after] = PAGES.find((page) => page.path === path).text.split(`# ${heading}\n`);
  const table = after.match(/(^\|.*\n)+/gm)[index];
  const rows = table.trim().split('\n').slice(2);
  return rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}
