<!-- A message whose backticks mark program text. All of it stays text. -->
<script lang="ts">
  import { markedParts } from './marked.ts';

  const { text }: { text: string } = $props();
</script>

{#each markedParts(text) as part, index (index)}{#if part.code}<code>{part.text}</code>{:else}{part.text}{/if}{/each}
