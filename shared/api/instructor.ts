export interface InstructorApi {
  topics: object
}
