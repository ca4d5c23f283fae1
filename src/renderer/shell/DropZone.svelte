<!-- Opens files that are dropped anywhere on the window. -->
<script lang="ts">
  import { toastError } from '../ui/toasts.svelte.ts';
  import type { Workspace } from './workspace.svelte.ts';

  const { workspace }: { workspace: Workspace } = $props();
  /** Entering a child comes before leaving its parent, so the drag is outside only at zero. */
  let depth = $state(0);

  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  async function ondrop(event: DragEvent): Promise<void> {
    depth = 0;
    if (!hasFiles(event)) return;
    event.preventDefault();
    for (const file of [...(event.dataTransfer?.files ?? [])]) {
      await workspace.host.openDropped(file).then((opened) => workspace.open(opened), toastError);
    }
  }
</script>

<svelte:window
  ondragenter={(event) => hasFiles(event) && depth++}
  ondragleave={() => (depth = Math.max(0, depth - 1))}
  ondragover={(event) => hasFiles(event) && event.preventDefault()}
  {ondrop}
/>

{#if depth > 0}<div>Drop to open</div>{/if}

<style>
  div {
    position: fixed;
    inset: var(--space-2);
    z-index: 600;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-lg);
    background: color-mix(in srgb, var(--bg) 88%, transparent);
    color: var(--accent);
    font-size: var(--text-xl);
    pointer-events: none;
  }
</style>
