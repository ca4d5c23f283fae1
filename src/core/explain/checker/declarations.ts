import type { SetBuilder, SetExpression, SyntaxTree, Term, TypeDeclaration } from '../../syntax/ast.ts';
import type { Source } from '../../syntax/source.ts';
import { builtSet } from './built-set.ts';
import { Undecided } from './budget.ts';
import { combineSets, ListedSet, type Members, type SetOperator } from './sets.ts';
import { evaluate, isTermText, type Value, valueOfText } from './terms.ts';

/** Sets, and the operators between them, before precedence is applied. */
type Chain = (Members | SetOperator)[];

/** The values of the constants and the members of the types. */
export class Declarations {
  readonly constants = new Map<string, Value>();
  private readonly types = new Map<string, Members>();
  private readonly declared: TypeDeclaration[] = [];
  private evaluated = 0;

  constructor(
    private readonly source: Source,
    tree: SyntaxTree,
    overrides: Record<string, string>,
  ) {
    for (const statement of tree.statements) {
      if (statement.kind === 'type') this.declared.push(statement);
      if (statement.kind !== 'const') continue;
      const { name } = statement.name;
      if (!Object.hasOwn(overrides, name)) this.constants.set(name, this.value(statement.value));
      else if (isTermText(overrides[name])) this.constants.set(name, valueOfText(overrides[name]));
      else throw new Undecided();
    }
  }

  type(name: string): Members {
    // A type uses only earlier ones, so going in order needs no recursion.
    while (!this.types.has(name) && this.evaluated < this.declared.length) {
      const declaration = this.declared[this.evaluated];
      this.types.set(declaration.name.name, this.set(declaration.value));
      this.evaluated += 1;
    }
    return this.earlierType(name);
  }

  private earlierType(name: string): Members {
    const members = this.types.get(name);
    if (!members) throw new Undecided();
    return members;
  }

  private value(term: Term): Value {
    const value = evaluate(term, { constants: this.constants, bindings: new Map() });
    if (value === undefined) throw new Undecided();
    return value;
  }

  private set(expression: SetExpression): Members {
    const chain = this.chain(expression);
    const sets = chain.filter((link) => typeof link !== 'string');
    const summands = [sets[0]];
    for (const [index, operator] of chain.filter((link) => typeof link === 'string').entries()) {
      if (operator === '+') summands.push(sets[index + 1]);
      else summands[summands.length - 1] = combineSets(summands[summands.length - 1], operator, sets[index + 1]);
    }
    return summands.reduce((left, right) => combineSets(left, '+', right));
  }

  private chain(expression: SetExpression): Chain {
    switch (expression.kind) {
      case 'name':
        return [this.earlierType(expression.name)];
      case 'list':
        return [ListedSet.of(expression.members.map((member) => this.value(member)))];
      case 'range':
        return [new ListedSet([[Number(this.value(expression.low)), Number(this.value(expression.high))]])];
      case 'builder': {
        const chain: Chain = [];
        const term = this.takeLeadingSets(expression.term, chain);
        return [...chain, this.build(term, expression)];
      }
      case 'operation':
        return expression.operands.flatMap((operand, index, operands) => {
          // Only the text between two operands tells whether one of them is in brackets.
          const before = index > 0 ? this.between(operands[index - 1].end, operand.start) : '';
          const after = index + 1 < operands.length ? this.between(operand.end, operands[index + 1].start) : '';
          const links = before.includes('(') || after.includes(')') ? [this.set(operand)] : this.chain(operand);
          return index > 0 ? [expression.operators[index - 1], ...links] : links;
        });
    }
  }

  private between(start: number, end: number): string {
    return this.source.slice({ start, end }).replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
  }

  private build(term: Term, { bindings }: SetBuilder): Members {
    const types = new Map(bindings.map(({ variable, type }) => [variable.name, this.earlierType(type.name)]));
    return builtSet(term, types, this.constants);
  }

  /** In `a + X where X in t` the parser gives `a` to the term. Moves such sets to `chain`, and returns the rest. */
  private takeLeadingSets(term: Term, chain: Chain): Term {
    if (term.kind !== 'arithmetic') return term;
    let taken = 0;
    for (const operator of term.operators) {
      const set = this.termAsSet(term.operands[taken]);
      if (!set || (operator !== '+' && operator !== '*')) break;
      const grouped = this.between(term.operands[taken].end, term.operands[taken + 1].start).includes(')');
      chain.push(...(grouped ? [this.set(set)] : this.chain(set)), operator);
      taken += 1;
    }
    const [first, ...others] = term.operands.slice(taken);
    const operands = [this.takeLeadingSets(first, chain), ...others];
    return others.length === 0 ? operands[0] : { ...term, operands, operators: term.operators.slice(taken) };
  }

  private termAsSet(term: Term): SetExpression | undefined {
    if (term.kind === 'identifier') return this.types.has(term.name) ? { ...term, kind: 'name' } : undefined;
    if (term.kind !== 'arithmetic') return undefined;
    const operands = term.operands.flatMap((operand) => this.termAsSet(operand) ?? []);
    const operators = term.operators.filter((operator) => operator === '+' || operator === '*');
    if (operands.length < term.operands.length || operators.length < term.operators.length) return undefined;
    return { ...term, kind: 'operation', operands, operators };
  }
}
