# Shared by ./flatlim and ./test, which set $root to the top of the checkout.

# Checks for the tools, then waits until no other build runs in this checkout.
lock_build() {
  if ! command -v "${JAVA_HOME:+$JAVA_HOME/bin/}javac" >/dev/null; then
    echo "Building Flatlim needs a JDK, 17 or later. Install one, or set JAVA_HOME to where it is." >&2
    exit 1
  fi
  mkdir -p "$root/build" || exit 1
  exec 9>"$root/build/lock"
  take_lock -n || {
    echo "Waiting for another build of Flatlim to end." >&2
    take_lock
  }
}

# The lock lasts as long as descriptor 9 is open. macOS has no flock command, but has Perl.
take_lock() {
  if command -v flock >/dev/null; then
    flock "$@" 9
  else
    perl -e 'exit !flock STDIN, @ARGV ? 6 : 2' -- "$@" <&9
  fi
}

# Runs Maven with the given arguments, and puts the product that it made in build/flatlim.
build() (
  cd "$root" && touch build/started && ./mvnw -B "$@" 9>&- || exit 1
  case $(uname) in
    Darwin) system=macosx ;;
    *) system=linux ;;
  esac
  rm -rf build/new
  cp -Rp releng/product/target/products/flatlim/"$system"/*/*/flatlim build/new || exit 1
  if [ -d build/flatlim/dropins ]; then
    cp -Rp build/flatlim/dropins build/new/
  fi
  rm -rf build/flatlim && mv build/new build/flatlim && mv build/started build/stamp
)
