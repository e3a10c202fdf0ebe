import { isPair, isScalar, parseAllDocuments, visit } from 'yaml';

/** A string in a YAML file, with the keys that hold it. */
export interface Literal {
  name: string;
  text: string;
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
