apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: kafka
spec:
  serviceName: kafka
  selector:
    matchLabels: {app.kubernetes.io/name: kafka}
  template:
    metadata:
      labels: {app.kubernetes.io/name: kafka}
    spec:
      securityContext: {runAsUser: 1000, runAsGroup: 1000, fsGroup: 1000}
      containers:
        - name: server
          image: apache/kafka:4.4.0
          ports:
            - {name: kafka, containerPort: 9092}
          envFrom:
            - configMapRef: {name: kafka}
          readinessProbe:
            tcpSocket: {port: kafka}
            periodSeconds: 5
            timeoutSeconds: 5
          resources:
            requests: {cpu: 200m, memory: 768Mi}
            limits: {memory: 1Gi}
          volumeMounts:
            - {name: data, mountPath: /var/lib/kafka/data}
            # The image writes its settings and its logs beside the program.
            - {name: settings, mountPath: /opt/kafka/config}
            - {name: logs, mountPath: /opt/kafka/logs}
      volumes:
        - {name: settings, emptyDir: {}}
        - {name: logs, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: kafka
spec:
  selector: {app.kubernetes.io/name: kafka}
  ports:
    - {name: kafka, port: 9092, targetPort: kafka}
