# Builds the workbench for this system if need be, and starts it on the examples. Sourced by ./slotlease.

case $(uname -sm) in
  "Linux x86_64") system=linux/gtk/x86_64 inside=x86_64 ;;
  "Darwin arm64") system=macosx/cocoa/aarch64 inside=aarch64/SlotLease.app/Contents/Eclipse ;;
  *) fail "./slotlease ide runs on Linux (x86_64) and macOS (arm64); for other systems see docs/ide.md" ;;
esac
if [ "$(uname)" = Linux ] && [ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
  fail "the workbench needs a display, and neither DISPLAY nor WAYLAND_DISPLAY is set"
fi

# The workbench also holds the manual.
digest=$(source_digest)-$(cd "$root" && find README.md docs -type f -exec cksum {} + | LC_ALL=C sort | cksum | tr ' ' -)
source_digest() {
  echo "$digest"
}
ensure_built ide "releng/org.slotlease.product/target/products/slotlease/$system" \
  -pl '!:org.slotlease.cli,!:org.slotlease.ui.tests,!:org.slotlease.site,!:org.slotlease.site.tests' \
  -pl '!:org.slotlease.licences,!:org.slotlease.architecture,!:org.slotlease.one-test'

if has_flock; then
  exec 8<"$built"
  flock -s 8
fi
case " $* " in *" -data "*) ;; *) set -- -data "$root/.workspace" "$@" ;; esac
exec "$built/$inside/slotlease-ide" -examples "$root/examples" "$@"
