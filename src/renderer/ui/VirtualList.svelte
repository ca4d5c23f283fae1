<!-- Draws only the rows in view, of `count` rows of one height. It fills its parent. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    count: number;
    row: Snippet<[index: number]>;
    rowHeight?: number;
    /** Told which rows are drawn (`end` is exclusive), so that the caller can fetch them. */
    onrange?: (start: number, end: number) => void;
  }

  const { count, row, rowHeight = 24, onrange, ...rest }: Props = $props();

  const OVERSCAN = 8;
  /** Browsers cap an element's height. Past this, a pixel of scrolling stands for more than a pixel of rows. */
  const MAX_HEIGHT = 8_000_000;

  let viewport: HTMLElement;
  let scrollTop = $state(0);
  /** Observed, since reading a size at once would lay the whole window out in the task that fills it. */
  let box = $state.raw<DOMRectReadOnly>();
  const height = $derived(box?.height ?? 0);

  const total = $derived(Math.min(count * rowHeight, MAX_HEIGHT));
  const scale = $derived(total < MAX_HEIGHT ? 1 : (count * rowHeight - height) / (total - height));
  const scrolled = $derived(Math.max(0, Math.min(scrollTop, total - height)));
  const top = $derived(scrolled * scale);
  const start = $derived(Math.max(0, Math.floor(top / rowHeight) - OVERSCAN));
  const end = $derived(Math.min(count, Math.ceil((top + height) / rowHeight) + OVERSCAN));
  const indexes = $derived(Array.from({ length: Math.max(0, end - start) }, (_, index) => start + index));

  let awaited: number | undefined;

  $effect(() => onrange?.(start, end));

  $effect(() => {
    if (box && awaited !== undefined) reveal(awaited);
    awaited = box ? undefined : awaited;
  });

  /** Scrolls just far enough to show the row. Before the list is laid out, that waits until it is. */
  export function reveal(index: number): void {
    if (!box) {
      awaited = index;
      return;
    }
    const wanted = Math.min(index * rowHeight, Math.max(top, (index + 1) * rowHeight - height));
    if (wanted !== top) scrollTop = viewport.scrollTop = wanted / scale;
  }
</script>

<div
  bind:this={viewport}
  bind:contentRect={box}
  {...rest}
  class={['viewport', rest.class]}
  onscroll={() => (scrollTop = viewport.scrollTop)}
>
  <div class="rows" role="presentation" style:height="{total}px">
    {#each indexes as index (index)}
      <div
        class="row"
        role="presentation"
        style:height="{rowHeight}px"
        style:top="{index * rowHeight - top + scrolled}px"
      >
        {@render row(index)}
      </div>
    {/each}
  </div>
</div>

<style>
  .viewport {
    flex: 1;
    height: 100%;
    min-height: 0;
    overflow: auto;
  }
  .rows {
    position: relative;
    overflow-y: clip;
  }
  .row {
    position: absolute;
    right: 0;
    left: 0;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
</style>
