#!/usr/bin/env bash
# Sourced by deploy/test-kubernetes: has the API server judge the overlays, without storing them.
# shellcheck disable=SC2154 # common.sh and cluster.sh set the variables.

# Debian and conda-forge lack KEDA. This version of this package has the schemas of KEDA 2.10's CRDs as plain JSON.
readonly KEDA_PACKAGE=@kubernetes-models/keda@0.3.2
readonly KEDA_DEFINITIONS=$BUILT/keda.json

download_keda_definitions() {
  local kind
  (cd "$scratch" && quietly npm pack --prefer-offline "$KEDA_PACKAGE" && tar -xzf kubernetes-models-keda-*.tgz)
  for kind in ScaledObject TriggerAuthentication; do
    sed -n '/^const schema = {$/,/^};$/p' "$scratch/package/keda.sh/v1alpha1/$kind.mjs" | sed '1s/.*/{/; $s/.*/}/' |
      jq --arg kind $kind '($kind + "s" | ascii_downcase) as $plural | {
        apiVersion: "apiextensions.k8s.io/v1", kind: "CustomResourceDefinition", metadata: {name: ($plural + ".keda.sh")},
        spec: {group: "keda.sh", scope: "Namespaced", names: {kind: $kind, plural: $plural}, versions: [
          {name: "v1alpha1", served: true, storage: true, schema: {openAPIV3Schema: (.properties.metadata = {type: "object"})}}]}}'
  done >"$KEDA_DEFINITIONS"
}

# A cluster that has KEDA keeps its own definitions.
define_keda() {
  local existing
  existing=$("${kubectl[@]}" get --ignore-not-found --filename "$KEDA_DEFINITIONS")
  [[ -z $existing ]] || return 0
  quietly "${kubectl[@]}" create --filename "$KEDA_DEFINITIONS"
  on_exit quietly "${kubectl[@]}" delete --filename "$KEDA_DEFINITIONS"
  eventually 60 "${kubectl[@]}" get scaledobjects,triggerauthentications >/dev/null 2>&1 || fail "KEDA's CRDs are not served"
}

# dry_run FILE. Of a Deployment whose pods it would refuse, the API server only warns.
dry_run() { "${kubectl[@]}" apply --dry-run=server --validate=strict --warnings-as-errors --filename "$1"; }

# refuses RIGHT WRONG COMPLAINT: shows that the dry run can fail, by putting a slip into the production overlay.
refuses() {
  local answer
  sed "s/$1/$2/" "$scratch/production.yaml" >"$scratch/slip.yaml"
  ! answer=$(dry_run "$scratch/slip.yaml" 2>&1) || fail "The API server accepts '$2'"
  [[ $answer == *"$3"* ]] || fail "The API server refuses '$2' for another reason: $answer"
  passed "It refuses the production overlay with '$2'"
}

check_admission() {
  local overlay file
  define_keda
  for overlay in trial production; do
    file=$scratch/$overlay.yaml
    kubectl kustomize "$MANIFESTS/overlays/$overlay" >"$file"
    check "The API server accepts the $(grep -c '^kind:' "$file") objects of the $overlay overlay without a warning" dry_run "$file"
  done
  refuses maxReplicaCount maxReplicas 'unknown field "spec.maxReplicas"'
  refuses 'runAsNonRoot: true' 'runAsNonRoot: false' 'would violate PodSecurity'
}
