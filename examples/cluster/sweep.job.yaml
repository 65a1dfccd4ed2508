# A sweep as a Kubernetes indexed Job. It needs the image from the Dockerfile, and
# a claim named utcs-sweep that many pods can write (ReadWriteMany), with
# station.scenario.yaml and station.layout.yaml from examples/study in it.
#
#   kubectl apply -f examples/cluster/sweep.job.yaml
#   kubectl wait --for=condition=complete --timeout=1h job/utcs-sweep
#
# Then run `utcs sweep merge /sweep/results` in a pod with the same claim. A pod that
# is evicted is replaced by one that resumes its shard.
apiVersion: batch/v1
kind: Job
metadata:
  name: utcs-sweep
spec:
  completionMode: Indexed
  completions: 8
  parallelism: 8
  backoffLimitPerIndex: 2
  template:
    spec:
      restartPolicy: Never
      securityContext: {fsGroup: 65532}
      containers:
        - name: shard
          image: utcs
          imagePullPolicy: IfNotPresent
          args:
            - sweep
            - /sweep/station.scenario.yaml
            - --vary=every=90,120
            - --vary=extra_dwell=10
            - --vary=margin=25,50
            - --seeds=500
            - --shard=$(SHARD)/8
            - --out=/sweep/results
          env:
            - name: SHARD
              valueFrom:
                fieldRef:
                  fieldPath: metadata.annotations['batch.kubernetes.io/job-completion-index']
          resources:
            requests: {cpu: "2", memory: 256Mi}
            limits: {cpu: "2", memory: 1Gi}
          volumeMounts:
            - {name: sweep, mountPath: /sweep}
      volumes:
        - name: sweep
          persistentVolumeClaim: {claimName: utcs-sweep}
