/** The gutter that shows which rules fire. A click on a mark switches the rules that start on its line. */
import { type Extension, RangeSet, StateEffect, StateField, type Text } from '@codemirror/state';
import { gutter, GutterMarker } from '@codemirror/view';
import type { Span } from '../../core/syntax/index.ts';
import { counted, formatCount } from '../../core/support/index.ts';
import type { RuleState } from '../workbench/workbench.svelte.ts';

type Look = 'fires' | 'broken' | 'fact' | 'idle' | 'unknown' | 'off';

class RuleMarker extends GutterMarker {
  constructor(
    readonly look: Look,
    readonly title: string,
  ) {
    super();
  }

  override eq(other: RuleMarker): boolean {
    return other.look === this.look && other.title === this.title;
  }

  override toDOM(): HTMLElement {
    return Object.assign(document.createElement('div'), { className: `rule-mark ${this.look}`, title: this.title });
  }
}

function markerFor(rules: RuleState[], offCount: number): RuleMarker {
  if (offCount > 0) return new RuleMarker('off', 'Switched off. Click to switch on.');
  const action = `Click to switch ${rules.length > 1 ? `all ${rules.length} on this line` : 'it'} off.`;
  if (rules.every(({ kind }) => kind === 'fact')) return new RuleMarker('fact', `A fact. ${action}`);
  if (rules.some(({ isBroken }) => isBroken)) return new RuleMarker('broken', `The candidate breaks this. ${action}`);
  if (rules.some(({ firing }) => firing === undefined)) return new RuleMarker('unknown', action);
  const firing = rules.reduce((sum, rule) => sum + (rule.firing ?? 0), 0);
  const instances = rules.reduce((sum, rule) => sum + rule.instances, 0);
  if (firing === 0) return new RuleMarker('idle', `Does not fire in this model. ${action}`);
  const share = instances > 1 ? ` (${formatCount(firing)} of ${counted(instances, 'instance')})` : '';
  return new RuleMarker('fires', `Fires in this model${share}. ${action}`);
}

const setMarkers = StateEffect.define<RangeSet<RuleMarker>>();

const markers = StateField.define<RangeSet<RuleMarker>>({
  create: () => RangeSet.empty,
  update: (value, { effects, changes }) => effects.findLast((each) => each.is(setMarkers))?.value ?? value.map(changes),
});

export function showRules(text: Text, rules: RuleState[], off: Span[]): StateEffect<RangeSet<RuleMarker>> {
  const lines = new Map<number, { rules: RuleState[]; offCount: number }>();
  const lineOf = ({ start }: Span): { rules: RuleState[]; offCount: number } => {
    const { from } = text.lineAt(Math.min(start, text.length));
    const entry = lines.get(from) ?? { rules: [], offCount: 0 };
    lines.set(from, entry);
    return entry;
  };
  for (const rule of rules) lineOf(rule.span).rules.push(rule);
  for (const span of off) lineOf(span).offCount++;
  const ranges = [...lines].map(([from, line]) => markerFor(line.rules, line.offCount).range(from));
  return setMarkers.of(RangeSet.of(ranges, true));
}

export function ruleGutter(toggleLine: (line: Span) => void): Extension {
  return [
    markers,
    gutter({
      class: 'rule-gutter',
      markers: (view) => view.state.field(markers),
      domEventHandlers: {
        click(_view, line) {
          toggleLine({ start: line.from, end: line.to });
          return true;
        },
      },
    }),
  ];
}
