/**
 * What holds in place of some false atoms: those that differ from them in one argument. In a recursion that is often
 * the plainest account, since the cause itself may lie many steps back.
 *
 * In place of `at(vault,8)` there is `at(hall,8)`, and in place of `reach(1,60)` there is `reach(1,B)` for `B` in `2..30`.
 */
import { Domain } from '../../../analysis/domain.ts';
import type { Citer } from '../citer.ts';
import type { OnlyPart } from '../findings.ts';
import type { Group } from '../groups/groups.ts';
import { imageOf } from '../groups/images.ts';

/** Undefined if nothing does, if nearly everything does, or if the group varies in several arguments. */
export function holdingInstead(citer: Citer, group: Group): OnlyPart | undefined {
  const { groups, atoms, model } = citer.topics;
  const { predicate } = group;
  const hull = groups.hull(group);
  const varying = [...hull.keys()].filter((position) => hull[position].size > 1);
  if (varying.length > 1) return undefined;

  const heads = citer.topics.rulesFor(predicate);
  for (const position of varying.length > 0 ? varying : [...hull.keys()].reverse()) {
    const given = heads.flatMap(({ rule, literal }) => {
      return imageOf(literal.args[position], (slot) => rule.slots[slot].type.members, model.reader.evaluator) ?? [];
    });
    const anyValue = Domain.union(atoms.terms, [hull[position], groups.valuesAt(predicate, position), ...given]);
    const box = groups.box(predicate, hull.with(position, anyValue));
    if (box.holding.length === 0) continue;
    const only = citer.holdingIn(box, heads[0]);
    const isAllBut =
      only.holding.kind === 'products' && only.holding.products[0].some(({ kind }) => kind === 'all-but');
    if (isAllBut) return undefined;
    // The argument is free, so there is nothing to say of its range.
    return { ...only, asked: { ...only.asked, spread: { kind: 'products', products: [[]] } } };
  }
  return undefined;
}
