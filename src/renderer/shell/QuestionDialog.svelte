<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { questions } from './question.svelte.ts';
</script>

{#each questions.slice(0, 1) as question (question)}
  <Dialog title={question.title} onclose={() => question.answer(undefined)}>
    <p>{question.message}</p>
    {#snippet actions()}
      <Button variant="outline" onclick={() => question.answer(undefined)}>Cancel</Button>
      {#each question.choices as choice, index (choice)}
        {@const last = index === question.choices.length - 1}
        <Button
          variant={last ? 'primary' : 'outline'}
          data-autofocus={last || undefined}
          onclick={() => question.answer(choice)}
        >
          {choice}
        </Button>
      {/each}
    {/snippet}
  </Dialog>
{/each}
