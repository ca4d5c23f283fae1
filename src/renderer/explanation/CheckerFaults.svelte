<!-- What the independent checker rejected. It stands above every tab, and cannot be dismissed. -->
<script lang="ts">
  import Marked from '../ui/Marked.svelte';
  import Notice from '../ui/Notice.svelte';

  const { faults }: { faults: string[] } = $props();
</script>

{#if faults.length > 0}
  <Notice tone="error">
    <strong>Whyl’s own checker rejected a step.</strong>
    This is a bug in Whyl, not in your program. Do not rely on this explanation.
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the list scrolls) -->
    <ul tabindex="0" aria-label="What the checker rejected">
      {#each faults as fault, index (index)}<li><Marked text={fault} /></li>{/each}
    </ul>
  </Notice>
{/if}

<style>
  ul {
    max-height: 25vh;
    padding-left: var(--space-4);
    overflow-y: auto;
  }
</style>
