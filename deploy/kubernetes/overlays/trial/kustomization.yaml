# Galley with one of each server beside it. Nothing is replicated or encrypted, and no mail leaves Mailpit.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: galley
resources:
  - ../../base
  - ../../../servers
  - postgres.yaml
  - kafka.yaml
  - s3.yaml
  - mailpit.yaml
  - network-policies.yaml
patches:
  - path: every-server.yaml
    target: {kind: StatefulSet}
  - path: every-service.yaml
    target: {kind: Deployment}
  - path: no-ingress.yaml
configMapGenerator:
  - name: galley
    behavior: merge
    literals:
      - GALLEY_PUBLIC_URL=http://127.0.0.1:8080
      - KAFKA_BOOTSTRAP_SERVERS=kafka:9092
      - GALLEY_STORAGE_ENDPOINT=http://s3:7070
      - AWS_EC2_METADATA_DISABLED=true
      # As in `galley up`. On a small node, the optimising compiler takes the processor time that new pods need.
      - JDK_JAVA_OPTIONS=-XX:TieredStopAtLevel=1
  - name: article-service
    behavior: merge
    literals:
      - GALLEY_DATABASE_URL=postgresql://postgres:5432/articles
      - GALLEY_ADMIN_EMAIL=admin@example.org
  - name: notification-service
    behavior: merge
    literals:
      - GALLEY_DATABASE_URL=postgresql://postgres:5432/notifications
      - GALLEY_SMTP_HOST=mailpit
      - GALLEY_SMTP_PORT=1025
      - GALLEY_MAIL_FROM=galley@example.org
