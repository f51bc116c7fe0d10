/** What `import … from 'boresight'` gives. It needs no Electron. */
export { BoresightError } from '../../api/scripting/errors'
export { attach } from './attach'
export { rehearse } from './rehearse'
