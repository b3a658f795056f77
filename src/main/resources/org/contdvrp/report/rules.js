// The verdict: status, totals, each rule against its limit, and what is broken.

const workingDays = drivers.flatMap(driver => [...driver.days.values()]);
const worked = trips => trips.at(-1).back - trips[0].departure + trips[0].loading;

/** By the checker's name. A rule is listed where it has a limit, `applies`, or is broken. */
const RULES = {
  MISSING_VISIT: { title: 'Every visit is made', applies: true, help: 'Add the visit to a route of that day.' },
  ONE_DRIVER: { title: 'One driver per customer', applies: plan.days.length > 1, help: 'A customer sees the same driver on all of its days. Move all of its visits together.' },
  SPREAD: { title: 'Spread of arrivals', limit: limits.spread, worst: () => most(customers, customer => customer.spread), unit: duration, help: 'A customer\'s earliest and latest start may differ only so much. Reorder one of the two days, or allow a wider spread.' },
  CAPACITY: { title: 'Load of a trip', limit: limits.capacity, worst: () => most(routes, route => route.load), unit: number, help: 'The vehicle is too full. Give a customer to another driver.' },
  SHIFT_END: { title: 'Back by the shift end', limit: limits.shiftEnd, worst: () => most(routes, route => route.back), unit: time, help: 'The route returns too late. Shorten it, or leave earlier.' },
  TIME_WINDOW: { title: 'Time windows', applies: uses.windows, help: 'A visit must start before its window closes. Move it earlier in the route.' },
  FLEET: { title: 'Size of the fleet', limit: limits.vehicles, worst: () => drivers.length, unit: number, help: 'More drivers work than there are vehicles. Merge routes, or allow more vehicles.' },
  TRIPS: { title: 'Trips in a day', limit: limits.trips, worst: () => most(workingDays, trips => trips.length), unit: number, help: 'The driver goes out too often. Join two trips, or give one to another driver.' },
  TRIP_DURATION: { title: 'Length of a trip', limit: limits.tripDuration, worst: () => most(routes, route => worked([route])), unit: duration, help: 'A trip counts from the start of loading to the return. Move a customer to another trip.' },
  DURATION: { title: 'Length of a working day', limit: limits.duration, worst: () => most(workingDays, worked), unit: duration, help: 'A day counts from the first loading to the last return. Give a customer to another driver.' },
  FIXED_DRIVER: { title: 'Fixed drivers', help: 'The instance names the driver for this customer. Give the visits to that driver.' },
  EXTRA_VISIT: { title: 'No extra visits', help: 'The customer did not ask for this visit. Take it out.' },
  DEPARTURE: { title: 'Departure times', help: 'The route cannot leave at this time. Change the time, or leave it out to go as early as possible.' },
  NO_ROAD: { title: 'Only roads that exist', help: 'The instance has no road between these stops, so the times leave that leg out. Change their order.' },
  CARRIER: { title: 'What the carrier takes', applies: outsourced.size > 0, help: 'The carrier cannot take this customer. Put its visits on a route.' },
  UNKNOWN_CUSTOMER: { title: 'Known customers', help: 'The plan may belong to another instance. The times leave these stops out.' },
  UNKNOWN_DAY: { title: 'Known days', help: 'The plan may belong to a longer period. These routes are left out.' },
};

const faultsByRule = groupBy(plan.violations, fault => fault.rule);
const hasPlan = Boolean(plan.objective);

function drawTotals() {
  const good = hasPlan && faultsByRule.size === 0;
  const visits = sum(customers, customer => customer.visits.size);
  show($('#size'), [count(customers.length, 'customer'), count(visits, 'visit'), count(plan.days.length, 'day')].join(' · '));
  $('#status').className = good ? 'good' : 'bad';
  show($('#status'), html('b', {}, `${good ? '✓' : '✗'} ${capital(plan.status.value)}`), ` ${plan.status.note}`);
  show($('#totals'), plan.figures.map(figure => html('div', { class: 'card' },
    html('dt', {}, figure.label),
    html('dd', {}, figure.value),
    html('dd', { class: 'quiet' }, figure.note || (plan.objective.note.startsWith(figure.label.toLowerCase()) && 'the objective')))));
  $('#notes').hidden = plan.notes.length === 0;
  show($('#notes ul'), plan.notes.map(note => html('li', {}, capital(note))));
}

function faultItem(fault) {
  const customer = customerById.get(fault.customer);
  const driver = driverByNumber.get(fault.driver);
  const picks = customer ? picksCustomer(customer) : driver && picksDriver(driver);
  const day = plan.days[fault.day - 1] === undefined ? undefined : fault.day;
  const text = capital(fault.message) + (customer?.name ? ` (${customer.name})` : '');
  return html('li', {}, picks ? html('button', { type: 'button', class: 'link', ...picks, 'data-day': day }, text) : text);
}

function drawRules() {
  $('#broken').hidden = faultsByRule.size === 0;
  show($('#broken .scroll'), [...faultsByRule].map(([rule, faults]) => html('details', { open: faults.length <= 10 ? '' : undefined },
    html('summary', {}, html('b', {}, `${RULES[rule]?.title ?? rule} (${faults.length})`), ' ', RULES[rule]?.help),
    html('ul', {}, faults.map(faultItem)))));
  const rows = Object.entries(RULES)
    .filter(([name, rule]) => rule.applies || rule.limit !== undefined || faultsByRule.has(name))
    .map(([name, rule]) => {
      const measured = rule.limit !== undefined && routes.length > 0;
      const broken = faultsByRule.get(name)?.length;
      const verdict = html('span', { class: broken ? 'bad' : 'good' }, broken ? `✗ broken ${broken}×` : '✓ holds');
      return row({}, rule.title, measured ? rule.unit(rule.worst()) : '', rule.limit === undefined ? '' : rule.unit(rule.limit), hasPlan && verdict);
    });
  $('#rules').append(table(['Rule', 'At worst', 'Limit', hasPlan && ''], rows));
}
