export interface RecalibrationApi {
  topics: object
}
