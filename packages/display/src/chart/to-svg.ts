import { UnsupportedError } from '@spanframe/kernels';
import type { ChartSpec } from './plot.ts';

/**
 * Renders a chart as SVG text. It needs the packages `vega` and `vega-lite`; with `vega-interpreter` too, it also works
 * under a content security policy that forbids `eval`.
 */
export async function toSvg(spec: ChartSpec): Promise<string> {
  const [vega, lite, interpreter] = await Promise.all([
    import('vega').catch(notInstalled),
    import('vega-lite').catch(notInstalled),
    import('vega-interpreter').catch(() => undefined),
  ]);
  const runtime = vega.parse(lite.compile(spec as never).spec, undefined, { ast: interpreter !== undefined });
  const view = new vega.View(runtime, { renderer: 'none', expr: interpreter?.expressionInterpreter });
  try {
    return await view.toSVG();
  } finally {
    view.finalize();
  }
}

function notInstalled(cause: unknown): never {
  throw new UnsupportedError('toSvg: rendering needs two more packages. Run: npm install vega vega-lite', { cause });
}
