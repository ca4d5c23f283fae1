<!-- The answer about one atom: its derivation at once, and its verdict and fixes as they come. A proof leads. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Wrench from '@lucide/svelte/icons/wrench';
  import type { Explanation, Row } from '../../core/api/index.ts';
  import Button from '../ui/Button.svelte';
  import Marked from '../ui/Marked.svelte';
  import Menu from '../ui/Menu.svelte';
  import { isChoice } from '../workbench/answers/rows.ts';
  import type { Question } from '../workbench/question.ts';
  import { voiced } from '../workbench/voice.svelte.ts';
  import type { Workbench } from '../workbench/workbench.svelte.ts';
  import AtomChanges from './AtomChanges.svelte';
  import AtomText from './AtomText.svelte';
  import FixesSection from './FixesSection.svelte';
  import ProofSection from './proof/ProofSection.svelte';
  import Reason from './Reason.svelte';
  import SearchStatus from '../ui/SearchStatus.svelte';
  import Section from './Section.svelte';
  import TreeSection from './TreeSection.svelte';

  interface Props {
    workbench: Workbench;
    explanation: Explanation;
    question: Question;
  }

  const { workbench, explanation, question }: Props = $props();
  const { answers, whatIf, model } = $derived(workbench);
  const atom = $derived(explanation.atom);
  const holds = $derived(explanation.nodes[atom].holds);
  const lead = $derived(answers.store?.leads.get(atom));
  const root: Row[] = $derived([{ kind: 'atom', atom, holds, said: lead?.said?.atom }]);
  const verdict = $derived(answers.verdict.soFar);
  const hasModel = $derived(workbench.results?.hasModel);
  const pinned = $derived(whatIf.pinOf(atom));
  const pins = $derived(
    [true, false].map((value) => ({
      label: `Only models where it is ${value}`,
      checked: pinned === value,
      run: () => whatIf.pin(atom, pinned === value ? undefined : value),
    })),
  );
  const hasReasons = $derived(answers.verdict.result !== undefined && !answers.verdict.isBare);
  const shortfall = $derived(
    verdict?.verdict === 'unknown'
      ? 'It had no answer yet.'
      : hasReasons && !verdict?.minimal && 'The reasons given are not known to be minimal.',
  );
  const place = $derived(!hasModel ? 'the candidate' : model?.number ? `model ${model.number}` : 'this model');

  let across = $state<{ reveal(): void }>();
</script>

<div class="head">
  {#if !hasModel}
    <Button icon={ArrowLeft} label="Back to the conflict" onclick={() => answers.closeAnswer()} />
  {:else if answers.matches.pattern}
    <Button
      icon={ArrowLeft}
      label="Back to {answers.matches.pattern}"
      onclick={() => (answers.matches.isOnShow = true)}
    />
  {:else if answers.history.length > 0}
    <Button icon={ArrowLeft} label="Back to {answers.history.at(-1)?.atom}" onclick={() => answers.back()} />
  {/if}
  <h2>
    Why <AtomText {atom} /> <span class:holds>{holds ? 'holds' : 'does not hold'}</span>{hasModel
      ? ''
      : ' in the candidate'}
  </h2>
</div>

<!-- The reason for a choice is whether it was forced, which the verdict tells. -->
{#if lead && !(hasModel && isChoice(explanation.nodes[atom]))}<Reason {workbench} {lead} />{/if}

{#if hasModel}
  <div class="verdict" data-verdict={verdict?.verdict}>
    <p aria-live="polite">
      {#if verdict}
        <Marked text={voiced(verdict)} />
        {#if verdict.nearest}
          <button type="button" onclick={() => across?.reveal()}>See how</button>
        {:else if answers.verdict.isBare}
          <button type="button" onclick={() => answers.verdict.findReasons()}>
            {verdict.verdict === 'sometimes' ? 'Find the nearest that differs' : 'Find out why'}
          </button>
        {/if}
      {/if}
    </p>
    <SearchStatus
      search={answers.verdict}
      doing={verdict ? 'Looking for the reasons' : 'Checking the other models'}
      {shortfall}
    />
  </div>
{/if}

<div class="actions">
  <Button variant="outline" icon={Wrench} onclick={() => answers.findFixes()}>
    What would make it {holds ? 'fail' : 'hold'}?
  </Button>
  <Menu label={pinned === undefined ? 'Pin' : `Pinned ${pinned}`} items={pins} />
</div>

{#if answers.fixes.state !== 'idle'}
  <FixesSection
    {workbench}
    title="What would make it {holds ? 'fail' : 'hold'}"
    search={answers.fixes}
    aim={{ atom, holds: !holds }}
  />
{/if}

{#if verdict && verdict.rows.length > 0}
  {@const { outline, rows, warnings } = verdict}
  <ProofSection {workbench} title="Why it is forced" rows={outline ?? rows} {warnings} branches={question.story} />
{/if}

<TreeSection
  {workbench}
  title="In {place}"
  label="Explanation"
  rows={root}
  roots={[atom]}
  branches={question.derivation}
  store={answers.store}
/>

{#if verdict?.nearest}
  {@const { nearest, nearestModel } = verdict}
  <Section bind:this={across} title="Nearest model where it {holds ? 'fails' : 'holds'}">
    {#snippet tools()}
      {#if nearestModel !== undefined}
        <Button variant="outline" onclick={() => answers.showModel(nearestModel)}>Show that model</Button>
      {/if}
    {/snippet}
    <AtomChanges
      difference={nearest}
      words={['true there', 'false there']}
      spelt
      onask={(other) => workbench.ask(other)}
    />
  </Section>
{/if}

<style>
  .head {
    display: flex;
    gap: var(--space-1);
    padding: var(--space-3) var(--space-3) 0;
  }
  .head > :global(button) {
    margin-left: -6px;
  }
  h2 {
    min-width: 0;
    padding-top: 2px;
    padding-bottom: 2px;
    font-size: var(--text-lg);
  }
  h2 :global(code) {
    font-size: 0.94em;
  }
  h2 span {
    color: var(--false);
    white-space: nowrap;
  }
  h2 .holds {
    color: var(--true);
  }
  /* Room is kept for the verdict, so that its arrival does not move the tree. */
  .verdict {
    display: grid;
    align-content: center;
    min-height: 46px;
  }
  p {
    padding: 0 var(--space-3);
    color: var(--fg-muted);
    overflow-wrap: anywhere;
    text-wrap: pretty;
  }
  p button {
    color: var(--accent);
    text-decoration: underline;
    text-underline-offset: 2px;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    padding: var(--space-1) var(--space-3) var(--space-3);
  }
</style>
