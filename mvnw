#!/bin/sh
# Runs the pinned Maven on this checkout. Any installed Maven fetches it on first use.
set -eu
version=3.9.16
root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
home=$root/.mvn/dist/apache-maven-$version

if [ ! -x "$home/bin/mvn" ]; then
  if ! command -v mvn >/dev/null 2>&1; then
    echo "slotlease: the build needs Maven, any version (on Debian: apt-get install maven)" >&2
    exit 3
  fi
  download=$(mktemp -d)
  # From outside the checkout, because an older Maven cannot read .mvn/maven.config.
  (cd "$download" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory="$download")
  # Unpacked beside its place and then renamed, so that an interruption leaves no half Maven.
  mkdir -p "$home.partial"
  tar -xzf "$download/apache-maven-$version-bin.tar.gz" -C "$home.partial" --strip-components 1
  mv "$home.partial" "$home"
  rm -rf "$download"
fi
cd "$root"
exec "$home/bin/mvn" "$@"
