import { useEffect } from "preact/hooks";
import { t, tr } from "../lib/i18n";
import { Icon } from "../ui/Icon";
import { slide, turnTo } from "./address";
import { Blocks } from "./Blocks";
import type { Slide } from "./slides";

/** A presenter's clicker sends Page Up and Page Down. */
const TURNS: Record<string, number> = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1 };

export function SlideShow({ slides }: { slides: Slide[] }) {
  const current = Math.min(slide.value, slides.length - 1);
  const turn = (by: number) => slides[current + by] && turnTo(current + by);
  useEffect(() => {
    function onKey(event: KeyboardEvent) {
      const inControl = event.key.startsWith("Arrow") && (event.target as Element).closest("input, select, .scroller");
      if (!(event.key in TURNS) || inControl || event.altKey || event.metaKey) return;
      event.preventDefault();
      turn(TURNS[event.key]);
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });
  if (!slides.length) return null;
  const { title, blocks } = slides[current];
  return (
    <section class="lab-slide">
      <div class="row spread">
        <h2 aria-live="polite">{tr(title)}</h2>
        <nav class="row" aria-label={t("Slides")}>
          <button type="button" class="icon" aria-label={t("Previous slide")} onClick={() => turn(-1)}>
            <Icon name="back" />
          </button>
          {slides.map((each, index) => (
            <button
              type="button"
              key={index}
              class="icon"
              title={tr(each.title)}
              aria-current={index === current}
              onClick={() => turnTo(index)}
            >
              {index + 1}
            </button>
          ))}
          <button type="button" class="icon" aria-label={t("Next slide")} onClick={() => turn(1)}>
            <Icon name="next" />
          </button>
        </nav>
      </div>
      <Blocks key={current} blocks={blocks} under={title} />
    </section>
  );
}
