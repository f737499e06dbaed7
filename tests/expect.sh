# shellcheck shell=sh
# What the launcher's tests share.
passed=0
failed=0

# usage: expect 'STATUS OUTPUT' COMMAND...   where the output, of both streams, is a pattern
expect() {
  wanted=$1
  shift
  status=0
  output=$("$@" 2>&1) || status=$?
  # shellcheck disable=SC2254 # the expectation is a pattern
  case "$status $output" in
    $wanted) passed=$((passed + 1)) ;;
    *) failed=$((failed + 1)) && echo "FAILED: $*: $status $output" ;;
  esac
}

summary() {
  echo "$passed passed, $failed failed"
  [ "$failed" = 0 ] && [ "$passed" != 0 ]
}
