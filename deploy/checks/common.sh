#!/usr/bin/env bash
# Sourced by the scripts that build and check a deployment: their output, their clean-up and the programs that they need.
# Works with the bash 3.2 of macOS.
set -euo pipefail

# shellcheck disable=SC2034 # The scripts that source this file use it.
repository=$(CDPATH='' cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/galley
scratch=$(mktemp -d)
PATH=$cache/programs/bin:$PATH

step() { echo "..  $1"; }

passed() { echo "ok  $1"; }

fail() {
  echo "FAILED  $1" >&2
  exit 1
}

# check DESCRIPTION COMMAND...
check() {
  quietly "${@:2}" || fail "$1"
  passed "$1"
}

# quietly COMMAND...: shows the end of the command's output only if it fails.
quietly() {
  local log
  log=$(mktemp "$scratch/output.XXXXXX")
  "$@" >"$log" 2>&1 || {
    tail -n 60 "$log" >&2
    return 1
  }
}

# eventually SECONDS COMMAND...: repeats the command until it succeeds or the time is up.
eventually() {
  local deadline=$((SECONDS + $1))
  until "${@:2}"; do
    ((SECONDS < deadline)) || return 1
    sleep 1
  done
}

exit_commands=''

# on_exit COMMAND...: runs the command when the script ends, before those that were registered earlier.
on_exit() { exit_commands="$(printf '%q ' "$@")|| true; $exit_commands"; }

# on_failure COMMAND...: the same, but only if the script fails.
on_failure() { on_exit if_failed "$@"; }

if_failed() { ((exit_status == 0)) || "$@"; }

clean_up() {
  exit_status=$?
  # A second Ctrl-C must not leave half of it running.
  trap '' INT TERM HUP
  eval "$exit_commands"
  rm -rf "$scratch"
  exit $((exit_status != 0))
}
trap clean_up EXIT
trap 'exit 1' INT TERM HUP

needed_programs=''

# need PROGRAM apt|conda PACKAGE: notes a program for require_programs, with the Debian or conda-forge package that has it.
need() { needed_programs+="$1 $2 $3"$'\n'; }

missing_programs() {
  local program source package
  while read -r program source package; do
    [[ -z $program ]] || command -v "$program" >/dev/null || echo "$program $source $package"
  done <<<"$needed_programs" | sort -u
}

missing_packages() { missing_programs | awk -v source="$1" '$2 == source { print $3 }'; }

install_from_debian() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  command -v apt-get >/dev/null || fail "apt-get was not found. Install these in another way: $*"
  ((EUID == 0)) || apt=(sudo "${apt[@]}")
  step "Installing from Debian: $*"
  quietly "${apt[@]}" update
  quietly "${apt[@]}" install --no-install-recommends "$@"
}

# conda COMMAND ARGUMENT...: runs micromamba with conda-forge as its only channel.
conda() {
  command -v micromamba >/dev/null || fail "micromamba was not found. Install it, to get packages from conda-forge."
  quietly micromamba "$1" --yes --override-channels --channel conda-forge "${@:2}"
}

install_from_conda_forge() {
  local command=install
  [[ -d $cache/programs/conda-meta ]] || command=create
  step "Installing from conda-forge into $cache/programs: $*"
  conda "$command" --prefix "$cache/programs" "$@"
}

# require_programs true|false: fails and names the missing programs, unless it may install them.
require_programs() {
  local packages
  if $1; then
    read -rd '' -a packages < <(missing_packages apt) || true
    ((${#packages[@]} == 0)) || install_from_debian "${packages[@]}"
    read -rd '' -a packages < <(missing_packages conda) || true
    ((${#packages[@]} == 0)) || install_from_conda_forge "${packages[@]}"
  fi
  [[ -n $(missing_programs) ]] || return 0
  missing_programs | awk '{ print "missing  " $1 ", from the " ($2 == "apt" ? "Debian" : "conda-forge") " package " $3 }' >&2
  fail "Install the missing programs, or run this again with --install."
}
