import { atomsAt } from '../browse/atoms-at.ts';
import type { Listing } from '../browse/catalogue.ts';
import { allGoals, leadOf } from '../browse/lead/lead.ts';
import { Explainer } from '../explain/explainer.ts';
import { instanceTruth, type InstanceTruth } from '../explain/instance-truth.ts';
import { Interpretation } from '../explain/interpretation.ts';
import { addTexts } from '../ground/store/atom-order.ts';
import { signatureOf, type AtomId } from '../ground/store/atoms.ts';
import { nodesOf } from '../report/sentences/nodes.ts';
import type { ChosenAtoms } from '../solve/searcher.ts';
import { choicesIn } from './choices.ts';
import type { RunContext, RunReading } from './run-context.ts';
import { Summaries } from './summaries.ts';
import type {
  AtomEntry,
  AtomQuery,
  AtomTruth,
  BodyAtom,
  Difference,
  Explanation,
  Lead,
  Model,
  Page,
  PredicateCount,
  Summary,
} from './types.ts';

const ATOMS_IN_A_BATCH = 20_000;

/** A model holds only its choices until it is asked something, since a run may have very many. */
export class FoundModel implements Model {
  private interpreted?: Interpretation;
  private summarised?: Summaries;
  /** With the reading that it was made under, since it may keep places and comments. */
  private explaining?: { explainer: Explainer; reading: RunReading };
  private firingCounts?: number[];
  private lastSelection?: { key: string; listings: Listing[] };

  constructor(
    readonly id: number,
    readonly choice: ChosenAtoms,
    private readonly context: RunContext,
  ) {}

  get interpretation(): Interpretation {
    return (this.interpreted ??= new Interpretation(this.context.ground, this.choice));
  }

  get size(): number {
    return this.interpretation.size;
  }

  atoms(predicates?: readonly string[]): string[] {
    const [all = []] = this.batchesOf(Infinity, predicates);
    return all;
  }

  atomBatches(predicates?: readonly string[]): Iterable<string[]> {
    return this.batchesOf(ATOMS_IN_A_BATCH, predicates);
  }

  /** Each batch but the last has at least `size` atoms, and fewer than twice as many. */
  private *batchesOf(size: number, predicates: readonly string[] | undefined): Generator<string[]> {
    if (predicates?.length === 0) return;
    const { ground, catalogue } = this.context;
    const truth = ground.atoms.truthWith(this.choice);
    let batch: string[] = [];
    for (const predicate of predicates ? catalogue.named(predicates) : catalogue.predicates) {
      const { atoms } = catalogue.possible(predicate);
      for (let start = 0; start < atoms.length; start += size) {
        addTexts(atoms.slice(start, start + size), truth, ground.atoms, batch);
        if (batch.length < size) continue;
        yield batch;
        batch = [];
      }
    }
    if (batch.length > 0) yield batch;
  }

  choices(): string[] {
    return choicesIn(this.interpretation);
  }

  holds(atom: string): boolean {
    return this.interpretation.holds(this.context.atomNamed(atom));
  }

  predicates(query: AtomQuery = {}): PredicateCount[] {
    return this.select(query).map(({ predicate, atoms, more }) => {
      return { predicate: signatureOf(predicate), count: atoms.length, ...(more && { more }) };
    });
  }

  page(query: AtomQuery, offset: number, limit: number): Page<AtomEntry> {
    return this.context.catalogue.page(this.select(query), offset, limit);
  }

  goals(limit: number): AtomTruth[] {
    return allGoals(this.context.lead, this.interpretation, limit).map((atom) => this.truthOf(atom));
  }

  lead(maxGoals: number): Lead {
    return leadOf(this.context.lead, this.interpretation, maxGoals);
  }

  atomsAt(offset: number, limit: number): Page<AtomTruth> | undefined {
    const { catalogue, groundRules } = this.context;
    const rule = groundRules.at(offset);
    const found = rule && atomsAt(rule, offset, catalogue, this.interpretation);
    if (!found) return undefined;
    const items = found.atoms.slice(0, limit).map((atom) => this.truthOf(atom));
    return { total: found.atoms.length, items, ...(found.more && { more: true }) };
  }

  instanceAt(
    offset: number,
    bindings: Record<string, string>,
    atom?: string,
    condition?: BodyAtom,
  ): InstanceTruth | undefined {
    const { context } = this;
    const rule = context.groundRules.at(offset);
    if (!rule) return undefined;
    const values = new Map(Object.entries(bindings).map(([name, text]) => [name, context.reader.term(text)]));
    const head = atom === undefined ? undefined : context.atomNamed(atom);
    const inBody = condition && { atom: context.atomNamed(condition.atom), span: condition.span };
    return instanceTruth(this.interpretation, context.heads, { rule, values, atom: head, condition: inBody });
  }

  firing(): number[] {
    this.firingCounts ??= this.context.groundRules.firing(this.interpretation);
    return [...this.firingCounts];
  }

  difference(other: Model): Difference {
    if (!(other instanceof FoundModel) || other.context !== this.context)
      throw new TypeError('The models are of different runs.');
    const { atoms } = this.context.ground;
    const onlyIn = (one: FoundModel, another: FoundModel): string[] =>
      [...one.choice]
        .filter((atom) => !another.interpretation.holds(atom))
        .sort((a, b) => atoms.compare(a, b))
        .map((atom) => atoms.text(atom));
    return { add: onlyIn(other, this), remove: onlyIn(this, other) };
  }

  explain(text: string, maxNodes = Infinity): Explanation {
    const { ground, checker, atomNamed } = this.context;
    const root = atomNamed(text);
    const atom = ground.atoms.text(root);

    const { findings, named } = this.explainer.find([root], maxNodes);
    const nodes = nodesOf(findings);
    const holds = (other: string): boolean => this.interpretation.holds(named.get(other) ?? atomNamed(other));
    return { atom, nodes, faults: checker.checkNodes({ atom, nodes }, holds, { partial: maxNodes < Infinity }).faults };
  }

  summarise(text: string, maxNodes = Infinity): Summary {
    return this.summaries.of(text, maxNodes);
  }

  branch(text: string, maxNodes = Infinity): Explanation {
    return this.summaries.branch(text, maxNodes);
  }

  private get summaries(): Summaries {
    return (this.summarised ??= new Summaries(this.interpretation, this.context, () => this.explainer));
  }

  private get explainer(): Explainer {
    const { heads, reading } = this.context;
    if (this.explaining?.reading !== reading)
      this.explaining = { explainer: new Explainer(this.interpretation, heads), reading };
    return this.explaining.explainer;
  }

  private truthOf(atom: AtomId): AtomTruth {
    return { atom: this.context.ground.atoms.text(atom), holds: this.interpretation.holds(atom) };
  }

  /** The last selection is kept, since a list is paged through many times in a row. */
  private select(query: AtomQuery): Listing[] {
    const { holds = true } = query;
    const key = JSON.stringify([query.predicate, query.filter, holds, query.sortBy, query.descending]);
    if (this.lastSelection?.key !== key) {
      const test = (atom: AtomId): boolean => this.interpretation.holds(atom) === holds;
      this.lastSelection = {
        key,
        listings: this.context.catalogue.select(query, holds ? 'possible' : 'mentioned', test),
      };
    }
    return this.lastSelection.listings;
  }
}
