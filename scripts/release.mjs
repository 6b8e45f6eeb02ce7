// Publishes every package, each after those that it depends on. One whose version is there already is passed over, so a run
// that broke off can be repeated. The arguments go to `pnpm publish`: `--dry-run`, `--registry URL`, `--otp CODE`.
import { pnpm } from "./pnpm.mjs";

process.exit(pnpm(["--filter", "./packages/*", "publish", "--access", "public", ...process.argv.slice(2)]));
