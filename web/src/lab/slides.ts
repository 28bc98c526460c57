/** Cuts a result into what fits on one screen. */
import { range } from "../lib/format";
import type { Section } from "../protocol";

export type Block = Section["blocks"][number];

export interface Slide {
  title: string;
  blocks: Block[];
}

const MOST_ROWS = 12;
const ROOM = 6;
const SIZE = { chart: 1, diagram: 2, table: 6, note: 0 };

/** A chart with many lines has a long legend, and needs the whole height. */
const sizeOf = (block: Block): number => (block.kind === "chart" && block.series.length > 3 ? 2 : SIZE[block.kind]);

/** Remarks on the whole run, which have no figure to stand beside. */
export const isPreface = (section: Section): boolean => section.blocks.every(({ kind }) => kind === "note");

function inPieces(block: Block): Block[] {
  if (block.kind !== "table" || block.rows.length <= MOST_ROWS) return [block];
  const pieces = Math.ceil(block.rows.length / MOST_ROWS);
  const rows = Math.ceil(block.rows.length / pieces);
  return range(0, pieces - 1).map((piece) => ({ ...block, rows: block.rows.slice(piece * rows, (piece + 1) * rows) }));
}

export function slidesOf(sections: Section[]): Slide[] {
  return sections
    .filter((section) => !isPreface(section))
    .flatMap(({ title, blocks }) => {
      const slides: Slide[] = [{ title, blocks: [] }];
      let used = 0;
      for (const block of blocks.flatMap(inPieces)) {
        if (used + sizeOf(block) > ROOM) {
          slides.push({ title, blocks: [] });
          used = 0;
        }
        slides[slides.length - 1].blocks.push(block);
        used += sizeOf(block);
      }
      return slides;
    });
}
