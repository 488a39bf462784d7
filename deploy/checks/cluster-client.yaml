# The pod from which deploy/test-kubernetes uses Galley. It calls the Services, as an ingress controller would:
# a forwarded port leads to one pod, and ends with it.
apiVersion: v1
kind: Pod
metadata:
  name: client
  labels: {app.kubernetes.io/name: client}
  annotations: {kubectl.kubernetes.io/default-container: client}
spec:
  automountServiceAccountToken: false
  enableServiceLinks: false
  terminationGracePeriodSeconds: 1
  securityContext:
    runAsNonRoot: true
    seccompProfile: {type: RuntimeDefault}
  containers:
    - name: client
      # For its Java. The script copies the classes in.
      image: galley-article-service:local
      command: [sleep, infinity]
      envFrom:
        - secretRef: {name: galley}
      resources:
        requests: {cpu: 200m, memory: 256Mi}
        limits: {memory: 1Gi}
      securityContext:
        allowPrivilegeEscalation: false
        capabilities: {drop: [ALL]}
      volumeMounts:
        - {name: scratch, mountPath: /tmp}
    # For loops that keep the cores busy. They compete with the other containers as one service does.
    - name: busy
      image: galley-article-service:local
      command: [sleep, infinity]
      resources:
        requests: {cpu: 100m, memory: 16Mi}
      securityContext:
        allowPrivilegeEscalation: false
        capabilities: {drop: [ALL]}
      volumeMounts:
        - {name: scratch, mountPath: /tmp}
  volumes:
    - {name: scratch, emptyDir: {}}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: client-to-all
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: client}
  policyTypes: [Egress]
  egress:
    - to: [{podSelector: {}}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: all-from-client
spec:
  podSelector: {}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: client}
