apiVersion: apps/v1
kind: Deployment
metadata:
  name: notification-service
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: notification-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: notification-service}
    spec:
      serviceAccountName: notification-service
      terminationGracePeriodSeconds: 60
      containers:
        - name: service
          image: galley-notification-service:local
          envFrom:
            - configMapRef: {name: galley}
            - configMapRef: {name: notification-service}
          env:
            - name: GALLEY_SERVICE_NOTIFICATION_SECRETS
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_SERVICE_NOTIFICATION_SECRETS, optional: true}}
            - name: GALLEY_LINK_SECRETS
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_LINK_SECRETS}}
            - name: GALLEY_DATABASE_PASSWORD
              valueFrom: {secretKeyRef: {name: galley, key: NOTIFICATIONS_DATABASE_PASSWORD}}
            - name: GALLEY_SMTP_USERNAME
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_SMTP_USERNAME, optional: true}}
            - name: GALLEY_SMTP_PASSWORD
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_SMTP_PASSWORD, optional: true}}
          resources:
            requests: {cpu: 100m, memory: 512Mi, ephemeral-storage: 64Mi}
            limits: {memory: 768Mi}
---
apiVersion: v1
kind: Service
metadata:
  name: notification-service
spec:
  selector: {app.kubernetes.io/name: notification-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: v1
kind: ServiceAccount
metadata:
  name: notification-service
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: notification-service
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: notification-service}
