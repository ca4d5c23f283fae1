import { Language, Parser, Query } from 'web-tree-sitter';
import runtimeUrl from 'web-tree-sitter/web-tree-sitter.wasm?url';
import grammarUrl from '../../../resources/tree-sitter-l.wasm?url';
import highlightsSource from '../../../tree-sitter-l/queries/highlights.scm?raw';

export interface Grammar {
  language: Language;
  highlights: Query;
}

let loading: Promise<Grammar> | undefined;

async function load(): Promise<Grammar> {
  await Parser.init({ locateFile: () => runtimeUrl });
  const language = await Language.load(new Uint8Array(await (await fetch(grammarUrl)).arrayBuffer()));
  return { language, highlights: new Query(language, highlightsSource) };
}

/** The same grammar that the engine parses with, loaded once for all editors. */
export function loadGrammar(): Promise<Grammar> {
  return (loading ??= load());
}
