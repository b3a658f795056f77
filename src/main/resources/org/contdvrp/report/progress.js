// The best plan and the lower bound over the time of the search.

const searchSteps = [...plan.history, plan.last].filter(Boolean);
const SERIES = [['objective', 'best plan'], ['lowerBound', 'lower bound']]
  .map(([field, label]) => ({
    field,
    label,
    points: searchSteps.filter(step => Number.isFinite(step[field])).map(step => [step.seconds, step[field]]),
  }))
  .filter(series => series.points.length > 0);

// The first values are far off, so this share of a line's time does not set the scale.
const OPENING = 0.1;

const stepAt = seconds => searchSteps.findLast(step => step.seconds <= seconds);
const hasGap = step => Number.isFinite(step?.objective) && Number.isFinite(step.lowerBound);
const gapOf = ({ objective, lowerBound }) => `${number(objective > lowerBound ? 100 * (objective - lowerBound) / objective : 0)}%`;

/** What the second half of the time has brought is the best guide to what more would. */
function searchTrend() {
  if (!hasGap(plan.last) || gapOf(plan.last) === '0%') return '';
  const half = stepAt(plan.last.seconds / 2);
  if (!hasGap(half)) return '';
  const change = gapOf(half) === gapOf(plan.last) ? 'stayed at' : `went from ${gapOf(half)} to`;
  return `In the second half of the time the gap ${change} ${gapOf(plan.last)}.`;
}

function settledValues({ points }, end) {
  const from = points[0][0] + OPENING * (end - points[0][0]);
  return points.slice(points.findLastIndex(([seconds]) => seconds <= from)).map(point => point[1]);
}

function searchCaption() {
  if (!plan.last) return 'as recorded; the plan or its options have changed since';
  const { seconds, objective, lowerBound } = plan.last;
  const proof = lowerBound === null ? 'no bound was worked out' : `gap ${gapOf(plan.last)}`;
  return [plan.objective?.note, `${number(seconds)} s`, objective !== null && proof].filter(Boolean).join(' · ');
}

function drawProgress() {
  const canvas = $('#progress .canvas');
  if (SERIES.length === 0) {
    show(canvas, html('p', { class: 'quiet' }, hasPlan ? 'This plan records no search.' : 'The search found no plan.'));
    return;
  }
  show($('#progress .legend'), searchTrend());
  const { clientWidth: width, clientHeight: height } = canvas;
  const end = most(searchSteps, step => step.seconds) || 1;
  const values = SERIES.flatMap(series => settledValues(series, end));
  const [low, high] = [least, most].map(extreme => extreme(values, value => value));
  const pad = Math.max(0.16 * (high - low), 0.005 * high) || 1;
  const frame = { left: 62, right: width - 16, top: 6, bottom: height - 22 };
  const x = seconds => px(frame.left + seconds / end * (frame.right - frame.left));
  const y = value => px(frame.bottom - (value - low + pad) / (high - low + 2 * pad) * (frame.bottom - frame.top));
  const levels = ticks(Math.max(0, low - pad), high + pad, roundStep((high - low + 2 * pad) / 6));
  const steps = searchSteps.filter(hasGap);
  const gaps = steps.map(({ seconds, objective, lowerBound }, k) =>
    box(x(seconds), y(objective), x(steps[k + 1]?.seconds ?? end) - x(seconds), y(lowerBound) - y(objective)));
  const line = ({ field, label, points: [first, ...rest] }) => {
    const last = (rest.at(-1) ?? first)[1];
    return svg('g', { class: field },
      svg('path', { d: `M${x(first[0])} ${y(first[1])}${rest.map(([seconds, value]) => `H${x(seconds)}V${y(value)}`).join('')}H${frame.right}` }),
      svg('circle', { cx: x(first[0]), cy: y(first[1]), r: 3 }),
      svg('text', { class: 'label', x: frame.right, y: y(last) + (field === 'objective' ? -7 : 15), 'text-anchor': 'end' }, `${label} ${number(last)}`));
  };
  show($('#progress h2 span'), searchCaption());
  show(canvas, svg('svg', { width, height, role: 'img', 'aria-label': 'Progress of the search' },
    svg('path', { class: 'grid', d: levels.map(level => `M${frame.left} ${y(level)}H${frame.right}`).join('') }),
    levels.map(level => svg('text', { x: frame.left - 8, y: y(level) + 4, 'text-anchor': 'end' }, number(level))),
    ticks(0, end, roundStep(end * 80 / width)).map(tick =>
      svg('text', { x: x(tick), y: height - 5, 'text-anchor': 'middle' }, `${Number(tick.toPrecision(3))} s`)),
    svg('clipPath', { id: 'plot' }, svg('path', { d: box(0, frame.top, width, frame.bottom - frame.top) })),
    svg('g', { 'clip-path': 'url(#plot)' }, svg('path', { class: 'gap', d: gaps.join('') }), SERIES.map(line))));
}
