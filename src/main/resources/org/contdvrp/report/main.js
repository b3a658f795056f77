// The controls, and the first drawing.

const MOST_DAY_BUTTONS = 7;

function drawControls() {
  const days = [...plan.days.map((_, index) => [index + 1, dayName(index + 1)]), [0, 'All days']];
  $('#days').hidden = plan.days.length === 1;
  show($('#days'), plan.days.length > MOST_DAY_BUTTONS
    ? html('select', { 'aria-label': 'Day' }, days.map(([value, name]) => html('option', { value }, name)))
    : days.map(([day, name]) => html('button', { type: 'button', 'data-day': day }, name)));
  show($('#pick-driver'), html('option', { value: '' }, 'All drivers'),
    drivers.map(driver => html('option', { value: driver.number }, driverName(driver))));
  show($('#names'), customers.map(customer => html('option', { value: customer.fullLabel })));
  $('#key-wait').hidden = !uses.waiting;
  $('#key-load').hidden = !uses.loading;
  $('#key-shift').hidden = !(limits.shiftEnd <= plan.end);
  $('#key-rush').hidden = !(worstDelay > 0);
  for (const selector of ['#timeline', '#print', '#pick-driver']) $(selector).hidden = drivers.length === 0;
  document.body.classList.toggle('has-sheets', drivers.length > 0);
}

function pick(change) {
  Object.assign(picked, change);
  for (const control of $('#days').children) {
    if (control.matches('select')) control.value = picked.day;
    else control.setAttribute('aria-pressed', Number(control.dataset.day) === picked.day);
  }
  $('#pick-driver').value = picked.driver?.number ?? '';
  $('#pick-customer').value = picked.customer?.fullLabel ?? '';
  $('#clear').disabled = !picked.driver && !picked.customer;
  $('#tip').hidden = true;
  drawDetails();
  drawDrivers();
  drawMap();
  drawTimeline();
  drawCarrier();
  highlightArrivals();
}

const NOTHING = { driver: null, customer: null };

/** What the pointer is on: any of a day, a driver, a customer and a stop. */
function target(event) {
  const data = name => event.target.closest(`[data-${name}]`)?.dataset[name];
  const stop = stopAt(event);
  return {
    day: data('day'),
    driver: driverByNumber.get(Number(data('driver'))),
    customer: stop?.customer ?? customers[data('customer')],
    stop,
  };
}

function onClick(event) {
  const { day, driver, customer } = target(event);
  const change = day === undefined ? {} : { day: Number(day) };
  const mayUndo = day === undefined;
  const panel = event.target.closest('[id]');
  if (customer) {
    pick({ ...change, ...(mayUndo && customer === picked.customer ? NOTHING : { customer, driver: customer.driver }) });
  } else if (driver) {
    pick({ ...change, ...(mayUndo && driver === picked.driver && !picked.customer ? NOTHING : { customer: null, driver }) });
  } else if (!mayUndo) {
    pick(change);
  }
  // Drawing anew drops the focus, which someone at the keyboard needs back.
  if (driver && !event.target.isConnected) {
    panel.querySelector(`button[data-driver="${driver.number}"]`)?.focus({ preventScroll: true });
  }
}

function tipLines(event) {
  const { customer, driver, stop } = target(event);
  if (stop) {
    return [
      customer.fullLabel,
      `${routeTitle(stop.route)}: ${time(stop.start)} to ${time(stop.departure)}`,
      stop.start > stop.arrival && `Waits from ${time(stop.arrival)}`,
      stop.hours && `Window ${stop.hours}`,
    ];
  }
  if (customer && event.target.closest('#map, #arrivals')) return [customer.fullLabel, customerSummary(customer)];
  return driver && event.target.closest('#map') ? [driverName(driver)] : null;
}

function findCustomer(text) {
  const wanted = text.trim().toLowerCase();
  const customer = wanted && (customerById.get(text.trim())
    ?? customers.find(other => other.fullLabel.toLowerCase() === wanted)
    ?? customers.find(other => other.fullLabel.toLowerCase().includes(wanted)));
  if (customer) pick({ customer, driver: customer.driver });
  else if (!wanted) pick(NOTHING);
}

function listen() {
  document.body.addEventListener('click', onClick);
  document.body.addEventListener('pointermove', event => showTip(event, tipLines(event)));
  addEventListener('keydown', event => event.key === 'Escape' && pick(NOTHING));
  $('#days').addEventListener('change', event => pick({ day: Number(event.target.value) }));
  $('#pick-driver').addEventListener('change', ({ target: { value } }) =>
    pick({ customer: null, driver: value === '' ? null : driverByNumber.get(Number(value)) }));
  $('#pick-customer').addEventListener('change', event => findCustomer(event.target.value));
  $('#clear').addEventListener('click', () => pick(NOTHING));
  $('#print').addEventListener('click', () => print());
  addEventListener('beforeprint', drawSheets);
  matchMedia('print').addEventListener('change', drawSheets);
  addEventListener('resize', () => [drawMap, drawTimeline, drawProgress].forEach(draw => draw()));
  listenToMap();
}

drawTotals();
drawRules();
drawControls();
drawArrivals();
drawProgress();
pick({});
listen();
