// A small chart per customer: its starts of service by day, over a band as tall as the allowed spread.

const CHART = { width: 150, height: 46 };
const arrivalCards = new Map();

function arrivalCard(customer, widest) {
  const broken = customer.faults.some(fault => fault.rule === 'SPREAD');
  const middle = (customer.earliest + customer.latest) / 2;
  const range = Math.max(limits.spread ?? widest, customer.spread) || 1;
  const x = day => 2 + (day - 0.5) * (CHART.width - 4) / plan.days.length;
  const y = start => CHART.height / 2 + (start - middle) / range * (CHART.height - 12);
  const radius = plan.days.length > 12 ? 2 : 3.2;
  const dots = [...groupBy(customer.stops, stop => stop.route.driver)].map(([driver, visits]) => svg('path', {
    fill: driver.colour,
    d: visits.map(stop => marker(driver.shape, x(stop.route.day), y(stop.start), radius)).join(''),
  }));
  const band = y(middle + limits.spread) - y(middle);
  const times = time(customer.earliest) !== time(customer.latest) ? `${time(customer.earliest)}–${time(customer.latest)}` : time(middle);
  return html('button', { type: 'button', class: classes({ arrival: true, broken }), ...picksCustomer(customer) },
    html('b', {}, customer.label),
    svg('svg', { viewBox: `0 0 ${CHART.width} ${CHART.height}`, 'aria-hidden': true },
      limits.spread !== undefined && svg('path', { class: 'band', d: box(0, y(middle) - band / 2, CHART.width, band) }),
      svg('path', { class: 'trend', stroke: customer.driver.colour, d: `M${customer.stops.map(stop => [px(x(stop.route.day)), px(y(stop.start))]).join(' ')}` }),
      dots),
    html('span', { class: 'quiet' }, times),
    html('span', { class: classes({ bad: broken }) }, `${broken ? '✗ ' : ''}${duration(customer.spread)}`));
}

function drawArrivals() {
  const served = customers.filter(customer => customer.driver).sort((a, b) => b.spread - a.spread);
  $('#arrivals').hidden = !served.some(customer => customer.stops.length > 1);
  if ($('#arrivals').hidden) return;
  served.forEach(customer => arrivalCards.set(customer, arrivalCard(customer, served[0].spread)));
  $('#key-band').hidden = limits.spread === undefined;
  $('#key-band').append(`allowed spread, ${duration(limits.spread ?? 0)}`);
  show($('#arrivals .scroll'), [...arrivalCards.values()]);
}

/** The style sheet moves the cards that are not faded to the front. */
function highlightArrivals() {
  for (const [customer, card] of arrivalCards) {
    card.classList.toggle('picked', customer === picked.customer);
    card.classList.toggle('faded', [...customer.drivers].every(isFaded));
  }
  $('#arrivals .scroll').scrollTop = 0;
  reveal($('#arrivals .scroll'));
}
