import type * as ast from '../syntax/ast.ts';
import type { Scope } from './scope.ts';

/** One link of a chain of set operations. The first link's operator is `+`. */
export interface SetLink {
  operator: '+' | '*' | '\\';
  operand: ast.SetExpression;
}

/** The term read as a set, if it is made of type names alone. */
function asSet(scope: Scope, term: ast.Term): ast.SetExpression | undefined {
  if (term.kind === 'identifier') return scope.declared.type.has(term.name) ? { ...term, kind: 'name' } : undefined;
  if (term.kind !== 'arithmetic') return undefined;
  const operands = term.operands.flatMap((operand) => asSet(scope, operand) ?? []);
  const operators = term.operators.filter((operator) => operator === '+' || operator === '*');
  if (operands.length < term.operands.length || operators.length < term.operators.length) return undefined;
  return { kind: 'operation', operands, operators, start: term.start, end: term.end };
}

/** `a + b * X where X in t` is a union and an intersection if `a` and `b` name types. */
function splitBuilder(scope: Scope, builder: ast.SetBuilder, first: SetLink['operator']): SetLink[] {
  const links: SetLink[] = [];
  let { term } = builder;
  let operator = first;
  while (term.kind === 'arithmetic') {
    const set = asSet(scope, term.operands[0]);
    const next = term.operators[0];
    if (!set || (next !== '+' && next !== '*')) break;
    links.push({ operator, operand: set });
    operator = next;
    const operands = term.operands.slice(1);
    term = operands.length === 1 ? operands[0] : { ...term, operands, operators: term.operators.slice(1) };
  }
  return [...links, { operator, operand: { ...builder, term } }];
}

/** The tree keeps no brackets, so the text between the operator and the end of the builder tells. */
function isBracketed(scope: Scope, previous: ast.Span, builder: ast.SetBuilder): boolean {
  const end = builder.bindings[builder.bindings.length - 1].type.end;
  const text = scope.program.source
    .slice({ start: previous.end, end })
    .replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
    .replace(/^[\s)]*/, '');
  return text.split('(').length > text.split(')').length;
}

/** The expression as one flat chain, to be read with `*` and `\` binding tighter than `+`. */
export function setLinks(scope: Scope, expression: ast.SetOperation | ast.SetBuilder): SetLink[] {
  if (expression.kind === 'builder') return splitBuilder(scope, expression, '+');
  return expression.operands.flatMap((operand, index) => {
    const operator = expression.operators[index - 1] ?? '+';
    const spills =
      operand.kind === 'builder' && index > 0 && !isBracketed(scope, expression.operands[index - 1], operand);
    return spills ? splitBuilder(scope, operand, operator) : [{ operator, operand }];
  });
}
