// What Python's and TypeScript's own parsers say about a file, so that sayso's reader is not its own judge.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** A string, or a sum of strings, that is no docstring. */
export interface SourceString {
  line: number;
  text: string;
}

const PYTHON = `
import ast, json, sys, warnings
warnings.simplefilter("ignore")

def text(node):
    if isinstance(node, ast.Constant) and isinstance(node.value, str): return node.value
    if isinstance(node, ast.JoinedStr): return "".join(text(part) or "{…}" for part in node.values)
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add):
        left, right = text(node.left), text(node.right)
        return (left or right) and (left or "{…}") + (right or "{…}")

def strings(node):
    if isinstance(node, ast.Expr) and text(node.value): return []
    if text(node): return [{"line": node.lineno, "text": text(node)}]
    return [each for child in ast.iter_child_nodes(node) for each in strings(child)]

def read(path):
    try:
        tree = ast.parse(open(path, "rb").read())
        compile(tree, path, "exec")
        return strings(tree)
    except (SyntaxError, ValueError, RecursionError):
        return None

print(json.dumps({path: read(path) for path in json.load(sys.stdin)}))`;

function textOf(node: ts.Node): string | undefined {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isTemplateExpression(node))
    return [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join('${…}');
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.PlusToken) return undefined;
  const [left, right] = [textOf(node.left), textOf(node.right)];
  return (left || right) && (left ?? '${…}') + (right ?? '${…}');
}

function scriptStrings(path: string): SourceString[] | null {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  if ((file as unknown as { parseDiagnostics: unknown[] }).parseDiagnostics.length > 0) return null;
  const strings: SourceString[] = [];
  function visit(node: ts.Node): void {
    const text = textOf(node);
    if (text) strings.push({ line: file.getLineAndCharacterOfPosition(node.getStart(file)).line + 1, text });
    else ts.forEachChild(node, visit);
  }
  visit(file);
  return strings;
}

/** The strings of each file, or null for one that does not compile. Nothing is run. */
export function stringsOf(folder: string, paths: string[]): (SourceString[] | null)[] {
  const input = JSON.stringify(paths.filter((path) => path.endsWith('.py')));
  // With -I, Python imports nothing from the folder.
  const python = JSON.parse(
    execFileSync('python3', ['-I', '-X', 'utf8', '-c', PYTHON], { cwd: folder, input, maxBuffer: Infinity }).toString(),
  );
  return paths.map((path) => (path.endsWith('.py') ? python[path] : scriptStrings(join(folder, path))));
}

export const notCompiling = (folder: string, paths: string[]): string[] =>
  stringsOf(folder, paths).flatMap((strings, index) => (strings ? [] : [paths[index]]));
