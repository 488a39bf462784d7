package dev.galley.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScalingTest {

    private final Overlay production = new Overlay("production");
    private final Keda.Scaling scaling =
            production.all(Keda.ScaledObject.class).get(0).spec();
    private final Map<String, String> settings =
            production.workload(scaling.scaleTargetRef().name()).variables();

    @Test
    void kedaWatchesEveryGroupOfWatermarkServiceOnItsOwnTopic() {
        Map<String, String> channels = DeploymentFiles.variables(
                DeploymentFiles.text(Path.of("watermark-service/src/main/resources/application.properties"))
                        .lines());

        assertThat(scaling.triggers())
                .extracting(trigger -> trigger.metadata().consumerGroup() + " on "
                        + trigger.metadata().topic())
                .containsExactlyInAnyOrderElementsOf(channels.keySet().stream()
                        .filter(key -> key.endsWith(".group.id"))
                        .map(key -> channels.get(key) + " on " + channels.get(key.replace(".group.id", ".topic")))
                        .toList());
    }

    @Test
    void kedaReachesKafkaAsTheServiceDoes() {
        String login = production
                .all(Keda.TriggerAuthentication.class)
                .get(0)
                .metadata()
                .getName();

        assertThat(settings)
                .containsEntry("KAFKA_SECURITY_PROTOCOL", "SASL_SSL")
                .containsEntry("KAFKA_SASL_MECHANISM", "SCRAM-SHA-512");
        assertThat(scaling.triggers()).allSatisfy(trigger -> {
            assertThat(trigger.type()).isEqualTo("kafka");
            assertThat(trigger.authenticationRef().name()).isEqualTo(login);
            assertThat(settings).containsKey(trigger.metadata().bootstrapServersFromEnv());
            assertThat(trigger.metadata())
                    .returns("enable", Keda.KafkaLag::tls)
                    .returns("scram_sha512", Keda.KafkaLag::sasl);
        });
    }

    @Test
    void kedaAloneSetsTheReplicasFromOneToAsManyAsThereArePartitions() {
        assertThat(production
                        .get(Deployment.class, "watermark-service")
                        .getSpec()
                        .getReplicas())
                .isNull();
        assertThat(scaling.scaleTargetRef().name()).isEqualTo("watermark-service");
        assertThat(scaling.minReplicaCount()).isPositive();
        assertThat(scaling.maxReplicaCount()).hasToString(settings.get("GALLEY_TOPICS_PARTITIONS"));
    }
}
