import { contextBridge, ipcRenderer } from 'electron'
import { IPC, type DesktopBridge, type MenuRequest } from '@shared/api/wire'

const bridge: DesktopBridge = {
  send: (text) => ipcRenderer.send(IPC.message, text),
  onMessage(listener) {
    ipcRenderer.on(IPC.message, (_, text: string) => listener(text))
    ipcRenderer.send(IPC.open)
  },
  onMenu(listener) {
    ipcRenderer.on(IPC.menu, (_, request: MenuRequest) => listener(request))
  },
}

contextBridge.exposeInMainWorld('boresight', bridge)
