/** Follows the settled atoms that a proof rests on down to the facts. */
import type { GroundProgram } from '../../../ground/ground-program.ts';
import { CERTAIN, type AtomId } from '../../../ground/store/atoms.ts';
import { Explainer } from '../../explainer.ts';
import type { Heads } from '../../heads.ts';
import { Interpretation } from '../../interpretation.ts';
import { MAX_SETTLED_STEPS, ONE_BY_ONE } from '../../limits.ts';
import type { NodeFinding } from '../../node-findings.ts';
import { placeOf } from '../../quoting.ts';
import type { ProofFinding, SettledFinding } from './findings.ts';
import { knownOf } from './step-reader.ts';

type Nodes = ReadonlyMap<string, NodeFinding>;

interface Causes {
  atoms: string[];
  /** True if there are more than these. */
  isPartial: boolean;
}

/** Up to this many settled atoms each get a step. Of more, only those that the proof uses do, straight from the facts. */
const MAX_WHOLE = 6;

/**
 * An atom is worth a step if it rests on a leaf, and the facts are leaves. So are the atoms that a rule gives outright,
 * as `seen(every t).` does, unless the proof uses many settled atoms: those only lay out a board or a graph.
 * With `isWholeReason` there is no other step to read, so an atom that no rule gives is a leaf too.
 */
export function settledPart(
  roots: readonly AtomId[],
  ground: GroundProgram,
  heads: Heads,
  isWholeReason: boolean,
): Pick<ProofFinding, 'settled' | 'nodes' | 'facts'> {
  if (roots.length === 0) return { settled: [], nodes: new Map(), facts: [] };
  const { atoms, program } = ground;
  // What holds if every undecided literal fails, or fails if they all hold, does so whatever is chosen.
  const explainer = new Explainer(new Interpretation(ground, [], false), heads, new Interpretation(ground, [], true));
  const { findings: nodes, named } = explainer.find([...new Set(roots)], MAX_SETTLED_STEPS);
  const idsOf = (texts: readonly string[]): AtomId[] => texts.flatMap((text) => named.get(text) ?? []);
  const known = (atom: AtomId): SettledFinding['known'] => knownOf(atoms, atom, atoms.state(atom) === CERTAIN);

  const rootNames = new Set(roots.map((root) => atoms.text(root)));
  const order = causesFirst([...rootNames], nodes);
  const facts = order.flatMap(([text, node]) => (node.kind === 'fact' ? text : []));
  const areFew = rootNames.size <= MAX_WHOLE;
  const isLeaf = (node: NodeFinding): boolean =>
    node.kind === 'fact' || (areFew && isOutright(node)) || (isWholeReason && node.kind === 'no-rule');
  const beneath = leavesBeneath(order, isLeaf);
  const worthAStep = order.filter(([text, node]) => {
    if (!isLeaf(node)) return beneath.get(text)?.atoms.length;
    // Without this step, the clash would name an atom that nothing accounts for.
    return isWholeReason && isOutright(node) && rootNames.has(text);
  });
  const isWhole = worthAStep.length <= MAX_WHOLE;

  const settled = worthAStep
    .filter(([text]) => isWhole || rootNames.has(text))
    .map(([text, node]): SettledFinding => {
      const [atom] = idsOf([text]);
      const rules = new Set(heads.matching(atom).map(({ rule }) => rule));
      const could = [...rules].map((rule) => ({ place: placeOf(program, rule), span: rule.syntax }));
      const places = node.kind === 'derived' && node.use ? [node.use.rule] : could;
      const isOneStep = isWhole || node.because.every((cause) => nodes.get(cause)?.because.length === 0);
      const direct = { atoms: node.because, isPartial: node.truncated };
      const causes = isOneStep ? direct : (beneath.get(text) ?? direct);
      const because = idsOf(causes.atoms).map(known);
      return { known: known(atom), places, because, isOneStep, isPartial: causes.isPartial };
    });
  if (!isWhole) settled.sort((a, b) => firstLine(a) - firstLine(b) || Number(a.known.holds) - Number(b.known.holds));
  const inOrder = idsOf(facts).sort((a, b) => atoms.compare(a, b));
  return { settled, nodes, facts: inOrder.map((atom) => atoms.text(atom)) };
}

/** Whether a rule gives the atom with no other atom as a condition. */
export function isOutright({ kind, because }: NodeFinding): boolean {
  return kind === 'derived' && because.length === 0;
}

function firstLine({ places }: SettledFinding): number {
  return places.at(0)?.place.line ?? 0;
}

/** For each atom, the first so many leaves that it rests on. */
function leavesBeneath(
  order: readonly [string, NodeFinding][],
  isLeaf: (node: NodeFinding) => boolean,
): Map<string, Causes> {
  const beneath = new Map<string, Causes>();
  for (const [text, node] of order) {
    const below = node.because.flatMap((cause) => beneath.get(cause) ?? []);
    const leaves = isLeaf(node) ? [text] : [...new Set(below.flatMap(({ atoms }) => atoms))];
    const isPartial = node.truncated || leaves.length > ONE_BY_ONE || below.some((causes) => causes.isPartial);
    beneath.set(text, { atoms: leaves.slice(0, ONE_BY_ONE), isPartial });
  }
  return beneath;
}

/** The nodes, each after those that it rests on, as far as cycles allow. */
function causesFirst(roots: readonly string[], nodes: Nodes): [string, NodeFinding][] {
  const order: [string, NodeFinding][] = [];
  const seen = new Set<string>();
  const stack = roots.toReversed().map((atom) => ({ atom, done: false }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    const node = nodes.get(top.atom);
    if (!node) continue;
    if (top.done) order.push([top.atom, node]);
    if (seen.has(top.atom)) continue;
    seen.add(top.atom);
    stack.push({ atom: top.atom, done: true });
    for (const atom of node.because.toReversed()) stack.push({ atom, done: false });
  }
  return order;
}
