<script lang="ts">
  import Toasts from './ui/Toasts.svelte';
</script>

<Toasts />
