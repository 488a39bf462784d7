apiVersion: apps/v1
kind: Deployment
metadata:
  name: watermark-service
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: watermark-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: watermark-service}
    spec:
      serviceAccountName: watermark-service
      # Time to finish a leak lookup and then a mark, each of up to GALLEY_ENGINE_MAX_TIME.
      terminationGracePeriodSeconds: 150
      containers:
        - name: service
          image: galley-watermark-service:local
          envFrom:
            - configMapRef: {name: galley}
            - configMapRef: {name: watermark-service}
          env:
            - name: GALLEY_SERVICE_WATERMARK_SECRETS
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_SERVICE_WATERMARK_SECRETS, optional: true}}
            # Without any keys for the bucket, the service account's identity is used.
            - name: AWS_ACCESS_KEY_ID
              valueFrom: {secretKeyRef: {name: galley, key: WATERMARK_STORAGE_ACCESS_KEY, optional: true}}
            - name: AWS_SECRET_ACCESS_KEY
              valueFrom: {secretKeyRef: {name: galley, key: WATERMARK_STORAGE_SECRET_KEY, optional: true}}
            # Only in a Secret that has one pair of keys for both services. They take precedence.
            - name: GALLEY_STORAGE_ACCESS_KEY
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_STORAGE_ACCESS_KEY, optional: true}}
            - name: GALLEY_STORAGE_SECRET_KEY
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_STORAGE_SECRET_KEY, optional: true}}
          resources:
            requests: {cpu: 500m, memory: 1Gi, ephemeral-storage: 2Gi}
            limits: {memory: 3Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: watermark-service
spec:
  selector: {app.kubernetes.io/name: watermark-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: v1
kind: ServiceAccount
metadata:
  name: watermark-service
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: watermark-service
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: watermark-service}
