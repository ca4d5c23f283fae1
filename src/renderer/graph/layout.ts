/** Lays out the part of a diagram that is on show. */
import type { Diagram } from './diagram.ts';
import { handleText, isRule, measure, smallTextWidth } from './labels.ts';
import { arrangeInLayers } from './layers.ts';
import { LOOP_HEIGHT, routeEdges, type Band } from './routes.ts';
import { boundsOf, type Box, type LayoutStyle, type Scene, type SceneGroup, type SceneNode } from './scene.ts';

const GAP = 46;
const GAP_BEFORE_RULES = 32;
const GROUP_PADDING = 9;
const GROUP_TITLE = 14;
const HANDLE_SIZE = 16;

export function layOut(diagram: Diagram, shown: ReadonlyMap<string, string[]>, style: LayoutStyle): Scene {
  const rightward = style.direction === 'right';
  const nodes = [...shown].flatMap(([id, targets]): SceneNode[] => {
    const vertex = diagram.vertices.get(id);
    if (!vertex) return [];
    const folded = diagram.needs(id).length - targets.length;
    return [{ ...vertex, ...measure(vertex, style.columns), x: 0, y: 0, layer: 0, shown: targets, folded }];
  });
  if (nodes.length === 0) return { style, nodes, edges: [], groups: [], bounds: boundsOf([]) };

  const loopRoom = ({ id }: SceneNode): number => (diagram.links(id, id).length > 0 ? LOOP_HEIGHT : 0);
  const headroom = (node: SceneNode): number => loopRoom(node) + (node.group && rightward ? GROUP_TITLE : 0);
  const groupOf = ({ group }: SceneNode): string | undefined => group && `group${group.id}`;
  const layers = arrangeInLayers(
    nodes.map((node) => ({
      id: node.id,
      breadth: rightward ? node.height + headroom(node) : Math.max(node.width, node.group ? titleWidth(node) : 0),
      group: groupOf(node),
      targets: node.shown,
    })),
    rightward ? 7 : 12,
  );

  const members: SceneNode[][] = [];
  for (const node of nodes) {
    node.layer = layers.places.get(node.id)?.layer ?? 0;
    (members[node.layer] ??= []).push(node);
  }
  let along = 0;
  const bands = members.map((layer, index): Band => {
    if (index > 0) along += gapBefore(layer, members[index - 1], rightward);
    const above = rightward ? 0 : Math.max(...layer.map(loopRoom));
    const depth = Math.max(...layer.map(({ width, height }) => (rightward ? width : height)));
    const band = { start: along + above, end: along + above + depth };
    along = band.end;
    for (const node of layer) {
      const across = layers.places.get(node.id)?.across ?? 0;
      if (rightward && !isRule(node)) node.width = depth;
      node.x = rightward ? band.start : across - node.width / 2;
      node.y = rightward ? across - (node.height - headroom(node)) / 2 : band.start;
      node.handle = handleOf(node, rightward);
    }
    return band;
  });

  const groups = [...layers.groups].map(([id, [low, high]]): SceneGroup => {
    const inside = nodes.filter((node) => groupOf(node) === id);
    const { x, y, width, height } = boundsOf(
      inside.flatMap((node) => [node, { x: node.x, y: node.y - loopRoom(node) }]),
    );
    const [left, right] = rightward ? [x - GROUP_PADDING, x + width + GROUP_PADDING] : [low, high];
    const [top, bottom] = rightward ? [low, high] : [y - GROUP_PADDING - GROUP_TITLE, y + height + GROUP_PADDING + 6];
    const size = { width: Math.max(right - left, titleWidth(inside[0])), height: bottom - top };
    return { id, label: groupTitle(inside[0]), x: left, y: top, ...size };
  });
  const edges = routeEdges(diagram, nodes, bands, layers.lanes, rightward);
  const handles = nodes.flatMap(({ handle }) => handle ?? []);
  const bounds = boundsOf([...nodes, ...handles, ...groups, ...edges.flatMap(({ points }) => points)]);
  return { style, nodes, edges, groups, bounds };
}

function gapBefore(layer: SceneNode[], previous: SceneNode[], rightward: boolean): number {
  const gap = layer.every(isRule) ? GAP_BEFORE_RULES : GAP;
  const starting = layer.some(({ group }) => group && !previous.some((other) => other.group?.id === group.id));
  return rightward ? gap : gap - 8 + (starting ? GROUP_TITLE + GROUP_PADDING : 0);
}

function groupTitle({ group }: SceneNode): string {
  return group?.throughNot ? 'recursive through not' : 'recursive';
}

function titleWidth(node: SceneNode): number {
  return smallTextWidth(groupTitle(node)) + 10;
}

function handleOf(node: SceneNode, rightward: boolean): Box | undefined {
  // An unfolded rule folds along with its predicate.
  if (node.folded === 0 && (node.shown.length === 0 || node.shape === 'rule')) return undefined;
  const width = Math.max(HANDLE_SIZE, smallTextWidth(handleText(node)) + 10);
  const corner = rightward
    ? { x: node.x + node.width - 6, y: node.y + (node.height - HANDLE_SIZE) / 2 }
    : { x: node.x + (node.width - width) / 2, y: node.y + node.height - 4 };
  return { ...corner, width, height: HANDLE_SIZE };
}
