package dev.galley.messaging;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;

/** Admin clients with the same address and credentials as the channels. */
final class AdminClients {
    private AdminClients() {}

    /** Blocks while it resolves the brokers' names. */
    static Admin open(Map<String, Object> broker, Duration patience) {
        Map<String, Object> client = new HashMap<>(broker);
        client.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, (int) patience.toMillis());
        client.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) patience.toMillis());
        return Admin.create(client);
    }
}
