import { COUNTRIES } from "../lib/catalogue";
import type { WorldView } from "../protocol";
import { Flag } from "../ui/Flag";
import { Status } from "./Status";

export function Governments({ world }: { world: Pick<WorldView, "governments" | "phase"> }) {
  return (
    <ul class="governments">
      {COUNTRIES.map((country) => (
        <li key={country}>
          <Flag country={country} />
          <Status government={world.governments[country]} phase={world.phase} />
        </li>
      ))}
    </ul>
  );
}
