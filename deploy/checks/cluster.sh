#!/usr/bin/env bash
# Sourced by deploy/test-kubernetes: installs the trial, waits for its pods and watches over them.
# shellcheck disable=SC2154 # common.sh sets repository and scratch, and the script sets context.

readonly MANIFESTS=$repository/deploy/kubernetes
readonly BUILT=$repository/target/test-kubernetes
readonly POD_LOGS=$BUILT/logs
readonly POD_HISTORY=$scratch/pod-history
readonly SECRETS=$scratch/secrets.env
# Only a run that has failed waits this long.
readonly PATIENCE=600

# An array and no function, so that a call in the background is one process that can be stopped.
kubectl=()

failures=0
pod_watcher=''

# fail_later DESCRIPTION: for a failure that leaves the cluster fit for the remaining steps.
fail_later() {
  echo "FAILED  $1" >&2
  failures=$((failures + 1))
}

stop_process() { kill "$1" 2>/dev/null && wait "$1" 2>/dev/null; }

make_namespace() {
  local existing
  kubectl=(kubectl --context "$context" --namespace galley)
  existing=$("${kubectl[@]}" get namespace galley --ignore-not-found) || fail "The cluster $context does not answer."
  [[ -z $existing ]] || fail "The cluster $context already has a namespace galley. This test would delete it, so it stops here."
  quietly "${kubectl[@]}" create --save-config --filename "$MANIFESTS/base/namespace.yaml"
  on_exit quietly "${kubectl[@]}" delete namespace galley --timeout=${PATIENCE}s
}

# pods_of NAME: prints the pods of a service or server, without those that are stopping.
pods_of() {
  "${kubectl[@]}" get pods --selector "app.kubernetes.io/name=$1" --output json |
    jq -r '.items[].metadata | select(.deletionTimestamp == null) | .name'
}

# Writes a line for each change of a pod, since one that is gone cannot be asked how it ended.
watch_pods() {
  local status='.status.containerStatuses[0]'
  local line="{.metadata.name} restarts={$status.restartCount} exit={$status.state.terminated.exitCode}"
  line+=" reason={$status.state.terminated.reason} before={$status.lastState.terminated.reason}"
  : >>"$POD_HISTORY"
  "${kubectl[@]}" get pods --watch --output jsonpath="$line{'\n'}" >>"$POD_HISTORY" &
  pod_watcher=$!
}

stop_watching_pods() { stop_process "$pod_watcher" || true; }

# The API server ends a watch after 30 to 60 minutes. A new one begins with each pod's present state.
renew_watch_of_pods() {
  [[ -n $pod_watcher ]] || return 0
  stop_watching_pods
  watch_pods
}

fail_if_a_container_failed() {
  kill -0 "$pod_watcher" 2>/dev/null || fail "The watch of the pods has ended"
  ! grep -E 'restarts=[1-9]|OOMKilled' "$POD_HISTORY" >&2 || fail "A container crashed or was killed"
}

check_that_no_container_failed() {
  local kills
  fail_if_a_container_failed
  kills=$("${kubectl[@]}" get events --field-selector reason=Killing)
  ! grep probe <<<"$kills" >&2 || fail "A probe killed a container"
  passed "None of $(cut -d ' ' -f 1 "$POD_HISTORY" | sort -u | grep -c .) pods crashed, ran out of memory or was killed by a probe"
}

# Each Deployment and StatefulSet has just the pods that it asks for, all of its newest kind and ready.
is_settled() {
  fail_if_a_container_failed
  sleep 2
  "${kubectl[@]}" get deployments,statefulsets,pods --selector 'app.kubernetes.io/name != client' --output json | jq -e '
    [.items[] | select(.kind == "Pod")] as $pods | [.items[] | select(.kind != "Pod")] as $sets
    | ($sets | all(.status.observedGeneration == .metadata.generation and (.status.updatedReplicas // 0) == .spec.replicas))
      and ($pods | length) == ($sets | map(.spec.replicas) | add)
      and ($pods | all(.metadata.deletionTimestamp == null and .status.containerStatuses[0].ready))' >/dev/null
}

await_pods() { eventually $PATIENCE is_settled || fail "The pods were not all ready after $PATIENCE s"; }

# scale REPLICAS NAME...
scale() {
  local name kind
  for name in "${@:2}"; do
    if [[ $name == *-service ]]; then kind=deployment; else kind=statefulset; fi
    quietly "${kubectl[@]}" scale --replicas "$1" "$kind/$name"
  done
}

save_pod_logs() {
  local pod
  mkdir -p "$POD_LOGS"
  "${kubectl[@]}" get pods >&2
  "${kubectl[@]}" get events --sort-by .lastTimestamp >"$POD_LOGS/events"
  "${kubectl[@]}" describe pods >"$POD_LOGS/pods"
  cp "$POD_HISTORY" "$POD_LOGS"
  for pod in $("${kubectl[@]}" get pods --output name); do
    { "${kubectl[@]}" logs --previous "$pod" 2>/dev/null; "${kubectl[@]}" logs "$pod"; } >"$POD_LOGS/${pod#pod/}.log" 2>&1
  done
  echo "The pods' logs are in $POD_LOGS" >&2
}

# With the commands of docs/deployment.md. Only the first call does anything.
install_trial() {
  [[ ! -e $SECRETS ]] || return 0
  rm -rf "$POD_LOGS"
  # The services go first, since one whose servers have gone takes minutes to give up on them.
  on_exit quietly "${kubectl[@]}" delete deployments --all --cascade=foreground --timeout=${PATIENCE}s
  watch_pods
  on_exit stop_watching_pods
  on_failure save_pod_logs
  quietly "$repository/deploy/make-secrets" "$SECRETS"
  quietly "${kubectl[@]}" create secret generic galley --from-env-file "$SECRETS"
  quietly "${kubectl[@]}" apply --kustomize "$MANIFESTS/overlays/trial"
}

run_two_replicas() {
  install_trial
  scale 2 "${SERVICES[@]}"
  await_pods
}

# forward SERVICE PORT: leads the same port of 127.0.0.1 to the service, and sets forwarder to the process that does so.
forward() {
  local log=$scratch/forward-$1.log
  : >"$log"
  "${kubectl[@]}" port-forward --address 127.0.0.1 "service/$1" "$2" >>"$log" 2>&1 &
  forwarder=$!
  on_exit stop_process $forwarder
  eventually 60 test -s "$log" || true
  grep -q '^Forwarding from' "$log" || fail "Port $2 could not be forwarded to $1: $(<"$log")"
}

# with_ports COMMAND...: runs the command with Galley's and Mailpit's addresses as its first arguments.
with_ports() {
  local galley
  forward article-service 8080
  galley=$forwarder
  forward mailpit 8025
  "$1" 127.0.0.1:8080 127.0.0.1:8025 "${@:2}"
  stop_process "$galley" || true
  stop_process "$forwarder" || true
}
