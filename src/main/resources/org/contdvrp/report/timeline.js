// A lane per driver and day. A picked driver shows all of its days.

const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720];
const timelineStart = Math.min(0, least(routes, route => route.departure - route.loading));
const worstDelay = most(plan.rushHours.flat(), rush => rush.delay);

/** Finds the stop under the pointer, since a lane draws all its visits as one path. */
const stopFinders = new WeakMap();

function timeTicks(width) {
  const rough = (plan.end - timelineStart) * 70 / width;
  const offset = plan.dayStart ?? 0;
  const step = (hasClock && CLOCK_STEPS.find(minutes => minutes >= rough)) || roundStep(rough);
  return ticks(timelineStart + offset, plan.end + offset, step).map(tick => tick - offset);
}

const rushBands = (day, x, top, height) => plan.rushHours[day - 1].map(rush => svg('path', {
  class: 'rush',
  d: box(x(rush.from), top, x(rush.until) - x(rush.from), height),
  'fill-opacity': (0.15 + 0.5 * rush.delay / worstDelay).toFixed(2),
}));

function lane(driver, day, x, top, height) {
  const trips = driver.days.get(day) ?? [];
  const visits = trips.flatMap(route => route.stops);
  const bar = (from, until, thickness) => box(x(from), top + (height - thickness) / 2, Math.max(3.5, x(until) - x(from)), thickness);
  const path = (name, bars) => bars.length > 0 && svg('path', { class: name, d: bars.join('') });
  const visitBar = stop => bar(stop.start, stop.departure, height - 8);
  return [
    rushBands(day, x, top, height),
    path('drive', trips.map(route => bar(route.departure, route.back, 2))),
    path('load', trips.filter(route => route.loading > 0).map(route => bar(route.departure - route.loading, route.departure, height - 10))),
    path('wait', visits.filter(stop => stop.start > stop.arrival).map(stop => bar(stop.arrival, stop.start, 6))),
    path('serve', visits.map(visitBar)),
    path('chosen', visits.filter(stop => stop.customer === picked.customer).map(visitBar)),
  ];
}

function driverLanes(driver, x, width, grid) {
  const days = picked.day && !isPicked(driver) ? [picked.day] : [...driver.days.keys()];
  const height = days.length > 1 ? 20 : 26;
  const total = height * days.length;
  const chart = svg('svg', { width, height: total, color: driver.colour },
    svg('path', { class: 'grid', d: grid.map(tick => `M${px(x(tick))} 0v${total}`).join('') }),
    days.map((day, k) => svg('g', {}, lane(driver, day, x, k * height, height))),
    limits.shiftEnd <= plan.end && svg('path', { class: 'limit', d: `M${px(x(limits.shiftEnd))} 0v${total}` }));
  stopFinders.set(chart, event => {
    const { left, top } = chart.getBoundingClientRect();
    const trips = driver.days.get(days[Math.floor((event.clientY - top) / height)]) ?? [];
    const pointer = event.clientX - left;
    return trips.flatMap(route => route.stops).find(stop => x(stop.start) - 2 <= pointer && pointer <= x(stop.departure) + 2);
  });
  const names = days.map(day => html('div', { class: classes({ today: days.length > 1 && day === picked.day }) }, dayName(day)));
  const lanes = html('div', { ...picksDriver(driver), class: classes({ lanes: true, picked: isPicked(driver), faded: isFaded(driver) }) },
    driverLabel(driver), html('div', { class: 'lane-days quiet' }, names), chart);
  lanes.style.cssText = `--lane: ${height}px; height: ${total}px`;
  return lanes;
}

function drawTimeline() {
  const panel = $('#timeline .scroll');
  const width = Math.max(120, panel.clientWidth - parseFloat(getComputedStyle(panel).getPropertyValue('--names')));
  const x = value => 20 + (value - timelineStart) / (plan.end - timelineStart) * (width - 44);
  const grid = timeTicks(width);
  const delays = (plan.rushHours[picked.day - 1] ?? []).filter(rush => x(rush.until) - x(rush.from) > 40);
  show($('#timeline h2 span'), shownDays());
  show($('#timeline .axis'), svg('svg', { width, height: 34, 'text-anchor': 'middle' },
    picked.day > 0 && rushBands(picked.day, x, 18, 16),
    grid.map(tick => svg('text', { x: px(x(tick)), y: 12 }, time(tick))),
    delays.map(rush => svg('text', { x: px(x((rush.from + rush.until) / 2)), y: 30 }, `+${Math.round(100 * rush.delay)}%`))));
  show(panel, drivers.map(driver => driverLanes(driver, x, width, grid)));
  reveal(panel);
}

const stopAt = event => stopFinders.get(event.target.closest('svg'))?.(event);
