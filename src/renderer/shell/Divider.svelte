<!-- The line between two panes. Dragging it, or an arrow key, changes the size of one of them. -->
<script lang="ts">
  interface Props {
    label: string;
    /** The side on which the pane lies whose size this is. */
    pane: 'left' | 'below';
    size: number;
    min: number;
    max: number;
    onresize: (size: number) => void;
  }

  const { label, pane, size, min, max, onresize }: Props = $props();
  const KEY_STEP = 24;
  let grabbedAt = $state<number>();

  const along = (event: PointerEvent): number => (pane === 'left' ? event.clientX : -event.clientY);
  const resize = (wanted: number): void => onresize(Math.max(min, Math.min(max, wanted)));

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    grabbedAt = along(event) - size;
  }

  function onkeydown(event: KeyboardEvent): void {
    const keys = [...(pane === 'left' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowDown', 'ArrowUp']), 'Home', 'End'];
    const index = keys.indexOf(event.key);
    if (index < 0) return;
    event.preventDefault();
    resize([size - KEY_STEP, size + KEY_STEP, min, max][index]);
  }
</script>

<!-- A separator that takes the focus is a widget in ARIA, which the compiler does not know. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  role="separator"
  tabindex="0"
  class={[pane, { dragging: grabbedAt !== undefined }]}
  aria-label={label}
  aria-orientation={pane === 'left' ? 'vertical' : 'horizontal'}
  aria-valuenow={Math.round(size)}
  aria-valuemin={min}
  aria-valuemax={Math.round(max)}
  {onkeydown}
  {onpointerdown}
  onpointermove={(event) => grabbedAt !== undefined && resize(along(event) - grabbedAt)}
  onlostpointercapture={() => (grabbedAt = undefined)}
></div>

<style>
  div {
    position: relative;
    z-index: 2;
    flex: 0 0 1px;
    outline: none;
    background: var(--border);
    touch-action: none;
  }
  div::after {
    content: '';
    position: absolute;
  }
  .left::after {
    inset: 0 -4px 0 -1px;
    cursor: col-resize;
  }
  .below::after {
    inset: -1px 0 -4px;
    cursor: row-resize;
  }
  div:is(:hover, :focus-visible, .dragging) {
    background: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
</style>
