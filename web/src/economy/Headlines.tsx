import { say } from "../lib/i18n";
import type { News } from "../protocol";
import { Icon } from "../ui/Icon";

export function Headlines({ news }: { news: News[] }) {
  if (!news.length) return null;
  return (
    <ul class="headlines">
      {news.map(({ kind, text }, index) => (
        <li key={`${index}${text.template}`} class={kind}>
          <Icon name={kind === "shock" ? "bolt" : "pen"} />
          {say(text)}
        </li>
      ))}
    </ul>
  );
}
