/** Cuts a result into what fits on one screen. */
import type { Section } from "../protocol";

export type Block = Section["blocks"][number];

export interface Slide {
  title: string;
  blocks: Block[];
}

const ROOM = 6;
const SIZE = { chart: 1, diagram: 2, table: 6, note: 0 };

/** Remarks on the whole run, which have no figure to stand beside. */
export const isPreface = (section: Section): boolean => section.blocks.every(({ kind }) => kind === "note");

export function slidesOf(sections: Section[]): Slide[] {
  return sections
    .filter((section) => !isPreface(section))
    .flatMap(({ title, blocks }) => {
      const slides: Slide[] = [{ title, blocks: [] }];
      let used = 0;
      for (const block of blocks) {
        if (used + SIZE[block.kind] > ROOM) {
          slides.push({ title, blocks: [] });
          used = 0;
        }
        slides[slides.length - 1].blocks.push(block);
        used += SIZE[block.kind];
      }
      return slides;
    });
}
