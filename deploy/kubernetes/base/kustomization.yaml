# The three services, without their servers. An overlay adds settings and opens the network to those servers.
# The Secret named galley is not made here: see docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - namespace.yaml
  - article-service.yaml
  - watermark-service.yaml
  - notification-service.yaml
  - ingress.yaml
  - network-policies.yaml
patches:
  - path: every-service.yaml
    target: {kind: Deployment}
configMapGenerator:
  # Every service gets this one, and then its own.
  - name: galley
    literals:
      - GALLEY_STORAGE_BUCKET=galley
      - GALLEY_LOG_FORMAT=json
      # Requests still arrive until every proxy has heard that a pod is leaving.
      - QUARKUS_SHUTDOWN_DELAY=5s
  - name: article-service
    literals:
      - GALLEY_DATABASE_USERNAME=articles
      - GALLEY_SERVICES_WATERMARK_URL=http://watermark-service:8080
      - GALLEY_SERVICES_NOTIFICATION_URL=http://notification-service:8080
  - name: watermark-service
    literals:
      - GALLEY_ENGINE_MAX_TIME=60s
  - name: notification-service
    literals:
      - GALLEY_DATABASE_USERNAME=notifications
