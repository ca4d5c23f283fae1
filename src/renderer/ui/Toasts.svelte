<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';
  import { dismissToast, toasts } from './toasts.svelte.ts';
</script>

<section aria-label="Messages" aria-live="polite">
  {#each toasts as { id, text, tone } (id)}
    <div>
      <Notice {tone}>
        {text}
        {#snippet actions()}<Button icon={X} label="Dismiss" onclick={() => dismissToast(id)} />{/snippet}
      </Notice>
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    right: var(--space-4);
    bottom: var(--space-6);
    z-index: 500;
    display: grid;
    gap: var(--space-2);
    width: 380px;
  }
  div {
    overflow: hidden;
    border-radius: var(--radius-lg);
    box-shadow: var(--shadow);
  }
</style>
