# A Yamcs instance that flies `boresight serve --udp`. Not run against a Yamcs server.
#
# 1. boresight xtce -o mdb/boresight.xtce
# 2. Put this file, yamcs.yaml and processor.yaml in etc/.
# 3. Start Yamcs, and then `boresight serve --udp`.
#
# Before Yamcs 5.11.2, the two PUS classes are in org.yamcs.tctm.pus.

mdb:
  - type: xtce
    args:
      file: mdb/boresight.xtce

dataLinks:
  # Yamcs listens for this on every interface.
  - name: telemetry
    class: org.yamcs.tctm.UdpTmDataLink
    stream: tm_realtime
    port: 10015
    # These packets have no PUS header. The class is chosen because it checks the CRC and the sequence count.
    packetPreprocessorClassName: org.yamcs.pus.PusPacketPreprocessor
    packetPreprocessorArgs:
      pktTimeOffset: 6
      # Four bytes of Unix seconds and two of fraction, which a P-field would give as 0x2E.
      timeEncoding: { type: CUC, epoch: UNIX, implicitPField: 46 }
      # Yamcs spells it so.
      errorDetection: { type: CRC-16-CCIIT }
      # Scenarios lie in the past. Remove this to file telemetry under its simulated date.
      useLocalGenerationTime: true

  - name: commands
    class: org.yamcs.tctm.UdpTcDataLink
    stream: tc_realtime
    host: 127.0.0.1
    port: 10025
    # It fills in the sequence count and appends the CRC.
    commandPostprocessorClassName: org.yamcs.pus.PusCommandPostprocessor
    commandPostprocessorArgs:
      errorDetection: { type: CRC-16-CCIIT }

streamConfig:
  tm:
    - { name: tm_realtime, processor: realtime }
  tc:
    - { name: tc_realtime, processor: realtime }
  cmdHist: [cmdhist_realtime]
  event: [events_realtime]
  param: [pp_realtime, sys_param, proc_param]
  parameterAlarm: [alarms_realtime]

services:
  - class: org.yamcs.archive.XtceTmRecorder
  - class: org.yamcs.archive.CommandHistoryRecorder
  - class: org.yamcs.archive.EventRecorder
  - class: org.yamcs.archive.AlarmRecorder
  - class: org.yamcs.archive.ParameterRecorder
  - class: org.yamcs.archive.ReplayServer
  - class: org.yamcs.parameter.SystemParametersService
  - class: org.yamcs.ProcessorCreatorService
    args: { name: realtime, type: realtime }
  - class: org.yamcs.parameterarchive.ParameterArchive
