import { partsOf, type Program, type Rule, type Sentence, type SetExpression, type Term } from './structure.ts';

const strength = (operator: string) => ('+-'.includes(operator) ? 1 : 2);
const bracketed = (text: string, needed: boolean) => (needed ? `(${text})` : text);
const applied = (name: string, args: string[]) => (args.length > 0 ? `${name}(${args.join(', ')})` : name);

/** Brackets appear only where precedence needs them, so that precedence is tested too. */
function printTerm(term: Term, variable = (name: string) => name, context = 0): string {
  if (typeof term === 'number') return String(term);
  if ('name' in term) return term.name;
  if ('variable' in term) return variable(term.variable);
  if ('quantifier' in term) return `${term.quantifier} ${term.type}`;
  if ('minus' in term) return `-${printTerm(term.minus, variable, 3)}`;
  if ('functor' in term)
    return applied(
      term.functor,
      term.args.map((arg) => printTerm(arg, variable)),
    );
  const own = strength(term.operator);
  const [left, right] = [printTerm(term.left, variable, own), printTerm(term.right, variable, own + 1)];
  return bracketed(`${left} ${term.operator} ${right}`, own < context);
}

function printSet(set: SetExpression, context = 0): string {
  if ('members' in set) return `{${set.members.map((member) => printTerm(member)).join(', ')}}`;
  if ('low' in set) return `{${printTerm(set.low)}..${printTerm(set.high)}}`;
  if ('type' in set) return set.type;
  if ('where' in set) {
    const bindings = Object.entries(set.where).map(([variable, type]) => `${variable} in ${type}`);
    return `${printTerm(set.term)} where ${bindings.join(', ')}`;
  }
  const own = strength(set.operator);
  return bracketed(`${printSet(set.left, own)} ${set.operator} ${printSet(set.right, own + 1)}`, own < context);
}

function printRule({ head, body, types, typing = 'first', commas }: Rule): string {
  const occurrences = partsOf([head, body]).flatMap((part) => ('variable' in part ? [part.variable] : []));
  let position = -1;
  let inBody = false;
  const variable = (name: string) => {
    position += 1;
    const chosen = typing === 'first' ? occurrences.indexOf(name) : occurrences.lastIndexOf(name);
    if (typing !== 'all' && position !== chosen) return name;
    return `${typing === 'older' && inBody ? 'some ' : ''}${types[name]} ${name}`;
  };
  const term = (value: Term) => printTerm(value, variable);
  const sentence = (value: Sentence, nested = false): string => {
    if ('junction' in value) {
      const isAnd = value.junction === 'and';
      const parts = value.parts.map((part) => sentence(part, isAnd || ('junction' in part && part.junction === 'or')));
      return bracketed(parts.join(isAnd && commas ? ', ' : ` ${value.junction} `), nested);
    }
    const not = value.negated ? 'not ' : '';
    if ('relation' in value) return `${not}${term(value.left)} ${value.relation} ${term(value.right)}`;
    return not + applied(value.predicate, value.args.map(term));
  };

  let text: string;
  if ('maybe' in head) text = `maybe ${sentence(head.maybe)}`;
  else if ('counted' in head) text = `${term(head.lower)} <= |{${sentence(head.counted)}}| <= ${term(head.upper)}`;
  else text = sentence(head);
  inBody = true;
  return body ? `${text} if ${sentence(body)}.` : `${text}.`;
}

export function print({ constants, types, rules }: Program): string {
  const lines = [
    ...rules.map(printRule),
    ...Object.entries(constants).map(([name, value]) => `const ${name} = ${printTerm(value)}.`),
    ...Object.entries(types).map(([name, set]) => `type ${name} = ${printSet(set)}.`),
  ];
  return `${lines.join('\n')}\n`;
}
