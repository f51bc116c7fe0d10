import { basename } from 'node:path'
import { MAX_PACKET_FILE_BYTES, type UdpView } from '@shared/api/exchange'
import { exchangeApi } from '@shared/api/methods/exchange'
import { writeXtce } from '../exchange/xtce/xtce'
import { toUserFile } from '../library/companions'
import { trajectoryAt } from '../navigation/trajectories/flown'
import type { Trajectory } from '../navigation/trajectory'
import type { MissionConsole } from '../console/console'
import { PieceUpload } from '../console/piece-upload'
import { importingPackets } from '../rehearsal/import-packets'
import { talliesOf } from '../rehearsal/remote'
import { TrajectoryImports } from '../console/trajectory-imports'
import { implement } from './feature'

const importsByDesk = new WeakMap<MissionConsole, TrajectoryImports>()
const udpByDesk = new WeakMap<MissionConsole, () => UdpView>()

/** The host owns the sockets, and tells the API how to see them. */
export function showUdp(desk: MissionConsole, view: () => UdpView): void {
  udpByDesk.set(desk, view)
}

function importsOf(desk: MissionConsole): TrajectoryImports {
  const imports = importsByDesk.get(desk) ?? new TrajectoryImports()
  importsByDesk.set(desk, imports)
  return imports
}

/** The unbroken stretch that holds `startS`, or the first. No id stands for MESSENGER's own path. */
export function importedTrajectory(
  desk: MissionConsole,
  id?: string | null,
  startS?: number,
): Trajectory | undefined {
  return id ? trajectoryAt(importsOf(desk).table(id), startS) : undefined
}

export const feature = implement(exchangeApi, (desk) => {
  const udp = (): UdpView | null => udpByDesk.get(desk)?.() ?? null
  const packetUpload = new PieceUpload('packet', MAX_PACKET_FILE_BYTES)
  return {
    methods: {
      'exchange.sendTrajectory': (piece) => {
        importsOf(desk).upload.append(piece.id, piece.offset, toUserFile(piece.file))
        return null
      },
      'exchange.readTrajectory': (upload) => importsOf(desk).read(upload.id),
      'exchange.cancelTrajectory': (upload) => {
        importsOf(desk).cancel(upload.id)
        return null
      },
      'exchange.sendPackets': (piece) => {
        packetUpload.append(piece.id, piece.offset, toUserFile(piece.file))
        return null
      },
      async 'exchange.importPackets'({ id }) {
        const { name, pieces } = packetUpload.take(id)
        const path = desk.library.newPath()
        const sizeBytes = pieces.reduce((sum, { length }) => sum + length, 0)
        const importing = importingPackets({ name, sizeBytes, pieces: () => pieces }, path)
        const summary = await desk.longWork.run('Importing the packets', importing, { outlastsHistory: true })
        return { ...summary, rehearsalId: basename(path) }
      },
      'exchange.xtce': writeXtce,
    },
    topics: {
      trajectoryReading: () => importsOf(desk).progress,
      packetTallies: () => talliesOf(desk.archive),
      udp,
      udpContact() {
        const view = udp()
        return view?.contact ? { state: view.contact, address: view.telemetryAddress } : null
      },
    },
  }
})
