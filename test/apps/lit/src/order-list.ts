import { Task } from "@lit/task";
import { html, LitElement } from "lit";
import { customElement, state } from "lit/decorators.js";
import { COLUMNS, loadOrders, loadStats } from "./api";
import type { Order } from "./models";

@customElement("order-list")
export class OrderList extends LitElement {
  @state() private picked: Order[] = [];
  private loading = new Task(this, { task: () => Promise.all([loadOrders(), loadStats()]), args: () => [] });

  private row(order: Order) {
    return html`<li>
      <p>${order.describeOrder()}</p>
      <small>${COLUMNS.map((column) => order[column]).join(" ")}</small>
      <button @click=${() => (this.picked = [...this.picked, order])}>Pick</button>
      <a href="/orders/${order.id}">Edit</a>
    </li>`;
  }

  render() {
    return this.loading.render({
      complete: ([orders, stats]) =>
        html`<h1>${stats}</h1>
          <ul>
            ${orders.map((order) => this.row(order))}
          </ul>
          <output>${this.picked.reduce((sum, order) => sum + order.totalCents, 0)}</output>`,
    });
  }
}
