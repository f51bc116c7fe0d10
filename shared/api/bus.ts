export interface BusApi {
  topics: object
}
