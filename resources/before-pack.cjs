/** electron-builder's hook. An Electron from before this fuse would refuse to be packed with it set. */
const FIRST_WITH_FILE_FUSE = 29

module.exports = ({ packager }) => {
  if (parseInt(packager.info.framework.version) < FIRST_WITH_FILE_FUSE)
    delete packager.config.electronFuses.grantFileProtocolExtraPrivileges
}
