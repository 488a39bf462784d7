apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: s3
spec:
  serviceName: s3
  selector:
    matchLabels: {app.kubernetes.io/name: s3}
  template:
    metadata:
      labels: {app.kubernetes.io/name: s3}
    spec:
      securityContext: {runAsUser: 1000, runAsGroup: 1000, fsGroup: 1000}
      containers:
        - name: server
          image: versity/versitygw:v1.10.0
          # To this server a bucket is a folder. The volume must keep extended attributes.
          command:
            - sh
            - -c
            - mkdir -p /data/galley && exec versitygw --port :7070 --health /health --quiet posix /data
          ports:
            - {name: s3, containerPort: 7070}
          env:
            - name: ROOT_ACCESS_KEY
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_STORAGE_ACCESS_KEY}}
            - name: ROOT_SECRET_KEY
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_STORAGE_SECRET_KEY}}
            - {name: VGW_FSYNC, value: "true"}
          readinessProbe:
            httpGet: {path: /health, port: s3}
            periodSeconds: 5
          resources:
            requests: {cpu: 50m, memory: 64Mi}
            limits: {memory: 512Mi}
          volumeMounts:
            - {name: data, mountPath: /data}
---
apiVersion: v1
kind: Service
metadata:
  name: s3
spec:
  selector: {app.kubernetes.io/name: s3}
  ports:
    - {name: s3, port: 7070, targetPort: s3}
