import { say, t, tr } from "../lib/i18n";
import { DiagramBlock } from "./DiagramBlock";
import { ResponseChart } from "./ResponseChart";
import type { Block } from "./slides";
import { TableBlock } from "./TableBlock";

/** Neighbours of one kind, which share a grid. */
function grouped(blocks: Block[]): Block[][] {
  const groups: Block[][] = [];
  for (const block of blocks) {
    const last = groups[groups.length - 1];
    if (last?.[0].kind === block.kind) last.push(block);
    else groups.push([block]);
  }
  return groups;
}

function shown(block: Block, place: number, under: string, sharedNote: string) {
  if (block.kind === "chart") return <ResponseChart key={place} chart={block} />;
  if (block.kind === "diagram") return <DiagramBlock key={place} diagram={block} noted={!!sharedNote} />;
  if (block.kind === "table") return <TableBlock key={place} table={block} titled={block.title === under} />;
  return (
    <p key={place} class={block.tone === "warning" ? "notice" : `lab-${block.tone}`}>
      {say(block.text)}
    </p>
  );
}

/** `under` is the heading above the blocks, which a table need not repeat. */
export function Blocks({ blocks, under }: { blocks: Block[]; under: string }) {
  return (
    <div class="lab-blocks">
      {grouped(blocks).map((group, index) => {
        const notes = new Set(group.map((block) => (block.kind === "diagram" ? block.note : "")));
        const sharedNote = notes.size === 1 ? [...notes][0] : "";
        const stretches = group.flatMap((block) => (block.kind === "chart" ? block.stretches : []));
        const shading = stretches.map(({ first, last, label }) =>
          t("Shaded, {first} to {last}: {label}", { first, last, label: tr(label) }),
        );
        return [
          [...new Set(shading)].map((words) => (
            <p key={words} class="lab-shading">
              {words}
            </p>
          )),
          <div key={index} class={`lab-group lab-${group[0].kind}s`} data-count={group.length}>
            {group.map((block, place) => shown(block, place, under, sharedNote))}
          </div>,
          sharedNote && <small key="note">{tr(sharedNote)}</small>,
        ];
      })}
    </div>
  );
}
