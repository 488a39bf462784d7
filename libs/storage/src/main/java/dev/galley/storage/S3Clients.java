package dev.galley.storage;

import io.netty.handler.timeout.TimeoutException;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.auth.credentials.DefaultCredentialsProvider;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.retry.AwsRetryStrategy;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.http.nio.netty.NettyNioAsyncHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3AsyncClient;
import software.amazon.awssdk.services.s3.S3AsyncClientBuilder;

/** Turns the settings into a client. */
final class S3Clients {

    /** The second covers a pooled connection that had gone stale. Longer waits are the caller's to decide on. */
    private static final int MAX_ATTEMPTS = 2;

    private S3Clients() {}

    static S3AsyncClient open(StorageSettings settings) {
        S3AsyncClientBuilder client = S3AsyncClient.builder()
                .region(Region.of(settings.region()))
                .credentialsProvider(credentials(settings))
                // Many S3-compatible stores refuse the trailing checksums that the SDK sends by default.
                .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
                .overrideConfiguration(
                        overrides -> overrides.retryStrategy(AwsRetryStrategy.standardRetryStrategy().toBuilder()
                                .maxAttempts(MAX_ATTEMPTS)
                                .doNotRetryWhen(attempt -> timedOut(attempt.failure()))
                                .build()))
                .httpClientBuilder(NettyNioAsyncHttpClient.builder()
                        .maxConcurrency(settings.connections())
                        .connectionTimeout(settings.connectTimeout())
                        .connectionAcquisitionTimeout(settings.idleTimeout())
                        .readTimeout(settings.idleTimeout())
                        .writeTimeout(settings.idleTimeout()));
        settings.endpoint()
                .ifPresent(endpoint -> client.endpointOverride(endpoint).forcePathStyle(true));
        return client.build();
    }

    /** Where calls begin. The provider chain reads files and asks servers as it goes, which an event loop must not wait for. */
    static Executor requestExecutor(StorageSettings settings) {
        return settings.accessKey().isPresent() ? Runnable::run : Infrastructure.getDefaultWorkerPool();
    }

    /** A second attempt would double the time that a caller waits to hear of the outage. */
    private static boolean timedOut(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(TimeoutException.class::isInstance);
    }

    private static AwsCredentialsProvider credentials(StorageSettings settings) {
        if (settings.accessKey().isPresent() != settings.secretKey().isPresent()) {
            throw new IllegalArgumentException(
                    "Set both galley.storage.access-key and galley.storage.secret-key, or neither");
        }
        return settings.accessKey().isEmpty()
                ? DefaultCredentialsProvider.builder().build()
                : StaticCredentialsProvider.create(AwsBasicCredentials.create(
                        settings.accessKey().orElseThrow(), settings.secretKey().orElseThrow()));
    }
}
