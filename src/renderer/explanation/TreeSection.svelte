<!-- A titled tree, with the buttons that unfold and fold it. -->
<script lang="ts">
  import ChevronsDownUp from '@lucide/svelte/icons/chevrons-down-up';
  import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down';
  import type { ComponentProps } from 'svelte';
  import Button from '../ui/Button.svelte';
  import Marked from '../ui/Marked.svelte';
  import Section from './Section.svelte';
  import Tree from './Tree.svelte';

  interface Props extends Omit<ComponentProps<typeof Tree>, 'label'> {
    title: string;
    /** The tree's name, if it is not the title. */
    label?: string;
    lead?: string;
    /** The atoms that stay unfolded when all is folded. */
    roots?: string[];
  }

  const { title, label = title, lead, roots = [], ...rest }: Props = $props();
  let section: Section;
  let tree = $state<Tree>();

  export function reveal(): void {
    section.reveal();
  }
</script>

<Section bind:this={section} {title}>
  {#snippet tools()}
    {#if rest.rows.some((row) => row.children?.length || (row.kind === 'atom' && rest.store))}
      <Button icon={ChevronsUpDown} label="Unfold all" onclick={() => tree?.unfold()} />
      <Button icon={ChevronsDownUp} label="Fold all" onclick={() => rest.branches.reset(roots)} />
    {/if}
  {/snippet}
  {#if lead}<p><Marked text={lead} /></p>{/if}
  {#if rest.rows.length > 0}<Tree bind:this={tree} {label} {...rest} />{/if}
</Section>
