// <taxonomy-picker name="Field" src="/picker/field" data-state="…"> posts each chosen id as a hidden input.
// It only helps the user to choose: the server judges the choice again. Names only ever become text nodes.

const make = (tag, properties = {}, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

customElements.define("taxonomy-picker", class extends HTMLElement {
  #max; #chosen;
  #current = null;
  #hits = []; #activeHit = -1;
  #latest = {};

  #chips = make("ul", { className: "chips" });
  #search = make("input", { type: "search", placeholder: "Search, or choose below", ariaLabel: "Search", role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false", autocomplete: "off" });
  #results = make("ul", { className: "results", role: "listbox", hidden: true });
  #levels = make("div", { className: "levels" });
  #add = make("button", { type: "button", disabled: true }, "Add");
  #hint = make("p", { className: "hint", role: "status" });

  connectedCallback() {
    ({ max: this.#max, chosen: this.#chosen } = JSON.parse(this.dataset.state));
    this.#results.id = `${this.getAttribute("name")}-results`;
    this.#search.setAttribute("aria-controls", this.#results.id);
    this.#search.oninput = () => this.#find();
    this.#search.onkeydown = event => this.#steer(event);
    this.#search.onblur = () => this.#showHits([]);
    this.#add.onclick = () => this.#choose(this.#current);
    this.#add.hidden = this.#max === 1;
    this.replaceChildren(this.#chips, make("div", { className: "search" }, this.#search, this.#results), make("div", { className: "cascade" }, this.#levels, this.#add), this.#hint);
    this.#showChosen();
    this.#moveTo(this.#max === 1 ? this.#chosen[0] : null);
  }

  // Gives nothing for an answer that a later question has overtaken.
  async #ask(path, query, options) {
    const turn = this.#latest[path] = {};
    try {
      const answer = await (await fetch(`${this.getAttribute("src")}/${path}?${new URLSearchParams(query)}`, options)).json();
      return turn === this.#latest[path] ? answer : undefined;
    } catch {
      this.#hint.textContent = "The server did not answer. Try again.";
    }
  }

  #choose(node) {
    const others = this.#max === 1 ? [] : this.#chosen.filter(other => other.id !== node.id);
    if (others.length === this.#max) {
      this.#hint.textContent = `You can choose up to ${this.#max}. Remove one first.`;
      return;
    }
    this.#chosen = node ? [...others, node] : others;
    this.#showChosen();
  }

  #showChosen() {
    this.#chips.replaceChildren(...this.#chosen.map(node => make("li", {},
      make("span", {}, node.path),
      make("input", { type: "hidden", name: this.getAttribute("name"), value: node.id }),
      make("button", { type: "button", ariaLabel: `Remove ${node.name}`, onclick: () => this.#remove(node) }, "×"))));
  }

  #remove(node) {
    this.#chosen = this.#chosen.filter(other => other !== node);
    this.#showChosen();
    this.#search.focus();
    if (this.#max === 1) this.#moveTo(null);
  }

  // The first `kept` lists stay as they are, so that the one in use keeps the focus.
  async #moveTo(node, kept = 0) {
    this.#current = node;
    this.#add.disabled = !node;
    this.#hint.textContent = node?.description ?? "";
    if (kept > 0) [...this.#levels.children].slice(kept).forEach(list => list.remove());
    const levels = await this.#ask("levels", node ? { at: node.id } : {});
    if (!levels) return;
    [...this.#levels.children].slice(kept).forEach(list => list.remove());
    const chosenAt = depth => levels[depth]?.options.find(option => option.id === levels[depth].selected) ?? null;
    this.#levels.append(...levels.map((level, depth) => this.#list(level, depth, chosenAt(depth - 1))).slice(kept));
  }

  #list(level, depth, parent) {
    const label = level.label ?? `Level ${depth + 1}`;
    const select = make("select", { ariaLabel: label }, new Option("Choose…", ""), ...level.options.map(node => new Option(node.name, node.id, false, node.id === level.selected)));
    if (level.more) select.append(make("option", { disabled: true }, `Search for ${level.more} more`));
    select.onchange = () => {
      const node = level.options.find(option => option.id === select.value) ?? parent;
      if (this.#max === 1) this.#choose(node);
      this.#moveTo(node, depth + 1);
    };
    return make("div", { className: "level" }, make("label", {}, make("span", {}, label), select), ...level.canAdd ? this.#creator(label, parent) : []);
  }

  #creator(label, parent) {
    const prompt = `New ${label.toLowerCase()}`;
    const name = make("input", { placeholder: prompt, ariaLabel: prompt });
    const create = async () => {
      const body = new URLSearchParams({ name: name.value, __RequestVerificationToken: this.closest("form").elements.__RequestVerificationToken.value });
      const answer = await this.#ask("nodes", parent ? { parent: parent.id } : {}, { method: "POST", body });
      if (answer?.id) {
        await this.#moveTo(answer);
        this.#choose(answer);
        this.#levels.lastChild.querySelector("select").focus();
      } else if (answer) {
        this.#hint.textContent = answer.message;
      }
    };
    name.onkeydown = event => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      create();
    };
    return [name, make("button", { type: "button", onclick: create }, "Create")];
  }

  async #find() {
    const text = this.#search.value;
    const hits = await this.#ask("search", { text });
    if (!hits || document.activeElement !== this.#search) return;
    this.#showHits(hits);
    this.#hint.textContent = hits.length === 0 && text.trim() ? "Nothing matches." : "";
  }

  #showHits(hits, active = 0) {
    [this.#hits, this.#activeHit] = [hits, active];
    this.#results.hidden = hits.length === 0;
    this.#search.ariaExpanded = hits.length > 0;
    this.#search.setAttribute("aria-activedescendant", hits.length > 0 ? `${this.#results.id}-${active}` : "");
    this.#results.replaceChildren(...hits.map((node, i) => make("li", {
      id: `${this.#results.id}-${i}`, role: "option", ariaSelected: i === active,
      onmousedown: event => { event.preventDefault(); this.#take(node); },
    }, node.name, make("small", {}, node.path))));
  }

  #steer(event) {
    const count = this.#hits.length;
    if (event.key === "Enter" && count > 0) this.#take(this.#hits[this.#activeHit]);
    else if (event.key === "ArrowDown" && count > 0) this.#showHits(this.#hits, (this.#activeHit + 1) % count);
    else if (event.key === "ArrowUp" && count > 0) this.#showHits(this.#hits, (this.#activeHit + count - 1) % count);
    else if (event.key === "Escape") this.#showHits([]);
    else if (event.key !== "Enter") return;
    event.preventDefault();
  }

  #take(node) {
    this.#search.value = "";
    this.#latest.search = null;
    this.#showHits([]);
    this.#moveTo(node);
    this.#choose(node);
  }
});
