import { expect, it } from 'vitest';
import { linesOf, oddParty, solved, within } from '../../programs.ts';

async function verdictOn(text: string, atom: string, options = {}) {
  const run = await solved(text, options, 1);
  const verdict = await run.verdict(run.models[0], atom);
  return { ...verdict, run, lines: linesOf(verdict.rows), forcing: verdict.forcedBy?.map(({ line }) => line) };
}

const SHIFTS = `type shift = {early, late, night}.
maybe works(shift S).
1 <= |{works(shift S)}| <= 1.
not works(shift S) if barred(S).
barred(early). barred(night).
maybe lunch.
not lunch.`;

it.each([
  ['works(late)', 'always', 'It holds in every model.'],
  ['lunch', 'never', 'It holds in no model.'],
  ['tea', 'sometimes', 'It holds in some models and fails in others.'],
  ['barred(early)', 'always', 'It holds in every model: the facts and rules alone decide it.'],
])('gives the bare word for %s', async (atom, verdict, summary) => {
  const run = await solved(`${SHIFTS} maybe tea.`, {}, 1);
  const bare = await run.bareVerdict(run.models[0], atom);
  expect(bare).toMatchObject({ atom, verdict, summary, rows: [] });
  expect(bare.nearest).toBeUndefined();
});

it('counts as undecided only the ground rules that the solver has a say in', async () => {
  const run = await solved('type n = {1..4}. even(n X) if X % 2 = 0. maybe picked(n X) if even(X).');
  expect([run.groundRules, run.undecidedRules]).toEqual([4, 2]);
});

it('tells a forced choice as a story, and leaves bystanders out', async () => {
  const { verdict, forcedBy, lines } = await verdictOn(SHIFTS, 'works(late)');
  expect([verdict, forcedBy.map(({ line, bindings }) => [line, bindings])]).toEqual([
    'always',
    [
      [3, {}],
      [4, { S: 'early' }],
      [4, { S: 'night' }],
    ],
  ]);
  expect(lines.filter((line) => !line.startsWith(' '))).toEqual([
    '- `works(early)` and `works(night)`: line 4 rules them out, given `barred(early)` and `barred(night)`',
    '+ works(late): line 3 needs one `works(_)`, and the other 2 are ruled out',
  ]);
  expect(lines).toEqual(
    expect.arrayContaining(['      + barred(night): a fact, line 5', '      - works(night): step 1']),
  );
});

it('needs no constraint where the rules suffice', async () => {
  expect(await verdictOn(SHIFTS, 'barred(late)')).toMatchObject({ verdict: 'never', forcedBy: [] });
  expect(await verdictOn('a or b. c if a. c if b.', 'c')).toMatchObject({ verdict: 'always', forcedBy: [] });
});

it('accounts for every rule when it reasons back from a demand', async () => {
  const { lines } = await verdictOn('maybe a.\nc if a.\nc if absent.\n1 <= |{c}| <= 1.', 'a');
  expect(lines.filter((line) => line.includes('the rule'))).toEqual([
    '  the rule at line 2 needs it to give `c`',
    '  the rule at line 3 cannot give `c`, whatever is chosen',
  ]);
});

it('argues from the opposite where no direct chain exists', async () => {
  const { lines, forcing } = await verdictOn('maybe a. maybe b.\nnot b if not a.\n1 <= |{b}| <= 1 if not a.', 'a');
  expect(forcing).toEqual([2, 3]);
  expect(lines).toEqual(
    expect.arrayContaining([
      'Suppose `not a`: then `b` fails, which line 3 demands.',
      expect.stringContaining('The clash'),
    ]),
  );
});

it('says a run of one rule in one line', async () => {
  const { lines } = await verdictOn(
    'type n = {1..300}. maybe at(0). 1 <= |{at(0)}| <= 1. at(n X) if at(X - 1).',
    'at(300)',
  );
  expect(lines.filter((line) => !line.startsWith(' '))).toEqual([
    '+ at(0): line 1 demands it',
    '+ `at(X)` for X in {1..300}: in turn, by line 1, given `at(0)`',
  ]);
});

it('counts a pin among the reasons', async () => {
  const { forcedBy, lines } = await verdictOn('a or b.', 'b', { pins: [{ atom: 'a', holds: false }] });
  expect([forcedBy, lines[0]]).toMatchObject([[{ pin: { atom: 'a' } }], '- a: pinned']);
});

it('gives the nearest model of a free atom', async () => {
  const { verdict, nearest, nearestModel, run } = await verdictOn('type n = {1..30}. maybe p(n X). q if p(1).', 'q');
  expect([verdict, [...nearest.add, ...nearest.remove]]).toEqual(['sometimes', ['p(1)', 'q']]);
  expect(run.models[0].difference(run.model(nearestModel))).toEqual(nearest);
});

it('says that it does not know when the time runs out', async () => {
  const run = await solved(`maybe full.\n${oddParty('full')}`, {}, 1);
  expect(await run.verdict(run.models[0], 'full', within(300))).toMatchObject({ verdict: 'unknown', minimal: false });
});
