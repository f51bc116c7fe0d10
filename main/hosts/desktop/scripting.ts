/** The desktop listens for scripts only while the operator wants it to. */
import { app, dialog } from 'electron'
import { messageOf } from '@shared/input/errors'
import type { ApiServer } from '../../api/server'
import { Scripts } from '../../console/scripts'
import { serveApi } from '../http/gate'

export class ApiSwitch {
  private close: (() => Promise<void>) | null = null
  private turning = Promise.resolve()

  constructor(private readonly api: ApiServer) {
    app.once('will-quit', () => void this.close?.())
  }

  get isOn(): boolean {
    return this.close !== null
  }

  /** Turning it off ends whatever scripts have under way. */
  async turn(isOn: boolean): Promise<void> {
    const { close } = this
    if (isOn) return void (this.close = close ?? (await serveApi(this.api)))
    const scripts = Scripts.of(this.api.desk)
    scripts.stop()
    scripts.allow()
    this.close = null
    await close?.()
  }

  /** For the menu's tick. One click waits for the one before. */
  readonly toggle = (item: { checked: boolean }): void => {
    const { checked } = item
    this.turning = this.turning
      .then(() => this.turn(checked))
      .catch((error: unknown) => {
        item.checked = this.isOn
        dialog.showErrorBox('Scripts cannot be let in', messageOf(error))
      })
  }
}
