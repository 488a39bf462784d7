package dev.galley.notifications.webhook;

import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.Locale;

/** The kinds of address, after IANA's registries of special-purpose addresses. The first that matches counts. */
public enum AddressKind {
    LOOPBACK("127.0.0.0/8 ::1/128"),
    PRIVATE("10.0.0.0/8 172.16.0.0/12 192.168.0.0/16 100.64.0.0/10 fc00::/7 fec0::/10"),
    LINK_LOCAL("169.254.0.0/16 fe80::/10"),
    /** Also 6to4 and Teredo, and below all that is not global unicast, such as NAT64: they wrap IPv4 addresses. */
    RESERVED("0.0.0.0/8 192.0.0.0/24 198.18.0.0/15 224.0.0.0/3 2001::/23 2002::/16"),
    PUBLIC("0.0.0.0/0 2000::/3");

    private final String cidrBlocks;

    AddressKind(String cidrBlocks) {
        this.cidrBlocks = cidrBlocks;
    }

    static AddressKind of(InetAddress address) {
        return Arrays.stream(values())
                .filter(kind -> kind.contains(address))
                .findFirst()
                .orElse(RESERVED);
    }

    String keyword() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private boolean contains(InetAddress address) {
        return Arrays.stream(cidrBlocks.split(" ", -1))
                .<CidrAddress>map(Inet::parseCidrAddress)
                .anyMatch(block -> block.matches(address.getAddress()));
    }
}
