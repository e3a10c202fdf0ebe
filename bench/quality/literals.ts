import ts from 'typescript';
import { isPair, isScalar, parseAllDocuments, visit } from 'yaml';

/** A string in a program or a YAML file, with the variable, argument or key that holds it. */
export interface Literal {
  name: string;
  text: string;
}

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', '\n': '', '\\': '\\', '"': '"', "'": "'" };
/** Comments and short strings are matched only so that the quotes in them open nothing. */
const PYTHON_TOKEN =
  /#.*|(?:\b([rfu]{1,2}))?("""|''')((?:\\[^]|[^\\])*?)\2|"(?:\\[^]|[^\\"\n])*"|'(?:\\[^]|[^\\'\n])*'/gi;
const PYTHON_NAME = /(\w+)["']?(?:: ?\w+)?\s*(?:\+?=|:)[\s([\\]*(?:[\w.]+\(\s*)?$/;

export function pythonLiterals(source: string): Literal[] {
  let codeEnd = 0;
  let code = '';
  const literals: Literal[] = [];
  for (const { 0: token, 1: prefix = '', 3: body, index } of source.matchAll(PYTHON_TOKEN)) {
    code = (code + source.slice(codeEnd, index)).slice(-160);
    codeEnd = index + token.length;
    // A string that opens a statement is a docstring.
    const isValue = /(?:[=([{,+\\]\s*|(?::|\breturn) *)$/.test(code);
    if (body !== undefined && isValue) {
      const text = /r/i.test(prefix) ? body : body.replace(/\\([^])/g, (all, next: string) => ESCAPES[next] ?? all);
      literals.push({ name: PYTHON_NAME.exec(code)?.[1] ?? '', text });
    }
    if (!token.startsWith('#')) code += token;
  }
  return literals;
}

function nameOf(node: ts.Node): string {
  const holder = ts.findAncestor(node, (above) => Boolean((above as ts.NamedDeclaration).name));
  return (holder as ts.NamedDeclaration | undefined)?.name?.getText() ?? '';
}

/** Template literals, each `${…}` kept as written. */
export function scriptLiterals(source: string, path: string): Literal[] {
  const literals: Literal[] = [];
  function walk(node: ts.Node): void {
    if (ts.isNoSubstitutionTemplateLiteral(node)) {
      literals.push({ name: nameOf(node), text: node.text });
    } else if (ts.isTemplateExpression(node)) {
      const rest = node.templateSpans.map(({ expression, literal }) => `\${${expression.getText()}}${literal.text}`);
      literals.push({ name: nameOf(node), text: node.head.text + rest.join('') });
    } else {
      ts.forEachChild(node, walk);
    }
  }
  walk(ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true));
  return literals;
}

export function yamlLiterals(source: string): Literal[] {
  const literals: Literal[] = [];
  for (const document of parseAllDocuments(source)) {
    if (document.errors.length > 0) continue;
    visit(document, {
      Scalar(_, { value }, above) {
        const keys = above.flatMap((node) => (isPair(node) && isScalar(node.key) ? String(node.key.value) : []));
        if (typeof value === 'string') literals.push({ name: keys.slice(-2).join('.'), text: value });
      },
    });
  }
  return literals;
}
