export interface ArchiveApi {
  topics: object
}
