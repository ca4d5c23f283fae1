<!-- The panes of the document in front. -->
<script lang="ts">
  import { onMount, tick, untrack } from 'svelte';
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
  import EditorCommands from '../editor/EditorCommands.svelte';
  import EditorPane from '../editor/EditorPane.svelte';
  import AnswerPane from '../explanation/AnswerPane.svelte';
  import ModelsPane from '../models/ModelsPane.svelte';
  import { handleCommands, runCommand } from '../ui/command-handlers.ts';
  import BottomPanel from './BottomPanel.svelte';
  import Divider from './Divider.svelte';
  import FileNotices from './FileNotices.svelte';
  import type { OpenDocument } from './open-document.svelte.ts';
  import { stepPane } from './pane-focus.ts';
  import { MIN_WIDTH, paneWidths } from './pane-sizes.ts';
  import StatusBar from './StatusBar.svelte';
  import type { Workspace } from './workspace.svelte.ts';

  const props: { workspace: Workspace; document: OpenDocument } = $props();
  // The view is made anew for each document, and must keep its own while it is taken down.
  const { workspace, document } = untrack(() => ({ ...props }));
  const { editor, workbench } = document;
  const { preferences } = workspace;

  const MIN_PANEL_HEIGHT = 84;
  const layout = $derived(preferences.layout);
  const total = $derived(innerWidth.current ?? 0);
  const widths = $derived(paneWidths(total, layout));
  const maxPanelHeight = $derived((innerHeight.current ?? 0) * 0.6);
  const panelHeight = $derived(Math.max(MIN_PANEL_HEIGHT, Math.min(layout.panelHeight, maxPanelHeight)));
  const panelShown = $derived(layout.panelShown || document.openedWithErrors || editor.places !== undefined);

  async function showSource(): Promise<void> {
    if (!layout.sourceShown) preferences.changeLayout({ sourceShown: true });
    await tick();
  }

  function showProblems(shown: boolean): void {
    editor.places = undefined;
    document.openedWithErrors = false;
    preferences.changeLayout({ panelShown: shown });
  }

  const problemsShown = $derived(panelShown && !editor.places);

  $effect(() => {
    if (workbench.diagnosedText !== workbench.text || !workbench.diagnostics.some((each) => each.severity === 'error'))
      return;
    if (!editor.edited) document.openedWithErrors ??= true;
  });

  $effect(() =>
    handleCommands({
      'view.problems': () => showProblems(!problemsShown),
      'view.source': () => preferences.changeLayout({ sourceShown: !layout.sourceShown }),
      'view.models': () => preferences.changeLayout({ modelsShown: !layout.modelsShown }),
      'view.wrap': () => preferences.changeLayout({ wrap: !layout.wrap }),
      'go.next-pane': () => stepPane(1),
      'go.previous-pane': () => stepPane(-1),
    }),
  );

  async function showModelsAndAsk(): Promise<void> {
    preferences.changeLayout({ modelsShown: true });
    await tick();
    await runCommand('model.ask');
  }

  $effect(() => handleCommands({ 'model.ask': !layout.modelsShown && showModelsAndAsk }, { override: true }));

  onMount(() => editor.view.focus());
</script>

<EditorCommands {editor} show={showSource} />

<main>
  <h1 class="visually-hidden">{document.name}</h1>
  <FileNotices {workspace} {document} />
  <div class="panes">
    {#if layout.sourceShown}
      <section aria-label="Source" data-pane tabindex="-1" style:width="{widths.source}px">
        <EditorPane {editor} wrap={layout.wrap} />
      </section>
      <Divider
        label="Width of the source"
        pane="left"
        size={widths.source}
        min={MIN_WIDTH.source}
        max={widths.source + widths.spare}
        onresize={(size) => preferences.changeLayout({ sourceWidth: size / total })}
      />
    {/if}
    <!-- It stays mounted while hidden, since it handles the commands that step through models. -->
    <section aria-label="Models" data-pane tabindex="-1" hidden={!layout.modelsShown} style:width="{widths.models}px">
      <ModelsPane {workbench} />
    </section>
    {#if layout.modelsShown}<Divider
        label="Width of the models"
        pane="left"
        size={widths.models}
        min={MIN_WIDTH.models}
        max={widths.models + widths.spare}
        onresize={(size) => preferences.changeLayout({ modelsWidth: size / total })}
      />{/if}
    <section aria-label="Answers" data-pane tabindex="-1" class="answers">
      <AnswerPane {workbench} />
    </section>
  </div>
  {#if panelShown}
    <Divider
      label="Height of the lower panel"
      pane="below"
      size={panelHeight}
      min={MIN_PANEL_HEIGHT}
      max={maxPanelHeight}
      onresize={(size) => preferences.changeLayout({ panelHeight: size })}
    />
    <section aria-label={problemsShown ? 'Problems' : 'Places'} data-pane tabindex="-1" style:height="{panelHeight}px">
      <BottomPanel
        {editor}
        {showSource}
        onclose={() => (editor.places ? (editor.places = undefined) : showProblems(false))}
      />
    </section>
  {/if}
</main>
<StatusBar {document} {problemsShown} />

<style>
  main,
  .panes {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  main,
  section {
    flex-direction: column;
  }
  section {
    display: flex;
    flex: none;
    min-width: 0;
    overflow: hidden;
  }
  .answers {
    flex: 1;
  }
</style>
