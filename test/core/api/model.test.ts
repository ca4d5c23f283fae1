import { describe, expect, it } from 'vitest';
import { engine, modelsOf, solved } from '../programs.ts';

const TEXT = `type n = {1..10}.
type who = {bo, ann}.
score(ann, 10). score(ann, 9). score(bo, 9). same(1, 1). same(1, 2). same(f(2), 2).
good(who W) if score(W, 10).
all_good if good(every who).
maybe extra.`;
const run = await solved(TEXT);
const model = run.models.find((one) => !one.holds('extra'));
const listed = (query) => model.page(query, 0, 100).items.map(({ atom }) => atom);

describe('a model', () => {
  it('gives its atoms in batches, which leave out the false ones', async () => {
    const large = await solved('type n = {1..50000}. a. p(every n). maybe q(n X) if X < 4. not q(2). not q(3). q(1).');
    const batches = [...large.models[0].atomBatches()];
    expect(batches.map(({ length }) => length)).toEqual([20_001, 20_000, 10_001]);
    expect(batches.flat()).toEqual(large.models[0].atoms());
    expect([...large.models[0].atomBatches(['q/1'])]).toEqual([['q(1)']]);
    expect([...model.atomBatches(['extra/0'])]).toEqual([]);
  });

  it('lists its atoms by predicate, with numbers in order', () => {
    expect(model.atoms().join(' ')).toBe(
      'good(ann) same(1,1) same(1,2) same(f(2),2) score(ann,9) score(ann,10) score(bo,9)',
    );
    expect(model.page({}, 3, 2)).toEqual({
      total: 7,
      items: [
        { atom: 'same(f(2),2)', args: ['f(2)', '2'] },
        { atom: 'score(ann,9)', args: ['ann', '9'] },
      ],
    });
  });

  it.each([
    ['score(ann, N)', ['score(ann,9)', 'score(ann,10)']],
    ['score(_, 3 * 3)', ['score(ann,9)', 'score(bo,9)']],
    ['same(X, X)', ['same(1,1)']],
    ['same(f(X), X)', ['same(f(2),2)']],
    ['same(n X, 2)', ['same(1,2)']],
    ['score(bo, ', ['score(bo,9)']],
    ['GOO', ['good(ann)']],
  ])('filters by %j', (filter, atoms) => {
    expect(listed({ filter })).toEqual(atoms);
  });

  it('lists the false atoms that rules give or ask for, and says when there are too many', async () => {
    expect(listed({ holds: false })).toEqual(['all_good', 'extra', 'good(bo)', 'score(bo,10)']);
    const [wide] = (await solved('type n = {1..100000}. p(n X) if q(X).')).models;
    expect(wide.page({ holds: false, predicate: 'p/1' }, 0, 1)).toMatchObject({
      more: true,
      items: [{ atom: 'p(1)' }],
    });
  });

  it('has goals: what nothing else uses, the one with the most beneath it first', async () => {
    expect(model.goals(9)).toEqual([
      { atom: 'all_good', holds: false },
      { atom: 'extra', holds: false },
    ]);
    const [picked] = (await solved('maybe pick. not pick if barred. barred if x, y.')).models;
    expect(picked.goals(9).map(({ atom }) => atom)).toEqual(['pick']);
    const [looped] = (await solved('top if a. a if b. b if a.')).models;
    expect(looped.goals(9).map(({ atom }) => atom)).toEqual(['top']);
    const [tree] = (await solved('met(top) if met(left), met(right). met(left). met(right).')).models;
    expect(tree.goals(9)).toEqual([{ atom: 'met(top)', holds: true }]);
  });

  it('gives the instances of an atom in the source, true ones first', () => {
    expect(model.atomsAt(TEXT.indexOf('good(every'), 5).items).toEqual([
      { atom: 'good(ann)', holds: true },
      { atom: 'good(bo)', holds: false },
    ]);
    expect(model.atomsAt(0, 5)).toBeUndefined();
  });

  it('counts the instances that fire', async () => {
    const text = 'type n = {1..3}.\nmaybe p(n X).\nq(n X) if p(X).';
    const pinned = await solved(text, {
      pins: ['p(1)', 'p(2)', 'p(3)'].map((atom) => ({ atom, holds: atom === 'p(2)' })),
    });
    expect([pinned.groundRules, pinned.models[0].firing()]).toEqual([6, [3, 1]]);
    const { items } = pinned.instances(text.indexOf('q('), 1, 5, pinned.models[0]);
    expect(items.map(({ text, fires }) => [text, fires])).toEqual([
      ['q(2) if p(2).', true],
      ['q(3) if p(3).', false],
    ]);
  });

  it.each(['', 'p(X)', 'not a', 'a and b', 'p(1/0)', 'p(some n)', 'a. b.'])('refuses the question %j', (text) => {
    expect(() => model.explain(text)).toThrow(expect.objectContaining({ reason: 'invalid' }));
  });
});

describe('options', () => {
  const text = 'const size = 1.\nconst twice = size * 2.\np(twice).\nq.';

  it('override a constant, and all that follows from it', async () => {
    const constants = { size: '-4' };
    expect(await modelsOf(text, { constants })).toEqual(['p(-8) q']);
    expect(engine.analyse(text, { constants }).constants()[1]).toEqual({
      name: 'twice',
      value: '-8',
      declared: 'size * 2',
    });
    expect((await solved(text, { constants })).atom('p( twice ).')).toBe('p(-8)');
  });

  it('switch a rule off, so that it gives nothing', async () => {
    const [without] = (await solved(text, { disabled: [text.indexOf('q.')] })).models;
    expect(without.explain('q')).toMatchObject({ nodes: { q: { kind: 'no-rule' } }, faults: [] });
  });

  it.each([
    [{ constants: { sise: '1' } }, 'did you mean `size`'],
    [{ constants: { size: 'big' } }, 'must be an integer'],
    [{ constants: { size: '1. q' } }, 'must be an integer'],
    [{ pins: [{ atom: 'p(X)', holds: true }] }, 'has the variable'],
  ])('refuse %j', (options, words) => {
    const { valid, diagnostics } = engine.analyse(text, options);
    expect([valid, diagnostics]).toMatchObject([false, [{ message: expect.stringContaining(words), line: 1 }]]);
  });
});
