// The pages of the Plan screen. A page is drawn when it comes into view, and again only if it has changed.

import { byId } from "./request.js";

const ZOOMS = [0.5, 0.75, 1, 1.3, 1.7];
const WIDTH_STEP = 100; // pixels, so that a small change of the window draws nothing anew
const SHARPNESS = 1.5; // on a screen of one pixel to a point, small print is easier to read when scaled down
const NEAR = 400; // pixels beyond the window's edge at which a page counts as in view

export class Pages {
  #pages = [];
  #pictures = new Map(); // by the page's look
  #near = new Set();
  #zoom = ZOOMS.indexOf(1);

  constructor(box, pictureAddress) {
    this.box = box;
    this.pictureAddress = pictureAddress;
    this.watcher = new IntersectionObserver((entries) => this.#onSight(entries), { root: box, rootMargin: `${NEAR}px 0px` });
    new ResizeObserver(() => this.#drawNear()).observe(box);
    box.addEventListener("scroll", () => this.#showSection());
    box.addEventListener("scroll", () => this.#noteChangeSeen());
    byId("sections").addEventListener("change", ({ target }) => this.#goTo(this.#figures[target.value]));
    byId("to-change").addEventListener("click", () => this.#goTo(box.querySelector(".is-changed")));
    byId("smaller").addEventListener("click", () => this.#zoomBy(-1));
    byId("larger").addEventListener("click", () => this.#zoomBy(1));
  }

  get #figures() {
    return [...this.box.children];
  }

  /** Fetches the pictures that will be in view, so that no page goes blank while it is replaced. */
  async prepare(pages, isSameDocument) {
    if (!isSameDocument) return;
    const inView = this.#figures.flatMap((figure, index) => (this.#isInView(figure) && pages[index] ? [[pages[index], figure]] : []));
    await Promise.all(inView.map(([page, figure]) => this.#picture(page, figure).loaded));
  }

  show(pages, isSameDocument) {
    const looks = (list) => list.map((page) => page.look).join();
    if (isSameDocument && looks(pages) === looks(this.#pages)) return this.#drawNear();
    const place = isSameDocument ? this.#place() : null;
    const isNews = isSameDocument && pages.length === this.#pages.length; // otherwise every page's foot changes
    const before = new Set(this.#pages.map((page) => page.content));
    this.#pages = pages;
    for (const figure of this.#figures.slice(pages.length)) this.#remove(figure);
    pages.forEach((page, index) => this.#lay(page, index, isNews && !before.has(page.content)));
    for (const look of this.#pictures.keys()) if (!pages.some((page) => page.look === look)) this.#pictures.delete(look);
    this.#listSections();
    this.#returnTo(place);
    this.#showSection();
    this.#drawNear();
    byId("moving").hidden = pages.length === 0;
    byId("to-change").hidden = !this.box.querySelector(".is-changed");
    this.#noteChangeSeen();
  }

  #lay(page, index, isChanged) {
    let figure = this.box.children[index];
    if (!figure) {
      figure = this.box.appendChild(byId("page").content.firstElementChild.cloneNode(true));
      this.watcher.observe(figure);
    }
    if (figure.dataset.look !== page.look) figure.querySelector("img")?.remove();
    figure.dataset.look = page.look;
    figure.style.setProperty("--shape", page.width / page.height);
    figure.classList.toggle("is-changed", isChanged);
    figure.querySelector(".label").textContent = [page.label, page.section].filter(Boolean).join(" · ");
  }

  #remove(figure) {
    this.watcher.unobserve(figure);
    this.#near.delete(figure);
    figure.remove();
  }

  #onSight(entries) {
    for (const { target, isIntersecting } of entries) this.#near[isIntersecting ? "add" : "delete"](target);
    this.#drawNear();
  }

  #isInView(figure, margin = 0) {
    const top = figure.offsetTop - this.box.scrollTop;
    return top + figure.offsetHeight > -margin && top < this.box.clientHeight + margin;
  }

  #drawNear() {
    this.#figures.forEach(async (figure, index) => {
      if (!this.#near.has(figure) || !this.#isInView(figure, NEAR)) return;
      const page = this.#pages[index];
      const picture = this.#picture(page, figure);
      if (!picture.isLoaded) await picture.loaded;
      const paper = figure.querySelector(".paper");
      const isWanted = picture.isLoaded && figure.dataset.look === page.look;
      if (isWanted && paper.firstChild !== picture.image) {
        // Two pages may look the same, and an image can be in only one place.
        const isTaken = picture.image.isConnected;
        if (!isTaken || !paper.firstChild) paper.replaceChildren(isTaken ? picture.image.cloneNode() : picture.image);
      }
    });
  }

  #picture(page, figure) {
    const width = Math.ceil((figure.clientWidth * Math.max(devicePixelRatio, SHARPNESS)) / WIDTH_STEP) * WIDTH_STEP;
    const known = this.#pictures.get(page.look);
    if (known?.width >= width) return known;
    const picture = { width, image: new Image(), isLoaded: false };
    picture.loaded = new Promise((resolve) => {
      picture.image.onload = () => resolve((picture.isLoaded = true));
      picture.image.onerror = () => resolve(this.#pictures.delete(page.look));
    });
    picture.image.alt = page.label;
    picture.image.src = `${this.pictureAddress.replace("LOOK", page.look)}&width=${width}`;
    this.#pictures.set(page.look, picture);
    return picture;
  }

  #topIndex() {
    const index = this.#figures.findIndex((figure) => figure.offsetTop + figure.offsetHeight > this.box.scrollTop + 1);
    return Math.max(index, 0);
  }

  #sectionStart(section) {
    return this.#pages.findIndex((page) => page.section === section);
  }

  /** Where the reader is, counted from the start of a form, since pages may come or go above it. */
  #place() {
    if (!this.#pages.length) return null;
    const index = this.#topIndex();
    const { section } = this.#pages[index];
    const figure = this.box.children[index];
    const share = (this.box.scrollTop - figure.offsetTop) / figure.offsetHeight;
    return { index, section, within: index - this.#sectionStart(section), share };
  }

  #returnTo(place) {
    if (!place || !this.#pages.length) return this.box.scrollTo(0, 0);
    const start = this.#sectionStart(place.section);
    const figure = this.box.children[Math.min(start < 0 ? place.index : start + place.within, this.#pages.length - 1)];
    this.box.scrollTop = figure.offsetTop + place.share * figure.offsetHeight;
  }

  #goTo(figure) {
    this.box.scrollTop = figure.offsetTop;
  }

  /** The way to a change is offered only until one has been in view. */
  #noteChangeSeen() {
    if ([...this.box.querySelectorAll(".is-changed")].some((figure) => this.#isInView(figure))) byId("to-change").hidden = true;
  }

  #listSections() {
    const starts = this.#pages.flatMap((page, index) =>
      page.section !== this.#pages[index - 1]?.section ? [new Option(page.section, index)] : [],
    );
    byId("sections").replaceChildren(...starts);
    byId("sections").hidden = starts.length < 2;
  }

  #showSection() {
    const index = this.#topIndex();
    const current = [...byId("sections").options].findLast((option) => Number(option.value) <= index);
    if (current && document.activeElement !== byId("sections")) current.selected = true;
  }

  #zoomBy(steps) {
    const place = this.#place();
    this.#zoom = Math.min(Math.max(this.#zoom + steps, 0), ZOOMS.length - 1);
    this.box.style.setProperty("--zoom", ZOOMS[this.#zoom]);
    this.#returnTo(place);
    this.#drawNear();
  }
}
