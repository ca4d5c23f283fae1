<span title="These are the last good results. They are not those of the text as it is now.">Stale</span>

<style>
  span {
    flex: none;
    padding: 1px 6px;
    border-radius: var(--radius);
    background: var(--warning-bg);
    color: var(--warning);
    font-size: var(--text-xs);
    font-weight: 600;
  }
</style>
