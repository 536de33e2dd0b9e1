# shellcheck shell=bash
# What kernel/qcs sets up: the conda environment, the jar and the kernel. Each step writes a stamp
# of its inputs last, so it runs again if they change or if it was cut off.

: "${root:?is set by kernel/qcs}"

say() { printf 'qcs: %s\n' "$*" >&2; }

fail() {
  say "$*"
  exit 1
}

if [ -n "${QCS_ENV:-}" ]; then
  [ -x "$QCS_ENV/bin/python" ] || fail "QCS_ENV is $QCS_ENV, which is not a conda environment"
  environment=$(CDPATH='' cd "$QCS_ENV" && pwd)
  jupyter_prefix=$root/target/jupyter
else
  environment=$root/.conda
  jupyter_prefix=$environment
fi

has_stamp() { [ -f "$1" ] && [ "$(cat "$1")" = "$2" ]; }

# Runs a step while no other kernel/qcs does. The lock names its holder, who may have been killed.
locked() {
  local lock=$root/target/setup.lock holder told=
  mkdir -p "$root/target"
  [ -w "$root/target" ] || fail "cannot write to $root/target"
  until ln -s $$ "$lock" 2>/dev/null; do
    holder=$(readlink "$lock") || continue
    if kill -0 "$holder" 2>/dev/null; then
      [ -n "$told" ] || say "Waiting for process $holder, which holds $lock"
      told=yes
      sleep 1
    else
      rm -f "$lock"
    fi
  done
  "$@"
  rm -f "$lock"
}

# Their installers leave these tools as shell functions, which a script does not inherit, and name
# the programs in MAMBA_EXE and CONDA_EXE.
conda_tool() {
  local name
  for name in micromamba mamba "${MAMBA_EXE:-}" conda "${CONDA_EXE:-}"; do
    if type -P "$name"; then return; fi
  done
  return 1
}

# conda create or install, with the packages of some files. All three tools take this form.
conda_do() {
  local action=$1 tool file package packages=()
  shift
  tool=$(conda_tool) ||
    fail "this needs conda, mamba or micromamba on the PATH. Miniforge has the first two:" \
      "https://github.com/conda-forge/miniforge"
  for file; do
    for package in $(packages_of "$file"); do packages+=("$package"); done
  done
  "$tool" "$action" --yes --prefix "$environment" --override-channels --channel conda-forge \
    "${packages[@]}" >&2 || fail "$tool failed. Run this again once the cause is mended."
}

packages_of() { sed -n '/^dependencies:/,$ s/^ *- *\([^ ]*\).*/\1/p' "$root/$1"; }

tools_stamp() { echo "$environment/qcs-$(basename "$1" .yml).stamp"; }

# Takes environment.yml and any files of further packages. One call adds all that is missing.
update_environment() {
  local stamp=$environment/qcs.stamp action=install missing=() tools wanted
  # An environment holds its own path, so one that was moved is made again.
  wanted="$environment $(packages_of "$1")"
  if ! has_stamp "$stamp" "$wanted"; then
    say "Creating the environment in $environment; the first time takes a few minutes"
    rm -rf "$environment"
    action=create missing=("$1")
  fi
  shift
  for tools; do
    if ! has_stamp "$(tools_stamp "$tools")" "$(packages_of "$tools")"; then
      say "Adding the packages of $tools"
      missing+=("$tools")
    fi
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  rm -f "$stamp"
  conda_do "$action" "${missing[@]}"
  for tools; do packages_of "$tools" >"$(tools_stamp "$tools")"; done
  echo "$wanted" >"$stamp"
}

prepare_environment() {
  [ -n "${QCS_ENV:-}" ] || update_environment "$@"
  export JAVA_HOME=$environment/lib/jvm PATH=$environment/bin:$PATH PYTHONNOUSERSITE=1
  unset PYTHONHOME PYTHONPATH
  trust_system_certificates
}

# Conda's JDK has its own list of certificates, without those that an institution adds for its
# proxy. A store named in the user's MAVEN_OPTS comes later, and so wins.
trust_system_certificates() {
  local store
  for store in /etc/ssl/certs/java/cacerts /etc/pki/java/cacerts; do
    if [ -r "$store" ]; then
      export MAVEN_OPTS="-Djavax.net.ssl.trustStore=$store ${MAVEN_OPTS:-}"
      return
    fi
  done
}

maven() { (cd "$root" && mvn --batch-mode --quiet "$@"); }

sources_sum() {
  cd "$root" || exit
  find pom.xml config/licenses kernel/startup.jshell kernel/kernel.json.template \
    src/main src/java8 -type f -exec cksum {} + | LC_ALL=C sort | cksum
}

build_jar() {
  local stamp=$root/target/qcs.stamp wanted
  wanted=$(sources_sum)
  if ! [ -f "$root/target/qcs.jar" ] || ! has_stamp "$stamp" "$wanted"; then
    say "Building target/qcs.jar"
    rm -f "$stamp" "$root/target/qcs.jar"
    maven -Dmaven.test.skip package >&2
    echo "$wanted" >"$stamp"
  fi
}

ijava_jar() { find "$environment/share/jupyter/kernels/java" -maxdepth 1 -name 'ijava*.jar'; }

install_own_kernel() {
  local kernel=$jupyter_prefix/share/jupyter/kernels/qcs wanted
  wanted="$kernel $environment $(cat "$root/target/qcs.stamp")"
  if ! [ -f "$kernel/kernel.json" ] || ! has_stamp "$kernel/qcs.stamp" "$wanted"; then
    say "Installing the kernel"
    java -jar "$root/target/qcs.jar" install --prefix "$jupyter_prefix" --ijava "$(ijava_jar)" >&2
    echo "$wanted" >"$kernel/qcs.stamp"
  fi
}

set_up() {
  locked prepare_environment "$@"
  locked build_jar
  locked install_own_kernel
}

# From here on, Jupyter neither reads nor writes the user's own folders.
use_own_jupyter() {
  export JUPYTER_PATH=$jupyter_prefix/share/jupyter
  export JUPYTER_CONFIG_DIR=$jupyter_prefix/var/jupyter/config
  export JUPYTER_DATA_DIR=$jupyter_prefix/var/jupyter/data
  export JUPYTER_RUNTIME_DIR=$jupyter_prefix/var/jupyter/runtime
  export IPYTHONDIR=$jupyter_prefix/var/ipython
  unset JUPYTER_CONFIG_PATH JUPYTERLAB_DIR JUPYTERLAB_SETTINGS_DIR JUPYTERLAB_WORKSPACES_DIR
  mkdir -p "$IPYTHONDIR"
}
