import type { RuleRow } from '../../explain/answers.ts';
import { REPORT_STYLE } from './html-style.ts';
import type { Part, PartLine } from './parts.ts';
import { partAnchor, phraser, type Phrase } from './phrases.ts';
import { escapeXml, renderMarked } from './plain-text.ts';
import { contentsOf, REPORT_VERSION, type Report } from './report.ts';

/** A longer part opens with only its top levels and its failing branches unfolded. */
const LONGEST_UNFOLDED = 60;

interface Entry {
  line: PartLine;
  rule?: RuleRow;
  depth: number;
}

/** The report as one page that needs no script and no other file. */
export function toHtml(report: Report): string {
  const { title, sections } = contentsOf(report);
  const phraseOf = phraser(sections);

  const list = (part: Part, tag: 'ol' | 'ul'): string => {
    const items = entriesOf(part).map(({ line, rule, depth }, index, all) => {
      const phrase = phraseOf(line, part);
      const id = phrase.anchor ? ` id="${phrase.anchor}"` : '';
      const words = content(rule ? withRule(phrase, rule) : phrase);
      const nextDepth = all.at(index + 1)?.depth ?? 0;
      if (nextDepth > depth) {
        const met = line.row.kind === 'atom' && phrase.met;
        const open = all.length <= LONGEST_UNFOLDED || part.number || depth === 0 || !met;
        return `<li><details${open ? ' open' : ''}><summary class="line"${id}>${words}</summary></details><ul>`;
      }
      return `<li><div class="line"${id}>${words}</div></li>${'</ul></li>'.repeat(depth - nextDepth)}`;
    });
    return `<${tag}>\n${items.join('\n')}\n</${tag}>`;
  };

  const body = sections.flatMap(({ heading, paragraphs, alarm, numbered, parts }) => [
    `<section${alarm ? ' class="alarm"' : ''}>`,
    `<h2>${marked(heading)}</h2>`,
    ...paragraphs.map((paragraph) => `<p>${marked(paragraph)}</p>`),
    ...parts.map((part) =>
      part.number
        ? `<div class="part">${partHeading(part.number, part.continues)}\n${list(part, 'ul')}</div>`
        : list(part, numbered ? 'ol' : 'ul'),
    ),
    '</section>',
  ]);
  const model = report.modelNumber === undefined ? '' : `, model ${report.modelNumber}`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="whyl-report" content="${REPORT_VERSION}">
<title>${renderMarked(title, escapeXml, escapeXml)} · ${escapeXml(report.fileName)}</title>
<style>${REPORT_STYLE}</style>
</head>
<body>
<header>
<h1>${marked(title)}</h1>
<p>From ${code(report.fileName)}${model}. ✓ marks what holds, and ✗ what does not.</p>
</header>
<main>
${body.join('\n')}
</main>
</body>
</html>
`;
}

/** The lines of a part, where an atom shares its line with the only rule beneath it. */
function entriesOf({ lines }: Part): Entry[] {
  const entries: Entry[] = [];
  /** The depths of the rules taken up that are above the current line. */
  const takenUp: number[] = [];
  for (const line of lines) {
    while (line.depth <= (takenUp.at(-1) ?? -1)) takenUp.pop();
    const last = entries.at(-1);
    const above = last?.line.opens && !last.rule && last.line.row.kind === 'atom' ? last.line : undefined;
    const isOnly = (above?.row.children ?? above?.node?.rows)?.length === 1;
    if (last && isOnly && line.row.kind === 'rule' && !line.continuedIn) {
      last.rule = line.row;
      takenUp.push(line.depth);
    } else entries.push({ line, depth: line.depth - takenUp.length });
  }
  return entries;
}

/** The rule is named only if no remark gives its line already. */
function withRule(phrase: Phrase, { text, rule, source, comment }: RuleRow): Phrase {
  const named = phrase.remarks.some((remark) => new RegExp(`\\bline ${rule.line}\\b`).test(remark));
  const lead = phrase.remarks.slice(0, -1);
  const last = [...phrase.remarks.slice(-1), text].join(text.startsWith('the ') ? '; ' : ' ');
  return { ...phrase, remarks: named ? phrase.remarks : [...lead, last], source, comment };
}

function partHeading(number: number, continues: number | undefined): string {
  const back = continues ? ` <a href="#${partAnchor(continues)}">continues part ${continues}</a>` : '';
  return `<h3 id="${partAnchor(number)}">Part ${number}${back}</h3>`;
}

function content({ met, subject, remarks, source, comment, link }: Phrase): string {
  return [
    met === true && '<span class="mark met" role="img" aria-label="true">✓</span>',
    met === false && '<span class="mark" role="img" aria-label="false">✗</span>',
    source === undefined || met !== undefined ? marked(subject) : `<span class="rule">${marked(subject)}</span>`,
    remarks.length > 0 && `<span class="remark">${remarks.map(marked).join('; ')}</span>`,
    source && `<code class="source">${escapeXml(source)}</code>`,
    comment && `<q>${escapeXml(comment)}</q>`,
    link && `<a href="#${link.anchor}">${marked(link.text)}</a>`,
  ]
    .filter(Boolean)
    .join(' ');
}

function marked(text: string): string {
  return renderMarked(text, escapeXml, code);
}

function code(text: string): string {
  return `<code>${escapeXml(text)}</code>`;
}
