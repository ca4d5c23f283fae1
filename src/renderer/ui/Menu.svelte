<!-- A button that drops a menu. The menu is a popover, so no pane clips it. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import Check from '@lucide/svelte/icons/check';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Button from './Button.svelte';
  import { movedIndex } from './list-keys.ts';
  import type { MenuItem } from './menu-item.ts';

  interface Props {
    label: string;
    items: readonly MenuItem[];
    icon?: LucideIcon;
    /** Shows only the icon; the label is then the tooltip. */
    iconOnly?: boolean;
    disabled?: boolean;
  }

  const { label, items, icon, iconOnly = false, disabled = false }: Props = $props();
  const id = $props.id();
  let open = $state(false);
  let menu: HTMLElement;

  const choices = (): HTMLElement[] => [...menu.querySelectorAll<HTMLElement>('button:enabled')];
  const checkable = $derived(items.some(({ checked }) => checked !== undefined));
  const trigger = $derived({ icon, disabled, popovertarget: id, 'aria-haspopup': true, 'aria-expanded': open });

  function place(): void {
    const anchor = menu.previousElementSibling?.getBoundingClientRect();
    if (!anchor) return;
    const fitsBelow = anchor.bottom + menu.offsetHeight + 8 < innerHeight;
    menu.style.left = `${Math.max(4, Math.min(anchor.left, innerWidth - menu.offsetWidth - 8))}px`;
    menu.style.top = `${fitsBelow ? anchor.bottom + 4 : Math.max(4, anchor.top - menu.offsetHeight - 4)}px`;
  }

  $effect(() => {
    if (!open) return;
    place();
    choices()[0]?.focus();
  });

  function onkeydown(event: KeyboardEvent): void {
    const all = choices();
    const next = movedIndex(event, all.indexOf(event.target as HTMLElement), all.length);
    if (next !== undefined) all[next].focus();
    if (event.key === 'Tab') menu.hidePopover();
  }

  function choose(item: MenuItem): void {
    menu.hidePopover();
    item.run();
  }
</script>

{#if iconOnly}
  <Button {...trigger} {label} />
{:else}
  <Button {...trigger}>{label}<ChevronDown size={12} aria-hidden="true" /></Button>
{/if}
<div
  bind:this={menu}
  {id}
  popover="auto"
  role="menu"
  aria-label={label}
  tabindex="-1"
  class:open
  ontoggle={(event) => (open = event.newState === 'open')}
  {onkeydown}
>
  {#each open ? items : [] as item, index (index)}
    {#if item.separated && index > 0}<hr />{/if}
    <button
      type="button"
      role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked={item.checked}
      disabled={item.disabled}
      tabindex="-1"
      onclick={() => choose(item)}
    >
      {#if checkable}<span class="check">
          {#if item.checked}<Check size={14} aria-hidden="true" />{/if}
        </span>{/if}
      <span class="label truncate">{item.label}</span>
      {#if item.hint}<kbd>{item.hint}</kbd>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    inset: auto;
    min-width: 180px;
    max-width: 420px;
    max-height: calc(100vh - 56px);
    margin: 0;
    padding: var(--space-1);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--bg-raised);
    color: var(--fg);
    box-shadow: var(--shadow);
    font: var(--text-md) var(--font-ui);
  }
  div:not(.open) {
    visibility: hidden;
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    height: var(--control-height);
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    outline: none;
  }
  button:hover:enabled {
    background: var(--bg-hover);
  }
  button:focus-visible {
    background: var(--bg-selected);
  }
  button:disabled {
    opacity: 0.45;
  }
  .check {
    display: flex;
    flex: 0 0 14px;
  }
  .label {
    flex: 1;
  }
  kbd {
    margin-left: var(--space-4);
  }
  hr {
    margin: var(--space-1) 0;
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>
