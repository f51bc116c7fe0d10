export interface ProceduresApi {
  topics: object
}
