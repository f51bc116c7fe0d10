import type { ArchiveApi } from '@shared/api/archive'
import type { MissionConsole } from '../console/console'
import type { Feature } from './feature'
import { notesFeature } from './notes'
import { rehearsalsFeature } from './rehearsals'
import { replayFeature } from './replay'

export function archiveFeature(desk: MissionConsole): Feature<ArchiveApi> {
  const [replay, notes, rehearsals] = [replayFeature(desk), notesFeature(desk), rehearsalsFeature(desk)]
  return {
    methods: { ...replay.methods, ...notes.methods, ...rehearsals.methods },
    topics: { ...replay.topics, ...notes.topics, ...rehearsals.topics },
  }
}
