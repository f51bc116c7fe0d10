import { z } from 'zod'
import {
  MAX_WINDOWS,
  MAX_WORKSPACE_NAME_LENGTH,
  windowsOn,
  type Desk,
  type SavedWorkspace,
} from '../../workspaces/desk'
import { panelsOf, type Layout } from '../../workspaces/layout'
import { takes, topic } from '../declare'

const MAX_PANELS = 200
const MAX_PX = 100_000

const panelId = z.string().regex(/^[a-z][a-z0-9-]{0,60}(?:#[a-z0-9-]{1,40})?$/)
const size = z.number().min(0.001).max(MAX_PX).optional()
const part: z.ZodType<Layout, Layout> = z.lazy(() =>
  z.union([
    z.object({ panels: z.array(panelId), front: panelId.optional(), share: size, rem: size }),
    z.object({ split: z.enum(['row', 'column']), parts: z.array(part).min(1), share: size, rem: size }),
  ]),
)
const layout = part
  .refine((whole) => panelsOf(whole).length <= MAX_PANELS, `at most ${MAX_PANELS} panels fit`)
  .refine((whole) => new Set(panelsOf(whole)).size === panelsOf(whole).length, 'a panel is there twice')

const position = z.int().min(-MAX_PX).max(MAX_PX)
const lengthPx = z.int().min(1).max(MAX_PX)
const place = z.object({ x: position, y: position, width: lengthPx, height: lengthPx })
const area = z.string().max(300)
const settings = z.record(panelId, z.unknown())

export const savedWorkspaceSchema = z.object({
  layout,
  dock: layout,
  dockPx: lengthPx.optional(),
  windows: z.array(z.object({ layout, place: place.optional() })).max(MAX_WINDOWS),
  settings,
})

export const deskSchema = z
  .object({
    shown: area.nullable(),
    windowsOf: area.nullable(),
    layouts: z.record(area, layout),
    places: z.record(area, place),
    docksPx: z.record(area, lengthPx),
    settings,
  })
  .refine((desk) => windowsOn(desk).length <= MAX_WINDOWS)

const deskChange = z.object({
  shown: area.nullable(),
  windowsOf: area.nullable(),
  layouts: z.record(area, layout.nullable()),
  places: z.record(area, place.nullable()),
  docksPx: z.record(area, lengthPx.nullable()),
  settings,
})

export interface WorkspacesView {
  desk: Desk
  saved: { name: string; workspace: SavedWorkspace }[]
  /** Files that cannot be read or written, each with its cause. */
  problems: string[]
}

export const workspacesApi = {
  methods: {
    'workspaces.change': takes(deskChange.partial()),
    'workspaces.save': takes(
      z.object({
        name: z.string().max(MAX_WORKSPACE_NAME_LENGTH),
        workspace: savedWorkspaceSchema,
        replace: z.boolean(),
      }),
    ),
    'workspaces.delete': takes(z.object({ name: z.string() })),
  },
  topics: {
    workspaces: topic<WorkspacesView>(),
  },
}

declare module '..' {
  interface Features {
    workspaces: typeof workspacesApi
  }
}
