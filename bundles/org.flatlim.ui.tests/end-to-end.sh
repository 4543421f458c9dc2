#!/bin/sh
# Drives the workbench by its keys, as a newcomer would: empty workspace, wizard, edit, save, solve, plot.
#
#   xvfb-run -a -s '-screen 0 1440x900x24' end-to-end.sh LAUNCHER [FILE]
#
# With a FILE, opens that in place of the wizard and the edit. Needs xdotool, openbox and ImageMagick.
# Exits with 0 once the plot is on the screen. A failure leaves the log and a screenshot behind.
set -eu
launcher=$1
file=${2:-}
work=$(mktemp -d)
patience=240

openbox >"$work/openbox.log" 2>&1 &
manager=$!
# A process group of its own, so that the launcher's children end with it.
setsid "$launcher" workbench ${file:+"$file"} -data "$work/workspace" >"$work/workbench.log" 2>&1 &
workbench=$!
trap 'kill -TERM "-$workbench" "$manager" 2>/dev/null || true' EXIT

fail() {
  import -window root "$work/screen.png" || true
  cat "$work/workbench.log" "$work/workspace/.metadata/.log" >&2 2>/dev/null || true
  echo "end-to-end: $1; see $work" >&2
  exit 1
}

# await WHAT COMMAND...: waits until the command succeeds.
await() {
  what=$1
  shift
  deadline=$(($(date +%s) + patience))
  until "$@" >/dev/null 2>&1; do
    kill -0 "$workbench" 2>/dev/null || fail "the workbench ended before $what"
    [ "$(date +%s)" -lt "$deadline" ] || fail "gave up waiting until $what"
    sleep 0.5
  done
  echo "end-to-end: $what"
}

# focused PATTERN: gives the keyboard to the window whose title matches.
focused() {
  window=$(xdotool search --onlyvisible --name "$1" | tail -n 1)
  [ -n "$window" ] && xdotool windowactivate "$window" && [ "$(xdotool getactivewindow)" = "$window" ]
}

# The plot's colour map runs from purple to yellow-green. Nothing else on the screen has both.
plotted() {
  import -window root "$work/screen.ppm"
  for colour in '#482475' '#7ad151'; do
    pixels=$(convert "$work/screen.ppm" -fuzz 6% -fill black +opaque "$colour" -fill white \
      +opaque black -format '%[fx:round(mean*w*h)]' info:)
    [ "$pixels" -gt 300 ] || return 1
  done
}

if [ -z "$file" ]; then
  await "the welcome page shows" focused '^Welcome - Flatlim'
  xdotool key ctrl+alt+n
  await "the wizard shows" focused '^New Problem'
  xdotool key Return
  await "the new problem is open" focused 'problem\.flatlim'
  xdotool type '1+x'
  xdotool key ctrl+s
  await "the edit is saved" grep -q 'diffusion="1+x"' "$work/workspace/Problems/problem.flatlim"
else
  await "the file is open" focused "$(basename "$file")"
fi
if plotted; then
  fail "there is a plot before the solve"
fi
xdotool key F9
await "the plot shows" plotted
if grep -qs 'at org\.flatlim\.' "$work/workspace/.metadata/.log"; then
  fail "the workbench logged an exception"
fi
kill -TERM "-$workbench"
wait "$workbench" || true
rm -rf "$work" || true
echo "end-to-end: passed"
