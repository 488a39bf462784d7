#!/usr/bin/env bash
# Sourced by deploy/test-kubernetes: runs classes of the system tests in a pod beside Galley.
# shellcheck disable=SC2154 # common.sh and cluster.sh set the variables.

readonly CLIENT_JAVA=(java -Xmx700m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Djava.awt.headless=true
  -cp '/tmp/client/classes:/tmp/client/*')
readonly AUDIT=$scratch/audit

build_client() {
  local tests=$repository/system-tests/target jar number=0
  step "Packaging Galley and compiling the system tests"
  quietly mvn -B -Dquick -Dmaven.test.skip=false -DskipTests -f "$repository/pom.xml" -pl system-tests -am \
    package dependency:build-classpath -Dmdep.outputFile=target/class-path
  rm -rf "$BUILT/client"
  mkdir "$BUILT/client"
  cp -R "$tests/test-classes" "$BUILT/client/classes"
  # Numbered, because two libraries may have the same file name.
  tr : '\n' <"$tests/class-path" | grep '\.jar$' | while IFS= read -r jar; do cp "$jar" "$BUILT/client/$((++number)).jar"; done
}

# Only the first call does anything.
start_client() {
  [[ -z ${client_started:-} ]] || return 0
  client_started=true
  quietly "${kubectl[@]}" apply --filename "$repository/deploy/checks/cluster-client.yaml"
  quietly "${kubectl[@]}" wait --for=condition=Ready --timeout="${PATIENCE}s" pod/client
  tar -cf - -C "$BUILT" client | quietly "${kubectl[@]}" exec --stdin client -- tar -xf - -C /tmp
}

# with_busy_cores COMMAND...: keeps two processes computing in the client's pod while the command runs.
with_busy_cores() {
  local loops
  start_client
  "${kubectl[@]}" exec client -- touch /tmp/busy
  "${kubectl[@]}" exec client --container busy -- bash -c 'for _ in 1 2; do while [[ -e /tmp/busy ]]; do :; done & done; wait' &
  loops=$!
  on_exit stop_process $loops
  "$@"
  kill -0 $loops 2>/dev/null || fail "The cores did not stay busy"
  "${kubectl[@]}" exec client -- rm /tmp/busy
  wait $loops
}

# The class ClusterLoad describes the lines that go to the writers on descriptor 3, and come back on 4.
start_writers() {
  start_client
  rm -f "$scratch"/{to,from}-writers
  mkfifo "$scratch"/{to,from}-writers
  "${kubectl[@]}" exec --stdin client -- "${CLIENT_JAVA[@]}" dev.galley.system.faults.ClusterLoad \
    <"$scratch/to-writers" >"$scratch/from-writers" &
  writers=$!
  on_exit stop_process $writers
  exec 3>"$scratch/to-writers" 4<"$scratch/from-writers"
}

await_changes() { await_changes_after ''; }

# await_changes_after KILLED: returns when the writers have made more changes.
await_changes_after() {
  local changes
  # A subshell, since writing to writers that have ended would end this script without a word.
  (echo "$1" >&3) && read -r -t "$PATIENCE" changes <&4 && [[ $changes =~ ^[0-9]+$ ]] && return
  fail "The writers make no more changes"
}

# counted WHAT: prints a number of the last audit.
counted() { sed -n "s/^$1  *\([0-9,]*\)\$/\1/p" "$AUDIT" | tr -d ,; }

# audit_writers DESCRIPTION: stops the writers, and compares what they were promised with what Galley has done.
audit_writers() {
  local what found=''
  await_changes
  exec 3>&-
  cat <&4 >"$AUDIT"
  exec 4<&-
  if ! wait "$writers"; then
    cat "$AUDIT" >&2
    fail_later "$1"
    return
  fi
  for what in changes events mails 'files and copies read at the end'; do
    [[ $(counted "$what") -gt 0 ]] || fail "The audit saw no $what"
    found+="${found:+, }$(counted "$what") ${what% read *}"
  done
  passed "$1 (audited: $found)"
}
