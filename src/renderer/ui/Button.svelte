<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    variant?: 'primary' | 'outline' | 'quiet';
    icon?: LucideIcon;
    /** The name and tooltip of a button that shows only an icon. */
    label?: string;
  }

  const { variant = 'quiet', icon: Icon, label, children, class: extraClass, ...rest }: Props = $props();
</script>

<button type="button" class={[variant, { square: !children }, extraClass]} aria-label={label} title={label} {...rest}>
  {#if Icon}<Icon size={15} strokeWidth={1.75} aria-hidden="true" />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 var(--space-2);
    border: 1px solid transparent;
    border-radius: var(--radius);
    font-size: var(--text-sm);
    font-weight: 500;
    white-space: nowrap;
  }
  .outline {
    border-color: var(--border-strong);
    background: var(--bg);
  }
  .outline,
  .primary {
    padding: 0 var(--space-3);
  }
  .square {
    width: var(--control-height);
    padding: 0;
  }
  button:hover:enabled,
  button[aria-expanded='true'] {
    background: var(--bg-hover);
  }
  button[aria-pressed='true']:enabled {
    background: var(--bg-selected);
    color: var(--accent);
  }
  .primary,
  .primary:hover:enabled {
    background: var(--accent);
    color: var(--on-accent);
    outline-offset: 2px;
  }
  .primary:hover:enabled {
    filter: brightness(1.08);
  }
  button:disabled {
    opacity: 0.45;
  }
</style>
