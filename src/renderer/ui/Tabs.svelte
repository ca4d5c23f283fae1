<!-- A row of tabs. The caller draws the panel, with `role="tabpanel"` and an `aria-label`. -->
<script lang="ts" generics="Id extends string">
  import { movedIndex } from './list-keys.ts';

  interface Props {
    tabs: readonly { id: Id; label: string }[];
    selected: Id;
    label: string;
    onselect?: (id: Id) => void;
  }

  let { tabs, selected = $bindable(), label, onselect }: Props = $props();
  const buttons: HTMLElement[] = $state([]);

  function select(index: number): void {
    const { id } = tabs[index];
    if (onselect) onselect(id);
    else selected = id;
    buttons[index].focus();
  }

  function onkeydown(event: KeyboardEvent, index: number): void {
    const next = movedIndex(event, index, tabs.length, 'horizontal');
    if (next !== undefined) select(next);
  }
</script>

<div role="tablist" aria-label={label}>
  {#each tabs as tab, index (tab.id)}
    <button
      bind:this={buttons[index]}
      type="button"
      role="tab"
      aria-selected={tab.id === selected}
      tabindex={tab.id === selected ? 0 : -1}
      onclick={() => select(index)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      {tab.label}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    align-self: stretch;
    min-height: var(--control-height);
    margin: 0 0 -1px calc(-1 * var(--space-2));
  }
  button {
    padding: 2px var(--space-2) 0;
    border-bottom: 2px solid transparent;
    color: var(--fg-muted);
    font-size: var(--text-sm);
    font-weight: 500;
    white-space: nowrap;
  }
  button:hover,
  button[aria-selected='true'] {
    color: var(--fg);
  }
  button[aria-selected='true'] {
    border-color: var(--accent);
  }
</style>
