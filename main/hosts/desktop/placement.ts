import type { Place } from '@shared/workspaces/desk'

/** Enough of a window's top edge to drag it by. */
const GRIP_PX = 80

/** Where it was or, if its title bar would be off the nearest screen, wholly on that: its own may be unplugged. */
export function fittedTo(screen: Place, place: Place): Place {
  const sharedPx = Math.min(place.x + place.width, screen.x + screen.width) - Math.max(place.x, screen.x)
  const isInReach =
    sharedPx >= GRIP_PX && place.y >= screen.y && place.y <= screen.y + screen.height - GRIP_PX
  if (isInReach) return place
  const [width, height] = [Math.min(place.width, screen.width), Math.min(place.height, screen.height)]
  return {
    x: Math.max(screen.x, Math.min(place.x, screen.x + screen.width - width)),
    y: Math.max(screen.y, Math.min(place.y, screen.y + screen.height - height)),
    width,
    height,
  }
}
