// Defines <gasbill-estimator>, an iframe that keeps the partner's page and ours apart. It must stay under 3 KB.
(() => {
  const NAME = "gasbill-estimator";
  if (customElements.get(NAME)) return;

  const address = new URL("frame.html", /** @type {HTMLScriptElement} */ (document.currentScript).src);
  address.searchParams.set("parent", origin);
  // Any other attribute goes to the frame, so that a misspelt one is refused instead of ignored.
  const NOT_OURS =
    /^(id|name|class|style|width|height|title|hidden|inert|lang|dir|slot|part|role|tabindex|translate)$|^(data-|aria-|ng-|x-|on[a-z])|[^a-z\d.-]/;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(":host(:not([hidden])){display:block}iframe{display:block;width:100%;height:40em;border:0}");

  class Estimator extends HTMLElement {
    #frame = document.createElement("iframe");
    #observer = new MutationObserver(() => this.#send());
    #isReady = false;

    constructor() {
      super();
      const shadow = this.attachShadow({ mode: "open" });
      shadow.adoptedStyleSheets = [sheet];
      this.#frame.src = address.href;
      shadow.append(this.#frame);
    }

    connectedCallback() {
      this.#isReady = false;
      this.#send();
      addEventListener("message", this);
      this.#observer.observe(this, { attributes: true });
    }

    disconnectedCallback() {
      removeEventListener("message", this);
      this.#observer.disconnect();
    }

    /** @param {MessageEvent} message */
    handleEvent({ source, origin, data }) {
      if (source !== this.#frame.contentWindow || origin !== address.origin) return;
      if (data.gasbill === "ready") {
        this.#isReady = true;
        this.#send();
      } else if (data.gasbill === "height") {
        this.#frame.style.height = `${data.value}px`;
      } else if (data.gasbill === "estimate" || data.gasbill === "error") {
        const event = { detail: data.value, bubbles: true, composed: true };
        this.dispatchEvent(new CustomEvent(`gasbill-${data.gasbill}`, event));
      }
    }

    #send() {
      this.#frame.title = this.title || "Gas bill estimator";
      const ours = [...this.attributes].filter(({ name }) => !NOT_OURS.test(name));
      const value = ours.map(({ name, value }) => [name, value]);
      if (this.#isReady) this.#frame.contentWindow?.postMessage({ gasbill: "attributes", value }, address.origin);
    }
  }

  customElements.define(NAME, Estimator);
})();
