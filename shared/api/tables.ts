export interface TablesApi {
  topics: object
}
