import { Option } from 'commander';
import type { Model, Run } from '../../core/api/index.ts';
import { counted } from '../../core/support/index.ts';
import type { Call } from '../call.ts';
import type { Command } from '../command.ts';
import { repeatable, wholeNumber } from '../flags.ts';
import { ModelPrinter, shownPredicates, type PrintFlags } from '../model-printer.ts';
import { STATUS } from '../status.ts';
import { inChunks } from '../terminal.ts';

interface SolveFlags extends PrintFlags {
  models: number;
  show?: string[];
  expect?: string[];
  expectNot?: string[];
}

export const solve: Command<SolveFlags> = {
  operands: '<file>',
  summary: 'print the models',
  options: [
    new Option('--models <count>', 'how many; 0 is all').default(10).argParser(wholeNumber(0)),
    new Option('--show <predicate>', 'keep only its atoms, in JSON too (repeatable)').argParser(repeatable),
    new Option('--grid', 'draw what is chosen, or what is shown, as a grid'),
    new Option('--full', 'list every atom, in spite of @show and grids'),
    new Option('--expect <atom>', 'fail unless it holds in every model (repeatable)').argParser(repeatable),
    new Option('--expect-not <atom>', 'fail unless it holds in no model (repeatable)').argParser(repeatable),
  ],

  async run(call, [file], { models, show, expect = [], expectNot = [], ...printFlags }) {
    const { flags, fields } = call;
    Object.assign(fields, { models: [], complete: false });
    const run = await call.ground(file);
    call.warn();
    const expectations = [
      ...expect.map((atom) => ({ atom: run.atom(atom), holds: true })),
      ...expectNot.map((atom) => ({ atom: run.atom(atom), holds: false })),
    ];

    const shown = show && shownPredicates(run, show);
    const printer = new ModelPrinter(run, call.terminal, printFlags, shown);

    // A CI log wants the outcome, and not pages of atoms before it.
    const printsModels = !flags.json && expectations.length === 0;
    const wanted = flags.json || printsModels ? models : 1;
    const finished = await run.findModels(wanted, call.control, (model) => {
      if (printsModels) printModel(call, printer, model, run.models.length);
    });
    call.mark('solve');
    Object.assign(fields, { models: atomLists(run.models, shown?.toSorted()), complete: run.complete });

    const found = run.models.length;
    if (!finished) {
      const others = found > 0 ? 'more' : 'some';
      call.error('timeout', `the time ran out after ${counted(found, 'model')}; there may be ${others}.`);
      return STATUS.limit;
    }
    if (expectations.length > 0) {
      const { checkExpectations } = await import('./expect.ts');
      return checkExpectations(call, run, expectations);
    }
    if (printsModels) call.terminal.print(`${tally(run)}\n`);
    return found > 0 ? STATUS.answered : STATUS.nothing;
  },
};

function printModel(call: Call, printer: ModelPrinter, model: Model, number: number): void {
  const { terminal } = call;
  call.mark('solve');
  const title = terminal.hasColour('stdout') ? `\x1b[1mModel ${number}\x1b[22m` : `Model ${number}`;
  for (const chunk of inChunks(printer.pieces(title, model))) terminal.print(chunk);
  call.mark('print');
}

/** A generator, so that only one model at a time is held as text. */
function* atomLists(models: readonly Model[], predicates?: string[]): Generator<string[]> {
  for (const model of models) yield model.atoms(predicates);
}

function tally({ models, complete }: Run): string {
  if (models.length === 0) return 'There is no model. `whyl conflict` says why.';
  const count = counted(models.length, 'model');
  if (!complete) return `${count}; there may be more (\`--models 0\` gives all).`;
  return models.length === 1 ? `${count}, and no other.` : `${count} in all.`;
}
