<!-- An atom that may wrap after an underscore, a comma or a bracket, and elsewhere only if it must. -->
<script lang="ts">
  const { atom }: { atom: string } = $props();
  const parts = $derived(atom.length > 300 ? [atom] : atom.split(/(?<=[_,(])/));
</script>

<code>
  {#each parts as part, index (index)}{part}<wbr />{/each}
</code>

<style>
  code {
    overflow-wrap: anywhere;
  }
</style>
