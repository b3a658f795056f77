// The plan as linked objects, what is picked in it, and its numbers in words.

const plan = JSON.parse(document.getElementById('data').textContent);
const { limits } = plan;

// Okabe and Ito's colours, which the colour-blind can tell apart, without the faint yellow.
// Once they run out, dashes and marker shapes change.
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#222222'];
const DASHES = ['none', '7 3', '2 3', '9 3 2 3'];
const NOBODY = { colour: '#8a939e', dash: 'none', shape: 0 };

const drivers = plan.drivers.map((driver, index) => {
  const round = Math.floor(index / COLOURS.length) % DASHES.length;
  return { ...driver, colour: COLOURS[index % COLOURS.length], dash: DASHES[round], shape: round, routes: [], customers: new Set() };
});
const driverByNumber = new Map(drivers.map(driver => [driver.number, driver]));

function fullLabel({ id, name }) {
  if (!name) return `Customer ${id}`;
  return name.split(' ').includes(id) ? name : `${name} (${id})`;
}

const outsourced = new Set(plan.outsourced);
const depot = plan.atlas.points[0];
const customers = plan.customers.map((customer, index) => ({
  ...customer,
  index,
  point: plan.atlas.points[index + 1],
  label: customer.name || `Customer ${customer.id}`,
  fullLabel: fullLabel(customer),
  visits: new Map(customer.visits.map(([day, demand, hours]) => [day, { demand, hours: hours?.replace(' to ', '–') }])),
  outsourced: outsourced.has(customer.id),
  stops: [],
  drivers: new Set(),
  faults: [],
}));
const customerById = new Map(customers.map(customer => [customer.id, customer]));

const routes = plan.routes.map(fields => {
  const route = { ...fields, driver: driverByNumber.get(fields.driver) };
  route.stops = fields.stops.map(([index, arrival, start, departure]) => {
    const customer = customers[index];
    const stop = { route, customer, arrival, start, departure, ...customer.visits.get(route.day) };
    customer.stops.push(stop);
    customer.drivers.add(route.driver);
    route.driver.customers.add(customer);
    return stop;
  });
  route.driver.routes.push(route);
  return route;
});
const stops = routes.flatMap(route => route.stops);

const sum = (items, value) => items.reduce((total, item) => total + value(item), 0);
const most = (items, value) => items.reduce((best, item) => Math.max(best, value(item)), -Infinity);
const least = (items, value) => -most(items, item => -value(item));

function groupBy(items, key) {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(key(item))) groups.set(key(item), []);
    groups.get(key(item)).push(item);
  }
  return groups;
}

for (const customer of customers) {
  customer.driver = customer.stops[0]?.route.driver;
  customer.earliest = least(customer.stops, stop => stop.start);
  customer.latest = most(customer.stops, stop => stop.start);
  customer.spread = Math.max(0, customer.latest - customer.earliest);
}
for (const driver of drivers) driver.days = groupBy(driver.routes, route => route.day);
for (const fault of plan.violations) customerById.get(fault.customer)?.faults.push(fault);

const uses = {
  windows: stops.some(stop => stop.hours),
  waiting: stops.some(stop => stop.start > stop.arrival),
  loading: routes.some(route => route.loading > 0),
  loads: limits.capacity !== undefined || stops.some(stop => stop.demand && stop.demand !== 1),
  trips: drivers.some(driver => driver.routes.length > driver.days.size),
};

/** What every panel highlights. Day 0 stands for all days. */
const picked = { day: routes[0]?.day ?? 0, driver: null, customer: null };
const isPicked = driver => driver === picked.driver || Boolean(picked.customer?.drivers.has(driver));
const isFaded = driver => Boolean(picked.driver || picked.customer) && !isPicked(driver);
const isShown = day => picked.day === 0 || picked.day === day;

const NUMBER = new Intl.NumberFormat('en', { maximumFractionDigits: 2, useGrouping: false });
const hasClock = plan.dayStart !== null;
const number = value => NUMBER.format(value);
const count = (amount, noun) => `${number(amount)} ${noun}${amount === 1 ? '' : 's'}`;
const capital = text => text.charAt(0).toUpperCase() + text.slice(1);
const dayName = day => plan.days[day - 1].replace(/^day (?=\d+$)/, 'Day ');
const driverName = driver => driver.name.replace(/^driver (?=\d+$)/, 'Driver ');
const shownDays = () => (picked.day ? dayName(picked.day) : 'all days');
const twoDigits = value => String(value).padStart(2, '0');

function time(value) {
  if (!hasClock) return number(value);
  const minutes = Math.round(plan.dayStart + value);
  const later = Math.floor(minutes / 1440);
  const clock = minutes - later * 1440;
  const suffix = later ? `${later > 0 ? '+' : ''}${later}d` : '';
  return `${twoDigits(Math.floor(clock / 60))}:${twoDigits(clock % 60)}${suffix}`;
}

function duration(value) {
  if (!hasClock) return number(value);
  const minutes = Math.round(value);
  return minutes < 120 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${twoDigits(minutes % 60)}`;
}
