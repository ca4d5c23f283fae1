import type { SetExpression, Term } from '../syntax/ast.ts';

type DepthOf = (name: string) => number;

function deepest<Item>(items: readonly Item[], depthOf: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, depthOf(item)), 0);
}

function termDepth(term: Term, ofVariable: DepthOf): number {
  if (term.kind === 'function') return 1 + deepest(term.args, (arg) => termDepth(arg, ofVariable));
  return term.kind === 'variable' ? ofVariable(term.name) : 0;
}

/** How deep the functional terms in a set can nest. Types that build on each other go deeper than any one text shows. */
export function memberDepth(set: SetExpression, ofType: DepthOf): number {
  switch (set.kind) {
    case 'range':
      return 0;
    case 'name':
      return ofType(set.name);
    case 'list':
      return deepest(set.members, (member) => termDepth(member, () => 0));
    case 'operation':
      return deepest(set.operands, (operand) => memberDepth(operand, ofType));
    case 'builder':
      return termDepth(set.term, (name) =>
        ofType(set.bindings.find(({ variable }) => variable.name === name)?.type.name ?? ''),
      );
  }
}
