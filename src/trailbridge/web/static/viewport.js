// Zoom and pan, by wheel, drag and keys. A point (x, y) of the subject is at left + scale × x on the screen.

const STEP = 1.4;
const PAN_PX = 60;
const PANS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export class Viewport {
  scale = 1;
  left = 0;
  top = 0;
  width = 0;
  height = 0;
  isMoved = false;
  #box = null;
  #fitted = 1;

  constructor(element, draw, mostZoom) {
    Object.assign(this, { element, draw, mostZoom });
    element.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    element.addEventListener("pointerdown", (event) => this.#grab(event));
    element.addEventListener("keydown", (event) => this.#key(event));
    new ResizeObserver(([{ contentRect }]) => this.#resized(contentRect)).observe(element);
  }

  at([x, y]) {
    return [this.left + this.scale * x, this.top + this.scale * y];
  }

  // The box is [x0, y0, x1, y1].
  fit(box = this.#box) {
    this.#box = box;
    if (box) this.#fitted = this.show(box);
    this.isMoved = false;
  }

  show([x0, y0, x1, y1]) {
    const { width, height } = this;
    if (!width) return this.#fitted;
    this.scale = Math.min(width / (x1 - x0), height / (y1 - y0));
    this.left = (width - this.scale * (x0 + x1)) / 2;
    this.top = (height - this.scale * (y0 + y1)) / 2;
    this.isMoved = true;
    this.draw();
    return this.scale;
  }

  zoom(steps, x = this.width / 2, y = this.height / 2) {
    const scale = Math.min(
      Math.max(this.scale * STEP ** steps, this.#fitted / 2),
      this.#fitted * this.mostZoom,
    );
    const by = scale / this.scale;
    this.scale = scale;
    this.pan((this.left - x) * (by - 1), (this.top - y) * (by - 1));
  }

  // The subject never quite leaves the view.
  pan(dx, dy) {
    if (!this.#box) return;
    const [x0, y0, x1, y1] = this.#box.map((each) => each * this.scale);
    this.left = Math.min(Math.max(this.left + dx, PAN_PX - x1), this.width - PAN_PX - x0);
    this.top = Math.min(Math.max(this.top + dy, PAN_PX - y1), this.height - PAN_PX - y0);
    this.isMoved = true;
    this.draw();
  }

  #resized({ width, height }) {
    Object.assign(this, { width, height });
    if (this.isMoved) this.draw();
    else this.fit();
  }

  #wheel(event) {
    event.preventDefault();
    const { left, top } = this.element.getBoundingClientRect();
    const notches = event.deltaMode ? Math.sign(event.deltaY) : event.deltaY / 120;
    this.zoom(-notches, event.clientX - left, event.clientY - top);
  }

  #grab(down) {
    let last = down;
    if (!down.target.closest("button")) {
      follow(this.element, down, (event) => {
        this.pan(event.clientX - last.clientX, event.clientY - last.clientY);
        last = event;
      });
    }
  }

  #key(event) {
    const pan = event.target === this.element && PANS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (pan) this.pan(pan[0] * PAN_PX, pan[1] * PAN_PX);
    else if (event.key === "0") this.fit();
    else if (["+", "=", "-"].includes(event.key)) this.zoom(event.key === "-" ? -1 : 1);
    else return;
    event.preventDefault();
  }
}

// Calls `moved` until the pointer is let go.
export function follow(element, down, moved, ended = () => {}) {
  if (down.button !== 0) return;
  element.setPointerCapture(down.pointerId);
  element.addEventListener("pointermove", moved);
  const end = () => (element.removeEventListener("pointermove", moved), ended());
  element.addEventListener("lostpointercapture", end, { once: true });
}
