import { DtypeError, OptionError, showValue } from '@spanframe/kernels';
import { isNumericDtype, isTimedeltaDtype, type Vector } from '@spanframe/vectors';

/** `true` for shades of blue, or two or more colours as `#rrggbb`, from the least value to the greatest. */
export type ColorScale = true | readonly string[];

const BLUES = ['#f3f8fd', '#2166ac'];

/** The colours of some rows of a column: a background, and text that can be read on it. */
export function scaleColors(
  name: string,
  column: Vector,
  rows: Int32Array,
  scale: ColorScale,
): ({ background: string; text: string } | null)[] {
  const stops = scale === true ? BLUES : scale;
  // The colours end up in a style attribute, so nothing else may pass for one.
  if (!Array.isArray(stops) || stops.length < 2 || !stops.every((stop) => /^#[\da-f]{6}$/i.test(stop))) {
    throw new OptionError(`colorScale: expected true, or two or more colours as #rrggbb, not ${showValue(scale)}.`);
  }
  if (!isNumericDtype(column) && !isTimedeltaDtype(column)) {
    throw new DtypeError(
      `colorScale: column ${showValue(name)} is ${column.dtype}; only numbers and durations have a scale.`,
    );
  }
  const numbers = (isTimedeltaDtype(column) ? column.astype('int64') : column).astype('float64');
  const finite = numbers.where(numbers.abs().lt(Infinity));
  const [low, high] = [finite.min() ?? 0, finite.max() ?? 0];
  return numbers
    .gather(rows)
    .nanToNa()
    .toArray()
    .map((value) => {
      if (value === null) return null;
      const channels = blend(stops, Math.min(1, Math.max(0, (value - low) / (high - low || 1))));
      const dark = 0.299 * channels[0] + 0.587 * channels[1] + 0.114 * channels[2] < 140;
      return {
        background: `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`,
        text: dark ? '#ffffff' : '#000000',
      };
    });
}

function blend(stops: readonly string[], share: number): number[] {
  const place = share * (stops.length - 1);
  const [from, to] = [stops[Math.floor(place)], stops[Math.ceil(place)]];
  const channel = (color: string, at: number) => Number.parseInt(color.slice(at, at + 2), 16);
  return [1, 3, 5].map((at) => Math.round(channel(from, at) + (channel(to, at) - channel(from, at)) * (place % 1)));
}
