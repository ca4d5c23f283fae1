<script lang="ts">
  import type { Workbench } from '../workbench/workbench.svelte.ts';

  const { workbench }: { workbench: Workbench } = $props();
</script>

<section aria-label="Graph" aria-busy={Boolean(workbench)}></section>
