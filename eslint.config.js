import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const stages = ['syntax', 'analysis', 'ground', 'solve', 'explain', 'api'];
const outsideCore = {
  regex: '^(node:|electron$|svelte)|/(node|cli|main|preload|renderer|shared)/',
  message: 'core runs the same in a web worker and under Node.',
};
const restrictImports = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

/** Data flows one way through the stages, so imports only point back. */
const stageOrder = stages.slice(0, -1).map((stage, index) => ({
  files: [`src/core/${stage}/**`],
  rules: restrictImports(outsideCore, {
    regex: `(^|/)\\.\\./(${stages.slice(index + 1).join('|')})/`,
    message: `${stage} may import only from earlier stages.`,
  }),
}));

export default defineConfig(
  globalIgnores(['out/', 'out-*/', 'release/', 'tree-sitter-l/src/', 'electron.vite.config.*.mjs']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src/**', 'scripts/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/core/**'],
    rules: {
      ...restrictImports(outsideCore),
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer', 'require'],
    },
  },
  stageOrder,
  {
    files: ['src/core/explain/checker/**'],
    rules: restrictImports(outsideCore, {
      regex: '^\\.\\./(?!\\.\\./syntax/)',
      message: 'The checker shares only the parser with the code that it checks.',
    }),
  },
  {
    files: ['src/renderer/**'],
    rules: restrictImports({
      regex: '^(node:|electron$)|/(node|cli|main|preload)/',
      message: 'The renderer reaches the machine only through Host.',
    }),
  },
);
