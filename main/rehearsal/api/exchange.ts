import type { ExchangeApi } from '@shared/api/exchange'
import type { MissionConsole } from '../console'
import type { Feature } from './feature'

export const exchangeFeature: (desk: MissionConsole) => Feature<ExchangeApi> = () => ({ topics: {} })
