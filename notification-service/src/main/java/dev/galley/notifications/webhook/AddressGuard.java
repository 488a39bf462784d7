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
class AddressGuard implements DnsResolver {

    /** Looks a name up. */
    interface Names {
        InetAddress[] resolve(String host) throws UnknownHostException;
    }

    /** It names no address: that would map the inner network for whoever reads the log. */
    static final class Forbidden extends UnknownHostException {
        Forbidden(Network network) {
            super("leads to a " + network.keyword() + " address, which galley.webhooks.allow does not allow");
        }
    }

    private final List<Network> allowed;
    private final Names names;

    @Inject
    AddressGuard(WebhookSettings settings) {
        this(settings, InetAddress::getAllByName);
    }

    AddressGuard(WebhookSettings settings, Names names) {
        this.allowed = settings.allow().orElse(List.of());
        this.names = names;
    }

    @Override
    public InetAddress[] resolve(String host) throws UnknownHostException {
        InetAddress[] addresses = names.resolve(host);
        for (InetAddress address : addresses) {
            Network network = Network.of(address);
            if (network != Network.PUBLIC && !allowed.contains(network)) {
                throw new Forbidden(network);
            }
        }
        return addresses;
    }

    @Override
    public String resolveCanonicalHostname(String host) {
        return host;
    }
}
