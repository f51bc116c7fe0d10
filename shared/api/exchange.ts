export interface ExchangeApi {
  topics: object
}
