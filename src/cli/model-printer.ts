/** What `solve` prints of each model: the grids that were asked for, and then the atoms, the leading ones first. */
import type { GridLayout, Model, Run } from '../core/api/index.ts';
import { drawGrid } from '../core/report/index.ts';
import { closestName, counted, quoted, WhylError } from '../core/support/index.ts';
import { gridText } from './grid-text.ts';
import { modelText } from './model-text.ts';
import type { Terminal } from './terminal.ts';

export interface PrintFlags {
  grid?: boolean;
  full?: boolean;
}

/** The predicates that `--show` names, as `name/arity`. A bare name stands for all of its arities. */
export function shownPredicates(run: Run, names: readonly string[]): string[] {
  const known = run.predicateOrder().flatMap(({ predicates }) => predicates);
  const found = names
    .flatMap((list) => list.split(','))
    .flatMap((written) => {
      const name = written.trim();
      const fitting = known.filter((predicate) => predicate === name || predicate.split('/')[0] === name);
      if (fitting.length > 0) return fitting;
      const closest = closestName(name, name.includes('/') ? known : known.map((one) => one.split('/')[0]));
      const hint = closest === undefined ? '.' : `; did you mean ${quoted(closest)}?`;
      throw new WhylError('invalid', `\`--show\`: the program has no predicate ${quoted(name)}${hint}`);
    });
  return [...new Set(found)];
}

export class ModelPrinter {
  /** The predicates to print, if not all. */
  private readonly only?: readonly string[];
  /** Chosen on the first model, so that all are drawn alike. */
  private layouts?: GridLayout[];

  constructor(
    private readonly run: Run,
    private readonly terminal: Terminal,
    private readonly flags: PrintFlags,
    private readonly shown: readonly string[] | undefined,
  ) {
    const declared = flags.full || run.annotations.shown.length === 0 ? undefined : run.annotations.shown;
    this.only = shown ?? declared;
  }

  /** The model under its title, and an empty line. It comes in pieces, so that a large one is never held whole. */
  *pieces(title: string, model: Model): Generator<string> {
    yield `${title}\n`;
    for (const lines of this.contents(model)) yield `${lines}\n`;
    yield '\n';
  }

  private *contents(model: Model): Generator<string> {
    const { run, terminal, flags, only } = this;
    this.layouts ??= this.chooseLayouts(model);
    const blocks: string[] = [];
    const drawn = new Set<string>();
    for (const layout of this.layouts) {
      const grid = run.pictures.grid(layout, model);
      if (grid.tooLarge) {
        const { rows, columns, atoms } = grid.tooLarge;
        const size = `${counted(rows, 'row')}, ${counted(columns, 'column')} and ${counted(atoms, 'atom')}`;
        blocks.push(`  The grid of ${layout.predicate} is too large to draw: it has ${size}.`);
        continue;
      }
      blocks.push(gridText(drawGrid(grid), terminal.width, terminal.hasColour('stdout')));
      const showsAll = !layout.ignored?.length && !flags.full;
      if (showsAll) for (const predicate of predicatesOf(layout)) drawn.add(predicate);
    }

    const gridsOnly = flags.grid && !only && !flags.full && drawn.size > 0;
    const groups = only?.map((one) => [one]) ?? run.predicateOrder().map(({ predicates }) => predicates);
    if (blocks.length > 0) yield blocks.join('\n\n');

    let hasAtoms = false;
    for (const group of gridsOnly ? [] : groups) {
      for (const atoms of model.atomBatches(group.filter((predicate) => !drawn.has(predicate)))) {
        const gapAfterGrids = blocks.length > 0 && !hasAtoms ? '\n' : '';
        yield gapAfterGrids + modelText(atoms, terminal.width);
        hasAtoms = true;
      }
    }
    if (blocks.length === 0 && !hasAtoms) yield only ? `  (no atom of ${only.join(', ')} holds)` : '  (no atom holds)';
  }

  /** Those of `@view`. `--grid` adds one for each predicate that is shown, or else takes the best. */
  private chooseLayouts(model: Model): GridLayout[] {
    const { run, flags, only, shown } = this;
    if (!flags.grid && run.annotations.views.length === 0) return [];
    const grids = run.pictures.offers(model).flatMap(({ picture, ...offer }) => {
      const isWanted = picture.kind === 'grid' && (!shown || predicatesOf(picture).every((one) => shown.includes(one)));
      return isWanted ? [{ ...offer, layout: picture }] : [];
    });
    const chosen = grids.filter(({ declared }) => declared);
    if (flags.grid) {
      const isNew = ({ layout }: (typeof grids)[number]): boolean =>
        !chosen.some((other) => predicatesOf(other.layout).includes(layout.predicate));
      for (const grid of grids) {
        const isShown = only?.includes(grid.layout.predicate) && !grid.layout.predicate.endsWith('/1');
        if (isNew(grid) && (grid.fits || isShown)) chosen.push(grid);
      }
      if (chosen.length === 0) chosen.push(...grids.slice(0, 1));
    }
    return chosen.map(({ layout }) => layout);
  }
}

function predicatesOf({ predicate, beside = [] }: GridLayout): string[] {
  return [predicate, ...beside.map((part) => part.predicate)];
}
