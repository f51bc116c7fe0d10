export interface PlotsApi {
  topics: object
}
