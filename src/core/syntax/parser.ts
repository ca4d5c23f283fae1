import { Language, Parser } from 'web-tree-sitter';
import type { Atom, SyntaxTree, Term } from './ast.ts';
import { buildStatement } from './build-statement.ts';
import type { Problem } from './diagnostic.ts';
import { Nodes } from './nodes.ts';
import { Rejection, syntaxError } from './syntax-error.ts';

/** A WebAssembly module, as its bytes or its address. */
export type WasmSource = Uint8Array | ArrayBuffer | URL | string;

export interface ParseResult {
  tree: SyntaxTree;
  problems: Problem[];
}

/** `runtime` is web-tree-sitter.wasm, and `grammar` is tree-sitter-l.wasm. */
export async function loadParser({ runtime, grammar }: { runtime: WasmSource; grammar: WasmSource }): Promise<LParser> {
  const isAddress = typeof runtime === 'string' || runtime instanceof URL;
  await Parser.init(isAddress ? { locateFile: () => String(runtime) } : { wasmBinary: runtime, locateFile: String });
  return new LParser(await Language.load(grammar instanceof ArrayBuffer ? new Uint8Array(grammar) : grammar));
}

export class LParser {
  private readonly parser = new Parser();
  private readonly nodes: Nodes;

  constructor(language: Language) {
    this.parser.setLanguage(language);
    this.nodes = new Nodes(language);
  }

  parse(text: string): ParseResult {
    const { nodes } = this;
    const result: ParseResult = { tree: { statements: [], comments: [] }, problems: [] };
    const tree = this.parser.parse(text);
    if (!tree || tree.rootNode.hasError) {
      const place = tree?.rootNode.children.find((child) => child.hasError)?.startIndex ?? 0;
      result.problems.push(syntaxError('syntax', { start: place, end: place }, 'This is not a statement of L.'));
    } else {
      nodes.read(tree, text, 0);
      result.tree.comments = nodes.comments;
      const typeNames = new Set<string>();
      for (let node = 0; node < nodes.limit; node = nodes.next(node)) {
        try {
          result.tree.statements.push(buildStatement(nodes, node, typeNames));
        } catch (error) {
          if (!(error instanceof Rejection)) throw error;
          result.problems.push(error.problem);
        }
      }
    }
    tree?.delete();
    return result;
  }

  /** One atom, which may have variables and a final full stop. Its spans are offsets into `text`. */
  parseAtom(text: string): Atom | undefined {
    const { tree, problems } = this.parse(/\.\s*$/.test(text) ? text : `${text}\n.`);
    const [rule] = tree.statements;
    if (problems.length > 0 || tree.statements.length !== 1 || rule.kind !== 'rule') return undefined;
    return !rule.body && rule.head.kind === 'atom' ? rule.head : undefined;
  }

  /** One term. Its spans are offsets into `text`. */
  parseTerm(text: string): Term | undefined {
    const { tree, problems } = this.parse(`${text}\n=0.`);
    const [rule] = tree.statements;
    if (problems.length > 0 || tree.statements.length !== 1 || rule.kind !== 'rule') return undefined;
    return !rule.body && rule.head.kind === 'comparison' ? rule.head.left : undefined;
  }
}
