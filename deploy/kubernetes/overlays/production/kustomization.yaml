# Galley on your own PostgreSQL, Kafka, S3 and mail server. Every name under example.org is yours to replace.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: galley
resources:
  - ../../base
  - network-policies.yaml
  - scaling.yaml
# Add a newName to each, with your registry.
images:
  - {name: galley-article-service, newTag: 1.0.0}
  - {name: galley-watermark-service, newTag: 1.0.0}
  - {name: galley-notification-service, newTag: 1.0.0}
# KEDA decides for watermark-service.
replicas:
  - {name: article-service, count: 2}
  - {name: notification-service, count: 2}
patches:
  - path: ingress.yaml
  - path: every-service.yaml
    target: {kind: Deployment}
configMapGenerator:
  - name: galley
    behavior: merge
    literals:
      - GALLEY_PUBLIC_URL=https://galley.example.org
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example.org:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/galley/authorities/kafka.pem
      - GALLEY_TOPICS_REPLICATION=3
      - GALLEY_TOPICS_PARTITIONS=6
      - GALLEY_DATABASE_SSL_MODE=verify-full
      - GALLEY_DATABASE_CA_FILE=/etc/galley/authorities/postgres.pem
      # Leave out the endpoint for Amazon S3.
      - GALLEY_STORAGE_ENDPOINT=https://s3.example.org
      - GALLEY_STORAGE_REGION=us-east-1
      - GALLEY_STORAGE_BUCKET=galley
      # Leave this out if you collect no traces.
      - GALLEY_OTLP_ENDPOINT=https://collector.example.org:4318
  - name: article-service
    behavior: merge
    literals:
      - GALLEY_DATABASE_URL=postgresql://postgres.example.org:5432/articles
      - GALLEY_ADMIN_EMAIL=admin@example.org
      # Leave these out to sign in by password alone.
      - GALLEY_OIDC_ISSUER=https://sso.example.org/realms/staff
      - GALLEY_OIDC_CLIENT_ID=galley
      - GALLEY_OIDC_ROLES_CLAIM=realm_access.roles
  - name: notification-service
    behavior: merge
    literals:
      - GALLEY_DATABASE_URL=postgresql://postgres.example.org:5432/notifications
      - GALLEY_SMTP_HOST=smtp.example.org
      - GALLEY_SMTP_PORT=587
      - GALLEY_SMTP_SECURITY=starttls
      - GALLEY_MAIL_FROM=galley@example.org
