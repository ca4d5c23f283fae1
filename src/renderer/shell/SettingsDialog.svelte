<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import type { Workspace } from './workspace.svelte.ts';

  const { workspace, onclose }: { workspace: Workspace; onclose: () => void } = $props();
  const { preferences, nativeSolver, solver } = $derived(workspace);
  const id = $props.id();
  const MAX_THREADS = 64;

  function setThreads(input: HTMLInputElement): void {
    const threads = Math.max(1, Math.min(MAX_THREADS, Math.round(input.valueAsNumber) || 1));
    input.valueAsNumber = threads;
    preferences.change({ threads });
  }
</script>

<Dialog title="Settings" {onclose}>
  <div class="fields">
    <label for="{id}-theme">Theme</label>
    <select id="{id}-theme" bind:value={() => preferences.settings.theme, (theme) => preferences.change({ theme })}>
      <option value="system">Follow the system</option>
      <option value="light">Light</option>
      <option value="dark">Dark</option>
    </select>

    <label for="{id}-wrap">Wrap long lines</label>
    <input
      id="{id}-wrap"
      type="checkbox"
      bind:checked={() => preferences.layout.wrap, (wrap) => preferences.changeLayout({ wrap })}
    />

    <label for="{id}-solver">Solver</label>
    <select id="{id}-solver" bind:value={() => solver.solver, (chosen) => preferences.change({ solver: chosen })}>
      <option value="wasm">Built in</option>
      <option value="native" disabled={!nativeSolver}>Native clingo{nativeSolver ? '' : ' (not installed)'}</option>
    </select>

    <label for="{id}-threads">Threads</label>
    <input
      id="{id}-threads"
      type="number"
      min="1"
      max={MAX_THREADS}
      value={solver.threads}
      disabled={solver.solver !== 'native'}
      onchange={(event) => setThreads(event.currentTarget)}
    />
    <p class="muted">
      Native clingo can be faster on a hard search. With several threads, the order of the models can vary.
    </p>
  </div>
  {#snippet actions()}<Button variant="primary" onclick={onclose}>Done</Button>{/snippet}
</Dialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: var(--space-3) var(--space-5);
  }
  input {
    justify-self: start;
    margin: 0;
  }
  input[type='number'] {
    width: 72px;
  }
  input:disabled {
    opacity: 0.45;
  }
  p {
    grid-column: 2;
    font-size: var(--text-sm);
  }
</style>
