# The trial has no certificate, so it is reached by kubectl port-forward alone.
$patch: delete
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: galley
