package dev.galley.notifications.webhook;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.apache.hc.client5.http.DnsResolver;

/**
 * Keeps webhooks out of the operator's own networks. It is the HTTP client's only resolver, so the address that is
 * connected to is the one that was checked, whatever the name resolves to a moment later.
 */
@Singleton
class AllowedAddressResolver implements DnsResolver {

    /** The DNS look-up, which tests replace. */
    interface HostLookup {
        InetAddress[] resolve(String host) throws UnknownHostException;
    }

    /** The message names no address, which would reveal the internal network to readers of the delivery log. */
    static final class ForbiddenAddress extends UnknownHostException {
        ForbiddenAddress(AddressKind kind) {
            super("leads to a " + kind.keyword() + " address, which galley.webhooks.allow does not allow");
        }
    }

    private final List<AddressKind> allowed;
    private final HostLookup lookup;

    @Inject
    AllowedAddressResolver(WebhookSettings settings) {
        this(settings, InetAddress::getAllByName);
    }

    AllowedAddressResolver(WebhookSettings settings, HostLookup lookup) {
        this.allowed = settings.allow().orElse(List.of());
        this.lookup = lookup;
    }

    @Override
    public InetAddress[] resolve(String host) throws UnknownHostException {
        InetAddress[] addresses = lookup.resolve(host);
        for (InetAddress address : addresses) {
            AddressKind kind = AddressKind.of(address);
            if (kind != AddressKind.PUBLIC && !allowed.contains(kind)) {
                throw new ForbiddenAddress(kind);
            }
        }
        return addresses;
    }

    @Override
    public String resolveCanonicalHostname(String host) {
        return host;
    }
}
