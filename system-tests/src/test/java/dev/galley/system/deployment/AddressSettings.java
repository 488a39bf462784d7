package dev.galley.system.deployment;

import java.net.URI;
import java.util.Map;
import java.util.TreeMap;

/** Finds the settings that name another machine. */
final class AddressSettings {

    private AddressSettings() {}

    static Map<String, String> calledBy(Map<String, String> variables) {
        Map<String, String> addresses = new TreeMap<>();
        variables.forEach((name, value) -> {
            if (name.equals("GALLEY_SMTP_HOST")) {
                addresses.put(name, value + ":" + variables.getOrDefault("GALLEY_SMTP_PORT", "25"));
            } else if (name.equals("KAFKA_BOOTSTRAP_SERVERS")) {
                addresses.put(name, value);
            } else if (value.contains("://") && !name.equals("GALLEY_PUBLIC_URL")) {
                URI url = URI.create(value);
                int usual = url.getScheme().equals("https") ? 443 : 80;
                addresses.put(name, url.getHost() + ":" + (url.getPort() < 0 ? usual : url.getPort()));
            }
        });
        return addresses;
    }

    static String host(String address) {
        return address.substring(0, address.indexOf(':'));
    }

    static int port(String address) {
        return Integer.parseInt(address.substring(address.indexOf(':') + 1));
    }

    /** Points one of the variables that {@link #calledBy} found at another address. */
    static void redirect(Map<String, String> variables, String name, String address) {
        if (name.equals("GALLEY_SMTP_HOST")) {
            variables.put(name, host(address));
            variables.put("GALLEY_SMTP_PORT", String.valueOf(port(address)));
        } else {
            variables.put(name, variables.get(name).replaceFirst("^(\\w+://)?[^/]+", "$1" + address));
        }
    }
}
