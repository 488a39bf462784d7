#!/usr/bin/env bash
# Sourced by deploy/with-node: gives the node control groups of its own, on two cores, and removes them afterwards.

readonly CGROUPS=/sys/fs/cgroup CGROUP_NAME=galley-node-$$
# A group gets the processor time of one process by default. This one holds about eight busy ones.
readonly PROCESSES=8

# Prints the controllers of each version 1 hierarchy, and this process's group in it. Prints nothing under version 2.
v1_hierarchies() { awk -F : '$2 != "" { print $2, $3 }' /proc/self/cgroup; }

two_cores() {
  local range
  sed -n 's/^Cpus_allowed_list:\s*//p' /proc/self/status | tr , '\n' |
    while read -r range; do seq "${range%-*}" "${range#*-}"; done | sed -n 1,2p | paste -sd ,
}

# Prints the folders of the node's groups. Version 2 gives no controllers below a group that has processes, but the root.
cgroup_folders() {
  local controllers group
  if [[ -z $(v1_hierarchies) ]]; then echo "$CGROUPS/$CGROUP_NAME" && return; fi
  v1_hierarchies | while read -r controllers group; do echo "$CGROUPS/${controllers#name=}${group%/}/$CGROUP_NAME"; done
}

make_cgroups() {
  local folder
  for folder in $(cgroup_folders); do
    mkdir "$folder"
    on_exit remove_cgroup "$folder"
    [[ ! -e $folder/cpuset.cpus ]] || two_cores >"$folder/cpuset.cpus"
    [[ ! -e $folder/cpuset.effective_mems ]] || cat "$folder/../cpuset.mems" >"$folder/cpuset.mems"
    [[ ! -e $folder/cpu.shares ]] || echo $((PROCESSES * 1024)) >"$folder/cpu.shares"
    [[ ! -e $folder/cpu.weight ]] || echo $((PROCESSES * 100)) >"$folder/cpu.weight"
  done
}

remove_cgroup() { eventually 60 find "$1" -type d -delete 2>/dev/null || echo "Processes of the node remain in $1" >&2; }

# Shows the node's groups as the roots. Call it in a cgroup namespace that begins at them, over a new /sys.
mount_own_cgroups() {
  local controllers
  if [[ -z $(v1_hierarchies) ]]; then
    mount -t cgroup2 cgroup2 $CGROUPS
    mkdir $CGROUPS/daemons
    echo $$ >$CGROUPS/daemons/cgroup.procs
    controllers=$(sed -E 's/[a-z_]+/+&/g' $CGROUPS/cgroup.controllers)
    echo "$controllers" >$CGROUPS/cgroup.subtree_control
    return
  fi
  mount -t tmpfs cgroups $CGROUPS
  for controllers in $(v1_hierarchies | cut -d ' ' -f 1); do
    mkdir "$CGROUPS/${controllers#name=}"
    mount -t cgroup -o "$controllers" cgroup "$CGROUPS/${controllers#name=}"
  done
}
