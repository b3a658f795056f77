// The map. Legs are straight lines, since an instance holds no road shapes.

const MAP_MARGIN = 30;
const MOST_LABELS = 40;
const view = { zoom: 1, x: 0, y: 0 };

/** Fits points into a frame, at one scale for both axes. */
function projection(points, width, height, margin, { zoom, x, y } = { zoom: 1, x: 0, y: 0 }) {
  const [left, bottom] = [0, 1].map(axis => least(points, point => point[axis]));
  const [right, top] = [0, 1].map(axis => most(points, point => point[axis]));
  const fit = Math.min((width - 2 * margin) / (right - left), (height - 2 * margin) / (top - bottom));
  const scale = zoom * (Number.isFinite(fit) && fit > 0 ? fit : 1);
  const at = point => [
    px(width / 2 + x + (point[0] - (left + right) / 2) * scale),
    px(height / 2 + y - (point[1] - (bottom + top) / 2) * scale),
  ];
  return { at, scale };
}

/** The legs to and from the depot are drawn faintly, or they would hide the districts. */
function routeLines(driver, shown, at) {
  const tours = shown.map(route => route.stops.map(stop => at(stop.customer.point))).filter(tour => tour.length);
  return svg('g', { class: 'route', stroke: driver.colour, 'stroke-dasharray': driver.dash },
    svg('path', { class: 'stem', d: tours.map(tour => `M${tour[0]}L${at(depot)} ${tour.at(-1)}`).join('') }),
    svg('path', { d: tours.map(tour => `M${tour.join(' ')}`).join('') }));
}

function depotMarker(at) {
  const [x, y] = at(depot);
  return svg('path', { class: 'depot', d: `M${x - 8} ${y + 7}v-9l8 -7 8 7v9z` }, svg('title', {}, 'Depot'));
}

function customerMarker(customer, at, radius) {
  const { colour, shape } = customer.driver ?? NOBODY;
  const [x, y] = at(customer.point);
  const chosen = customer === picked.customer;
  const due = picked.day === 0 || customer.visits.has(picked.day);
  const faded = !chosen && (customer.driver ? [...customer.drivers].every(isFaded) : isFaded(NOBODY));
  return svg('path', {
    ...picksCustomer(customer),
    class: classes({ site: true, idle: !due, faded, picked: chosen, faulty: customer.faults.length }),
    d: customer.outsourced ? cross(x, y, radius) : marker(shape, x, y, due || chosen ? radius : 0.65 * radius),
    color: colour,
  });
}

function cross(x, y, radius) {
  const arm = 1.4 * radius;
  return box(x - arm, y - arm / 3, 2 * arm, 2 * arm / 3) + box(x - arm / 3, y - arm, 2 * arm / 3, 2 * arm);
}

/** Names the picked driver's stops, or else each driver at its farthest stop. None overlap. */
function mapLabels(at, width) {
  const wanted = picked.customer ? [[picked.customer, picked.customer.label]] : [];
  for (const driver of drivers) {
    const shown = driver.routes.filter(route => isShown(route.day)).flatMap(route => route.stops);
    if (isPicked(driver)) {
      shown.forEach(({ customer, start }) => wanted.push([customer, picked.day ? `${time(start)} ${customer.label}` : customer.label]));
    } else if (shown.length && !isFaded(driver) && drivers.length <= MOST_LABELS) {
      const reach = ({ customer }) => Math.hypot(customer.point[0] - depot[0], customer.point[1] - depot[1]);
      wanted.push([shown.reduce((a, b) => (reach(b) > reach(a) ? b : a)).customer, driverName(driver)]);
    }
  }
  const placed = [];
  for (const [customer, text] of wanted) {
    const [x, y] = at(customer.point);
    const length = 6.5 * text.length;
    const left = x + 12 + length > width ? x - 12 - length : x + 12;
    const clashes = other => other.customer === customer || (Math.abs(other.y - y) < 13 && other.left < left + length && left < other.left + other.length);
    if (!placed.some(clashes)) placed.push({ customer, text, x, y, left, length });
  }
  return placed.map(({ text, x, y, left }) =>
    svg('text', { class: 'label', x: left < x ? x - 12 : left, y: y + 4, 'text-anchor': left < x ? 'end' : 'start' }, text));
}

function scaleBar(scale, height) {
  if (plan.atlas.kind === 'SKETCH') return svg('text', { x: 10, y: height - 10 }, 'A sketch from the distances: the instance has no coordinates.');
  const length = roundStep(50 / scale);
  return svg('g', {},
    svg('path', { class: 'scale', d: `M12 ${height - 16}v5h${px(length * scale)}v-5` }),
    svg('text', { x: 18 + length * scale, y: height - 10 }, `${Number(length.toPrecision(1))}${plan.atlas.kind === 'GLOBE' ? ' km' : ''}`));
}

function drawMap() {
  const canvas = $('#map .canvas');
  const { clientWidth: width, clientHeight: height } = canvas;
  const { at, scale } = projection(plan.atlas.points, width, height, MAP_MARGIN, view);
  const radius = Math.max(2.5, Math.min(5.5, 70 * view.zoom / Math.sqrt(customers.length)));
  const lines = [...drivers].sort((a, b) => isPicked(a) - isPicked(b)).map(driver => svg('g',
    { ...picksDriver(driver), class: classes({ picked: isPicked(driver), faded: isFaded(driver) }) },
    routeLines(driver, driver.routes.filter(route => isShown(route.day)), at)));
  const [x, y] = at(picked.customer?.point ?? depot);
  const keys = [shownDays(), picked.day > 0 && plan.days.length > 1 && 'hollow: no visit that day', outsourced.size && 'cross: carrier'];
  show($('#map h2 span'), keys.filter(Boolean).join(' · '));
  show(canvas, svg('svg', { width, height, role: 'img', 'aria-label': 'Map of the routes', class: classes({ dense: picked.day === 0 || customers.length > 300 }) },
    lines,
    customers.map(customer => customerMarker(customer, at, radius)),
    depotMarker(at),
    picked.customer && svg('circle', { class: 'halo', cx: x, cy: y, r: 10 }),
    mapLabels(at, width),
    scaleBar(scale, height)));
}

function zoomMap(factor) {
  const zoom = Math.max(1, Math.min(200, view.zoom * factor));
  const shift = zoom === 1 ? 0 : zoom / view.zoom;
  Object.assign(view, { zoom, x: view.x * shift, y: view.y * shift });
  drawMap();
}

function listenToMap() {
  const canvas = $('#map .canvas');
  let dragged = 0;
  $('#map .zoom').addEventListener('click', event => {
    if (event.target.dataset.zoom) zoomMap(Number(event.target.dataset.zoom));
  });
  canvas.addEventListener('pointerdown', () => { dragged = 0; });
  canvas.addEventListener('pointermove', event => {
    if (event.buttons !== 1 || view.zoom === 1) return;
    dragged += Math.hypot(event.movementX, event.movementY);
    if (dragged < 4) return; // A hand that shakes while it clicks is not dragging.
    view.x += event.movementX;
    view.y += event.movementY;
    drawMap();
  });
}
