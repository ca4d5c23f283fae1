<!-- True is a tick and false a cross, so that neither rests on colour. -->
<script lang="ts">
  interface Props {
    holds: boolean;
    /** What a screen reader says, if not "true" or "false". */
    label?: string;
  }

  const { holds, label }: Props = $props();
</script>

<svg class:holds viewBox="0 0 16 16" width="16" height="16" role="img" aria-label={label ?? String(holds)}>
  <rect x="1" y="1" width="14" height="14" rx={holds ? 7 : 3} />
  <path d={holds ? 'M4.9 8.3l2.1 2.1 4.1-4.6' : 'M5.5 5.5l5 5m0-5l-5 5'} />
</svg>

<style>
  svg {
    fill: var(--false-bg);
    color: var(--false);
    vertical-align: -3px;
  }
  .holds {
    fill: var(--true-bg);
    color: var(--true);
  }
  path {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
