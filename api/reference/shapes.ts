// A JSON Schema as a list of fields.
import { type Content, markup, prose } from './html.js';

export interface Shape {
  type?: string | string[];
  format?: string;
  description?: string;
  const?: unknown;
  enum?: unknown[];
  default?: unknown;
  minimum?: number;
  maximum?: number;
  items?: Shape;
  properties?: Record<string, Shape>;
  required?: string[];
  anyOf?: Shape[];
  oneOf?: Shape[];
  allOf?: Shape[];
}

const choicesOf = ({ anyOf, oneOf }: Shape): Shape[] | undefined => anyOf ?? oneOf;

export function typeOf(shape: Shape): string {
  const values = shape.enum ?? (shape.const === undefined ? undefined : [shape.const]);
  const names = values?.map((value) => JSON.stringify(value)) ?? choicesOf(shape)?.map(typeOf);
  if (names) return [...new Set(names)].join(' | ');
  if (shape.format === 'binary') return 'file';
  if (shape.items) return `array of ${typeOf(shape.items)}`;
  return [shape.type ?? (shape.allOf ? 'object' : 'any')].flat().join(' | ');
}

function boundsOf({ minimum, maximum, default: byDefault }: Shape): string[] {
  const isReal = (bound?: number): boolean => bound !== undefined && Math.abs(bound) < Number.MAX_SAFE_INTEGER;
  return [
    ...(isReal(minimum) ? [`at least ${minimum}`] : []),
    ...(isReal(maximum) ? [`at most ${maximum}`] : []),
    ...(byDefault === undefined ? [] : [`default ${JSON.stringify(byDefault)}`]),
  ];
}

/** The objects that a value can be, or hold as its items. */
function objectsIn(shape: Shape): Shape[] {
  if (shape.properties) return [shape];
  return (shape.items ? [shape.items] : (choicesOf(shape) ?? shape.allOf ?? [])).flatMap(objectsIn);
}

/** One of several objects is known by its fixed field, such as an event's `type`. */
function labelOf({ properties = {} }: Shape, index: number): string {
  const fixed = Object.entries(properties).find(([, field]) => field.const !== undefined || field.enum?.length === 1);
  return fixed ? `With ${fixed[0]} ${typeOf(fixed[1])}` : `Form ${index + 1}`;
}

const folded = (label: string, content: Content): Content =>
  markup`<details><summary>${label}</summary>${content}</details>`;

export function field(name: string, shape: Shape, remarks: string[]): Content {
  const facts = [typeOf(shape), ...remarks, ...boundsOf(shape)].join(', ');
  const description = shape.description && markup`<p>${prose(shape.description)}</p>`;
  const inner = objectsIn(shape).length > 0 && folded(`Fields of ${name}`, fieldsOf(shape));
  return markup`<dt><code>${name}</code></dt><dd><span class="facts">${facts}</span>${description}${inner}</dd>`;
}

function listOf({ properties = {}, required = [] }: Shape): Content {
  const fields = Object.entries(properties).map(([name, shape]) =>
    field(name, shape, required.includes(name) ? [] : ['optional']),
  );
  return markup`<dl>${fields}</dl>`;
}

export function fieldsOf(shape: Shape): Content {
  const objects = objectsIn(shape);
  return objects.length === 1
    ? listOf(objects[0]!)
    : objects.map((one, index) => folded(labelOf(one, index), listOf(one)));
}
