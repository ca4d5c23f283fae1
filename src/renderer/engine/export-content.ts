/** Exports are written in the worker, from the whole answer, however little of it the window has fetched. */
import { toHtml } from '../../core/api/exports/html.ts';
import { toMarkdown } from '../../core/api/exports/markdown.ts';
import { atomsToCsv, atomsToJson } from '../../core/api/exports/models.ts';
import type { Report } from '../../core/api/exports/report.ts';
import type { AtomQuery, Explanation, Model, Run } from '../../core/api/types.ts';
import { atomRows } from '../explanation/rows.ts';
import { addNodes } from './model-views.ts';

export type AnswerFormat = 'html' | 'markdown';
export type ModelFormat = 'json' | 'csv';

export interface AnswerExport extends Omit<Report, 'explanation' | 'nodes'> {
  format: AnswerFormat;
  /** The model in which atoms are explained. */
  model?: number;
  atom?: string;
}

export function exportAnswer(run: Run, { format, model: id, atom, ...parts }: AnswerExport): Uint8Array {
  const report: Report = parts;
  if (id !== undefined) {
    const model = run.model(id);
    const { verdict, conflict } = parts;
    const rows = [...(verdict?.rows ?? []), ...(conflict?.rows ?? []), ...(conflict?.candidate?.rows ?? [])];
    const explanation = atom === undefined ? undefined : model.explain(atom);
    const all: Omit<Explanation, 'atom'> = {
      nodes: Object.assign(Object.create(null), explanation?.nodes),
      faults: [...(explanation?.faults ?? [])],
    };
    const atoms = atomRows(rows).map((row) => row.atom);
    addNodes(all, model, atoms, Infinity);
    const faults = [...new Set(all.faults)];
    report.nodes = all.nodes;
    if (explanation) report.explanation = { ...explanation, faults };
    // A report has its warning only with an explanation, and a fault must never be left out.
    else if (faults.length > 0) report.explanation = { atom: atoms[0], nodes: all.nodes, faults };
  }
  return new TextEncoder().encode(format === 'html' ? toHtml(report) : toMarkdown(report));
}

export function exportModel(model: Model, format: ModelFormat, { predicate, filter }: AtomQuery): Uint8Array {
  const atoms =
    predicate === undefined
      ? model.atoms()
      : model.page({ predicate, filter }, 0, model.size).items.map(({ atom }) => atom);
  return new TextEncoder().encode(format === 'json' ? atomsToJson(atoms) : atomsToCsv(atoms));
}
