// Builds web/static from web/src, web/styles and web/locales.
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const out = "web/static";
rmSync(out, { recursive: true, force: true });

const pages = readdirSync("web/src").filter((name) => name.endsWith(".tsx"));
const { metafile } = await build({
  entryPoints: [...pages.map((name) => `web/src/${name}`), "web/styles/app.css"],
  entryNames: "[name]",
  outdir: out,
  bundle: true,
  minify: true,
  metafile: true,
  external: ["/static/*"],
  format: "esm",
  target: ["es2020", "safari15"],
  logLevel: "warning",
});

copyFileSync("web/styles/icon.svg", `${out}/icon.svg`);
// The lab has as many sentences as the game, and a student's phone should not wait for them.
for (const file of readdirSync("web/locales")) {
  const { name, game, lab } = JSON.parse(readFileSync(`web/locales/${file}`, "utf8"));
  writeFileSync(`${out}/locale.game.${file}`, JSON.stringify({ "@language": name, ...game }));
  writeFileSync(`${out}/locale.lab.${file}`, JSON.stringify({ "@language": name, ...game, ...lab }));
}

// The bundled libraries' licences ask that their notices travel with them.
const packages = new Set(
  Object.keys(metafile.inputs).map((path) => path.match(/^node_modules\/(@[^/]+\/)?[^/]+/)?.[0]),
);
const notices = [...packages]
  .filter((folder) => folder && existsSync(`${folder}/LICENSE`))
  .map((folder) => `${folder.replace("node_modules/", "")}\n\n${readFileSync(`${folder}/LICENSE`, "utf8")}`);
writeFileSync(`${out}/licences.txt`, notices.join("\n\n"));
