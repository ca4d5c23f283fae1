import { expect, it } from 'vitest';
import { grounded, linesOf, oddParty, solved, within } from '../../programs.ts';

const lines = (references) => references.map(({ line }) => line);
const stepsOf = ({ steps }) => linesOf(steps).filter((line) => !line.startsWith(' '));

it('leads from the facts to the clash, also through atoms that grounding dropped', async () => {
  const conflict = await grounded(`type p = {ann, bo}.
ill(ann).
fit(p X) if not ill(X).
maybe on(p X) if fit(X).
not on(bo).
1 <= |{on(p X)}| <= 2.`).conflict();
  expect(conflict).toMatchObject({ caseSplit: false, minimal: true, loop: [], faults: [] });
  expect(lines(conflict.core)).toEqual([5, 6]);
  expect(stepsOf(conflict)).toEqual([
    '- fit(ann): line 3 cannot give it, given `ill(ann)`',
    '- on(ann): line 4 cannot give it, given `not fit(ann)`',
    '- on(bo): line 5 rules it out',
    'The clash: line 6 needs one `on(_)`, but none is left',
  ]);
  expect(linesOf(conflict.steps)).toEqual(
    expect.arrayContaining(['    + ill(ann): a fact, line 2', '      - on(ann): step 2']),
  );
});

it('names the missing evidence where a demanded claim fails outright', async () => {
  const conflict = await grounded('signed.\nready if signed and tested.\n1 <= |{ready}| <= 1.').conflict();
  expect(stepsOf(conflict)).toEqual([
    '- ready: line 2 cannot give it, given `not tested`',
    'The clash: line 3 demands `ready`, but nothing can give it',
  ]);
});

it('names the missing evidence at the end of long chains', async () => {
  const conflict = await grounded(`safe if a or b.
a if a1. a1 if a2. a2 if inspected.
b if b1. b1 if b2. b2 if insured.
1 <= |{safe}| <= 1.`).conflict();
  expect(stepsOf(conflict)[0]).toBe(
    '- safe: line 1 cannot give it, ultimately because of `not inspected` and `not insured`',
  );
});

it.each([
  ['directly', 'safe if seen(some t).'],
  ['further down', 'safe if ok(some t). ok(t X) if mid(X). mid(t X) if seen(X).'],
  ['among facts', 'safe if not all. all if ok(every t). ok(t X) if seen(X). seen(every t) if on(every t).'],
])('does not pass off some of many causes as all of them, %s', async (kind, rules) => {
  const firstStep = async (size) => {
    const facts = kind === 'among facts' ? Array.from({ length: size }, (_, at) => `on(${at + 1}).`).join(' ') : '';
    return stepsOf(await grounded(`type t = {1..${size}}.\n${rules}\n1 <= |{safe}| <= 1.\n${facts}`).conflict())[0];
  };
  expect(await firstStep(300)).toMatch(/, among others$/);
  expect(await firstStep(8)).not.toContain('among others');
});

it('accounts for an atom that a rule gives outright, where the clash names it', async () => {
  const conflict = await grounded('type t = {1..3}.\nbig(t X) if X > 1.\nnot big(2).').conflict();
  expect(stepsOf(conflict)).toEqual(['+ big(2): by line 2', 'The clash: line 3 rules out `big(2)`, yet it holds']);
});

it.each(['not full.', 'maybe go. not go if full. 1 <= |{go}| <= 1.'])(
  'accounts for an atom that rests on no fact, in %s',
  async (constraints) => {
    const conflict = await grounded(
      `type t = {1, 2}.\nseen(every t).\nfull if seen(every t).\n${constraints}`,
    ).conflict();
    expect(stepsOf(conflict)[0]).toBe('+ full: by line 3, given `seen(1)` and `seen(2)`');
  },
);

it('does not rest a settled atom on a choice', async () => {
  const conflict = await grounded('maybe wet.\nrain. cloud if rain.\nwet if cloud.\nnot wet.').conflict();
  expect(linesOf(conflict.steps).filter((line) => line.includes('by the rule'))).toEqual([
    '  by the rule at line 2',
    '  by the rule at line 3',
  ]);
});

it('sees that a loop has lost its start', async () => {
  const conflict = await grounded('maybe s.\na if s.\na if b. b if a.\nnot s.\n1 <= |{b}| <= 1.').conflict();
  expect(conflict.caseSplit).toBe(false);
  expect(stepsOf(conflict).at(-1)).toContain('only a loop could give it');
});

it('gives a candidate where it takes a case split', async () => {
  const run = grounded(`type seat = {0..4}. type team = {home, away}.
maybe sits(seat S, team T).
1 <= |{sits(seat S, team T)}| <= 2 if S >= 0.
not sits(seat S, team T) if sits((S + 1) % 5, T).`);
  const { caseSplit, candidate, core, rows } = await run.conflict();
  expect([caseSplit, core.length, candidate.broken.length, candidate.minimal]).toEqual([true, 15, 1, true]);
  expect(rows.map(({ text }) => text)).toEqual([
    'the constraint at line 3, for `S` in {0..4}',
    'the constraint at line 4, in 10 cases',
  ]);
  expect(run.model(candidate.model).explain('sits(1,home)').faults).toEqual([]);
});

it('steps through the conflicts', async () => {
  const run = grounded('a. b.\nnot a.\nnot b.');
  const [first, second, third] = [await run.conflict(1), await run.conflict(2), await run.conflict(3)];
  expect([...lines(first.core), ...lines(second.core)].sort()).toEqual([2, 3]);
  expect(third).toBeUndefined();
  expect(await grounded('maybe a.').conflict()).toBeUndefined();
});

it('names the odd loop at fault, and not one that is harmless', async () => {
  const conflict = await grounded('x if not x and off. maybe off.\na if b.\nb if not a.\nnot c if a.').conflict();
  expect([conflict.core, lines(conflict.loop)]).toEqual([[], [2, 3]]);
});

it('names an odd loop that a constraint switches on', async () => {
  const conflict = await grounded('maybe on.\nx if on and not x.\n1 <= |{on}| <= 1.').conflict();
  expect([lines(conflict.core), conflict.loop]).toEqual([[3], []]);
  expect(conflict.rows.at(-1)).toMatchObject({
    text: expect.stringContaining('odd loop'),
    children: [{ rule: { line: 2 } }],
  });
});

it('explains pins that clash', async () => {
  const pins = [
    { atom: 'a', holds: true },
    { atom: 'b', holds: true },
  ];
  const conflict = await grounded('a or b.', { pins }).conflict();
  expect(conflict.core.map(({ pin }) => pin)).toEqual(pins);
});

it('gives the best so far when the time has run out', async () => {
  const run = await solved('a. maybe b.\nnot a.\nnot b.');
  const conflict = await run.conflict(1, within(0));
  expect([conflict.minimal, lines(conflict.core)]).toEqual([false, [2]]);
  await expect(grounded(oddParty()).conflict(1, within(200))).rejects.toMatchObject({ reason: 'timeout' });
});
