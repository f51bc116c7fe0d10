/** Open and Save start in the folder that was used last. Left to itself, Electron starts in Downloads. */
import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { dialog, type BrowserWindow, type FileFilter } from 'electron'
import { z } from 'zod'
import { MAX_FILE_BYTES, type FileContent } from '@shared/api/wire'
import { attempt } from '@shared/input/errors'
import { toFileContent } from '../../library/companions'
import { StoredDocument } from '../../library/stored-document'
import { readUserFile } from '../cli/files'

export class FileDialogs {
  private readonly stored: StoredDocument<{ folder: string | null }>

  constructor(
    private readonly window: BrowserWindow,
    dataFolder: string,
  ) {
    this.stored = new StoredDocument<{ folder: string | null }>(dataFolder, {
      fileName: 'dialogs.json',
      version: 1,
      schema: z.object({ folder: z.string().nullable() }),
      initial: { folder: null },
    })
    // The page saves a file by downloading it, as in a browser.
    window.webContents.session.on('will-download', (_, item) => {
      const folder = this.lastFolder
      if (folder) item.setSaveDialogOptions({ defaultPath: join(folder, item.getFilename()) })
      item.once('done', (_, state) => state === 'completed' && this.remember(item.getSavePath()))
    })
  }

  /** Null if none is chosen, or it cannot be read. */
  async open(filter: FileFilter): Promise<FileContent | null> {
    const options = { filters: [filter], defaultPath: this.lastFolder }
    const [path] = (await dialog.showOpenDialog(this.window, options)).filePaths
    if (path === undefined) return null
    this.remember(path)
    const { value, error } = attempt(() => readUserFile(path, MAX_FILE_BYTES))
    if (value) return toFileContent({ name: basename(path), bytes: value.bytes })
    dialog.showErrorBox('The file was not opened', error.message)
    return null
  }

  private get lastFolder(): string | undefined {
    const { folder } = this.stored.content
    return folder !== null && existsSync(folder) ? folder : undefined
  }

  private remember(path: string): void {
    attempt(() => this.stored.save({ folder: dirname(path) }))
  }
}
