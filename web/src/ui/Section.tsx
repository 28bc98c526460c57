import type { ComponentChildren } from "preact";

interface Props {
  title: string;
  lead?: string;
  aside?: ComponentChildren;
  children: ComponentChildren;
}

export function Section({ title, lead, aside, children }: Props) {
  return (
    <section class="section stack">
      <div>
        <div class="row spread">
          <h2>{title}</h2>
          {aside}
        </div>
        {lead && <p class="muted">{lead}</p>}
      </div>
      {children}
    </section>
  );
}
