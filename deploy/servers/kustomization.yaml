# Hands the Kubernetes trial the server settings that it shares with docker-compose.yml and deploy/containers.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
configMapGenerator:
  - name: kafka
    envs: [kafka.env]
  - name: postgres
    files: [databases.sql]
  - name: s3
    files: [s3/start, s3/article-service.json, s3/watermark-service.json]
