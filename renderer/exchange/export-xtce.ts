import { call } from '../api/connection'
import { saveFile } from '../common/files'

export async function exportXtce(): Promise<void> {
  saveFile('boresight.xtce', await call('exchange.xtce'))
}
