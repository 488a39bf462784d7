apiVersion: apps/v1
kind: Deployment
metadata:
  name: article-service
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: article-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: article-service}
    spec:
      serviceAccountName: article-service
      terminationGracePeriodSeconds: 60
      containers:
        - name: service
          image: galley-article-service:local
          envFrom:
            - configMapRef: {name: galley}
            - configMapRef: {name: article-service}
          env:
            - name: GALLEY_ADMIN_TOKEN
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_ADMIN_TOKEN}}
            - name: GALLEY_ADMIN_PASSWORD
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_ADMIN_PASSWORD, optional: true}}
            - name: GALLEY_OIDC_CLIENT_SECRET
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_OIDC_CLIENT_SECRET, optional: true}}
            - name: GALLEY_LINK_SECRETS
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_LINK_SECRETS}}
            - name: GALLEY_DATABASE_PASSWORD
              valueFrom: {secretKeyRef: {name: galley, key: ARTICLES_DATABASE_PASSWORD}}
            - name: GALLEY_SERVICE_ARTICLE_SECRETS
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_SERVICE_ARTICLE_SECRETS, optional: true}}
            - name: GALLEY_SERVICE_WATERMARK_SECRETS
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_SERVICE_WATERMARK_SECRETS, optional: true}}
            - name: GALLEY_SERVICE_NOTIFICATION_SECRETS
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_SERVICE_NOTIFICATION_SECRETS, optional: true}}
            # Without any keys for the bucket, the service account's identity is used.
            - name: AWS_ACCESS_KEY_ID
              valueFrom: {secretKeyRef: {name: galley, key: ARTICLE_STORAGE_ACCESS_KEY, optional: true}}
            - name: AWS_SECRET_ACCESS_KEY
              valueFrom: {secretKeyRef: {name: galley, key: ARTICLE_STORAGE_SECRET_KEY, optional: true}}
            # Only in a Secret that has one pair of keys for both services. They take precedence.
            - name: GALLEY_STORAGE_ACCESS_KEY
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_STORAGE_ACCESS_KEY, optional: true}}
            - name: GALLEY_STORAGE_SECRET_KEY
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_STORAGE_SECRET_KEY, optional: true}}
          resources:
            requests: {cpu: 250m, memory: 768Mi, ephemeral-storage: 1Gi}
            limits: {memory: 1Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: article-service
spec:
  selector: {app.kubernetes.io/name: article-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: v1
kind: ServiceAccount
metadata:
  name: article-service
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: article-service
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: article-service}
