package dev.galley.system.deployment;

import io.fabric8.kubernetes.api.model.ObjectMeta;
import java.util.List;

/** The part of keda.sh/v1alpha1 and of its Kafka scaler that is in use. fabric8 has no model of it. */
interface Keda {

    record ScaledObject(String apiVersion, String kind, ObjectMeta metadata, Scaling spec) {}

    record Scaling(
            Reference scaleTargetRef,
            int minReplicaCount,
            int maxReplicaCount,
            int pollingInterval,
            List<Trigger> triggers) {}

    record Trigger(String type, String name, Reference authenticationRef, KafkaLag metadata) {}

    record KafkaLag(
            String bootstrapServersFromEnv,
            String consumerGroup,
            String topic,
            String lagThreshold,
            String limitToPartitionsWithLag,
            String offsetResetPolicy,
            String tls,
            String sasl) {}

    record Reference(String name) {}

    record TriggerAuthentication(String apiVersion, String kind, ObjectMeta metadata, Login spec) {}

    record Login(List<SecretParameter> secretTargetRef) {}

    record SecretParameter(String parameter, String name, String key) {}
}
