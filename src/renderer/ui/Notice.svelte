<!-- A strip across a pane that says something and may offer actions. -->
<script lang="ts">
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  interface Props {
    tone?: 'info' | 'warning' | 'error';
    children: Snippet;
    actions?: Snippet;
  }

  const { tone = 'info', children, actions }: Props = $props();
  const Icon = $derived({ info: Info, warning: TriangleAlert, error: CircleX }[tone]);
</script>

<div class="notice {tone}" role={tone === 'error' ? 'alert' : 'status'}>
  <span class="icon"><Icon size={15} aria-hidden="true" /></span>
  <div class="message">{@render children()}</div>
  {#if actions}<div class="actions">{@render actions()}</div>{/if}
</div>

<style>
  .notice {
    --tone: var(--accent);
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: flex-start;
    gap: var(--space-1) var(--space-2);
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-3);
    background: var(--bg-selected);
    font-size: var(--text-sm);
  }
  .warning {
    --tone: var(--warning);
    background: var(--warning-bg);
  }
  .error {
    --tone: var(--error);
    background: var(--error-bg);
  }
  .icon {
    display: flex;
    align-items: center;
    height: var(--control-height);
    color: var(--tone);
  }
  .message {
    flex: 1 1 140px;
    min-width: 0;
    padding: var(--space-1) 0;
    overflow-wrap: anywhere;
  }
  .actions {
    display: flex;
    gap: var(--space-1);
    margin-left: auto;
  }
</style>
