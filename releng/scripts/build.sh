# Builds on demand. Sourced with $root set to the checkout.

# Those that need no workbench, each after the ones that it depends on.
headless_bundles=$(printf 'plugins/org.slotlease.%s,' engine study dsl dsl.ide export)plugins/org.slotlease.cli

fail() {
  echo "slotlease: $1" >&2
  exit 3
}

has_flock() {
  command -v flock >/dev/null 2>&1
}

ignored_files=

# Goes by content, so that switching branches or deleting a file counts and touching one does not.
source_digest() {
  (cd "$root" && find pom.xml LICENSE NOTICE .mvn/maven.config plugins features releng \
    \( -name target -o -name src-gen -o -name xtend-gen -o -name model -o -name test -o -name '*.tests' \) -prune \
    -o -type f ! -name "$ignored_files" -exec cksum {} + | LC_ALL=C sort | cksum | tr ' ' -)
}

# ensure_built NAME 'PRODUCT...' MAVEN_ARGUMENT...
# Sets $built to a folder with a copy of each PRODUCT, which a later build cannot pull from under a running program.
ensure_built() {
  name=$1
  products=$2
  shift 2
  built=$root/.build/$name-$(source_digest)
  [ ! -d "$built" ] || return 0
  mkdir -p "$root/.build" || fail "cannot build: $root is not writable"
  (
    # Jobs that start together share one build.
    if has_flock; then flock 9; fi
    [ ! -d "$built" ] || exit 0
    log=$root/.build/$name.log
    echo "slotlease: building; the first time this downloads its tools and takes a few minutes" >&2
    if ! "$root/mvnw" -B -Dmaven.test.skip=true "$@" clean package >"$log" 2>&1 </dev/null 9>&-; then
      { grep -E '^(\[ERROR\]|slotlease:)' "$log" || tail -n 20 "$log"; } | head -n 20 >&2
      fail "the build failed; the whole log is in $log"
    fi
    for old in "$root/.build/$name"-*; do
      # A workbench loads its bundles as it goes, so the copy that one runs from stays.
      if [ -e "$old" ] && { ! has_flock || flock -n "$old" true; }; then rm -rf "$old"; fi
    done
    mkdir "$built.partial"
    (cd "$root" && cp -R $products "$built.partial")
    mv "$built.partial" "$built"
  ) 9>"$root/.build/lock" || exit 3
}
