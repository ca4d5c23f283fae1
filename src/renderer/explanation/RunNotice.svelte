<!-- Why the results are missing or out of date, and the way on. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from '../ui/Button.svelte';
  import Marked from '../ui/Marked.svelte';
  import Notice from '../ui/Notice.svelte';
  import type { Workbench } from '../workbench/workbench.svelte.ts';

  const { workbench }: { workbench: Workbench } = $props();
  const { runner } = $derived(workbench);
  const earlier = $derived(runner.stale ? ' These results are stale: they are those of the last run.' : '');
</script>

{#snippet again()}<Button variant="outline" onclick={() => workbench.run()}>Solve again</Button>{/snippet}

{#if runner.state === 'failed'}
  <Notice tone="error" actions={again}><Marked text={runner.failure ?? ''} />{earlier}</Notice>
{:else if runner.state === 'stopped'}
  <Notice tone="warning" actions={again}>Stopped.{earlier}</Notice>
{/if}
{#if runner.notice}
  <Notice tone="error">
    <Marked text={runner.notice} />
    {#snippet actions()}<Button icon={X} label="Dismiss" onclick={() => (runner.notice = undefined)} />{/snippet}
  </Notice>
{/if}
