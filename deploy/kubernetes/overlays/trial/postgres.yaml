apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: postgres
spec:
  serviceName: postgres
  selector:
    matchLabels: {app.kubernetes.io/name: postgres}
  template:
    metadata:
      labels: {app.kubernetes.io/name: postgres}
    spec:
      securityContext: {runAsUser: 999, runAsGroup: 999, fsGroup: 999}
      containers:
        - name: server
          image: postgres:18.6
          # A pod that is deleted with no grace may still run when the next starts, and PostgreSQL's own lock does not
          # reach across pods. Two servers on one volume would ruin it.
          command: [flock, --no-fork, /var/lib/postgresql, docker-entrypoint.sh]
          args: [postgres, --max_connections=200]
          ports:
            - {name: postgres, containerPort: 5432}
          env:
            - name: POSTGRES_PASSWORD
              valueFrom: {secretKeyRef: {name: galley, key: POSTGRES_PASSWORD}}
            - name: ARTICLES_DATABASE_PASSWORD
              valueFrom: {secretKeyRef: {name: galley, key: ARTICLES_DATABASE_PASSWORD}}
            - name: NOTIFICATIONS_DATABASE_PASSWORD
              valueFrom: {secretKeyRef: {name: galley, key: NOTIFICATIONS_DATABASE_PASSWORD}}
          readinessProbe:
            exec:
              command: [pg_isready, --host=127.0.0.1, --username=postgres]
            periodSeconds: 5
            timeoutSeconds: 5
          resources:
            requests: {cpu: 100m, memory: 256Mi}
            limits: {memory: 1Gi}
          volumeMounts:
            - {name: data, mountPath: /var/lib/postgresql}
            - {name: socket, mountPath: /var/run/postgresql}
            - {name: setup, mountPath: /docker-entrypoint-initdb.d}
      volumes:
        - {name: socket, emptyDir: {}}
        - {name: setup, configMap: {name: postgres}}
---
apiVersion: v1
kind: Service
metadata:
  name: postgres
spec:
  selector: {app.kubernetes.io/name: postgres}
  ports:
    - {name: postgres, port: 5432, targetPort: postgres}
