// A hybrid's figures with their reasons, and its verdict.
import { capitalCharge } from '../assessment/assumptions';
import type { Fact } from '../assessment/ledger';
import { priceOf } from '../techniques/materials';
import { show, significant } from '../units/format';
import type { Side } from './pair';
import type { ColumnFigures, HybridOption, HybridPoint } from './results';
import type { Hybrid } from './sweep';

const ROUTES = {
  blend: 'What is taken joins the column’s other product, which is made pure enough to bear it.',
  recycle: 'What is taken returns to the column with its feed.',
  'unit first':
    'A column cannot enrich this feed short of the azeotrope, so it enters the unit, and the column gets what is taken.',
};

/** Below this a permeate pressure is hard to keep in a plant, Pa. */
const DEEP_VACUUM = 500;

/** A gain of less than this share of the annual cost is a tie. */
const TIE = 0.02;

const years = (value: number): string => `${significant(value)} yr`;
const kiloPascal = (P: number): string => `${significant(P / 1e3)} kPa`;

export function factsOf(
  side: Side,
  { unit }: Hybrid,
  point: HybridPoint,
  alone: ColumnFigures | null,
): HybridOption['facts'] {
  const { existing, switching, refluxFactor, payback, assumptions: a, model, permeatePressure: given } = side.problem;
  const { medium, treatment, flow } = unit;
  const { assumed, kind } = medium;
  const [price, per] = [priceOf(medium, kind, a), kind === 'membrane' ? '$/m²' : '$/kg'];
  const taken = `${show(treatment.cut * flow, 'flow')} are taken from ${show(flow, 'flow')} of ${medium.phase} at ${show(treatment.state.T, 'temperature')}`;
  const layout = existing
    ? 'the existing column'
    : `a new column, laid out for ${refluxFactor} times the minimum reflux`;
  const design: (Fact | false)[] = [
    {
      label: 'Switch at',
      value: `${show(point.switching, 'percent').replace('%', 'mol %')}`,
      why: `The share of ${model.pures[side.compound].compound.name} in the column’s ${side.rises ? 'distillate' : 'bottoms'}, ${switching !== undefined ? 'as specified' : point.floods ? 'at which the column floods least' : 'chosen for the lowest annual cost'}. ${ROUTES[point.arrangement]}`,
    },
    {
      label: 'Reboiler duty',
      value: point.reboilerDuty,
      dimension: 'duty',
      why: `Solved stage by stage with ${model.name}, for ${layout}: ${point.stages} stages, fed on stage ${point.feedStage}, at a reflux ratio of ${show(point.reflux)}.`,
    },
    alone !== null && {
      label: 'Reboiler duty saved',
      value: point.saving as number,
      dimension: 'percent',
      why: `The column alone takes ${show(alone.reboilerDuty, 'duty')}, with ${alone.stages} stages, fed on stage ${alone.feedStage}, at a reflux ratio of ${show(alone.reflux)}. With the unit’s own needs, the hybrid takes ${show(point.heating, 'duty')} of heat and ${show(point.power, 'duty')} of power.`,
    },
    {
      label: kind === 'membrane' ? 'Membrane area' : 'Adsorbent mass',
      value: point.amount,
      dimension: kind === 'membrane' ? 'area' : 'mass',
      why: `${taken}. ${medium.law}. ${kind === 'membrane' ? 'The area is summed along the module, in cross-flow' : `Two beds take turns of ${a.cycleTime} minutes, at ${treatment.loading} mol/kg and a selectivity of ${significant(medium.selectivity)}`}. Source: ${medium.source}.`,
      assumed,
    },
    treatment.permeatePressure !== undefined && {
      label: 'Permeate pressure',
      value: kiloPascal(treatment.permeatePressure),
      why: given
        ? 'As specified.'
        : 'Half the partial pressure of the impurity in the product, so that it still permeates at the outlet.',
      assumed: !given,
    },
    point.flooding !== null &&
      existing !== undefined && {
        label: 'Flooding',
        value: point.flooding,
        dimension: 'percent',
        why: `The vapour velocity on the busiest tray over its flooding velocity (Xu, equations 3.38 to 3.41).${alone ? ` The column alone runs at ${show(alone.flooding, 'percent')}.` : ''} At the limit of ${show(existing.floodLimit, 'percent')} the hybrid could take ${significant(existing.floodLimit / point.flooding)} times this feed.`,
      },
  ];
  const [extra, saved] = alone ? [point.capital - alone.capital, alone.utilityCost - point.utilityCost] : [0, 0];
  const money: (Fact | false)[] = [
    {
      label: 'Capital',
      value: point.capital,
      dimension: 'money',
      why: `The ${kind} costs ${significant(price)} ${per}, and ${a.installation} times that installed. The equipment table lists the rest.${existing ? ' The column is already paid for.' : ''}`,
      assumed,
    },
    {
      label: 'Annual cost',
      value: point.annualCost,
      dimension: 'annualMoney',
      why: `${show(point.utilityCost, 'annualMoney')} of utilities, plus ${show(capitalCharge(a), 'percent')} of the capital.${alone ? ` The column alone costs ${show(alone.annualCost, 'annualMoney')}.` : ''}`,
      assumed,
    },
    alone !== null && {
      label: 'Payback',
      value: point.payback === null ? 'never' : years(point.payback),
      why: `${show(extra, 'money')} of extra capital, over ${show(saved, 'annualMoney')} saved in utilities.`,
      assumed,
    },
    alone !== null && {
      label: 'Highest price',
      value: point.highestPrice === null ? 'none' : `${significant(point.highestPrice)} ${per}`,
      why: `The most that is worth paying for the ${kind}, before installation, if the extra capital is to be repaid in ${years(payback)}.${point.highestPrice === null ? ' Even a free one is not repaid by then.' : ''}`,
      assumed,
    },
  ];
  return { design: design.filter((fact) => fact !== false), money: money.filter((fact) => fact !== false) };
}

/** For a point that floods. The vapour's velocity goes with the feed, and inversely with the square of the diameter. */
export function floodVerdict({ problem: { existing, switching } }: Side, { flooding }: HybridPoint): string {
  const { diameter = NaN, floodLimit = NaN } = existing ?? {};
  const excess = (flooding ?? NaN) / floodLimit;
  const lead =
    switching === undefined
      ? 'The column floods at every switching composition, so there is no design. At best it'
      : 'The column floods at this switching composition. It';
  return `${lead} runs at ${show(flooding, 'percent')} of flooding, against a limit of ${show(floodLimit, 'percent')}. It needs a diameter of ${show(diameter * Math.sqrt(excess), 'length')}, or ${significant(100 / excess, 2)} % of this feed.`;
}

export function verdictOf(
  { unit: { medium } }: Hybrid,
  point: HybridPoint,
  alone: ColumnFigures | null,
  obstacle: string | null,
): string {
  const cost = show(point.annualCost, 'annualMoney');
  const lead = medium.speculative ? `With an imaginary ${medium.kind}, this` : 'This';
  if (!alone) return `${obstacle} ${lead} hybrid makes both products for ${cost}.`;
  const gain = alone.annualCost - point.annualCost;
  const relief = alone.floods
    ? ` The column alone floods, at ${show(alone.flooding, 'percent')}, and the hybrid does not.`
    : '';
  const duty =
    (point.saving as number) > 0.005
      ? `saves ${significant(100 * (point.saving as number), 2)} % of the reboiler duty`
      : 'saves no reboiler duty';
  if (gain > 0 && gain < TIE * alone.annualCost)
    return `${lead} hybrid barely pays. It ${duty}, and costs only ${show(gain, 'annualMoney')} less than the column alone, which is within the error of the costs.${relief}`;
  if (gain <= 0)
    return `${lead} hybrid does not pay. It ${duty}, and costs ${show(-gain, 'annualMoney')} more than the column alone.${relief}`;
  const repaid = point.payback ? `, and is repaid in ${years(point.payback)}` : '';
  return `${lead} hybrid pays. It ${duty}, ${repaid ? '' : 'and '}costs ${show(gain, 'annualMoney')} less than the column alone${repaid}.${relief}`;
}

export function warningsOf(
  side: Side,
  { unit: { medium, treatment }, column }: Hybrid,
  point: HybridPoint,
  alone: ColumnFigures | null,
): string[] {
  const { existing, permeatePressure: given, pressure } = side.problem;
  const { permeatePressure: vacuum } = treatment;
  const outlet = pressure * (1 - (medium.phase === 'vapour' ? side.rich : side.vapourOver(side.rich)));
  return [
    medium.speculative
      ? 'No membrane or adsorbent is known for this pair, so the study’s assumptions stand in. Add your own material for real figures.'
      : medium.assumed === true && `The performance of the ${medium.name} is an assumption, not a measurement.`,
    existing !== undefined &&
      alone !== null &&
      alone.feedStage !== point.feedStage &&
      `The feed moves from stage ${alone.feedStage} to stage ${point.feedStage}. That work is not priced.`,
    medium.unproven === true && `The ${medium.name} comes from one research paper, and its price is assumed.`,
    vacuum !== undefined &&
      vacuum < DEEP_VACUUM &&
      `This purity takes a permeate at ${kiloPascal(vacuum)}, which is a deep vacuum for a plant.`,
    given !== undefined &&
      vacuum !== undefined &&
      given >= outlet &&
      `The permeate’s ${kiloPascal(given)} is above the impurity’s partial pressure in the product, about ${kiloPascal(outlet)}. A real membrane stalls there unless much product permeates too.`,
    ...column.solution.warnings,
  ].filter((text) => text !== false);
}
