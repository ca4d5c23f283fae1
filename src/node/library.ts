/** What `import … from 'whyl'` gives. docs/library.md describes it. */
export type { DependencyGraph } from '../core/analysis/dependency-graph.ts';
export { toDot } from '../core/api/exports/dot.ts';
export { toHtml } from '../core/api/exports/html.ts';
export { toMarkdown } from '../core/api/exports/markdown.ts';
export type { Report } from '../core/api/exports/report.ts';
export type * from '../core/api/types.ts';
export { WhylError, type FailureReason } from '../core/ground/control.ts';
export type { Diagnostic } from '../core/syntax/diagnostic.ts';
export { createEngine, type EngineOptions } from './engine.ts';
