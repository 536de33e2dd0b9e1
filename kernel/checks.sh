# shellcheck shell=bash
# What `kernel/qcs test` runs. Python's tools are run as modules, because the first line of their
# own commands cannot name an interpreter whose path has a space.

: "${root:?is set by kernel/qcs}"

lint_scripts() {
  say "Checking the shell and Python sources"
  shellcheck kernel/qcs kernel/*.sh .ci/run
  shfmt --indent 2 --diff kernel/qcs kernel/*.sh .ci/run
  ruff format --config config/ruff.toml --check kernel src
  ruff check --config config/ruff.toml kernel src
  python -m mypy --config-file config/mypy.ini
}

lint_sources() {
  lint_scripts
  say "Checking the Java sources"
  maven -Plint compile
  maven -Pbench test-compile
}

java_tests() {
  say "Running the Java tests"
  mvn --batch-mode --no-transfer-progress test
}

end_to_end_tests() {
  say "Running the end-to-end tests"
  # These kernels end before the optimising compiler repays its time. The notebooks run with it.
  JAVA_TOOL_OPTIONS="-XX:TieredStopAtLevel=1 ${JAVA_TOOL_OPTIONS:-}" python -m pytest \
    -c config/pytest.ini --rootdir . -n 2 --dist loadgroup --no-loadscope-reorder src/test/python
}

notebook_tests() {
  say "Running the notebooks, and the examples of the manual"
  PYTHONPATH=$root/kernel python -m runner --check notebooks/ README docs/
}

# Runs two checks at once, and fails if either does. What the second prints follows the first's.
# They form a pipeline, though nothing flows through it, so that Ctrl+C stops both.
side_by_side() {
  local log=$root/target/$2.log status
  set +e
  strictly "$2" >"$log" 2>&1 | strictly "$1"
  status=$?
  set -e
  cat "$log"
  [ "$status" -eq 0 ] || fail "A check failed; see above."
}

strictly() {
  set -e
  "$1"
}

# Takes any files of further packages, for the checks that follow.
check_sources() {
  locked prepare_environment environment.yml config/environment-dev.yml "$@"
  cd "$root" || exit
  side_by_side java_tests lint_sources
}

check_quickly() {
  check_sources
  say "The quick checks passed."
}

check_everything() {
  check_sources config/environment-marking.yml
  set_up environment.yml
  use_own_jupyter
  side_by_side end_to_end_tests notebook_tests
  say "Every check passed."
}
