/** After “the kiln is not lit”, the words "line 2 rules it out" would say the opposite of what is meant. */
import { expect, it } from 'vitest';
import { grounded, solved } from '../programs.ts';

const SAYINGS = '// @say lit: the kiln is lit\n// @say not lit: the kiln is not lit';
const DEMAND = 'fired if lit. 1 <= |{fired}| <= 1.';

async function stepOnLit(rules: string) {
  const { steps } = await grounded(`${rules}\n${SAYINGS}`).conflict();
  return steps.find((row) => row.kind === 'atom' && row.atom === 'lit' && !row.holds);
}

it.each([
  ['wet. maybe lit. not lit if wet. lit or hot. not hot.', 'line 1 rules it out', 'by line 1'],
  [`wet. lit if not wet. ${DEMAND}`, 'line 1 cannot give it', 'line 1 cannot give the opposite'],
  [
    'maybe gas. not gas. lit if gas. maybe hot. not hot if not lit. 1 <= |{hot}| <= 1 if not gas.',
    'give it',
    'give the opposite',
  ],
  [
    'maybe lit. smoke if lit. not smoke. maybe hot. not hot. 1 <= |{hot}| <= 1 if not lit.',
    'with it, line 1',
    'otherwise line 1',
  ],
])('does not refer to a denial as "it", in %s', async (rules, plain, spoken) => {
  const step = await stepOnLit(rules);
  expect(step).toMatchObject({
    said: 'the kiln is not lit',
    text: expect.stringContaining(plain),
    saidText: expect.stringContaining(spoken),
  });
});

it('keeps "it" in a verdict, which is about the atom', async () => {
  const run = await solved(`wet. maybe lit. not lit if wet.\n${SAYINGS}\n// @say wet: the clay is wet`);
  const { saidSummary } = await run.verdict(run.models[0], 'lit');
  expect(saidSummary).toBe('It holds in no model: line 1 rules it out, given “the clay is wet”.');
});
