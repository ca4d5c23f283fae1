import type { Language, Tree } from 'web-tree-sitter';
import type { Span } from './ast.ts';

const NAMED_KINDS = [
  'const_declaration',
  'type_declaration',
  'rule',
  'maybe_construct',
  'cardinality_constraint',
  'disjunction',
  'conjunction',
  'negation',
  'parenthesized_sentence',
  'atom',
  'comparison',
  'sum',
  'product',
  'minus_term',
  'parenthesized_term',
  'function_term',
  'typed_variable',
  'quantified_term',
  'set_expression',
  'set_list',
  'set_range',
  'parenthesized_set',
  'where_clause',
  'binding',
  'identifier',
  'variable',
  'integer',
  'comment',
] as const;
const OPERATORS = ['+', '-', '*', '/', '%', '\\', '<', '<=', '>', '>=', '=', '!='];

export type NodeKind = (typeof NAMED_KINDS)[number] | 'operator';

/** A node is the index of its record: kind, start, end, and the node that follows its last descendant. */
export type Node = number;
const RECORD = 4;

/** The named nodes and operators of a tree-sitter tree, in preorder, in one array that is used again for each tree. */
export class Nodes {
  text = '';
  comments: Span[] = [];
  /** The node after the last. */
  limit: Node = 0;
  private records = new Int32Array(1024);
  private readonly kinds: (NodeKind | undefined)[];

  constructor(language: Language) {
    this.kinds = Array.from({ length: language.nodeTypeCount }, (_, symbol) => {
      const type = language.nodeTypeForId(symbol) ?? '';
      return OPERATORS.includes(type) ? 'operator' : NAMED_KINDS.find((kind) => kind === type);
    });
  }

  /** Takes in a tree without errors, which was parsed from the part of `text` that starts at `offset`. */
  read(tree: Tree, text: string, offset: number): void {
    this.text = text;
    this.comments = [];
    this.limit = 0;
    const cursor = tree.walk();
    const open: Node[] = [];
    for (let more = cursor.gotoFirstChild(); more;) {
      const symbol = cursor.nodeTypeId;
      const kind = this.kinds[symbol];
      if (kind === 'comment') this.comments.push({ start: offset + cursor.startIndex, end: offset + cursor.endIndex });
      else if (kind) {
        const node = this.add(symbol, offset + cursor.startIndex, offset + cursor.endIndex);
        if (cursor.gotoFirstChild()) {
          open.push(node);
          continue;
        }
      }
      while (!(more = cursor.gotoNextSibling()) && open.length > 0) {
        cursor.gotoParent();
        this.records[(open.pop() as Node) + 3] = this.limit;
      }
    }
    cursor.delete();
  }

  kind(node: Node): NodeKind | undefined {
    return this.kinds[this.records[node]];
  }

  start(node: Node): number {
    return this.records[node + 1];
  }

  end(node: Node): number {
    return this.records[node + 2];
  }

  span(node: Node): Span {
    return { start: this.start(node), end: this.end(node) };
  }

  textOf(node: Node): string {
    return this.text.slice(this.records[node + 1], this.records[node + 2]);
  }

  /** The first child. It equals `next(node)` if there is none. */
  first(node: Node): Node {
    return node + RECORD;
  }

  /** The next sibling. After the last child it equals `next(parent)`. */
  next(node: Node): Node {
    return this.records[node + 3];
  }

  private add(symbol: number, start: number, end: number): Node {
    const node = this.limit;
    if (node === this.records.length) {
      const larger = new Int32Array(node * 2);
      larger.set(this.records);
      this.records = larger;
    }
    this.records[node] = symbol;
    this.records[node + 1] = start;
    this.records[node + 2] = end;
    this.records[node + 3] = this.limit = node + RECORD;
    return node;
  }
}
