import { SvelteMap } from 'svelte/reactivity';

export type AtomView = 'true' | 'false' | 'compare';

/** How the user has set the models pane. It is kept here because a pane is unmounted while its document is hidden. */
export class Browsing {
  view = $state<AtomView>('true');
  filter = $state('');
  /** The predicate shown as a table. */
  table = $state<string>();
  /** The number of the model to compare with. Undefined compares with them all. */
  compareWith = $state<number>();
  allGoals = $state(false);
  /** The groups that the user has folded or unfolded, by id. */
  readonly unfolded = new SvelteMap<string, boolean>();
}
