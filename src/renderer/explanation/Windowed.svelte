<!--
  Draws only the lines near the viewport, of lines whose heights differ. It has no scroller of its own, so that several
  trees can share a page. Lines are drawn in blocks, and a block that is left out keeps the height that it last had.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';

  interface Props {
    count: number;
    line: Snippet<[index: number]>;
    /** A line to draw even when it is out of view. */
    keep: number;
    ondrawn: (indexes: number[]) => void;
  }

  const { count, line, keep, ondrawn }: Props = $props();

  const BLOCK = 16;
  const GUESSED_LINE_HEIGHT = 30;
  const MARGIN = 200;

  const heights = new SvelteMap<number, number>();
  /** A resize or a scroll may still be reported after the lines are gone. */
  let element: HTMLElement | null = null;
  /** How far the top of the lines is above the top of the window. */
  let scrolled = $state(0);
  let innerHeight = $state(0);

  const layout = $derived.by(() => {
    const blocks: { block: number; gap: number; indexes: number[] }[] = [];
    let [top, gap] = [0, 0];
    for (let block = 0; block * BLOCK < count; block += 1) {
      const length = Math.min(BLOCK, count - block * BLOCK);
      const height = heights.get(block) ?? length * GUESSED_LINE_HEIGHT;
      const near = top + height > scrolled - MARGIN && top < scrolled + innerHeight + MARGIN;
      top += height;
      if (near || block === Math.floor(keep / BLOCK)) {
        blocks.push({ block, gap, indexes: Array.from({ length }, (_, index) => block * BLOCK + index) });
        gap = 0;
      } else gap += height;
    }
    return { blocks, gap };
  });

  $effect(() => ondrawn(layout.blocks.flatMap(({ indexes }) => indexes)));

  function locate(): void {
    if (element) scrolled = Math.max(0, -element.getBoundingClientRect().top);
  }

  function measure(block: number, height: number): void {
    if (height > 0) heights.set(block, height);
    locate();
  }
</script>

<svelte:window bind:innerHeight onscrollcapture={locate} />

<div bind:this={element} role="presentation">
  {#each layout.blocks as { block, gap, indexes } (block)}
    <div class="gap" role="presentation" style:height="{gap}px"></div>
    <div
      role="presentation"
      bind:contentRect={null, (box?: DOMRectReadOnly | null) => measure(block, box?.height ?? 0)}
    >
      {#each indexes as index (index)}{@render line(index)}{/each}
    </div>
  {/each}
  <div class="gap" role="presentation" style:height="{layout.gap}px"></div>
</div>

<style>
  .gap {
    overflow-anchor: none;
  }
</style>
