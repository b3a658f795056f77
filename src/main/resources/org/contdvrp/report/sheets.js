// What is printed: a sheet per driver. They are built only when wanted, as they hold every stop.

/** The style sheet's layouts, from the largest print down, with lines that each surely cannot fit. */
const LAYOUTS = [
  { name: 'roomy', tooMany: 44, draw: routeTable },
  { name: 'halves', tooMany: 110, draw: routeTable },
  { name: 'thirds', tooMany: 240, draw: briefTable },
  { name: 'tight', tooMany: Infinity, draw: briefTable },
];

/** 245 mm in CSS pixels, which A4 and Letter both have between the margins. */
const SHEET_HEIGHT = 925;

function sheetMap(driver) {
  const [width, height] = [260, 170];
  const own = [...driver.customers];
  const { at } = projection([depot, ...own.map(customer => customer.point)], width, height, 16);
  return svg('svg', { class: 'dense', viewBox: `0 0 ${width} ${height}` },
    routeLines(driver, driver.routes, at),
    svg('path', { fill: driver.colour, d: own.map(customer => marker(driver.shape, ...at(customer.point), 3)).join('') }),
    depotMarker(at));
}

/** Narrow columns have room for the start and the name alone. */
function briefTable(route) {
  const line = (moment, text) => row({}, time(moment), text);
  return html('table', { class: 'brief' }, html('caption', {}, routeTitle(route)),
    line(route.departure - route.loading, route.loading > 0 ? `Load, leave ${time(route.departure)}` : 'Leave the depot'),
    route.stops.map(stop => line(stop.start, stop.customer.fullLabel)),
    line(route.back, 'Back'));
}

function sheet(driver, layout) {
  const faults = plan.violations.filter(fault => fault.driver === driver.number).length;
  const totals = [
    count(driver.customers.size, 'customer'),
    count(sum(driver.routes, route => route.stops.length), 'visit'),
    `driving ${duration(sum(driver.routes, route => route.travel))}`,
  ];
  return html('article', { class: `sheet ${layout.name}` },
    html('header', {},
      html('div', {},
        html('h1', {}, driverName(driver)),
        html('p', {}, plan.name),
        html('p', { class: 'quiet' }, totals.join(' · ')),
        plan.violations.length > 0 && html('p', { class: 'bad' },
          faults > 0 ? `✗ ${count(faults, 'broken rule')} on these routes` : '✗ part of a plan that breaks rules')),
      sheetMap(driver)),
    html('div', { class: 'columns' }, driver.routes.map(layout.draw)));
}

/** Measures the sheets, and draws those that overflow a page again in the next smaller layout. */
function drawSheets() {
  const holder = $('#sheets');
  if (holder.hasChildNodes()) return;
  const slots = drivers.map(driver => ({ driver, element: holder.appendChild(html('div')) }));
  let open = slots;
  for (const layout of LAYOUTS) {
    const tried = open.filter(({ driver }) => sum(driver.routes, route => route.stops.length + 4) < layout.tooMany);
    tried.forEach(({ driver, element }) => show(element, sheet(driver, layout)));
    if (layout !== LAYOUTS.at(-1)) open = open.filter(slot => !tried.includes(slot) || slot.element.offsetHeight > SHEET_HEIGHT);
  }
}
