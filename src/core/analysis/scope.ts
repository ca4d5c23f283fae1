import type * as ast from '../syntax/ast.ts';
import type { Problem } from '../syntax/diagnostic.ts';
import { closestName } from '../syntax/spelling.ts';
import { Evaluator, FAULT_MESSAGES, spanOf, type Fault } from './evaluate.ts';
import type { Constant, Expression, Predicate, Program, Type } from './program.ts';
import { UNDEFINED, type TermId } from './terms.ts';

/** Spelling suggestions compare with every name, so only this many errors get one. */
const MAX_SUGGESTIONS = 200;

/** The names declared so far, and the problems found so far. */
export class Scope {
  readonly problems: Problem[] = [];
  /** Counts the errors, and the uses of a declaration that had one, which are not reported again. */
  failures = 0;
  /** Declarations by name, whether or not they have been reached. */
  readonly declared = { const: new Map<string, ast.Name>(), type: new Map<string, ast.Name>() };
  readonly broken = { const: new Set<string>(), type: new Set<string>() };
  private readonly predicatesByArity: Map<string, Predicate>[] = [];

  constructor(readonly program: Program) {}

  error(code: string, { start, end }: ast.Span, message: string, more?: Pick<Problem, 'help' | 'repair'>): void {
    this.failures += 1;
    this.problems.push({ severity: 'error', code, message, start, end, ...more });
  }

  predicate(name: string, arity: number): Predicate {
    const byName = (this.predicatesByArity[arity] ??= new Map());
    let predicate = byName.get(name);
    if (!predicate) {
      predicate = { id: this.program.predicates.length, name, arity, definitions: [] };
      this.program.predicates.push(predicate);
      byName.set(name, predicate);
    }
    return predicate;
  }

  type(name: ast.Name): Type | undefined {
    const type = this.program.types.get(name.name);
    if (type) type.used = true;
    return type ?? this.missing('type', name);
  }

  constant(name: ast.Name): Constant | undefined {
    const constant = this.program.constants.get(name.name);
    if (constant) constant.used = true;
    return constant ?? this.missing('const', name);
  }

  /** The value of a term of a declaration or a bound, where an undefined operation is an error. */
  strictValue(expression: Expression, bindings: TermId[] = []): TermId {
    if (expression.kind === 'value') return expression.value;
    return new Evaluator(this.program.terms, (fault, place) => this.fault(fault, spanOf(place))).value(
      expression,
      bindings,
    );
  }

  /** As `strictValue`, for a term that must be an integer. NaN after an error. */
  strictNumber(expression: Expression, span: ast.Span, what: string): number {
    const value = this.strictValue(expression);
    const number = this.program.terms.numberOf(value);
    if (value !== UNDEFINED && Number.isNaN(number)) {
      this.error(
        'not-an-integer',
        span,
        `${what} must be an integer, but this is \`${this.program.terms.text(value)}\``,
      );
    }
    return number;
  }

  fault(fault: Fault, span: ast.Span): void {
    const code = fault === 'overflow' ? 'integer-overflow' : 'undefined-value';
    this.error(code, span, `\`${this.program.source.slice(span)}\` has no value: ${FAULT_MESSAGES[fault]}`);
  }

  private missing(kind: 'const' | 'type', use: ast.Name): undefined {
    const { name, start, end } = use;
    const noun = kind === 'const' ? 'constant' : 'type';
    const declaration = this.declared[kind].get(name);
    if (this.broken[kind].has(name)) {
      this.failures += 1;
    } else if (declaration) {
      const line = this.program.source.lineAt(declaration.start);
      const problem = declaration.start < start ? 'in its own declaration' : `before its declaration at line ${line}`;
      this.error('used-before-declaration', use, `the ${noun} \`${name}\` is used ${problem}`, {
        help: `A ${noun} may use only the ${noun}s declared above it.`,
      });
    } else {
      const code = kind === 'const' ? 'unknown-constant' : 'unknown-type';
      const message = `there is no ${noun} \`${name}\``;
      const close = this.problems.length < MAX_SUGGESTIONS ? closestName(name, this.declared[kind].keys()) : undefined;
      if (close) {
        const repair = { title: `Change to \`${close}\``, edits: [{ start, end, text: close }], certain: false };
        this.error(code, use, `${message}; did you mean \`${close}\`?`, { repair });
      } else {
        const example = kind === 'const' ? `const ${name} = 1.` : `type ${name} = {a, b}.`;
        const reason = kind === 'const' ? 'Only an integer can stand here. ' : '';
        this.error(code, use, message, { help: `${reason}Declare it, as in \`${example}\`` });
      }
    }
    return undefined;
  }
}
