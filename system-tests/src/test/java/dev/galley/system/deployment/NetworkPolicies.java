package dev.galley.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.LabelSelector;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicyPeer;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicyPort;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicySpec;
import java.util.List;
import java.util.Map;

/** What an overlay's network policies let through. A name that is none of its pods is a machine outside. */
record NetworkPolicies(Overlay overlay) {

    boolean allows(String from, String to, int port) {
        List<NetworkPolicySpec> out = policiesOn(from, "Egress");
        List<NetworkPolicySpec> in = policiesOn(to, "Ingress");
        boolean leaves = out.stream()
                .flatMap(policy -> policy.getEgress().stream())
                .anyMatch(rule -> matches(rule.getTo(), to, rule.getPorts(), port));
        boolean arrives = in.stream()
                .flatMap(policy -> policy.getIngress().stream())
                .anyMatch(rule -> matches(rule.getFrom(), from, rule.getPorts(), port));
        return (out.isEmpty() || leaves) && (in.isEmpty() || arrives);
    }

    private boolean selects(LabelSelector selector, String pod) {
        assertThat(selector.getMatchExpressions()).isEmpty();
        return overlay.pods().containsKey(pod)
                && overlay.pods()
                        .get(pod)
                        .getMetadata()
                        .getLabels()
                        .entrySet()
                        .containsAll(selector.getMatchLabels().entrySet());
    }

    private List<NetworkPolicySpec> policiesOn(String pod, String direction) {
        return overlay.all(NetworkPolicy.class).stream()
                .map(NetworkPolicy::getSpec)
                .filter(policy -> policy.getPolicyTypes().contains(direction) && selects(policy.getPodSelector(), pod))
                .toList();
    }

    private boolean matches(List<NetworkPolicyPeer> peers, String other, List<NetworkPolicyPort> ports, int port) {
        return (peers.isEmpty() || peers.stream().anyMatch(peer -> is(peer, other)))
                && (ports.isEmpty()
                        || ports.stream().anyMatch(open -> open.getPort().getIntVal() == port));
    }

    /** A whole namespace goes by its name. */
    private boolean is(NetworkPolicyPeer peer, String other) {
        return peer.getNamespaceSelector() == null
                ? selects(peer.getPodSelector(), other)
                : peer.getNamespaceSelector().getMatchLabels().equals(Map.of("kubernetes.io/metadata.name", other));
    }
}
