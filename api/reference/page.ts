// The API reference: plain HTML with no script and no inline style, which the content policy would refuse.
import { STATUS_CODES } from 'node:http';
import { type Content, markup, prose } from './html.js';
import { field, fieldsOf, type Shape } from './shapes.js';

interface Body {
  description?: string;
  content?: Record<string, { schema?: Shape }>;
}

interface Operation {
  summary?: string;
  security?: { key: string[] }[];
  parameters?: { name: string; in: string; required?: boolean; description?: string; schema: Shape }[];
  requestBody?: Body;
  responses: Record<string, Body>;
}

/** What the page reads of the OpenAPI document. */
export interface ApiDocument {
  info: { version: string };
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Shape> };
}

type Route = Operation & { method: string; path: string; anchor: string };

const UNDESCRIBED = 'Default Response';

function groupsOf({ paths }: ApiDocument): [string, Route[]][] {
  const groups = new Map<string, Route[]>();
  for (const [path, methods] of Object.entries(paths)) {
    const [, collection] = /^\/v1\/(\w+)/.exec(path) ?? [];
    const hasMembers = `/v1/${collection}/{id}` in paths;
    const name = collection
      ? hasMembers
        ? collection.replace(/^./, (letter) => letter.toUpperCase())
        : 'General'
      : 'Monitoring';
    const routes = Object.entries(methods).map(([method, operation]): Route => {
      return { ...operation, method: method.toUpperCase(), path, anchor: `${method} ${path}`.match(/\w+/g)!.join('-') };
    });
    groups.set(name, [...(groups.get(name) ?? []), ...routes]);
  }
  return [...groups];
}

function keyNeeded({ security: [needs] = [] }: Route): string {
  if (!needs) return 'Needs no key.';
  const [role] = needs.key;
  return role ? `Needs a key with the role \`${role}\`${role === 'admin' ? '' : ' or `admin`'}.` : 'Takes any key.';
}

const typesOf = ({ content = {} }: Body): Content =>
  markup`<span class="facts">${Object.keys(content).join(' or ')}</span>`;
const shapeOf = ({ content = {} }: Body): Shape => Object.values(content)[0]?.schema ?? {};

function answer([status, body]: [string, Body]): Content {
  const meaning = body.description && body.description !== UNDESCRIBED ? body.description : STATUS_CODES[status];
  const title = markup`<strong>${status}</strong> ${prose(meaning)} ${typesOf(body)}`;
  const shape = shapeOf(body);
  return shape.properties
    ? markup`<details><summary>${title}</summary>${fieldsOf(shape)}</details>`
    : markup`<p>${title}</p>`;
}

const nameOf = ({ method, path }: Route): Content =>
  markup`<span class="method ${method.toLowerCase()}">${method}</span> <code>${path}</code>`;

function article(route: Route): Content {
  const { parameters = [], requestBody, responses } = route;
  const given = parameters
    .filter((one) => one.in !== 'path')
    .map(({ name, description, schema, ...one }) =>
      field(name, { description, ...schema }, [
        `in the ${one.in}`,
        ...(one.required && schema.default === undefined ? [] : ['optional']),
      ]),
    );
  return markup`<article id="${route.anchor}">
<h3>${nameOf(route)}</h3>
<p>${route.summary}. ${prose(keyNeeded(route))}</p>
${given.length > 0 && markup`<h4>Parameters</h4><dl>${given}</dl>`}
${requestBody && markup`<h4>Body ${typesOf(requestBody)}</h4>${fieldsOf(shapeOf(requestBody))}`}
<h4>Answers</h4>${Object.entries(responses)
    .filter(([status]) => status !== 'default')
    .map(answer)}
</article>`;
}

const INTRODUCTION =
  'Send a key as `Authorization: Bearer KEY`; a service that has no keys yet asks for none. ' +
  'A list is `{items, nextCursor}`: pass `nextCursor` back as `cursor` until it is null.';

/** Its addresses are relative, so that it also works under a proxy's path prefix. */
export function referenceOf(document: ApiDocument): string {
  const groups = groupsOf(document);
  const link = (route: Route): Content => markup`<li><a href="#${route.anchor}">${nameOf(route)}</a></li>`;
  return markup`<!doctype html>
<html lang="en"><head>
<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>sayso API reference</title>
<link rel="icon" href="assets/icon.svg"><link rel="stylesheet" href="assets/reference.css">
</head><body>
<header>
<h1>sayso API <span class="facts">${document.info.version}</span></h1>
<p>${prose(INTRODUCTION)}</p>
<p><a href="openapi.json">OpenAPI document</a> · <a href="./">Review console</a> · <a href="#errors">Errors</a></p>
</header>
<nav aria-label="Routes">${groups.map(([name, routes]) => markup`<p>${name}</p><ul>${routes.map(link)}</ul>`)}</nav>
<main>
${groups.map(([name, routes]) => markup`<h2>${name}</h2>${routes.map(article)}`)}
<h2 id="errors">Errors</h2>
<article><p>${prose('Every error is an RFC 9457 problem document. `code` is stable, and `detail` is for people.')}</p>
${fieldsOf(document.components.schemas.Problem ?? {})}</article>
</main>
</body></html>`.markup;
}
