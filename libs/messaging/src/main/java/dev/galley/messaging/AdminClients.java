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
    static Admin open(Map<String, Object> kafkaConfig, Duration timeout) {
        Map<String, Object> adminConfig = new HashMap<>(kafkaConfig);
        adminConfig.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, (int) timeout.toMillis());
        adminConfig.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) timeout.toMillis());
        return Admin.create(adminConfig);
    }
}
