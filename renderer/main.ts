import '@fontsource-variable/inter/wght.css'
import '@fontsource-variable/jetbrains-mono/wght.css'
import './styles/theme.css'
import './styles/base.css'
import './styles/controls.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { InputError, messageOf } from '@shared/input/errors'
import { connect } from './api/connection'
import { useNotices } from './common/notices'
import AppShell from './shell/AppShell.vue'

connect()
const app = createApp(AppShell).use(createPinia())

/** Any handler may simply throw or reject: the operator is told the cause. */
function report(error: unknown): void {
  if (!(error instanceof InputError)) console.error(error)
  useNotices().showError(messageOf(error))
}
app.config.errorHandler = report
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  report(event.reason)
})
// A browser does not try a file again once it has failed to come.
window.addEventListener('vite:preloadError', ({ payload }) => {
  payload.message = 'this view could not be fetched from the core; reload the page once it is connected'
})
app.mount('#app')
