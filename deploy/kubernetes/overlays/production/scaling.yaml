apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: watermark-service
spec:
  scaleTargetRef: {name: watermark-service}
  # Never none: a leak lookup is an HTTP call, which causes no lag.
  minReplicaCount: 2
  # GALLEY_TOPICS_PARTITIONS. A further replica would get no partition.
  maxReplicaCount: 6
  pollingInterval: 15
  triggers:
    - type: kafka
      name: files
      authenticationRef: {name: kafka}
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        consumerGroup: watermark-service.files
        topic: galley.files.v1
        lagThreshold: "20"
        offsetResetPolicy: earliest
        tls: enable
        sasl: scram_sha512
    - type: kafka
      name: copy-orders
      authenticationRef: {name: kafka}
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        consumerGroup: watermark-service.copy-orders
        topic: galley.copy-orders.v1
        # An order is up to a hundred copies.
        lagThreshold: "5"
        # One file's orders share a partition, so more replicas do not speed up a single file.
        limitToPartitionsWithLag: "true"
        offsetResetPolicy: earliest
        tls: enable
        sasl: scram_sha512
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: kafka
spec:
  secretTargetRef:
    - {parameter: username, name: galley, key: KEDA_KAFKA_USERNAME}
    - {parameter: password, name: galley, key: KEDA_KAFKA_PASSWORD}
    - {parameter: ca, name: galley-authorities, key: kafka.pem}
