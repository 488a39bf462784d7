# What the three Deployments have in common. Kustomize merges it into each.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  strategy:
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  template:
    metadata:
      labels:
        app.kubernetes.io/part-of: galley
        app.kubernetes.io/component: service
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9000"
        prometheus.io/path: /q/metrics
    spec:
      automountServiceAccountToken: false
      # The variables made for a Service named kafka or galley would be read as settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/part-of: galley}
          matchLabelKeys: [pod-template-hash]
      containers:
        - name: service
          ports:
            - {name: http, containerPort: 8080}
            - {name: management, containerPort: 9000}
          env:
            # Only in a Secret that has one secret for all services.
            - name: GALLEY_SERVICE_SECRET
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_SERVICE_SECRET, optional: true}}
            - name: GALLEY_SERVICE_ACCEPTED_SECRETS
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_SERVICE_ACCEPTED_SECRETS, optional: true}}
            - name: GALLEY_OTLP_HEADERS
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_OTLP_HEADERS, optional: true}}
          # Ten minutes, for a replica may be waiting while another migrates the database.
          startupProbe:
            httpGet: {path: /q/health/started, port: management}
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 300
          readinessProbe:
            httpGet: {path: /q/health/ready, port: management}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: management}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
      volumes:
        - name: scratch
          emptyDir: {sizeLimit: 8Gi}
