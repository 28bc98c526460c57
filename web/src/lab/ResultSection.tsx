import { useState } from "preact/hooks";
import { tr } from "../lib/i18n";
import type { Section as Data } from "../protocol";
import { Section } from "../ui/Section";
import { Blocks } from "./Blocks";

export function ResultSection({ section }: { section: Data }) {
  const [open, setOpen] = useState(false);
  const blocks = <Blocks blocks={section.blocks} under={section.title} />;
  if (!section.detail) return <Section title={tr(section.title)}>{blocks}</Section>;
  return (
    <details class="part" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{tr(section.title)}</summary>
      {open && blocks}
    </details>
  );
}
