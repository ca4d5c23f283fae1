import { Language, Parser } from 'web-tree-sitter';
import type { Atom, Rule, Span, SyntaxTree, Term } from './ast.ts';
import { buildStatement } from './build-statement.ts';
import type { Problem } from './diagnostic.ts';
import { MAX_SOURCE_LENGTH, MAX_SYNTAX_ERRORS } from './limits.ts';
import { Nodes } from './nodes.ts';
import { oversized, pieceEnd } from './pieces.ts';
import { readByCursor, readFromMemory } from './read-tree.ts';
import { diagnoseStatement } from './recovery/diagnose.ts';
import { lexSource } from './recovery/lex-source.ts';
import { Prober } from './recovery/prober.ts';
import { startRuntime, type WasmSource } from './runtime.ts';
import { Rejection, syntaxError } from './syntax-error.ts';

export type { WasmSource };

export interface ParseResult {
  tree: SyntaxTree;
  problems: Problem[];
}

/** Short enough that the tree of a piece stays in the processor's cache. */
const PIECE_LENGTH = 2000;

/** `runtime` is web-tree-sitter.wasm, and `grammar` is tree-sitter-l.wasm. */
export async function loadParser({ runtime, grammar }: { runtime: WasmSource; grammar: WasmSource }): Promise<LParser> {
  const memory = await startRuntime(runtime);
  return new LParser(await Language.load(grammar instanceof ArrayBuffer ? new Uint8Array(grammar) : grammar), memory);
}

export class LParser {
  private readonly parser = new Parser();
  private readonly nodes: Nodes;

  constructor(
    readonly language: Language,
    private readonly memory?: WebAssembly.Memory,
  ) {
    this.parser.setLanguage(language);
    this.nodes = new Nodes(language);
  }

  /** Never throws. A statement with an error is left out of the tree. */
  parse(text: string): ParseResult {
    if (text.length > MAX_SOURCE_LENGTH) {
      const message = `this text is longer than ${MAX_SOURCE_LENGTH / 2 ** 20} MB, which is the limit`;
      return refused(syntaxError('source-limit', { start: 0, end: 0 }, message));
    }
    const result: ParseResult = { tree: { statements: [], comments: [] }, problems: [] };
    const { problems } = result;
    const typeNames = new Set<string>();
    let prober: Prober | undefined;
    /** Up to here there is an error somewhere, so statements are taken one by one. */
    let suspectEnd = 0;
    for (let start = 0; start < text.length && problems.length <= MAX_SYNTAX_ERRORS;) {
      const isSuspect = start < suspectEnd;
      const piece = { start, end: pieceEnd(text, start, isSuspect ? 0 : PIECE_LENGTH) };
      const excess = oversized(text, piece);
      if (!excess && this.read(text, piece)) {
        this.build(result, typeNames);
        start = piece.end;
      } else if (!isSuspect) {
        const notL = suspectEnd === 0 && lexSource(text);
        if (notL) return refused(notL);
        suspectEnd = piece.end;
      } else if (excess) {
        problems.push(excess);
        start = piece.end;
      } else {
        start = diagnoseStatement(text, start, (prober ??= new Prober(this.parser)), problems);
      }
    }
    if (problems.length > MAX_SYNTAX_ERRORS) {
      const message = `there are more than ${MAX_SYNTAX_ERRORS} errors, so the text from here on was not checked`;
      problems.push(syntaxError('too-many-errors', problems.splice(MAX_SYNTAX_ERRORS)[0], message));
    }
    return result;
  }

  /** One atom, which may have variables and a final full stop. Its spans are offsets into `text`. */
  parseAtom(text: string): Atom | undefined {
    const head = this.loneHead(`${text}\n.`) ?? this.loneHead(text);
    return head?.kind === 'atom' ? head : undefined;
  }

  /** One term. Its spans are offsets into `text`. */
  parseTerm(text: string): Term | undefined {
    const head = this.loneHead(`${text}\n<0.`);
    return head?.kind === 'comparison' ? head.left : undefined;
  }

  private loneHead(text: string): Rule['head'] | undefined {
    const result: ParseResult = { tree: { statements: [], comments: [] }, problems: [] };
    const whole = { start: 0, end: text.length };
    if (!oversized(text, whole) && this.read(text, whole)) this.build(result, new Set());
    const [rule, ...others] = result.tree.statements;
    return rule?.kind === 'rule' && !rule.body && others.length + result.problems.length === 0 ? rule.head : undefined;
  }

  /** Parses a piece into `nodes`. False if it has an error. */
  private read(text: string, { start, end }: Span): boolean {
    // Tree-sitter's own recovery can take long, and its result is of no use here.
    const tree = this.parser.parse(text.slice(start, end), null, { progressCallback: ({ hasError }) => hasError });
    if (!tree) this.parser.reset();
    const isSound = tree !== null && !tree.rootNode.hasError;
    if (isSound) {
      this.nodes.reset(text, start);
      if (this.memory) readFromMemory(tree, this.nodes, this.memory);
      else readByCursor(tree, this.nodes);
    }
    tree?.delete();
    return isSound;
  }

  private build({ tree, problems }: ParseResult, typeNames: Set<string>): void {
    const { nodes } = this;
    for (const comment of nodes.comments) tree.comments.push(comment);
    for (let node = 0; node < nodes.limit; node = nodes.next(node)) {
      try {
        tree.statements.push(buildStatement(nodes, node, typeNames));
      } catch (error) {
        if (!(error instanceof Rejection)) throw error;
        problems.push(error.problem);
      }
    }
  }
}

function refused(problem: Problem): ParseResult {
  return { tree: { statements: [], comments: [] }, problems: [problem] };
}
