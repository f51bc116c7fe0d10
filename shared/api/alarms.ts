export interface AlarmsApi {
  topics: object
}
