<script lang="ts">
  import { connectWorkspace } from './shell/connect.ts';
  import Window from './shell/Window.svelte';
  import Notice from './ui/Notice.svelte';
  import { applyTheme } from './ui/theme.svelte.ts';
  import { messageOf } from './ui/toasts.svelte.ts';
  import Toasts from './ui/Toasts.svelte';

  applyTheme(matchMedia('(prefers-color-scheme: dark)').matches);
  const connecting = connectWorkspace();
</script>

{#await connecting then workspace}
  <Window {workspace} />
{:catch error}
  <main><Notice tone="error">Whyl could not start. {messageOf(error)}</Notice></main>
{/await}
<Toasts />
