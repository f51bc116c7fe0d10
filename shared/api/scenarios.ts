export interface ScenariosApi {
  topics: object
}
