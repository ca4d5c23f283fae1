<script lang="ts">
  import Marked from '../ui/Marked.svelte';
  import Notice from '../ui/Notice.svelte';
  import type { Workbench } from '../workbench/workbench.svelte.ts';
  import AnswerView from './AnswerView.svelte';
  import ConflictView from './ConflictView.svelte';
  import Placeholder from './Placeholder.svelte';

  const MAX_FAULTS = 5;

  const { workbench }: { workbench: Workbench } = $props();
  const { answers, explanation, results, runner } = $derived(workbench);
  const faults = $derived(answers.store?.faults ?? []);
  const subject = $derived(explanation?.atom ?? answers.conflicts.current?.number);
  let page: HTMLElement;

  $effect(() => {
    void subject;
    page.scrollTop = 0;
  });
</script>

{#if faults.length > 0}
  <Notice tone="error">
    <strong>Whyl’s own checker rejected a step.</strong>
    This is a bug in Whyl, not in your program. Do not rely on this explanation.
    {#each faults.slice(0, MAX_FAULTS) as fault (fault)}<p><Marked text={fault} /></p>{/each}
    {#if faults.length > MAX_FAULTS}<p>And {faults.length - MAX_FAULTS} more.</p>{/if}
  </Notice>
{/if}
<div bind:this={page} class="page">
  {#if explanation && answers.question}
    <AnswerView {workbench} {explanation} question={answers.question} />
  {:else if results && !results.hasModel}
    <ConflictView {workbench} />
  {:else if results}
    <Placeholder title="Nothing to explain yet">
      Write a fact or a rule, or ask about any atom in the box above the model.
    </Placeholder>
  {:else if runner.state === 'invalid'}
    <Placeholder title="Nothing to explain yet">Explanations appear once the program’s errors are mended.</Placeholder>
  {/if}
</div>

<style>
  .page {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
  }
</style>
