/** Conditions are Boolean expressions, since COSMOS takes any `Comparison` for a packet's identity and fails on it. */
import type { XMLBuilder } from 'xmlbuilder2/lib/interfaces'

export type Condition = [parameter: string, operator: '==' | '!=', other: string | { parameterRef: string }]

/** All of them must hold. */
export function addConditions(parent: XMLBuilder, ...conditions: Condition[]): void {
  const expression = parent.ele('BooleanExpression')
  const list = conditions.length > 1 ? expression.ele('ANDedConditions') : expression
  for (const [parameterRef, operator, other] of conditions) {
    const condition = list.ele('Condition')
    condition.ele('ParameterInstanceRef', { parameterRef })
    condition.ele('ComparisonOperator').txt(operator)
    if (typeof other === 'string') condition.ele('Value').txt(other)
    else condition.ele('ParameterInstanceRef', other)
  }
}
