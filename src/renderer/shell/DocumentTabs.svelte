<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import X from '@lucide/svelte/icons/x';
  import Menu from '../ui/Menu.svelte';
  import type { Workspace } from './workspace.svelte.ts';

  const { workspace }: { workspace: Workspace } = $props();
  /** With more, some may be out of view in a narrow window, so a menu lists them all. */
  const ALWAYS_IN_VIEW = 2;
  const items = $derived(
    workspace.documents.map((document) => ({
      label: document.name,
      hint: document.changed ? 'changed' : undefined,
      checked: document === workspace.active,
      run: () => (workspace.active = document),
    })),
  );
</script>

<nav aria-label="Open files" onwheel={(event) => (event.currentTarget.scrollLeft += event.deltaY)}>
  {#each workspace.documents as document (document)}
    {@const active = document === workspace.active}
    <div
      class="tab"
      class:active
      class:changed={document.changed}
      {@attach (tab) => void (active && requestAnimationFrame(() => tab.scrollIntoView({ inline: 'nearest' })))}
    >
      <button
        type="button"
        class="name truncate"
        title={document.file?.path ?? document.name}
        aria-current={active ? 'page' : undefined}
        aria-label={document.changed ? `${document.name}, changed` : undefined}
        onclick={() => (workspace.active = document)}
        onauxclick={(event) => event.button === 1 && workspace.close(document)}
      >
        {document.name}
      </button>
      <button type="button" class="close" aria-label="Close {document.name}" onclick={() => workspace.close(document)}>
        <span class="dot"></span>
        <span class="cross"><X size={13} aria-hidden="true" /></span>
      </button>
    </div>
  {/each}
</nav>
{#if items.length > ALWAYS_IN_VIEW}<Menu icon={ChevronDown} iconOnly label="All open files" {items} />{/if}

<style>
  nav {
    display: flex;
    gap: 2px;
    min-width: 0;
    overflow-x: auto;
    scrollbar-width: none;
  }
  .tab {
    display: flex;
    align-items: center;
    min-width: 96px;
    max-width: 240px;
    height: 28px;
    padding-right: 2px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    color: var(--fg-muted);
    font-size: var(--text-sm);
    font-weight: 500;
  }
  .tab:hover {
    background: var(--bg-hover);
  }
  .tab.active {
    flex-shrink: 0;
    border-color: var(--border-strong);
    background: var(--bg);
    color: var(--fg);
  }
  .name {
    flex: 1 1 auto;
    height: 100%;
    padding: 0 2px 0 var(--space-3);
  }
  .close {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--row-height);
    height: var(--row-height);
    color: var(--fg-muted);
  }
  .close:hover {
    color: var(--fg);
  }
  .close span {
    display: flex;
    grid-area: 1 / 1;
    visibility: hidden;
  }
  .dot {
    width: 8px;
    height: 8px;
    border-radius: 50%;
    background: var(--accent);
  }
  .changed .close:not(:hover, :focus-visible) .dot,
  .tab:is(.active, :hover):not(.changed) .cross,
  .close:is(:hover, :focus-visible) .cross {
    visibility: visible;
  }
</style>
