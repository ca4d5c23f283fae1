<!-- One constant, whose value can be set without editing the file. An empty field goes back to the declared value. -->
<script lang="ts">
  import type { Constant } from '../engine/protocol.ts';
  import type { WhatIf } from '../workbench/what-if.svelte.ts';

  const { constant, whatIf }: { constant: Constant; whatIf: WhatIf } = $props();
  const override = $derived(whatIf.overrideOf(constant.name));
  let text = $derived(override ?? constant.value);

  function commit(): void {
    const value = text.trim();
    whatIf.override(constant.name, value === '' || value === constant.declared ? undefined : value);
    text = override ?? constant.value;
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = event.key === 'ArrowUp' ? 1 : event.key === 'ArrowDown' ? -1 : 0;
    if (event.key === 'Escape') text = override ?? constant.value;
    if (step === 0 || !/^-?\d{1,15}$/.test(text.trim())) return;
    event.preventDefault();
    text = String(Number(text) + step);
    commit();
  }
</script>

<label class="code" title="The file says {constant.name} = {constant.declared}. Set another value to try it.">
  <span class="truncate">{constant.name}</span>
  <span class="muted" aria-hidden="true">=</span>
  <input
    bind:value={text}
    class:overridden={override !== undefined}
    style:--length={Math.min(12, Math.max(2, text.length))}
    autocomplete="off"
    spellcheck="false"
    onchange={commit}
    {onkeydown}
  />
</label>

<style>
  label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-width: 0;
  }
  .truncate {
    flex: 1;
    max-width: 20ch;
  }
  input {
    flex: none;
    width: calc(var(--length) * 1ch + 2 * var(--space-2) + 3px);
    text-align: center;
  }
  .overridden {
    border-color: var(--warning);
    background: var(--warning-bg);
    font-weight: 600;
  }
</style>
