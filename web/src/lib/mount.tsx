import { type ComponentType, render } from "preact";
import { Notices } from "../ui/Notices";
import { preferredLanguage, setLanguage } from "./i18n";
import "./theme";

export function mount(App: ComponentType): void {
  const show = () =>
    render(
      <>
        <App />
        <Notices />
      </>,
      document.getElementById("app") as HTMLElement,
    );
  setLanguage(preferredLanguage()).then(show, show);
}
