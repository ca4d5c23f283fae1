<!-- Everything that makes the results differ from the file's own, each with a way to undo it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from '../ui/Button.svelte';
  import { ruleExcerpt } from '../workbench/rule-excerpt.ts';
  import type { Workbench } from '../workbench/workbench.svelte.ts';

  const MAX_SHOWN = 50;

  const { workbench }: { workbench: Workbench } = $props();
  const { whatIf, runner } = $derived(workbench);
  const changes = $derived([
    ...whatIf.pins.map(({ atom, holds }) => ({
      text: atom,
      state: `pinned ${holds}`,
      undoLabel: `Unpin ${atom}`,
      undo: () => whatIf.pin(atom, undefined),
    })),
    ...whatIf.constants.map(([name, value]) => ({
      text: `${name} = ${value}`,
      state: runner.constants.some((constant) => constant.name === name) ? 'set' : 'not declared',
      undoLabel: `Reset ${name}`,
      undo: () => whatIf.override(name, undefined),
    })),
    ...whatIf.disabled.slice(0, MAX_SHOWN).map((start) => {
      const text = ruleExcerpt(workbench.text, start);
      return { text, state: 'off', undoLabel: `Switch on ${text}`, undo: () => whatIf.toggleRule(start) };
    }),
  ]);
</script>

{#if whatIf.count > 0}
  <div class="what-if" role="group" aria-label="What if">
    <div class="head">
      <h3 class="section-title">What if</h3>
      <Button onclick={() => whatIf.clear()}>Clear all</Button>
    </div>
    <ul>
      {#each changes as { text, state, undoLabel, undo }, index (index)}
        <li>
          <code class="truncate" title={text}>{text}</code>
          <span>{state}</span>
          <Button icon={X} label={undoLabel} onclick={undo} />
        </li>
      {/each}
      {#if whatIf.count > changes.length}<li><span>and {whatIf.count - changes.length} more</span></li>{/if}
    </ul>
  </div>
{/if}

<style>
  .what-if {
    flex: none;
    padding: 2px 0;
    border-bottom: 1px solid var(--border);
    background: var(--warning-bg);
  }
  .head,
  li {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    padding: 0 var(--space-2) 0 var(--space-3);
  }
  h3,
  code {
    flex: 1;
  }
  h3,
  span {
    color: var(--warning);
    font-size: var(--text-xs);
    white-space: nowrap;
  }
  ul {
    max-height: calc(4.5 * var(--control-height));
    overflow-y: auto;
  }
</style>
