export interface DrillsApi {
  topics: object
}
