// The tables: all drivers, whoever is picked, and the carrier's customers.

function drawDrivers() {
  show($('#drivers'), table(['Driver', 'Customers', 'Visits', 'Driving', 'Working'], drivers.map(driver => row(
    { ...picksDriver(driver), class: classes({ picked: isPicked(driver) }) },
    driverLabel(driver),
    driver.customers.size,
    sum(driver.routes, route => route.stops.length),
    duration(sum(driver.routes, route => route.travel)),
    duration(sum(driver.routes, route => worked([route])))))));
  reveal($('#drivers'));
}

const routeTitle = route => dayName(route.day) + (uses.trips ? `, trip ${route.trip}` : '');
const stopHeadings = first =>
  [first, uses.windows && 'Window', uses.waiting && 'Arrive', uses.waiting ? 'Start' : 'Arrive', 'Leave', uses.loads && 'Load'];
const stopCells = stop =>
  [uses.windows && (stop.hours ?? ''), uses.waiting && time(stop.arrival), time(stop.start), time(stop.departure), uses.loads && number(stop.demand ?? 0)];
const depotRow = (label, arrive, leave, load) =>
  row({ class: 'quiet' }, label, uses.windows && '', arrive, uses.waiting && '', leave, uses.loads && load);

function routeTable(route) {
  const loading = route.loading > 0;
  return table(stopHeadings(routeTitle(route)), [
    depotRow(loading ? 'Depot, loading' : 'Depot', loading ? time(route.departure - route.loading) : '', time(route.departure), number(route.load)),
    route.stops.map(stop => row(picksCustomer(stop.customer), customerLabel(stop.customer), ...stopCells(stop))),
    depotRow('Depot', time(route.back), '', ''),
  ]);
}

function driverDetails(driver) {
  const shown = driver.routes.filter(route => isShown(route.day));
  return [
    html('h3', {}, driverName(driver)),
    shown.length ? shown.map(routeTable) : html('p', { class: 'quiet' }, `No route on ${shownDays()}.`),
  ];
}

function customerSummary(customer) {
  if (customer.outsourced) return 'Given to a carrier';
  if (!customer.driver) return customer.visits.size ? 'Not visited' : 'Wants no visit';
  const who = [...customer.drivers].map(driverName).join(', ');
  return customer.stops.length > 1 ? `${who} · spread ${duration(customer.spread)}` : `${who} · one visit`;
}

function customerDetails(customer) {
  return [
    html('h3', {}, customer.fullLabel, ' ', html('span', { class: 'quiet' }, customerSummary(customer))),
    customer.faults.map(fault => html('p', { class: 'bad' }, `✗ ${capital(fault.message)}`)),
    customer.driver && table(stopHeadings('Day'), customer.stops.map(stop =>
      row({ 'data-day': stop.route.day, class: classes({ picked: stop.route.day === picked.day }) }, routeTitle(stop.route), ...stopCells(stop)))),
  ];
}

function drawDetails() {
  const hint = html('p', { class: 'quiet' }, 'Pick a driver or a customer anywhere on the page to follow it through every panel.');
  if (picked.customer) show($('#details'), customerDetails(picked.customer));
  else show($('#details'), picked.driver ? driverDetails(picked.driver) : hint);
}

function drawCarrier() {
  const given = customers.filter(customer => customer.outsourced);
  $('#carrier').hidden = given.length === 0;
  show($('#carrier .scroll'), table(['Customer', 'Visits', 'Price of each', 'Total'], given.map(customer => row(
    { ...picksCustomer(customer), class: classes({ picked: customer === picked.customer }) },
    customerLabel(customer),
    customer.visits.size,
    customer.price === null ? 'none' : number(customer.price),
    customer.price === null ? '' : number(customer.price * customer.visits.size)))));
}
