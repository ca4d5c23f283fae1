<script lang="ts">
  import { tick } from 'svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { movedIndex } from '../ui/list-keys.ts';
  import { matchingEntries, type PaletteEntry, paletteEntries } from './palette-entries.ts';
  import type { Workspace } from './workspace.svelte.ts';

  const { workspace, onclose }: { workspace: Workspace; onclose: () => void } = $props();
  const id = $props.id();
  let query = $state('');
  let current = $state(0);
  const entries = $derived(matchingEntries(paletteEntries(workspace), query));

  /** The command runs once the focus is back where it was. */
  async function choose(entry: PaletteEntry | undefined): Promise<void> {
    if (!entry) return;
    onclose();
    await tick();
    await entry.run();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key.startsWith('Arrow')) current = movedIndex(event, current, entries.length) ?? current;
    if (event.key !== 'Enter') return;
    event.preventDefault();
    void choose(entries.at(current));
  }
</script>

<Dialog title="Command palette" bare {onclose}>
  <input
    role="combobox"
    aria-label="Command"
    aria-expanded={entries.length > 0}
    aria-controls={id}
    aria-activedescendant={entries.length > 0 ? `${id}-${current}` : undefined}
    placeholder="Type a command, a recent file or an example"
    spellcheck="false"
    autocomplete="off"
    bind:value={query}
    oninput={() => (current = 0)}
    {onkeydown}
  />
  <div {id} role="listbox" aria-label="Commands" hidden={entries.length === 0}>
    {#each entries as entry, index (entry)}
      <button
        type="button"
        role="option"
        id="{id}-{index}"
        tabindex="-1"
        aria-selected={index === current}
        onclick={() => choose(entry)}
        {@attach (option) => void (index === current && option.scrollIntoView({ block: 'nearest' }))}
      >
        <span class="group muted">{entry.group}</span>
        <span class="label truncate">{entry.label}</span>
        <kbd class="truncate">{entry.hint}</kbd>
      </button>
    {/each}
  </div>
  {#if entries.length === 0}<p class="muted">Nothing matches.</p>{/if}
</Dialog>

<style>
  input {
    width: 100%;
    height: 44px;
    padding: 0 var(--space-4);
    border: 0;
    border-bottom: 1px solid var(--border);
    border-radius: 0;
    outline: none;
    background: none;
    font-size: var(--text-lg);
  }
  div {
    max-height: min(372px, 60vh);
    padding: var(--space-1);
    overflow-y: auto;
    scroll-padding: var(--space-1);
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    height: 28px;
    padding: 0 var(--space-3);
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--bg-hover);
  }
  button[aria-selected='true'] {
    background: var(--bg-selected);
  }
  .group {
    flex: 0 0 54px;
    font-size: var(--text-sm);
  }
  .label {
    flex: 1;
  }
  kbd {
    max-width: 45%;
  }
  p {
    padding: var(--space-3) var(--space-4);
  }
</style>
