import { html, LitElement } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { loadOrders, saveOrder } from "./api";
import type { Order } from "./models";

@customElement("order-form")
export class OrderForm extends LitElement {
  @property() orderId = "";
  @state() private order?: Order;
  @state() private saved?: Order;
  @query("input") private input!: HTMLInputElement;

  async firstUpdated() {
    this.order = (await loadOrders()).find(({ id }) => id === this.orderId);
  }

  private async submit(event: SubmitEvent) {
    event.preventDefault();
    this.order!.redirectTo(this.input.value);
    this.saved = await saveOrder(this.order!);
  }

  render() {
    if (!this.order) return null;
    return html`<form @submit=${this.submit}>
      <input .value=${this.order.deliverTo.townName} required />
      <button>Save</button>
      ${this.saved && html`<h2>Goes to ${this.saved.deliverTo.townName}</h2>`}
    </form>`;
  }
}
