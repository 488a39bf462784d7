#!/usr/bin/env bash
# Sourced after common.sh: what deploy/with-podman and deploy/build-images need.

need_podman() {
  [[ $(uname) == Linux && $EUID == 0 ]] || fail "The stand-in images run only on Linux, as root."
  need podman apt podman
  need runc apt runc
  need /usr/lib/podman/netavark apt netavark
  need /usr/lib/podman/aardvark-dns apt aardvark-dns
  need iptables apt iptables
  need ip apt iproute2
  need busybox apt busybox
}

need_image_tools() {
  need_podman
  need mmdebstrap apt mmdebstrap
  need mvn apt maven
}
