package dev.galley.notifications.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.notifications.Samples;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The DNS look-up is a stand-in. Nothing here opens a connection. */
class AllowedAddressResolverTest {

    @ParameterizedTest
    @CsvSource({
        "127.8.0.1, loopback",
        "::1, loopback",
        "::ffff:127.0.0.1, loopback",
        "10.1.2.3, private",
        "172.31.255.255, private",
        "192.168.0.1, private",
        "100.64.0.1, private",
        "fd12::1, private",
        "169.254.7.7, link-local",
        "fe80::1, link-local",
        "0.0.0.0, reserved",
        "::, reserved",
        "224.0.0.1, reserved",
        "255.255.255.255, reserved",
        "64:ff9b::a00:1, reserved",
        "2002:a00:1::, reserved"
    })
    void aNameWithOneInnerAddressIsRefusedUnlessThatKindIsAllowed(String address, String kind) throws Exception {
        assertThatThrownBy(() -> resolver("", "203.0.113.1", address).resolve("hooks.test"))
                .isInstanceOf(AllowedAddressResolver.ForbiddenAddress.class)
                .hasMessageContaining(kind + " address");
        assertThat(resolver(kind, address).resolve("hooks.test")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"203.0.113.1", "172.32.0.1", "100.128.0.1", "2001:db8::1"})
    void anyOtherAddressPasses(String address) throws Exception {
        assertThat(resolver("", address).resolve("hooks.test")).containsExactly(InetAddress.getAllByName(address));
    }

    @Test
    void allowingLoopbackAllowsNothingElse() {
        assertThatThrownBy(() -> resolver("loopback", "10.0.0.1").resolve("hooks.test"))
                .isInstanceOf(AllowedAddressResolver.ForbiddenAddress.class);
    }

    private static AllowedAddressResolver resolver(String allowed, String... literals) throws UnknownHostException {
        InetAddress[] addresses = new InetAddress[literals.length];
        for (int i = 0; i < literals.length; i++) {
            addresses[i] = InetAddress.getAllByName(literals[i])[0];
        }
        return new AllowedAddressResolver(
                Samples.settings(WebhookSettings.class, Map.of("galley.webhooks.allow", allowed)), host -> addresses);
    }
}
