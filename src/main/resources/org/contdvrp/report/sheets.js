// What is printed: a sheet per driver. They are built only when wanted, as they hold every stop.

/** The most lines that each of the style sheet's layouts fits on a page. */
const LAYOUTS = [[32, 'roomy'], [76, 'halves'], [190, 'thirds'], [Infinity, 'tight']];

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

function sheet(driver) {
  const lines = sum(driver.routes, route => route.stops.length + 4);
  const [, layout] = LAYOUTS.find(([fits]) => lines <= fits);
  const faults = plan.violations.filter(fault => fault.driver === driver.number).length;
  const totals = [
    count(driver.customers.size, 'customer'),
    count(sum(driver.routes, route => route.stops.length), 'visit'),
    `driving ${duration(sum(driver.routes, route => route.travel))}`,
  ];
  return html('article', { class: `sheet ${layout}` },
    html('header', {},
      html('div', {},
        html('h1', {}, driverName(driver)),
        html('p', {}, plan.name),
        html('p', { class: 'quiet' }, totals.join(' · ')),
        faults > 0 && html('p', { class: 'bad' }, `✗ ${count(faults, 'broken rule')} on these routes`)),
      sheetMap(driver)),
    html('div', { class: 'columns' }, driver.routes.map(layout === 'roomy' || layout === 'halves' ? routeTable : briefTable)));
}

function drawSheets() {
  if (!$('#sheets').hasChildNodes()) show($('#sheets'), drivers.map(sheet));
}
