# Yamcs's processors. The steps are at the top of yamcs.boresight.yaml.
realtime:
  services:
    - class: org.yamcs.StreamTmPacketProvider
    - class: org.yamcs.StreamTcCommandReleaser
    - class: org.yamcs.tctm.StreamParameterProvider
    - class: org.yamcs.algorithms.AlgorithmManager
    - class: org.yamcs.parameter.LocalParameterManager
  config:
    subscribeAll: true
    alarm: { parameterCheck: true, parameterServer: enabled }
    # As in Boresight, a value is stale once three of its packets are missed.
    tmProcessor: { expirationTolerance: 3 }

# For an operator's replay, for filling the parameter archive, and for exports.
Archive:
  services:
    - class: org.yamcs.tctm.ReplayService
ParameterArchive:
  services:
    - class: org.yamcs.tctm.ReplayService
ArchiveRetrieval:
  services:
    - class: org.yamcs.tctm.ReplayService
