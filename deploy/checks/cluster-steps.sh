#!/usr/bin/env bash
# Sourced by deploy/test-kubernetes: the steps that run pods. Each works alone, and after any other.
# shellcheck disable=SC2154 # common.sh and cluster.sh set the variables.

readonly SERVICES=(article-service watermark-service notification-service)
readonly SERVERS=(postgres kafka s3 mailpit)

check_walk_through() {
  install_trial
  await_pods
  passed "The trial's pods, started all at once, are ready"
  with_ports run_walk_through "$(sed -n 's/^GALLEY_ADMIN_TOKEN=//p' "$SECRETS")" "$repository"
}

# all_wait_for_postgres SERVICE
all_wait_for_postgres() {
  local pod waiting=0
  fail_if_a_container_failed
  sleep 2
  for pod in $(pods_of "$1"); do
    [[ $("${kubectl[@]}" logs "$pod" 2>/dev/null) != *'Waiting for PostgreSQL'* ]] || waiting=$((waiting + 1))
  done
  ((waiting == 2))
}

start_services_before_servers() {
  local name
  scale 2 "${SERVICES[@]}"
  for name in article-service notification-service; do
    eventually "$PATIENCE" all_wait_for_postgres $name || fail "$name does not wait for PostgreSQL"
  done
  scale 1 postgres
  await_pods
  passed "Two replicas of each service start with no server, and are ready once PostgreSQL is"
  start_writers
  for name in mailpit s3 kafka; do
    scale 1 $name
    await_pods
  done
}

check_start_order() {
  install_trial
  await_pods
  scale 0 "${SERVICES[@]}"
  await_pods
  scale 0 "${SERVERS[@]}"
  await_pods
  with_busy_cores start_services_before_servers
  audit_writers "Work that began before Mailpit, S3 and Kafka is finished when they come"
}

check_rollout() {
  local old pod again
  run_two_replicas
  old=$(for name in "${SERVICES[@]}"; do pods_of "$name"; done)
  start_writers
  await_changes
  quietly "${kubectl[@]}" rollout restart deployment
  await_pods
  for pod in $old; do
    # Java's status after SIGTERM. A pod that overstays its grace period ends with 137.
    grep -q "^$pod .* exit=143 " "$POD_HISTORY" || fail "$pod did not stop by itself: $(grep "^$pod " "$POD_HISTORY" | tail -n 1)"
  done
  passed "A rolling restart replaces $(grep -c . <<<"$old") pods, and each stops within its grace period"
  audit_writers "The restart loses no change, event, mark or mail"
  again=$(counted 'requests that were retried more than once')
  if [[ $again == 0 ]]; then
    passed "Of $(counted requests) requests, $(counted 'requests that were retried') needed one retry and none needed two"
  else
    fail_later "Of $(counted requests) requests, $again failed again when retried"
  fi
}

check_deletion() {
  local name pod
  run_two_replicas
  start_writers
  await_changes
  for name in "${SERVICES[@]}" "${SERVERS[@]}"; do
    pod=$(pods_of "$name" | sed -n 1p)
    quietly "${kubectl[@]}" delete pod "$pod" --grace-period=0 --force
    await_changes_after "$name"
    # A service's other replica carries on, so its fault may overlap the next.
    [[ $name == *-service ]] || await_pods
    passed "The writers go on after $pod is deleted with no grace"
  done
  audit_writers "The deletions lose no change, event, mark or mail"
  [[ ! -d $WALK_THROUGH ]] || with_ports check_walk_through_data
}

upload_largest_file() {
  local bytes
  if bytes=$("${kubectl[@]}" exec client -- "${CLIENT_JAVA[@]}" dev.galley.system.deployment.LargestUpload); then
    passed "A PDF of $bytes bytes is uploaded, marked, downloaded by a recipient and traced"
  else
    fail_later "The largest upload is marked, downloaded by a recipient and traced"
  fi
}

# check_memory POD: shows that the kernel has the limit, and so would have killed a service that needed more.
check_memory() {
  local peak limit wanted
  read -rd '' peak limit < <("${kubectl[@]}" exec "$1" -- sh -c \
    'grep VmHWM /proc/1/status | tr -dc "0-9\n"; cd /sys/fs/cgroup; cat memory.max 2>/dev/null || cat memory/memory.limit_in_bytes') || true
  wanted=$("${kubectl[@]}" get pod "$1" --output jsonpath='{.spec.containers[0].resources.limits.memory}')
  [[ $limit =~ ^[0-9]+$ && ($wanted == $((limit >> 20))Mi || $wanted == $((limit >> 30))Gi) ]] ||
    fail "$1 should be limited to '$wanted', and is limited to '$limit'"
  passed "The kernel limits $1 to $((limit >> 20)) MiB, of which it has used at most $((peak >> 10))"
}

check_upload() {
  local name pod
  run_two_replicas
  start_writers
  await_changes
  with_busy_cores upload_largest_file
  audit_writers "The writers beside it lose nothing"
  fail_if_a_container_failed
  for name in "${SERVICES[@]}"; do
    for pod in $(pods_of "$name"); do check_memory "$pod"; done
  done
}

# metrics_of POD: asks from within the pod, since the network policies close the port to the API server's proxy.
metrics_of() {
  "${kubectl[@]}" exec "$1" -- bash -c \
    'exec 3<>/dev/tcp/127.0.0.1/9000 && printf "GET /q/metrics HTTP/1.0\r\nHost: localhost\r\n\r\n" >&3 && cat <&3'
}

# Prints how many files each pod of watermark-service has marked.
marks_by_pod() {
  local pod
  for pod in $(pods_of watermark-service); do
    metrics_of "$pod" |
      awk '/^galley_marking_duration_seconds_count.*kind="mark".*completed/ { marks += $2 } END { print marks + 0 }'
  done
}

# all_three_have_marked FILE: compares with the counts in the file, and sets marked to the differences.
all_three_have_marked() {
  sleep 3
  marked=$(marks_by_pod | paste - "$1" | awk '{ print $1 - $2 }' | paste -sd ' ' -)
  awk '{ exit !(NF == 3 && $1 >= 3 && $2 >= 3 && $3 >= 3) }' <<<"$marked"
}

check_scaling() {
  run_two_replicas
  scale 1 watermark-service
  await_pods
  start_writers
  await_changes
  scale 3 watermark-service
  await_pods
  marks_by_pod >"$scratch/marks"
  eventually 300 all_three_have_marked "$scratch/marks" || fail "The replicas of watermark-service marked: $marked"
  passed "Scaled from one replica to three, watermark-service spreads its work: they marked ${marked// /, } files"
  audit_writers "The scaling loses no change, event, mark or mail"
}
