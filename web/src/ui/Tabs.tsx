import { t } from "../lib/i18n";
import { Icon, type IconName } from "./Icon";

export interface Tab<Id> {
  id: Id;
  label: string;
  icon?: IconName;
  badge?: number;
}

interface Props<Id> {
  label: string;
  tabs: Tab<Id>[];
  current: Id;
  kind?: "tabs" | "dock" | "pills";
  onPick: (id: Id) => void;
}

export function Tabs<Id extends string | number>({ label, tabs, current, kind = "tabs", onPick }: Props<Id>) {
  return (
    <nav class={kind} aria-label={label}>
      {tabs.map(({ id, label, icon, badge }) => (
        <button type="button" key={id} aria-current={id === current} onClick={() => onPick(id)}>
          {icon && <Icon name={icon} />}
          <span>{label}</span>
          {!!badge && (
            <span class="badge">
              {badge} <span class="unseen">{t("new")}</span>
            </span>
          )}
        </button>
      ))}
    </nav>
  );
}
