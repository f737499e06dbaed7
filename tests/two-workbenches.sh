#!/bin/sh
# Opens two workbenches at once, under a display of its own, and says what they complained of.
# usage: two-workbenches.sh FOLDER-OF-TELAIO FILE
set -eu
PATH=$1 "$1/telaio" "$2" >first.log 2>&1 &
first=$!
PATH=$1 "$1/telaio" >second.log 2>&1 &
second=$!
trap 'kill $first $second; wait' EXIT

for _ in $(seq 240); do
  if [ "$(xdotool search --onlyvisible --name '^Telaio' | wc -l)" = 2 ]; then
    echo 'two windows'
    break
  fi
  kill -0 $first $second || break
  sleep 0.5
done
# GTK has remarks of its own where there is no desktop.
grep -hsE '^telaio:|^!ENTRY|Exception|WARNING: ' first.log second.log "$HOME/.local/state/telaio/.metadata/.log" || true
