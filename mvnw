#!/bin/sh
# Runs Maven 3.9, which Tycho needs. Whatever mvn is installed fetches it, once.
set -eu
version=3.9.16
dists=$HOME/.m2/wrapper/dists
maven=$dists/apache-maven-$version
if [ ! -x "$maven/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "Building Flatlim needs Maven, and there is no mvn on the PATH. Install Maven 3.6 or later." >&2
    exit 1
  fi
  mkdir -p "$dists"
  download=$(mktemp -d "$dists/download.XXXXXX")
  # Outside the project, or an older Maven would fail on .mvn/extensions.xml.
  (
    trap 'rm -rf "$download"' EXIT
    cd "$download"
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.7.0:copy \
      -Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin -DoutputDirectory="$download" >&2
    tar xzf apache-maven-*.tar.gz
    [ -d "$maven" ] || mv "apache-maven-$version" "$dists/"
  )
fi
exec "$maven/bin/mvn" "$@"
